"""What is stored about a chat whose id changes."""

import pytest

from tests.support import telegram as telegram_api
from tests.support.conversation import PROVINCES

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")


def test_settings_and_outbox_entries_follow_a_group_to_its_new_id(app, telegram):
    app.data(PROVINCES)
    app.connect(telegram)
    app.subscribe(["Lleida"], "telegram:-7")
    app.run(19)
    app.sql("INSERT INTO chats (chat, language) VALUES ('telegram:-7', 'es')")
    telegram.faults[-7] = [telegram_api.RefusedError(400, "Bad Request: upgraded", migrate_to_chat_id=-1007)]
    app.run(22)
    app.run(40)
    assert [("Lleida: " in m.text and "casos" in m.text, m.chat) for m in telegram.received] == [
        (True, "-1007")
    ] * 2
