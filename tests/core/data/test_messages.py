"""The core speaks in codes, and every code has its words."""

import ast
import pickle
import re
import tomllib
from string import Formatter

import pytest

from stratohm.core.data import messages
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message, templates
from support.paths import ROOT


def calls_of(name, *folders):
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == name:
                yield f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node


def fields_of(code):
    fields = {name for text in templates(code) for _, name, _, _ in Formatter().parse(text) if name}
    return fields | ({"count"} if len(templates(code)) > 1 else set())


def test_each_message_gives_the_values_that_its_words_need():
    for place, call in calls_of("Message", "app", "core"):
        given = {keyword.arg for keyword in call.keywords} - {"flag"}
        if isinstance(call.args[0], ast.Constant) and None not in given:
            assert given == fields_of(call.args[0].value), place


def test_the_core_raises_no_error_in_plain_words():
    def is_words(node):
        if isinstance(node, ast.IfExp):
            return is_words(node.body) or is_words(node.orelse)
        if isinstance(node, ast.Call):
            return isinstance(node.func, ast.Attribute) and node.func.attr in ("format", "join")
        return isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp)

    worded = [place for place, call in calls_of("InputError", "core") if is_words(call.args[0])]
    assert worded == []


def test_every_wording_is_used():
    source = "".join(
        path.read_text(encoding="utf-8")
        for folder in ("app", "core")
        for path in (ROOT / folder).rglob("*.py")
    )
    codes = [
        f"{path.stem}.{name}"
        for path in (ROOT / "resources" / "messages").glob("*.toml")
        for name in tomllib.loads(path.read_text(encoding="utf-8"))
    ]
    # A family of codes is built from its stem, as in f"quantity.{name}".
    stems = tuple(re.findall(r'(?:Message\(\s*|code = )f"([\w.]+)\{', source))
    unused = [code for code in codes if f'"{code}"' not in source and not code.startswith(stems)]
    assert unused == []


@pytest.mark.parametrize(
    ("template", "value", "words"),
    [
        ("{x:length}", 12.345, "12.3 m"),
        ("{x:resistivity.5}", 1234.567, "1234.6 Ω·m"),
        ("{x:percent.1f}", 4, "4.0 %"),
        ("{x:angle}", 65.0, "65°"),
        ("{x}", 12345, "12345"),
        ("{x:,}", 12345, "12,345"),
        ("“{x}”", "{y} <b>", "“{y} <b>”"),
        ("{x:length}", (1, 2.5), "1 m and 2.5 m"),
        ("{x:or}", ("a", "b", "c"), "a, b or c"),
        ("{x:few}", (1, 2, 3, 4), "1, 2, 3 and 4"),
        ("{x:few}", (1, 2, 3, 4, 5), "1, 2, 3 and 2 more"),
        ("{x}!", Message("list.more", count=7), "7 more!"),
        ({"one": "{count} row", "other": "{count} rows of {x}"}, "ρa", "2 rows of ρa"),
    ],
)
def test_the_words_of_a_value(monkeypatch, template, value, words):
    monkeypatch.setitem(messages._catalogue("list"), "trial", template)
    assert str(Message("list.trial", x=value, count=2)) == words


def test_an_error_keeps_its_code_in_another_process():
    error = pickle.loads(pickle.dumps(InputError(Message("list.more", count=3))))
    assert (error.message, str(error)) == (Message("list.more", count=3), "3 more")
    assert InputError("words").message == "words"
