"""`status`, `backup` and `restore`."""

import json
from dataclasses import asdict
from pathlib import Path

from bot import clock
from bot.chat.snapshot import Snapshot
from bot.compose import status as wording_of
from bot.config.loader import load_config
from bot.i18n.wording import Wording
from bot.message import Message
from bot.monitoring import health
from bot.platforms.terminal import Terminal
from bot.store import backups
from bot.store.database import open_database, scratch_copy


def status(path: Path, *, as_json: bool) -> None:
    config = load_config(path, sending=False)
    # `status` must not create a database where there was none.
    with (open_database if config.database_path.exists() else scratch_copy)(config.database_path) as db:
        state = health.check_up(db, config, Snapshot(config, clock.now)(db), clock.now())
    if as_json:
        print(json.dumps(asdict(state), indent=2, default=lambda moment: moment.isoformat()))
        return
    message = Message(wording_of.paragraphs(state, Wording(), config.timezone))
    Terminal(None).show(
        message.with_note("To send those again, run `epibell resend`." if state.failures else "")
    )


def backup(path: Path, target: Path) -> None:
    backups.back_up(load_config(path, sending=False).database_path, target)
    print(f"Wrote {target}")


def restore(path: Path, source: Path) -> None:
    database = load_config(path, sending=False).database_path
    kept = backups.restore(database, source)
    print(
        f"Restored {database} from {source}." + (f" The one that it replaces is now {kept}." if kept else "")
    )
