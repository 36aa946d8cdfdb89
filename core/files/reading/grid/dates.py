"""Numbers that a spreadsheet took for dates: where the decimal mark is a comma, 1.5 is 1 May."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.files.reading.grid.cells import Place
from stratohm.core.files.reading.shapes import known
from stratohm.core.files.reading.words.vocabulary import key_of, word_list

_DATE = re.compile(
    r"(\d{1,4}|[^\W\d]{3,9})\.?[-./ ] ?(\d{1,4}|[^\W\d]{3,9})\.?(?:[-./ ](\d{1,4}))?"
)
# A restored number lies within this factor of the next one. A true date seldom does by chance.
_NEAR = 5
_SHORTEST_RUN = 4  # cells


def numbers_behind(text: str) -> tuple[float, ...]:
    """What may have been typed: day.month, month.day or month.year. Empty if it is no date."""
    found = _DATE.fullmatch(text)
    if not found:
        return ()
    parts = [part for part in found.groups() if part]
    if len(parts) == 3 and len(parts[0]) == 4 and parts[0].isdigit():
        parts.reverse()
    names = [word_list("months").get(key_of(part)[:3]) for part in parts if not part.isdigit()]
    if (names and (len(names) > 1 or not names[0])) or (not names and len(parts) < 3):
        return ()
    if not parts[0].isdigit():
        parts[:2] = parts[1::-1]
    day, month, year = parts[0], names[0] if names else parts[1], [*parts, parts[0]][2][-2:]
    day, month = str(int(day)), str(int(month or 0))
    # With a year, the date is the first of its month.
    month_and_year = float(f"{month}.{year}") if day == "1" or len(parts) == 2 else math.nan
    return float(f"{day}.{month}"), float(f"{month}.{day}"), month_and_year


def restored(dates: Mapping[Place, tuple[float, ...]], numbers: Floats) -> dict[Place, float]:
    """The dates that stand among the numbers of a table, as the numbers that fit best there."""
    found: dict[Place, float] = {}
    in_table = np.asarray((~np.isnan(numbers)).any(axis=1) if dates else [])
    by_column: dict[int, dict[int, tuple[float, ...]]] = defaultdict(dict)
    for (row, column), readings in dates.items():
        if in_table[row]:
            by_column[column][row] = readings
    for column, by_row in by_column.items():
        is_value = numbers[:, column] > 0
        is_value[list(by_row)] = True
        rows = np.flatnonzero(is_value)
        for run in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1):
            own = {at: by_row[row] for at, row in enumerate(run.tolist()) if row in by_row}
            if own and len(own) < len(run) >= _SHORTEST_RUN:
                values = _best_fit(numbers[run, column], own)
                found |= {(int(run[at]), column): value for at, value in values.items()}
    return found


def _best_fit(values: Floats, dates: Mapping[int, tuple[float, ...]]) -> dict[int, float]:
    """One spreadsheet has one order of day and month: that which gives the evenest steps."""
    steps = known(np.diff(np.log(values)))
    usual = float(np.median(steps)) if len(steps) else 0.0
    trials = np.array([values, values])
    for order, trial in enumerate(trials):
        for at, readings in dates.items():
            trial[at] = readings[order] or math.nan
        # 2.75 is no day of any month, and became February 1975.
        for at, readings in dates.items():
            if readings[2] > 0 and (int(readings[2] * 100 + 0.5) % 100 > 31 or not trial[at] < 32):
                trial[at] = readings[2]
    misfits = np.nan_to_num(np.diff(np.log(trials)) - usual, nan=np.inf) ** 2
    best = int(np.argmin(misfits.sum(axis=1)))
    nearest = np.minimum(np.append(misfits[best], np.inf), np.append(np.inf, misfits[best]))
    return {at: float(trials[best, at]) for at in dates if nearest[at] < math.log(_NEAR) ** 2}
