"""Prints the table of docs/verification.md. Exit status 1 if an unexplained difference exceeds 3 %."""

import math
import shutil
import sys

from support import arc, force, plate, results, ring, spring

from calculix.model import NU, E, Model

EXPLAINED = "(see below)"


def strip(length, width, tip, thickness):
    return Model(
        (80, 6, 2), lambda x, y, z: (length * x, (width + (tip - width) * x) * (y - 0.5), thickness * (z - 0.5))
    )


def at_the_clamp(model, near, far, direction, *across):
    """The stress in the corner of a clamp is singular, so it is extrapolated from two sections beside it."""
    first, second = (model.stress(model.at(share, *across), direction) for share in (near, far))
    return first + (first - second) * near / (far - near)


def cantilever(tip):
    model = strip(100, 8, tip, 2)
    model.hold(model.at(0, None, None), 1, 2, 3)
    model.push(model.at(1, None, None), 3, -10)
    model.solve()
    found = results(spring(length="100 mm", width="8 mm", tip_width=f"{tip} mm", loads=[force("10 N")]))
    yield "deflection", found["max_deflection"], -model.movement(model.at(1, None, 0.5), 3)
    yield "stress", found["max_stress"], at_the_clamp(model, 0.1, 0.15, 1, None, 1)


def span():
    model = strip(100, 8, 8, 2)
    model.hold(model.at(0, None, 0.5) + model.at(1, None, 0.5), 3)
    model.hold(model.at(0, 0.5, 0.5), 1, 2)
    model.hold(model.at(1, 0.5, 0.5), 2)
    model.press(40 / 800)
    model.solve()
    found = results(
        spring(support="simply_supported", length="100 mm", width="8 mm", loads=[{"kind": "uniform", "value": "40 N"}])
    )
    yield "deflection", found["max_deflection"], -model.movement(model.at(0.5, None, 0.5), 3)
    yield "stress", found["max_stress"], model.stress(model.at(0.5, None, 0), 1)


def disc(inner):
    model = Model((120, 4), lambda r, z: (inner + (60 - inner) * r, 2 * (z - 0.5)))
    model.press(0.1)
    return model


def solid_plate(edge):
    model = disc(0)
    model.hold(model.at(0, None), 1)
    model.hold(*((model.at(1, None), 1, 2) if edge == "clamped" else (model.at(1, 0.5), 2)))
    model.solve()
    found = results(plate(thickness="2 mm", edge=edge, loads=[{"kind": "pressure", "value": "0.1 MPa"}]))
    yield "deflection", found["max_deflection"], -model.movement(model.at(0, 0.5), 2)
    yield "stress", found["max_stress"], at_the_rim(model) if edge == "clamped" else model.stress(model.at(0, 0), 1)


def at_the_rim(model):
    first, second = (model.stress(model.at(1 - share, 1), 1) for share in (1 / 30, 2 / 30))
    return 2 * first - second


def annulus(knife_edge):
    model = disc(20)
    model.hold(model.at((knife_edge - 20) / 40, 0.5), 2)
    model.solve()
    found = results(ring(thickness="2 mm", outer_edge="free", support_radius=f"{knife_edge} mm"))
    yield "deflection", found["max_deflection"], max(abs(model.movement(model.at(end, 0.5), 2)) for end in (0, 1))
    yield "stress", found["max_stress"], abs(model.stress(model.at(0, 0), 3) - model.stress(model.at(0, 1), 3)) / 2


def hook(thickness):
    def place(along, across, deep):
        radius, angle = 20 + thickness * (across - 0.5), 1.5 * math.pi * along
        return (20 - radius * math.cos(angle), radius * math.sin(angle), 4 * (deep - 0.5))

    model = Model((90, 4, 4), place)
    model.hold(model.at(0, None, None), 1, 2, 3)
    model.push(model.at(1, None, None), 1, 10)
    model.solve()
    found = results(
        arc(angle="270 deg", width="4 mm", thickness=f"{thickness} mm", loads=[{"kind": "force_x", "value": "10 N"}])
    )
    yield "deflection along x", found["deflection_x"], model.movement(model.at(1, None, None), 1)
    along_y = model.movement(model.at(1, None, None), 2)
    if thickness < 8:
        yield "deflection along y", found["deflection_y"], along_y
    else:
        # Winkler's theory has no shear strain. Castigliano gives its share: 1.2 F r/(G A) times ∫ −sin θ cos θ dθ.
        shear = -0.5 * 1.2 * 10 * 20 / (E / (2 * (1 + NU)) * 4 * thickness)
        yield f"deflection along y {EXPLAINED}", found["deflection_y"], along_y
        yield "the same, with shear strain added", found["deflection_y"] + shear, along_y
    yield "stress", found["max_stress"], model.stress(model.at(1 / 3, 0, None), 1)


CASES = {
    "Cantilever 100 × 8 × 2, tip force": lambda: cantilever(8),
    "The same, tapered to 3 wide": lambda: cantilever(3),
    "The strip on two supports, uniform load": span,
    "Plate a = 60, t = 2, simply supported, pressure": lambda: solid_plate("simply_supported"),
    "The same, clamped": lambda: solid_plate("clamped"),
    "Ring a = 60, b = 20, t = 2, on its outer edge, pressure": lambda: annulus(60),
    "The same, on a knife edge at r = 30": lambda: annulus(30),
    "Curved strip r = 20, 270°, 4 × 2, force along x": lambda: hook(2),
    "The same, 4 × 8": lambda: hook(8),
}


def main():
    if not shutil.which("ccx"):
        return "CalculiX is not installed. On Debian and Ubuntu: sudo apt install calculix-ccx"
    print("| Case (mm) | Result | designcheck | CalculiX | Difference |\n| --- | --- | ---: | ---: | ---: |")
    worst = 0
    for name, case in CASES.items():
        for row, (quantity, ours, theirs) in enumerate(case()):
            unit, difference = "MPa" if quantity == "stress" else "mm", 100 * (ours / theirs - 1)
            worst = max(worst, 0 if EXPLAINED in quantity else abs(difference))
            cells = ("" if row else name, quantity, f"{ours:.4g} {unit}", f"{theirs:.4g} {unit}")
            print(f"| {' | '.join(cells)} | {round(difference, 1) + 0:+.1f} % |")
    return int(worst > 3)


sys.exit(main())
