"""Step 3 of the rule, for the spacing: where no header names it, it is the column that rises."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.layout.kinds import kind_of
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    ELECTRODES,
    INNER,
    MEASURED,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.refusals import (
    NoSpacing,
    NotASounding,
    array_answer,
)
from stratohm.core.files.reading.roles.evidence import (
    MOST_SEARCHED,
    Columns,
    unknown_columns,
    with_roles,
)
from stratohm.core.files.reading.roles.rule import Reason, TableColumn, spacing_column
from stratohm.core.files.reading.shapes import (
    digits,
    evenly_spaced,
    is_count,
    is_level,
    known,
    like_mn,
    like_spacings,
    slope,
)
from stratohm.core.files.reading.words.captions import Facts, facts_in
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.vocabulary import key_of, mentions

# An earthing test in equal steps is short; more rows than this are as likely a traverse.
_MOST_EQUAL_STEPS = 12


def with_spacing(table: Table, columns: Columns, facts: Facts, options: ReadOptions) -> Columns:
    """For a table whose header names no spacing. Refuses one that is of another kind."""
    spacing = spacing_column(columns)
    indices = [column.index for column in columns]
    if (
        spacing
        and spacing.is_loose
        and spacing.role is Role.SPACING
        and any(mentions(c.header, "tables", "model") and table.counts[c.index] for c in columns)
    ):
        raise NotASounding(Message("kind.model"))  # Its S is the conductance.
    if not spacing and Role.WENNER_A in facts:
        # A caption gives the length of the dipoles.
        for column in (c for c in columns if c.role is Role.SEPARATION or key_of(c.header) == "n"):
            return with_roles(columns, {column.index: (Role.SEPARATION, Reason.MULTIPLES)})
    if table.recognised or any(column.role in (*SPACINGS, *ELECTRODES) for column in columns):
        return columns
    for column in columns:
        # Some head it “Depth (AB/2)”.
        words = [word for word in column.header.split() if read_heading(word).role != Role.IGNORE]
        if column.role is Role.IGNORE and (inner := read_heading(" ".join(words))).role == Role.AB2:
            named = replace(column.named(Role.AB2, Reason.WORD), unit=inner.unit, label="")
            return [named if each is column else each for each in columns]
    if not options.columns and (kind := kind_of(table, indices)):
        raise NotASounding(kind)
    unknown = [
        c for c in unknown_columns(table, columns) if not facts_in([[c.header]]).keys() & SPACINGS
    ]
    found = _rising(
        table, [c for c in unknown if not c.unit or c.unit.kind == "length"], len(unknown)
    )
    others = [c for c in columns if c is not found and (c.role in MEASURED or c in unknown)]
    if not (found and others):
        raise NoSpacing(Message("question.spacing", flag="--columns"))
    values = table.numbers(found.index)
    has_mn = any(
        c.role in INNER or like_mn(table.numbers(c.index), values)
        for c in columns
        if c is not found and c.role in (None, *INNER) and len(others) > 1
    )
    if evenly_spaced(values) and not (has_mn or options.array):
        if facts.keys() & SPACINGS:
            raise NotASounding(Message("kind.traverse"))  # A caption gives its one spacing.
        if len(values) > _MOST_EQUAL_STEPS and all(
            is_level(table.numbers(c.index)) for c in others
        ):
            raise NotASounding(Message("kind.positions"))
        if Role.ARRAY not in facts or (table.header and len(values) > _MOST_EQUAL_STEPS):
            question = Message("question.equal_steps", column=found.name_in(table))
            raise NoSpacing(question, tuple(map(array_answer, (Array.WENNER, Array.SCHLUMBERGER))))
    return with_roles(columns, {found.index: (Role.SPACING, Reason.RISES)})


def _rising(table: Table, columns: Columns, total: int) -> TableColumn | None:
    """Of the columns that rise, the first that is no counter and no MN, unless a later one spans
    more in rounder numbers, as a spacing does beside a rising curve or a current."""
    values = {c.index: table.numbers(c.index) for c in columns[: MOST_SEARCHED + 2]}
    rising = [c for c in columns if c.index in values and like_spacings(values[c.index])]
    rising = [c for c in rising if c.unit] or rising

    def is_minor(own: Floats, other: Floats) -> bool:
        if is_count(own) and not like_mn(other, own):
            return total > 2 and not is_count(other)
        # The spacings of several soundings also take few values, but rise on nearly every row.
        is_mn = like_mn(own, other) and (
            np.mean(np.diff(known(own)) > 0) <= 0.7 or digits(other) <= digits(own) + 1
        )
        return bool(
            is_mn
            and not np.array_equal(own, other, equal_nan=True)
            and total > 1 + (np.mean(np.diff(known(own)) > 0) > 0.7)
        )

    major = [
        c
        for c in rising
        if not any(is_minor(values[c.index], values[o.index]) for o in rising if o is not c)
    ]
    best = None
    for column in major or rising:
        own, other = values[column.index], values[best.index] if best else None
        if other is None or (digits(own) < digits(other) - 0.5 and slope(own, other) < 0.9):
            best = column
    return best
