# The PyInstaller recipe, for every system. make_bundle.py runs it.
import json
import re
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

OUR_PACKAGES = ("stratohm.app", "stratohm.core", "stratohm.resources")
NEEDLESS_MODULES = [
    *(f"PySide6.Qt{name}" for name in ("Network", "Qml", "Quick", "Designer", "Help", "Sql")),
    *("PySide6.QtUiTools", "PIL", "tkinter", "pyqtgraph.examples"),
    # Where the second is left in without the first, the program cannot start.
    *("setuptools", "pkg_resources"),
]
NEEDLESS_QT_FILES = re.compile(
    r"Qt6?(Network|Qml|Quick|Pdf|VirtualKeyboard|EglF|WlShell)|"
    r"plugins/(egldevice|generic|networkinformation|tls|platformthemes/libqgtk)|"
    r"platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhr|vnc)|"
    r"imageformats/(lib)?q(gif|pdf|tga|tiff|wbmp|webp)|virtualkeyboard"
)
# These must match the graphics driver and the font set-up of the machine that runs the program.
HOST_LIBRARIES = re.compile(r"lib(stdc\+\+|gcc_s|fontconfig|freetype|gbm|drm|X11|X11-xcb|xkbcommon)\.so")

analysis = Analysis(
    [str(Path(SPECPATH) / "launcher.py")],
    datas=[
        *(entry for package in OUR_PACKAGES for entry in collect_data_files(package)),
        # python-docx finds its templates from the folders of its own modules.
        *collect_data_files("docx", include_py_files=True),
        *copy_metadata("stratohm"),
    ],
    hiddenimports=[name for package in OUR_PACKAGES for name in collect_submodules(package)],
    excludes=NEEDLESS_MODULES,
)


def wanted(entries):
    return [
        entry
        for entry in entries
        if not NEEDLESS_QT_FILES.search(Path(entry[0]).as_posix())
        and not HOST_LIBRARIES.match(entry[0])
        and Path(entry[0]).name != "direct_url.json"
    ]


def without_orphans(binaries):
    """Drops the system libraries that only a plug-in left out above had brought in."""
    from PyInstaller.depend.bindepend import get_imports

    system = {
        name for name, source, kind in binaries if kind == "BINARY" and "site-packages" not in source
    }
    needed = {
        Path(library).name
        for name, source, _ in binaries
        if name not in system
        for library, _ in get_imports(source)
    }
    orphans = {name for name in system - needed if not name.startswith("libpython")}
    return [entry for entry in binaries if entry[0] not in orphans]


binaries, data = wanted(analysis.binaries), wanted(analysis.datas)
if sys.platform == "linux":
    binaries = without_orphans(binaries)
Path("binaries.json").write_text(json.dumps([source for _, source, _ in binaries]))

modules = PYZ(analysis.pure)
icon = None if sys.platform == "linux" else str(Path("icon.png").resolve())


def executable(name, console):
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)


programs = [executable("stratohm", console=True)]
if sys.platform != "linux":
    # There, a program either opens a console or cannot print, so the bundle has one of each.
    programs.insert(0, executable("stratohm-window", console=False))
folder = COLLECT(*programs, binaries, data, name="stratohm")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Stratohm.app",
        icon=icon,
        version=version("stratohm"),
        info_plist={"LSBackgroundOnly": False, "CFBundleExecutable": "stratohm-window"},
    )
