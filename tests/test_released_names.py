"""Every name that a release has exported keeps working as it was released.

A later release may add names, optional parameters, optional fields and members. Add a name to the tables
when it is exported, and the others once they are released. Never change or remove an entry.
"""

import dataclasses
import importlib
import inspect
import os
import subprocess
import sys
from inspect import Parameter

import numpy as np
import pytest

import core
import core.report
from tests.support.paths import ROOT
from tests.support.tables import counts_of, day, write_table

EXPORTED = {
    "core": "InputError, Source, combine, compute_figures, forecast_best, forecast_gompertz, read_source",
    "core.outlook": (
        "NoOutlook, Outlook, PastForecast, PredictedWeek, forecast_best, predicted_indicators, track_record"
    ),
    "core.report": (
        "OUTCOMES, AgeCoverage, Assumptions, FitHistory, Hospital, LongTerm, NoLongTerm, Occupancy, "
        "Protection, SerialInterval, Undiagnosed, Vaccination, booths_needed, coverage_series, "
        "direct_protection, estimate_cases, fit_history, forecast_deaths, hospital_regions, "
        "latest_hospital, latest_vaccination, long_term, occupancy_series, undiagnosed, vaccination_regions"
    ),
    "core.sources": "Source, read_source",
    "rules": "evaluate, load_rules",
    "bot": "",
}
FUNCTIONS = {
    "combine": "sources",
    "compute_figures": (
        "counts, as_of=None, *, bands=HasFields(risk=(30, 70, 100, 200), "
        "degree=(0, 0.1, 0.5, 1.25, 2, 3, 5, 8, 14)), "
        "rho='smoothed', raw=False, fill_days=0, stale_after=None, seasonal=False, "
        "assumptions=HasFields(lethality=0.01, first_dose_efficacy=0.675, full_efficacy=0.9, "
        "protection_delay=21, serial_interval=None), "
        "level_bands=None, holidays=None, kind=None, absent=False, repairs=True, lists_cases=False, "
        "disease=None"
    ),
    "forecast_best": "figures, *, days=None, weeks_from=None, weeks=2",
    "forecast_gompertz": "figures, *, weighted=True, days=None",
    "read_source": "source, *, held=None, progress=None",
    "predicted_indicators": "figures",
    "track_record": "figures, region, *, weeks=4",
    "booths_needed": "people, days, minutes_each=10, hours_open=8",
    "coverage_series": "figures, region",
    "direct_protection": "figures, region",
    "estimate_cases": "figures",
    "fit_history": "figures, region",
    "forecast_deaths": "figures, *, weighted=True, days=None",
    "hospital_regions": "figures",
    "latest_hospital": "figures, region",
    "latest_vaccination": "figures, region",
    "long_term": "figures, measure='cases'",
    "occupancy_series": "figures, region, ward",
    "undiagnosed": "figures, region",
    "vaccination_regions": "figures",
    "evaluate": "rules, figures, state=None",
    "load_rules": "path=None",
}
DATACLASSES = {
    "Source": (
        "location, format=None, publisher=None, within=None, region=None, columns={}, where={}, "
        "encoding=None, date_format=None, decimal=None, sum_rows=False, incomplete_days=None, "
        "measure=None, unit=None, values=None, week_start=False, sheet=None, where_not={}, aliases={}, "
        "missing=None, line_list=None, weeks=None, window=None, year=None, timezone=None, disease=None, "
        "across=None"
    ),
    "Outlook": "region, date, cumulative, days, weeks, fan, starts_from=None",
    "PastForecast": "made_on, end, predicted, low, high, observed, as_of=None, expected=None",
    "PredictedWeek": "start, end, cases, quantiles, holiday_factor=1",
    "AgeCoverage": "band, date, first_dose, full",
    "Assumptions": (
        "lethality=0.01, first_dose_efficacy=0.675, full_efficacy=0.9, protection_delay=21, "
        "serial_interval=None"
    ),
    "SerialInterval": "mean, sd",
    "FitHistory": "a, final_size",
    "Hospital": "region, hospital, icu, icu_over_a14",
    "LongTerm": (
        "region, measure, date, cumulative, wave_start, before, final_size, peak, day_of_90, a, r2, t0, n0"
    ),
    "Occupancy": "date, source, patients, rate, per_million, beds, bed_share, peak_share, change",
    "Protection": (
        "outcome, date, source, protection, avoided, shares, series, observed, without_vaccines, assumptions"
    ),
    "Undiagnosed": (
        "date, estimated_until, estimated_cases, reported_cases, detection_rate, a14_est, epg_est, lethality"
    ),
    "Vaccination": "region, date, source, people_vaccinated, people_fully_vaccinated, first_dose, full, ages",
}
# The properties and methods of those dataclasses.
MEMBERS = {"Outlook": "seasonal", "PastForecast": "held, undecided", "LongTerm": "curve"}
ENUMS = {
    "NoOutlook": {
        "NO_REPORTS": "no-reports",
        "TOO_SHORT": "too-short",
        "STALE": "stale",
        "MONTHLY": "monthly",
    },
    "NoLongTerm": {
        "NO_COUNTS": "no-counts",
        "TOO_LITTLE_DATA": "too-little-data",
        "GROWING": "growing",
        "TAIL": "tail",
    },
}


