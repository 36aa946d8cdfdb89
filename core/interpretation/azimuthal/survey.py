"""The whole interpretation of an azimuthal survey."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, misfit, residuals, rms_percent
from stratohm.core.interpretation.azimuthal.arrangements import (
    constrained_model,
    has_fixed_fabric,
    stated_fabric,
    with_asked_layers,
)
from stratohm.core.interpretation.azimuthal.cautions import cautions, left_out
from stratohm.core.interpretation.azimuthal.ellipses import fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import (
    axis_difference,
    fabric_of,
    fracture_porosity,
    with_dip,
    with_strike,
)
from stratohm.core.interpretation.azimuthal.grouping import (
    directions,
    require_directions,
    sees_layering,
)
from stratohm.core.interpretation.azimuthal.lateral_change import odd_harmonics
from stratohm.core.interpretation.azimuthal.ranges import fabric_ranges
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.search import Search, Trial
from stratohm.core.interpretation.azimuthal.significance import Finding, weigh_evidence
from stratohm.core.interpretation.azimuthal.wander import wander_kinds
from stratohm.core.interpretation.azimuthal.wild_readings import without_wild_readings
from stratohm.core.interpretation.curve.observations import Observations, observations_of
from stratohm.core.interpretation.labels import label_notices, with_labels_of
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.layered.parameters import values_on_bounds
from stratohm.core.inversion.shared_errors import with_likeliest_sharing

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
    readings, observations = trusted.readings, observations_of(trusted.readings, trusted.settings)
    trials = _searched(trusted, observations, between(progress, 0.15, 0.9))
    fitted, dip_notes = _at_stated_dip(trusted, trials[0])

    plain, tilted = (
        residuals(readings, computed_values(model, readings)) / 100
        for model in (isotropic, trials[0].model)
    )
    # A square array over a strong fabric can compute to less than nothing.
    tilted = np.nan_to_num(tilted[readings.used])
    ellipses = fit_ellipses(readings, sounding.settings.error)
    evidence = weigh_evidence(observations, observations.means(plain), trials[0], ellipses)
    has_strike, fixed = (
        evidence.finding is Finding.STRIKE,
        any(map(has_fixed_fabric, fitted.layers)),
    )
    model = fitted.made_by(Origin.AUTOMATIC) if has_strike or fixed else isotropic
    model = with_labels_of(sounding.model, model)
    computed = computed_values(model, readings)
    result = AzimuthalResult(
        model=model,
        ellipses=fit_ellipses(sounding.readings, sounding.settings.error),
        finding=evidence.finding,
        direction=evidence.steady_axis if evidence.finding is Finding.DIRECTION else None,
        lines=directions(observations.azimuth),
        chance=evidence.chance,
        rms_percent=rms_percent(sounding.readings, computed),
        isotropic_rms_percent=misfit(isotropic, sounding.readings),
        computed=computed,
        odd_harmonics=odd_harmonics(readings, tilted, observations.noise.stated),
    )
    notes = [*left_out(sounding.readings, readings), *label_notices(sounding.model, model)]
    if has_strike:
        result = _with_fabric(result, trials, trusted)
        notes += dip_notes
    elif fixed:
        notes.append(Message("azimuthal.fabric_kept"))
    progress(1)
    return replace(result, warnings=(*cautions(sounding, result, evidence), *notes))


def _searched(sounding: Sounding, observations: Observations, progress: Progress) -> list[Trial]:
    """If the first search leaves errors that run along the lines, a second allows for them."""
    trials = Search(sounding, observations).run(between(progress, 0, 0.7))
    kinds = wander_kinds(observations)
    noise = with_likeliest_sharing(observations.noise, kinds, trials[0].residual)
    if noise.shared.size:
        return Search(sounding, replace(observations, noise=noise)).run(between(progress, 0.7, 1))
    return trials


def _at_stated_dip(sounding: Sounding, trial: Trial) -> tuple[Model, list[Message]]:
    """The fitted model for the dip that the present one states, and what to say of that."""
    model, stated, refusals = trial.model, stated_fabric(sounding), []
    if stated and not constrained_model(sounding):
        try:
            model = model.with_layer(trial.layer, with_dip(model.layers[trial.layer], stated.dip))
        except InputError:
            refusals.append(Message("azimuthal.dip_too_gentle", dip=stated.dip))
        else:
            strike = stated.strike + axis_difference(trial.strike, stated.strike)
            model = with_strike(model, trial.layer, strike % 180 if stated.dip == 90 else strike)
    dip = fabric_of(model.layers[trial.layer]).dip
    return model, [Message("azimuthal.dip_assumed", dip=dip), *refusals]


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
        direction=best.strike,
        strike_range=ranges.strike,
        anisotropy=fabric.apparent_anisotropy,
        anisotropy_range=ranges.anisotropy,
        depth=float(result.model.thickness[: best.layer].sum()),
        depth_range=ranges.depth,
        rival_strike=rivals[0] if rivals else None,
        porosity=water and fracture_porosity(layer.resistivity, fabric.coefficient, water),
        water_resistivity=water,
        at_limit=_at_limit(best),
    )


def _at_limit(trial: Trial) -> frozenset[Quantity]:
    limited = values_on_bounds(trial.model, trial.observations.limits)
    cover = {(trial.layer - 1, Quantity.THICKNESS), (trial.layer - 1, Quantity.DEPTH)}
    marks = {Quantity.COEFFICIENT: {(trial.layer, Quantity.COEFFICIENT)}, Quantity.DEPTH: cover}
    return frozenset(quantity for quantity, places in marks.items() if places & limited)
