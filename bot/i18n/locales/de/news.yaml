# See the top of figures.yaml for the rules that these sentences keep to.
alert:
  risk: "{region}: Risiko {risk}"
  firing: "{region}: Warnung {rule}"
  crossed: "{region}: {Label} {side} {threshold}"
  since: "{figure}, seit dem {date} {side} {threshold}"
  on-since: "{figure}; die Warnung gilt seit dem {date}"
  began: Beginn in der Woche bis {date}
  began-on: Beginn am {date}
  lasted: "Dauer: vom {start} bis zum {end}"
  also: "Außerdem: {news} ({fact})"
  risk-eased: "{region}: Risiko auf „{risk}“ gesunken"
  growth-slowed: "{region}: Der Anstieg hat sich verlangsamt"
  ended: "{region}: Die Warnung {rule} ist beendet"
  no-longer: "{figure}, nicht mehr {side} {threshold}"
  data-revised: "{figure}. Die Quelle hat die Daten korrigiert, die zur Warnung geführt hatten."
  rule-changed: "{figure}. Die Warnung endet, weil ihre Regel geändert wurde, nicht wegen der Zahlen."
  reminder: "{headline} (Erinnerung)"
  came-and-went: Die Warnung galt vom {start} bis zum {end}.
  removed: "{region}: Die Warnung {rule} wird nicht mehr überwacht"
  removed-why: Ihre Regel wurde entfernt oder gilt nicht mehr für diesen Ort. Das ist keine Entwarnung.
  degree-up: "{region}: mehr {things} pro Tag"
  degree-down: "{region}: weniger {things} pro Tag"
  risk-up: "{region}: Risiko auf „{after}“ gestiegen"
  risk-down: "{region}: Risiko auf „{after}“ gesunken"
  degree-moved: Biocom-Cov-Grad jetzt {after} statt {before}, auf einer Skala bis 9
  risk-moved: Das Risiko ist jetzt „{after}“ statt „{before}“
  trend-up: "{region}: Der Trend ist jetzt {after}"
  trend-down: "{region}: Der Trend ist jetzt {after}"
  trend-moved: "Der Trend ist jetzt „{after}“ statt „{before}“"
  level-up: "{region}: Die Stufe ist auf „{after}“ gestiegen"
  level-down: "{region}: Die Stufe ist auf „{after}“ gesunken"
  level-moved: "Die Stufe ist jetzt „{after}“ statt „{before}“"

