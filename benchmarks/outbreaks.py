"""Outbreaks caught and false alerts, for the shipped rule beside Farrington at alpha 0.01.

Usage: python -m benchmarks.outbreaks [FOLDER_OF_PEERS]

The simulations are seeded. With the folder, the RKI's labelled series are scored too.
"""

import sys
from pathlib import Path
from statistics import median

import numpy as np

from tests.support import outbreaks
from tests.support.outbreaks import JUDGED, MEANS, SPREADS

# The rule was tuned on other seeds.
SEED, REPEATS = 2013, 25
AIM = 2 / 3


def simulated(spread: str, earlier: int) -> None:
    simulation = outbreaks.simulate(SEED, REPEATS, SPREADS[spread], earlier)
    scores, size = outbreaks.scores(simulation), len(simulation.means)
    print(f"Weeks {spread}, {earlier} outbreaks in each baseline: {size} series of {JUDGED} weeks")
    for mean in (*MEANS, None):
        own = simulation.means == mean if mean else slice(None)
        cells = (
            f"{name} {hit[own].sum():4} caught, {false[own].sum():4} false"
            for name, (hit, false) in scores.items()
        )
        print(f"  {f'{mean} a week' if mean else 'All':11}", "   ".join(cells))
    caught, false = (scores["rule"][n].sum() / scores["Farrington"][n].sum() for n in (0, 1))
    verdict = "Missed" if caught < 1 or false > 1 else "Met" if false <= AIM else "Met, but not the aim"
    print(f"  {caught:.2f} times the outbreaks, {false:.2f} times the false alerts. {verdict}.")


def slow_rises() -> None:
    """The mean climbs by two standard deviations over ten weeks."""
    random = np.random.default_rng(SEED)
    for mean in (2, 20):
        means = np.full((300, outbreaks.WEEKS), float(mean))
        means[:, -10:] += np.sqrt(1.5 * mean) * np.linspace(0.2, 2, 10)
        figures = outbreaks.outbreak_figures(*outbreaks.draw(random, means, 1.5))
        theirs, ours = (
            f(figures)[:, -10:].any(axis=1).mean()
            for f in (outbreaks.farrington_alarms, outbreaks.rule_alerts)
        )
        print(f"A slow rise from {mean} a week: Farrington {theirs:.0%}, rule {ours:.0%}")


def main(folders: list[str]) -> None:
    for spread in SPREADS:
        for earlier in (4, 0):
            simulated(spread, earlier)
    slow_rises()
    for method, tally in outbreaks.on_labelled_series(Path(folders[0])).items() if folders else ():
        print(
            f"Labelled, {method}: {len(tally.delays)} of {tally.outbreaks} caught, after a median of "
            f"{median(tally.delays):g} weeks; "
            f"{tally.false_alerts / tally.years:.2f} false alerts a series-year"
        )


if __name__ == "__main__":
    main(sys.argv[1:])
