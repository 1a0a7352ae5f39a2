# Sentences say "el dia {date}", which is right also for the 1st and the 11th, where the bare article is "l’".
date:
  full: d MMMM 'de' y
  day: d MMMM
  short: d LLL
  month: LLL y
  moment: d MMMM, HH:mm
  full-moment: d MMMM 'de' y, HH:mm
  short-month: "LLL ’yy"
  year: "y"
  month-name: "LLL"
  whole-month: "MMMM 'de' y"

# With the words that agree with them.
counted:
  cases: {things: casos, Things: Casos, thing: cas, the: els, The: Els, new: nous, some: uns, of: de casos, of_the: dels}
  admissions: {things: ingressos, Things: Ingressos, thing: ingrés, the: els, The: Els, new: nous, some: uns, of: d’ingressos, of_the: dels}
  consultations: {things: consultes, Things: Consultes, thing: consulta, the: les, The: Les, new: noves, some: unes, of: de consultes, of_the: de les}
  visits: {things: visites a urgències, Things: Visites a urgències, thing: visita a urgències, the: les, The: Les, new: noves, some: unes, of: de visites a urgències, of_the: de les}
  self-reported illnesses: {things: episodis autodeclarats, Things: Episodis autodeclarats, thing: episodi autodeclarat, the: els, The: Els, new: nous, some: uns, of: d’episodis autodeclarats, of_the: dels}
  positivity: {things: positivitat, Things: Positivitat, thing: positivitat, the: la, The: La, new: nova, some: una, of: de positivitat, of_the: de la}
  wastewater: {things: concentració en aigües residuals, Things: Aigües residuals, thing: concentració en aigües residuals, the: la, The: La, new: nova, some: una, of: de concentració en aigües residuals, of_the: de la}
  value: {things: xifres, Things: Xifres, thing: xifra, the: les, The: Les, new: noves, some: unes, of: de xifres, of_the: de les}
  own: {things: "{words}", Things: "{Words}", thing: "{words}", the: els, The: Els, new: nous, some: uns, of: "de «{words}»", of_the: dels}

noun:
  plural: "{things}"
  share: "proporció {of}"
  positivity: positivitat
  wastewater: concentració en aigües residuals
  value: xifra
  own: "xifra {of}"

subject:
  plural: "{the} {things}"
  share: "la proporció {of}"
  positivity: la positivitat
  wastewater: la concentració en aigües residuals
  value: la xifra
  own: "la xifra {of}"

singular:
  label.cases: "{things}"
  reply.direction: "{region}: {noun} {trend}"
  forecast.up: "{region}: és probable que pugi {subject}"
  forecast.down: "{region}: és probable que baixi {subject}"
  forecast.level: "{region}: {subject} podria pujar o baixar"
  highlight.trends: "De {total} amb tendència, {subject} puja a {rising} i baixa a {falling}."
  method.forecast: "Les previsions segueixen les tendències recents, i no anticipen un pic ni una nova mesura. L’ombrejat és un interval del 95%, o del 99% als totals."
  chart.daily-cases: "{Things} al dia"
  chart.weekly-cases: "{Things} per setmana"
  chart.rho7: "ρ7: per sobre d’1, {subject} creix"

# A month's name comes with its preposition here, as in "d’agost de 2010".
monthly:
  date.short: "LLL ’yy"
  amount.day: "{amount} el mes {date}"
  amount.week: "{amount} el mes {date}"
  amount.latest-week: "{amount} el mes {date}"
  label.cases: "{things} del mes"
  figure.week:
    one: "1 {thing} el mes {date}"
    other: "{count} {things} el mes {date}"
  figure.percentile: "Més que un {percent} % dels mesos de temporades anteriors, i un {share} % del seu pic"
  figure.percentile-so-far: "Més que el {percent}% dels mesos anteriors, i el {share}% del més alt"
  figure.record: "Més que qualsevol mes anterior en aquestes dades"
  season.over-record: "Un {percent}% més que qualsevol mes de temporades anteriors en aquestes dades"
  season.past-peak: "El pic ha passat: va ser el mes {date}"
  season.peak-was: "El mes més alt va ser el {date}, amb {amount}"
  season.under-way: "Hi ha una onada estacional des del mes {date}"
  caveat.correction: "La font va retirar {things}. La xifra d’aquell mes és aquí una estimació."
  caveat.unreported: "No es van notificar {things} després de mesos amb xifres altes, i per això potser falta la dada."
  caveat.incomplete: "L’últim mes encara no sembla complet, i per això no s’inclou."
  caveat.missing-days: "Falta la dada del mes anterior, i per això algunes xifres es desconeixen."
  caveat.impossible: "La xifra publicada per al mes {date} és impossible, així que no es fa servir."
  alert.since: "{figure}, {side} {threshold} des del mes {date}"
  alert.on-since: "{figure}; l’alerta està activa des del mes {date}"
  alert.began: "Va començar el mes {date}"
  alert.began-on: "Va començar el mes {date}"
  alert.lasted: "Va durar del mes {start} al {end}"
  alert.came-and-went: "L’alerta va estar activa del mes {start} al {end}."
  why.on: "{rule}: activa des del mes {date}"
  why.level: "{rule}: {figure} des del mes {date}"
  why.firing: "Es va activar el mes {date}, amb {figures}."
  why.resolved: "Es va acabar per última vegada el mes {date}, amb {figures}."
  why.changed: "Va avisar per última vegada el mes {date}: abans {before}, després {after}."
  why.weeks: ", després de {count} mesos seguits (en porta {so_far})"
  why.weekly-reports: ", després de {count} mesos seguits"
  why.too-few: "Necessita {count} {things} en un mes, i n’hi ha menys."
  why.pending: "La regla o les dades han canviat des de l’última tasca diària. Ho decidiran les xifres del mes vinent."
  why.ago:
    one: "{figure} fa un mes:"
    other: "{figure} fa {count} mesos:"
  why.change:
    one: "canvi de {figure} en un mes:"
    other: "canvi de {figure} en {count} mesos:"
  why.percent_change:
    one: "canvi percentual de {figure} en un mes:"
    other: "canvi percentual de {figure} en {count} mesos:"
  reply.alert-on: "L’alerta {rule} està activa des del mes {date}"
  button.cases: "{Things} per mes"
  compare.first: "{region}: va començar el mes {date}"
  compare.later:
    one: "{region}: va començar el mes {date}, 1 mes després"
    other: "{region}: va començar el mes {date}, {count} mesos després"
  compare.axis: "Mesos des que va superar {level}"
  panel.recent: "Els últims mesos"
  panel.levels: "Llocs a cada nivell, per mes"
  report.limits: "Aquesta temporada, el nivell d’un mes és {limits}."
  report.official-limits: "Segons els llindars oficials, el nivell d’un mes és {limits}."
  highlight.went-up: "El nivell ha pujat des del mes anterior a {count}: {regions}."
  bulletin.week-to: "Mes"
  bulletin.sign-moved: "↑ ↓ El nivell és més alt o més baix que el mes anterior."
  method.levels: "El nivell compara l’últim mes d’un lloc amb fins a deu de les seves temporades anteriors, pel mètode de les epidèmies mòbils adaptat a mesos. El nivell basal queda sota el llindar epidèmic. Els nivells mitjà, alt i molt alt comencen a prop de les xifres que no superen el 40%, el 90% i el 97,5% dels mesos més alts d’una temporada. El nivell molt alt queda sempre per sobre de tots els mesos anteriors, el més alt dels quals és el rècord. Amb menys de tres temporades anteriors el nivell és aproximat, i sense cap no hi ha nivell."
  method.nowcast: "Els últims mesos són provisionals, perquè hi ha notificacions endarrerides. La xifra en completar-se les dades té en compte quant se solen revisar les últimes xifres d’aquesta font. El nivell i la tendència la fan servir. Es mostra on difereix de la publicada en un 3% o més."
  method.trend: "La tendència compara l’últim mes amb l’anterior, tenint en compte la seva durada. Només es dona si ni els retards ni l’atzar expliquen el canvi. Si no, encara és aviat per saber-la o no és clara."
  method.holidays: "A les xifres mensuals no es tenen en compte els festius."
  method.peak: "Un pic ha passat quan el mes queda clarament més d’un cinquè per sota. Encara pot arribar una altra onada."
  method.outlook: "No hi ha previsió per a xifres mensuals."
  method.repairs: "Una xifra negativa se substitueix per una estimació, i un mes que no sembla complet no s’inclou. La pàgina de cada regió indica on s’ha fet."
  method.season-credit: "El mètode de les epidèmies mòbils és de Vega i altres (2013 i 2015). Aquest bot és independent dels seus autors."
  chart.weekly-cases: "{Things} {new} per mes"

monthly-singular:
  label.cases: "{things}"
  chart.weekly-cases: "{Things} per mes"

amount:
  noun: "{noun}"
  one: "{number} {thing}"
  count: "{number} {things}"
  rate: "{number} {things} {unit}"
  level: "{number} {unit}"
  percent: "{number} %"
  share: "{percent} {of_the} {things}"
  own-share: "{percent} ({things})"
  positive: "{percent} de proves positives"
  were-positive: "{percent} de proves positives"
  day: "{amount} el dia {date}"
  week: "{amount} en 7 dies"
  latest-week: "{amount} l’última setmana"
  mean: "{amount}, de mitjana en 7 dies"

