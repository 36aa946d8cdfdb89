"""A sheet with its tables."""

from dataclasses import dataclass, field

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.layout.direction import is_bare_and_wide, turned
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.layout.tables import bare_tables, headed_tables, spacing_headers
from stratohm.core.files.reading.options import ReadOptions
from stratohm.core.files.reading.words.captions import OF_ALL_SOUNDINGS, Facts, facts_in

_TITLE_ROWS = 60


@dataclass(eq=False)
class Sheet:
    """How far its reading has come. The preview shows this even after a refusal."""

    grid: Grid
    tables: list[Table]
    facts: Facts = field(default_factory=dict)
    """What its text says of all its tables, where that cannot reach them as captions."""
    remarks: tuple[Message, ...] = ()

    @property
    def is_recognised(self) -> bool:
        return any(table.recognised for table in self.tables)


def lay_out(grid: Grid, options: ReadOptions) -> Sheet:
    """The sheet, turned so that its spacings run down, with its tables."""
    remarks: tuple[Message, ...] = ()
    if chosen := options.cells:
        rows, columns = (
            [grid.origin(axis, at) in span for at in range(grid.numbers.shape[axis])]
            for axis, span in enumerate((chosen.rows, chosen.columns))
        )
        grid = grid.keeping(np.outer(rows, columns).astype(bool))
        remarks = (Message("unused.outside", cells=str(chosen), flag="--cells"),)
    upright, anchors = grid, spacing_headers(grid)
    if options.across is not False and not grid.is_decoded:
        grid, totals = turned(grid, anchors, bool(options.across))
        remarks += (Message("unused.rows", rows=upright.row_names(totals)),) if totals else ()
    tables = headed_tables(grid, spacing_headers(grid) if grid.across else anchors)
    if (
        options.across is None
        and not (tables or grid.across or options.columns)
        and is_bare_and_wide(grid)
    ):
        grid = grid.transposed()
    tables = [table for table in tables or bare_tables(grid) if len(table.rows)]
    facts: Facts = {}
    if grid.across or not tables:
        # Turned, the titles would stand beside the table.
        end = np.append(upright.numeric.sum(axis=1) > 2, True).argmax()
        facts = facts_in(
            upright.texts(row).values()
            for row in np.flatnonzero(upright.row_counts[:end])[:_TITLE_ROWS].tolist()
        )
    if grid.across:
        remarks += (Message("assumed.across", flag="--direction"),)
        facts = {key: fact for key, fact in facts.items() if key in OF_ALL_SOUNDINGS}
    return Sheet(grid, tables, facts, remarks)
