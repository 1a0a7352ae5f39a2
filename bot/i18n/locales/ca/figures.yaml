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
  figure.percentile: "Aquest mes supera un {percent} % dels mesos de temporades anteriors. Equival a un {share} % del pitjor mes"
  figure.percentile-so-far: "Aquest mes supera un {percent} % dels mesos anteriors. Equival a un {share} % del pitjor mes"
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
  reply.year-higher: "{region}: més que fa un any per aquestes dates. Ara: {now}. El mes {date}: {then}."
  reply.year-lower: "{region}: menys que fa un any per aquestes dates. Ara: {now}. El mes {date}: {then}."
  reply.year-same: "{region}: més o menys igual que fa un any per aquestes dates. Ara: {now}. El mes {date}: {then}."
  figure.lowest: "Aquest mes és dels més baixos d’aquestes dades"
  season.levelled: "Les xifres havien pujat fins al mes {date}, i de moment s’han estabilitzat"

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
  rise_chance: "probabilitat que pugi el nivell en 4 setmanes"
  past_peak_chance: "probabilitat que hagi passat el pic de la temporada"
  monthly_rate: "taxa mensual"
  monthly_growth: "raó respecte al mes anterior"
  expected: "valor esperat"
  upper_bound: "límit superior"
  by_chance: "probabilitat per atzar"
  rt: "Rt"
  rt_low: "límit inferior de l’Rt"
  rt_high: "límit superior de l’Rt"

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

own-unit:
  gene copies per litre: còpies gèniques per litre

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
  percentile: "Aquesta setmana supera un {percent} % de les setmanes de temporades anteriors. Equival a un {share} % de la pitjor setmana"
  percentile-so-far: "Aquesta setmana supera un {percent} % de les setmanes anteriors. Equival a un {share} % de la pitjor setmana"
  record: "Més que qualsevol setmana anterior en aquestes dades"
  named-percent: "{label} {value} %"
  provisional-to: "dades provisionals fins al {date}"
  lowest: "Aquesta setmana és de les més baixes d’aquestes dades"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
rt:
  line: "Rt {rt} (interval del 95 %: entre {low} i {high})"
  growing: "{line}: cada cas contagia més d’una persona"
  declining: "{line}: cada cas contagia menys d’una persona"
  undecided: "{line}: podria ser per sobre o per sota d’1"
  none: "No hi ha Rt per a {dataset}: no se sap el temps entre un cas i el següent en aquesta malaltia."
  undefined: "Amb aquest tipus de dades no es pot calcular l’Rt."
  few: "No es pot donar l’Rt per a {region}: les xifres són massa baixes."
  unknown: "No es pot donar l’Rt per a {region} amb les últimes dades."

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
  ended-high: "L’alerta de l’onada s’ha acabat, però amb aquest nivell el perill no ha passat"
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
  levelled: "Les xifres havien pujat fins al dia {date}, i de moment s’han estabilitzat"

caveat:
  never-reported: Mai no s’ha notificat cap cas en aquest lloc. Potser els seus casos es compten amb els d’un altre, i per tant això no descarta el risc.
  correction: "La font va retirar {things}. La xifra d’aquell dia és aquí una estimació."
  backlog: "Hi ha {things} que es van notificar tard, i aquí es reparteixen entre els dies en què faltaven."
  set-aside: "{The} {count} {things} del dia {date} semblen un endarreriment, i per això la majoria queda fora d’aquestes xifres."
  jump: "El dia {date} es van notificar {count} {things}. Pot ser un endarreriment o un brot. La majoria queda fora d’aquestes xifres fins que la pròxima dada ho aclareixi."
  gap: Falten les dades d’uns quants dies. Les seves xifres són aquí estimacions.
  unreported: "No es van notificar {things} un dia en què sol haver-n’hi, i per això aquestes xifres probablement es queden curtes."
  incomplete: Els últims dies encara no estan complets, i per això no s’hi inclouen.
  no-population: No es coneix la població d’aquest lloc, i per això no té taxes ni nivell de risc.
  no-rates: No es coneix la població d’aquest lloc, i per això no té taxes.
  missing-days: Falten dades d’algun dels últims 14 dies, i per això algunes xifres es desconeixen.
  unevaluated: "L’alerta {rule} es va comprovar per última vegada el {date}. Ja no n’arriben xifres: pot haver acabat o empitjorat."
  holiday: "En dies festius hi ha menys visites, proves i notificacions, així que una davallada ara no indica un descens."
  level-held: "El nivell es manté com era abans dels festius."
  population: "La població d’aquestes xifres va passar de {before} a {after}, i per això la tendència segueix la taxa i no el recompte."
  after-holiday: "Els festius van rebaixar la setmana anterior, així que la pujada sembla més gran del que és."
  impossible: "La xifra publicada per al {date} és impossible, així que no es fa servir."
  after-holiday-unsure: "Els festius van rebaixar la setmana anterior, així que una xifra més alta ara no vol dir necessàriament més malaltia."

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
  afterwards: "Calculades després"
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
