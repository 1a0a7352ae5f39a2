"""Any amount in a region's unit, in words. `say` is a view's wording, which knows the measure and unit."""

from collections.abc import Iterable

from bot.i18n.wording import Wording, capitalised
from core.indicators.catalogue import INDICATORS
from core.model.units import MEASURES, PER_100_000, PERCENT, POSITIVITY, UNCOUNTED, is_averaged, is_own


def amount(
    say: Wording, value: float, *, bare: bool = False, rough: bool = False, limits: Iterable[float] = ()
) -> str:
    """As in "4,261 admissions", "9.8% of emergency visits" or "121,687 gene copies per litre".

    `bare` leaves out all but a percent sign. `rough` rounds a prediction to two digits. Rounding never
    crosses one of the `limits`.
    """
    unit = say.region_unit
    indicator = INDICATORS["value" if unit else "cases"]
    number = _roughly(say, value) if rough else say.figure(indicator, value, limits)
    if unit == PERCENT:
        number = say("amount.percent", number=number)
    if bare:
        return number
    if not unit:
        return say("amount.one" if number == "1" else "amount.count", number=number)
    if unit == PERCENT:
        return _share(say, number)
    return say("amount.rate" if unit == PER_100_000 else "amount.level", number=number, unit=unit_name(say))


def week(say: Wording, value: float, step: int, limits: Iterable[float] = (), month: str = "") -> str:
    """The last 7 days of a region that has a unit, or in monthly data the `month` that is named."""
    unit, text = say.region_unit, amount(say, value, limits=limits)
    if unit == PERCENT and say.counted == POSITIVITY:
        text = say("amount.were-positive", percent=amount(say, value, bare=True, limits=limits))
    if step == 1 and is_averaged(unit):
        return say("amount.mean", amount=text)
    # "In 7 days" would make a concentration sound like a sum.
    return say("amount.latest-week" if is_own(unit) else "amount.week", amount=text, date=month)


def positives(say: Wording, positivity: float | None, month: str = "") -> str:
    """The line on the tests of a table of counts, or nothing."""
    if positivity is None or say.region_unit:
        return ""
    percent = say("amount.percent", number=say.figure(INDICATORS["positivity"], positivity))
    return say("amount.week", amount=say("amount.were-positive", percent=percent), date=month)


def unit_name(say: Wording) -> str:
    """A region with counts has its rates per 100,000."""
    unit = say.region_unit or PER_100_000
    return unit if is_own(unit) else say.unit(unit)


def title(say: Wording) -> str:
    """What an axis or a column holds, as in "Positivity (%)". It is empty for counts and their rates."""
    if not say.is_level:
        return ""
    return say("chart.indicator", label=capitalised(say("amount.noun")), unit=unit_name(say))


def _share(say: Wording, percent: str) -> str:
    if say.counted == POSITIVITY:
        return say("amount.positive", percent=percent)
    if say.counted in UNCOUNTED:
        return percent
    return say("amount.share" if say.counted in MEASURES else "amount.own-share", percent=percent)


def _roughly(say: Wording, value: float) -> str:
    if say.region_unit and value < 10:
        return say.figure(INDICATORS["value"], value)
    return say.roughly(value)
