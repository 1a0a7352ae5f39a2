"""A group, such as an age band, is judged as a region of its own. Its id is like `ES-L [65+]`."""

import re

_GROUPED = re.compile(r"(.+?) \[([^\[\]]+)\]")


def group_id(place: str, group: str) -> str:
    return f"{place} [{group.replace('[', '(').replace(']', ')')}]"


def place_and_group(region: str) -> tuple[str, str]:
    """The group is empty for a whole place.

    A place's own name may end in brackets too. `Places.is_group` tells the two apart, by whether the data
    have the whole.
    """
    match = _GROUPED.fullmatch(region)
    return (match[1], match[2]) if match else (region, "")
