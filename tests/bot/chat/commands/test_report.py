"""/report."""

import io

import pytest
from PIL import Image

from tests.support.app import configure_covid
from tests.support.charts import ONE_STALE_OF_THREE, ask_on_day, write_cases_with
from tests.support.tables import day


def test_a_report_has_eight_panels_and_estimates_by_the_configured_lethality(app, specs):
    write_cases_with(app, "deaths", [(day(n), "Lleida", 50, 100_000, 2) for n in range(80)])
    configure_covid(app, assumptions={"lethality": 0.02})
    reply = ask_on_day(app, "/report Lleida", 79)
    # Two deaths a day at 2% are 100 infections, of which 50 are reported.
    for text in ("A14: 700", "Estimated EPG: 1,400", "50% were diagnosed", "2% of infections end in death"):
        assert text in reply
    assert len(specs[0].panels) == 8


def test_a_stale_regions_report_has_no_colour_level_or_forecast(app, specs):
    app.data(ONE_STALE_OF_THREE)
    assert "⚪ Soria: no recent reports" in ask_on_day(app, "/report Soria")
    [spec] = specs
    assert {colour for _, _, colour in spec.summary} == {""}
    assert "Risk" not in [label for label, _, _ in spec.summary]
    assert not any(panel.bands or "dashed" in [t.kind for t in panel.traces] for panel in spec.panels)


@pytest.mark.parametrize("language", ["es", "ca"])
def test_a_report_is_drawn_for_a_phone_whatever_the_name(app, language):
    app.data({r"$\frac{$ <b>": [7] * 40})
    ask_on_day(app, f"/settings language {language}")
    ask_on_day(app, r"/report $\frac{$ <b>")
    [path] = (app.folder / "charts").iterdir()
    width, height = Image.open(io.BytesIO(path.read_bytes())).size
    assert width == 1080 < height < 3000
