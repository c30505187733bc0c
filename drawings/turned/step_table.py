"""The table that states a shaft's plain steps, where they are too many to dimension one by one."""

from collections.abc import Iterator

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.figures import degrees
from shaftwright.drawings.tables import table
from shaftwright.drawings.turned.job import Job
from shaftwright.drawings.view import View, view_of
from shaftwright.models.features.turned import Chamfer, Corner, Step

_ROWS = 36
"""In one table, which then fits under a shaft on A1. More rows go on in another."""
_NONE = "–"


def step_tables(job: Job) -> list[View]:
    """Return the tables, if the part has any listed steps."""
    say = job.heading.locale.say
    header = (tr("From"), tr("To"), tr("Diameter"), tr("Left corner"), tr("Right corner"), tr("Texture"))
    rows = [_row(job, start, end, step) for start, end, step in job.steps() if start in job.listed]
    views = []
    for first in range(0, len(rows), _ROWS):
        title = say(tr("STEPS, CONTINUED") if first else tr("STEPS"))
        views.append(
            view_of(table([say(text) for text in header], rows[first : first + _ROWS], title=title, widest=200))
        )
        views[-1].name = "steps"
    return views


def step_notes(job: Job) -> Iterator[Text]:
    """Yield what tells how the tables are read."""
    if job.listed:
        yield tr("The steps that have no size in the view are in the table. Its places are measured from the left end.")


def _row(job: Job, start: float, end: float, step: Step) -> list[str]:
    """A face that the view or another row locates is in parentheses."""
    figures, roughness = job.figures, step.surface.roughness
    return [
        f"({figures.length(start)})",
        figures.length(end) if end in job.listed_faces else f"({figures.length(end)})",
        str(figures.fitted(step.diameter, step.surface.fit, "Ø")),
        _corner(job, step.start),
        _corner(job, step.end),
        figures.roughness(roughness or job.part.roughness),
    ]


def _corner(job: Job, corner: Corner | None) -> str:
    if isinstance(corner, Chamfer):
        return f"{job.figures.length(corner.length)}×{degrees(corner.angle)}"
    return job.figures.length(corner.radius, "R") if corner else _NONE
