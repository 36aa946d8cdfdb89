"""Soundings from any file that Stratohm opens, be it a data file or a project."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.geology import Geology
from stratohm.core.data.presentation import AS_STORED
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.report_choices import ReportChoices
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.project.store import is_project, load_project
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions
from stratohm.core.files.reading.reader import read_data_file

PROJECT_SUFFIXES = (".h5", ".hdf5")
_TITLE_BLOCK = ("title", "client", "author", "coordinate_system")


def read_soundings(path: str | PathLike[str]) -> list[Sounding]:
    """The soundings of a data file or a project, in its order. Raises `InputError`."""
    return list(read_project(Path(path)).soundings)


def read_project(path: Path, options: ReadOptions = AUTOMATIC) -> Project:
    """A project as it was saved, or a new one that holds a data file's soundings."""
    if is_project(path):
        return load_project(path)
    try:
        return Project().adding(read_data_file(path, options))
    except InputError:
        if path.suffix.lower() not in PROJECT_SUFFIXES:
            raise
    # It was meant as a project, so the refusal should speak of one, and not of missing columns.
    return load_project(path)


def combined(projects: Iterable[Project]) -> Project:
    """All their soundings and profiles, in order, under the first title block that is filled in.

    The units, the geology and the report's choices are those of the first project that has any.
    """
    soundings: list[Sounding] = []
    profiles: list[Profile] = []
    title_block: dict[str, str] = {}
    shown, geology, report = AS_STORED, Geology(), ReportChoices()
    for project in projects:
        geology = project.geology if geology == Geology() else geology
        report = project.report if report == ReportChoices() else report
        shown = project.presentation if shown == AS_STORED else shown
        first, place = len(soundings) + 1, project.index_of
        soundings += (replace(each, key=key) for key, each in enumerate(project.soundings, first))
        profiles += (
            replace(profile, members=tuple(first + place[key] for key in profile.members))
            for profile in project.profiles
        )
        for field in _TITLE_BLOCK:
            title_block[field] = title_block.get(field) or getattr(project, field)
    project = Project(tuple(soundings), tuple(profiles), **title_block)  # type: ignore[arg-type]
    project = replace(project, geology=geology, report=report)
    return replace(project, length_unit=shown.length_unit, resistivity_unit=shown.resistivity_unit)
