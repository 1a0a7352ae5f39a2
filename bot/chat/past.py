"""A dataset on a day for which no state is stored: one in the past, or any before the first daily job."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from bot.datasets.dataset import Dataset
from rules.engine.evaluator import evaluate_recent
from rules.rule import WHOLE, Rule, rules_for
from rules.state import STALE, State, Status

# After this many regions, more are likely to be asked about, and evaluating all at once is quicker.
_MOST_ALONE = 3
# A rule may need the forecasts of all regions, which take much memory, so several askers take turns.
_ONE_AT_A_TIME = threading.Lock()


def replayed(dataset: Dataset, rules: Sequence[Rule]) -> Dataset:
    """With the alerts that these rules would have had. A rule is evaluated only where it is looked up."""
    return replace(dataset, state=_Replay(dataset, rules))


class _Replay(Mapping[tuple[str, str], Status]):
    def __init__(self, dataset: Dataset, rules: Sequence[Rule]) -> None:
        self._dataset, self._rules = dataset, {rule.name: rule for rule in rules}
        self._whole: State | None = None
        # By region and rule.
        self._alone: dict[str, dict[str, Status | None]] = {}

    def __getitem__(self, key: tuple[str, str]) -> Status:
        name, region = key
        if self._whole is not None or name == STALE or len({*self._alone, region}) > _MOST_ALONE:
            return self._everywhere()[key]
        known = self._alone.setdefault(region, {})
        if name not in known and name in self._rules:
            with _ONE_AT_A_TIME:
                known |= self._evaluated(self._with_hiders(name), region)
        if (status := known.get(name)) is None:
            raise KeyError(key)
        return status

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return iter(self._everywhere())

    def __len__(self) -> int:
        return len(self._everywhere())

    def _everywhere(self) -> State:
        if self._whole is None:
            name, figures = self._dataset.name, self._dataset.figures
            with _ONE_AT_A_TIME:
                self._whole = evaluate_recent(rules_for(name, figures, self._rules.values()), figures)[1]
        return self._whole

    def _with_hiders(self, name: str) -> dict[str, Rule]:
        found = {name: self._rules[name]}
        for rule in self._rules.values():
            if name in rule.hides:
                found |= self._with_hiders(rule.name)
        return found

    def _evaluated(self, rules: Mapping[str, Rule], region: str) -> dict[str, Status | None]:
        dataset = self._dataset.about(region)
        own = [
            rule.model_copy(update={"regions": (region,), "groups": (WHOLE,)})
            for rule in rules_for(dataset.name, dataset.figures, rules.values())
            if region in rule.select(dataset.places)[0]
        ]
        state = evaluate_recent(own, dataset.figures)[1] if own else {}
        return {name: state.get((name, region)) for name in rules}
