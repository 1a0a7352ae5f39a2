"""Tables that can be read, but would mean something else."""

from datetime import date

import numpy as np
import pytest

from core import InputError, combine, compute_figures
from tests.support.reading import by_region, choices_of, listed, rows, series

WEEKDAYS = np.array([0.5, 1.3, 1.2, 1.1, 1.1, 1, 0.8])


def wave(seed, days=120, peak=200):
    mean = peak * (0.1 + np.exp(-(((np.arange(days) - 0.6 * days) / (days / 5)) ** 2)))
    return np.random.default_rng(seed).poisson(mean * np.resize(WEEKDAYS, days))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    ("days", "peak", "earlier"), [(120, 200, 0), (30, 40, 50_000), (60, 2, 0), (21, 500, 0)]
)
def test_running_totals_headed_cases_are_refused_and_the_advice_reads_them(read, seed, days, peak, earlier):
    new = wave(seed, days, peak)
    content = series(earlier + np.cumsum(new))
    assert listed(read(content, **choices_of(read, content)[0]))[1:] == new[1:].tolist()


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("growth", [0.03, 0.1, 0.4])
def test_new_cases_that_grow_steeply_are_not_refused(read, seed, growth):
    new = np.random.default_rng(seed).poisson(20 * (1 + growth) ** np.arange(25))
    assert listed(read(series(new))) == new.tolist()


def test_totals_that_restart_each_year(read, caplog):
    new = wave(0, 40)
    totals = [*np.cumsum(new[:20]), *np.cumsum(new[20:])]
    content = series(totals, step=7, first=date(2023, 8, 20))
    assert listed(read(content, **choices_of(read, content)[0]))[1:] == new[1:].tolist()
    assert "start again on 2024-01-07" in caplog.text


def test_a_correction_in_spring_is_no_new_year(read):
    totals = [100, 110, 125, 130, 60, 70, 75, 90]
    assert listed(read(series(totals, "date,region,cumulative_cases", 7, date(2024, 3, 3))))[4] == -70


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("window", [7, 14])
def test_rolling_sums_are_refused_and_the_window_gives_them_back(read, seed, window):
    sums = np.convolve(wave(seed, 60 * window), np.ones(window, int), "valid")
    content = series(sums)
    assert choices_of(read, content)[0] == {"window": window}
    own = np.array(listed(read(content, window=window)))
    assert np.convolve(own, np.ones(window), "valid") == pytest.approx(sums[window - 1 :])
    assert own.min() >= 0


@pytest.mark.parametrize("seed", range(10))
def test_daily_counts_are_not_taken_for_rolling_sums(read, caplog, seed):
    read(series(wave(seed, 260, 3**seed)))
    assert "window" not in caplog.text


@pytest.mark.parametrize(("header", "window"), [("rate", 7), ("7-Tage-Inzidenz", None)])
def test_a_seven_day_rate_of_70_is_140_in_14_days(read, header, window):
    figures = compute_figures(combine([read(series([70] * 30, f"date,region,{header}"), window=window)]))
    assert figures.standing("Northfield").values["a14"] == pytest.approx(140)


def test_a_high_daily_rate_is_doubted(read, caplog):
    read(series([70] * 30, "date,region,rate"))
    assert "`window: 7`" in caplog.text


def test_sums_that_fit_no_days_still_give_the_latest_weeks(read):
    sums = [70, 0, 90, 5, 80, 0, 70, 0, 95, 0, 60, 0, 77, 3, 84]
    own = listed(read(series(sums), window=7))
    assert (sum(own[-7:]), sum(own[-14:-7]), min(own)) == pytest.approx((84, 0, 0))


SPARSE = [1, 0, 0, 2, 0, 1, 0, 0, 14, 45]


@pytest.mark.parametrize("zero", [None, "", "-"])
def test_zeros_that_are_left_out(read, caplog, zero):
    content = series([cases or zero for cases in SPARSE], step=7)
    assert listed(read(content)) == [cases or None for cases in SPARSE]
    assert "`missing: zero`" in caplog.text
    assert listed(read(content, missing="zero")) == SPARSE


def test_zeros_run_to_the_files_last_date_even_past_the_chosen_rows(read):
    content = rows("date,region,cases", "2024-01-07,A,1", "2024-01-14,A,2", "2024-01-28,B,3")
    assert by_region(read(content, missing="zero", where={"region": "A"})) == {"A": [1, 2, 0, 0]}


def test_neither_a_suppressed_count_nor_an_empty_rest_of_the_year_is_a_zero(read):
    assert listed(read(series([3, "*", "NA", 20, 40, "", ""], step=7), missing="zero")) == [
        3,
        None,
        None,
        20,
        40,
        None,
        None,
    ]


def test_a_zero_is_known_only_from_the_version_that_reaches_its_date(read):
    lines = [
        "2024-01-15,2024-01-07,A,1",
        "2024-01-15,2024-01-14,B,2",
        "2024-01-29,2024-01-14,A,5",
        "2024-01-29,2024-01-28,B,3",
    ]
    counts = read(rows("as_of,date,region,cases", *lines), missing="zero")
    assert by_region(counts.version(date(2024, 1, 28))) == {"A": [1, 0], "B": [0, 2]}
    assert by_region(counts) == {"A": [1, 5, 0, 0], "B": [0, 2, 0, 3]}


