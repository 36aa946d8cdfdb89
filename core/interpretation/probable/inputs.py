"""What a probable ground depends on, which is also the key under which it is kept."""

from dataclasses import dataclass

from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.interpretation.curve.segments import Shifts
from stratohm.core.interpretation.probable.constraints import Unit, units_of


@dataclass(frozen=True)
class GroundInputs:
    """All that a probable ground depends on."""

    readings: Readings
    settings: Settings
    dragged_shifts: Shifts
    units: tuple[Unit, ...]


def ground_inputs(sounding: Sounding) -> GroundInputs:
    """A hashable key: keep a sounding's probable ground for as long as this stays equal."""
    model, own = sounding.model, sounding.settings
    dragged = model.shifts if model and own.shifts is ShiftRule.NONE else ()
    settings = Settings(error=own.error, shifts=own.shifts, fixed_segment=own.fixed_segment)
    return GroundInputs(sounding.readings, settings, dragged, units_of(model))
