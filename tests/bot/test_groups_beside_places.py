"""Groups in silences, personal conditions, the bulletin and the checks of rules."""

import pytest

from tests.support.scenarios import EPG_HIGH, RISING


@pytest.fixture(autouse=True)
def groups(app):
    app.data({"ES-L": [3] * 40, "ES-L [65+]": RISING, "ES-GI": [1] * 40})
    app.rules(EPG_HIGH)
    app.run(19)


def test_a_places_silence_covers_its_groups(app):
    app.ask("/subscribe Lleida 65+")
    app.ask("/silence Lleida 3 days Lab outage")
    assert "65+" not in app.run(22).out


def test_a_personal_condition_on_a_place_is_not_applied_to_its_groups(app):
    app.ask("/subscribe Lleida epg > 55")
    assert "epg > 55" not in app.ask("/why Lleida 65+")


def test_the_bulletin_lists_places_only(app):
    assert app("report", "--as-of", "2021-03-20", "--out", "bulletin.html").code == 0
    page = (app.folder / "bulletin.html").read_text()
    assert "Lleida" in page
    assert "[65+]" not in page


def test_a_group_of_a_known_place_passes_the_check_of_rules(app):
    app.rules(EPG_HIGH | {"regions": ["Lleida 65+", "ES-* [65+]"]})
    assert "no mistakes found" in app("rules", "check").out


def test_a_rules_group_that_the_data_lack_is_warned_of(app):
    app.rules(EPG_HIGH | {"groups": "85+"})
    assert "None of its regions has the group '85+'" in app.run(20).err
