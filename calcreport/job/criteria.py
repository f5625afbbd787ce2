"""The job's own part of the design criteria. Members add their combinations, materials and limits."""

from collections.abc import Iterator, Mapping

from calcreport.codes.asce7.combinations import LOAD_NAMES
from calcreport.engine.loads.references import Reference
from calcreport.engine.quantities import Quantity
from calcreport.engine.record import MemberResult, Section, Table
from calcreport.engine.text import Amount, Link, Sym, Text, joined, short, text
from calcreport.engine.units import dimension
from calcreport.job.job import Job
from calcreport.members.load_path.keys import Itemized, Load
from calcreport.members.loaded import LoadedMember
from calcreport.version import VERSION

_METHODS = {"ASD": "Allowable stress design (ASD)", "LRFD": "Load and resistance factor design (LRFD)"}
_UNITS = {"US": "US customary", "SI": "SI, converted from the US customary values of the code"}
_SITE = {"snow": "Snow", "wind": "Wind", "seismic": "Seismic"}
_GRAVITY = ("D", "L", "Lr", "S", "R")


def _basis(job: Job) -> Section:
    design, types = job.design, {member.type for member in job.members}
    steel = any(".steel." in type(member).__module__ for member in job.members)
    seismic: list[Text] = [
        f"design category {design.seismic_category}" if design.seismic_category else "",
        text("{} = {}", Sym("S_DS"), short(design.S_DS)) if design.S_DS is not None else "",
    ]
    # The risk category is a default, which is claimed only where it was typed or something rests on it.
    risk = design.building_code or "risk_category" in design.model_fields_set or types & set(_SITE)
    rows: list[tuple[Text, Text | None]] = [
        ("Building code", design.building_code and f"{design.building_code}, International Building Code"),
        ("Risk category", design.risk_category if risk else None),
        ("Wood", f"{design.wood_code}, National Design Specification for Wood Construction"),
        ("Loads and combinations" if types & set(_SITE) else "Load combinations", design.loads),
        ("Shear walls and diaphragms", design.lateral if types & {"shear_wall", "diaphragm"} else None),
        ("Concrete", design.concrete if "footing" in types else None),
        ("Steel", design.steel if steel else None),
        ("Seismic", None if "seismic" in types else joined(", ", seismic)),
        ("Method", _METHODS[design.method]),
        ("Units", _UNITS[design.units]),
        ("Program", f"calcreport {VERSION}"),
    ]
    return Section("Codes and method", (Table((), tuple((name, value) for name, value in rows if value), "ll"),))


def _load(value: Quantity | Reference, results: Mapping[str, MemberResult]) -> Text:
    if isinstance(value, Quantity):
        return short(value.value, value.unit)
    link = Link(value.member, str(value))
    term = next((term for term in results[value.member].terms if term.name == value.name), None)
    return text("{} ({})", Amount(term.value, term.unit), link) if term else link


def _load_sets(job: Job, results: Mapping[str, MemberResult]) -> Section:
    users: dict[str | None, dict[str, None]] = {}
    for member in job.members:
        for load in member.loads if isinstance(member, LoadedMember) else ():
            users.setdefault(load.set, {})[member.id] = None
    rows = []
    for name, loads in job.load_sets.items():
        values = [
            text(
                "{} {}", joined(" to ", [_load(end, results) for end in ends]), f"{LOAD_NAMES[load_type]} ({load_type})"
            )
            for load_type, ends in loads.by_type()
        ]
        values += [text("snow of {}", Link(loads.snow, loads.snow))] if loads.snow else []
        values += [text("wind of {}, zone {}", Link(loads.wind, loads.wind), str(loads.zone))] if loads.wind else []
        links: list[Text] = [Link(id, id) for id in users.get(name, ())]
        rows.append((name, joined("; ", values), loads.note, joined(", ", links) or "Not used"))
    return Section("Load sets", (Table(("Set", "Unfactored loads", "Note", "Used by"), tuple(rows), "llll"),))


def _member_loads(job: Job) -> Iterator[tuple[str, Load]]:
    return ((one.id, load) for one in job.members if isinstance(one, LoadedMember) for load in one.loads)


def _area_loads(job: Job) -> Iterator[Section]:
    """Those typed on members, which a reviewer looks for beside the load sets."""
    users: dict[tuple[int, float], dict[str, None]] = {}
    for id, load in _member_loads(job):
        for load_type, (first, *rest) in load.by_type():
            uniform = not rest and load_type in _GRAVITY
            if uniform and isinstance(first, Quantity) and dimension(first.unit) == dimension("psf"):
                users.setdefault((_GRAVITY.index(load_type), round(first.value, 12)), {})[id] = None
    rows = tuple(
        (
            f"{LOAD_NAMES[_GRAVITY[kind]].capitalize()} ({_GRAVITY[kind]})",
            short(value, "psf"),
            joined(", ", [Link(id, id) for id in ids]),
        )
        for (kind, value), ids in sorted(users.items())
    )
    if rows:
        yield Section("Area loads given on members", (Table(("Load", "Unfactored", "Used by"), rows, "lrl"),))


def _itemized(job: Job) -> Iterator[Section]:
    users: dict[tuple[str, tuple[tuple[str, Quantity], ...]], dict[str, None]] = {}
    for name, loads in (*job.load_sets.items(), *_member_loads(job)):
        for load_type, value in loads.by_type():
            if isinstance(value, Itemized):
                users.setdefault((load_type, value.items), {})[name] = None
    rows: list[tuple[Text, ...]] = []
    for (load_type, items), names in users.items():
        heads = [f"{', '.join(names)}: {LOAD_NAMES[load_type]} ({load_type})", *[""] * len(items)]
        total = short(sum(quantity.value for _, quantity in items), items[0][1].unit)
        rows += [(head, item, short(*quantity), "") for head, (item, quantity) in zip(heads, items, strict=False)]
        rows[-1] = (*rows[-1][:3], total)
    if rows:
        yield Section("Itemized loads", (Table(("Load", "Item", "Weight", "Total"), tuple(rows), "llrr"),))


def _site(job: Job, results: Mapping[str, MemberResult]) -> Iterator[Section]:
    """The members give these too. Naming them here puts them on the first sheet, also of an extract."""
    for kind, title in (*_SITE.items(), ("footing", "Soil")):
        members = [results[member.id] for member in job.members if member.type == kind]
        # Laying out a footing's working takes time, and one is enough to hold the section's place.
        for member in members[:1] if kind == "footing" else members:
            yield from (section for section in member.working.criteria if section.title == title)


def criteria(job: Job, results: Mapping[str, MemberResult]) -> tuple[Section, ...]:
    sets = [_load_sets(job, results)] if job.load_sets else []
    return (_basis(job), *sets, *_itemized(job), *_area_loads(job), *_site(job, results))
