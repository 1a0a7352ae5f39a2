"""The sentences that say why a region's figures may mislead."""

from datetime import date

from bot.alerts.notices import UNEVALUATED_DAYS
from bot.compose.view import View
from core.indicators.trend import STEADY, TREND_LIMITS
from core.model.periods import period_columns

# The flags that are said in a sentence of their own. The others show in the wording of the figures.
WORDED_FLAGS = ("correction", "backlog", "gap", "unreported", "incomplete", "holiday")
# A change of population by this factor moves the count enough to be mistaken for a trend.
_POPULATION_MOVED = 1.1


def caveats_of(view: View) -> list[str]:
    keys = [flag for flag in view.standing.flags if flag in WORDED_FLAGS]
    keys += [] if view.of_outbreaks else _on_scales(view)
    lines = {key: view.say(f"caveat.{key}") for key in keys}
    if (column := view.set_aside) is not None:
        counts = view.dataset.figures.counts
        lines["backlog"] = view.say(
            "caveat.jump" if view.unconfirmed_jump else "caveat.set-aside",
            count=float(counts.variable("cases")[view.row, column]),
            date=view.day(counts.day(column)),
        )
    if "impossible" in view.standing.flags:
        day = max(day for day, _ in view.standing.region.impossible if day <= view.dataset.figures.today)
        lines["impossible"] = view.say("caveat.impossible", date=view.when(day))
    if note := _population_note(view):
        lines["population"] = note
    unevaluated = (
        view.say("caveat.unevaluated", rule=view.alert_name(r), date=view.day(d))
        for r, d in _unevaluated(view).items()
    )
    return [*lines.values(), *unevaluated]


def _on_scales(view: View) -> list[str]:
    """Those on the level, the trend and the rates."""
    keys = ["level-held"] if "holiday" in view.standing.flags and view.value("level") is not None else []
    keys += ["never-reported"] if view.never_reported else []
    if "after-holiday" in view.standing.flags and (view.value("rho7") or 0) > TREND_LIMITS[STEADY]:
        # Where no rise is named, the caveat must not speak of one.
        keys.append("after-holiday" if (view.value("trend") or 0) > STEADY else "after-holiday-unsure")
    if view.value("population") is None and not view.standing.region.unit:
        keys.append("no-rates" if view.seasonal else "no-population")
    elif view.value(view.period.growth if view.seasonal or view.standing.region.unit else "epg") is None:
        keys.append("missing-days")
    return keys


def _population_note(view: View) -> str:
    """Says why the count and the trend disagree, where the population has just changed."""
    region = view.standing.region
    if region.unit or not region.populations or view.of_outbreaks:
        return ""
    # The trend compares two periods, so the population matters from the first day of the earlier one.
    people = view.series("population")[-2 * period_columns(view.step) :]
    before, now = float(people[0]), float(people[-1])
    if max(before, now) < _POPULATION_MOVED * min(before, now):
        return ""
    return view.say("caveat.population", before=view.say.number(before), after=view.say.number(now))


def _unevaluated(view: View) -> dict[str, date]:
    """The alerts that are on though their figures have stopped, each with its last day evaluated."""
    judged = {rule: view.dataset.state[rule, view.region].judged for rule in view.firing}
    return {r: day for r, day in judged.items() if (view.standing.date - day).days > UNEVALUATED_DAYS}
