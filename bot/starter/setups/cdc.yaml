# Still published: weekly influenza, COVID-19 and RSV admissions by US state, from the CDC
datasets:
  flu:
    title: Influenza
    boundaries:
      - https://raw.githubusercontent.com/nvkelso/natural-earth-vector/master/geojson/ne_50m_admin_1_states_provinces.geojson
    sources:
      - location: https://raw.githubusercontent.com/cdcepi/FluSight-forecast-hub/main/target-data/target-hospital-admissions.csv
  covid:
    title: COVID-19
    boundaries:
      - https://raw.githubusercontent.com/nvkelso/natural-earth-vector/master/geojson/ne_50m_admin_1_states_provinces.geojson
    sources:
      - location: https://raw.githubusercontent.com/CDCgov/covid19-forecast-hub/main/target-data/time-series.parquet
      - location: https://raw.githubusercontent.com/cdcepi/FluSight-forecast-hub/main/auxiliary-data/locations.csv
  rsv:
    title: RSV
    boundaries:
      - https://raw.githubusercontent.com/nvkelso/natural-earth-vector/master/geojson/ne_50m_admin_1_states_provinces.geojson
    sources:
      - location: https://raw.githubusercontent.com/CDCgov/rsv-forecast-hub/main/target-data/time-series.parquet
      - location: https://raw.githubusercontent.com/cdcepi/FluSight-forecast-hub/main/auxiliary-data/locations.csv
subscriptions:
  - {to: "terminal:local", regions: [US, Texas], dataset: flu}
  - {to: "terminal:local", regions: [US, Texas], dataset: covid}
  - {to: "terminal:local", regions: [US, Texas], dataset: rsv}
