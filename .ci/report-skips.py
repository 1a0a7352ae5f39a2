"""Says in one sentence how many tests were skipped and why, from pytest's JUnit report."""

import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree


def sentence(report: Path) -> str:
    skips = ElementTree.parse(report).iter("skipped")
    reasons = Counter(skip.get("message") for skip in skips if skip.get("type") != "pytest.xfail")
    if not reasons:
        return "No tests were skipped."
    tests = "1 test was" if reasons.total() == 1 else f"{reasons.total():,} tests were"
    if len(reasons) == 1:
        return f"{tests} skipped because {next(iter(reasons))}."
    causes = ", and ".join(f"{count:,} because {reason}" for reason, count in reasons.most_common())
    return f"{tests} skipped: {causes}."


if __name__ == "__main__":
    report = Path(sys.argv[1])
    if not report.exists():
        sys.exit("The tests did not run.")
    print(sentence(report))
