"""Set a fresh clone up, then build the sample package or run the tests. It needs only Python.

    python3 scripts/bootstrap.py sample
    python3 scripts/bootstrap.py test [PYTEST OPTIONS]

Python packages go into `.venv`. Missing system packages are installed where there is apt or Homebrew.
"""

import os
import shutil
import subprocess
import sys
from ctypes.util import find_library
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)

# Debian's packages, by the library or program that shows each to be there.
LIBRARIES = {
    "pango-1.0": "libpango-1.0-0",
    "pangoft2-1.0": "libpangoft2-1.0-0",
    "harfbuzz-subset": "libharfbuzz-subset0",
}
TEST_PROGRAMS = {"chromium": "chromium", "chromedriver": "chromium-driver", "qpdf": "qpdf"}


def run(*command: str | Path, needed: bool = True) -> None:
    print("$", *command, flush=True)
    status = subprocess.run(command, cwd=ROOT, check=False).returncode
    if status and needed:
        raise SystemExit(status)


def install_system_packages(testing: bool) -> None:
    """A failure here does not stop the run: the step that needs the package says what is missing."""
    if shutil.which("apt-get"):
        missing = [package for library, package in LIBRARIES.items() if not find_library(library)]
        missing += [package for program, package in TEST_PROGRAMS.items() if testing and not shutil.which(program)]
        missing += [] if find_spec("ensurepip") else ["python3-venv"]
        sudo = ["sudo"] if os.geteuid() and shutil.which("sudo") else []
        if missing:
            run(*sudo, "apt-get", "update", "-qq", needed=False)
            run(*sudo, "apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing, needed=False)
    elif sys.platform == "darwin" and (brew := shutil.which("brew")):
        libraries = Path(brew).parents[1] / "lib"
        if not any(libraries.glob("libpango-1.0*")):
            run(brew, "install", "pango", needed=False)
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", str(libraries))


def main(arguments: list[str]) -> None:
    if arguments[:1] not in (["sample"], ["test"]):
        raise SystemExit(__doc__)
    if sys.version_info < OLDEST_PYTHON:
        raise SystemExit("calcreport needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    testing = arguments[0] == "test"
    install_system_packages(testing)
    if not PYTHON.exists():
        run(sys.executable, "-m", "venv", ENVIRONMENT)
    run(PYTHON, "-m", "pip", "install", "-qq", "--disable-pip-version-check", "-e", ".[dev]" if testing else ".")
    if testing:
        run(PYTHON, "-m", "pytest", "-n", "auto", "--dist", "loadfile", *arguments[1:])
    else:
        run(PYTHON, "-m", "calcreport", "build", "sample_jobs/house.yaml", "-o", "house.pdf")


if __name__ == "__main__":
    main(sys.argv[1:])
