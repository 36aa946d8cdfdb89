"""Damaged, foreign and edited files."""

import random
import subprocess
import sys
from dataclasses import replace

import h5py
import numpy as np
import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.files.project import hdf5, store, trial
from stratohm.core.files.project.seal import SEAL_BYTES
from support.projects import full_project


@pytest.fixture
def path(tmp_path):
    store.save_project(full_project(), tmp_path / "p.h5")
    return tmp_path / "p.h5"


@pytest.fixture
def no_trial(monkeypatch):
    """Saves starting a process where the file is known not to harm HDF5."""
    monkeypatch.setattr(trial, "hdf5_survives", lambda image: True)


def refusal(path):
    with pytest.raises(InputError) as caught:
        store.load_project(path)
    message = str(caught.value)
    assert message.startswith(str(path))
    assert "\n" not in message
    return message


def put(path, place, **dataset):
    with h5py.File(path, "r+") as file:
        del file[place]
        file.create_dataset(place, **dataset)


def test_any_flipped_bit_is_noticed_before_hdf5_reads_the_file(path, monkeypatch):
    monkeypatch.setattr(hdf5, "read_tables", None)
    data = path.read_bytes()
    chance = random.Random(1)
    ends = [*range(64), *range(len(data) - 2 * SEAL_BYTES, len(data))]
    for place in ends + chance.sample(range(len(data)), 2000):
        damaged = bytearray(data)
        damaged[place] ^= 1 << chance.randrange(8)
        with pytest.raises(InputError, match="is damaged"):
            store.project_from_bytes(bytes(damaged), "p.h5")


