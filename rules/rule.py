"""What a rule says."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, FiniteFloat, ValidationInfo, WithJsonSchema, model_validator

from core.arrays import WEEK
from core.errors import InputError, quote
from core.indicators.catalogue import AGAINST_USUAL, INDICATORS, Indicator
from core.indicators.figures import Figures
from core.model.kinds import KINDS, DatasetKind
from core.regions.search import Places
from rules.conditions.expression import Call, Expression, Threshold, walk
from rules.conditions.parser import indicator_named, parse, step_named
from rules.document import ONE_OR_MORE, Section, Texts
from rules.state import STALE
from rules.template import CHANGE_FIELDS, Template
from rules.thresholds import SCHEMA, NamedThreshold

Severity = Literal["info", "warning", "critical"]
# These are in order, from the least severe to the most.
SEVERITIES: tuple[Severity, ...] = ("info", "warning", "critical")
Direction = Literal["up", "down", "both"]

# In `groups`, it stands for the place itself.
WHOLE = "whole"

_STEPPED = [indicator.name for indicator in INDICATORS.values() if indicator.stepped]
_ONLY_WITH_ON_CHANGE = ("direction", "least", "fall_weeks")
_ONLY_WITH_WHEN = (
    "clear",
    "expire",
    "clear_days",
    "clear_message",
    "remind_days",
    "remind_rise",
    "hides",
    "sensitivity",
)
# An `on_new` rule reports every case, so it takes no key that would hold one back.
_WITH_ON_NEW = ("name", "on_new", "severity", "regions", "groups", "datasets", "kinds", "seasonal", "message")
SENSITIVITY = "sensitivity"
# Beyond this, one ordinary week in ten would ring.
MOST_SENSITIVITY = 10


def _named(info: ValidationInfo) -> Mapping[str, NamedThreshold]:
    """The file's named thresholds, and the rule's own `sensitivity`."""
    # An invalid `sensitivity` is absent from `info.data`. It gets a stand-in, or the condition that uses it
    # would bring a second error.
    own = info.data.get(SENSITIVITY, NamedThreshold(SENSITIVITY, 1))
    return {**(info.context or {}), **({SENSITIVITY: own} if own else {})}


def _sensitivity(given: object) -> NamedThreshold:
    threshold = NamedThreshold.read(SENSITIVITY, given)
    for value in (threshold.default, *dict(threshold.overrides).values()):
        if not 0 < value <= MOST_SENSITIVITY:
            raise ValueError(
                f"`sensitivity` is a number above 0 and up to {MOST_SENSITIVITY}, such as 1, not {value:g}."
            )
    return threshold


def _from_text(read: Callable[[str, Mapping[str, NamedThreshold]], object]) -> BeforeValidator:
    """A validator that reads a key's text, given the file's named thresholds as its context."""

    def validate(value: object, info: ValidationInfo) -> object:
        if not isinstance(value, str):
            raise ValueError(f"'{info.field_name}' should be one piece of text. Put it in quotes.")
        return read(value, _named(info))

    return BeforeValidator(validate)


def _stepped(name: str) -> Indicator:
    indicator = indicator_named(name)
    if not indicator.stepped:
        raise ValueError(
            f"{indicator.name} changes nearly every day. "
            f"`on_change` takes {', '.join(_STEPPED[:-1])} or {_STEPPED[-1]}."
        )
    return indicator


_ANY_CASE = _from_text(lambda text, _: text.lower())
_TEXT = WithJsonSchema({"type": "string"})
# The schema allows these types because an editor reads 08 as a number, and perhaps NO as false.
_NAME = {"type": ["string", "number", "boolean"]}
_Names = Annotated[Texts, WithJsonSchema({"anyOf": [_NAME, {"type": "array", "items": _NAME}]})]
_Condition = Annotated[Expression | None, _from_text(parse), _TEXT]
_Headline = Annotated[
    Template | None,
    BeforeValidator(lambda value, info: Template.read(value, _named(info))),
    WithJsonSchema(
        {"anyOf": [{"type": "string"}, {"type": "object", "additionalProperties": {"type": "string"}}]}
    ),
]
_Sensitivity = Annotated[NamedThreshold | None, BeforeValidator(_sensitivity), WithJsonSchema(SCHEMA)]
_Kinds = Annotated[
    tuple[Annotated[DatasetKind, _ANY_CASE], ...],
    ONE_OR_MORE,
    WithJsonSchema({"anyOf": [{"enum": list(KINDS)}, {"type": "array", "items": {"enum": list(KINDS)}}]}),
]
_Watched = Annotated[
    Indicator | None, _from_text(lambda text, _: _stepped(text)), WithJsonSchema({"enum": _STEPPED})
]


class Rule(Section):
    """A condition that fires and clears (`when`), a step to watch (`on_change`), or each case (`on_new`)."""

    name: str = Field(min_length=1, max_length=60, description="Shown in alerts.")
    # It comes before the conditions, which are read with it.
    sensitivity: _Sensitivity = Field(
        None, description="For `when: by_chance < sensitivity`: about so many false alerts in 100 weeks."
    )
    when: _Condition = Field(None, description="The condition that fires the alert, such as epg > 100.")
    clear: _Condition = Field(None, description="The condition that ends it. Left out: `when` is false.")
    expire: _Condition = Field(
        None, description="For one-off news: the condition that ends it with no notice."
    )
    on_change: _Watched = Field(None, description="Instead of `when`: report each move of this indicator.")
    on_new: Annotated[Literal["cases"] | None, _ANY_CASE] = Field(
        None, description="Instead of `when`: report every case once, whatever its date."
    )
    direction: Annotated[Direction, _ANY_CASE] = Field("both", description="The moves to report.")
    least: Annotated[str | None, _ANY_CASE] = Field(
        None, description="Moves that stay below this step are not reported."
    )
    confirm_days: int = Field(1, ge=1, le=365, description="Data days in a row needed to fire.")
    clear_days: int = Field(1, ge=1, le=365, description="Data days in a row needed to end.")
    fall_weeks: int | None = Field(None, ge=1, le=52, description="Weeks in a row needed to report a fall.")
    min_cases: int = Field(0, ge=0, le=10**9, description="Cases in 7 days needed to fire, or to go up.")
    remind_days: int | None = Field(None, ge=1, le=365, description="Days between reminders while it is on.")
    remind_rise: FiniteFloat | None = Field(
        None, gt=1, le=100, description="Remind when the week's cases are so many times those last told."
    )
    hides: _Names = Field((), min_length=1, description="Lesser rules that keep quiet while this one is on.")
    severity: Annotated[Severity, _ANY_CASE] = Field("warning", description="The most severe comes first.")
    regions: _Names = Field((), min_length=1, description='Names, ids or patterns such as "ES-*".')
    groups: _Names = Field(
        (), min_length=1, description='Only these groups of the regions, such as 65+, "*" or whole.'
    )
    datasets: _Names = Field((), min_length=1, description="Names from the configuration.")
    kinds: _Kinds = Field((), min_length=1, description="Only for datasets of these kinds.")
    seasonal: bool | None = Field(None, description="Only for seasonal datasets, or only for the others.")
    message: _Headline = Field(None, description="The headline, with {region} and indicators in braces.")
    clear_message: _Headline = Field(None, description="The headline when it ends by recovery.")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        name = quote(self.name)
        if self.name == STALE:
            raise ValueError(f"{name} is the name of epibell's own notices. Choose another.")
        if self.on_new:
            if keys := sorted(self.model_fields_set.difference(_WITH_ON_NEW)):
                raise ValueError(f"rule {name} reports every case, so it takes no `{keys[0]}`. Remove that.")
        elif (self.when is None) == (self.on_change is None):
            raise ValueError(
                f"rule {name} needs either `when` or `on_change`, and not both. Or `on_new: cases`."
            )
        if self.sensitivity and self.when and self.sensitivity not in self.named_thresholds:
            raise ValueError(
                f"rule {name} does not use its `sensitivity`. Write `when: by_chance < sensitivity`."
            )
        if self.on_change and (keys := [key for key in _ONLY_WITH_WHEN if key in self.model_fields_set]):
            raise ValueError(f"rule {name} reports changes, so it is never on or off. Remove `{keys[0]}`.")
        if self.when and (keys := [key for key in _ONLY_WITH_ON_CHANGE if key in self.model_fields_set]):
            raise ValueError(f"rule {name} has no `{keys[0]}`: that belongs to `on_change` rules.")
        if self.on_change and self.least:
            step_named(self.on_change, self.least)
        if not self.on_change and any(
            set(headline.fields) & set(CHANGE_FIELDS) for headline in self._headlines
        ):
            raise ValueError(f"rule {name} has no {{from}} or {{to}}: those belong to `on_change` rules.")
        return self

    @property
    def conditions(self) -> dict[str, Expression]:
        return {
            key: e for key, e in (("when", self.when), ("clear", self.clear), ("expire", self.expire)) if e
        }

    @property
    def _headlines(self) -> list[Template]:
        return [headline for headline in (self.message, self.clear_message) if headline]

    def days_to_fall(self, step: int) -> int:
        """The data days in a row that end an alert, or that confirm a watched indicator's fall."""
        if self.when:
            return self.clear_days
        return self.fall_weeks * WEEK // step if self.fall_weeks else self.confirm_days

    @property
    def watches(self) -> str:
        """The indicator of a rule that is never on or off. It is empty for one with `when`."""
        return self.on_change.name if self.on_change else self.on_new or ""

    @property
    def finds_outbreaks(self) -> bool:
        """Whether it fires on more cases than usual."""
        return bool(self.when and any(i.name in AGAINST_USUAL for i in self.when.indicators))

    @property
    def subject(self) -> Indicator:
        """The indicator that the rule is mainly about: the first it names."""
        return self.indicators[0]

    @property
    def indicators(self) -> tuple[Indicator, ...]:
        if self.watches:
            return (INDICATORS[self.watches],)
        return tuple(dict.fromkeys(i for e in self.conditions.values() for i in e.indicators))

    @property
    def thresholds(self) -> tuple[Threshold, ...]:
        return tuple(threshold for e in self.conditions.values() for threshold in e.thresholds)

    @property
    def asks_if_known(self) -> bool:
        """Whether the rule uses `known()`, and so is written to cope with missing figures."""
        nodes = (node for condition in self.conditions.values() for node in walk(condition.root))
        return any(isinstance(node, Call) and node.function == "known" for node in nodes)

    @property
    def named_thresholds(self) -> tuple[NamedThreshold, ...]:
        used = [named.threshold for e in self.conditions.values() for named in e.named]
        shown = [threshold for headline in self._headlines for threshold in headline.thresholds]
        return tuple({threshold.name: threshold for threshold in used + shown}.values())

    @property
    def text(self) -> str:
        """The settings that decide this rule's events, as text to store with each event."""
        if self.on_new:
            return f"on_new: {self.on_new}"
        parts = {key: condition.record for key, condition in self.conditions.items()} or {
            "on_change": self.subject.name
        }
        days = ("confirm_days", "clear_days") if self.when else ("confirm_days",)
        others = ("direction", "least", "fall_weeks", "min_cases", "remind_days", "remind_rise", "hides")
        for key in (*days, *others):
            value = getattr(self, key)
            if key in days or value != Rule.model_fields[key].default:
                parts[key] = ", ".join(value) if key == "hides" else str(value)
        return "; ".join(f"{key}: {value}" for key, value in parts.items())

    def reports(self, before: int, after: int) -> bool:
        """Whether a move between these levels is one to announce."""
        least = step_named(self.subject, self.least) if self.least else 0
        return (
            before != after
            and max(before, after) >= least
            and self.direction in ("both", "up" if after > before else "down")
        )

    def covers(self, dataset: str) -> bool:
        return not self.datasets or dataset in self.datasets

    def suits(self, figures: Figures) -> bool:
        unscaled = self.on_change and not figures.grades(self.on_change.name)
        return self.is_for_kind(figures) and not unscaled

    def is_for_kind(self, figures: Figures) -> bool:
        return self.seasonal in (None, figures.seasonal) and figures.kind in (self.kinds or KINDS)

    def select(self, places: Places) -> tuple[set[str], dict[str, str]]:
        """The regions that `regions` and `groups` pick, and the reason for each entry that picks none.

        A place brings its groups, so that someone who follows a group hears of the same rules.
        """
        named, misses = select(self.regions or ("*",), places)
        picked = set(filter(places.is_group, named))
        wholes = named - picked
        for group in self.groups or (WHOLE, "*"):
            if group.casefold() == WHOLE:
                picked |= wholes
                continue
            found = {region for place in wholes for region in places.groups_of(place, group)}
            picked |= found
            if self.groups and not found:
                misses[group] = f"None of its regions has the group {quote(group)}."
        return picked, misses

    def with_thresholds(self, values: Mapping[str, float]) -> "Rule":
        return self.model_copy(update={key: e.with_thresholds(values) for key, e in self.conditions.items()})

    def in_regions(self, regions: Iterable[str], places: Places) -> list[tuple["Rule", list[str]]]:
        """Group the regions by their thresholds, and give the rule with each group's values filled in."""
        overrides = [(threshold.name, threshold.by_region(places)) for threshold in self.named_thresholds]
        groups = defaultdict(list)
        for region in regions:
            own = tuple((name, values[region]) for name, values in overrides if region in values)
            groups[own].append(region)
        return [(self.with_thresholds(dict(own)) if own else self, ids) for own, ids in groups.items()]

    def in_region(self, region: str, places: Places) -> "Rule":
        return self.in_regions([region], places)[0][0]


def select(selectors: Iterable[str], places: Places) -> tuple[set[str], dict[str, str]]:
    picked, misses = set(), {}
    for selector in selectors:
        try:
            picked.update(places.select(selector))
        except InputError as error:
            misses[selector] = str(error)
    return picked, misses


def rules_for(dataset: str, figures: Figures, rules: Iterable[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.covers(dataset) and rule.suits(figures)]