label:
  population: població
  cases: "{things} {new}"
  cases_7d: "{things} en 7 dies"
  cumulative_cases: "total {of}"
  cumulative_incidence: incidència acumulada
  weekly_rate: taxa setmanal
  daily_rate: taxa diària
  a14: A14
  rho7: ρ7
  epg: EPG
  risk: risc
  degree: grau Biocom-Cov
  cumulative_deaths: total de morts
  deaths14: mortalitat a 14 dies
  cfr: letalitat
  cfr_total: letalitat global
  c2: EARS C2
  excess: excés
  percentile: percentil
  epg_predicted: "EPG previst"
  epg_chance: "probabilitat de superar 100"
  peak_share: "proporció del pic anterior"
  estimated_cases: "casos estimats"
  detection_rate: "taxa de detecció"
  a14_est: "A14 estimada"
  epg_est: "EPG estimat"
  hospital_patients: "pacients a l’hospital"
  hospital_rate: "a l’hospital per 100.000"
  hospital_bed_share: "part dels llits d’hospital"
  hospital_peak_share: "part del màxim a l’hospital"
  hospital_change: "canvi setmanal a l’hospital"
  icu_patients: "pacients a l’UCI"
  icu_rate: "a l’UCI per 100.000"
  icu_bed_share: "part dels llits d’UCI"
  icu_peak_share: "part del màxim a l’UCI"
  icu_change: "canvi setmanal a l’UCI"
  icu_per_million: "a l’UCI per milió"
  icu_over_a14: "UCI sobre A14"
  first_dose_coverage: "primera dosi"
  full_coverage: "pauta completa"
  protection_cases: "protecció contra casos"
  protection_hospital: "protecció contra ingressos"
  protection_icu: "protecció contra ingressos a l’UCI"
  protection_deaths: "protecció contra morts"
  avoided_cases: "casos evitats"
  avoided_hospital: "ingressos evitats"
  avoided_icu: "ingressos a l’UCI evitats"
  avoided_deaths: "morts evitades"
  days_since_50_cases: "dies des de 50 {things}"
  days_1_to_10: "dies d’1 a 10"
  days_10_to_100: "dies de 10 a 100"
  gompertz_a: "a de Gompertz"
  gompertz_k: "K de Gompertz"
  value: "última xifra"
  positivity: "positivitat"
  final_cases: "total final {of}"
  days_to_peak: "dies fins al pic"
  days_to_90: "dies fins al 90%"
  final_deaths: "total final de morts"
  days_to_deaths_peak: "dies fins al pic de morts"
  days_to_deaths_90: "dies fins al 90% de les morts"
  nowcast: "estimació final"
  trend: "tendència"
  level: "nivell"
  record_share: "percentatge del rècord"
  wave: "onada"
  past_peak: "pic superat"
  wave_share: "percentatge del pic d’aquesta onada"
  days_since_peak: "dies des del pic"
  peak_to_come: "percentatge del pic que sol faltar"
  monthly_rate: "taxa mensual"
  monthly_growth: "raó respecte al mes anterior"
  expected: "valor esperat"
  upper_bound: "límit superior"
  by_chance: "probabilitat per atzar"

unit:
  people: persones
  cases: "{things}"
  deaths: morts
  ratio: raó
  "%": "%"
  standard deviations: desviacions típiques
  per 100,000: per 100.000
  per 100 consultations: per 100 consultes
  per 100,000 consultations: per 100.000 consultes
  per 100 admissions: per 100 ingressos
  percent: "%"
  its own: "la seva unitat"
  patients: "pacients"
  admissions: "ingressos"
  days: "dies"
  per day: "per dia"
  per million: "per milió"
  number: "número"
  0 or 1: "0 o 1"

level:
  low: baix
  moderate: moderat
  moderate-high: moderat-alt
  high: alt
  very-high: molt alt
  baseline: "basal"
  medium: "mitjà"

side:
  ">": per sobre de
  ">=": a o per sobre de
  "<": per sota de
  "<=": a o per sota de
  "==": a
  "!=": fora de

trend:
  rising-fast: en ràpid augment
  rising: en augment
  steady: sense canvis
  falling: en descens
  falling-fast: en ràpid descens
  few: massa poc per veure-hi una tendència
  unknown: tendència desconeguda
  early: "encara és aviat per saber la tendència"
  unclear: "sense tendència clara"

figure:
  unknown: sense dada
  named: "{label} {value}"
  incidence: "{a14} {things} per 100.000 en 14 dies"
  week:
    one: "1 {thing} en 7 dies"
    other: "{count} {things} en 7 dies"
  day:
    one: "1 {thing} el dia {date}"
    other: "{count} {things} el dia {date}"
  week-with-rate: "{text} ({rate} {unit})"
  with-trend: "{text}, {trend}"
  with-rho: "{text} (ρ7 {rho7})"
  risk: Risc {risk} (EPG {epg})
  degree: Grau Biocom-Cov {degree} de 9
  total:
    one: "1 {thing} en total"
    other: "{count} {things} en total"
  deaths:
    one: "{text}, i 1 mort"
    other: "{text}, i {count} morts"
  data-to: dades fins al dia {date}
  simulated: dades simulades
  rules:
    one: regla {names}
    other: regles {names}
  percentile: "Més que un {percent} % de les setmanes de temporades anteriors, i un {share} % del seu pic"
  percentile-so-far: "Més que el {percent}% de les setmanes anteriors, i el {share}% de la més alta"
  record: "Més que qualsevol setmana anterior en aquestes dades"
  named-percent: "{label} {value} %"
  provisional-to: "dades provisionals fins al {date}"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
season:
  is:
    one: "{region}: {disease}, nivell {level}"
    other: "{region}: {disease}, nivell {level}"
  record:
    one: "{region}: {disease}, nivell {level}, més que en cap temporada anterior"
    other: "{region}: {disease}, nivell {level}, més que en cap temporada anterior"
  down:
    one: "{region}: {disease}, el nivell baixa a {level}"
    other: "{region}: {disease}, el nivell baixa a {level}"
  peak:
    one: "{region}: {disease}, el pic ha passat"
    other: "{region}: {disease}, el pic ha passat"
  again:
    one: "{region}: {disease}, torna a pujar"
    other: "{region}: {disease}, torna a pujar"
  at-baseline: "basal"
  up-from: "Ha pujat des de {level}"
  level: "El nivell és {level}"
  level-so-far: "De moment el nivell encara és {level}"
  had-been: "El nivell havia arribat a ser {level}"
  level-record: "El nivell és {level}, més que en cap temporada anterior"
  record-level: "{level}, rècord"
  over-record: "Un {percent}% més que qualsevol setmana de temporades anteriors en aquestes dades"
  was-record: "Aquesta onada ha superat totes les temporades anteriors"
  late: "Amb les notificacions endarrerides, l’estimació és de {amount}"
  revised: "Un cop revisada, l’estimació és de {amount}"
  peak-unsure: "Encara és aviat per saber si el pic ha passat"
  before-peak: "Encara no hi ha senyals que el pic hagi passat"
  new-wave: "És una nova onada, i encara no hi ha senyals que el pic hagi passat"
  past-peak: "El pic ha passat: va ser la setmana fins al {date}"
  peak-was: "La setmana més alta va ser la que va acabar el {date}, amb {amount}"
  rose-again: "Ha tornat a pujar des del pic anterior"
  corrected: "Una correcció: les xifres de l’últim avís s’han revisat a la baixa"
  not-over: "Havia baixat des d’un pic anterior. És una nova onada, i pot pujar més"
  wave-on: "{region}: hi ha una onada estacional en curs"
  under-way: "Hi ha una onada estacional des de la setmana fins al {date}"
  few-seasons:
    one: "L’historial és curt: el nivell es basa en 1 temporada anterior."
    other: "L’historial és curt: el nivell es basa en {count} temporades anteriors."
  no-seasons: "L’historial és massa curt per donar un nivell: no hi ha cap temporada anterior per comparar."
  others: "També a {region}"

caveat:
  correction: "La font va retirar {things}. La xifra d’aquell dia és aquí una estimació."
  backlog: "Hi ha {things} que es van notificar tard, i aquí es reparteixen entre els dies sense dades."
  set-aside: "{The} {count} {things} del dia {date} semblen un endarreriment, i per això la majoria queda fora d’aquestes xifres."
  jump: "El dia {date} es van notificar {count} {things}. Pot ser un endarreriment o un brot. La majoria queda fora d’aquestes xifres fins que la pròxima dada ho aclareixi."
  gap: Falten les dades d’uns quants dies. Les seves xifres són aquí estimacions.
  unreported: "No es van notificar {things} un dia en què sol haver-n’hi, i per això aquestes xifres probablement es queden curtes."
  incomplete: Els últims dies encara no estan complets, i per això no s’hi inclouen.
  no-population: No es coneix la població d’aquest lloc, i per això no té taxes ni nivell de risc.
  no-rates: No es coneix la població d’aquest lloc, i per això no té taxes.
  missing-days: Falten dades d’algun dels últims 14 dies, i per això algunes xifres es desconeixen.
  unevaluated: "{rule} es va comprovar per última vegada el {date}. Ja no n’arriben xifres: pot haver acabat o empitjorat."
  holiday: "En dies festius hi ha menys visites, proves i notificacions, així que una davallada ara no indica un descens."
  level-held: "El nivell es manté com era abans dels festius."
  population: "La població d’aquestes xifres va passar de {before} a {after}, i per això la tendència segueix la taxa i no el recompte."
  after-holiday: "Els festius van rebaixar la setmana anterior, així que la pujada sembla més gran del que és."
  impossible: "La xifra publicada per al {date} és impossible, així que no es fa servir."

