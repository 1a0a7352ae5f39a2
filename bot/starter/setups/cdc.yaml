# Still published: weekly influenza and COVID-19 admissions by US state, from the CDC
datasets:
  flu:
    title: Influenza
    sources:
      - location: https://raw.githubusercontent.com/cdcepi/FluSight-forecast-hub/main/target-data/target-hospital-admissions.csv
  covid:
    title: COVID-19
    sources:
      - location: https://raw.githubusercontent.com/CDCgov/covid19-forecast-hub/main/target-data/covid-hospital-admissions.csv
      - location: https://raw.githubusercontent.com/cdcepi/FluSight-forecast-hub/main/auxiliary-data/locations.csv
subscriptions:
  - to: "terminal:local"
    regions: [US, Texas]
