"""One notice in words: its headline, and the fact behind it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

import numpy as np

from bot.alerts.notices import Notice
from bot.compose import chances, season_news, seasons
from bot.compose.forecasts import epg_line
from bot.compose.items import SEVERITY_MARKS, Item
from bot.compose.season_news import BASELINE_SCORES
from bot.compose.subjects import is_beside_cases, is_good_news
from bot.compose.view import GREEN, NO_RISK_MARK, View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from core.indicators.catalogue import CHANCES, PREDICTED, RISK_LEVELS
from core.indicators.trend import STEADY, TREND_LIMITS
from rules.conditions.expression import Threshold
from rules.rule import Rule
from rules.template import Template


def item_for(view: View, notice: Notice) -> Item:
    say, rule = view.say, view.rule(notice.rule)
    if notice.kind == "resumed":
        fact = say("stale.resumed-fact", date=view.day(notice.day))
        return Item(view.mark, say("stale.resumed", region=view.name), fact)
    if rule is None or notice.kind == "removed":
        headline = say("alert.removed", region=view.name, rule=notice.rule)
        return Item(NO_RISK_MARK, headline, say("alert.removed-why"))
    if notice.kind == "reminder":
        item = item_for(view, replace(notice, kind="firing"))
        return replace(item, headline=say("alert.reminder", headline=item.headline))
    if of_chances := _of_chances(view, rule, notice):
        return of_chances
    if of_the_season := season_news.item_for(view, rule, notice):
        return of_the_season
    return {"firing": _firing, "resolved": _resolved, "changed": _changed}[notice.kind](view, rule, notice)


def _of_chances(view: View, rule: Rule, notice: Notice) -> Item | None:
    """A rule that reads a forecast's chance is about that chance, whatever else it asks for."""
    names = [i.name for i in (rule.when.indicators if rule.when else ()) if i.name in CHANCES]
    if names and notice.kind == "resolved" and not rule.clear_message:
        # The chance of a rise also falls when the rise has come, so the end must not read as relief.
        ended = view.say("alert.ended", region=view.name, rule=view.alert_name(rule.name)).removeprefix(
            f"{view.name}: "
        )
        return Item(view.mark, seasons.headline(view), capitalised(ended), tells_risk=True)
    if notice.kind != "firing" or not (
        said := [line for name in names if (line := chances.line(view, name))]
    ):
        return None
    mark = SEVERITY_MARKS[rule.severity]
    if rule.message:
        return Item(mark, own_headline(view, rule, rule.message, notice), ". ".join(said))
    news = said[0] if view.say.capitalises_nouns else said[0][0].lower() + said[0][1:]
    return Item(mark, view.say("reply.headline", region=view.name, news=news), ". ".join(said[1:]))


def _firing(view: View, rule: Rule, notice: Notice) -> Item:
    say, thresholds = view.say, rule.when.thresholds if rule.when else ()
    known = [t for t in thresholds if view.value(t.indicator.name) is not None]
    lead = next((t for t in known[:1] if _holds(view, t) and not t.indicator.levels), None)
    if rule.subject.name in BASELINE_SCORES and rule.message:
        # A count of standard deviations tells a subscriber nothing, and the lines below give the cases.
        fact = say(
            "alert.began" if view.step > 1 else "alert.began-on",
            date=view.when(notice.day),
        )
    elif rule.subject.name in PREDICTED and epg_line(view):
        fact = epg_line(view)
    elif lead:
        fact = say("alert.since", **_against(view, lead), date=view.when(_run_start(view, lead)))
    else:
        # The rule fired by another clause, or the figure is back under its threshold but has not cleared.
        figures = ", ".join(view.named(i.name) for i in rule.indicators if view.value(i.name) is not None)
        fact = say(
            "alert.on-since" if figures else "alert.began-on", figure=figures, date=view.when(notice.day)
        )
    mark = SEVERITY_MARKS[rule.severity]
    if rule.message:
        return Item(mark, own_headline(view, rule, rule.message, notice), fact)
    # "Risk is low" is no headline for an alert that is on.
    if _warns_of_risk(view, rule) and view.value("risk"):
        return Item(view.mark, say("alert.risk", region=view.name, risk=view.shown("risk")), fact, True, True)
    if lead:
        crossed = say(
            "alert.crossed", region=view.name, label=say.label(lead.indicator), **_against(view, lead)
        )
        return Item(mark, crossed, fact, stands_alone=True)
    return Item(mark, say("alert.firing", region=view.name, rule=view.alert_name(rule.name)), fact)


