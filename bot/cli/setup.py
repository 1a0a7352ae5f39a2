"""`init`."""

from pathlib import Path

from bot.cli.tuning import schema_text
from core import InputError
from rules.cases import SHIPPED_CASES
from rules.rulebook import SHIPPED

_STARTER = Path(__file__).parent.parent / "starter"


def init(directory: Path) -> None:
    files = {
        "config.yaml": (_STARTER / "config.yaml").read_bytes(),
        "rules.yaml": SHIPPED.read_bytes(),
        "rules.test.yaml": SHIPPED_CASES.read_bytes(),
        "rules.schema.json": schema_text().encode(),
        "slack-manifest.yaml": (_STARTER / "slack-manifest.yaml").read_bytes(),
    }
    if existing := [str(directory / name) for name in files if (directory / name).exists()]:
        raise InputError(f"Nothing was written: {', '.join(existing)} would be overwritten.")
    directory.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (directory / name).write_bytes(content)
        print(f"Wrote {directory / name}")
    option = "" if directory == Path() else f" --config {directory / 'config.yaml'}"
    print(f"\nEdit config.yaml, then try:\n  epibell{option} run --as-of 2020-06-23 --dry-run")
