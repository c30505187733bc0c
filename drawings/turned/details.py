"""Enlarged details: of undercuts, and of grooves and steps that are too small to read in the main view."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import shapely

from shaftwright.core.messages import tr
from shaftwright.drawings.clipping import clipped
from shaftwright.drawings.dimensions import linear_options, on_shelf
from shaftwright.drawings.figures import times
from shaftwright.drawings.geometry import XY, Box, between, polar
from shaftwright.drawings.leaders import Target, leader_options, text_head
from shaftwright.drawings.marks import Arc, Hatch
from shaftwright.drawings.style import LARGE, ROW, Pen
from shaftwright.drawings.turned.body import material, outside_marks, section_marks, silhouette
from shaftwright.drawings.turned.corners import Nook, call_out
from shaftwright.drawings.turned.job import SAME, AxialView, Job
from shaftwright.drawings.turned.lengths import Length, Station
from shaftwright.drawings.turned.scales import roomy
from shaftwright.models.features.turned import Groove, Undercut

_READABLE_STEP = 2.4
_READABLE_GROOVE = 7.0
_LEAST_RADIUS = 16.0
"""Of a detail, on paper."""


@dataclass
class Detail:
    """A circle on the profile, and what is stated in it. The same detail may hold at several `places`."""

    centre: XY
    radius: float
    inside: bool
    nooks: list[Nook] = field(default_factory=list)
    lengths: list[Length] = field(default_factory=list)
    grooves: list[Groove] = field(default_factory=list)
    places: list[XY] = field(default_factory=list)
    letter: str = ""

    def holds(self, z: float, radius: float) -> bool:
        """Tell whether a point of the profile is well within the circle."""
        return math.dist(self.centre, (z, radius)) < 0.85 * self.radius


def _small_things(job: Job) -> Iterator[Detail]:
    for groove in job.shape.grooves:
        middle = groove.z + groove.width / 2
        mouth = job.radius(middle, groove.inside)
        size = max(groove.width, abs(mouth - groove.diameter / 2))
        if groove.width * job.scale < _READABLE_GROOVE * job.caution:
            yield Detail((middle, (mouth + groove.diameter / 2) / 2), 1.2 * size, groove.inside, grooves=[groove])
    for inside in (False, True):
        for start, end, step in job.shown_steps(inside):
            if (
                step.diameter
                and step.length * job.scale < _READABLE_STEP * job.caution
                and step.length < job.shape.length
            ):
                yield Detail(((start + end) / 2, step.diameter / 2), 1.7 * step.length, inside)


def details_of(job: Job, nooks: list[Nook], lengths: list[Length]) -> list[Detail]:
    """Return the details. The corners and lengths that they state are taken out of `nooks` and `lengths`."""
    details: list[Detail] = []
    for small in _small_things(job):
        near = (d for d in details if math.dist(d.centre, small.centre) < 0.8 * (d.radius + small.radius))
        if other := next(near, None):
            other.grooves += small.grooves
            apart = math.dist(other.centre, small.centre)
            other.radius, other.centre = (
                max(other.radius, small.radius) + apart / 2,
                between(other.centre, small.centre),
            )
        else:
            details.append(small)
    for detail in details:
        detail.places = [detail.centre]
        _take(job, detail, nooks, lengths)
    for nook in [nook for nook in nooks if isinstance(nook.corner, Undercut)]:
        assert isinstance(nook.corner, Undercut)
        nooks.remove(nook)
        centre = (nook.z + nook.along * nook.corner.width * 0.4, nook.radius)
        alike = (d for d in details if [(n.corner, n.inside) for n in d.nooks] == [(nook.corner, nook.inside)])
        if same := next(alike, None):
            same.places.append(centre)
        else:
            details.append(Detail(centre, nook.corner.width * 1.1, nook.inside, [nook], places=[centre]))
    details = sorted(
        (detail for detail in details if detail.nooks or detail.lengths or detail.grooves),
        key=lambda detail: detail.centre,
    )
    ends = [letter for letter in reversed(job.letters) if len(letter) == 1][: len(job.letters) // 20]
    for index, detail in enumerate(details):
        detail.letter = ends[index] if index < len(ends) else f"Z{index - len(ends) + 10}"
    return details


def _take(job: Job, detail: Detail, nooks: list[Nook], lengths: list[Length]) -> None:
    def within(station: Station) -> Station | None:
        """Return the point of a face that is nearest to the detail's centre, if the detail holds it."""
        low, high = job.face(station.z, station.inside)
        radius = min(max(detail.centre[1], low), high)
        is_face = high - low > SAME or abs(high - station.radius) < SAME
        return station._replace(radius=radius) if is_face and detail.holds(station.z, radius) else None

    for nook in [n for n in nooks if detail.holds(n.z, n.radius) and not isinstance(n.corner, Undercut)]:
        nooks.remove(nook)
        detail.nooks.append(nook)
    for length in list(lengths):
        start, end = within(length.start), within(length.end)
        if start and end and length.belongs != "window" and length.size < job.shape.length - SAME:
            lengths.remove(length)
            detail.lengths.append(replace(length, start=start, end=end))


