"""Writes every file of one product's package into an empty folder.

This process draws the assembly, which needs every solid. The rest is queued for any core, the long tasks first.
"""

from collections.abc import Callable, Mapping
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from shaftwright.core.calculation import Calculation
from shaftwright.core.checks import Status
from shaftwright.core.costing.rates import Rates
from shaftwright.core.costing.record import record
from shaftwright.core.costing.rollup import Estimate, estimate
from shaftwright.core.messages import Text, tr
from shaftwright.drawings.plot import Page, bind
from shaftwright.drawings.title import Heading
from shaftwright.drawings.views.facets import facets_of
from shaftwright.job import Job
from shaftwright.models.product import Item, MadePart, Product
from shaftwright.models.work import bill_of
from shaftwright.package.modelling import Model, knowing, model_part
from shaftwright.package.names import file_stem
from shaftwright.package.papers import write_calculation, write_costs
from shaftwright.package.sheets import Drawn, draw_assembly, draw_part
from shaftwright.package.solids import Exported, export_part
from shaftwright.package.step import Named, write_assembly
from shaftwright.package.workers import Workers
from shaftwright.page import write_page
from shaftwright.page.mesh import mesh_of
from shaftwright.results import Cost, Package, Part, to_json

_STEEL_DENSITY = 7850.0
_NOTHING_DRAWN = Drawn({}, ())


