# The German files keep to three rules, because the code cannot decline what it fills in:
# - A place stands before a colon or in a list, never after a preposition: "im Saarland", "in der Schweiz".
# - An amount, a label or a disease is never put in the dative, and has no verb that must agree with it.
# - A placeholder with a capital, such as {Disease}, is the same value with a capital.
# \_ is the space that does not break, as German has before %.
date:
  full: d. MMMM y
  day: d. MMMM
  short: d. MMM
  month: MMM y
  moment: d. MMMM, HH:mm
  full-moment: d. MMMM y, HH:mm
  short-month: "LLL ’yy"
  year: "y"
  month-name: "LLL"
  whole-month: "MMMM y"

# `er` is the ending of an adjective before {thing}, as in "1 neuer Fall".
counted:
  cases: {things: Fälle, Things: Fälle, thing: Fall, er: er}
  admissions: {things: Hospitalisierungen, Things: Hospitalisierungen, thing: Hospitalisierung, er: e}
  consultations: {things: Arztbesuche, Things: Arztbesuche, thing: Arztbesuch, er: er}
  visits: {things: Notaufnahmebesuche, Things: Notaufnahmebesuche, thing: Notaufnahmebesuch, er: er}
  self-reported illnesses: {things: Erkrankungen laut Selbstauskunft, Things: Erkrankungen laut Selbstauskunft, thing: Erkrankung laut Selbstauskunft, er: e}
  positivity: {things: Positivenanteile, Things: Positivenanteil, thing: Positivenanteil, er: er}
  wastewater: {things: Abwasserwerte, Things: Abwasser, thing: Abwasserwert, er: er}
  value: {things: Werte, Things: Werte, thing: Wert, er: er}
  own: {things: "{words}", Things: "{Words}", thing: "{words}", er: e}

noun:
  plural: "{things}"
  share: "Anteil der {things}"
  positivity: Positivenanteil
  wastewater: Konzentration im Abwasser
  value: Wert
  own: "Wert für {things}"

subject:
  plural: "die {things}"
  share: "der Anteil der {things}"
  positivity: der Positivenanteil
  wastewater: die Konzentration im Abwasser
  value: der Wert
  own: "der Wert für {things}"

singular:
  label.cases: "{Things}"
  reply.direction: "{region}: {noun} {trend}"
  forecast.up: "{region}: {noun} steigt wahrscheinlich"
  forecast.down: "{region}: {noun} sinkt wahrscheinlich"
  forecast.level: "{region}: {noun} kann steigen oder sinken"
  highlight.trends: "{Subject} steigt an {rising} von {total} Orten mit Trend und sinkt an {falling}."
  method.forecast: "Prognosen schreiben den jüngsten Trend fort und können weder einen Höhepunkt noch neue Maßnahmen vorhersehen. Die Schattierung ist ein 95-%-Intervall, bei Gesamtzahlen ein 99-%-Intervall."
  chart.daily-cases: "{Things} pro Tag"
  chart.weekly-cases: "{Things} pro Woche"
  chart.rho7: "ρ7: Über 1 steigt {subject}"

