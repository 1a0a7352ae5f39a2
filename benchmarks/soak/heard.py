"""Reading what has arrived: a webhook's events, and on the other platforms the words that a person sees."""

import re
from collections import defaultdict
from collections.abc import Iterator

from benchmarks.soak.expected import CASES_RULE, NEWS, Notice, cases_news, move_news
from benchmarks.soak.feeds import PROVINCES, WHOLE
from benchmarks.soak.platforms import Arrival
from rules.state import STALE

_DATASETS = {"COVID-19": "covid", "Influenza": "flu"}
_PLACE = re.compile("|".join((*PROVINCES, WHOLE)))
# The words that say that a rule's alert is over.
_ENDS = {
    "epg-high": "risk has eased|alert “high risk” has ended",
    "growth-onset": "growth has slowed|alert “fast growth” has ended",
    "epg-early-warning": "EPG is unlikely to pass|alert “high risk may come” has ended",
    "season-start": "wave is over|alert “seasonal wave” has ended",
    "outbreak": "back to usual numbers|has ended|came and went",
}
# These are worded by how things stand, so their words show only that the rule had news.
_BY_STANDING = ("level-change", "past-peak", "season-record")


def legible(notice: Notice) -> Notice:
    """The notice, as far as it can be read on its platform."""
    blurred = notice.rule in _BY_STANDING and not notice.chat.startswith("webhook:")
    return notice._replace(news="news") if blurred else notice


def notices(arrival: Arrival) -> Iterator[Notice]:
    found = _in_events(arrival.events) if arrival.kind else _in_words(arrival.text.partition("\n\n-- \n")[0])
    return (legible(Notice(arrival.chat, arrival.day, *one)) for one in found)


def _in_events(events: list[dict]) -> Iterator[tuple[str, str, str, str]]:
    cases: dict[tuple[str, str, str], list[int]] = defaultdict(lambda: [0, 0])
    for event in events:
        key, kind = (event["dataset"], event["name"], event["rule"]), event["kind"]
        if kind in ("new", "withdrawn"):
            cases[key][kind == "withdrawn"] += event["values"]["cases"]
        else:
            yield *key, move_news(event["from"], event["to"]) if kind == "changed" else NEWS[kind]
    yield from ((*key, cases_news(*counts)) for key, counts in cases.items())


def _in_words(text: str) -> Iterator[tuple[str, str, str, str]]:
    for paragraph in text.split("\n\n"):
        heading, credit = paragraph.splitlines()[0], paragraph.splitlines()[-1].split(" · ")
        place = _PLACE.search(heading)
        where = _DATASETS.get(credit[0], credit[0].lower()), place[0] if place else ""
        rules = re.sub("^rules? ", "", credit[-1]).split(", ") if credit[-1].startswith("rule") else []
        news = [(rule, _news(rule, paragraph)) for rule in rules]
        news += [(STALE, "on")] * ("no recent reports" in heading)
        news += [(STALE, "off")] * ("reports have resumed" in paragraph)
        # A paragraph that cannot be read counts as one that nobody expected.
        yield from ((*where, *one) for one in news or [("", heading)])


def _news(rule: str, paragraph: str) -> str:
    def count(pattern: str) -> int:
        found = re.search(pattern, paragraph)
        return int(found[1]) if found else 0

    if rule == CASES_RULE:
        return cases_news(count(r"(\d+) new"), count(r"(\d+)(?: cases? of .* been)? withdrawn"))
    if rule == "degree-change":
        return move_news(count(r"went from (\d)"), count(r"went from \d to (\d)"))
    if rule in _ENDS and re.search(_ENDS[rule], paragraph):
        return "off"
    return "again" if "It has grown" in paragraph else "on"
