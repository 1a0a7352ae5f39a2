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
  figure.percentile: "Más que el {percent} % de los meses de temporadas anteriores, y un {share} % de su pico"
  figure.percentile-so-far: "Más que el {percent}% de los meses anteriores, y el {share}% del más alto"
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
  monthly_rate: "tasa mensual"
  monthly_growth: "razón respecto al mes anterior"
  expected: "valor esperado"
  upper_bound: "límite superior"
  by_chance: "probabilidad por azar"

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
  percentile: "Más que el {percent} % de las semanas de temporadas anteriores, y un {share} % de su pico"
  percentile-so-far: "Más que el {percent}% de las semanas anteriores, y el {share}% de la más alta"
  record: "Más que cualquier semana anterior en estos datos"
  named-percent: "{label} {value} %"
  provisional-to: "datos provisionales hasta el {date}"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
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

caveat:
  correction: "La fuente retiró algun{o}s {things}. La cifra de ese día es aquí una estimación."
  backlog: "Algun{o}s {things} se notificaron tarde, y aquí se reparten entre los días sin datos."
  set-aside: "L{o}s {count} {things} del {date} parecen un atraso, así que la mayoría queda fuera de estas cifras."
  jump: "El {date} se notificaron {count} {things}. Puede ser un atraso o un brote. La mayoría queda fuera de estas cifras hasta que el próximo dato lo aclare."
  gap: Faltan los datos de unos pocos días. Sus cifras son aquí estimaciones.
  unreported: "No se notificaron {things} un día en que suele haber, así que estas cifras probablemente se quedan cortas."
  incomplete: Los últimos días aún no están completos, así que no se incluyen.
  no-population: No se conoce la población de este lugar, así que no tiene tasas ni nivel de riesgo.
  no-rates: No se conoce la población de este lugar, así que no tiene tasas.
  missing-days: Faltan datos de alguno de los últimos 14 días, así que algunas cifras se desconocen.
  unevaluated: "{rule} se comprobó por última vez el {date}. Ya no llegan sus cifras: puede haber terminado o empeorado."
  holiday: "En días festivos hay menos visitas, pruebas y notificaciones, así que un bajón ahora no indica un descenso."
  level-held: "El nivel se mantiene como estaba antes de los festivos."
  population: "La población de estas cifras pasó de {before} a {after}, así que la tendencia sigue la tasa y no el recuento."
  after-holiday: "Los festivos rebajaron la semana anterior, así que la subida parece mayor de lo que es."
  impossible: "La cifra publicada para el {date} es imposible, así que no se usa."

alert:
  risk: "{region}: riesgo {risk}"
  firing: "{region}: alerta {rule}"
  crossed: "{region}: {label} {side} {threshold}"
  since: "{figure}, {side} {threshold} desde el {date}"
  on-since: "{figure}; la alerta está activa desde el {date}"
  began: Empezó en la semana que acabó el {date}
  began-on: Empezó el {date}
  lasted: Duró del {start} al {end}
  also: "Además: {news} ({fact})"
  risk-eased: "{region}: el riesgo ha bajado a {risk}"
  growth-slowed: "{region}: el crecimiento se ha frenado"
  ended: "{region}: la alerta {rule} ha terminado"
  no-longer: "{figure}, ya no está {side} {threshold}"
  data-revised: "{figure}. La fuente ha revisado los datos que la activaron."
  rule-changed: "{figure}. Ha terminado porque cambió su regla, no porque cambiaran las cifras."
  reminder: "{headline} (recordatorio)"
  came-and-went: La alerta estuvo activa del {start} al {end}.
  removed: "{region}: la alerta {rule} ya no se vigila"
  removed-why: Su regla se eliminó o ya no cubre este lugar. No significa que haya pasado el peligro.
  degree-up: "{region}: suben l{o}s {things} diari{o}s"
  degree-down: "{region}: bajan l{o}s {things} diari{o}s"
  risk-up: "{region}: el riesgo sube a {after}"
  risk-down: "{region}: el riesgo baja a {after}"
  degree-moved: El grado Biocom-Cov pasó de {before} a {after}, en una escala hasta 9
  risk-moved: El riesgo pasó de {before} a {after}
  trend-up: "{region}: la tendencia ahora es: {after}"
  trend-down: "{region}: la tendencia ahora es: {after}"
  trend-moved: "La tendencia pasó de «{before}» a «{after}»"
  level-up: "{region}: el nivel sube a {after}"
  level-down: "{region}: el nivel baja a {after}"
  level-moved: "El nivel pasó de {before} a {after}"

# Cases against their usual number. {seen} and {cases} hold a count with its noun, and {when} a phrase from here.
outbreak:
  things: "{things}"
  cases:
    one: "1 {thing}"
    other: "{count} {things}"
  no-cases: "0 {things}"
  of: "{cases} de {disease}"
  of-vowel: "{cases} de {disease}"
  in-place: "{cases} en {region}"
  where-up-to: "{seen}, cuando lo habitual sería hasta {count}"
  where-none: "{seen}, cuando lo habitual sería que no hubiera"
  where-about: "{seen}, cuando lo habitual sería alrededor de {count}"
  where-hardly: "{seen}, cuando lo habitual sería que apenas hubiera"
  as-usual: "{seen}, como es habitual"
  usually-up-to: "{seen}, habitual hasta {count}"
  usually-none: "{seen}, habitual 0"
  usually-about: "{seen}, habitual en torno a {count}"
  usually-hardly: "{seen}, habitual casi 0"
  over-days: "en 7 días"
  over-weeks: "en {count} semanas"
  over-months: "en {count} meses"
  in-days: "en los 7 días hasta el {date}"
  in-week: "en la semana hasta el {date}"
  in-month: "en {date}"
  in-weeks: "en las {count} semanas hasta el {date}"
  in-months: "en los {count} meses hasta {date}"
  expected:
    one: "{when}, con alrededor de 1 esperad{o}"
    other: "{when}, con alrededor de {count} esperad{o}s"
  in-group: "La mayor parte del exceso está en el grupo {name}: {figures}"
  in-part: "La mayor parte del exceso está en {name}: {figures}"
  mostly: "{figures} (sobre todo {names})"
  latest: "Último dato: {figures}"
  began: "La alerta empezó con {figures}"
  grown: "Ha crecido: {headline}"
  grown-brief: "sube a {headline}"
  recent-weeks: "El historial es corto, así que «habitual» se basa solo en las últimas semanas."
  recent-months: "El historial es corto, así que «habitual» se basa solo en los últimos meses."
  no-history: "Hay muy pocos datos anteriores para valorarlo."
  days-missing: "Faltan datos de algunos días, así que no se puede valorar."
  back: "{region}: l{o}s {cases} vuelven a cifras habituales"
  ended: "{region}: ha terminado la alerta por {cases}"
  came-and-went: "Hubo una alerta, ya terminada: {headline}"
  after-back: "Es lo notificado hasta ahora, y aún pueden llegar más datos."
  after-ended: "Las cifras ya no cumplen su regla. Eso no significa que haya pasado el peligro."
  after-data-revised: "La fuente ha revisado los datos que la activaron."
  after-rule-changed: "Terminó porque cambió su regla, no porque cambiaran las cifras."
  brief-back: "vuelve a cifras habituales, {figures}"
  brief-ended: "aún sin normalidad confirmada, {figures}"
  brief-missed: "empezó y terminó, {figures}"
  brief-data-revised: "se revisaron los datos, {figures}"
  brief-rule-changed: "cambió la regla, {figures}"
  above-no-alert: "Supera el rango habitual, pero no ha activado ninguna alerta."
  still-on: "Una subida anterior activó la alerta, que aún no ha terminado."
  last-year: "{cases} en los últimos 12 meses"
  year-before: "{cases} en los 12 meses anteriores"
  last-case: "La última notificación fue {when}"
  unforeseen: "Ninguna previsión puede anticipar un brote."
  more-notable: "También conviene mirar: {names}"
  not-judged: "Sin datos suficientes para valorar: {names}"
  calm-diseases:
    one: "Cifras habituales en 1 enfermedad"
    other: "Cifras habituales en {count} enfermedades"
  in-place-now: "{region}: últimas cifras"
  last-week: "La última de esas semanas tuvo {count}"
  last-month: "El último de esos meses tuvo {count}"

