date:
  full: d MMMM y
  day: d MMMM
  short: d MMM
  month: MMM y
  moment: d MMMM, HH:mm
  full-moment: d MMMM y, HH:mm
  short-month: "MMM ’yy"
  year: "y"
  month-name: "MMM"
  whole-month: "MMMM y"

counted:
  cases: {things: cases, Things: Cases, thing: case}
  admissions: {things: admissions, Things: Admissions, thing: admission}
  consultations: {things: consultations, Things: Consultations, thing: consultation}
  visits: {things: emergency visits, Things: Emergency visits, thing: emergency visit}
  self-reported illnesses: {things: self-reported illnesses, Things: Self-reported illnesses, thing: self-reported illness}
  positivity: {things: positivity, Things: Positivity, thing: positivity}
  wastewater: {things: wastewater concentration, Things: Wastewater, thing: wastewater concentration}
  value: {things: figures, Things: Figures, thing: figure}
  own: {things: "{words}", Things: "{Words}", thing: "{words}"}

# What is measured, as {noun} without its article and as {subject} with it. All but `plural` are singular.
noun:
  plural: "{things}"
  share: "share of {things}"
  positivity: positivity
  wastewater: concentration in wastewater
  value: figure
  own: "figure for {things}"

subject:
  plural: "{things}"
  share: "the share of {things}"
  positivity: positivity
  wastewater: the concentration in wastewater
  value: the figure
  own: "the figure for {things}"

# These replace the sentences with the same keys where the subject is singular.
singular:
  label.cases: "{things}"
  reply.direction: "{region}: {subject} is {trend}"
  forecast.up: "{region}: {subject} is likely to rise"
  forecast.down: "{region}: {subject} is likely to fall"
  forecast.level: "{region}: {subject} could go either way"
  highlight.trends: "Of {total} with a trend, {subject} is rising in {rising} and falling in {falling}."
  method.forecast: "Forecasts follow recent trends, and cannot foresee a peak or a new measure. Their shading is a 95% interval, or 99% for totals."
  chart.daily-cases: "{Things} a day"
  chart.weekly-cases: "{Things} a week"
  chart.rho7: "ρ7: above 1, {subject} is growing"

# These replace the sentences with the same keys in monthly data. A {date} in them is a month.
monthly:
  date.short: "MMM ’yy"
  amount.day: "{amount} in {date}"
  amount.week: "{amount} in {date}"
  amount.latest-week: "{amount} in {date}"
  label.cases: "monthly {things}"
  figure.week:
    one: "1 {thing} in {date}"
    other: "{count} {things} in {date}"
  figure.percentile: "Higher than {percent}% of months in earlier seasons, and {share}% of their peak"
  figure.percentile-so-far: "Higher than {percent}% of earlier months, and {share}% of the highest"
  figure.record: "Higher than any earlier month in these data"
  season.over-record: "{percent}% higher than any month of earlier seasons in these data"
  season.past-peak: "The peak has passed: it was in {date}"
  season.peak-was: "The highest month was {date}, with {amount}"
  season.under-way: "A seasonal wave has been under way since {date}"
  caveat.correction: "The publisher took back some {things}. That month's count is an estimate here."
  caveat.unreported: "No {things} were reported after months that had many, so the report may be missing."
  caveat.incomplete: "The latest month does not look fully reported yet, so it is left out."
  caveat.missing-days: "The month before has no report, so some figures are unknown."
  caveat.impossible: "The figure published for {date} is impossible, so it is left out."
  alert.since: "{figure}, {side} {threshold} since {date}"
  alert.on-since: "{figure}; the alert has been on since {date}"
  alert.began: "It began in {date}"
  alert.began-on: "It began in {date}"
  alert.lasted: "It lasted from {start} to {end}"
  alert.came-and-went: "The alert was on from {start} to {end}."
  why.on: "{rule}: on since {date}"
  why.level: "{rule}: {figure} since {date}"
  why.firing: "It fired in {date}, at {figures}."
  why.resolved: "It last ended in {date}, at {figures}."
  why.changed: "It last reported a move in {date}, from {before} to {after}."
  why.weeks: ", after {count} months in a row ({so_far} so far)"
  why.weekly-reports: ", after {count} months in a row"
  why.too-few: "It needs {count} {things} in a month, and there are fewer."
  why.pending: "The rule or the data have changed since the last daily job. The next month's figures will decide."
  why.ago:
    one: "{figure} a month ago:"
    other: "{figure} {count} months ago:"
  why.change:
    one: "change in {figure} over a month:"
    other: "change in {figure} over {count} months:"
  why.percent_change:
    one: "percent change in {figure} over a month:"
    other: "percent change in {figure} over {count} months:"
  reply.alert-on: "Alert {rule} has been on since {date}"
  button.cases: "{Things} by month"
  compare.first: "{region}: began in {date}"
  compare.later:
    one: "{region}: began in {date}, 1 month later"
    other: "{region}: began in {date}, {count} months later"
  compare.axis: "Months since it rose past {level}"
  panel.recent: "The last months"
  panel.levels: "Places on each level, by month"
  report.limits: "This season a month is {limits}."
  report.official-limits: "By the official limits a month is {limits}."
  highlight.went-up: "The level is up on the month before in {count}: {regions}."
  bulletin.week-to: "Month"
  bulletin.sign-moved: "↑ ↓ The level is higher or lower than the month before."
  method.levels: "The level compares a place’s latest month with up to ten of its own earlier seasons, by the Moving Epidemic Method adapted to months. Baseline is below the epidemic threshold. Medium, high and very high begin near the figures that 40%, 90% and 97.5% of a season’s highest months stay under. Very high is always above every earlier month, the highest of which is the record. With fewer than three earlier seasons the level is rough, and with none there is no level."
  method.nowcast: "The newest months are provisional, because reports come late. The figure once reports are in, or nowcast, allows for how much this source’s newest figures are usually revised. The level and the trend use it. It is shown where it differs from the published figure by 3% or more."
  method.trend: "The trend compares the latest month with the one before, allowing for their lengths. It is named only if late reports and chance cannot explain the change. Otherwise it is too early to tell, or unclear."
  method.holidays: "No allowance is made for holidays in monthly figures."
  method.peak: "A peak has passed once the month is clearly more than a fifth below it. A new wave may still follow."
  method.outlook: "There is no forecast for monthly figures."
  method.repairs: "A negative count is replaced by an estimate, and a month that does not look fully reported is left out. A region’s page says where that was done."
  method.season-credit: "The Moving Epidemic Method is by Vega and others (2013 and 2015). This bot is independent of them."
  chart.weekly-cases: "New {things} a month"

