"""The notices that admins get about problems."""

import pytest

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms", "unpaced")


def test_admins_hear_of_a_failing_source_once(app, telegram):
    app.configure(admins=["telegram:9"])
    app.run(20)
    (app.folder / "cases.csv").unlink()
    assert [app.run(n).code for n in (21, 22)] == [1, 1]
    [report] = telegram.texts(9)
    assert "cases.csv: no such file" in report