monthly:
  date.short: "LLL ’yy"
  amount.day: "{amount} im {date}"
  amount.week: "{amount} im {date}"
  amount.latest-week: "{amount} im {date}"
  label.cases: "{things} im Monat"
  figure.week:
    one: "1 {thing} im {date}"
    other: "{count} {things} im {date}"
  figure.percentile: "Dieser Monat liegt höher als {percent}\_% der Monate früherer Saisons und erreicht {share}\_% des schlimmsten Monats"
  figure.percentile-so-far: "Dieser Monat liegt höher als {percent}\_% der bisherigen Monate und erreicht {share}\_% des schlimmsten Monats"
  figure.record: "Höher als in jedem früheren Monat in diesen Daten"
  season.over-record: "{percent}\_% über dem höchsten Monat früherer Saisons in diesen Daten"
  season.past-peak: "Der Höhepunkt ist überschritten: Er lag im {date}"
  season.peak-was: "Der Höchstwert lag im {date}: {amount}"
  season.under-way: "Seit {date} läuft eine saisonale Welle"
  caveat.correction: "Die Quelle hat einige {things} zurückgezogen. Die Zahl für diesen Monat ist hier geschätzt."
  caveat.unreported: "Nach Monaten mit hohen Zahlen wurden keine {things} gemeldet. Vielleicht fehlt die Meldung."
  caveat.incomplete: "Der letzte Monat scheint noch nicht vollständig gemeldet und bleibt deshalb unberücksichtigt."
  caveat.missing-days: "Für den Vormonat fehlt die Meldung, deshalb sind einige Werte unbekannt."
  caveat.impossible: "Der für {date} veröffentlichte Wert kann nicht stimmen und bleibt unberücksichtigt."
  alert.since: "{figure}, seit {date} {side} {threshold}"
  alert.on-since: "{figure}; die Warnung gilt seit {date}"
  alert.began: "Beginn im {date}"
  alert.began-on: "Beginn im {date}"
  alert.lasted: "Dauer: von {start} bis {end}"
  alert.came-and-went: "Die Warnung galt von {start} bis {end}."
  why.on: "{rule}: aktiv seit {date}"
  why.level: "{rule}: {figure} seit {date}"
  why.firing: "Ausgelöst im {date} ({figures})."
  why.resolved: "Zuletzt beendet im {date} ({figures})."
  why.changed: "Zuletzt im {date} gemeldet: von „{before}“ auf „{after}“."
  why.weeks: ", nach {count} Monaten in Folge (bisher {so_far})"
  why.weekly-reports: ", nach {count} Monaten in Folge"
  why.too-few: "Nötig sind {count} {things} in einem Monat, und es sind weniger."
  why.pending: "Die Regel oder die Daten haben sich seit der letzten Auswertung geändert. Die Zahlen des nächsten Monats entscheiden."
  why.ago:
    one: "{figure} vor einem Monat:"
    other: "{figure} vor {count} Monaten:"
  why.change:
    one: "{figure}, Änderung in einem Monat:"
    other: "{figure}, Änderung in {count} Monaten:"
  why.percent_change:
    one: "{figure}, Änderung in Prozent in einem Monat:"
    other: "{figure}, Änderung in Prozent in {count} Monaten:"
  reply.alert-on: "Die Warnung {rule} gilt seit {date}"
  button.cases: "{Things} pro Monat"
  compare.first: "{region}: Beginn im {date}"
  compare.later:
    one: "{region}: Beginn im {date}, 1 Monat später"
    other: "{region}: Beginn im {date}, {count} Monate später"
  compare.axis: "Monate seit dem Anstieg über {level}"
  panel.recent: "Die letzten Monate"
  panel.levels: "Orte je Stufe und Monat"
  report.limits: "Schwellen dieser Saison pro Monat: {limits}."
  report.official-limits: "Amtliche Schwellen pro Monat: {limits}."
  highlight.went-up: "Höhere Stufe als im Vormonat ({count}): {regions}."
  bulletin.week-to: "Monat"
  bulletin.sign-moved: "↑ ↓ Die Stufe ist höher oder niedriger als im Vormonat."
  method.levels: "Die Stufe vergleicht den letzten Monat eines Ortes mit bis zu zehn seiner früheren Saisons, nach der auf Monate übertragenen Moving Epidemic Method. Das Grundniveau liegt unter der epidemischen Schwelle. „Mittel“, „hoch“ und „sehr hoch“ beginnen etwa bei den Werten, unter denen 40\_%, 90\_% und 97,5\_% der stärksten Monate einer Saison bleiben. „Sehr hoch“ liegt immer über allen früheren Monaten; der höchste von ihnen ist der Rekord. Mit weniger als drei früheren Saisons ist die Stufe nur grob, und ohne eine frühere Saison gibt es keine."
  method.nowcast: "Die jüngsten Monate sind vorläufig, weil noch Nachmeldungen eingehen. Der Wert mit Nachmeldungen (Nowcast) rechnet ein, wie stark diese Quelle ihre jüngsten Zahlen gewöhnlich korrigiert. Stufe und Trend beruhen auf ihm. Er wird genannt, wenn er um mindestens 3\_% vom veröffentlichten Wert abweicht."
  method.trend: "Der Trend vergleicht den letzten Monat mit dem Vormonat und berücksichtigt ihre Länge. Er wird nur genannt, wenn weder Nachmeldungen noch Zufall die Änderung erklären. Sonst ist er noch offen oder unklar."
  method.holidays: "Bei Monatszahlen werden Feiertage nicht berücksichtigt."
  method.peak: "Ein Höhepunkt gilt als überschritten, sobald ein Monat deutlich mehr als ein Fünftel darunter liegt. Eine neue Welle kann trotzdem folgen."
  method.outlook: "Für Monatszahlen gibt es keine Prognose."
  method.repairs: "Eine negative Zahl wird durch eine Schätzung ersetzt, und ein Monat, der nicht vollständig gemeldet scheint, bleibt unberücksichtigt. Wo das geschah, steht auf der Seite der Region."
  method.season-credit: "Die Moving Epidemic Method stammt von Vega und anderen (2013 und 2015). Dieser Bot ist von ihnen unabhängig."
  chart.weekly-cases: "Neue {things} pro Monat"
  reply.year-higher: "{region}: höher als vor einem Jahr um diese Zeit. Jetzt: {now}. Im {date}: {then}."
  reply.year-lower: "{region}: niedriger als vor einem Jahr um diese Zeit. Jetzt: {now}. Im {date}: {then}."
  reply.year-same: "{region}: etwa so hoch wie vor einem Jahr um diese Zeit. Jetzt: {now}. Im {date}: {then}."
  figure.lowest: "Dieser Monat gehört zu den niedrigsten in diesen Daten"
  season.levelled: "Die Zahlen waren bis {date} gestiegen und bleiben vorerst auf dieser Höhe"

