"""Files that are named on the command line, with the settings that are for each."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from bot.datasets.diseases import pick
from bot.datasets.sources import read
from core import InputError, Source, combine, read_source
from core.model.counts import Counts


def read_files(sources: Sequence[Source], wanted: str | None = None) -> tuple[str | None, Counts]:
    """A dataset's name and counts. Of several diseases, `wanted` picks one. Otherwise it only names them."""
    tables = [read(source) for source in sources]
    names = list(dict.fromkeys(name for table in tables for name in table if name))
    disease = pick(names, wanted) if names[1:] else next(iter(names), "")
    counts = combine([own for table in tables if (own := table.get(disease) or table.get(""))])
    return disease if names[1:] else wanted, counts


def sparing_populations(sources: Sequence[Source]) -> list[Source]:
    """The sources, which share their settings. A table of populations keeps only those about places."""
    spared: dict[int, Source] = {}
    # Populations usually come last, and one file must hold the cases, which then need not be read twice.
    for position in reversed(range(len(sources))):
        if len(spared) < len(sources) - 1 and (own := _as_populations(sources[position])):
            spared[position] = own
    return [spared.get(position, source) for position, source in enumerate(sources)]


def _as_populations(source: Source) -> Source | None:
    named = {role: header for role, header in source.columns.items() if role == "region"}
    for columns in ({}, named) if named else ({},):
        bare = Source(source.location, within=source.within, aliases=source.aliases, columns=columns)
        if bare == source:
            return None
        with suppress(InputError), _quietly():
            return None if read_source(bare).dated else bare
    return None


@contextmanager
def _quietly() -> Iterator[None]:
    """A trial without the settings would warn of the very things that they settle."""
    logging.disable(logging.WARNING)
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)
