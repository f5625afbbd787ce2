"""Any quantity may be another member's result."""

from dataclasses import replace
from pathlib import Path

import pytest

from calcreport.engine.loads.references import Reference
from calcreport.job import load_job
from calcreport.job.export.schema import job_schema
from calcreport.job.parsing.places import Place
from calcreport.job.parsing.validation import validate
from calcreport.job.references import read_member, with_value
from calcreport.members.fields import Awaiting
from calcreport.members.registry import member_models
from tests.members.load_path.jobs import last

SAMPLES = Path(__file__).parents[2] / "sample_jobs"
UNITS = ("", "in", "lb", "plf", "psf", "pcf", "in^2", "lb*ft", "lb*in^2", "deg", "degF", "h", "mph")
TRIED = [f"{number:g} {unit}".strip() for unit in UNITS for number in (0.5, 1, 2, 6, 100, 2e3, 5e5, 7e6)]


def keys_of_one_value(schema, definitions):
    """Each as a path, with 0 for an item of a list."""
    schema = definitions[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    if branches := schema.get("anyOf") or schema.get("oneOf") or schema.get("allOf"):
        return {path for branch in branches for path in keys_of_one_value(branch, definitions)}
    within = dict(schema.get("properties", {}))
    if isinstance(schema.get("items"), dict):
        within[0] = schema["items"]
    if isinstance(schema.get("additionalProperties"), dict):
        within["L"] = schema["additionalProperties"]
    found = {(key, *path) for key, one in within.items() for path in keys_of_one_value(one, definitions)}
    return found if within or "enum" in schema or schema.get("type") in ("null", "boolean") else {()}


def fits(model, path, value):
    for part in reversed(path):
        value = [value] if part == 0 else {part: value}
    validate(model, Place(value), errors := [], Awaiting(frozenset({Reference("K", "x")})))
    return not any(error.path[: len(path)] == path for error in errors)


@pytest.mark.parametrize("model", member_models(), ids=lambda model: model.__name__)
def test_every_key_that_takes_a_quantity_accepts_a_reference(model):
    definitions = job_schema()["$defs"]
    paths = keys_of_one_value(definitions[model.__name__], definitions)
    refusing = [path for path in paths if not fits(model, path, "K.x")]
    assert len(paths) > 10 and [path for path in refusing if any(fits(model, path, value) for value in TRIED)] == []


def numbers_in(node, path=()):
    """The path of each value that starts with a digit."""
    if isinstance(node, dict | list):
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from numbers_in(value, (*path, key))
    elif str(node)[:1].isdigit():
        yield path


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.yaml")), ids=lambda sample: sample.stem)
def test_a_member_can_be_put_in_order_with_a_reference_in_any_key(sample):
    """The rules that compare a member's values must wait for those that are not known."""
    for entry in load_job(sample).entries:
        needs = set(dict(entry.member.needs()))
        for path in numbers_in(entry.place.node):
            place, errors = replace(entry.place, node=with_value(entry.place.node, path, "K.x")), []
            member, _ = read_member(type(entry.member), place, {"K", *needs}, errors)
            assert errors == [] and needs <= set(dict(member.needs()))


FOOTING = {"type": "footing", "size": "30 x 30 in", "thickness": "10 in", "f_c": "3000 psi", "loads": [{"D": "5 kip"}]}
GIVEN = {"p": "2000 psf", "f": "60 ksi", "high": "18 ft", "low": "9 ft", "T": "3000 lb"}
SHEATHING = {"thickness": "15/32 in", "nail": "8d"}
DIAPHRAGM = {"type": "diaphragm", "spans": "40 ft", "depth": "20 ft", "sheathing": SHEATHING, "framing": "DF-L No.2"}


@pytest.mark.parametrize(
    "member",
    [
        lambda v: FOOTING | {"soil": {"allowable": v["p"]}, "f_y": v["f"], "under": {"post": "6 in"}},
        lambda v: FOOTING | {"soil": v["p"], "under": {"post": "6 in"}},
        lambda v: (
            {"type": "seismic", "S_DS": 1, "S_D1": 0.5, "S_1": 0.4}
            | {"levels": {name: {"height": v[name], "weight": v["T"]} for name in ("high", "low")}}
        ),
        lambda v: (
            DIAPHRAGM
            | {"loads": [{"W": "100 plf"}]}
            | {"chord": {"size": "(2) 2x6", "splice": {"name": "Strap", "capacity": v["T"], "spacing": v["high"]}}}
        ),
    ],
)
def test_a_named_result_gives_the_result_of_the_value_typed(member):
    values = {"id": "G", "type": "calc", "given": GIVEN}
    named, typed = (
        last(values, {"id": "M"} | member(given), code="IBC 2021")
        for given in ({name: f"G.{name}" for name in GIVEN}, GIVEN)
    )
    assert (
        named["sources"]
        and named["values"] == pytest.approx(typed["values"])
        and named["ratio"] == pytest.approx(typed["ratio"])
    )
