"""The one place where a job's files are read: from its folder, or from the copies that a package carries."""

import os
import posixpath
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Protocol

from calcreport.engine.errors import LimitError
from calcreport.engine.record import Asset

MB = 1024 * 1024
MAX_TEXT_BYTES = 5 * MB
MAX_FILE_BYTES = 25 * MB
MAX_FOLDER_FILES = 200
OUTSIDE = "_outside"

_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".css": "text/css",
}


def media_type(name: str) -> str:
    return _MEDIA_TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream")


def _is_absolute(path: str) -> bool:
    return bool(re.match(r"/|[A-Za-z]:", path))


def joined_path(typed: str, beside: str = "") -> str:
    """A path from the job's folder, for one typed with either kind of slash in the file `beside`."""
    path = typed.strip().replace("\\", "/")
    return posixpath.normpath(path if _is_absolute(path) else posixpath.join(posixpath.dirname(beside), path))


def stored_name(path: str) -> str:
    """The name under which a file is recorded. It never leads out of a folder: `../a.png` is `_outside/_up/a.png`."""
    parts = [part for part in path.split("/") if part]
    if _is_absolute(path):
        return "/".join([OUTSIDE, "_root", *(part.replace(":", "") for part in parts)])
    if parts[0] == "..":
        return "/".join([OUTSIDE, *("_up" if part == ".." else part for part in parts)])
    return path


def path_of(name: str) -> str:
    """The path of the file that has this `stored_name`, but for a drive's colon."""
    if not name.startswith(f"{OUTSIDE}/"):
        return name
    return name.removeprefix(f"{OUTSIDE}/").replace("_up/", "../").removeprefix("_root")


def read_limited(file: Path, limit: int) -> bytes:
    """A file's bytes, or `ValueError` with the end of a sentence that starts with its name."""
    try:
        if file.is_dir():
            raise ValueError("is a folder, not a file")
        if file.exists() and not file.is_file():
            raise ValueError("is not an ordinary file")
        if (size := file.stat().st_size) > limit:
            raise LimitError(f"has {size / MB:,.2f} MB; the limit is {limit // MB} MB")
        return file.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        raise ValueError("does not exist; check the spelling and the folder") from None
    except OSError as error:
        raise ValueError(f"cannot be read: {error.strerror}") from None


class Folder(Protocol):
    """Paths are those of `joined_path`. A failure is a `ValueError` as from `read_limited`."""

    def read(self, path: str, limit: int) -> bytes: ...

    def files_in(self, path: str) -> list[str]:
        """The files in a folder and below, by their names from it."""
        ...


class DiskFolder:
    """The job's folder, and the others that the user allows."""

    def __init__(self, folder: str | os.PathLike[str], allow: Iterable[str | os.PathLike[str]] = ()) -> None:
        self.folder = Path(os.path.realpath(folder))
        self.allowed = (self.folder, *(Path(os.path.realpath(other)) for other in allow))

    def _find(self, path: str) -> Path:
        # Resolving \\server\share would already open a connection on Windows.
        remote = path.startswith("//") and not any(Path(path).is_relative_to(folder) for folder in self.allowed)
        # An extracted package keeps a copy of each outside file, under its stored name.
        copy = self.folder / stored_name(path)
        for candidate in [*([] if remote else [self.folder / path]), *([copy] if os.path.exists(copy) else [])]:
            real = Path(os.path.realpath(candidate))
            if any(real.is_relative_to(folder) for folder in self.allowed):
                return real
        raise ValueError("lies outside the job's folder; move it there, or allow its folder with --allow-folder")

    def read(self, path: str, limit: int) -> bytes:
        return read_limited(self._find(path), limit)

    def files_in(self, path: str) -> list[str]:
        top = self._find(path)
        if not os.path.isdir(top):
            raise ValueError("is not a folder")
        names: list[str] = []
        for folder, folders, files in os.walk(top):
            folders[:] = [name for name in folders if not name.startswith(".")]
            names += [Path(folder, name).relative_to(top).as_posix() for name in files if not name.startswith(".")]
            if len(names) > MAX_FOLDER_FILES:
                raise LimitError(f"holds too many files; the limit is {MAX_FOLDER_FILES}")
        return sorted(names)


class EmbeddedFolder:
    """The `inputs` of an earlier result. Nothing is read from the disk."""

    def __init__(self, inputs: Iterable[Asset]) -> None:
        self.files = {asset.name: asset.data for asset in inputs}

    def read(self, path: str, limit: int) -> bytes:
        data = self.files.get(stored_name(path))
        if data is None:
            raise ValueError("is not among the package's attachments")
        if len(data) > limit:
            raise LimitError(f"is too large; the limit is {limit // MB} MB")
        return data

    def files_in(self, path: str) -> list[str]:
        prefix = stored_name(path) + "/"
        return sorted(name.removeprefix(prefix) for name in self.files if name.startswith(prefix))


class Inputs:
    """Reads from a folder, and keeps each file as it was read, once."""

    def __init__(self, folder: Folder, job_file: Asset) -> None:
        self.folder = folder
        self.assets = {job_file.name: job_file}

    def read(self, path: str, limit: int = MAX_FILE_BYTES) -> Asset:
        name = stored_name(path)
        if name not in self.assets:
            try:
                self.assets[name] = Asset(name, media_type(name), self.folder.read(path, limit))
            except ValueError as error:
                raise ValueError(f"{path!r} {error}") from None
        return self.assets[name]

    def files_in(self, path: str) -> list[str]:
        try:
            return self.folder.files_in(path)
        except ValueError as error:
            raise ValueError(f"{path!r} {error}") from None
