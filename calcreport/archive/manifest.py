"""The manifest: what a package holds and how it was built. docs/archive.md defines the format."""

import hashlib
from collections.abc import Sequence
from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict

from calcreport.engine.record import Asset

# Raise it only for a change that an earlier release would misread; a new key needs no new format.
FORMAT = 1
MANIFEST, RESULTS, MATERIALS = "calcreport.json", "results.json", "materials.json"
# In the catalog of a copy without attachments, this key holds the manifest.
CATALOG_KEY = "/CalcReport"
PROGRAM = "calcreport"

Role = Literal["job", "input", "results", "materials"]


class _Record(BaseModel):
    """Unknown keys are ignored, so that a later release may add some."""

    model_config = ConfigDict(frozen=True, defer_build=True)


class Attachment(_Record):
    key: str  # in the PDF's EmbeddedFiles tree
    role: str
    name: str  # of the job and its inputs, the path from the job's folder
    media_type: str
    sha256: str


class PageDigest(_Record):
    content: str
    annotations: str


class Build(_Record):
    """What, beside the job, decided the bytes."""

    date: date
    detail: Literal["summary", "standard", "full"]
    only: tuple[str, ...]
    sealed: bool
    since: str | None  # the fingerprint of the revision that the sheet of changes looks back to


class Manifest(_Record):
    format: int
    version: str
    fingerprint: str
    passed: bool
    preliminary: bool
    build: Build
    libraries: dict[str, str]
    attachments: tuple[Attachment, ...]
    document: str
    pages: tuple[PageDigest, ...]


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def fingerprint(inputs: Sequence[Asset]) -> str:
    """48 bits of a hash of the job file and of each file that it names. The job file's own name does not count."""
    lines = [sha256(job.data) for job in inputs[:1]]
    lines += sorted(f"{sha256(asset.data)} {asset.name}" for asset in inputs[1:])
    digits = sha256("".join(f"{line}\n" for line in lines).encode("utf-8", "replace")).upper()
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:12]}"