@dataclass
class Contents:
    """One package in the making."""

    folder: Path
    job: Job
    calculation: Calculation
    product: Product
    rates: Rates
    workers: Workers
    announce: Callable[[Text], None]

    _models: dict[str, Model] = field(default_factory=dict)
    _masses: dict[str, float] = field(default_factory=dict)

    def write(self) -> Package:
        """Write the files, and return what they hold."""
        design, heading = self.job.design, self._heading()
        self.announce(tr("Modelling the parts"))
        drawing = self._model(heading)
        self.announce(tr("Estimating the cost"))
        costs = self._estimate()
        running = self.product.running_cost(costs) if self.product.running_cost else {}
        title = f"{design.number} {design.name}"
        papers = [
            self.workers.submit(write_calculation, self.folder, self.job, self.calculation),
            self.workers.submit(write_costs, self.folder, self.job, costs),
            self.workers.submit(write_assembly, self.folder / "assembly.step", title, self._named(), str(design.date)),
        ]
        exporting = self._export()
        self.announce(tr("Drawing the sheets"))
        whole = draw_assembly(self.folder, self.product, self._masses, heading)
        drawn = {number: self.workers.result(future) for number, future in drawing.items()}
        pages: dict[str, Page] = {name: page for each in (whole, *drawn.values()) for name, page in each.pages.items()}
        self.announce(tr("Writing the report and the workbook"))
        (self.folder / "drawings.pdf").write_bytes(bind(list(pages.values())))
        for future in papers:
            self.workers.result(future)
        self.announce(tr("Writing STEP and STL files"))
        exported = {number: self.workers.result(future) for number, future in exporting.items()}

        items = self.product.items
        parts = [self._part(item, drawn.get(item.number, _NOTHING_DRAWN), exported.get(item.number)) for item in items]
        package = self._package(whole, [drawn[item.number] for item in self.product.workpieces], parts, costs, running)
        (self.folder / "results.json").write_bytes(to_json(package.to_dict()).encode())
        meshes = {number: mesh_of(self._models[number].facets) for number in exported}
        previews = {name: page.svg for name, page in pages.items()}
        write_page(
            self.folder, design, self.calculation, self.product, costs, self._masses, meshes, previews, design.locale
        )
        facets_of.clear()  # or a process that builds many packages grows; the solids are small, and stay
        return package

    def _heading(self) -> Heading:
        design = self.job.design
        return Heading(
            project=design.name,
            number=design.number,
            revision=design.revision,
            date=str(design.date),
            owner=design.owner,
            author=design.author,
            locale=design.locale,
            projection=design.projection,
            not_for_manufacture=self.calculation.status is Status.FAIL,
        )

    def _model(self, heading: Heading) -> dict[str, Future[Drawn]]:
        """Build and weigh each solid. A made part's sheets can start as soon as its mass is known."""
        items, drawing = (*self.product.items, *self.product.workpieces), {}
        modelling = {
            item.number: self.workers.submit(model_part, self.folder, self._stem(item), item)
            for item in items
            if item.part.shape is not None
        }
        for item in items:
            part, number, volume = item.part, item.number, 0.0
            if number in modelling:
                model = self._models[number] = self.workers.result(modelling[number])
                model.adopt()
                volume = model.volume * 1e-9
            if isinstance(part, MadePart):
                self._masses[number] = _steady(volume * part.material.density)
                draw = partial(draw_part, self.folder, item, self._masses[number], heading)
                drawing[number] = self.workers.submit(knowing, self._models[number], draw)
            else:
                self._masses[number] = _steady(volume * _STEEL_DENSITY if part.mass is None else part.mass)
        return drawing

    def _stem(self, item: Item) -> str:
        return file_stem(item.number, self.job.design.locale.say(item.part.name))

    def _estimate(self) -> Estimate:
        costing = self.job.design.costing
        costs = estimate(bill_of(self.product, self._masses), self.rates, costing.batch, costing.margin)
        record(costs, self.calculation)
        return costs

    def _named(self) -> list[Named]:
        say, solids = self.job.design.locale.say, {number: model.solid for number, model in self._models.items()}
        return [(item, f"{item.number} {say(item.part.name)}", solids.get(item.number)) for item in self.product.items]

    def _export(self) -> dict[str, Future[Exported]]:
        date = str(self.job.design.date)
        return {
            item.number: self.workers.submit(
                export_part, self.folder, self._stem(item), label, solid, date, is_made=isinstance(item.part, MadePart)
            )
            for item, label, solid in self._named()
            if solid is not None
        }

    def _package(
        self, whole: Drawn, others: list[Drawn], parts: list[Part], costs: Estimate, running: Mapping[str, float | None]
    ) -> Package:
        design, say = self.job.design, self.job.design.locale.say
        return Package(
            kind=design.kind,
            name=design.name,
            values=dict(self.calculation.values),
            checks=tuple(self.calculation.checks),
            _locale=design.locale,
            folder=self.folder,
            parts=tuple(parts),
            assembly_sheets=tuple(whole.pages),
            assembly_findings=tuple(say(finding) for each in (whole, *others) for finding in each.findings),
            cost=Cost(
                costs.currency,
                costs.total,
                tuple((say(line.label), line.amount) for line in costs.lines),
                tuple(map(say, costs.warnings)),
                dict(running),
            ),
            sheets=tuple(name for each in others for name in each.pages),
        )

    def _part(self, item: Item, drawn: Drawn, exported: Exported | None) -> Part:
        part, say, model = item.part, self.job.design.locale.say, self._models.get(item.number)
        findings = (finding for each in (drawn, exported, model) if each for finding in each.findings)
        return Part(
            number=item.number,
            name=say(part.name),
            quantity=item.quantity,
            source="made" if isinstance(part, MadePart) else "bought",
            material=part.material.name if isinstance(part, MadePart) else say(part.material),
            designation=None if isinstance(part, MadePart) else say(part.designation),
            density_kg_m3=part.material.density if isinstance(part, MadePart) else None,
            mass_kg=self._masses[item.number],
            step=exported.step if exported else None,
            stl=exported.stl if exported else None,
            sheets=tuple(drawn.pages),
            cuts=drawn.cuts,
            findings=tuple(map(say, findings)),
            _item=item,
            pattern=model.pattern if model else None,
        )


def _steady(mass: float) -> float:
    """Round to six figures: the last digits of a volume depend on the order in which the kernel meets the faces."""
    return float(f"{mass:.6g}")
