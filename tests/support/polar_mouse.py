"""Dragging the strike in the polar plot with real mouse events."""

from support.driver import User


def strike_points(view, azimuths):
    """Near the rim, in the view's pixels."""
    compass = view.plot.compass(view.mapping)
    return [compass.pixel(azimuth, 0.95 * compass.rim) for azimuth in azimuths]


def drag_strike(view, azimuths):
    """Press at the first azimuth, pass through the others, and let go."""
    first, *path = strike_points(view, azimuths)
    with User(view.window()).holding(view, first) as move:
        for point in path:
            move(point)