monthly-singular:
  label.cases: "{things}"
  chart.weekly-cases: "{Things} a month"

amount:
  noun: "{noun}"
  one: "{number} {thing}"
  count: "{number} {things}"
  rate: "{number} {things} {unit}"
  level: "{number} {unit}"
  percent: "{number}%"
  share: "{percent} of {things}"
  own-share: "{percent} ({things})"
  positive: "{percent} of tests positive"
  were-positive: "{percent} of tests were positive"
  day: "{amount} on {date}"
  week: "{amount} in 7 days"
  latest-week: "{amount} in the latest week"
  mean: "{amount}, on average over 7 days"

label:
  population: population
  cases: "new {things}"
  cases_7d: "7-day {things}"
  cumulative_cases: "total {things}"
  cumulative_incidence: cumulative incidence
  weekly_rate: weekly rate
  daily_rate: daily rate
  a14: A14
  rho7: ρ7
  epg: EPG
  risk: risk
  degree: Biocom-Cov degree
  cumulative_deaths: total deaths
  deaths14: 14-day death rate
  cfr: CFR
  cfr_total: overall CFR
  c2: EARS C2
  excess: excess
  percentile: percentile
  epg_predicted: "predicted EPG"
  epg_chance: "chance of passing 100"
  peak_share: "share of the earlier peak"
  estimated_cases: "estimated cases"
  detection_rate: "detection rate"
  a14_est: "estimated A14"
  epg_est: "estimated EPG"
  hospital_patients: "patients in hospital"
  hospital_rate: "in hospital per 100,000"
  hospital_bed_share: "share of hospital beds"
  hospital_peak_share: "share of the hospital peak"
  hospital_change: "weekly change in hospital"
  icu_patients: "patients in ICU"
  icu_rate: "in ICU per 100,000"
  icu_bed_share: "share of ICU beds"
  icu_peak_share: "share of the ICU peak"
  icu_change: "weekly change in ICU"
  icu_per_million: "in ICU per million"
  icu_over_a14: "ICU over A14"
  first_dose_coverage: "first dose"
  full_coverage: "fully vaccinated"
  protection_cases: "protection from cases"
  protection_hospital: "protection from hospital admissions"
  protection_icu: "protection from ICU admissions"
  protection_deaths: "protection from deaths"
  avoided_cases: "cases avoided"
  avoided_hospital: "hospital admissions avoided"
  avoided_icu: "ICU admissions avoided"
  avoided_deaths: "deaths avoided"
  days_since_50_cases: "days since 50 {things}"
  days_1_to_10: "days from 1 to 10"
  days_10_to_100: "days from 10 to 100"
  gompertz_a: "Gompertz a"
  gompertz_k: "Gompertz K"
  value: "latest figure"
  positivity: "positivity"
  final_cases: "final {things}"
  days_to_peak: "days to the peak"
  days_to_90: "days to 90%"
  final_deaths: "final deaths"
  days_to_deaths_peak: "days to the peak of deaths"
  days_to_deaths_90: "days to 90% of deaths"
  nowcast: "nowcast"
  trend: "trend"
  level: "level"
  record_share: "share of the record"
  wave: "wave"
  past_peak: "past its peak"
  wave_share: "share of this wave's peak"
  days_since_peak: "days since the peak"
  peak_to_come: "share of the peak usually still to come"
  monthly_rate: "monthly rate"
  monthly_growth: "ratio to the month before"
  expected: "expected"
  upper_bound: "upper bound"
  by_chance: "chance of so many"

unit:
  people: people
  cases: "{things}"
  deaths: deaths
  ratio: ratio
  "%": "%"
  standard deviations: standard deviations
  per 100,000: per 100,000
  per 100 consultations: per 100 consultations
  per 100,000 consultations: per 100,000 consultations
  per 100 admissions: per 100 admissions
  percent: "%"
  its own: "its own unit"
  patients: "patients"
  admissions: "admissions"
  days: "days"
  per day: "per day"
  per million: "per million"
  number: "number"
  0 or 1: "0 or 1"

level:
  low: low
  moderate: moderate
  moderate-high: moderate-high
  high: high
  very-high: very high
  baseline: "baseline"
  medium: "medium"

side:
  ">": above
  ">=": at or above
  "<": below
  "<=": at or below
  "==": at
  "!=": other than

trend:
  rising-fast: rising fast
  rising: rising
  steady: steady
  falling: falling
  falling-fast: falling fast
  few: too few to judge a trend
  unknown: trend unknown
  early: "too early to tell the trend"
  unclear: "no clear trend"

figure:
  unknown: unknown
  named: "{label} {value}"
  incidence: "{a14} {things} per 100,000 in 14 days"
  week:
    one: "1 {thing} in 7 days"
    other: "{count} {things} in 7 days"
  day:
    one: "1 {thing} on {date}"
    other: "{count} {things} on {date}"
  week-with-rate: "{text} ({rate} {unit})"
  with-trend: "{text}, {trend}"
  with-rho: "{text} (ρ7 {rho7})"
  risk: Risk is {risk} (EPG {epg})
  degree: Biocom-Cov degree {degree} of 9
  total:
    one: "1 {thing} in all"
    other: "{count} {things} in all"
  deaths:
    one: "{text}, and 1 death"
    other: "{text}, and {count} deaths"
  data-to: data to {date}
  simulated: simulated data
  rules:
    one: rule {names}
    other: rules {names}
  percentile: "Higher than {percent}% of weeks in earlier seasons, and {share}% of their peak"
  percentile-so-far: "Higher than {percent}% of earlier weeks, and {share}% of the highest"
  record: "Higher than any earlier week in these data"
  named-percent: "{label} {value}%"
  provisional-to: "provisional data to {date}"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
