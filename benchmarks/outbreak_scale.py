"""The daily job on a table of 50 diseases over 8 years, in 40 districts and in 400.

    python -m benchmarks.outbreak_scale [sparse] [dense] [every-case] [daily]

Each run is a process of its own, and its messages go to the terminal, so nothing leaves the machine.
"""

import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from subprocess import DEVNULL, Popen
from tempfile import TemporaryDirectory

import numpy as np
import yaml

from benchmarks.speed.timing import cost
from tests.support.paths import ROOT

FEW, MANY = 40, 400
MOST_TIMES, MOST_GB = 12, 2
FIRST_DAY, WEEKS = date(2017, 1, 1), 418
KNOWN = (
    *("Campylobacteriosis", "Salmonellosis", "Norovirus", "Rotavirus", "Chickenpox", "Pertussis"),
    *("Lyme disease", "Chlamydia", "Hepatitis B", "Hepatitis C", "Tuberculosis", "Giardiasis", "Syphilis"),
    *("Yersiniosis", "Cryptosporidiosis", "Legionellosis", "Shigellosis", "Hepatitis A", "Listeriosis"),
    *("Mumps", "Malaria", "Dengue", "Hantavirus", "Q fever", "Leptospirosis", "Measles", "Brucellosis"),
    *("Rubella", "Diphtheria", "Botulism"),
)
UNKNOWN = [f"Pathogen {first}{second}" for first in "KLMN" for second in "PQRST"]
EVERY_CASE = {"name": "every-case", "on_new": "cases"}


@dataclass(frozen=True)
class Scenario:
    # The weekly cases of the commonest and the rarest disease in a district of middling size.
    commonest: float
    rarest: float
    step: int = 7
    every_case: bool = False


SCENARIOS = {
    "sparse": Scenario(5, 0.002),
    "dense": Scenario(40, 0.05),
    "every-case": Scenario(5, 0.002, every_case=True),
    "daily": Scenario(5, 0.002, step=1),
}


def simulate(scenario: Scenario, districts: int) -> tuple[np.ndarray, np.ndarray]:
    """The cases by day, district and disease, and the populations. The last day is for the next run."""
    dice, diseases = np.random.default_rng(15), len(KNOWN) + len(UNKNOWN)
    # Both lists run from common to rare, so each has diseases of every frequency.
    places = np.concatenate([np.linspace(0, 1, len(names)) for names in (KNOWN, UNKNOWN)])
    usual = scenario.commonest * (scenario.rarest / scenario.commonest) ** places * scenario.step / 7
    swing, peak = dice.uniform(0, 0.8, diseases), dice.uniform(0, 2 * np.pi, diseases)
    # The sizes repeat, so that the large table has ten times the rows of the small one.
    sizes = np.resize(dice.lognormal(0, 0.6, FEW), districts)
    cases = np.empty((WEEKS * 7 // scenario.step + 1, districts, diseases), np.int32)
    for period, own in enumerate(cases):
        means = sizes[:, None] * usual * np.exp(swing * np.cos(period * scenario.step / 58.13 - peak))
        outbreaks = (dice.random(own.shape) < scenario.step / 7000) * (3 + 5 * np.sqrt(means))
        own[:] = dice.poisson(dice.gamma(2 * means, 0.5) + outbreaks)
    return cases, np.round(sizes * 170_000).astype(int)


def lines(cases: np.ndarray, people: np.ndarray, day: date) -> Iterator[str]:
    names = [*KNOWN, *UNKNOWN]
    for district, disease in np.argwhere(cases).tolist():
        count = cases[district, disease]
        yield f"{day},District {district + 1},{names[disease]},{count},{people[district]}\n"


def write_config(scenario: Scenario, folder: Path) -> None:
    config: dict[str, object] = {
        "datasets": {"notified": {"sources": [{"location": "cases.csv", "missing": "zero"}]}},
        "subscriptions": [{"to": "terminal:local", "regions": "*", "dataset": "notified"}],
    }
    if scenario.every_case:
        rules = yaml.safe_load((ROOT / "rules" / "shipped.yaml").read_text())
        (folder / "rules.yaml").write_text(yaml.safe_dump({"rules": [*rules["rules"], EVERY_CASE]}))
        config["rules"] = "rules.yaml"
    (folder / "config.yaml").write_text(yaml.safe_dump(config))


def run(folder: Path, *arguments: object) -> tuple[float, float]:
    command = [sys.executable, "-m", "bot", "--config", "config.yaml", *map(str, arguments)]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with (folder / "errors.txt").open("w") as errors:
        return cost(Popen(command, cwd=folder, env=environment, stdout=DEVNULL, stderr=errors))


def measure(scenario: Scenario, districts: int, folder: Path) -> tuple[int, dict[str, tuple[float, float]]]:
    """The table's rows, and the seconds and GB of each piece of work."""
    cases, people = simulate(scenario, districts)
    days = [FIRST_DAY + timedelta(period * scenario.step) for period in range(len(cases))]
    write_config(scenario, folder)
    with (folder / "cases.csv").open("w") as table:
        table.write("date,region,disease,cases,population\n")
        for own, day in zip(cases[:-1], days, strict=False):
            table.writelines(lines(own, people, day))
        table.flush()
        costs = {"first run": run(folder, "run", "--as-of", days[-1] - timedelta(1))}
        table.writelines(lines(cases[-1], people, days[-1]))
    costs["next run"] = run(folder, "run", "--as-of", days[-1])
    costs["/alerts"] = run(folder, "ask", "/alerts")
    return np.count_nonzero(cases), costs


def report(name: str) -> Iterator[str]:
    found = []
    for districts in (FEW, MANY):
        with TemporaryDirectory() as folder:
            try:
                found.append(measure(SCENARIOS[name], districts, Path(folder)))
            except RuntimeError:
                error = (Path(folder) / "errors.txt").read_text().strip()[-400:]
                yield f"{name}: Missed. The job failed in {districts} districts: {error}"
                return
    (few_rows, few), (rows, many) = found
    yield f"{name}: {few_rows:,} rows in {FEW} districts, and {rows:,} in {MANY}"
    for work, (seconds, memory) in many.items():
        times = seconds / few[work][0]
        verdict = "" if times <= MOST_TIMES and memory < MOST_GB else " Missed"
        both = f"{few[work][0]:.1f} s and {seconds:.1f} s"
        yield f"  {work}: {both}, {times:.1f} times, {memory:.2f} GB{verdict}"


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - SCENARIOS.keys():
        sys.exit(f"Unknown: {', '.join(sorted(unknown))}. Choose from: {', '.join(SCENARIOS)}.")
    for chosen in sys.argv[1:] or SCENARIOS:
        for line in report(chosen):
            print(line, flush=True)
