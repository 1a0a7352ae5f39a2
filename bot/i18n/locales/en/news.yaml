alert:
  risk: "{region}: risk is {risk}"
  firing: "{region}: alert {rule}"
  crossed: "{region}: {label} is {side} {threshold}"
  since: "{figure}, {side} {threshold} since {date}"
  on-since: "{figure}; the alert has been on since {date}"
  began: It began in the week to {date}
  began-on: It began on {date}
  lasted: It lasted from {start} to {end}
  also: "Also: {news} ({fact})"
  risk-eased: "{region}: risk has eased to {risk}"
  growth-slowed: "{region}: growth has slowed"
  ended: "{region}: alert {rule} has ended"
  no-longer: "{figure}, no longer {side} {threshold}"
  data-revised: "{figure}. The publisher has revised the data that set it off."
  rule-changed: "{figure}. It ended because its rule was changed, not because the figures did."
  reminder: "{headline} (reminder)"
  came-and-went: The alert was on from {start} to {end}.
  removed: "{region}: alert {rule} is no longer watched"
  removed-why: Its rule was removed or no longer covers this place. That is no all-clear.
  degree-up: "{region}: daily {things} are up"
  degree-down: "{region}: daily {things} are down"
  risk-up: "{region}: risk is up to {after}"
  risk-down: "{region}: risk is down to {after}"
  degree-moved: Biocom-Cov degree went from {before} to {after}, on a scale to 9
  risk-moved: Risk went from {before} to {after}
  trend-up: "{region}: the trend is now {after}"
  trend-down: "{region}: the trend is now {after}"
  trend-moved: "The trend went from {before} to {after}"
  level-up: "{region}: the level is up to {after}"
  level-down: "{region}: the level is down to {after}"
  level-moved: "The level went from {before} to {after}"

# Cases against their usual number. {seen} and {cases} hold a count with its noun, and {when} a phrase from here.
outbreak:
  things: "{things}"
  cases:
    one: "1 {thing}"
    other: "{count} {things}"
  no-cases: "no {things}"
  of: "{cases} of {disease}"
  of-vowel: "{cases} of {disease}"
  of-adjective: "{cases} of {disease}"
  in-place: "{cases} in {region}"
  where-up-to: "{seen}, where up to {count} would be usual"
  where-none: "{seen}, where none would be usual"
  where-about: "{seen}, where about {count} would be usual"
  where-hardly: "{seen}, where hardly any would be usual"
  as-usual: "{seen}, as usual"
  usually-up-to: "{seen}, usually up to {count}"
  usually-none: "{seen}, usually none"
  usually-about: "{seen}, usually about {count}"
  usually-hardly: "{seen}, usually hardly any"
  over-days: "in 7 days"
  over-weeks: "in {count} weeks"
  over-months: "in {count} months"
  in-days: "in the 7 days to {date}"
  in-week: "in the week to {date}"
  in-month: "in {date}"
  in-weeks: "in the {count} weeks to {date}"
  in-months: "in the {count} months to {date}"
  expected:
    one: "{when}, when about 1 was expected"
    other: "{when}, when about {count} were expected"
  in-group: "Most of the excess is in the group {name}: {figures}"
  in-part: "Most of the excess is in {name}: {figures}"
  mostly: "{figures} (mostly {names})"
  latest: "Latest: {figures}"
  began: "The alert began with {figures}"
  grown: "It has grown: {headline}"
  grown-brief: "grown to {headline}"
  recent-weeks: "The history is short, so “usual” rests on the recent weeks alone."
  recent-months: "The history is short, so “usual” rests on the recent months alone."
  no-history: "There are too few earlier reports to judge this."
  days-missing: "Some days have no report, so this cannot be judged."
  back: "{region}: {cases} are back to usual numbers"
  ended: "{region}: the alert on {cases} has ended"
  came-and-went: "An alert came and went: {headline}"
  after-back: "This goes by the reports so far, and more may still come."
  after-ended: "The figures no longer meet its rule. That is no all-clear."
  after-data-revised: "The publisher has revised the data that set it off."
  after-rule-changed: "It ended because its rule was changed, not because the figures did."
  brief-back: "back to usual numbers, {figures}"
  brief-ended: "no all-clear, {figures}"
  brief-missed: "came and went, {figures}"
  brief-data-revised: "the data were revised, {figures}"
  brief-rule-changed: "the rule was changed, {figures}"
  above-no-alert: "That is above the usual range, but it has not set off an alert."
  still-on: "An earlier rise set off the alert, which has not ended yet."
  last-year: "{cases} in the last 12 months"
  year-before: "{cases} in the 12 months before"
  last-case: "The last report of any was {when}"
  unforeseen: "No forecast can foresee an outbreak."
  more-notable: "Also worth a look: {names}"
  not-judged: "Too few recent or earlier reports to judge: {names}"
  calm-diseases:
    one: "Usual numbers of 1 disease"
    other: "Usual numbers of {count} diseases"
  in-place-now: "{region}: the latest figures"
  last-week: "The last of those weeks had {count}"
  last-month: "The last of those months had {count}"

