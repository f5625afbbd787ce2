"""What a wall refuses, and where it says that the error is."""

import pytest

from tests.members.bracing import HELD, SEISMIC, error, job, opening, panels, wall, wall_keys


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"sheathing": panels(edge="5 in")}, "sheathing.edge: SDPWS Table 4.3A (Sheathing) has no row"),
        ({"sheathing": panels(thickness="1/2 in")}, "15/32 in with 8d at 6, 4, 3, 2 in"),
        ({"sheathing": panels(nail="6d")}, "sheathing.nail"),
        ({"sheathing": panels(nail="8d box")}, "give a common nail"),
        ({"sheathing": panels(nail=None)}, "needs its nail"),
        ({"sheathing": panels(blocked=False, edge="4 in")}, "6 in only"),
        ({"sheathing": panels(thickness="3/8 in", field="12 in")}, "sheathing.field"),
        ({"sheathing": {"grade": "gypsum", "thickness": "1/2 in", "edge": "7 in"}, "method": "perforated"}, "method"),
        ({"other_side": panels(blocked=False)}, "other_side"),
        ({"studs": "32 in"}, "studs"),
        ({"layout": [opening(3)]}, "no full-height length"),
        ({"layout": ["8 ft", opening(3, 7, 3)]}, "layout[2]: the opening reaches above"),
        ({"layout": ["8 ft", opening(3)], "method": "perforated"}, "at each end"),
        ({"layout": ["8 ft", opening(3, 7, 0), "4 ft"], "method": "ftao"}, "above and below"),
        ({"layout": ["8 ft", opening(3), "4 ft", opening(3, 2), "4 ft"], "method": "ftao"}, "one height"),
        ({"hold_down": HELD | {"arm": "9 ft"}}, "hold_down.arm"),
        ({"hold_down": "HDX"}, "hold_down.name"),
        ({"strap": {"capacity": "1 kip"}}, "strap is for method: ftao"),
        ({"framing": "DF-L"}, "framing: 'DF-L' has no grade"),
        ({"posts": "2x7"}, "posts"),
        ({"posts": "6x6", "thickness": "3.5 in"}, "does not fit"),
        ({"sole_nails": {"fastener": "6d common", "spacing": "6 in"}}, "sole_nails: a 2 in nail does not reach"),
        ({"anchor_bolts": {"diameter": "2 in", "spacing": "4 ft"}}, "anchor_bolts"),
        ({"drift_limit": 0.03}, "at most 0.025"),
        ({"line": {"length": "9 ft", "at": "2 ft"}}, "does not fit in the line"),
        ({"above": "M"}, "itself"),
        ({"loads": [{"W": "200 plf"}]}, "say direction"),
        ({"loads": [{"E": "200 plf"}]}, "say direction"),
        ({"loads": [{"D": "2 kip"}]}, "needs its place"),
        ({"loads": [{"D": "2 kip", "direction": "lateral"}]}, "for wind and seismic"),
        ({"loads": [{"D": "2 kip", "at": "9 ft"}]}, "beyond the wall"),
        ({"loads": [{"D": "20 psf"}]}, "width"),
        ({"loads": [{"W": "2 kip*ft"}]}, "no moment"),
    ],
)
def test_refusals(keys, words):
    assert words in error(wall, **keys)


def test_a_wall_takes_the_story_force_by_either_name():
    by_story, by_diaphragm = (
        job(SEISMIC, wall_keys(loads=[{"E": f"E1.{name}"}]))["M"] for name in ("F_roof", "F_p_roof")
    )
    assert by_diaphragm.values == pytest.approx(by_story.values)


def test_a_wall_refuses_a_member_above_that_is_no_wall():
    assert "above names a shear wall" in error(job, SEISMIC, wall_keys(above="E1"))


def test_a_job_must_name_the_edition():
    assert "SDPWS 2021" in error(wall, {"code": "NDS 2018", "loads": "ASCE 7-16"})


def test_a_wall_with_no_lateral_force_says_so():
    member = wall(loads=[])
    assert "no wind or seismic" in member.warnings[0].message
    assert member.working.figures


def test_treated_framing_gets_one_warning_and_a_treated_sill_none():
    (warning,) = wall(framing="PT DF-L No.2", posts="(2) 2x6").warnings
    assert warning.path == ("framing",) and "treated" in warning.message
    assert not wall(anchor_bolts={"diameter": "5/8 in", "spacing": "4 ft", "material": "PT DF-L No.2"}).warnings
