"""The size limit of a file, and how its address is shown."""

import gzip

import pytest

from core import InputError
from core.ingest import files


@pytest.mark.parametrize(
    ("url", "shown"),
    [
        ("https://me:hunter2@example.org/a.csv?key=hunter2#hunter2", "https://example.org/a.csv"),
        ("https://me:hun/ter?2@example.org:8443/a.csv", "https://example.org:8443/a.csv"),
        ("https://example.org/d/hunter2/export;id=hunter2", "https://example.org/…/export"),
        ("https://example.org/raw/Hunter2", "https://example.org/…"),
        ("https://example.org/9f86d081884c7d659a2feaa0.csv", "https://example.org/…"),
        ("https://example.org/v1/ILIARIRates.csv", "https://example.org/…/ILIARIRates.csv"),
    ],
)
def test_an_address_is_shown_without_what_may_be_secret(url, shown):
    assert files.display(url) == shown


def test_the_size_limit_also_holds_after_decompression(read, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", 1_000_000)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read(gzip.compress(b"0" * 1_000_001))
