"""The docs against the code."""

import re
import shlex
import tomllib
from collections import defaultdict
from datetime import datetime
from typing import get_args

import pytest
import typer
import yaml
from pydantic import BaseModel

from bot import clock
from bot.chat.router import COMMANDS
from bot.cli.app import app as command_line
from bot.config.settings import Config
from bot.demo import influenza
from bot.demo.simulation import write_outbreak
from core.indicators.catalogue import INDICATORS
from core.indicators.figures import FLAGS
from core.ingest.formats import FORMATS
from rules.conditions.parser import FUNCTIONS
from rules.loader import SHIPPED
from rules.rule import Rule
from rules.tools.rule_tests import RuleTest
from tests.support.paths import ROOT
from tests.support.readme import readme_alerts


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def example(name, language):
    return re.search(f"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def test_every_command_is_documented_with_exactly_its_options():
    commands = dict(typer.main.get_command(command_line).commands)
    commands |= {f"rules {name}": command for name, command in commands.pop("rules").commands.items()}
    for name, command in commands.items():
        usage = re.search(rf"^\| `{name}\b(.*?)` \|", page("commands"), re.MULTILINE)[1]
        options = {
            option for parameter in command.params for option in parameter.opts if option.startswith("--")
        }
        assert set(re.findall(r"--[a-z-]+", usage)) == options, name


def model_in(annotation):
    """The model of settings in a type such as `tuple[Model, ...] | None`, if it has one."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_in, get_args(annotation))), None)


def settings_by_section(model=Config, path=()):
    """Maps the path of each section, such as ("datasets", "sources"), to the names of its settings."""
    sections = {path: set(model.model_fields)}
    for name, field in model.model_fields.items():
        if inner := model_in(field.annotation):
            sections |= settings_by_section(inner, (*path, name))
    return sections


def keys_by_heading(name):
    """Maps each heading that has a table of keys under it to the keys in that table's first column."""
    found = {}
    for heading, text in re.findall(r"^#+ ([^\n]*)\n(.*?)(?=^#+ |\Z)", page(name), re.MULTILINE | re.DOTALL):
        if table := re.search(r"^\| Key \|.*\n(?:\|.*\n)+", text, re.MULTILINE):
            first_cells = " ".join(row.split("|")[1] for row in table[0].splitlines())
            found[heading] = set(re.findall(r"`(\w+)`", first_cells))
    return found


def test_each_section_of_the_configuration_page_has_exactly_its_own_settings():
    sections = settings_by_section()
    expected = {f"`{path[-1]}`" if path else "Top level": names for path, names in sections.items()}
    assert len(expected) == len(sections), "two sections have the same key, and need different headings"
    assert keys_by_heading("configuration") == expected


def test_the_example_configuration_shows_every_setting_in_its_own_section():
    text = (ROOT / "config.example.yaml").read_text(encoding="utf-8")
    uncommented = re.sub(r"^( *)# (\w+: )", r"\1\2", text, flags=re.MULTILINE)
    sections, shown = settings_by_section(), defaultdict(set)

    def visit(entry, path):
        shown[path] |= entry.keys()
        for key, value in entry.items():
            if (*path, key) in sections:
                # Datasets and webhooks are listed under the operator's own names, which are not settings.
                entries = list(value.values()) if key in ("datasets", "webhooks") else value
                for inner in entries if isinstance(entries, list) else [entries]:
                    visit(inner, (*path, key))

    visit(yaml.safe_load(uncommented), ())
    assert shown == sections


def test_the_rules_page_has_exactly_the_keys_of_a_rule_and_of_a_rule_test():
    assert keys_by_heading("rules") == {
        "Keys": set(Rule.model_fields),
        "Rule tests": set(RuleTest.model_fields),
    }


@pytest.mark.parametrize(
    ("names", "terms"),
    [
        (["rules"], FUNCTIONS.values()),
        (["commands"], FLAGS),
        (["data"], FORMATS),
        (["subscribers", "operators"], [f"/{verb}" for verb in COMMANDS]),
    ],
)
def test_every_term_is_on_its_page(names, terms):
    text = "".join(map(page, names))
    assert [term for term in terms if not re.search(f"`{re.escape(term)}[` ]", text)] == []


def test_the_table_of_indicators_is_the_catalogue():
    assert "\n".join(f"| `{i.name}` | {i.unit} | {i.meaning} |" for i in INDICATORS.values()) in page("rules")


def test_the_examples_work(app, capsys):
    (app.folder / "own.csv").write_text(example("data", "csv"))
    assert app("indicators", "own.csv", "--json").json[0]["cases"] == 61

    app.data({"Lleida": [round(5 * 1.1**n) for n in range(30)]})
    (app.folder / "rules.yaml").write_text(example("rules", "yaml"))
    app.configure(rules="rules.yaml")
    app.subscribe(["Lleida"], "terminal:local")
    assert re.search(r"🚨 Lleida: EPG [\d,]+ and growing", app.run(29).out)

    names = {}
    exec(example("development", "python"), names)
    assert "epg-high" in [event.rule for event in names["events"]]


def blocks(name, *languages):
    found = re.findall(f"```({'|'.join(languages)})\n(.*?)```", page(name), re.DOTALL)
    assert len(found) >= 5
    return found


def assert_printed(shown, output):
    """The lines that a page shows must be printed in that order. The page may leave lines out."""
    printed = iter(output.splitlines())
    assert any(shown)
    assert [line for line in shown if line != "…" and line not in printed] == [], output


@pytest.fixture
def set_today(monkeypatch):
    def set_to(day):
        monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat(f"{day}T09:00Z"))

    return set_to


