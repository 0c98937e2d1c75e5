"""efficalc rendering the cantilevers of a spec as one HTML report: efficalc_note.py SPEC OUT"""

import sys
from pathlib import Path
from typing import Any

import yaml
from efficalc import Calculation, Comparison, Heading, Input
from efficalc.report_builder import ReportBuilder


def cantilever(part: dict[str, Any]) -> None:
    """The steps and checks of our own note, without its sketch and plots."""
    Heading(part["id"])
    length, width, thickness = (
        Input(symbol, float(part[name].split()[0]), "mm", name)
        for symbol, name in (("L", "length"), ("b", "width"), ("t", "thickness"))
    )
    force = Input("P", float(part["loads"][0]["value"].split()[0]), "N", "Force")
    modulus, strength = Input("E", 206000, "MPa", "Elastic modulus"), Input("R_e", 900, "MPa", "Yield strength")
    safety, allowance = Input("S", 1.5, "", "Safety factor"), Input("k_b", 0.25, "", "Bending allowance")
    moment = Calculation("M", force * length, "Nmm", "Largest moment")
    section = Calculation("W", width * thickness**2 / 6, "mm^3", "Section modulus")
    stress = Calculation(r"\sigma", moment / section, "MPa", "Largest stress")
    inertia = Calculation("I", width * thickness**3 / 12, "mm^4", "Second moment of area")
    deflection = Calculation(r"\delta", force * length**3 / (3 * modulus * inertia), "mm", "Largest deflection")
    Calculation(r"\theta", force * length**2 / (2 * modulus * inertia), "rad", "Slope at the end")
    Calculation("k", force / deflection, "N/mm", "Rate")
    tensile = Calculation(r"\sigma_t", strength / safety, "MPa", "Allowable tensile stress")
    bending = Calculation(r"\sigma_b", tensile * (1 + allowance), "MPa", "Allowable bending stress")
    Comparison(stress, "<=", bending, description="Bending stress")
    Comparison(stress, "<=", strength, description="Elastic limit")
    Comparison(thickness, "<=", Calculation("t_{max}", length / 10, "mm"), description="Slender strip")
    Comparison(deflection, "<=", Calculation(r"\delta_{max}", 0.2 * length, "mm"), description="Small deflection")


def main() -> None:
    parts = yaml.load(Path(sys.argv[1]).read_bytes(), yaml.CSafeLoader)["components"]

    def calculation() -> None:
        for part in parts:
            cantilever(part)

    Path(sys.argv[2]).write_text(ReportBuilder(calculation).get_html_as_str(), encoding="utf-8")


if __name__ == "__main__":
    main()
