"""The notes on a turned part's sheet: what its views leave to words."""

from collections.abc import Iterator

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.notes import part_notes
from shaftwright.drawings.turned.corners import nooks_of
from shaftwright.drawings.turned.drillings import axial_cuts
from shaftwright.drawings.turned.ends import left_out
from shaftwright.drawings.turned.job import FACING, AxialView, Job, RoundView, same_angle, surfaces_of
from shaftwright.drawings.turned.sections import are_in_line
from shaftwright.drawings.turned.step_table import step_notes
from shaftwright.models.features.turned import Chamfer, Undercut


def turned_notes(job: Job, main: AxialView, ends: list[RoundView]) -> Iterator[Text]:
    """Yield the part's own notes, then those on its features, then those on how it is drawn."""
    shape = job.shape
    assumed = any(each.assumed for each in surfaces_of(shape)) or any(each.assumed for each in shape.bolt_circles)
    yield from part_notes(job.part, job.figures, assumed=assumed, work=_of_weldment(job) if job.part.members else ())
    yield from step_notes(job)
    if len(shape.keyways) > 1 and all(same_angle(each.angle, shape.keyways[0].angle) for each in shape.keyways):
        yield tr("All keyways and slots are in line.")
    if any(isinstance(nook.corner, Chamfer) and nook.corner.angle != 45 for nook in nooks_of(job)):
        yield tr("A chamfer's length is along the axis, and its angle is from the axis.")
    if floors := _undercut_floors(job):
        yield tr("For reference, the undercuts leave these diameters, from the left: {sizes}.", sizes="; ".join(floors))
    if job.is_hollow:
        turned = [cut for cut in axial_cuts(job, main) if cut.is_turned]
        holes, keyways = any(cut.feature for cut in turned), any(not cut.feature for cut in turned)
    else:
        holes, keyways = bool(shape.radial_holes), not all(same_angle(each.angle, FACING) for each in shape.keyways)
    if holes:
        yield tr("In the main view, holes are drawn turned into its plane. The other views give their angles.")
    if keyways:
        yield tr("In the main view, keyways are drawn turned into sight. The other views give their angles.")
    if any(left_out(job, end.forward) for end in ends):
        yield tr("Each end view shows only the holes of the flange at that end.")


def _undercut_floors(job: Job) -> list[str]:
    """A detail gives an undercut's depth, and serves several seats. What a calliper reads is the diameter."""
    return [
        job.figures.length(2 * (nook.radius - nook.up * nook.corner.depth), "Ø")
        for nook in sorted(nooks_of(job), key=lambda nook: nook.z)
        if isinstance(nook.corner, Undercut)
    ]


def _of_weldment(job: Job) -> Iterator[Text]:
    gussets = job.shape.gussets
    yield tr(
        "After welding, machine the outer faces, rims, spigots and bores, and drill. "
        "ISO 2768 and the general texture apply to machined surfaces only."
    )
    if gussets or job.shape.windows:
        yield tr("Edges cut from plate or in the wall stay as cut, and are placed to ISO 13920.")
    if len(gussets) > 1 and all(are_in_line(group, gussets[0]) for group in gussets):
        yield tr(
            "Each flange has {count} gussets, equally spaced and in line with the other's.", count=gussets[0].count
        )
    elif gussets:
        yield tr("The gussets on a flange are equally spaced.")