# The notices of a rule that reports every case.
new-cases:
  new:
    one: "1 new {thing}"
    other: "{count} new {things}"
  elsewhere: "{cases} elsewhere in {region}"
  withdrawn:
    one: "{cases} has been withdrawn"
    other: "{cases} have been withdrawn"
  both:
    one: "{cases}, and 1 withdrawn"
    other: "{cases}, and {count} withdrawn"
  taken-back: "Withdrawn from the count: {dates}"
  maybe-moved: "The publisher may only have corrected a date."
  on-day: "on {date}"
  ago: "{when} ({age} ago)"
  days: "from {start} to {end}"
  weeks: "in the weeks ending {start} to {end}"
  months: "from {start} to {end}"
  brief-new:
    one: "1 new {when}"
    other: "{count} new {when}"
  brief-gone:
    one: "1 withdrawn, counted {when}"
    other: "{count} withdrawn, counted {when}"
  brief-elsewhere: "elsewhere, {news}"

# Lists of many signals, ends or new cases.
roundup:
  line: "{disease}, {region}: {news}"
  signals: "{count} more signals, the most unusual first"
  ended: "{count} more alerts have ended"
  cases: "{count} more reports of new or withdrawn {things}"
  quiet: "Your digest: usual numbers of {count} diseases"
  rest:
    one: "And 1 more"
    other: "And {count} more"
  data-to: "Data to {date}"
  places: "{count} places"
  open:
    one: "1 outbreak signal is on"
    other: "{count} outbreak signals are on, the most unusual first"
  open-yours:
    one: "1 outbreak signal is on in your places"
    other: "{count} outbreak signals are on in your places, the most unusual first"
  since: "{news} (alert since {date})"
  no-other: "No alert is on for the other diseases"

stale:
  stays-on: "Alert {rule} stays on until reports resume."
  no-all-clear: This is no all-clear. You will be told when reports resume.
  last-report: The last report is from {date}.
  many: No recent reports from {count} places
  many-on: "Alerts stay on for {regions}."
  resumed: "{region}: reports have resumed"
  resumed-fact: Reports came back on {date}
  many-resumed: Reports have resumed for {count} places

renamed:
  moved: "{old} is now called {successor}"
  follows: Your subscription follows the new name.
  gone: "{old} is no longer in the data"
  likely: "It seems to be called {successor} now."
  no-all-clear: This is no all-clear. You will get no more alerts for it.
  subscribe: "To go on getting alerts, send {command}"
  many-gone: "{count} places that you follow are no longer in the data: {regions}"

why:
  heading: "{region}: where the alert rules stand"
  no-rules: No alert rule covers this place.
  "on": "{rule}: on since {date}"
  "off": "{rule}: off"
  level: "{rule}: {figure} since {date}"
  unevaluated: "{rule}: not judged yet"
  hidden: It keeps quiet while {rule} is on.
  firing: It fired on {date}, at {figures}.
  resolved: It last ended on {date}, at {figures}.
  changed: It last reported a move on {date}, from {before} to {after}.
  when: "Fires when {condition}{days}:"
  clear: "Ends when {condition}{days}:"
  not-when: "Ends when that is no longer so{days}."
  up: "Reports a rise{days}:"
  down: "Reports a fall{days}:"
  days: ", after {count} days in a row ({so_far} so far)"
  weeks: ", after {count} weeks in a row ({so_far} so far)"
  reports: ", after {count} days in a row"
  weekly-reports: ", after {count} weeks in a row"
  met: "✓ {figure}, {side} {limit} by {distance}"
  met-exactly: "✓ {figure}, {side} {limit}"
  unmet: "✗ {figure}, {distance} away from being {side} {limit}"
  unmet-exactly: "✗ {figure}, not {side} {limit}"
  unknown: "? {figure}, so it changes nothing"
  too-few: "It needs {count} {things} in 7 days, and there are fewer."
  silenced: "Silenced by an admin until {until} ({rules}): {reason}"
  pending: The rule or the data have changed since the last daily job. The next day's figures will decide.
  with-name: "{value} ({name})"
  ago: "{figure} {count} days ago:"
  change: "change in {figure} over {count} days:"
  percent_change: "percent change in {figure} over {count} days:"
  days_in_a_row: "days in a row with {figure}:"
  expire: "Ends with no notice when {condition}{days}:"
  every-case: "It tells of every new {thing} once, whatever its date, and of any that is withdrawn."
  watching: "{rule}: watching for new {things}"
  unusual-weeks: "It fires on clearly more {things} than usual, in one week or over several. Its sensitivity, {sensitivity}, is about the number of false alerts in 100 weeks."
  unusual-months: "It fires on clearly more {things} than usual, in one month or over several. Its sensitivity, {sensitivity}, is about the number of false alerts in 100 months."
  quiet-days:
    one: "It ends after 1 day of usual numbers."
    other: "It ends after {count} days of usual numbers."
  quiet-months:
    one: "It ends after 1 month of usual numbers."
    other: "It ends after {count} months of usual numbers."
  lingers: "A case of this disease counts as unusual for four weeks."
  grows: "It writes again if the {things} grow to {times} times those last told."
  last-ended: "It last ended on {date}."
  last-ended-month: "It last ended in {date}."
  last-new: "It last told of {cases} {when}."
  last-withdrawn: "It last told of the withdrawal of {cases} {when}."
  none-on: "No alert is on here."
  wave: "It began because the figures rose clearly. It ends once they have fallen back, and the season is past its usual height."
  wave-at-baseline: "It warns early, so it can be on while the level is at baseline."
  its-condition: "It was set off by: {condition}"

