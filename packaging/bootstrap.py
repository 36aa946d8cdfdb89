"""From a fresh clone to a running program, with nothing but Python 3.11 or later.

    python packaging/bootstrap.py run [ARGUMENT...]    run stratohm; with none, open an example
    python packaging/bootstrap.py test [ARGUMENT...]   run the tests; the arguments go to pytest
    python packaging/bootstrap.py develop              install the linters too, and run nothing
    python packaging/bootstrap.py bundle               build the self-contained program in dist/
    python packaging/bootstrap.py pin                  move every pinned version to its newest

Packages go into .venv, at the versions in packaging/constraints.txt.
"""

import hashlib
import importlib.util
import os
import platform
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
ENVIRONMENT = ROOT / ".venv"
OLDEST_MACOS = 14
NOT_INSTALLED = "The Python packages could not be installed. Is there an internet connection?"


def run(arguments: list[str]) -> int:
    opens_window = not arguments or Path(arguments[0]).exists()
    if opens_window and (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        provide_qt_libraries(window=True)
    set_up()
    return subprocess.call([program(ENVIRONMENT, "stratohm"), *(arguments or ["--example"])])


def test(arguments: list[str]) -> int:
    provide_qt_libraries(window=False)
    set_up("test")
    pytest = [program(ENVIRONMENT, "python"), "-P", "-m", "pytest", "--numprocesses=auto"]
    settings = {"QT_QPA_PLATFORM": "offscreen", "OPENBLAS_NUM_THREADS": "1"}
    if sys.platform == "win32":
        # With no window system, Qt looks for fonts only where it is told to.
        settings["QT_QPA_FONTDIR"] = str(Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"))
    return subprocess.call([*pytest, *arguments], cwd=ROOT, env=os.environ | settings)


def develop(arguments: list[str]) -> int:
    provide_qt_libraries(window=False)
    set_up("test", "check")
    return 0


def bundle(arguments: list[str]) -> int:
    # The bundle takes along whichever of the window's libraries the building machine has.
    os.environ["QT_QPA_PLATFORM"] = "xcb" if sys.platform == "linux" else "offscreen"
    provide_qt_libraries(window=True)
    with tempfile.TemporaryDirectory() as folder:
        # PyInstaller cannot follow an editable install, so it gets an environment of its own.
        python = installed_copy(Path(folder), "bundle", "--constraint", str(CONSTRAINTS))
        build = ROOT / "packaging" / "bundle" / "make_bundle.py"
        return subprocess.call([python, build, ROOT / "dist"], cwd=folder)


def pin(arguments: list[str]) -> int:
    with tempfile.TemporaryDirectory() as folder:
        python = installed_copy(Path(folder), "test,check,bundle")
        listing = [python, "-m", "pip", "list", "--format=freeze"]
        listing += ["--exclude=stratohm", "--exclude=pip", "--exclude=setuptools"]
        pins = subprocess.check_output(listing, cwd=folder, text=True)
    CONSTRAINTS.write_text(f"# Written by: python packaging/bootstrap.py pin\n{pins}")
    return 0


def program(environment: Path, name: str) -> Path:
    if sys.platform == "win32":
        return environment / "Scripts" / f"{name}.exe"
    return environment / "bin" / name


def refuse_old_macos() -> None:
    """Before pip fails with a long list of versions."""
    release = platform.mac_ver()[0]
    # A Python that was built for an old system calls every new one 10.16.
    if release and release != "10.16" and int(release.partition(".")[0]) < OLDEST_MACOS:
        sys.exit(f"Stratohm needs macOS {OLDEST_MACOS} or later, as Qt does; this is {release}.")


def set_up(*extras: str) -> None:
    """Install into .venv, unless that was done for this very folder and these very requirements."""
    refuse_old_macos()
    wanted = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    stamp = ENVIRONMENT / f"installed-{hashlib.sha256(wanted).hexdigest()[:16]}"
    python = program(ENVIRONMENT, "python")
    installed = set(stamp.read_text().split()) if stamp.exists() and python.exists() else None
    if installed is not None and installed >= set(extras):
        return
    if not (python.exists() and program(ENVIRONMENT, "pip").exists()):
        create_environment(ENVIRONMENT)
    target = f".[{','.join(extras)}]" if extras else "."
    if not pip_install(python, "--constraint", str(CONSTRAINTS), "--editable", target, folder=ROOT):
        # The pinned versions have no wheels for a Python or a system that is newer than they are.
        print("Trying again, with the newest versions in place of the pinned.", file=sys.stderr)
        if not pip_install(python, "--editable", target, folder=ROOT):
            sys.exit(NOT_INSTALLED)
    # pip compiles what it installs but not a checkout, and Python may be told not to cache.
    subprocess.call([python, "-m", "compileall", "-q", "app", "core", "resources"], cwd=ROOT)
    for old in ENVIRONMENT.glob("installed-*"):
        old.unlink()
    stamp.write_text(" ".join({*extras, *(installed or ())}))


def installed_copy(folder: Path, extras: str, *options: str) -> Path:
    """The Python of a new environment in `folder`, with Stratohm installed as from a wheel."""
    source = folder / "source"
    for name in ("app", "core", "docs", "packaging", "resources"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    create_environment(folder / "environment")
    python = program(folder / "environment", "python")
    if not pip_install(python, "--no-compile", *options, f".[{extras}]", folder=source):
        sys.exit(NOT_INSTALLED)
    return python


def create_environment(environment: Path) -> None:
    if importlib.util.find_spec("ensurepip") is None:
        install_system_packages([f"python3.{sys.version_info.minor}-venv"])
    subprocess.check_call([sys.executable, "-m", "venv", "--clear", environment])


def pip_install(python: Path, *arguments: str, folder: Path) -> bool:
    print("Installing Python packages. The first time takes a minute or two.", file=sys.stderr)
    command = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    command += ["--only-binary=:all:", *arguments]
    return subprocess.call(command, cwd=folder, stdout=sys.stderr) == 0


def provide_qt_libraries(window: bool) -> None:
    check = runpy.run_path(str(ROOT / "app" / "display_check.py"))
    if missing := check["missing_packages"](window):
        install_system_packages(missing)


def install_system_packages(packages: list[str]) -> None:
    """With the user's consent at a terminal; with no terminal, only as root."""
    names = " ".join(packages)
    advice = f"On Debian or Ubuntu, run this and try again:\n    sudo apt-get install {names}"
    print(f"These system packages are needed and missing: {names}", file=sys.stderr)
    if not shutil.which("apt-get"):
        sys.exit(f"Install what they are called on your system. {advice}")
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    if sys.stdin and sys.stdin.isatty() and (not as_root or shutil.which("sudo")):
        if input("Install them now with apt-get? [Y/n] ").strip().lower() not in ("", "y", "yes"):
            sys.exit(advice)
    elif as_root:
        sys.exit(advice)
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.call([*apt, "update"], stdout=sys.stderr)
    if subprocess.call([*apt, "install", "--no-install-recommends", *packages], stdout=sys.stderr):
        sys.exit(f"They could not be installed. {advice}")


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is the first to meet an older one
        sys.exit(f"Stratohm needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    commands = {command.__name__: command for command in (run, test, develop, bundle, pin)}
    name, *arguments = sys.argv[1:] or [""]
    if name not in commands:
        print(__doc__)
        return 0 if name in ("-h", "--help") else 2
    try:
        return commands[name](arguments)
    except (subprocess.CalledProcessError, OSError) as error:
        sys.exit(f"Set-up failed: {error}")
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
