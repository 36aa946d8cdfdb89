"""``--setting``, for every subcommand that can use the geology."""

import argparse
from dataclasses import replace

from stratohm.app.cli import console
from stratohm.core.data.geology import Setting
from stratohm.core.data.project import Project
from stratohm.core.interpretation.geology.units import in_setting


def add_setting_flag(parser: argparse.ArgumentParser) -> None:
    """For every subcommand that needs the geology."""
    parser.add_argument(
        "--setting",
        choices=[each.value for each in Setting],
        help="weathered crystalline basement, or sediments (default: the project's)",
    )


def in_flagged_setting(project: Project, arguments: argparse.Namespace, needed: bool) -> Project:
    """Raises UsageError if a setting is `needed`, and neither the flag nor the project has one."""
    if arguments.setting:
        return replace(project, geology=in_setting(project.geology, Setting(arguments.setting)))
    if needed and project.soundings and not project.geology.setting:
        raise console.UsageError(f"give --setting {' or --setting '.join(Setting)}")
    return project
