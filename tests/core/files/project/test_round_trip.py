import dataclasses
import math
import typing

import h5py
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message, verbatim
from stratohm.core.data.model import Constraint, Fabric, FullTensor, Layer, Model, Origin, Quantity
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import (
    Borehole,
    LogInterval,
    Settings,
    ShiftRule,
    Sounding,
    Station,
)
from stratohm.core.files.project import store
from stratohm.core.files.project.schema import SCHEMA
from support.paths import ROOT
from support.projects import full_project, large_project

texts = st.text(
    st.characters(exclude_categories=()) | st.sampled_from("\0\ud800\uffff0a/"), max_size=8
)
numbers = st.floats(allow_nan=False)
maybe = st.none() | numbers


def tuples(items, least=0):
    return st.lists(items, min_size=least, max_size=3).map(tuple)


@st.composite
def readings(draw):
    rows = draw(st.integers(0, 4))
    places = st.tuples(st.integers(0, max(rows - 1, 0)), st.sampled_from(Column))
    return Readings(
        draw(st.sampled_from(Array)),
        draw(arrays(float, (rows, len(Column)))),
        draw(arrays(bool, rows)),
        draw(st.dictionaries(places, texts, max_size=rows)),
        draw(numbers),
    )


anisotropies = st.builds(Fabric, *[numbers] * 3) | st.builds(FullTensor, st.tuples(*[numbers] * 6))
rules = st.tuples(st.sampled_from(Quantity), st.builds(Constraint, st.booleans(), numbers, numbers))
layers = st.builds(Layer, numbers, numbers, st.none() | anisotropies, texts, tuples(rules))
models = st.builds(
    Model, tuples(layers, 1), tuples(st.tuples(numbers, numbers)), texts, st.sampled_from(Origin)
)
remarks = st.builds(verbatim, texts, texts)
keys = st.integers(0, 2**40)
counts = st.none() | st.integers(1, 30)
soundings = st.builds(
    Sounding,
    texts,
    readings(),
    st.none() | models,
    tuples(models),
    st.builds(
        Settings, counts, numbers, maybe, st.sampled_from(ShiftRule), st.booleans(), maybe, maybe
    ),
    st.builds(Station, maybe, maybe, maybe, texts, texts),
    st.none() | st.builds(Borehole, texts, tuples(st.builds(LogInterval, numbers, numbers, texts))),
    texts,
    tuples(remarks),
    keys,
)
profiles = st.builds(Profile, texts, tuples(keys), numbers)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.builds(Project, tuples(soundings), tuples(profiles), *[texts] * 4))
def test_any_project_comes_back_equal(project):
    assert store.project_from_bytes(store.project_to_bytes(project), "x") == project


def declared_fields(hint):
    """Every (class, field) that a type can hold, at any depth."""
    if dataclasses.is_dataclass(hint) and hint is not Message:
        for name, inner in typing.get_type_hints(hint).items():
            yield hint, name
            yield from declared_fields(inner)
    for inner in typing.get_args(hint):
        yield from declared_fields(inner)


def fields_that_are_set(value):
    if dataclasses.is_dataclass(value) and not isinstance(value, Message):
        for field in dataclasses.fields(value):
            held = getattr(value, field.name)
            default = field.default_factory() if callable(field.default_factory) else field.default
            if isinstance(held, np.ndarray) or held != default:
                yield type(value), field.name
            yield from fields_that_are_set(held)
    elif isinstance(value, tuple):
        for item in value:
            yield from fields_that_are_set(item)


def test_no_field_is_forgotten(tmp_path):
    project = full_project()
    assert set(fields_that_are_set(project)) == set(declared_fields(Project))
    store.save_project(project, tmp_path / "p.h5")
    assert store.load_project(tmp_path / "p.h5") == project


def test_order_and_long_text_survive(tmp_path):
    project = large_project(700, title="long " * 100_000)
    store.save_project(project, tmp_path / "p.h5")
    assert store.load_project(tmp_path / "p.h5") == project


def test_plain_h5py_reads_it(tmp_path):
    store.save_project(full_project(), tmp_path / "p.h5")
    with h5py.File(tmp_path / "p.h5") as file:
        assert file.attrs["format_version"] == 2
        assert list(file["soundings/name"].asstr()) == ["VES 1/2", "<b>x</b>", "测点3"]
        assert list(file["readings/rhoa"][file["readings/sounding"][:] == 1]) == [50, 55, 71]
        assert list(file["layers/thickness"][:3]) == [2.5, 11, math.inf]


def test_the_manual_names_every_column():
    lines = (ROOT / "docs" / "project-format.md").read_text(encoding="utf-8").splitlines()
    for table, columns in SCHEMA.items():
        (line,) = (line for line in lines if line.startswith(f"| `{table}` |"))
        assert [column for column in columns if f"`{column}`" not in line] == []


def test_a_project_too_large_to_open_again_is_not_written(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "MAX_FILE_BYTES", 1000)
    with pytest.raises(InputError, match="divide its soundings"):
        store.save_project(full_project(), tmp_path / "p.h5")
    assert list(tmp_path.iterdir()) == []


def test_a_project_is_known_by_its_contents(tmp_path):
    store.save_project(Project(), tmp_path / "project.csv")
    (tmp_path / "table.h5").write_text("AB/2,rho\n1,2\n")
    assert store.is_project(tmp_path / "project.csv")
    assert not any(store.is_project(tmp_path / name) for name in ("table.h5", "missing", "."))


def test_the_fingerprint_follows_the_contents_alone(tmp_path):
    path = tmp_path / "p.h5"
    assert store.fingerprint(path) is None
    store.save_project(Project(title="A"), path)
    first = store.fingerprint(path)
    path.touch()
    assert store.fingerprint(path) == first
    store.save_project(Project(title="B"), path)
    assert store.fingerprint(path) not in (first, None)
