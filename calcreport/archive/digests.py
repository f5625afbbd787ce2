"""Hashes of all that a page shows. They survive renumbering and recompression, and a signature that shows nothing.

This is part of format 1: packages already archived hold these hashes, so the rules must never change.
"""

import hashlib
from decimal import Decimal
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Stream, String

from calcreport.archive.manifest import PageDigest

# A page's place in the file draws nothing, and its annotations have a hash of their own.
_NOT_CONTENT = frozenset({"/Parent", "/Annots"})
_ENCODING = frozenset({"/Length", "/Filter", "/DecodeParms", "/DL"})
# The catalog's means to hide or redraw what is on the pages.
_ACTIVE = (("/OCProperties",), ("/OpenAction",), ("/AA",), ("/Names", "/JavaScript"), ("/AcroForm", "/XFA"))


class Digests:
    """Of one open document. Objects that its pages share are hashed once."""

    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self._pdf = pdf
        self._known = {page.obj.objgen: b"p%d;" % number for number, page in enumerate(pdf.pages)}

    def pages(self) -> tuple[PageDigest, ...]:
        found = []
        for page in self._pdf.pages:
            annotations = page.obj.get("/Annots")
            shown = [one for one in annotations if not _unseen(one)] if isinstance(annotations, Array) else []
            content = self._entries(page.obj, _NOT_CONTENT)
            found.append(PageDigest(content=_short(content), annotations=_short(b"".join(map(self._form, shown)))))
        return tuple(found)

    def document(self) -> str:
        forms = []
        for path in _ACTIVE:
            value: Any = self._pdf.Root
            for key in path:
                value = value.get(key) if isinstance(value, Dictionary) else None
            forms.append(self._form(value))
        return _short(b"".join(forms))

    def _form(self, value: Any) -> bytes:
        """A short form that two values share only if they are equal."""
        kind = type(value)
        if kind is int:
            return b"n%d;" % value
        if kind is Decimal:
            return b"n%s;" % format(value.normalize() + 0, "f").encode()
        if value is None or kind is bool:
            return b"z;" if value is None else b"t;" if value else b"f;"
        if not value.is_indirect:
            return self._direct(value)
        if (number := value.objgen) not in self._known:
            self._known[number] = b"c;"  # met again inside itself
            self._known[number] = self._direct(value)
        return self._known[number]

    def _direct(self, value: Any) -> bytes:
        if isinstance(value, Name):
            return bytes(value.unparse(resolved=True)) + b" "
        if isinstance(value, Array):
            return b"a" + _hash(b"".join([self._form(item) for item in value]))
        if isinstance(value, Dictionary):
            return b"d" + _hash(self._entries(value, frozenset()))
        if isinstance(value, String):
            return b"s" + _hash(bytes(value))
        if not isinstance(value, Stream):
            return b"z;"
        try:
            return b"u" + _hash(_hash(value.read_bytes()) + self._entries(value, _ENCODING))
        except (pikepdf.PdfError, RuntimeError, ValueError):
            # A JPEG or the like, or damaged data.
            return b"r" + _hash(_hash(value.read_raw_bytes()) + self._entries(value, frozenset({"/Length"})))

    def _entries(self, value: Any, ignored: frozenset[str]) -> bytes:
        items = sorted((key, item) for key, item in value.items() if item is not None)
        return b"".join(
            key.encode("utf-8", "surrogateescape") + b"\0" + self._form(item)
            for key, item in items
            if key not in ignored
        )


def _unseen(annotation: Any) -> bool:
    """A signature field that takes up no room."""
    if not isinstance(annotation, Dictionary) or annotation.get("/FT") != Name.Sig:
        return False
    corners = annotation.get("/Rect")
    return annotation.get("/Subtype") == Name.Widget and isinstance(corners, Array) and list(corners) == [0] * 4


def _hash(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def _short(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]
