"""Proportions, percentages and rates that would be read as counts, or as each other."""

from core.arrays import Floats
from core.ingest import vocabulary
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.records import RecordReader
from core.model.units import PER_100_000, PERCENT, PERCENTAGES, POSITIVITY, PROPORTION

_QUESTION = "What are the figures?"


def check(reader: RecordReader, figures: Floats, factor: float) -> None:
    """`factor` is what the published figures were multiplied by."""
    known = figures[figures > 0] / factor
    if not len(known):
        return
    if "rate" in reader.plan.variables:
        _check_rates(reader, bool(known.max() < 1))
    elif not reader.source.values:
        _check_counts(reader, known)


def _check_counts(reader: RecordReader, known: Floats) -> None:
    choices = (
        Choice("proportions, such as 0.12 for 12%", {"values": "rate", "unit": PROPORTION}),
        Choice("percentages", {"values": "rate", "unit": PERCENT}),
        Choice("rates per 100,000 people", {"values": "rate", "unit": PER_100_000}),
        Choice("estimated or averaged cases", {"values": "cases"}),
    )
    fractions = (known % 1 > 0).mean() > 1 / 2
    if fractions and known.max() <= 1:
        raise DoubtError(Doubt("its figures lie between 0 and 1, so they are no counts.", _QUESTION, choices))
    captions = " ".join(reader.table.captions)
    if fractions and reader.plan.across and vocabulary.says(vocabulary.RATE, captions):
        raise DoubtError(
            Doubt("its title speaks of rates, and its figures have fractions.", _QUESTION, choices[1:])
        )
    if fractions:
        # Each column with fractions has had its warning already.
        doubt = Doubt("most of its figures have a fraction, as rates do.", _QUESTION, choices[1:], quiet=True)
        reader.table.doubts.append(doubt)
    if (
        reader.plan.across
        and vocabulary.says(vocabulary.DEATHS, captions)
        and not vocabulary.says(vocabulary.CASES, captions)
    ):
        kinds = (Choice("deaths", {"values": "deaths"}), Choice("cases", {"values": "cases"}))
        reader.table.doubts.append(
            Doubt("its title speaks of deaths, but it is read as cases.", _QUESTION, kinds)
        )


def _check_rates(reader: RecordReader, below_one: bool) -> None:
    source = reader.source
    stated = source.unit and "unit" not in reader.table.settled
    percent = source.unit in PERCENTAGES or (not source.unit and source.measure == POSITIVITY)
    proportion = Choice("proportions, such as 0.38 for 38%", {"unit": PROPORTION})
    if not below_one:
        return
    if percent and reader.table.delimiter is None and stated:
        reader.table.warnings.append(
            "all its rates are below 1 per 100. A cell formatted as 1.2% holds 0.012, and is read so: "
            "write 1.2 in a plain number cell, or for a share set `unit: proportion`."
        )
    elif percent and not stated and not reader.figures("rate").str.endswith("%").any():
        # A workbook's cell that is formatted as 38% holds 0.38.
        what = "positivity" if source.measure == POSITIVITY else "percentage"
        choices = (proportion, Choice("percentages", {"unit": PERCENT}))
        doubt = Doubt(f"its {what} is never as much as 1%.", _QUESTION, choices)
        if source.unit or "measure" in reader.table.settled:
            raise DoubtError(doubt)
        reader.table.doubts.append(doubt)
    elif not percent and not source.unit:
        choices = (proportion, Choice("rates per 100,000 people", {"unit": PER_100_000}))
        finding = "its rates are read as per 100,000 people, but all lie between 0 and 1."
        reader.table.doubts.append(Doubt(finding, _QUESTION, choices))
