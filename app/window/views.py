"""The views that the window offers. Each is one entry here, and is built when first shown."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.siting.assessing import Assessing
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache


@dataclass(frozen=True)
class Shared:
    """What a view may observe. There is one of each in a window."""

    document: Document
    jobs: JobRunner
    analysis: Analysis
    selection: Selection
    misfits: StationCache[float]
    assessing: Assessing


class Place(Enum):
    """Where a view's tab is. The sizes are those on a screen of 1366 × 768."""

    SIDE = auto()
    """In the place of the readings, with the curve and the model still on show: 600 × 470."""
    CENTRE = auto()
    """In the place of the curve, between the readings and the model: 540 × 590."""
    WINDOW = auto()
    """Among the curve's tabs, but with the whole window to itself: 1366 × 590."""


@dataclass(frozen=True)
class View:
    name: str
    title: str
    tip: str
    keys: str
    place: Place
    make: Callable[[Shared], QWidget]
    """Imports what it needs itself, so that start-up does not."""


def views() -> list[View]:
    """In the order of their tabs, which follow those of the readings and the curve."""
    return [
        View(
            "koefoed",
            QCoreApplication.translate("Views", "Koefoed Steps"),
            QCoreApplication.translate("Views", "The direct interpretation, step by step"),
            "Ctrl+2",
            Place.CENTRE,
            _koefoed,
        ),
        View(
            "section",
            QCoreApplication.translate("Views", "Section"),
            QCoreApplication.translate("Views", "The sections along a profile"),
            "Ctrl+3",
            Place.SIDE,
            _section,
        ),
        View(
            "map",
            QCoreApplication.translate("Views", "Map"),
            QCoreApplication.translate("Views", "The stations and their results in plan"),
            "Ctrl+4",
            Place.SIDE,
            _map,
        ),
        View(
            "stations",
            QCoreApplication.translate("Views", "Stations"),
            QCoreApplication.translate("Views", "Each station's position, date and notes"),
            "Ctrl+5",
            Place.SIDE,
            _stations,
        ),
        View(
            "polar",
            QCoreApplication.translate("Views", "Polar"),
            QCoreApplication.translate("Views", "Readings and model against azimuth"),
            "Ctrl+6",
            Place.SIDE,
            _polar,
        ),
        View(
            "siting",
            QCoreApplication.translate("Views", "Siting"),
            QCoreApplication.translate("Views", "The geology, and where to drill"),
            "Ctrl+7",
            Place.WINDOW,
            _siting,
        ),
        View(
            "soil",
            QCoreApplication.translate("Views", "Soil"),
            QCoreApplication.translate("Views", "Two layers and corrosivity, for earthing tests"),
            "Ctrl+8",
            Place.CENTRE,
            _soil,
        ),
    ]


def _koefoed(shared: Shared) -> QWidget:
    from stratohm.app.curve.koefoed_tab import KoefoedTab

    return KoefoedTab(shared.document, shared.analysis)


def _section(shared: Shared) -> QWidget:
    from stratohm.app.survey.profile_panel import ProfilePanel

    return ProfilePanel(shared.document, shared.jobs, shared.analysis, shared.selection)


def _map(shared: Shared) -> QWidget:
    from stratohm.app.maps.map_panel import MapPanel

    return MapPanel(
        shared.document, shared.selection, shared.misfits, shared.jobs, shared.assessing
    )


def _stations(shared: Shared) -> QWidget:
    from stratohm.app.survey.stations_panel import StationsPanel

    return StationsPanel(shared.document, shared.selection, shared.misfits)


def _polar(shared: Shared) -> QWidget:
    from stratohm.app.azimuthal.polar_panel import PolarPanel

    return PolarPanel(shared.document, shared.analysis)


def _siting(shared: Shared) -> QWidget:
    from stratohm.app.siting.siting_view import SitingView

    return SitingView(shared.document, shared.selection, shared.assessing)


def _soil(shared: Shared) -> QWidget:
    from stratohm.app.soil.soil_view import SoilView

    return SoilView(shared.document, shared.jobs, shared.selection)
