"""The wording of /why: each rule's state, and how far each of its clauses is from its threshold."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from bot.compose import disease_names, outbreak_rules, replies
from bot.compose.caveats import caveats_of
from bot.compose.items import SEVERITY_MARKS
from bot.compose.view import View
from bot.i18n.wording import Wording, capitalised
from bot.message import Message, Paragraph
from core.indicators.catalogue import Indicator
from core.model.periods import MONTH, columns_back
from rules.conditions.expression import Call, Named, Node, Operation, fixed
from rules.engine.streaks import to_fall, to_rise
from rules.state import Event
from rules.tools.explain import Explanation, Reading, explain


def explanation(view: View, on_record: Mapping[str, Event]) -> Message:
    """`on_record` is each rule's latest event there, with the figures as they were known then."""
    say, dataset = view.say, view.dataset
    if view.stale:
        held = tuple(say("stale.stays-on", rule=view.alert_name(rule)) for rule in view.firing)
        return Message((replies.stale(view), *([Paragraph(lines=held)] if held else [])))
    covering = [rule for rule in view.rules if view.region in rule.select(dataset.places)[0]]
    plain = [rule for rule in covering if outbreak_rules.is_plain(rule)]
    # Explaining a rule of outbreaks clause by clause judges every week of every region, which takes long.
    others = [rule for rule in view.rules if rule.hides or not outbreak_rules.is_plain(rule)]
    paragraphs = {
        found.rule.name: _paragraph(view, found, on_record.get(found.rule.name))
        for found in explain(others, dataset.figures, dataset.state, view.region)
    } | {rule.name: outbreak_rules.paragraph(view, rule, on_record.get(rule.name)) for rule in plain}
    rules = [paragraphs[rule.name] for rule in covering]
    against_usual = view.of_outbreaks or any(rule.finds_outbreaks for rule in covering)
    lines = outbreak_rules.figures_now(view) if against_usual else []
    # Its mark is of one disease, and must not pass for that of all the place's diseases.
    disease = disease_names.in_sentence(dataset, say) if view.of_outbreaks else ""
    name = f"{view.name} ({disease})" if disease else view.name
    heading = Paragraph(
        f"{view.mark} {say('why.heading', region=name)}",
        (*lines, *([] if rules else [say("why.no-rules")])),
    )
    return Message((heading, *rules, Paragraph(lines=(*caveats_of(view), view.credit))))


def clause_lines(found: Explanation, step: int, say: Wording) -> Iterator[str]:
    rule, status = found.rule, found.status
    streak, on = status.streak if status else 0, bool(status and status.firing)
    up, down = to_rise(rule, step), to_fall(rule, step)
    # For each clause, the days needed and the days counted so far, if the rule can move that way.
    progress = {
        "when": (up, None if on else streak),
        "clear": (down, -streak if on else None),
        "expire": (down, -streak if on else None),
        "up": (up, max(streak, 0)),
        "down": (down, max(-streak, 0)),
    }
    for key, readings in found.readings.items():
        condition = rule.conditions[key].text if key in rule.conditions else ""
        yield say(f"why.{key}", condition=condition, days=_days(*progress[key], step, say))
        yield from (_reading(reading, say) for reading in readings)
    if on and not (rule.clear or rule.expire):
        yield say("why.not-when", days=_days(*progress["clear"], step, say))
    if found.called_for and found.too_few_cases and not on:
        yield say("why.too-few", count=rule.min_cases)


def _paragraph(view: View, found: Explanation, event: Event | None) -> Paragraph:
    say, rule, status = view.say, found.rule, found.status
    # A rule of this name may have reported new cases before it was edited.
    lines = [_from_record(view, found, event)] if event and event.kind not in ("new", "withdrawn") else []
    if found.hidden_by:
        lines.append(say("why.hidden", rule=found.hidden_by.name))
    lines += clause_lines(found, view.step, say)
    if status is None:
        heading = say("why.unevaluated", rule=rule.name)
    elif status.watches:
        figure = say.named(rule.subject, status.level)
        heading = say("why.level", rule=rule.name, figure=figure, date=view.when(status.since))
    elif status.firing:
        heading = (
            f"{SEVERITY_MARKS[rule.severity]} {say('why.on', rule=rule.name, date=view.when(status.since))}"
        )
    else:
        heading = say("why.off", rule=rule.name)
    unseen = found.too_few_cases or "unreported" in view.standing.flags
    if status and found.called_for and not (status.firing or status.streak or unseen):
        lines.append(say("why.pending"))
    return Paragraph(heading, tuple(lines))


def _from_record(view: View, found: Explanation, event: Event) -> str:
    say, rule = view.say, found.rule
    figures = ", ".join(
        say.named(indicator, event.values[indicator.name], view.limits(indicator.name))
        for indicator in rule.indicators
        if indicator.name in event.values
    )
    level = rule.subject if rule.on_change and rule.subject.name in event.values else _plain("")
    return say(
        f"why.{event.kind}",
        date=view.when(event.date),
        figures=figures or event.rule_text,
        before=say.figure(level, event.before),
        after=say.figure(level, event.after),
    )


def _days(needed: int, so_far: int | None, step: int, say: Wording) -> str:
    if needed == 1:
        return ""
    if so_far is None:
        return say("why.reports" if step == 1 else "why.weekly-reports", count=needed)
    return say("why.days" if step == 1 else "why.weeks", count=needed, so_far=so_far)


def _reading(reading: Reading, say: Wording) -> str:
    clause = reading.clause
    left, limits = _as_indicator(clause.left, say), [] if reading.limit is None else [reading.limit]
    figure = capitalised(say.named(left, reading.value, limits))
    if reading.limit is None or fixed(clause.right) is None:
        limit = say.named(_as_indicator(clause.right, say), reading.limit)
    else:
        limit = say.figure(left, reading.limit) if left.levels else say.exact(reading.limit)
    if isinstance(clause.right, Named):
        limit = say("why.with-name", value=limit, name=clause.right.threshold.name)
    if reading.met is None:
        return say("why.unknown", figure=figure if reading.value is None else capitalised(limit))
    plain = not reading.distance or left.levels or clause.symbol in ("==", "!=")
    return say(
        f"why.{'met' if reading.met else 'unmet'}{'-exactly' if plain else ''}",
        figure=figure,
        side=say(f"side.{clause.symbol}"),
        limit=limit,
        distance=say.figure(replace(left, levels=()), reading.distance, [0]),
    )


def _as_indicator(node: Node, say: Wording) -> Indicator:
    """A label and a rounding for any side of a comparison."""
    if isinstance(node, Indicator):
        return node
    if not isinstance(node, Call):
        return _plain(f"{node.text} =" if isinstance(node, Operation) else "", decimals=2)
    inner = node.operand if isinstance(node.operand, Indicator) else _plain(node.text, decimals=2)
    span = columns_back(node.days, MONTH) if say.monthly else node.days
    label = say(f"why.{node.function}", figure=say.label(inner), count=span)
    if node.function in ("ago", "change"):
        return replace(inner, name="", label=label, levels=inner.levels if node.function == "ago" else ())
    return _plain(label)


def _plain(label: str, decimals: int = 0) -> Indicator:
    return Indicator("", "", "", decimals, label=label)
