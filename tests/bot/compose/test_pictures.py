"""What goes on a region's charts."""

import pytest

from bot.cli.commands import report
from tests.support.app import configure_covid
from tests.support.charts import ONE_STALE_OF_THREE, ask_on_day
from tests.support.tables import day


def test_an_intervention_is_drawn_where_it_applies_and_its_label_stays_text(app, monkeypatch):
    figures = []
    monkeypatch.setattr("bot.charts.phone.sheet.Sheet.png", lambda sheet: figures.append(sheet.figure) or b"")
    app.data(ONE_STALE_OF_THREE | {"Soria": [2] * 40})
    interventions = [
        {"date": str(day(30)), "label": r"Curfew $\oops$", "regions": "Catalonia"},
        {"date": str(day(45)), "label": "Still to come"},
    ]
    configure_covid(app, control_measures=interventions)
    for command in ("/country Lleida", "/country Soria", "/compare Soria, Girona"):
        ask_on_day(app, command)
    figures[0].canvas.draw()
    labels = [[(t.get_text(), t.get_position()[0]) for t in figure.axes[0].texts] for figure in figures]
    at = day(30).toordinal()
    assert labels == [[(r"Curfew $\oops$", at)], [], [(r"Curfew $\oops$ (Girona)", at)]]


@pytest.mark.parametrize(("place", "bands"), [("Lleida", 5), ("Soria", 0)], ids=["current", "stale"])
def test_risk_and_the_bulletin_draw_one_diagram_with_bands_only_for_current_figures(
    app, specs, monkeypatch, place, bands
):
    bulletins, compose = [], report.compose
    monkeypatch.setattr(report, "compose", lambda *given: bulletins.append(compose(*given)) or bulletins[-1])
    app.data({"Lleida": [20 + n for n in range(40)], "Soria": [20 + n for n in range(25)]})
    ask_on_day(app, f"/risk {place}")
    in_chat = specs[0].plot
    assert app("report", "--region", place, "--as-of", day(39), "--out", "b.html").code == 0
    [page] = bulletins[0].pages
    whole, recent = (panel for panel in page.panels if panel.title.startswith("Risk"))
    assert len(in_chat.bands) == bands
    for panel in (whole, recent):
        assert (panel.bands, panel.x_title, panel.level) == (in_chat.bands, in_chat.x_title, in_chat.level)
        # The diagrams go back different numbers of days, so only the last ten points are compared.
        [path], [chat_path] = panel.traces, in_chat.traces
        assert (path.x[-10:], path.y[-10:]) == (chat_path.x[-10:], chat_path.y[-10:])
