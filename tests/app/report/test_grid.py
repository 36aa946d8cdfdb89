from dataclasses import replace

import pytest

from stratohm.app.report.content import Column, Role, Table
from stratohm.app.report.writing import markup
from stratohm.app.report.writing.grid import grid_of
from stratohm.app.report.writing.slices import Words, table_slices
from stratohm.app.report.writing.typesetting import Paper
from stratohm.core.data.report_choices import PageSize

pytestmark = pytest.mark.usefixtures("qapp")
A4 = Paper.of_size(PageSize.A4)
COLUMNS = [
    Column("Estación", ["VES 1", "VES 2"], is_text=True),
    Column("Material", ["Roca meteorizada y fracturada", "Basamento"], is_text=True),
    Column("Profundidad del basamento\n(m)", ["12,5", "104"]),
    Column("Intervalo del 90 %\n(m)", ["(177–10168)", "(no limit)"]),
    Column("Resistividad del acuífero\n(Ω·m)", ["1250", "33"]),
]


def paper(width):
    return replace(A4, width=width + A4.left + A4.right)


def printed(grid):
    marks = (mark for row in table_slices(grid) for mark in row.marks)
    return [mark.text for mark in marks if isinstance(mark, Words)]


def test_no_word_or_number_is_broken_as_the_paper_narrows():
    texts = [text for each in COLUMNS for text in (each.title, *each.cells)]
    sizes = []
    for width in range(14000, 4700, -100):
        grid = grid_of(Table("", COLUMNS), paper(width))
        lines = printed(grid)
        assert sorted(" ".join(lines).split()) == sorted(" ".join(texts).split()), width
        assert "(no limit)" in lines
        assert sum(grid.widths) == pytest.approx(width, abs=len(COLUMNS))
        sizes.append(grid.cell.size)
    assert sizes == sorted(sizes, reverse=True)
    assert sizes[-1] < sizes[-30] == A4.styles[Role.CELL].size


def test_an_endless_word_gives_way_to_the_numbers():
    grid = grid_of(Table("", [Column("Name", ["x" * 300, "y"], is_text=True), *COLUMNS[2:]]), A4)
    assert not grid.is_shrunk
    assert {"(177–10168)", "12,5"} <= set(printed(grid))
    assert "".join(printed(grid)).count("x") == 300


def test_rows_stand_in_two_halves_only_where_both_fit():
    rows = [str(row) for row in range(1, 12)]
    table = Table("", [Column("Row", rows), Column("Desajuste", rows)], may_halve=True)
    assert [each.cells for each in grid_of(table, A4).columns[::2]] == [rows[:6], [*rows[6:], ""]]
    assert [each.cells for each in grid_of(table, paper(2500)).columns] == [rows, rows]


def test_word_is_told_a_size_only_where_the_type_is_shrunk():
    ids = {role: role.name for role in Role}
    for width in (4800, 14000):
        grid = grid_of(Table("", COLUMNS), paper(width))
        (table,) = markup.elements(markup.table(grid, "Table", ids, False))
        sizes = {10 * int(each) for each in table.xpath(".//w:r/w:rPr/w:sz/@w:val")}
        assert sizes == ({grid.cell.size} if width == 4800 else set())
