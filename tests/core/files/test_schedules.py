import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.presentation import Presentation, presenting
from stratohm.core.data.readings import Readings
from stratohm.core.data.units import LengthUnit
from stratohm.core.files.schedules import parse_schedules, schedule_text
from stratohm.resources import resource_path

STANDARD = parse_schedules(resource_path("schedules.txt").read_text(encoding="utf-8"))


def test_the_joint_free_schedule_is_the_published_one():
    readings = next(iter(STANDARD.values()))
    assert readings.spacing.tolist() == [
        3,
        4.5,
        6,
        9,
        12,
        15,
        25,
        40,
        65,
        100,
        150,
        225,
        330,
        500,
        700,
    ]
    assert readings.mn2.tolist() == [1] * 8 + [5] * 4 + [20] * 3


@pytest.mark.parametrize(
    "readings",
    [
        *STANDARD.values(),
        Readings.from_columns(spacing=[1, 2]),
        Readings.from_columns(Array.POLE_DIPOLE, spacing=[4], mn2=1),
    ],
)
def test_a_written_schedule_reads_back(readings):
    back = parse_schedules(schedule_text("Mine #1", readings))["Mine #1"]
    assert back.array is readings.array
    assert back.cells == pytest.approx(readings.cells, rel=1e-15, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("1: 3", "Line 1: a schedule starts with its name"),
        ("[a]\n3 4 5", "Line 2: write MN/2"),
        ("[a]\n\n5: 4", "Line 3: a spacing of 4 m is not more than MN/2"),
        ("[a]\n1: 4\nwenner: 2", "Line 3: a schedule has one kind"),
        ("[a]\n1: 4\n[a]", "Line 3: there is already"),
        ("[a]", "has no spacings"),
    ],
)
def test_mistakes_name_their_line(text, sentence):
    with pytest.raises(InputError, match=sentence):
        parse_schedules(text)


def test_a_schedule_in_feet_is_written_and_read_in_feet():
    text = "[Mine]\n1 feet: 5 10\n"
    sheet = parse_schedules(text)["Mine"]
    assert (sheet.spacing.tolist(), sheet.mn2.tolist()) == ([1.524, 3.048], [0.3048, 0.3048])
    with presenting(Presentation(LengthUnit.FEET)):
        assert schedule_text("Mine", sheet) == text
