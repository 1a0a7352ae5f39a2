"""An outbreak bulletin's maps: the places that have a signal, of whichever disease."""

from collections import defaultdict
from collections.abc import Sequence

from bot.bulletin.groups import level
from bot.bulletin.model import Block, Pictures, Text
from bot.bulletin.outbreaks.findings import Assessment, Survey
from bot.bulletin.outbreaks.words import COLOURS
from bot.charts.palette import UNKNOWN
from bot.charts.specs import Map
from bot.compose import lists
from bot.i18n.wording import Wording
from core.regions.groups import place_and_group
from core.regions.search import wholes
from core.regions.shapes import Atlas

_STEPS = (Assessment.USUAL, Assessment.FADING, Assessment.UNUSUAL)
_MOST_MAPS = 8


def section(surveys: Sequence[Survey], atlas: Atlas, say: Wording) -> list[Block]:
    steps = _steps(surveys)
    levels = defaultdict(list)
    for region in dict.fromkeys(one.region for survey in surveys for one in survey.places):
        levels[level(region)].append(region)
    drawable = dict.fromkeys(tuple(atlas.drawable(regions)) for _, regions in sorted(levels.items()))
    drawn = [regions for regions in drawable if len(regions) > 1][:_MOST_MAPS]
    if not drawn:
        return [Text(say("bulletin.needs-boundaries"))]
    shown = {region for regions in drawn for region in regions}
    signalled = dict.fromkeys(_place(survey, one.region) for survey in surveys for one in survey.signals)
    missing = [say.place(region) for region in signalled if shown.isdisjoint([region, *wholes(region)])]
    notes = [say("map.missing", regions=lists.some(missing, say))] if missing else []
    notes += [say("outbreak-bulletin.map-note")] if surveys[1:] else []
    return [Pictures([_map(own, steps, atlas, say) for own in drawn]), *(Text(n, note=True) for n in notes)]


def _place(survey: Survey, region: str) -> str:
    return place_and_group(region)[0] if survey.dataset.places.is_group(region) else region


def _steps(surveys: Sequence[Survey]) -> dict[str, int]:
    """Each place's highest step. A signal also colours the places that it lies in."""
    steps: dict[str, int] = {}
    for survey in surveys:
        for one in (one for one in survey.findings.values() if one.judged):
            place, step = _place(survey, one.region), _STEPS.index(one.assessment)
            for region in (place, *(wholes(place) if step else ())):
                steps[region] = max(step, steps.get(region, 0))
    return steps


def _map(regions: Sequence[str], steps: dict[str, int], atlas: Atlas, say: Wording) -> Map:
    colours = tuple(COLOURS[assessment] for assessment in _STEPS)
    return Map(
        say("outbreak-bulletin.signals"),
        tuple(
            (say.place(region), shape, colours[steps[region]] if region in steps else UNKNOWN)
            for region in regions
            if (shape := atlas.shape(region))
        ),
        atlas.around(regions),
        colours,
        (),
        tuple(say(f"outbreak-bulletin.is-{assessment.value}") for assessment in _STEPS),
        "" if steps.keys() >= set(regions) else say("outbreak-bulletin.is-unjudged"),
    )
