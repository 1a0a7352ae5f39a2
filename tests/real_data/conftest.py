import os
from pathlib import Path

import pytest

from tests.support.paths import ROOT


@pytest.fixture(scope="session")
def real():
    """The folder of publishers' files, which are not ours to distribute."""
    folder = Path(os.environ.get("EPIBELL_TEST_DATA") or ROOT.parent / "shared" / "data").resolve()
    if not folder.is_dir():
        reason = f"the publishers' files are not in {folder}; set EPIBELL_TEST_DATA"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    return folder


@pytest.fixture(scope="session")
def archives(real):
    return [
        real / "ecdc/casedistribution_2020-12-06.csv.gz",
        real / "datadista/provincias_covid19_datos_sanidad_nueva_serie.csv.gz",
        real / "ine/poblacion_provincias.csv",
    ]
