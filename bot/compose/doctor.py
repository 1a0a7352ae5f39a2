"""The test message of `doctor --send`. It names no place, so that nobody takes it for news."""

import math
import uuid
from datetime import date, timedelta

from bot import clock
from bot.charts import render
from bot.charts.specs import Cases, CasesChart, Frame
from bot.i18n.wording import Wording
from bot.message import Chart, Message, Paragraph

_DAYS = 28


def sample_message(say: Wording, today: date) -> Message:
    """Each has an id of its own, or a receiver would drop a second test as a repeat."""
    text = Paragraph(f"🧪 {say('doctor.heading')}", (say("doctor.no-alert"), say("doctor.chart")))
    return Message(
        (text,),
        _chart(say, today),
        kind="test",
        language=say.language,
        id=uuid.uuid4().hex,
        queued_at=clock.now(),
    )


def _chart(say: Wording, today: date) -> Chart:
    days = tuple(today - timedelta(days=back) for back in reversed(range(_DAYS)))
    wave = tuple(round(5 + 40 * math.sin(math.pi * n / _DAYS) ** 2) for n in range(_DAYS))
    cases = Cases(say("chart.daily-cases"), days, 1, wave, (False,) * _DAYS, "", ())
    frame = Frame(say("doctor.title"), say("doctor.heading"), simulated=True, language=say.language)
    return Chart(render.draw(CasesChart(frame, cases, (), ())), frame.title, f"{today}-test")
