"""Drawing a chart, and answering a question: again, and from the start of a process."""

import io
import subprocess
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from statistics import median

import matplotlib
import numpy as np

from benchmarks.speed import archives
from benchmarks.speed.job import write_bot
from benchmarks.speed.timing import cost, seconds
from bot.chat.request import Request
from bot.chat.router import Router
from bot.chat.snapshot import Snapshot
from bot.chat.warm_up import warm_up
from bot.compose import pictures
from bot.compose.view import View, view_of
from bot.config.loader import load_config
from bot.datasets.dataset import unconfigured
from bot.i18n.wording import Wording
from bot.job.daily import run_job
from bot.store.database import open_database
from core.forecast.best.outlook import Outlook
from core.model.counts import Counts
from rules import load_rules
from tests.support.processes import start

REGIONS = 12
REPEAT_TARGET = 20
ASK_TARGET, ASK_TRIES = 1.5, 5


def first_chart(counts: Counts, _folder: Path) -> Iterator[str]:
    """/country's chart, for regions not drawn before. Each side's first loads fonts, and is left out."""
    dataset = unconfigured(counts, None)
    states = [region.id for region in counts.regions if region.parts][:REGIONS]
    charts = [(view_of(dataset, region, (), Wording()), dataset.outlooks[region]) for region in states]
    ours = median([seconds(lambda v=v, o=o: pictures.cases(v, v.cases_headline, o)) for v, o in charts][1:])
    naive = median([seconds(lambda v=v, o=o: _with_pyplot(v, o)) for v, o in charts][1:])
    yield f"{naive / ours:.1f} times faster than pyplot ({1000 * ours:.0f} ms against {1000 * naive:.0f} ms)"


def _with_pyplot(view: View, outlook: Outlook) -> bytes:
    matplotlib.use("Agg")
    from matplotlib import pyplot

    figures = view.dataset.figures
    days = [figures.counts.day(column) for column in range(figures.latest[view.row] + 1)][-42:]
    cases, ahead = figures.cases[view.row, : figures.latest[view.row] + 1], [week.end for week in outlook.fan]
    fan = {level: [week.quantiles[level] / 7 for week in outlook.fan] for level in outlook.fan[0].quantiles}
    pyplot.figure(figsize=(6, 6), dpi=180)
    pyplot.bar(days, cases[-42:])
    pyplot.plot(days, np.convolve(cases, np.ones(7) / 7, "valid")[-42:], linewidth=3, label="7-day mean")
    pyplot.plot(ahead, fan[0.5], "--", linewidth=3, label="Forecast")
    pyplot.fill_between(ahead, fan[0.25], fan[0.75], alpha=0.4, label="50% interval")
    pyplot.fill_between(ahead, fan[0.025], fan[0.975], alpha=0.2, label="95% interval")
    pyplot.suptitle(view.cases_headline, size=20, weight="bold")
    pyplot.title("New cases a day")
    pyplot.xlabel(view.credit)
    pyplot.grid(axis="y")
    pyplot.legend()
    pyplot.tight_layout()
    pyplot.savefig(buffer := io.BytesIO(), format="png")
    pyplot.close()
    return buffer.getvalue()


def repeated_risk(counts: Counts, folder: Path) -> Iterator[str]:
    """With the figures in memory and the fonts loaded, so that the first is as quick as it gets."""
    last, now = write_bot(counts, folder), datetime.now(UTC)
    config = load_config(folder / "config.yaml")
    with open_database(config.database_path) as db:
        run_job(db, config, load_rules(), now, last)
        snapshot = Snapshot(config, lambda: now)
        warm_up(snapshot(db).values())
    router = Router(config, load_rules(), snapshot, lambda: now)
    requests = [Request(f"telegram:{n}", f"/risk County {n}") for n in range(10, 10 + REGIONS)]
    first, again = (median([seconds(lambda r=r: router.answer(r)) for r in requests][1:]) for _ in range(2))
    yield (
        f"{first / again:.0f} times faster ({1000 * again:.1f} ms against {1000 * first:.0f} ms). "
        f"Target: {REPEAT_TARGET} times{'. Missed' if first / again < REPEAT_TARGET else ''}"
    )


def ask_against_imports(_counts: Counts, folder: Path) -> Iterator[str]:
    """The sides take turns, so that a slow spell of the machine affects both. Every try draws its chart."""
    archives.configure(folder / "ran")
    cost(start(folder / "ran", "run", "--as-of", archives.DAY))
    imports, ran, fresh = [], [], []
    for attempt in range(ASK_TRIES):
        imports.append(cost(subprocess.Popen([sys.executable, "-c", "import pandas, matplotlib.pyplot"]))[0])
        ran.append(_ask(folder / "ran"))
        archives.configure(new := folder / f"fresh-{attempt}")
        fresh.append(_ask(new, "--as-of", archives.DAY))
    for state, times in (("after the daily job", ran), ("with no database, reading the files", fresh)):
        ratio = median(own / baseline for own, baseline in zip(times, imports, strict=True))
        yield (
            f"{state}: {ratio:.2f} times importing pandas and pyplot ({median(times):.2f} s against "
            f"{median(imports):.2f} s). Target: {ASK_TARGET} times{'. Missed' if ratio > ASK_TARGET else ''}"
        )


def _ask(folder: Path, *options: str) -> float:
    time, _ = cost(start(folder, "ask", "/risk Lleida", *options))
    # This fails unless the chart was drawn.
    (folder / f"{archives.DAY}-ES-L-risk.png").unlink()
    return time
