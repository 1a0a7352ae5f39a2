"""YAML written by hand: every value is kept as typed, and every mistake is reported with its line."""

import codecs
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from core.errors import InputError, quote, suggest

MAX_BYTES = 1_000_000
_MAX_DEPTH = 20
_MAX_VALUES = 100_000
_MAX_REPORTED = 10
_EXPECTED = {
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "float_parsing": "a number, with a point for decimals",
    "float_type": "a number",
    "bool_parsing": "true or false",
    "string_type": "plain text; put it in quotes if it starts with { or [",
    "path_type": "the name of a file",
    "tuple_type": "a list",
    "dict_type": "a set of `key: value` lines",
    "model_type": "a set of `key: value` lines",
}

Address = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)
# `regions: ES` means the same as `regions: [ES]`.
ONE_OR_MORE = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
Texts = Annotated[tuple[str, ...], ONE_OR_MORE]


class Section(BaseModel):
    """A mapping that refuses keys it does not know. A key left empty takes its default."""

    # A section's checks are built when it is first read. Most are read only as a part of another.
    model_config = ConfigDict(
        defer_build=True, frozen=True, arbitrary_types_allowed=True, hide_input_in_errors=True
    )

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        for key in data:
            if key not in cls.model_fields:
                problem = f"unknown key {quote(key)}. {suggest(key, cls.model_fields)}"
                raise PydanticCustomError("unknown_key", "{problem}", {"key": key, "problem": problem})
        return {key: value for key, value in data.items() if value is not None}


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    lines: dict[Address, int]

    def describe(self, address: Address, problem: str) -> str:
        while address and address not in self.lines:
            address = address[:-1]
        return f"{self.name}:{self.lines.get(address, 1)}: {problem}"

    def validate(self, model: type[Model], context: object = None) -> Model:
        try:
            return model.model_validate(self.data, context=context)
        except ValidationError as error:
            problems = [self._explain(details) for details in _causes(error.errors())]
            raise InputError("\n".join(problems[:_MAX_REPORTED])) from None

    def _explain(self, error: ErrorDetails) -> str:
        address, context = error["loc"], error.get("ctx", {})
        key = next((part for part in reversed(address) if isinstance(part, str)), None)
        subject = quote(key) if key else "the file"
        if error["type"] == "unknown_key":
            return self.describe((*address, context["key"]), error["msg"])
        if error["type"] == "missing":
            return self.describe(address, f"{subject} is missing.")
        if error["type"] == "value_error":
            return self.describe(address, str(context["error"]))
        if error["type"] in ("too_short", "string_too_short"):
            return self.describe(address, f"{subject} is empty.")
        # The message leaves out the value, because it may be a token.
        expected = _EXPECTED.get(error["type"])
        rule = f"should be {expected}" if expected else error["msg"].partition(" ")[2]
        return self.describe(address, f"{subject} {rule}.")


def _causes(errors: list[ErrorDetails]) -> Iterable[ErrorDetails]:
    """Drop pydantic's second error for a list whose only item is wrong, which calls the list empty."""
    inside = {error["loc"][:n] for error in errors for n in range(len(error["loc"]))}
    return (error for error in errors if error["type"] != "too_short" or error["loc"] not in inside)


def read_document(path: Path) -> Document:
    return parse_document(read_text(path), str(path))


def parse_document(text: str, name: str) -> Document:
    # Text pasted from a web page or a word processor has no-break spaces, which YAML takes for letters.
    return _Builder(name).build(text.replace("\u00a0", " "))


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(content) > MAX_BYTES:
        raise InputError(f"{path}: larger than the limit of {MAX_BYTES // 1_000_000} MB.")
    try:
        wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(f"{path}:{line}: this is not UTF-8 text. Save the file as UTF-8.") from None


class _Builder:
    """Turns YAML nodes into plain data, without YAML's guesses that NO is false and 08 a number."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._lines: dict[Address, int] = {}
        self._values = 0

    def build(self, text: str) -> Document:
        try:
            root = yaml.compose(text, Loader=yaml.BaseLoader)
        except yaml.MarkedYAMLError as error:
            raise InputError(self._syntax_error(error, text)) from None
        except (yaml.YAMLError, RecursionError):
            raise InputError(f"{self._name}: this is not YAML text that can be read.") from None
        data = self._value(root, ()) if root else None
        return Document(self._name, {} if data is None else data, self._lines)

    def _syntax_error(self, error: yaml.MarkedYAMLError, text: str) -> str:
        unfinished = error.context and ("flow" in error.context or "scanning" in error.context)
        mark = (error.context_mark if unfinished else None) or error.problem_mark
        line = mark.line if mark else 0
        hint = "Check the indentation, and put quotes around text that has a colon or starts with { [ * or @."
        if "\t" in "".join(text.splitlines()[line : line + 1]):
            hint = "Use spaces, not tabs."
        return f"{self._name}:{line + 1}: {error.problem}. {hint}"

    def _value(self, node: yaml.Node, address: Address) -> Any:
        self._lines.setdefault(address, node.start_mark.line + 1)
        self._values += 1
        if len(address) > _MAX_DEPTH or self._values > _MAX_VALUES:
            raise self._error(node, f"more than {_MAX_DEPTH} levels or {_MAX_VALUES:,} values.")
        if isinstance(node, yaml.SequenceNode):
            return [self._value(item, (*address, i)) for i, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, address)
        empty = isinstance(node, yaml.ScalarNode) and node.style is None and node.value in ("", "~", "null")
        return None if empty else node.value.strip()

    def _mapping(self, node: yaml.MappingNode, address: Address) -> dict[str, Any]:
        data: dict[str, Any] = {}
        first_lines: dict[str, int] = {}
        for key_node, value_node in node.value:
            if not isinstance(key_node, yaml.ScalarNode):
                raise self._error(key_node, "a key must be plain text. Put quotes around text with { or [.")
            key = key_node.value.strip()
            if key in first_lines:
                listed = bool(address) and isinstance(address[-1], int)
                advice = "Keep one, or start a new entry here with a dash." if listed else "Keep one."
                raise self._error(
                    key_node, f"{quote(key)} is already set on line {first_lines[key]}. {advice}"
                )
            first_lines[key] = self._lines[*address, key] = key_node.start_mark.line + 1
            data[key] = self._value(value_node, (*address, key))
        merged = data.pop("<<") if isinstance(data.get("<<"), dict) else {}
        return {**merged, **data}

    def _error(self, node: yaml.Node, problem: str) -> InputError:
        return InputError(f"{self._name}:{node.start_mark.line + 1}: {problem}")