@pytest.mark.parametrize(
    ("cell", "figure"),
    [
        ("<5", 2),
        ("1-4", 2),
        ("≤10", 5),
        ("<100", None),
        ("*", None),
        ("X", None),
        ("#DIV/0!", None),
        ("-99", None),
        ("-999", None),
        ("9999", None),
        ("12*", 12),
        ("-3", -3),
    ],
)
def test_a_cell_that_stands_for_a_withheld_count(read, caplog, cell, figure):
    assert listed(read(series([12, cell, 8], step=7))) == [12, figure, 8]
    assert ("suppressed" in caplog.text) == (cell not in ("12*", "-3"))


@pytest.mark.parametrize("cases", [[900, -99, 800], [3, -1, 1, 2, -1], [40, -99, -12, 30]])
def test_a_correction_is_no_code(read, cases):
    assert listed(read(series(cases))) == cases


def test_proportions_are_no_counts(read):
    content = series([0.12, 0.2], "date,region,value", 7)
    counts = read(content, **choices_of(read, content)[0])
    assert (counts.regions[0].unit, listed(counts)) == ("percent", [12, 20])


def labs(**reports):
    lines = (
        f"2024-01-{n + 1:02},A,{lab},{c}"
        for lab, own in reports.items()
        for n, c in enumerate(own)
        if c is not None
    )
    return rows("date,region,lab,cases", *lines)


def test_a_sum_that_lacks_a_regular_group_is_unknown_and_no_fall(read, caplog):
    content = labs(East=[50] * 9, West=[60] * 6)
    assert listed(read(content, sum_rows=True)) == [110] * 6 + [None] * 3
    assert "'West' has no rows for A from 2024-01-07" in caplog.text
    assert listed(read(content, sum_rows=True, where_not={"lab": "West"})) == [50] * 9


def test_a_renamed_group_keeps_the_sum_and_is_called_that(read, caplog):
    assert (
        listed(read(labs(East=[50] * 9, West=[60] * 6, Coast=[None] * 6 + [60] * 3), sum_rows=True))
        == [110] * 9
    )
    assert "'West' seems to be called 'Coast' from 2024-01-07" in caplog.text


def test_a_small_group_may_have_no_row(read):
    assert listed(read(labs(East=[50] * 7, West=[1, 2, 1, 1, None, 1]), sum_rows=True)) == [
        51,
        52,
        51,
        51,
        50,
        51,
        50,
    ]


@pytest.mark.parametrize(
    ("bad", "warning"),
    [
        ("soon,R1,5", "3 unreadable rows of 2,003"),
        ("2024-01-01,R1", "3 of 2,003 rows"),
        ("2024-01-01,,5", "3 unreadable rows"),
        (None, "3 unreadable figures"),
    ],
)
def test_a_few_unreadable_rows_among_thousands_are_skipped_and_counted(read, caplog, bad, warning):
    good = [f"2024-01-{d + 1:02},R{r},{(r * d) % 7}" for r in range(100) for d in range(20)]
    wrong = [bad or f"2024-01-{21 + n % 9},R{n},many" for n in range(30)]
    assert np.nansum(
        read(rows("date,region,cases", *good[:9], *wrong[:3], *good[9:])).series["cases"]
    ) == sum((r * d) % 7 for r in range(100) for d in range(20))
    assert warning in caplog.text
    for lines in ([*good[:9], *wrong, *good[9:]], [*good, wrong[0]], [*good[:9], wrong[0], *good[9:99]]):
        with pytest.raises(InputError, match=r"line \d+"):
            read(rows("date,region,cases", *lines))


def test_a_seasons_first_weeks_are_not_refused_though_they_never_fall(read):
    cases = [0, 0, 1, 3, 4, 4, 7, 8, 15, 18, 37, 45, 90, 200, 470, 600, 720]
    assert listed(read(series(cases, step=7))) == cases


@pytest.mark.parametrize(
    "totals",
    [
        [400] * 9 + [401] * 8 + [403] * 5 + [404] * 9 + [405] * 3,
        [*np.cumsum([900, *wave(1, 10, 30)]), 950, *np.cumsum([1100, *wave(2, 10, 30)])],
    ],
    ids=["rare", "corrected"],
)
def test_totals_with_less_evidence_get_a_warning(read, caplog, totals):
    read(series(totals))
    assert "`values: cumulative_cases`" in caplog.text


def test_a_label_that_only_begins_with_all_is_no_total(read):
    assert listed(read(labs(**{"All Saints": [30], "St Mary": [28], "City": [25]}), sum_rows=True)) == [83]


def test_days_in_a_header_need_not_be_a_window(read):
    content = series([10, 20, 15, 40], "date,region,Cases aged 0-28 days", 7)
    assert listed(read(content)) == [10, 20, 15, 40]


def test_a_running_total_stands_still_only_over_missing_rows(read):
    content = series([100, None, 150, "*", 400, 410, ""], "date,region,cumulative_cases", 7)
    assert listed(read(content, missing="zero")) == [None, 0, 50, None, None, 10, None]
