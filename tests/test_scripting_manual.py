"""Runs the examples of docs/scripting.md."""

import doctest
import re
import shlex

from support.command_line import program, stratohm
from support.paths import ROOT

PAGE = ROOT / "docs" / "scripting.md"
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def test_every_example_gives_what_the_page_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = PAGE.read_text(encoding="utf-8")
    examples = re.findall(r"^\$ stratohm (.*)\n((?:[^$`].*\n)*)", text, re.MULTILINE)
    assert len(examples) == text.count("\n$ ") > 0
    for command, shown in examples:
        words = shlex.split(command)
        run = (program if re.search(r"\.(pdf|svg|png)", command) else stratohm)(*words)
        assert run.status == 0, run.err
        assert doctest.OutputChecker().check_output(shown, run.out, LOOSELY), run.out
        if "-o" in words:
            assert (tmp_path / words[words.index("-o") + 1]).stat().st_size
    python = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert (python.failed, python.attempted) == (0, text.count("\n>>> "))