alert:
  risk: "{region}: risc {risk}"
  firing: "{region}: alerta {rule}"
  crossed: "{region}: {label} {side} {threshold}"
  since: "{figure}, {side} {threshold} des del dia {date}"
  on-since: "{figure}; l’alerta està activa des del dia {date}"
  began: Va començar la setmana que va acabar el dia {date}
  began-on: Va començar el dia {date}
  lasted: Va durar del dia {start} al dia {end}
  also: "A més: {news} ({fact})"
  risk-eased: "{region}: el risc ha baixat a {risk}"
  growth-slowed: "{region}: el creixement s’ha frenat"
  ended: "{region}: l’alerta {rule} s’ha acabat"
  no-longer: "{figure}, ja no està {side} {threshold}"
  data-revised: "{figure}. La font ha revisat les dades que la van activar."
  rule-changed: "{figure}. S’ha acabat perquè n’ha canviat la regla, no perquè hagin canviat les xifres."
  reminder: "{headline} (recordatori)"
  came-and-went: L’alerta va estar activa del dia {start} al dia {end}.
  removed: "{region}: l’alerta {rule} ja no es vigila"
  removed-why: La seva regla s’ha eliminat o ja no cobreix aquest lloc. No vol dir que hagi passat el perill.
  degree-up: "{region}: pugen {the} {things} per dia"
  degree-down: "{region}: baixen {the} {things} per dia"
  risk-up: "{region}: el risc puja a {after}"
  risk-down: "{region}: el risc baixa a {after}"
  degree-moved: "Grau Biocom-Cov: abans {before}, ara {after}, en una escala fins a 9"
  risk-moved: "Risc: abans {before}, ara {after}"
  trend-up: "{region}: la tendència ara és: {after}"
  trend-down: "{region}: la tendència ara és: {after}"
  trend-moved: "La tendència ha passat de «{before}» a «{after}»"
  level-up: "{region}: el nivell puja a {after}"
  level-down: "{region}: el nivell baixa a {after}"
  level-moved: "El nivell ha passat de {before} a {after}"

# Cases against their usual number. {seen} and {cases} hold a count with its noun, and {when} a phrase from here.
outbreak:
  things: "{things}"
  cases:
    one: "1 {thing}"
    other: "{count} {things}"
  no-cases: "cap {thing}"
  of: "{cases} de {disease}"
  of-vowel: "{cases} d’{disease}"
  in-place: "{cases} a {region}"
  where-up-to: "{seen}, quan l’habitual seria fins a {count}"
  where-none: "{seen}, quan l’habitual seria que no n’hi hagués cap"
  where-about: "{seen}, quan l’habitual seria aproximadament {count}"
  where-hardly: "{seen}, quan l’habitual seria que gairebé no n’hi hagués"
  as-usual: "{seen}, com és habitual"
  usually-up-to: "{seen}, habitual fins a {count}"
  usually-none: "{seen}, habitual cap"
  usually-about: "{seen}, habitual al voltant de {count}"
  usually-hardly: "{seen}, habitual gairebé cap"
  over-days: "en 7 dies"
  over-weeks: "en {count} setmanes"
  over-months: "en {count} mesos"
  in-days: "en els 7 dies fins al dia {date}"
  in-week: "en la setmana fins al dia {date}"
  in-month: "el mes {date}"
  in-weeks: "en les {count} setmanes fins al dia {date}"
  in-months: "en els {count} mesos fins al mes {date}"
  expected:
    one: "{when}, quan se n’esperava aproximadament 1"
    other: "{when}, quan se n’esperaven aproximadament {count}"
  in-group: "La major part de l’excés és al grup {name}: {figures}"
  in-part: "La major part de l’excés és a {name}: {figures}"
  mostly: "{figures} (sobretot {names})"
  latest: "Darrera dada: {figures}"
  began: "L’alerta va començar amb {figures}"
  grown: "Ha crescut: {headline}"
  grown-brief: "puja a {headline}"
  recent-weeks: "L’historial és curt, així que «habitual» es basa només en les darreres setmanes."
  recent-months: "L’historial és curt, així que «habitual» es basa només en els darrers mesos."
  no-history: "Hi ha massa poques dades anteriors per valorar-ho."
  days-missing: "Falten dades d’alguns dies, així que no es pot valorar."
  back: "{region}: {the} {cases} tornen a xifres habituals"
  ended: "{region}: s’ha acabat l’alerta per {cases}"
  came-and-went: "Hi va haver una alerta, ja acabada: {headline}"
  after-back: "És el que s’ha notificat fins ara, i encara poden arribar més dades."
  after-ended: "Les xifres ja no compleixen la seva regla. Això no vol dir que hagi passat el perill."
  after-data-revised: "La font ha revisat les dades que la van activar."
  after-rule-changed: "S’ha acabat perquè n’ha canviat la regla, no perquè hagin canviat les xifres."
  brief-back: "torna a xifres habituals, {figures}"
  brief-ended: "encara sense normalitat confirmada, {figures}"
  brief-missed: "va començar i acabar, {figures}"
  brief-data-revised: "s’han revisat les dades, {figures}"
  brief-rule-changed: "ha canviat la regla, {figures}"
  above-no-alert: "Supera el rang habitual, però no ha activat cap alerta."
  still-on: "Una pujada anterior va activar l’alerta, que encara no s’ha acabat."
  last-year: "{cases} en els darrers 12 mesos"
  year-before: "{cases} en els 12 mesos anteriors"
  last-case: "La darrera notificació va ser {when}"
  unforeseen: "Cap previsió no pot anticipar un brot."
  more-notable: "També convé mirar: {names}"
  not-judged: "Sense prou dades per valorar: {names}"
  calm-diseases:
    one: "Xifres habituals en 1 malaltia"
    other: "Xifres habituals en {count} malalties"
  in-place-now: "{region}: darreres xifres"
  last-week: "La darrera d’aquestes setmanes en va tenir {count}"
  last-month: "El darrer d’aquests mesos en va tenir {count}"

# The notices of a rule that reports every case.
new-cases:
  new:
    one: "1 {thing} més"
    other: "{count} {things} {new}"
  elsewhere: "{cases} en altres llocs de {region}"
  withdrawn:
    one: "S’ha retirat {cases}"
    other: "S’han retirat {cases}"
  both:
    one: "{cases}, i se’n retira 1"
    other: "{cases}, i se’n retiren {count}"
  taken-back: "Retirat per la font: {dates}"
  maybe-moved: "Potser la font només ha corregit una data."
  on-day: "el dia {date}"
  ago: "{when} (fa {age})"
  days: "del dia {start} al dia {end}"
  weeks: "en les setmanes que acaben del dia {start} al dia {end}"
  months: "del mes {start} al mes {end}"
  brief-new:
    one: "1 més {when}"
    other: "{count} més {when}"
  brief-gone:
    one: "se’n retira 1, que constava {when}"
    other: "se’n retiren {count}, que constaven {when}"
  brief-elsewhere: "a la resta, {news}"

# Lists of many signals, ends or new cases.
roundup:
  line: "{disease}, {region}: {news}"
  signals: "{count} senyals més, de més a menys inusual"
  ended: "S’han acabat {count} alertes més"
  cases: "{count} avisos més d’altes o baixes {of}"
  quiet: "El teu resum: xifres habituals en {count} malalties"
  rest:
    one: "I 1 més"
    other: "I {count} més"
  data-to: "Dades fins al dia {date}"
  places: "{count} llocs"
  open:
    one: "Hi ha 1 senyal de brot actiu"
    other: "Hi ha {count} senyals de brot actius, de més a menys inusual"
  open-yours:
    one: "Hi ha 1 senyal de brot actiu als teus llocs"
    other: "Hi ha {count} senyals de brot actius als teus llocs, de més a menys inusual"
  since: "{news} (alerta des de: {date})"
  no-other: "No hi ha alertes de les altres malalties"

stale:
  stays-on: "L’alerta {rule} continua activa fins que torni a haver-hi dades."
  no-all-clear: No vol dir que hagi passat el perill. T’avisaré quan torni a haver-hi dades.
  last-report: L’última dada és del dia {date}.
  many: Sense dades recents de {count} llocs
  many-on: "Les alertes continuen actives per a {regions}."
  resumed: "{region}: torna a haver-hi dades"
  resumed-fact: Les dades es van reprendre el dia {date}
  many-resumed: Torna a haver-hi dades de {count} llocs

renamed:
  moved: "{old} ara es diu {successor}"
  follows: La teva subscripció segueix el nou nom.
  gone: "{old} ja no figura a les dades"
  likely: "Sembla que ara es diu {successor}."
  no-all-clear: No vol dir que hagi passat el perill. No rebràs més alertes d’aquest lloc.
  subscribe: "Per continuar rebent alertes, envia {command}"
  many-gone: "{count} llocs que segueixes ja no figuren a les dades: {regions}"

