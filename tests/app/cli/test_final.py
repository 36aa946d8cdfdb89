from dataclasses import replace
from pathlib import Path

import pytest

from stratohm.core.data.model import Fabric, Layer, Model, Origin
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.files.project.store import load_project, save_project
from stratohm.core.files.sources import read_project
from support.command_line import soundings_of, write_line

DECIDED = Model.from_values([150, 40], [7]).made_by(Origin.HAND)
IMPORTED = Model.from_values([210, 22, 480], [4, 19]).made_by(Origin.IMPORTED)


@pytest.mark.parametrize("flags", [["--layers", 3], ["--lateral"], ["--method", "smooth"]])
def test_a_final_model_is_left_alone_and_an_imported_one_is_kept(flags):
    write_line("line.csv", 2)
    project = read_project(Path("line.csv"))
    first, second = project.soundings
    final = replace(first, model=DECIDED, final=True)
    save_project(project.replacing([final, replace(second, model=IMPORTED)]), "p.h5")
    left, fitted = soundings_of("interpret", "p.h5", *flags, "-o", "p.h5")
    assert (left["final"], left["resistivity"], fitted["final"]) == (True, [150, 40], False)
    assert any("marked final" in warning for warning in left["warnings"])
    first, second = load_project("p.h5").soundings
    assert first == final
    assert second.model.origin.is_programs
    assert second.alternatives.count(IMPORTED) == 1


@pytest.mark.parametrize("command", [["azimuth"], ["interpret", "--ranges"]])
def test_a_final_anisotropic_model_is_left_alone(command):
    project = fractured_bedrock()
    model = DECIDED.with_layer(1, Layer(900, anisotropy=Fabric(1.4, 90, 35)))
    final = replace(project.soundings[0], model=model, final=True)
    save_project(replace(project, soundings=(final,)), "p.h5")
    (printed,) = soundings_of(*command, "p.h5", "-o", "p.h5")
    assert any("marked final" in warning for warning in printed["warnings"])
    assert load_project("p.h5").soundings == (final,)
