"""The check at start that `core`, `rules` and `bot` are epibell's own packages."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.paths import ROOT

STRANGERS_CODE = '"""Another project."""\n\nraise RuntimeError("the other project was imported")\n'
# The wheel installs bot/__main__.py a second time, as the top-level module `epibell`.
BOTH_STARTS = pytest.mark.parametrize("module", ["bot", "epibell"])


@pytest.fixture
def installed(tmp_path):
    """A copy of the packages, laid out as the wheel installs them."""
    folder = tmp_path / "installed"
    for name in ("core", "rules", "bot"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "bot/__main__.py", folder / "epibell.py")
    return folder


def strangers_package(folder, name):
    (folder / name).mkdir(parents=True)
    (folder / name / "__init__.py").write_text(STRANGERS_CODE)
    return folder / name / "__init__.py"


def start(module, *folders, options=()):
    return subprocess.run(
        [sys.executable, *options, "-m", module, "--help"],
        cwd=folders[0],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(str, folders))},
        capture_output=True,
        encoding="utf-8",
    )


def assert_refused(outcome, problem):
    assert (outcome.returncode, outcome.stdout) == (2, ""), outcome.stderr
    [line] = outcome.stderr.splitlines()
    assert line.startswith(f"Error: {problem}")
    assert "an environment of its own" in line


def name_taken(name, path):
    return f"Another package has taken the name '{name}', which epibell needs ({path})"


@BOTH_STARTS
def test_an_intact_install_starts(installed, module):
    outcome = start(module, installed)
    assert (outcome.returncode, outcome.stderr) == (0, "")
    assert "Usage" in outcome.stdout


@BOTH_STARTS
@pytest.mark.parametrize("name", ["core", "rules"])
def test_a_strangers_package_that_shadows_ours_is_named(installed, tmp_path, name, module):
    path = strangers_package(tmp_path / "other", name)
    assert_refused(start(module, tmp_path / "other", installed), name_taken(name, path))


def test_a_strangers_bot_is_named_without_being_imported(installed, tmp_path):
    path = strangers_package(tmp_path / "other", "bot")
    assert_refused(start("epibell", tmp_path / "other", installed), name_taken("bot", path))


@BOTH_STARTS
def test_a_package_that_another_install_overwrote_is_named(installed, module):
    path = installed / "rules/__init__.py"
    path.write_text(STRANGERS_CODE)
    assert_refused(start(module, installed), name_taken("rules", path))


@BOTH_STARTS
def test_a_package_that_another_uninstall_removed_is_named(installed, module):
    (installed / "rules/__init__.py").unlink()
    # Without -S, Python would find the intact `rules` that is installed for running these tests.
    assert_refused(start(module, installed, options=["-S"]), "Part of epibell's package 'rules' is missing")
