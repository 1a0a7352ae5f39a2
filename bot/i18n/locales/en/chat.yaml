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
  not-understood: "I did not understand that. You can ask “How is it in {example}?”, or see {prefix}help."
  thanks: "You are welcome. Ask me again whenever you like."
  confirm: "I have changed nothing yet. Is this what you want?"
  no-disease: "I have no figures on “{text}”. I follow: {names}."
  past: "📅 As it stood on {date}, not today"
  which-day: "“{text}” can be read in two ways. Which day do you mean?"
  no-such-day: "There is no such day as “{text}”. Write it as in 2020-06-20."
  future: "{date} is still to come. For the weeks ahead, use {prefix}forecast."
  too-early: "My figures begin on {first}, so I have none for {date}."
  count: "I can list 1 to {limit} places, as in {prefix}top 5."
  too-many-places: "That is more than {limit} places. Please ask about fewer at a time."
  no-exceptions: I cannot make exceptions, so I have changed nothing. Name the places and diseases that you do mean.
  latest: These are the latest figures. If you meant an earlier day, write its date, as in 2020-06-20.
  no-advice: "I only report figures, and give no medical advice. In an emergency, such as trouble breathing, call the emergency number now (112 in the EU, 911 in the US). About symptoms, vaccines or what is safe for you, ask a doctor."
  all-ages: "These figures are for all ages together. I have none by age for that place."
  all-groups: "These figures are for all ages together. To ask about one group, name it, as in {prefix}risk {group}"
  stop: "I have changed nothing yet. You can pause the alerts with {prefix}mute, or end them with {prefix}unsubscribe all"
  year-higher: "{region}: higher than at this time last year. Now: {now}. In the week to {date}: {then}."
  year-lower: "{region}: lower than at this time last year. Now: {now}. In the week to {date}: {then}."
  year-same: "{region}: about the same as at this time last year. Now: {now}. In the week to {date}: {then}."
  year-expected: "about {amount} once the reports are complete"
  year-unknown: "{region}: I lack the figures to compare with this time last year."

place:
  needed: "Which place? For example: {prefix}{command} {example}"
  unknown: I do not know a place called “{text}”.
  suggestions: "I do not know a place called “{text}”. Did you mean:"
  absent: I have no figures for {region}.
  doubt: “{text}” names more than one place. Which do you mean?
  choice: "{region}: {prefix}{command}"
  same-territory: "{region} here is {id}, the same territory as {other}."
  within: "{region} ({parent})"
  city: "I have no figures for {city} itself. It lies in {region}."
  city-absent: "I have no figures for {city}, nor for a region that holds it."
  location: "That location is near {city}, in {region}. I do not keep it."
  location-doubt: "That location is near a border. Which place do you mean? I do not keep the location."
  location-absent: "I have no figures for that location, and I do not keep it."
  which: "Which place do you mean?"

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
  admins-hidden: This group hides its members, so I cannot see who its admins are. Make me an admin of the group, and try again.
  invite-to-subscribe: I cannot post here, so I did not subscribe. Invite me to this channel, or use my direct messages, and try again.
  invite-for-charts: Invite me to this channel, or use my direct messages, to get the chart too.
  doubtful-number: "“{number}” can be read in two ways. Write a thousand as 1000, and a decimal with one or two digits, as in 1.5."
  no-such-rule: "No rule for these data gives {which}, so none will come. Subscribe again without that word to get all alerts."
  diseases: "{region} ({count} diseases)"
  every-case: "You will hear of every new case: {names}."
  everywhere: "every place"
  which-disease: "Name the disease to follow everywhere, as in {prefix}subscribe all {dataset}, or follow them all with {prefix}subscribe all diseases"
  left-out: "In {region} you get no alerts for: {names}."
  left-out-on: "Among those, an alert is on now for:"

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
  forget-confirm: "Erase this chat's subscriptions, settings and messages? Its alerts will stop, and it cannot be undone. Press the button, or send {prefix}forget all"
  forget-expired: "That button is too old, so nothing is erased. Send {prefix}forget again."
  forgotten-by: "{user} asked for this."

mute:
  whole-chat: "A mute covers every place and disease of this chat, from now. To stop only one, use {prefix}unsubscribe."
  muted: Alerts are off here until {until}. Then you will hear what has changed. To end it sooner, send {prefix}unmute
  note: Alerts are muted here until {until}. To end that, send {prefix}unmute
  unmuted: Alerts are on again. What changed meanwhile comes with the next daily update.
  not-muted: Alerts are not muted here.
  usage: "For how long? Up to {limit} days, for example: {prefix}mute 3 days, {prefix}mute 12h or {prefix}mute 2 weeks"

button:
  mute-until: "Mute until {until}"
  unsubscribe-all: Stop all alerts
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
  forget: "Yes, erase everything"
  "yes": "Yes, do that"
  today: "Today"
  subscribe-these: "Get alerts for all of them"
  mute: "Mute for a week"
  every-disease: "All diseases"
  why-rules: "Rule by rule"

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
  rt: "Rt: how many people each case infects. Above 1 cases grow, and below 1 they decline."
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
  forecast: "{prefix}forecast {example}: the weeks ahead, and how the last forecasts did"
  gompertz: "{prefix}forecast {example} gompertz: the BIOCOM-SC reports’ curve for the next days"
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
  sentences: "Or just ask: “How is it in {example}?” I also understand cities, lists of places and past dates."
  no-advice: "This is no medical advice: ask a doctor, and in an emergency call the emergency number."
  level-baseline: "Baseline: below the figure at which earlier seasons’ waves took off. It does not mean that nobody is ill."
  level-low: "Low: above baseline, but under what an ordinary season reaches at its height."
  level-medium: "Medium: about what an ordinary season reaches at its height."
  level-high: "High: more than most seasons reach, even at their height."
  level-very-high: "Very high: more than any earlier season in these data reached."
  level-official: "Where officials have set the limits between the levels, those are used instead. {prefix}why {example} gives a place’s limits."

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
  forecast: "The weeks ahead in a place"
  map: "A map of any figure"
  report: "The full report on a place"
  hospital: "Patients in hospital and intensive care"
  vaccines: "Vaccination and what it has prevented"
  settings: "Language, digest, bulletin, charts and quiet hours"
  status: "The data, the last job and the queue"
  rules: "The rules in force"
  backtest: "What the rules would have sent"
  silence: "Hold alerts back from everyone"

# What people may type after a command. The words of every language work in any chat.
typed:
  all: all everything everywhere
  parts: parts provinces regions counties
  and: and vs versus with
  when: when if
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
  de: "de German"
  figures: "figures levels level baseline"
  rules: "rules details"
