# Still published: weekly rates of respiratory illness in Europe, from ECDC and WHO
datasets:
  ili:
    title: Respiratory illness
    boundaries:
      - https://raw.githubusercontent.com/nvkelso/natural-earth-vector/master/geojson/ne_50m_admin_0_countries.geojson
    sources:
      - location: https://raw.githubusercontent.com/EU-ECDC/Respiratory_viruses_weekly_data/main/data/ILIARIRates.csv
  sari:
    title: Severe respiratory infection
    boundaries:
      - https://raw.githubusercontent.com/nvkelso/natural-earth-vector/master/geojson/ne_50m_admin_0_countries.geojson
    sources:
      - location: https://raw.githubusercontent.com/EU-ECDC/Respiratory_viruses_weekly_data/main/data/SARIRates.csv
subscriptions:
  - to: "terminal:local"
    regions: [ES]
