"""What the README shows."""

import re

from tests.support.paths import ROOT


def readme_alerts():
    """The alerts that it quotes, as the terminal prints them."""
    quotes = re.findall(r"(?:^> .*\n)+", (ROOT / "README.md").read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"^> |<br>|\*\*", "", quote, flags=re.MULTILINE) for quote in quotes]