season:
  is:
    one: "{region}: {disease} is {level}"
    other: "{region}: {disease} are {level}"
  record:
    one: "{region}: {disease} is {level}, above any earlier season"
    other: "{region}: {disease} are {level}, above any earlier season"
  down:
    one: "{region}: {disease} is down to {level}"
    other: "{region}: {disease} are down to {level}"
  peak:
    one: "{region}: {disease} has passed its peak"
    other: "{region}: {disease} have passed their peak"
  again:
    one: "{region}: {disease} is rising again"
    other: "{region}: {disease} are rising again"
  at-baseline: "at baseline"
  up-from: "Up from {level}"
  level: "The level is {level}"
  level-so-far: "So far the level is still {level}"
  had-been: "The level had been {level}"
  level-record: "The level is {level}, above any earlier season"
  record-level: "{level}, a record"
  over-record: "{percent}% higher than any week of earlier seasons in these data"
  was-record: "This wave has gone above any earlier season"
  late: "That will be about {amount} once late reports are in"
  revised: "That will be about {amount} once it is revised"
  peak-unsure: "Too early to say whether the peak has passed"
  before-peak: "No sign yet that the peak has passed"
  new-wave: "This is a new wave, with no sign yet that its peak has passed"
  past-peak: "The peak has passed: it was in the week to {date}"
  peak-was: "The highest week was the one to {date}, with {amount}"
  rose-again: "It has risen again since its earlier peak"
  corrected: "A correction: the figures behind the last notice have been revised downwards"
  not-over: "It had fallen from an earlier peak. This is a new wave, and it may go higher"
  wave-on: "{region}: a seasonal wave is under way"
  under-way: "A seasonal wave has been under way since the week to {date}"
  few-seasons:
    one: "The history is short: the level rests on 1 earlier season."
    other: "The history is short: the level rests on {count} earlier seasons."
  no-seasons: "The history is too short to say how high this is: there is no earlier season to compare with."
  others: "Also in {region}"

caveat:
  correction: "The publisher took back some {things}. That day's count is an estimate here."
  backlog: "Some {things} were reported late, and are spread here over the days without a report."
  set-aside: "The {count} {things} reported on {date} look like a backlog, so most are left out of these figures."
  jump: "{count} {things} were reported on {date}. That may be a backlog or an outbreak. These figures leave most of them out until the next report tells which."
  gap: A few days had no report. Their counts are estimates here.
  unreported: "No {things} were reported on a day that usually has some, so these figures are probably too low."
  incomplete: The latest days are not fully reported yet, so they are left out.
  no-population: No population is known for this place, so it has no rates and no risk level.
  no-rates: No population is known for this place, so it has no rates.
  missing-days: Not all of the last 14 days have a report, so some figures are unknown.
  unevaluated: "{rule} was last checked on {date}. Its figures have stopped, so it may be over or worse."
  holiday: "Holidays mean fewer visits, tests and reports, so a dip now is no sign of a fall."
  level-held: "The level is kept where it was before the holidays."
  population: "The population behind these figures went from {before} to {after}, so the trend follows the rate and not the count."
  after-holiday: "The week before was lowered by holidays, so the rise looks steeper than it is."
  impossible: "The figure published for {date} is impossible, so it is left out."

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
  resumed-fact: The silence ended on {date}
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

mute:
  muted: Alerts are off here until {until}. Then you will hear what has changed. To end it sooner, send {prefix}unmute
  note: Alerts are muted here until {until}. To end that, send {prefix}unmute
  unmuted: Alerts are on again. What changed meanwhile comes with the next daily update.
  not-muted: Alerts are not muted here.
  usage: "For how long? Up to {limit} days, for example: {prefix}mute 3 days, {prefix}mute 12h or {prefix}mute 2 weeks"

admin:
  problem: epibell needs attention
  rules-broken: The rules file has a mistake
  rules-loaded: The edited rules are in force
  undelivered: Some messages could not be delivered
  rules:
    one: 1 rule is in force
    other: "{count} rules are in force"
  on-in:
    one: On in 1 place
    other: On in {count} places
  backtest: "{dataset}: what the rules would have sent, {start} to {end}"
  score: "{rule}: notices {count}, per region and month {rate}, reversed within a week {reversed}"
  silence-usage: "Say what to silence, for how long (up to {limit} days) and why. It can be a place, a rule, both, or all: {prefix}silence {example} 3 days The lab is reloading old results"
  silence-added: Silenced for every chat. Afterwards each hears what has changed.
  silence-ended: That is lifted. What changed meanwhile goes out with the next daily job.
  silence-unknown: Nothing with that number is silenced.
  no-silences: Nothing is silenced.
  resent: "Messages queued again: {count}"
  failing: "epibell has a fault"
  working: "epibell is working again"
  held-back: "Impossible figures were held back"
  score-cases: "{rule}: new {things} {count}, withdrawn {withdrawn}"
  set-aside: "Counts were set aside as backlogs"

