"""How many commands one chat may send, so that none can keep the bot from the others."""

import threading
import time
from collections import defaultdict, deque
from enum import Enum, auto

PER_MINUTE = 30
_REMEMBERED_CHATS = 10_000


class Decision(Enum):
    ANSWER = auto()
    REFUSE = auto()
    # The chat was refused already. Refusing each further command would itself be a flood.
    IGNORE = auto()


class RateLimit:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._answered: dict[str, deque[float]] = defaultdict(lambda: deque(maxlen=PER_MINUTE))
        self._refused: set[str] = set()

    def take(self, chat: str) -> Decision:
        with self._lock:
            now = time.monotonic()
            if len(self._answered) > _REMEMBERED_CHATS:
                for idle in [other for other, times in self._answered.items() if now - times[-1] >= 60]:
                    del self._answered[idle]
                    self._refused.discard(idle)
            times = self._answered[chat]
            if len(times) < PER_MINUTE or now - times[0] >= 60:
                times.append(now)
                self._refused.discard(chat)
                return Decision.ANSWER
            refused = chat in self._refused
            self._refused.add(chat)
            return Decision.IGNORE if refused else Decision.REFUSE