# The notices of a rule that reports every case.
new-cases:
  new:
    one: "1 {thing} nuev{o}"
    other: "{count} {things} nuev{o}s"
  elsewhere: "{cases} en el resto de {region}"
  withdrawn:
    one: "Se ha retirado {cases}"
    other: "Se han retirado {cases}"
  both:
    one: "{cases}, y se retira 1"
    other: "{cases}, y se retiran {count}"
  taken-back: "Retirado por la fuente: {dates}"
  maybe-moved: "Puede que la fuente solo haya corregido una fecha."
  on-day: "el {date}"
  ago: "{when} (hace {age})"
  days: "del {start} al {end}"
  weeks: "en las semanas que acaban del {start} al {end}"
  months: "de {start} a {end}"
  brief-new:
    one: "1 nuev{o} {when}"
    other: "{count} nuev{o}s {when}"
  brief-gone:
    one: "se retira 1, contad{o} {when}"
    other: "se retiran {count}, contad{o}s {when}"
  brief-elsewhere: "en el resto, {news}"

# Lists of many signals, ends or new cases.
roundup:
  line: "{disease}, {region}: {news}"
  signals: "{count} señales más, de más a menos inusual"
  ended: "Han terminado {count} alertas más"
  cases: "{count} avisos más de {things} nuev{o}s o retirad{o}s"
  quiet: "Tu resumen: cifras habituales en {count} enfermedades"
  rest:
    one: "Y 1 más"
    other: "Y {count} más"
  data-to: "Datos hasta el {date}"
  places: "{count} lugares"
  open:
    one: "Hay 1 señal de brote activa"
    other: "Hay {count} señales de brote activas, de más a menos inusual"
  open-yours:
    one: "Hay 1 señal de brote activa en tus lugares"
    other: "Hay {count} señales de brote activas en tus lugares, de más a menos inusual"
  since: "{news} (inicio de la alerta: {date})"
  no-other: "No hay alertas de las demás enfermedades"

stale:
  stays-on: "La alerta {rule} sigue activa hasta que vuelva a haber datos."
  no-all-clear: No significa que haya pasado el peligro. Te avisaré cuando vuelva a haber datos.
  last-report: El último dato es del {date}.
  many: Sin datos recientes de {count} lugares
  many-on: "Siguen activas las alertas de {regions}."
  resumed: "{region}: vuelve a haber datos"
  resumed-fact: Los datos se reanudaron el {date}
  many-resumed: Vuelve a haber datos de {count} lugares

renamed:
  moved: "{old} ahora se llama {successor}"
  follows: Tu suscripción sigue al nuevo nombre.
  gone: "{old} ya no figura en los datos"
  likely: "Parece que ahora se llama {successor}."
  no-all-clear: No significa que haya pasado el peligro. No recibirás más alertas de este lugar.
  subscribe: "Para seguir recibiendo alertas, envía {command}"
  many-gone: "{count} lugares que sigues ya no figuran en los datos: {regions}"

why:
  heading: "{region}: estado de las reglas de alerta"
  no-rules: Ninguna regla de alerta cubre este lugar.
  "on": "{rule}: activa desde el {date}"
  "off": "{rule}: inactiva"
  level: "{rule}: {figure} desde el {date}"
  unevaluated: "{rule}: aún sin evaluar"
  hidden: No avisa mientras {rule} esté activa.
  firing: Se activó el {date}, con {figures}.
  resolved: Terminó por última vez el {date}, con {figures}.
  changed: Avisó por última vez el {date}, al pasar de {before} a {after}.
  when: "Se activa cuando {condition}{days}:"
  clear: "Termina cuando {condition}{days}:"
  not-when: "Termina cuando eso deja de cumplirse{days}."
  up: "Avisa de una subida{days}:"
  down: "Avisa de una bajada{days}:"
  days: ", tras {count} días seguidos (lleva {so_far})"
  weeks: ", tras {count} semanas seguidas (lleva {so_far})"
  reports: ", tras {count} días seguidos"
  weekly-reports: ", tras {count} semanas seguidas"
  met: "✓ {figure}, {side} {limit} con un margen de {distance}"
  met-exactly: "✓ {figure}, {side} {limit}"
  unmet: "✗ {figure}, a {distance} de estar {side} {limit}"
  unmet-exactly: "✗ {figure}, no está {side} {limit}"
  unknown: "? {figure}, así que no cambia nada"
  too-few: "Necesita {count} {things} en 7 días, y hay menos."
  silenced: "Silenciado por la administración hasta el {until} ({rules}): {reason}"
  pending: La regla o los datos han cambiado desde la última actualización. Decidirán las cifras del próximo día.
  with-name: "{value} ({name})"
  ago: "{figure} hace {count} días:"
  change: "cambio de {figure} en {count} días:"
  percent_change: "cambio porcentual de {figure} en {count} días:"
  days_in_a_row: "días seguidos con {figure}:"
  expire: "Termina sin aviso cuando {condition}{days}:"
  every-case: "Avisa una vez de cada {thing} nuev{o}, sea cual sea su fecha, y también si se retira."
  watching: "{rule}: vigila l{o}s {things} nuev{o}s"
  unusual-weeks: "Se activa con claramente más {things} de lo habitual, en una semana o en varias. Su sensibilidad, {sensitivity}, es el número aproximado de falsas alertas en 100 semanas."
  unusual-months: "Se activa con claramente más {things} de lo habitual, en un mes o en varios. Su sensibilidad, {sensitivity}, es el número aproximado de falsas alertas en 100 meses."
  quiet-days:
    one: "Termina tras 1 día con cifras habituales."
    other: "Termina tras {count} días con cifras habituales."
  quiet-months:
    one: "Termina tras 1 mes con cifras habituales."
    other: "Termina tras {count} meses con cifras habituales."
  lingers: "Un caso de esta enfermedad cuenta como inusual durante cuatro semanas."
  grows: "Vuelve a avisar si l{o}s {things} se multiplican por {times} desde el último aviso."
  last-ended: "Terminó por última vez el {date}."
  last-ended-month: "Terminó por última vez en {date}."
  last-new: "Su último aviso fue de {cases} {when}."
  last-withdrawn: "Su último aviso fue de la retirada de {cases} {when}."

