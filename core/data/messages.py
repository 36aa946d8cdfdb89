"""What the core tells the user: a code with values, which is put into words only at the edge.

The wording of the code ``fit.poor`` is the entry ``poor`` of ``resources/messages/fit.toml``.
An entry is a template, or a table of the templates ``one`` and ``other``, chosen by the value
``count``. A field of a template may say what it holds:

    {depth:length}  {rho:resistivity}  {share:percent}  {strike:angle}   a number with its unit
    {low:length#} to {high:length}               the first is converted, but has no symbol
    {:length}                                    the symbol alone
    {factor}  {factor:.2}  {depth:length.5}      3 significant digits, or as many as are stated
    {rms:.1f}  {limit:,}  {value:g}  {rms:percent.1f}                    as in Python
    {rows}  {rows:few}  {names:or}               a tuple, listed in full, in short, or as choices

Any measure of `measures.py` may be named. Values stay in metres and ohm-metres, and are converted
to the units in force when they are put into words. A string is the user's own text, or a symbol,
and is never translated; a phrase of ours is a nested message. The value ``flag`` is in no wording:
it names the flag that overrules what is said, and only the command line shows it.
"""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from numbers import Real
from string import Formatter
from typing import Any, TypeAlias

from stratohm.core.data.languages import language
from stratohm.core.data.measures import MEASURES, PLAIN, Measure
from stratohm.core.data.numbers import with_mark
from stratohm.resources import resource_path

Value: TypeAlias = "str | int | float | Message | tuple[Value, ...]"

_FIELD = re.compile(r"([a-z_]{2,})?(#?)(.*)")
_SYMBOL = re.compile(rf"{{:({'|'.join(MEASURES)})}}")
_DECIMAL = re.compile(r"\d,\d")
_SIGNIFICANT = re.compile(r"(?:\.(\d+))?")
# A list in short names so many; beyond that it is quicker to count than to read.
_FEW = 4


@dataclass(frozen=True, init=False)
class Message:
    """Tell messages apart by `code`, never by their words. `str` gives the words in force."""

    code: str
    values: tuple[tuple[str, Value], ...]
    """By name, in alphabetical order."""

    def __init__(self, code: str, /, **values: Value) -> None:
        object.__setattr__(self, "code", code)
        object.__setattr__(self, "values", tuple(sorted(values.items())))

    def value(self, name: str) -> Value:
        return dict(self.values)[name]

    @property
    def flag(self) -> str:
        return str(dict(self.values).get("flag", ""))

    def __str__(self) -> str:
        values, template = dict(self.values), templates(self.code)
        if len(template) > 1 and isinstance(count := values.get("count"), Real):
            return worded(language().counted(template[0], template[1], int(float(count))), **values)
        return worded(language().say(template[-1]), **values)


def worded(template: str, /, **values: Value) -> str:
    """`str.format` with the fields of a message, for the sentences that the app translates."""
    return _Wording().vformat(template, (), values)


def with_units(text: str) -> str:
    """`text` with the symbol for each ``{:length}`` and the like. Other braces stay as they are."""
    return _SYMBOL.sub(lambda field: MEASURES[field[1]].symbol, text)


def measure_named_in(text: str) -> Measure:
    """That of the first ``{:length}`` or the like in a heading."""
    field = _SYMBOL.search(text)
    return MEASURES[field[1]] if field else PLAIN


def verbatim(text: str, flag: str = "") -> Message:
    """A sentence that has no code, such as a remark from an older project. It stays as it is."""
    if flag:
        return Message("remark.verbatim", text=text, flag=flag)
    return Message("remark.verbatim", text=text)


def templates(code: str) -> tuple[str, ...]:
    """The English wording of a code: one template, or those for one and for several.

    Raises KeyError for a code that does not exist.
    """
    subject, _, name = code.partition(".")
    entry = _catalogue(subject)[name]
    return (entry,) if isinstance(entry, str) else (entry["one"], entry["other"])


@cache
def _catalogue(subject: str) -> dict[str, Any]:
    path = resource_path(f"messages/{subject}.toml")
    if not (subject.isidentifier() and path.is_file()):
        raise KeyError(subject)
    return tomllib.loads(path.read_text(encoding="utf-8"))


class _Wording(Formatter):
    def get_value(self, key: int | str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        return kwargs[key] if isinstance(key, str) else None

    def format_field(self, value: "Value | None", format_spec: str) -> str:
        if value is None:
            return MEASURES[format_spec].symbol
        if isinstance(value, str | Message):
            return str(value)
        field = _FIELD.fullmatch(format_spec)
        assert field
        kind, bare, digits = field.groups()
        if isinstance(value, tuple):
            own = digits if kind in ("few", "or") else format_spec
            return _listed([self.format_field(item, own) for item in value], kind)
        measure = MEASURES[kind] if kind else PLAIN
        if significant := _SIGNIFICANT.fullmatch(digits):
            number = measure.number(value, int(significant[1] or 3))
        else:
            number = with_mark(format(measure.shown(value), digits))
        return number if bare else measure.with_symbol(number)


def _listed(items: list[str], kind: str | None) -> str:
    if kind == "few" and len(items) > _FEW:
        items = [*items[: _FEW - 1], str(Message("list.more", count=len(items) - _FEW + 1))]
    if len(items) < 2:
        return "".join(items)
    has_commas = language().decimal_mark == "," and any(_DECIMAL.search(each) for each in items)
    first, last = ("; " if has_commas else ", ").join(items[:-1]), items[-1]
    if kind == "or":
        return str(Message("list.or", first=first, last=last))
    return str(Message("list.and", first=first, last=last))
