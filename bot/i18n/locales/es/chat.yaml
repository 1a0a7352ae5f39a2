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
  not-understood: "No lo he entendido. Puedes preguntar «¿Cómo está {example}?», o ver {prefix}help."
  thanks: "De nada. Pregúntame cuando quieras."
  confirm: "Aún no he cambiado nada. ¿Es esto lo que quieres?"
  no-disease: "No tengo cifras de «{text}». Sigo: {names}."
  past: "📅 Situación del {date}, no la de hoy"
  which-day: "«{text}» se puede leer de dos maneras. ¿A qué día te refieres?"
  no-such-day: "El día «{text}» no existe. Escríbelo como en 2020-06-20."
  future: "El {date} aún no ha llegado. Para las próximas semanas, usa {prefix}forecast."
  too-early: "Mis cifras empiezan el {first}, así que no tengo las del {date}."
  count: "Puedo listar de 1 a {limit} lugares, como en {prefix}top 5."
  too-many-places: "Son más de {limit} lugares. Pregunta por menos cada vez."
  no-exceptions: No puedo hacer excepciones, así que no he cambiado nada. Dime los lugares y las enfermedades a los que sí te refieres.
  latest: Estas son las últimas cifras. Si te referías a un día anterior, escribe su fecha, como en 2020-06-20.
  no-advice: "Solo informo de cifras y no doy consejo médico. En una emergencia, como la dificultad para respirar, llama ahora al número de emergencias (112 en la UE, 911 en EE. UU.). Sobre síntomas, vacunas o qué es seguro en tu caso, consulta a un médico."
  all-ages: "Estas cifras son de todas las edades juntas. No las tengo por edad para ese lugar."
  all-groups: "Estas cifras son de todas las edades juntas. Para preguntar por un grupo, nómbralo, como en {prefix}risk {group}"
  stop: "Aún no he cambiado nada. Puedes pausar las alertas con {prefix}mute, o dejarlas con {prefix}unsubscribe all"
  year-higher: "{region}: más que hace un año por estas fechas. Ahora: {now}. En la semana hasta el {date}: {then}."
  year-lower: "{region}: menos que hace un año por estas fechas. Ahora: {now}. En la semana hasta el {date}: {then}."
  year-same: "{region}: más o menos igual que hace un año por estas fechas. Ahora: {now}. En la semana hasta el {date}: {then}."
  year-expected: "en torno a {amount} cuando los datos estén completos"
  year-unknown: "{region}: me faltan cifras para comparar con hace un año."

place:
  needed: "¿Qué lugar? Por ejemplo: {prefix}{command} {example}"
  unknown: No conozco ningún lugar llamado «{text}».
  suggestions: "No conozco ningún lugar llamado «{text}». Quizá sea:"
  absent: No tengo cifras de {region}.
  doubt: «{text}» es el nombre de más de un lugar. ¿A cuál te refieres?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} es aquí {id}, el mismo territorio que {other}."
  within: "{region} ({parent})"
  city: "No tengo cifras propias de {city}. Está en {region}."
  city-absent: "No tengo cifras de {city}, ni de una región que la incluya."
  location: "Esa ubicación está cerca de {city}, en {region}. No la guardo."
  location-doubt: "Esa ubicación está cerca de un límite. ¿A qué lugar te refieres? No guardo la ubicación."
  location-absent: "No tengo cifras de esa ubicación, y no la guardo."
  which: "¿A qué lugar te refieres?"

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
  admins-hidden: Este grupo oculta a sus miembros, así que no puedo ver quién lo administra. Hazme administrador del grupo y vuelve a intentarlo.
  invite-to-subscribe: No puedo publicar aquí, así que no he creado la suscripción. Invítame a este canal, o escríbeme por mensaje directo, y vuelve a intentarlo.
  invite-for-charts: Invítame a este canal, o escríbeme por mensaje directo, para ver también el gráfico.
  doubtful-number: "«{number}» se puede leer de dos maneras. Escribe mil como 1000, y un decimal con una o dos cifras, como 1,5."
  no-such-rule: "Ninguna regla de estos datos da {which}, así que no llegará ninguna. Suscríbete de nuevo sin esa palabra para recibir todas las alertas."
  diseases: "{region} ({count} enfermedades)"
  every-case: "Recibirás aviso de cada caso nuevo: {names}."
  everywhere: "todos los lugares"
  which-disease: "Indica qué enfermedad quieres seguir en todos los lugares, como en {prefix}subscribe todos {dataset}, o síguelas todas con {prefix}subscribe todas enfermedades"
  left-out: "En {region} no recibes alertas de: {names}."
  left-out-on: "De ellas, ahora hay una alerta activa para:"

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
  forget-confirm: "¿Borrar las suscripciones, los ajustes y los mensajes de este chat? Dejará de recibir alertas, y no se puede deshacer. Pulsa el botón, o envía {prefix}forget todo"
  forget-expired: "Ese botón ha caducado, así que no he borrado nada. Envía {prefix}forget otra vez."
  forgotten-by: "Lo ha pedido {user}."

