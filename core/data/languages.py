"""The languages besides English, each one file of Qt Linguist: ``resources/translations/fr.ts``.

A text is found by its English words, so the same words have one translation wherever they stand.
The file is read here and not by Qt, because the core has no Qt, and because a report is written in
one language while the window speaks another.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property

from stratohm.core.data.presentation import ENGLISH, presentation
from stratohm.resources import resource_path

NAME, DECIMAL_MARK, PLURAL_RULE = "English", ".", "n != 1"
"""These are translated too: the language's own name, its mark, and its rule as gettext has it."""


@dataclass(frozen=True)
class Language:
    texts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By the English; there are several forms if it depends on a count."""

    @property
    def name(self) -> str:
        return self.say(NAME)

    @cached_property
    def decimal_mark(self) -> str:
        return self.say(DECIMAL_MARK)

    def say(self, text: str) -> str:
        """`text` itself, if it has no translation."""
        return self.texts.get(text, (text,))[0]

    def counted(self, one: str, other: str, count: int) -> str:
        if forms := self.texts.get(other):
            return forms[min(self._form_of(count), len(forms) - 1)]
        return one if count == 1 else other

    @cached_property
    def _form_of(self) -> Callable[[int], int]:
        import gettext

        return gettext.c2py(self.say(PLURAL_RULE))


def language_codes() -> list[str]:
    """English first."""
    return [ENGLISH, *sorted(path.stem for path in resource_path("translations").glob("*.ts"))]


def language() -> Language:
    """The one in force in this thread."""
    return language_of(presentation().language)


@cache
def language_of(code: str) -> Language:
    if code == ENGLISH:
        return Language()
    from xml.etree import ElementTree

    texts = {}
    for message in ElementTree.parse(resource_path(f"translations/{code}.ts")).iter("message"):
        written = message.findall("translation/numerusform") or message.findall("translation")
        if all(forms := tuple(each.text or "" for each in written)):
            texts[message.findtext("source", "")] = forms
    return Language(texts)


def translated(text: str) -> str:
    """For a word or two of the core's. A sentence is a `Message`."""
    return language().say(text)
