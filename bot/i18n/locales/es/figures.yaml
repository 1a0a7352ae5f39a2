date:
  full: d 'de' MMMM 'de' y
  day: d 'de' MMMM
  short: d MMM
  month: MMM y
  moment: d 'de' MMMM, HH:mm
  full-moment: d 'de' MMMM 'de' y, HH:mm
  short-month: "MMM ’yy"
  year: "y"
  month-name: "MMM"
  whole-month: "MMMM 'de' y"

# `o` is the vowel that words agreeing with them end in.
counted:
  cases: {things: casos, Things: Casos, thing: caso, o: o}
  admissions: {things: ingresos, Things: Ingresos, thing: ingreso, o: o}
  consultations: {things: consultas, Things: Consultas, thing: consulta, o: a}
  visits: {things: visitas a urgencias, Things: Visitas a urgencias, thing: visita a urgencias, o: a}
  self-reported illnesses: {things: episodios autodeclarados, Things: Episodios autodeclarados, thing: episodio autodeclarado, o: o}
  positivity: {things: positividad, Things: Positividad, thing: positividad, o: a}
  wastewater: {things: concentración en aguas residuales, Things: Aguas residuales, thing: concentración en aguas residuales, o: a}
  value: {things: cifras, Things: Cifras, thing: cifra, o: a}
  own: {things: "{words}", Things: "{Words}", thing: "{words}", o: o}

noun:
  plural: "{things}"
  share: "proporción de {things}"
  positivity: positividad
  wastewater: concentración en aguas residuales
  value: cifra
  own: "cifra de {things}"

subject:
  plural: "l{o}s {things}"
  share: "la proporción de {things}"
  positivity: la positividad
  wastewater: la concentración en aguas residuales
  value: la cifra
  own: "la cifra de {things}"

singular:
  label.cases: "{things}"
  reply.direction: "{region}: {noun} {trend}"
  forecast.up: "{region}: es probable que suba {subject}"
  forecast.down: "{region}: es probable que baje {subject}"
  forecast.level: "{region}: {subject} podría subir o bajar"
  highlight.trends: "De {total} con tendencia, {subject} sube en {rising} y baja en {falling}."
  method.forecast: "Las previsiones siguen las tendencias recientes, y no anticipan un pico ni una nueva medida. El sombreado es un intervalo del 95%, o del 99% en los totales."
  chart.daily-cases: "{Things} al día"
  chart.weekly-cases: "{Things} por semana"
  chart.rho7: "ρ7: por encima de 1, {subject} crece"

