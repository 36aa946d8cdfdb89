"""The figures that a groundwater report lists for each station.

The Dar Zarrouk sums S = Σh/ρ and T = Σhρ (Maillet 1947) run over the overburden: the layers above
the bedrock, or above the last layer where no bedrock is reached or named.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from stratohm.core.data.geology import Calibration, Role
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.geology.ground import StationGround
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries


class Protection(StrEnum):
    """How well the overburden shields the water beneath it from pollution, judged by its S."""

    POOR = "poor"
    WEAK = "weak"
    MODERATE = "moderate"
    GOOD = "good"
    VERY_GOOD = "very_good"

    @property
    def term(self) -> Message:
        """Its name in the user's language."""
        return Message(f"geology.protection_{self}")


PROTECTION_LIMITS = (0.1, 0.2, 0.7, 5.0)
"""The S in siemens at which each class gives way to the next, as is usual in siting reports."""


@dataclass(frozen=True, slots=True)
class StationSummary:
    """In metres, Ω·m, siemens, Ω·m² and m² a day. NaN is what the station does not have."""

    curve_type: str
    conductance: float = math.nan
    transverse_resistance: float = math.nan
    anisotropy: float = math.nan
    """λ = √(ρT/ρL) = √(ST)/H, of the overburden as one layer."""
    bedrock_depth: float = math.nan
    bedrock_range: tuple[float, float] | None = None
    bedrock_elevation: float = math.nan
    reflection: float = math.nan
    """(ρ − ρ′)/(ρ + ρ′), of the bedrock and the layer on it."""
    aquifer_thickness: float = math.nan
    """0 if there is no aquifer, and NaN if its base is not seen."""
    aquifer_resistivity: float = math.nan
    """The mean by thickness, so that its product with the thickness is the aquifer's T."""
    transmissivity: float = math.nan

    @property
    def protection(self) -> Protection | None:
        """By the S of the whole overburden."""
        if math.isnan(self.conductance):
            return None
        return list(Protection)[sum(self.conductance >= limit for limit in PROTECTION_LIMITS)]


def station_summary(
    sounding: Sounding, ground: StationGround | None, calibration: Calibration | None = None
) -> StationSummary:
    """Of a sounding that has a model. Without its `ground` there are only the type and the sums.

    Transmissivity is proportional to the aquifer's T (Niwas and Singhal 1981), by a factor that
    only a pumping test in the same aquifer, with the same water, can give.
    """
    model = sounding.model
    assert model
    bedrock = ground.bedrock if ground else None
    above = len(model.layers) - 1 if bedrock is None else bedrock
    values: dict[str, float] = {}
    if above and above - 1 not in borrowed_boundaries(sounding, model):
        s, t = (float(each(model)[:above].sum()) for each in (conductance, transverse_resistance))
        anisotropy = math.sqrt(s * t) / float(model.depth[above - 1])
        values |= {"conductance": s, "transverse_resistance": t, "anisotropy": anisotropy}
    span = None
    if ground:
        values |= _of_bedrock(ground) | _of_aquifer(ground, calibration)
        if (depth := ground.bedrock_depth) and depth.low and depth.high:
            span = depth.low, depth.high
    return StationSummary(model.curve_type, bedrock_range=span, **values)


def _of_bedrock(ground: StationGround) -> dict[str, float]:
    if (index := ground.bedrock) is None:
        return {}
    rock, elevation = ground.beds[index], ground.sounding.station.elevation
    values = {"bedrock_depth": rock.top}
    if elevation is not None:
        values["bedrock_elevation"] = elevation - rock.top
    if index:
        over = ground.beds[index - 1].resistivity
        values["reflection"] = (rock.resistivity - over) / (rock.resistivity + over)
    return values


def _of_aquifer(ground: StationGround, calibration: Calibration | None) -> dict[str, float]:
    beds = [bed for bed in ground.beds if bed.unit.role is Role.AQUIFER]
    if not beds:
        return {"aquifer_thickness": 0.0}
    is_open = math.isinf(beds[-1].base)
    # An aquifer with no base weighs as far as it is seen, and at least as much as lies above it.
    end = max(ground.seen if math.isfinite(ground.seen) else 1.0, 2 * beds[-1].top)
    thickness = [bed.thickness_between(0, end if is_open else math.inf) for bed in beds]
    resistance = sum(h * bed.resistivity for h, bed in zip(thickness, beds, strict=True))
    values = {"aquifer_resistivity": resistance / sum(thickness)}
    if not is_open:
        values["aquifer_thickness"] = sum(thickness)
        if calibration:
            per_resistance = calibration.transmissivity / calibration.transverse_resistance
            values["transmissivity"] = per_resistance * resistance
    return values
