"""What goes on a region's charts."""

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
