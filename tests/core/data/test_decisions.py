from dataclasses import replace

import pytest

from stratohm.core.data.decisions import (
    alternative_titles,
    honouring,
    overrules_final,
    with_model,
)
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.model_edits import with_lock, with_shift, with_value
from stratohm.core.data.sounding import Sounding

OLD = Model.from_values([150, 40], [7])
NEW = Model.from_values([200, 30, 600], [3, 17]).made_by(Origin.AUTOMATIC)
A_PERSONS = (Origin.HAND, Origin.IMPORTED, Origin.REFIT, Origin.UNKNOWN)


def labelled(model):
    return model.with_layer(0, replace(model.layers[0], label="Sand"))


@pytest.mark.parametrize("origin", Origin)
def test_a_model_is_kept_if_a_person_had_a_part_in_it(origin):
    before = Sounding("A", model=OLD.made_by(origin))
    after = with_model(before, NEW)
    assert after.model == NEW
    assert after.alternatives == ((before.model,) if origin in A_PERSONS else ())
    assert honouring(before, replace(before, model=NEW)) == honouring(before, after) == after


def test_the_programs_model_is_kept_only_for_marks_that_would_be_lost():
    marked = labelled(OLD.made_by(Origin.AUTOMATIC))
    assert with_model(Sounding("A", model=marked), NEW).alternatives == (marked,)
    assert with_model(Sounding("A", model=marked), labelled(NEW)).alternatives == ()


@pytest.mark.parametrize("origin", Origin)
def test_a_hand_edit_keeps_only_an_imported_model_and_that_once(origin):
    first = sounding = Sounding("A", model=OLD.made_by(origin))
    for value in (50, 60):
        edited = with_value(sounding.model, 1, Quantity.RESISTIVITY, value)
        sounding = honouring(sounding, replace(sounding, model=edited))
    assert sounding.alternatives == ((first.model,) if origin is Origin.IMPORTED else ())


def test_a_model_that_differs_only_in_a_dragged_shift_is_kept():
    dragged = with_shift(NEW, 0.5, 1.2)
    assert with_model(Sounding("A", model=dragged), NEW).alternatives == (dragged,)


def test_nothing_is_kept_twice_and_like_titles_are_numbered():
    mine, other = OLD.made_by(Origin.HAND), with_value(OLD, 0, Quantity.DEPTH, 9)
    sounding = Sounding("A")
    for model in (mine, NEW, mine, NEW, other, NEW):
        sounding = with_model(sounding, model)
    assert sounding.alternatives == (mine, other)
    assert list(map(str, alternative_titles(sounding))) == ["By hand", "By hand (2)"]


def test_a_final_model_keeps_its_values_but_takes_labels_and_locks():
    final = Sounding("A", model=OLD, final=True)
    assert with_model(final, NEW) == final
    for model in (NEW, None, with_value(OLD, 0, Quantity.DEPTH, 7.0001)):
        assert overrules_final(final, replace(final, model=model))
    for model in (labelled(OLD), with_lock(OLD, 0, Quantity.DEPTH, True)):
        assert not overrules_final(final, replace(final, model=model))
