"""A region's latest week, or month, against the same one a year before."""

import math

from bot.compose import amounts, disease_names, seasons
from bot.compose.view import View
from core.model.periods import columns_back

# Whole weeks, so that both periods end on the same day of the week.
_YEAR = 364
# Figures nearer than this share of the larger are about the same.
_ALIKE = 0.1
# So are counts within this many standard deviations of each other, such as 7 and 4.
_BY_CHANCE = 1.28


def line(view: View) -> str:
    say, back = view.say, columns_back(_YEAR, view.step)
    region = f"{view.name} ({disease_names.label(view.dataset)})"
    weeks, now = view.series(view.week_indicator), view.last_week
    then = float(weeks[-1 - back]) if back < len(weeks) else math.nan
    if view.stale or view.unconfirmed_jump or now is None or math.isnan(then):
        return say("reply.year-unknown", region=region)
    shown = amounts.amount(say, now)
    # Last year's week has had its late reports, so this year's is taken as it will be with its own.
    if (expected := seasons.expected_week(view)) is not None:
        now, shown = expected, say("reply.year-expected", amount=amounts.amount(say, expected, rough=True))
    chance = 0 if view.standing.region.unit else _BY_CHANCE * math.sqrt(max(now + then, 0))
    alike = abs(now - then) <= max(_ALIKE * max(now, then), chance)
    return say(
        f"reply.year-{'same' if alike else 'higher' if now > then else 'lower'}",
        region=region,
        now=shown,
        then=amounts.amount(say, then),
        date=view.when(view.dataset.figures.counts.day(len(weeks) - 1 - back)),
    )
