from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model
from stratohm.core.interpretation.labels import label_notices, with_labels_of


def labelled(resistivity, depth, labels=None):
    """A letter for each layer's label, and a dot for none."""
    model = Model.from_values(resistivity, np.diff([0, *depth]))
    pairs = zip(model.layers, labels or "." * len(resistivity), strict=True)
    return Model(tuple(replace(layer, label=label.strip(".")) for layer, label in pairs))


def letters(model):
    return "".join(layer.label or "." for layer in model.layers)


# Laterite, weathered granite and granite.
GROUND = labelled([400, 35, 1500], [5, 30], "LWG")


@pytest.mark.parametrize(
    ("resistivity", "depth", "expected"),
    [
        ([400, 38, 33, 1500], [5, 12, 30], "LWWG"),
        ([90, 420, 35, 1500], [0.6, 5, 30], ".LWG"),
        ([400, 35, 200, 3000], [5, 25, 60], "LW.G"),
        ([400, 35, 1500, 33], [5, 30, 200], "LWG."),
        ([400, 12, 900, 1e5], [5, 14, 70], "LWG."),
        ([400, 35, 1e6], [5, 33], "LWG"),
        ([80, 10, 300], [15, 100], "LWG"),
        ([400, 50], [4], "LW"),
        ([400, 30, 33], [5, 30], "LW."),
        ([35, 1500, 35], [30, 200], "WG."),
        ([100], [], "W"),
        ([390, 410, 120, 30, 40, 220, 1200, 2000], [2, 4, 7, 14, 25, 40, 70], "LL.WW.GG"),
    ],
)
def test_a_label_stays_on_its_rock(resistivity, depth, expected):
    assert letters(with_labels_of(GROUND, labelled(resistivity, depth))) == expected


def test_like_rocks_are_told_apart_by_depth():
    old = labelled([200, 20, 200, 20], [3, 10, 60], "SCTD")
    assert letters(with_labels_of(old, labelled([90, 220, 18], [9, 55]))) in (".TD", "STD")
    assert letters(with_labels_of(old, labelled([210, 19, 150], [3, 11]))) == "SCT"


def test_a_label_that_came_along_with_the_fit_is_moved():
    old = labelled([400, 35, 1500, 1500], [5, 30, 90], "LWG.")
    assert letters(with_labels_of(old, labelled([400, 40, 33, 1500], [5, 9, 30], "LWG."))) == "LWWG"


def test_layers_that_have_labels_but_no_values_yet_keep_their_order():
    old = labelled([100, 100, 100], [5, 15], "LWG")
    assert letters(with_labels_of(old, labelled([4000, 3, 900], [1, 80]))) == "LWG"


def test_with_no_labels_the_model_is_untouched():
    new = labelled([1, 2], [3])
    assert with_labels_of(None, new) is with_labels_of(labelled([5], []), new) is new


@pytest.mark.parametrize(
    ("old", "new", "lost"),
    [("LWG", "LWWG", ""), ("LWG", "L.", "WG"), ("LLW", "LW", ""), ("SCS", "SS", "C"),
     ("SCS", "SC", "S"), ("...", "..", "")],
)  # fmt: skip
def test_a_dropped_label_is_named(old, new, lost):
    models = (labelled([10] * len(each), range(1, len(each)), each) for each in (old, new))
    named = [each for notice in label_notices(*models) for each in notice.value("labels")]
    assert "".join(each.value("label") for each in named) == lost