why:
  heading: "{region}: estat de les regles d’alerta"
  no-rules: Cap regla d’alerta cobreix aquest lloc.
  "on": "{rule}: activa des del dia {date}"
  "off": "{rule}: inactiva"
  level: "{rule}: {figure} des del dia {date}"
  unevaluated: "{rule}: encara sense avaluar"
  hidden: No avisa mentre {rule} estigui activa.
  firing: Es va activar el dia {date}, amb {figures}.
  resolved: Es va acabar per última vegada el dia {date}, amb {figures}.
  changed: "Va avisar per última vegada el dia {date}: abans {before}, després {after}."
  when: "S’activa quan {condition}{days}:"
  clear: "S’acaba quan {condition}{days}:"
  not-when: "S’acaba quan això deixa de complir-se{days}."
  up: "Avisa d’una pujada{days}:"
  down: "Avisa d’una baixada{days}:"
  days: ", després de {count} dies seguits (en porta {so_far})"
  weeks: ", després de {count} setmanes seguides (en porta {so_far})"
  reports: ", després de {count} dies seguits"
  weekly-reports: ", després de {count} setmanes seguides"
  met: "✓ {figure}, {side} {limit} amb un marge de {distance}"
  met-exactly: "✓ {figure}, {side} {limit}"
  unmet: "✗ {figure}, a {distance} d’estar {side} {limit}"
  unmet-exactly: "✗ {figure}, no està {side} {limit}"
  unknown: "? {figure}, i per això no canvia res"
  too-few: "Necessita {count} {things} en 7 dies, i n’hi ha menys."
  silenced: "Silenciat per l’administració fins al dia {until} ({rules}): {reason}"
  pending: La regla o les dades han canviat des de l’última actualització. Ho decidiran les xifres del pròxim dia.
  with-name: "{value} ({name})"
  ago: "{figure} fa {count} dies:"
  change: "{figure}, canvi en {count} dies:"
  percent_change: "{figure}, canvi percentual en {count} dies:"
  days_in_a_row: "dies seguits amb {figure}:"
  expire: "S’acaba sense avís quan {condition}{days}:"
  every-case: "Avisa un cop de cada {thing} que s’afegeix, sigui quina sigui la data, i també si es retira."
  watching: "{rule}: vigila {the} {things} {new}"
  unusual-weeks: "S’activa amb clarament més {things} del que és habitual, en una setmana o en diverses. La seva sensibilitat, {sensitivity}, és el nombre aproximat de falses alertes en 100 setmanes."
  unusual-months: "S’activa amb clarament més {things} del que és habitual, en un mes o en diversos. La seva sensibilitat, {sensitivity}, és el nombre aproximat de falses alertes en 100 mesos."
  quiet-days:
    one: "S’acaba després d’un dia amb xifres habituals."
    other: "S’acaba després de {count} dies amb xifres habituals."
  quiet-months:
    one: "S’acaba després d’un mes amb xifres habituals."
    other: "S’acaba després de {count} mesos amb xifres habituals."
  lingers: "Un cas d’aquesta malaltia compta com a inusual durant quatre setmanes."
  grows: "Torna a avisar si {the} {things} es multipliquen per {times} des del darrer avís."
  last-ended: "Es va acabar per última vegada el dia {date}."
  last-ended-month: "Es va acabar per última vegada el mes {date}."
  last-new: "El darrer avís va ser per {cases} {when}."
  last-withdrawn: "El darrer avís va ser per retirar {cases} {when}."

mute:
  muted: Aquí no hi haurà alertes fins al dia {until}. Després et diré què ha canviat. Per tornar abans, envia {prefix}unmute
  note: Aquí les alertes estan en pausa fins al dia {until}. Per reprendre-les, envia {prefix}unmute
  unmuted: Tornen les alertes. El que hagi canviat arribarà amb la pròxima actualització diària.
  not-muted: Aquí les alertes no estan en pausa.
  usage: "Quant de temps? Fins a {limit} dies, per exemple: {prefix}mute 3 dies, {prefix}mute 12h o {prefix}mute 2 setmanes"

admin:
  problem: epibell necessita atenció
  rules-broken: El fitxer de regles té un error
  rules-loaded: Les regles editades estan en vigor
  undelivered: Alguns missatges no s’han pogut lliurar
  rules:
    one: Hi ha 1 regla en vigor
    other: Hi ha {count} regles en vigor
  on-in:
    one: Activa en 1 lloc
    other: Activa en {count} llocs
  backtest: "{dataset}: el que haurien enviat les regles, del dia {start} al dia {end}"
  score: "{rule}: avisos {count}, per regió i mes {rate}, revertits en una setmana {reversed}"
  silence-usage: "Indica què cal silenciar, quant de temps (fins a {limit} dies) i per què. Pot ser un lloc, una regla, tots dos, o tot: {prefix}silence {example} 3 dies El laboratori recarrega resultats antics"
  silence-added: Silenciat a tots els xats. Després cadascun sabrà què ha canviat.
  silence-ended: Ja no està silenciat. El que hagi canviat sortirà amb la pròxima actualització diària.
  silence-unknown: No hi ha res silenciat amb aquest número.
  no-silences: No hi ha res silenciat.
  resent: "Missatges tornats a posar a la cua: {count}"
  failing: "epibell té una fallada"
  working: "epibell torna a funcionar"
  held-back: "S’han retingut xifres impossibles"
  score-cases: "{rule}: {things} {new} {count}, baixes {withdrawn}"
  set-aside: "S’han apartat xifres perquè semblen casos endarrerits"

reply:
  risk-hidden: "{region}: és probable que el risc encara sigui {risk}"
  risk: risc {risk}
  headline: "{region}: {news}"
  direction: "{region}: {things} {trend}"
  jump: "{region}: salt sobtat {of}"
  stale: "{region}: sense dades recents"
  stale-age: Les últimes xifres són del dia {date}, fa {age}. No diuen res d’avui.
  stale-then: "Aleshores: {figures}"
  no-reports: No hi ha dades per a {region} fins al dia {date}.
  alert-on: L’alerta {rule} està activa des del dia {date}
  simulated: Totes aquestes xifres són simulades.
  no-data: Encara no han arribat les primeres xifres. Torna-ho a provar d’aquí a uns minuts.
  failed: Alguna cosa ha fallat per part meva. Torna-ho a provar més tard.
  too-long: És massa llarg. Una ordre pot tenir {limit} caràcters.
  too-many: Són més de {limit} ordres en un minut. Espera un moment i tornaré a respondre.
  admins-only: Ho sento, aquesta ordre és per a qui administra el bot.
  unknown-command: No conec l’ordre {command}. Consulta {prefix}help.
  similar-command: No conec l’ordre {command}. Volies dir {prefix}{similar}?

place:
  needed: "Quin lloc? Per exemple: {prefix}{command} {example}"
  unknown: No conec cap lloc anomenat «{text}».
  suggestions: "No conec cap lloc anomenat «{text}». Potser és:"
  absent: No tinc xifres per a {region}.
  doubt: «{text}» és el nom de més d’un lloc. Quin vols dir?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} és aquí {id}, el mateix territori que {other}."
  within: "{region} ({parent})"

subscription:
  added: Rebràs alertes per a {region}.
  already: Ja reps alertes per a {region}.
  changed: "He canviat la teva subscripció. Ara és: {region}."
  removed: No rebràs més alertes per a {region}.
  removed-all: He eliminat les teves subscripcions.
  missing: No tens cap subscripció a {region}.
  within: Aquest lloc forma part de la teva subscripció a {region}, que continua.
  configured: "Qui gestiona el bot va configurar aquí alertes per a {regions}, i ningú més pot treure-les."
  none: "No tens subscripcions. Per exemple: {prefix}subscribe {example}"
  list: "Reps alertes per a:"
  which: Per treure’n una, envia {prefix}unsubscribe amb el seu lloc, o {prefix}unsubscribe tot
  with-parts: "{region} i totes les seves parts"
  only: "{region}: només {which}"
  only-when: "{region}, només quan {condition}"
  both: "{region} quan {condition}, i {which}"
  least-info: totes les altres alertes
  least-warning: avisos i alertes crítiques
  least-critical: alertes crítiques
  limit: Un xat pot seguir {limit} llocs com a màxim. Treu-ne un abans.
  condition-limit: Un xat pot tenir {limit} condicions pròpies com a màxim. Treu-ne una abans.
  bad-condition: "No entenc aquesta condició. Compara epg, a14, rho7, cases_7d o weekly_rate amb un nombre, o level o trend amb una paraula com high o rising. Per exemple: {prefix}subscribe {example} epg > 200"
  never-true: "«{condition}» no es pot complir mai, i per això no he creat la subscripció."
  no-figure: Aquestes dades no donen {label} per a aquest lloc, i per això no he creat la subscripció.
  admins-only: Només qui administra aquest grup en pot canviar les subscripcions i els ajustos.
  invite-to-subscribe: No puc publicar aquí, i per això no he creat la subscripció. Convida’m a aquest canal, o escriu-me per missatge directe, i torna-ho a provar.
  invite-for-charts: Convida’m a aquest canal, o escriu-me per missatge directe, per veure també el gràfic.
  doubtful-number: "«{number}» es pot llegir de dues maneres. Escriu mil com a 1000, i un decimal amb una o dues xifres, com ara 1,5."
  no-such-rule: "Cap regla d'aquestes dades dona {which}, així que no n'arribarà cap. Torna't a subscriure sense aquesta paraula per rebre totes les alertes."
  diseases: "{region} ({count} malalties)"
  every-case: "Rebràs un avís de cada cas nou: {names}."
  everywhere: "tots els llocs"
  which-disease: "Indica quina malaltia vols seguir a tot arreu. Per exemple: {prefix}subscribe tots {dataset}"

