"""``stratohm report``: the PDF or DOCX for the client."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from stratohm.app.cli import batch, console
from stratohm.app.cli.drawing import start_qt
from stratohm.app.cli.inputs import add_input_arguments, check_output, read_inputs
from stratohm.app.cli.language import add_language_flag, in_flagged_language
from stratohm.app.cli.setting import add_setting_flag, in_flagged_setting
from stratohm.core.data.report_choices import PageSize

_TITLE_BLOCK = ("title", "client", "author")
_COVER = ("place", "firm", "date")
_SWITCHES = {
    "appendix": "add the readings",
    "import_notes": "add the import notes and working remarks to the appendix",
    "landscape_sections": "give each section a landscape page",
    "one_scale": "draw all curves on one scale",
    "soil": "give the soil at Wenner soundings, unless the project has a setting for drilling",
    "monochrome": "draw all figures in black and white",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="REPORT.pdf|.docx",
        help="the file to write",
    )
    group = parser.add_argument_group("in place of the project's own choices")
    group.add_argument(
        "--page-size", type=str.capitalize, choices=("A4", "Letter"), help="A4 if it has none"
    )
    for field in (*_TITLE_BLOCK, *_COVER):
        group.add_argument(f"--{field}", metavar="TEXT", help="for the cover")
    group.add_argument("--logo", type=Path, metavar="PICTURE", help="a PNG, JPEG or BMP")
    group.add_argument(
        "--template",
        type=Path,
        metavar="FILE.docx",
        help="a Word file whose page, styles, header and footer a DOCX report takes",
    )
    for field, purpose in _SWITCHES.items():
        flag = f"--{field.replace('_', '-')}"
        group.add_argument(flag, action=argparse.BooleanOptionalAction, help=purpose)
    add_setting_flag(parser)
    add_language_flag(parser, "the report")
    add_input_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    _check_flags(arguments)
    check_output(arguments.output, arguments)
    inputs = read_inputs(arguments)
    if not inputs.has_soundings():
        return inputs.status
    start_qt()
    from stratohm.app.report.write import write_report

    choices = replace(inputs.project.report, **_choices(arguments))
    project = replace(inputs.project, report=choices, **_given(arguments, *_TITLE_BLOCK))
    project = in_flagged_setting(project, arguments, needed=False)
    with batch.progress_bar("Report") as progress, in_flagged_language(arguments):
        write_report(project, arguments.output, progress)
    if bare := sum(sounding.model is None for sounding in project.soundings):
        console.tell(
            f"{bare} of the {len(project.soundings)} soundings have no model, and are shown with "
            "their readings only; stratohm interpret -o fits them."
        )
    is_docx = arguments.output.suffix.lower() == ".docx"
    if is_docx and choices.template and arguments.page_size:
        console.tell("the page size is that of the template.")
    return inputs.status


def _check_flags(arguments: argparse.Namespace) -> None:
    output, template = arguments.output, arguments.template
    if output.suffix.lower() not in (".pdf", ".docx", ""):
        raise console.UsageError("a report is a PDF or a DOCX, so end its name in .pdf or .docx")
    if template and output.suffix.lower() != ".docx":
        raise console.UsageError("--template is for a report whose name ends in .docx")
    if template and template.exists() and output.exists() and output.samefile(template):
        raise console.UsageError(f"{output} is the template, and would be overwritten")


def _given(arguments: argparse.Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name)) is not None}


def _choices(arguments: argparse.Namespace) -> dict[str, Any]:
    choices = _given(arguments, *_COVER, *_SWITCHES)
    if arguments.import_notes and arguments.appendix is None:
        choices["appendix"] = True
    if arguments.page_size:
        choices["page_size"] = PageSize(arguments.page_size)
    if arguments.logo:
        from stratohm.app.report.logo import read_logo

        choices["logo"] = read_logo(arguments.logo)
    if arguments.template:
        from stratohm.app.report.template import read_template

        choices["template"] = read_template(arguments.template)
    return choices
