"""What the site's members mean for the rest of the job, and the open items that only the whole job shows."""

import math
from dataclasses import replace
from typing import get_args

from calcreport.codes.asce7.categories import Category
from calcreport.engine.record import MemberResult
from calcreport.job.job import Job
from calcreport.job.references import resolved
from calcreport.job.site.misused import misused
from calcreport.job.site.named import LOAD_TYPES, Results
from calcreport.job.site.reduced import reduction_items
from calcreport.job.site.untaken import shares_taken, with_untaken
from calcreport.members.base import Context, Member
from calcreport.members.design import Design
from calcreport.members.loaded import LoadedMember

_CATEGORIES: tuple[Category, ...] = get_args(Category)


def seismic_members(job: Job) -> list[str]:
    """They are checked first, because every other member's combinations need their S_DS."""
    return [member.id for member in job.members if member.type == "seismic"]


def with_site(design: Design, results: Results) -> Design:
    """The design with the highest S_DS and category among its own and those of the seismic members checked.

    S_DS is rounded up to three decimals, so that the factors on dead load print whole.
    """
    sites = [result.values for result in results.values() if result.type == "seismic"]
    if not sites:
        return design
    s_ds = max(design.S_DS or 0.0, *(math.ceil(site["S_DS"] * 1000 - 1e-6) / 1000 for site in sites))
    category = max(design.seismic_category or "A", *(_CATEGORIES[int(site["SDC"]) - 1] for site in sites))
    return design.model_copy(update={"S_DS": s_ds, "seismic_category": category})


def context_after(job: Job, results: Results) -> Context:
    """In which a member is checked, or checked again, once these results are known."""
    return Context(with_site(job.design, results), results, job.load_sets, job.materials, job.hardware, job.stock)


def _reduces(member: Member) -> bool:
    return isinstance(member, LoadedMember) and any(load.reduce for load in member.loads)


def with_site_items(job: Job, results: Results) -> dict[str, MemberResult]:
    """The results, with the open items about site loads and reduced live loads."""
    found = dict(results)
    if not any(member.type in LOAD_TYPES or _reduces(member) for member in job.members):
        return found
    context = context_after(job, results)
    job = replace(job, entries=tuple(resolved(entry, context) for entry in job.entries if entry.member.id in results))
    shares, reducing = shares_taken(job, results), {member.id: member for member in job.members if _reduces(member)}
    for entry in job.entries:
        member, result = entry.member, results[entry.member.id]
        if member.type in LOAD_TYPES:
            found[member.id] = replace(result, open_items=with_untaken(member, job, results, shares))
        elif isinstance(member, LoadedMember):
            items = dict.fromkeys((*misused(entry, job, shares, context), *reduction_items(member, reducing, context)))
            found[member.id] = replace(result, open_items=(*result.open_items, *items)) if items else result
    return found