monthly:
  date.short: "MMM ’yy"
  amount.day: "{amount} en {date}"
  amount.week: "{amount} en {date}"
  amount.latest-week: "{amount} en {date}"
  label.cases: "{things} del mes"
  figure.week:
    one: "1 {thing} en {date}"
    other: "{count} {things} en {date}"
  figure.percentile: "Este mes supera al {percent} % de los meses de temporadas anteriores. Equivale al {share} % del peor de ellos"
  figure.percentile-so-far: "Este mes supera al {percent} % de los meses anteriores. Equivale al {share} % del peor de ellos"
  figure.record: "Más que cualquier mes anterior en estos datos"
  season.over-record: "Un {percent}% más que cualquier mes de temporadas anteriores en estos datos"
  season.past-peak: "El pico ha pasado: fue en {date}"
  season.peak-was: "El mes más alto fue {date}, con {amount}"
  season.under-way: "Hay una ola estacional desde {date}"
  caveat.correction: "La fuente retiró algun{o}s {things}. La cifra de ese mes es aquí una estimación."
  caveat.unreported: "No se notificaron {things} tras meses con much{o}s, así que puede faltar el dato."
  caveat.incomplete: "El último mes aún no parece completo, así que no se incluye."
  caveat.missing-days: "Falta el dato del mes anterior, así que algunas cifras se desconocen."
  caveat.impossible: "La cifra publicada para {date} es imposible, así que no se usa."
  alert.since: "{figure}, {side} {threshold} desde {date}"
  alert.on-since: "{figure}; la alerta está activa desde {date}"
  alert.began: "Empezó en {date}"
  alert.began-on: "Empezó en {date}"
  alert.lasted: "Duró de {start} a {end}"
  alert.came-and-went: "La alerta estuvo activa de {start} a {end}."
  why.on: "{rule}: activa desde {date}"
  why.level: "{rule}: {figure} desde {date}"
  why.firing: "Se activó en {date}, con {figures}."
  why.resolved: "Terminó por última vez en {date}, con {figures}."
  why.changed: "Avisó por última vez en {date}, al pasar de {before} a {after}."
  why.weeks: ", tras {count} meses seguidos (lleva {so_far})"
  why.weekly-reports: ", tras {count} meses seguidos"
  why.too-few: "Necesita {count} {things} en un mes, y hay menos."
  why.pending: "La regla o los datos han cambiado desde la última tarea diaria. Decidirán las cifras del próximo mes."
  why.ago:
    one: "{figure} hace un mes:"
    other: "{figure} hace {count} meses:"
  why.change:
    one: "cambio de {figure} en un mes:"
    other: "cambio de {figure} en {count} meses:"
  why.percent_change:
    one: "cambio porcentual de {figure} en un mes:"
    other: "cambio porcentual de {figure} en {count} meses:"
  reply.alert-on: "La alerta {rule} está activa desde {date}"
  button.cases: "{Things} por mes"
  compare.first: "{region}: empezó en {date}"
  compare.later:
    one: "{region}: empezó en {date}, 1 mes después"
    other: "{region}: empezó en {date}, {count} meses después"
  compare.axis: "Meses desde que superó {level}"
  panel.recent: "Los últimos meses"
  panel.levels: "Lugares en cada nivel, por mes"
  report.limits: "Esta temporada, el nivel de un mes es {limits}."
  report.official-limits: "Según los umbrales oficiales, el nivel de un mes es {limits}."
  highlight.went-up: "El nivel ha subido desde el mes anterior en {count}: {regions}."
  bulletin.week-to: "Mes"
  bulletin.sign-moved: "↑ ↓ El nivel es más alto o más bajo que el mes anterior."
  method.levels: "El nivel compara el último mes de un lugar con hasta diez de sus temporadas anteriores, por el método de las epidemias móviles adaptado a meses. El nivel basal queda bajo el umbral epidémico. Los niveles medio, alto y muy alto empiezan cerca de las cifras que no superan el 40%, el 90% y el 97,5% de los meses más altos de una temporada. El nivel muy alto queda siempre por encima de todos los meses anteriores, de los que el más alto es el récord. Con menos de tres temporadas anteriores el nivel es aproximado, y sin ninguna no hay nivel."
  method.nowcast: "Los últimos meses son provisionales, porque hay notificaciones atrasadas. La cifra al completarse los datos tiene en cuenta cuánto suelen revisarse las últimas cifras de esta fuente. El nivel y la tendencia la usan. Se muestra donde difiere de la publicada en un 3% o más."
  method.trend: "La tendencia compara el último mes con el anterior, teniendo en cuenta su duración. Solo se da si ni los retrasos ni el azar explican el cambio. Si no, aún es pronto para saberla o no está clara."
  method.holidays: "En las cifras mensuales no se tienen en cuenta los festivos."
  method.peak: "Un pico ha pasado cuando el mes queda claramente más de un quinto por debajo. Aún puede llegar otra ola."
  method.outlook: "No hay previsión para cifras mensuales."
  method.repairs: "Una cifra negativa se sustituye por una estimación, y un mes que no parece completo no se incluye. La página de cada región indica dónde se ha hecho."
  method.season-credit: "El método de las epidemias móviles es de Vega y otros (2013 y 2015). Este bot es independiente de sus autores."
  chart.weekly-cases: "{Things} nuev{o}s por mes"
  reply.year-higher: "{region}: más que hace un año por estas fechas. Ahora: {now}. En {date}: {then}."
  reply.year-lower: "{region}: menos que hace un año por estas fechas. Ahora: {now}. En {date}: {then}."
  reply.year-same: "{region}: más o menos igual que hace un año por estas fechas. Ahora: {now}. En {date}: {then}."
  figure.lowest: "Este mes está entre los más bajos de estos datos"
  season.levelled: "Las cifras habían subido hasta {date}, y por ahora se han estabilizado"

monthly-singular:
  label.cases: "{things}"
  chart.weekly-cases: "{Things} por mes"

amount:
  noun: "{noun}"
  one: "{number} {thing}"
  count: "{number} {things}"
  rate: "{number} {things} {unit}"
  level: "{number} {unit}"
  percent: "{number} %"
  share: "{percent} de l{o}s {things}"
  own-share: "{percent} ({things})"
  positive: "{percent} de pruebas positivas"
  were-positive: "{percent} de pruebas positivas"
  day: "{amount} el {date}"
  week: "{amount} en 7 días"
  latest-week: "{amount} en la última semana"
  mean: "{amount}, de media en 7 días"

