import subprocess
import sys
from dataclasses import replace

import pytest
import sweep
from soundness import faults_of
from sweep import COUNTS, try_design, write_design

import shaftwright
from shaftwright.kinds import KINDS


@pytest.mark.parametrize(
    ("kind", "seed", "depth"),
    [
        ("vertical-pump", 0, "overlaps"),  # 1 kW
        ("vertical-pump", 1, "build"),  # 400 kW
        ("vertical-pump", 14, "build"),
        ("column", 31, "build"),  # a wide inch frame where a view's arrow belongs
        ("shaft", 2, "build"),
        ("pump-family", 0, "check"),
        ("pump-family", 1, "check"),
    ],
)
def test_a_seeded_design_is_sound(tmp_path, kind, seed, depth):
    outcome = try_design(write_design(kind, seed, tmp_path), depth)
    assert outcome.ending in ("pass", "warn")
    assert outcome.faults == ()


def test_the_sweep_has_300_designs_and_every_kind():
    assert COUNTS.keys() == KINDS.keys()
    assert sum(COUNTS.values()) == 300


def test_an_overlap_and_a_broken_solid_are_found(tmp_path):
    package = shaftwright.build(write_design("pulley", 0, tmp_path), tmp_path / "out")
    (part,) = package.parts
    (package.folder / part.step).unlink()
    part.solid.Faces()[0].exportStep(str(package.folder / part.step))
    broken, _, overlap = faults_of(replace(package, parts=(part, replace(part, number="twin"))), overlaps=True)
    assert "one valid solid" in broken
    assert float(overlap.split()[-2]) == pytest.approx(part.mass_kg / part.density_kg_m3 * 1e9, rel=1e-3)


@pytest.mark.skipif(sys.platform != "linux", reason="the sweep needs Linux")
def test_a_design_that_outlasts_its_time_is_a_fault():
    command = [sys.executable, sweep.__file__, "pulley", "--count", "1", "--timeout", "0"]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ended.returncode == 1
    assert "no end after 0 s" in ended.stdout
