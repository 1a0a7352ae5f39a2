"""Whether a broadcast on four platforms survives kill -9, refusals and hangs, and another platform's outage.

Usage: python -m benchmarks.delivery_faults [kills] [outages]
"""

import sys
import tempfile
from pathlib import Path
from typing import get_args

from tests.support.delivery_faults import Outage, Outcome, survive, time_broadcast
from tests.support.forking import Launcher

KILLS, MOST_BROADCASTS = 200, 20
# When one platform has reached all of these, the broadcast is finished and the kills go on in a new one.
SUBSCRIBERS = {"telegram": 200, "slack": 60, "email": 100, "webhook": 150}
FAULT_SHARE = 0.1
# This is longer than the bot waits for Telegram, Slack or a webhook.
HANG_SECONDS = 25
# Each platform takes about four seconds for these. A wait for another that hangs would add 15 or more.
TIMED_SUBSCRIBERS = {"telegram": 115, "slack": 7, "email": 40, "webhook": 40}
MOST_SLOWDOWN = 1.5


def kills() -> bool:
    outcome = Outcome(0, 0, {})
    for number in range(1, MOST_BROADCASTS + 1):
        with tempfile.TemporaryDirectory() as folder, Launcher() as launcher:
            left = KILLS - outcome.kills
            one = survive(launcher, Path(folder), SUBSCRIBERS, left, FAULT_SHARE, HANG_SECONDS, number)
        print(f"Broadcast {number}: {one.kills} kills, then {one.closing_runs} undisturbed runs.", flush=True)
        totals = one.platforms | {name: own + one.platforms[name] for name, own in outcome.platforms.items()}
        outcome = Outcome(outcome.kills + one.kills, outcome.closing_runs + one.closing_runs, totals)
        if outcome.kills == KILLS:
            break
    print("Platform  Recipients  With faults  Kills met  Not reached  Repeats  Repeats with a new id")
    for name, one in outcome.platforms.items():
        print(
            f"{name:8}  {one.recipients:10}  {one.faults.total():11}  {one.kills:9}  {one.missed:11}"
            f"  {one.repeats:7}  {'-' if one.new_ids is None else one.new_ids:>21}"
        )
    platforms = outcome.platforms.values()
    return all(
        [
            verdict(f"{KILLS} kills while sending", outcome.kills == KILLS),
            verdict(
                "every platform has messages to send at most kills",
                all(2 * p.kills > KILLS for p in platforms),
            ),
            verdict("every recipient is reached", outcome.missed == 0),
            verdict(
                "every repeat of an e-mail or webhook has the same id", not any(p.new_ids for p in platforms)
            ),
        ]
    )


def outages() -> bool:
    with Launcher() as launcher:
        return _outages(launcher)


def _outages(launcher: Launcher) -> bool:
    def timed(down: str | None = None, outage: Outage = "refusing") -> dict[str, float]:
        with tempfile.TemporaryDirectory() as folder:
            return time_broadcast(launcher, Path(folder), TIMED_SUBSCRIBERS, down, outage)

    usual, ratios = timed(), []
    print("With none down: " + ", ".join(f"{name} {seconds:.1f} s" for name, seconds in usual.items()))
    for down in TIMED_SUBSCRIBERS:
        for outage in get_args(Outage):
            own = {name: seconds / usual[name] for name, seconds in timed(down, outage).items()}
            print(
                f"With {down} {outage}: " + ", ".join(f"{name} × {ratio:.2f}" for name, ratio in own.items())
            )
            ratios += own.values()
    held = all(0 < ratio <= MOST_SLOWDOWN for ratio in ratios)
    return verdict(f"in an outage the others take at most {MOST_SLOWDOWN} times as long", held)


def verdict(target: str, met: bool) -> bool:
    print(f"{'Met' if met else 'Missed'}: {target}.", flush=True)
    return met


def main() -> None:
    parts = {"kills": kills, "outages": outages}
    if not set(sys.argv[1:]) <= parts.keys():
        sys.exit(__doc__)
    results = [parts[name]() for name in sys.argv[1:] or parts]
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