list:
  all-baseline: "Every place is at baseline"
  digest: "Your digest: {dataset}"
  adjusted: adjusted
  span: "{start} – {end}"
  more:
    one: … and 1 more
    other: … and {count} more
  others:
    one: 1 other
    other: "{count} others"
  stale: "No recent reports, so no all-clear: {regions}"
  alerts-on:
    one: Alerts are on in 1 place
    other: Alerts are on in {count} places
  alerts-on-yours:
    one: Alerts are on in 1 of your places
    other: Alerts are on in {count} of your places
  alerts-none: No alert is on
  alerts-none-yours: No alert is on in your places
  alerts-unknown: There are no recent reports
  alerts-unknown-yours: There are no recent reports from your places
  nothing: I have no recent figures for that.
  no-parts: I have no figures for the parts of {region}.
  top: "Highest {label}: {region}"
  top-in: "{whole}: {region} has the highest {label}"
  left-out:
    one: 1 place has no recent or comparable figure.
    other: "{count} places have no recent or comparable figure."
  compared: "{region} has the highest {label}"
  comparison: Side by side
  compare-usage: "Name 2 to {limit} places. For example: {prefix}compare {example}, {other}"
  other-units: Those places report in different units, so they cannot be compared.
  holiday: "holidays"
  no-cases: "No place has any {things} in its latest figures"
  still-on: "alert still on"
  alert: "alert {rule}"
  baseline-but-alerts:
    one: "Every place is at baseline, but an alert is on in 1"
    other: "Every place is at baseline, but alerts are on in {count}"
  by-level: "Each place is ranked against its own earlier seasons, so a lower figure can come first."

forecast:
  holiday: "No forecast while holidays lower the figures."
  up: "{region}: {things} are likely to rise"
  down: "{region}: {things} are likely to fall"
  level: "{region}: {things} could go either way"
  unclear: "{region}: forecast"
  week: "Week to {end}: about {amount} ({low} to {high}, 95% interval)"
  week-later: "Week to {end}: about {amount} ({low} to {high})"
  week-holiday: "{line}, lowered by holidays"
  rise: "Chance of a rise to {level} within 4 weeks: {chance}"
  rise-from-baseline: "Chance of a rise above baseline within 4 weeks: {chance}"
  peak: "Chance that the season’s peak has passed: {chance}"
  chance: "{percent}% ({words})"
  very-unlikely: "very unlikely"
  unlikely: "unlikely"
  even: "about even"
  likely: "likely"
  very-likely: "very likely"
  limits-seasonal: "It follows the last weeks and the time of year. An unusual season can still prove it wrong."
  epg: "EPG {epg} now, about {predicted} in a week"
  epg-chance: "EPG {epg} now, about {predicted} in a week. Chance of passing 100: {chance}%"
  record: "The last forecasts"
  record-afterwards: "Worked out afterwards"
  record-held: "{title}: {held} of {count} held"
  past: "{mark} To {end}: {predicted} ({low} to {high}) forecast, {observed} came"
  past-provisional: "{line} (provisional)"
  past-late: "{line} so far, about {expected} with late reports"
  record-undecided: "? Not counted until the late reports are in."
  record-made: "As made on {days}, from the data as then published."
  record-note: "These use today's data up to each week, and may differ from the forecasts given at the time."
  limits: "It follows recent trends, and cannot foresee a peak or a new measure."
  jump: "No forecast until the next report shows whether the jump lasts."
  no-reports: "No forecast: there is no complete report."
  too-short: "No forecast: it needs two weeks of figures among the last six."
  monthly: "No forecast: these figures are monthly."
  over: "The figures end on {date}, {age} ago, so this forecast is for days that have already passed."
  partly-over: "The figures end on {date}, {age} ago, so the forecast up to {end} is for days that have already passed."
  stale: "No forecast: the last figures are too old."
  too-few-cases: "No prediction: it needs 4 days above 100 total {things}, one of them above 200."
  weekly: "No prediction: it needs daily counts."

