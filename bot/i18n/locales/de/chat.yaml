reply:
  risk-hidden: "{region}: Risiko ist wahrscheinlich weiter {risk}"
  risk: Risiko ist {risk}
  headline: "{region}: {news}"
  direction: "{region}: {Things} {trend}"
  jump: "{region}: {Things} sprunghaft gestiegen"
  stale: "{region}: keine aktuellen Meldungen"
  stale-age: "Die letzten Zahlen sind vom {date}, vor {age}. Über heute sagen sie nichts."
  stale-then: "Damals: {figures}"
  no-reports: "{region}: Bis zum {date} gibt es keine Meldungen."
  alert-on: Warnung {rule} gilt seit {date}
  simulated: Alle Zahlen hier sind simuliert.
  no-data: Die ersten Zahlen sind noch nicht da. Bitte versuchen Sie es in ein paar Minuten noch einmal.
  failed: Bei mir ist etwas schiefgegangen. Bitte versuchen Sie es später noch einmal.
  too-long: Das ist mir zu lang. Ein Befehl darf {limit} Zeichen haben.
  too-many: Das sind mehr als {limit} Befehle in einer Minute. Bitte warten Sie kurz, dann antworte ich wieder.
  admins-only: Dieser Befehl ist leider den Admins des Bots vorbehalten.
  unknown-command: Den Befehl {command} kenne ich nicht. Siehe {prefix}help.
  similar-command: Den Befehl {command} kenne ich nicht. Meinten Sie {prefix}{similar}?
  not-understood: "Das habe ich nicht verstanden. Fragen Sie etwa „Wie ist die Lage in {example}?“, oder siehe {prefix}help."
  thanks: Gern geschehen. Fragen Sie jederzeit wieder.
  confirm: Noch habe ich nichts geändert. Möchten Sie das?
  no-disease: "Zu „{text}“ habe ich keine Zahlen. Ich verfolge: {names}."
  past: "📅 Stand vom {date}, nicht von heute"
  which-day: „{text}“ lässt sich auf zwei Arten lesen. Welchen Tag meinen Sie?
  no-such-day: Den Tag „{text}“ gibt es nicht. Schreiben Sie ihn wie in 2020-06-20.
  future: Der {date} liegt in der Zukunft. Für die nächsten Wochen gibt es {prefix}forecast.
  too-early: Meine Zahlen beginnen am {first}. Für den {date} habe ich daher keine.
  count: Ich kann 1 bis {limit} Orte auflisten, wie in {prefix}top 5.
  too-many-places: Das sind mehr als {limit} Orte. Bitte fragen Sie nach weniger auf einmal.
  no-exceptions: Ausnahmen kann ich nicht machen, daher habe ich nichts geändert. Nennen Sie die Orte und Krankheiten, die Sie meinen.
  latest: Das sind die neuesten Zahlen. Wenn Sie einen früheren Tag meinten, schreiben Sie sein Datum, wie in 2020-06-20.
  no-advice: "Ich nenne nur Zahlen und gebe keinen medizinischen Rat. Wählen Sie im Notfall, etwa bei Atemnot, sofort den Notruf (112 in der EU, 911 in den USA). Fragen Sie bei Symptomen, zu Impfungen oder dazu, was für Sie sicher ist, eine Ärztin oder einen Arzt."
  all-ages: "Diese Zahlen gelten für alle Altersgruppen zusammen. Nach Alter habe ich für diesen Ort keine."
  all-groups: "Diese Zahlen gelten für alle Altersgruppen zusammen. Für eine Gruppe nennen Sie diese, wie in {prefix}risk {group}"
  stop: "Ich habe noch nichts geändert. Sie können die Warnungen mit {prefix}mute pausieren oder mit {prefix}unsubscribe all beenden."
  year-higher: "{region}: höher als vor einem Jahr um diese Zeit. Jetzt: {now}. In der Woche bis {date}: {then}."
  year-lower: "{region}: niedriger als vor einem Jahr um diese Zeit. Jetzt: {now}. In der Woche bis {date}: {then}."
  year-same: "{region}: etwa so hoch wie vor einem Jahr um diese Zeit. Jetzt: {now}. In der Woche bis {date}: {then}."
  year-expected: "etwa {amount}, wenn alle Meldungen vorliegen"
  year-unknown: "{region}: Für den Vergleich mit dem Vorjahr fehlen mir Zahlen."

