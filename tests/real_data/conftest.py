"""The publishers' files, which this project may not distribute."""

import os
from pathlib import Path

import pytest

from core.ingest import reading
from tests.support.paths import SHARED


class DataPath(type(Path())):
    """A path on which `/` fails the test if the file is missing. The bot would carry on without it."""

    def __truediv__(self, name):
        path = super().__truediv__(name)
        if not path.exists():
            pytest.fail(f"{path} is missing from the publishers' files", pytrace=False)
        return path


@pytest.fixture(scope="session")
def real():
    """The folder of publishers' files. Its tests are skipped only where nothing says that it should exist."""
    named = os.environ.get("EPIBELL_TEST_DATA")
    if not named and not SHARED.is_dir():
        pytest.skip("the publishers' files are not here (no ../shared folder, and no EPIBELL_TEST_DATA)")
    folder = DataPath(named or SHARED / "data").resolve()
    if not folder.is_dir():
        pytest.fail(f"the publishers' files are not in {folder}", pytrace=False)
    return folder


@pytest.fixture(scope="session")
def archives(real):
    return [
        real / "ecdc/casedistribution_2020-12-06.csv.gz",
        real / "datadista/provincias_covid19_datos_sanidad_nueva_serie.csv.gz",
        real / "ine/poblacion_provincias.csv",
    ]


# With this scope it comes before the modules' own fixtures, and does not outlast this folder's tests.
@pytest.fixture(scope="module", autouse=True)
def _shared_readings(parse_once):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reading, "read_content", parse_once)
        yield
