"""`type: seismic`."""

import math
from functools import partial
from typing import ClassVar, get_args

from calcreport.codes.asce7.categories import Category
from calcreport.engine.record import MemberResult
from calcreport.members.base import Context, JobReview
from calcreport.members.design import Design
from calcreport.members.seismic import review, sheet
from calcreport.members.seismic.assumptions import not_checked
from calcreport.members.seismic.forces import work_forces
from calcreport.members.seismic.keys import SeismicKeys
from calcreport.members.seismic.meanings import meanings
from calcreport.members.seismic.open_items import open_items, warnings

_CATEGORIES: tuple[Category, ...] = get_args(Category)


class Seismic(SeismicKeys):
    """The site's ground motion, the base shear, and the story and diaphragm forces."""

    sets_design: ClassVar[bool] = True

    def check(self, context: Context) -> MemberResult:
        forces = work_forces(self, context)
        story = [level.term("F_x", "F") for level in forces.levels]
        others = [level.term(*names) for names in (("F_px", "F_p"), ("w_x", "w")) for level in forces.levels]
        return MemberResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size="",
            material="",
            terms=(*forces.calc.terms.values(), *story, *others),
            checks=(),
            describe=partial(sheet.working, forces),
            meanings=meanings(forces),
            open_items=tuple(open_items(forces)),
            not_checked=tuple(not_checked(forces)),
            warnings=tuple(warnings(forces)),
        )

    def amended(self, design: Design, result: MemberResult) -> Design:
        """With the higher S_DS and category. S_DS is rounded up, so that the factors on dead load print whole."""
        values = result.values
        s_ds = max(design.S_DS or 0.0, math.ceil(values["S_DS"] * 1000 - 1e-6) / 1000)
        category = max(design.seismic_category or "A", _CATEGORIES[int(values["SDC"]) - 1])
        return design.model_copy(update={"S_DS": s_ds, "seismic_category": category})

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        return result.with_items(review.open_items(self, result, job))