@pytest.fixture
def outbreak(app, undrawn):
    """The guides' examples use the demo's outbreak and the shipped rules."""
    write_outbreak(app.folder / "cases.csv")
    (app.folder / "rules.yaml").write_bytes(SHIPPED.read_bytes())
    app.configure(rules="rules.yaml")


@pytest.fixture
def recipe_files(app):
    """The tables and rules of the tuning guide's recipes, and the file that `demo --winter` leaves."""
    recipes = page("tuning").partition("## Recipes")[2]
    tables = re.findall(r"as `(\w+\.csv)`:\n\n```csv\n(.*?)```", recipes, re.DOTALL)
    for name, text in tables + re.findall(r"```yaml\n# (\w+\.yaml)\n(.*?)```", recipes, re.DOTALL):
        (app.folder / name).write_text(text, encoding="utf-8")
    winter = app.folder / "epibell-demo" / "winter" / "simulated-influenza.csv"
    winter.parent.mkdir(parents=True)
    winter.write_bytes(influenza.Publisher().table_on(influenza.VERSIONS[-1]))


def recipe_events(app, rules, *options):
    """The events of the command that the guide gives for this rules file, which must have no warnings."""
    app.configure(datasets={"measles": {"sources": [{"location": "measles.csv"}]}})
    assert "no mistakes found" in app("rules", "check", rules).out
    command = re.search(rf"^\$ epibell (rules backtest .*--rules {rules}.*)", page("tuning"), re.MULTILINE)[1]
    return app(*shlex.split(command), *options, "--json").json["events"]


def test_the_recipe_for_measles_announces_each_case_once_and_no_other_disease(app, recipe_files):
    events = recipe_events(app, "measles.yaml")
    assert [(e["date"], e["kind"], e["values"]["cases"]) for e in events] == [
        ("2024-03-05", "new", 1),
        ("2024-03-06", "new", 1),
        ("2024-03-08", "new", 2),
    ]
    assert recipe_events(app, "measles.yaml", "--dataset", "mumps") == []


def test_the_recipe_for_influenza_is_on_while_the_level_is_high(app, recipe_files):
    firing, resolved = recipe_events(app, "flu.yaml")
    assert (firing["kind"], firing["date"], firing["values"]["level"]) == (
        "firing",
        "2025-01-12",
        "very high",
    )
    # The last high week ends on 16 February.
    assert (resolved["kind"], resolved["date"]) == ("resolved", "2025-03-02")


def test_the_recipe_for_positivity_rings_once_above_ten_percent(app, recipe_files):
    events = recipe_events(app, "positivity.yaml")
    assert [(e["date"], e["kind"], e["values"]["positivity"]) for e in events] == [
        ("2024-01-21", "firing", pytest.approx(100 * 30 / 240)),
        ("2024-02-18", "resolved", pytest.approx(100 * 21 / 300)),
    ]


@pytest.mark.parametrize("name", ["officials", "tuning", "operators"])
def test_a_guide_to_the_terminal_does_what_it_says(name, app, outbreak, recipe_files, set_today):
    """A block that starts with a file's name is saved, and a command must print the lines shown under it."""
    # The simulated winter of one of the recipes ends in 2025, and days in the future are ignored.
    set_today("2025-05-08" if name == "tuning" else "2024-07-08")
    (app.folder / "weekly.csv").write_text(example("officials", "csv"), encoding="utf-8")
    for language, block in blocks(name, "yaml", "console"):
        first, *shown = block.splitlines()
        if language == "yaml":
            (app.folder / first.removeprefix("# ")).write_text(block, encoding="utf-8")
        else:
            outcome = app(*shlex.split(first.removeprefix("$ epibell ")))
            assert_printed(shown, outcome.err + outcome.out)


def test_the_subscribers_guide_does_what_it_says(app, outbreak, set_today):
    """A chat block is a command and its reply. The alert block is what the next day's job sends."""
    set_today("2024-04-17")
    app("run")
    for language, block in blocks("subscribers", "chat", "alert"):
        if language == "alert":
            set_today("2024-04-18")
            assert_printed(block.splitlines(), app("run").out)
        else:
            command, _blank, *shown = block.splitlines()
            assert_printed(shown, app.ask(command))


def test_the_readmes_second_alert_is_one_that_the_demo_sends(app, undrawn):
    """The test of the winter's demo looks for the first."""
    _, second = readme_alerts()
    assert second in app("demo", "--since", "2024-04-17", "--until", "2024-04-18").out


def test_links_between_pages_lead_somewhere():
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", path.read_text(encoding="utf-8")):
            text = (path.parent / target if target else path).read_text(encoding="utf-8")
            headings = [
                re.sub("[`,]", "", heading.lower()).replace(" ", "-")
                for heading in re.findall(r"^#+ (.*)", text, re.MULTILINE)
            ]
            assert not anchor or anchor in headings, f"{path.name}: {target}#{anchor}"


def test_the_architecture_lists_every_stage_after_those_that_it_may_import():
    listed = dict(re.findall(r"^\| `(\w+/\w+)` \|.*\| `([\w/]+\.py)` \|$", page("development"), re.MULTILINE))
    contracts = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]["contracts"]
    layers = {
        f"{package}/{name}": (position, -height)
        for position, contract in enumerate(contracts)
        for package in contract.get("containers", ())
        for height, layer in enumerate(contract["layers"])
        for name in layer.split(" | ")
        if (ROOT / package / name).is_dir()
    }
    assert listed.keys() == layers.keys()
    assert list(listed) == sorted(listed, key=layers.get)
    assert [folder for folder, file in listed.items() if not (ROOT / folder / file).exists()] == []


def test_every_path_on_the_development_page_exists():
    paths = re.findall(r"`((?:core|rules|bot|tests|docs)/[\w/.]*)`", page("development"))
    assert len(paths) > 50
    assert [path for path in paths if not (ROOT / path).exists()] == []
