"""Sheets composed from independent choices are read rightly or refused, and never misread."""

from support.composed_sheets import composed, outcome

SHEETS = 400


def test_no_composed_sheet_is_misread_and_few_are_refused(tmp_path):
    outcomes = {seed: outcome(seed, tmp_path) for seed in range(SHEETS)}
    misread = {seed: said for seed, (kind, said) in outcomes.items() if kind == "misread"}
    assert not misread, [(composed(seed).choices, said) for seed, said in misread.items()]
    refusals = [said for kind, said in outcomes.values() if kind == "refused"]
    assert len(refusals) < 0.05 * SHEETS
    assert all("? Answer with --" in said for said in refusals)
