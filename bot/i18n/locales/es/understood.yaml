# The English file explains the form of these phrases.
understood:
  filler: >-
    el, la, los, las, lo, un, una, unos, unas, yo, me, mi, mis, mí, nos, te, tu, tus, se, su, sus, le, es, son, está, están, esta,
    este, esto, estos, estas, ese, esa, eso, estoy, era, fue, ha, han, he, hay, había, hubo, tengo, tiene, tienes, tenemos, va, van,
    qué, q, que, cuál, cuáles, quiero, quisiera, querría, gustaría, necesito, puedo, dame, dime, decir, decirme, dar, darme, ver,
    saber, muestra*, enséñame, manda*, envía*, pásame, ponme, pon, recibir, por favor, porfa, ahora, mismo, actual, actualmente,
    momento, solo, también, muy, mucho, mucha, muchos, muchas, más, ya, aquí, allí, ahí, allá, con, si, cuando, algo, cosa, cosas,
    oye, bueno, pues, y, nuevo, nueva, nuevos, datos, información, novedades, cambia, cambios, pasa, empeora, sube, mejor, peor,
    zona, ciudad, provincia, comunidad, estado, país, región, gente, niños, casa, trabajo, general, virus, ola, temporada, un rato,
    un tiempo, porque, tal, todavía, aún, última, últimos, últimas, tema, a partir de ahora, favor, lista, sea, bien, verdad, pregunta, hora
  at: en, de, del, por, para, a, al, sobre, desde, cerca de, hacia
  article: un, una, el, la, los, las, mi
  and: y, e, o, u, ni, además de
  or: o, u, que, contra, frente a, respecto a
  but: pero, sino, aunque
  not: no, nunca, sin, ni, excepto, salvo, en vez de, en lugar de, tampoco
  except: excepto, salvo, menos, pero no, quitando
  idioms: de contagiarse, de contagiarme, de contagio, seguir subiendo, seguir bajando, seguir así, a seguir
  background: >-
    vivo en, vivimos en, vive en, viven en, soy de, somos de, estoy en, estamos en, vengo de, vuelvo de, vuelto de, volver de,
    llegar de, desde, trabajo en, estuve en, estado en, nací en, ya sé … de
  destination: >-
    voy a, vamos a, voy … a, viajo a, viajo … a, viajar a, viaje a, ir a, iré a, mudo a, visitar, me refiero a, quería decir, sino,
    me interesa
  side: norte, sur, este de, oeste, oriental, occidental, nueva, nuevo, baja, alta, latina, central, fuera de
  common: montaña, reunión, nevada, granada, león, china, chile, cuenca, colorado, florida, lima, pasto, salta, usa
  informal: >-
    el bierzo>ES-LE, costa del sol>ES-MA,
    ee uu=US, eeuu=US, norteamérica=US, euskadi=ES-PV, bcn=Barcelona, ue=Europe,
    américa del sur=América del Sur, américa latina=América Latina, español*?=ES, alemanes?=DE, alemanas?=DE, catalanas?=ES-CT, andaluzas?=ES-AN, americanos?=US, europeos?=Europe
  flu: gripe, gripes, gripa, gripe a
  rsv: virus respiratorio sincitial, virus sincitial respiratorio, virus sincitial, sincitial, bronquiolitis
  covid: coronavirus, covi
  rubella: rubéola
  other-diseases: >-
    viruela del mono, viruela símica, viruela, gripe aviar, gripe porcina, gripe estomacal, gripe intestinal, gripe
    española, resfriado*, catarro*, sarna, piojos, anginas, virus del nilo, cáncer, fiebre del nilo, fiebre del valle,
    fiebre hemorrágica, fiebre del heno, fiebre tifoidea, fiebre de lassa, fiebre del dengue

  risk: >-
    riesgo, cómo está*, cómo va*, cómo anda*, cómo iba*, cómo sigue, qué tal, situación, nivel, seguro, peligro*, grave, mal, alto,
    preocupa*, incidencia, subiendo, bajando, brote, tendencia, circula*, panorama
  country: >-
    cuántos, cuántas, casos, muertes, muertos, fallecid*, fallecimientos, defunciones, cifras, números, curva, contagi*,
    estadísticas, positivos, evolución, gráfica de
  rt: rt, número reproductivo, número de reproducción, tasa de reproducción, índice de reproducción, número r, valor r
  forecast: >-
    previsión, previsiones, previsto, prevé*, pronóstico*, predicci*, proyecci*, se espera*, próximas … semanas, próxima semana,
    próximos … días, semana que viene, mes que viene, va* a … subir, va* a … bajar, va* a … empeorar, va* a … mejorar,
    va* a … estar, va* a … seguir, va* a … evolucionar, va* a … pasar, va* a ir, subirá*, bajará*, empeorará*, mejorará*, estará*,
    irá, seguirá*, evolucionará*, pasará, habrá, llegará, será, futuro, perspectivas
  gompertz: gompertz, curva de gompertz, ajuste de gompertz, modelo de gompertz, modelo gompertz
  best-model: modelo best, mejor modelo, mejor previsión, mejor predicción
  why: por qué, ^porque, ^xq, ^pq, a qué se debe, explica*, motivo*, razón, razones
  alerts: brotes, alerta, alertas, aviso, avisos, alarma, alarmas, notificación, notificaciones, mensajes, actualizaciones
  top: ranking, ránquing, clasificación, focos
  worst: peor, peores, más, mayor, mayores
  which: dónde, cuáles, qué lugares, sitios, lugares, zonas, qué provincia, qué comunidad, qué estado, qué país, qué región
  where: ^dónde
  parts: provincias, comunidades, comunidades autónomas, ccaa, estados, regiones, comarcas, distritos, partes
  countries: países
  world: mundo, mundial
  compare: compara*, compára*, diferencia*, frente a
  map: mapa, mapas
  report: informe, informes, boletín, reporte, resumen
  hospital: hospital*, uci, ucis, camas, ocupación, ingres*, cuidados intensivos, pacientes
  vaccines: vacun*, dosis
  subscribe: >-
    suscrib*, subscrib*, suscripción a, apúnta*, avísa*, avises, notifíca*, notifiques, alértame, infórmame, mantenme, mantenerme,
    tenme al, al tanto, seguir, sigue @place, vigila*, añade*, añadir, agrega*, dar* de alta, dame de alta,
    quiero … alertas, quiero … avisos, recibir … alertas, recibir … avisos, recibir … notificaciones, manda* … alertas,
    manda* … avisos, envía* … alertas, envía* … avisos, activa … alertas, activar … alertas, activa … avisos, activar … avisos
  unsubscribe: de baja, desuscrib*, desapúnta*, no me avises, bórrame de
  unwanted: ya no, no quiero, no necesito, no me interesa*, no me importa*, me da igual, no me mandes, no me envíes, no más, no pregunto, deja lo de
  miss: perder*, quedarme sin
  tell: dime, muéstrame, enséñame, dame, cuéntame, quiero saber, solo quiero
  stop: deja de, dejar de, para de, parar, cancela*, quita*, quíta*, elimina*, borra*, anula*, desactiva*, basta, apaga*
  subscriptions: >-
    suscripciones, mi suscripción, estoy suscrit*, estoy subscrit*, estoy apuntad*, estoy siguiendo, qué … sigo, que sigo,
    mis lugares, mis zonas, me he suscrito, tengo suscrit*, me suscribí
  mute: silencia*, siléncia*, silencio, pausa*, cállate, calla, no me molestes, no molestar, descanso, déjame en paz, déjame tranquil*, mutea*
  unmute: >-
    reactiva*, reanuda*, vuelve a, volver a activar, volver a recibir, volver a avisar*, volver a mandar*, volver a enviar*,
    quita* … silencio, desactiva* … silencio, quita* … pausa, desilencia*, he vuelto, de vuelta, alertas … otra vez,
    avisos … otra vez, alertas de nuevo, avisos de nuevo, otra vez … alertas, de nuevo … alertas
  settings: ajustes, configuración, configurar, preferencias, opciones, idioma
  speak: habla*, hábla*, escribe*, escríbe*, responde*, respónde*, contesta*, contésta*, cambia* a, cambia* al, idioma, en
  digest: resumen, resúmenes
  daily: diario, diaria, diariamente, cada día, todos los días, cada mañana, al día
  weekly: una vez por semana, una vez a la semana, semanal, semanales, semanalmente, cada semana, todas las semanas, a la semana, por semana
  charts: gráfico*, gráfica*, imagen, imágenes, fotos
  text-only: solo texto, solo el texto
  quiet: horas de silencio, horario de silencio, por la noche, por las noches, de noche, entre las, de la noche
  "off": apagado, desactivado
  forget: >-
    olvída*, borra* … datos, elimina* … datos, borra* todo, elimina* todo, borra* … cuenta, elimina* … cuenta,
    borra* … información, elimina* … información, borres … datos, elimines … datos, borres todo, borres … cuenta, elimines … cuenta, rgpd
  help: >-
    ayuda*, qué puedes, qué sabes hacer, qué haces, cómo funciona*, cómo se usa, cómo te uso, quién eres, qué eres, qué es esto,
    para qué sirve*, comandos, instrucciones, qué significa, qué puedo, qué te puedo
  "yes": sí, sí por favor, claro, hazlo, adelante, correcto, confirmo
  greeting: hola, buenas, buenos días, buenas tardes, buenas noches, cómo estás
  thanks: gracias, muchas gracias, vale, genial, perfecto, adiós, hasta luego, de acuerdo
  asking: cómo me, cómo puedo, cómo se, cómo hago, qué pasa si, has, quizá*, debería*, a lo mejor, luego
  polite: puedes, podrías, puede, podría, por favor, porfa
  all: todo, todos, todas, toda, cada
  diseases: enfermedades
  critical: crítica*, crítico*, urgentes
  warning: graves, importantes, serias

  numbers: >-
    un/una/uno, dos/un par/un par de, tres/unos/unas, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce, trece, catorce,
    quince, dieciséis, diecisiete, dieciocho, diecinueve, veinte
  half: media, medio
  and-a-half: y media, y medio
  minutes: minuto, minutos
  hours: hora, horas, horitas
  days: día, días
  weeks: semana, semanas, semanita, semanitas
  fortnights: quincena
  months: mes, meses
  years: año, años
  for: durante, por, las próximas, los próximos, durante las próximas, durante los próximos, toda la, todo el
  ago-before: hace, hace justo, hace como
  ago-after: atrás
  last: pasado, pasada, pasadas, pasados, anterior
  before-last: antepasada, antepasado
  numbered-week: semana
  numbered-day: el día
  next: próximo, próxima, este, esta, que viene
  of: de, del, el, la, las, día, º, o
  during: en, el, durante, a, por, para
  until: hasta
  since: desde, que, respecto a, respecto al, comparado con, comparada con, frente a
  past: estaba*, estuvo, estuvieron, era, eran, fue, fueron, hubo, había, iba, iban, andaba, tenía, tuvo, pasó
  lately: en la, en el, durante el
  early: principios, primeros, comienzos, inicios, principio
  mid: mediados
  late: finales, final, fines
  today: hoy, resto del día
  tonight: esta noche
  tomorrow-morning: mañana por la mañana
  tomorrow: mañana
  day-after-tomorrow: pasado mañana
  yesterday: ayer, anoche
  day-before-yesterday: anteayer, antes de ayer, antier
  weekend: fin de semana, finde
  christmas: día de navidad, navidad, navidades
  christmas-eve: nochebuena
  new-year: año nuevo
  new-years-eve: nochevieja, fin de año
  easter: semana santa, pascua
  winter: invierno
  spring: primavera
  summer: verano
  autumn: otoño
  medical: >-
    no puede respirar, no puedo respirar, no respira, cuesta respirar, dificultad … respirar, respira mal, respira …
    rápido, falta el aire, falta de aire, se ahoga, me ahogo, se está ahogando, inconsciente, desmay*, no se despierta,
    no despierta, convulsi*, dolor … pecho, duele el pecho, labios … azules, labios … morados, infarto, sobredosis, es
    una emergencia, es una urgencia, urgencia médica, necesit* … ambulancia, llam* … ambulancia, llam* al 112, consejo
    médico, necesit* un médico, ir al médico, llev* … médico, llev* … pediatra, llev* … urgencias, llev* … hospital, ir
    a urgencias, voy a urgencias, debería* … vacun*, debo … vacun*, debemos … vacun*, tengo que vacun*, conviene …
    vacun*, me vacuno, nos vacunamos, vacuno a, vacuna es segura, segura la vacuna, efectos secundarios, falta …
    mascarilla, debería* … mascarilla, seguro llevar, seguro mandar, seguro enviar, seguro ir, seguro viajar, seguro
    visitar, seguro para, puedo llevar a, debería* llevar, qué le doy, qué le puedo dar, qué puedo tomar, qué me tomo,
    qué medicamento, cómo se cura, cómo se trata, tratamiento para, síntomas de, ibuprofeno, dalsy, apiretal
  symptoms: >-
    fiebre, décimas, tos, tose, tosiendo, mocos, vomit*, náuseas, sarpullido, ronchas, dolor, dolores, duele*,
    escalofríos, maread*, deshidratad*, sangra*, síntoma*, enfermo, enferma, enfermos, malito, malita, encuentr* mal, no
    come, no bebe, dado positivo, emergencia, urgencia, ambulancia, socorro
  no-symptoms: estado de emergencia, emergencia sanitaria
  patient: >-
    tengo, tenemos, estoy, me duele*, me encuentro, he dado, bebé, mi hij*, mis hij*, nuestr* hij*, mi niñ*, el niño, la
    niña, mi mujer, mi marido, mi espos*, mi pareja, mi madre, mi padre, mi abuel*, mi niet*, mi herman*
  suffers: tiene, tienen, tengo, tenemos, ha cogido, ha pillado, está con, estoy con
  ages: >-
    niño, niña, niños, niñas, bebé, bebés, lactantes, infantil, adolescentes, jóvenes, adultos, ancianos, personas
    mayores, los mayores, por edad*, mi hij*
  last-year: >-
    que el año pasado, que hace un año, que el invierno pasado, que la temporada pasada, compar* … año pasado, respecto
    al año pasado, frente al año pasado, como el año pasado
  meaning: >-
    qué significa*, qué quiere decir, significado de, qué es basal, qué es … nivel basal, qué son los niveles, explica*
    … niveles, qué es el epg
  everywhere: todas partes, todos lados, todos los lugares, todos los sitios, todas las zonas