label:
  population: población
  cases: "{things} nuev{o}s"
  cases_7d: "{things} en 7 días"
  cumulative_cases: "total de {things}"
  cumulative_incidence: incidencia acumulada
  weekly_rate: tasa semanal
  daily_rate: tasa diaria
  a14: A14
  rho7: ρ7
  epg: EPG
  risk: riesgo
  degree: grado Biocom-Cov
  cumulative_deaths: total de muertes
  deaths14: mortalidad a 14 días
  cfr: letalidad
  cfr_total: letalidad global
  c2: EARS C2
  excess: exceso
  percentile: percentil
  epg_predicted: "EPG previsto"
  epg_chance: "probabilidad de superar 100"
  peak_share: "proporción del pico anterior"
  estimated_cases: "casos estimados"
  detection_rate: "tasa de detección"
  a14_est: "A14 estimada"
  epg_est: "EPG estimado"
  hospital_patients: "pacientes en hospital"
  hospital_rate: "en hospital por 100.000"
  hospital_bed_share: "parte de las camas de hospital"
  hospital_peak_share: "parte del máximo en hospital"
  hospital_change: "cambio semanal en hospital"
  icu_patients: "pacientes en UCI"
  icu_rate: "en UCI por 100.000"
  icu_bed_share: "parte de las camas de UCI"
  icu_peak_share: "parte del máximo en UCI"
  icu_change: "cambio semanal en UCI"
  icu_per_million: "en UCI por millón"
  icu_over_a14: "UCI sobre A14"
  first_dose_coverage: "primera dosis"
  full_coverage: "pauta completa"
  protection_cases: "protección frente a casos"
  protection_hospital: "protección frente a ingresos"
  protection_icu: "protección frente a ingresos en UCI"
  protection_deaths: "protección frente a muertes"
  avoided_cases: "casos evitados"
  avoided_hospital: "ingresos evitados"
  avoided_icu: "ingresos en UCI evitados"
  avoided_deaths: "muertes evitadas"
  days_since_50_cases: "días desde l{o}s 50 {things}"
  days_1_to_10: "días de 1 a 10"
  days_10_to_100: "días de 10 a 100"
  gompertz_a: "a de Gompertz"
  gompertz_k: "K de Gompertz"
  value: "última cifra"
  positivity: "positividad"
  final_cases: "total final de {things}"
  days_to_peak: "días hasta el pico"
  days_to_90: "días hasta el 90%"
  final_deaths: "total final de muertes"
  days_to_deaths_peak: "días hasta el pico de muertes"
  days_to_deaths_90: "días hasta el 90% de las muertes"
  nowcast: "estimación final"
  trend: "tendencia"
  level: "nivel"
  record_share: "porcentaje del récord"
  wave: "ola"
  past_peak: "pico superado"
  wave_share: "porcentaje del pico de esta ola"
  days_since_peak: "días desde el pico"
  peak_to_come: "porcentaje del pico que suele faltar"
  rise_chance: "probabilidad de que suba el nivel en 4 semanas"
  past_peak_chance: "probabilidad de que haya pasado el pico de la temporada"
  monthly_rate: "tasa mensual"
  monthly_growth: "razón respecto al mes anterior"
  expected: "valor esperado"
  upper_bound: "límite superior"
  by_chance: "probabilidad por azar"
  rt: "Rt"
  rt_low: "límite inferior de Rt"
  rt_high: "límite superior de Rt"

unit:
  people: personas
  cases: "{things}"
  deaths: muertes
  ratio: razón
  "%": "%"
  standard deviations: desviaciones típicas
  per 100,000: por 100.000
  per 100 consultations: por 100 consultas
  per 100,000 consultations: por 100.000 consultas
  per 100 admissions: por 100 ingresos
  percent: "%"
  its own: "su propia unidad"
  patients: "pacientes"
  admissions: "ingresos"
  days: "días"
  per day: "por día"
  per million: "por millón"
  number: "número"
  0 or 1: "0 o 1"

own-unit:
  gene copies per litre: copias génicas por litro

level:
  low: bajo
  moderate: moderado
  moderate-high: moderado-alto
  high: alto
  very-high: muy alto
  baseline: "basal"
  medium: "medio"

side:
  ">": por encima de
  ">=": en o por encima de
  "<": por debajo de
  "<=": en o por debajo de
  "==": en
  "!=": fuera de