mute:
  whole-chat: "El silencio vale para todos los lugares y enfermedades de este chat, desde ahora. Para dejar solo uno, usa {prefix}unsubscribe."
  muted: Aquí no habrá alertas hasta el {until}. Después te diré qué ha cambiado. Para volver antes, envía {prefix}unmute
  note: Aquí las alertas están en pausa hasta el {until}. Para reanudarlas, envía {prefix}unmute
  unmuted: Vuelven las alertas. Lo que haya cambiado llegará con la próxima actualización diaria.
  not-muted: Aquí las alertas no están en pausa.
  usage: "¿Cuánto tiempo? Hasta {limit} días, por ejemplo: {prefix}mute 3 días, {prefix}mute 12h o {prefix}mute 2 semanas"

button:
  mute-until: "Silenciar hasta el {until}"
  unsubscribe-all: Dejar todas las alertas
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
  forget: "Sí, borrar todo"
  "yes": "Sí, hazlo"
  today: "Hoy"
  subscribe-these: "Recibir alertas de todos"
  mute: "Silenciar una semana"
  every-disease: "Todas las enfermedades"
  why-rules: "Regla por regla"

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
  rt: "Rt: a cuántas personas contagia cada caso. Por encima de 1 los casos crecen, y por debajo bajan."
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
  forecast: "{prefix}forecast {example}: las próximas semanas, y cómo fueron las últimas previsiones"
  gompertz: "{prefix}forecast {example} gompertz: la curva de los informes de BIOCOM-SC para los próximos días"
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
  sentences: "O pregunta sin más: «¿Cómo está {example}?» También entiendo ciudades, listas de lugares y fechas pasadas."
  no-advice: "Esto no es consejo médico: consulta a un médico y, en una emergencia, llama al número de emergencias."
  level-baseline: "Basal: por debajo de la cifra con la que despegaron las olas de temporadas anteriores. No significa que nadie enferme."
  level-low: "Bajo: por encima del nivel basal, pero por debajo de lo que alcanza una temporada normal en su peor momento."
  level-medium: "Medio: más o menos lo que alcanza una temporada normal en su peor momento."
  level-high: "Alto: más de lo que alcanzan casi todas las temporadas, incluso en su peor momento."
  level-very-high: "Muy alto: más de lo que alcanzó cualquier temporada anterior en estos datos."
  level-official: "Donde hay umbrales oficiales entre los niveles, se usan esos. {prefix}why {example} da los umbrales de un lugar."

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
  forecast: "Las próximas semanas en un lugar"
  map: "Un mapa de cualquier cifra"
  report: "El informe completo de un lugar"
  hospital: "Pacientes en hospital y en UCI"
  vaccines: "La vacunación y lo que ha evitado"
  settings: "Idioma, resumen, boletín, gráficos y horas de silencio"
  status: "Los datos, la última tarea y la cola"
  rules: "Las reglas en vigor"
  backtest: "Lo que habrían enviado las reglas"
  silence: "Retener alertas para todos"

typed:
  all: todo todos todas
  parts: partes provincias regiones
  and: y e con contra
  when: cuando si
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
  de: "alemán"
  figures: "cifras niveles nivel basal"
  rules: "reglas detalles"
