"""The ping that follows a successful run."""

import pytest
from aiohttp import web as aioweb

pytestmark = pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")


def test_only_a_good_run_pings_and_the_address_stays_secret(app, web):
    pings = []

    async def ping(_request):
        pings.append(1)
        return aioweb.Response(status=500)

    web.files["secret-check"] = ping
    app.configure(monitoring={"ping_url": f"{web.url}/secret-check"})
    good = app.run(20)
    app.run(21, "--dry-run")
    (app.folder / "cases.csv").unlink()
    assert (good.code, app.run(21).code, len(pings)) == (0, 1, 1)
    assert good.err == "The ping failed: the server answered 500.\n"
