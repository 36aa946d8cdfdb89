"""Where the tests find their data."""

import json
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
# Public field soundings belong to their authors and are kept outside the project.
FIELD = Path(os.environ.get("STRATOHM_FIELD_DATA", ROOT.parent / "shared" / "field"))


def field_files(*suffixes):
    """The public field files; empty where they are absent, so that their tests skip."""
    return sorted(
        path for path in FIELD.glob("*/*") if path.suffix in (suffixes or (".csv", ".xlsx"))
    )


def reference(name):
    return json.loads((DATA / "reference" / f"{name}.json").read_text())