map:
  unknown: "No recent or comparable figure"
  no-boundaries: "I have no boundaries for these places, so here is their ranking."
  unreadable: "I could not read the boundaries, so here is the ranking."
  missing: "Not on the map: {regions}"

compare:
  aligned: "The waves, from a common onset"
  first: "{region}: began on {date}"
  later:
    one: "{region}: began on {date}, 1 day later"
    other: "{region}: began on {date}, {count} days later"
  no-wave: "{region}: no wave that rose past that level"
  no-waves: "Fewer than two of these places have a wave to align, so they are shown by date."
  axis: "Days since it rose past {level}"
  onset: "Here a wave begins when its curve rises past {level}."

report:
  stale: "{region}: no recent reports since {date}"
  estimated: "To judge by deaths, about {number} people had been infected by {date}."
  detected: "Lately {percent}% were diagnosed, which puts the estimated A14 near {a14}."
  lethality: "Estimates assume that {percent}% of infections end in death. The usual 1% is for COVID-19 in 2020, before vaccines."
  all-detected: "Reported cases have kept up with that estimate, so its share of deaths is probably too high."
  withheld: "No forecast: it would show a fall that holidays or late reports can explain."
  trend-early: "too early to tell"
  trend-unclear: "unclear"
  trend-few: "too few to tell"
  trend-unknown: "unknown"
  above: "{level} above {limit}"
  limits: "This season a week is {limits}."
  official-limits: "By the official limits a week is {limits}."

hospital:
  hospital: "In hospital"
  icu: "In intensive care"
  headline-hospital:
    one: "{region}: 1 patient in hospital"
    other: "{region}: {count} patients in hospital"
  headline-icu:
    one: "{region}: 1 patient in intensive care"
    other: "{region}: {count} patients in intensive care"
  rising: "rising"
  steady: "steady"
  falling: "falling"
  line: "{ward} on {date}: {facts}"
  old-line: "{ward} on {date}, which says nothing about today: {facts}"
  of-beds: "{percent}% of {count} beds"
  of-peak: "{percent}% of the most so far"
  change: "{percent}% in a week"
  gauge: "The ICU rate is {percent}% of A14. That share is high where few cases are diagnosed."
  none: "I have no hospital figures. They need a source of patients in hospital or in intensive care."
  absent: "I have no hospital figures for {region}. I do for these:"

vaccines:
  heading: "{region}: vaccination"
  headline: "{region}: {percent} have had a first dose"
  coverage: "People vaccinated (%)"
  by-age: "By age: first dose · fully vaccinated"
  direct: "Direct protection on {date}"
  protection: "{outcome}: {percent} prevented; about {number} avoided so far"
  cases: "Cases"
  hospital: "Admissions"
  icu: "ICU admissions"
  deaths: "Deaths"
  prevented: "Prevented directly (%)"
  weekly: "{outcome} a week"
  without: "Without vaccines"
  seen: "Reported"
  assumed: "Assumes that one dose prevents {first}% and the full course {full}%, after {count} days. Infections not passed on are not counted."
  no-protection: "Direct protection needs a source with both vaccinations and outcomes by age."
  none: "I have no vaccination figures. They need a source of people vaccinated."
  absent: "I have no vaccination figures for {region}. I do for these:"
  booths:
    one: "The campaign needs 1 booth"
    other: "The campaign needs {count} booths"
  campaign: "One dose each for {people} people in {days} days keeps {exact} booths busy, at {minutes} minutes a person and {hours} hours a day."
  usage: "Give the people and the days, and if you like the minutes for each person and the hours open a day (up to 24), all above 0: {prefix}vaccines booths 30000 60 10 8"

# What the shipped rules' alerts are called, after the word "alert".
rule-name:
  epg-high: "“high risk”"
  growth-onset: "“fast growth”"
  epg-early-warning: "“high risk may come”"
  icu-high: "“intensive care under pressure”"
  season-start: "“seasonal wave”"
  outbreak: "“more than usual”"
