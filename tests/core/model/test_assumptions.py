"""The assumptions behind the estimates."""

import pytest

from core import InputError
from core.model.assumptions import Assumptions

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "wrong",
    [
        {"lethality": 0},
        {"lethality": float("nan")},
        {"full_efficacy": 90},
        {"first_dose_efficacy": 0.95},
        {"protection_delay": -1},
    ],
)
def test_an_impossible_assumption_is_named(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        Assumptions(**wrong)
