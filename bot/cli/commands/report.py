"""`report`: the bulletin, written to files."""

import logging
from collections.abc import Sequence
from pathlib import Path

from bot.bulletin.atlas import atlas_of, places_of
from bot.bulletin.contents import compose
from bot.bulletin.formats import render
from bot.bulletin.groups import selected
from bot.bulletin.model import Progress
from bot.bulletin.outbreaks import contents as outbreaks
from bot.bulletin.outbreaks.findings import Survey, survey
from bot.cli.outbreaks import Subject, subject_of, with_stored_state
from bot.cli.query import Query
from bot.config.report import BULLETIN_ENDINGS, ReportSettings
from bot.config.settings import Config
from bot.datasets import boundaries
from bot.datasets.dataset import Dataset
from bot.files import write_whole
from bot.i18n.wording import Wording, languages
from bot.progress import steps_bar
from core.errors import InputError, quote, suggest
from rules import load_rules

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
    subject = subject_of(query)
    config, dataset = subject.config, subject.datasets[0]
    if config and not maps:
        atlas, problems = atlas_of(config, subject.datasets)
    else:
        atlas, problems = boundaries.load(maps, places_of(subject.datasets), None)
        if problems:
            raise InputError("\n".join(problems))

    say = Wording(language or (config.language if config else "en"))
    if pages is None:
        pages = max(_settings(config, own).pages for own in subject.datasets)
    with steps_bar() as progress:
        if dataset.figures.kind == "outbreak":
            surveys = _surveys(subject, selectors, progress)
            bulletin = outbreaks.compose(surveys, subject.unread, atlas, say, pages, progress)
        else:
            regions = selected(dataset, selectors or _settings(config, dataset).regions)
            bulletin = compose(dataset, regions, atlas, say, pages, progress)
        for out in outs:
            write_whole(out, render(bulletin, out, progress))
    for out in outs:
        print(out)
    problems += subject.problems
    for problem in problems:
        log.error("Error: %s", problem)
    return int(bool(problems))


def _settings(config: Config | None, dataset: Dataset) -> ReportSettings:
    return config.datasets[dataset.name].report if config else ReportSettings()


def _surveys(subject: Subject, selectors: Sequence[str], progress: Progress) -> list[Survey]:
    config = subject.config
    rules = config.spelt_out(load_rules(config.rules_path)) if config else load_rules()
    datasets = with_stored_state(config, subject.datasets) if config else subject.datasets
    found = []
    for dataset in datasets:
        found.append(survey(dataset, rules, selectors or _settings(config, dataset).regions, evaluated=False))
        progress("Diseases", len(found), len(datasets))
    return found