mute:
  muted: Aquí no habrá alertas hasta el {until}. Después te diré qué ha cambiado. Para volver antes, envía {prefix}unmute
  note: Aquí las alertas están en pausa hasta el {until}. Para reanudarlas, envía {prefix}unmute
  unmuted: Vuelven las alertas. Lo que haya cambiado llegará con la próxima actualización diaria.
  not-muted: Aquí las alertas no están en pausa.
  usage: "¿Cuánto tiempo? Hasta {limit} días, por ejemplo: {prefix}mute 3 días, {prefix}mute 12h o {prefix}mute 2 semanas"

admin:
  problem: epibell necesita atención
  rules-broken: El archivo de reglas tiene un error
  rules-loaded: Las reglas editadas están en vigor
  undelivered: Algunos mensajes no se han podido entregar
  rules:
    one: Hay 1 regla en vigor
    other: Hay {count} reglas en vigor
  on-in:
    one: Activa en 1 lugar
    other: Activa en {count} lugares
  backtest: "{dataset}: lo que habrían enviado las reglas, del {start} al {end}"
  score: "{rule}: avisos {count}, por región y mes {rate}, revertidos en una semana {reversed}"
  silence-usage: "Indica qué silenciar, cuánto tiempo (hasta {limit} días) y por qué. Puede ser un lugar, una regla, ambos, o todo: {prefix}silence {example} 3 días El laboratorio recarga resultados antiguos"
  silence-added: Silenciado en todos los chats. Después cada uno sabrá qué ha cambiado.
  silence-ended: Ya no está silenciado. Lo que haya cambiado saldrá con la próxima actualización diaria.
  silence-unknown: No hay nada silenciado con ese número.
  no-silences: No hay nada silenciado.
  resent: "Mensajes puestos otra vez en cola: {count}"
  failing: "epibell tiene un fallo"
  working: "epibell vuelve a funcionar"
  held-back: "Se han retenido cifras imposibles"
  score-cases: "{rule}: {things} nuev{o}s {count}, retirad{o}s {withdrawn}"
  set-aside: "Se han apartado cifras por parecer casos atrasados"

reply:
  risk-hidden: "{region}: es probable que el riesgo siga siendo {risk}"
  risk: riesgo {risk}
  headline: "{region}: {news}"
  direction: "{region}: {things} {trend}"
  jump: "{region}: salto repentino de {things}"
  stale: "{region}: sin datos recientes"
  stale-age: Las últimas cifras son del {date}, hace {age}. No dicen nada de hoy.
  stale-then: "Entonces: {figures}"
  no-reports: No hay datos de {region} hasta el {date}.
  alert-on: La alerta {rule} está activa desde el {date}
  simulated: Todas estas cifras son simuladas.
  no-data: Aún no han llegado las primeras cifras. Inténtalo de nuevo en unos minutos.
  failed: Algo ha fallado por mi parte. Inténtalo de nuevo más tarde.
  too-long: Es demasiado largo. Una orden puede tener {limit} caracteres.
  too-many: Son más de {limit} órdenes en un minuto. Espera un momento y volveré a responder.
  admins-only: Lo siento, esa orden es para quienes administran el bot.
  unknown-command: No conozco la orden {command}. Consulta {prefix}help.
  similar-command: No conozco la orden {command}. ¿Querías decir {prefix}{similar}?

place:
  needed: "¿Qué lugar? Por ejemplo: {prefix}{command} {example}"
  unknown: No conozco ningún lugar llamado «{text}».
  suggestions: "No conozco ningún lugar llamado «{text}». Quizá sea:"
  absent: No tengo cifras de {region}.
  doubt: «{text}» es el nombre de más de un lugar. ¿A cuál te refieres?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} es aquí {id}, el mismo territorio que {other}."
  within: "{region} ({parent})"

subscription:
  added: Recibirás alertas de {region}.
  already: Ya recibes alertas de {region}.
  changed: "He cambiado tu suscripción. Ahora es: {region}."
  removed: No recibirás más alertas de {region}.
  removed-all: He eliminado tus suscripciones.
  missing: No tienes una suscripción a {region}.
  within: Ese lugar forma parte de tu suscripción a {region}, que continúa.
  configured: "Quien gestiona el bot configuró aquí alertas de {regions}, y nadie más puede quitarlas."
  none: "No tienes suscripciones. Por ejemplo: {prefix}subscribe {example}"
  list: "Recibes alertas de:"
  which: Para quitar una, envía {prefix}unsubscribe con su lugar, o {prefix}unsubscribe todo
  with-parts: "{region} y todas sus partes"
  only: "{region}: solo {which}"
  only-when: "{region}, solo cuando {condition}"
  both: "{region} cuando {condition}, y {which}"
  least-info: todas las demás alertas
  least-warning: avisos y alertas críticas
  least-critical: alertas críticas
  limit: Un chat puede seguir {limit} lugares como máximo. Quita uno antes.
  condition-limit: Un chat puede tener {limit} condiciones propias como máximo. Quita una antes.
  bad-condition: "No entiendo esa condición. Compara epg, a14, rho7, cases_7d o weekly_rate con un número, o level o trend con una palabra como high o rising. Por ejemplo: {prefix}subscribe {example} epg > 200"
  never-true: "«{condition}» no puede cumplirse nunca, así que no he creado la suscripción."
  no-figure: Estos datos no dan {label} para ese lugar, así que no he creado la suscripción.
  admins-only: Solo quienes administran este grupo pueden cambiar sus suscripciones y ajustes.
  invite-to-subscribe: No puedo publicar aquí, así que no he creado la suscripción. Invítame a este canal, o escríbeme por mensaje directo, y vuelve a intentarlo.
  invite-for-charts: Invítame a este canal, o escríbeme por mensaje directo, para ver también el gráfico.
  doubtful-number: "«{number}» se puede leer de dos maneras. Escribe mil como 1000, y un decimal con una o dos cifras, como 1,5."
  no-such-rule: "Ninguna regla de estos datos da {which}, así que no llegará ninguna. Suscríbete de nuevo sin esa palabra para recibir todas las alertas."
  diseases: "{region} ({count} enfermedades)"
  every-case: "Recibirás aviso de cada caso nuevo: {names}."
  everywhere: "todos los lugares"
  which-disease: "Indica qué enfermedad quieres seguir en todos los lugares. Por ejemplo: {prefix}subscribe todos {dataset}"

