"""Colours. Series use Okabe and Ito's set, which stays apart for colour-blind eyes."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from PySide6.QtGui import QColor, QGuiApplication, QPalette


@dataclass(frozen=True)
class Theme:
    background: str
    text: str
    muted: str
    grid: str
    minor_grid: str
    computed: str
    model: str
    highlight: str
    good: str
    warning: str
    error: str
    series: tuple[str, ...]
    others: tuple[str, ...]
    """For other soundings laid over a curve: unlike its series, its model and its computed line."""
    ramp_stops: tuple[str, ...]
    """Lightness runs one way, so the order survives colour blindness."""

    def series_colour(self, index: int) -> str:
        return self.series[index % len(self.series)]

    def ramp(self, count: int) -> list[QColor]:
        """Colours for things that have an order, such as spacings."""
        return _ramp(self.ramp_stops, count)


LIGHT = Theme(
    background="#ffffff",
    text="#1c2126",
    muted="#646d76",
    grid="#d2d7dc",
    minor_grid="#edf0f2",
    computed="#d55e00",
    model="#0072b2",
    highlight="#e69f00",
    good="#007a58",
    warning="#9a6400",
    error="#c0281c",
    series=("#1c2126", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195"),
    others=("#8a3fc4", "#a67c00", "#008b94", "#c2185b", "#5b7f1c", "#607080"),
    ramp_stops=("#e0a100", "#4fae54", "#12939a", "#2f62b3", "#4b1272"),
)
"""Also the theme of everything exported or printed."""

DARK = Theme(
    background="#1b1e22",
    text="#e4e7ea",
    muted="#9aa3ac",
    grid="#41474e",
    minor_grid="#292d32",
    computed="#ff8a3d",
    model="#56b4e9",
    highlight="#f0e442",
    good="#3fcf9f",
    warning="#f0b849",
    error="#ff7b6e",
    series=("#e4e7ea", "#2fc79a", "#e494c0", "#f0e442", "#8f9dff", "#c9a27a"),
    others=("#b88cf5", "#d4b24a", "#3ccbd1", "#ff7aa8", "#a3c85a", "#a5b3c0"),
    ramp_stops=("#f7e35a", "#7bd66b", "#2cc0c4", "#5b94f0", "#ad6cf0"),
)


def current_theme() -> Theme:
    """The theme that suits the application's palette."""
    base = QGuiApplication.palette().color(QPalette.ColorRole.Base)
    return DARK if base.lightness() < 128 else LIGHT


@cache
def _ramp(colours: tuple[str, ...], count: int) -> list[QColor]:
    stops = np.array([(each.red(), each.green(), each.blue()) for each in map(QColor, colours)])
    places = np.linspace(len(stops) - 1, 0, count)[::-1]
    channels = [np.interp(places, range(len(stops)), each).astype(int) for each in stops.T]
    return [QColor(*rgb) for rgb in np.column_stack(channels).tolist()]


def translucent(colour: str | QColor, opacity: float) -> QColor:
    faded = QColor(colour)
    faded.setAlphaF(opacity)
    return faded


def choose_appearance(appearance: str) -> None:
    """Set the application's palette: "light", "dark", or "system" to follow the desktop."""
    if appearance == "system":
        QGuiApplication.setPalette(QPalette())
        return
    theme, window, button = {
        "light": (LIGHT, "#f0f1f3", "#f6f7f8"),
        "dark": (DARK, "#353a40", "#444a51"),
    }[appearance]
    palette = QPalette(QColor(button), QColor(window))
    role = QPalette.ColorRole
    for part, colour in {
        role.Base: theme.background,
        role.AlternateBase: theme.minor_grid,
        role.PlaceholderText: theme.muted,
        role.Link: theme.model,
        role.Highlight: "#2f7fc1",
        role.Accent: "#2f7fc1",
        role.HighlightedText: "#ffffff",
    }.items():
        palette.setColor(part, QColor(colour))
    for part in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(part, QColor(theme.text))
        palette.setColor(QPalette.ColorGroup.Disabled, part, translucent(theme.text, 0.4))
    QGuiApplication.setPalette(palette)
