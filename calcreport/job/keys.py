"""The job file's own keys. Members and materials are validated one by one, against the models of `members`."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, field_validator

from calcreport.engine.errors import LimitError
from calcreport.job.key_plans import KeyPlanInput
from calcreport.job.parsing.dates import read_date
from calcreport.members.base import FigureInput
from calcreport.members.design import Design
from calcreport.members.fields import AS_NUMBER, AS_TEXT, Model, ShortFor, Words, typed
from calcreport.members.load_path.keys import LoadSet

MAX_LABEL = 300

Date = Annotated[str, typed(read_date), AS_TEXT]
Paper = Literal["Letter", "A4"]


def _label(words: str) -> str:
    if len(words) > MAX_LABEL:
        raise LimitError(
            f"found {len(words):,} characters; the limit is {MAX_LABEL} in the title block and on the cover"
        )
    return words.strip()


Label = Annotated[str, typed(_label), AS_NUMBER]


class FirmLimits(Model):
    stock: Literal["all", "common"] = "all"
    """common keeps `size: auto` to the wood sizes that a yard usually has. A member's own limits win."""


class FirmInput(Model):
    """The firm, in the job or in a file of its own. Paths start from the file that they are typed in."""

    name: Label = ""
    address: Label = ""
    phone: Label = ""
    logo: Words = ""
    """A PNG or JPEG image."""
    disclaimer: Words = ""
    """Printed at the end of the package."""
    paper: Paper = "Letter"
    templates: Words = ""
    """A folder of templates, each of which replaces the program's of the same name."""
    materials: Any = None
    """The firm's own materials: a CSV file, or a list."""
    hardware: Any = None
    """The firm's hangers, ties and hold-downs, with their capacities: a CSV file, or a list."""
    limits: FirmLimits = FirmLimits.model_construct()
    """Which sizes `size: auto` may take, in every job."""


class RevisionInput(Model):
    rev: Label
    """The revision's letter or number."""
    date: Date = ""
    by: Label = ""
    note: Words = ""


class SealInput(Model):
    image: Words
    """The engineer's own seal, as a PNG or JPEG image."""
    each_sheet: bool = False
    """Print it on every sheet, and not on the cover alone."""


class ProjectInput(Model):
    """The cover and the title block."""

    name: Label
    number: Label = ""
    """The job number."""
    client: Label = ""
    location: Label = ""
    engineer: Label = ""
    checker: Label = ""
    license: Label = ""
    """The engineer's license number."""
    date: Date = ""
    """The date of the package; by default that of the latest revision, else today."""
    firm: Any = None
    """The firm's keys, or the name of a YAML file that holds them."""
    revisions: tuple[RevisionInput, ...] = ()
    """Oldest first."""
    status: Literal["final", "preliminary"] = "final"
    """A preliminary package says "Not for construction" on each sheet."""
    seal: Annotated[SealInput, ShortFor("image")] | None = None
    paper: Paper | None = None
    """The paper size, if not the firm's."""

    @field_validator("name")
    @classmethod
    def _is_named(cls, name: str) -> str:
        if not name.strip():
            raise ValueError("found nothing; give the project a name")
        return name


class NoteInput(Model):
    title: Label = "General notes"
    text: Words = ""
    """In Markdown."""
    figures: tuple[FigureInput, ...] = ()


class AppendixInput(Model):
    file: Words
    """A PDF whose pages follow the calculations."""
    title: Label = ""
    """Its entry in the contents; by default the file's name."""


class JobInput(Model):
    """A calcreport job."""

    project: ProjectInput
    design: Design
    members: Any
    """The members, in any order; or a CSV schedule of them."""
    load_sets: dict[str, LoadSet] = {}  # noqa: RUF012  (pydantic copies it)
    """Named loads, which a member takes with {set: NAME}."""
    materials: Any = None
    """The job's own materials: a CSV file, or a list."""
    hardware: Any = None
    """The job's hangers, ties and hold-downs, with their capacities: a CSV file, or a list."""
    notes: Annotated[
        tuple[Annotated[NoteInput, ShortFor("text")], ...],
        BeforeValidator(lambda value: value if isinstance(value, list | tuple) else [value] if value else []),
    ] = ()
    """General notes in Markdown, or a list of titled ones."""
    figures: tuple[FigureInput, ...] = ()
    """Images of the whole job, such as a framing plan."""
    appendices: tuple[Annotated[AppendixInput, ShortFor("file")], ...] = ()
    """PDF files whose pages follow the calculations."""
    key_plans: tuple[KeyPlanInput, ...] = ()
    """Drawings of the building, with the members' marks on them."""
