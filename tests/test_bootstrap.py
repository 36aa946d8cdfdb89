"""The set-up script's decisions. CI runs it for real."""

import io
import os
import runpy
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support.paths import ROOT

bootstrap = runpy.run_path(str(ROOT / "packaging" / "bootstrap.py"))


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = bootstrap["CONSTRAINTS"].read_text().splitlines()[1:]
    pins = {canonicalize_name(name): pin for name, pin in (line.split("==") for line in lines)}
    extras = project["optional-dependencies"]
    wanted = [*project["dependencies"], *extras["test"], *extras["check"], *extras["bundle"]]
    for requirement in map(Requirement, wanted):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


@pytest.mark.parametrize(
    ("user", "answer", "apt", "installer"),
    [
        (0, None, True, "env"),
        (1000, "y\n", True, "sudo"),
        (1000, "n\n", True, None),
        (0, "n\n", True, None),
        (1000, None, True, None),
        (0, None, False, None),
    ],
)
def test_system_packages_are_installed_only_with_leave(monkeypatch, user, answer, apt, installer):
    commands, keyboard = [], io.StringIO(answer)
    keyboard.isatty = lambda: answer is not None
    monkeypatch.setattr(sys, "stdin", keyboard)
    monkeypatch.setattr(os, "geteuid", lambda: user, raising=False)
    monkeypatch.setattr(shutil, "which", lambda name: apt)
    monkeypatch.setattr(subprocess, "call", lambda command, **_: commands.append(command))
    if installer:
        bootstrap["install_system_packages"](["libegl1"])
        assert (commands[-1][0], commands[-1][-1]) == (installer, "libegl1")
    else:
        with pytest.raises(SystemExit, match="sudo apt-get install libegl1"):
            bootstrap["install_system_packages"](["libegl1"])
        assert commands == []