settings:
  own-name: Español
  heading: Ajustes de este chat
  saved: Ajustes guardados
  "on": sí
  "off": "no"
  language: "Idioma: {value}"
  digest-off: "Mensajes: solo alertas"
  digest-daily: "Mensajes: alertas y un resumen diario"
  digest-weekly: "Mensajes: alertas y un resumen semanal"
  charts: "Gráficos: {value}"
  quiet: "Horas de silencio: {value}"
  hours: "de {start} a {end} ({zone}), salvo alertas críticas"
  quiet-hint: "Para otras horas: {prefix}settings silencio 23-8"
  usage: "Puedo cambiar: {prefix}settings idioma ({languages}), resumen o boletín (no, diario, semanal), gráficos (sí, no) y silencio (no, o unas horas como 22-7, con una zona horaria como Europe/Madrid si quieres)."
  forgotten: He borrado las suscripciones, los ajustes y los mensajes de este chat. No recibirás más alertas.
  still-configured: Quien gestiona el bot tiene alertas para este chat en su configuración, y esas continúan.
  report-off: "Boletín: no"
  report-daily: "Boletín: un PDF cada día"
  report-weekly: "Boletín: un PDF cada semana"
  forget-usage: "No he borrado nada. {prefix}forget sin más borra todo lo que guardo de este chat. Para dejar las alertas de un lugar, usa {prefix}unsubscribe."

list:
  all-baseline: "Todos los lugares están en nivel basal"
  digest: "Tu resumen: {dataset}"
  adjusted: ajustado
  span: "{start} – {end}"
  more:
    one: … y 1 más
    other: … y {count} más
  others:
    one: 1 más
    other: "{count} más"
  stale: "Sin datos recientes, así que no se puede descartar nada: {regions}"
  alerts-on:
    one: Hay alertas activas en 1 lugar
    other: Hay alertas activas en {count} lugares
  alerts-on-yours:
    one: Hay alertas activas en 1 de tus lugares
    other: Hay alertas activas en {count} de tus lugares
  alerts-none: No hay ninguna alerta activa
  alerts-none-yours: No hay ninguna alerta activa en tus lugares
  alerts-unknown: No hay datos recientes
  alerts-unknown-yours: No hay datos recientes de tus lugares
  nothing: No tengo cifras recientes de eso.
  no-parts: No tengo cifras de las partes de {region}.
  top: "Máximo de {label}: {region}"
  top-in: "{whole}: máximo de {label} en {region}"
  left-out:
    one: 1 lugar no tiene una cifra reciente o comparable.
    other: "{count} lugares no tienen una cifra reciente o comparable."
  compared: "Máximo de {label}: {region}"
  comparison: Comparación
  compare-usage: "Indica de 2 a {limit} lugares. Por ejemplo: {prefix}compare {example}, {other}"
  other-units: Esos lugares usan unidades distintas, así que no se pueden comparar.
  holiday: "festivos"
  no-cases: "Ningún lugar tiene {things} en sus últimas cifras"
  still-on: "alerta aún activa"

status:
  data: Datos
  last-run: "Última actualización diaria: {moment}"
  never-run: Aún no se ha hecho ninguna actualización diaria.
  dataset:
    one: "{dataset}: hasta el {date}, hace 1 día. Regiones: {regions}, sin datos recientes: {silent}. Alertas activas: {alerts_on}"
    other: "{dataset}: hasta el {date}, hace {count} días. Regiones: {regions}, sin datos recientes: {silent}. Alertas activas: {alerts_on}"
  no-data: "{dataset}: sin datos"
  problems: Problemas
  delivery: Envíos
  chats: "Chats: {count}, inaccesibles: {unreachable}"
  queue: "Mensajes pendientes: {count}, fallidos: {failed}"
  silences: Silenciado
  everything: todo
  silence: "{number}. {what}, hasta el {until}, por {author}: {reason}"

button:
  risk: Diagrama de riesgo
  season: Frente a otros años
  risk-of: "Riesgo: {region}"
  cases: "{Things} y predicción"
  why: ¿Por qué?
  unmute: Reanudar
  subscribe: Recibir alertas
  subscribe-to: Recibir alertas de {region}
  subscribe-parts: Recibir también las de sus partes
  unsubscribe: "Quitar: {region}"
  subscriptions: Mis suscripciones
  start: Elegir un lugar
  help: Ayuda
  settings: Ajustes
  alerts: Alertas activas
  alerts-all: Todas las alertas
  top: Cifras más altas
  compare: Compararlos
  digest-off: Solo alertas
  digest-daily: Resumen diario
  digest-weekly: Resumen semanal
  charts-on: Con gráficos
  charts-off: Sin gráficos
  quiet-on: Silencio de 22 a 7
  quiet-off: Sin horas de silencio
  rules: Reglas
  backtest: Prueba retrospectiva
  status: Estado
  resend: Enviarlos de nuevo
  end-silence: Terminar el número {number}
  forecast: "Previsión"
  map: "Mapa"
  report: "Informe completo"
  report-of: "Informe: {region}"
  hospital: "Hospitales"
  vaccines: "Vacunación"
  booths: "Planear una campaña"
  other-place: "Otro lugar"
  aligned: "Alinear sus olas"
  by-date: "Por fecha"
  report-off: "Sin boletín"
  report-daily: "Boletín diario"
  report-weekly: "Boletín semanal"
  subscribe-diseases: "Recibir alertas de todas estas enfermedades"
  usual: "Observado y habitual"
  counts: "{Things} recientes"

