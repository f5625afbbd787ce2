"""The building blocks of input models. A field takes text as the user typed it and holds base units."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    field_validator,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from calcreport.engine.loads.references import Reference, read_reference
from calcreport.engine.numbers import at_most
from calcreport.engine.quantities import read_as, read_number, read_temperature
from calcreport.engine.units import label, scale
from calcreport.members.key_help import key_help
from calcreport.members.spelling import expected_of, respell

# In base units: far past anything built of wood, and far short of overflow in a formula.
_SMALLEST, _LONGEST, _LARGEST = 1e-6, 1e6, 1e14


class Awaited(tuple[Reference, ...]):
    """What a field holds in place of its value until the results that it names are known."""


@dataclass(frozen=True)
class Awaiting:
    """The context of a validation in which any field accepts these `references`, and holds `Awaited`."""

    references: frozenset[Reference]

    def named_in(self, value: Any) -> Iterator[Reference]:
        if isinstance(value, str):
            if (reference := read_reference(value)) and reference in self.references:
                yield reference
        elif isinstance(value, dict | list):
            for one in value.values() if isinstance(value, dict) else value:
                yield from self.named_in(one)


class Model(BaseModel):
    """Frozen, and strict about unknown keys. The docstring under a field is its help in editors and forms."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _in_any_case(cls, data: Any) -> Any:
        return respell(data, expected_of(cls))

    @field_validator("*", mode="wrap")
    @classmethod
    def _or_awaited(cls, value: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        """A list of groups, such as `loads`, never waits as a whole: the keys of each group do."""
        try:
            return handler(value)
        except ValidationError:
            is_groups = isinstance(value, list) and any(isinstance(one, dict) for one in value)
            if (
                isinstance(info.context, Awaiting)
                and not is_groups
                and (named := Awaited(info.context.named_in(value)))
            ):
                return named
            raise

    @property
    def is_waiting(self) -> bool:
        """Whether a value of its own is not yet known. Rules that compare its values are held until then."""
        return any(isinstance(value, Awaited) for value in self.__dict__.values())

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: Any) -> Any:
        schema = handler(core_schema)
        properties = handler.resolve_ref_schema(schema).get("properties", {})
        for key, field in cls.model_fields.items():
            if field.description is None and (words := key_help(cls, key)) and (field.alias or key) in properties:
                properties[field.alias or key]["description"] = words
        return schema


def typed(read: Callable[[str], Any]) -> BeforeValidator:
    """A validator that reads one value from its text. `read` raises `ValueError` with what would be right."""

    def validate(value: Any) -> Any:
        if isinstance(value, dict | list | tuple):
            raise ValueError("give one value here, not a list or a group of keys")
        return read(str(value))

    return BeforeValidator(validate)


def read_with(read: Callable[[str], Any]) -> PlainValidator:
    """A field whose whole value comes from `read(text)`."""
    return PlainValidator(typed(read).func)


def measured(unit: str, *, zero: bool = False) -> BeforeValidator:
    """A validator for a positive quantity of the same kind as `unit`; "" is a plain number."""
    largest = _LONGEST if unit in ("in", "ft") else _LARGEST

    def read(words: str) -> float:
        value = read_as(words, unit) if unit else read_number(words)
        if value < 0 or (value == 0 and not zero):
            raise ValueError(f"found {words}; it must be {'zero or more' if zero else 'more than zero'}")
        if value > largest or 0 < value < _SMALLEST:
            low, high = (f"{end / scale(unit):.3g} {label(unit)}".strip() for end in (_SMALLEST, largest))
            raise ValueError(f"found {words}; it must be from {low} to {high}")
        return value

    return typed(read)


@dataclass(frozen=True)
class ShortFor:
    """Lets one value stand for a group that holds only `key`, which may depend on the value."""

    key: str | Callable[[str], str]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def expand(value: Any) -> Any:
            if isinstance(value, str | int | float):
                return {self.key if isinstance(self.key, str) else self.key(str(value)): value}
            return value

        return core_schema.no_info_before_validator_function(expand, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [{"type": ["string", "number"]}, handler(schema)]}


class OneOrMore:
    """Lets one item stand for a list of one."""

    @staticmethod
    def __get_pydantic_core_schema__(source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(listed, handler(source))

    @staticmethod
    def __get_pydantic_json_schema__(schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        whole = handler(schema)
        return {"anyOf": [whole["items"], whole]}


def listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def flat_as_level(slope: Any) -> Any:
    return "level" if isinstance(slope, str) and slope.strip().lower() in ("flat", "none") else slope


AS_TEXT = WithJsonSchema({"type": "string"})
AS_NUMBER = WithJsonSchema({"type": ["number", "string"]})

Length = Annotated[float, measured("in"), AS_TEXT]
Distance = Annotated[float, measured("in", zero=True), AS_TEXT]
Stress = Annotated[float, measured("psi"), AS_TEXT]
Force = Annotated[float, measured("lb"), AS_TEXT]
Duration = Annotated[float, measured("h"), AS_TEXT]
Number = Annotated[float, measured(""), AS_NUMBER]
Temperature = Annotated[float, typed(read_temperature), AS_TEXT]  # °F
Words = Annotated[str, typed(str.strip), AS_NUMBER]


def in_range(low: float, high: float, unit: str, metric: float = 0.0) -> AfterValidator:
    """The range stretches to a `metric` value, in MPa, that ACI 318M takes for one of its limits."""
    limits = [low, high, *([metric * scale("MPa") / scale(unit)] if metric else [])]
    least, most = min(limits), max(limits)

    def check(value: float) -> float:
        size = value / scale(unit)
        if not (at_most(least, size) and at_most(size, most)):
            raise ValueError(
                f"found {size:,.6g} {unit}; it must be from {low:,g} to {high:,g} {unit}".replace(" ;", ";")
            )
        return value

    return AfterValidator(check)
