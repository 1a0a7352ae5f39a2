"""Adding to config.yaml by inserting lines, so that the user's comments and layout stay as they are."""

from collections.abc import Mapping, Sequence
from copy import deepcopy

import yaml

from core.errors import InputError
from core.ingest.doubts import as_yaml
from rules.document import parse_document

Entry = Mapping[str, object]


def with_entry(text: str, address: Sequence[str], entry: Entry, *, listed: bool = False) -> str:
    """The text with `entry` at the end of the mapping at this address, or as a new item if it is `listed`."""
    before = parse_document(text, "config.yaml").data
    ending = "\r\n" if "\r\n" in text else "\n"
    plain = text.replace("\r\n", "\n")
    changed = _inserted(plain if plain.endswith("\n") or not plain else plain + "\n", address, entry, listed)
    # Anchors and unusual layouts can make inserted lines mean something else, so the result is checked.
    expected = parent = deepcopy(before)
    for key in address[:-1]:
        parent = parent[key]
    new = parse_document(as_yaml(entry), "").data
    held = parent.get(address[-1])
    parent[address[-1]] = [*(held or ()), new] if listed else {**(held or {}), **new}
    try:
        if parse_document(changed, "").data == expected:
            return changed.replace("\n", ending)
    except InputError:
        pass
    lines = "\n".join(_block(entry, 2, listed))
    raise InputError(
        f"The configuration's layout is unusual, so paste this under `{address[-1]}:` yourself:\n{lines}"
    )


def _inserted(text: str, address: Sequence[str], entry: Entry, listed: bool) -> str:
    lines = text.splitlines(keepends=True)
    key, node, end = None, yaml.compose(text.replace("\u00a0", " "), Loader=yaml.BaseLoader), len(lines)
    for name in address:
        pairs = node.value if isinstance(node, yaml.MappingNode) else []
        place = next((n for n, (own, _) in enumerate(pairs) if own.value == name), None)
        if place is None:
            return text + "\n".join([f"{name}:", *_block(entry, 2, listed), ""])
        key, node = pairs[place]
        end = pairs[place + 1][0].start_mark.line if pairs[place + 1 :] else end
    assert key is not None
    if isinstance(node, yaml.CollectionNode) and node.flow_style:
        head, tail = text[: node.end_mark.index - 1], text[node.end_mark.index - 1 :]
        comma = ", " if node.value and not head.rstrip().endswith(",") else ""
        return head + comma + (as_yaml(entry) if listed else as_yaml(entry)[1:-1]) + tail
    outer = key.start_mark.column
    inner = node.start_mark.column if isinstance(node, yaml.CollectionNode) else outer + 2
    # A comment that is not indented further than this key introduces whatever comes next.
    while not (line := lines[end - 1]).strip() or (
        line.lstrip().startswith("#") and line.index("#") <= outer
    ):
        end -= 1
    return "".join([*lines[:end], *(f"{line}\n" for line in _block(entry, inner, listed)), *lines[end:]])


def _block(entry: Entry, indent: int, listed: bool) -> list[str]:
    """Mappings are written on one line, except those that hold a list of mappings."""
    margin, lines = " " * (indent + 2 * listed), []
    for key, value in entry.items():
        if isinstance(value, list) and value and isinstance(value[0], Mapping):
            lines += [
                f"{margin}{key}:",
                *(line for item in value for line in _block(item, len(margin) + 2, True)),
            ]
        elif isinstance(value, Mapping) and isinstance(value.get("sources"), list):
            lines += [f"{margin}{as_yaml(key)}:", *_block(value, len(margin) + 2, False)]
        else:
            lines.append(f"{margin}{key}: {as_yaml(value)}")
    return [f"{' ' * indent}- {lines[0].lstrip()}", *lines[1:]] if listed else lines
