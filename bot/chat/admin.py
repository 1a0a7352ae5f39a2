"""For the configured admins: /rules, /backtest, /silence and /status."""

from bot import health
from bot.chat import finding
from bot.chat.context import Context, means
from bot.chat.durations import LONGEST, find_duration
from bot.chat.request import Reply
from bot.chat.rewording import reword
from bot.compose import status as wording_of
from bot.compose.timeline import timeline
from bot.message import Button, Chart, Message, Paragraph
from bot.store import holds, outbox
from bot.store.holds import Hold
from rules.backtest import backtest as run_backtest
from rules.rule import rules_for

_REGIONS_ON_A_PHONE = 12
_MOST_BUTTONS = 8


def rules(context: Context, _argument: str) -> Reply:
    paragraphs = []
    for rule in context.rules:
        states = (dataset.state for dataset in context.datasets.values())
        on = sum(
            name == rule.name and status.firing for state in states for (name, _), status in state.items()
        )
        lines = [rule.text, ", ".join([*rule.regions, *rule.datasets])]
        lines.append(context.say("admin.on-in", count=on) if rule.when else "")
        paragraphs.append(Paragraph(f"{rule.name} ({rule.severity})", tuple(filter(None, lines))))
    heading = Paragraph(context.say("admin.rules", count=len(paragraphs)))
    return Reply(Message((heading, *paragraphs), buttons=(context.button("backtest"),)), private=True)


def backtest(context: Context, argument: str) -> Reply:
    bare, named = context.split_dataset(argument)
    place = finding.place(context, "backtest", argument) if bare else None
    dataset = place.dataset if place else context.dataset(named)
    regions = [place.region, *dataset.places.inside(place.region)] if place else None
    run = run_backtest(
        rules_for(dataset.name, dataset.figures, context.rules), dataset.figures, None, regions
    )
    say, lines = context.wording, []
    for rule in run.rules:
        score = run.score(rule)
        rate, reversals = say.number(score.per_region_month or 0, 2), say.number(score.reversed)
        lines.append(say("admin.score", rule=rule.name, count=score.notices, rate=rate, reversed=reversals))
    heading = say("admin.backtest", dataset=dataset.title, start=say.date(run.since), end=say.date(run.until))
    chart = Chart(timeline(run, None, say, _REGIONS_ON_A_PHONE), say("chart.timeline"), "backtest")
    paragraph = Paragraph(heading, (*lines, say("chart.timeline-revised")))
    return Reply(Message((paragraph,), chart, (context.button("rules"),)), private=True)


def silence(context: Context, argument: str) -> Reply:
    """`Lleida epg-high 3 days Lab outage` holds alerts back from every chat, and `end 4` lifts that."""
    word, _, number = argument.partition(" ")
    lines = []
    if means(word, "end") and number.isdecimal() and len(number) < 10:
        lines.append(
            context.say("admin.hold-ended" if holds.end(context.db, int(number)) else "admin.hold-unknown")
        )
    elif argument:
        hold = _hold(context, argument)
        holds.add(context.db, hold)
        waiting = outbox.unsent(context.db)
        reword(context, [chat for chat, own in waiting.items() if any(hold.covers(*k) for k in own.fallback)])
        lines.append(context.say("admin.hold-added"))
    in_force = holds.in_force(context.db, context.now)
    lines += [wording_of.hold(hold, context.wording, context.config.timezone) for hold in in_force]
    if not in_force:
        lines += [context.say("admin.no-holds"), *([] if argument else [_usage(context)])]
    buttons = [Button(context.say("button.end-hold", number=h.id), f"/silence end {h.id}") for h in in_force]
    return Reply(Message.of(*lines, buttons=tuple(buttons[-_MOST_BUTTONS:])), private=True)


def _hold(context: Context, argument: str) -> Hold:
    found = find_duration(argument)
    if found is None or not found[0] or not found[2]:
        raise context.refusal("admin.hold-usage", limit=LONGEST.days)
    target, length, reason = found
    names = sorted((rule.name for rule in context.rules), key=len, reverse=True)
    rule = next((name for name in names if f" {name.casefold()} " in f" {target.casefold()} "), None)
    if rule:
        start = f" {target.casefold()} ".index(f" {rule.casefold()} ")
        target = " ".join(f"{target[:start]} {target[start + len(rule) :]}".split())
    bare, dataset = context.split_dataset(target)
    region = None
    if bare and not means(bare, "all"):
        place = finding.place(
            context, "silence", target, f"{rule or ''} {length.total_seconds() / 3600:.0f}h {reason}".strip()
        )
        dataset, region = place.dataset.name, place.region
    return Hold(
        dataset, region, rule, context.now + length, context.request.user or context.request.chat, reason
    )


def _usage(context: Context) -> str:
    return context.say("admin.hold-usage", limit=LONGEST.days)


def status(context: Context, argument: str) -> Reply:
    if means(argument, "resend"):
        queued = context.say("admin.resent", count=outbox.send_again(context.db))
        return Reply(Message.of(queued, buttons=(context.button("status"),)), private=True)
    state = health.check_up(context.db, context.config, context.datasets, context.now)
    buttons = (Button(context.say("button.resend"), "/status resend"),) if state.failures else ()
    paragraphs = wording_of.paragraphs(state, context.wording, context.config.timezone)
    return Reply(Message(paragraphs, buttons=(*buttons, context.button("rules"))), private=True)
