"""The member types. A new one is a folder beside this file and a line here."""

from functools import cache
from importlib import import_module

from calcreport.members.base import Member

# Imported when first used, so that a job of beams does not wait for the rest.
MEMBER_TYPES = {
    "beam": "calcreport.members.beam:Beam",
    "column": "calcreport.members.column:Column",
    "connection": "calcreport.members.connection:Connection",
    "calc": "calcreport.members.calc:UserCalc",
}


@cache
def member_model(type_name: str) -> type[Member]:
    module, name = MEMBER_TYPES[type_name].split(":")
    model: type[Member] = getattr(import_module(module), name)
    return model