settings:
  own-name: Català
  heading: Ajustos d’aquest xat
  saved: Ajustos desats
  "on": sí
  "off": "no"
  language: "Llengua: {value}"
  digest-off: "Missatges: només alertes"
  digest-daily: "Missatges: alertes i un resum diari"
  digest-weekly: "Missatges: alertes i un resum setmanal"
  charts: "Gràfics: {value}"
  quiet: "Hores de silenci: {value}"
  hours: "de {start} a {end} ({zone}), tret de les alertes crítiques"
  quiet-hint: "Per a altres hores: {prefix}settings silenci 23-8"
  usage: "Puc canviar: {prefix}settings llengua ({languages}), resum o butlletí (no, diari, setmanal), gràfics (sí, no) i silenci (no, o unes hores com 22-7, amb una zona horària com Europe/Madrid si vols)."
  forgotten: He esborrat les subscripcions, els ajustos i els missatges d’aquest xat. No rebràs més alertes.
  still-configured: Qui gestiona el bot té alertes per a aquest xat a la seva configuració, i aquestes continuen.
  report-off: "Butlletí: no"
  report-daily: "Butlletí: un PDF cada dia"
  report-weekly: "Butlletí: un PDF cada setmana"
  forget-usage: "No he esborrat res. {prefix}forget tot sol esborra tot el que guardo d'aquest xat. Per deixar les alertes d'un lloc, fes servir {prefix}unsubscribe."

list:
  all-baseline: "Tots els llocs són al nivell basal"
  digest: "El teu resum: {dataset}"
  adjusted: ajustat
  span: "{start} – {end}"
  more:
    one: … i 1 més
    other: … i {count} més
  others:
    one: 1 més
    other: "{count} més"
  stale: "Sense dades recents, i per això no es pot descartar res: {regions}"
  alerts-on:
    one: Hi ha alertes actives en 1 lloc
    other: Hi ha alertes actives en {count} llocs
  alerts-on-yours:
    one: Hi ha alertes actives en 1 dels teus llocs
    other: Hi ha alertes actives en {count} dels teus llocs
  alerts-none: No hi ha cap alerta activa
  alerts-none-yours: No hi ha cap alerta activa als teus llocs
  alerts-unknown: No hi ha dades recents
  alerts-unknown-yours: No hi ha dades recents dels teus llocs
  nothing: No en tinc xifres recents.
  no-parts: "{region}: no tinc xifres de les seves parts."
  top: "Valor més alt ({label}): {region}"
  top-in: "{whole}, valor més alt ({label}): {region}"
  left-out:
    one: 1 lloc no té una xifra recent o comparable.
    other: "{count} llocs no tenen una xifra recent o comparable."
  compared: "Valor més alt ({label}): {region}"
  comparison: Comparació
  compare-usage: "Indica de 2 a {limit} llocs. Per exemple: {prefix}compare {example}, {other}"
  other-units: Aquests llocs fan servir unitats diferents, i per això no es poden comparar.
  holiday: "festius"
  no-cases: "Cap lloc no té {things} a les darreres xifres"
  still-on: "alerta encara activa"

status:
  data: Dades
  last-run: "Última actualització diària: {moment}"
  never-run: Encara no s’ha fet cap actualització diària.
  dataset:
    one: "{dataset}: fins al dia {date}, fa 1 dia. Regions: {regions}, sense dades recents: {silent}. Alertes actives: {alerts_on}"
    other: "{dataset}: fins al dia {date}, fa {count} dies. Regions: {regions}, sense dades recents: {silent}. Alertes actives: {alerts_on}"
  no-data: "{dataset}: sense dades"
  problems: Problemes
  delivery: Enviaments
  chats: "Xats: {count}, inaccessibles: {unreachable}"
  queue: "Missatges pendents: {count}, fallits: {failed}"
  silences: Silenciat
  everything: tot
  silence: "{number}. {what}, fins al dia {until}, per {author}: {reason}"

button:
  risk: Diagrama de risc
  season: Davant d’altres anys
  risk-of: "Risc: {region}"
  cases: "{Things} i predicció"
  why: Per què?
  unmute: Reprèn
  subscribe: Rep alertes
  subscribe-to: Rep alertes per a {region}
  subscribe-parts: Rep també les de les seves parts
  unsubscribe: "Treu: {region}"
  subscriptions: Les meves subscripcions
  start: Tria un lloc
  help: Ajuda
  settings: Ajustos
  alerts: Alertes actives
  alerts-all: Totes les alertes
  top: Xifres més altes
  compare: Compara’ls
  digest-off: Només alertes
  digest-daily: Resum diari
  digest-weekly: Resum setmanal
  charts-on: Amb gràfics
  charts-off: Sense gràfics
  quiet-on: Silenci de 22 a 7
  quiet-off: Sense hores de silenci
  rules: Regles
  backtest: Prova retrospectiva
  status: Estat
  resend: Torna’ls a enviar
  end-silence: Acaba el número {number}
  forecast: "Previsió"
  map: "Mapa"
  report: "Informe complet"
  report-of: "Informe: {region}"
  hospital: "Hospitals"
  vaccines: "Vacunació"
  booths: "Planifica una campanya"
  other-place: "Un altre lloc"
  aligned: "Alinea les onades"
  by-date: "Per data"
  report-off: "Sense butlletí"
  report-daily: "Butlletí diari"
  report-weekly: "Butlletí setmanal"
  subscribe-diseases: "Rebre alertes de totes aquestes malalties"
  usual: "Observat i habitual"
  counts: "{Things} recents"

help:
  heading: epibell t’avisa quan una epidèmia canvia de rumb
  welcome: Segueix un lloc i t’escriuré quan la situació empitjori o millori.
  pick: Tria’n un a sota, o escriu-ne el nom, com a {prefix}risk {example}
  risk: "{prefix}risk {example}: quin és el risc i cap a on va"
  country: "{prefix}country {example}: casos recents i una predicció, de qualsevol lloc"
  why: "{prefix}why {example}: per què una alerta està activa o no, i quant li falta per canviar"
  alerts: "{prefix}alerts: les alertes actives ara"
  top: "{prefix}top: els llocs amb les xifres més altes"
  your-alerts: Les teves alertes
  subscribe: "{prefix}subscribe {example}: rep una alerta quan alguna cosa canviï"
  subscribe-options: "Després del lloc pots afegir parts (tot el que conté), malalties (totes les que hi segueixo), avís o crítica (només les alertes més greus), o una condició teva, com epg > 200"
  unsubscribe: "{prefix}unsubscribe {example}: deixa de rebre-les"
  subscriptions: "{prefix}subscriptions: els llocs que segueixes"
  mute: "{prefix}mute 3 dies: sense alertes durant un temps"
  unmute: "{prefix}unmute: alertes un altre cop"
  forget: "{prefix}forget: esborra tot el que guardo d’aquest xat"
  datasets: "Afegeix una paraula per triar les dades: {names}"
  figures: Què volen dir les xifres
  a14: "A14: casos dels últims 14 dies per cada 100.000 habitants."
  rho7: "ρ7: a quin ritme canvien els casos. Per sobre d’1 creixen; amb 2 es dupliquen en cinc dies."
  epg: "EPG: A14 per ρ7, una mesura dels casos que vindran. Fixa el nivell de risc."
  degree: "Grau Biocom-Cov: els casos diaris de l’última setmana, en una escala de 0 a 9."
  seasons: "Malalties com la grip tenen un nivell, de basal a molt alt, que compara l’última setmana amb les temporades anteriors del lloc. La setmana més recent sol ser incompleta, així que només es dona una tendència quan ni els retards, ni els festius ni l’atzar l’expliquen."
  for-admins: Per a l’administració
  status: "{prefix}status: les dades, l’última actualització i la cua"
  rules: "{prefix}rules: les regles en vigor"
  backtest: "{prefix}backtest {example}: el que haurien enviat"
  silence: "{prefix}silence {example} 3 dies i un motiu: reté les alertes per a tothom"
  credit: El mètode és el de BIOCOM-SC, Universitat Politècnica de Catalunya. Aquest bot és independent d’aquest grup.
  forecast: "{prefix}forecast {example}: les pròximes dues setmanes, i com van anar les últimes previsions"
  compare: "{prefix}compare {example}, {other}: diversos llocs alhora. Afegeix alineades perquè les onades comencin juntes"
  map: "{prefix}map: un mapa. Hi pots afegir un lloc i una xifra, com a14"
  report: "{prefix}report {example}: gràfics i un resum"
  hospital: "{prefix}hospital {example}: pacients a l’hospital i a l’UCI"
  vaccines: "{prefix}vaccines {example}: la cobertura, i el que ha evitat"
  settings: "{prefix}settings: llengua, resum, butlletí, gràfics i hores de silenci"
  outbreaks: "Malalties com la salmonel·losi o el xarampió es comparen amb el que és habitual al lloc i a l’època de l’any. «L’habitual seria fins a 9» vol dir que l’atzar rarament en porta més. 🟢 és dins d’això, 🟡 mereix atenció, ⚠️ és una alerta i ⚪ no es pot valorar."
  risk-usual: "{prefix}risk {example}: els darrers casos, comparats amb el nombre habitual"
  country-usual: "{prefix}country {example}: casos recents i total de l’any, de qualsevol lloc"
  map-usual: "{prefix}map: un mapa dels darrers casos. Pots afegir-hi un lloc"
  subscribe-options-usual: "Després del lloc pots afegir parts (tot el que conté), malalties (totes les que hi segueixo), avís o crítica (només les alertes més greus), o una condició teva, com cases > 5"

