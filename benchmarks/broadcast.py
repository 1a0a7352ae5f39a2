"""The pace of a broadcast against a server that enforces Telegram's limit, and of a reply sent meanwhile.

Usage: python -m benchmarks.broadcast
"""

import tempfile
import time
from pathlib import Path

from tests.support.loopback import wait_for
from tests.support.processes import set_up, start
from tests.support.tables import day
from tests.support.telegram import TelegramStandIn

SUBSCRIBERS = 1000
LIMIT = 30


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, TelegramStandIn() as telegram:
        telegram.enforce_rates = True
        set_up(Path(folder), telegram.url, SUBSCRIBERS)
        waits = []
        with start(Path(folder), "serve", "--as-of", day(20)) as process:
            try:
                # The first two answers each need a new chart, and the third reuses one.
                for asker, place in enumerate(("Lleida", "Girona", "Lleida"), 1):
                    wait_for(lambda asker=asker: len(telegram.received) >= asker * SUBSCRIBERS // 4)
                    asked, chat = time.monotonic(), SUBSCRIBERS + asker
                    telegram.say(f"/risk {place}", chat)
                    wait_for(lambda chat=chat: telegram.texts(chat))
                    waits.append(next(m.at for m in telegram.received if m.chat == str(chat)) - asked)
                wait_for(lambda: len(telegram.received) >= SUBSCRIBERS + len(waits))
            finally:
                process.terminate()
        rate = (SUBSCRIBERS - 1) / (telegram.received[-1].at - telegram.received[0].at)
        print(f"{SUBSCRIBERS:,} alerts at {rate:.1f} a second, {rate / LIMIT:.0%} of the limit")
        print(f"429s: {len(telegram.violations)}. Uploads: {telegram.uploads}")
        print(f"/risk meanwhile was answered in {', '.join(f'{wait:.2f}' for wait in waits)} seconds")


if __name__ == "__main__":
    main()
