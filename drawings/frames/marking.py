"""What is written on the views of a frame besides sizes: welds, machined pads and balloons."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.balloons import Spot, clearest
from shaftwright.drawings.figures import Figures
from shaftwright.drawings.frames.elevations import Shown, look_at
from shaftwright.drawings.frames.locating import follows_an_edge
from shaftwright.drawings.geometry import Box, bearing
from shaftwright.drawings.leaders import Target, leader_options
from shaftwright.drawings.surfaces import mark_datum, mark_surface
from shaftwright.drawings.view import View
from shaftwright.drawings.views.camera import isometric
from shaftwright.drawings.views.projection import Projection
from shaftwright.drawings.weldments import weld_head
from shaftwright.models.features.frame import Bar, Frame, Piece
from shaftwright.models.features.joints import Joint, faces, joints
from shaftwright.models.features.placement import Point
from shaftwright.models.features.surfaces import Surface
from shaftwright.models.features.weldment import Weld

_MOST_SYMBOLS = 8


def weld_groups(frame: Frame) -> list[tuple[Weld, list[Joint]]]:
    """Return a weld for each kind of joint. Where there are many, all joints with the commonest weld make one group."""
    rows = {member: row for row, group in enumerate(frame.groups) for member in group}
    groups: defaultdict[tuple[Weld, frozenset[int]], list[Joint]] = defaultdict(list)
    for joint in joints(frame):
        groups[replace(joint.weld, length=0, anchor=(0, 0, 0)), frozenset(rows[m] for m in joint.members)].append(joint)
    if len(groups) > _MOST_SYMBOLS:
        ((commonest, _),) = Counter(weld for weld, _ in groups).most_common(1)
        alike = [joint for key in list(groups) if key[0] == commonest for joint in groups.pop(key)]
        groups[commonest, frozenset()] = alike
    return [(replace(weld, count=len(group)), group) for (weld, _), group in groups.items()]


def mark_welds(shown: Shown, frame: Frame, figures: Figures) -> None:
    """Point each weld's symbol at one of its joints, in the view where it sits best."""
    for weld, group in weld_groups(frame):
        points = [point for joint in group for point in _along(joint.corners, (0.5,))]
        seen = [(projection, view, projection.shows(points)) for projection, view in shown]
        choices = []
        for projection, view, tips in [entry for entry in seen if entry[2]] or [(*shown[0], points)]:
            options = leader_options(_outward(projection, view, tips), weld_head(weld, figures), turns=(0, 20, -20))
            choices.append((*view.best(options), view))
        _, chosen, view = min(choices, key=lambda choice: choice[0])
        view.add(chosen)


def machined_faces(frame: Frame) -> dict[tuple[Surface, Point, float], list[tuple[Piece, list[Point]]]]:
    """Return the pads and their corners, by what is asked of them and by the normal and the offset of their plane."""
    found = defaultdict(list)
    for piece in (member for member in frame.members if isinstance(member, Piece)):
        for surface, sign, corners in zip((piece.plate.bottom, piece.plate.top), (-1, 1), faces(piece), strict=False):
            if surface.machined:
                x, y, z = (round(sign * part, 6) + 0.0 for part in piece.placement.z_axis)
                offset = round(float(corners[0] @ (x, y, z)), 2)
                found[surface, (x, y, z), offset].append((piece, [tuple(corner) for corner in corners.tolist()]))
    return found


def mark_pads(shown: Shown, frame: Frame, general: float, figures: Figures) -> None:
    """Mark each machined plane once, in the view that sees it most nearly edge on."""
    for (surface, normal, _), pads in machined_faces(frame).items():
        projection, view = min(shown, key=lambda entry: round(abs(entry[0].camera.axes[2] @ normal), 3))
        direction = 90 * round(bearing((0, 0), projection.camera.see(normal)) / 90) % 360
        points = [point for _, corners in pads for point in _along(tuple(corners), (0.25, 0.5, 0.75))]
        tips = dict.fromkeys(view.at(*projection.camera.see(point)) for point in projection.shows(points) or points)
        targets = [Target(tip, direction) for tip in tips]
        if surface.datum:
            mark_datum(view, targets, surface.datum)
        # A pad always has its sign: nothing else on the sheet tells that it is machined.
        mark_surface(view, targets, replace(surface, roughness=surface.roughness or general), figures, 0.0)


def frame_notes(frame: Frame) -> Iterator[Text]:
    """Yield the notes on welding, machining and drilling."""
    yield tr("Weld every joint. A symbol stands for as many joints as its tail says.")
    if any(isinstance(member, Bar) for member in frame.members):
        yield tr("Where faces are flush, weld in the groove and grind flat.")
    if any(follows_an_edge(frame, member) for member in frame.members):
        yield tr("Sloping plates follow the edges of the plates that they join, from corner to corner.")
    pieces = [member for member in frame.members if isinstance(member, Piece)]
    if any(piece.is_machined for piece in pieces):
        yield tr(
            "Machine the pads after welding. Those in one plane are cut at one setting, and share one tolerance zone."
        )
    if any(piece.plate.holes and (piece.is_drilled_in_place or piece.is_machined) for piece in pieces):
        yield tr("Holes in pads and level plates are drilled last: the cut files leave them out.")


def isometric_views(frame: Frame) -> list[tuple[Projection, dict[str, list[Spot]]]]:
    """Return the view from the front, and one from behind if that shows some member far better.

    Each comes with the rows of the cut list that get their balloons in it. A row that neither shows has its
    balloon in the first, where its member lies hidden.
    """
    front, back = (look_at(frame, isometric(angle)) for angle in (-45, 135))
    spots: dict[Projection, dict[str, list[Spot]]] = {front: {}, back: {}}
    rows = [[frame.members.index(member) for member in group] for group in frame.groups]
    seen = [[clearest([spot for body in row for spot in view.spots(body)]) for view in (front, back)] for row in rows]
    rooms = [[found[0][1] if found else 0.0 for found in both] for both in seen]
    needs_back = any(before < min(5, behind / 3) for before, behind in rooms)
    for index, (before, behind) in enumerate(seen):
        if needs_back and rooms[index][0] < rooms[index][1] / 3:
            spots[back][str(index + 1)] = behind
        else:
            spots[front][str(index + 1)] = before or Projection([front.bodies[rows[index][0]]], front.camera).spots(0)
    return [(projection, found) for projection, found in spots.items() if found or projection is front]


def _along(corners: tuple[Point, ...], shares: tuple[float, ...]) -> list[Point]:
    """Return points on each side of a patch."""
    return [
        (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2]))
        for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
        for share in shares
    ]


def _outward(projection: Projection, view: View, points: list[Point]) -> list[Target]:
    """Return a few targets, whose leaders would rather leave away from the middle of the view."""
    middle = Box(*projection.bounds).centre
    tips = list(dict.fromkeys((round(x, 2), round(y, 2)) for x, y in map(projection.camera.see, points)))
    return [
        Target(view.at(*tip), direction, abs((direction - bearing(middle, tip) + 180) % 360 - 180) / 90)
        for tip in sorted(tips, key=lambda tip: -sum(tip))[:: 1 + len(tips) // 8]
        for direction in (45, 135, 225, 315)
    ]
