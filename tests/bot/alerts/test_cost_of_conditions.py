"""A personal condition costs only its own places."""

from collections import defaultdict

import numpy as np
import pytest

from bot.alerts.audience import has_figure
from bot.datasets.dataset import Dataset
from core import compute_figures
from core.compute.reproduction import Reproduction
from core.forecast.best import indicators as predicted
from core.forecast.gompertz import indicators as gompertz
from core.indicators import baselines
from core.indicators.by_region import COSTLY
from core.indicators.catalogue import FITTED
from core.indicators.outbreaks.signals import Signals
from rules import evaluate
from rules.engine.evaluator import evaluate_recent
from rules.engine.state_machine import StateMachine
from tests.support.app import configure_covid
from tests.support.tables import counts_of
from tests.support.timelines import rule_with

PLACES = ("Girona", "Lleida", "Madrid", "Sevilla", "Tarragona", "Teruel")


def waves(days=80):
    height = np.arange(1, len(PLACES) + 1)[:, None] * 90
    shape = np.exp(-(((np.arange(days) % 80 - 45) / 20) ** 2))
    return np.random.default_rng(5).poisson(3 + height * shape).astype(float)


def figures_of(step=1):
    cases = waves(80 if step == 1 else 200)
    # A correction and a backlog make some days' figures use other counts than today's.
    cases[1, 30], cases[4, 20] = -40, 9000
    deaths = cases.clip(min=0) // 8
    counts = counts_of(*cases, step=step)
    counts.series.update(deaths=deaths, cumulative_deaths=deaths.cumsum(axis=1))
    return compute_figures(counts, disease="COVID-19")


@pytest.fixture
def fitted(monkeypatch):
    """For each kind of fit, how many regions each call of it took."""
    calls = defaultdict(list)

    def count(owner, name, regions):
        real = getattr(owner, name)

        def counted(*arguments, **options):
            calls[name].append(regions(*arguments))
            return real(*arguments, **options)

        monkeypatch.setattr(owner, name, counted)

    count(gompertz, "short_term_indicators", lambda _, rows, __: len(set(rows)))
    count(gompertz, "long_term_indicators", lambda _, __, rows, ___: len(set(rows)))
    count(predicted, "_WeekAhead", lambda _, __, rows, ___: len(set(rows)))
    count(Signals, "_judge", lambda _, rows, *__: len(set(rows)))
    count(Reproduction, "throughout", lambda _, rows: len(set(rows)))
    count(baselines, "against_earlier_years", lambda weeks, *_: len(weeks))
    count(baselines, "ears_c2", lambda weeks, *_: len(weeks))
    return calls


def most_regions(fitted):
    return max(size for sizes in fitted.values() for size in sizes)


@pytest.mark.parametrize("name", COSTLY)
def test_a_rule_fits_only_its_own_regions_and_finds_the_same(name, fitted):
    step = 1 if name in FITTED or name.startswith("epg") else 7
    rules = [rule_with(when=f"known({name})", regions=["B", "E"])]
    figures = figures_of(step)
    events, state = evaluate_recent(rules, figures, last_run=figures.counts.start)
    assert most_regions(fitted) == 2

    whole = figures_of(step)
    expected = whole.values[name]
    for row in (1, 4):
        np.testing.assert_allclose(figures.series(name, row), expected[row], rtol=1e-6, atol=1e-9)
    same_events, same_state = evaluate_recent(rules, whole, last_run=whole.counts.start)
    assert [(e.date, e.region, e.kind) for e in events] == [(e.date, e.region, e.kind) for e in same_events]
    assert events
    assert state == same_state


def test_many_conditions_share_one_fit(fitted):
    rules = [rule_with(name=place, when="final_cases > 5", regions=[place]) for place in "AB"]
    evaluate([*rules, rule_with(when="days_to_peak < 0", regions=["A"])], figures_of())
    assert fitted == {"long_term_indicators": [2]}


def test_a_rule_for_one_place_holds_no_rows_for_the_others():
    machine = StateMachine(rule_with(when="epg > 1", regions=["C"]), figures_of(), {}, [])
    machine.run()
    arrays = [value for value in vars(machine).values() if isinstance(value, np.ndarray)]
    assert {array.shape[-2] for array in arrays if array.ndim > 1} == {1}
    assert [key for key, status in machine.state().items() if status.firing] == [("r", "C")]


def test_a_rule_hides_another_only_in_the_regions_that_they_share():
    greater = rule_with(name="greater", when="cases >= 0", regions=["A", "D"], hides=["r"])
    events, _ = evaluate([greater, rule_with(when="cases > 50", regions=["C", "D", "F"])], figures_of())
    assert {event.region for event in events if event.rule == "r"} == {"C", "F"}


def test_whether_a_place_has_a_figure_is_told_from_that_place(fitted):
    dataset = Dataset("covid", "COVID-19", compute_figures(counts_of(*waves())))
    asked = ("final_cases", "final_deaths", "epg_chance", "by_chance", "icu_patients")
    assert [has_figure(dataset, name, "B") for name in asked] == [True, False, True, True, False]
    assert fitted == {"long_term_indicators": [1, 1]}


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("condition", ["final_cases > 5", "gompertz_k > 5", "epg_predicted > 5"])
def test_the_job_and_the_replies_fit_one_place(app, fitted, condition):
    app.data(dict(zip(PLACES, waves().astype(int).tolist(), strict=True)))
    configure_covid(app, kind="epidemic")
    app.rules({"name": "high", "when": "epg > 100000"})
    app.run(54)
    app.ask(f"/subscribe Lleida {condition}")
    assert f"★ {condition}" in app.run(55).out
    assert "✓" in app.ask("/why Lleida")
    assert most_regions(fitted) == 1
