"""What a message says of one notice."""

from dataclasses import dataclass

SEVERITY_MARKS = {"critical": "🚨", "warning": "⚠️", "info": "ℹ️"}  # noqa: RUF001


@dataclass(frozen=True)
class Item:
    mark: str
    headline: str
    fact: str
    # Whether the headline or the fact already gives the risk, or a seasonal disease's level.
    tells_risk: bool = False
    # Whether the fact makes sense without its headline.
    stands_alone: bool = False
    # Whether it says where a seasonal wave stands.
    tells_wave: bool = False
