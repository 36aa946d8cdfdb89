"""The licence notices of everything that the bundle carries along."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_PREFACE = """\
Stratohm is under the MIT licence (LICENSE.txt). It comes with the software below, each under its
own terms.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3, whose text is at the
end. They are unchanged, and are separate libraries in the PySide6 and shiboken6 folders, which you
may replace with your own. Their source, with the notices of the parts that others wrote, is at
https://download.qt.io/official_releases/.
"""

Notice = tuple[str, str]


def write_notices(path: Path, binaries: list[str]) -> None:
    """`binaries` are the places that the bundle's libraries were copied from."""
    packages = _dependencies("stratohm") | {"pyinstaller": distribution("pyinstaller")}
    texts = sorted((Path(__file__).parent / "licenses").iterdir())
    notices = [
        _python(),
        *(_package(packages[name]) for name in sorted(packages)),
        *_system_libraries([name for name in binaries if "site-packages" not in name]),
        *((f"Licence text: {text.name}", _read(text)) for text in texts),
    ]
    sections = (f"{'=' * 80}\n{title}\n{'=' * 80}\n\n{text.strip()}\n" for title, text in notices)
    path.write_text("\n".join([_PREFACE, *sections]), encoding="utf-8")


def _dependencies(name: str) -> dict[str, Distribution]:
    found: dict[str, Distribution] = {}
    for requirement in map(Requirement, distribution(name).requires or ()):
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            found[requirement.name.lower()] = distribution(requirement.name)
            found |= _dependencies(requirement.name)
    return found


def _package(package: Distribution) -> Notice:
    facts = package.metadata
    files = [
        Path(str(file.locate()))
        for file in package.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file))
    ]
    parts = [facts.get("License-Expression") or facts.get("License"), *map(_read, files)]
    text = "\n\n".join(filter(None, parts))
    if not text:
        sys.exit(f"{package.name} states no licence, so it cannot be bundled.")
    return f"{package.name} {package.version}", text


def _python() -> Notice:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    files = [file for place in places for file in place.glob("LICENSE*")]
    text = _read(files[0]) if files else "https://docs.python.org/3/license.html"
    return f"Python {platform.python_version()}", text


def _system_libraries(libraries: list[str]) -> Iterator[Notice]:
    """Libraries of the building machine. Their notices can be looked up on Debian and Ubuntu."""
    if not shutil.which("dpkg-query"):
        yield "System libraries", "\n".join(sorted(Path(name).name for name in libraries))
        return
    patterns = [f"*/{Path(name).name}" for name in libraries if ".cpython-" not in name]
    owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True)
    for package in sorted({line.partition(":")[0] for line in owners.stdout.splitlines()}):
        notice = Path("/usr/share/doc") / package / "copyright"
        yield package, _read(notice) if notice.exists() else "See the Debian package of this name."


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
