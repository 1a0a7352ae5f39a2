"""Where the checkout is, and the folder beside it."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Maintainers keep the publishers' files here. Where this folder exists, the tests on them may not be skipped.
SHARED = ROOT.parent / "shared"
