"""What holds of any job, tried on seeded random ones that have every type of member."""

import random
from collections import Counter

import pytest
from pytest import approx

from tests.members.bracing import diaphragm_keys, job, opening, wall_keys
from tests.members.load_path.jobs import beam, checked, column, connection

GRAVITY = ("D", "L", "S")
STEEL = {"material": "A992", "size": "W10x22"}
CONCRETE = {"type": "footing", "thickness": "12 in", "f_c": "2500 psi", "soil": "2000 psf"}
PAD = CONCRETE | {"size": "48 x 48 in", "under": {"post": "12 in"}}
STRIP = CONCRETE | {"width": "24 in", "under": {"wall": "8 in", "height": "2 ft"}}


class Building:
    """Members whose every reaction is carried down to a footing, and the loads that are `applied` to them."""

    def __init__(self, seed):
        self.random, self.members, self.applied = random.Random(seed), [], Counter()

    def add(self, make, *loads, **keys):
        id = f"M{len(self.members)}"
        self.members.append(make(id, *loads, **keys))
        return id

    def gravity(self, unit, times):
        loads = {name: self.random.randint(10, 90) for name in self.random.sample(GRAVITY, 2)}
        self.applied.update({name: value * times for name, value in loads.items()})
        return {name: f"{value} {unit}" for name, value in loads.items()}

    def girder(self, *loads, span=12):
        keys = self.random.choice([{}, STEEL]) | {"spans": [f"{span} ft"], "pattern": False}
        return self.add(beam, self.gravity("plf", span), *loads, **keys)

    def down(self, reaction):
        """Through posts of wood or steel and a connection, to a pad."""
        for _ in range(self.random.randint(0, 2)):
            keys = self.random.choice([{}, {"material": "A53 Gr B", "size": "Pipe 4 STD"}])
            reaction = f"{self.add(column, {'reaction': reaction}, self.gravity('lb', 1), **keys)}.A"
        if self.random.random() < 0.3:
            reaction = f"{self.add(connection, {'reaction': reaction})}.A"
        self.members.append({"id": f"M{len(self.members)}", **PAD, "loads": [{"reaction": reaction}]})

    def wall(self, shear, length, above=None):
        """Joists bear along it, and one end of a girder at any place."""
        joists = self.add(beam, self.gravity("psf", 12 * length / 2), spacing="16 in")
        girder = self.girder()
        self.down(f"{girder}.B")
        point = {"reaction": f"{girder}.A", "at": f"{self.random.uniform(0, length):.2f} ft"}
        layout = self.random.choice([[f"{length} ft"], ["4 ft", opening(length - 9), "5 ft"]])
        method = self.random.choice(["segmented", "perforated"] if layout[1:] else ["segmented"])
        loads = [{"reaction": shear}, {"reaction": f"{joists}.A"}, point, self.gravity("plf", length)]
        keys = {"above": above} if above else {}
        return self.add(lambda id: wall_keys(id, layout=layout, method=method, loads=loads, **keys))

    def two_stories(self):
        length, walls, moment = self.random.randint(12, 20), dict.fromkeys("AB"), Counter()
        for height in (16, 8):
            forces = {name: self.random.randint(500, 3000) for name in ("W", "E")}
            self.applied.update(forces)
            moment.update({name: force * height * 12 for name, force in forces.items()})
            typed = [{name: f"{force} lb" for name, force in forces.items()}]
            floor = self.add(lambda id, typed=typed: diaphragm_keys(id, loads=typed))
            walls = {line: self.wall(f"{floor}.{line}", length, above) for line, above in walls.items()}
        for wall in walls.values():
            self.members.append({"id": f"M{len(self.members)}", **STRIP, "loads": [{"reaction": f"{wall}.A"}]})
        return moment


def on_the_ground(members, direction):
    found = Counter()
    for load in (load for member in members.values() if member.grounded for load in member.loads):
        if load.direction == direction and load.sway >= 0:
            found[load.load_type] += load.values[0] * (load.extent.length if load.kind == "line" else 1)
    return {name: force for name, force in found.items() if abs(force) > 1e-6}


@pytest.mark.parametrize("seed", range(8))
def test_each_type_of_load_reaches_the_footings_whole(seed):
    building = Building(seed)
    moment = building.two_stories()
    members = job(*building.members)
    assert on_the_ground(members, "vertical") == approx({name: building.applied[name] for name in GRAVITY})
    assert on_the_ground(members, "horizontal") == approx({name: building.applied[name] for name in ("W", "E")})
    assert on_the_ground(members, "moment") == approx(dict(moment))


@pytest.mark.parametrize("seed", range(8))
def test_a_beam_hands_on_the_weight_and_the_overturning_of_the_wall_on_it(seed):
    building = Building(seed)
    choose, length, force = building.random, 10, 2000
    start, way = choose.uniform(0, 10), choose.choice([1, -1])
    loads = [{"W": f"{force} lb"}, building.gravity("plf", length)]
    wall = wall_keys("W", layout=choose.choice([["10 ft"], ["3 ft", opening(3), "4 ft"]]), loads=loads)
    places = {name[2:]: x / 12 for name, x in job(wall)["W"].values.items() if name.startswith("x_")}
    taken = [{"reaction": f"W.{name}", "at": f"{start + 5 + way * (x - 5)} ft"} for name, x in places.items()]
    window = choose.choice([{}, {"from": f"{start} ft", "to": f"{start + length} ft"}])
    girder = building.girder({"reaction": "W.A", **window}, *taken, span=20)
    ends = {(one.support, one.load_type): one for one in job(wall, *building.members)[girder].reactions}
    for name, applied in building.applied.items():
        assert ends["A", name].max + ends["B", name].max == approx(applied)
    for support in "AB":
        assert (ends[support, "W"].max, ends[support, "W"].min) == approx((force * 8 / 20, -force * 8 / 20))


