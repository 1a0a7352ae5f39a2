"""Learning each region's revisions from the versions of its feed."""

from datetime import timedelta

import pytest

from core import Source, combine, compute_figures, read_source
from core.indicators.catalogue import TRENDS
from tests.support.tables import write_rows
from tests.support.weekly import last, week, write_versions

FLAT = [1000] * 40


def figures_of(path, as_of=None):
    return compute_figures(combine([read_source(Source(path))]), as_of, holidays="none")


def test_a_week_that_is_always_short_is_nowcast_and_is_no_fall(tmp_path):
    figures = figures_of(write_versions(tmp_path / "f.csv", {"A": FLAT}, range(20, 41)))
    assert (last(figures, "value"), last(figures, "rho7")) == (700, pytest.approx((7 / 9) ** (5 / 7)))
    assert last(figures, "nowcast") == pytest.approx(1000, rel=0.03)
    assert last(figures, "trend") in (None, TRENDS.index("steady"))
    assert figures.standing("A").flags == ("provisional",)
    assert figures.values["nowcast"][0, 10] == 1000


def test_a_real_fall_is_named_through_the_revisions(tmp_path):
    figures = figures_of(write_versions(tmp_path / "f.csv", {"A": [*FLAT[:-1], 650]}, range(20, 41)))
    assert last(figures, "trend") == TRENDS.index("falling")


def test_each_region_keeps_its_own_habit(tmp_path):
    late = write_versions(tmp_path / "late.csv", {"Late": FLAT}, range(20, 41), (0.3, 0.8))
    prompt = write_versions(tmp_path / "prompt.csv", dict.fromkeys("ABCD", FLAT), range(20, 41), ())
    figures = compute_figures(combine([read_source(Source(path)) for path in (late, prompt)]))
    nowcasts = {region: figures.standing(region).values["nowcast"] for region in ("Late", "A")}
    assert nowcasts == {"Late": pytest.approx(1000, rel=0.06), "A": pytest.approx(1000, rel=0.01)}


def test_an_earlier_day_learns_nothing_from_later_versions(tmp_path):
    series = {"A": [100 + 37 * n % 400 for n in range(40)]}
    whole = figures_of(write_versions(tmp_path / "all.csv", series, range(20, 41)), week(25) + timedelta(5))
    then = figures_of(write_versions(tmp_path / "then.csv", series, range(20, 27)))
    assert dict(whole.standing("A").values) == dict(then.standing("A").values)


def test_one_mistyped_figure_does_not_move_the_nowcast(tmp_path):
    rows = [[week(n) + timedelta(4), week(n), "A", 9000 if n == 16 else 100] for n in range(20)]
    rows.append([week(17) + timedelta(4), week(16), "A", 100])
    assert last(figures_of(write_rows(tmp_path / "f.csv", "as_of,date,region,cases", rows)), "nowcast") == 100


def test_daily_counts_that_fill_in_over_three_days_are_no_fall(tmp_path):
    days = [week(0) + timedelta(n) for n in range(60)]
    rows = [
        [day + timedelta(late + 1), day, "A", count]
        for day in days
        for late, count in enumerate((400, 700, 900, 1000))
        if day + timedelta(late) <= days[-1]
    ]
    figures = figures_of(write_rows(tmp_path / "f.csv", "as_of,date,region,cases", rows))
    assert last(figures, "nowcast") == pytest.approx(1000, rel=0.05)
    assert last(figures, "trend") in (None, TRENDS.index("steady"))
