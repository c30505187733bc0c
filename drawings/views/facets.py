"""A solid as triangles, which know their neighbours."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepLib import BRepLib_ToolTriangulatedShape
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from shaftwright.drawings.views.camera import Floats, Indices
from shaftwright.models.features.shape import Shape
from shaftwright.models.solids import solid_of
from shaftwright.models.solids.memo import Memo

SAG = 0.1
"""How far a triangle may lie from the surface that it stands for."""

# The mesher steps by half of this angle: 24 sides to a small circle.
_ANGLE = math.radians(30.01)
# Faces that meet at a smaller angle count as tangent, and the edge between them is not drawn.
_CREASE = math.cos(math.radians(17))
_FAIR = math.cos(math.radians(5))


@dataclass(frozen=True, eq=False)
class Facets:
    """Triangles run anticlockwise seen from outside. Each edge has two ends and lies between two `sides`."""

    points: Floats
    triangles: Indices
    faces: Indices
    """The face of the solid that each triangle is part of."""
    normals: Floats
    """Of the surface at each triangle: that of a sliver itself would put silhouettes where there are none."""
    flat_normals: Floats
    """A triangle's own, where it is a fair part of a cylinder or a cone, whose silhouette is then straight."""
    edges: Indices
    sides: Indices
    between_faces: NDArray[np.bool_]
    creased: NDArray[np.bool_]

    def outline(self, towards: Floats) -> Indices:
        """Return the edges that a view from that direction could show: creases and silhouettes.

        An oblique view has tangent edges too, or a rounded corner would not show at all.
        """
        lines = self.creased if np.abs(towards).max() > 0.9 else self.between_faces
        facing = (self.flat_normals @ towards > 1e-6) & (np.abs(self.normals @ towards) > 1e-6)
        drawn: Indices = self.edges[lines | (facing[self.sides[:, 0]] != facing[self.sides[:, 1]])]
        return drawn


@Memo
def facets_of(shape: Shape) -> Facets:
    """Return the triangles of a shape's solid."""
    points, normals, triangles, faces = _triangulate(solid_of(shape))
    normals = normals[triangles].sum(axis=1)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    _, first, merged = np.unique(np.round(points, 5) + 0.0, axis=0, return_index=True, return_inverse=True)
    points, triangles = points[first], merged.reshape(-1)[triangles]
    real = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    triangles, faces, normals = triangles[real], faces[real], normals[real]
    corners = points[triangles]
    flat = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    flat /= np.maximum(np.linalg.norm(flat, axis=1, keepdims=True), 1e-12)
    ruled = np.array([face.geomType() in ("CYLINDER", "CONE") for face in solid_of(shape).Faces()])[faces]
    flat = np.where((ruled & ((flat * normals).sum(axis=1) > _FAIR))[:, None], flat, normals)

    halves = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    order = np.lexsort(halves.T)
    paired = np.flatnonzero((halves[order[:-1]] == halves[order[1:]]).all(axis=1))
    sides = np.column_stack([order[paired], order[paired + 1]]) // 3
    one, other = sides.T
    between = faces[one] != faces[other]
    creased = between & ((normals[one] * normals[other]).sum(axis=1) < _CREASE)
    return Facets(points, triangles, faces, normals, flat, halves[order[paired]], sides, between, creased)


def _triangulate(solid: cq.Shape) -> tuple[Floats, Floats, Indices, Indices]:
    """Return points, the normal at each, triangles and the face that each triangle is part of."""
    copy = solid.copy()  # A mesh would stay with the solid and swell its bounding box.
    BRepMesh_IncrementalMesh(copy.wrapped, SAG, False, _ANGLE)
    points, normals, triangles, faces, count = [], [], [], [], 0
    for index, face in enumerate(copy.Faces()):
        location = TopLoc_Location()
        mesh = BRep_Tool.Triangulation_s(face.wrapped, location)
        BRepLib_ToolTriangulatedShape.ComputeNormals_s(face.wrapped, mesh)
        outward = -1 if face.wrapped.Orientation() == TopAbs_REVERSED else 1
        corners = np.array([mesh.Triangle(i + 1).Get() for i in range(mesh.NbTriangles())]) + count - 1
        triangles.append(corners[:, ::outward])
        faces.append(np.full(len(corners), index))
        moved, nodes = location.Transformation(), range(1, mesh.NbNodes() + 1)
        matrix = np.array([[moved.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
        points.append(np.array([mesh.Node(node).Coord() for node in nodes]) @ matrix[:, :3].T + matrix[:, 3])
        normals.append(np.array([mesh.Normal(node).Coord() for node in nodes]) @ matrix[:, :3].T * outward)
        count += len(nodes)
    return np.concatenate(points), np.concatenate(normals), np.concatenate(triangles), np.concatenate(faces)
