"""Following edits to the rules file while the bot runs. A broken edit never stops the alerts."""

import logging
import threading
from collections.abc import Callable
from datetime import datetime

from bot.config.settings import Config
from bot.monitoring.admins import tell_admins
from bot.store import diseases, history, rule_files
from bot.store.database import open_database, transaction
from core import InputError
from rules.document import read_text
from rules.loader import SHIPPED, Rulebook, parse_rulebook
from rules.rule import Rule
from rules.tools.lint import lint

log = logging.getLogger(__name__)

# The file's text, or else why it cannot be read.
_Contents = tuple[str, None] | tuple[None, str]


class RuleWatch:
    def __init__(self, config: Config, clock: Callable[[], datetime]) -> None:
        self._config, self._clock = config, clock
        self._path, self._name = config.rules_path or SHIPPED, str(config.rules or "")
        self._lock = threading.Lock()
        self._book: Rulebook | None = None
        self._seen: _Contents | None = None
        self._taken: _Contents | None = None

    def look(self, *, at_once: bool = False) -> tuple[Rule, ...]:
        """The rules in force. Raises InputError only if the file has never been without a mistake.

        An edit counts once two looks agree, since an editor may be halfway through saving.
        """
        with self._lock:
            earlier, self._seen = self._seen, self._read()
            if self._book is None or (self._seen != self._taken and (at_once or self._seen == earlier)):
                self._book, self._taken = self._take(self._seen), self._seen
            return self._book.rules

    def _read(self) -> _Contents:
        try:
            return read_text(self._path), None
        except InputError as error:
            return None, str(error)

    def _take(self, contents: _Contents) -> Rulebook:
        try:
            if contents[0] is None:
                raise InputError(contents[1])
            book = parse_rulebook(contents[0], str(self._path))
        except InputError as error:
            return self._keep_last_good(error)
        with open_database(self._config.database_path) as db:
            # Until a job has run, any name may be that of a disease in the data.
            config = diseases.expanded(db, self._config)
            names = config.names_known_to(book.rules) if history.last_run(db) else []
        warnings = lint(book, names)
        for warning in warnings:
            log.warning("%s", warning)
        if self._book:
            log.info("The edited rules are in force.")
        edited = self._book is not None and self._book.rules != book.rules
        with open_database(self._config.database_path) as db, transaction(db):
            _, mistake = rule_files.load(db, self._name)
            rule_files.save(db, self._name, book.text, None)
            if mistake or (edited and warnings):
                tell_admins(db, self._config, "rules-loaded", warnings, self._clock())
        return book

    def _keep_last_good(self, error: InputError) -> Rulebook:
        with open_database(self._config.database_path) as db, transaction(db):
            last_good, known = rule_files.load(db, self._name)
            if last_good is None:
                raise error
            rule_files.save(db, self._name, last_good, str(error))
            if str(error) != known:
                lines = [*str(error).splitlines(), "The last good rules stay in force."]
                tell_admins(db, self._config, "rules-broken", lines, self._clock())
        log.error("%s The last good rules stay in force.", error)
        return parse_rulebook(last_good, str(self._path))
