"""One column or connection, checked on its own, with any reactions that it takes made up."""

import pytest
from pydantic import ValidationError

from calcreport.engine.errors import InputError
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.support import supports_of
from calcreport.engine.record import Check, MemberResult, Working, worst
from calcreport.engine.text import plain
from calcreport.members.base import Context
from calcreport.members.design import Design
from calcreport.members.registry import member_model

BOLT = {"kind": "bolt", "diameter": "1/2 in"}
LAG = {"kind": "lag", "diameter": "1/2 in", "length": "5 in"}
NAIL = {"kind": "nail", "size": "16d common"}
SCREW = {"kind": "screw", "size": "No. 10", "length": "3 in"}
_DESIGN = {"code": "NDS 2018", "loads": "ASCE 7-16"}


def wood(thickness: float, **keys) -> dict:
    return {**({} if "material" in keys else {"G": 0.5}), "thickness": f"{thickness} in", **keys}


def inches(**lengths: float) -> dict:
    return {key: f"{length} in" for key, length in lengths.items()}


def source(id: str, spacing: float | None = None, **by_type: float | tuple[float, float]) -> MemberResult:
    """A member whose reaction A is, by load type, one value or (largest, least)."""
    pairs = {t: value if isinstance(value, tuple) else (value, value) for t, value in by_type.items()}
    reactions = tuple(Reaction("A", t, *pair) for t, pair in pairs.items())
    return MemberResult(id, "beam", "", "", "", (), (), lambda: Working(""), supports_of(reactions), spacing)


def _member(type: str, keys: dict, design: dict | None, sources: tuple[MemberResult, ...]) -> MemberResult:
    context = Context(Design.model_validate(_DESIGN | (design or {})), {one.id: one for one in sources})
    return member_model(type).model_validate({"id": "M", "type": type, **keys}).check(context)


def connection(design: dict | None = None, sources: tuple[MemberResult, ...] = (), **keys) -> MemberResult:
    usual = {"fastener": BOLT, "main": wood(3.5), "side": wood(1.5), "loads": [{"L": "100 lb"}]}
    return _member("connection", usual | keys, design, sources)


def column(design: dict | None = None, sources: tuple[MemberResult, ...] = (), **keys) -> MemberResult:
    usual = {"material": "DF-L No.1", "size": "6x6", "height": "10 ft", "self_weight": "false"}
    return _member("column", usual | {"loads": [{"L": "1000 lb"}]} | keys, design, sources)


def check(member: MemberResult, id: str) -> Check:
    found = worst(one for one in member.checks if one.id == id)
    assert found, f"no {id} among {[one.id for one in member.checks]}"
    return found


def refused(make, **keys) -> str:
    with pytest.raises((InputError, ValidationError)) as error:
        make(**keys)
    return str(error.value)


def unchecked(member: MemberResult) -> str:
    return "\n".join(map(plain, member.not_checked))


def reactions(member: MemberResult) -> dict[str, tuple[float, float]]:
    return {one.load_type: (one.max, one.min) for one in member.reactions}
