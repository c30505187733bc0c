"""A solid as the triangles that the page shows."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from shaftwright.drawings.views.facets import Facets


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles run anticlockwise from outside. Faces share no vertices, so that edges stay sharp."""

    vertices: NDArray[np.float64]
    triangles: NDArray[np.uint32]


def mesh_of(facets: "Facets") -> Mesh:
    """Return the triangles from which the sheets are drawn, parted along the edges of faces."""
    count = len(facets.points)
    used, triangles = np.unique(facets.faces[:, None] * count + facets.triangles, return_inverse=True)
    return Mesh(facets.points[used % count], triangles.reshape(-1, 3).astype(np.uint32))
