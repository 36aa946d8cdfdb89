"""The files that a subcommand is given, and the refusals that make its exit status."""

import argparse
import glob
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from stratohm.app.cli import console
from stratohm.app.cli.read_flags import add_read_flags, read_options
from stratohm.app.cli.units import in_chosen_units
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_SOUNDINGS
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import check_writable
from stratohm.core.files.project.store import fingerprint, is_project
from stratohm.core.files.sources import combined, read_project


@dataclass
class Inputs:
    project: Project = field(default_factory=Project)
    """All that could be read, in order."""
    places: list[tuple[Path, int]] = field(default_factory=list)
    """The file of each sounding, and its number there."""
    fingerprints: set[bytes | None] = field(default_factory=set)
    """Of the projects that were read."""
    status: int = 0

    def refuse(self, sentence: str) -> None:
        console.tell(sentence)
        self.status = 1

    def refuse_sounding(self, sounding: Sounding, cause: str) -> None:
        file, number = self.places[self.project.index_of[sounding.key]]
        self.refuse(f"{file}, sounding {number} (“{sounding.name}”): {cause}")

    def has_soundings(self) -> bool:
        """If not, that is a refusal, unless it follows from one."""
        if not (self.project.soundings or self.status):
            self.refuse("the project holds no soundings.")
        return bool(self.project.soundings)

    def add_derived(self, sounding: Sounding) -> Sounding:
        """One that is made from those read. A refusal of it names the first one's file."""
        self.project = self.project.adding([sounding])
        self.places.append(self.places[0])
        return self.project.soundings[-1]

    def file_of(self, sounding: Sounding) -> Path:
        return self.places[self.project.index_of[sounding.key]][0]


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a data file or a project")
    add_read_flags(parser)


def read_inputs(arguments: argparse.Namespace) -> Inputs:
    """A file that is refused gets its line on standard error, and the others are still read."""
    try:
        options = read_options(arguments)
    except InputError as error:
        raise console.UsageError(str(error)) from None
    inputs, projects = Inputs(), []
    for path in _paths(arguments.files):
        # Taken first, so that a change made while the file is being read is noticed later.
        saved_state = fingerprint(path) if is_project(path) else None
        try:
            project = read_project(path, options)
            if len(inputs.places) + len(project.soundings) > MAX_SOUNDINGS:
                raise InputError(f"one run takes at most {MAX_SOUNDINGS:,} soundings.")
        except Exception as error:
            cause = console.explanation(error)
            inputs.refuse(cause if cause.startswith(str(path)) else f"{path}: {cause}")
            continue
        projects.append(project)
        inputs.places += ((path, number) for number, _ in enumerate(project.soundings, 1))
        inputs.fingerprints.add(saved_state)
    inputs.project = in_chosen_units(combined(projects), arguments)
    if len({project.coordinate_system for project in projects} - {""}) > 1:
        console.tell(
            "the projects name different coordinate systems; positions are not converted, and "
            f"all are taken to be in {inputs.project.coordinate_system}."
        )
    return inputs


def check_output(output: Path, arguments: argparse.Namespace, as_project: bool = False) -> None:
    """Refuse, before any work is done, an output that cannot be written or would ruin data."""
    if is_project(output):
        if not as_project:
            raise console.UsageError(f"{output} is a project, and would be overwritten")
    elif os.path.lexists(output):
        for path in _paths(arguments.files):
            with suppress(OSError, ValueError):
                if output.samefile(path):
                    raise console.UsageError(f"{output} is an input, and would be overwritten")
    check_writable(output)


def _paths(names: Iterable[str]) -> Iterator[Path]:
    for name in names:
        # Windows' shells leave wildcards to the program.
        expand = sys.platform == "win32" and not os.path.lexists(name)
        matches = sorted(glob.glob(name)) if expand else []  # noqa: PTH207
        yield from map(Path, matches or [name])
