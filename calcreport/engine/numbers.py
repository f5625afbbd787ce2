"""How numbers print: four significant figures, thousands separators, and no `-0` or `1e-17`."""

import math
from fractions import Fraction

from calcreport.engine.units import UnitSystem, label, printed_unit, scale

DIGITS = 4
# Equal quantities typed in different units differ by rounding only; they must get the same verdict.
TOLERANCE = 1e-9
# Smaller than any quantity of the trade in any unit: what is left of a subtraction that should give zero.
_NOISE = 1e-11


def at_most(value: float, limit: float) -> bool:
    return value <= limit + TOLERANCE * abs(limit)


def format_number(value: float, digits: int = DIGITS, *, factor: bool = False) -> str:
    """`value` to `digits` significant figures, whole numbers in full. A `factor` that is exact prints as 1.15."""
    if isinstance(value, int):
        return f"{value:,}".replace("-", "−")
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if abs(value) < _NOISE:
        return "0"
    # The nudge makes a tie such as 304.75 round up, as it does by hand, whichever side its binary form fell.
    nudged = value * (1 + 1e-13)
    exponent = int(f"{nudged:.{digits - 1}e}".split("e")[1])
    decimals = max(0, digits - 1 - exponent)
    if factor and abs(round(value, 2) - value) <= 1e-12 * abs(value):
        decimals = min(decimals, 2)
    return f"{nudged if abs(value) < 1e11 else value:,.{decimals}f}".replace("-", "−")


def format_quantity(value: float, unit: str, system: UnitSystem = "US", digits: int = DIGITS) -> str:
    """A value in base units, printed in `unit` or its counterpart in `system`."""
    if not unit:
        return format_number(value, digits, factor=True)
    unit = printed_unit(unit, system)
    return format_number(value / scale(unit), digits) + ("" if unit == "deg" else " ") + label(unit)


def format_ratio(ratio: float | None) -> str:
    """Two decimals, or as many as it takes for a failing ratio not to read 1.00."""
    if ratio is None:
        return "—"
    decimals = 2
    while not at_most(ratio, 1) and round(ratio, decimals) <= 1:
        decimals += 1
    return f"{abs(ratio):,.{decimals}f}"


def format_inches(value: float) -> str:
    """Inches as the trade writes them, `5-1/8`, where thirty-seconds hold the value exactly; else a decimal."""
    if abs(value * 32 - round(value * 32)) > 1e-6:
        return f"{value:.4f}".rstrip("0").rstrip(".")
    whole, part = divmod(Fraction(round(value * 32), 32), 1)
    return "-".join(str(piece) for piece in (whole, part) if piece) or "0"


def format_feet_inches(value: float) -> str:
    """`12′-6 1/2″`; a length that is no whole number of sixteenths prints as decimal feet."""
    sixteenths = round(value * 16)
    if abs(value * 16 - sixteenths) > 1e-6 or value < 0:
        return format_quantity(value, "ft")
    feet, rest = divmod(sixteenths, 12 * 16)
    return f"{feet}′-{format_inches(rest / 16).replace('-', ' ')}″"