reply:
  risk-hidden: "{region}: risk is probably still {risk}"
  risk: risk is {risk}
  headline: "{region}: {news}"
  direction: "{region}: {things} are {trend}"
  jump: "{region}: a sudden jump in {things}"
  stale: "{region}: no recent reports"
  stale-age: The last figures are from {date}, {age} ago. They say nothing about today.
  stale-then: "Then: {figures}"
  no-reports: There are no reports for {region} up to {date}.
  alert-on: Alert {rule} has been on since {date}
  simulated: All figures here are simulated.
  no-data: The first figures are not in yet. Please try again in a few minutes.
  failed: Something went wrong on my side. Please try again later.
  too-long: That is too long for me. Commands can have {limit} characters.
  too-many: That is more than {limit} commands in a minute. Please wait a moment, and I will answer again.
  admins-only: Sorry, that command is for the bot's admins.
  unknown-command: I do not know the command {command}. See {prefix}help.
  similar-command: I do not know the command {command}. Did you mean {prefix}{similar}?

place:
  needed: "Which place? For example: {prefix}{command} {example}"
  unknown: I do not know a place called “{text}”.
  suggestions: "I do not know a place called “{text}”. Did you mean:"
  absent: I have no figures for {region}.
  doubt: “{text}” names more than one place. Which do you mean?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} here is {id}, the same territory as {other}."
  within: "{region} ({parent})"

subscription:
  added: You will get alerts for {region}.
  already: You already get alerts for {region}.
  changed: "Your subscription is changed. It is now: {region}."
  removed: You will get no more alerts for {region}.
  removed-all: Your subscriptions are removed.
  missing: You are not subscribed to {region}.
  within: That place is part of your subscription to {region}, which goes on.
  configured: "The bot's operator set up alerts for {regions} here, and only they can stop those."
  none: "You have no subscriptions. For example: {prefix}subscribe {example}"
  list: "You get alerts for:"
  which: To stop one, send {prefix}unsubscribe with its place, or {prefix}unsubscribe all
  with-parts: "{region} and all its parts"
  only: "{region}: {which} only"
  only-when: "{region}, only when {condition}"
  both: "{region} when {condition}, and {which}"
  least-info: all other alerts
  least-warning: warnings and critical alerts
  least-critical: critical alerts
  limit: A chat can follow {limit} places at most. Unsubscribe from one first.
  condition-limit: A chat can have {limit} conditions of its own at most. Unsubscribe from one first.
  bad-condition: "I cannot read that condition. Compare epg, a14, rho7, cases_7d or weekly_rate with a number, or level or trend with a word such as high or rising. For example: {prefix}subscribe {example} epg > 200"
  never-true: "“{condition}” can never be true, so I did not subscribe."
  no-figure: These data give no {label} for that place, so I did not subscribe.
  admins-only: Only this group's admins can change its subscriptions and settings.
  invite-to-subscribe: I cannot post here, so I did not subscribe. Invite me to this channel, or use my direct messages, and try again.
  invite-for-charts: Invite me to this channel, or use my direct messages, to get the chart too.
  doubtful-number: "“{number}” can be read in two ways. Write a thousand as 1000, and a decimal with one or two digits, as in 1.5."
  no-such-rule: "No rule for these data gives {which}, so none will come. Subscribe again without that word to get all alerts."
  diseases: "{region} ({count} diseases)"
  every-case: "You will hear of every new case: {names}."
  everywhere: "every place"
  which-disease: "Name the disease to follow everywhere. For example: {prefix}subscribe all {dataset}"

settings:
  own-name: English
  heading: Settings for this chat
  saved: Settings saved
  "on": "on"
  "off": "off"
  language: "Language: {value}"
  digest-off: "Messages: alerts only"
  digest-daily: "Messages: alerts and a daily digest"
  digest-weekly: "Messages: alerts and a weekly digest"
  charts: "Charts: {value}"
  quiet: "Quiet hours: {value}"
  hours: "{start} to {end} ({zone}), except for critical alerts"
  quiet-hint: "For other hours: {prefix}settings quiet 23-8"
  usage: "I can change: {prefix}settings language ({languages}), digest or report (off, daily, weekly), charts (on, off) and quiet (off, or hours such as 22-7, with a time zone such as Europe/Madrid if you like)."
  forgotten: I have erased this chat's subscriptions, settings and messages. You will get no more alerts.
  still-configured: The bot's operator has set up alerts for this chat in its configuration, and those go on.
  report-off: "Bulletin: off"
  report-daily: "Bulletin: a PDF every day"
  report-weekly: "Bulletin: a PDF every week"
  forget-usage: "Nothing is erased. {prefix}forget alone erases all that I hold about this chat. To stop one place's alerts, use {prefix}unsubscribe."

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

status:
  data: Data
  last-run: "Last daily job: {moment}"
  never-run: The daily job has not run yet.
  dataset:
    one: "{dataset}: to {date}, 1 day old. Regions: {regions}, silent: {silent}. Alerts on: {alerts_on}"
    other: "{dataset}: to {date}, {count} days old. Regions: {regions}, silent: {silent}. Alerts on: {alerts_on}"
  no-data: "{dataset}: no data"
  problems: Problems
  delivery: Delivery
  chats: "Chats: {count}, unreachable: {unreachable}"
  queue: "Messages pending: {count}, failed: {failed}"
  silences: Silenced
  everything: everything
  silence: "{number}. {what}, until {until}, by {author}: {reason}"

button:
  risk: Risk diagram
  season: Against earlier years
  risk-of: "Risk: {region}"
  cases: "{Things} and prediction"
  why: Why?
  unmute: Unmute
  subscribe: Get alerts
  subscribe-to: Get alerts for {region}
  subscribe-parts: Get alerts for all its parts too
  unsubscribe: "Stop: {region}"
  subscriptions: My subscriptions
  start: Pick a place
  help: Help
  settings: Settings
  alerts: Alerts now
  alerts-all: Alerts everywhere
  top: Highest now
  compare: Compare them
  digest-off: Alerts only
  digest-daily: Daily digest
  digest-weekly: Weekly digest
  charts-on: Charts on
  charts-off: Charts off
  quiet-on: Quiet from 22 to 7
  quiet-off: No quiet hours
  rules: Rules
  backtest: Backtest
  status: Status
  resend: Send them again
  end-silence: End number {number}
  forecast: "Forecast"
  map: "Map"
  report: "Full report"
  report-of: "Report: {region}"
  hospital: "Hospitals"
  vaccines: "Vaccination"
  booths: "Plan a campaign"
  other-place: "Another place"
  aligned: "Align their waves"
  by-date: "By date"
  report-off: "No bulletin"
  report-daily: "Daily bulletin"
  report-weekly: "Weekly bulletin"
  subscribe-diseases: "Get alerts for all these diseases"
  usual: "Seen and usual"
  counts: "Recent {things}"

