"""The Dar Zarrouk parameters (Maillet 1947): what is known of a layer too thin to resolve."""

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model


def conductance(model: Model) -> Floats:
    """S = h/ρ in siemens, for each layer but the last. Their sum is the total."""
    return model.thickness / model.resistivity[:-1]


def transverse_resistance(model: Model) -> Floats:
    """T = h·ρ in Ω·m², for each layer but the last. Their sum is the total."""
    return model.thickness * model.resistivity[:-1]
