"""Gathering the views of a casting onto its two sheets."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import shapely
import shapely.affinity

from shaftwright.core.messages import Text, tr
from shaftwright.core.quantity import Quantity
from shaftwright.drawings.castings import sizes
from shaftwright.drawings.castings.callouts import call_out_corners, call_out_ports, mark_surfaces
from shaftwright.drawings.castings.ends import end_views, locate_feet
from shaftwright.drawings.castings.passages import vane_views, volute_views
from shaftwright.drawings.castings.views import Picture, Subject, keep_text_off, picture_of
from shaftwright.drawings.clipping import lines_of
from shaftwright.drawings.dimensions import Side
from shaftwright.drawings.layout import Content, lay_out
from shaftwright.drawings.marks import Hatch, region_of
from shaftwright.drawings.notes import part_notes
from shaftwright.drawings.planes import free_letters, plane_end_options
from shaftwright.drawings.sheet import Drawing
from shaftwright.drawings.style import Pen
from shaftwright.drawings.surfaces import general_texture, mark_axis
from shaftwright.drawings.symbols import texture
from shaftwright.drawings.title import Heading, Title, part_title
from shaftwright.drawings.view import View
from shaftwright.models.features.casting import outline_of
from shaftwright.models.features.pump_castings import Cast, ClosedImpeller, VoluteCasing
from shaftwright.models.features.rough import rough_section, shrinkage
from shaftwright.models.product import Item, MadePart

_CAST_TOLERANCES = "ISO 8062-3 DCTG 11"
_TALLEST = 700.0
"""On paper. A0 has no room for the dimensions of a taller section."""


def casting_sheets(item: Item, mass: float, heading: Heading) -> list[Drawing]:
    """Return the machining sheet, then the foundry's."""
    part = item.part
    assert isinstance(part, MadePart) and isinstance(part.shape, Cast)
    subject, title = Subject(part, part.shape, heading), replace(part_title(item, mass), sheets=2)
    return [
        _sheet(subject, _machining, title),
        _sheet(subject, _foundry, replace(title, sheet=2, tolerances=_CAST_TOLERANCES)),
    ]


def _sheet(subject: Subject, draw: Callable[[Subject], Content], title: Title) -> Drawing:
    """Return a sheet at the usual scale or, if that has findings and the next has fewer, at the next."""

    def at_scale_of(each: Subject) -> Drawing:
        content, scale = draw(each), each.scale
        return lay_out(lambda _: content, each.size, each.heading, title, least_scale=scale, greatest_scale=scale)

    usual, enlarged = at_scale_of(subject), replace(subject, enlarged=True)
    if not usual.findings or subject.size[1] * enlarged.scale > _TALLEST:
        return usual
    return min(usual, at_scale_of(enlarged), key=lambda drawing: len(drawing.findings))


def _sides(subject: Subject) -> tuple[Side, ...]:
    return ("above",) if subject.body.feet else ("above", "below")


def _machining(subject: Subject) -> Content:
    picture = picture_of(subject.section, subject.scale, is_round=False)
    sizes.draw_lengths(picture, sizes.machined_lengths(subject), _sides(subject))
    locate_feet(subject, picture)
    drawn = [(sizes.draw_diameter(subject, picture, each), each) for each in sizes.diameters_of(subject, machined=True)]
    keep_text_off(picture)
    for dimension, diameter in drawn:
        mark_axis(picture.view, dimension, diameter.surface, subject.figures)
    mark_surfaces(subject, picture)
    ports = call_out_ports(subject, picture)
    corners = call_out_corners(subject, picture, machined=True)
    picture.view.improve()
    ends = end_views(subject, picture, iter(free_letters("AB")))
    first = tr(
        "Machine only the surfaces that this sheet gives. Sheet 2 shows them with their stock, and the cast sizes."
    )
    texture_sign = general_texture(subject.part.roughness, subject.figures, with_others=True)
    return Content(
        [picture.view, *ends], [first, *ports, *corners, *part_notes(subject.part, subject.figures)], [texture_sign]
    )


