"""From a request's text to its command: as it is typed if that works, and otherwise as a sentence."""

import re
from dataclasses import replace
from datetime import date

from bot.chat import find_place, links, towns
from bot.chat.choices import Offer
from bot.chat.command import Who
from bot.chat.commands.settings_forget import ASK_FIRST
from bot.chat.commands.table import COMMANDS
from bot.chat.confirmation import confirmation
from bot.chat.context import Context, means
from bot.chat.questions import Question
from bot.chat.rate_limit import PER_MINUTE
from bot.chat.request import RefusalError, Reply, Request, UnreadableError
from bot.chat.sentences.intent import Intent
from bot.chat.sentences.orders import Order, one_day, order_for, split_datasets
from bot.chat.sentences.reading import Reading, day_in, read
from bot.chat.subscribe_arguments import COMPARISON, BadConditionError, parse_condition
from bot.chat.words import names, vocabulary
from bot.chat.words.sentence import Sentence
from bot.message import Button, Message, Paragraph
from core.errors import spelt_like
from core.indicators.catalogue import find_indicator

MAX_LENGTH = 200
MAX_SENTENCE = 500
# These take no place, so a text without a slash that names one after them is a sentence.
_WITHOUT_A_PLACE = ("help", "rules", "status")
# What follows these is never read as a sentence.
_EXACT = ("silence", "backtest", "status")
# A longer text that is not understood is not taken for the name of a place.
_LONGEST_NAME = 3
# No town is named so, which saves searching them all for it.
_NUMERIC_DATE = re.compile(r"\d+([-/.])\d+\1\d+")


def route(context: Context, question: Question | None) -> Reply:
    """`question` is the "Which place?" that this may be the answer to."""
    request = context.request
    if request.over_limit:
        raise context.refusal("reply.too-many", limit=PER_MINUTE)
    # What follows a command is read as a worry only if the command can do nothing with it.
    if not request.text.lstrip().startswith("/") or request.verb == "help":
        return _to_a_worry(context) or _route(context, question)
    try:
        return _route(context, question)
    except RefusalError:
        if reply := _to_a_worry(context):
            return reply
        raise


def _to_a_worry(context: Context) -> Reply | None:
    """Someone who tells of an illness is sent to a doctor first, and then gets what else they asked for."""
    # A command that works never comes here, and need not load this.
    from bot.chat.sentences.care import worry_in

    text = " ".join(context.request.text.split()).removeprefix("/")[:MAX_SENTENCE]
    if context.request.verb in _EXACT or not (reading := worry_in(context, text)):
        return None
    advice = context.say("reply.no-advice")
    alone = Reply(Message.of(advice), private=True)
    if not reading.intent:
        return alone
    # A chart would stand above the advice, and push it off a phone's screen.
    without_chart = replace(context, preferences=replace(context.preferences, charts=False))
    try:
        reply = _follow(without_chart, reading, reading.intent)
    except RefusalError as refusal:
        refusal.message = _led_by(advice, refusal.message)
        raise
    return replace(reply, message=_led_by(advice, reply.message))


def _led_by(line: str, message: Message) -> Message:
    return replace(message, paragraphs=(Paragraph(lines=(line,)), *message.paragraphs))


def _route(context: Context, question: Question | None) -> Reply:
    request = context.request
    text = " ".join(request.text.split())
    slashed = text.startswith("/")
    limit = MAX_LENGTH if slashed or request.verb in COMMANDS else MAX_SENTENCE
    if len(request.text) > limit:
        raise context.refusal("reply.too-long", limit=limit)
    if request.location:
        return _located(context, *request.location, None if question and question.awaits_yes else question)
    if not request.verb or means(text.strip("/ "), "help"):
        return _run(context, Order("help"))
    if request.verb == "start" and (linked := _linked(context, request.argument)):
        return _command(context, *linked)
    if request.verb in COMMANDS and (slashed or _opens_a_command(context)):
        return _command(context, request.verb, request.argument, None if slashed else text)
    if slashed and means(request.verb, "stop") and not request.argument:
        stop = Button(context.say("button.unsubscribe-all"), "/unsubscribe all")
        buttons = (context.button("mute"), stop, context.button("subscriptions"))
        raise RefusalError(Message.of(context.say("reply.stop"), buttons=buttons))
    if slashed and _names_a_command(context):
        return _sentence(context, f"{request.verb} {request.argument}".strip(), None)
    if slashed:
        raise _unknown_command(context) or _refusal(context, "reply.unknown-command")
    return _sentence(context, text, question)


def _opens_a_command(context: Context) -> bool:
    """On Slack commands have no slash, so "status of flu in Texas" starts as one does."""
    verb, argument = context.request.verb, context.request.argument
    if argument and COMMANDS[verb].who is Who.ADMINS and not context.is_admin:
        return verb == "backtest"
    return not (argument and verb in _WITHOUT_A_PLACE and read(context, argument).focus.named)