help:
  heading: epibell tells you when an epidemic turns
  welcome: Follow a place, and I will write when things there get worse or better.
  pick: Pick one below, or write its name, as in {prefix}risk {example}
  risk: "{prefix}risk {example}: how high the risk is, and where it is heading"
  country: "{prefix}country {example}: recent cases and a prediction, for any place"
  why: "{prefix}why {example}: why an alert is on or off, and how near it is to changing"
  alerts: "{prefix}alerts: the alerts that are on now"
  top: "{prefix}top: the places with the highest figures"
  your-alerts: Your alerts
  subscribe: "{prefix}subscribe {example}: get an alert when things change"
  subscribe-options: "After the place you can add parts (all that lies in it), diseases (all that I follow there), warning or critical (only the graver alerts), or a condition of your own, such as epg > 200"
  unsubscribe: "{prefix}unsubscribe {example}: stop those alerts"
  subscriptions: "{prefix}subscriptions: the places you follow"
  mute: "{prefix}mute 3 days: no alerts for a while"
  unmute: "{prefix}unmute: alerts again"
  forget: "{prefix}forget: erase all that I hold about this chat"
  datasets: "Add a word to pick the data: {names}"
  figures: What the figures mean
  a14: "A14: cases in the last 14 days per 100,000 people."
  rho7: "ρ7: how fast cases are changing. Above 1 they grow; at 2 they double in five days."
  epg: "EPG: A14 times ρ7, a measure of the cases to come. It sets the risk level."
  degree: "Biocom-Cov degree: last week's daily cases, graded from 0 to 9."
  seasons: "Diseases such as influenza have a level, from baseline to very high, which compares the last week with the place’s own earlier seasons. The newest week is often incomplete, so a trend is named only when late reports, holidays and chance cannot explain it."
  for-admins: For admins
  status: "{prefix}status: the data, the last job and the queue"
  rules: "{prefix}rules: the rules in force"
  backtest: "{prefix}backtest {example}: what they would have sent"
  silence: "{prefix}silence {example} 3 days and a reason: hold alerts back from everyone"
  credit: The method is that of BIOCOM-SC, Universitat Politècnica de Catalunya. This bot is independent of that group.
  forecast: "{prefix}forecast {example}: the next two weeks, and how the last forecasts did"
  compare: "{prefix}compare {example}, {other}: places side by side. Add aligned to start their waves together"
  map: "{prefix}map: a map. You can add a place and a figure, such as a14"
  report: "{prefix}report {example}: charts and a summary"
  hospital: "{prefix}hospital {example}: patients in hospital and intensive care"
  vaccines: "{prefix}vaccines {example}: coverage, and what it has prevented"
  settings: "{prefix}settings: language, digest, bulletin, charts and quiet hours"
  outbreaks: "Diseases such as salmonellosis or measles are compared with what is usual for the place and the time of year. “Up to 9 would be usual” means that chance seldom brings more. 🟢 is within that, 🟡 is worth a look, ⚠️ is an alert, and ⚪ cannot be judged."
  risk-usual: "{prefix}risk {example}: the latest cases, against their usual number"
  country-usual: "{prefix}country {example}: recent cases and the year's total, for any place"
  map-usual: "{prefix}map: a map of the latest cases. You can add a place"
  subscribe-options-usual: "After the place you can add parts (all that lies in it), diseases (all that I follow there), warning or critical (only the graver alerts), or a condition of your own, such as cases > 5"

menu:
  risk: The risk in a place
  country: Cases and a prediction for a place
  why: Why an alert is on or off
  alerts: The alerts that are on now
  top: The places with the highest figures
  compare: Places side by side
  subscribe: Get alerts for a place
  unsubscribe: Stop alerts for a place
  subscriptions: The places you follow
  mute: Pause alerts for a while
  unmute: Get alerts again
  forget: Erase all about this chat
  help: What the commands and figures mean
  forecast: "The next two weeks in a place"
  map: "A map of any figure"
  report: "The full report on a place"
  hospital: "Patients in hospital and intensive care"
  vaccines: "Vaccination and what it has prevented"
  settings: "Language, digest, bulletin, charts and quiet hours"

# What people may type after a command. The words of every language work in any chat.
typed:
  all: all everything everywhere
  parts: parts provinces regions counties
  and: and vs versus with
  when: when if
  for: for
  hours: h hour hours
  days: d day days
  weeks: w week weeks
  info: info
  warning: warning warnings
  critical: critical
  language: language
  en: en English
  es: es Spanish
  ca: ca Catalan
  digest: digest
  daily: daily
  weekly: weekly
  charts: charts chart
  quiet: quiet
  "on": on yes
  "off": off no none
  end: end
  resend: resend
  report: "report bulletin"
  aligned: "aligned align shifted onset"
  booths: "booths booth"
  help: "help hello hi"
  stop: "stop cancel"
  diseases: "diseases"

forecast:
  holiday: "No forecast while holidays lower the figures."
  up: "{region}: {things} are likely to rise"
  down: "{region}: {things} are likely to fall"
  level: "{region}: {things} could go either way"
  unclear: "{region}: forecast"
  week: "Week to {end}: about {amount} ({low} to {high}, 95% interval)"
  epg: "EPG {epg} now, about {predicted} in a week"
  epg-chance: "EPG {epg} now, about {predicted} in a week. Chance of passing 100: {chance}%"
  record: "The last forecasts: {held} of {count} held"
  past: "{mark} To {end}: {predicted} ({low} to {high}) forecast, {observed} came"
  record-note: "Worked out again from today's revision of the data up to each day."
  limits: "It follows recent trends, and cannot foresee a peak or a new measure."
  jump: "No forecast until the next report shows whether the jump lasts."
  no-reports: "No forecast: there is no complete report."
  too-short: "No forecast: it needs two weeks of figures among the last six."
  monthly: "No forecast: these figures are monthly."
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

