"""What users' scripts rely on. A release may add to these lists, and may change nothing in them."""

import inspect
import re
import runpy
import subprocess
import sys
from operator import attrgetter

import pytest

from stratohm import core
from stratohm.app.cli.main import SUBCOMMANDS, subcommand_parser, window_parser
from support.command_line import soundings_of
from support.paths import ROOT

SIGNATURES = {
    "AnisotropicEarth": "tensors, thickness=()",
    "Earth": "resistivity, thickness=()",
    "Spread.dipole_dipole": "a, n, azimuth=0",
    "Spread.from_electrodes": "a, b, m, n",
    "Spread.pole_dipole": "ao, mn2=None, azimuth=0",
    "Spread.schlumberger": "ab2, mn2=None, azimuth=0",
    "Spread.square": "side, azimuth=0",
    "Spread.wenner": "a, azimuth=0",
    "apparent_resistivity": "earth, spread",
    "fabric_tensor": "rho_t, rho_n, dip, strike",
    "interpret": "sounding, layers=None, *, method='auto', progress=...",
    "magnetic_field": "earth, points",
    "probable_ground": "sounding, *, progress=...",
    "read_soundings": "path",
}

READING = (
    "--encoding --separator --decimal --sheet --array --columns --mn --ab --length-unit "
    "--direction --like-columns --cells"
)
UNITS = "--units"
FITTING = (
    f"--json -o --output --layers --error --shifts --no-shifts --fixed-segment --jobs {READING}"
)
SWITCHES = "appendix import-notes landscape-sections one-scale monochrome soil"
FLAGS = {
    "": "--example --version",
    "read": f"--json {READING}",
    "interpret": f"{FITTING} --method --confidence --robust --ranges --depth-to --lateral "
    "--tie-strength",
    "azimuth": f"{FITTING} --dip --lambda --water-resistivity",
    "forward": "--json -o --output --rho --thickness --fabric --tensor --array --spacing --mn2 "
    "--azimuth --magnetic --chargeability",
    "export": f"-o --output --format --figure --sounding --coordinate-system --depth {READING} "
    "--quantity --setting --language --decimal-comma",
    "soil": f"{FITTING} --depth --average",
    "site": f"{FITTING} --setting",
    "report": f"-o --output --page-size --title --client --author {READING} --place --firm "
    "--date --logo --template --setting --language "
    + " ".join(f"--{each} --no-{each}" for each in SWITCHES.split()),
}

EVERY = (
    "name array spacing ab2 mn2 azimuth rhoa error used easting northing elevation warnings "
    "chargeability chargeability_unit distance"
)
MODEL = f"{EVERY} resistivity thickness shift computed rms_percent final"
FIT = f"{MODEL} verdict curve_type investigation_depth labels"
KEYS = {
    "forward --rho 10": EVERY,
    "forward --rho 10 --magnetic": "name spacing azimuth field",
    "read a.csv": EVERY,
    "interpret a.csv --layers 2": FIT,
    "interpret a.csv --layers 2 --depth-to 100": f"{FIT} depth_to",
    "interpret a.csv --layers 2 --ranges": f"{FIT} resistivity_range depth_range "
    "probable_resistivity_range probable_depth_range boundary_probability",
    "site a.csv --layers 2 --setting basement": f"{FIT} rank bedrock_depth water_zones "
    "drilling_depth reasons score alike units roles bedrock_elevation aquifer_thickness "
    "aquifer_resistivity conductance transverse_resistance reflection protection transmissivity",
    "soil a.csv --layers 2": f"{FIT} two_layer barnes corrosivity",
    "interpret ip.csv --layers 2": f"{FIT} layer_chargeability computed_chargeability "
    "chargeability_rms",
    "azimuth a.csv --error 1": f"{MODEL} tensors ellipses significant strike strike_error "
    "anisotropy anisotropy_range depth depth_range porosity dip lambda finding direction",
}
ELLIPSE = "spacing long_axis long_axis_error ratio ratio_error"
DEPTH = {"low", "median", "high", "probability"}
MANUAL = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")


@pytest.fixture
def survey(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    model = (
        "--rho 50 200 --thickness 2 --fabric 2:2:90:30 --spacing 2 6 20 60 --azimuth 0 45 90 135"
    )
    soundings_of("forward", *model.split(), "-o", "a.csv")
    model = "--rho 50 200 --thickness 5 --chargeability 4 30"
    soundings_of("forward", *model.split(), "-o", "ip.csv")


def test_the_python_names():
    names = {name.partition(".")[0] for name in SIGNATURES} | {"InputError"}
    assert set(core.__all__) == set(dir(core)) == names
    assert issubclass(core.InputError, ValueError)
    assert [name for name in names if f"`{name}" not in MANUAL] == []
    with pytest.raises(AttributeError):
        core.no_such_name  # noqa: B018


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_signature(name):
    parameters = inspect.signature(attrgetter(name)(core)).parameters.values()
    bare = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    assert re.sub("<function.*?>", "...", str(bare)) == f"({SIGNATURES[name]})"


def test_the_attributes_of_soundings_and_results(survey):
    (sounding,) = core.read_soundings("a.csv")
    result = core.interpret(sounding, layers=2)
    rows = attrgetter("spacing", "mn2", "azimuth", "rhoa", "used")(sounding.readings)
    assert {array.shape for array in (*rows, result.computed, result.shift)} == {(16,)}
    assert (result.earth.resistivity.shape, result.earth.thickness.shape) == ((2,), (1,))
    assert (sounding.name, type(result.rms_percent), type(result.warnings)) == ("a", float, tuple)


def test_importing_is_cheap_and_never_loads_qt():
    script = (
        "import sys, stratohm.core; assert 'numpy' not in sys.modules\n"
        "from stratohm.core import *; assert not {'PySide6', 'h5py', 'scipy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_flags():
    parsers = {"": window_parser()} | {name: subcommand_parser(name) for name in SUBCOMMANDS}
    offered = {
        name: {flag for action in parser._actions for flag in action.option_strings}
        for name, parser in parsers.items()
    }
    assert offered == {
        name: {"-h", "--help", *flags.split(), *UNITS.split() * bool(name)}
        for name, flags in FLAGS.items()
    }
    described = re.findall(r"`(-[-\w]+)", MANUAL) + READING.split()
    described += [f"--no-{each}" for each in SWITCHES.split()]
    assert set().union(*offered.values()) - set(described) == {"-h"}


@pytest.mark.parametrize("command", KEYS)
def test_the_json_keys(survey, command):
    (record,) = soundings_of(*command.split())
    assert set(record) == set(KEYS[command].split())
    for ellipse in record.get("ellipses", ()):
        assert set(ellipse) == set(ELLIPSE.split())
    assert set(record.get("depth_to", DEPTH)) == DEPTH
    assert [key for key in record if f"`{key}`" not in MANUAL] == []


def test_the_reference_has_the_docstrings_of_today():
    """If not, run packaging/reference.py."""
    made = runpy.run_path(str(ROOT / "packaging" / "reference.py"))["reference"]()
    assert (ROOT / "docs" / "python.md").read_text(encoding="utf-8") == made
    assert "\n\n\n" not in made, "A public name has no docstring."


def test_the_window_is_imported_without_the_fitting_code():
    script = "import sys, stratohm.app.window.launch; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    parts = set(loaded.stdout.decode().replace(".", " ").split())
    assert "main_window" in parts
    assert not {"scipy", "pyqtgraph", "sampler", "search", "any_model"} & parts