def _names_a_command(context: Context) -> bool:
    """Whether the word after the slash is a command in another language, as in /riesgo and /prognose."""
    verb = context.request.verb
    cues = [name for name, command in COMMANDS.items() if command.who is not Who.ADMINS and name != "start"]
    return bool(Sentence(verb).find(*cues, "gompertz"))


def _linked(context: Context, payload: str) -> tuple[str, str] | None:
    """The command in a link to the bot. Anyone can write a link, so none takes alerts away."""
    if not payload or " " in payload or _is_place(context, payload):
        return None
    verb, _, argument = " ".join(links.text_of(payload).split()).partition(" ")
    if verb in COMMANDS:
        return (verb, argument) if verb == "subscribe" or COMMANDS[verb].who is Who.ANYONE else ("start", "")
    return "start", f"{verb} {argument}".strip()


def _command(context: Context, verb: str, argument: str, whole: str | None = None) -> Reply:
    """`whole` is the text, if it had no slash and its first word may be an ordinary one."""
    try:
        return _as_typed(context, verb, argument)
    except UnreadableError as refusal:
        if verb in _EXACT or not argument:
            raise
        reading = read(context, whole or argument)
        intent = (reading.intent if whole or verb == "settings" else None) or Intent(verb)
        if not _reads_better(reading, intent, verb, refusal, typed=whole is None):
            raise
    return _follow(context, reading, intent, typed=whole is None)


def _reads_better(reading: Reading, intent: Intent, verb: str, refusal: RefusalError, *, typed: bool) -> bool:
    s, focus = reading.sentence, reading.focus
    if isinstance(refusal, BadConditionError):
        # A sentence that leaves anything over may have lost a part of the condition.
        whole = not (s.unknown() or COMPARISON.search(s.text))
        return whole and intent.verb == verb and bool(focus.asked and parse_condition(reading.condition))
    if intent.verb != verb:
        return not typed
    if verb in ("mute", "settings", "forget"):
        return not focus.asked and bool(
            intent.argument or (verb == "mute" and (reading.length or not s.unknown()))
        )
    if reading.condition and verb != "subscribe":
        return False
    if not focus.named:
        if verb not in ("top", "map"):
            return not s.unknown() and not focus.asked and bool(reading.diseases or not typed)
        # "/top icu" must not pass for a ranking by intensive care.
        used = s.covered_by(
            "filler", "at", "top", "map", "worst", "which", "parts", "countries", "world", "risk"
        )
        left = (n for n in range(len(s)) if n not in used and not s.is_marked(n, n + 1))
        return not focus.asked and all(
            s.number(n) or find_indicator(s.key(n)) or (not typed and s.is_known(n)) for n in left
        )
    # Where the first refusal already offers places, a reading that leaves a word out is no better.
    return not (refusal.message.buttons and _has_loose_end(reading))


def _has_loose_end(reading: Reading) -> bool:
    """Whether a word that is not understood stands right beside a place."""
    unknown = reading.sentence.unknown()
    return any(m.start - 1 in unknown or m.end in unknown for m in reading.focus.asked)


def _as_typed(context: Context, verb: str, argument: str) -> Reply:
    """A day in words is looked for only if the command fails without, as a place may be called 9 de Julio."""
    if not COMMANDS[verb].dated:
        return _run(context, Order(verb, argument))
    numeric = _NUMERIC_DATE.search(argument) and not _is_place(context, argument)
    if numeric and (reply := _on_its_day(context, verb, argument)):
        return reply
    try:
        return _run(context, Order(verb, argument))
    except RefusalError as refusal:
        # With its day, "Harris, Texas 26 March" is taken for a list, in which Harris is in doubt.
        unread = isinstance(refusal, UnreadableError) or _ends_in_a_day(context, argument)
        if unread and (reply := _on_its_day(context, verb, argument)):
            return reply
        raise


def _ends_in_a_day(context: Context, listed: str) -> bool:
    _, comma, last = (piece.strip() for piece in listed.rpartition(","))
    return bool(comma and not _is_place(context, last) and day_in(context, Sentence(last), typed=True))


def _on_its_day(context: Context, verb: str, argument: str) -> Reply | None:
    """The command for the day that its argument names, if it names one."""
    s = Sentence(argument)
    day = day_in(context, s, typed=True)
    if day is None:
        return None
    rest = s.without(s.back_over(("during", "of"), day.start), day.end)
    return _run(context, Order(verb, rest, one_day(context, s, day, f"{verb} {rest}")))