panel:
  totals: "Totals so far"
  cases: "{Things}"
  deaths: "Deaths (right)"
  undiagnosed: "Estimated total cases"
  estimated: "Estimated"
  reported: "Reported"
  degree: "Daily rate and degree"
  daily-rate: "Daily rate per 100,000"
  cfr: "Deaths per 100 {things}"
  risk: "Risk diagram"
  risk-last-1: "Risk: the last 15 days"
  risk-last-7: "Risk: the last 8 weeks"
  risk-axes: "A14 across, ρ7 up"
  a: "Gompertz a, as fitted each day"
  k: "Gompertz K, as fitted each day"
  interval: "99% interval"
  left-out: "Some panels are left out. They need {needs}."
  needs-counts: "a source with counts"
  needs-deaths: "enough cases and deaths"
  needs-weeks: "two weeks of reports"
  needs-population: "a rate for the last 14 days"
  season: "Season by season"
  this-season: "This season"
  recent: "The last weeks"
  ahead: "Outlook"
  history: "Over the years"
  levels: "Places on each level, by week"
  provisional: "Provisional"
  holiday: "Holiday dip"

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

highlight:
  high: "Risk is high or very high in {count} of {total}."
  highest: "Highest {label}: {regions}."
  trends: "Of {total} with a trend, {things} are rising in {rising} and falling in {falling}."
  fastest: "Fastest growth, by ρ7: {regions}."
  onset: "Possible onset of exponential growth, with ρ7 above 1.5 and A14 under 200: {regions}."
  jumps: "A sudden jump, which may be a backlog or an outbreak: {regions}."
  stale: "No recent reports, so no all-clear: {regions}."
  unreported: "No complete report yet: {regions}."
  icu: "Intensive care is filling in {rising} of the {total} places with a weekly change, and is at its highest in these data in {records}."
  vaccinated: "Highest share with a first dose: {regions}."
  levels: "Of {total} with a level, it is {counts}."
  on-level: "{level} in {number}"
  ways: "The trend is {counts}."
  rising: "rising in {number}"
  steady: "steady in {number}"
  falling: "falling in {number}"
  early: "too early to tell in {number}"
  unclear: "unclear in {number}"
  top: "Highest against their own seasons: {regions}."
  records: "Above any earlier season in {count}: {regions}."
  went-up: "The level is up on the week before in {count}: {regions}."
  past-peak: "The peak has passed in {count}: {regions}."
  provisional: "The latest figures are provisional, and may still be revised."
  holiday: "Holidays have lowered the latest week, so a dip is no sign of a fall: {regions}."
  few-seasons: "The history is short, so the level rests on only one or two earlier seasons: {regions}."
  no-seasons: "No level, since there is no earlier season to compare with: {regions}."
  ahead: "In the week after the latest figures: {counts}."
  ahead-up: "likely to rise in {number}"
  ahead-down: "likely to fall in {number}"
  ahead-level: "could go either way in {number}"
  ahead-withheld: "too early to tell in {number}"