SITE = [
    {"id": "S1", "type": "snow", "p_g": "50 psf", "C_e": 1.0, "C_t": 1.1, "slope": "6:12", "eave_to_ridge": "12 ft",
     "step": {"height": "6 ft", "upper": "40 ft", "lower": "12 ft"}},
    {"id": "V1", "type": "wind", "V": "130 mph", "exposure": "C", "procedure": "envelope",
     "building": {"width": "24 ft", "length": "40 ft", "eave": "18 ft", "slope": "6:12"},
     "components": {"roof": {"zone": "2", "area": "90 ft^2"}, "wall": {"zone": "4", "area": "90 ft^2"}},
     "levels": {"roof": "18 ft", "floor": "9 ft"}},
    {"id": "E1", "type": "seismic", "S_DS": 1.0, "S_D1": 0.6, "S_1": 0.5,
     "levels": {"roof": {"height": "18 ft", "weight": "30 kip"}, "floor": {"height": "9 ft", "weight": "40 kip"}}},
    wall_keys("W0", loads=[{"W": "3 kip"}]),
]  # fmt: skip
SNOW = [("S", f"S1.{name}") for name in ("p_s", "p_uniform", "p_rafter", "p_d", "p_eave")]
PRESSURES = [(load, f"V1.p_{on}_{end}") for load in ("W", "W2") for on in ("roof", "wall") for end in ("max", "min")]
FORCES = [
    *(("W", f"V1.F_{level}_{way}") for level in ("roof", "floor") for way in ("across", "along")),
    *(("E", f"E1.{name}") for name in ("F_roof", "F_floor", "F_p_floor", "V")),
    ("W", "E1.F_roof"),
    ("W", "W0.T"),
]


def takers(choose):
    """One member of each type. Each takes results by name, rightly or wrongly."""

    def some(among, **keys):
        return [{load: name} | keys for load, name in choose.sample(among, choose.randint(1, 2))]

    def share():
        return choose.choice([1, 0.5, 0.25])

    rafter = {"size": choose.choice(["2x8", "2x10"]), "spacing": "24 in", "slope": choose.choice(["3:12", "6:12"])}
    stud = {"size": "2x6", "spacing": "16 in", "unbraced": {"weak": "continuous"}}
    return [
        beam("R", {"D": "10 psf"}, *some(SNOW), *some(PRESSURES), **rafter),
        beam("G", {"reaction": "R.A"}, *some(SNOW, width="6 ft"), *some(FORCES, at="4 ft", times=0.25), **STEEL),
        column("C", {"reaction": "R.B"}, *some(PRESSURES), **stud),
        column("P", *some(FORCES, times=0.1, direction="lateral", at="8 ft"), size="8x8", K=2.1),
        connection("N", *some(FORCES, times=0.05)),
        {"id": "H", "type": "hardware", "name": "Clip", "capacity": {"lateral": "2 kip"},
         "loads": some(FORCES, times=share(), direction="lateral")},
        diaphragm_keys("D", depth="24 ft", loads=some(FORCES)),
        wall_keys("W1", loads=some(FORCES, times=share())),
        wall_keys("W2", loads=[{"reaction": "D.A"}]),
        {"id": "F1", **PAD, "loads": [{"reaction": "P.A"}, *some(FORCES, times=0.1, direction="lateral")]},
        {"id": "F2", **STRIP, "loads": [{"reaction": "W1.A"}, *some(SNOW, width="6 ft")]},
    ]  # fmt: skip


def through_calcs(members):
    """Each named load is taken from a calc, which has it from another."""
    calcs = []

    def passed(key, value):
        if key not in ("S", "W", "W2", "E"):
            return value
        first, second = f"K{len(calcs)}", f"K{len(calcs) + 1}"
        calcs.append({"id": first, "type": "calc", "given": {"a": value}, "steps": ["b = a"]})
        calcs.append({"id": second, "type": "calc", "steps": [f"c = {first}.b"]})
        return f"{second}.c"

    changed = [
        member | {"loads": [{key: passed(key, value) for key, value in load.items()} for load in member["loads"]]}
        for member in members
    ]
    return [*calcs, *changed]


def outcome(member):
    ratios = {(one["id"], one["location"], one["combination"]): one["ratio"] for one in member["checks"]}
    reactions = {
        (direction, support, name, end): one[end]
        for direction, supports in member["reactions_by_direction"].items()
        for support, by_type in supports.items()
        for name, one in by_type.items()
        for end in ("max", "min")
    }
    return sorted(item["id"] for item in member["open_items"]), ratios | reactions


@pytest.mark.parametrize("seed", range(12))
def test_a_load_that_passes_through_a_calc_changes_no_result_and_no_open_item(seed):
    members = takers(random.Random(seed))
    named, worked = (checked(*SITE, *some, code="IBC 2021") for some in (members, through_calcs(members)))
    assert any(member["open_items"] for member in named.values())
    for id, member in named.items():
        (items, numbers), (other_items, other_numbers) = outcome(member), outcome(worked[id])
        assert (id, other_items) == (id, items)
        assert other_numbers == approx(numbers)