help:
  heading: epibell te avisa cuando una epidemia cambia de rumbo
  welcome: Sigue un lugar y te escribiré cuando la situación empeore o mejore.
  pick: Elige uno abajo, o escribe su nombre, como en {prefix}risk {example}
  risk: "{prefix}risk {example}: cuál es el riesgo y hacia dónde va"
  country: "{prefix}country {example}: casos recientes y una predicción, de cualquier lugar"
  why: "{prefix}why {example}: por qué una alerta está activa o no, y cuánto le falta para cambiar"
  alerts: "{prefix}alerts: las alertas activas ahora"
  top: "{prefix}top: los lugares con las cifras más altas"
  your-alerts: Tus alertas
  subscribe: "{prefix}subscribe {example}: recibe una alerta cuando algo cambie"
  subscribe-options: "Tras el lugar puedes añadir partes (todo lo que contiene), enfermedades (todas las que sigo allí), aviso o crítica (solo las alertas más graves), o una condición tuya, como epg > 200"
  unsubscribe: "{prefix}unsubscribe {example}: deja de recibirlas"
  subscriptions: "{prefix}subscriptions: los lugares que sigues"
  mute: "{prefix}mute 3 días: sin alertas durante un tiempo"
  unmute: "{prefix}unmute: alertas otra vez"
  forget: "{prefix}forget: borra todo lo que guardo de este chat"
  datasets: "Añade una palabra para elegir los datos: {names}"
  figures: Qué significan las cifras
  a14: "A14: casos de los últimos 14 días por cada 100.000 habitantes."
  rho7: "ρ7: a qué ritmo cambian los casos. Por encima de 1 crecen; con 2 se duplican en cinco días."
  epg: "EPG: A14 por ρ7, una medida de los casos que vendrán. Fija el nivel de riesgo."
  degree: "Grado Biocom-Cov: los casos diarios de la última semana, en una escala de 0 a 9."
  seasons: "Enfermedades como la gripe tienen un nivel, de basal a muy alto, que compara la última semana con las temporadas anteriores del lugar. La semana más reciente suele estar incompleta, así que solo se da una tendencia cuando ni los retrasos, ni los festivos ni el azar la explican."
  for-admins: Para la administración
  status: "{prefix}status: los datos, la última actualización y la cola"
  rules: "{prefix}rules: las reglas en vigor"
  backtest: "{prefix}backtest {example}: lo que habrían enviado"
  silence: "{prefix}silence {example} 3 días y un motivo: retiene las alertas para todo el mundo"
  credit: El método es el de BIOCOM-SC, Universitat Politècnica de Catalunya. Este bot es independiente de ese grupo.
  forecast: "{prefix}forecast {example}: las próximas dos semanas, y cómo fueron las últimas previsiones"
  compare: "{prefix}compare {example}, {other}: varios lugares a la vez. Añade alineadas para que sus olas empiecen juntas"
  map: "{prefix}map: un mapa. Puedes añadir un lugar y una cifra, como a14"
  report: "{prefix}report {example}: gráficos y un resumen"
  hospital: "{prefix}hospital {example}: pacientes en hospital y en UCI"
  vaccines: "{prefix}vaccines {example}: la cobertura, y lo que ha evitado"
  settings: "{prefix}settings: idioma, resumen, boletín, gráficos y horas de silencio"
  outbreaks: "Enfermedades como la salmonelosis o el sarampión se comparan con lo habitual en el lugar y la época del año. «Lo habitual sería hasta 9» significa que el azar rara vez trae más. 🟢 está dentro de eso, 🟡 merece atención, ⚠️ es una alerta y ⚪ no se puede valorar."
  risk-usual: "{prefix}risk {example}: los últimos casos, frente a su número habitual"
  country-usual: "{prefix}country {example}: casos recientes y total del año, de cualquier lugar"
  map-usual: "{prefix}map: un mapa de los últimos casos. Puedes añadir un lugar"
  subscribe-options-usual: "Tras el lugar puedes añadir partes (todo lo que contiene), enfermedades (todas las que sigo allí), aviso o crítica (solo las alertas más graves), o una condición tuya, como cases > 5"

menu:
  risk: El riesgo en un lugar
  country: Casos y predicción de un lugar
  why: Por qué una alerta está activa o no
  alerts: Las alertas activas ahora
  top: Los lugares con las cifras más altas
  compare: Varios lugares a la vez
  subscribe: Recibir alertas de un lugar
  unsubscribe: Dejar de recibir alertas de un lugar
  subscriptions: Los lugares que sigues
  mute: Pausar las alertas
  unmute: Volver a recibir alertas
  forget: Borrar todo lo de este chat
  help: Qué significan las órdenes y las cifras
  forecast: "Las próximas dos semanas en un lugar"
  map: "Un mapa de cualquier cifra"
  report: "El informe completo de un lugar"
  hospital: "Pacientes en hospital y en UCI"
  vaccines: "La vacunación y lo que ha evitado"
  settings: "Idioma, resumen, boletín, gráficos y horas de silencio"

typed:
  all: todo todos todas
  parts: partes provincias regiones
  and: y e con contra
  when: cuando si
  for: durante por
  hours: hora horas
  days: día días
  weeks: semana semanas
  info: información
  warning: aviso avisos
  critical: crítica críticas crítico
  language: idioma lengua
  en: inglés
  es: español castellano
  ca: catalán
  digest: resumen
  daily: diario
  weekly: semanal
  charts: gráficos gráfico
  quiet: silencio
  "on": sí
  "off": no ninguno
  end: fin terminar
  resend: reenviar
  report: "informe boletín"
  aligned: "alineado alineadas alinear"
  booths: "puestos cabinas"
  help: "ayuda hola"
  stop: "parar baja cancelar"
  diseases: "enfermedades"

forecast:
  holiday: "No hay predicción mientras los festivos rebajen las cifras."
  up: "{region}: es probable que suban l{o}s {things}"
  down: "{region}: es probable que bajen l{o}s {things}"
  level: "{region}: l{o}s {things} podrían subir o bajar"
  unclear: "{region}: previsión"
  week: "Semana hasta el {end}: en torno a {amount} (de {low} a {high}, intervalo del 95 %)"
  epg: "EPG {epg} ahora, en torno a {predicted} en una semana"
  epg-chance: "EPG {epg} ahora, en torno a {predicted} en una semana. Probabilidad de superar 100: {chance} %"
  record: "Últimas previsiones: acertaron {held} de {count}"
  past: "{mark} Hasta el {end}: previsión {predicted} (de {low} a {high}), hubo {observed}"
  record-note: "Recalculadas con los datos, ya revisados, hasta cada día."
  limits: "Sigue las tendencias recientes, y no puede prever un pico ni una medida nueva."
  jump: "Sin previsión hasta que el próximo dato muestre si el salto se mantiene."
  no-reports: "Sin previsión: no hay ningún dato completo."
  too-short: "Sin previsión: necesita dos semanas de cifras entre las últimas seis."
  monthly: "Sin previsión: estas cifras son mensuales."
  stale: "Sin previsión: las últimas cifras son demasiado antiguas."
  too-few-cases: "Sin predicción: necesita 4 días con más de 100 {things} en total, uno de ellos con más de 200."
  weekly: "Sin predicción: necesita recuentos diarios."

map:
  unknown: "Sin cifra reciente o comparable"
  no-boundaries: "No tengo los contornos de estos lugares, así que aquí va su clasificación."
  unreadable: "No he podido leer los contornos, así que aquí va la clasificación."
  missing: "No están en el mapa: {regions}"

compare:
  aligned: "Las olas, desde un inicio común"
  first: "{region}: empezó el {date}"
  later:
    one: "{region}: empezó el {date}, 1 día después"
    other: "{region}: empezó el {date}, {count} días después"
  no-wave: "{region}: ninguna ola ha cruzado ese nivel"
  no-waves: "Menos de dos de estos lugares tienen una ola que alinear, así que se muestran por fecha."
  axis: "Días desde que superó {level}"
  onset: "Aquí una ola empieza cuando su curva supera {level}."

panel:
  totals: "Totales acumulados"
  cases: "{Things}"
  deaths: "Muertes (dcha.)"
  undiagnosed: "Total de casos estimado"
  estimated: "Estimado"
  reported: "Notificado"
  degree: "Tasa diaria y grado"
  daily-rate: "Tasa diaria por 100.000"
  cfr: "Muertes por 100 {things}"
  risk: "Diagrama de riesgo"
  risk-last-1: "Riesgo: últimos 15 días"
  risk-last-7: "Riesgo: últimas 8 semanas"
  risk-axes: "A14 en horizontal, ρ7 en vertical"
  a: "a de Gompertz, ajustada cada día"
  k: "K de Gompertz, ajustada cada día"
  interval: "Intervalo del 99%"
  left-out: "Faltan algunos gráficos, que necesitan {needs}."
  needs-counts: "una fuente con recuentos"
  needs-deaths: "suficientes casos y muertes"
  needs-weeks: "dos semanas de datos"
  needs-population: "una tasa de los últimos 14 días"
  season: "Temporada a temporada"
  this-season: "Esta temporada"
  recent: "Las últimas semanas"
  ahead: "Previsión"
  history: "A lo largo de los años"
  levels: "Lugares en cada nivel, por semana"
  provisional: "Provisional"
  holiday: "Bajón por festivos"

