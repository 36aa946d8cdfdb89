"""What an azimuthal interpretation finds."""

from dataclasses import dataclass

from stratohm.core.data.arrays import Floats
from stratohm.core.data.decisions import with_model
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse
from stratohm.core.interpretation.azimuthal.lateral_change import OddHarmonics
from stratohm.core.interpretation.azimuthal.ranges import Range
from stratohm.core.interpretation.azimuthal.significance import Finding


@dataclass(frozen=True, eq=False)
class AzimuthalResult:
    """Angles are degrees from true north. From `layer` on, all is None unless `significant`."""

    model: Model
    """The best isotropic one if anisotropy is not significant, unless the user fixed a fabric."""
    ellipses: tuple[Ellipse, ...]
    finding: Finding
    direction: float | None
    """From 0 to 180: the strike, or the steady long axis that may not be one."""
    lines: tuple[float, ...]
    """The directions that were measured, ascending from 0 to 180."""
    chance: float
    """That isotropic ground with such scatter and wander would look as anisotropic."""
    rms_percent: float
    isotropic_rms_percent: float
    computed: Floats
    """The model's response times its shifts, for every row."""
    odd_harmonics: OddHarmonics | None
    """None unless opposite directions were measured."""
    warnings: tuple[Message, ...] = ()
    layer: int | None = None
    """The index in `model` of the anisotropic layer."""
    strike: float | None = None
    """From 0 to 180."""
    strike_range: tuple[float, float] | None = None
    """The 90 % range about `strike`, so it may reach below 0 or beyond 180."""
    anisotropy: float | None = None
    """N."""
    anisotropy_range: Range | None = None
    depth: float | None = None
    """To the top of the anisotropic layer, in metres."""
    depth_range: Range | None = None
    rival_strike: float | None = None
    """The strike about 90° away, if it fits about as well."""
    porosity: float | None = None
    """Of the fractures, as a fraction, if the settings give the water's resistivity."""
    water_resistivity: float | None = None
    at_limit: frozenset[Quantity] = frozenset()
    """Whether λ, and the depth, are set by a bound or a search limit and not by the readings."""

    @property
    def significant(self) -> bool:
        return self.finding is Finding.STRIKE

    @property
    def strike_error(self) -> float | None:
        """Half the width of the 90 % range."""
        if self.strike_range is None:
            return None
        return min((self.strike_range[1] - self.strike_range[0]) / 2, 90.0)

    def applied_to(self, sounding: Sounding) -> Sounding:
        """The sounding with this model, unless its own is final. A person's model is kept."""
        return with_model(sounding, self.model)
