"""Progress bars, on a terminal's standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from core.ingest.files import Progress, display, is_url


@contextmanager
def download_bar(location: str) -> Iterator[Progress | None]:
    """A bar that is gone when the download ends. Logs and pipes get none."""
    if not (is_url(location) and sys.stderr.isatty()):
        yield None
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.DownloadColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task(display(location).partition("://")[2], total=None)
        yield lambda received, expected: bar.update(task, completed=received, total=expected)


@contextmanager
def steps_bar() -> Iterator[Callable[[str, int, int], None]]:
    """A callback that takes the stage's name, the number of its steps that are done, and their total."""
    if not sys.stderr.isatty():
        yield lambda *_: None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Figures", total=None)
        yield lambda what, done, total: bar.update(task, description=what, completed=done, total=total)
