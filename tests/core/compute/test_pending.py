"""A few regions' figures, computed without the others."""

from dataclasses import replace
from datetime import timedelta
from functools import partial

import numpy as np
import pytest

from core import Source, combine, compute_figures, read_source
from core.compute.pending import Pending
from core.indicators.catalogue import CHANCES, FITTED, INDICATORS, PREDICTED, WAVES
from core.model.counts import Region
from tests.support.tables import counts_of, day, write_rows

CATALONIA = ["ES-B", "ES-CT", "ES-GI", "ES-L", "ES-T"]
OTHERS = ["Huesca", "Teruel", "Soria", "Burgos", "Cuenca", "Toledo", "Lugo"]
# Days 32 and 35 are Good Friday and Easter Monday.
TODAY = day(40)


@pytest.fixture(scope="module")
def counts(tmp_path_factory):
    """Lleida has a backlog and a holiday dip. Each province's newest figure is revised by its own share."""
    rows = []
    for number, province in enumerate(["Barcelona", "Girona", "Lleida", "Tarragona", *OTHERS]):
        cases = [round(40 * (1 + number / 300) ** n) for n in range(41)]
        if province == "Lleida":
            cases[25], cases[32], cases[35] = 3000, 9, 9
        for n, count in enumerate(cases):
            rows.append((day(n), day(n), province, count * (9 + number) // 20, 300_000))
            rows += [(day(n) + timedelta(1), day(n), province, count, 300_000)] if n < 40 else []
    path = tmp_path_factory.mktemp("pending") / "cases.csv"
    return combine([read_source(Source(write_rows(path, "as_of,date,region,cases,population", rows)))])


@pytest.fixture
def computed():
    """The number of regions in each computation."""
    return []


@pytest.fixture
def pending(counts, computed):
    def compute(*arguments, **options):
        figures = compute_figures(*arguments, **options)
        computed.append(len(figures.latest))
        return figures

    return Pending(counts, TODAY, "epidemic", compute)


def test_a_sum_gets_the_figures_that_it_has_among_all_regions_from_its_parts_alone(counts, pending, computed):
    part, whole = pending.about(["ES-CT"]), compute_figures(counts, TODAY)
    assert sorted(part.counts.rows) == CATALONIA
    rows = [whole.counts.rows[region] for region in part.counts.rows]
    for name in INDICATORS.keys() - {*PREDICTED, *CHANCES, *FITTED}:
        np.testing.assert_allclose(part.values[name], whole.values[name][rows], rtol=1e-12, err_msg=name)
    for flag, days in whole.day_flags.items():
        assert (part.day_flags[flag] == days[rows]).all(), flag
    assert {flag for flag, days in part.day_flags.items() if days.any()} >= {
        "backlog",
        "holiday",
        "provisional",
    }
    assert computed == [len(CATALONIA)]


def test_a_predicted_indicator_still_borrows_from_all_regions(counts, pending):
    def predicted(figures):
        return figures.standing("ES-L").values["epg_predicted"]

    assert predicted(pending.about(["ES-L"])) == predicted(compute_figures(counts, TODAY))
    assert predicted(pending.about(["ES-L"])) != predicted(compute_figures(counts.only(["ES-L"]), TODAY))


def test_a_peak_is_not_called_while_the_other_regions_still_rise():
    """A has fallen by a quarter in three weeks, which is enough only if the others are falling too."""
    rising = [100] * 6 + [round(400 * 1.3**n) for n in range(8)]
    counts = counts_of([100] * 6 + [400, 1000, 2000, 4000, 8000, 7200, 6500, 5900], *[rising] * 7, step=7)
    compute = partial(compute_figures, seasonal=True, holidays="none")
    part = Pending(counts, counts.end, "seasonal", compute).about(["A"])
    assert compute(counts.only(["A"])).standing("A").values["past_peak"] == 1
    assert (len(part.latest), part.standing("A").values["past_peak"]) == (1, 0)
    for name in WAVES:
        np.testing.assert_array_equal(part.values[name], compute(counts).values[name][:1], name)


def test_a_region_brings_its_groups_and_the_parts_that_were_added_up():
    regions = [Region("North", parts=("A", "B")), *map(Region, ["North [65+]", *"ABCDEFG"])]
    counts = replace(counts_of(*[[5] * 20] * len(regions)), regions=tuple(regions))
    part = Pending(counts, counts.end, "epidemic", compute_figures).about(["North"])
    assert list(part.counts.rows) == ["North", "North [65+]", "A", "B"]


def test_a_quiet_region_in_a_busy_list_of_cases_goes_stale_with_the_others():
    counts = counts_of([0] * 59 + [1], [50] * 60, [50] * 60)
    compute = partial(compute_figures, kind="outbreak", lists_cases=True)
    assert "stale" not in compute(counts.only(["A"]), day(80)).standing("A").flags
    assert "stale" in Pending(counts, day(80), "outbreak", compute).about(["A"]).standing("A").flags


def test_names_mean_what_they_do_among_all_regions(pending):
    assert pending.about(["ES-L"]).counts.places.require("Girona") == "ES-GI"


def test_nothing_is_computed_twice(counts, pending, computed):
    for regions in (["ES-CT"], ["ES-L"], list(counts.rows), ["ES-HU"]):
        pending.about(regions)
    assert computed == [len(CATALONIA), len(counts.rows)]