place:
  needed: "Welcher Ort? Zum Beispiel: {prefix}{command} {example}"
  unknown: Einen Ort namens „{text}“ kenne ich nicht.
  suggestions: "Einen Ort namens „{text}“ kenne ich nicht. Meinten Sie:"
  absent: "{region}: Dazu habe ich keine Zahlen."
  doubt: „{text}“ bezeichnet mehrere Orte. Welchen meinen Sie?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} ist hier {id}, dasselbe Gebiet wie {other}."
  within: "{region} ({parent})"
  city: "Für {city} selbst habe ich keine Zahlen. Der Ort gehört zum Gebiet {region}."
  city-absent: "Für {city} habe ich keine Zahlen, auch nicht für ein Gebiet, zu dem der Ort gehört."
  location: "Dieser Standort liegt bei {city} ({region}). Ich speichere ihn nicht."
  location-doubt: Dieser Standort liegt nahe einer Grenze. Welchen Ort meinen Sie? Den Standort speichere ich nicht.
  location-absent: Für diesen Standort habe ich keine Zahlen. Ich speichere ihn nicht.
  which: Welchen Ort meinen Sie?

subscription:
  added: "Sie erhalten jetzt Warnungen für: {region}."
  already: "Sie erhalten bereits Warnungen für: {region}."
  changed: "Ihr Abo ist geändert. Es lautet jetzt: {region}."
  removed: "Sie erhalten keine Warnungen mehr für: {region}."
  removed-all: Ihre Abos sind beendet.
  missing: "{region}: Das haben Sie nicht abonniert."
  within: Dieser Ort gehört zu Ihrem Abo „{region}“, das weiterläuft.
  configured: "Wer den Bot betreibt, hat hier Warnungen eingerichtet und kann sie als Einziger beenden: {regions}."
  none: "Sie haben keine Abos. Zum Beispiel: {prefix}subscribe {example}"
  list: "Sie erhalten Warnungen für:"
  which: Zum Beenden senden Sie {prefix}unsubscribe mit dem Ort, oder {prefix}unsubscribe alle
  with-parts: "{region} mit allen Teilgebieten"
  only: "{region}: nur {which}"
  only-when: "{region}, nur wenn {condition}"
  both: "{region}, wenn {condition}, und {which}"
  least-info: alle anderen Warnungen
  least-warning: wichtige und kritische Warnungen
  least-critical: kritische Warnungen
  limit: Ein Chat kann höchstens {limit} Orte abonnieren. Beenden Sie zuerst ein Abo.
  condition-limit: Ein Chat kann höchstens {limit} eigene Bedingungen haben. Beenden Sie zuerst ein Abo.
  bad-condition: "Diese Bedingung kann ich nicht lesen. Vergleichen Sie epg, a14, rho7, cases_7d oder weekly_rate mit einer Zahl, oder level oder trend mit einem Wort wie high oder rising. Zum Beispiel: {prefix}subscribe {example} epg > 200"
  never-true: „{condition}“ kann nie zutreffen. Ich habe daher nichts abonniert.
  no-figure: Für diesen Ort liefern die Daten den Wert „{label}“ nicht. Ich habe daher nichts abonniert.
  admins-only: Nur die Admins dieser Gruppe können ihre Abos und Einstellungen ändern.
  admins-hidden: Diese Gruppe verbirgt ihre Mitglieder, daher sehe ich ihre Admins nicht. Machen Sie mich zum Admin der Gruppe, und versuchen Sie es noch einmal.
  invite-to-subscribe: Hier kann ich nicht schreiben und habe daher nichts abonniert. Laden Sie mich in diesen Channel ein oder schreiben Sie mir direkt, und versuchen Sie es noch einmal.
  invite-for-charts: Laden Sie mich in diesen Channel ein oder schreiben Sie mir direkt, dann erhalten Sie auch das Diagramm.
  doubtful-number: „{number}“ lässt sich auf zwei Arten lesen. Schreiben Sie tausend als 1000 und Dezimalzahlen mit ein oder zwei Stellen, wie in 1,5.
  no-such-rule: Keine Regel für diese Daten erzeugt {which}, es werden also keine kommen. Abonnieren Sie ohne dieses Wort, um alle Warnungen zu erhalten.
  diseases: "{region} ({count} Krankheiten)"
  every-case: "Sie erfahren von jedem neuen Fall: {names}."
  everywhere: alle Orte
  which-disease: "Nennen Sie die Krankheit, die Sie überall verfolgen möchten, wie in {prefix}subscribe alle {dataset}, oder abonnieren Sie alle mit {prefix}subscribe alle Krankheiten"
  left-out: "{region}: Sie erhalten keine Warnungen zu {names}."
  left-out-on: "Davon gilt jetzt eine Warnung für:"

