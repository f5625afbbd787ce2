"""The state of reading one job: the files read so far, and the faults found."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from calcreport.engine.errors import Fault, InputError, cause_of
from calcreport.engine.record import Asset, Picture
from calcreport.job.files.attachments import as_image, as_pdf, page_count
from calcreport.job.files.folder import MAX_TEXT_BYTES, EmbeddedFolder, Inputs, joined_path
from calcreport.job.parsing.decoding import decode, doubt
from calcreport.job.parsing.document import MAX_PROSE, TOO_MUCH_PROSE, prose_in
from calcreport.job.parsing.places import Place
from calcreport.members.base import FigureInput

MAX_APPENDED_PAGES = 2000
_TEXT_ENDINGS = (".yaml", ".yml", ".csv", ".tsv", ".txt")


@contextmanager
def in_file(file: str | None) -> Iterator[None]:
    """Name the file in the faults raised while it is decoded and parsed."""
    try:
        yield
    except InputError as error:
        raise InputError(
            replace(fault, file=file, line=(file and fault.line) or None) for fault in error.faults
        ) from None


def doubtful_encodings(inputs: Sequence[Asset], job_file: str | None) -> Iterator[Fault]:
    """Warnings for the job, which comes first, and its other text files. Earlier releases took them, so no refusal."""
    for index, asset in enumerate(inputs):
        if (not index or asset.name.lower().endswith(_TEXT_ENDINGS)) and (found := doubt(asset.data)):
            beside = os.path.normpath(os.path.join(os.path.dirname(job_file or ""), asset.name))
            yield replace(found, file=beside if index else job_file)


class FileReader:
    """A method that fails adds its fault and gives None, so that one run finds them all.

    `beside` is the path of the file in which a name was typed, if that is not the job file.
    """

    def __init__(self, inputs: Inputs, job_file: str | None) -> None:
        self.inputs = inputs
        self.job_folder = os.path.dirname(job_file or "")
        self.faults: list[Fault] = []
        self.other_places: list[Place] = []
        self._proved: dict[tuple[str, Callable[[Asset], Asset]], Asset] = {}
        # A package that was built before these limits must still open.
        self._limited = not isinstance(inputs.folder, EmbeddedFolder)
        self._pages = self._prose = 0

    def asset(self, typed: str, place: Place, prove: Callable[[Asset], Asset], beside: str = "") -> Asset | None:
        key = joined_path(typed, beside), prove
        try:
            if not typed.strip():
                raise ValueError("found nothing; give the name of a file")
            if key not in self._proved:
                self._proved[key] = prove(self.inputs.read(key[0]))
        except ValueError as error:
            self.faults.append(place.fault(str(error), cause=cause_of(error)))
        return self._proved.get(key)

    def appendix(self, typed: str, place: Place) -> Asset | None:
        """Past the limit of pages, reading stops at once."""
        if not (asset := self.asset(typed, place, as_pdf)):
            return None
        self._pages += page_count(asset.name, asset.data) if self._limited else 0
        if self._pages > MAX_APPENDED_PAGES:
            found = f"with {asset.name!r} the appendices have {self._pages:,} pages"
            message = f"{found}; the limit is {MAX_APPENDED_PAGES:,}, so append only those needed"
            raise InputError([*self.faults, place.fault(message)])
        return asset

    def pictures(self, figures: Iterable[FigureInput], place: Place) -> tuple[Picture, ...]:
        """The `figures` of the group at `place`."""
        read = [(self.asset(one.file, place.at("figures", n, "file"), as_image), one) for n, one in enumerate(figures)]
        return tuple(Picture(asset, figure.caption) for asset, figure in read if asset)

    def parsed(self, place: Place, parse: Callable[[str, str], list[Place]], beside: str = "") -> list[Place] | None:
        """The text file named at `place`, through `parse`, which takes its text and the name to show for it."""
        path = joined_path(place.node, beside)
        file = os.path.normpath(os.path.join(self.job_folder, path))
        try:
            data = self.inputs.read(path, MAX_TEXT_BYTES).data
        except ValueError as error:
            self.faults.append(place.fault(str(error), cause=cause_of(error)))
            return None
        try:
            with in_file(file):
                places = parse(decode(data), file)
                self._prose += sum(prose_in(words) for one in places for words, _ in one.texts())
                if self._limited and self._prose > MAX_PROSE:
                    raise InputError([Fault(TOO_MUCH_PROSE, cause="limit")])
                return places
        except InputError as error:
            self.faults += error.faults
            return None
