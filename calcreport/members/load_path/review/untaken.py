"""What a member takes on when it takes a reaction, against what the rest of the job takes of it."""

from collections.abc import Iterator

from calcreport.engine.errors import Fault
from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Link, text


def counted_twice(result: MemberResult, graph: LoadGraph) -> Iterator[Fault]:
    """A reaction that an earlier member hands on too. That of repeated members may be shared."""
    for own in result.taken if result.supports else ():
        if own.load_type or graph.results[own.member].spacing is not None:
            continue
        takers = graph.taking(own.member, own.support, own.direction)
        handing_on = [(taker.id, abs(taken.times)) for taker, taken in takers if taker.supports and not taken.load_type]
        before = handing_on[: handing_on.index((result.id, abs(own.times))) + 1]
        if before[0][0] != result.id and not at_most(sum(times for _, times in before), 1):
            message = (
                f"{own.member}.{own.support} is taken by both {before[0][0]} and {result.id}, so it counts twice below "
                "them; a connection that only checks the same load should have passes_on: false"
            )
            yield Fault(message, ("loads",))


def points_left(wall: MemberResult, graph: LoadGraph) -> list[str]:
    """The posts and point loads at the base of a wall that no member carries."""
    return [name for name in graph.left(wall, "vertical") if wall.supports[0].place_of(name) is not None]


def posts_left(result: MemberResult, graph: LoadGraph) -> Iterator[OpenItem]:
    """For a member that carries the weight of a shear wall."""
    for id, name in result.sources:
        wall = graph.results[id]
        base = wall.support(name)
        posts = points_left(wall, graph) if base and base.is_wall_base(name) else ()
        if left := [f"{id}.{post}" for post in posts if (id, post) not in result.sources]:
            words = (
                "{} is a shear wall's base. Its overturning and point loads come down at {}, which no member "
                "carries: take those too, here or on the members under them."
            )
            yield OpenItem("moment", text(words, Link(id, f"{id}.{name}"), ", ".join(left)), ("loads",))


def points_within(footing: MemberResult, reach: float, graph: LoadGraph) -> Iterator[OpenItem]:
    """For a footing under a wall's post: the wall's point loads within `reach` of that post."""
    for id, post in footing.sources:
        wall = graph.results[id]
        if (base := wall.support(post)) and base.is_post(post):
            left, center = points_left(wall, graph), base.place_of(post) or 0.0
            for name, x in base.points:
                if name in left and not base.is_post(name) and abs(x - center) <= reach:
                    words = "The point load {} stands over this footing, and no member carries it. Take it too."
                    yield OpenItem("point_load", text(words, Link(id, f"{id}.{name}")), ("loads",))
