"""Icons, spacing schedules, examples and the manual."""

from pathlib import Path

_FOLDER = Path(__file__).parent


def resource_path(name: str) -> Path:
    """A file or folder that ships with the program, such as ``icons/stratohm.svg``."""
    return _FOLDER / name


def manual_folder() -> Path:
    """The manual's Markdown pages: inside this package once installed, docs/ in a checkout."""
    installed = _FOLDER / "manual"
    return installed if installed.is_dir() else _FOLDER.parent / "docs"