outbreak:
  things: "{things}"
  cases:
    one: "1 {thing}"
    other: "{count} {things}"
  no-cases: "keine {things}"
  of: "{cases} von {disease}"
  of-vowel: "{cases} von {disease}"
  of-adjective: "{cases} ({disease})"
  in-place: "{region}: {cases}"
  where-up-to: "{seen}, üblich wären bis zu {count}"
  where-none: "{seen}, üblich wären keine"
  where-about: "{seen}, üblich wären etwa {count}"
  where-hardly: "{seen}, üblich wären fast keine"
  as-usual: "{seen}, wie üblich"
  usually-up-to: "{seen}, üblich bis zu {count}"
  usually-none: "{seen}, sonst keine"
  usually-about: "{seen}, üblich etwa {count}"
  usually-hardly: "{seen}, sonst fast keine"
  over-days: "in 7 Tagen"
  over-weeks: "in {count} Wochen"
  over-months: "in {count} Monaten"
  in-days: "in den 7 Tagen bis {date}"
  in-week: "in der Woche bis {date}"
  in-month: "im {date}"
  in-weeks: "in den {count} Wochen bis {date}"
  in-months: "in den {count} Monaten bis {date}"
  expected:
    one: "{when}; zu erwarten war etwa 1"
    other: "{when}; zu erwarten waren etwa {count}"
  in-group: "Vor allem betroffen: Gruppe {name} ({figures})"
  in-part: "Vor allem betroffen: {name} ({figures})"
  mostly: "{figures} (vor allem {names})"
  latest: "Zuletzt: {figures}"
  began: "Auslöser der Warnung: {figures}"
  grown: "Weiter gestiegen – {headline}"
  grown-brief: "gestiegen auf {headline}"
  recent-weeks: "Die Daten reichen nicht weit zurück: „Üblich“ beruht nur auf den letzten Wochen."
  recent-months: "Die Daten reichen nicht weit zurück: „Üblich“ beruht nur auf den letzten Monaten."
  no-history: "Für eine Einschätzung gibt es zu wenige frühere Meldungen."
  days-missing: "Für einige Tage fehlt die Meldung, deshalb ist keine Einschätzung möglich."
  back: "{region}: {cases} wieder im üblichen Bereich"
  ended: "{region}: Die Warnung für {cases} ist beendet"
  came-and-went: "Zwischenzeitlich galt eine Warnung – {headline}"
  after-back: "Das gilt nach den bisherigen Meldungen. Nachmeldungen sind noch möglich."
  after-ended: "Die Zahlen erfüllen die Regel nicht mehr. Das ist keine Entwarnung."
  after-data-revised: "Die Quelle hat die Daten korrigiert, die zur Warnung geführt hatten."
  after-rule-changed: "Die Warnung endet, weil ihre Regel geändert wurde, nicht wegen der Zahlen."
  brief-back: "wieder im üblichen Bereich, {figures}"
  brief-ended: "keine Entwarnung, {figures}"
  brief-missed: "zwischenzeitlich auffällig, {figures}"
  brief-data-revised: "Daten korrigiert, {figures}"
  brief-rule-changed: "Regel geändert, {figures}"
  above-no-alert: "Das liegt über dem üblichen Bereich, hat aber keine Warnung ausgelöst."
  still-on: "Ein früherer Anstieg hat die Warnung ausgelöst, und sie gilt noch."
  last-year: "{cases} in den letzten 12 Monaten"
  year-before: "{cases} in den 12 Monaten davor"
  last-case: "Zuletzt gab es {things} {when}"
  unforeseen: "Keine Prognose kann einen Ausbruch vorhersehen."
  more-notable: "Auch einen Blick wert: {names}"
  not-judged: "Zu wenige aktuelle oder frühere Meldungen für eine Einschätzung: {names}"
  calm-diseases:
    one: "Übliche Zahlen bei 1 Krankheit"
    other: "Übliche Zahlen bei {count} Krankheiten"
  in-place-now: "{region}: die aktuellen Zahlen"
  last-week: "Davon {count} in der letzten dieser Wochen"
  last-month: "Davon {count} im letzten dieser Monate"

new-cases:
  new:
    one: "1 neu{er} {thing}"
    other: "{count} neue {things}"
  elsewhere: "{region}, übriges Gebiet: {cases}"
  withdrawn:
    one: "{cases} wurde zurückgezogen"
    other: "{cases} wurden zurückgezogen"
  both:
    one: "{cases}, außerdem 1 zurückgezogen"
    other: "{cases}, außerdem {count} zurückgezogen"
  taken-back: "Aus der Zählung genommen: {dates}"
  maybe-moved: "Vielleicht hat die Quelle nur ein Datum korrigiert."
  on-day: "am {date}"
  ago: "{when} (vor {age})"
  days: "vom {start} bis zum {end}"
  weeks: "in den Wochen mit Ende {start} bis {end}"
  months: "von {start} bis {end}"
  brief-new:
    one: "1 neu {when}"
    other: "{count} neu {when}"
  brief-gone:
    one: "1 zurückgezogen, gezählt {when}"
    other: "{count} zurückgezogen, gezählt {when}"
  brief-elsewhere: "im übrigen Gebiet {news}"

roundup:
  line: "{disease}, {region}: {news}"
  signals: "{count} weitere Signale, die auffälligsten zuerst"
  ended: "{count} weitere Warnungen sind beendet"
  cases: "{count} weitere Meldungen über neue oder zurückgezogene {things}"
  quiet: "Ihre Übersicht: übliche Zahlen bei {count} Krankheiten"
  rest:
    one: "Und noch 1"
    other: "Und {count} weitere"
  data-to: "Daten bis {date}"
  places: "{count} Orte"
  open:
    one: "1 Ausbruchssignal ist aktiv"
    other: "{count} Ausbruchssignale sind aktiv, die auffälligsten zuerst"
  open-yours:
    one: "An Ihren Orten ist 1 Ausbruchssignal aktiv"
    other: "An Ihren Orten sind {count} Ausbruchssignale aktiv, die auffälligsten zuerst"
  since: "{news} (Warnung seit {date})"
  no-other: "Für die anderen Krankheiten gilt keine Warnung"

