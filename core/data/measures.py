"""One record for each physical quantity: how it is shown, labelled and read in the units in force.

Every method takes or gives values as they are held, in metres and ohm-metres. No other module
writes the symbol of a unit that a project can change.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from stratohm.core.data.numbers import format_number, format_range, parse_number
from stratohm.core.data.presentation import Presentation, presentation
from stratohm.core.data.units import Unit

if TYPE_CHECKING:
    from stratohm.core.data.arrays import Floats

Values = TypeVar("Values", float, "Floats")

# A float keeps 15 digits through a multiplication and a division, so 10 ft reads back as 10.
_KEPT_DIGITS = 15

MEASURES: dict[str, "Measure"] = {}
"""By the name that wordings use, as in ``{depth:length}``."""


@dataclass(frozen=True, repr=False)
class Measure:
    name: str
    unit_in: Callable[[Presentation], Unit]

    def __post_init__(self) -> None:
        MEASURES[self.name] = self

    def __repr__(self) -> str:
        return f"Measure({self.name!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return _named, (self.name,)

    @property
    def unit(self) -> Unit:
        return self.unit_in(presentation())

    @property
    def symbol(self) -> str:
        return self.unit.symbol

    def shown(self, values: Values) -> Values:
        """In the unit in force. What was typed in that unit comes back exactly as it was typed."""
        size = self.unit.size
        if size == 1:
            return values
        if isinstance(values, int | float):
            return float(f"{values / size:.{_KEPT_DIGITS}g}")
        exact = values / size
        exact.flat[:] = [float(f"{each:.{_KEPT_DIGITS}g}") for each in exact.ravel().tolist()]
        return exact

    def stored(self, shown: Values) -> Values:
        """From the unit in force."""
        return shown * self.unit.size

    def parse(self, text: str) -> float | None:
        """The value of a number typed in the unit in force; None if `text` is no number."""
        number = parse_number(text)
        return None if number is None else self.stored(number)

    def number(self, value: float, digits: int = 3) -> str:
        """Such as ``32.8``, for a cell under a `heading`."""
        return format_number(self.shown(value), digits)

    def range(self, low: float, high: float, digits: int = 3) -> str:
        """Such as ``30–41``, with open ends as in `format_range`."""
        return format_range(self.shown(low), self.shown(high), digits)

    def text(self, value: float, digits: int = 3) -> str:
        """Such as ``32.8 ft``."""
        return self.with_symbol(self.number(value, digits))

    def with_symbol(self, number: str) -> str:
        symbol = self.symbol
        return number + symbol if symbol in ("", "°") else f"{number} {symbol}"

    def heading(self, title: str) -> str:
        """Such as ``Depth (ft)``."""
        return f"{title} ({self.symbol})" if self.symbol else title


def _named(name: str) -> Measure:
    return MEASURES[name]


def _fixed(name: str, symbol: str) -> Measure:
    unit = Unit(symbol)
    return Measure(name, lambda _: unit)


def _resistivity_times_length(chosen: Presentation) -> Unit:
    rho, length = chosen.resistivity_unit.unit, chosen.length_unit.unit
    is_square = chosen.resistivity_unit.length == length
    return Unit(rho.symbol + ("²" if is_square else f"·{length.symbol}"), rho.size * length.size)


def _per_length(chosen: Presentation) -> Unit:
    length = chosen.length_unit.unit
    return Unit(f"1/{length.symbol}", 1 / length.size)


def _area_per_day(chosen: Presentation) -> Unit:
    length = chosen.length_unit.unit
    return Unit(f"{length.symbol}²/d", length.size**2)


LENGTH = Measure("length", lambda chosen: chosen.length_unit.unit)
RESISTIVITY = Measure("resistivity", lambda chosen: chosen.resistivity_unit.unit)
GEOMETRIC_FACTOR = Measure("geometric_factor", lambda chosen: chosen.resistivity_unit.length)
"""In the length of the resistivity's unit, so that K times R is ρa as it is shown."""
TRANSVERSE_RESISTANCE = Measure("transverse_resistance", _resistivity_times_length)
TRANSMISSIVITY = Measure("transmissivity", _area_per_day)
WAVENUMBER = Measure("wavenumber", _per_length)
CONDUCTANCE = _fixed("conductance", "S")
RESISTANCE = _fixed("resistance", "Ω")
VOLTAGE = _fixed("voltage", "mV")
CURRENT = _fixed("current", "mA")
CHARGEABILITY = _fixed("chargeability", "mV/V")
"""Where soundings are compared. Each keeps its own unit elsewhere."""
PERCENT = _fixed("percent", "%")
ANGLE = _fixed("angle", "°")
PLAIN = _fixed("plain", "")
"""A ratio, a count, or a map coordinate, which stays in its own system."""
