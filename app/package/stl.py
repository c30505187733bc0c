"""Binary STL files that are watertight and hold their solid's volume."""

from pathlib import Path

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.StlAPI import StlAPI_Writer

from shaftwright.package.failures import raise_write_error

_FINENESS = ((0.1, 0.3), (0.03, 0.15), (0.01, 0.08))
"""The chordal error in mm and the angle between facets in radians, tried in turn."""
_VOLUME_ERROR = 0.007
_HEADER = 80
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def write_stl(path: Path, solid: cq.Solid) -> bool:
    """Write the coarsest mesh that is sound. Return False if even the finest, which is then written, is not."""
    volume = solid.Volume()
    for chord, angle in _FINENESS:
        facets = _facets(path, solid.copy(), chord, angle)
        path.write_bytes(b"Millimetres".ljust(_HEADER) + len(facets).to_bytes(4, "little") + facets.tobytes())
        corners = facets["corners"]
        if _is_watertight(corners) and abs(_enclosed(corners) - volume) <= _VOLUME_ERROR * volume:
            return True
    return False


def _facets(path: Path, solid: cq.Solid, chord: float, angle: float) -> NDArray[np.void]:
    BRepMesh_IncrementalMesh(solid.wrapped, chord, False, angle, False)
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    if not writer.Write(solid.wrapped, str(path)):
        raise_write_error(path)
    content = path.read_bytes()[_HEADER + 4 :]
    facets = np.frombuffer(content, _FACET, len(content) // _FACET.itemsize).copy()
    # On a seam, one face's zero is another's 1e-15 or -0. At a drill's point, facets have two corners alike.
    facets["corners"][np.abs(facets["corners"]) < 1e-6] = 0.0
    corners = facets["corners"]
    kept: NDArray[np.void] = facets[(corners != np.roll(corners, 1, axis=1)).any(axis=2).all(axis=1)]
    return kept


def _enclosed(corners: NDArray[np.float32]) -> float:
    return float(np.linalg.det(corners.astype(np.float64)).sum() / 6)


def _is_watertight(corners: NDArray[np.float32]) -> bool:
    """Tell whether each edge is run once in each direction."""
    points, indices = np.unique(np.ascontiguousarray(corners).view("V12").ravel(), return_inverse=True)
    starts = indices.reshape(-1, 3).astype(np.int64, copy=False)
    ends = np.roll(starts, 1, axis=1)
    forth, back = (np.sort((a * len(points) + b).ravel()) for a, b in ((starts, ends), (ends, starts)))
    return bool(np.array_equal(forth, back) and np.diff(forth).all())
