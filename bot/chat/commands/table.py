"""Every command, by the word that is typed for it."""

from collections.abc import Mapping
from importlib import import_module

from bot.chat.command import Command
from core.lazy import Lazy

# Each command's file in this folder, and its name there.
_HOMES = {
    "risk": "risk_country:risk",
    "country": "risk_country:country",
    "forecast": "forecast_why:forecast",
    "why": "forecast_why:why",
    "alerts": "alerts:alerts",
    "top": "top_compare:top",
    "compare": "top_compare:compare",
    "map": "maps:map_",
    "report": "report:report",
    "hospital": "hospital_vaccines:hospital",
    "vaccines": "hospital_vaccines:vaccines_",
    "subscribe": "subscribe:subscribe",
    "unsubscribe": "unsubscribe:unsubscribe",
    "subscriptions": "unsubscribe:subscriptions_",
    "mute": "mute:mute",
    "unmute": "mute:unmute",
    "settings": "settings_forget:settings",
    "forget": "settings_forget:forget",
    "help": "start_help:help_",
    "start": "start_help:start",
    "rules": "rules_backtest:rules",
    "backtest": "rules_backtest:backtest",
    "silence": "silence:silence",
    "status": "status:status",
}


def _load(verb: str) -> dict[str, Command]:
    module, name = _HOMES[verb].split(":")
    return {verb: getattr(import_module(f"{__package__}.{module}"), name)}


# A command is imported when it is first looked up, since `ask` needs only one.
COMMANDS: Mapping[str, Command] = Lazy(_HOMES, _load)
