"""Reading and validating a job file, and checking its members in the order of the load path."""

from calcreport.job.checking import check_job, size_member
from calcreport.job.job import Job
from calcreport.job.loader import embedded_job, load_job, parse_job

__all__ = ["Job", "check_job", "embedded_job", "load_job", "parse_job", "size_member"]
