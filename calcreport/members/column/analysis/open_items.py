"""What the analysis of a column of any material leaves unresolved: uplift, and supports that the job does not show."""

from collections.abc import Iterator
from typing import TypeVar

from calcreport.engine.loads.reactions import WIDEST_ROW
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, text
from calcreport.members.base import Context
from calcreport.members.column.analysis import cantilever
from calcreport.members.column.analysis.bending import Bending
from calcreport.members.column.analysis.layout import ColumnLayout, ColumnLoad, Offset
from calcreport.members.column.analysis.solved import SolvedColumn
from calcreport.members.defaults import Alternative
from calcreport.members.framing import Limit
from calcreport.members.load_path import handover

# A force this high, as a share of the height, hardly bends a column that is held at its top.
_AT_THE_TOP = 0.9
_BRITTLE_FINISH = Limit(240.0)

K = TypeVar("K", bound=ColumnLayout)


def _top_is_doubtful(keys: ColumnLayout, column: SolvedColumn, bending: Bending) -> bool:
    """Whether the lateral load leans on a support at the top that nothing in the job shows."""
    axis = bending.axis
    heights = [load.start / bending.height for load in bending.loads if load.kind == "force" and not load.row]
    if max(heights, default=0) >= _AT_THE_TOP or (axis.factor > 1 and axis.unbraced is not None):
        return True
    if axis.word in keys.K.model_fields_set or getattr(keys.unbraced, axis.word) is not None:
        return False
    in_a_wall = keys.spacing is not None and keys.spacing <= WIDEST_ROW
    stands_alone = not column.forces.axial and not in_a_wall and "unbraced" not in keys.model_fields_set
    return stands_alone or (max(heights, default=0) > 0.5 and not in_a_wall)


def open_items(keys: ColumnLayout, column: SolvedColumn, context: Context) -> Iterator[OpenItem]:
    forces, method = column.forces, column.design.method
    yield from handover.uplift("A", -min(case.axial for case in column.cases), method)
    for number, bending in column.bending.items():
        if bending.loads and not bending.axis.cantilever and _top_is_doubtful(keys, column, bending):
            effect = bending.solution.reactions[:, 1]
            force = max(abs(float(effect @ case.weights[number])) for case in column.cases)
            words = text(
                "The top is taken as held sideways, by a support that takes {} ({}) and that the job does not show. "
                "Give K: 2.1 if the top is free. If it is held, have a member take the reaction {}.",
                Amount(force, "lb"),
                method,
                f"{keys.id}.B",
            )
            yield OpenItem("top_support", words, ("K",), "B", until_taken=True)
    yield from handover.not_taken(forces.set_aside, "Give it direction: lateral and its height, at.")
    yield from handover.fixed_ends(forces.actions, context)
    yield from handover.unplaced_jambs(forces.actions)
    yield from cantilever.open_items(column)


def _off(offset: Offset | None) -> bool:
    return bool(offset and offset.value)


def _about_weak_axis(load: ColumnLoad) -> ColumnLoad:
    """A share of the depth becomes that share of the width, however the depth is spelled."""
    offset = load.eccentricity
    turned = offset._replace(side=0) if offset and offset.side else offset
    return load.model_copy(update={"axis": "weak", "eccentricity": turned})


def alternatives(keys: K, result: MemberResult, *, oblong: bool) -> Iterator[Alternative[K]]:
    """The other ordinary values of keys left out. An `oblong` section is weaker about one axis."""
    made = {check.id: check for check in result.governing_checks()}

    def changed(**values: object) -> K:
        return keys.model_copy(update=values)

    if keys.unbraced.strong == keys.unbraced.weak == "continuous":
        member = changed(unbraced=keys.unbraced.model_copy(update={"strong": None}))
        taken = "both axes are braced throughout, but sheathing braces only the weak one"
        yield Alternative(("unbraced",), taken, "With unbraced: {weak: continuous}", member)
    if "limit" not in keys.deflection.model_fields_set and "deflection" in made and made["deflection"].severity > 0.5:
        other = f"At h/{_BRITTLE_FINISH.divisor:g}, for plaster or stucco,"
        taken = "the limit is h/120, for flexible finishes"
        stricter = keys.deflection.model_copy(update={"limit": _BRITTLE_FINISH})
        yield Alternative(("deflection",), taken, other, changed(deflection=stricter))
    if oblong and "interaction" in made and keys.spacing is None and keys.unbraced.weak is None:
        unsaid = [
            index
            for index, load in enumerate(keys.loads)
            if not (
                load.axis or _off(load.weak_eccentricity) or (load.direction == "axial" and not _off(load.eccentricity))
            )
            and (load.direction or _off(load.eccentricity) or load.at is not None or load.width)
        ]
        loads = tuple(_about_weak_axis(one) if n in unsaid else one for n, one in enumerate(keys.loads))
        if unsaid:
            taken = "the load bends the strong axis"
            yield Alternative(("loads", unsaid[0], "axis"), taken, "About the weak axis", changed(loads=loads))
