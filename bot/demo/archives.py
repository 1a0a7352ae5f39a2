"""The publishers' archives of 2020."""

import os
from datetime import date

FIRST_DAY = date(2020, 2, 20)
# The last day of ECDC's daily file.
LAST_DAY = date(2020, 12, 14)

URLS = (
    "https://opendata.ecdc.europa.eu/covid19/casedistribution/csv",
    "https://raw.githubusercontent.com/datadista/datasets/master/COVID%2019/provincias_covid19_datos_sanidad_nueva_serie.csv",
    "https://www.ine.es/jaxiT3/files/t/es/csv_bdsc/2852.csv",
)


def locations() -> list[str]:
    """The publishers' own addresses, or the same file names under $EPIBELL_ARCHIVE_MIRROR."""
    mirror = os.environ.get("EPIBELL_ARCHIVE_MIRROR", "").rstrip("/")
    return [f"{mirror}/{url.rpartition('/')[2]}" if mirror else url for url in URLS]
