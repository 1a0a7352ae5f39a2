"""Whether a broadcast survives kill -9, 429s, server errors and hangs.

Usage: python -m benchmarks.delivery_faults
"""

import tempfile
from pathlib import Path

from tests.support.delivery_faults import survive


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        outcome = survive(Path(folder), subscribers=2000, kills=20, fault_share=0.05, hang_seconds=3600)
    print(f"2,000 subscribers, {outcome.kills} kills. Faults: {dict(outcome.faults)}")
    print(f"Missed: {outcome.missed}. Repeats: {outcome.repeats}.")


if __name__ == "__main__":
    main()
