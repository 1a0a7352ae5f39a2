"""The four platforms' stand-ins: their faults, typing to the bot, and what has arrived."""

import random
from collections import Counter
from contextlib import ExitStack
from dataclasses import dataclass, field

from benchmarks.soak.script import READERS, troubled
from tests.support import slack, telegram
from tests.support.audiences import AUDIENCES
from tests.support.loopback import answer, wait_for
from tests.support.webhooks import Receiver

# After each of these the message has not arrived, so there is no reason for a repeat.
_PASSING_FAULTS = ("server error", "four server errors", "too fast")
_LASTING = 10_000
_BLOCKED = telegram.RefusedError(403, "Forbidden: bot was blocked by the user")


@dataclass(frozen=True)
class Arrival:
    day: int
    hour: int
    chat: str
    text: str
    # A webhook's type of message and its events.
    kind: str = ""
    events: list[dict] = field(default_factory=list)


class Platforms:
    def __init__(self, stack: ExitStack) -> None:
        self._audiences = {name: kind(0) for name, kind in AUDIENCES.items()}
        self._audiences["webhook"].server = Receiver()
        self._audiences["webhook"].recipients = [
            _recipient(r.chat) for r in READERS if r.platform == "webhook"
        ]
        self._servers = {name: stack.enter_context(one.server) for name, one in self._audiences.items()}
        self._servers["telegram"].enforce_rates = False
        self._dice, self._lasting, self._armed = random.Random(1), set(), {}
        # How many passing faults a message has met on each platform.
        self.faults_met: Counter[str] = Counter()

    def settings(self, *names: str) -> dict[str, dict]:
        sections = {key: own for name in names for key, own in self._audiences[name].section().items()}
        sections["slack"]["app_token"] = slack.APP_TOKEN
        return sections

    @property
    def violations(self) -> list[str]:
        return [one for name in ("telegram", "slack", "email") for one in self._servers[name].violations]

    def set_outages(self, down: frozenset[str]) -> None:
        self._servers["telegram"].outage = telegram.RefusedError(502, "") if "telegram" in down else None
        self._servers["email"].outage = "421 4.3.2 Service not available" if "email" in down else None
        for method in ("auth.test", "chat.postMessage"):
            refusals = [slack.RefusedError("service_unavailable", 503)] * _LASTING * ("slack" in down)
            self._servers["slack"].faults[method] = refusals

    def set_faults(self, day: int) -> None:
        """The day's lasting faults, and on every third day a passing one for some reader's next message."""
        for chat in [chat for chat in self._armed if not self._armed[chat]]:
            self.faults_met[chat.partition(":")[0]] += 1
            del self._armed[chat]
        lasting = {chat for chat in troubled(day, "down", "refuses") if ":" in chat}
        for chat in self._lasting - lasting:
            self._afflict(chat, [])
        for chat in lasting:
            self._armed.pop(chat, None)
            self._afflict(chat, self._lasting_fault(chat, day) * _LASTING)
        self._lasting, reader = lasting, self._dice.choice(READERS)
        if day >= 0 and day % 3 == 0 and reader.chat not in lasting:
            fault = self._audiences[reader.platform].faults[self._dice.choice(_PASSING_FAULTS)]
            self._armed[reader.chat] = self._afflict(reader.chat, list(fault))

    def _lasting_fault(self, chat: str, day: int) -> list[object]:
        platform = chat.partition(":")[0]
        if platform == "webhook":
            return [answer(503 if chat in troubled(day, "down") else 410)]
        return [_BLOCKED] if platform == "telegram" else self._audiences[platform].faults["passing refusal"]

    def _afflict(self, chat: str, faults: list[object]) -> list[object]:
        self._servers[chat.partition(":")[0]].faults[_recipient(chat)] = faults
        return faults

    def say(self, chat: str, text: str) -> str:
        """Type a command, and return the reply, which does not count as an arrival."""
        server, recipient = self._servers[chat.partition(":")[0]], _recipient(chat)
        # A reply is tried only once, so the chat's passing fault waits for its next alert.
        waiting = server.faults.pop(recipient, [])
        if chat.startswith("slack:"):
            server.send_command(text.removeprefix("/"), recipient)
        else:
            server.push(**server.message(text, recipient, recipient))
        # A long reply comes in parts, of which the first is enough.
        reply = wait_for(
            lambda: [m for m in server.received if m.chat == str(recipient)], f"a reply to {text}"
        )[0]
        server.received.remove(reply)
        server.faults[recipient] = waiting
        return reply.text

    def collect(self, day: int, hour: int) -> list[Arrival]:
        found = []
        for name, server in self._servers.items():
            while server.received:
                message = server.received.pop(0)
                more = (message.json["type"], message.data["events"]) if name == "webhook" else ()
                found.append(Arrival(day, hour, f"{name}:{message.chat}", message.text, *more))
        self._servers["webhook"].tries.clear()
        return found


def _recipient(chat: str) -> int | str:
    platform, _, recipient = chat.partition(":")
    return int(recipient) if platform == "telegram" else recipient
