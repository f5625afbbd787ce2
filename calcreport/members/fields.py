"""The building blocks of input models. A field takes text as the user typed it and holds base units."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, WithJsonSchema

from calcreport.engine.reading import read_as, read_number, read_temperature


class Model(BaseModel):
    """Frozen, and strict about unknown keys. A field's `description` is its help in editors and forms."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=True)


def typed(read: Callable[[str], Any]) -> BeforeValidator:
    """A validator that reads one value from its text. `read` raises `ValueError` with what would be right."""

    def validate(value: Any) -> Any:
        if isinstance(value, dict | list | tuple):
            raise ValueError("give one value here, not a list or a group of keys")
        return read(str(value))

    return BeforeValidator(validate)


def measured(unit: str, *, zero: bool = False) -> BeforeValidator:
    """A validator for a positive quantity of the same kind as `unit`; "" is a plain number."""

    def read(words: str) -> float:
        value = read_as(words, unit) if unit else read_number(words)
        if value < 0 or (value == 0 and not zero):
            raise ValueError(f"found {words}; it must be {'zero or more' if zero else 'more than zero'}")
        return value

    return typed(read)


AS_TEXT = WithJsonSchema({"type": "string"})
AS_NUMBER = WithJsonSchema({"type": ["number", "string"]})

Length = Annotated[float, measured("in"), AS_TEXT]
Distance = Annotated[float, measured("in", zero=True), AS_TEXT]
Stress = Annotated[float, measured("psi"), AS_TEXT]
Force = Annotated[float, measured("lb"), AS_TEXT]
Duration = Annotated[float, measured("h"), AS_TEXT]
Number = Annotated[float, measured(""), AS_NUMBER]
Temperature = Annotated[float, typed(read_temperature), AS_TEXT]  # °F
Words = Annotated[str, typed(str), AS_NUMBER]
