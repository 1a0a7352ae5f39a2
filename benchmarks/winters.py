"""What a subscriber would have heard in two winters, judged on the feeds as they were published.

Usage: python -m benchmarks.winters DATA_FOLDER

The folder has each feed's versions in published/, and its final figures in cdc/, rki/ and erviss/.
"""

import sys
from pathlib import Path
from statistics import mean, median

from tests.support.winters import FEEDS, MILD, YEARS, Falls, Winter, score_feed

_INFLUENZA = ("CDC influenza", "RKI influenza")


def main(folder: Path) -> None:
    scores = {name: score_feed(folder, name) for name in FEEDS}
    for name, (winters, falls) in scores.items():
        print(name)
        for year in YEARS:
            if own := [winter for winter in winters if winter.year == year]:
                print(f"  {year}-{year % 100 + 1}: {_winters(own)}")
        for way, own_falls in falls.items():
            print(f"  falling, by {way}: {_falls(own_falls)}")
        published, nowcast = (
            mean(min(error, 1) for error in own) for own in zip(*falls["trend"].errors, strict=True)
        )
        print(f"  mean error of the newest week: {published:.1%} as published, {nowcast:.1%} as nowcast")
    winters = [winter for name in _INFLUENZA for winter in scores[name][0]]
    print(f"\nThe CDC's and RKI's influenza together: {_winters(winters)}")
    for target, met in _targets(winters, scores).items():
        print(f"{'Met' if met else 'Missed'}: {target}")


def _share(winters: list[Winter], test) -> float:
    return mean(bool(test(winter)) for winter in winters)


def _count(winters: list[Winter], test) -> str:
    return f"{sum(bool(test(winter)) for winter in winters)} of {len(winters)}"


def _winters(winters: list[Winter]) -> str:
    delays = [winter.peak_delay for winter in winters if winter.peak_delay]
    records, mild = [w for w in winters if w.share > 1], [w for w in winters if w.share < MILD]
    return (
        f"median notices {median(winter.notices for winter in winters):g} "
        f"({median(len(winter.events) for winter in winters):g} with those about missing reports); "
        f"records called high {_count(records, lambda w: w.called_high)}; "
        f"mild winters called very high {_count(mild, lambda w: w.called_very_high)}; "
        f"past-peak sent {_count(winters, lambda w: w.peak_delay)}, "
        f"median {median(delays or [0]):g} weeks after, "
        f"too soon {_count(winters, lambda w: w.peak_too_soon)}; "
        f"over too soon {_count(winters, lambda w: w.over_too_soon)}"
    )


def _falls(falls: Falls) -> str:
    return (
        f"named {falls.named}, not falls {falls.not_falls / falls.named:.1%}, "
        f"rises {falls.rises / falls.named:.1%}, true falls named {falls.true_named / falls.true:.1%}"
    )


def _targets(winters: list[Winter], scores: dict) -> dict[str, bool]:
    records, mild = [w for w in winters if w.share > 1], [w for w in winters if w.share < MILD]
    falls, sari = [scores[name][1]["trend"] for name in _INFLUENZA], scores["ERVISS SARI"][1]["trend"]
    return {
        "a median of 3 to 8 notices": 3 <= median(len(winter.events) for winter in winters) <= 8,
        "95% of records called high": _share(records, lambda w: w.called_high) >= 0.95,
        "at most 5% of mild winters called very high": _share(mild, lambda w: w.called_very_high) <= 0.05,
        "past-peak sent for 90%": _share(winters, lambda w: w.peak_delay) >= 0.9,
        "a median of at most 3 weeks after the peak": median(w.peak_delay for w in winters if w.peak_delay)
        <= 3,
        "too soon in at most 3%": _share(winters, lambda w: w.peak_too_soon) <= 0.03,
        "no wave over in the ten weeks before its peak, on ILI either": not any(
            winter.over_too_soon for winter in [*winters, *scores["ERVISS ILI"][0]]
        ),
        "at most 10% of falling are not falls, in each feed": all(
            f.not_falls <= 0.1 * f.named for f in falls
        ),
        "65% of true falls named, in each feed": all(f.true_named >= 0.65 * f.true for f in falls),
        "at most 10% of SARI's falling are rises": sari.rises <= 0.1 * sari.named,
    }


if __name__ == "__main__":
    main(Path(sys.argv[1]))