menu:
  risk: El risc en un lloc
  country: Casos i predicció d’un lloc
  why: Per què una alerta està activa o no
  alerts: Les alertes actives ara
  top: Els llocs amb les xifres més altes
  compare: Diversos llocs alhora
  subscribe: Rep alertes d’un lloc
  unsubscribe: Deixa de rebre alertes d’un lloc
  subscriptions: Els llocs que segueixes
  mute: Posa les alertes en pausa
  unmute: Torna a rebre alertes
  forget: Esborra-ho tot d’aquest xat
  help: Què volen dir les ordres i les xifres
  forecast: "Les pròximes dues setmanes en un lloc"
  map: "Un mapa de qualsevol xifra"
  report: "L’informe complet d’un lloc"
  hospital: "Pacients a l’hospital i a l’UCI"
  vaccines: "La vacunació i el que ha evitat"
  settings: "Llengua, resum, butlletí, gràfics i hores de silenci"

typed:
  all: tot tots totes
  parts: parts províncies comarques
  and: i amb
  when: quan si
  for: durant per
  hours: hora hores
  days: dia dies
  weeks: setmana setmanes
  info: informació
  warning: avís avisos
  critical: crítica crítiques crític
  language: llengua idioma
  en: anglès
  es: espanyol castellà
  ca: català
  digest: resum
  daily: diari
  weekly: setmanal
  charts: gràfics gràfic
  quiet: silenci
  "on": sí
  "off": no cap
  end: fi acaba
  resend: reenvia
  report: "informe butlletí"
  aligned: "alineat alineades alinea"
  booths: "punts cabines"
  help: "ajuda hola"
  stop: "atura baixa"
  diseases: "malalties"

forecast:
  holiday: "No hi ha predicció mentre els festius rebaixin les xifres."
  up: "{region}: és probable que pugin {the} {things}"
  down: "{region}: és probable que baixin {the} {things}"
  level: "{region}: {the} {things} podrien pujar o baixar"
  unclear: "{region}: previsió"
  week: "Setmana fins al dia {end}: cap a {amount} (entre {low} i {high}, interval del 95 %)"
  epg: "EPG {epg} ara, cap a {predicted} d’aquí a una setmana"
  epg-chance: "EPG {epg} ara, cap a {predicted} d’aquí a una setmana. Probabilitat de superar 100: {chance} %"
  record: "Últimes previsions: en van encertar {held} de {count}"
  past: "{mark} Fins al dia {end}: previsió {predicted} (entre {low} i {high}), n’hi va haver {observed}"
  record-note: "Recalculades amb les dades, ja revisades, fins a cada dia."
  limits: "Segueix les tendències recents, i no pot preveure un pic ni una mesura nova."
  jump: "Sense previsió fins que la pròxima dada mostri si el salt es manté."
  no-reports: "Sense previsió: no hi ha cap dada completa."
  too-short: "Sense previsió: necessita dues setmanes de xifres entre les últimes sis."
  monthly: "Sense previsió: aquestes xifres són mensuals."
  stale: "Sense previsió: les últimes xifres són massa antigues."
  too-few-cases: "Sense predicció: necessita 4 dies amb més de 100 {things} en total, un dels quals amb més de 200."
  weekly: "Sense predicció: necessita recomptes diaris."

map:
  unknown: "Sense xifra recent o comparable"
  no-boundaries: "No tinc els contorns d’aquests llocs, així que aquí en tens la classificació."
  unreadable: "No he pogut llegir els contorns, així que aquí tens la classificació."
  missing: "No són al mapa: {regions}"

compare:
  aligned: "Les onades, des d’un inici comú"
  first: "{region}: va començar el dia {date}"
  later:
    one: "{region}: va començar el dia {date}, 1 dia després"
    other: "{region}: va començar el dia {date}, {count} dies després"
  no-wave: "{region}: cap onada no ha travessat aquest nivell"
  no-waves: "Menys de dos d’aquests llocs tenen una onada per alinear, així que es mostren per data."
  axis: "Dies des que va superar {level}"
  onset: "Aquí una onada comença quan la seva corba supera {level}."

panel:
  totals: "Totals acumulats"
  cases: "{Things}"
  deaths: "Morts (dreta)"
  undiagnosed: "Total de casos estimat"
  estimated: "Estimat"
  reported: "Notificat"
  degree: "Taxa diària i grau"
  daily-rate: "Taxa diària per 100.000"
  cfr: "Morts per 100 {things}"
  risk: "Diagrama de risc"
  risk-last-1: "Risc: últims 15 dies"
  risk-last-7: "Risc: últimes 8 setmanes"
  risk-axes: "A14 horitzontal, ρ7 vertical"
  a: "a de Gompertz, ajustada cada dia"
  k: "K de Gompertz, ajustada cada dia"
  interval: "Interval del 99%"
  left-out: "Hi falten alguns gràfics, que necessiten {needs}."
  needs-counts: "una font amb recomptes"
  needs-deaths: "prou casos i morts"
  needs-weeks: "dues setmanes de dades"
  needs-population: "una taxa dels últims 14 dies"
  season: "Temporada a temporada"
  this-season: "Aquesta temporada"
  recent: "Les últimes setmanes"
  ahead: "Previsió"
  history: "Al llarg dels anys"
  levels: "Llocs a cada nivell, per setmana"
  provisional: "Provisional"
  holiday: "Davallada per festius"

report:
  stale: "{region}: sense dades recents des del dia {date}"
  estimated: "A jutjar per les morts, unes {number} persones s’havien infectat fins al dia {date}."
  detected: "Darrerament se’n va diagnosticar el {percent}%, cosa que situa l’A14 estimada a prop de {a14}."
  lethality: "Les estimacions suposen que moren {percent} de cada 100 infectats. L’1% habitual és de la COVID-19 el 2020, sense vacunes."
  all-detected: "Els casos notificats han arribat a aquesta estimació, així que la seva proporció de morts és probablement massa alta."
  withheld: "Sense previsió: mostraria un descens que poden explicar els festius o els retards."
  trend-early: "encara és aviat"
  trend-unclear: "poc clara"
  trend-few: "xifra molt baixa"
  trend-unknown: "desconeguda"
  above: "{level} per sobre de {limit}"
  limits: "Aquesta temporada, el nivell d’una setmana és {limits}."
  official-limits: "Segons els llindars oficials, el nivell d’una setmana és {limits}."

hospital:
  hospital: "A l’hospital"
  icu: "A cures intensives"
  headline-hospital:
    one: "{region}: 1 pacient a l’hospital"
    other: "{region}: {count} pacients a l’hospital"
  headline-icu:
    one: "{region}: 1 pacient a l’UCI"
    other: "{region}: {count} pacients a l’UCI"
  rising: "en augment"
  steady: "sense canvis"
  falling: "en descens"
  line: "{ward} el dia {date}: {facts}"
  old-line: "{ward} el dia {date}, cosa que no diu res d’avui: {facts}"
  of-beds: "{percent}% de {count} llits"
  of-peak: "{percent}% del màxim fins ara"
  change: "{percent}% en una setmana"
  gauge: "La taxa d’UCI és el {percent}% de l’A14. Aquesta proporció és alta on es diagnostiquen pocs casos."
  none: "No tinc xifres d’hospitals. Cal una font de pacients a l’hospital o a l’UCI."
  absent: "No tinc xifres d’hospitals per a {region}. Sí per a aquests llocs:"

vaccines:
  heading: "{region}: vacunació"
  headline: "{region}: {percent} amb una primera dosi"
  coverage: "Persones vacunades (%)"
  by-age: "Per edat: primera dosi · pauta completa"
  direct: "Protecció directa el dia {date}"
  protection: "{outcome}: se n’evita el {percent}; prop de {number} menys fins ara"
  cases: "Casos"
  hospital: "Ingressos"
  icu: "Ingressos a l’UCI"
  deaths: "Morts"
  prevented: "Part evitada directament (%)"
  weekly: "{outcome} per setmana"
  without: "Sense vacunes"
  seen: "Notificat"
  assumed: "Suposa que una dosi n’evita el {first}% i la pauta completa el {full}%, al cap de {count} dies. No compta els contagis evitats."
  no-protection: "La protecció directa necessita una font amb vacunacions i desenllaços per edat."
  none: "No tinc xifres de vacunació. Cal una font de persones vacunades."
  absent: "No tinc xifres de vacunació per a {region}. Sí per a aquests llocs:"
  booths:
    one: "La campanya necessita 1 punt de vacunació"
    other: "La campanya necessita {count} punts de vacunació"
  campaign: "Una dosi per a {people} persones en {days} dies ocupa {exact} punts, a {minutes} minuts per persona i {hours} hores al dia."
  usage: "Indica les persones i els dies i, si vols, els minuts per persona i les hores d’obertura al dia (fins a 24), tot més gran que 0: {prefix}vaccines punts 30000 60 10 8"

