"""Named thresholds that differ by region."""

from dataclasses import replace

from core import compute_figures
from core.model.counts import Region
from rules import evaluate, load_rules
from tests.support.tables import counts_of, day


def test_a_place_named_outright_beats_a_pattern_which_beats_the_default(tmp_path):
    (tmp_path / "rules.yaml").write_text(
        "thresholds: {Alarm: {default: 1, '*B': 20, 'A*': 30, AB: 40, Nowhere: 0}}\n"
        "rules: [{name: r, when: cases > alarm}]"
    )
    counts = counts_of(*[[15, 25, 35, 45]] * 4)
    counts = replace(counts, regions=tuple(Region(name) for name in ("C", "CB", "AC", "AB")))
    events, _ = evaluate(load_rules(tmp_path / "rules.yaml"), compute_figures(counts))
    assert [(event.region, event.date) for event in events] == [
        (name, day(n)) for n, name in enumerate(("C", "CB", "AC", "AB"))
    ]
    assert events[-1].rule_text.startswith("when: cases > alarm (alarm = 40);")
