# The English file explains the form of these phrases.
understood:
  filler: >-
    el, la, els, les, l, un, una, uns, unes, jo, em, m, me, ens, et, te, es, s, n, ho, hi, li, meu, meva, meus, meves, és, són, està,
    estan, estic, aquest, aquesta, aquests, aquestes, això, era, va, van, ha, han, he, havia, haver, tinc, té, tens, tenim, què,
    quin, quina, quins, quines, vull, prefereixo, voldria, agradaria, necessito, puc, dona, digues, dir, donar, veure, saber, mostra, mostrar,
    ensenya*, envia*, passa, posa, fes, fer, rebre, si us plau, sisplau, siusplau, ara, mateix, actual, actualment, moment, només,
    també, molt, molta, molts, moltes, gaire, més, ja, aquí, allà, amb, si, quan, res, alguna, algun, cosa, coses, escolta, ei, doncs,
    nou, nova, dades, informació, novetats, canvia, canvis, empitjora, puja, millor, pitjor, zona, ciutat, província, comunitat,
    estat, país, regió, gent, nens, casa, feina, virus, onada, temporada, una estona, un temps, perquè, tal, encara, darrera,
    últims, últimes, tema, llista, bé, pregunta, cap
  at: a, al, als, en, de, d, del, dels, per, pel, per a, sobre, des de, prop de, cap a
  article: un, una, el, la, els, les, l
  and: i, o, ni, a més de
  or: o, que, contra, respecte a, respecte de
  but: però, sinó, tot i que
  not: no, mai, sense, ni, excepte, en lloc de, en comptes de, tampoc, pas
  except: excepte, llevat de, tret de, menys, però no
  idioms: de contagiar, de contagi, seguir pujant, seguir baixant, seguir així
  background: >-
    visc a, vivim a, viu a, viuen a, soc de, soc d, som de, soc a, estic a, som a, vinc de, torno de, tornat de, tornar de, arribar de,
    des de, treballo a, estat a, ser a
  destination: vaig a, anem a, vaig … a, viatjo a, viatjar a, viatge a, anar a, aniré a, marxo a, marxem a, visitar, vull dir, volia dir, sinó, m interessa
  side: nord, sud, est, oest, oriental, occidental, nova, nou, baixa, alta, llatina, central, fora de
  common: reunió, conca, lleó, xina, valls, salt, roses, sort, mali
  informal: >-
    eivissa>ES-PM, empordà>ES-GI, costa brava>ES-GI, vall d aran>ES-L, maresme>ES-B, vallès>ES-B,
    eua=US, país valencià=ES-VC, barna=Barcelona, les illes=ES-PM, espanyol*?=ES, alemanys?=DE, alemanyes?=DE, catalanes?=ES-CT,
    americans?=US, europeus?=Europe
  flu: grip, grips, grip a
  rsv: virus respiratori sincicial, virus respiratori sincitial, virus sincicial, sincicial, bronquiolitis
  covid: coronavirus, còvid
  rubella: rubèola
  other-diseases: >-
    verola del mico, verola, grip aviària, grip intestinal, grip estomacal, refredat*, sarna, polls, angines, virus del
    nil, galteres, càncer, febre del nil, febre groga, febre hemorràgica, febre tifoide, febre q, febre de lassa

  risk: >-
    risc, com està*, com va*, com anava*, com estem, com anem, com tenim, què tal, situació, nivell, segur, perill*, greu, malament,
    alt, preocupa*, patir, incidència, pujant, baixant, brot, tendència, circula*, corre
  country: >-
    quants, quantes, casos, morts, defuncions, xifres, números, nombre de, corba, contagi*, estadístiques, positius, evolució,
    gràfica de
  rt: rt, nombre reproductiu, número reproductiu, nombre de reproducció, taxa de reproducció, velocitat de propagació
  forecast: >-
    previsió, previsions, previst, preveu*, pronòstic*, predicci*, projecci*, s espera*, properes … setmanes, pròximes … setmanes,
    propera setmana, pròxima setmana, propers … dies, pròxims … dies, setmana que ve, setmana vinent, setmanes vinents, mes que ve,
    pujarà*, baixarà*, empitjorarà*, millorarà*, estarà*, anirà*, seguirà*, continuarà*, evolucionarà*, passarà, haurà, arribarà, serà,
    futur, perspectives
  gompertz: gompertz, corba de gompertz, ajust de gompertz, model de gompertz
  best-model: model best, millor model, millor previsió, millor predicció
  why: per què, ^perquè, com és que, a què es deu, explica*, motiu*, raó, raons
  alerts: brots, alerta, alertes, un avís, algun avís, cap avís, l avís, d avís, avisos, alarma, alarmes, notificació, notificacions, missatges, actualitzacions
  top: rànquing, classificació, focus
  worst: pitjor, pitjors, més, major
  which: ^on, quins, quines, llocs, zones, quina província, quina comunitat, quin estat, quin país, quina regió
  where: ^on hi ha
  parts: províncies, comunitats, comunitats autònomes, estats, regions, comarques, districtes, parts
  countries: països
  world: món, mundial
  compare: compara*, diferèn*, enfront de
  map: mapa, mapes
  report: informe, informes, butlletí, resum
  hospital: hospital*, uci, ucis, llits, ocupació, ingress*, cures intensives, pacients
  vaccines: vacun*, vaccin*, dosis
  subscribe: >-
    subscriu*, suscriu*, subscripció a, apunta*, avisa*, avisis, notifica, notifiquis, alerta m, informa m, mantén me, mantingues me,
    al corrent, al cas, seguir, segueix @place, vigila*, afegeix*, afegir, d alta, vull … alertes, vull … avisos,
    rebre … alertes, rebre … avisos, rebre … notificacions, envia* … alertes, envia* … avisos, activa … alertes, activar … alertes,
    activa … avisos, activar … avisos
  unsubscribe: de baixa, desubscriu*, dessubscriu*, desapunta*, no m avisis, esborra m de
  unwanted: ja no, no vull, no necessito, no m interess*, no m importa*, m és igual, no m enviïs, no em cal*, no més, no pregunto, deixa estar
  miss: perdre, quedar me sense
  tell: digue m, digues me, mostra m, ensenya m, vull saber, només vull
  stop: deixa de, deixa d, deixar de, para de, para d, atura*, cancel·la*, treu*, elimina*, esborra*, anul·la*, desactiva*, prou, apaga*
  subscriptions: >-
    subscripcions, meva subscripció, estic subscrit*, estic apuntat*, estic apuntada, estic seguint, segueixo, meus llocs, meves zones,
    m he subscrit, tinc subscrit*, soc subscrit*
  mute: silencia*, silenci, pausa*, calla, no em molestis, no molestar, descans, deixa m en pau, deixa m tranquil*, deixa m estar
  unmute: >-
    reactiva*, reprèn, reprendre, torna a, torna m a, tornar a activar, tornar a rebre, tornar a avisar, tornar a enviar,
    treu* … silenci, desactiva* … silenci, treu* … pausa, he tornat, ja torno a, alertes … altre cop, avisos … altre cop,
    alertes … altra vegada, avisos … altra vegada, alertes de nou, avisos de nou
  settings: configuració, configurar, ajustos, ajustaments, preferències, opcions, llengua, idioma
  speak: parla*, escriu*, respon*, contesta*, canvia* a, canvia* al, llengua, idioma, en
  digest: resum, resums
  daily: diari, diària, diàriament, cada dia, tots els dies, cada matí, al dia
  weekly: un cop per setmana, un cop a la setmana, setmanal, setmanals, setmanalment, cada setmana, a la setmana, per setmana
  charts: gràfic*, gràfiques, imatge*, fotos
  text-only: només text, només el text
  quiet: dormo, hores de silenci, horari de silenci, a la nit, a les nits, de nit, entre les, de la nit, del vespre
  "off": apagat, desactivat
  forget: >-
    oblida*, esborra* … dades, elimina* … dades, esborra* … tot, elimina* … tot, esborra* … compte, elimina* … compte,
    esborra* … informació, elimina* … informació, esborris … dades, eliminis … dades, esborris tot, esborris … compte, eliminis … compte
  help: >-
    ajuda*, què pots, què saps fer, què fas, com funciona*, com funciones, com es fa servir, com s utilitza, com va això, qui ets, què ets,
    què és això, per a què serveix*, ordres, comandes, instruccions, què vol dir, què puc, què et puc
  "yes": sí, sí si us plau, i tant, fes ho, endavant, correcte
  greeting: hola, bones, bon dia, bona tarda, bona nit, bon vespre, com estàs
  thanks: gràcies, moltes gràcies, merci, mercès, d acord, entesos, perfecte, adeu, fins aviat
  asking: com em, com puc, com es, com ho, què passa si, has, potser, hauria, hauríem, després
  polite: pots, podries, podeu, si us plau, sisplau
  all: tot, tots, totes, tota, cada
  diseases: malalties
  critical: crític*, crítiques, urgents
  warning: greus, importants

  numbers: >-
    un/una, dos/dues/un parell/un parell de/un parell d, tres/uns/unes/uns quants, quatre, cinc, sis, set, vuit, nou, deu, onze, dotze,
    tretze, catorze, quinze, setze, disset, divuit, dinou, vint
  half: mitja, mig
  and-a-half: i mitja, i mig
  minutes: minut, minuts
  hours: hora, hores, horetes
  days: dia, dies
  weeks: setmana, setmanes, setmaneta
  fortnights: quinzena
  months: mes, mesos
  years: any, anys
  for: durant, per, les properes, els propers, les pròximes, els pròxims, tota la, tot el
  ago-before: fa, fa just, fa cosa de, fa cosa d
  ago-after: enrere
  last: passat, passada, passats, passades, anterior
  before-last: abans passada
  numbered-week: setmana
  numbered-day: el dia
  next: proper, propera, pròxim, pròxima, aquest, aquesta, que ve, vinent
  of: de, d, del, el, l, la, dia, r, n, t, è
  during: al, el, a, a l, l, durant, pel, per
  until: fins, fins a, fins al
  since: des de, des del, des d, que, respecte a, respecte de, comparat amb
  past: estava, estaven, era, eren, havia, anava, anaven, tenia, va estar, va ser, va haver, van haver, va anar
  lately: en la, en el, durant la
  early: principis, primers, començaments, inicis, principi
  mid: mitjan, mitjans
  late: finals, final, darreries
  today: avui, resta del dia
  tonight: aquesta nit, aquest vespre
  tomorrow-morning: demà al matí
  tomorrow: demà
  day-after-tomorrow: demà passat
  yesterday: ahir, anit
  day-before-yesterday: abans d ahir
  weekend: cap de setmana
  christmas: dia de nadal, nadal
  christmas-eve: nit de nadal
  new-year: any nou
  new-years-eve: cap d any
  easter: setmana santa, pasqua
  winter: hivern
  spring: primavera
  summer: estiu
  autumn: tardor
  medical: >-
    no pot respirar, no puc respirar, costa respirar, dificultat … respirar, respira malament, respira … ràpid, respira
    … pressa, falta l aire, s ofega, m ofego, s està ofegant, inconscient, desmai*, no es desperta, dolor … pit, mal …
    pit, llavis … blaus, infart, és una emergència, és una urgència, urgència mèdica, necessit* … ambulància, truc* …
    ambulància, truc* al 112, consell mèdic, necessit* un metge, anar al metge, port* … metge, port* … pediatre, port* …
    urgències, porto … hospital, portar … hospital, anar a urgències, hauria de vacun*, hauríem de vacun*, hauria …
    vacuna, he de vacun*, hem de vacun*, cal vacun*, em vacuno, ens vacunem, vacuna és segura, efectes secundaris, cal …
    mascareta, segur portar, segur enviar, segur anar, segur viatjar, segur per, puc portar, hauria de portar, què li
    dono, què li puc donar, què puc prendre, quin medicament, com es cura, com es tracta, tractament per, símptomes de,
    ibuprofèn
  symptoms: >-
    febre, tus, tossint, estossega*, mocs, vòmits, erupció, fa mal, mal de cap, mal de coll, mal de panxa, calfreds,
    marejat, marejada, sagna, símptom*, malalt, malalta, malalts, trob* malament, no menja, no beu, donat positiu,
    socors
  no-symptoms: estat d emergència
  patient: >-
    tinc, tenim, estic, em fa, em trobo, nadó, meu fill, meva filla, meus fills, nostre fill, nostra filla, el nen, la
    nena, meu nen, meva nena, meva dona, meu marit, meva parella, meva mare, meu pare, meu avi, meva àvia
  suffers: té, tenen, tinc, tenim, ha agafat
  ages: >-
    nen, nena, nens, nenes, nadó, nadons, infants, canalla, adolescents, joves, adults, gent gran, per edat*, meu fill,
    meva filla
  last-year: >-
    que l any passat, que fa un any, que l hivern passat, que la temporada passada, compar* … any passat, respecte … any
    passat, com l any passat
  meaning: >-
    què vol dir, què volen dir, significat de, què és basal, què són els nivells, explica* … nivells, què és l epg
  everywhere: tot arreu, tots els llocs, totes les zones
