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
  not-understood: "No ho he entès. Pots preguntar «Com està {example}?», o mirar {prefix}help."
  thanks: "De res. Pregunta’m quan vulguis."
  confirm: "Encara no he canviat res. És això el que vols?"
  no-disease: "No tinc xifres de «{text}». Segueixo: {names}."
  past: "📅 Situació del dia {date}, no la d’avui"
  which-day: "«{text}» es pot llegir de dues maneres. Quin dia vols dir?"
  no-such-day: "El dia «{text}» no existeix. Escriu-lo com a 2020-06-20."
  future: "El dia {date} encara no ha arribat. Per a les setmanes vinents, fes servir {prefix}forecast."
  too-early: "Les meves xifres comencen el dia {first}, i per això no tinc les del dia {date}."
  count: "Puc llistar d’1 a {limit} llocs, com a {prefix}top 5."
  too-many-places: "Són més de {limit} llocs. Pregunta per menys cada vegada."
  no-exceptions: No puc fer excepcions, i per això no he canviat res. Digues-me els llocs i les malalties a què sí que et refereixes.
  latest: Aquestes són les darreres xifres. Si volies dir un dia anterior, escriu-ne la data, com a 2020-06-20.
  no-advice: "Només informo de xifres i no dono consell mèdic. En una emergència, com ara dificultat per respirar, truca ara al número d’emergències (112 a la UE, 911 als EUA). Sobre símptomes, vacunes o què és segur en el teu cas, consulta un metge."
  all-ages: "Aquestes xifres són de totes les edats juntes. No en tinc per edat per a aquest lloc."
  all-groups: "Aquestes xifres són de totes les edats juntes. Per preguntar per un grup, anomena’l, com a {prefix}risk {group}"
  stop: "Encara no he canviat res. Pots pausar les alertes amb {prefix}mute, o aturar-les amb {prefix}unsubscribe all"
  year-higher: "{region}: més que fa un any per aquestes dates. Ara: {now}. La setmana fins al dia {date}: {then}."
  year-lower: "{region}: menys que fa un any per aquestes dates. Ara: {now}. La setmana fins al dia {date}: {then}."
  year-same: "{region}: més o menys igual que fa un any per aquestes dates. Ara: {now}. La setmana fins al dia {date}: {then}."
  year-expected: "al voltant de {amount} quan les dades siguin completes"
  year-unknown: "{region}: em falten xifres per comparar amb fa un any."

place:
  needed: "Quin lloc? Per exemple: {prefix}{command} {example}"
  unknown: No conec cap lloc anomenat «{text}».
  suggestions: "No conec cap lloc anomenat «{text}». Potser és:"
  absent: No tinc xifres per a {region}.
  doubt: «{text}» és el nom de més d’un lloc. Quin vols dir?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} és aquí {id}, el mateix territori que {other}."
  within: "{region} ({parent})"
  city: "No tinc xifres pròpies per a {city}. Forma part d’aquest territori: {region}."
  city-absent: "No tinc xifres per a {city}, ni per a cap regió que la inclogui."
  location: "Aquesta ubicació és a prop de {city} ({region}). No la deso."
  location-doubt: "Aquesta ubicació és a prop d’un límit. Quin lloc vols dir? No deso la ubicació."
  location-absent: "No tinc xifres d’aquesta ubicació, i no la deso."
  which: "Quin lloc vols dir?"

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
  admins-hidden: Aquest grup amaga els seus membres, i per això no puc veure qui l’administra. Fes-me administrador del grup i torna-ho a provar.
  invite-to-subscribe: No puc publicar aquí, i per això no he creat la subscripció. Convida’m a aquest canal, o escriu-me per missatge directe, i torna-ho a provar.
  invite-for-charts: Convida’m a aquest canal, o escriu-me per missatge directe, per veure també el gràfic.
  doubtful-number: "«{number}» es pot llegir de dues maneres. Escriu mil com a 1000, i un decimal amb una o dues xifres, com ara 1,5."
  no-such-rule: "Cap regla d'aquestes dades dona {which}, així que no n'arribarà cap. Torna't a subscriure sense aquesta paraula per rebre totes les alertes."
  diseases: "{region} ({count} malalties)"
  every-case: "Rebràs un avís de cada cas nou: {names}."
  everywhere: "tots els llocs"
  which-disease: "Indica quina malaltia vols seguir a tot arreu, com a {prefix}subscribe tots {dataset}, o segueix-les totes amb {prefix}subscribe totes malalties"
  left-out: "{region}: no reps alertes d’aquestes malalties: {names}."
  left-out-on: "D’aquestes, ara hi ha una alerta activa per a:"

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
  forget-confirm: "Vols esborrar les subscripcions, la configuració i els missatges d’aquest xat? Deixarà de rebre alertes, i no es pot desfer. Prem el botó, o envia {prefix}forget tot"
  forget-expired: "Aquest botó ha caducat, i no he esborrat res. Torna a enviar {prefix}forget."
  forgotten-by: "Ho ha demanat {user}."

