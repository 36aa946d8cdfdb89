"""``stratohm export``: tables, other programs' files, the map and figures."""

import argparse
import re
from dataclasses import replace
from pathlib import Path

from stratohm.app.cli import batch, console, values
from stratohm.app.cli.drawing import start_qt
from stratohm.app.cli.inputs import Inputs, add_input_arguments, check_output, read_inputs
from stratohm.app.cli.language import add_language_flag, in_flagged_language
from stratohm.app.cli.setting import add_setting_flag, in_flagged_setting
from stratohm.core.data.presentation import presentation, presenting
from stratohm.core.data.progress import Progress
from stratohm.core.data.project import Project
from stratohm.core.files.export.formats import FORMATS
from stratohm.core.files.maps.stations import write_map
from stratohm.core.files.maps.surfaces import SUFFIXES as SURFACE_SUFFIXES
from stratohm.core.files.maps.surfaces import write_surface
from stratohm.core.interpretation.geology.unit_edits import with_units_translated
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity
from stratohm.core.interpretation.maps.surface import surface_of
from stratohm.core.interpretation.siting.assessment import mapped

# These two are spelt out, since the modules that define them load Qt.
FIGURES = ("curve", "curves", "polar", "map", "contours", "section", "geology", "pseudo-section")
FIGURE_SUFFIXES = (".png", ".svg", ".pdf")

_MAP, _SURFACE, _FIGURE = "map", "surface", "figure"
_FORMATS = {each.key: each for each in FORMATS}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUTPUT", help="the file to write"
    )
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument(
        "--format",
        choices=(*_FORMATS, _MAP),
        metavar="NAME",
        help="one of those below (default: the first with the output's ending)",
    )
    kind.add_argument(
        "--figure",
        choices=FIGURES,
        help=f"what to draw in a {', '.join(FIGURE_SUFFIXES)} file (default: curve); "
        "several get a number and a name after the output's own",
    )
    parser.add_argument(
        "--quantity",
        choices=[each.value for each in Kind],
        metavar="NAME",
        help=f"what a grid (.asc), contours (.geojson) or a map's figure show: {', '.join(Kind)}",
    )
    add_setting_flag(parser)
    add_language_flag(parser, "a figure")
    parser.add_argument(
        "--decimal-comma",
        action="store_true",
        help="write a CSV table with decimal commas, and semicolons between its cells",
    )
    parser.add_argument(
        "--sounding",
        action="append",
        metavar="NAME",
        help="only this one, by name or by number from 1; may be repeated",
    )
    parser.add_argument(
        "--coordinate-system",
        metavar="NAME",
        help="of the stations' positions, such as EPSG:32630, in place of the project's",
    )
    parser.add_argument(
        "--depth",
        type=values.length,
        default=10.0,
        metavar="M",
        help="the depth at which a map gives the resistivity, or the AB/2 at which it gives the "
        "apparent resistivity (default: 10)",
    )
    add_input_arguments(parser)
    rows = [(each.key, each.suffix, str(each.title)) for each in FORMATS]
    rows.append((_MAP, ".geojson", "The stations, for a GIS; also as .csv or .kml"))
    lines = (f"  {key:<11} {suffix:<9} {title}" for key, suffix, title in rows)
    parser.epilog = "\n".join(["formats:", *lines]).replace("%", "%%")