monthly-singular:
  label.cases: "{Things}"
  chart.weekly-cases: "{Things} pro Monat"

amount:
  noun: "{noun}"
  one: "{number} {thing}"
  count: "{number} {things}"
  rate: "{number} {things} {unit}"
  level: "{number} {unit}"
  percent: "{number}\_%"
  share: "{percent} der {things}"
  own-share: "{percent} ({things})"
  positive: "{percent} positive Tests"
  were-positive: "Positivenanteil {percent}"
  day: "{amount} am {date}"
  week: "{amount} in 7 Tagen"
  latest-week: "{amount} in der jüngsten Meldewoche"
  mean: "{amount} im 7-Tage-Mittel"

label:
  population: Bevölkerung
  cases: "neue {things}"
  cases_7d: "{things} in 7 Tagen"
  cumulative_cases: "{things} gesamt"
  cumulative_incidence: kumulative Inzidenz
  weekly_rate: 7-Tage-Inzidenz
  daily_rate: Tagesinzidenz
  a14: A14
  rho7: ρ7
  epg: EPG
  risk: Risiko
  degree: Biocom-Grad
  cumulative_deaths: Todesfälle gesamt
  deaths14: Sterberate 14 Tage
  cfr: CFR
  cfr_total: CFR gesamt
  c2: EARS C2
  excess: Überschuss
  percentile: Perzentil
  epg_predicted: "EPG-Prognose"
  epg_chance: "Wahrscheinlichkeit (EPG über 100)"
  peak_share: "Anteil am früheren Höchstwert"
  estimated_cases: "geschätzte Fälle"
  detection_rate: "erkannter Anteil"
  a14_est: "A14 geschätzt"
  epg_est: "EPG geschätzt"
  hospital_patients: "Patienten in Kliniken"
  hospital_rate: "in Kliniken pro 100.000"
  hospital_bed_share: "Anteil der Betten"
  hospital_peak_share: "Anteil am Klinik-Maximum"
  hospital_change: "Kliniken zur Vorwoche"
  icu_patients: "Patienten auf ITS"
  icu_rate: "auf ITS pro 100.000"
  icu_bed_share: "Anteil der ITS-Betten"
  icu_peak_share: "Anteil am ITS-Maximum"
  icu_change: "ITS zur Vorwoche"
  icu_per_million: "auf ITS pro Million"
  icu_over_a14: "ITS zu A14"
  first_dose_coverage: "erste Dosis"
  full_coverage: "vollständig geimpft"
  protection_cases: "Schutz vor Erkrankung"
  protection_hospital: "Schutz vor Hospitalisierung"
  protection_icu: "Schutz vor Intensivbehandlung"
  protection_deaths: "Schutz vor Tod"
  avoided_cases: "verhinderte Fälle"
  avoided_hospital: "verhinderte Hospitalisierungen"
  avoided_icu: "verhinderte Intensivbehandlungen"
  avoided_deaths: "verhinderte Todesfälle"
  days_since_50_cases: "Tage, seit es 50 {things} waren"
  days_1_to_10: "Tage von 1 bis 10"
  days_10_to_100: "Tage von 10 bis 100"
  gompertz_a: "Gompertz a"
  gompertz_k: "Gompertz K"
  value: "letzter Wert"
  positivity: "Positivenanteil"
  final_cases: "{things} am Ende"
  days_to_peak: "Tage bis zum Höhepunkt"
  days_to_90: "Tage bis 90\_%"
  final_deaths: "Todesfälle am Ende"
  days_to_deaths_peak: "Tage bis zum Höhepunkt der Todesfälle"
  days_to_deaths_90: "Tage bis 90\_% der Todesfälle"
  nowcast: "Wert mit Nachmeldungen"
  trend: "Trend"
  level: "Stufe"
  record_share: "Anteil am Rekord"
  wave: "Welle"
  past_peak: "Höhepunkt überschritten"
  wave_share: "Anteil am Höchstwert dieser Welle"
  days_since_peak: "Tage seit dem Höhepunkt"
  peak_to_come: "üblicherweise noch ausstehender Anteil am Höchstwert"
  rise_chance: "Wahrscheinlichkeit einer höheren Stufe binnen 4 Wochen"
  past_peak_chance: "Wahrscheinlichkeit, dass der Höhepunkt der Saison vorbei ist"
  monthly_rate: "Monatsinzidenz"
  monthly_growth: "Verhältnis zum Vormonat"
  expected: "erwartet"
  upper_bound: "Obergrenze"
  by_chance: "Zufallswahrscheinlichkeit"
  rt: "R-Wert"
  rt_low: "untere Grenze des R-Werts"
  rt_high: "obere Grenze des R-Werts"

