"""`report`: the bulletin, written to files."""

import logging
from collections.abc import Sequence
from pathlib import Path

from bot.bulletin.contents import compose
from bot.bulletin.formats import render
from bot.bulletin.groups import selected
from bot.cli.query import Query
from bot.config.report import BULLETIN_ENDINGS, ReportSettings
from bot.datasets import boundaries
from bot.files import write_whole
from bot.i18n.wording import Wording, languages
from bot.progress import steps_bar
from core.errors import InputError, quote, suggest

log = logging.getLogger(__name__)


def report(
    query: Query,
    selectors: Sequence[str],
    outs: Sequence[Path],
    maps: Sequence[str],
    language: str | None,
    pages: int | None,
) -> int:
    for out in outs:
        if out.suffix.lower() not in BULLETIN_ENDINGS or out.is_dir():
            raise InputError(f"{out}: --out takes the name of a file that ends in .pdf or .html.")
    if language and language not in languages():
        raise InputError(f"Unknown language {quote(language)}. {suggest(language, languages())}")
    config, dataset, _ = query.load_configured()
    settings = config.datasets[dataset.name].report if config else ReportSettings()
    regions = selected(dataset, selectors or settings.regions)
    if config and not maps:
        atlas, problems = boundaries.configured(config, dataset.name, dataset.places)
    else:
        atlas, problems = boundaries.load(maps, dataset.places, None)
        if problems:
            raise InputError("\n".join(problems))

    say = Wording(language or (config.language if config else "en"))
    with steps_bar() as progress:
        bulletin = compose(dataset, regions, atlas, say, settings.pages if pages is None else pages, progress)
        for out in outs:
            write_whole(out, render(bulletin, out, progress))
    for out in outs:
        print(out)
    for problem in problems:
        log.error("Error: %s", problem)
    return int(bool(problems))