def run(arguments: argparse.Namespace) -> int:
    kind = _kind(arguments)
    check_output(arguments.output, arguments)
    inputs = read_inputs(arguments)
    project = _chosen(inputs, arguments.sounding) if inputs.has_soundings() else inputs.project
    if not project.soundings:
        return inputs.status
    if arguments.coordinate_system is not None:
        project = replace(project, coordinate_system=arguments.coordinate_system)
    quantity = arguments.quantity and MapQuantity(Kind(arguments.quantity), depth=arguments.depth)
    is_geological = arguments.figure == "geology" or bool(quantity and quantity.kind.needs_geology)
    project = in_flagged_setting(project, arguments, needed=is_geological)
    output = arguments.output
    paths = _FORMATS[kind].paths(project.soundings, output) if kind in _FORMATS else [output]
    sources = {each.source for each in inputs.project.soundings}
    for path in paths:
        check_output(path, arguments)
        if path.name in sources and path.exists():
            raise console.UsageError(f"the readings came from {path}, which would be overwritten")
    with batch.progress_bar("Export") as progress:
        if kind == _FIGURE:
            start_qt()
            with in_flagged_language(arguments):
                notes, paths = [], _draw(project, arguments, quantity, progress)
        elif kind == _SURFACE:
            surface = surface_of(project, quantity, mapped(project, quantity, progress))
            notes = write_surface(surface, project.coordinate_system, output)
        elif kind == _MAP:
            notes = write_map(project, output, arguments.depth, progress)
        else:
            with presenting(replace(presentation(), comma_csv=arguments.decimal_comma)):
                notes = _FORMATS[kind].write(project.soundings, output, progress)
    for note in notes:
        console.tell(str(note))
    if paths != [output]:
        print(*(console.printable(str(path)) for path in paths), sep="\n")
    return inputs.status


def _kind(arguments: argparse.Namespace) -> str:
    suffix = arguments.output.suffix.lower()
    by_suffix = {each.suffix: each.key for each in reversed(FORMATS)} | {
        ".geojson": _MAP,
        ".kml": _MAP,
    }
    by_suffix |= dict.fromkeys(FIGURE_SUFFIXES, _FIGURE)
    if arguments.figure and suffix not in FIGURE_SUFFIXES:
        raise console.UsageError(f"a figure's name must end in {', '.join(FIGURE_SUFFIXES)}")
    if arguments.quantity and suffix in SURFACE_SUFFIXES and not arguments.format:
        return _SURFACE
    if suffix == ".asc" and not arguments.format:
        raise console.UsageError("give --quantity, to say what the grid is to hold")
    if arguments.quantity and (
        suffix not in FIGURE_SUFFIXES or arguments.figure not in (None, "map", "contours")
    ):
        raise console.UsageError(
            "--quantity is for a .asc or .geojson file, or the figures map and contours"
        )
    if arguments.format in _FORMATS and suffix in by_suffix:
        if suffix != (wanted := _FORMATS[arguments.format].suffix):
            raise console.UsageError(f"--format {arguments.format} writes {wanted}, not {suffix}")
    elif not arguments.format and suffix not in by_suffix:
        raise console.UsageError(
            f"give --format, or end the name in {', '.join(sorted(by_suffix))}"
        )
    return str(arguments.format or by_suffix[suffix])


def _chosen(inputs: Inputs, names: list[str] | None) -> Project:
    """A name comes before a number, since stations are often named 1, 2, 3."""
    project, keys = inputs.project, set()
    for name in names or ():
        found = [each for each in project.soundings if each.name == name] or [
            each for number, each in enumerate(project.soundings, 1) if str(number) == name
        ]
        if not found:
            inputs.refuse(
                f"{inputs.file_of(project.soundings[0])}: no sounding is named “{name}”, and "
                f"their numbers run from 1 to {len(project.soundings)}."
            )
        keys |= {each.key for each in found}
    return project.removing(project.index_of.keys() - keys) if names else project


def _draw(
    project: Project,
    arguments: argparse.Namespace,
    quantity: MapQuantity | None,
    progress: Progress,
) -> list[Path]:
    from stratohm.app.plots.export import figure_kind, save_plot
    from stratohm.app.report.figures import figures

    name = arguments.figure or ("contours" if quantity else FIGURES[0])
    drawn = figures(with_units_translated(project), name, lambda done: progress(done / 2), quantity)
    paths = _numbered(arguments.output, [figure.subject for figure in drawn])
    for done, (figure, path) in enumerate(zip(drawn, paths, strict=True)):
        progress((1 + done / len(drawn)) / 2)
        options = project.report.figure(figure_kind(figure.plot))
        save_plot(figure.plot, path, figure.size, options=options)
    return paths


def _numbered(output: Path, subjects: list[str]) -> list[Path]:
    if len(subjects) == 1:
        return [output]
    digits = len(str(len(subjects)))
    words = ("-".join(re.findall(r"\w+", subject))[:40] for subject in subjects)
    return [
        output.with_stem(f"{output.stem}-{number:0{digits}}-{name}".rstrip("-"))
        for number, name in enumerate(words, 1)
    ]
