"""/alerts."""

import pytest

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn", "four_provinces")


def test_alerts_lists_what_is_on_and_never_calls_a_stale_region_calm(app):
    assert "No alert is on" in app.ask("/alerts")
    app.ask("/subscribe Girona")
    app.run(25)
    assert "No alert is on in your places" in app.ask("/alerts")
    assert "Alerts are on in 1 place\n🔴 Lleida: EPG" in app.ask("/alerts all")
    app.run(99)
    assert "There are no recent reports from your places" in app.ask("/alerts")