stale:
  stays-on: "Die Warnung {rule} bleibt bestehen, bis wieder Meldungen eingehen."
  no-all-clear: Das ist keine Entwarnung. Sie erfahren es, sobald wieder Meldungen eingehen.
  last-report: "Letzte Meldung: {date}."
  many: Keine aktuellen Meldungen aus {count} Orten
  many-on: "Warnungen bleiben bestehen: {regions}."
  resumed: "{region}: Es gehen wieder Meldungen ein"
  resumed-fact: Die Meldelücke endete am {date}
  many-resumed: Aus {count} Orten gehen wieder Meldungen ein

renamed:
  moved: "Neuer Name: {successor} statt {old}"
  follows: Ihr Abo gilt unter dem neuen Namen weiter.
  gone: "{old}: nicht mehr in den Daten"
  likely: "Der Ort heißt jetzt anscheinend {successor}."
  no-all-clear: Das ist keine Entwarnung. Sie erhalten dafür keine Warnungen mehr.
  subscribe: "Um weiter Warnungen zu erhalten, senden Sie {command}"
  many-gone: "{count} Orte, die Sie abonniert haben, sind nicht mehr in den Daten: {regions}"

why:
  heading: "{region}: Stand der Warnregeln"
  no-rules: Für diesen Ort gilt keine Warnregel.
  "on": "{rule}: aktiv seit dem {date}"
  "off": "{rule}: nicht aktiv"
  level: "{rule}: {figure} seit dem {date}"
  unevaluated: "{rule}: noch nicht geprüft"
  hidden: Die Regel schweigt, solange {rule} aktiv ist.
  firing: Ausgelöst am {date} ({figures}).
  resolved: Zuletzt beendet am {date} ({figures}).
  changed: "Zuletzt am {date} gemeldet: von „{before}“ auf „{after}“."
  when: "Löst aus bei {condition}{days}:"
  clear: "Endet bei {condition}{days}:"
  not-when: "Endet, wenn das nicht mehr zutrifft{days}."
  up: "Meldet einen Anstieg{days}:"
  down: "Meldet einen Rückgang{days}:"
  days: ", nach {count} Tagen in Folge (bisher {so_far})"
  weeks: ", nach {count} Wochen in Folge (bisher {so_far})"
  reports: ", nach {count} Tagen in Folge"
  weekly-reports: ", nach {count} Wochen in Folge"
  met: "✓ {figure}, {side} {limit} (Abstand {distance})"
  met-exactly: "✓ {figure}, {side} {limit}"
  unmet: "✗ {figure}, nicht {side} {limit} (Abstand {distance})"
  unmet-exactly: "✗ {figure}, nicht {side} {limit}"
  unknown: "? {figure}, ändert also nichts"
  too-few: "Nötig sind {count} {things} in 7 Tagen, und es sind weniger."
  silenced: "Von einem Admin stummgeschaltet bis {until} ({rules}): {reason}"
  pending: Die Regel oder die Daten haben sich seit der letzten Auswertung geändert. Die Zahlen des nächsten Tages entscheiden.
  with-name: "{value} ({name})"
  ago: "{figure} vor {count} Tagen:"
  change: "{figure}, Änderung in {count} Tagen:"
  percent_change: "{figure}, Änderung in Prozent in {count} Tagen:"
  days_in_a_row: "Tage in Folge mit {figure}:"
  expire: "Endet ohne Nachricht bei {condition}{days}:"
  every-case: "Die Regel meldet alle neuen {things} genau einmal, gleich welchen Datums, und auch alle zurückgezogenen."
  watching: "{rule}: achtet auf neue {things}"
  unusual-weeks: "Die Regel löst aus, wenn es deutlich mehr {things} gibt als üblich, in einer Woche oder über mehrere. Ihre Empfindlichkeit ({sensitivity}) entspricht etwa der Zahl der Fehlalarme in 100 Wochen."
  unusual-months: "Die Regel löst aus, wenn es deutlich mehr {things} gibt als üblich, in einem Monat oder über mehrere. Ihre Empfindlichkeit ({sensitivity}) entspricht etwa der Zahl der Fehlalarme in 100 Monaten."
  quiet-days:
    one: "Die Warnung endet nach 1 Tag mit üblichen Zahlen."
    other: "Die Warnung endet nach {count} Tagen mit üblichen Zahlen."
  quiet-months:
    one: "Die Warnung endet nach 1 Monat mit üblichen Zahlen."
    other: "Die Warnung endet nach {count} Monaten mit üblichen Zahlen."
  lingers: "Ein Fall dieser Krankheit gilt vier Wochen lang als auffällig."
  grows: "Sie erhalten erneut Nachricht, wenn die {things} auf das {times}-Fache der zuletzt genannten Zahl steigen."
  last-ended: "Zuletzt beendet am {date}."
  last-ended-month: "Zuletzt beendet im {date}."
  last-new: "Zuletzt gemeldet: {cases} {when}."
  last-withdrawn: "Zuletzt als zurückgezogen gemeldet: {cases} {when}."
  none-on: "Hier gilt keine Warnung."
  wave: "Sie begann, weil die Zahlen deutlich stiegen. Sie endet, wenn diese wieder gesunken sind und die übliche Zeit des Höhepunkts vorbei ist."
  wave-at-baseline: "Sie warnt früh und kann daher schon auf Grundniveau gelten."
  its-condition: "Ausgelöst hat sie diese Bedingung: {condition}"

