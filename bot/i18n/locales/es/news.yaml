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
  of-adjective: "{cases} de {disease}"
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
  none-on: "Aquí no hay ninguna alerta activa."
  wave: "Empezó porque las cifras subieron con claridad. Termina cuando han vuelto a bajar y ha pasado la época habitual del pico."
  wave-at-baseline: "Avisa pronto, así que puede estar activa con el nivel aún basal."
  its-condition: "La activó esta condición: {condition}"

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
  alert: "alerta {rule}"
  baseline-but-alerts:
    one: "Todos los lugares están en nivel basal, pero hay una alerta en 1"
    other: "Todos los lugares están en nivel basal, pero hay alertas en {count}"
  by-level: "Cada lugar se ordena según sus propias temporadas anteriores, así que una cifra menor puede ir delante."

forecast:
  holiday: "No hay predicción mientras los festivos rebajen las cifras."
  up: "{region}: es probable que suban l{o}s {things}"
  down: "{region}: es probable que bajen l{o}s {things}"
  level: "{region}: l{o}s {things} podrían subir o bajar"
  unclear: "{region}: previsión"
  week: "Semana hasta el {end}: en torno a {amount} (de {low} a {high}, intervalo del 95 %)"
  week-later: "Semana hasta el {end}: en torno a {amount} (de {low} a {high})"
  week-holiday: "{line}, rebajada por los festivos"
  rise: "Probabilidad de subir a nivel {level} en 4 semanas: {chance}"
  rise-from-baseline: "Probabilidad de superar el nivel basal en 4 semanas: {chance}"
  peak: "Probabilidad de que haya pasado el pico de la temporada: {chance}"
  chance: "{percent} % ({words})"
  very-unlikely: "muy improbable"
  unlikely: "improbable"
  even: "puede que sí o que no"
  likely: "probable"
  very-likely: "muy probable"
  limits-seasonal: "Sigue las últimas semanas y la época del año. Una temporada atípica puede desmentirla."
  epg: "EPG {epg} ahora, en torno a {predicted} en una semana"
  epg-chance: "EPG {epg} ahora, en torno a {predicted} en una semana. Probabilidad de superar 100: {chance} %"
  record: "Últimas previsiones"
  record-afterwards: "Previsiones calculadas a posteriori"
  record-held: "{title}: {held} de {count} dentro del intervalo"
  past: "{mark} Hasta el {end}: previsión {predicted} (de {low} a {high}), hubo {observed}"
  past-provisional: "{line} (provisional)"
  past-late: "{line} por ahora, en torno a {expected} con las notificaciones atrasadas"
  record-undecided: "? No cuenta hasta que lleguen las notificaciones atrasadas."
  record-made: "Tal como se hicieron el {days}, con los datos publicados entonces."
  record-note: "Usan los datos de hoy hasta cada semana, y pueden diferir de las que se dieron entonces."
  limits: "Sigue las tendencias recientes, y no puede prever un pico ni una medida nueva."
  jump: "Sin previsión hasta que el próximo dato muestre si el salto se mantiene."
  no-reports: "Sin previsión: no hay ningún dato completo."
  too-short: "Sin previsión: necesita dos semanas de cifras entre las últimas seis."
  monthly: "Sin previsión: estas cifras son mensuales."
  over: "Las cifras terminan el {date}, hace {age}, así que esta previsión es para días que ya han pasado."
  partly-over: "Las cifras terminan el {date}, hace {age}, así que la previsión hasta el {end} es para días que ya han pasado."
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

rule-name:
  epg-high: "«riesgo alto»"
  growth-onset: "«crecimiento rápido»"
  epg-early-warning: "«posible riesgo alto»"
  icu-high: "«UCI bajo presión»"
  season-start: "«ola estacional»"
  outbreak: "«más de lo habitual»"
