"""A bot on the three archives of 2020: ECDC's countries, Datadista's provinces and INE's populations."""

import sys
from pathlib import Path

import yaml

JHU_CASES, JHU_PEOPLE = "time_series_covid19_confirmed_US.csv.gz", "UID_ISO_FIPS_LookUp_Table.csv"
# Lleida's outbreak is at its height.
DAY = "2020-07-04"
FILES = (
    "ecdc/casedistribution_2020-12-06.csv.gz",
    "datadista/provincias_covid19_datos_sanidad_nueva_serie.csv.gz",
    "ine/poblacion_provincias.csv",
)


def jhu_folder() -> Path:
    """It is the first argument of `make bench`."""
    return Path(sys.argv[1]).resolve()


def data_folder() -> Path:
    """The publishers' folders lie beside JHU's."""
    return jhu_folder().parent


def configure(folder: Path, **sections: object) -> None:
    paths = [data_folder() / name for name in FILES]
    if missing := [path for path in paths if not path.exists()]:
        raise SystemExit(f"This comparison needs {missing[0]}.")
    covid = {"title": "COVID-19", "sources": [{"location": str(path)} for path in paths]}
    folder.mkdir(exist_ok=True)
    (folder / "config.yaml").write_text(yaml.safe_dump({"datasets": {"covid": covid}, **sections}))