unit:
  people: Personen
  cases: "{things}"
  deaths: Todesfälle
  ratio: Verhältnis
  "%": "%"
  standard deviations: Standardabweichungen
  per 100,000: pro 100.000
  per 100 consultations: pro 100 Arztbesuche
  per 100,000 consultations: pro 100.000 Arztbesuche
  per 100 admissions: pro 100 Hospitalisierungen
  percent: "%"
  its own: "eigene Einheit"
  patients: "Patienten"
  admissions: "Hospitalisierungen"
  days: "Tage"
  per day: "pro Tag"
  per million: "pro Million"
  number: "Anzahl"
  0 or 1: "0 oder 1"

own-unit:
  gene copies per litre: Genkopien pro Liter

level:
  low: niedrig
  moderate: mäßig
  moderate-high: erhöht
  high: hoch
  very-high: sehr hoch
  baseline: "Grundniveau"
  medium: "mittel"

side:
  ">": über
  ">=": bei oder über
  "<": unter
  "<=": bei oder unter
  "==": gleich
  "!=": ungleich

trend:
  rising-fast: stark steigend
  rising: steigend
  steady: gleichbleibend
  falling: sinkend
  falling-fast: stark sinkend
  few: zu wenige für einen Trend
  unknown: Trend unbekannt
  early: "Trend noch offen"
  unclear: "kein klarer Trend"

figure:
  unknown: unbekannt
  named: "{label} {value}"
  incidence: "{a14} {things} pro 100.000 in 14 Tagen"
  week:
    one: "1 {thing} in 7 Tagen"
    other: "{count} {things} in 7 Tagen"
  day:
    one: "1 {thing} am {date}"
    other: "{count} {things} am {date}"
  week-with-rate: "{text} (Inzidenz {rate} {unit})"
  with-trend: "{text}, {trend}"
  with-rho: "{text} (ρ7 {rho7})"
  risk: Das Risiko ist {risk} (EPG {epg})
  degree: Biocom-Cov-Grad {degree} von 9
  total:
    one: "Insgesamt 1 {thing}"
    other: "Insgesamt {count} {things}"
  deaths:
    one: "{text} und 1 Todesfall"
    other: "{text} und {count} Todesfälle"
  data-to: Daten bis {date}
  simulated: simulierte Daten
  rules:
    one: Regel {names}
    other: Regeln {names}
  percentile: "Diese Woche liegt höher als {percent}\_% der Wochen früherer Saisons und erreicht {share}\_% der schlimmsten Woche"
  percentile-so-far: "Diese Woche liegt höher als {percent}\_% der bisherigen Wochen und erreicht {share}\_% der schlimmsten Woche"
  record: "Höher als in jeder früheren Woche in diesen Daten"
  named-percent: "{label} {value}\_%"
  provisional-to: "vorläufige Daten bis {date}"
  lowest: "Diese Woche gehört zu den niedrigsten in diesen Daten"

