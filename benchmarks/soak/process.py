"""The bot as a process of its own, so that its memory is not mixed with that of the stand-ins."""

import os
import sqlite3
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from filelock import FileLock

from benchmarks.soak.script import RELEASE
from tests.support.paths import ROOT

_SCRIPT = Path(__file__).with_name("hurried.py")
_POLL, _PATIENCE = 0.08, 180


@dataclass(frozen=True)
class Sizes:
    """What the bot takes up at the end of one day."""

    megabytes: float
    # Open files and sockets, and threads.
    handles: int
    # Counting Python's memory blocks takes a full collection, so it is left out on most days.
    blocks: int | None
    database_bytes: int
    # Those of all other files that the bot has made.
    other_bytes: int
    rows: dict[str, int]
    stored_versions: int


def unpack_release(folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True).stdout
    folder.mkdir()
    subprocess.run(["tar", "x"], cwd=folder, input=archive, check=True)
    return folder


class Bot:
    def __init__(self, folder: Path, log: Path) -> None:
        self.folder, self._log, self._database = folder, log, folder / "epibell.db"
        # While this is held, the bot starts no job and looks at no source.
        self.job_lock = FileLock(f"{self._database}.job.lock")
        self._process: subprocess.Popen[str] | None = None

    def command(self, code: Path, *arguments: str) -> None:
        command = [sys.executable, "-m", "bot", *arguments]
        subprocess.run(command, cwd=code, env=self._environment(code), check=True, capture_output=True)

    def start(self, code: Path, mode: str, now: datetime) -> None:
        with self._log.open("a") as log:
            self._process = subprocess.Popen(
                [sys.executable, _SCRIPT, self.folder / "config.yaml", mode],
                cwd=code,
                env=self._environment(code),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )
        print(now.isoformat(), file=self._process.stdin, flush=True)

    def stop(self, *, kill: bool = False) -> None:
        if process := self._process:
            process.kill() if kill else process.terminate()
            process.wait()
            process.communicate()
            self._process = None

    def set_clock(self, now: datetime) -> None:
        self._ask(now.isoformat())

    def wait_until(self, condition: Callable[[], object], what: str, *, wake: bool = False) -> None:
        for turn in range(int(_PATIENCE / _POLL)):
            if condition():
                return
            if self._process.poll() is not None:
                raise RuntimeError(f"The bot has ended:\n{self._log.read_text()[-2000:]}")
            if wake and turn % 12 == 0:
                self._ask("look")
            time.sleep(_POLL)
        raise TimeoutError(f"Gave up waiting for {what}.")

    def sql(self, query: str, *values: object) -> list[tuple]:
        with closing(sqlite3.connect(f"file:{self._database}?mode=rw", uri=True, timeout=30)) as db:
            return db.execute(query, values).fetchall()

    def has_run(self, since: datetime) -> bool:
        # The file is empty until the bot has switched it to WAL mode, which a reader could get in the way of.
        if not self._database.exists() or not self._database.stat().st_size:
            return False
        with suppress(sqlite3.OperationalError):
            return bool(self.sql("SELECT 1 FROM runs WHERE started_at >= ?", since.isoformat()))
        return False

    def sizes(self, *, blocks: bool) -> Sizes:
        own = Path(f"/proc/{self._process.pid}")
        tables = [name for (name,) in self.sql("SELECT name FROM sqlite_master WHERE type = 'table'")]
        counts = ", ".join(f"(SELECT count(*) FROM {table})" for table in tables)
        others = [
            p for p in self.folder.rglob("*") if p.name[-3:] not in (".db", "wal", "shm") and p.is_file()
        ]
        return Sizes(
            int((own / "statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6,
            sum(len(list((own / kind).iterdir())) for kind in ("fd", "task")),
            int(self._ask("blocks")) if blocks else None,
            self.sql("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")[0][0],
            sum(path.stat().st_size for path in others),
            dict(zip(tables, self.sql(f"SELECT {counts}")[0], strict=True)),
            self.sql("SELECT max(json_array_length(versions, '$.days')) FROM sources")[0][0],
        )

    def _ask(self, line: str) -> str:
        print(line, file=self._process.stdin, flush=True)
        return self._process.stdout.readline()

    def _environment(self, code: Path) -> dict[str, str]:
        """Caches and temporary files go into the bot's folder, where they are measured."""
        (cache := self.folder / "cache").mkdir(parents=True, exist_ok=True)
        kept = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
        folders = dict.fromkeys(("MPLCONFIGDIR", "XDG_CACHE_HOME", "TMPDIR"), str(cache))
        return kept | folders | {"PYTHONPATH": str(code), "OPENBLAS_NUM_THREADS": "1"}
