"""``--language``, for the subcommands that write for a reader. The console stays in English."""

import argparse
from contextlib import AbstractContextManager

from stratohm.core.data.languages import language_codes
from stratohm.core.data.presentation import ENGLISH, presentation, presenting


def add_language_flag(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument(
        "--language", choices=language_codes(), default=ENGLISH, help=f"of {what} (default: en)"
    )


def in_flagged_language(arguments: argparse.Namespace) -> AbstractContextManager[None]:
    """Qt must have been started."""
    from stratohm.app.translation import prepare_language

    prepare_language(arguments.language)
    return presenting(presentation().in_language(arguments.language))
