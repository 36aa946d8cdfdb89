"""The whole interpretation of an azimuthal survey."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, misfit, residuals, rms_percent
from stratohm.core.interpretation.azimuthal.arrangements import (
    constrained_model,
    has_fixed_fabric,
    stated_fabric,
    with_asked_layers,
)
from stratohm.core.interpretation.azimuthal.cautions import cautions, left_out_text
from stratohm.core.interpretation.azimuthal.ellipses import fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import (
    axis_difference,
    fabric_of,
    fracture_porosity,
    with_dip,
    with_strike,
)
from stratohm.core.interpretation.azimuthal.grouping import require_directions, sees_layering
from stratohm.core.interpretation.azimuthal.lateral_change import odd_harmonics
from stratohm.core.interpretation.azimuthal.problem import observations_of
from stratohm.core.interpretation.azimuthal.ranges import fabric_ranges
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.search import Search, Trial
from stratohm.core.interpretation.azimuthal.significance import weigh_evidence
from stratohm.core.interpretation.azimuthal.wild_readings import without_wild_readings
from stratohm.core.interpretation.curve.noise import stated_errors
from stratohm.core.interpretation.layered.automatic import interpret

# By Akaike's or Schwarz's criterion: a model this far behind is still a twentieth as likely.
_RIVAL_MARGIN = 6.0


def interpret_azimuthal(
    sounding: Sounding, progress: Progress = ignore_progress
) -> AzimuthalResult:
    """Ellipses, a layered fit with no starting model, and a test of whether to believe it."""
    require_directions(sounding.readings)
    trusted = without_wild_readings(sounding)
    isotropic = interpret(trusted, progress=between(progress, 0, 0.15)).model
    trusted = with_asked_layers(trusted, isotropic)
    trials = _searched(trusted, between(progress, 0.15, 0.9))
    fitted, dip_note = _at_stated_dip(trusted, trials[0])
    readings, used = trusted.readings, trusted.readings.used
    plain, tilted = (
        residuals(readings, computed_values(model, readings))[used] / 100
        for model in (isotropic, trials[0].problem.model(trials[0].vector))
    )
    tilted = np.where(np.isnan(tilted), trials[0].residual, tilted)
    errors = stated_errors(readings, sounding.settings)
    evidence = weigh_evidence(readings, errors, plain, tilted)
    fixed = any(map(has_fixed_fabric, fitted.layers))
    model = fitted if evidence.significant or fixed else isotropic
    computed = computed_values(model, readings)
    result = AzimuthalResult(
        model=model,
        ellipses=fit_ellipses(sounding.readings, sounding.settings.error),
        significant=evidence.significant,
        chance=evidence.chance,
        rms_percent=rms_percent(sounding.readings, computed),
        isotropic_rms_percent=misfit(isotropic, sounding.readings),
        computed=computed,
        odd_harmonics=odd_harmonics(readings, tilted, errors),
    )
    notes = list(left_out_text(sounding.readings, readings))
    if result.significant:
        result = _with_fabric(result, trials, trusted)
        notes.append(dip_note)
    elif fixed:
        notes.append("The model keeps its fabric, because its strike or λ is locked or bounded.")
    progress(1)
    return replace(result, warnings=(*cautions(sounding, result, evidence), *notes))


def _searched(sounding: Sounding, progress: Progress) -> list[Trial]:
    """If the first search leaves a factor on each line, a second allows for them."""
    observations = observations_of(sounding.readings, sounding.settings)
    trials = Search(sounding, observations).run(between(progress, 0, 0.7))
    observations = observations.with_line_factors(trials[0].residual)
    if observations.scatter.line_ratio:
        return Search(sounding, observations).run(between(progress, 0.7, 1))
    return trials


def _at_stated_dip(sounding: Sounding, trial: Trial) -> tuple[Model, str]:
    """The fitted model for the dip that the present one states, and a sentence that says so."""
    model, stated, refused = trial.problem.model(trial.vector), stated_fabric(sounding), ""
    if stated and not constrained_model(sounding):
        try:
            model = model.with_layer(trial.layer, with_dip(model.layers[trial.layer], stated.dip))
        except InputError:
            refused = f" The stated dip of {stated.dip:g}° is too gentle for so great an N."
        else:
            strike = stated.strike + axis_difference(trial.strike, stated.strike)
            model = with_strike(model, trial.layer, strike % 180 if stated.dip == 90 else strike)
    dip = fabric_of(model.layers[trial.layer]).dip
    return model, (
        f"Surface potentials cannot show the dip. The model assumes {dip:.3g}°; λ and the "
        f"anisotropic layer's thickness depend on that, but strike and N do not.{refused}"
    )


def _with_fabric(
    result: AzimuthalResult, trials: list[Trial], sounding: Sounding
) -> AzimuthalResult:
    best, water = trials[0], sounding.settings.water_resistivity
    layer = result.model.layers[best.layer]
    fabric, ranges = fabric_of(layer), fabric_ranges(trials, sees_layering(sounding.readings))
    rivals = [
        trial.strike
        for trial in trials
        if trial.crosses(best.strike)
        and any(trial.score(price) < best.score(price) + _RIVAL_MARGIN for price in (2, None))
    ]
    return replace(
        result,
        layer=best.layer,
        strike=best.strike,
        strike_range=ranges.strike,
        anisotropy=fabric.apparent_anisotropy,
        anisotropy_range=ranges.anisotropy,
        depth=float(result.model.thickness[: best.layer].sum()),
        depth_range=ranges.depth,
        rival_strike=rivals[0] if rivals else None,
        porosity=water and fracture_porosity(layer.resistivity, fabric.coefficient, water),
        water_resistivity=water,
    )
