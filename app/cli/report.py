"""``stratohm report``: the PDF for the client."""

import argparse
from dataclasses import replace
from pathlib import Path

from stratohm.app.cli import batch, console
from stratohm.app.cli.drawing import start_qt
from stratohm.app.cli.inputs import add_input_arguments, check_output, read_inputs

_TITLE_BLOCK = ("title", "client", "author")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="REPORT.pdf", help="the file to write"
    )
    parser.add_argument(
        "--page-size",
        type=str.capitalize,
        choices=("A4", "Letter"),
        default="A4",
        help="default: A4",
    )
    for field in _TITLE_BLOCK:
        parser.add_argument(f"--{field}", metavar="TEXT", help="in place of the project's")
    add_input_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.output.suffix.lower() not in (".pdf", ""):
        raise console.UsageError("a report is a PDF file, so end its name in .pdf")
    check_output(arguments.output, arguments)
    inputs = read_inputs(arguments)
    if not inputs.has_soundings():
        return inputs.status
    given = {name: text for name in _TITLE_BLOCK if (text := getattr(arguments, name)) is not None}
    project = replace(inputs.project, **given)
    start_qt()
    from stratohm.app.report.pdf import write_report

    with batch.progress_bar("Report") as progress:
        write_report(project, arguments.output, arguments.page_size, progress)
    if bare := sum(sounding.model is None for sounding in project.soundings):
        console.tell(
            f"{bare} of the {len(project.soundings)} soundings have no model, and are shown with "
            "their readings only; stratohm interpret -o fits them."
        )
    return inputs.status