highlight:
  high: "El risc és alt o molt alt a {count} de {total}."
  highest: "Valor més alt ({label}): {regions}."
  trends: "De {total} amb tendència, {the} {things} pugen a {rising} i baixen a {falling}."
  fastest: "Creixement més ràpid, segons ρ7: {regions}."
  onset: "Possible inici de creixement exponencial, amb ρ7 superior a 1,5 i A14 inferior a 200: {regions}."
  jumps: "Un salt sobtat, que pot ser un endarreriment o un brot: {regions}."
  stale: "Sense dades recents, així que no es pot descartar el risc: {regions}."
  unreported: "Encara sense dades completes: {regions}."
  icu: "L’ocupació de les UCI puja a {rising} dels {total} llocs amb variació setmanal, i és al màxim d’aquestes dades a {records}."
  vaccinated: "Proporció més alta amb primera dosi: {regions}."
  levels: "De {total} amb nivell, és {counts}."
  on-level: "{level} a {number}"
  ways: "Tendència: {counts}."
  rising: "puja a {number}"
  steady: "no canvia a {number}"
  falling: "baixa a {number}"
  early: "encara és aviat per saber-la a {number}"
  unclear: "no és clara a {number}"
  top: "Més alts respecte a les pròpies temporades: {regions}."
  records: "Per sobre de qualsevol temporada anterior a {count}: {regions}."
  went-up: "El nivell ha pujat des de la setmana anterior a {count}: {regions}."
  past-peak: "El pic ha passat a {count}: {regions}."
  provisional: "Les últimes xifres són provisionals, i encara es poden revisar."
  holiday: "Els festius han rebaixat l’última setmana, així que una davallada no indica un descens: {regions}."
  few-seasons: "L’historial és curt, així que el nivell es basa només en una o dues temporades anteriors: {regions}."
  no-seasons: "Sense nivell, perquè no hi ha cap temporada anterior per comparar: {regions}."
  ahead: "La setmana que segueix les últimes xifres: {counts}."
  ahead-up: "pujada probable a {number}"
  ahead-down: "baixada probable a {number}"
  ahead-level: "podria pujar o baixar a {number}"
  ahead-withheld: "encara és aviat per saber-ho a {number}"

outbreak-bulletin:
  title: "Butlletí de brots"
  signals: "Senyals"
  diseases: "Malalties"
  pages: "En detall"
  some-unusual:
    one: "{count} senyal és inusual ara"
    other: "{count} senyals són inusuals ara"
  none-unusual: "Cap senyal no és inusual ara"
  and-fading:
    one: "{text}, i {count} remet"
    other: "{text}, i {count} remeten"
  none: "No hi ha senyals de brot"
  none-where-judged: "No hi ha senyals als llocs que s’han pogut avaluar"
  nothing-judged: "No s’ha pogut avaluar cap lloc, així que no es pot descartar un brot"
  left-out: "Llocs sense avaluar: {part} de {total}. No s’hi pot descartar un brot."
  left-out-of-several: "Llocs sense avaluar, comptats un cop per malaltia: {part} de {total}. No s’hi pot descartar un brot."
  unread: "No s’hi inclou, perquè no se n’han pogut llegir les dades: {names}."
  not-there: "Sense xifres dels llocs que cobreix aquest butlletí: {names}."
  by-shipped-rule: "Cap regla vigent no busca brots ({names}), així que no s’han enviat alertes d’aquests senyals. Aquest butlletí fa servir la regla de brots d’epibell."
  unusual: "Inusuals ara"
  fading: "En remissió"
  unusual-note: "Els més inusuals van primer. El límit superior és el màxim que explicaria l’atzar. Un senyal és un motiu per investigar, i no la prova d’un brot."
  fading-note: "Han estat inusuals fa poc, i les últimes xifres ja no ho són. Les notificacions tardanes ho poden canviar."
  gaps: "El que no s’ha pogut avaluar"
  every-disease: "Totes les malalties"
  gap-stale-signal: "Hi havia un senyal actiu quan van deixar d’arribar dades: {regions}."
  gap-stale: "Sense dades recents: {regions}."
  gap-unjudged: "Historial insuficient, o sense recompte complet: {regions}."
  gap-unwatched: "Cap regla de brots no cobreix: {regions}."
  gap-behind: "Avaluats només fins a un període anterior, perquè l’últim falta o sembla incomplet: {regions}."
  gap-more: "Passa el mateix en alguns llocs amb: {names}."
  is-unusual: "inusual ara"
  is-fading: "en remissió"
  is-usual: "sense senyal"
  is-unjudged: "sense avaluar"
  is-unwatched: "sense regla"
  is-stale: "sense dades recents"
  disease: "Malaltia"
  disease-and-place: "Malaltia i lloc"
  cases: "{Things}"
  usual: "Habitual"
  bound: "Límit superior"
  above: "Sobre el límit"
  period: "Període"
  since: "Des de"
  cases-since: "Total des d’aleshores"
  carrier: "Excés sobretot a"
  verdict: "Resultat"
  judged: "Llocs avaluats"
  share: "{part} de {total}"
  weeks:
    one: "setmana fins {date}"
    other: "{count} setmanes fins {date}"
  months:
    one: "{date}"
    other: "{count} mesos fins {date}"
  seen:
    one: "{count} {thing} ({period})"
    other: "{count} {things} ({period})"
  against-bound: "{seen}, quan l’habitual seria fins a {bound}."
  against-none: "{seen}, quan l’habitual seria zero."
  against-absence: "{seen}, d’una malaltia que hauria de ser absent."
  carried:
    one: "L’excés es concentra a {name}, amb {count} {thing}."
    other: "L’excés es concentra a {name}, amb {count} {things}."
  group: "la categoria {name}"
  quiet: "Llocs omesos, sense {things} ni senyal en l’últim període: {count}."
  slow-rise: "És una pujada lenta: en destaca el total, però no l’última xifra tota sola."
  too-little: "Supera el límit, però no n’hi ha prou per a un senyal."
  basis-years: "L’habitual es calcula amb aquesta època en anys anteriors."
  basis-recent: "No hi ha cap any anterior per comparar, així que l’habitual es calcula amb les xifres prèvies, sense tenir en compte l’estació."
  basis-absence: "Aquesta malaltia hauria de ser absent, així que un sol cas és un senyal."
  by-week: "{Things} per setmana"
  by-month: "{Things} per mes"
  by-day: "{Things} per dia"
  diseases-note: "Les xifres sumen l’últim període de cada lloc que encara notifica. Un total habitual pot amagar un senyal en un lloc."
  map-note: "Cada lloc té el color del seu senyal més fort, de qualsevol malaltia. Només és gris si no se n’ha pogut avaluar cap."
  pages-note: "Hi ha gràfics dels senyals inusuals ara i dels llocs demanats, i de la resta si són pocs."
  more-pages: "Omesos pel límit de pàgines: {count}."
  method-farrington: "L’habitual es calcula amb el mètode de Farrington flexible, amb els ajustos de Noufaily. Compara una setmana amb les set que envolten la mateixa data en fins a cinc anys anteriors, i té en compte l’estació i la tendència. Els brots passats hi pesen poc. S’exclouen les últimes 26 setmanes, per no comparar un brot amb el seu propi inici."
  method-bound: "El límit superior és la xifra que no superen 99 de cada 100 setmanes normals. Entre moltes malalties i llocs, cada setmana algun el supera per atzar."
  method-signal: "Un senyal comença quan l’atzar explica malament la xifra, segons la sensibilitat de la regla de brots. Per això una xifra just sobre el límit, o de només un o dos casos, pot no ser un senyal. Els senyals s’ordenen per com són d’improbables, i no per la gravetat de la malaltia. Un senyal remet des que les xifres deixen de ser inusuals fins que la regla el tanca."
  method-slow: "Una pujada lenta pot no superar el límit cap setmana. Per això també s’avaluen els totals de les últimes setmanes, i aleshores el període indica quantes."
  method-short: "Amb un historial curt, d’un any o menys, una setmana es compara amb les anteriors. El límit és aleshores més ampli, i una pujada estacional pot semblar un brot. Sense res per comparar, el lloc no s’avalua."
  method-absent: "Les malalties que haurien de ser absents, com el xarampió, la poliomielitis o el còlera, no necessiten historial: un sol cas és un senyal. On els anys anteriors mostren que són freqüents, s’avaluen com les altres."
  method-parts: "Cada brot hi figura un sol cop: s’omet una àrea més gran si els senyals de les seves parts n’expliquen l’excés. S’anomena un grup, com una franja d’edat, o una part del lloc si té la major part de l’excés, i clarament més que la proporció habitual. La seva xifra va entre parèntesis."
  method-daily: "En les dades diàries, una setmana són els últims 7 dies, acabin el dia que acabin."
  method-monthly: "En les dades mensuals, cada setmana del text anterior és un mes. Un mes es compara amb els tres que l’envolten en anys anteriors, i se n’exclouen els últims sis."
  method-limits: "Només es veuen els casos notificats. Les últimes xifres solen créixer amb les notificacions tardanes, i un canvi en les proves o en la notificació pot semblar un brot."
  credit: "El mètode és de Farrington i altres (1996), i de Noufaily i altres (2013). El tractament de les pujades lentes, els historials curts i les malalties absents és propi d’epibell."

