"""``-o PROJECT.h5``: results go into a project, and no earlier work is lost to them."""

import argparse
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from stratohm.app.cli import console
from stratohm.app.cli.inputs import Inputs, check_output
from stratohm.core.data.decisions import honouring
from stratohm.core.data.errors import InputError
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_atomically
from stratohm.core.files.project.store import fingerprint, load_project, save_project

# A project under one of these names is surely a slip, and could take the place of field data.
_OTHER_SUFFIXES = ".csv .tsv .txt .dat .res .ves .xls .xlsx .ods .json .geojson .pdf .png .svg"


def add_output_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, metavar="PROJECT.h5", help="save the results as a project"
    )


def check_project_output(arguments: argparse.Namespace) -> None:
    if output := arguments.output:
        check_output(output, arguments, as_project=True)
        if output.suffix.lower() in _OTHER_SUFFIXES.split():
            raise console.UsageError(
                f"-o writes a project, so name it {output.with_suffix('.h5')}; "
                "stratohm export makes tables and figures from that"
            )


def save_results(inputs: Inputs, fitted: Iterable[Sounding], output: Path) -> None:
    """All the inputs, with the `fitted` soundings in their places. A failure is a refusal."""
    if not inputs.project.soundings:
        return
    before = inputs.project.sounding
    project = inputs.project.replacing(honouring(before(each.key), each) for each in fitted)
    backup = None
    try:
        if _holds_other_work(output, inputs, project):
            names = (output.with_name(f"{output.name}.{number}.bak") for number in count(1))
            backup = next(name for name in names if not name.exists())
            write_atomically(backup, output.read_bytes())
        save_project(project, output)
    except (InputError, OSError) as error:
        if backup:
            backup.unlink(missing_ok=True)
        inputs.refuse(console.explanation(error))
        return
    if backup:
        console.tell(f"what {output} held before is kept in {backup}.")


def _holds_other_work(output: Path, inputs: Inputs, project: Project) -> bool:
    if not output.is_file() or not output.stat().st_size:
        return False
    if fingerprint(output) in inputs.fingerprints - {None}:
        return False
    try:
        return load_project(output) != project
    except InputError:
        return True
