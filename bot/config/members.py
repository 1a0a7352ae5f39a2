"""The diseases of a configured entry whose table has several. Each is a dataset of its own."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from bot.config.report import ReportSettings
from core.regions.gazetteer import fold


@dataclass(frozen=True)
class Member:
    # The name under `datasets` in the configuration.
    entry: str
    # The disease as one word, and as the table writes it.
    disease: str
    label: str
    # The name of its dataset. It never changes, because subscriptions and alerts are stored under it.
    dataset: str
    # The key of each source that has named it, and whether that source still does. If there is none, the
    # operator has taken the disease out, and the member only keeps its name in case it returns.
    sources: Mapping[str, bool] = field(default_factory=dict)

    def answers_to(self, name: str) -> bool:
        return fold(name) in (fold(self.dataset), fold(self.disease))

    def report(self, settings: ReportSettings) -> ReportSettings:
        """The entry's settings, with file names that keep one disease's bulletin from replacing another's."""
        if self.dataset == self.entry:
            return settings
        paths = (path.with_stem(f"{path.stem}-{self.dataset}") for path in map(PurePath, settings.out))
        return settings.model_copy(update={"out": tuple(map(str, paths))})
