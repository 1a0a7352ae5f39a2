"""The diseases that a sentence names, and the datasets that have them."""

import re
from dataclasses import dataclass

from bot.chat.context import Context
from bot.chat.words import vocabulary
from bot.chat.words.sentence import Sentence
from core.ingest.diseases import named_in
from core.model.counts import COVID

MARK = "@disease"
_EVERYDAY = {"flu": "Influenza", "rsv": "RSV", "covid": COVID, "rubella": "Rubella"}
# Where the first has no dataset, the second is what its asker wants. The reply's headline names it.
_NEAREST = {
    "Influenza": "Influenza-like illness",
    "Influenza-like illness": "Influenza",
    "RSV": "Bronchiolitis",
}
_LONGEST_NAME = 3
# Asked about a disease that it does not know, the bot must not answer with another one's figures.
_LIKE_A_DISEASE = re.compile(r"\w{3,}(itis|osis|virus|pox|pocken|fieber|husten)")


@dataclass(frozen=True)
class Disease:
    typed: str
    # There are none if the bot does not follow it.
    datasets: tuple[str, ...]
    position: int
    negated: bool


def take_diseases(context: Context, sentence: Sentence) -> list[Disease]:
    """Mark them in the sentence."""
    found = []
    for start in range(len(sentence)):
        if sentence.is_marked(start, start + 1):
            continue
        readings = filter(
            None, (_by_dataset(context, sentence, start), _by_disease(context, sentence, start))
        )
        if reading := max(readings, key=lambda pair: pair[0], default=None):
            end, datasets = _of_its_type(context, sentence, *reading)
            # "Is there no flu" negates nothing, so only the words just before count.
            negated = sentence.is_negated(start, 2) or sentence.shares_clause(start, "unwanted")
            found.append(Disease(sentence.typed(start, end), datasets, start, negated))
            sentence.mark(start, end, MARK)
    return found


def _of_its_type(
    context: Context, s: Sentence, end: int, datasets: tuple[str, ...]
) -> tuple[int, tuple[str, ...]]:
    """Hepatitis B is not answered with hepatitis A. In small letters a, d and e are also words."""
    if end >= len(s) or s.opens_clause(end) or not re.fullmatch("[A-Ebc]", s.words[end].text):
        return end, datasets
    return end + 1, tuple(name for name in datasets if _types(context, name) <= {s.key(end)})


def _by_dataset(context: Context, sentence: Sentence, start: int) -> tuple[int, tuple[str, ...]] | None:
    for spelling, name in context.dataset_spellings:
        match = sentence.match(vocabulary.words_of(spelling), start)
        # A dataset may be called "cases" or "hospital", which in a sentence keep their usual sense.
        if match and (named_in(spelling) or not sentence.is_known(*match)):
            # Another dataset may have the same disease in other places.
            alike = (
                own
                for own in _datasets_of(context, named_in(spelling) or "")
                if _types(context, own) == _types(context, name)
            )
            return match[-1] + 1, tuple(dict.fromkeys([name, *alike]))
    return None


def _types(context: Context, name: str) -> set[str]:
    """The letter that tells a dataset's disease from its relatives, if its title has one."""
    title = context.datasets[name].title if name in context.datasets else name
    return {word for word in vocabulary.words_of(title) if re.fullmatch("[a-e]", word)}


def _by_disease(context: Context, sentence: Sentence, start: int) -> tuple[int, tuple[str, ...]] | None:
    named = [(end, name) for cue, name in _EVERYDAY.items() if (end := sentence.after(cue, start))]
    earlier = None
    for end in range(start + 1, min(start + _LONGEST_NAME, len(sentence)) + 1):
        name, later = (named_in(" ".join(map(sentence.key, range(n, end)))) for n in (start, start + 1))
        # In Spanish "irá" is a verb, and "IRA" a disease.
        if name and name not in (earlier, later) and not sentence.is_known(*range(start, end)):
            named.append((end, name))
        earlier = name
    if other := sentence.after("other-diseases", start) or (
        _LIKE_A_DISEASE.fullmatch(sentence.key(start)) and start + 1
    ):
        named.append((other, sentence.typed(start, other)))
    if not named:
        return None
    end, name = max(named, key=lambda pair: pair[0])
    return end, _datasets_of(context, name) or _datasets_of(context, _NEAREST.get(name, ""))


def _datasets_of(context: Context, disease: str) -> tuple[str, ...]:
    return tuple(
        name
        for name, dataset in context.datasets.items()
        if disease in map(named_in, (dataset.title, name, dataset.counts.disease))
    )
