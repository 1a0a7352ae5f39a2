"""/map."""

import io

from PIL import Image

from bot.charts.palette import UNKNOWN, WARM
from bot.charts.specs import RankingChart
from tests.support.app import configure_covid
from tests.support.charts import ONE_STALE_OF_THREE, ask_on_day
from tests.support.shapes import in_a_row


def test_a_map_paints_each_region_by_its_risk_and_a_stale_one_grey(app):
    app.data(ONE_STALE_OF_THREE)
    (app.folder / "map.geojson").write_bytes(in_a_row(*ONE_STALE_OF_THREE))
    configure_covid(app, boundaries="map.geojson")
    assert "Highest EPG: Lleida" in ask_on_day(app, "/map")
    [path] = (app.folder / "charts").iterdir()
    picture = Image.open(io.BytesIO(path.read_bytes())).convert("RGB")
    across = [picture.getpixel((x, picture.height * 2 // 5)) for x in (230, 540, 850)]
    assert [f"#{bytes(pixel).hex()}" for pixel in across] == [WARM[4], WARM[0], UNKNOWN]


def test_boundaries_are_downloaded_once_and_never_by_a_plain_daily_job(app, web, specs):
    app.data(ONE_STALE_OF_THREE)
    web.files["map"] = in_a_row("Lleida", "Soria")
    configure_covid(app, boundaries=f"{web.url}/map")
    assert (app.run(39).code, web.requests) == (0, [])
    assert "Not on the map: Girona" in ask_on_day(app, "/map a14")
    ask_on_day(app, "/map rho7")
    assert len(web.requests) == 1
    assert [spec.panels[0].title[:3] for spec in specs] == ["A14", "ρ7:"]


def test_without_usable_boundaries_the_ranking_is_drawn(app, web, specs):
    app.data(ONE_STALE_OF_THREE)
    assert "I have no boundaries" in ask_on_day(app, "/map")
    web.files["map"] = b"<html>Sign in</html>"
    configure_covid(app, boundaries=f"{web.url}/map")
    assert ["could not read the boundaries" in ask_on_day(app, "/map") for _ in range(2)] == [True, True]
    assert ([type(spec) for spec in specs], len(web.requests)) == ([RankingChart] * 3, 1)
    assert not list(app.folder.glob("*.boundaries/*"))
