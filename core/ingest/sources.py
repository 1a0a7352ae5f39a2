"""Reading one source into counts."""

import hashlib
import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from core.errors import InputError, quote, suggest
from core.ingest.archives import unpack
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.files import Progress, display, file_name, is_url, read_file
from core.ingest.source_spec import ACROSS, Source
from core.ingest.when.weeks import ISO, MMWR
from core.model.counts import Counts, Validators
from core.model.roles import ROLES, VALUES
from core.model.units import measure_named, unit_named

if TYPE_CHECKING:
    from core.ingest.reading import Reading

log = logging.getLogger(__name__)

# Raise this when the same file would give other counts than before, so that stored files are read again.
READER_VERSION = 6


def read_source(source: Source, *, held: Counts | None = None, progress: Progress | None = None) -> Counts:
    """`held` is an earlier reading. If the file is unchanged, its counts are returned without parsing."""
    found = read_diseases(source, held={"": held} if held else None, progress=progress)
    if len(found) > 1:
        choices = tuple(
            Choice(counts.disease, {"disease": name}) for name, counts in list(found.items())[:12]
        )
        with _naming(source):
            raise DoubtError(Doubt(f"it has {len(found)} diseases.", "Which should be read?", choices))
    return next(iter(found.values()))


def read_diseases(
    source: Source, *, held: Mapping[str, Counts] | None = None, progress: Progress | None = None
) -> dict[str, Counts]:
    """The counts of each disease in a table, by `diseases.dataset_name`. The file is parsed only once.

    A table that names no disease, or whose source picks one, has a single entry, under "".
    """
    with _naming(source):
        source = _checked(source)
        reader = _fingerprint(source)
        found = dict(held or {})
        if len({(c.validators.reader, c.validators.digest) for c in found.values()}) != 1 or any(
            counts.validators.reader != reader for counts in found.values()
        ):
            found = {}
        before = next((counts.validators for counts in found.values()), Validators())
        if not is_url(source.location):
            content, validators = read_file(Path(source.location)), Validators()
        elif fetched := _download(source.location, before, progress):
            content, validators = fetched
        else:
            return found
        digest = hashlib.sha256(content).hexdigest()
        if digest != before.digest:
            reading = _parse(source, *unpack(content, file_name(source.location)))
            for warning in (*reading.warnings, *(doubt for doubt in reading.doubts if not doubt.quiet)):
                log.warning("%s: %s", display(source.location), warning)
            found = reading.counts
    validators = replace(validators, reader=reader, digest=digest, ends_line=content.endswith(b"\n"))
    return {name: replace(counts, validators=validators) for name, counts in found.items()}


def fetch(location: str, progress: Progress | None = None) -> tuple[bytes, str]:
    """A file's unpacked content and its name, so that it can be examined under several settings."""
    with _naming(Source(location)):
        fetched = _download(location, Validators(), progress) if is_url(location) else None
        return unpack(fetched[0] if fetched else read_file(Path(location)), file_name(location))


def examine(source: Source, content: bytes, name: str) -> "Reading":
    """Read what `fetch` gave. The warnings and doubts are returned, and not logged."""
    with _naming(source):
        return _parse(_checked(source), content, name)


def _download(url: str, held: Validators, progress: Progress | None) -> tuple[bytes, Validators] | None:
    # httpx loads slowly, and local files do not need it.
    from core.ingest.download import download

    return download(url, held, progress)


def _parse(source: Source, content: bytes, name: str) -> "Reading":
    # pandas loads slowly, and a file that has not changed does not need it.
    from core.ingest.reading import read_content

    return read_content(source, content, name)


@contextmanager
def _naming(source: Source) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.args = (f"{display(source.location)}: {error}",)
        raise


def _checked(source: Source) -> Source:
    """The source with its unit and measure in their usual spelling."""
    chosen: list[tuple[str, str | None, tuple[str, ...]]] = [
        ("values", source.values, (*VALUES, "population")),
        ("`missing`", source.missing, ("zero", "unknown")),
        ("`weeks`", source.weeks, (ISO, MMWR)),
        ("`across`", source.across, ACROSS),
    ]
    for kind, word, choices in [*chosen, *(("column role", role, ROLES) for role in source.columns)]:
        if word is not None and word not in choices:
            raise InputError(f"unknown {kind} {quote(word)}. {suggest(word, choices)}")
    if source.window is not None and source.window < 1:
        raise InputError("`window` is a number of days, from 1.")
    measure = None if source.measure is None else measure_named(source.measure)
    return replace(source, measure=measure, unit=unit_named(source.unit) if source.unit else None)


def _fingerprint(source: Source) -> str:
    # It is hashed because a URL may hold a secret.
    text = json.dumps([READER_VERSION, vars(source)], sort_keys=True, default=repr)
    return hashlib.sha256(text.encode()).hexdigest()[:16]
