from dataclasses import astuple

import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.interpretation.survey import borehole_edits as edits

LOG = edits.log_from_cells([["Base", "Rock"], ["4,5", "Sandy", "clay"], ["30", "Granite"]])


def spans(log):
    return [astuple(each)[:2] for each in log]


def test_pasted_rows_have_one_depth_or_two():
    assert [astuple(each) for each in LOG] == [(0, 4.5, "Sandy clay"), (4.5, 30, "Granite")]
    assert spans(edits.log_from_cells([["1", "2", "Sand"], ["3", "4"], ["9"]])) == [
        (1, 2),
        (3, 4),
        (4, 9),
    ]


def test_a_contact_moves_for_both_its_intervals():
    assert spans(edits.with_base(LOG, 0, 3)) == [(0, 3), (3, 30)]
    assert spans(edits.with_top(LOG, 1, 3)) == [(0, 3), (3, 30)]


def test_a_gap_stays_until_it_is_closed():
    gapped = edits.with_top(LOG, 1, 10)
    assert spans(edits.with_base(gapped, 0, 6)) == [(0, 6), (10, 30)]
    assert spans(edits.with_base(gapped, 0, 12)) == [(0, 12), (12, 30)]


def test_adding_splitting_and_deleting():
    assert spans(edits.with_base(LOG, 2, 40))[-1] == (30, 40)
    assert spans(edits.with_split(LOG, 0))[:2] == [(0, 2.25), (2.25, 4.5)]
    assert edits.without(LOG, {0}) == LOG[1:]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda: edits.with_base(LOG, 0, 31), "Interval 2 would run from 31 m to 30 m"),
        (lambda: edits.parse_depth("-3"), "not a depth"),
        (lambda: edits.log_from_cells([["0", "5"], ["4", "9"]]), "overlap"),
        (lambda: edits.log_from_cells([["5", "Sand"], ["Clay", "9"]]), "Row 2"),
        (lambda: edits.log_from_cells([]), "needs rows"),
    ],
)
def test_refusals(change, cause):
    with pytest.raises(InputError, match=cause):
        change()
