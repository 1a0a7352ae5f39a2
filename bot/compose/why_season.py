"""/why for a disease with levels: a few plain lines, ahead of the rules' own wording."""

from bot.compose import amounts, pictures, replies, seasons
from bot.compose.caveats import caveats_of
from bot.compose.subjects import is_shipped
from bot.compose.view import View
from bot.message import Message, Paragraph
from core.indicators.catalogue import LEVELS
from rules.rule import Rule


def explanation(view: View) -> Message:
    figures = (*seasons.lines(view), view.against_earlier_years)
    level = (_meaning(view), limits_note(view), seasons.history_note(view))
    rules = [rule for rule in view.rules if rule.name in view.firing]
    alerts = [line for rule in rules for line in (view.alert_line(rule.name), *_reasons(view, rule))]
    # Where no rule has been evaluated, that no alert is on would be a false all-clear.
    evaluated = any((rule.name, view.region) in view.dataset.state for rule in view.rules)
    parts = (level, alerts or [view.say("why.none-on")] * evaluated, (*caveats_of(view), view.credit))
    return Message(
        (
            Paragraph(f"{view.mark} {replies.risk_headline(view)}", tuple(filter(None, figures))),
            *(Paragraph(lines=lines) for part in parts if (lines := tuple(filter(None, part)))),
        )
    )


def limits_note(view: View) -> str:
    bands = pictures.level_bands(view)[1:]
    if not bands or not view.scale:
        return ""
    # Limits that are rates get their unit, since the figures beside them are counts.
    say, bare = view.as_compared.say, view.as_compared is view
    limits = say.listed(
        say("report.above", level=band.label, limit=amounts.amount(say, band.low, bare=bare))
        for band in bands
    )
    return view.say("report.official-limits" if view.scale.official else "report.limits", limits=limits)


def _meaning(view: View) -> str:
    """Official limits do not come from earlier seasons, which is what each level's sentence speaks of."""
    level = view.value("level")
    if level is None or view.doubtful or (view.scale and view.scale.official):
        return ""
    return view.say(f"help.level-{LEVELS[int(level)].replace(' ', '-')}")


def _reasons(view: View, rule: Rule) -> list[str]:
    if rule.name == "season-start" and is_shipped(rule):
        early = view.value("level") == 0 and not view.receding
        return [view.say("why.wave"), view.say("why.wave-at-baseline") if early else ""]
    return [view.say("why.its-condition", condition=rule.when.text)] if rule.when else []
