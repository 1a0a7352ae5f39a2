"""The daily job beside that of the last release, each with its own shipped rules."""

import compileall
import csv
import gzip
import shutil
import subprocess
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import numpy as np
import yaml

from benchmarks.soak.process import unpack_release
from benchmarks.soak.script import RELEASE
from benchmarks.speed.archives import JHU_CASES, JHU_PEOPLE, jhu_folder
from benchmarks.speed.job import RUNS, target, write_bot
from benchmarks.speed.timing import cost
from core.model.counts import Counts
from tests.support.paths import ROOT
from tests.support.processes import start

TRIES = 3


def against_the_release(counts: Counts, folder: Path) -> Iterator[str]:
    try:
        release = unpack_release(folder / "release")
    except (OSError, subprocess.CalledProcessError):
        yield f"Skipped: `git archive {RELEASE}` failed. It needs git, and a clone with its history."
        return
    # An installed release has its bytecode.
    compileall.compile_dir(release, quiet=2)
    for name, write in {"JHU's two files": write_jhu, "a plain wide table": write_bot}.items():
        tries = [
            [_runs(partial(write, counts), folder / "bot", source) for source in (ROOT, release)]
            for _ in range(TRIES)
        ]
        for run, (ours, theirs) in zip(RUNS, np.min(tries, axis=0).T, strict=True):
            yield (
                f"{name}, {run}: {ours / theirs:.2f} of the time ({ours:.1f} s against {theirs:.1f} s). "
                + target(f"no slower than {RELEASE}", ours <= theirs)
            )


def _runs(write: Callable[..., date], folder: Path, source: Path) -> list[float]:
    """The seconds of a first run, and of one after the file has gained its last day."""
    shutil.rmtree(folder, ignore_errors=True)
    return [cost(start(folder, "run", "--as-of", write(folder, short=n), source=source))[0] for n in (1, 0)]


def write_jhu(counts: Counts, folder: Path, short: int) -> date:
    """JHU's files as they are, but for the last `short` days. Returns the last day."""
    jhu = jhu_folder()
    folder.mkdir(exist_ok=True)
    shutil.copyfile(jhu / JHU_PEOPLE, folder / JHU_PEOPLE)
    with (
        gzip.open(jhu / JHU_CASES, "rt", encoding="utf-8", newline="") as whole,
        gzip.open(folder / JHU_CASES, "wt", 1, encoding="utf-8", newline="") as cut,
    ):
        csv.writer(cut).writerows(row[: len(row) - short] for row in csv.reader(whole))
    config = {
        "datasets": {"covid": {"sources": [{"location": JHU_CASES}, {"location": JHU_PEOPLE}]}},
        "subscriptions": [{"to": "terminal:local", "regions": ["Ada, Idaho, US"]}],
    }
    (folder / "config.yaml").write_text(yaml.safe_dump(config))
    return counts.end - timedelta(short)
