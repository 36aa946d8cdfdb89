"""The rule by which a column gets its role: **a reading needs evidence**.

A column is a spacing, MN, K, V, I, R or ρa only for a `Reason` below. Being left over is none.
The reasons are sought in four steps, in these modules:

1. ``headers``: the user's choice, or else what the header says. A unit outweighs a word, since it
   means the same in any language.
2. ``belied``: a short symbol loses its role if the numbers under it belie it, as “A” over a curve.
3. ``spacings``, ``geometry``, ``measurements``: a column that still has no role gets one from
   arithmetic with the others, or where its shape leaves only one reading. If the measurements are
   not found so, the user is asked.
4. ``weighing``: what headers leave loose (the array, a half or a whole length, R or ρa) is settled
   by weighing every candidate reading against the others. If two remain, the user is asked.
   ``dipoles`` does the same for poles and dipoles.

Each role that no header gave is stated with its reason, and so is each column of numbers that is
not used; `account_for` sees to both.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.cells import some
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import SPACINGS, Role
from stratohm.core.files.reading.shapes import is_count
from stratohm.core.files.reading.words.vocabulary import Unit, unit_kinds


class Reason(StrEnum):
    """Why a column has its role, or why it is passed over."""

    CHOICE = "choice"  # the user's, which nothing overrules
    FORMAT = "format"  # fixed by the file's format
    WORD = "word"  # in its header, or in a title over it
    UNIT = "unit"
    SYMBOL = "symbol"  # such as R or a, which other evidence may overrule

    FACTOR = "factor"  # K follows from the lengths
    PRODUCT = "product"  # ρa = K·V/I
    RISES = "rises"  # as spacings do
    SHORTER = "shorter"  # than the spacing, and kept for several rows or growing with it
    CHANGES = "changes"  # just where the spacings start again
    CURVES = "curves"  # the columns are headed by names, and each is shaped like a curve
    ONLY = "only"  # no other column could hold the readings
    SMALL = "small"  # fractions beside the only readings
    CONSTANT = "constant"  # one small length beside a Wenner spacing
    MULTIPLES = "multiples"  # headed n beside a, and no mere count of the rows

    # Passed over.
    COUNTER = "counter"
    OTHER = "other"  # its header names another quantity
    POLARISATION = "polarisation"
    REPEATED = "repeated"  # a copy of the columns in use, or computed from them
    NONE = "none"

    @property
    def words(self) -> Message:
        return Message(f"reason.{self}")


SAID_BY_HEADER = (Reason.CHOICE, Reason.FORMAT, Reason.WORD, Reason.UNIT, Reason.SYMBOL)


@dataclass(frozen=True, slots=True)
class TableColumn:
    index: int
    header: str
    role: Role | None = None
    """None while it is not known."""
    reason: Reason = Reason.NONE
    unit: Unit | None = None
    label: str = ""
    """What tells it from others of its role: a station, an azimuth or a count."""
    qualifiers: frozenset[str] = frozenset()

    @property
    def is_settled(self) -> bool:
        return self.reason in (Reason.CHOICE, Reason.FORMAT)

    @property
    def is_loose(self) -> bool:
        """Whether no word of its header gives the role."""
        return not (self.is_settled or self.reason is Reason.WORD)

    def named(self, role: Role, reason: Reason) -> Self:
        unit = self.unit if self.unit and self.unit.kind in unit_kinds(role) else None
        return self if self.is_settled else replace(self, role=role, reason=reason, unit=unit)

    def unnamed(self) -> Self:
        return self if self.is_settled else type(self)(self.index, self.header, label=self.header)

    def name_in(self, table: Table) -> Message:
        """As in “column C (“SE1”)”."""
        name, header = table.grid.column_name(self.index), " ".join(self.header[:60].split())
        return Message("place.headed", column=name, header=header) if header else name


def spacing_column(columns: Iterable[TableColumn]) -> TableColumn | None:
    """The most telling one."""
    spacings = [column for column in columns if column.role in SPACINGS]
    return min(spacings, key=lambda column: SPACINGS.index(Role(str(column.role))), default=None)


def role_name(role: Role) -> Message:
    return Message(f"role.{role}")


def account_for(table: Table, columns: list[TableColumn], used: Collection[int]) -> list[Message]:
    """Says which roles were found out, and which columns of numbers are not among those `used`."""
    has_numbers = table.has_numbers.tolist()
    groups: dict[tuple[Role | None, Reason], list[TableColumn]] = defaultdict(list)
    for column in (column for column in columns if has_numbers[column.index]):
        if column.index in used:
            if column.reason not in SAID_BY_HEADER:
                groups[column.role, column.reason].append(column)
        elif column.role is Role.CHARGEABILITY:
            groups[None, Reason.POLARISATION].append(column)
        elif is_count(table.numbers(column.index)):
            groups[None, Reason.COUNTER].append(column)
        elif column.role in (None, Role.IGNORE):
            is_headed = column.reason in SAID_BY_HEADER[1:] or column.unit
            groups[None, Reason.OTHER if is_headed else column.reason].append(column)
        else:
            groups[None, Reason.REPEATED].append(column)
    remarks = []
    for (role, reason), found in groups.items():
        names = some([column.name_in(table) for column in found])
        if role:
            remarks.append(
                Message(
                    "assumed.role",
                    columns=names,
                    role=role_name(role),
                    reason=reason.words,
                    flag="--columns",
                )
            )
        else:
            flag = "--columns" if reason in (Reason.NONE, Reason.REPEATED) else ""
            remarks.append(Message("unused.columns", columns=names, reason=reason.words, flag=flag))
    for span, kind in table.neighbours.items():
        first, last = (table.grid.column_name(at) for at in (span[0], span[-1]))
        remarks.append(Message("unused.neighbour", first=first, last=last, kind=kind))
    return remarks
