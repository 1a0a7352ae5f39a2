# Still published: weekly influenza by German state, and daily COVID-19, from the RKI
datasets:
  flu:
    title: Influenza
    sources:
      - location: https://raw.githubusercontent.com/robert-koch-institut/Influenzafaelle_in_Deutschland/main/IfSG_Influenzafaelle.tsv
  covid:
    title: COVID-19
    sources:
      - location: https://raw.githubusercontent.com/robert-koch-institut/COVID-19_7-Tage-Inzidenz_in_Deutschland/main/COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv
subscriptions:
  - to: "terminal:local"
    regions: [DE, Bayern]
