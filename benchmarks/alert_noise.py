"""How noisy, and how prompt, the shipped rules are beside bare thresholds.

Usage: python -m benchmarks.alert_noise HUB_FOLDER

The folder holds the European COVID-19 Forecast Hub's truth_jhu_daily_cases.csv.gz and locations.csv.
"""

import sys
from pathlib import Path

import numpy as np

from tests.support.hub_backtests import SINCE, UNTIL, announced, backtests


def main(folder: Path) -> None:
    bare, shipped = backtests(folder)
    print(f"{len(bare.days)} countries, {SINCE} to {UNTIL}")
    plain = {rule.name: bare.score(rule) for rule in bare.rules}
    for rule in shipped.rules:
        score = shipped.score(rule)
        share = score.share_reversed or 0
        print(f"{rule.name}: {score.notices} notices, {score.reversed} reversed ({share:.1%})")
        if beside := plain.get(rule.name):
            print(
                f"  bare: {beside.notices} notices, {beside.reversed} reversed ({beside.share_reversed:.1%})"
            )
            print(f"  the shipped rule sends {score.notices / beside.notices:.1%} as many")
    spells = announced(bare, shipped)
    print(f"Long spells announced within a day: {sum(spells)} of {len(spells)} ({np.mean(spells):.1%})")
    print(f"Notices about stale regions: {shipped.score(None).notices}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
