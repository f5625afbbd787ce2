"""A reviewer's calculator: works a printed line from its text. It shares no code or unit table with the program."""

import math
import re
from html import unescape

_NEWTON, _MM = 1 / 4.4482216152605, 1 / 25.4
UNITS = {
    "lb": 1, "kip": 1000, "N": _NEWTON, "kN": 1000 * _NEWTON,
    "in": 1, "ft": 12, "yd": 36, "mm": _MM, "cm": 10 * _MM, "m": 1000 * _MM,
    "psi": 1, "ksi": 1000, "psf": 1 / 144, "ksf": 1000 / 144, "pcf": 1 / 1728,
    "pli": 1, "plf": 1 / 12, "klf": 1000 / 12,
    "Pa": _NEWTON / _MM**2 / 1e6, "kPa": _NEWTON / _MM**2 / 1e3, "MPa": _NEWTON / _MM**2, "GPa": 1e3 * _NEWTON / _MM**2,
    "s": 1, "min": 60, "h": 3600, "Hz": 1, "mph": 17.6, "kg": _NEWTON / (1000 * _MM), "rad": 1,
}  # fmt: skip
FUNCTIONS = {
    "min": min, "max": max, "sin": math.sin, "cos": math.cos, "tan": math.tan, "arcsin": math.asin,
    "arccos": math.acos, "arctan": math.atan, "exp": math.exp, "ln": math.log, "log10": math.log10,
}  # fmt: skip
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "0123456789-.")
_NAME = "|".join(UNITS)
_FACTOR = rf"({_NAME}|1(?=/))(?![A-Za-z_(])((?:[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]|·(?=[⁰¹²³⁴⁵⁶⁷⁸⁹]))*)"
_NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER})(?P<unit>°| {_FACTOR}(?:[·/]{_FACTOR})*)?")


def spoken(svg: str) -> str:
    """The line that some pictures hold, after making sure that its figures are those drawn, in the order drawn."""
    line = "".join(unescape(label) for label in re.findall(r'<svg [^>]*aria-label="([^"]*)"', svg))
    drawn = "".join(unescape(words) for words in re.findall(r"<text[^>]*>([^<]*)</text>", svg))
    assert re.sub(r"\D", "", drawn) == re.sub(r"\D", "", line.translate(_POWERS)), (drawn, line)
    return line


def _size(unit: str) -> float:
    if unit == "°":
        return math.pi / 180
    size = 1.0
    for sign, name, power in re.findall(rf"([ ·/]){_FACTOR}", unit):
        size *= UNITS.get(name, 1) ** (float(power.translate(_POWERS) or 1) * (-1 if sign == "/" else 1))
    return size


class _Reader:
    """Braces group as a fraction bar, a root or a raised position does."""

    def __init__(self, line: str, units: bool) -> None:
        self.rest, self.units, self.in_bars = line.strip(), units, False

    def take(self, token: str) -> bool:
        found = self.rest.lstrip().startswith(token)
        if found:
            self.rest = self.rest.lstrip()[len(token) :]
        return found

    def sum(self) -> float:
        value = self.product()
        while (sign := 1 if self.take("+") else -1 if self.take("−") else 0) != 0:
            value += sign * self.product()
        return value

    def product(self) -> float:
        if self.take("−"):
            return -self.product()
        value = self.power()
        while (ahead := self.rest.lstrip()[:1]) and ahead not in "+−)}," and not (ahead == "|" and self.in_bars):
            assert not ahead.isdigit(), f"two numbers side by side before {self.rest!r}"
            if self.take("/"):
                value /= self.power()
            else:
                self.take("×")
                value *= self.power()
        return value

    def power(self) -> float:
        value = self.atom()
        return value ** self.atom() if self.take("^") else value

    def within(self, closing: str) -> list[float]:
        outer, self.in_bars = self.in_bars, closing == "|"
        values = [self.sum()]
        while self.take(","):
            values.append(self.sum())
        assert self.take(closing), f"{closing} expected at {self.rest!r}"
        self.in_bars = outer
        return values

    def atom(self) -> float:
        for opening, closing, function in (
            ("(", ")", float),
            ("{", "}", float),
            ("√{", "}", math.sqrt),
            ("|", "|", abs),
        ):
            if self.take(opening):
                return function(*self.within(closing))
        for name, function in FUNCTIONS.items():
            if self.take(name + "("):
                return function(*self.within(")"))
            if self.take(name + "^"):
                power = self.atom()
                return function(self.atom()) ** power
        if self.take("π"):
            return math.pi
        quantity = _QUANTITY.match(self.rest.lstrip())
        assert quantity, f"a number expected at {self.rest!r}"
        self.take(quantity[0])
        assert not (quantity["unit"] and self.rest.startswith("^")), "a power of a quantity needs brackets"
        return float(quantity["number"].replace(",", "")) * (_size(quantity["unit"] or "") if self.units else 1)


def work(line: str, *, units: bool = True) -> float:
    """The value of a line of numbers in pounds and inches or, without `units`, of its bare figures."""
    reader = _Reader(line, units)
    value = reader.sum()
    assert not reader.rest, f"{reader.rest!r} left over in {line!r}"
    return value


def assert_gives(numbers: str, result: str, *, units: bool = True) -> None:
    """Worked out, `numbers` is within half of the last place of `result`."""
    quantity = _QUANTITY.fullmatch(result.removeprefix("−"))
    assert quantity, result
    place = 10 ** -len(quantity["number"].partition(".")[2]) * (_size(quantity["unit"] or "") if units else 1)
    worked = work(numbers, units=units)
    assert abs(worked - work(result, units=units)) <= 0.500001 * place, f"{numbers} is {worked}, not {result}"


def assert_true_as_printed(line: str) -> None:
    """Each side of a comparison works out, and its sign is true of the printed values."""
    left, sign, right = re.split(r" ([<>≤≥]) ", line)
    values = []
    for forms in (left.split(" = "), right.split(" = ")):
        if len(forms) == 3:
            assert_gives(forms[1], forms[2])
        values.append(work(forms[-1]))
    low, high = values if sign in "<≤" else reversed(values)
    assert low < high if sign in "<>" else low <= high + 1e-9 * abs(high), line
