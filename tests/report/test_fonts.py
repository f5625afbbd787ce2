import pytest
from matplotlib.ft2font import FT2Font, LoadFlags

from calcreport.report.fonts import FACES, missing_character, text_width


@pytest.mark.parametrize("face", FACES, ids=lambda face: face.file)
def test_widths_agree_with_freetype(face):
    font = FT2Font(str(face.path))
    widths = [font.load_char(ord(character), LoadFlags.NO_SCALE).horiAdvance for character in "Wié 1,φ"]
    assert text_width("Wié 1,φ", face, 10) == pytest.approx(10 * sum(widths) / font.units_per_EM, rel=1e-3)


def test_the_first_character_that_no_font_has_is_named():
    assert missing_character("Şişli ⁴ ½″ Жилой\n") is None
    assert missing_character("a 木材") == "木"
    assert missing_character("a\x1bb") == "\x1b"
