"""How early, and how often, the shipped rule announces each winter's wave.

Usage: python -m benchmarks.season_lead FILE [POPULATION_FILE]

A winter runs from September to May, and a summer from June to August.
"""

import sys
from statistics import median

from tests.support.seasons import IN_TIME, seasons


def main(locations: list[str]) -> None:
    for season in seasons(locations):
        leads, regions = [lead for lead in season.leads if lead is not None], len(season.leads)
        print(f"{season.year}-{season.year % 100 + 1}, {regions} regions")
        print(f"  announced {IN_TIME} weeks or more before the peak: {season.in_time}")
        print(f"  median lead: {median(leads):g} weeks; alerts a region: {season.alerts / regions:.2f}")
        print(f"  alerts in the summer before, in all regions: {season.alerts_in_summer}")


if __name__ == "__main__":
    main(sys.argv[1:])