def test_a_file_cut_off_anywhere(path):
    data = path.read_bytes()
    for length in (1, 8, 30, 60, 500, len(data) // 2, len(data) - SEAL_BYTES - 1, len(data) - 1):
        path.write_bytes(data[:length])
        assert "is cut off" in refusal(path)


def test_an_end_that_was_never_written(path):
    path.write_bytes(path.read_bytes()[:-4096] + bytes(4096))
    assert "is damaged" in refusal(path)


def test_files_that_are_no_project(path):
    assert "missing.h5 could not be read: " in refusal(path.with_name("missing.h5"))
    assert "is not a file" in refusal(path.parent)
    path.write_bytes(b"")
    assert "is empty" in refusal(path)
    path.write_text("AB/2,rho\n")
    assert "is not a Stratohm project" in refusal(path)
    with h5py.File(path, "w") as file:
        file["temperature"] = [1.0, 2.0]
    assert "HDF5 file, but not a Stratohm project" in refusal(path)
    with path.open("wb") as file:
        file.truncate(200_000_001)
    assert "larger than 200 MB" in refusal(path)


def test_a_newer_version(path):
    with h5py.File(path, "r+") as file:
        file.attrs["format_version"] = 3
        del file["readings"]
    assert "newer Stratohm, in format version 3" in refusal(path)


def test_a_project_edited_with_h5py_opens(path, monkeypatch):
    with h5py.File(path, "r+") as file:
        file["project/title"][0] = "Edited"
        file["my_notes"] = [1, 2, 3]
    put(path, "soundings/key", data=np.array([7, 2, 12], dtype=">i2"), compression="gzip")
    # Opening a project must not run a module that happens to lie beside it.
    (path.parent / "numpy.py").write_text("raise SystemExit(3)")
    monkeypatch.chdir(path.parent)
    assert store.load_project(path) == replace(full_project(), title="Edited")


@pytest.mark.usefixtures("no_trial")
def test_opening_for_writing_with_no_change_does_no_harm(path):
    h5py.File(path, "r+").close()
    assert store.load_project(path) == full_project()


def test_damage_that_hangs_hdf5_in_an_edited_file(path, monkeypatch):
    image = bytearray(path.read_bytes()[:-SEAL_BYTES])
    heap = image.index(b"GCOL")
    image[heap + 16 : heap + 64] = bytes(48)
    path.write_bytes(image)
    monkeypatch.setattr(trial, "_SECONDS", 2)
    assert "is damaged" in refusal(path)


def test_a_trial_that_crashes(path, monkeypatch):
    path.write_bytes(path.read_bytes()[:-SEAL_BYTES])
    run, crash = subprocess.run, [sys.executable, "-c", "import os; os._exit(139)"]
    monkeypatch.setattr(subprocess, "run", lambda _, **options: run(crash, **options))
    assert "is damaged" in refusal(path)


@pytest.mark.usefixtures("no_trial")
class TestEdited:
    @pytest.mark.parametrize("place", ["readings", "readings/rhoa"])
    @pytest.mark.parametrize("external", [True, False])
    def test_links_are_not_followed(self, path, place, external):
        other = path.with_name("other.h5")
        other.write_bytes(path.read_bytes())
        with h5py.File(path, "r+") as file:
            file.move(place, "moved")
            file[place] = h5py.ExternalLink(other, place) if external else h5py.SoftLink("/moved")
        assert "links are not followed" in refusal(path)

    def test_external_storage_is_not_read(self, path):
        other = path.with_name("other.bin")
        other.write_bytes(bytes(56))
        put(path, "readings/rhoa", shape=(7,), dtype=float, external=[(other, 0, 56)])
        assert "kept in another file" in refusal(path)

    def test_a_virtual_dataset_is_not_read(self, path):
        layout = h5py.VirtualLayout((7,), float)
        layout[:] = h5py.VirtualSource(path.with_name("other.h5"), "x", (7,))
        with h5py.File(path, "r+") as file:
            del file["readings/rhoa"]
            file.create_virtual_dataset("readings/rhoa", layout)
        assert "kept in another file" in refusal(path)

    def test_no_filter_plug_in_is_loaded(self, path):
        put(path, "readings/rhoa", data=np.ones(7), compression="lzf")
        assert "other than gzip" in refusal(path)

    def test_declared_sizes_are_checked_first(self, path):
        put(path, "shifts/model", shape=(10**11,), dtype="i1", chunks=(1000,))
        assert "differ in length" in refusal(path)
        for column in ("segment", "factor"):
            put(path, f"shifts/{column}", shape=(10**11,), dtype=float, chunks=(1000,))
        assert "unpacked is larger than 200 MB" in refusal(path)

    @pytest.mark.parametrize("data", [np.ones((7, 1)), 1.0, [b"a"] * 7, h5py.Empty("f8")])
    def test_a_column_of_the_wrong_type(self, path, data):
        put(path, "readings/rhoa", data=data)
        assert "“readings/rhoa” must be a flat list of real values" in refusal(path)

    def test_a_missing_column(self, path):
        with h5py.File(path, "r+") as file:
            del file["layers/label"]
        assert "“layers/label” is missing" in refusal(path)

    @pytest.mark.parametrize(
        ("place", "row", "value", "cause"),
        [
            ("layers/resistivity", 1, -5, "layers/resistivity[1] must be positive"),
            ("layers/resistivity", 0, np.nan, "layers/resistivity[0] must be positive"),
            ("layers/thickness", 0, np.inf, "layers/thickness[0] must be positive"),
            ("layers/thickness", 2, 5, "infinite for the last layer"),
            ("layers/model", 5, 1, "a model has no layers"),
            ("readings/sounding", 6, 3, "readings/sounding must hold rows"),
            ("readings/sounding", 0, -1, "readings/sounding must hold rows"),
            ("readings/sounding", 1, 1, "ascending"),
            ("readings/rhoa", 2, np.inf, "readings/rhoa[2] must be a finite number or NaN"),
            ("soundings/array", 0, "gradient", "'gradient', which is none of schlumberger"),
            ("soundings/name", 0, b"\xff", "not UTF-8"),
            ("soundings/key", 1, 7, "soundings/key[1] must be different"),
            ("settings/layers", 0, 31, "from 0 to 30"),
            ("unreadable/row", 0, 4, "a reading that does not exist"),
            ("models/current", 1, True, "more than one current model"),
            ("fabrics/layer", 0, 1, "more than one fabric or tensor"),
            ("fabrics/coefficient", 0, 0.5, "at least 1"),
            ("tensors/xy", 0, 9, "positive definite"),
            ("constraints/high", 0, 0.5, "no less than its low bound"),
            ("profile_members/key", 0, 99, "the key of a sounding"),
        ],
    )
    def test_invalid_values(self, path, place, row, value, cause):
        with h5py.File(path, "r+") as file:
            file[place][row] = value
        assert cause in refusal(path)
