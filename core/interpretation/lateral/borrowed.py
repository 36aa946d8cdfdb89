"""Which boundaries of a lateral fit a station owes to its neighbours alone."""

from functools import lru_cache

from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding


def borrowed_boundaries(sounding: Sounding, model: Model | None) -> tuple[int, ...]:
    """The indices of those below the station's depth of investigation.

    A depth that is locked, as to a borehole, is the user's knowledge and is not borrowed.
    """
    if model is None or model.origin is not Origin.LATERAL or not sounding.readings.used.any():
        return ()
    reach = _reach(sounding.readings, sounding.settings, model)
    return tuple(
        index
        for index, depth in enumerate(model.depth.tolist())
        if depth > reach and not model.layers[index].constraint(Quantity.DEPTH).locked
    )


def borrowed_notices(sounding: Sounding, model: Model) -> tuple[Message, ...]:
    """One sentence on the borrowed boundaries, or none."""
    depths = tuple(float(model.depth[index]) for index in borrowed_boundaries(sounding, model))
    if not depths:
        return ()
    reach = _reach(sounding.readings, sounding.settings, model)
    return (Message("lateral.borrowed", depths=depths, count=len(depths), reach=reach),)


# A map or a section asks this of every station each time that it is drawn.
@lru_cache(maxsize=4096)
def _reach(readings: Readings, settings: Settings, model: Model) -> float:
    # Most projects have no lateral fit, and their window opens without the fitting code.
    from stratohm.core.interpretation.appraisal.investigation_depth import depth_of_investigation
    from stratohm.core.interpretation.layered.problem import cost_of
    from stratohm.core.interpretation.layered.robust import observations_for

    observations = observations_for(Sounding("", readings, settings=settings), model)
    freedom = observations.freedom(2 * len(model.layers) - 1)
    noise = observations.noise.level(cost_of(observations, model), freedom)
    return depth_of_investigation(observations, model, noise.level)
