"""One message for each chat that has news, from all the datasets of a run."""

import logging
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from sqlite_utils import Database

from bot.audience import Audience, interests
from bot.clock import is_mistaken
from bot.compose import alerts, digest
from bot.notices import News, Notice
from bot.store import chats, holds, outbox, preferences, told
from bot.store.database import others_writes
from bot.store.outbox import Letter, Part, Unsent
from bot.store.preferences import DAYS_BETWEEN, Preferences
from bot.store.subscriptions import Subscription
from bot.verdict import Verdict
from bot.wording import Wording

log = logging.getLogger(__name__)

_Knowledge = frozenset[tuple[told.Key, told.Known]]


@dataclass(frozen=True, eq=False)
class _Plan:
    """The news for all chats that follow the same places and have been told the same."""

    notices: tuple[tuple[Notice, ...], ...]
    after: told.Changes
    fallback: told.Changes


class Mailing:
    """Written outside any transaction, since charts take time. Nothing of it is stored until `post`."""

    def __init__(
        self,
        db: Database,
        verdicts: Sequence[Verdict],
        audience: Callable[[], Audience],
        language: str,
        now: datetime,
        reworded: Collection[str] | None = None,
    ) -> None:
        """With `reworded`, only those chats are written to, in place of what they have waiting."""
        self._verdicts, self._audience, self._language, self._now = verdicts, audience, language, now
        self._reworded = reworded
        self._day = max(verdict.dataset.figures.today for verdict in verdicts)
        self._datasets = {verdict.dataset.name for verdict in verdicts}
        self._made: list[dict[object, alerts.Block]] = [{} for _ in verdicts]
        self._blocks = cache(self._word)
        self._draft(db)

    def post(self, db: Database) -> None:
        # Meanwhile a chat may have unsubscribed, muted or been forgotten, or a waiting message gone out.
        if self._drafted_at != others_writes(db):
            self._draft(db)
        outbox.withdraw(db, self._withdrawn)
        told.update(db, self._told)
        outbox.queue(db, self.letters)
        for chat in self._digests:
            preferences.change(db, chat, last_digest=self._day)

    def _draft(self, db: Database) -> None:
        self._drafted_at = others_writes(db)
        in_force = holds.in_force(db, self._now)
        self._news = [News(v.dataset, v.rules, v.events, in_force) for v in self._verdicts]
        # Most chats are like many others, so each distinct plan, paragraph and message is made once.
        self._plan, self._parts = cache(self._make_plan), cache(self._write)
        self.letters: list[Letter] = []
        self.unworded: list[str] = []
        self._told: list[tuple[str, told.Changes]] = []
        self._withdrawn: list[int] = []
        self._digests: list[str] = []

        audience, knowledge, unsent = self._audience(), told.load(db), outbox.unsent(db)
        settings, paused, usual = preferences.by_chat(db), chats.unreachable(db), Preferences()
        everyone = audience.keys() | knowledge.keys() | unsent.keys()
        for chat in sorted(everyone if self._reworded is None else self._reworded):
            own = settings.get(chat, usual)
            muted = chat in paused or own.is_muted(self._now)
            self._for_chat(
                chat, tuple(audience.get(chat, ())), knowledge.get(chat, {}), unsent.get(chat), own, muted
            )

    def _for_chat(
        self,
        chat: str,
        follows: tuple[Subscription, ...],
        known: told.Told,
        unsent: Unsent | None,
        own: Preferences,
        muted: bool,
    ) -> None:
        plan = self._plan(follows, frozenset(known.items()), muted)
        fresh, digest_due = any(plan.notices), not muted and self._digest_is_due(own)
        # What is still waiting is worded afresh, so that an outage ends in one current message.
        replaced = unsent if unsent and not muted and self._replaces(unsent, fresh or digest_due) else None
        if replaced:
            earlier = {key: value for key, value in {**known, **replaced.fallback}.items() if value}
            plan = self._plan(follows, frozenset(earlier.items()), muted)
            digest_due |= own.digest != "off" and own.last_digest in replaced.days

        written = self._parts(plan, follows if digest_due else (), own.language or self._language, own.charts)
        if written is None:
            # It is told nothing now, so the next run finds the same news.
            self.unworded.append(chat)
            self._told.append((chat, {} if replaced else plan.fallback))
            return
        if replaced:
            self._told.append((chat, {**replaced.fallback, **plan.after}))
            self._withdrawn += replaced.ids
        elif plan.after:
            self._told.append((chat, plan.after))
        parts, urgent = written
        if parts:
            # Old news keeps its count of tries, so that rewording does not make them endless.
            tries = (replaced.attempts, replaced.doubts) if replaced and not fresh else (0, 0)
            queued_at = replaced.queued_at if replaced else self._now
            self.letters.append(Letter(chat, parts, queued_at, self._day, urgent, False, *tries))
            self._digests += [chat] if digest_due else []

    def _replaces(self, unsent: Unsent, has_news: bool) -> bool:
        # News of a dataset that cannot be had now could not be told again.
        if not {dataset for dataset, _, _ in unsent.fallback} <= self._datasets:
            return False
        outdated = bool(unsent.fallback) and any(day and day < self._day for day in unsent.days)
        return has_news or outdated or self._reworded is not None

    def _digest_is_due(self, own: Preferences) -> bool:
        if own.digest == "off":
            return False
        if own.last_digest is None or is_mistaken(own.last_digest, self._day, self._now):
            return True
        return (self._day - own.last_digest).days >= DAYS_BETWEEN[own.digest]

    def _make_plan(self, follows: tuple[Subscription, ...], known: _Knowledge, muted: bool) -> _Plan:
        updates = [
            news.for_chat(interests(follows, verdict.dataset), dict(known), muted=muted)
            for verdict, news in zip(self._verdicts, self._news, strict=True)
        ]
        return _Plan(
            tuple(tuple(update.notices) for update in updates),
            {key: value for update in updates for key, value in update.after.items()},
            {key: value for update in updates for key, value in update.fallback.items()},
        )

    def _word(self, position: int, notices: tuple[Notice, ...], language: str) -> list[alerts.Block]:
        verdict = self._verdicts[position]
        return alerts.blocks(verdict.dataset, verdict.rules, notices, Wording(language), self._made[position])

    def _write(
        self, plan: _Plan, digest_of: tuple[Subscription, ...], language: str, charts: bool
    ) -> tuple[list[Part], bool] | None:
        """The message's parts, and whether it is urgent. A fault must not cost other chats their news."""
        try:
            return self._message(plan, digest_of, language, charts)
        except Exception:
            log.exception("A message could not be written.")
            return None

    def _message(
        self, plan: _Plan, digest_of: tuple[Subscription, ...], language: str, charts: bool
    ) -> tuple[list[Part], bool]:
        blocks = [
            b for n, notices in enumerate(plan.notices) if notices for b in self._blocks(n, notices, language)
        ]
        for verdict in self._verdicts if digest_of else ():
            regions = list(interests(digest_of, verdict.dataset))
            blocks += digest.blocks(verdict.dataset, verdict.rules, regions, Wording(language))
        if not blocks:
            return [], False
        message = alerts.message(blocks, charts=charts)
        return outbox.prepare(message, plan.fallback), any(block.urgent for block in blocks)
