"""What Qt needs from the system, checked before Qt is loaded, because Qt aborts when it is missing.

Only the standard library is used here, so that the set-up script can run it before any install.
"""

import ctypes
import os
import sys
import threading
from collections.abc import Mapping
from pathlib import Path

# Each shared library, with the package that holds it on Debian and Ubuntu.
DRAWING_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
WAYLAND_LIBRARIES = {
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
}
FONT_PACKAGE = "fonts-dejavu-core"

_PLATFORMS_WITHOUT_A_SERVER = ("offscreen", "minimal", "minimalegl", "vnc", "linuxfb", "eglfs")
_SUBCOMMANDS = (
    "These need no display: stratohm read, interpret, azimuth, forward, export and report "
    "(see stratohm --help)."
)
_PATIENCE_SECONDS = 8.0


def window_obstacle() -> str | None:
    """Why no window can open here, and what to do about it; None if one can."""
    if sys.platform != "linux":
        return None
    obstacles = []
    for platform in _platforms():
        if (obstacle := _platform_obstacle(platform)) is None:
            return None
        obstacles.append(obstacle)
    return obstacles[0]


def drawing_obstacle() -> str | None:
    """Why Qt cannot draw here even without a display; None if it can."""
    return _install_advice(missing_packages(window=False))


def missing_packages(window: bool) -> list[str]:
    """The Debian packages that are lacking for drawing, or for a window on the present display."""
    if sys.platform != "linux":
        return []
    return _missing_for(_platforms()[0] if window else "offscreen")


def _platforms() -> list[str]:
    """The platform plug-ins that Qt will try, in its order."""
    chosen = [name.partition(":")[0] for name in os.environ.get("QT_QPA_PLATFORM", "").split(";")]
    if any(chosen):
        return [name.lower() for name in chosen if name]
    servers = {"wayland": "WAYLAND_DISPLAY", "xcb": "DISPLAY"}
    return [name for name, variable in servers.items() if os.environ.get(variable)] or [""]


def _platform_obstacle(platform: str) -> str | None:
    if platform == "" or (platform == "xcb" and not os.environ.get("DISPLAY")):
        return f"There is no display to open the window on. {_SUBCOMMANDS}"
    if platform not in ("xcb", "wayland", "wayland-egl", *_PLATFORMS_WITHOUT_A_SERVER):
        return f"QT_QPA_PLATFORM is “{platform}”, which Qt does not have here; unset it."
    if advice := _install_advice(_missing_for(platform)):
        return advice
    if platform == "xcb" and not _x11_answers():
        return f"The display “{os.environ['DISPLAY']}” does not answer. {_SUBCOMMANDS}"
    if platform.startswith("wayland") and not _wayland_answers():
        return f"The Wayland display does not answer. {_SUBCOMMANDS}"
    return None


def _missing_for(platform: str) -> list[str]:
    missing = _lacking(DRAWING_LIBRARIES)
    if platform == "xcb":
        missing += _lacking(X11_LIBRARIES)
    elif platform.startswith("wayland"):
        missing += _lacking(WAYLAND_LIBRARIES)
    return missing if _has_fonts() else [*missing, FONT_PACKAGE]


def _install_advice(packages: list[str]) -> str | None:
    if not packages:
        return None
    return (
        "Qt needs system libraries or fonts that are missing here. On Debian or Ubuntu, run: "
        f"sudo apt-get install {' '.join(packages)}"
    )


def _library(name: str) -> ctypes.CDLL | None:
    try:
        return ctypes.CDLL(name)
    except OSError:
        return None


def _lacking(libraries: Mapping[str, str]) -> list[str]:
    return [package for name, package in libraries.items() if _library(name) is None]


def _has_fonts() -> bool:
    fontconfig = _library("libfontconfig.so.1")
    if fontconfig is None:
        return False
    # The first field of a font set is its count. Qt then uses the list that this call loads.
    fontconfig.FcConfigGetFonts.restype = ctypes.POINTER(ctypes.c_int)
    fonts = fontconfig.FcConfigGetFonts(None, 0)
    return bool(fonts and fonts[0])


def _x11_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    errors: list[int] = []

    def connect() -> None:
        # Left open on purpose: an X server restarts when its last client leaves.
        connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
        errors.append(xcb.xcb_connection_has_error(connection))

    attempt = threading.Thread(target=connect, daemon=True)
    attempt.start()
    attempt.join(_PATIENCE_SECONDS)
    return errors == [0]


def _wayland_answers() -> bool:
    import socket

    folder = Path(os.environ.get("XDG_RUNTIME_DIR", ""))
    with socket.socket(socket.AF_UNIX) as connection:
        connection.settimeout(_PATIENCE_SECONDS)
        try:
            connection.connect(str(folder / os.environ.get("WAYLAND_DISPLAY", "wayland-0")))
        except OSError:
            return False
    return True
