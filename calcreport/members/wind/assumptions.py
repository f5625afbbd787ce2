"""What a wind member takes for granted, and what it leaves to others."""

from collections.abc import Iterator

from calcreport.engine.text import Strong, Text, text
from calcreport.members.wind.velocity import Velocity


def assumed(velocity: Velocity) -> Iterator[Text]:
    keys = velocity.keys
    yield "A rigid, regular building. Pressures are at strength level, and positive toward the surface."
    if not keys.K_zt and not keys.hill:
        yield text("No hill, ridge or escarpment speeds up the wind, so $K_zt$ = 1 (26.8).")
    if "enclosure" not in keys.model_fields_set:
        yield "The building is enclosed, with its glazing protected if it is in a wind-borne debris region."
    if velocity.design.loads == "ASCE 7-10":
        yield text("{} the layout of the roof zones; compare it with Fig. 30.4-2.", Strong("Unconfirmed:"))
    if keys.levels:
        yield "A level takes half of the wall above and below it. The top one takes the roof and the gable ends too."


def not_checked(velocity: Velocity) -> Iterator[Text]:
    envelope = velocity.keys.procedure == "envelope"
    figure = velocity.calc.cite("Fig. 28.3-1" if envelope else "Fig. 27.3-8")
    yield f"Torsional load cases, and wind from both directions at once ({figure})."
    if envelope and velocity.keys.levels:
        yield "An end wall's greater share of the end zone, unless a diaphragm takes the level force by its name."
    named = any(component.overhang for component in velocity.keys.components.values())
    yield f"Parapets, {'other ' if named else ''}roof overhangs, canopies and rooftop equipment."
