import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QTextDocument

from stratohm.app.widgets.actions import SECOND_KEYS
from stratohm.resources import manual_folder
from support.paths import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_help_opens_the_manual_with_its_pictures(window, user):
    user.press("F1")
    browser = window.help_menu.viewer.browser
    assert "Tutorials" in browser.toPlainText()
    browser.setSource(QUrl("tutorial-sounding.md"))
    kind = QTextDocument.ResourceType.ImageResource.value
    assert (
        500 < browser.document().resource(kind, QUrl("images/typing.png")).width() < browser.width()
    )


def test_every_shortcut_is_listed_and_has_one_meaning(window):
    listed = (manual_folder() / "keys.md").read_text(encoding="utf-8")
    keys = [action.shortcut().toString() for action in window.findChildren(QAction)]
    keys = [each for each in keys if each]
    assert len(keys) == len(set(keys)) > 25
    assert [each for each in keys if each not in listed] == []
    every = [
        key.toString() for action in window.findChildren(QAction) for key in action.shortcuts()
    ]
    assert [(every.count(key), key in listed) for key in SECOND_KEYS.values()] == [(1, True)] * len(
        SECOND_KEYS
    )


def test_no_two_entries_of_a_menu_share_a_letter(window):
    for title in window.menuBar().actions():
        texts = " ".join(action.text() for action in title.menu().actions())
        letters = re.findall(r"&(\w)", texts.lower())
        assert len(letters) == len(set(letters)), texts
