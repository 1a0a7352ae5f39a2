"""How often the Gompertz fit's 99% interval held the total that came to pass.

Usage: python -m benchmarks.gompertz_coverage ECDC_DAILY_FILE
"""

import sys
from collections import defaultdict
from datetime import date, timedelta

import numpy as np

from core import Source, combine, compute_figures, forecast_gompertz, read_source
from core.forecast.gompertz.short_term import Forecast
from core.regions import gazetteer

FIRST, LAST = date(2020, 3, 15), date(2020, 11, 29)


def main(location: str) -> None:
    counts = combine([read_source(Source(location))]).only(gazetteer.GROUPS[gazetteer.EUROPE])
    totals = counts.variable("cumulative_cases")
    for weighted in (True, False):
        held = defaultdict(list)
        for offset in range((LAST - FIRST).days + 1):
            figures = compute_figures(counts, FIRST + timedelta(days=offset))
            for region, forecast in forecast_gompertz(figures, weighted=weighted).items():
                for ahead, day in enumerate(forecast.days if isinstance(forecast, Forecast) else (), 1):
                    held[ahead].append(
                        day.low <= totals[counts.rows[region], counts.column(day.date)] <= day.high
                    )
        shares = ", ".join(f"day {ahead}: {np.mean(hits):.0%}" for ahead, hits in held.items())
        print(f"{'weighted' if weighted else 'unweighted'} ({len(held[1]):,} forecasts): {shares}")


if __name__ == "__main__":
    main(sys.argv[1])
