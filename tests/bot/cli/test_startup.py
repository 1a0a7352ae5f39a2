"""What a question at the terminal loads, which is most of the time that it takes."""

import os
import subprocess
import sys

from tests.support.paths import ROOT

HEAVY = {
    *("pandas", "scipy", "httpx", "asyncio", "rich", "reportlab", "jinja2", "python_calamine", "telegram"),
    *(
        "slack_sdk",
        "aiohttp",
        "matplotlib.pyplot",
        "holidays.countries.france",
        "core.ingest.reading",
        "mpl_toolkits.mplot3d.axes3d",
        "bot.job.enqueue",
    ),
}
ASK = """
import atexit, sys
atexit.register(lambda: print(*sys.modules, file=sys.stderr))
from bot.__main__ import main
main()
"""


def test_risk_after_the_daily_job_draws_its_chart_and_loads_no_heavy_module_that_it_can_do_without(app):
    app.data({"Lleida": [20] * 30, "Girona": [5] * 30, "France": [900] * 30})
    app.run(29)
    command, environment = (
        [sys.executable, "-c", ASK, "ask", "/risk Lleida"],
        os.environ | {"PYTHONPATH": str(ROOT)},
    )
    asked = subprocess.run(
        command, cwd=app.folder, env=environment, capture_output=True, text=True, check=True
    )
    assert (app.folder / "2021-03-30-ES-L-risk.png").exists()
    assert HEAVY.intersection(asked.stderr.split()) == set()