list:
  all-baseline: "Alle Orte sind auf Grundniveau"
  digest: "Ihre Übersicht: {dataset}"
  adjusted: bereinigt
  span: "{start} – {end}"
  more:
    one: … und noch 1
    other: … und {count} weitere
  others:
    one: noch 1
    other: "{count} weitere"
  stale: "Keine aktuellen Meldungen, also keine Entwarnung: {regions}"
  alerts-on:
    one: Warnungen gelten an 1 Ort
    other: Warnungen gelten an {count} Orten
  alerts-on-yours:
    one: Warnungen gelten an 1 Ihrer Orte
    other: Warnungen gelten an {count} Ihrer Orte
  alerts-none: Zurzeit gilt keine Warnung
  alerts-none-yours: An Ihren Orten gilt zurzeit keine Warnung
  alerts-unknown: Es gibt keine aktuellen Meldungen
  alerts-unknown-yours: Aus Ihren Orten gibt es keine aktuellen Meldungen
  nothing: Dazu habe ich keine aktuellen Zahlen.
  no-parts: "{region}: Für die Teilgebiete habe ich keine Zahlen."
  top: "{Label} am höchsten: {region}"
  top-in: "{whole} – {Label} am höchsten: {region}"
  left-out:
    one: Für 1 Ort gibt es keinen aktuellen oder vergleichbaren Wert.
    other: "Für {count} Orte gibt es keinen aktuellen oder vergleichbaren Wert."
  compared: "{Label} am höchsten: {region}"
  comparison: Im Vergleich
  compare-usage: "Nennen Sie 2 bis {limit} Orte. Zum Beispiel: {prefix}compare {example}, {other}"
  other-units: Diese Orte melden in verschiedenen Einheiten und lassen sich deshalb nicht vergleichen.
  holiday: "Feiertage"
  no-cases: "Zuletzt hat kein Ort {things} gemeldet"
  still-on: "Warnung gilt noch"
  alert: "Warnung {rule}"
  baseline-but-alerts:
    one: "Alle Orte sind auf Grundniveau, aber für 1 gilt eine Warnung"
    other: "Alle Orte sind auf Grundniveau, aber für {count} gelten Warnungen"
  by-level: "Jeder Ort wird an seinen eigenen früheren Saisons gemessen. Ein kleinerer Wert kann daher weiter oben stehen."

