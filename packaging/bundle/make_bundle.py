"""Builds the bundle into the folder given. ``bootstrap.py bundle`` runs this."""

import json
import platform
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import PyInstaller.__main__
from notices import write_notices
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from stratohm.resources import resource_path

HERE = Path(__file__).parent
ICON = resource_path("icons/stratohm.svg")


def render_icon(path: Path) -> None:
    """PyInstaller makes the Windows and macOS icons from this picture."""
    image = QImage(1024, 1024, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    image.save(str(path))


def make_installer(folder: Path, output: Path) -> None:
    if not (maker := shutil.which("makensis")):
        print("No installer was made, since makensis (NSIS) is not on the PATH.", file=sys.stderr)
        return
    values = {"VERSION": version("stratohm"), "BUNDLE": folder, "OUTPUT": output}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    subprocess.check_call([maker, "-V2", *defines, HERE / "installer.nsi"])


def main(destination: Path) -> None:
    render_icon(Path("icon.png"))
    options = ["--noconfirm", "--log-level=WARN", f"--distpath={destination}"]
    PyInstaller.__main__.run([*options, str(HERE / "stratohm.spec")])
    folder = destination / "stratohm"
    shutil.copy(HERE.parent / "LICENSE", folder / "LICENSE.txt")
    binaries = json.loads(Path("binaries.json").read_text())
    write_notices(folder / "THIRD-PARTY-NOTICES.txt", binaries)
    if sys.platform == "linux":
        for file in (ICON, HERE / "stratohm.desktop", HERE / "add-to-menu"):
            shutil.copy(file, folder)
    if sys.platform == "darwin":
        # An application is signed as a whole, so the notices go beside it.
        folder = destination / "Stratohm for macOS"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for file in (destination / "Stratohm.app", *destination.glob("stratohm/*.txt")):
            shutil.move(file, folder)
    name = f"stratohm-{version('stratohm')}-{platform.system()}-{platform.machine()}".lower()
    if sys.platform == "win32":
        make_installer(folder, destination / f"{name}-setup.exe")
    packing = "zip" if sys.platform == "win32" else "gztar"
    print(shutil.make_archive(str(destination / name), packing, destination, folder.name))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
