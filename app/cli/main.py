"""The ``stratohm`` program. To answer quickly, it imports only what one subcommand needs."""

import argparse
import builtins
import difflib
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from stratohm.app.cli import console

SUBCOMMANDS = {
    "read": "show what is understood of data files or projects",
    "interpret": "fit a layered model to each sounding",
    "azimuth": "find anisotropy and fracture strike in azimuthal surveys",
    "site": "rank the stations for a water well, and say how deep to drill",
    "soil": "give the two-layer soil, Barnes layers and corrosivity of Wenner tests",
    "forward": "compute a model's curve, azimuthal response or magnetic field",
    "export": "write tables, maps, figures or other programs' files",
    "report": "write the report of a project, as PDF or DOCX",
}
# As a shell reports a program that was ended by Ctrl-C, or by a closed pipe.
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """The exit status: 0 done, 1 some input was refused, 2 wrong usage."""
    console.prepare_streams()
    console.hide_numerical_warnings()
    # The matrices are small: more threads only slow the start, and compete with --jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        status = _dispatch(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except KeyboardInterrupt:
        console.tell("interrupted.")
        return _INTERRUPTED
    except Exception as error:
        if console.is_closed_pipe(error):
            console.abandon_output()
            return _PIPE_CLOSED
        console.tell(console.explanation(error))
        if isinstance(error, OSError):
            console.abandon_output()
        return 1
    return status


def subcommand_parser(name: str) -> argparse.ArgumentParser:
    from stratohm.app.cli.units import add_units_flag

    module = import_module(f"stratohm.app.cli.{name}")
    summary = SUBCOMMANDS[name]
    parser = console.Parser(f"stratohm {name}", f"{summary[0].upper()}{summary[1:]}.")
    module.add_arguments(parser)
    add_units_flag(parser)
    parser.set_defaults(run=module.run)
    return parser


def window_parser() -> argparse.ArgumentParser:
    parser = console.Parser(
        "stratohm",
        "Interpret DC resistivity soundings. With no subcommand, the window opens.",
    )
    parser.usage = "stratohm [FILE ...] [--example]\n       stratohm SUBCOMMAND ..."
    parser.add_argument("files", nargs="*", metavar="FILE", help="a project, or data files")
    parser.add_argument("--example", action="store_true", help="open an example")
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    parser.epilog = "\n".join(
        [
            "subcommands, none of which needs a display:",
            *(f"  {name:<11} {summary}" for name, summary in SUBCOMMANDS.items()),
            "\nFor the options of one: stratohm SUBCOMMAND --help",
        ]
    )
    parser.set_defaults(run=_open_window)
    return parser


def _dispatch(words: list[str]) -> int:
    if words[:1] == ["help"]:
        words = [*words[1:2], "--help"]
    chosen = bool(words) and words[0] in SUBCOMMANDS
    parser = subcommand_parser(words.pop(0)) if chosen else window_parser()
    try:
        try:
            if chosen:
                from stratohm.app.cli.units import take_flag_units

                take_flag_units(words)
            else:
                _refuse_stray_subcommand(words)
            arguments = parser.parse_intermixed_args(words)
            return int(arguments.run(arguments))
        except console.UsageError as error:
            parser.error(str(error))
    except SystemExit as stop:
        return int(stop.code or 0)


def _refuse_stray_subcommand(words: list[str]) -> None:
    unknown = [word for word in words if word.isalpha() and not os.path.lexists(word)]
    for word in unknown:
        if word in SUBCOMMANDS:
            raise console.UsageError(f"the subcommand comes first: stratohm {word} ...")
    if unknown and unknown[0] == words[0]:
        close = difflib.get_close_matches(words[0].lower(), SUBCOMMANDS, n=1)
        advice = f"did you mean {close[0]}?" if close else f"try {', '.join(SUBCOMMANDS)}."
        raise console.UsageError(f"“{words[0]}” is neither a subcommand nor a file; {advice}")


def _open_window(arguments: argparse.Namespace) -> int:
    if arguments.version:
        from importlib.metadata import version

        print(f"stratohm {version('stratohm')}")
        return 0
    from stratohm.app.display_check import window_obstacle

    if obstacle := window_obstacle():
        console.tell(obstacle)
        return 1
    _quicken_imports()
    from stratohm.app.window.launch import run_window

    return run_window([Path(name) for name in arguments.files], example=arguments.example)


def _quicken_imports() -> None:
    """Drop two costs that would make up a fifth of the window's start.

    The collector searches the new classes again and again, in vain. And PySide reads the source of
    each module that is imported after it, to look for ``__feature__``, which we do not use.
    """
    gc.disable()  # It stays off, since the window collects on a timer.
    import_module("PySide6.QtCore")
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
