"""Starting many processes of the bot quickly, by forking one that has only imported its modules.

Importing takes three quarters of the time before a run's first message. Each fork is a process of its own,
which reads the configuration and opens the database just as `epibell` does.
"""

import gc
import importlib
import json
import os
import select
import signal
import subprocess
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tests.support.paths import ROOT

_PRELOADED = (
    "bot.cli.commands.run_serve",
    "bot.charts.phone.painters",
    "bot.job.bulletin",
    "bot.job.enqueue",
    "core.ingest.reading",
    "holidays",
    "scipy.special",
    "httpcore",
    "anyio._backends._asyncio",
    *(f"bot.platforms.{name}.adapter" for name in ("telegram", "slack", "email", "webhook")),
)


class Process:
    """As much of `subprocess.Popen` as is needed."""

    def __init__(self, parent: subprocess.Popen[bytes]) -> None:
        self._reports = parent.stdout
        self._pid, self.returncode = int(self._reports.readline()), None

    def poll(self) -> int | None:
        return self.wait() if select.select([self._reports], [], [], 0)[0] else self.returncode

    def wait(self) -> int:
        if self.returncode is None:
            self.returncode = int(self._reports.readline())
        return self.returncode

    def kill(self) -> None:
        os.kill(self._pid, signal.SIGKILL)


class Launcher:
    """It runs one process at a time."""

    def __enter__(self) -> "Launcher":
        environment = {
            name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")
        }
        self._parent = subprocess.Popen(
            [sys.executable, "-m", __name__],
            # A process with threads cannot safely fork.
            env={**environment, "PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"},
            cwd=ROOT,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        return self

    def __exit__(self, *error: object) -> None:
        self._parent.__exit__(*error)

    @contextmanager
    def running(self, folder: Path, *arguments: object) -> Iterator[Process]:
        """The process is killed when the block ends. What it prints is added to `output.log`."""
        self._parent.stdin.write(json.dumps([str(folder), *map(str, arguments)]).encode() + b"\n")
        process = Process(self._parent)
        try:
            yield process
        finally:
            process.kill()
            process.wait()


def _fork_on_request() -> None:
    for name in _PRELOADED:
        importlib.import_module(name)
    # A child that looked for garbage among the modules would copy all their memory.
    gc.freeze()
    child = None
    for line in sys.stdin:
        if child:
            os.waitpid(child, 0)
        if not (child := os.fork()):
            os._exit(_run(*json.loads(line)))
        print(child, flush=True)
        # The child is not reaped yet, so that a late kill cannot hit another process that got its id.
        end = os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)
        print(end.si_status if end.si_code == os.CLD_EXITED else -end.si_status, flush=True)


def _run(folder: str, *arguments: str) -> int:
    from bot.__main__ import main

    try:
        os.chdir(folder)
        log = os.open("output.log", os.O_WRONLY | os.O_CREAT | os.O_APPEND)
        for stream in (sys.stdout, sys.stderr):
            os.dup2(log, stream.fileno())
        sys.argv = ["epibell", *arguments]
        main()
    except SystemExit as stop:
        return int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
    return 0


if __name__ == "__main__":
    _fork_on_request()
