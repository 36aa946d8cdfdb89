"""Writes docs/python.md from the docstrings of the public names."""

import inspect
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from stratohm import core

PAGE = Path(__file__).resolve().parents[1] / "docs" / "python.md"
SPREADS = ("schlumberger", "wenner", "square", "pole_dipole", "dipole_dipole", "from_electrodes")


def reference() -> str:
    parts = [
        "# Python reference",
        "<!-- Written by: python packaging/reference.py -->",
        f"{inspect.getdoc(core)}".replace("``", "`"),
        "[The command line and Python](scripting.md#python) has examples, and the attributes of\n"
        "soundings and results.",
    ]
    for name in core.__all__:
        parts += _entry(name, getattr(core, name), "##")
        for method in SPREADS if name == "Spread" else ():
            parts += _entry(f"Spread.{method}", getattr(core.Spread, method), "###")
    return "\n\n".join(parts) + "\n"


def _entry(name: str, thing: Any, level: str) -> Iterator[str]:
    yield f"{level} {name}"
    if name not in ("Spread", "InputError"):
        parameters = inspect.signature(thing).parameters.values()
        bare = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
        yield f"    {name}{re.sub('<function.*?>', '...', str(bare))}"
    yield inspect.getdoc(thing) or ""


if __name__ == "__main__":
    PAGE.write_bytes(reference().encode())
