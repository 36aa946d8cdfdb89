"""The packages that the source imports are those that an install brings."""

import ast
import sys
import tomllib
from importlib.metadata import packages_distributions, requires

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support.paths import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def names(requirements):
    parsed = map(Requirement, requirements)
    needed = (each for each in parsed if not each.marker or each.marker.evaluate({"extra": ""}))
    return {canonicalize_name(each.name) for each in needed}


def imported_modules():
    for path in (
        path for top in ("app", "core", "resources") for path in ROOT.glob(f"{top}/**/*.py")
    ):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module


def test_just_what_is_imported_is_declared():
    modules = {name.partition(".")[0] for name in imported_modules()}
    owners = packages_distributions()
    outside = modules - sys.stdlib_module_names - {"stratohm"}
    declared = names(PROJECT["dependencies"])
    suppliers = {module: declared & names(owners.get(module, ())) for module in outside}
    assert [module for module in outside if not suppliers[module]] == []
    assert set().union(*suppliers.values()) == declared


def test_all_that_an_install_brings_is_pinned():
    pins = (ROOT / "packaging" / "constraints.txt").read_text().splitlines()[1:]
    direct = names(PROJECT["dependencies"])
    indirect = names(line for name in direct for line in requires(name) or ())
    extras = PROJECT["optional-dependencies"]
    tools = names(extras["test"] + extras["check"] + extras["bundle"])
    assert (direct | indirect | tools) - names(pins) == set()
