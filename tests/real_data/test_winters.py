"""Levels, peaks and trends on the feeds as they were published, and MEM against R's package."""

from statistics import mean, median

import pandas as pd
import pytest

from core import Source, combine, compute_figures, read_source
from core.indicators.seasons import mem
from tests.support.winters import MILD, falls_in_feed, score_feed


@pytest.mark.parametrize("name", ["flucyl", "flucyl_first7", "California", "New York", "Vermont"])
def test_mems_thresholds_and_epidemics_are_those_of_the_r_package(real, name):
    given, limits, timing = (
        pd.read_csv(real / "peers" / f"mem_{n}.csv") for n in ("input", "thresholds", "timing")
    )
    series, expected = name.removesuffix("_first7"), limits.set_index("series").loc[name]
    table = given[given.series == series].pivot(index="season", columns="position", values="value")
    seasons = table.to_numpy()[None, : int(expected.seasons)]
    found = mem.thresholds(seasons)
    assert [limit[0] for limit in found] == pytest.approx(expected[list(found._fields)].tolist(), rel=1e-6)
    first, end = mem.timing(seasons[0])
    weeks = timing[timing.series == series][: len(first)]
    assert ((first + 1).tolist(), end.tolist()) == (weeks["first"].tolist(), weeks["last"].tolist())


def test_two_winters_of_influenza_are_told_in_time_and_without_noise(real):
    scores = [score_feed(real, name) for name in ("CDC influenza", "RKI influenza")]
    winters = [winter for own, _ in scores for winter in own]
    assert len(winters) == 2 * (53 + 17)
    assert 3 <= median(len(winter.events) for winter in winters) <= 8
    assert mean(winter.called_high for winter in winters if winter.share > 1) >= 0.95
    assert mean(winter.called_very_high for winter in winters if winter.share < MILD) <= 0.05
    delays = [winter.peak_delay for winter in winters if winter.peak_delay]
    assert len(delays) >= 0.9 * len(winters)
    assert median(delays) <= 3
    assert mean(winter.peak_too_soon for winter in winters) <= 0.03
    assert not any(winter.over_too_soon for winter in winters)
    for _, falls in scores:
        assert falls["trend"].not_falls <= 0.1 * falls["trend"].named
        assert falls["trend"].true_named >= 0.65 * falls["trend"].true


def test_ervisss_waves_are_not_over_before_their_peak_and_saris_falls_are_no_rises(real):
    assert not any(winter.over_too_soon for winter in score_feed(real, "ERVISS ILI")[0])
    falls = falls_in_feed(real, "ERVISS SARI")["trend"]
    assert 0 < falls.named >= 10 * falls.rises


def test_a_known_feed_is_provisional_from_its_first_download(real):
    source = Source(str(real / "rki/COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv.gz"))
    standing = compute_figures(combine([read_source(source)]), pd.Timestamp("2022-03-16").date()).standing(
        "DE"
    )
    assert "provisional" in standing.flags
    assert standing.values["value"] / standing.values["nowcast"] == pytest.approx(0.87, abs=0.001)