settings:
  own-name: Deutsch
  heading: Einstellungen für diesen Chat
  saved: Einstellungen gespeichert
  "on": an
  "off": aus
  language: "Sprache: {value}"
  digest-off: "Nachrichten: nur Warnungen"
  digest-daily: "Nachrichten: Warnungen und eine tägliche Übersicht"
  digest-weekly: "Nachrichten: Warnungen und eine wöchentliche Übersicht"
  charts: "Diagramme: {value}"
  quiet: "Ruhezeit: {value}"
  hours: "{start} bis {end} ({zone}), außer bei kritischen Warnungen"
  quiet-hint: "Für andere Zeiten: {prefix}settings Ruhezeit 23-8"
  usage: "Ändern kann ich: {prefix}settings Sprache ({languages}), Übersicht oder Bericht (aus, täglich, wöchentlich), Diagramme (an, aus) und Ruhezeit (aus, oder Stunden wie 22-7, auf Wunsch mit einer Zeitzone wie Europe/Berlin)."
  forgotten: Ich habe die Abos, Einstellungen und Nachrichten dieses Chats gelöscht. Sie erhalten keine Warnungen mehr.
  still-configured: In der Konfiguration des Bots sind Warnungen für diesen Chat eingerichtet. Diese laufen weiter.
  report-off: "Bericht: aus"
  report-daily: "Bericht: jeden Tag ein PDF"
  report-weekly: "Bericht: jede Woche ein PDF"
  forget-usage: "Nichts ist gelöscht. {prefix}forget allein löscht alles, was ich über diesen Chat weiß. Die Warnungen für einen Ort beendet {prefix}unsubscribe."
  forget-confirm: "Abos, Einstellungen und Nachrichten dieses Chats löschen? Seine Warnungen enden, und das lässt sich nicht rückgängig machen. Tippen Sie auf die Schaltfläche, oder senden Sie {prefix}forget alles"
  forget-expired: Diese Schaltfläche ist zu alt, daher ist nichts gelöscht. Senden Sie {prefix}forget noch einmal.
  forgotten-by: Das hat {user} veranlasst.

mute:
  whole-chat: "Eine Pause gilt ab sofort für alle Orte und Krankheiten dieses Chats. Einzelnes beendet {prefix}unsubscribe."
  muted: "Warnungen pausieren hier bis {until}. Danach erfahren Sie, was sich geändert hat. Früher beenden: {prefix}unmute"
  note: "Warnungen pausieren hier bis {until}. Pause beenden: {prefix}unmute"
  unmuted: Warnungen sind wieder an. Was sich inzwischen geändert hat, kommt mit der nächsten täglichen Aktualisierung.
  not-muted: Warnungen pausieren hier nicht.
  usage: "Wie lange? Bis zu {limit} Tage, zum Beispiel: {prefix}mute 3 Tage, {prefix}mute 12h oder {prefix}mute 2 Wochen"

button:
  mute-until: "Pause bis {until}"
  unsubscribe-all: Alle Warnungen beenden
  risk: Risikodiagramm
  season: Vergleich mit Vorjahren
  risk-of: "Risiko: {region}"
  cases: "{Things} und Prognose"
  why: Warum?
  unmute: Pause beenden
  subscribe: Abonnieren
  subscribe-to: "{region} abonnieren"
  subscribe-parts: Mit allen Teilgebieten abonnieren
  unsubscribe: "Beenden: {region}"
  subscriptions: Meine Abos
  start: Ort wählen
  help: Hilfe
  settings: Einstellungen
  alerts: Aktuelle Warnungen
  alerts-all: Warnungen überall
  top: Höchste Werte
  compare: Vergleichen
  digest-off: Nur Warnungen
  digest-daily: Tägliche Übersicht
  digest-weekly: Wöchentliche Übersicht
  charts-on: Diagramme an
  charts-off: Diagramme aus
  quiet-on: Ruhe von 22 bis 7 Uhr
  quiet-off: Keine Ruhezeit
  rules: Regeln
  backtest: Rückblick
  status: Status
  resend: Erneut senden
  end-silence: Nummer {number} aufheben
  forecast: Prognose
  map: Karte
  report: Ganzer Bericht
  report-of: "Bericht: {region}"
  hospital: Krankenhäuser
  vaccines: Impfungen
  booths: Kampagne planen
  other-place: Anderer Ort
  aligned: Wellen ausrichten
  by-date: Nach Datum
  report-off: Kein Bericht
  report-daily: Täglicher Bericht
  report-weekly: Wöchentlicher Bericht
  subscribe-diseases: Alle diese Krankheiten abonnieren
  usual: Gemeldet und üblich
  counts: "{Things} zuletzt"
  forget: Ja, alles löschen
  "yes": Ja, bitte
  today: Heute
  subscribe-these: Alle abonnieren
  mute: "Eine Woche Pause"
  every-disease: "Alle Krankheiten"
  why-rules: "Regel für Regel"

