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
  figure.percentile: "This month is higher than {percent}% of the months in earlier seasons. It is {share}% as high as the worst of them"
  figure.percentile-so-far: "This month is higher than {percent}% of earlier months. It is {share}% as high as the worst of them"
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
  reply.year-higher: "{region}: higher than at this time last year. Now: {now}. In {date}: {then}."
  reply.year-lower: "{region}: lower than at this time last year. Now: {now}. In {date}: {then}."
  reply.year-same: "{region}: about the same as at this time last year. Now: {now}. In {date}: {then}."
  figure.lowest: "This month is among the lowest in these data"
  season.levelled: "The figures had risen by {date}, and have levelled off for now"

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
  rise_chance: "chance of a higher level within 4 weeks"
  past_peak_chance: "chance that the season's peak has passed"
  monthly_rate: "monthly rate"
  monthly_growth: "ratio to the month before"
  expected: "expected"
  upper_bound: "upper bound"
  by_chance: "chance of so many"
  rt: "Rt"
  rt_low: "lower end of Rt"
  rt_high: "upper end of Rt"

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

own-unit:
  gene copies per litre: gene copies per litre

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
  percentile: "This week is higher than {percent}% of the weeks in earlier seasons. It is {share}% as high as the worst of them"
  percentile-so-far: "This week is higher than {percent}% of earlier weeks. It is {share}% as high as the worst of them"
  record: "Higher than any earlier week in these data"
  named-percent: "{label} {value}%"
  provisional-to: "provisional data to {date}"
  lowest: "This week is among the lowest in these data"

# {disease} is the dataset's title. Where a sentence about it has two forms, `other` is for a plural title.
rt:
  line: "Rt {rt} (95% interval {low} to {high})"
  growing: "{line}: each case infects more than one person"
  declining: "{line}: each case infects fewer than one person"
  undecided: "{line}: it could be above or below 1"
  none: "There is no Rt for {dataset}: the time from one case to the next is not known for this disease."
  undefined: "Rt cannot be worked out from this kind of data."
  few: "Rt cannot be told for {region}: the figures are too low."
  unknown: "Rt cannot be told for {region} from the latest reports."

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
  ended-high: "The alert for the wave has ended, but at this level that is no all-clear"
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
  levelled: "The figures had risen by {date}, and have levelled off for now"

caveat:
  never-reported: No case has ever been reported for this place. Its cases may be counted with a neighbour’s, so this is no all-clear.
  correction: "The publisher took back some {things}. That day's count is an estimate here."
  backlog: "Some {things} were reported late, and are spread here over the days that lacked them."
  set-aside: "The {count} {things} reported on {date} look like a backlog, so most are left out of these figures."
  jump: "{count} {things} were reported on {date}. That may be a backlog or an outbreak. These figures leave most of them out until the next report tells which."
  gap: A few days had no report. Their counts are estimates here.
  unreported: "No {things} were reported on a day that usually has some, so these figures are probably too low."
  incomplete: The latest days are not fully reported yet, so they are left out.
  no-population: No population is known for this place, so it has no rates and no risk level.
  no-rates: No population is known for this place, so it has no rates.
  missing-days: Not all of the last 14 days have a report, so some figures are unknown.
  unevaluated: "Alert {rule} was last checked on {date}. Its figures have stopped, so it may be over or worse."
  holiday: "Holidays mean fewer visits, tests and reports, so a dip now is no sign of a fall."
  level-held: "The level is kept where it was before the holidays."
  population: "The population behind these figures went from {before} to {after}, so the trend follows the rate and not the count."
  after-holiday: "The week before was lowered by holidays, so the rise looks steeper than it is."
  impossible: "The figure published for {date} is impossible, so it is left out."
  after-holiday-unsure: "The week before was lowered by holidays, so a higher figure now need not mean more illness."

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
  afterwards: "Worked out later"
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