mute:
  whole-chat: "El silenci val per a tots els llocs i malalties d’aquest xat, des d’ara. Per deixar-ne només un, fes servir {prefix}unsubscribe."
  muted: Aquí no hi haurà alertes fins al dia {until}. Després et diré què ha canviat. Per tornar abans, envia {prefix}unmute
  note: Aquí les alertes estan en pausa fins al dia {until}. Per reprendre-les, envia {prefix}unmute
  unmuted: Tornen les alertes. El que hagi canviat arribarà amb la pròxima actualització diària.
  not-muted: Aquí les alertes no estan en pausa.
  usage: "Quant de temps? Fins a {limit} dies, per exemple: {prefix}mute 3 dies, {prefix}mute 12h o {prefix}mute 2 setmanes"

button:
  mute-until: "Silencia fins al dia {until}"
  unsubscribe-all: Atura totes les alertes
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
  forget: "Sí, esborra-ho tot"
  "yes": "Sí, fes-ho"
  today: "Avui"
  subscribe-these: "Rep alertes de tots"
  mute: "Silencia una setmana"
  every-disease: "Totes les malalties"
  why-rules: "Regla per regla"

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
  rt: "Rt: quantes persones contagia cada cas. Per sobre d’1 els casos creixen, i per sota baixen."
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
  forecast: "{prefix}forecast {example}: les pròximes setmanes, i com van anar les últimes previsions"
  gompertz: "{prefix}forecast {example} gompertz: la corba dels informes de BIOCOM-SC per als pròxims dies"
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
  sentences: "O simplement pregunta: «Com està {example}?» També entenc ciutats, llistes de llocs i dates passades."
  no-advice: "Això no és consell mèdic: consulta un metge i, en una emergència, truca al número d’emergències."
  level-baseline: "Basal: per sota de la xifra amb què van arrencar les onades de temporades anteriors. No vol dir que ningú no emmalalteixi."
  level-low: "Baix: per sobre del nivell basal, però per sota del que assoleix una temporada normal en el pitjor moment."
  level-medium: "Mitjà: més o menys el que assoleix una temporada normal en el pitjor moment."
  level-high: "Alt: més del que assoleixen gairebé totes les temporades, fins i tot en el pitjor moment."
  level-very-high: "Molt alt: més del que va assolir cap temporada anterior en aquestes dades."
  level-official: "On hi ha llindars oficials entre els nivells, es fan servir aquests. {prefix}why {example} dona els llindars d’un lloc."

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
  forecast: "Les pròximes setmanes en un lloc"
  map: "Un mapa de qualsevol xifra"
  report: "L’informe complet d’un lloc"
  hospital: "Pacients a l’hospital i a l’UCI"
  vaccines: "La vacunació i el que ha evitat"
  settings: "Llengua, resum, butlletí, gràfics i hores de silenci"
  status: "Les dades, l’última tasca i la cua"
  rules: "Les regles en vigor"
  backtest: "Què haurien enviat les regles"
  silence: "Retén alertes per a tothom"

typed:
  all: tot tots totes
  parts: parts províncies comarques
  and: i amb
  when: quan si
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
  de: "alemany"
  figures: "xifres nivells nivell"
  rules: "regles detalls"