def _foundry(subject: Subject) -> Content:
    picture, shape = picture_of(subject.section, subject.scale, is_round=False), subject.shape
    _draw_stock(subject, picture)
    sizes.draw_lengths(picture, sizes.cast_lengths(subject), _sides(subject))
    for diameter in sizes.diameters_of(subject, machined=False):
        sizes.draw_diameter(subject, picture, diameter)
    keep_text_off(picture)
    corners = call_out_corners(subject, picture, machined=False)
    picture.view.improve()
    others: list[View] = []
    if isinstance(shape, ClosedImpeller | VoluteCasing):
        is_volute = isinstance(shape, VoluteCasing)
        others = volute_views(subject, shape) if isinstance(shape, VoluteCasing) else vane_views(subject, shape)
        for edge, outward in ((picture.body.top, 90), (picture.body.bottom, 270)):
            picture.view.place(plane_end_options((0.0, edge), outward, 0 if is_volute else 180, "F"))
        subject.name(others[0], "F-F")
    return Content([picture.view, *others], [*corners, *_foundry_notes(subject)], [texture(machined=False)])


def _draw_stock(subject: Subject, picture: Picture) -> None:
    """Show the machining stock, cross-hatched, on both halves."""
    scale = picture.view.scale
    for body in subject.bodies:
        stock = region_of(outline_of(rough_section(body))).difference(region_of(outline_of(body.corners)).buffer(0.02))
        stock = stock.buffer(-0.2, join_style="mitre").buffer(0.2, join_style="mitre")
        both = shapely.union_all([shapely.affinity.scale(stock, -scale, way * scale, origin=(0, 0)) for way in (1, -1)])
        picture.view.add(Hatch(both, 45, 0.8), Hatch(both, 135, 0.8), *lines_of(both.boundary, Pen.THIN))


def _foundry_notes(subject: Subject) -> Iterator[Text]:
    body, shape, length = subject.body, subject.shape, subject.figures.length
    yield tr(
        "Cross-hatching is the stock for machining: {stock} on each surface. Sheet 1 gives the finished sizes.",
        stock=length(body.stock),
    )
    yield tr(
        "The pattern-size STL has that stock and {share} for shrinkage. Add draft, core prints and corner radii.",
        share=Quantity(100 * shrinkage(subject.part.material.family), "%"),
    )
    if isinstance(shape, VoluteCasing):
        yield tr(
            "Part the mould on F-F. The spiral's wall is {wall} all round, and its sections blend smoothly.",
            wall=length(shape.wall),
        )
        yield tr("Dress the tongue and the throat smooth.")
    if isinstance(shape, ClosedImpeller):
        widths = {"inlet": length(shape.inlet_width), "outlet": length(shape.outlet_width)}
        yield tr("Between the shrouds: {outlet} at the rim, and {inlet} to the sharp corner at the eye.", **widths)
        yield tr("The arrow shows the rotation. The vanes are square to the back shroud. Dress the passages smooth.")
    for windows in body.windows:
        yield tr(
            "Cored windows, both sides: {length} along the axis by {width}, corners {radius}, {start} off the face.",
            length=length(windows.height), width=length(windows.width), radius=length(windows.corner_radius, "R"),
            start=length(round(windows.z - body.origin, 2)),
        )  # fmt: skip
    if feet := body.feet:
        yield tr(
            "Feet: pads {size}, with {stock} more underneath; legs {leg} and webs {web} thick, shaped as in the STL.",
            size=" × ".join(map(length, (feet.width, feet.length, feet.thickness))),
            stock=length(body.stock), leg=length(feet.ribs[0].thickness), web=length(feet.ribs[1].thickness),
        )  # fmt: skip
    yield tr("Free from cracks, cold shuts and porosity. Shot blast, and clear out all core sand.")
