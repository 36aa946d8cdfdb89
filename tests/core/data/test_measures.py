"""Values are held in metres and ohm-metres, and shown in the units in force."""

import pickle
import random
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from stratohm.core.data.measures import (
    GEOMETRIC_FACTOR,
    LENGTH,
    RESISTIVITY,
    TRANSVERSE_RESISTANCE,
)
from stratohm.core.data.messages import with_units, worded
from stratohm.core.data.parallel import results_of
from stratohm.core.data.presentation import Presentation, presenting, set_default_presentation
from stratohm.core.data.units import LengthUnit, ResistivityUnit

FEET = Presentation(LengthUnit.FEET, ResistivityUnit.OHM_CM)


@pytest.mark.parametrize(
    ("unit", "text"), [("ohm-m", "47.88 Ω·m"), ("ohm-cm", "4788 Ω·cm"), ("ohm-ft", "157.1 Ω·ft")]
)
def test_ten_feet_and_two_and_a_half_ohms(unit, text):
    with presenting(Presentation(LengthUnit.FEET, ResistivityUnit(unit))):
        factor = 2 * np.pi * LENGTH.parse("10")
        assert RESISTIVITY.text(factor * 2.5, 4) == text
        assert GEOMETRIC_FACTOR.shown(factor) * 2.5 == pytest.approx(float(text.split()[0]), 1e-3)


def test_a_typed_value_reads_back_as_typed():
    numbers = random.Random(1)
    with presenting(FEET):
        for _ in range(5000):
            typed = f"{10 ** numbers.uniform(-3, 6):.{numbers.randint(1, 14)}g}"
            assert LENGTH.shown(LENGTH.parse(typed)) == float(typed)
            assert RESISTIVITY.shown(RESISTIVITY.parse(typed)) == float(typed)


@pytest.mark.parametrize(
    ("length", "resistivity", "text"),
    [
        ("metres", "ohm-m", "400 Ω·m²"),
        ("feet", "ohm-ft", "4306 Ω·ft²"),
        ("feet", "ohm-m", "1312 Ω·m·ft"),
        ("metres", "ohm-cm", "40000 Ω·cm·m"),
    ],
)
def test_transverse_resistance_is_the_product_of_what_is_shown(length, resistivity, text):
    with presenting(Presentation(LengthUnit(length), ResistivityUnit(resistivity))):
        assert TRANSVERSE_RESISTANCE.text(400.0) == text


def test_a_wording_names_its_measures():
    with presenting(FEET):
        assert worded("{a:length#} to {b:length.1f}", a=3.048, b=6.096) == "10 to 20.0 ft"
        assert worded("ρ ({:resistivity}) at {a:length}", a=(0.3048, 0.6096)) == (
            "ρ (Ω·cm) at 1 ft and 2 ft"
        )
        assert with_units("{x} {:y} in {:length}") == "{x} {:y} in ft"


def test_a_choice_in_one_thread_disturbs_no_other():
    set_default_presentation(FEET)
    with presenting(Presentation()), ThreadPoolExecutor(1) as other:
        assert (LENGTH.text(3.048), other.submit(LENGTH.text, 3.048).result()) == (
            "3.05 m",
            "10 ft",
        )


def shown_in_worker(value, progress):
    return LENGTH.text(value)


def test_worker_processes_take_over_the_units():
    with presenting(FEET):
        assert list(results_of(shown_in_worker, [3.048, 6.096], jobs=2)) == ["10 ft", "20 ft"]
    assert pickle.loads(pickle.dumps(LENGTH)) is LENGTH
