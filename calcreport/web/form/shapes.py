"""What may stand at each place in a job, read from the JSON Schema of the input models."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from calcreport.job.export.schema import job_schema
from calcreport.job.members import type_of
from calcreport.job.parsing.places import value_of
from calcreport.members.registry import MEMBER_TYPES, member_model

# In a form's path: the one value that stands in place of a group or a list, such as a firm file's name.
WHOLE = ""
# The keys that one value gives, where it is short for them. Any other such value is the WHOLE.
_SHORT_FOR = {
    "MaterialInput": ("base",),
    "Coefficients": ("strong", "weak"),
    "Unbraced": ("strong", "weak"),
    "Deflection": ("live", "total"),
    "ColumnDeflection": ("limit",),
    "NoteInput": ("text",),
    "Overhang": ("right",),
    "Sill": ("material",),
    "SealInput": ("image",),
    "AppendixInput": ("file",),
    "GivenInput": ("value",),
    "Schedule": ("schedule",),
    "Soil": ("allowable",),
    "WeightItem": ("weight",),
    "Above": ("wall",),
    **dict.fromkeys(("Part", "WallLine"), ("length",)),
    **dict.fromkeys(("Posts", "Chord"), ("size",)),
    **dict.fromkeys(("HoldDown", "Rated"), ("name",)),
}


@dataclass(frozen=True, eq=False)
class Shape:
    """The alternatives at one place: text, a group of known `keys`, a list of `item`, or `named` values."""

    text: bool = False
    choices: tuple[str, ...] = ()
    keys: Mapping[str, "Shape"] = field(default_factory=dict)
    required: tuple[str, ...] = ()
    item: "Shape | None" = None
    named: "Shape | None" = None
    model: str = ""
    help: str = ""
    default: str = ""

    def short_for(self, words: str) -> tuple[str, ...]:
        """The keys that `words` gives in place of the group; none if it is something else, such as a file's name."""
        if self.model == "StepInput":
            return ("check",) if re.search("[<>≤≥]", words) else ("let",)
        return _SHORT_FOR.get(self.model, ())

    def as_text(self) -> "Shape":
        """Only the alternatives that one field can hold."""
        return replace(self, keys={}, named=None, item=None if self.item and self.item.keys else self.item)

    def is_whole(self, value: Any) -> bool:
        """Whether `value` stands in place of this list of groups, and is not one item of it."""
        return bool(value) and isinstance(value, str) and self.text and not (self.item and self.item.text)

    def as_group(self, value: Any) -> dict[str, Any] | None:
        """`value` with its keys written out, or None if it is no such group."""
        if not value or isinstance(value, dict):
            return value or {}
        if isinstance(value, list) and self.model == "ColumnDeflection":
            return {"limit": value}
        return dict.fromkeys(self.short_for(value), value) or None if isinstance(value, str) else None

    def within(self, part: str | int, value: Any) -> "Shape":
        """The shape of `value`, which stands at `part` below this place."""
        if isinstance(part, int):
            return member_shape(value) if self.model == "members" else self.item or ANYTHING
        return self.named or self.keys.get(part) or ANYTHING


ANYTHING = Shape(text=True)


def as_rows(value: Any) -> list[Any]:
    """One item may stand for a list of one."""
    return value if isinstance(value, list) else [] if value in (None, "") else [value]


@cache
def _schema() -> dict[str, Any]:
    return job_schema()


def _alternatives(schema: dict[str, Any]) -> list[dict[str, Any]]:
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        return [_schema()["$defs"][name] | {"model": name.rpartition("__")[2]}]
    branches = [*schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("allOf", ())]
    if branches:
        return [one for branch in branches for one in _alternatives(branch)]
    return [] if schema.get("type") == "null" else [schema]


def _shape(schema: dict[str, Any]) -> Shape:
    options = _alternatives(schema)
    scalars = [one for one in options if one.get("type") not in ("object", "array")]
    groups = [one for one in options if one.get("type") == "object"]
    group = groups[0] if groups else {}
    listed = next((one for one in options if one.get("type") == "array"), None)
    choices = [one.get("enum") or (["true", "false"] if one.get("type") == "boolean" else []) for one in scalars]
    named, default = group.get("additionalProperties"), schema.get("default", "")
    return Shape(
        text=bool(scalars),
        choices=tuple(str(choice) for some in choices for choice in some) if all(choices) else (),
        keys={key: _under(key, one) for each in groups for key, one in each.get("properties", {}).items()},
        required=tuple(group.get("required", ())) if len(groups) == 1 else (),
        item=_shape(listed.get("items", {})) if listed else None,
        named=_shape(named) if isinstance(named, dict) else None,
        model=group.get("model", ""),
        help=" ".join(schema.get("description", "").replace("`", "").split()),
        default=str(default).lower() if isinstance(default, bool) else default,
    )


def _under(key: str, schema: dict[str, Any]) -> Shape:
    shape = _shape(schema)
    if key == "materials" and shape.item:  # there, one value is a file's name and not a material's
        return replace(shape, item=replace(shape.item, model="OwnMaterial"))
    if key == "material" and not shape.keys:  # as in wood, so that the field stays while a steel's name is typed
        return replace(shape, choices=(), keys={"base": replace(shape, choices=())}, model="MaterialInput")
    return shape


@cache
def job_shape() -> Shape:
    members = Shape(item=ANYTHING, model="members")
    keys = {key: members if key == "members" else _under(key, one) for key, one in _schema()["properties"].items()}
    return Shape(keys=keys, model="JobInput")


@cache
def _model_shape(name: str) -> Shape:
    return _shape({"$ref": name})


def member_shape(member: Any) -> Shape:
    if type_name := type_of(member):
        return _model_shape(member_model(type_name, value_of(member, "material")).__name__)
    if isinstance(member, str) or value_of(member, "schedule") is not None:
        schedule = Shape(text=True, help="A CSV file of members. The other keys hold for each row.")
        return Shape(text=True, keys={"schedule": schedule}, required=("schedule",), model="Schedule")
    return Shape(keys={"id": ANYTHING, "type": Shape(text=True, choices=tuple(MEMBER_TYPES))}, required=("id", "type"))