# Whether a German title is a plural cannot be told from its ending, so both forms are the same.
rt:
  line: "R-Wert {rt} (95-%-Intervall {low} bis {high})"
  growing: "{line}: Jeder Fall steckt mehr als eine Person an"
  declining: "{line}: Jeder Fall steckt weniger als eine Person an"
  undecided: "{line}: Er kann über oder unter 1 liegen"
  none: "Für {dataset} gibt es keinen R-Wert: Die Zeit von einem Fall zum nächsten ist bei dieser Krankheit nicht bekannt."
  undefined: "Aus dieser Art von Daten lässt sich kein R-Wert berechnen."
  few: "{region}: Für einen R-Wert sind die Zahlen zu niedrig."
  unknown: "{region}: Aus den letzten Meldungen lässt sich kein R-Wert angeben."

season:
  is:
    one: &is "{region}: {Disease} auf Stufe „{level}“"
    other: *is
  record:
    one: &record "{region}: {Disease} auf Stufe „{level}“, ein Rekord"
    other: *record
  down:
    one: &down "{region}: {Disease} auf Stufe „{level}“ gesunken"
    other: *down
  peak:
    one: &peak "{region}: {Disease} – Höhepunkt überschritten"
    other: *peak
  again:
    one: &again "{region}: {Disease} – die Zahlen steigen wieder"
    other: *again
  at-baseline: "Grundniveau"
  up-from: "Gestiegen von Stufe „{level}“"
  level: "Aktuelle Stufe: {level}"
  level-so-far: "Bisher noch auf Stufe „{level}“"
  had-been: "Vorherige Stufe: {level}"
  level-record: "Aktuelle Stufe: {level}, über jeder früheren Saison"
  record-level: "{level}, ein Rekord"
  over-record: "{percent}\_% über der höchsten Woche früherer Saisons in diesen Daten"
  was-record: "Diese Welle hat jede frühere Saison übertroffen"
  late: "Mit Nachmeldungen werden es etwa {amount} sein"
  revised: "Nach der Korrektur werden es etwa {amount} sein"
  peak-unsure: "Ob der Höhepunkt überschritten ist, lässt sich noch nicht sagen"
  before-peak: "Noch kein Anzeichen, dass der Höhepunkt überschritten ist"
  new-wave: "Das ist eine neue Welle, und noch deutet nichts darauf hin, dass ihr Höhepunkt überschritten ist"
  past-peak: "Der Höhepunkt ist überschritten: Er lag in der Woche bis {date}"
  peak-was: "Der Höchstwert lag in der Woche bis {date}: {amount}"
  ended-high: "Die Warnung zur Welle ist beendet, aber bei dieser Stufe ist das keine Entwarnung"
  rose-again: "Seit dem früheren Höhepunkt sind die Zahlen wieder gestiegen"
  corrected: "Korrektur: Die Zahlen hinter der letzten Nachricht wurden nach unten berichtigt"
  not-over: "Nach einem früheren Höhepunkt waren sie gesunken. Das ist eine neue Welle, und sie kann höher ausfallen"
  wave-on: "{region}: Eine saisonale Welle läuft"
  under-way: "Seit der Woche bis {date} läuft eine saisonale Welle"
  few-seasons:
    one: "Die Daten reichen nicht weit zurück: Die Stufe beruht auf 1 früheren Saison."
    other: "Die Daten reichen nicht weit zurück: Die Stufe beruht auf {count} früheren Saisons."
  no-seasons: "Wie hoch das ist, lässt sich nicht sagen: Es gibt keine frühere Saison zum Vergleich."
  others: "{region}: weitere Krankheiten"
  levelled: "Die Zahlen waren bis {date} gestiegen und bleiben vorerst auf dieser Höhe"

