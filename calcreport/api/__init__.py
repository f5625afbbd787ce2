"""The Python API, which `calcreport` itself exports and the commands call."""

from calcreport.api.calculation import Calculation
from calcreport.api.jobs import build, check, load_job, parse_job
from calcreport.api.results import CheckedMember, Results
from calcreport.job import Job

__all__ = ["Calculation", "CheckedMember", "Job", "Results", "build", "check", "load_job", "parse_job"]