def _resolved(view: View, rule: Rule, notice: Notice) -> Item:
    say, thresholds = view.say, rule.when.thresholds if rule.when else ()
    ended, mark = (
        say("alert.ended", region=view.name, rule=view.alert_name(rule.name)),
        _mark_of_end(view, rule, notice),
    )
    if notice.reason in ("data-revised", "rule-changed"):
        return Item(mark, ended, say(f"alert.{notice.reason}", figure=view.named(rule.subject.name)))
    known = [t for t in thresholds if view.value(t.indicator.name) is not None]
    passed = next((t for t in known if not _holds(view, t)), None)
    fact = say("alert.no-longer", **_against(view, passed)) if passed else view.named(rule.subject.name)
    if rule.subject.name in PREDICTED and epg_line(view):
        fact = epg_line(view)
    if rule.subject.name in BASELINE_SCORES and rule.clear_message:
        fact = say("alert.lasted", start=view.when(notice.fired), end=view.when(notice.day))
    elif notice.unannounced:
        fact = (
            f"{fact}. {say('alert.came-and-went', start=view.when(notice.fired), end=view.when(notice.day))}"
        )
    if rule.clear_message:
        return Item(mark, own_headline(view, rule, rule.clear_message, notice), fact)
    # Good news is claimed only when the rule's main figure has itself come down.
    if passed is None or passed is not thresholds[0] or passed.symbol not in (">", ">="):
        return Item(mark, ended, fact)
    if _warns_of_risk(view, rule) and (view.value("risk") or 0) < RISK_LEVELS.index("high"):
        eased = say("alert.risk-eased", region=view.name, risk=view.shown("risk"))
        return Item(mark, eased, fact, tells_risk=True)
    slowed = rule.subject.name == "rho7" and (view.value("rho7") or 0) <= TREND_LIMITS[STEADY]
    return Item(mark, say("alert.growth-slowed", region=view.name) if slowed else ended, fact)


def _mark_of_end(view: View, rule: Rule, notice: Notice) -> str:
    """The colour of the risk or level, unless it would say the opposite of the news."""
    if view.mark == GREEN:
        return NO_RISK_MARK if is_good_news(rule) or notice.reason == "rule-changed" else GREEN
    return NO_RISK_MARK if is_beside_cases(rule) else view.mark


def _changed(view: View, rule: Rule, notice: Notice) -> Item:
    say, name, up = view.say, rule.subject.name, notice.after > notice.before
    levels = {
        "before": say.figure(rule.subject, notice.before),
        "after": say.figure(rule.subject, notice.after),
    }
    headline = say(f"alert.{name}-{'up' if up else 'down'}", region=view.name, **levels)
    return Item(
        "📈" if up else "📉",
        own_headline(view, rule, rule.message, notice) if rule.message else headline,
        say(f"alert.{name}-moved", **levels),
        stands_alone=not rule.message,
    )


def _against(view: View, threshold: Threshold) -> dict[str, str]:
    say, indicator = view.say, threshold.indicator
    return {
        "figure": view.named(indicator.name),
        "side": say(f"side.{threshold.symbol}"),
        "threshold": say.figure(indicator, threshold.value)
        if indicator.levels
        else say.exact(threshold.value),
    }


def own_headline(view: View, rule: Rule, template: Template, notice: Notice) -> str:
    say = view.say
    fields = {
        "date": say.date(view.standing.date),
        "from": say.figure(rule.subject, notice.before),
        "to": say.figure(rule.subject, notice.after),
    }
    return filled(template, rule, view.dataset, view.region, say, lambda n: fields.get(n) or view.shown(n))


def filled(
    template: Template, rule: Rule, dataset: Dataset, region: str, say: Wording, value: Callable[[str], str]
) -> str:
    """A rule's own headline. `value` gives its date and its indicators."""
    template, place = template.in_language(say.language), say.place(region)
    fields = {
        named.name: say.exact(named.by_region(dataset.places).get(region, named.default))
        for named in template.thresholds
    } | {"region": place, "rule": rule.name, "dataset": dataset.title}
    headline = template.fill(lambda name: fields[name] if name in fields else value(name))
    return headline if "region" in template.fields else say("reply.headline", region=place, news=headline)


def _warns_of_risk(view: View, rule: Rule) -> bool:
    lead = next(iter(rule.when.thresholds), None) if rule.when else None
    rising = lead is not None and lead.indicator.name in ("epg", "risk") and lead.symbol in (">", ">=")
    return rising and not is_beside_cases(rule) and view.value("risk") is not None


def _holds(view: View, threshold: Threshold) -> bool:
    return bool(threshold.holds(view.series(threshold.indicator.name))[-1] == 1)


def _run_start(view: View, threshold: Threshold) -> date:
    """The first day of the present run of days on which the threshold is known to be crossed."""
    days = threshold.holds(view.series(threshold.indicator.name))
    last_miss = max(np.flatnonzero(days == 0), default=-1)
    crossed = np.flatnonzero(days == 1)
    return view.dataset.figures.counts.day(crossed[crossed > last_miss][0])
