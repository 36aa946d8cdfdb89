"""The window's icons, drawn from the paths in ``resources/icons/symbols.toml``."""

import tomllib
from functools import cache, lru_cache
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from stratohm.app.theme import current_theme
from stratohm.resources import resource_path

# In pixels. Qt scales the larger one down for a dense screen.
_SIDES = (18, 36)
_NAME = "icon name"
_DRAWING = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
<path d="{line}" fill="none" stroke="{colour}" stroke-width="1.8" stroke-linecap="round"
 stroke-linejoin="round"/><path d="{fill}" fill="{colour}" fill-rule="evenodd"/></svg>"""


@lru_cache(maxsize=128)
def icon(name: str, colour: str) -> QIcon:
    """Raises KeyError if there is no such icon."""
    paths, drawn = _symbols()[name], QIcon()
    line, fill = (paths, "") if isinstance(paths, str) else paths
    line, fill = line or "M0 0", fill or "M0 0"  # Qt warns of an empty path.
    renderer = QSvgRenderer(_DRAWING.format(line=line, fill=fill, colour=colour).encode())
    for side in _SIDES:
        for mode, opacity in ((QIcon.Mode.Normal, 1), (QIcon.Mode.Disabled, 0.3)):
            picture = QPixmap(side, side)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter)
            drawn.addPixmap(picture, mode)
    return drawn


def set_icon(action: QAction, name: str) -> None:
    """In the colour of text, which `recolour_icons` keeps up to date."""
    action.setProperty(_NAME, name)
    action.setIcon(icon(name, current_theme().text))


def recolour_icons(owner: QObject) -> None:
    """Call this when the palette has changed."""
    for action in owner.findChildren(QAction):
        if name := action.property(_NAME):
            set_icon(action, name)


@cache
def _symbols() -> dict[str, Any]:
    return tomllib.loads(resource_path("icons/symbols.toml").read_text(encoding="utf-8"))
