"""Units and the station table, on stated models. The worked figures are sums done apart."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.geology import Calibration, Geology, Role, Setting, SiteChoice
from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.interpretation.any_model import interpret_any
from stratohm.core.interpretation.geology.unit_edits import with_unit
from stratohm.core.interpretation.geology.units import in_setting
from stratohm.core.interpretation.siting.assessment import Assessment, assess
from support.paths import reference
from support.rough_ground import sounding_of_case
from support.simulated_curves import simulated

WORKED = Model.from_values([100, 20, 500], [2, 10])


def project_of(*soundings, setting=Setting.BASEMENT):
    return Project(geology=in_setting(Geology(), setting)).adding(soundings)


def over(resistivity, thickness, name="A", **geometry):
    model = Model.from_values(resistivity, thickness)
    return replace(simulated(model, 0.02, 1, **geometry), model=model, name=name)


def labelled(model, *labels):
    layers = (replace(each, label=text) for each, text in zip(model.layers, labels, strict=True))
    return replace(model, layers=tuple(layers))


def beds_of(project):
    return Assessment(project, {}).columns[1].beds


def test_the_worked_station():
    model = labelled(WORKED, "Topsoil", "Weathered rock", "Bedrock")
    project = project_of(Sounding("A", model=model, station=Station(elevation=300)))
    found = Assessment(project, {}).summaries[1]
    assert (found.curve_type, found.protection) == ("H", "moderate")
    assert (found.bedrock_depth, found.bedrock_elevation) == (12, 288)
    assert (found.conductance, found.transverse_resistance) == pytest.approx((0.52, 400))
    assert (found.anisotropy, found.reflection) == pytest.approx((1.20, 0.923), abs=2e-3)
    assert (found.aquifer_thickness, found.aquifer_resistivity) == (10, 20)
    assert math.isnan(found.transmissivity)
    tested = replace(project.geology, calibration=Calibration(75, 500))
    assert Assessment(replace(project, geology=tested), {}).summaries[1].transmissivity == 30


def test_the_same_resistivity_is_another_rock_in_another_place():
    beds = beds_of(project_of(over([1500, 60, 1500], [3, 20])))
    assert [bed.unit.role for bed in beds] == [Role.COVER, Role.AQUIFER, Role.BEDROCK]
    assert all(bed.proposed for bed in beds)


def test_a_label_wins_and_an_old_one_finds_its_unit():
    sounding = over([300, 60, 3000], [3, 20])
    model = labelled(sounding.model, "", "Argile", "fresh granite")
    _, clay, rock = beds_of(project_of(replace(sounding, model=model)))
    assert (clay.unit.name, clay.unit.role, clay.proposed) == ("Argile", Role.AQUITARD, False)
    assert rock.unit.role is Role.BEDROCK


def test_renaming_a_unit_renames_its_layers():
    project = project_of(Sounding("A", model=labelled(WORKED, "Topsoil", "", "")))
    project = with_unit(project, 0, replace(project.geology.units[0], name="Loam"))
    assert project.soundings[0].model.layers[0].label == "Loam"


def test_bedrock_not_reached_is_an_answer():
    assessment = assess(project_of(over([400, 60], [3], spacing=np.geomspace(1, 60, 14))))
    assert math.isnan(assessment.summaries[1].bedrock_depth)
    assert assessment.siting.sites[0].bedrock_depth is None


@pytest.fixture(scope="module")
def four():
    depths = {"thin": 2, "middle": 12, "deep": 40, "twin": 39}
    return assess(project_of(*(over([400, 60, 3000], [2, h], n) for n, h in depths.items())))


def test_deeper_weathering_ranks_higher_and_twins_are_alike(four):
    deep, twin, middle, thin = four.siting.sites
    assert ({deep.name, twin.name}, middle.name, thin.name) == ({"deep", "twin"}, "middle", "thin")
    assert (deep.alike, middle.alike, thin.drilling_depth) == ((twin.key,), (), None)
    assert middle.bedrock_depth.low < 14 < middle.bedrock_depth.high < middle.drilling_depth
    assert middle.drilling_depth % 5 == 0


def test_the_users_rank_and_depth_stand(four):
    chosen = replace(four.project.soundings[0], site=SiteChoice(1, 33.0, "By the school."))
    best = Assessment(four.project.replacing([chosen]), four.findings).siting.sites[0]
    assert (best.name, best.drilling_depth) == ("thin", 33)
    assert "By the school." in map(str, best.reasons)


def test_a_hole_stops_above_salt_water_and_none_is_advised_in_it():
    fresh, salt = over([500, 70, 2], [4, 40], "fresh"), over([200, 2], [3], "salt")
    best, worst = assess(project_of(salt, fresh, setting=Setting.SEDIMENT)).siting.sites
    assert (best.name, worst.drilling_depth) == ("fresh", None)
    assert 15 <= best.drilling_depth < 44
    alone = assess(project_of(salt, setting=Setting.SEDIMENT)).siting
    assert [each.code for each in alone.recommendation] == ["siting.no_hole_anywhere"]


def test_holes_reach_bedrock_on_rough_ground():
    cases = [each for each in reference("rough-ground") if each["setting"] == "basement"][:12]
    project = project_of(*(interpret_any(sounding_of_case(each)) for each in cases))
    sites = sorted(assess(project).siting.sites, key=lambda site: site.key)
    pairs = zip(sites, cases, strict=True)
    ratios = [site.drilling_depth / case["depth"] for site, case in pairs if site.drilling_depth]
    assert len(ratios) >= 9
    assert np.mean(np.array(ratios) >= 1) >= 0.85
    assert np.median(ratios) <= 2.5
