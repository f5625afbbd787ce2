"""The commands that work on a job."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from calcreport.cli.console import list_faults, write


def check(job: Path, json: Annotated[bool, typer.Option("--json")] = False) -> None:
    """Check a job and print the results."""
    from calcreport.job import check_job, load_job
    from calcreport.job.results import results_text

    result = check_job(load_job(job))
    list_faults(result.warnings, "warning")
    write(results_text(result), sys.stdout)
    raise typer.Exit(0 if result.passed else 1)
