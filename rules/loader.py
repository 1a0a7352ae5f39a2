"""A file of rules: its named thresholds, its rules, and the line that each is on."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, WithJsonSchema

from core.errors import InputError, quote, suggest
from rules.document import Address, Document, Section, parse_document, read_text
from rules.rule import Rule
from rules.thresholds import MAX_THRESHOLDS, SCHEMA, BadValueError, NamedThreshold, threshold_name

SHIPPED = Path(__file__).with_name("shipped.yaml")
MAX_RULES = 200


class _RuleFile(Section):
    """epibell's alert rules."""

    thresholds: dict[str, Annotated[Any, WithJsonSchema(SCHEMA)]] = Field(
        default_factory=dict,
        max_length=MAX_THRESHOLDS,
        description="Numbers that rules use by name. One that differs has `default` and a line per region.",
    )
    rules: tuple[Rule, ...] = Field(max_length=MAX_RULES)


@dataclass(frozen=True)
class Rulebook:
    text: str
    document: Document
    thresholds: Mapping[str, NamedThreshold]
    rules: tuple[Rule, ...]


def load_rules(path: Path | str | None = None) -> tuple[Rule, ...]:
    """The rules of a file, or the shipped ones. An error names the file, the line and the cause."""
    return read_rulebook(path).rules


def read_rulebook(path: Path | str | None = None) -> Rulebook:
    path = Path(path or SHIPPED)
    return parse_rulebook(read_text(path), str(path))


def parse_rulebook(text: str, name: str) -> Rulebook:
    document = parse_document(text, name)
    thresholds = _thresholds(document)
    rules = document.validate(_RuleFile, thresholds).rules
    _check_names(document, rules)
    return Rulebook(text, document, thresholds, rules)


def json_schema() -> dict[str, Any]:
    schema = _RuleFile.model_json_schema()
    rule = schema["$defs"]["Rule"]
    rule["oneOf"] = [{"required": [key]} for key in ("when", "on_change", "on_new")]
    for section in (schema, rule):
        section["additionalProperties"] = False
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "epibell rules"}


def _thresholds(document: Document) -> dict[str, NamedThreshold]:
    """The named thresholds are read before the rules, because the rules refer to them."""
    data = document.data | {"rules": []} if isinstance(document.data, dict) else document.data
    thresholds: dict[str, NamedThreshold] = {}
    for key, given in replace(document, data=data).validate(_RuleFile).thresholds.items():
        address: Address = ("thresholds", key)
        try:
            name = threshold_name(key)
            if name in thresholds:
                raise ValueError(f"two thresholds are named {quote(name)}. Rename one.")
            thresholds[name] = NamedThreshold.read(key, given)
        except ValueError as error:
            address += (error.selector,) if isinstance(error, BadValueError) else ()
            raise InputError(document.describe(address, str(error))) from None
    return thresholds


def _check_names(document: Document, rules: tuple[Rule, ...]) -> None:
    names = [rule.name for rule in rules]
    for position, rule in enumerate(rules):
        if rule.name in names[:position]:
            problem = f"two rules are named {quote(rule.name)}. Rename one."
            raise InputError(document.describe(("rules", position, "name"), problem))
        if unknown := [name for name in rule.hides if name not in names]:
            problem = f"there is no rule {quote(unknown[0])} to hide. {suggest(unknown[0], names)}"
            raise InputError(document.describe(("rules", position, "hides"), problem))
        if every_case := [other.name for other in rules if other.on_new and other.name in rule.hides]:
            problem = f"{quote(every_case[0])} reports every case, so it cannot be hidden."
            raise InputError(document.describe(("rules", position, "hides"), problem))
    try:
        TopologicalSorter({rule.name: rule.hides for rule in rules}).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        problem = f"{' hides '.join(map(quote, circle))}, so no alert would go out. Remove one `hides`."
        raise InputError(document.describe(("rules", names.index(circle[0]), "hides"), problem)) from None
