"""The boundary files that a dataset names. One at a URL is downloaded when first needed, and kept."""

import hashlib
import threading
import time
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from bot.config.settings import Config
from bot.files import write_whole
from bot.logs import redact
from bot.progress import download_bar
from core import InputError
from core.ingest.files import display, is_url, read_file
from core.ingest.geojson import read_features
from core.model.counts import Validators
from core.regions.search import Places
from core.regions.shapes import Atlas, Feature

# A failed download is not tried again for this long, so that each /map does not wait for a dead server.
RETRY_SECONDS = 3600

_Features = tuple[Feature, ...]
_failures: dict[Path, tuple[float, str]] = {}
_downloading = threading.Lock()


def configured(config: Config, dataset: str, places: Places) -> tuple[Atlas | None, list[str]]:
    named = config.datasets[dataset].boundaries
    locations = [location if is_url(location) else str(config.path(location)) for location in named]
    return load(locations, places, Path(f"{config.database_path}.boundaries"))


def load(locations: Sequence[str], places: Places, kept: Path | None) -> tuple[Atlas | None, list[str]]:
    """The shapes in the files that can be read, and a sentence for each that cannot."""
    files, problems = [], []
    for location in locations:
        try:
            files.append(_remote(location, kept) if is_url(location) else _local(Path(location)))
        except InputError as error:
            problems.append(redact(f"Boundaries {display(location)}: {error}"))
    return _atlas(tuple(files), places) if files else None, problems


@lru_cache(maxsize=8)
def _atlas(files: tuple[_Features, ...], places: Places) -> Atlas:
    return Atlas(files, places)


def _local(path: Path) -> _Features:
    try:
        status = path.stat()
    except (OSError, ValueError):
        # Trying to read the file gives an error that names the cause.
        return read_features(read_file(path))
    return _parsed(path.resolve(), status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=16)
def _parsed(path: Path, *_version: int) -> _Features:
    return read_features(read_file(path))


def _remote(url: str, kept: Path | None) -> _Features:
    if kept is None:
        return read_features(_fetch(url))
    # The file's name is a hash, because a URL may hold a secret.
    path = kept.absolute() / hashlib.sha256(url.encode()).hexdigest()[:16]
    if not path.exists():
        with _downloading:
            if not path.exists():
                _keep(url, path)
    return _local(path)


def _keep(url: str, path: Path) -> None:
    if path in _failures and time.monotonic() - _failures[path][0] < RETRY_SECONDS:
        raise InputError(_failures[path][1])
    try:
        content = _fetch(url)
        # The content is checked first, so that an error page is never kept.
        read_features(content)
        write_whole(path, content)
    except InputError as error:
        _failures[path] = time.monotonic(), str(error)
        raise


def _fetch(url: str) -> bytes:
    # httpx loads slowly, and most commands download nothing.
    from core.ingest.download import download

    with download_bar(url) as progress:
        downloaded = download(url, Validators(), progress)
    return downloaded[0] if downloaded else b""
