import ast
import re
import runpy
from collections import Counter
from dataclasses import replace
from string import Formatter

import docx
import numpy as np
import pytest
from PySide6.QtCore import QSettings, QTranslator

from stratohm.app.translation import WINDOW_SETTING, speak_users_language
from stratohm.app.window.launch import prepare_application
from stratohm.core.data.languages import language_codes, language_of
from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import Presentation, presenting
from stratohm.core.examples.aquifer import aquifer_example
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.examples.other_soundings import polarisation_example
from stratohm.core.files.export.formats import FORMATS
from stratohm.core.files.project.store import save_project
from stratohm.core.interpretation.any_model import interpret_any
from support.command_line import program, soundings_of, stratohm
from support.driver import User
from support.paths import ROOT
from support.pdf import pdf_pages

SOURCES = runpy.run_path(str(ROOT / "packaging" / "translations.py"))["source_texts"]()
each_language = pytest.mark.parametrize("code", language_codes()[1:])


def fields(text):
    return Counter((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


def words(text):
    return set(re.findall(r"[^\W\d_]{3,}", re.sub(r"\{.*?\}|&", "", text).lower()))


@each_language
def test_every_text_has_a_translation_with_its_placeholders(code):
    """If not, run packaging/translations.py and fill in the blanks."""
    texts = language_of(code).texts
    assert texts.keys() ^ SOURCES.keys() == set()
    for english, (_, singular) in SOURCES.items():
        first, last = texts[english][0], texts[english][-1]
        assert (fields(first), fields(last)) == (fields(singular or english), fields(english))


def test_no_text_is_translated_from_a_variable():
    """The files are made from the literal texts."""
    hidden = [
        f"{path.name}:{node.lineno}"
        for path in ROOT.glob("app/**/*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and getattr(node.func, "attr", getattr(node.func, "id", "")) == "tr"
        and not isinstance(node.args[0], ast.Constant)
    ]
    assert hidden == []


def test_plurals_lists_and_decimal_marks():
    with presenting(Presentation(language="fr")):
        rows = [str(Message("place.rows", labels=(4,), count=count)) for count in (0, 1, 2)]
        said = str(Message("soil.no_barnes", spacings=(1.5, 2.25, 3.0)))
    assert rows == ["ligne 4", "ligne 4", "lignes 4"]
    assert "1,5 m; 2,25 m et 3 m" in said


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    """A poor sounding with many warnings, beside one of each other kind."""
    folder, random = tmp_path_factory.mktemp("languages"), np.random.default_rng(4)
    ab2 = [1, 1.5, 2, 3, 5, 7, 10, 10, 15, 20, 30, 40, 40, 60, 80, 100]
    mn2 = np.repeat([0.3, 2, 10], [7, 5, 4])
    rhoa = np.array([200, 180, 150, 90, 50, 400, 38, 95, 90, 110, 150, 190, 120, 170, 700, 260.0])
    rows = [
        f"P{n},{500 + 40 * n},{900 + 70 * (n % 2)},{a},{m},{r * random.lognormal(0, 0.1):.4g}"
        for n in range(3)
        for a, m, r in zip(ab2, mn2, rhoa, strict=True)
    ]
    header = "Station,Easting,Northing,AB/2,MN/2,Rhoa"
    (folder / "p.csv").write_text("\n".join([header, *rows, "P2,580,900,150,200,-3"]))
    others = [interpret_any(fractured_bedrock().soundings[0]), polarisation_example().soundings[0]]
    unnamed = [replace(s, name="Q", station=replace(s.station, notes="")) for s in others]
    save_project(
        replace(aquifer_example(), title="", soundings=()).adding(unnamed), folder / "q.h5"
    )
    sited = stratohm("site", folder / "p.csv", "--setting", "basement", "-o", folder / "p.h5")
    assert "Against it: the fit is poor" in sited.out
    return folder


@each_language
def test_a_report_holds_no_english(troubled, code):
    theirs = set().union(*(words(" ".join(forms)) for forms in language_of(code).texts.values()))
    english = set().union(*map(words, SOURCES)) - theirs | {"the", "and", "with", "true", "from"}
    inputs = troubled / "p.h5", troubled / "q.h5", "--import-notes", "--language", code, "-o"
    for name in ("r.pdf", "r.docx"):
        assert program("report", *inputs, troubled / name).status == 0
    printed = " ".join(page.text for page in pdf_pages(troubled / "r.pdf"))
    body = docx.Document(troubled / "r.docx").element.body
    edited = " ".join(each.text or "" for each in body.xpath(".//w:t"))
    for text in (printed, edited):
        assert len(words(text)) > 400
        assert words(text) & english - {"csv"} == set()
        assert re.findall(r"\d\.\d+ ?(?:m|%|Ω|°)", text) == []


def test_tables_stay_in_english_and_may_have_decimal_commas(tmp_path):
    soundings, path = aquifer_example().soundings[:1], tmp_path / "a.csv"
    (readings,) = (each for each in FORMATS if each.key == "readings")
    readings.write(soundings, path)
    plain = path.read_text(encoding="utf-8")
    with presenting(Presentation(language="es")):
        readings.write(soundings, path)
    assert path.read_text(encoding="utf-8") == plain
    assert stratohm("export", path, "--decimal-comma", "-o", tmp_path / "b.csv").status == 0
    assert ";1,5;" in (tmp_path / "b.csv").read_text(encoding="utf-8")
    assert (
        soundings_of("read", tmp_path / "b.csv")[0]["rhoa"] == soundings_of("read", path)[0]["rhoa"]
    )


@pytest.fixture
def french_window(make_window, qapp):
    prepare_application(qapp)
    QSettings().setValue(WINDOW_SETTING, "fr")
    speak_users_language()
    yield make_window()
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)
        translator.setParent(None)


def test_the_window_in_french_writes_a_report_in_spanish(french_window, tmp_path):
    user = User(window := french_window)
    user.choose("Fichier", "Exemples", "Sondages sur un aquifère")
    user.wait()
    assert re.search(r"RMS \d,\d %", window.workspace.model.summary.text())

    def in_spanish(dialog):
        dialog.language.setFocus()
        user.type("Es")
        user.click(dialog.write_docx)

    with user.answering(in_spanish, tmp_path / "r.docx"):
        user.press("Ctrl+P")
    user.wait()
    assert "Resumen" in [each.text for each in docx.Document(tmp_path / "r.docx").paragraphs]
    assert window.workspace.model.summary.text().startswith("Type ")
