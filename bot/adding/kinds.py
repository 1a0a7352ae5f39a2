"""Which kind each dataset was taken for, and how to choose another."""

from collections.abc import Iterator, Sequence

from bot.datasets.dataset import Dataset
from core.errors import some_of
from core.model.kinds import KINDS, DatasetKind

JUDGED: dict[DatasetKind, str] = {
    "epidemic": "judged by growth and incidence",
    "seasonal": "judged by waves and earlier seasons",
    "outbreak": "judged against the usual number of cases",
}
_MOST_NAMES = 8


def described(datasets: Sequence[Dataset]) -> Iterator[str]:
    found = {kind: [d.title for d in datasets if d.figures.kind == kind] for kind in KINDS}
    for kind, titles in found.items():
        if titles:
            yield f"{kind}, {JUDGED[kind]}" + f": {some_of(titles, _MOST_NAMES)}" * (len(datasets) > 1)
    if len(datasets) > 1:
        yield "To change one, give that disease an entry of its own in the configuration, with `kind:`."
    else:
        # Months have no EPG.
        monthly = datasets[0].figures.counts.monthly
        others = [kind for kind, titles in found.items() if not (titles or (monthly and kind == "epidemic"))]
        options = " or ".join(f"--set kind={kind}" for kind in others)
        yield f"To change that, add {options}, or later write `kind:` in the configuration."
