"""The notices about stale regions. They show no figures, which could be taken for today's."""

from collections.abc import Sequence

from bot.alerts.notices import Notice
from bot.compose.subjects import called
from bot.compose.view import NO_RISK_MARK
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.message import Paragraph
from rules.rule import Rule
from rules.state import STALE

# If more places than this stop or resume at once, they share one paragraph.
MOST_APART = 3


def stopped(dataset: Dataset, regions: Sequence[str], rules: Sequence[Rule], say: Wording) -> list[Paragraph]:
    on = {region: alerts_on(dataset, region, rules) for region in regions}
    closing = (say("stale.no-all-clear"), dataset.title)
    if len(regions) > MOST_APART:
        alarmed = [region for region in regions if on[region]]
        lines = [_names(regions, say)]
        lines += [say("stale.many-on", regions=_names(alarmed, say))] if alarmed else []
        return [
            Paragraph(
                f"{NO_RISK_MARK} {say('stale.many', count=len(regions))}",
                (*lines, *closing),
                _about(dataset, regions),
            )
        ]
    paragraphs = []
    for region in regions:
        status = dataset.state[STALE, region]
        lines = [say("stale.last-report", date=say.date(status.heard or status.since))]
        held = (called(rule, say) for rule in rules if rule.name in on[region])
        lines += [say("stale.stays-on", rule=name) for name in held]
        heading = f"{NO_RISK_MARK} {say('reply.stale', region=say.place(region))}"
        paragraphs.append(Paragraph(heading, (*lines, *closing), _about(dataset, [region])))
    return paragraphs


def unwatched(dataset: Dataset, notice: Notice, say: Wording) -> Paragraph:
    """The end of an alert whose rule was removed while its region was stale."""
    headline = say("alert.removed", region=say.place(notice.region), rule=notice.rule)
    return Paragraph(
        f"{NO_RISK_MARK} {headline}", (say("alert.removed-why"),), _about(dataset, [notice.region])
    )


def many_resumed(dataset: Dataset, regions: Sequence[str], say: Wording) -> Paragraph:
    return Paragraph(
        say("stale.many-resumed", count=len(regions)),
        (_names(regions, say), dataset.title),
        _about(dataset, regions),
    )


def alerts_on(dataset: Dataset, region: str, rules: Sequence[Rule]) -> list[str]:
    statuses = {rule.name: dataset.state.get((rule.name, region)) for rule in rules if not rule.expire}
    return [name for name, status in statuses.items() if status and status.firing and not status.hidden]


def _names(regions: Sequence[str], say: Wording) -> str:
    return say.listed(sorted(map(say.place, regions)))


def _about(dataset: Dataset, regions: Sequence[str]) -> tuple[tuple[str, str], ...]:
    return tuple((dataset.name, region) for region in regions)
