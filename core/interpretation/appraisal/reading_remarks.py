"""What the readings themselves allow a verdict to be, whichever model is laid over them."""

import math
from collections.abc import Iterator
from typing import Literal

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.reading_checks import row_mention, steep_rises
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.curve.segments import overlap_shifts

Verdict = Literal["good", "fair", "poor"]
Remark = tuple[Verdict, Message]
"""A message, and the best verdict that it allows."""

LARGE_SHIFT = 1.3
"""Beyond this factor a shift is doubtful."""

# More than ground near M and N usually does.
_HUGE_SHIFT = 2.0
# Three layers have five values, and it takes some more readings to check them.
_FEWEST_SPACINGS, _FEW_SPACINGS = 4, 7
_SHORT_SPAN = 5.0
# Between close spacings noise makes steep rises too. One must pass the 45° line by so many times
# the scatter, within these limits in ln ρa.
_RISE_DEVIATIONS, _RISE_ALLOWANCE = 4.0, (0.05, 0.15)


def reading_remarks(observations: Observations) -> Iterator[Remark]:
    readings, spacings = observations.readings, observations.spacings
    if spacings < _FEWEST_SPACINGS:
        yield "poor", Message("verdict.few_spacings")
    elif np.ptp(observations.reach) < math.log(_SHORT_SPAN):
        yield "fair", Message("verdict.short_span")
    elif spacings < _FEW_SPACINGS:
        yield "fair", Message("verdict.sparse", spacings=spacings)

    allowance = float(np.clip(_RISE_DEVIATIONS * observations.blunders.scatter, *_RISE_ALLOWANCE))
    if rises := steep_rises(readings, allowance):
        yield "fair", Message("verdict.steep_rise", rows=mentions(readings, rises))

    shifts = [max(shift, 1 / shift) for _, shift in overlap_shifts(readings)]
    if (factor := max(shifts, default=1)) > LARGE_SHIFT:
        grade: Verdict = "poor" if factor > _HUGE_SHIFT else "fair"
        yield grade, Message("verdict.large_shift", factor=factor)


def mentions(readings: Readings, rows: list[int]) -> tuple[Message, ...]:
    return tuple(row_mention(readings, row) for row in rows)
