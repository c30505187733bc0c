"""What the section says on leaders: of surfaces, corners and ports."""

import math
from collections import defaultdict
from collections.abc import Iterable

import shapely

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.castings.views import Picture, Subject
from shaftwright.drawings.figures import times
from shaftwright.drawings.holes import hole_lines
from shaftwright.drawings.leaders import Target, leader_options, text_head
from shaftwright.drawings.space import CLASH
from shaftwright.drawings.surfaces import mark_datum, mark_surface
from shaftwright.models.features.casting import Edge, Port


def mark_surfaces(subject: Subject, picture: Picture) -> None:
    """Mark each machined surface's frames and texture, and the faces that are datums."""
    for edge in (edge for edge in subject.edges if edge.surface.machined):
        targets = _targets(picture, edge)
        if edge.surface.datum and edge.is_face:
            mark_datum(picture.view, targets, edge.surface.datum)
        mark_surface(picture.view, targets, edge.surface, subject.figures, subject.part.roughness)


def _targets(picture: Picture, edge: Edge) -> list[Target]:
    """Return points on a surface in both halves, and on the extension lines that leave it, best through the air."""
    (dz, dr), found = edge.normal, []
    for way in (1, -1):
        direction = round(math.degrees(math.atan2(way * dr, -dz))) % 360
        start, end = (picture.at(corner.z, way * corner.r) for corner in (edge.start, edge.end))
        shares = (0.5, 0.25, 0.75, 0.1, 0.9) if math.dist(start, end) > 8 else (0.5,)
        found += [
            Target((start[0] + s * (end[0] - start[0]), start[1] + s * (end[1] - start[1])), direction, abs(s - 0.5))
            for s in shares
        ]
        for foot, other in ((start, end), (end, start)):
            dx, dy = ((a - b) / math.dist(start, end) for a, b in zip(foot, other, strict=True))
            for reach in (8, 16, 28, 45, 65, 90):
                point = (foot[0] + reach * dx, foot[1] + reach * dy)
                in_metal = shapely.LineString([foot, point]).intersection(picture.metal).length > 1.5
                found.append(Target(point, direction, 6 + reach / 4 + 30 * in_metal, foot))
    return found


def call_out_corners(subject: Subject, picture: Picture, *, machined: bool) -> list[Text]:
    """Call out the chamfers and the turned radii, or else the cast radii. Those with no room are returned as notes."""
    alike: dict[str, list[list[Target]]] = defaultdict(list)
    diameters: dict[str, list[str]] = defaultdict(list)
    for body in subject.bodies:
        edges = body.edges
        for before, after in zip(edges[-1:] + edges[:-1], edges, strict=True):
            corner, is_cut = after.start, before.surface.machined and after.surface.machined
            if corner.chamfer and machined:
                size, inset = f"{subject.figures.length(corner.chamfer)}×45°", -0.7 * corner.chamfer
            elif corner.radius and is_cut == machined and not corner.chamfer:
                size, inset = subject.figures.length(corner.radius, "R"), _bulge(before, after) * corner.radius
            else:
                continue
            dz, dr = (a + b for a, b in zip(before.normal, after.normal, strict=True))
            dz, dr = dz / math.hypot(dz, dr), dr / math.hypot(dz, dr)
            z, radius = corner.z + inset * dz, corner.r + inset * dr
            diameters[size].append(subject.figures.length(2 * corner.r, "Ø"))
            alike[size].append(
                [Target(picture.at(z, way * radius), math.degrees(math.atan2(way * dr, -dz))) for way in (1, -1)]
            )
    notes = []
    for size, corners in alike.items():
        # A shop must see which edges are chamfered. Cast radii are plain from the drawing, and share a leader.
        groups = corners if machined else [[target for each in corners for target in each]]
        head = text_head([size if machined else times(len(corners)) + size])
        for targets, diameter in zip(groups, diameters[size], strict=False):
            cost, callout = picture.view.best(leader_options(targets, head))
            if cost < CLASH / 2:
                picture.view.add(callout)
            else:
                notes.append(tr("The corner at {diameter} has {size}.", diameter=diameter, size=size))
    return notes


def _bulge(before: Edge, after: Edge) -> float:
    """Return how far a radius of 1 stands out from its sharp corner: negative on an edge, positive in a root."""
    (a, b), (c, d) = before.normal, after.normal
    is_root = a * (after.end.z - after.start.z) + b * (after.end.r - after.start.r) > 0
    return (1 / math.sqrt((1 + a * c + b * d) / 2) - 1) * (1 if is_root else -1)


def call_out_ports(subject: Subject, picture: Picture) -> list[str]:
    """Call out each port. One that has no room for its words gets a tag, and those are returned as notes."""
    notes: list[str] = []
    for port in subject.body.ports:
        targets, lines = _mouths(picture, port), list(_port_lines(subject, port))
        cost, _ = picture.view.best(leader_options(targets, text_head(lines)))
        if cost >= CLASH / 2:
            tag = f"P{len(notes) + 1}"
            notes.append(f"{tag}: {'; '.join(lines)}.")
            lines = [tag]
        picture.view.place(leader_options(targets, text_head(lines)))
    return notes


def _mouths(picture: Picture, port: Port) -> list[Target]:
    """Return where the section cuts a port, or else where it is seen in the bore."""
    rim = port.hole.diameter / 2
    if port.angle % 180:
        return [Target(picture.at(port.z, way * rim), 90 * way) for way in (1, -1)]
    way = 1 if port.angle == 0 else -1
    return [Target(picture.at(port.z + side * rim, way * port.outer), 90 * way) for side in (1, -1)]


def _port_lines(subject: Subject, port: Port) -> Iterable[str]:
    figures = subject.figures
    yield from hole_lines(port.hole, 1, figures)
    if port.boss or port.spot_face:
        sizes = {"diameter": figures.length(port.boss or port.spot_face, "Ø"), "radius": figures.length(port.outer)}
        yield subject.say(tr("face {diameter}, {radius} from the axis", **sizes))
