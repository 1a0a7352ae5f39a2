"""/silence, for admins."""

from bot.chat import find_place
from bot.chat.command import Who, command
from bot.chat.context import Context, means
from bot.chat.durations import LONGEST, as_typed, duration_among
from bot.chat.request import Reply
from bot.chat.rewording import reword
from bot.compose import lists
from bot.compose import status as wording_of
from bot.message import Button, Message
from bot.store import outbox, silences
from bot.store.silences import Silence

_MOST_BUTTONS = 8


@command(Who.ADMINS)
def silence(context: Context, argument: str) -> Reply:
    """`Lleida epg-high 3 days Lab outage` silences those alerts for every chat. `end 4` lifts one."""
    word, _, number = argument.partition(" ")
    lines = []
    if means(word, "end") and number.isdecimal() and len(number) < 10:
        lines.append(
            context.say(
                "admin.silence-ended" if silences.end(context.db, int(number)) else "admin.silence-unknown"
            )
        )
    elif argument:
        entry = _parse(context, argument)
        silences.add(context.db, entry)
        waiting = outbox.unsent(context.db)
        reword(
            context, [chat for chat, own in waiting.items() if any(entry.covers(*k) for k in own.fallback)]
        )
        lines.append(context.say("admin.silence-added"))
        lines += _left_out(context, entry)
    in_force = silences.in_force(context.db, context.now)
    lines += [wording_of.silence(entry, context.wording, context.config.timezone) for entry in in_force]
    if not in_force:
        lines += [context.say("admin.no-silences"), *([] if argument else [_usage(context)])]
    buttons = [
        Button(context.say("button.end-silence", number=s.id), f"/silence end {s.id}") for s in in_force
    ]
    return Reply(Message.of(*lines, buttons=tuple(buttons[-_MOST_BUTTONS:])), private=True)


def _parse(context: Context, argument: str) -> Silence:
    found = duration_among(context, argument)
    if found is None or not found[0] or not found[2]:
        raise context.refusal("admin.silence-usage", limit=LONGEST.days)
    target, length, reason = found
    names = sorted((rule.name for rule in context.rules), key=len, reverse=True)
    rule = next((name for name in names if f" {name.casefold()} " in f" {target.casefold()} "), None)
    if rule:
        start = f" {target.casefold()} ".index(f" {rule.casefold()} ")
        target = " ".join(f"{target[:start]} {target[start + len(rule) :]}".split())
    bare, dataset = context.split_dataset(target)
    region = None
    if bare and not context.is_option(bare, "all"):
        place = find_place.place(
            context, "silence", target, f"{rule or ''} {as_typed(length)} {reason}".strip()
        )
        # The first dataset that has the place may not have the rule, as influenza has no outbreak rule.
        elsewhere = rule and not dataset and rule not in (own.name for own in context.rules_in(place.dataset))
        dataset, region = None if elsewhere else place.dataset.name, place.region
    return Silence(
        dataset, region, rule, context.now + length, context.request.user or context.request.chat, reason
    )


def _left_out(context: Context, entry: Silence) -> list[str]:
    """Says that the place's other diseases go on alerting."""
    having = [name for name, d in context.datasets.items() if entry.region in d.counts.rows]
    others = [name for name in having if entry.dataset not in (None, name)]
    return [context.say("admin.silence-one", names=lists.some(others, context.wording))] if others else []


def _usage(context: Context) -> str:
    return context.say("admin.silence-usage", limit=LONGEST.days)