trend:
  rising-fast: en rápido aumento
  rising: en aumento
  steady: sin cambios
  falling: en descenso
  falling-fast: en rápido descenso
  few: muy poc{o}s para ver una tendencia
  unknown: tendencia desconocida
  early: "aún es pronto para saber la tendencia"
  unclear: "sin tendencia clara"

figure:
  unknown: sin dato
  named: "{label} {value}"
  incidence: "{a14} {things} por 100.000 en 14 días"
  week:
    one: "1 {thing} en 7 días"
    other: "{count} {things} en 7 días"
  day:
    one: "1 {thing} el {date}"
    other: "{count} {things} el {date}"
  week-with-rate: "{text} ({rate} {unit})"
  with-trend: "{text}, {trend}"
  with-rho: "{text} (ρ7 {rho7})"
  risk: Riesgo {risk} (EPG {epg})
  degree: Grado Biocom-Cov {degree} de 9
  total:
    one: "1 {thing} en total"
    other: "{count} {things} en total"
  deaths:
    one: "{text}, y 1 muerte"
    other: "{text}, y {count} muertes"
  data-to: datos hasta el {date}
  simulated: datos simulados
  rules:
    one: regla {names}
    other: reglas {names}
  percentile: "Esta semana supera al {percent} % de las semanas de temporadas anteriores. Equivale al {share} % de la peor de ellas"
  percentile-so-far: "Esta semana supera al {percent} % de las semanas anteriores. Equivale al {share} % de la peor de ellas"
  record: "Más que cualquier semana anterior en estos datos"
  named-percent: "{label} {value} %"
  provisional-to: "datos provisionales hasta el {date}"
  lowest: "Esta semana está entre las más bajas de estos datos"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
rt:
  line: "Rt {rt} (intervalo del 95 %: de {low} a {high})"
  growing: "{line}: cada caso contagia a más de una persona"
  declining: "{line}: cada caso contagia a menos de una persona"
  undecided: "{line}: podría estar por encima o por debajo de 1"
  none: "No hay Rt para {dataset}: no se conoce el tiempo entre un caso y el siguiente en esta enfermedad."
  undefined: "Con este tipo de datos no se puede calcular el Rt."
  few: "No se puede dar el Rt de {region}: las cifras son demasiado bajas."
  unknown: "No se puede dar el Rt de {region} con los últimos datos."

season:
  is:
    one: "{region}: nivel {level} de {disease}"
    other: "{region}: nivel {level} de {disease}"
  record:
    one: "{region}: nivel {level} de {disease}, más que en cualquier temporada anterior"
    other: "{region}: nivel {level} de {disease}, más que en cualquier temporada anterior"
  down:
    one: "{region}: el nivel de {disease} baja a {level}"
    other: "{region}: el nivel de {disease} baja a {level}"
  peak:
    one: "{region}: ha pasado el pico de {disease}"
    other: "{region}: ha pasado el pico de {disease}"
  again:
    one: "{region}: nueva subida de {disease}"
    other: "{region}: nueva subida de {disease}"
  at-baseline: "basal"
  up-from: "Ha subido desde {level}"
  level: "El nivel es {level}"
  level-so-far: "De momento el nivel sigue siendo {level}"
  had-been: "El nivel había llegado a ser {level}"
  level-record: "El nivel es {level}, más que en cualquier temporada anterior"
  record-level: "{level}, récord"
  over-record: "Un {percent}% más que cualquier semana de temporadas anteriores en estos datos"
  was-record: "Esta ola ha superado a todas las temporadas anteriores"
  late: "Con las notificaciones atrasadas, la estimación es de {amount}"
  revised: "Tras su revisión, la estimación es de {amount}"
  peak-unsure: "Aún es pronto para saber si ha pasado el pico"
  before-peak: "Aún no hay señales de que haya pasado el pico"
  new-wave: "Es una nueva ola, y aún no hay señales de que haya pasado su pico"
  past-peak: "El pico ha pasado: fue en la semana hasta el {date}"
  peak-was: "La semana más alta fue la que acabó el {date}, con {amount}"
  ended-high: "La alerta de la ola ha terminado, pero con este nivel el peligro no ha pasado"
  rose-again: "Ha vuelto a subir desde su pico anterior"
  corrected: "Una corrección: las cifras del último aviso se han revisado a la baja"
  not-over: "Había bajado desde un pico anterior. Es una nueva ola, y puede subir más"
  wave-on: "{region}: hay una ola estacional en curso"
  under-way: "Hay una ola estacional desde la semana hasta el {date}"
  few-seasons:
    one: "El historial es corto: el nivel se basa en 1 temporada anterior."
    other: "El historial es corto: el nivel se basa en {count} temporadas anteriores."
  no-seasons: "El historial es demasiado corto para dar un nivel: no hay ninguna temporada anterior con la que comparar."
  others: "También en {region}"
  levelled: "Las cifras habían subido hasta el {date}, y por ahora se han estabilizado"