def _sentence(context: Context, text: str, question: Question | None) -> Reply:
    s = Sentence(text)
    if (
        question
        and question.awaits_yes
        and len(s.covered_by("yes", "polite", "thanks")) == len(s)
        and s.find("yes")
    ):
        return _command(context, question.verb, question.options)
    question = None if question and question.awaits_yes else question
    verb, options = (question.verb, question.options) if question else ("risk", "")
    # "No" is Norway's code, and "ok" Oklahoma's.
    small_talk = s.is_known(*range(len(s))) and len(text) <= 3 and (not text.isupper() or s.find("thanks"))
    named = any(vocabulary.words_of(text) in names.in_data(d.places) for d in context.datasets.values())
    if (named or not small_talk) and _is_place(context, text):
        own = split_datasets(context, options)[0] if context.split_dataset(text)[1] else options
        return _command(context, verb, f"{text} {own}".strip())
    reading = read(context, text)
    s, asked = reading.sentence, reading.focus.asked
    mistyped = 0 in s.unknown() and len(s) <= _LONGEST_NAME and not any(m.start == 0 for m in asked)
    if mistyped and (refusal := _unknown_command(context)):
        raise refusal
    if question and reading.only_names_a_place:
        return _follow(context, reading, Intent(verb), options)
    about_something = asked or reading.diseases or reading.day
    if not about_something and (reading.intent or Intent("risk")).verb == "risk":
        if s.find("thanks"):
            return Reply(Message.of(context.say("reply.thanks")), private=True)
        if s.find("greeting") and not s.unknown():
            return _run(context, Order("help"))
    if reading.intent or about_something:
        return _follow(context, reading, reading.intent or Intent("risk"))
    if len(s) <= _LONGEST_NAME and s.unknown() and not s.find("alerts"):
        return _run(context, Order(verb, f"{text} {options}".strip()))
    raise _refusal(context, "reply.not-understood")


def _follow(
    context: Context, reading: Reading, intent: Intent, options: str = "", *, typed: bool = False
) -> Reply:
    if typed and _has_loose_end(reading):
        reading = replace(reading, focus=replace(reading.focus, doubtful=True))
    order = order_for(context, reading, intent, options)
    command = COMMANDS[order.verb]
    if order.verb == "forget":
        # Even the terminal is asked first, when the wish to erase was only read from a sentence.
        return command(context, ASK_FIRST)
    if command.changes_the_chat(order.argument) and not order.sure:
        command.check(context, order.argument)
        raise confirmation(context, order)
    return _run(context, order)


def _located(context: Context, latitude: float, longitude: float, question: Question | None) -> Reply:
    verb, options = (question.verb, question.options) if question else ("risk", "")
    options, named = context.split_dataset(options)
    datasets = context.datasets_meant(named)
    place = towns.located(Offer(context, verb, options), datasets, latitude, longitude)
    words = [find_place.as_typed(context, place), named, options]
    order = Order(verb, " ".join(filter(None, words)), places=(place,))
    if COMMANDS[verb].changes_the_chat(order.argument):
        raise confirmation(context, order)
    return _command(context, verb, order.argument) if options else _run(context, order)


def _run(context: Context, order: Order) -> Reply:
    command = COMMANDS[order.verb]
    reply = command(replace(context, day=order.day) if order.day else context, order.argument)
    message = reply.message
    for note in dict.fromkeys([*(place.note for place in order.places), order.note]):
        message = message.with_note(note)
    if order.lead:
        message = replace(message, paragraphs=(Paragraph(lines=order.lead), *message.paragraphs))
    if order.day:
        # The day comes first, so that an old all-clear cannot pass for today's.
        message = _led_by(context.say("reply.past", date=context.wording.date(order.day)), message)
        buttons = (
            Button(context.say("button.today"), f"/{order.text}"),
            *(_on(order.day, one) for one in message.buttons),
        )
        message = replace(message, buttons=buttons)
    if not context.preferences.charts and not command.picture:
        message = replace(message, chart=None)
    return replace(reply, message=message)


def _on(day: date, button: Button) -> Button:
    """Under an answer about a past day, "Why?" is about that day too."""
    command = COMMANDS.get(Request("", button.command).verb)
    return replace(button, command=f"{button.command} {day}") if command and command.dated else button


def _is_place(context: Context, text: str) -> bool:
    bare = context.split_dataset(text)[0]
    lookups = (
        find_place.in_dataset(dataset, name, suggest=False)
        for name in dict.fromkeys([text, bare])
        for dataset in context.datasets.values()
        if name
    )
    return any(lookup.region or lookup.namesakes for lookup in lookups)


def _unknown_command(context: Context) -> RefusalError | None:
    """The hint for a first word that is close to a command."""
    meant = "unsubscribe" if means(context.request.verb, "stop") else context.request.verb
    similar = spelt_like(meant, (verb for verb in COMMANDS if COMMANDS[verb].who is not Who.ADMINS), 75)
    return _refusal(context, "reply.similar-command", similar=similar[0]) if similar else None


def _refusal(context: Context, key: str, **values: str) -> RefusalError:
    typed = context.request.prefix + context.request.verb
    return RefusalError(
        Message.of(context.say(key, command=typed, **values), buttons=(context.button("help"),))
    )
