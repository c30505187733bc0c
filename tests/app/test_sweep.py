import pytest
from sweep import try_design, write_design


@pytest.mark.parametrize("seed", [0, 1, 14])  # 1 kW, 400 kW, and one between
def test_a_seeded_pump_has_no_sheet_finding(tmp_path, seed):
    outcome = try_design(write_design("vertical-pump", seed, tmp_path), "overlaps" if seed == 0 else "build")
    assert outcome.ending in ("pass", "warn")
    assert outcome.faults == ()