help:
  heading: epibell meldet, wenn sich eine Epidemie wendet
  welcome: Abonnieren Sie einen Ort, und ich schreibe Ihnen, wenn es dort schlechter oder besser wird.
  pick: Wählen Sie unten einen, oder schreiben Sie seinen Namen, wie in {prefix}risk {example}
  risk: "{prefix}risk {example}: wie hoch das Risiko ist und wohin es geht"
  country: "{prefix}country {example}: die letzten Fälle und eine Prognose, für jeden Ort"
  why: "{prefix}why {example}: warum eine Warnung gilt oder nicht, und wie nah ein Wechsel ist"
  alerts: "{prefix}alerts: die Warnungen, die jetzt gelten"
  top: "{prefix}top: die Orte mit den höchsten Werten"
  your-alerts: Ihre Warnungen
  subscribe: "{prefix}subscribe {example}: eine Warnung, wenn sich etwas ändert"
  subscribe-options: "Nach dem Ort können Sie ergänzen: Teilgebiete (alles, was darin liegt), Krankheiten (alle, die ich dort verfolge), wichtig oder kritisch (nur die ernsteren Warnungen) oder eine eigene Bedingung wie epg > 200"
  unsubscribe: "{prefix}unsubscribe {example}: diese Warnungen beenden"
  subscriptions: "{prefix}subscriptions: die Orte, die Sie abonniert haben"
  mute: "{prefix}mute 3 Tage: eine Weile keine Warnungen"
  unmute: "{prefix}unmute: wieder Warnungen"
  forget: "{prefix}forget: alles löschen, was ich über diesen Chat weiß"
  datasets: "Ein Wort mehr wählt die Daten: {names}"
  figures: Was die Zahlen bedeuten
  a14: "A14: Fälle der letzten 14 Tage je 100.000 Einwohner."
  rt: "R-Wert: wie viele Menschen ein Fall ansteckt. Über 1 steigt die Fallzahl, unter 1 sinkt sie."
  rho7: "ρ7: wie schnell sich die Fallzahl ändert. Über 1 wächst sie, bei 2 verdoppelt sie sich in fünf Tagen."
  epg: "EPG: A14 mal ρ7, ein Maß für die kommenden Fälle. Er bestimmt die Risikostufe."
  degree: "Biocom-Cov-Grad: die täglichen Fälle der letzten Woche, eingestuft von 0 bis 9."
  seasons: "Krankheiten wie die Grippe haben eine Stufe, vom Grundniveau bis sehr hoch. Sie vergleicht die letzte Woche mit den früheren Saisons desselben Ortes. Die neueste Woche ist oft unvollständig. Ein Trend wird daher nur genannt, wenn Nachmeldungen, Feiertage und Zufall ihn nicht erklären."
  for-admins: Für Admins
  status: "{prefix}status: die Daten, der letzte Lauf und die Warteschlange"
  rules: "{prefix}rules: die geltenden Regeln"
  backtest: "{prefix}backtest {example}: was sie gesendet hätten"
  silence: "{prefix}silence {example} 3 Tage und ein Grund: Warnungen für alle zurückhalten"
  credit: Die Methode stammt von BIOCOM-SC, Universitat Politècnica de Catalunya. Dieser Bot ist von der Gruppe unabhängig.
  forecast: "{prefix}forecast {example}: die nächsten Wochen, und wie gut die letzten Prognosen waren"
  gompertz: "{prefix}forecast {example} gompertz: die Kurve der Berichte von BIOCOM-SC für die nächsten Tage"
  compare: "{prefix}compare {example}, {other}: Orte nebeneinander. Mit ausgerichtet beginnen ihre Wellen gemeinsam"
  map: "{prefix}map: eine Karte. Sie können einen Ort und einen Wert wie a14 ergänzen"
  report: "{prefix}report {example}: Diagramme und eine Zusammenfassung"
  hospital: "{prefix}hospital {example}: Patienten im Krankenhaus und auf Intensivstation"
  vaccines: "{prefix}vaccines {example}: die Impfquote, und was sie verhindert hat"
  settings: "{prefix}settings: Sprache, Übersicht, Bericht, Diagramme und Ruhezeit"
  outbreaks: "Krankheiten wie Salmonellose oder Masern werden mit dem verglichen, was für den Ort und die Jahreszeit üblich ist. „Üblich wären bis zu 9“ heißt, dass der Zufall selten mehr bringt. 🟢 liegt in diesem Rahmen, 🟡 verdient einen Blick, ⚠️ ist eine Warnung, und ⚪ lässt sich nicht beurteilen."
  risk-usual: "{prefix}risk {example}: die neuesten Fälle, verglichen mit ihrer üblichen Zahl"
  country-usual: "{prefix}country {example}: die letzten Fälle und die Jahressumme, für jeden Ort"
  map-usual: "{prefix}map: eine Karte der neuesten Fälle. Sie können einen Ort ergänzen"
  subscribe-options-usual: "Nach dem Ort können Sie ergänzen: Teilgebiete (alles, was darin liegt), Krankheiten (alle, die ich dort verfolge), wichtig oder kritisch (nur die ernsteren Warnungen) oder eine eigene Bedingung wie cases > 5"
  sentences: "Oder fragen Sie einfach: „Wie ist die Lage in {example}?“ Ich verstehe auch Städte, mehrere Orte und frühere Tage."
  no-advice: "Das ist kein medizinischer Rat: Fragen Sie in einer Arztpraxis, und wählen Sie im Notfall den Notruf."
  level-baseline: "Grundniveau: unter dem Wert, bei dem die Wellen früherer Saisons Fahrt aufnahmen. Das heißt nicht, dass niemand krank ist."
  level-low: "Niedrig: über dem Grundniveau, aber unter dem, was eine gewöhnliche Saison auf ihrem Höhepunkt erreicht."
  level-medium: "Mittel: etwa das, was eine gewöhnliche Saison auf ihrem Höhepunkt erreicht."
  level-high: "Hoch: mehr, als die meisten Saisons selbst auf ihrem Höhepunkt erreichen."
  level-very-high: "Sehr hoch: mehr, als jede frühere Saison in diesen Daten erreicht hat."
  level-official: "Wo amtliche Schwellen zwischen den Stufen festgelegt sind, gelten diese. {prefix}why {example} nennt die Schwellen eines Ortes."

