import numpy as np

from stratohm.core.examples.profile import profile_example
from stratohm.core.interpretation.survey.borehole_ties import locked_boundary


def test_the_example_is_labelled_synthetic_shows_its_fault_and_is_tied_to_its_borehole():
    project = profile_example()
    assert "Synthetic" in project.title
    assert all("Synthetic" in each.station.notes for each in project.soundings)
    throws = np.diff([each.model.depth[-1] for each in project.soundings])
    assert (throws.argmin(), throws.min() < -10) == (7, True)
    (drilled,) = (each for each in project.soundings if each.borehole)
    assert locked_boundary(drilled.model, drilled.borehole.intervals[1].base) == 1