report:
  stale: "{region}: sin datos recientes desde el {date}"
  estimated: "A juzgar por las muertes, unas {number} personas se habían infectado hasta el {date}."
  detected: "Últimamente se diagnosticó el {percent}%, lo que sitúa la A14 estimada cerca de {a14}."
  lethality: "Las estimaciones suponen que muere el {percent}% de los infectados. El 1% habitual es de la COVID-19 en 2020, sin vacunas."
  all-detected: "Los casos notificados han alcanzado esa estimación, así que su proporción de muertes es probablemente demasiado alta."
  withheld: "Sin previsión: mostraría un descenso que pueden explicar los festivos o los retrasos."
  trend-early: "aún es pronto"
  trend-unclear: "poco clara"
  trend-few: "cifra muy baja"
  trend-unknown: "desconocida"
  above: "{level} por encima de {limit}"
  limits: "Esta temporada, el nivel de una semana es {limits}."
  official-limits: "Según los umbrales oficiales, el nivel de una semana es {limits}."

hospital:
  hospital: "En hospital"
  icu: "En cuidados intensivos"
  headline-hospital:
    one: "{region}: 1 paciente en hospital"
    other: "{region}: {count} pacientes en hospital"
  headline-icu:
    one: "{region}: 1 paciente en la UCI"
    other: "{region}: {count} pacientes en la UCI"
  rising: "en aumento"
  steady: "sin cambios"
  falling: "en descenso"
  line: "{ward} el {date}: {facts}"
  old-line: "{ward} el {date}, lo que no dice nada de hoy: {facts}"
  of-beds: "el {percent}% de {count} camas"
  of-peak: "el {percent}% del máximo hasta ahora"
  change: "{percent}% en una semana"
  gauge: "La tasa de UCI es el {percent}% de la A14. Esa proporción es alta donde se diagnostican pocos casos."
  none: "No tengo cifras de hospitales. Hace falta una fuente de pacientes en hospital o en UCI."
  absent: "No tengo cifras de hospitales de {region}. Sí de estos lugares:"

vaccines:
  heading: "{region}: vacunación"
  headline: "{region}: {percent} con una primera dosis"
  coverage: "Personas vacunadas (%)"
  by-age: "Por edad: primera dosis · pauta completa"
  direct: "Protección directa el {date}"
  protection: "{outcome}: se evita el {percent}; cerca de {number} menos hasta ahora"
  cases: "Casos"
  hospital: "Ingresos"
  icu: "Ingresos en UCI"
  deaths: "Muertes"
  prevented: "Parte evitada directamente (%)"
  weekly: "{outcome} por semana"
  without: "Sin vacunas"
  seen: "Notificado"
  assumed: "Supone que una dosis evita el {first}% y la pauta completa el {full}%, a los {count} días. No cuenta los contagios evitados."
  no-protection: "La protección directa necesita una fuente con vacunaciones y desenlaces por edad."
  none: "No tengo cifras de vacunación. Hace falta una fuente de personas vacunadas."
  absent: "No tengo cifras de vacunación de {region}. Sí de estos lugares:"
  booths:
    one: "La campaña necesita 1 puesto"
    other: "La campaña necesita {count} puestos"
  campaign: "Una dosis para {people} personas en {days} días ocupa {exact} puestos, a {minutes} minutos por persona y {hours} horas al día."
  usage: "Indica las personas y los días y, si quieres, los minutos por persona y las horas de apertura al día (hasta 24), todo mayor que 0: {prefix}vaccines puestos 30000 60 10 8"

highlight:
  high: "El riesgo es alto o muy alto en {count} de {total}."
  highest: "Máximo de {label}: {regions}."
  trends: "De {total} con tendencia, l{o}s {things} suben en {rising} y bajan en {falling}."
  fastest: "Mayor crecimiento, según ρ7: {regions}."
  onset: "Posible inicio de crecimiento exponencial, con ρ7 mayor que 1,5 y A14 menor que 200: {regions}."
  jumps: "Un salto repentino, que puede ser un atraso o un brote: {regions}."
  stale: "Sin datos recientes, así que no se puede descartar el riesgo: {regions}."
  unreported: "Aún sin datos completos: {regions}."
  icu: "La ocupación de las UCI sube en {rising} de los {total} lugares con variación semanal, y está en el máximo de estos datos en {records}."
  vaccinated: "Mayor proporción con primera dosis: {regions}."
  levels: "De {total} con nivel, es {counts}."
  on-level: "{level} en {number}"
  ways: "Tendencia: {counts}."
  rising: "sube en {number}"
  steady: "no cambia en {number}"
  falling: "baja en {number}"
  early: "aún es pronto para saberla en {number}"
  unclear: "no está clara en {number}"
  top: "Más altos frente a sus propias temporadas: {regions}."
  records: "Por encima de cualquier temporada anterior en {count}: {regions}."
  went-up: "El nivel ha subido desde la semana anterior en {count}: {regions}."
  past-peak: "El pico ha pasado en {count}: {regions}."
  provisional: "Las últimas cifras son provisionales, y aún pueden revisarse."
  holiday: "Los festivos han rebajado la última semana, así que un bajón no indica un descenso: {regions}."
  few-seasons: "El historial es corto, así que el nivel se basa solo en una o dos temporadas anteriores: {regions}."
  no-seasons: "Sin nivel, porque no hay ninguna temporada anterior con la que comparar: {regions}."
  ahead: "En la semana que sigue a las últimas cifras: {counts}."
  ahead-up: "subida probable en {number}"
  ahead-down: "bajada probable en {number}"
  ahead-level: "podría subir o bajar en {number}"
  ahead-withheld: "aún es pronto para saberlo en {number}"

