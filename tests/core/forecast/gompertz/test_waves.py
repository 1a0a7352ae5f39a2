"""Finding where a wave starts."""

import numpy as np
import pytest

from core.forecast.gompertz.waves import find_waves

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "weeks", [[700, 700, 300, 700, 700], [700, 700, 550, 550, 700, 700], [9, 9, 3, 3, 9, 9]], ids=str
)
def test_a_holiday_a_dip_or_chance_starts_no_wave(weeks):
    assert not find_waves(np.repeat([weeks], 7, axis=1).astype(float), 1).start.any()
