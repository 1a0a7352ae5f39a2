"""Reading a rules file, reporting mistakes in it, and its schema for editors."""

import jsonschema
import pytest
import yaml

from core import InputError
from rules import load_rules
from rules.loader import SHIPPED, json_schema

RULE = "rules:\n  - name: a\n    when: epg > 100\n"


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "rules.yaml").write_bytes(text.encode(encoding))
        return load_rules(tmp_path / "rules.yaml")

    return load


def test_regions_stay_as_typed(load):
    assert load(RULE + "    regions: [ES, NO, ON, 08]")[0].regions == ("ES", "NO", "ON", "08")
    assert load(RULE + "    regions: NO")[0].regions == ("NO",)


def test_text_pasted_from_a_word_processor(load):
    assert load(RULE + "    severity:\u00a0Critical")[0].severity == "critical"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(load, encoding):
    assert load(RULE.replace("epg", "ρ7").replace("\n", "\r\n"), encoding)[0].when.text == "ρ7 > 100"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (RULE + "    clear_day: 3", "4: unknown key 'clear_day'. Did you mean 'clear_days'?"),
        (RULE + "    clear: egp < 5", "4: unknown indicator 'egp'. Did you mean 'epg'?"),
        (RULE + "    clear: rho7 < 1,5", "4: cannot read 'rho7 < 1,5'. Write decimals with a point"),
        (RULE + "    when: a14 > 1", "4: 'when' is already set on line 3"),
        (RULE + "    confirm_days: 0", "4: 'confirm_days' should be greater than or equal to 1"),
        (RULE + "    confirm_days: two", "4: 'confirm_days' should be a whole number"),
        (RULE + "    severity: high", "4: 'severity' should be 'info', 'warning' or 'critical'"),
        (RULE + "    regions: []", "4: 'regions' is empty"),
        (RULE + '    message: "{regoin}"', "4: unknown placeholder '{regoin}'. Did you mean 'region'?"),
        (RULE + '    message: "{region.__class__}"', "4: unknown placeholder"),
        (RULE + '    message: "{region"', "4: the message has a brace without its partner"),
        (RULE + "    message: {region}", "4: a message should be one piece of text. Put it in quotes"),
        (RULE + '    message: "{from}"', "2: rule 'a' has no {from}"),
        (RULE + "    on_change: degree", "2: rule 'a' needs either `when` or `on_change`"),
        (RULE + "    regions: [ES\n  - name: b", "4: expected ',' or ']'"),
        (RULE + "\tseverity: info", "4: found character '\\t' that cannot start any token. Use spaces"),
        (RULE + "  - name: a\n    when: a14 > 1", "4: two rules are named 'a'"),
        (RULE + "  - when: a14 > 1", "4: 'name' is missing"),
        (RULE + "  - name: b\n    on_change: epg", "5: epg changes nearly every day"),
        (RULE + "  - name: b\n    on_change: risk\n    expire: epg < 1", "4: rule 'b' reports changes"),
        (
            RULE + "  - name: b\n    on_change: level\n    least: moderate",
            "4: 'moderate' is no level of level",
        ),
        (RULE + "  - name: b\n    on_change: risk\n    clear_days: 2", "4: rule 'b' reports changes"),
        (RULE + "    least: high", "2: rule 'a' has no `least`"),
        (RULE + "    hides: b", "4: there is no rule 'b' to hide"),
        (RULE + "    hides: b\n  - {name: b, when: a14 > 1, hides: a}", "4: 'a' hides 'b' hides 'a'"),
        (RULE + "    direction: up", "2: rule 'a' has no `direction`"),
        (RULE + "  - name: b\n    on_change: risk\n    remind_days: 2", "4: rule 'b' reports changes"),
        (RULE + "thresholds:\n  all-clear: 70", "5: 'all-clear' cannot name a threshold"),
        (RULE + "thresholds:\n  growth: 1,5", "5: cannot read '1,5'. Write decimals with a point"),
        (RULE + "thresholds:\n  alarm: {ES: 1}", "5: 'alarm' needs a `default` line"),
        (RULE + "thresholds:\n  alarm:\n    default: 1\n    ES: high", "7: a threshold should be a number"),
        (RULE + "thresholds: [1]", "4: 'thresholds' should be a set of `key: value` lines"),
        (
            RULE + "    clear: epg < alram\nthresholds: {alarm: 1}",
            "4: unknown indicator 'alram'. Did you mean 'alarm'",
        ),
        (RULE + "treshold: {alarm: 1}", "4: unknown key 'treshold'. Did you mean 'thresholds'?"),
        ("", "1: 'rules' is missing"),
        ("- name: a", "1: the file should be a set of `key: value` lines"),
        ("rules: &loop [*loop]", "1: more than 20 levels"),
    ],
)
def test_a_mistake_is_reported_once_with_file_line_and_cause(load, text, message):
    with pytest.raises(InputError) as error:
        load(text)
    [line] = str(error.value).splitlines()
    assert f"rules.yaml:{message}" in line


@pytest.mark.parametrize(
    ("text", "valid"),
    [
        (SHIPPED.read_text(encoding="utf-8"), True),
        (
            "{thresholds: {a: 1, b: {default: 2, NO: 3}}, rules: [{name: r, when: x, regions: [NO, 08]}]}",
            True,
        ),
        ("rules: [{name: r, when: x, clear_day: 3}]", False),
        ("rules: [{name: r, when: x, severity: high}]", False),
        ("rules: [{name: r, on_change: epg}]", False),
        ("rules: [{name: r}]", False),
        ("{thresholds: {b: {ES: 3}}, rules: []}", False),
    ],
)
def test_the_schema_as_an_editor_applies_it(text, valid):
    jsonschema.Draft202012Validator.check_schema(json_schema())
    assert jsonschema.Draft202012Validator(json_schema()).is_valid(yaml.safe_load(text)) is valid
