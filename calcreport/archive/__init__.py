"""The PDF as an archive: it carries its job, and can be recomputed, compared and signed."""

from calcreport.archive.building import build_package
from calcreport.archive.changes import Changes
from calcreport.archive.comparing import compare_files
from calcreport.archive.extracting import Extraction, extract_package
from calcreport.archive.manifest import fingerprint
from calcreport.archive.signing import sign_package
from calcreport.archive.verifying import Verification, verify_package

__all__ = [
    "Changes",
    "Extraction",
    "Verification",
    "build_package",
    "compare_files",
    "extract_package",
    "fingerprint",
    "sign_package",
    "verify_package",
]
