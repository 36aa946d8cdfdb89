"""The flags that settle how a data file is read."""

import argparse

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.flags import checked, parse_cells, parse_columns
from stratohm.core.files.reading.options import SEPARATORS, Like, ReadOptions

_DECIMAL_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}


def add_read_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading data files (each is found out if not given)")
    group.add_argument("--encoding", metavar="NAME", help="such as utf-8, cp1251 or gbk")
    group.add_argument(
        "--separator", metavar="NAME", help="comma, semicolon, tab, space, bar, or one character"
    )
    group.add_argument(
        "--decimal", choices=_DECIMAL_MARKS, metavar="{point,comma}", help="the decimal mark"
    )
    group.add_argument("--sheet", metavar="NAME", help="read only this sheet, by name or number")
    group.add_argument("--cells", metavar="RANGE", help="read only these cells, as in B5:E20")
    group.add_argument(
        "--array", choices=[array.value for array in Array], help="the electrode array"
    )
    group.add_argument(
        "--columns",
        metavar="ROLES",
        help="the columns in order, as in ab2,mn2,ignore,rhoa; or some by number or letter, "
        "with units if need be, as in 3=voltage:V,D=current:mA",
    )
    lengths = ("half", "full")
    group.add_argument("--mn", choices=lengths, help="whether the file holds MN/2 or MN")
    group.add_argument("--ab", choices=lengths, help="whether the file holds AB/2 or AB")
    group.add_argument("--length-unit", metavar="UNIT", help="of the spacings, such as m or ft")
    group.add_argument(
        "--direction", choices=("down", "across"), help="which way the spacings run on the sheet"
    )
    group.add_argument(
        "--like-columns",
        choices=[like.value for like in Like],
        help="whether columns such as R1 and R2 are repeats to average, soundings or azimuths",
    )


def read_options(arguments: argparse.Namespace) -> ReadOptions:
    """Raises InputError for a role, unit or separator that is not known."""

    def chosen(value: str | None, yes: str) -> bool | None:
        return None if value is None else value == yes

    return checked(
        ReadOptions(
            encoding=arguments.encoding,
            separator=(SEPARATORS | {"\\t": "\t"}).get(arguments.separator, arguments.separator),
            decimal=_DECIMAL_MARKS.get(arguments.decimal),
            sheet=arguments.sheet,
            cells=parse_cells(arguments.cells) if arguments.cells else None,
            array=Array(arguments.array) if arguments.array else None,
            columns=parse_columns(arguments.columns or ""),
            mn_is_half=chosen(arguments.mn, "half"),
            ab_is_half=chosen(arguments.ab, "half"),
            length_unit=arguments.length_unit,
            across=chosen(arguments.direction, "across"),
            like_columns=Like(arguments.like_columns) if arguments.like_columns else None,
        )
    )