outbreak-bulletin:
  title: "Boletín de brotes"
  signals: "Señales"
  diseases: "Enfermedades"
  pages: "En detalle"
  some-unusual:
    one: "{count} señal es inusual ahora"
    other: "{count} señales son inusuales ahora"
  none-unusual: "Ninguna señal es inusual ahora"
  and-fading:
    one: "{text}, y {count} remite"
    other: "{text}, y {count} remiten"
  none: "No hay señales de brote"
  none-where-judged: "No hay señales en los lugares que se han podido evaluar"
  nothing-judged: "No se ha podido evaluar ningún lugar, así que no se puede descartar un brote"
  left-out: "Lugares sin evaluar: {part} de {total}. En ellos no se puede descartar un brote."
  left-out-of-several: "Lugares sin evaluar, contados una vez por enfermedad: {part} de {total}. En ellos no se puede descartar un brote."
  unread: "No se incluye, porque no se han podido leer los datos: {names}."
  not-there: "Sin cifras de los lugares que cubre este boletín: {names}."
  by-shipped-rule: "Ninguna regla vigente busca brotes de {names}, así que no se han enviado alertas de estas señales. Este boletín usa en su lugar la regla de brotes de epibell."
  unusual: "Inusuales ahora"
  fading: "En remisión"
  unusual-note: "Las más inusuales van primero. El límite superior es lo máximo que explicaría el azar. Una señal es un motivo para investigar, y no la prueba de un brote."
  fading-note: "Fueron inusuales hace poco, y sus últimas cifras ya no lo son. Las notificaciones tardías pueden cambiarlo."
  gaps: "Lo que no se ha podido evaluar"
  every-disease: "Todas las enfermedades"
  gap-stale-signal: "Había una señal activa cuando dejaron de llegar datos: {regions}."
  gap-stale: "Sin datos recientes: {regions}."
  gap-unjudged: "Historial insuficiente, o sin recuento completo: {regions}."
  gap-unwatched: "Ninguna regla de brotes cubre: {regions}."
  gap-behind: "Evaluados solo hasta un periodo anterior, porque el último falta o parece incompleto: {regions}."
  gap-more: "Lo mismo ocurre en algunos lugares con: {names}."
  is-unusual: "inusual ahora"
  is-fading: "en remisión"
  is-usual: "sin señal"
  is-unjudged: "sin evaluar"
  is-unwatched: "sin regla"
  is-stale: "sin datos recientes"
  disease: "Enfermedad"
  disease-and-place: "Enfermedad y lugar"
  cases: "{Things}"
  usual: "Habitual"
  bound: "Límite superior"
  above: "Sobre el límite"
  period: "Periodo"
  since: "Desde"
  cases-since: "Total desde entonces"
  carrier: "Exceso sobre todo en"
  verdict: "Resultado"
  judged: "Lugares evaluados"
  share: "{part} de {total}"
  weeks:
    one: "semana al {date}"
    other: "{count} semanas al {date}"
  months:
    one: "{date}"
    other: "{count} meses hasta {date}"
  seen:
    one: "{count} {thing} ({period})"
    other: "{count} {things} ({period})"
  against-bound: "{seen}, cuando lo habitual sería hasta {bound}."
  against-none: "{seen}, cuando lo habitual sería cero."
  against-absence: "{seen}, de una enfermedad que debería estar ausente."
  carried:
    one: "El exceso se concentra en {name}, con {count} {thing}."
    other: "El exceso se concentra en {name}, con {count} {things}."
  group: "el grupo {name}"
  quiet: "Lugares omitidos, sin {things} ni señal en el último periodo: {count}."
  slow-rise: "Es una subida lenta: destaca el total, aunque no la última cifra por sí sola."
  too-little: "Supera el límite, pero no basta para una señal."
  basis-years: "Lo habitual se calcula con esta época en años anteriores."
  basis-recent: "No hay un año anterior con el que comparar, así que lo habitual se calcula con las cifras previas, sin tener en cuenta la estación."
  basis-absence: "Esta enfermedad debería estar ausente, así que un solo caso es una señal."
  by-week: "{Things} por semana"
  by-month: "{Things} por mes"
  by-day: "{Things} por día"
  diseases-note: "Las cifras suman el último periodo de cada lugar que sigue notificando. Un total habitual puede ocultar una señal en un lugar."
  map-note: "Cada lugar tiene el color de su señal más fuerte, de cualquier enfermedad. Solo es gris si no se ha podido evaluar ninguna."
  pages-note: "Hay gráficos de las señales inusuales ahora y de los lugares solicitados, y de los demás si son pocos."
  more-pages: "Omitidos por el límite de páginas: {count}."
  method-farrington: "Lo habitual se calcula con el método de Farrington flexible, con los ajustes de Noufaily. Compara una semana con las siete que rodean la misma fecha en hasta cinco años anteriores, y tiene en cuenta la estación y la tendencia. Los brotes pasados pesan poco. Se excluyen las últimas 26 semanas, para no comparar un brote con su propio inicio."
  method-bound: "El límite superior es la cifra que no superan 99 de cada 100 semanas normales. Entre muchas enfermedades y lugares, cada semana alguno lo supera por azar."
  method-signal: "Una señal empieza cuando el azar explica mal la cifra, según la sensibilidad de la regla de brotes. Por eso una cifra justo sobre el límite, o de solo uno o dos casos, puede no ser una señal. Las señales se ordenan por lo improbables que son, y no por la gravedad de la enfermedad. Una señal remite desde que sus cifras dejan de ser inusuales hasta que la regla la cierra."
  method-slow: "Una subida lenta puede no superar el límite en ninguna semana. Por eso también se evalúan los totales de las últimas semanas, y entonces el periodo indica cuántas."
  method-short: "Con un historial corto, de un año o menos, una semana se compara con las anteriores. El límite es entonces más amplio, y una subida estacional puede parecer un brote. Sin nada con que comparar, el lugar no se evalúa."
  method-absent: "Las enfermedades que deberían estar ausentes, como el sarampión, la polio o el cólera, no necesitan historial: un solo caso es una señal. Donde los años anteriores muestran que son frecuentes, se evalúan como las demás."
  method-parts: "Cada brote figura una sola vez: se omite un área mayor si las señales de sus partes explican su exceso. Se nombra un grupo, como una franja de edad, o una parte del lugar si tiene la mayor parte del exceso, y claramente más que su proporción habitual. Su cifra va entre paréntesis."
  method-daily: "En los datos diarios, una semana son los últimos 7 días, acaben el día que acaben."
  method-monthly: "En los datos mensuales, cada semana de lo anterior es un mes. Un mes se compara con los tres que lo rodean en años anteriores, y se excluyen los últimos seis."
  method-limits: "Solo se ven los casos notificados. Las últimas cifras suelen crecer con las notificaciones tardías, y un cambio en las pruebas o en la notificación puede parecer un brote."
  credit: "El método es de Farrington y otros (1996), y de Noufaily y otros (2013). El tratamiento de las subidas lentas, los historiales cortos y las enfermedades ausentes es propio de epibell."

