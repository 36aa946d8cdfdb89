"""The code page of a text that does not state one.

A table may hold only a name or two beyond ASCII, which is too little for the usual libraries. So
the text is decoded for each language of ``header_words.toml``, and the spelling that is likeliest
in its language wins. All scores are natural logarithms of probabilities.
"""

import codecs
import math
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from stratohm.core.files.reading.words.vocabulary import (
    alphabets,
    longest_phrases,
    plain,
    role_words,
    tokens,
    unit_words,
    word_list,
)

_WORD = re.compile(rb"[A-Za-z\x80-\xff]*[\x80-\xff][\x40-\x7e\x80-\xff]*")
_SYMBOLS = "°º·²µρΩΔ№–—“”«»’×±½\xa0"
_SYMBOL, _RARE_CHARACTER, _FOREIGN = -4.0, -9.0, -12.0
_CAPITAL, _ODD_SPELLING = -1.0, -5.0
_KNOWN_LETTER = 3.0  # for each letter within a word of the vocabulary
_MOST_WORDS = 60


def decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def likeliest_code_page(data: bytes) -> str:
    data = data[: data.find(b"\n", 1_000_000) + 1 or 2_000_000]
    lines = [line[:1000] for line in data.splitlines() if not line.isascii()][:500]
    words = list(dict.fromkeys(_WORD.findall(b"\n".join(lines))))[:_MOST_WORDS]
    scores: dict[str, float] = {}
    for language in alphabets().values():
        # A language's first code page is its usual one.
        for rank, page in enumerate(language["pages"].split()):
            if decodes(data, page):
                spelling = sum(_spelling(word.decode(page, "replace"), language) for word in words)
                score = spelling + language.get("prior", -2) - 3 * rank
                scores[page] = max(score, scores.get(page, score))
    sample = b"\n".join(lines[:20])
    for page in scores:
        scores[page] += _KNOWN_LETTER * _known_letters(sample.decode(page, "ignore"))
    best = max(scores, key=lambda page: scores[page])
    letters = sum(byte > 127 for word in words for byte in word)
    if letters > 200 and scores[best] < letters * _FOREIGN / 2:
        # A long text in a language that is not listed.
        from charset_normalizer import from_bytes

        if likeliest := from_bytes(data).best():
            return codecs.lookup(likeliest.encoding).name
    return best


def _spelling(word: str, language: Mapping[str, Any]) -> float:
    letters, is_latin = language["letters"], language["letters"][0] < "\u0370"
    score = 0.0
    for before, letter, after in zip(f" {word}", word, f"{word[1:]} ", strict=False):
        if letter.isascii():
            continue
        rank = letters.find("i" if letter == "İ" else letter.lower())
        beside = [each.isascii() for each in (before, after) if each.isalpha()]
        if rank < 0 or (letter in _SYMBOLS and all(beside)):
            is_rare = (
                "rare" in language
                and letter > "\u3000"
                and letter.encode(language["rare"], "ignore")
            )
            is_symbol = letter in _SYMBOLS and (len(beside) < 2 or letter in "·’×") and all(beside)
            score += (
                _SYMBOL
                if is_symbol
                else _RARE_CHARACTER
                if is_rare
                else _FOREIGN * (1 + (letter > "\u3000"))
            )
            continue
        # In most alphabets the commonest letter is about 30 times as frequent as the rarest.
        score += math.log(3.5 / max(len(letters), 5)) - 3.5 * rank / max(len(letters), 5)
        if letter.isupper():
            score += _ODD_SPELLING if before.islower() else _CAPITAL
        # Accents stand among plain letters, and other scripts fill whole words.
        score += _ODD_SPELLING * (
            not any(beside) if is_latin else any(beside) and letter < "\u3000"
        )
    return score


def _known_letters(text: str) -> int:
    """How many bytes' worth of letters beyond ASCII lie within known words."""
    count = 0
    for cell in set(re.split(r"[\n\t,;]", text)):
        found = tokens(cell)
        for span, _ in () if cell.isascii() else longest_phrases(cell, _known_words()):
            word = plain(cell)[found[span[0]].start : found[span[-1]].end]
            is_all_accents = all("\x80" <= letter < "\u0370" for letter in word.replace(" ", ""))
            if len(word) > 1 and not is_all_accents:
                count += sum(1 + (letter > "\u3400") for letter in word if not letter.isascii())
    return count


@cache
def _known_words() -> dict[str, None]:
    return dict.fromkeys(
        [*role_words("readings"), *role_words("log"), *unit_words(), *word_list("arrays")]
    )
