"""The jobs that are timed. No two members are alike, so nothing is gained from having met one before."""

from typing import Any

SPANS_FT = (14.0, 18.0, 16.0)
DEAD_PLF, LIVE_PLF = 300.0, 600.0


def job(members: list[dict[str, Any]]) -> dict[str, Any]:
    project = {"name": "Example benchmark", "date": "2026-01-15"}
    return {"project": project, "design": {"code": "NDS 2018", "loads": "ASCE 7-16"}, "members": members}


def girder(number: int) -> dict[str, Any]:
    """Three spans, so eight patterns of live load."""
    return {
        "id": f"G{number}",
        "title": "Girder",
        "type": "beam",
        "material": "24F-V8 DF/DF",
        "size": "5-1/8 x 15",
        "spans": [f"{span + number / 1000:g} ft" for span in SPANS_FT],
        "bearing": "7.5 in",
        "bracing": {"top": "continuous", "bottom": "6 ft"},
        "loads": [{"D": f"{DEAD_PLF} plf", "L": f"{LIVE_PLF} plf"}],
    }


def header(number: int, size: str = "3-1/8 x 12") -> dict[str, Any]:
    return {
        "id": f"H{number}",
        "title": "Header",
        "type": "beam",
        "material": "24F-V4 DF/DF",
        "size": size,
        "spans": [f"{10 + number / 100:g} ft"],
        "bearing": "4.5 in",
        "bracing": {"top": "4 ft"},
        "loads": [{"D": "400 plf", "S": "350 plf"}],
    }


def _bay(number: int) -> list[dict[str, Any]]:
    joists = {
        "id": f"J{number}",
        "title": "Floor joists",
        "type": "beam",
        "material": "DF-L No.2",
        "size": "2x10",
        "spacing": "16 in",
        "spans": [f"{12 + number / 100:g} ft"],
        "bearing": "3.5 in",
        "bracing": {"top": "continuous"},
        "loads": [{"D": "12 psf", "L": "40 psf"}],
    }
    post = {
        "id": f"C{number}",
        "title": "Post",
        "type": "column",
        "material": "DF-L No.1",
        "size": "6x6",
        "height": "9 ft",
        "loads": [{"reaction": f"G{number}.B"}],
    }
    return [header(number), joists, {**girder(number), "loads": [{"reaction": f"J{number}.A"}]}, post]


def building(members: int) -> dict[str, Any]:
    """Bays of a header, joists, the girder that carries them, and a post under that."""
    return job([member for number in range(1, members // 4 + 1) for member in _bay(number)])
