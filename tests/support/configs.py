"""Loading a configuration from text."""

import pytest

from bot.config.loader import load_config

MINIMAL = "datasets:\n  covid:\n    sources:\n      - location: cases.csv\n"


@pytest.fixture
def config_from(tmp_path):
    def load(text, **options):
        (tmp_path / "config.yaml").write_text(text)
        return load_config(tmp_path / "config.yaml", **options)

    return load
