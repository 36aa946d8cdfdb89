"""Dragging the strike in the polar plot with real mouse events."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def drag_strike(view, azimuths, after_each_move=lambda: None):
    """Press near the rim at the first azimuth, pass through the others, and let go."""
    compass = view.plot.compass(view.mapping)
    first, *path = (compass.pixel(azimuth, 0.95 * compass.rim).toPoint() for azimuth in azimuths)
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=first)
    for point in path:
        QTest.mouseMove(view.viewport(), point)
        after_each_move()
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=path[-1])
