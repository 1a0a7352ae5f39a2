email:
  more:
    one: "{headline} (und 1 weitere Meldung)"
    other: "{headline} (und {count} weitere Meldungen)"
  more-than: "{headline} (und über {count} weitere Meldungen)"
  ask-to-subscribe: Damit weiter Warnungen kommen, muss die Stelle, die epibell betreibt, den neuen Namen für diese Adresse eintragen.
  attached: Der vollständige Bericht liegt als PDF bei.
  no-chart: Die Grafik fehlt, weil der Mailserver diese E-Mail mit ihr nicht angenommen hat.
  no-document: Das PDF des Berichts fehlt, weil der Mailserver diese E-Mail mit ihm nicht angenommen hat.
  why-alert: epibell sendet diese E-Mail, weil für {address} Warnungen zu diesen Orten abonniert sind. Ändern oder abbestellen kann sie die Stelle, die epibell betreibt.
  why-digest: epibell sendet diese E-Mail, weil für {address} eine Übersicht dieser Orte abonniert ist. Ändern oder abbestellen kann sie die Stelle, die epibell betreibt.
  why-bulletin: epibell sendet diese E-Mail, weil für {address} der Bericht abonniert ist. Ändern oder abbestellen kann ihn die Stelle, die epibell betreibt.
  why-admin: epibell sendet diese E-Mail, weil {address} in der Konfiguration als Admin eingetragen ist.
  why-test: epibell sendet diese E-Mail, weil {address} in der Konfiguration als Empfänger eingetragen ist.
  why-reply: epibell hat diese E-Mail automatisch an {address} gesendet.

doctor:
  heading: Testnachricht von epibell
  no-alert: Dies ist keine Warnung. Die Stelle, die epibell betreibt, prüft, ob die Nachrichten ankommen.
  chart: Zu dieser Nachricht gehört eine Grafik mit erfundenen Zahlen. Falls sie fehlt, bitte dort Bescheid geben.
  title: "Test: Diese Zahlen sind erfunden"
