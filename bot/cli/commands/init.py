"""`init`: the files of a new bot."""

import os
from pathlib import Path
from zoneinfo import available_timezones

from bot.cli.commands.rules import schema_text
from core import InputError
from core.errors import quote, suggest
from rules.loader import SHIPPED
from rules.tools.rule_tests import SHIPPED_TESTS

_STARTER = Path(__file__).parents[2] / "starter"
ARCHIVES = "covid-archives"


def setups() -> dict[str, str]:
    """Each set-up's text by name: a line that describes it, its `datasets` and its `subscriptions`."""
    paths = sorted((_STARTER / "setups").glob("*.yaml"))
    return {path.stem: path.read_text(encoding="utf-8") for path in paths}


def init(directory: Path, setup: str | None) -> None:
    files = {
        "config.yaml": _config(setup or ARCHIVES).encode(),
        "rules.yaml": SHIPPED.read_bytes(),
        "rules.test.yaml": SHIPPED_TESTS.read_bytes(),
        "rules.schema.json": schema_text().encode(),
        "slack-manifest.yaml": (_STARTER / "slack-manifest.yaml").read_bytes(),
    }
    if existing := [str(directory / name) for name in files if (directory / name).exists()]:
        raise InputError(f"Nothing was written: {', '.join(existing)} would be overwritten.")
    directory.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (directory / name).write_bytes(content)
        print(f"Wrote {directory / name}")
    if setup is None:
        print(f"\nThat is the set-up {ARCHIVES}. For another, run `epibell init DIR --setup NAME`:")
        for name, text in setups().items():
            print(f"  {name:15}{text.splitlines()[0].removeprefix('#')}")
    option = "" if directory == Path() else f" --config {directory / 'config.yaml'}"
    day = " --as-of 2020-06-23" if setup in (None, ARCHIVES) else ""
    print(f"\nEdit config.yaml, then try:\n  epibell{option} run{day} --dry-run")


def empty_config(directory: Path) -> str:
    """A configuration with no dataset yet. It names a rules file only if there is one."""
    text = _template()
    return (
        text
        if (directory / "rules.yaml").exists()
        else text.replace("\nrules: rules.yaml", "\n# rules: rules.yaml")
    )


def _template() -> str:
    return (
        (_STARTER / "config.yaml")
        .read_text(encoding="utf-8")
        .replace("timezone: UTC", f"timezone: {_local_zone()}")
    )


def _local_zone() -> str:
    """This computer's time zone, where it has a name that can be found."""
    linked = str(Path("/etc/localtime").resolve()).partition("zoneinfo/")[2]
    return (
        next((zone for zone in (os.environ.get("TZ"), linked) if zone in available_timezones()), None)
        or "UTC"
    )


def _config(setup: str) -> str:
    if setup not in setups():
        raise InputError(f"There is no set-up {quote(setup)}. {suggest(setup, setups())}")
    datasets, key, subscriptions = setups()[setup].partition("subscriptions:")
    return _template().replace("datasets:\n", datasets).replace("subscriptions:\n", key + subscriptions)