outbreak-bulletin:
  title: "Outbreak bulletin"
  signals: "Signals"
  diseases: "Diseases"
  pages: "In detail"
  some-unusual:
    one: "{count} signal is unusual now"
    other: "{count} signals are unusual now"
  none-unusual: "No signal is unusual now"
  and-fading:
    one: "{text}, and {count} is fading"
    other: "{text}, and {count} are fading"
  none: "No signals of an outbreak"
  none-where-judged: "No signals in the places that could be judged"
  nothing-judged: "No place could be judged, so an outbreak cannot be ruled out"
  left-out: "Places not judged: {part} of {total}. An outbreak there cannot be ruled out."
  left-out-of-several: "Places not judged, counted once for each disease: {part} of {total}. An outbreak there cannot be ruled out."
  unread: "Not covered, because the data could not be read: {names}."
  not-there: "No figures for the places that this bulletin covers: {names}."
  by-shipped-rule: "No rule in force looks for outbreaks of {names}, so no alert was sent for such signals. This bulletin uses epibell’s own outbreak rule in its place."
  unusual: "Unusual now"
  fading: "Fading"
  unusual-note: "The most unusual come first. The upper bound is the most that chance would explain. A signal is a reason to look, and no proof of an outbreak."
  fading-note: "These were unusual lately, and their latest figures no longer are. Late reports may change that."
  gaps: "What could not be judged"
  every-disease: "Every disease"
  gap-stale-signal: "A signal was on when the reports stopped: {regions}."
  gap-stale: "No recent reports: {regions}."
  gap-unjudged: "Too little history, or no complete count: {regions}."
  gap-unwatched: "No outbreak rule covers: {regions}."
  gap-behind: "Judged only up to an earlier period, as the latest is missing or looks incomplete: {regions}."
  gap-more: "The same holds for some places of: {names}."
  is-unusual: "unusual now"
  is-fading: "fading"
  is-usual: "no signal"
  is-unjudged: "not judged"
  is-unwatched: "no rule"
  is-stale: "no recent reports"
  disease: "Disease"
  disease-and-place: "Disease and place"
  cases: "{Things}"
  usual: "Usual"
  bound: "Upper bound"
  above: "Above the bound"
  period: "Period"
  since: "Since"
  cases-since: "Total since then"
  carrier: "Excess mostly in"
  verdict: "Finding"
  judged: "Places judged"
  share: "{part} of {total}"
  weeks:
    one: "week to {date}"
    other: "{count} weeks to {date}"
  months:
    one: "{date}"
    other: "{count} months to {date}"
  seen:
    one: "{count} {thing} ({period})"
    other: "{count} {things} ({period})"
  against-bound: "{seen}, where up to {bound} would be usual."
  against-none: "{seen}, where none would be usual."
  against-absence: "{seen}, of a disease that should be absent."
  carried:
    one: "The excess is mostly in {name}, with {count} {thing}."
    other: "The excess is mostly in {name}, with {count} {things}."
  group: "the group {name}"
  quiet: "Places not listed, with no {things} and no signal in the latest period: {count}."
  slow-rise: "It is a slow rise: the total stands out, though the latest figure alone does not."
  too-little: "That is above the bound, but not enough for a signal."
  basis-years: "What is usual comes from this time of year in earlier years."
  basis-recent: "There is no earlier year to compare with, so what is usual comes from the figures just before, and ignores the season."
  basis-absence: "This disease should be absent, so one case is a signal."
  by-week: "{Things} a week"
  by-month: "{Things} a month"
  by-day: "{Things} a day"
  diseases-note: "The figures add up the latest period of each place that still reports. A usual total can hide a signal in one place."
  map-note: "A place has the colour of its strongest signal, of any disease. It is grey only if no disease could be judged there."
  pages-note: "Charts are drawn for the signals that are unusual now and for places that were asked for, and for others if they are few."
  more-pages: "Left out by the limit on pages: {count}."
  method-farrington: "What is usual comes from the Farrington flexible method, with Noufaily’s settings. It compares a week with the seven weeks around the same date in up to five earlier years, and allows for the season and for a trend. Past outbreaks count for little. The latest 26 weeks are left out, so that an outbreak is not compared with its own beginning."
  method-bound: "The upper bound is the count that 99 in 100 ordinary weeks do not pass. Among many diseases and places, some pass it by chance every week."
  method-signal: "A signal begins when chance is a poor explanation for the count, as set by the outbreak rule’s sensitivity. So a count just above the bound, or of only a case or two, may be no signal. Signals are ranked by how unlikely they are, and not by how grave the disease is. One is fading from when its figures stop being unusual until the rule ends it."
  method-slow: "A slow rise may pass the bound in no single week. So the totals of the last few weeks are judged too, and the period then says how many."
  method-short: "With a short history, of about a year or less, a week is compared with the weeks before it. The bound is then wider, and a seasonal rise may pass for an outbreak. With nothing to compare with, a place is not judged."
  method-absent: "Diseases that should be absent, such as measles, polio or cholera, need no history: one case is a signal. Where earlier years show that such a disease is common, it is judged like any other."
  method-parts: "Each outbreak is listed once: a larger area is left out if the signals in its parts explain its excess. A group, such as an age band, or a part of the place is named if it has most of the excess, and clearly more than its usual share. Its count is in brackets."
  method-daily: "In daily data a week is the last 7 days, whichever weekday they end on."
  method-monthly: "In monthly data each week above is a month. A month is compared with the three around it in earlier years, and the latest six are left out."
  method-limits: "Only reported cases are seen. The latest figures often grow as late reports come in, and a change in testing or reporting can look like an outbreak."
  credit: "The method is by Farrington and others (1996), and Noufaily and others (2013). The handling of slow rises, short histories and absent diseases is epibell’s own."

bulletin:
  title: "{dataset} bulletin"
  highlights: "Highlights"
  maps: "Maps"
  tables: "Tables"
  hospitals: "Hospitals"
  vaccination: "Vaccination"
  long-term: "Long-term predictions"
  times: "Time indicators"
  pages: "Region by region"
  methods: "Methods"
  credits: "Credits"
  countries: "Countries"
  places: "Places"
  other-places: "Places without case figures"
  place: "Place"
  date: "Date"
  with-a-dose: "People with a dose"
  with-all: "People fully vaccinated"
  last-report: "No recent reports since {date}"
  jump: "Unconfirmed jump"
  sources: "Data: {names}."
  more-rows: "A table has {limit} rows at most. Left out: {count}."
  more-pages: "Of {total} regions, {count} have a page: the highest of each table."
  tables-note: "Warm colours have fixed limits. Blue only ranks a table’s places, in fifths. Grey rows are not today’s picture."
  hospitals-note: "Patients in a bed, not admissions. A peak is the most in these data, which may begin after an earlier wave. The curves are those of each table’s six highest."
  times-note: "How long the epidemic took to go from 1 to 10 {things} per 100,000 people, and from 10 to 100. Fewer days mean a faster start."
  needs-boundaries: "Left out: maps need a GeoJSON file with the boundaries of at least two of these places, and recent figures for them."
  needs-hospitals: "Left out: it needs a source of patients in hospital or in intensive care, such as ECDC’s file or a table with the columns hospital and icu."
  needs-vaccination: "Left out: it needs a source of people vaccinated by this date, such as Our World in Data’s file."
  needs-counts: "Left out: it needs a source with counts, and not only rates."
  needs-beginning: "Left out: it needs a source with counts from the start of the epidemic."
  provinces-of: "{region}: provinces"
  counties-of: "{region}: counties"
  regions-of: "{region}: regions"
  outlook: "Outlook"
  no-level: "No level"
  no-trend: "No clear trend yet, or no recent figure"
  of-record: "Share of the record"
  week-to: "Week to"
  peaked: "peaked {date}"
  under-way: "under way"
  new-wave: "new wave"
  sign-moved: "↑ ↓ The level is higher or lower than the week before."
  sign-provisional: "* Provisional."
  sign-holiday: "† Lowered by holidays."
  sign-short: "‡ The level rests on only one or two earlier seasons."
  mixed-units: "A place with another unit has it after its name."
  mixed-sources: "Places count in different ways, so compare them by their levels and not by their figures."
  outlook-note: "The forecast follows recent trends, and cannot foresee a peak. It starts from the figures as published, so it may be too low where they are provisional or lowered by holidays."
  direction: "Direction"
  forecast-to: "Forecast, week to {date}"
  forecast-in: "Forecast, week {count}"
  way-up: "likely to rise"
  way-down: "likely to fall"
  way-level: "either way"
  withheld: "No forecast, since it would show a fall that holidays or late reports can explain: {regions}."

