import pytest

from support.fuzzing import FILES, fuzz


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_damaged_file_is_read_or_refused_with_a_cause(path, tmp_path):
    assert len(list(fuzz(path, range(25), tmp_path))) == 25