bulletin:
  title: "Boletín: {dataset}"
  highlights: "Lo más destacado"
  maps: "Mapas"
  tables: "Tablas"
  hospitals: "Hospitales"
  vaccination: "Vacunación"
  long-term: "Predicciones a largo plazo"
  times: "Indicadores de tiempo"
  pages: "Región por región"
  methods: "Métodos"
  credits: "Créditos"
  countries: "Países"
  places: "Lugares"
  other-places: "Lugares sin cifras de casos"
  place: "Lugar"
  date: "Fecha"
  with-a-dose: "Personas con una dosis"
  with-all: "Personas con pauta completa"
  last-report: "Sin datos desde el {date}"
  jump: "Salto sin confirmar"
  sources: "Datos: {names}."
  more-rows: "Una tabla tiene {limit} filas como mucho. Quedan fuera: {count}."
  more-pages: "De {total} regiones, {count} tienen página: las más altas de cada tabla."
  tables-note: "Los colores cálidos tienen límites fijos. El azul solo ordena los lugares de cada tabla, por quintos. Las filas grises no reflejan el día de hoy."
  hospitals-note: "Pacientes en cama, no ingresos. El máximo es el de estos datos, que pueden empezar después de una ola anterior. Las curvas son las de los seis primeros de cada tabla."
  times-note: "Cuánto tardó la epidemia en pasar de 1 a 10 {things} por 100.000 habitantes, y de 10 a 100. Menos días indican un inicio más rápido."
  needs-boundaries: "Se omite: los mapas necesitan un archivo GeoJSON con los contornos de al menos dos de estos lugares, y cifras recientes."
  needs-hospitals: "Se omite: necesita una fuente de pacientes en hospital o en UCI, como el archivo del ECDC o una tabla con las columnas hospital e icu."
  needs-vaccination: "Se omite: necesita una fuente de personas vacunadas hasta esta fecha, como el archivo de Our World in Data."
  needs-counts: "Se omite: necesita una fuente con recuentos, y no solo tasas."
  needs-beginning: "Se omite: necesita una fuente con recuentos desde el inicio de la epidemia."
  provinces-of: "{region}: provincias"
  counties-of: "{region}: condados"
  regions-of: "{region}: regiones"
  outlook: "Previsión"
  no-level: "Sin nivel"
  no-trend: "Aún sin tendencia clara, o sin cifra reciente"
  of-record: "Parte del récord"
  week-to: "Semana hasta"
  peaked: "pico: {date}"
  under-way: "en curso"
  new-wave: "nueva ola"
  sign-moved: "↑ ↓ El nivel es más alto o más bajo que la semana anterior."
  sign-provisional: "* Cifra provisional."
  sign-holiday: "† Rebajada por los festivos."
  sign-short: "‡ El nivel se basa solo en una o dos temporadas anteriores."
  mixed-units: "Un lugar con otra unidad la lleva tras su nombre."
  mixed-sources: "Cada lugar cuenta a su manera, así que se comparan por su nivel y no por sus cifras."
  outlook-note: "La previsión sigue las tendencias recientes, y no anticipa un pico. Parte de las cifras publicadas, así que puede quedarse corta donde son provisionales o las rebajan los festivos."
  direction: "Dirección"
  forecast-to: "Previsión, semana hasta {date}"
  forecast-in: "Previsión, semana {count}"
  way-up: "subida probable"
  way-down: "bajada probable"
  way-level: "incierta"
  withheld: "Sin previsión, porque mostraría un descenso que pueden explicar los festivos o los retrasos: {regions}."

long-term:
  intro: "Una curva de Gompertz para la ola actual de cada lugar, suponiendo que el crecimiento se sigue frenando como hasta ahora. Los totales incluyen las olas anteriores. El intervalo indica cómo se ajusta la curva, no la certeza del futuro: las olas reales acaban fuera de él cerca de la mitad de las veces."
  final: "Total final"
  interval: "Intervalo del 99%"
  peak: "Pico"
  ninety: "Llega al 90%"
  final-deaths: "Muertes finales"
  peak-deaths: "Pico de muertes"
  ninety-deaths: "90% de muertes"
  curve: "Curva ajustada"
  growing: "Aún crecen demasiado para estimar un total final: {regions}."
  tail: "En la cola de una ola, donde la curva no significa nada: {regions}."
  too-little-data: "Muy pocos datos en esta ola: {regions}."
  no-counts: "Sin recuentos que ajustar: {regions}."
  doubtful: "Sin datos recientes, o con un salto sin confirmar: {regions}."

method:
  rates: "Las tasas son por 100.000 habitantes si no se indica otra unidad. Una cifra a la que le faltan días queda en blanco, y nunca se toma por cero."
  epg: "EPG: A14 por ρ7, una medida de los casos que vendrán. El diagrama de riesgo une la A14 y la ρ7 de cada día, y su punto grande es el último."
  cfr: "Letalidad: muertes de los últimos 14 días entre los casos de los 14 días que acabaron 21 días antes. Letalidad global: todas las muertes entre todos los casos."
  risk: "El riesgo es bajo, moderado, moderado-alto o alto hasta un EPG de {limits}, y muy alto por encima."
  degree: "El grado Biocom-Cov gradúa la tasa diaria media de la última semana: 0 sin casos, de 1 a 8 hasta {limits}, y 9 por encima."
  undiagnosed: "Los casos estimados son las muertes de 18,5 días después entre la proporción de infectados que muere. La tasa de detección son los casos notificados entre los estimados, y el EPG estimado es el EPG entre esa tasa. Los niveles de riesgo no se le aplican."
  forecast: "Las previsiones de {things} siguen las tendencias recientes, y no anticipan un pico ni una nueva medida. El sombreado es un intervalo del 99% en los totales y del 95% en los recuentos nuevos. Las muertes se predicen con el ajuste de Gompertz."
  gompertz: "En la curva de Gompertz, K es el total final y a es la rapidez con que se frena el crecimiento. Las páginas de regiones muestran ambos ajustados a los 15 días anteriores a cada día. K tiene huecos donde el crecimiento no se frenaba."
  repairs: "Las correcciones y los atrasos de los recuentos publicados se reparan, y se omiten los días aún incompletos. La página de cada región indica dónde se ha hecho."
  papers: "Véase Català et al., PLoS Comput Biol 16(12):e1008431, y PLoS ONE 16(1):e0243701."
  levels: "El nivel compara la última semana de un lugar con hasta diez de sus temporadas anteriores, por el método de las epidemias móviles. El nivel basal queda bajo el umbral epidémico. Los niveles medio, alto y muy alto empiezan cerca de las cifras que no superan el 40%, el 90% y el 97,5% de las semanas más altas de una temporada. El muy alto siempre supera todas las semanas anteriores, la mayor de las cuales es el récord. Con menos de tres temporadas anteriores el nivel es aproximado, y sin ninguna no hay nivel."
  official: "Donde hay umbrales oficiales entre los niveles, se usan esos. La página de la región lo indica."
  nowcast: "Las últimas semanas son provisionales, porque hay notificaciones atrasadas. La cifra al completarse los datos tiene en cuenta cuánto suelen revisarse las últimas cifras de esta fuente. El nivel y la tendencia la usan. Se muestra donde difiere de la publicada en un 3% o más."
  no-nowcast: "Nada indica que esta fuente revise sus cifras, así que no se corrigen por notificaciones atrasadas."
  trend: "La tendencia compara la última semana con la anterior. Solo se da si ni los retrasos, ni los festivos ni el azar explican el cambio. Si no, aún es pronto para saberla o no está clara."
  holidays: "En días festivos hay menos visitas y pruebas. Esas semanas se muestran tal como se publicaron, con una marca. Su bajón no se toma por un descenso, y su nivel se calcula como si no lo hubiera habido."
  peak: "Un pico ha pasado cuando la semana queda claramente más de un quinto por debajo. No se afirma en torno al cambio de año, y aún puede llegar otra ola."
  outlook: "La previsión da por probable una subida o una bajada si tiene al menos tres posibilidades de cuatro. No se muestra si su descenso puede explicarse por los festivos o los retrasos."
  season-credit: "El método de las epidemias móviles es de Vega y otros (2013 y 2015). La tendencia parte de la ρ7 de BIOCOM-SC, Universitat Politècnica de Catalunya. Este bot es independiente de ambos."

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
