"""Files that are named on the command line, and which of them its settings are for."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from core import InputError, Source, read_source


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