caveat:
  never-reported: Nunca se ha notificado un caso en este lugar. Puede que sus casos se cuenten con los de otro, así que esto no descarta el riesgo.
  correction: "La fuente retiró algun{o}s {things}. La cifra de ese día es aquí una estimación."
  backlog: "Algun{o}s {things} se notificaron tarde, y aquí se reparten entre los días en que faltaban."
  set-aside: "L{o}s {count} {things} del {date} parecen un atraso, así que la mayoría queda fuera de estas cifras."
  jump: "El {date} se notificaron {count} {things}. Puede ser un atraso o un brote. La mayoría queda fuera de estas cifras hasta que el próximo dato lo aclare."
  gap: Faltan los datos de unos pocos días. Sus cifras son aquí estimaciones.
  unreported: "No se notificaron {things} un día en que suele haber, así que estas cifras probablemente se quedan cortas."
  incomplete: Los últimos días aún no están completos, así que no se incluyen.
  no-population: No se conoce la población de este lugar, así que no tiene tasas ni nivel de riesgo.
  no-rates: No se conoce la población de este lugar, así que no tiene tasas.
  missing-days: Faltan datos de alguno de los últimos 14 días, así que algunas cifras se desconocen.
  unevaluated: "La alerta {rule} se comprobó por última vez el {date}. Ya no llegan sus cifras: puede haber terminado o empeorado."
  holiday: "En días festivos hay menos visitas, pruebas y notificaciones, así que un bajón ahora no indica un descenso."
  level-held: "El nivel se mantiene como estaba antes de los festivos."
  population: "La población de estas cifras pasó de {before} a {after}, así que la tendencia sigue la tasa y no el recuento."
  after-holiday: "Los festivos rebajaron la semana anterior, así que la subida parece mayor de lo que es."
  impossible: "La cifra publicada para el {date} es imposible, así que no se usa."
  after-holiday-unsure: "Los festivos rebajaron la semana anterior, así que una cifra mayor ahora no tiene por qué indicar más enfermedad."

chart:
  simulated: SIMULADO
  daily-cases: "{Things} nuev{o}s al día"
  weekly-cases: "{Things} nuev{o}s por semana"
  with-unit: "{text}, {unit}"
  this-year: Este año
  years-earlier:
    one: Hace un año
    other: Hace {count} años
  mean: Media de 7 días
  adjusted: Cifra ajustada
  unconfirmed: Sin confirmar o ajustada
  threshold: alerta {side} {value}
  degree: grado {degree}
  a14: "A14: {things} por 100.000 en 14 días"
  rho-axis: "ρ7: crecimiento"
  growing: ↑ crece
  shrinking: ↓ decrece
  risk-legend: Riesgo, según EPG = A14 × ρ7
  band-to: hasta {limit}
  band-over: más de {limit}
  epg: "EPG: incidencia × crecimiento"
  rho7: "ρ7: por encima de 1, l{o}s {things} crecen"
  daily_rate: "{Things} al día por 100.000 (media de 7 días)"
  indicator: "{label} ({unit})"
  timeline: Cuándo habrían estado activas las alertas
  timeline-some: "Las {count} regiones con más avisos."
  timeline-lanes: Solo se muestran las primeras {count} reglas.
  timeline-revised: Con los datos tal como están hoy, ya revisados.
  stale: sin datos
  against: "{rule}, otro archivo"
  forecast: "Previsión"
  half: "Intervalo del 50 %"
  most: "Intervalo del 95 %"
  past: "Previsiones anteriores"
  afterwards: "Calculadas después"
  holiday: "festivos"
  nowcast: "Al completarse los datos"
  expected: "Se espera: {number}"
  level: "Nivel frente a temporadas anteriores"
  timeline-as-published: "Repite cada versión de los datos tal como se publicó."
  cases-days: "{Things} en los 7 días hasta cada fecha"
  cases-week: "{Things} por semana"
  cases-month: "{Things} por mes"
  seen: "Notificado"
  unusual: "Inusual"
  usual-limit: "Límite de lo habitual"
  usual-mean: "Esperado"
