"""Older files, files that lack a newer column, and remarks that can no longer be worded."""

import json
import shutil
from dataclasses import replace

import h5py
import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message, verbatim
from stratohm.core.data.model import Origin
from stratohm.core.data.sounding import ShiftRule
from stratohm.core.files.project import store, trial
from stratohm.core.files.project.hdf5 import read_tables, write_tables
from stratohm.core.files.project.journal import abandoned
from stratohm.core.files.project.migrations import MIGRATIONS
from stratohm.core.files.project.schema import FLAG, SCHEMA, TEXT, VERSION, Field
from stratohm.core.files.project.stored_messages import from_texts, to_texts
from support.paths import DATA
from support.projects import full_project

OLD = DATA / "project-v1.h5"


@pytest.fixture(autouse=True)
def no_trial(monkeypatch):
    monkeypatch.setattr(trial, "hdf5_survives", lambda image: True)


def test_every_version_has_its_step():
    assert list(MIGRATIONS) == list(range(2, VERSION + 1))


def test_an_old_project_is_the_same_once_saved_again(tmp_path):
    old = store.load_project(OLD)
    store.save_project(old, tmp_path / "new.h5")
    assert store.load_project(tmp_path / "new.h5") == old
    assert [each.settings.shifts for each in old.soundings[:2]] == ["none", "fitted"]


def test_an_old_journal_is_offered_back(tmp_path):
    (tmp_path / "0.journal").write_bytes(b'{"origin": null}\n' + OLD.read_bytes())
    (recovery,) = abandoned(tmp_path)
    assert recovery.load() == store.load_project(OLD)


@pytest.mark.parametrize(
    ("names", "copied", "origins"),
    [
        (["Smooth", "Koefoed direct", "Mine"], False, ["smooth", "direct", "unknown"]),
        (["", "Lateral fit", "Mine"], True, ["lateral", "lateral", "unknown"]),
        (["", "Lateral fit", "Mine"], False, ["unknown", "lateral", "unknown"]),
    ],
)
def test_origins_follow_from_the_old_names(tmp_path, names, copied, origins):
    path = shutil.copyfile(OLD, tmp_path / "old.h5")
    with h5py.File(path, "r+") as file:
        file["models/name"][:3] = names
        for column in ("layers/resistivity", "layers/thickness") if copied else ():
            file[column][3:6] = file[column][:3]
    first = store.load_project(path).soundings[0]
    assert [model.origin for model in (first.model, *first.alternatives)] == origins
    assert [str(model.title) for model in first.alternatives] == names[1:]


def test_only_a_column_with_a_default_may_be_missing(tmp_path):
    store.save_project(full_project(), path := tmp_path / "p.h5")
    with h5py.File(path, "r+") as file:
        for place in ("models/origin", "settings/shifts", "settings/fixed_segment", "remarks/code"):
            del file[place]
    opened, whole = store.load_project(path).soundings[0], full_project().soundings[0]
    assert opened.model == whole.model.made_by(Origin.UNKNOWN)
    assert opened.settings == replace(whole.settings, shifts=ShiftRule.FITTED, fixed_segment=None)
    assert opened.remarks == tuple(verbatim(str(each)) for each in whole.remarks)
    with h5py.File(path, "r+") as file:
        del file["settings/robust"]
    with pytest.raises(InputError, match="“settings/robust” is missing"):
        store.load_project(path)


@pytest.mark.parametrize("version", [1, 2])
def test_a_new_column_or_table_is_one_declaration(monkeypatch, version):
    image = OLD.read_bytes() if version == 1 else store.project_to_bytes(full_project())
    monkeypatch.setitem(SCHEMA["layers"], "final", Field(FLAG, since=2, default=True))
    monkeypatch.setitem(SCHEMA, "units", {"name": Field(TEXT, since=2, default="")})
    for tables in (first := read_tables(image), read_tables(write_tables(first))):
        assert tables["layers"]["final"].tolist() == [True] * len(tables["layers"]["model"])
        assert tables["units"]["name"].tolist() == []


def test_a_remark_is_stored_as_its_code_and_values():
    remark = Message("line.spaced_evenly", names=("A", Message("list.more", count=3)))
    words, code, values = to_texts(remark)
    assert (words, code) == (str(remark), "line.spaced_evenly")
    assert json.loads(values) == {"names": ["A", {"code": "list.more", "values": {"count": 3}}]}
    assert from_texts("other words", code, values) == remark


@pytest.mark.parametrize(
    ("code", "values"),
    [
        ("", ""),
        ("gone.away", "{}"),
        ("verdict.gone", "{}"),
        ("a" * 5000 + ".b", "{}"),
        ("nul\0.b", "{}"),
        ("verdict.close", "{}"),
        ("verdict.close", "[1]"),
        ("verdict.close", '{"rms": null}'),
        ("verdict.close", '{"rms": 1' + "0" * 400 + "}"),
        ("verdict.close", '{"rms": {"code": 3, "values": {}}}'),
        ("verdict.close", '{"rms": {"code": "gone.away", "values": {}}}'),
        ("verdict.close", '{"rms": 1, "flag": {"code": "gone.away", "values": {}}}'),
        ("verdict.close", '{"rms": ' + "[" * 20 + "]" * 20 + "}"),
        ("verdict.close", "[" * 100_000),
    ],
    ids=lambda text: ascii(text[:24]),
)
def test_a_remark_that_cannot_be_worded_keeps_its_stored_words(code, values):
    assert from_texts("As it was {said}.", code, values) == verbatim("As it was {said}.")
