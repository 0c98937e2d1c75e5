import math
import random
from functools import partial

import pytest
from reference import parts, shear
from reference.parts import E, mm, pick
from support import STEEL, plate, results, ring, some_of

EDGES = ("free", "simply_supported", "clamped", "guided")
SEEDS = some_of(range(40), 2)
agree = partial(parts.agree, floor=1e-10)


def thin_disc(outer, inner, thickness, nu, *supports_and_loads):
    found = shear.disc(outer, inner, thickness, E, nu, math.inf, *supports_and_loads)
    return {name: found[name] for name in ("max_stress", "max_deflection", "slope_outer")}


@pytest.mark.parametrize("seed", SEEDS)
def test_plate(seed):
    rng = random.Random(seed)
    radius, thickness, nu, edge = pick(rng, 40, 90), pick(rng, 1, 4), pick(rng, 0, 0.45), rng.choice(EDGES[1:3])
    given, pressures, lines = [], [], []
    for kind in rng.choices(("pressure", "patch", "ring"), k=rng.randint(1, 4)):
        value, reach = (
            pick(rng, -600, 600),
            radius if kind == "pressure" else rng.choice((radius, *[pick(rng, 2, radius)] * 5)),
        )
        given.append({"kind": kind, "value": f"{value} N"} | ({} if kind == "pressure" else {"radius": mm(reach)}))
        (lines if kind == "ring" else pressures).append((value / (1 if kind == "ring" else math.pi * reach**2), reach))
    found = results(
        plate(
            material=STEEL | {"poisson_ratio": nu}, radius=mm(radius), thickness=mm(thickness), edge=edge, loads=given
        )
    )
    agree(found, thin_disc(radius, 0, thickness, nu, edge, None, None, pressures, lines))


@pytest.mark.parametrize("edge", EDGES[1:3])
@pytest.mark.parametrize("reach", [0, 0.05, 1.2])
def test_small_patch_has_its_stress_from_the_equivalent_radius_and_its_deflection_from_its_own(edge, reach):
    def patch(radius):
        return thin_disc(60, 0, 3, 0.3, edge, None, None, [(500 / (math.pi * radius**2), radius)], [])

    load = {"kind": "patch", "value": "500 N", "radius": mm(reach)} if reach else {"kind": "point", "value": "500 N"}
    stress = patch(math.sqrt(1.6 * reach**2 + 9) - 0.675 * 3)["max_stress"]
    agree(results(plate(edge=edge, loads=[load])), patch(reach or 0.01) | {"max_stress": stress})


def hold_ring(inner, outer_edge, inner_edge, knife, pressure, lines, thickness=2):
    loads = [{"kind": "pressure", "value": f"{pressure} MPa"}]
    loads += [{"kind": "ring", "value": f"{value} N", "radius": mm(radius)} for value, radius in lines]
    edges = {"outer_edge": outer_edge, "inner_edge": inner_edge, "support_radius": knife and mm(knife)}
    found = results(ring(inner_radius=mm(inner), thickness=mm(thickness), loads=loads, theory="classical", **edges))
    agree(found, thin_disc(60, inner, thickness, 0.3, outer_edge, inner_edge, knife, [(pressure, 60)], lines))


@pytest.mark.parametrize("outer_edge", EDGES)
@pytest.mark.parametrize("inner_edge", EDGES)
@pytest.mark.parametrize("ratio", [1e-4, 0.2, 0.6, 0.98, 0.998])
def test_ring_with_every_pair_of_edges(outer_edge, inner_edge, ratio):
    rng = random.Random(f"{outer_edge} {inner_edge} {ratio}")
    inner = round(60 * ratio, 6)

    def within():
        return round(inner + (60 - inner) * rng.uniform(0.05, 0.95), 6)

    is_held = bool({outer_edge, inner_edge} & {"simply_supported", "clamped"})
    knife = within() if not is_held or rng.random() < 0.4 else None
    places = (inner, 60, knife or within(), within(), within())
    lines = [(pick(rng, -400, 400) * (1 - ratio), rng.choice(places)) for _ in range(rng.randint(0, 3))]
    hold_ring(inner, outer_edge, inner_edge, knife, pick(rng, 0.02, 0.2), lines, thickness=round(2 * (1 - ratio), 6))


@pytest.mark.parametrize("knife", [20, 60])
def test_knife_edge_on_a_free_edge(knife):
    hold_ring(20, "free", "free", knife, 0.1, [(100, 40)])


@pytest.mark.parametrize(
    ("edges", "radius"),
    [
        ({}, "60 mm"),
        ({"outer_edge": "free", "inner_edge": "clamped"}, "20 mm"),
        ({"outer_edge": "free", "support_radius": "45 mm"}, "45 mm"),
    ],
)
def test_a_load_on_the_support_bends_nothing(edges, radius):
    found = results(ring(loads=[{"kind": "ring", "value": "500 N", "radius": radius}], **edges))
    agree(found, {"max_stress": 0, "max_deflection": 0})