def _ring(view: AxialView, detail: Detail, place: XY) -> Arc:
    return Arc(view.at(*place), max(3.5, detail.radius * view.scale), Pen.THIN)


def circle_details(view: AxialView, details: list[Detail]) -> None:
    """Ring each detail in the main view."""
    view.add(*(_ring(view, detail, place) for detail in details for place in detail.places))


def letter_details(view: AxialView, details: list[Detail]) -> None:
    """Name each ring."""
    for detail in details:
        for ring in (_ring(view, detail, place) for place in detail.places):
            directions = (60, 120, 75, 105, 40, 140, 20, 160, 240, 300, 255, 285, 215, 325)
            targets = [Target(polar(ring.centre, ring.radius, a), a, k / 6) for k, a in enumerate(directions)]
            view.place(leader_options(targets, text_head([detail.letter], height=LARGE), turns=(0,)))


def detail_view(job: Job, detail: Detail) -> AxialView:
    """Return the enlarged view."""
    depths = [nook.corner.depth for nook in detail.nooks if isinstance(nook.corner, Undercut)]
    least = max(
        _LEAST_RADIUS / detail.radius, 2 * job.scale, *(min(1.5 / depth, 25 / detail.radius) for depth in depths)
    )
    view = roomy(partial(_enlarged, job, detail), least)
    name = job.caption(tr("DETAIL {letter}", letter=detail.letter), view.scale)
    view.caption(f"{name} {times(len(detail.places))}".rstrip(), view.x(detail.centre[0]))
    return view


def _enlarged(job: Job, detail: Detail, scale: float) -> AxialView:
    view = AxialView(scale, "detail")
    centre, radius = view.at(*detail.centre), detail.radius * view.scale
    disc = shapely.Point(centre).buffer(radius, quad_segs=24)
    marks = section_marks(job, view) if job.is_hollow else outside_marks(job, view)
    shown = [replace(mark, spacing=2.5) if isinstance(mark, Hatch) and mark.spacing else mark for mark in marks]
    view.add(*clipped(shown, disc, inside=True))
    view.add(*clipped([Arc(centre, radius, Pen.THIN)], silhouette(job, view), inside=True))
    if not (metal := material(job, view).intersection(disc)).is_empty:
        view.space.avoid(Box(*metal.bounds), 2.0)
    top = view.box.top
    bottom = view.box.bottom
    for length in sorted(detail.lengths, key=lambda length: length.size):
        levels = [bottom - 6 - ROW * k if detail.inside else top + 6 + ROW * k for k in range(6)]
        ends = (view.at(station.z, station.radius) for station in (length.start, length.end))
        view.place(linear_options(next(ends), next(ends), levels, length.wording, view.scale, upright=False))
    for nook in detail.nooks:
        call_out(view, nook, job.figures, (1,))
    for groove in detail.grooves:
        _groove_diameter(job, view, groove)
    return view


def _groove_diameter(job: Job, view: AxialView, groove: Groove) -> None:
    """State a groove's diameter on a leader, since the detail does not reach the axis."""
    wording, up = job.figures.fitted(groove.diameter, groove.fit, "Ø"), 270 if groove.inside else 90
    floor = [view.at(groove.z + share * groove.width, groove.diameter / 2) for share in (0.5, 0.65, 0.35)]
    targets = [Target(point, up + turn, turn / 60) for point in floor for turn in (0, 180)]
    view.place(leader_options(targets, lambda elbow, side: on_shelf(wording, elbow, 0 if side > 0 else 180)))
