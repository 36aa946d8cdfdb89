"""The units that a project starts with, and the unit that any label or lithology stands for."""

import re
import tomllib
import unicodedata
from dataclasses import replace
from functools import cache, lru_cache

from stratohm.core.data.geology import Geology, Pattern, RockUnit, Role, Setting
from stratohm.core.data.messages import Message
from stratohm.resources import resource_path

# Pale, so that black ornaments and figures show on them. Aquifers are blue, as on water maps.
# The limits are common ones in siting reports, and no standard: each district has its own.
_STARTING = {
    Setting.BASEMENT: (
        ("topsoil", "#c9b38c", Pattern.SOIL, Role.COVER, 5.0, 5000.0),
        ("laterite", "#e8a07c", Pattern.LATERITE, Role.COVER, 150.0, 5000.0),
        ("clayey", "#c3c7a4", Pattern.CLAY, Role.AQUITARD, None, 20.0),
        ("weathered", "#a6d2f0", Pattern.WEATHERED, Role.AQUIFER, 20.0, 300.0),
        ("fractured", "#b9b7e6", Pattern.FRACTURED, Role.AQUIFER, 300.0, 800.0),
        ("bedrock", "#efc3cf", Pattern.CRYSTALLINE, Role.BEDROCK, 800.0, None),
    ),
    Setting.SEDIMENT: (
        ("topsoil", "#c9b38c", Pattern.SOIL, Role.COVER, 2.0, 5000.0),
        ("dry_sand", "#f5e6a8", Pattern.SAND, Role.COVER, 150.0, 10000.0),
        ("sand", "#a6d2f0", Pattern.SAND, Role.AQUIFER, 25.0, 300.0),
        ("silt", "#c3c7a4", Pattern.SILT, Role.AQUITARD, 10.0, 25.0),
        ("salt", "#a9a9b8", Pattern.CLAY, Role.AQUITARD, None, 10.0),
        ("bedrock", "#efc3cf", Pattern.LIMESTONE, Role.BEDROCK, 500.0, None),
    ),
}
_ROLE_COLOURS = {
    Role.COVER: "#e3cfa2",
    Role.AQUIFER: "#9fdcd6",
    Role.AQUITARD: "#b8bfa0",
    Role.BEDROCK: "#e2bcd9",
}


def starting_units(setting: Setting) -> tuple[RockUnit, ...]:
    """From the top down. They are named in the user's language, and are then the user's text."""
    return tuple(
        RockUnit(str(Message(f"geology.unit_{name}")), *rest) for name, *rest in _STARTING[setting]
    )


def in_setting(geology: Geology, setting: Setting | None) -> Geology:
    """With the starting units of `setting`, and those that the user has added or changed."""
    if setting is geology.setting:
        return geology
    given = starting_units(geology.setting) if geology.setting else ()
    own = Geology(units=tuple(unit for unit in geology.units if unit not in given))
    fresh = (
        [own.unit_named(unit.name) or unit for unit in starting_units(setting)] if setting else []
    )
    return replace(geology, setting=setting, units=tuple(dict.fromkeys([*fresh, *own.units])))


@lru_cache(maxsize=1024)
def unit_for(text: str, units: tuple[RockUnit, ...]) -> RockUnit | None:
    """The unit of this name; or else one of this name, like the rock that its words describe.

    So "weathered granite" in an older project or a log is drawn, and counts, as weathered rock.
    None if the words say nothing that is known.
    """
    if named := Geology(units=units).unit_named(text):
        return named
    plain = unicodedata.normalize("NFKD", text.casefold()).encode("ascii", "ignore").decode()
    words = set(re.findall(r"[a-z]+", plain))
    for pattern, role, known in _rock_words():
        if words & known:
            alike = (unit for unit in units if (unit.pattern, unit.role) == (pattern, role))
            like = next(alike, RockUnit("", _ROLE_COLOURS[role], pattern, role))
            return replace(like, name=text.strip())
    return None


@cache
def _rock_words() -> list[tuple[Pattern, Role, set[str]]]:
    rocks = tomllib.loads(resource_path("rock_words.toml").read_text(encoding="utf-8"))["rock"]
    return [
        (Pattern(each["pattern"]), Role(each["role"]), set(each["words"].split())) for each in rocks
    ]
