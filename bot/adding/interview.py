"""Reading a file again and again, with a question for each doubt, until none is left."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from bot.config.source import SourceSettings
from bot.platforms.terminal import Terminal
from core import InputError
from core.ingest.doubts import TYPED, Choice, Doubt, DoubtError, Settings, merged
from core.ingest.files import display
from core.ingest.reading import Reading
from core.ingest.sources import examine
from core.ingest.table import value_key

Check = Callable[[str, Settings], SourceSettings]
_LISTING = " Its columns are "


@dataclass(frozen=True)
class File:
    location: str
    content: bytes
    name: str
    # It validates settings, as the command line's are.
    check: Check

    def read(self, settings: Settings) -> Reading:
        return examine(self.check(self.location, settings).source(), self.content, self.name)


@dataclass(frozen=True)
class Interview:
    terminal: Terminal
    # With --yes nothing is asked.
    asks: bool

    def settle(self, file: File, settings: Settings) -> tuple[Reading, Settings]:
        """The file as it is finally read, and the settings that read it so."""
        answered: set[str] = set()
        while True:
            try:
                reading = file.read(settings)
                # The answer to one doubt often removes the others, so the surest comes first.
                doubt = min(reading.doubts, key=lambda doubt: not doubt.likely, default=None)
            except DoubtError as error:
                doubt = error.doubt
            if doubt is None:
                return reading, settings
            if doubt.finding in answered or not doubt.choices:
                raise InputError(f"{display(file.location)}: {doubt}")
            answered.add(doubt.finding)
            settings = merged(settings, self._answer(file, doubt, settings))

    def _answer(self, file: File, doubt: Doubt, settings: Settings) -> Settings:
        say, finding = self.terminal.write, doubt.finding.partition(_LISTING)[0]
        if doubt.likely:
            choice = doubt.choices[0]
            say(f"{doubt.question} Taken as plain from the file: {choice.label}.")
            return choice.settings
        refusal = DoubtError(doubt)
        refusal.args = (f"{display(file.location)}: {doubt} Nothing was written.",)
        if not self.asks:
            raise refusal
        say(f"\n{finding[0].upper()}{finding[1:]}")
        say(doubt.question, "bold")
        for number, choice in enumerate(() if _is_typed(doubt.choices) else doubt.choices, 1):
            say(f"  {number}  {choice.label[0].upper()}{choice.label[1:]}")
        try:
            return self._chosen(file, doubt, settings)
        except EOFError:
            raise refusal from None

    def _chosen(self, file: File, doubt: Doubt, settings: Settings) -> Settings:
        choices = doubt.choices
        choice = choices[0] if _is_typed(choices) else None
        while choice is None:
            choice = _meant(
                choices,
                _input(f"Type {'1' if len(choices) == 1 else f'a number from 1 to {len(choices)}'}: "),
            )
        while TYPED in choice.settings.values():
            [key] = (key for key, value in choice.settings.items() if value == TYPED)
            typed = {
                **choice.settings,
                key: _input(f"Type the {'name of the place' if key == 'region' else key}: "),
            }
            try:
                file.check(file.location, merged(settings, typed))
            except InputError as error:
                self.terminal.write(str(error).partition(": ")[2])
            else:
                choice = choice._replace(settings=typed) if typed[key] else choice
        return choice.settings

    def text(self, question: str, usual: str) -> str:
        if not self.asks:
            return usual
        self.terminal.write(f"\n{question}", "bold")
        try:
            return _input(f"Type it, or press Enter for {usual}: ") or usual
        except EOFError:
            return usual

    def agrees(self, question: str) -> bool:
        """Only a person at a terminal is asked, so that piped answers need not end with a yes."""
        if not (self.asks and sys.stdin.isatty()):
            return True
        try:
            while (answer := _input(f"{question} [Y/n] ").casefold()) not in ("", "y", "yes", "n", "no"):
                continue
        except EOFError:
            return False
        return not answer.startswith("n")


def _is_typed(choices: tuple[Choice, ...]) -> bool:
    return len(choices) == 1 and TYPED in choices[0].settings.values()


def _input(prompt: str) -> str:
    answer = " ".join(input(prompt).split())
    if not sys.stdin.isatty():
        print()
    return answer


def _meant(choices: tuple[Choice, ...], answer: str) -> Choice | None:
    """A choice by its number, by its setting's value, or by words that only its label has."""
    if answer.isdecimal():
        return choices[int(answer) - 1] if len(answer) < 4 and 1 <= int(answer) <= len(choices) else None

    def values(choice: Choice) -> list[str]:
        return [
            value_key(str(item))
            for value in choice.settings.values()
            for item in (list(value.values())[-1:] if isinstance(value, Mapping) else [value])
        ]

    key = value_key(answer)
    fitting = [c for c in choices if key in values(c)] or [c for c in choices if key in value_key(c.label)]
    return fitting[0] if key and len(fitting) == 1 else None
