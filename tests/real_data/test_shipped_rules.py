"""The shipped rules on two years of 32 countries' counts."""

from tests.support.hub_backtests import announced, backtests, came_true, lead, long_spells


def test_the_shipped_rules_are_quieter_than_bare_thresholds_and_as_prompt(real):
    bare, shipped = backtests(real / "hub")
    plain, ours = ({rule.name: run.score(rule) for rule in run.rules} for run in (bare, shipped))
    # These numbers were counted from the same file without epibell.
    assert [(score.notices, score.reversed) for score in plain.values()] == [(238, 46), (1521, 388)]
    assert ours["epg-high"].notices <= 0.65 * 238
    assert ours["epg-high"].share_reversed <= 0.025
    assert ours["degree-change"].share_reversed <= 0.07
    spells = announced(bare, shipped)
    assert sum(spells) >= 0.97 * len(spells) > 0

    leads = [
        lead(shipped, region, first) for region in bare.days for first in long_spells(bare.figures, region)
    ]
    warnings = [e for e in shipped.events if (e.rule, e.kind) == ("epg-early-warning", "firing")]
    assert sum(days >= 3 for days in leads) >= 0.6 * len(leads)
    assert sum(came_true(shipped.figures, e.region, e.date) for e in warnings) >= 0.6 * len(warnings) > 0
