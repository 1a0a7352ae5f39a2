# Your own table
datasets:
  flu:
    title: Influenza
    # For /map and the bulletin, a GeoJSON file of your regions:
    # boundaries: regions.geojson
    sources:
      # A CSV file or workbook with the columns date, region, cases and population.
      - location: cases.csv
        # For other headers, say which is which:
        # columns: {date: Week, region: Province, cases: Confirmed}
subscriptions:
  - to: "terminal:local"
    regions: ["*"]
