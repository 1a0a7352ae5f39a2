"""The states and counties of the United States."""

import re

import pycountry

# How many counties, or their equivalents, a file must have for a state to be their sum.
_COUNTIES = """AK29 AL67 AR75 AZ15 CA58 CO64 CT8 DC1 DE3 FL67 GA159 HI5 IA99 ID44 IL102 IN92 KS105 KY120 LA64
    MA14 MD24 ME16 MI83 MN87 MO115 MS82 MT56 NC100 ND53 NE93 NH10 NJ21 NM33 NV17 NY62 OH88 OK77 OR36 PA67 PR78
    RI5 SC46 SD66 TN95 TX254 UT29 VA133 VT14 WA39 WI72 WV55 WY23"""
COUNTIES: dict[str, int] = {f"US-{entry[:2]}": int(entry[2:]) for entry in _COUNTIES.split()}

_STATES: dict[str, str] = {s.name: s.code for s in pycountry.subdivisions if s.code in COUNTIES}
# With the whole country, which tables by state list as US.
NAMES = (*_STATES, "US")
POSTAL_CODES = (*(code.removeprefix("US-") for code in COUNTIES), "US")


def county_id(county: str, state: str) -> str:
    """Counties have no ISO code, and a name such as Washington recurs in thirty states."""
    return f"{county}, {state}, US"


def state_of(place: str) -> str | None:
    match = re.fullmatch(r".+, ([^,]+), US", place)
    return _STATES.get(match[1]) if match else None


def county_names(place: str) -> list[str]:
    """What people call a county: Harris, Harris County, and either with Texas or TX."""
    if not (code := state_of(place)):
        return []
    county, state, _ = place.rsplit(", ", 2)
    kind = {"US-LA": "Parish", "US-AK": "Borough"}.get(code, "County")
    return [f"{county} {word} {where}" for word in ("", kind) for where in ("", state, code[3:])]
