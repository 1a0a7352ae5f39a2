"""What a rule's regions, groups and thresholds mean for a place's groups."""

import pytest

from core.regions.search import Places
from rules.loader import parse_rulebook

IDS = ["ES-L", "ES-L [0-4]", "ES-L [65+]", "ES-GI", "ES-GI [65+]"]
PLACES = Places(IDS)


def rule_with(keys):
    return parse_rulebook(f"rules:\n- {{name: high, when: epg > 100, {keys}}}", "rules.yaml").rules[0]


@pytest.mark.parametrize(
    ("keys", "regions"),
    [
        ("severity: info", IDS),
        ("regions: Girona", ["ES-GI", "ES-GI [65+]"]),
        ("regions: Lleida 0-4", ["ES-L [0-4]"]),
        ("groups: 65+", ["ES-L [65+]", "ES-GI [65+]"]),
        ("groups: whole", ["ES-L", "ES-GI"]),
        ("regions: Lleida, groups: '*'", ["ES-L [0-4]", "ES-L [65+]"]),
        ("regions: Lleida, groups: [whole, 0-4]", ["ES-L", "ES-L [0-4]"]),
        ("regions: [Girona, Lleida 0-4], groups: whole", ["ES-GI", "ES-L [0-4]"]),
    ],
)
def test_a_rule_covers_a_places_groups_unless_it_says_which(keys, regions):
    assert rule_with(keys).select(PLACES) == (set(regions), {})


def test_a_group_that_no_region_has_is_reported():
    assert rule_with("groups: 85+").select(PLACES) == (
        set(),
        {"85+": "None of its regions has the group '85+'."},
    )


def test_a_group_takes_its_places_threshold_unless_it_has_its_own():
    text = """
thresholds:
  alarm: {default: 100, Lleida: 60, "* 65+": 40, Girona 65+: 30}
rules:
  - {name: high, when: epg > alarm}
"""
    values = parse_rulebook(text, "rules.yaml").thresholds["alarm"].by_region(PLACES)
    assert values == {"ES-L": 60, "ES-L [0-4]": 60, "ES-L [65+]": 40, "ES-GI [65+]": 30}
