"""The shipped rules on two years of 32 countries' counts."""

from benchmarks.alert_noise import announced, backtests


def test_the_shipped_rules_are_quieter_than_bare_thresholds_and_as_prompt(real):
    bare, shipped = backtests(real / "hub")
    plain, ours = ({rule.name: run.score(rule) for rule in run.rules} for run in (bare, shipped))
    # Counted independently of epibell, from the same file.
    assert [(score.notices, score.reversed) for score in plain.values()] == [(238, 46), (1521, 388)]
    assert ours["epg-high"].notices <= 0.65 * 238
    assert ours["epg-high"].share_reversed <= 0.025
    assert ours["degree-change"].share_reversed <= 0.07
    spells = announced(bare, shipped)
    assert sum(spells) >= 0.97 * len(spells) > 0