class HasFields:
    """Stands for a default that is a dataclass. It equals any object that has these field values."""

    def __init__(self, **fields):
        self.fields = fields

    def __eq__(self, other):
        return all(getattr(other, name) == value for name, value in self.fields.items())


def released(table):
    """Lists each module and name that has an entry in the table. Some names are in two modules."""
    return [
        (module, name) for module, names in EXPORTED.items() for name in names.split(", ") if name in table
    ]


def exported(module, name):
    return getattr(importlib.import_module(module), name)


def parameters(text):
    return inspect.signature(eval(f"lambda {text}: None", {"HasFields": HasFields})).parameters


def breaking_changes(before, now):
    """Returns the names of the parameters that could break a call written for the `before` signature."""

    def is_kept(old):
        new = now.get(old.name)
        return (
            new is not None
            and new.kind == old.kind
            and (old.kind == old.KEYWORD_ONLY or list(now).index(old.name) == list(before).index(old.name))
            and (old.default is Parameter.empty or old.default == new.default)
        )

    def is_required(new):
        return new.default is Parameter.empty and new.kind not in (new.VAR_POSITIONAL, new.VAR_KEYWORD)

    changed = [name for name, old in before.items() if not is_kept(old)]
    return changed + [name for name, new in now.items() if name not in before and is_required(new)]


@pytest.mark.parametrize(
    ("now", "breaking"),
    [
        ("a, b=1, c=2, *, j=0, k=3", []),
        ("a, b=1", ["k"]),
        ("x, b=1, *, k=3", ["a", "x"]),
        ("a, b=2, *, k=3", ["b"]),
        ("a, b, *, k=3", ["b"]),
        ("a, *, b=1, k=3", ["b"]),
        ("a, c=2, b=1, *, k=3", ["b"]),
        ("a, b=1, *, k=3, j", ["j"]),
    ],
)
def test_only_new_optional_parameters_count_as_compatible(now, breaking):
    assert breaking_changes(parameters("a, b=1, *, k=3"), parameters(now)) == breaking


@pytest.mark.parametrize("module", EXPORTED)
def test_a_module_exports_just_its_recorded_names(module):
    names = set(EXPORTED[module].replace(",", " ").split())
    found = importlib.import_module(module)
    assert names == set(found.__all__) <= set(dir(found))
    # These two have a test of their own, and every other name is in one of the tables.
    assert names <= {"InputError", "OUTCOMES", *FUNCTIONS, *DATACLASSES, *ENUMS}


@pytest.mark.parametrize(("module", "name"), released(FUNCTIONS))
def test_a_function_takes_its_released_parameters(module, name):
    now = inspect.signature(exported(module, name)).parameters
    assert breaking_changes(parameters(FUNCTIONS[name]), now) == []


@pytest.mark.parametrize(("module", "name"), released(DATACLASSES))
def test_a_dataclass_has_its_released_fields(module, name):
    dataclass, before = exported(module, name), parameters(DATACLASSES[name])
    now = dict(inspect.signature(dataclass).parameters)
    fields = dataclasses.fields(dataclass)
    for field in fields:
        if field.init and field.default_factory is not dataclasses.MISSING:
            now[field.name] = now[field.name].replace(default=field.default_factory())
    assert before.keys() <= {field.name for field in fields}
    assert breaking_changes(before, now) == []


@pytest.mark.parametrize(("module", "name"), released(MEMBERS))
def test_a_dataclass_has_its_released_members(module, name):
    assert set(MEMBERS[name].split(", ")) <= set(dir(exported(module, name)))


@pytest.mark.parametrize(("module", "name"), released(ENUMS))
def test_an_enum_has_its_released_members_which_equal_their_text(module, name):
    assert {member: exported(module, name)[member] for member in ENUMS[name]} == ENUMS[name]


def test_outcomes_begins_with_the_released_ones():
    assert core.report.OUTCOMES[:4] == ("cases", "hospital", "icu", "deaths")


def test_bad_input_raises_the_exported_error(tmp_path):
    with pytest.raises(core.InputError, match="no such file"):
        core.read_source(core.Source(str(tmp_path / "absent.csv")))


def test_counts_keep_their_earlier_attribute_names(tmp_path):
    counts = core.read_source(core.Source(str(write_table(tmp_path / "cases.csv", {"A": [3, 4]}))))
    assert counts.measure("cases").tolist() == [[3, 4]]
    assert np.isnan(counts.measure("deaths")).all()
    assert (counts.edition.etag, bool(counts.edition.digest)) == ("", True)


def test_figures_keep_their_earlier_attribute_names():
    # A's zero is a missed report, so it is not evaluated. B's jump lasts, so its first day is revised.
    figures = core.compute_figures(counts_of([500] * 30 + [0, 1000], [1000] * 30 + [14_000] * 2))
    assert figures.judgeable[:, 29:].tolist() == [[True, False, True], [True, True, True]]
    assert figures.as_then[1, 30][-1] == 1000
    latest = figures.standing("B")
    assert (latest.region.id, latest.date, latest.values["a14"], latest.flags) == ("B", day(31), 40_000, ())


def test_importing_core_alone_gives_its_outlook_and_sources():
    # This needs a new process, because other tests have imported the two modules by name.
    code = "import core; print(core.outlook.track_record.__name__, core.sources.read_source.__name__)"
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    printed = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert printed == "track_record read_source\n"