forecast:
  holiday: "Keine Prognose, solange Feiertage die Zahlen drücken."
  up: "{region}: {noun} steigen wahrscheinlich"
  down: "{region}: {noun} sinken wahrscheinlich"
  level: "{region}: {noun} können steigen oder sinken"
  unclear: "{region}: Prognose"
  week: "Woche bis {end}: etwa {amount} ({low} bis {high}, 95-%-Intervall)"
  week-later: "Woche bis {end}: etwa {amount} ({low} bis {high})"
  week-holiday: "{line}, durch Feiertage gedrückt"
  rise: "Wahrscheinlichkeit für Stufe „{level}“ binnen 4 Wochen: {chance}"
  rise-from-baseline: "Wahrscheinlichkeit, binnen 4 Wochen über das Grundniveau zu steigen: {chance}"
  peak: "Wahrscheinlichkeit, dass der Höhepunkt der Saison vorbei ist: {chance}"
  chance: "{percent}\_% ({words})"
  very-unlikely: "sehr unwahrscheinlich"
  unlikely: "unwahrscheinlich"
  even: "offen"
  likely: "wahrscheinlich"
  very-likely: "sehr wahrscheinlich"
  limits-seasonal: "Die Prognose folgt den letzten Wochen und der Jahreszeit. In einer ungewöhnlichen Saison kann sie danebenliegen."
  epg: "EPG jetzt {epg}, in einer Woche etwa {predicted}"
  epg-chance: "EPG jetzt {epg}, in einer Woche etwa {predicted}. Mit {chance}\_% Wahrscheinlichkeit steigt er bis dahin über 100"
  record: "Die letzten Prognosen"
  record-afterwards: "Nachträglich berechnet"
  record-held: "{title}: {held} von {count} im Intervall"
  past: "{mark} Bis {end}: Prognose {predicted} ({low} bis {high}), gemeldet {observed}"
  past-provisional: "{line} (vorläufig)"
  past-late: "{line} bisher, mit Nachmeldungen etwa {expected}"
  record-undecided: "? Zählt erst, wenn die Nachmeldungen vorliegen."
  record-made: "So erstellt am {days}, aus dem damaligen Datenstand."
  record-note: "Sie beruhen auf dem heutigen Datenstand bis zur jeweiligen Woche und können von den damaligen Prognosen abweichen."
  limits: "Die Prognose schreibt den jüngsten Trend fort und kann weder einen Höhepunkt noch neue Maßnahmen vorhersehen."
  jump: "Keine Prognose, bis die nächste Meldung zeigt, ob der Sprung anhält."
  no-reports: "Keine Prognose: Es gibt keine vollständige Meldung."
  too-short: "Keine Prognose: Dafür braucht es Zahlen aus zwei der letzten sechs Wochen."
  monthly: "Keine Prognose: Das sind Monatszahlen."
  over: "Die Zahlen enden am {date}, vor {age}. Diese Prognose gilt also für Tage, die schon vorbei sind."
  partly-over: "Die Zahlen enden am {date}, vor {age}. Bis zum {end} gilt die Prognose also für Tage, die schon vorbei sind."
  stale: "Keine Prognose: Die letzten Zahlen sind zu alt."
  too-few-cases: "Keine Prognose: Dafür muss die Gesamtzahl der {things} an 4 Tagen über 100 liegen, an einem davon über 200."
  weekly: "Keine Prognose: Dafür braucht es Tageszahlen."

map:
  unknown: "Kein aktueller oder vergleichbarer Wert"
  no-boundaries: "Für diese Orte habe ich keine Umrisse, deshalb hier ihre Rangliste."
  unreadable: "Ich konnte die Umrisse nicht lesen, deshalb hier die Rangliste."
  missing: "Nicht auf der Karte: {regions}"

compare:
  aligned: "Die Wellen, jeweils ab ihrem Beginn"
  first: "{region}: Beginn am {date}"
  later:
    one: "{region}: Beginn am {date}, 1 Tag später"
    other: "{region}: Beginn am {date}, {count} Tage später"
  no-wave: "{region}: keine Welle, die über diesen Wert stieg"
  no-waves: "Weniger als zwei dieser Orte haben eine Welle zum Übereinanderlegen, deshalb sind sie nach Datum gezeigt."
  axis: "Tage seit dem Anstieg über {level}"
  onset: "Eine Welle beginnt hier, wenn ihre Kurve über {level} steigt."