menu:
  risk: Das Risiko an einem Ort
  country: Fälle und Prognose für einen Ort
  why: Warum eine Warnung gilt oder nicht
  alerts: Die Warnungen, die jetzt gelten
  top: Die Orte mit den höchsten Werten
  compare: Orte nebeneinander
  subscribe: Warnungen für einen Ort abonnieren
  unsubscribe: Warnungen für einen Ort beenden
  subscriptions: Die Orte, die Sie abonniert haben
  mute: Warnungen eine Weile pausieren
  unmute: Wieder Warnungen erhalten
  forget: Alles über diesen Chat löschen
  help: Was die Befehle und Zahlen bedeuten
  forecast: Die nächsten Wochen an einem Ort
  map: Eine Karte zu jedem Wert
  report: Der ganze Bericht zu einem Ort
  hospital: Patienten im Krankenhaus und auf Intensivstation
  vaccines: Impfungen, und was sie verhindert haben
  settings: Sprache, Übersicht, Bericht, Diagramme und Ruhezeit
  status: Die Daten, der letzte Lauf und die Warteschlange
  rules: Die geltenden Regeln
  backtest: Was die Regeln gesendet hätten
  silence: Warnungen für alle zurückhalten

typed:
  all: alle alles überall
  parts: Teilgebiete Teile Bundesländer Landkreise Regionen
  and: und mit gegen
  when: wenn falls sobald
  info: Information
  warning: wichtig wichtige
  critical: kritisch kritische
  language: Sprache
  en: Englisch
  es: Spanisch
  ca: Katalanisch
  de: Deutsch
  digest: Übersicht Uebersicht Zusammenfassung
  daily: täglich taeglich
  weekly: wöchentlich woechentlich
  charts: Diagramme Diagramm Grafiken
  quiet: Ruhezeit Ruhe
  "on": an ein ja
  "off": aus nein keine
  end: Ende aufheben
  resend: erneut
  report: Bericht
  aligned: ausgerichtet ausrichten
  booths: Kabinen Impfplätze
  help: Hilfe hallo
  stop: stopp abbestellen abmelden
  diseases: Krankheiten
  figures: "Zahlen Stufen Stufe Grundniveau"
  rules: "Regeln Einzelheiten"
