"""Structural calculation packages for wood members, with every step shown.

>>> results = calcreport.build("job.yaml", "job.pdf")
>>> results["B1"].ratio
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from calcreport.engine.errors import Fault, InputError
from calcreport.version import VERSION

if TYPE_CHECKING:
    from calcreport.api import Calculation, CheckedMember, Job, Results, build, check, load_job, parse_job

__version__ = VERSION
__all__ = [
    "Calculation",
    "CheckedMember",
    "Fault",
    "InputError",
    "Job",
    "Results",
    "build",
    "check",
    "load_job",
    "parse_job",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        # sympy, pint and pydantic take a second to import, which `calcreport --help` must not wait for.
        if name in __all__:
            return getattr(import_module("calcreport.api"), name)
        raise AttributeError(f"module 'calcreport' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
