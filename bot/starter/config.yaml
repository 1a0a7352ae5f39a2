# epibell's settings. Paths start from this file, and ${NAME} reads the environment.
database: epibell.db
timezone: Europe/Madrid
daily_at: "08:00"            # when `epibell serve` does the daily job
language: en
rules: rules.yaml

datasets:
  covid:
    title: COVID-19
    sources:
      # These archives have ended: ECDC's in December 2020, Datadista's in 2022.
      # They are good for a trial, such as `epibell run --as-of 2020-06-23`.
      - location: https://opendata.ecdc.europa.eu/covid19/casedistribution/csv
      - location: https://raw.githubusercontent.com/datadista/datasets/master/COVID%2019/provincias_covid19_datos_sanidad_nueva_serie.csv
      - location: https://www.ine.es/jaxiT3/files/t/es/csv_bdsc/2852.csv
      # For today's alerts, put your own table in their place. Its columns are
      # date, region, cases and population.
      # - location: cases.csv

# Ask @BotFather on Telegram for a token, and take the # off these two lines.
# telegram:
#   token: ${TELEGRAM_TOKEN}

# Create a Slack app from slack-manifest.yaml, and take the # off these four.
# slack:
#   bot_token: ${SLACK_BOT_TOKEN}
#   app_token: ${SLACK_APP_TOKEN}
#   command: /epi

# These chats are told when a source fails.
# admins: ["telegram:1234", "slack:U024BE7LH"]

# Standing subscriptions; people add their own with /subscribe. A chat is written
# "telegram:-1001234" or "slack:C024BE91L". Alerts to the terminal are printed.
subscriptions:
  - to: "terminal:local"
    regions: [ES, Lleida]