report:
  stale: "{region}: keine Meldungen seit {date}"
  estimated: "Nach den Todesfällen zu urteilen, hatten sich bis zum {date} etwa {number} Menschen angesteckt."
  detected: "Zuletzt wurden {percent}\_% erkannt. Der geschätzte A14-Wert liegt damit bei etwa {a14}."
  lethality: "Die Schätzungen nehmen an, dass {percent}\_% der Infektionen tödlich enden. Der übliche Wert von 1\_% gilt für COVID-19 im Jahr 2020, vor den Impfungen."
  all-detected: "Die gemeldeten Fälle reichen an diese Schätzung heran. Der angenommene Anteil der Todesfälle ist also wohl zu hoch."
  withheld: "Keine Prognose: Sie würde einen Rückgang zeigen, der an Feiertagen oder ausstehenden Nachmeldungen liegen kann."
  trend-early: "noch offen"
  trend-unclear: "unklar"
  trend-few: "zu wenige Fälle"
  trend-unknown: "unbekannt"
  above: "„{level}“ über {limit}"
  limits: "Schwellen dieser Saison pro Woche: {limits}."
  official-limits: "Amtliche Schwellen pro Woche: {limits}."

hospital:
  hospital: "Im Krankenhaus"
  icu: "Auf Intensivstation"
  headline-hospital:
    one: "{region}: 1 Person im Krankenhaus"
    other: "{region}: {count} Menschen im Krankenhaus"
  headline-icu:
    one: "{region}: 1 Person auf Intensivstation"
    other: "{region}: {count} Menschen auf Intensivstation"
  rising: "steigend"
  steady: "gleichbleibend"
  falling: "sinkend"
  line: "{ward} am {date}: {facts}"
  old-line: "{ward} am {date}, was nichts über heute sagt: {facts}"
  of-beds: "{percent}\_% von {count} Betten"
  of-peak: "{percent}\_% des bisherigen Höchststands"
  change: "{percent}\_% zur Vorwoche"
  gauge: "Die Intensivbelegung pro 100.000 beträgt {percent}\_% des A14-Werts. Dieser Anteil ist hoch, wo nur wenige Fälle erkannt werden."
  none: "Ich habe keine Krankenhauszahlen. Dafür braucht es eine Quelle zur Belegung der Krankenhäuser oder Intensivstationen."
  absent: "{region}: Dafür habe ich keine Krankenhauszahlen, wohl aber für diese Orte:"

vaccines:
  heading: "{region}: Impfungen"
  headline: "{region}: {percent} haben eine erste Dosis erhalten"
  coverage: "Impfquote (%)"
  by-age: "Nach Alter: erste Dosis · vollständig geimpft"
  direct: "Direkter Schutz am {date}"
  protection: "{outcome}: {percent} verhindert, bisher insgesamt etwa {number}"
  cases: "Fälle"
  hospital: "Hospitalisierungen"
  icu: "Intensivbehandlungen"
  deaths: "Todesfälle"
  prevented: "Direkt verhindert (%)"
  weekly: "{outcome} pro Woche"
  without: "Ohne Impfungen"
  seen: "Gemeldet"
  assumed: "Annahme: Nach {count} Tagen verhindert eine Dosis {first}\_% und die vollständige Impfung {full}\_%. Vermiedene Ansteckungen anderer sind nicht mitgezählt."
  no-protection: "Für den direkten Schutz braucht es eine Quelle, die Impfungen und Krankheitsfolgen nach Alter nennt."
  none: "Ich habe keine Impfzahlen. Dafür braucht es eine Quelle zur Zahl der Geimpften."
  absent: "{region}: Dafür habe ich keine Impfzahlen, wohl aber für diese Orte:"
  booths:
    one: "Die Kampagne braucht 1 Impfkabine"
    other: "Die Kampagne braucht {count} Impfkabinen"
  campaign: "Je eine Dosis für {people} Menschen in {days} Tagen lastet {exact} Kabinen aus, bei {minutes} Minuten pro Person und {hours} Stunden pro Tag."
  usage: "Nennen Sie die Zahl der Menschen und der Tage, nach Wunsch auch die Minuten pro Person und die Öffnungsstunden pro Tag (bis 24), alles über 0: {prefix}vaccines booths 30000 60 10 8"

rule-name:
  epg-high: "„hohes Risiko“"
  growth-onset: "„schneller Anstieg“"
  epg-early-warning: "„hohes Risiko möglich“"
  icu-high: "„Intensivstationen belastet“"
  season-start: "„saisonale Welle“"
  outbreak: "„mehr als üblich“"
