# What people write in ordinary sentences. The phrases of every language work in any chat.
# Commas separate phrases. Case, accents, hyphens and apostrophes do not matter. In a phrase:
#   *  is any ending      …  is up to four words      ^  is the start of a clause
#   @place, @disease and @day stand for those, once they are found.
understood:
  # Words that say nothing of their own. They are never taken for a town, and leave no doubt.
  filler: >-
    a, an, the, i, me, my, m, we, us, our, you, your, it, its, s, t, d, ll, re, ve, is, are, am, be, been, being, was, were, do,
    does, has, have, had, get, gets, got, getting, give, show, send, tell, say, see, know, want, wanna, like, need, would, could,
    can, will, should, please, pls, plz, now, right, currently, current, moment, just, only, also, too, so, very, really, much,
    there, here, this, that, these, those, what, whats, some, any, about, on, of, with, by, as, up, out, over, if, when,
    whenever, then, thing, things, something, anything, bot, hey, hi, hello, good, morning, evening, afternoon, well, im, id,
    new, latest, recent, info, information, data, news, change, changes, happens, worse, better, again, anymore, more, longer,
    let, keep, make, go, goes, take, put, set, turn, switch, list, from, yes, sure, area, state, city, region, province, county,
    country, people, kids, children, school, work, home, general, total, time, season, virus, wave, for a while, for a bit,
    but, because, one, them, they, he, she, her, his, lot, lots, quick, question, sorry, great, best, most, still
  at: in, at, near, around, for, about, on, of, to, from, across, within, inside, regarding, visit, visiting
  article: a, an, the, my, some, our
  and: and, or, plus, as well as, also
  or: or, than, vs, versus, v, against
  but: but, though, however, instead
  not: not, no, don t, dont, do not, doesn t, never, isn t, without, except, rather than, nor, never mind, forget about
  except: except, apart from, other than, but not, all but, everything but, excluding, besides
  # A phrase inside one of these does not have its usual sense.
  idioms: follow up, watch out, track record, on track, add up, on top of, end of, drop in, stop by
  # What comes before a place that is only background, and before one that someone is going to.
  background: >-
    live in, living in, lives in, lived in, am in, m in, im in, re in, from, based in, was in, were in, been in, been to, work in,
    left, leaving, born in, know about, heard about, usually
  destination: >-
    going to, go to, flying to, fly to, travel* to, moving to, move to, driving to, drive to, heading to, headed to, off to,
    trip to, visit, visiting, coming to, i mean, i meant, what about, how about, asking about
  # With one of these, a name may be that of another place.
  side: north*, south*, east, eastern, west, western, central, upper, lower, new, latin, little, greater, outside
  # Names of places that are also ordinary words.
  common: turkey, china, jersey, jordan, chad, guinea, reading, bath, mobile, split, surprise, normal, nice, mission, union, hope
  # Names that the gazetteer lacks, each with what it stands for. One that ends in ? is an adjective, taken only if
  # there is no other place. After > comes the region that holds an island or an area.
  informal: >-
    mallorca>ES-PM, majorca>ES-PM, menorca>ES-PM, minorca>ES-PM, ibiza>ES-PM, formentera>ES-PM,
    tenerife>ES-TF, la gomera>ES-TF, el hierro>ES-TF, la palma>ES-TF, gran canaria>ES-GC, lanzarote>ES-GC, fuerteventura>ES-GC,
    long island>US-NY, bay area>US-CA, silicon valley>US-CA, cape cod>US-MA, maui>US-HI, oahu>US-HI,
    the us=US, usa=US, u s a=US, the u s=US, america=US, uk=GB, the uk=GB, u k=GB, uae=AE, ny state=US-NY,
    new york state=US-NY, washington d c=US-DC, dc=US-DC, nyc=New York City, sf=San Francisco, vegas=Las Vegas,
    philly=Philadelphia, czech republic=CZ, eu=Europe, basque country=ES-PV, canaries=ES-CN, canary islands=ES-CN,
    balearics=ES-PM,
    south america=South America, latin america=Latin America, central america=Central America,
    us states=US, us state=US, german?=DE, spanish?=ES, american?=US, catalan?=ES-CT, italian?=IT, european?=Europe
  flu: flu, flue, influenza
  rsv: respiratory syncytial virus, respiratory syncytial, rs virus
  covid: covid 19, sars cov 2, rona
  rubella: german measles
  other-diseases: >-
    monkey pox, bird flu, swine flu, spanish flu, stomach flu, stomach bug, common cold, colds, strep, scabies, lice,
    hay fever, shingles, croup, cancer, hand foot and mouth, valley fever, spotted fever, glandular fever, rheumatic
    fever, haemorrhagic fever, hemorrhagic fever, relapsing fever, swine fever, nile fever

  risk: >-
    risk, risky, how bad, how s, hows, how is, how are, how was, how were, situation, status, level, levels, safe, dangerous,
    going around, going on, bad, high, worry, worried, look, looks, looking, doing, rising, falling, spreading, incidence, update on,
    what about, how about, outbreak, trend, activity
  country: >-
    how many, cases, case, deaths, death, died, dead, numbers, number of, counts, count, curve, figures, stats, statistics,
    infections, infected, totals, graph of, chart of
  rt: rt, r t, r0, r value, r number, r rate, reproduction number, reproductive number, reproduction rate
  forecast: >-
    forecast*, predict*, projection*, projected, outlook, expect*, next … week*, next month, next … days, coming week*,
    coming days, will … worse, will … better, will … rise, will … peak, will … up, will … down, will … be, will … look,
    will … keep, will … drop, will … happen, will … improve, going to … get, going to … peak, going to … rise, going to … be,
    going to … go, gonna, what s coming, weeks ahead, heading for, where … heading, where … headed, future
  gompertz: gompertz, gompertz curve, gompertz fit, gompertz model, biocom* curve, biocom* model
  best-model: best, best model
  why: why, how come, explain*, reason*, what triggered, what caused, what s behind, what makes, what set off, what pushed, driving the, driving this, causing
  alerts: outbreaks, alert, alerts, warning, warnings, alarm, alarms, notification, notifications, messages, updates, pings
  top: top, ranking, rankings, rank, ranked, hotspot*, hot spot*, leaderboard
  worst: worst, least, lowest, highest, most, hardest, riskiest, biggest, leading
  which: where, which, who, places, areas
  where: ^where
  parts: states, provinces, regions, counties, districts, communities, parts
  countries: countries, nations
  world: world, worldwide, globally, global
  compare: compar*, versus, vs, difference, side by side, stack up, against
  map: map, maps, heatmap
  report: report, reports, bulletin, summary, overview, rundown, breakdown, full picture, pdf, briefing
  hospital: hospital*, icu, icus, intensive care, beds, occupancy, admissions, admitted, patients
  vaccines: vaccin*, vax*, jab, jabs, shots, booster*, immuni*, doses
  subscribe: >-
    subscribe, subscribed, sign … up, signup, follow, track, watch, monitor, alert me, alert us, notify, warn me, warn us, ping me,
    message me, text me, let … know if, let … know when*, tell me when it, tell me when things, tell me when @disease,
    tell me if … changes, keep … posted, keep … updated, keep … informed, keep … loop, keep an eye, heads up, be notified,
    get notified, be alerted, be warned, be told, want … alerts, like … alerts, get … alerts, send … alerts, receive … alerts,
    want … notifications, get … notifications, send … notifications, want … updates, like … updates, get … updates,
    send … updates, turn on … alerts, set up … alert*, add, start … alerts, start … updates, enable
  unsubscribe: unsubscribe, unsub, unfollow, opt out, take … off, don t alert, don t notify, dont alert, dont notify
  # These turn down whatever their clause is about, which need not be alerts.
  unwanted: >-
    no more, no longer, don t want, dont want, do not want, don t need, dont need, do not need, don t care, dont care,
    not interested, don t send, dont send, not asking
  miss: miss, lose, miss out
  tell: tell me, show me, give me, want to know, like to know
  stop: stop, cancel, remove, drop, delete, end, quit, disable, turn off, turn … off, switch off, enough
  subscriptions: >-
    subscriptions, my subscription, my subs, my places, my regions, my list, am i … subscribed, am i … following, am i … signed,
    am i … tracking, am i … watching, am i … getting, i m subscribed, i am subscribed, im subscribed, i m following, i m signed,
    do i follow, i follow, have i subscribed, i signed up for, i subscribed to, did i subscribe, did i sign, do i get, are we following, are we subscribed,
    list my alerts
  mute: mute, pause, snooze, silence, be quiet, shut up, hush, leave me alone, a break, don t bother, do not disturb, suspend, hold off
  unmute: >-
    unmute, un mute, unpause, resume, back on, m back, im back, am back, reactivate, re enable, alerts again, notifications again,
    messages again, messaging … again, sending … again, start … again, end … mute, stop … mute, cancel … mute, end … pause
  settings: settings, setting, preferences, options, configure, language
  speak: speak, talk, write, reply, answer, respond, switch to, change to, language, in
  digest: digest, summary, summaries, roundup, recap
  daily: daily, every day, each day, every morning, once a day
  weekly: weekly, every week, each week, once a week
  charts: chart, charts, graph, graphs, picture*, image*, plots
  text-only: text only, only text, just text, just the text, plain text
  quiet: quiet hours, quiet time, at night, overnight, night time, nighttime, while i sleep, between
  "off": "off"
  forget: >-
    forget me, forget everything, forget all, forget my, delete … data, erase, wipe, remove … data, delete … account,
    delete everything, delete … info*, delete … about me, gdpr, clear … data
  help: >-
    help, what can you, what do you do, what can i, what … can i ask, new here, what do i type, what do i write, what should i, how does this, how do you work, how do i use, how to use, who are you,
    what are you, what is this, what s this, commands, instructions, what does … mean, what is epg, how does it work
  "yes": yes, yes please, yeah, yep, sure, do it, go ahead, correct, confirm
  greeting: hi, hello, hey, good morning, good evening, good afternoon, how are you
  thanks: thanks, thank you, thx, ty, cheers, ok, okay, cool, got it, bye, goodbye, perfect
  # With one of these, a sentence may only be asking about a change. A polite request asks for it.
  asking: how do, how can, how to, what if, what happens, did, have you, should, maybe, might, thinking, whether, later
  polite: can you, could you, would you, will you, can i, could i, please, pls
  all: all, everything, every, everywhere, each
  diseases: diseases, illnesses, viruses
  critical: critical, urgent
  warning: serious, important, severe

  # From one upwards. A slash separates spellings of one number.
  numbers: >-
    one/a/an, two/a couple/couple/a couple of, three/a few/few, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
    fourteen, fifteen, sixteen, seventeen, eighteen, nineteen, twenty
  half: half a, half an, half
  and-a-half: and a half
  minutes: min, mins, minute, minutes
  hours: h, hr, hrs, hour, hours
  days: d, day, days
  weeks: w, wk, wks, week, weeks
  fortnights: fortnight, fortnights
  months: mo, month, months
  years: year, years
  for: for, for the next, for the, the next, for another, another, for about, during
  ago-before: back
  ago-after: ago, back, earlier
  last: last, previous
  before-last: before last
  numbered-week: week, wk
  numbered-day: on the
  next: next, this, coming
  of: of, the, st, nd, rd, th
  during: in, during, on, at, around, back in, as of, as at, for, this time, same time
  until: until, till, til, through, up to
  # What comes before a day that is only a point of comparison.
  since: since, than, compared to, compared with, vs, versus
  past: was, were, did, had, back, looked, happened, stood, as of
  lately: in the, over the, for the, during the, of the
  early: early, start of, beginning of
  mid: mid, middle of
  late: late, end of
  today: today, rest of the day
  tonight: tonight, this evening, the night
  tomorrow-morning: tomorrow morning, the morning
  tomorrow: tomorrow
  day-after-tomorrow: day after tomorrow
  yesterday: yesterday, last night
  day-before-yesterday: day before yesterday
  weekend: weekend
  christmas: christmas day, christmas, xmas
  christmas-eve: christmas eve
  new-year: new year s day, new years day, new year s, new years, new year
  new-years-eve: new year s eve, new years eve
  easter: easter sunday, easter
  winter: winter
  spring: spring
  summer: summer
  autumn: autumn
  # Each of these alone tells of an emergency, or asks for medical advice.
  medical: >-
    can t breath*, cant breath*, cannot breath*, can not breath*, can … barely breath*, hardly breath*, not breathing,
    isn t breathing, stopped breathing, trouble breathing, difficulty breathing, struggling to breath*, hard to breath*,
    breathing fast, short of breath, shortness of breath, gasping, choking, unconscious, unresponsive, passed out, won t
    wake, wont wake, seizure*, convuls*, chest pain*, blue lips, lips … blue, turning blue, heart attack, overdose*,
    coughing … blood, this is an emergency, it s an emergency, its an emergency, have an emergency, medical emergency,
    need … ambulance, call … ambulance, call 911, call 112, call 999, medical advice, medical help, need a doctor, see a
    doctor, see the doctor, call … doctor, go to … doctor, should … doctor, should i … hospital, should we … hospital,
    should i … er, should i … shot*, should we … shot*, should my … shot*, should i … jab*, should we … jab*, should i …
    vaccin*, should we … vaccin*, should my … vaccin*, should i … booster, should we … booster, need … flu shot, vaccine
    safe, vaccines safe, shot safe, side effect*, should i … mask*, should we … mask*, should i … test, should i …
    tested, should i send, should we send, should i keep … home, should we keep … home, should … stay home, should …
    stay at home, should my … go, can my … go, can i send my, safe to send, safe to take, safe to bring, safe to go,
    safe to visit, safe to travel, safe to fly, safe for, ok to send, okay to send, what should i take, what should i
    give, what can i take, what can i give, which medicine, what medicine, how to treat, how do i treat, treatment for,
    symptoms of, what are … symptoms, paracetamol, ibuprofen, tylenol, tamiflu, paxlovid, am i contagious, do i have …
    flu, do i have covid, how … protect my*
  # These do so if a `patient` has them, or if the sentence asks for no figures.
  symptoms: >-
    fever, fevers, feverish, temperature, cough, coughs, coughing, wheez*, breathing, breathless, vomit*, throwing up,
    threw up, nause*, rash, sore throat, runny nose, headache*, earache, pain, pains, hurts, aches, chills, dizzy,
    drowsy, floppy, lethargic, dehydrated, bleeding, symptom*, sick, unwell, is ill, am ill, m ill, are ill, very ill,
    feel* ill, not feeling well, feel* awful, feel* terrible, not eating, not drinking, won t eat, won t drink, tested
    positive, emergency, ambulance
  no-symptoms: >-
    sick of, sick and tired, sick leave, emergency visit*, emergency department*, emergency room visit*, emergency
    admission*, state of emergency, health emergency
  patient: >-
    i have, i ve, i got, i feel, i keep, i tested, i am, i m, im, we have, we ve, he, she, baby, newborn, toddler, my …
    old, my babies, my infant, my child, my children, my kid, my kids, my son, my daughter, my boy, my girl, my wife, my
    husband, my partner, my mum, my mom, my mother, my dad, my father, my grand*, my sister, my brother, my friend, our
    son, our daughter, our child, our kid*, my throat, my head, my chest
  # What stands between a patient and a disease.
  suffers: >-
    has, have, has got, have got, ve got, got, s got, caught, has caught, is down with, might have, may have, probably
    has
  # People of some age, whom the figures may not tell apart.
  ages: >-
    child, children, kid, kids, baby, babies, infants, toddler*, newborns, teen*, adults, elderly, seniors, older
    people, old people, young people, pensioners, year old*, under fives, by age, age group*, my son, my daughter
  # These set today against a year ago.
  last-year: >-
    than last year, than a year ago, than this time last year, than last winter, than last season, than … last year,
    compar* … last year, compar* … a year ago, compar* … last winter, compar* … last season, vs last year, versus last
    year, as bad as last year, same as last year
  # These ask what a word in the answers means.
  meaning: >-
    what does … mean, what do … mean, meaning of, what … stand for, what is baseline, what s baseline, what is the
    baseline, baseline mean*, what are the levels, explain … levels, explain baseline, what is epg, what is a14
  everywhere: >-
    everywhere, anywhere, all places, all areas, all the places, every place, every area, every district, every region,
    every state, every county, every province, each district, any district
