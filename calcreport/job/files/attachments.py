"""Images and PDFs that a job names, proved usable before a report depends on them."""

import io
import warnings
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

from calcreport.engine.errors import LimitError
from calcreport.engine.record import Asset

if TYPE_CHECKING:
    from PIL.Image import Image as PillowImage

MAX_PIXELS = 50_000_000
_ORIENTATION = 0x0112  # EXIF's tag
_REMEMBERED = 16  # the browser reads the job again at each keystroke
_IMAGE_TYPES = {"PNG": "image/png", "JPEG": "image/jpeg", "MPO": "image/jpeg"}


@lru_cache(maxsize=_REMEMBERED)
def as_image(asset: Asset) -> Asset:
    """The asset as it can be printed, with the media type of its content, whatever its name ends in."""
    from PIL import Image, ImageFile, UnidentifiedImageError

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    too_large = LimitError(f"{asset.name!r} has too many pixels; the limit is {MAX_PIXELS // 10**6} megapixels")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(asset.data), formats=("PNG", "JPEG")) as image:
                kind, pixels = image.format or "", image.width * image.height
                if pixels <= MAX_PIXELS:
                    image.draft(None, (64, 64))  # a JPEG is proved whole without being unpacked at full size
                    image.load()
                    data = _printable(image, asset.data)
    except Image.DecompressionBombError:
        raise too_large from None
    except UnidentifiedImageError:
        raise ValueError(f"{asset.name!r} is not a PNG or JPEG image; save it as one") from None
    except (OSError, SyntaxError, ValueError, EOFError):
        raise ValueError(f"{asset.name!r} is damaged or cut short; save the image again") from None
    if pixels > MAX_PIXELS:
        raise too_large
    return replace(asset, media_type=_IMAGE_TYPES[kind], data=data)


def _printable(image: "PillowImage", data: bytes) -> bytes:
    """A copy of what WeasyPrint gets wrong: 16-bit gray, a turned PNG, and EXIF data that cannot be read."""
    from PIL import Image, ImageOps

    is_png, is_deep = image.format == "PNG", image.mode.startswith("I")
    try:
        exif = image.getexif()
        turned = exif.get(_ORIENTATION, 1) != 1
        if turned:
            exif.tobytes()
        if not is_deep and not (is_png and turned):
            return data
        copy = ImageOps.exif_transpose(image)
    except Exception:  # Pillow raises whatever the damaged data lead to
        copy = Image.open(io.BytesIO(data)).copy()
    if is_deep:
        import numpy

        levels, clear = numpy.asarray(copy), copy.info.get("transparency")
        copy = Image.fromarray((levels >> 8).astype("uint8"))
        if clear is not None:
            copy.putalpha(Image.fromarray(levels != clear).convert("L"))
    copy.info.pop("exif", None)
    copy.save(file := io.BytesIO(), "PNG" if is_png else "JPEG", compress_level=1, quality=95)
    return file.getvalue()


def as_pdf(asset: Asset) -> Asset:
    page_count(asset.name, asset.data)
    return replace(asset, media_type="application/pdf")


@lru_cache(maxsize=_REMEMBERED)
def page_count(name: str, data: bytes) -> int:
    import pikepdf

    try:
        with pikepdf.open(
            io.BytesIO(data), attempt_recovery=b"%%EOF" in data[-2048:], inherit_page_attributes=False
        ) as pdf:
            pages = len(pdf.pages)
    except pikepdf.PasswordError:
        raise ValueError(f"{name!r} needs a password; save a copy without one") from None
    except (pikepdf.PdfError, RuntimeError, ValueError):
        raise ValueError(f"{name!r} is not a PDF, or is damaged; save or print it to PDF again") from None
    if not pages:
        raise ValueError(f"{name!r} has no pages")
    return pages
