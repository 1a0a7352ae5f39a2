"""The lint warnings of `epibell rules check`."""

import pytest

from rules.loader import parse_rulebook, read_rulebook
from rules.tools.lint import lint


def lint_warnings(*lines, top=""):
    return lint(
        parse_rulebook("rules:\n  - name: a\n" + "".join(f"    {x}\n" for x in lines) + top, "r.yaml")
    )


@pytest.mark.parametrize(
    "when",
    [
        "epg > 100 and epg < 50",
        "rho7 > 15",
        "a14 < 0",
        "degree > 9",
        "degree > 3 and degree < 4",
        "risk > very-high",
        "epg > 100 and a14 < 10",
        "not (epg > 1 or epg <= 1)",
        "epg > epg",
        "ago(rho7, 7) > 5",
        "percent_change(a14, 7) < -100",
        "days_in_a_row(rho7 > 6) >= 2",
    ],
)
def test_a_rule_that_can_never_fire(when):
    [warning] = lint_warnings(f"when: {when}")
    assert warning.startswith("r.yaml:3: rule 'a' can never fire")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["when: epg >= 0"], "3: rule 'a' can never clear: `when` is always true"),
        (["when: epg > 100 or epg < 200"], "3: rule 'a' can never clear: `when` is always true"),
        (["when: cumulative_cases > 100"], "3: rule 'a' can never clear: a total does not fall"),
        (["when: epg > 100", "clear: epg < 0"], "4: rule 'a' can never clear: no figures"),
        (["when: epg > 100", "clear: epg > 150"], "4: rule 'a' can never clear: `clear` is true only while"),
        (["when: epg > 100", "clear: epg > 70"], "4: rule 'a' would stay on even with no cases"),
        (["when: epg > 100", "clear: risk >= high"], "4: rule 'a' would stay on even with no cases"),
        (["when: cases_7d < 10", "min_cases: 20"], "4: rule 'a' can never fire"),
        (["when: epg > 1.000"], "3: rule 'a' reads 1.000 as 1. For thousands write 1000."),
        (["when: epg > 1", "regions: SP-*"], "4: rule 'a' may cover nothing: 'SP' is no country's code"),
        (["when: epg > 70", "clear: epg <= 100"], "4: rule 'a' ends as soon as `when` is false"),
    ],
)
def test_a_rule_that_will_not_do_as_meant(lines, expected):
    [warning] = lint_warnings(*lines)
    assert warning.startswith(f"r.yaml:{expected}")


@pytest.mark.parametrize(
    "lines",
    [
        ["when: epg > 100", "clear: epg <= 100"],
        ["when: epg > 100 and a14 < 21"],
        ["when: epg > 100 and ago(epg, 7) < 50"],
        ["when: a14 * 2 > cases / 3"],
        ["when: cumulative_cases > 100 and rho7 > 1"],
        ["when: change(rho7, 7) < -1"],
        ["when: " + " and ".join(f"ago(epg, {n}) > 1" for n in range(1, 20))],
    ],
)
def test_a_sound_rule_gets_no_warning(lines):
    assert lint_warnings(*lines) == []


def test_the_shipped_rules_get_no_lint_warning():
    assert lint(read_rulebook()) == []


def test_each_regions_own_thresholds_are_checked_together():
    rule = "when: epg > alarm", "clear: epg <= calm"
    thresholds = (
        "thresholds:\n  alarm: {default: 100, Lleida: 50, Girona: 50}\n  calm: {default: 70, ES-L: 30}\n"
    )
    [warning] = lint_warnings(*rule, top=thresholds)
    assert "as soon as `when` is false in Girona" in warning


def test_names_that_are_probably_slips():
    text = "thresholds: {t: {default: 1, Lleida: 2, Lérida: 3, Gerone: 4}}\n"
    text += "rules: [{name: a, when: epg > t, datasets: covd}]"
    found = "\n".join(lint(parse_rulebook(text, "r.yaml"), ["covid"]))
    for advice in ("Did you mean Girona?", "'Lérida' is 'Lleida' again", "Did you mean 'covid'?"):
        assert advice in found


def test_an_unused_threshold_and_a_rule_hidden_the_wrong_way_round():
    top = "  - {name: b, when: epg > 100, hides: a}\nthresholds: {alarm: 5}"
    unused, hidden = lint_warnings("when: epg > 200", top=top)
    assert unused.startswith("r.yaml:5: no rule uses the threshold 'alarm'")
    assert hidden.startswith("r.yaml:2: rule 'a' can never fire: 'b' is then on too")
