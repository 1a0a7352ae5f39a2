# The English file explains the form of these phrases.
understood:
  filler: >-
    der, die, das, den, dem, des, ein, eine, einen, einem, einer, ich, mich, mir, mein*, wir, uns, unser*, du, dich, dir, sie, ihr, es,
    s, man, sich, ist, sind, bin, war, waren, sein, hat, hab, habe, haben, hast, hätte, gibt, gibts, gab, wird, werden, wurde, was,
    wie, will, möchte, würde, gern, gerne, brauche, kann, soll, gib, geben, zeig*, schick*, sende*, sag, sage, sagen, sehen, wissen,
    bekommen, erhalten, mach, machen, stell*, schalt*, bitte, mal, jetzt, wieder, lieber, gerade, grad, aktuell*, momentan, derzeit, zurzeit, zur zeit,
    moment, nur, auch, sehr, viel, viele, mehr, schon, noch, denn, doch, eigentlich, so, da, dort, hier, mit, wenn, falls, sobald, ob,
    dass, etwas, neue*, daten, info*, ändert, änderungen, tut, schlimmer, besser, steigt, stadt, land, bundesland, region, leute,
    kinder, hause, arbeit, virus, welle, saison, eine weile, weil, an, ab, aus, auf, ja, liste, frage, gut, kurz, diese*, los, zum
  at: in, im, für, bei, nach, von, vom, zu, zur, aus, um, über, rund um, raum
  article: ein, eine, einen, einem, der, die, das, dem, den, beim
  and: und, oder, sowie
  or: oder, als, gegen, gegenüber
  but: aber, sondern, jedoch
  not: nicht, kein*, nie, ohne, außer, statt, anstatt, nichts, nix
  except: außer, ausgenommen, aber nicht, aber kein*, bis auf
  idioms: zur folge, die folgen, weiß bescheid, weißt … bescheid
  background: >-
    wohne in, wohne … in, wohnen in, wohnt in, lebe in, leben in, lebt in, bin in, sind in, komme aus, kommt aus, komme … aus, bin aus, zurück aus,
    arbeite in, war in, waren in
  destination: nach, besuche, meine, meinte, sondern, interessiert
  side: nord, süd, ost, west, norden, süden, osten, westen, neu, ober, nieder, außerhalb
  common: essen, halle, hof, weiden, singen, siegen, gießen, polen, island, erlangen, leer, wetter, bergen, löhne
  informal: >-
    ruhrgebiet>DE-NW, ruhrpott>DE-NW, sauerland>DE-NW, franken>DE-BY, oberbayern>DE-BY, schwarzwald>DE-BW,
    malle>ES-PM, sylt>DE-SH, rügen>DE-MV, ostfriesland>DE-NI, teneriffa>ES-TF,
    amerika=US, den staaten=US, brd=DE, bundesweit?=DE, deutschlandweit?=DE, bawü=DE-BW, bw=DE-BW, meck pomm=DE-MV, meckpomm=DE-MV,
    mv=DE-MV, rlp=DE-RP, großbritannien=GB, bundesländer*?=DE, bundesland?=DE, deutsche*?=DE, spanische*?=ES, amerikanische*?=US,
    europäische*?=Europe, us bundesstaat*=US, us staat*=US
  flu: grippe, influenza
  rsv: rs virus, rs viren, respiratorische* synzytial virus, synzytial*
  covid: corona, coronavirus
  rubella: röteln
  other-diseases: >-
    pocken, schweinegrippe, magen darm grippe, magen darm, magendarm*, darmgrippe, magengrippe, erkältung*, schnupfen,
    krätze, läuse, gürtelrose, krebs, nil fieber, hämorrhagisches fieber

  risk: >-
    risiko, wie ist, wie sieht, wie siehts, wie steht, wie stehts, wie schaut, wie schauts, wie war, wie sah, wie schlimm, wie hoch, lage,
    situation, stand, stufe, sicher, gefährlich, gefahr, schlimm, hoch, sorgen, inzidenz, ausbruch, geht … rum, geht … um, unterwegs,
    grassiert
  country: >-
    wie viele, wieviele, fälle, fallzahl*, zahlen, tote, todesfälle, todeszahl*, gestorben, kurve, verlauf, infektionen, neuinfektionen,
    infizierte, statistik*
  rt: rt, r wert, r zahl, r faktor, reproduktionszahl, reproduktionsrate, reproduktionsfaktor
  forecast: >-
    prognose*, vorhersage*, voraussage*, voraussichtlich, ausblick, aussichten, erwart*, nächste* … woche*, nächste* … tage*,
    kommende* … woche*, kommende* … tage*, nächste* monat*, wird … schlimmer, wird … besser, wird … steigen, wird … sinken,
    werden … steigen, werden … sinken, wird sich, entwickelt sich … weiter, geht … weiter, gehts … weiter, weitergehen, zukunft,
    höhepunkt
  gompertz: gompertz*, gompertz kurve, gompertz modell
  best-model: modell best, beste* modell, beste* prognose, beste* vorhersage
  why: warum, wieso, weshalb, weswegen, woran liegt, erklär*, grund, gründe, begründung, ausgelöst
  alerts: ausbrüche, warnung*, warnmeldung*, alarm*, benachrichtigung*, meldungen, nachrichten, hinweise
  top: rangliste, rangfolge, brennpunkte, spitzenreiter
  worst: schlimmste*, höchste*, meiste*, stärkste*, größte*, schlechteste*
  which: wo, welche*, orte, gebiete, gegenden
  where: ^wo
  parts: bundesländer*, bundesstaaten, staaten, provinzen, regionen, landkreise, kreise, teilgebiete
  countries: länder*
  world: welt, weltweit
  compare: vergleich*, verglichen, unterschied*, gegenüberstell*
  map: karte, karten, landkarte, deutschlandkarte, übersichtskarte
  report: bericht*, lagebericht*, wochenbericht*, überblick, zusammenfassung, übersicht
  hospital: krankenhaus*, krankenhäuser*, klinik*, intensiv*, betten*, auslastung, ausgelastet, belegung, belegt, hospitalisier*, patienten
  vaccines: impf*, geimpft*, dosen
  subscribe: >-
    abonnier, abonniere, abonnieren, abo für, anmelden, melde mich … an, benachrichtig, benachrichtige, benachrichtigen, benachrichtigt,
    informier*, warn, warne, warnen, gewarnt, alarmier*, bescheid, auf dem laufenden, folge, folgen, verfolgen, beobachte*, im auge, hinzu*,
    möchte … warnungen, will … warnungen, hätte … warnungen, schick* … warnungen, warnungen … bekommen, warnungen … erhalten,
    möchte … benachrichtigungen, schick* … updates, möchte … updates, melde dich, aktivier*, einschalten
  unsubscribe: abbestell*, bestell* … ab, abmeld*, meld* … ab, deabonnier*, entfolg*, austragen, trag* … aus
  unwanted: nicht mehr, kein* … mehr, nichts mehr, will keine, möchte keine, brauche keine, interessiert … nicht, egal
  miss: verpass*, verlier*
  tell: sag mir, zeig mir, gib mir, wissen
  stop: stopp, stoppe, stoppen, beend*, kündig*, entfern*, lösch*, streich*, hör* auf, aufhören, deaktivier*, ausschalten, abschalten, abstellen, schalt* … aus, schluss
  subscriptions: >-
    abos, abonnements, habe ich … abonniert, hab ich … abonniert, abonniert, bin ich … angemeldet, folge ich, ich folge, verfolge ich, meine orte,
    meine regionen, bekomme ich, kriege ich
  mute: stumm*, pausier*, pause, ruhe, sei still, sei ruhig, nicht stören, aussetzen
  unmute: >-
    wieder an, wieder ein, wieder … einschalten, wieder … anschalten, wieder … aktivieren, reaktivier*, fortsetzen, wieder da,
    wieder zurück, bin zurück, stumm* … aufheben, stumm* … beenden, stumm* … aus, pause … beenden, pause … vorbei, heb* … stumm*,
    beende* … pause, wieder … warnungen, wieder … benachrichtig*, wieder … nachrichten, wieder … meldungen, wieder … schicken
  settings: einstellung*, optionen, konfigur*, sprache
  speak: sprich, sprechen, schreib*, antwort*, rede*, umstellen, wechsel*, sprache, auf
  digest: übersicht, zusammenfassung*, wochenübersicht, tagesübersicht
  daily: täglich*, jeden tag, jeden morgen, am tag, pro tag, tagesübersicht
  weekly: wöchentlich*, jede woche, pro woche, in der woche, einmal die woche, wochenübersicht
  charts: diagramm*, grafik*, bilder*, schaubild*
  text-only: nur text, nur den text, nur noch text
  quiet: ruhezeit*, nachtruhe, nachts, in der nacht, zwischen
  "off": ausgeschaltet, ausmachen, weglassen, weg
  forget: >-
    vergiss mich, vergiss alles, vergiss meine, lösch* … daten, daten … lösch*, daten … gelöscht, lösch* … alles, alles … löschen,
    lösch* … konto, konto … löschen, entfern* … daten, daten … entfernen, dsgvo
  help: >-
    hilfe, hilf, helfen, was kannst du, was machst du, was kann ich, was kann man, wie funktioniert, wie funktionierst, wie benutz*,
    wer bist du, was bist du, was ist das, befehle, anleitung, was bedeutet, was kann der, was kann dieser
  "yes": ja, ja bitte, ja gerne, genau, mach das, richtig
  greeting: hallo, moin, servus, guten morgen, guten tag, guten abend, grüß gott, wie geht s dir, wie geht es dir, wie gehts
  thanks: danke, vielen dank, dankeschön, danke schön, alles klar, super, tschüss, prima
  asking: wie kann ich, was passiert, hast du, vielleicht, sollte*, später
  polite: kannst du, könntest du, können sie, könnten sie, würdest du, bitte
  all: alle, alles, allen, überall, jede*
  diseases: krankheiten, erreger
  critical: kritische*, dringende*
  warning: wichtige*, ernste*

  numbers: >-
    ein/eine/einen/einem/einer, zwei, drei/ein paar/paar, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf, dreizehn, vierzehn,
    fünfzehn, sechzehn, siebzehn, achtzehn, neunzehn, zwanzig
  half: eine halbe, einen halben, einem halben, halbe, halben
  and-a-half: einhalb
  minutes: minute, minuten
  hours: std, stunde, stunden
  days: tag, tage, tagen
  weeks: woche, wochen
  fortnights: doppelwoche
  months: monat, monate, monaten, monats
  years: jahr, jahre, jahren, jahres
  for: für, für die nächsten, die nächsten, die ganze, den ganzen
  ago-before: vor, vor genau, vor etwa
  ago-after: her, zuvor
  last: letzte*, vergangene*, vorige*
  before-last: vorletzte*
  numbered-week: kw, kalenderwoche, meldewoche, woche
  numbered-day: am
  next: nächste*, kommende*, diese*
  of: den, dem, der, des, zum, ten
  during: im, am, an, zu, um, zum, vom, über, stand
  until: bis, bis zum, bis zur, bis einschließlich
  since: seit, seit dem, als, gegenüber, vergleich zu, vergleich zur, verglichen mit
  past: war, waren, gab, sah, stand, hatte, hatten, lag, wurde, wurden
  lately: in den, über die
  early: anfang
  mid: mitte
  late: ende
  today: heute, rest des tages
  tonight: heute nacht, heute abend
  tomorrow-morning: morgen früh
  tomorrow: morgen
  day-after-tomorrow: übermorgen
  yesterday: gestern
  day-before-yesterday: vorgestern
  weekend: wochenende
  christmas: weihnachten
  christmas-eve: heiligabend, heiligen abend
  new-year: neujahr
  new-years-eve: silvester, jahreswechsel
  easter: ostersonntag, ostern
  winter: winter
  spring: frühling, frühjahr
  summer: sommer
  autumn: herbst
  medical: >-
    keine luft, schlecht luft, kaum luft, schwer luft, atemnot, luftnot, atemprobleme, nicht atmen, kaum atmen, nicht
    mehr atmen, atmet … nicht, atmet … schnell, atmet … schwer, erstick*, bewusstlos, ohnmächtig, nicht ansprechbar,
    wacht nicht auf, krampfanfall, fieberkrampf, krampft, brustschmerz*, blaue lippen, lippen … blau, herzinfarkt,
    überdosis, ist ein notfall, haben einen notfall, habe einen notfall, notarzt, brauche* … krankenwagen, krankenwagen
    rufen, 112 anrufen, medizinisch* rat, ärztlich* rat, brauche* … arzt, zum arzt, zum kinderarzt, soll* … ins
    krankenhaus, muss … ins krankenhaus, soll* … notaufnahme, soll* … impfen, soll* ich … impfung, soll* wir … impfung,
    muss … impfen, impfung sinnvoll, impfung sicher, lohnt … impfung, nebenwirkung*, soll* … maske, kita schicken,
    kindergarten schicken, schule schicken, kita zu schicken, kindergarten zu schicken, schule zu schicken, kann mein* …
    kita, darf mein* … kita, kann mein* … kindergarten, darf mein* … kindergarten, kann mein* … schule, darf mein* …
    schule, hause lassen, hause bleiben, sicher für, was hilft gegen, was hilft bei, welches medikament, welche
    medikamente, fiebersaft, symptome von, symptome bei, welche symptome
  symptoms: >-
    fieber, fiebert, husten, hustet, huste, keucht, erbricht, erbrechen, erbrochen, übergeben, übelkeit, ausschlag,
    schmerzen, halsschmerzen, kopfschmerzen, bauchschmerzen, ohrenschmerzen, gliederschmerzen, halsweh, kopfweh,
    bauchweh, tut … weh, schüttelfrost, schwindel*, apathisch, blutet, symptom*, krank, geht es schlecht, trinkt nicht*,
    isst nicht*, positiv getestet, notfall, krankenwagen
  no-symptoms: krank gemeldet
  patient: >-
    ich habe, ich hab, habe ich, ich bin, ich huste, ich fühle, wir haben, mir ist, mir tut, säugling, mein kind, meine
    kinder, unser kind, mein* sohn, unser sohn, meine tochter, unsere tochter, mein* kleine*, meine frau, mein mann,
    meine mutter, mein vater, meine oma, mein opa, mein* enkel*
  suffers: hat, haben, habe, hab
  ages: >-
    mein kind, kinder, kindern, babys, säugling*, kleinkind*, jugendliche*, erwachsene*, senioren, ältere*,
    altersgruppe*, nach alter, mein sohn, meine tochter
  last-year: >-
    als letztes jahr, als im letzten jahr, als voriges jahr, als vor einem jahr, als letzten winter, als im letzten
    winter, als im vorjahr, zum vorjahr, vergleich* … letzte* jahr, verglichen … letzte* jahr, gegenüber … vorjahr, wie
    letztes jahr
  meaning: >-
    was bedeute*, was heißt, bedeutung von, was ist … grundniveau, erklär* … stufen, was sind die stufen, was ist epg
  everywhere: überall, alle orte, alle bezirke, allen bezirken, allen landkreisen, jeden bezirk, jeden ort
