"""What a rule says, and reading a file of them."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from core.catalogue import INDICATORS, Indicator
from core.errors import InputError, quote
from core.places import Places
from rules.document import Section, Texts, read_document
from rules.expression import Expression, Threshold, indicator_named, parse
from rules.template import CHANGE_FIELDS, Template

SHIPPED = Path(__file__).with_name("shipped.yaml")
MAX_RULES = 200

Severity = Literal["info", "warning", "critical"]


def _from_text(read: Callable[[str], object]) -> BeforeValidator:
    def validate(value: object, info: ValidationInfo) -> object:
        if not isinstance(value, str):
            raise ValueError(f"'{info.field_name}' should be one piece of text. Put it in quotes.")
        return read(value)

    return BeforeValidator(validate)


def _stepped(name: str) -> Indicator:
    indicator = indicator_named(name)
    if not indicator.stepped:
        stepped = " or ".join(i.name for i in INDICATORS.values() if i.stepped)
        raise ValueError(f"{indicator.name} changes nearly every day. `on_change` takes {stepped}.")
    return indicator


class Rule(Section):
    """Either a condition that fires and clears (`when`), or a stepped indicator to watch (`on_change`)."""

    name: str = Field(min_length=1, max_length=60)
    when: Annotated[Expression | None, _from_text(parse)] = None
    clear: Annotated[Expression | None, _from_text(parse)] = None
    on_change: Annotated[Indicator | None, _from_text(_stepped)] = None
    confirm_days: int = Field(1, ge=1, le=365)
    clear_days: int = Field(1, ge=1, le=365)
    severity: Annotated[Severity, _from_text(str.lower)] = "warning"
    regions: Texts = Field((), min_length=1)
    datasets: Texts = Field((), min_length=1)
    message: Annotated[Template | None, _from_text(Template.parse)] = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        name = quote(self.name)
        if (self.when is None) == (self.on_change is None):
            raise ValueError(f"rule {name} needs either `when` or `on_change`, and not both.")
        if self.on_change and self.model_fields_set & {"clear", "clear_days"}:
            raise ValueError(f"rule {name} reports changes, so it has nothing to clear. Remove `clear`.")
        if self.when and self.message and set(self.message.fields) & set(CHANGE_FIELDS):
            raise ValueError(f"rule {name} has no {{from}} or {{to}}: those belong to `on_change` rules.")
        return self

    @property
    def subject(self) -> Indicator:
        """The indicator that the rule is mainly about: the first it names."""
        return self.indicators[0]

    @property
    def indicators(self) -> tuple[Indicator, ...]:
        if self.on_change:
            return (self.on_change,)
        return tuple(dict.fromkeys(i for e in (self.when, self.clear) if e for i in e.indicators))

    @property
    def thresholds(self) -> tuple[Threshold, ...]:
        return tuple(threshold for e in (self.when, self.clear) if e for threshold in e.thresholds)

    @property
    def text(self) -> str:
        """What decides this rule's events, for the record."""
        if self.on_change:
            return f"on_change: {self.on_change.name}; confirm_days: {self.confirm_days}"
        conditions = "; ".join(
            f"{key}: {e.text}" for key, e in (("when", self.when), ("clear", self.clear)) if e
        )
        return f"{conditions}; confirm_days: {self.confirm_days}; clear_days: {self.clear_days}"

    def covers(self, dataset: str) -> bool:
        return not self.datasets or dataset in self.datasets

    def select(self, places: Places) -> tuple[set[str], dict[str, str]]:
        """The regions that `regions` picks, and the reason for each entry that picks none."""
        picked, misses = set(), {}
        for selector in self.regions or ("*",):
            try:
                picked.update(places.select(selector))
            except InputError as error:
                misses[selector] = str(error)
        return picked, misses


def rules_for(dataset: str, rules: Iterable[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.covers(dataset)]


class _RuleFile(Section):
    rules: tuple[Rule, ...] = Field(max_length=MAX_RULES)


def load_rules(path: Path | str | None = None) -> tuple[Rule, ...]:
    """The rules of a file, or the shipped ones. An error names the file, the line and the cause."""
    document = read_document(Path(path or SHIPPED))
    rules = document.validate(_RuleFile).rules
    seen = set()
    for position, rule in enumerate(rules):
        if rule.name in seen:
            problem = f"two rules are named {quote(rule.name)}. Rename one."
            raise InputError(document.describe(("rules", position, "name"), problem))
        seen.add(rule.name)
    return rules