caveat:
  never-reported: Für diesen Ort wurde noch nie ein Fall gemeldet. Seine Fälle werden vielleicht bei einem Nachbarn gezählt. Das ist also keine Entwarnung.
  correction: "Die Quelle hat einige {things} zurückgezogen. Die Zahl für diesen Tag ist hier geschätzt."
  backlog: "Einige {things} wurden nachgemeldet und sind hier auf die Tage verteilt, an denen sie fehlten."
  set-aside: "Die {count} {things} vom {date} sehen nach einem Meldestau aus. Die meisten sind hier nicht mitgezählt."
  jump: "Am {date} wurden {count} {things} gemeldet. Das kann ein Meldestau sein oder ein Ausbruch. Bis die nächste Meldung das klärt, sind die meisten hier nicht mitgezählt."
  gap: Für einige Tage fehlt die Meldung. Ihre Zahlen sind hier geschätzt.
  unreported: "An einem Tag wurden anders als sonst keine {things} gemeldet. Diese Zahlen sind deshalb wohl zu niedrig."
  incomplete: Die letzten Tage sind noch nicht vollständig gemeldet und bleiben deshalb unberücksichtigt.
  no-population: Die Einwohnerzahl dieses Ortes ist unbekannt, deshalb gibt es keine Inzidenz und keine Risikostufe.
  no-rates: Die Einwohnerzahl dieses Ortes ist unbekannt, deshalb gibt es keine Inzidenz.
  missing-days: Nicht für jeden der letzten 14 Tage liegt eine Meldung vor, deshalb sind einige Werte unbekannt.
  unevaluated: "Die Warnung {rule} wurde zuletzt am {date} geprüft. Seitdem fehlen die Zahlen dafür: Es kann vorbei oder schlimmer geworden sein."
  holiday: "An Feiertagen gibt es weniger Arztbesuche, Tests und Meldungen. Niedrigere Zahlen bedeuten jetzt keinen Rückgang."
  level-held: "Die Stufe bleibt, wo sie vor den Feiertagen war."
  population: "Die Bevölkerung hinter diesen Zahlen hat sich von {before} auf {after} geändert. Der Trend folgt deshalb der Inzidenz und nicht der Anzahl."
  after-holiday: "In der Vorwoche haben Feiertage die Zahlen gedrückt, deshalb wirkt der Anstieg steiler, als er ist."
  impossible: "Der für den {date} veröffentlichte Wert kann nicht stimmen und bleibt unberücksichtigt."
  after-holiday-unsure: "In der Vorwoche haben Feiertage die Zahlen gedrückt. Ein höherer Wert muss daher nicht mehr Erkrankungen bedeuten."

chart:
  simulated: SIMULIERT
  daily-cases: "Neue {things} pro Tag"
  weekly-cases: "Neue {things} pro Woche"
  with-unit: "{text}, {unit}"
  this-year: Dieses Jahr
  years-earlier:
    one: Ein Jahr zuvor
    other: "{count} Jahre zuvor"
  mean: 7-Tage-Mittel
  adjusted: Bereinigte Zahl
  unconfirmed: Unbestätigt/bereinigt
  threshold: Warnung {side} {value}
  degree: Grad {degree}
  a14: "A14: {things} pro 100.000 in 14 Tagen"
  rho-axis: "ρ7: Wachstum"
  growing: ↑ steigend
  shrinking: ↓ sinkend
  risk-legend: Risiko nach EPG = A14 × ρ7
  band-to: bis {limit}
  band-over: über {limit}
  epg: "EPG: Inzidenz × Wachstum"
  rho7: "ρ7: Über 1 steigen die {things}"
  daily_rate: "{Things} pro Tag und 100.000 (7-Tage-Mittel)"
  indicator: "{label} ({unit})"
  timeline: Wann die Warnungen gegolten hätten
  timeline-some: "Die {count} Regionen mit den meisten Nachrichten."
  timeline-lanes: Gezeigt sind nur die ersten {count} Regeln.
  timeline-revised: Nach dem heutigen Datenstand.
  stale: keine Meldungen
  against: "{rule}, andere Datei"
  forecast: "Prognose"
  half: "50-%-Intervall"
  most: "95-%-Intervall"
  past: "Frühere Prognosen"
  afterwards: "Nachberechnet"
  holiday: "Feiertage"
  nowcast: "Mit Nachmeldungen"
  expected: "Erwartet: {number}"
  level: "Stufe im Vergleich zu früheren Saisons"
  timeline-as-published: "Jeweils nach dem damals veröffentlichten Datenstand."
  cases-days: "{Things} in den jeweils letzten 7 Tagen"
  cases-week: "{Things} pro Woche"
  cases-month: "{Things} pro Monat"
  seen: "Gemeldet"
  unusual: "Auffällig"
  usual-limit: "Bis hier üblich"
  usual-mean: "Erwartet"
