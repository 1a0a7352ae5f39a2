"""`init` and `rules check`."""

import logging
import os
from pathlib import Path

from bot.config import load_config
from core import InputError, gazetteer, labels
from core.errors import quote
from rules.rule import SHIPPED, load_rules

log = logging.getLogger(__name__)

_STARTER = Path(__file__).parent.parent / "starter"
_FILES = {
    "config.yaml": _STARTER / "config.yaml",
    "rules.yaml": SHIPPED,
    "slack-manifest.yaml": _STARTER / "slack-manifest.yaml",
}


def init(directory: Path) -> None:
    if existing := [str(directory / name) for name in _FILES if (directory / name).exists()]:
        raise InputError(f"Nothing was written: {', '.join(existing)} would be overwritten.")
    directory.mkdir(parents=True, exist_ok=True)
    for name, template in _FILES.items():
        (directory / name).write_bytes(template.read_bytes())
        print(f"Wrote {directory / name}")
    option = "" if directory == Path() else f" --config {directory / 'config.yaml'}"
    print(f"\nEdit config.yaml, then try:\n  epibell{option} run --as-of 2020-06-23 --dry-run")


def check_rules(path: Path | None, config_path: Path) -> None:
    named_config = config_path != Path("config.yaml") or "EPIBELL_CONFIG" in os.environ
    if path is None and (named_config or config_path.exists()):
        path = load_config(config_path, sending=False).rules_path
    elif path is None and Path("rules.yaml").exists():
        path = Path("rules.yaml")
    rules = load_rules(path)
    print(f"{path or 'The shipped rules'}: no mistakes found.")
    for rule in rules:
        where = f"; regions: {', '.join(rule.regions)}" if rule.regions else ""
        print(f"  {rule.name} ({rule.severity})  {rule.text}{where}")
        for selector, place in zip(rule.regions, labels.identify(rule.regions), strict=True):
            if "*" not in selector and not gazetteer.is_iso(place):
                log.warning(
                    "Rule %s: %s is no ISO place, so your data must spell it so.", rule.name, quote(selector)
                )
