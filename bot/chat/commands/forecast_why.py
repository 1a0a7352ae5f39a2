"""/forecast and /why."""

from dataclasses import replace
from typing import get_args

from bot.chat import find_place
from bot.chat.command import Who, command
from bot.chat.context import Context, means
from bot.chat.request import Reply
from bot.compose import gompertz, replies, why_season
from bot.compose.buttons import command_for
from bot.compose.view import View
from bot.compose.why import explanation
from bot.config.dataset import ForecastModel
from bot.message import Button, Message
from bot.store import history, silences

_RULES = "rules"
_MODELS: dict[str, ForecastModel] = {model: model for model in get_args(ForecastModel)}


@command(Who.ANYONE, dated=True)
def forecast(context: Context, argument: str) -> Reply:
    text, model = _split_model(context, argument)
    place = find_place.asked_about(context, "forecast", text, model or "")
    view = replace(find_place.view(context, place), asked_model=model)
    message = find_place.reply_about(context, place, lambda _: replies.chosen_forecast(view), "risk").message
    return Reply(replace(message, buttons=(*message.buttons, *_other_model(view))))


def _split_model(context: Context, argument: str) -> tuple[str, ForecastModel | None]:
    """Take the model's name from anywhere in the text. A dataset or a place, such as Best, keeps its own."""
    bare = context.split_dataset(argument)[0]
    words, dataset = bare.split(), argument[len(bare) :]
    named = {n: _MODELS[key] for n, word in enumerate(words) if (key := word.strip(",()").lower()) in _MODELS}
    if not named or _is_place(context, bare):
        return argument, None

    def without(*positions: int) -> str:
        return " ".join(word for n, word in enumerate(words) if n not in positions).strip(" ,")

    taken = next(([n] for n in reversed(named) if _is_place(context, without(n))), list(named))
    return f"{without(*taken)}{dataset}".strip(), named[taken[-1]]


def _is_place(context: Context, text: str) -> bool:
    bare = context.split_dataset(text)[0]
    lookups = (find_place.in_dataset(d, bare, suggest=False) for d in context.datasets.values() if bare)
    return any(lookup.region or lookup.namesakes for lookup in lookups)


def _other_model(view: View) -> tuple[Button, ...]:
    """The reports' curve is offered unasked only for an epidemic, which is what it was made for."""
    if view.stale or view.unconfirmed_jump or view.dataset.counts.monthly:
        return ()
    if view.asked_model == "gompertz" or gompertz.shown(view):
        other = "best"
    elif view.dataset.kind == "epidemic" or view.dataset.forecast_model == "gompertz":
        other = "" if isinstance(gompertz.fit_of(view), str) else "gompertz"
    else:
        other = ""
    again = command_for("forecast", view.region, view.dataset.name)
    return (Button(view.say(f"gompertz.button-{other}"), f"{again} {other}"),) if other else ()


@command(Who.ANYONE, dated=True)
def why(context: Context, argument: str) -> Reply:
    """A disease with levels is explained in plain words, unless `rules` asks for each rule's clauses."""
    text, by_rule = _split_rules(context, argument)
    place = find_place.asked_about(context, "why", text, _RULES if by_rule else "")
    seen = find_place.view(context, place)
    plain = seen.graded_by_level and not (by_rule or seen.stale)

    def write(view: View) -> Message:
        dataset = view.dataset
        if plain:
            message = why_season.explanation(view)
        else:
            events = history.last_events(context.db, dataset.name, view.region, dataset.today)
            message = explanation(view, events)
        for silence in silences.in_force(context.db, context.now):
            if silenced := [
                rule.name for rule in view.rules if silence.covers(dataset.name, rule.name, view.region)
            ]:
                note = context.say(
                    "why.silenced",
                    rules=", ".join(silenced),
                    until=context.moment(silence.until),
                    reason=silence.reason,
                )
                message = message.with_note(note)
        return message

    message = find_place.reply_about(context, place, write, "risk").message
    detail = f"{command_for('why', seen.region, seen.dataset.name)} {_RULES}"
    more = [Button(context.say("button.why-rules"), detail)] if plain else []
    return Reply(replace(message, buttons=(*more, *message.buttons)))


def _split_rules(context: Context, argument: str) -> tuple[str, bool]:
    """Take the option from before or after the dataset. A place or a dataset keeps a word of its name."""
    words = argument.split()
    kept = [word for word in words if word in context.datasets or not means(word, _RULES)]
    return (argument, False) if kept == words or _is_place(context, argument) else (" ".join(kept), True)
