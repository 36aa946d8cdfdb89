"""Brings the translation files up to date with the source.

    python packaging/translations.py        update every language
    python packaging/translations.py pt     start another, or update that one alone

Translations that still have their English are kept. New texts are left blank, for Qt Linguist.
"""

import ast
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from stratohm.core.data import languages

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "translations"
# The place of the text among the arguments.
_CALLS = {"tr": 0, "translated": 0, "translate": 1}


def source_texts() -> dict[str, tuple[str, str]]:
    """By each English text: where it first stands, and its singular if it has one."""
    found: dict[str, tuple[str, str]] = {}
    for text, place, singular in (*_about_language(), *_messages(), *_in_code()):
        if text not in found or singular:
            found[text] = place, singular
    return found


def update(code: str) -> None:
    path = FOLDER / f"{code}.ts"
    known = languages.language_of(code).texts if path.exists() else {}
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    contexts: dict[str, ElementTree.Element] = {}
    for text, (place, singular) in source_texts().items():
        if place not in contexts:
            contexts[place] = ElementTree.SubElement(root, "context")
            ElementTree.SubElement(contexts[place], "name").text = place
        message = ElementTree.SubElement(contexts[place], "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        translation = ElementTree.SubElement(message, "translation", state)
        if singular:
            message.set("numerus", "yes")
            for form in known.get(text, ("", "")):
                ElementTree.SubElement(translation, "numerusform").text = form
        else:
            translation.text = known.get(text, ("",))[0]
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{head}{ElementTree.tostring(root, 'unicode')}\n".encode())


def _about_language() -> Iterator[tuple[str, str, str]]:
    for text in (languages.NAME, languages.DECIMAL_MARK, languages.PLURAL_RULE):
        yield text, "The language: its name, decimal mark and plural rule", ""


def _messages() -> Iterator[tuple[str, str, str]]:
    for path in sorted(ROOT.glob("resources/messages/*.toml")):
        place = f"messages/{path.stem}"
        for entry in tomllib.loads(path.read_text(encoding="utf-8")).values():
            is_plain = isinstance(entry, str)
            yield (entry, place, "") if is_plain else (entry["other"], place, entry["one"])


def _in_code() -> Iterator[tuple[str, str, str]]:
    for path in sorted([*ROOT.glob("app/**/*.py"), *ROOT.glob("core/**/*.py")]):
        calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
        for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
            at = _CALLS.get(getattr(call.func, "attr", getattr(call.func, "id", "")))
            for text in call.args[at : at + 1] if at is not None else ():
                if isinstance(text, ast.Constant) and isinstance(text.value, str):
                    yield text.value, path.relative_to(ROOT).with_suffix("").as_posix(), ""


if __name__ == "__main__":
    for each in sys.argv[1:] or languages.language_codes()[1:]:
        update(each)
