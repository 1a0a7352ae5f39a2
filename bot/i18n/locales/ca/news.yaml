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
  of-adjective: "{cases} de {disease}"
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
  none-on: "Aquí no hi ha cap alerta activa."
  wave: "Va començar perquè les xifres van pujar clarament. S’acaba quan han tornat a baixar i ha passat l’època habitual del pic."
  wave-at-baseline: "Avisa aviat, així que pot estar activa amb el nivell encara basal."
  its-condition: "La va activar aquesta condició: {condition}"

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
  alert: "alerta {rule}"
  baseline-but-alerts:
    one: "Tots els llocs són al nivell basal, però hi ha una alerta en 1"
    other: "Tots els llocs són al nivell basal, però hi ha alertes en {count}"
  by-level: "Cada lloc s’ordena segons les seves temporades anteriors, així que una xifra més baixa pot anar al davant."

forecast:
  holiday: "No hi ha predicció mentre els festius rebaixin les xifres."
  up: "{region}: és probable que pugin {the} {things}"
  down: "{region}: és probable que baixin {the} {things}"
  level: "{region}: {the} {things} podrien pujar o baixar"
  unclear: "{region}: previsió"
  week: "Setmana fins al dia {end}: cap a {amount} (entre {low} i {high}, interval del 95 %)"
  week-later: "Setmana fins al dia {end}: cap a {amount} (entre {low} i {high})"
  week-holiday: "{line}, rebaixada pels festius"
  rise: "Probabilitat de pujar a nivell {level} en 4 setmanes: {chance}"
  rise-from-baseline: "Probabilitat de superar el nivell basal en 4 setmanes: {chance}"
  peak: "Probabilitat que hagi passat el pic de la temporada: {chance}"
  chance: "{percent} % ({words})"
  very-unlikely: "molt improbable"
  unlikely: "improbable"
  even: "potser sí, potser no"
  likely: "probable"
  very-likely: "molt probable"
  limits-seasonal: "Segueix les últimes setmanes i l’època de l’any. Una temporada atípica la pot desmentir."
  epg: "EPG {epg} ara, cap a {predicted} d’aquí a una setmana"
  epg-chance: "EPG {epg} ara, cap a {predicted} d’aquí a una setmana. Probabilitat de superar 100: {chance} %"
  record: "Últimes previsions"
  record-afterwards: "Previsions calculades a posteriori"
  record-held: "{title}: {held} de {count} dins de l’interval"
  past: "{mark} Fins al dia {end}: previsió {predicted} (entre {low} i {high}), n’hi va haver {observed}"
  past-provisional: "{line} (provisional)"
  past-late: "{line} de moment, al voltant de {expected} amb les notificacions endarrerides"
  record-undecided: "? No compta fins que arribin les notificacions endarrerides."
  record-made: "Tal com es van fer ({days}), amb les dades publicades aleshores."
  record-note: "Fan servir les dades d’avui fins a cada setmana, i poden diferir de les que es van donar aleshores."
  limits: "Segueix les tendències recents, i no pot preveure un pic ni una mesura nova."
  jump: "Sense previsió fins que la pròxima dada mostri si el salt es manté."
  no-reports: "Sense previsió: no hi ha cap dada completa."
  too-short: "Sense previsió: necessita dues setmanes de xifres entre les últimes sis."
  monthly: "Sense previsió: aquestes xifres són mensuals."
  over: "Les xifres acaben el dia {date}, fa {age}, i per això aquesta previsió és per a dies que ja han passat."
  partly-over: "Les xifres acaben el dia {date}, fa {age}, i per això la previsió fins al dia {end} és per a dies que ja han passat."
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

rule-name:
  epg-high: "«risc alt»"
  growth-onset: "«creixement ràpid»"
  epg-early-warning: "«possible risc alt»"
  icu-high: "«UCI sota pressió»"
  season-start: "«onada estacional»"
  outbreak: "«més del que és habitual»"