long-term:
  intro: "One Gompertz curve through each place’s current wave, assuming that growth goes on slowing as it has. Totals include earlier waves. An interval tells how well the curve fits, not how sure the future is: real waves end outside it about half the time."
  final: "Final {things}"
  interval: "99% interval"
  peak: "Peak"
  ninety: "90% reached"
  final-deaths: "Final deaths"
  peak-deaths: "Peak of deaths"
  ninety-deaths: "90% of deaths"
  curve: "Fitted curve"
  growing: "Still growing too fast for a final size to be told: {regions}."
  tail: "In a wave’s tail, where the curve means nothing: {regions}."
  too-little-data: "Too little data in this wave: {regions}."
  no-counts: "No counts to fit: {regions}."
  doubtful: "No recent reports, or an unconfirmed jump: {regions}."

method:
  rates: "Rates are per 100,000 people unless another unit is named. A figure whose days are not all known is left blank, and is never taken for zero."
  epg: "EPG: A14 times ρ7, a measure of the cases to come. The risk diagram joins each day’s A14 and ρ7, and its large dot is the last day."
  cfr: "CFR: deaths of the last 14 days over the cases of the 14 days that ended 21 days earlier. Overall CFR: all deaths over all cases."
  risk: "Risk is low, moderate, moderate-high or high up to an EPG of {limits}, and very high above that."
  degree: "The Biocom-Cov degree grades last week’s mean daily rate: 0 at none, 1 to 8 up to {limits}, and 9 above."
  undiagnosed: "Estimated cases are the deaths of 18.5 days later over the share of infections that end in death. The detection rate is reported over estimated cases, and the estimated EPG is the EPG over that rate. The risk levels do not apply to it."
  forecast: "Forecasts of {things} follow recent trends, and cannot foresee a peak or a new measure. Their shading is a 99% interval for totals and a 95% interval for new {things}. Deaths are predicted by the Gompertz fit."
  gompertz: "In the Gompertz curve, K is the final total and a is how fast growth slows. Region pages show both as fitted to the 15 days up to each day. K has gaps where growth showed no slowing."
  repairs: "Corrections and backlogs in the published counts are repaired, and days not yet fully reported are left out. A region’s page says where that was done."
  papers: "See Català et al., PLoS Comput Biol 16(12):e1008431, and PLoS ONE 16(1):e0243701."
  levels: "The level compares a place’s latest week with up to ten of its own earlier seasons, by the Moving Epidemic Method. Baseline is below the epidemic threshold. Medium, high and very high begin near the figures that 40%, 90% and 97.5% of a season’s highest weeks stay under. Very high is always above every earlier week, the highest of which is the record. With fewer than three earlier seasons the level is rough, and with none there is no level."
  official: "Where officials have set the limits between the levels, those are used instead. The region’s page says so."
  nowcast: "The newest weeks are provisional, because reports come late. The figure once reports are in, or nowcast, allows for how much this source’s newest figures are usually revised. The level and the trend use it. It is shown where it differs from the published figure by 3% or more."
  no-nowcast: "Nothing shows that this source revises its figures, so no allowance is made for late reports."
  trend: "The trend compares the latest week with the one before. It is named only if late reports, holidays and chance cannot explain the change. Otherwise it is too early to tell, or unclear."
  holidays: "Over holidays fewer people are seen and tested. Such a week is shown as published, and marked. Its dip is not called a fall, and its level is judged as if there had been no dip."
  peak: "A peak has passed once the week is clearly more than a fifth below it. That is not said around the turn of the year, and a new wave may still follow."
  outlook: "The outlook calls a rise or a fall likely if the forecast gives it at least three chances in four. A forecast is not shown if its fall can be explained by holidays or late reports."
  season-credit: "The Moving Epidemic Method is by Vega and others (2013 and 2015). The trend builds on ρ7, by BIOCOM-SC, Universitat Politècnica de Catalunya. This bot is independent of both."

chart:
  simulated: SIMULATED
  daily-cases: "New {things} a day"
  weekly-cases: "New {things} a week"
  with-unit: "{text}, {unit}"
  this-year: This year
  years-earlier:
    one: A year earlier
    other: "{count} years earlier"
  mean: 7-day mean
  adjusted: Adjusted count
  unconfirmed: Unconfirmed or adjusted
  threshold: alert {side} {value}
  degree: degree {degree}
  a14: "A14: {things} per 100,000 in 14 days"
  rho-axis: "ρ7: growth"
  growing: ↑ growing
  shrinking: ↓ shrinking
  risk-legend: Risk, by EPG = A14 × ρ7
  band-to: to {limit}
  band-over: over {limit}
  epg: "EPG: incidence × growth"
  rho7: "ρ7: above 1, {things} are growing"
  daily_rate: "Daily {things} per 100,000 (7-day mean)"
  indicator: "{label} ({unit})"
  timeline: When the alerts would have been on
  timeline-some: "The {count} regions with the most notices."
  timeline-lanes: Only the first {count} rules are shown.
  timeline-revised: On today's revision of the data.
  stale: no reports
  against: "{rule}, other file"
  forecast: "Forecast"
  half: "50% interval"
  most: "95% interval"
  past: "Earlier forecasts"
  holiday: "holidays"
  nowcast: "Once reports are in"
  expected: "Expected: {number}"
  level: "Level against earlier seasons"
  timeline-as-published: "It replays each version of the data, as published at the time."
  cases-days: "{Things} in the 7 days to each day"
  cases-week: "{Things} a week"
  cases-month: "{Things} a month"
  seen: "Reported"
  unusual: "Unusual"
  usual-limit: "Usual up to here"
  usual-mean: "Expected"