bulletin:
  title: "Butlletí: {dataset}"
  highlights: "El més destacat"
  maps: "Mapes"
  tables: "Taules"
  hospitals: "Hospitals"
  vaccination: "Vacunació"
  long-term: "Prediccions a llarg termini"
  times: "Indicadors de temps"
  pages: "Regió per regió"
  methods: "Mètodes"
  credits: "Crèdits"
  countries: "Països"
  places: "Llocs"
  other-places: "Llocs sense xifres de casos"
  place: "Lloc"
  date: "Data"
  with-a-dose: "Persones amb una dosi"
  with-all: "Persones amb pauta completa"
  last-report: "Sense dades des del dia {date}"
  jump: "Salt sense confirmar"
  sources: "Dades: {names}."
  more-rows: "Una taula té {limit} files com a màxim. En queden fora: {count}."
  more-pages: "De {total} regions, {count} tenen pàgina: les més altes de cada taula."
  tables-note: "Els colors càlids tenen límits fixos. El blau només ordena els llocs de cada taula, per cinquens. Les files grises no reflecteixen el dia d’avui."
  hospitals-note: "Pacients enllitats, no ingressos. El màxim és el d’aquestes dades, que poden començar després d’una onada anterior. Les corbes són les dels sis primers de cada taula."
  times-note: "Quant va trigar l’epidèmia a passar d’1 a 10 {things} per 100.000 habitants, i de 10 a 100. Menys dies indiquen un inici més ràpid."
  needs-boundaries: "S’omet: els mapes necessiten un fitxer GeoJSON amb els contorns d’almenys dos d’aquests llocs, i xifres recents."
  needs-hospitals: "S’omet: necessita una font de pacients a l’hospital o a l’UCI, com el fitxer de l’ECDC o una taula amb les columnes hospital i icu."
  needs-vaccination: "S’omet: necessita una font de persones vacunades fins a aquesta data, com el fitxer d’Our World in Data."
  needs-counts: "S’omet: necessita una font amb recomptes, i no només taxes."
  needs-beginning: "S’omet: necessita una font amb recomptes des de l’inici de l’epidèmia."
  provinces-of: "{region}: províncies"
  counties-of: "{region}: comtats"
  regions-of: "{region}: regions"
  outlook: "Previsió"
  no-level: "Sense nivell"
  no-trend: "Encara sense tendència clara, o sense xifra recent"
  of-record: "Part del rècord"
  week-to: "Setmana fins a"
  peaked: "pic: {date}"
  under-way: "en curs"
  new-wave: "nova onada"
  sign-moved: "↑ ↓ El nivell és més alt o més baix que la setmana anterior."
  sign-provisional: "* Xifra provisional."
  sign-holiday: "† Rebaixada pels festius."
  sign-short: "‡ El nivell es basa només en una o dues temporades anteriors."
  mixed-units: "Un lloc amb una altra unitat la porta després del nom."
  mixed-sources: "Cada lloc compta a la seva manera, així que es comparen pel nivell i no per les xifres."
  outlook-note: "La previsió segueix les tendències recents, i no anticipa un pic. Parteix de les xifres publicades, així que es pot quedar curta on són provisionals o les rebaixen els festius."
  direction: "Direcció"
  forecast-to: "Previsió, setmana fins a {date}"
  forecast-in: "Previsió, setmana {count}"
  way-up: "pujada probable"
  way-down: "baixada probable"
  way-level: "incerta"
  withheld: "Sense previsió, perquè mostraria un descens que poden explicar els festius o els retards: {regions}."

long-term:
  intro: "Una corba de Gompertz per a l’onada actual de cada lloc, suposant que el creixement es continua frenant com fins ara. Els totals inclouen les onades anteriors. L’interval indica com s’ajusta la corba, no la certesa del futur: les onades reals n’acaben fora prop de la meitat de les vegades."
  final: "Total final {of}"
  interval: "Interval del 99%"
  peak: "Pic"
  ninety: "Arriba al 90%"
  final-deaths: "Morts finals"
  peak-deaths: "Pic de morts"
  ninety-deaths: "90% de morts"
  curve: "Corba ajustada"
  growing: "Encara creixen massa per estimar un total final: {regions}."
  tail: "A la cua d’una onada, on la corba no vol dir res: {regions}."
  too-little-data: "Massa poques dades en aquesta onada: {regions}."
  no-counts: "Sense recomptes per ajustar: {regions}."
  doubtful: "Sense dades recents, o amb un salt sense confirmar: {regions}."

method:
  rates: "Les taxes són per 100.000 habitants si no s’indica una altra unitat. Una xifra a la qual falten dies queda en blanc, i mai no es pren per zero."
  epg: "EPG: A14 per ρ7, una mesura dels casos que vindran. El diagrama de risc uneix l’A14 i la ρ7 de cada dia, i el punt gros és l’últim."
  cfr: "Letalitat: morts dels últims 14 dies entre els casos dels 14 dies que van acabar 21 dies abans. Letalitat global: totes les morts entre tots els casos."
  risk: "El risc és baix, moderat, moderat-alt o alt fins a un EPG de {limits}, i molt alt per sobre."
  degree: "El grau Biocom-Cov gradua la taxa diària mitjana de l’última setmana: 0 sense casos, d’1 a 8 fins a {limits}, i 9 per sobre."
  undiagnosed: "Els casos estimats són les morts de 18,5 dies després entre la proporció d’infectats que mor. La taxa de detecció són els casos notificats entre els estimats, i l’EPG estimat és l’EPG entre aquesta taxa. Els nivells de risc no s’hi apliquen."
  forecast: "Les previsions {of} segueixen les tendències recents, i no anticipen un pic ni una nova mesura. L’ombrejat és un interval del 99% als totals i del 95% als recomptes nous. Les morts es prediuen amb l’ajust de Gompertz."
  gompertz: "A la corba de Gompertz, K és el total final i a és la rapidesa amb què es frena el creixement. Les pàgines de regions mostren tots dos ajustats als 15 dies anteriors a cada dia. K té buits on el creixement no es frenava."
  repairs: "Les correccions i els endarreriments dels recomptes publicats es reparen, i s’ometen els dies encara incomplets. La pàgina de cada regió indica on s’ha fet."
  papers: "Vegeu Català et al., PLoS Comput Biol 16(12):e1008431, i PLoS ONE 16(1):e0243701."
  levels: "El nivell compara l’última setmana d’un lloc amb fins a deu de les seves temporades anteriors, pel mètode de les epidèmies mòbils. El nivell basal queda sota el llindar epidèmic. Els nivells mitjà, alt i molt alt comencen a prop de les xifres que no superen el 40%, el 90% i el 97,5% de les setmanes més altes d’una temporada. El molt alt sempre supera totes les setmanes anteriors, la més alta de les quals és el rècord. Amb menys de tres temporades anteriors el nivell és aproximat, i sense cap no hi ha nivell."
  official: "On hi ha llindars oficials entre els nivells, es fan servir aquests. La pàgina de la regió ho indica."
  nowcast: "Les últimes setmanes són provisionals, perquè hi ha notificacions endarrerides. La xifra en completar-se les dades té en compte quant se solen revisar les últimes xifres d’aquesta font. El nivell i la tendència la fan servir. Es mostra on difereix de la publicada en un 3% o més."
  no-nowcast: "Res no indica que aquesta font revisi les xifres, així que no es corregeixen per notificacions endarrerides."
  trend: "La tendència compara l’última setmana amb l’anterior. Només es dona si ni els retards, ni els festius ni l’atzar expliquen el canvi. Si no, encara és aviat per saber-la o no és clara."
  holidays: "En dies festius hi ha menys visites i proves. Aquestes setmanes es mostren tal com es van publicar, amb una marca. La davallada no es pren per un descens, i el nivell es calcula com si no hi hagués estat."
  peak: "Un pic ha passat quan la setmana queda clarament més d’un cinquè per sota. No s’afirma al voltant del canvi d’any, i encara pot arribar una altra onada."
  outlook: "La previsió dona per probable una pujada o una baixada si té almenys tres possibilitats de quatre. No es mostra si el descens es pot explicar pels festius o els retards."
  season-credit: "El mètode de les epidèmies mòbils és de Vega i altres (2013 i 2015). La tendència parteix de la ρ7 de BIOCOM-SC, Universitat Politècnica de Catalunya. Aquest bot és independent de tots dos."

chart:
  simulated: SIMULAT
  daily-cases: "{Things} {new} al dia"
  weekly-cases: "{Things} {new} per setmana"
  with-unit: "{text}, {unit}"
  this-year: Enguany
  years-earlier:
    one: Fa un any
    other: Fa {count} anys
  mean: Mitjana de 7 dies
  adjusted: Xifra ajustada
  unconfirmed: Sense confirmar o ajustada
  threshold: alerta {side} {value}
  degree: grau {degree}
  a14: "A14: {things} per 100.000 en 14 dies"
  rho-axis: "ρ7: creixement"
  growing: ↑ creix
  shrinking: ↓ decreix
  risk-legend: Risc, segons EPG = A14 × ρ7
  band-to: fins a {limit}
  band-over: més de {limit}
  epg: "EPG: incidència × creixement"
  rho7: "ρ7: per sobre d’1, {the} {things} creixen"
  daily_rate: "{Things} al dia per 100.000 (mitjana de 7 dies)"
  indicator: "{label} ({unit})"
  timeline: Quan haurien estat actives les alertes
  timeline-some: "Les {count} regions amb més avisos."
  timeline-lanes: Només es mostren les primeres {count} regles.
  timeline-revised: Amb les dades tal com són avui, ja revisades.
  stale: sense dades
  against: "{rule}, un altre fitxer"
  forecast: "Previsió"
  half: "Interval del 50 %"
  most: "Interval del 95 %"
  past: "Previsions anteriors"
  holiday: "festius"
  nowcast: "En completar-se les dades"
  expected: "S’espera: {number}"
  level: "Nivell respecte a temporades anteriors"
  timeline-as-published: "Repeteix cada versió de les dades tal com es va publicar."
  cases-days: "{Things} en els 7 dies fins a cada data"
  cases-week: "{Things} per setmana"
  cases-month: "{Things} per mes"
  seen: "Notificat"
  unusual: "Inusual"
  usual-limit: "Límit de l’habitual"
  usual-mean: "Esperat"
