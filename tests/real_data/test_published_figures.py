"""Figures that others published from the same files."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

from core import Source, combine, compute_figures, forecast_gompertz, read_source


def load(*sources):
    return combine([read_source(source) for source in sources])


@pytest.mark.parametrize(
    ("fitted_to", "predicted", "published"),
    [
        (date(2020, 3, 19), date(2020, 3, 22), (28_431, 25_946, 30_915)),
        (date(2020, 3, 18), date(2020, 3, 19), (16_940, 15_467, 18_413)),
    ],
)
def test_the_reports_predictions_for_spain(real, fitted_to, predicted, published):
    source = Source(
        str(real / "checks/spain_march2020.csv"), region="ES", columns={"cumulative_cases": "cum_cases"}
    )
    forecast = forecast_gompertz(compute_figures(load(source), fitted_to), weighted=False)["ES"]
    [day] = [day for day in forecast.days if day.date == predicted]
    assert day.cumulative == pytest.approx(published[0], abs=1)
    assert (day.low, day.high) == pytest.approx(published[1:], abs=2)


def test_the_reports_epg_of_21_september_2020(real):
    counts = load(
        Source(
            str(real / "checks/authors_ecdc_2020.csv.gz"),
            columns={"region": "country", "cumulative_cases": "cum_cases"},
        ),
        Source(str(real / "checks/authors_population.csv"), columns={"region": "country"}),
    )
    figures = compute_figures(counts, date(2020, 9, 21), raw=True)
    published = {"CZ": 296, "LU": 278, "FR": 234, "NL": 156, "HU": 153, "AT": 121, "DK": 114, "RO": 102}
    assert {code: figures.standing(code).values["epg"] for code in published} == pytest.approx(
        published, abs=1
    )


def test_the_catalan_governments_rho(real):
    source = Source(
        str(real / "dadescovid/catalunya_diari_2020-09.csv"),
        columns={"date": "DATA", "region": "NOM", "cases": "CASOS_CONFIRMAT"},
        where={"RESIDENCIA": ["No"]},
        sum_rows=True,
    )
    history = compute_figures(load(source), raw=True, rho="averaged").history("ES-CT", date.min)
    ours = {str(day.date): day.values["rho7"] for day in history if day.values["rho7"] is not None}
    weekly = pd.read_csv(real / "dadescovid/catalunya_setmanal_2020-09.csv", sep=";").query(
        "RESIDENCIA == 'No'"
    )
    published = {
        day: rho for day, rho in zip(weekly.DATA_FI, weekly.R0_CONFIRMAT_M, strict=True) if day in ours
    }
    assert len(published) == 189
    assert {day: ours[day] for day in published} == pytest.approx(published, abs=1e-5)


def test_ecdcs_own_14_day_rate(real):
    path = real / "ecdc/casedistribution_2020-12-14.xlsx"
    figures = compute_figures(load(Source(str(path))), raw=True)
    header, *cells = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    sheet = pd.DataFrame(cells, columns=header)
    agrees = {}
    for code, rows in sheet.groupby("geoId"):
        rates = pd.to_numeric(rows.set_index("dateRep").iloc[:, -1])
        if len(rows) == (rows.dateRep.max() - rows.dateRep.min()).days + 1:
            row = figures.counts.rows[{"UK": "GB", "EL": "GR"}.get(code, code)]
            ours = figures.values["a14"][row, [figures.counts.column(day) for day in rates.index]]
            agrees[code] = np.allclose(ours, rates, rtol=0, atol=1e-6, equal_nan=True)
    # These two countries' rates disagree with their own counts in ECDC's file.
    assert {code for code, same in agrees.items() if not same} == {"BE", "SE"}
    assert len(agrees) == 116
