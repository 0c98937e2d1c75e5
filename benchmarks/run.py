"""Measure each ratio side by side, and print the table of docs/performance.md: run.py [NAME...]

The two sides take turns, and each is given its best time. Needs a POSIX system, for the memory figure.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pint
import specs
from workbench import Seconds, editing

import designcheck

COMMAND = str(Path(sys.executable).with_name("designcheck"))
LOAD = "import sys, yaml; yaml.load(open(sys.argv[1], 'rb'), yaml.CSafeLoader)"
IMPORTS = "import numpy, yaml, jsonschema, pint; pint.UnitRegistry()"
ONE_WORD = "import weasyprint; weasyprint.HTML(string='word').write_pdf('word.pdf')"

Side = Callable[[], object]  # a process returns its peak memory in GB


class Benchmark(NamedTuple):
    work: str
    beside: str
    target: float
    rounds: int
    sides: Callable[[], tuple[Side, Side]]
    most_memory: float | None = None


def process(*command: str) -> Side:
    def run() -> float:
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode not in ((0, 1) if command[0] == COMMAND else (0,)):
            raise SystemExit(f"{command} ended with status {child.returncode}")
        return usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024)

    return run


def python(*arguments: str) -> Side:
    return process(sys.executable, *arguments)


def written(count: int, *makers: specs.Maker) -> str:
    name = f"{'all' if len(makers) > 1 else makers[0].__name__}-{count}.yaml"
    Path(name).write_text(specs.spec(count, *makers))
    return name


def check(name: str) -> Side:
    return process(COMMAND, "check", name, "--format", "json")


def report(count: int, output: str, *makers: specs.Maker, jobs: int = 1) -> Side:
    return process(COMMAND, "report", written(count, *makers), "-o", output, "--jobs", str(jobs))


def against_loading(*makers: specs.Maker) -> tuple[Side, Side]:
    name = written(10_000, *makers)
    return check(name), python("-c", LOAD, name)


def machines() -> tuple[Side, Side]:
    for name in ("linked", "unlinked"):
        Path(f"{name}.yaml").write_text(specs.machines(1000, is_linked=name == "linked"))
    return check("linked.yaml"), check("unlinked.yaml")


def ranking() -> tuple[Side, Side]:
    rng = np.random.default_rng(1)
    ratings = zip(rng.uniform(5, 90, 50_000), rng.uniform(3, 60, 50_000), rng.uniform(12, 16, 50_000), strict=True)
    rows = [
        f"P{n},bearing,rolling,deep_groove_ball,{c:.2f},{c0:.2f},{f0:.1f}\n" for n, (c, c0, f0) in enumerate(ratings)
    ]
    header = "part,type,kind,design,dynamic_load_rating [kN],static_load_rating [kN],f0\n"
    Path("stock.csv").write_text(header + "".join(rows))
    duty = "radial_load: 4 kN, axial_load: 1 kN, speed: 1000 rpm, required_life: 10000 h"
    Path("part.yaml").write_text(f"catalogues: [stock.csv]\ncomponents: [{{id: a, part: P1, {duty}}}]\n")
    return process(COMMAND, "size", "part.yaml", "--vary", "part"), check("part.yaml")


def variants() -> tuple[Side, Side]:
    rng = np.random.default_rng(1)
    length, width, thickness, force = (rng.uniform(*ends, 10**6) for ends in ((60, 140), (8, 20), (1.2, 2.5), (5, 30)))
    part: dict[str, Any] = {"id": "part", "type": "leaf_spring", "support": "cantilever"}
    part |= {
        name: pint.Quantity(values, "mm")
        for name, values in (("length", length), ("width", width), ("thickness", thickness))
    }
    part["material"] = {"elastic_modulus": "206 GPa", "yield_strength": "900 MPa"}
    part["loads"] = [{"kind": "force", "value": pint.Quantity(force, "N")}]

    def directly() -> Any:
        moment, inertia = force * length, width * thickness**3 / 12
        stress = moment / (width * thickness**2 / 6)
        deflection = force * length**3 / (3 * 206000 * inertia)
        slope, rate = force * length**2 / (2 * 206000 * inertia), force / deflection
        bending, elastic = stress / 750, stress / 900
        return (bending <= 1) & (elastic <= 1), slope, rate

    def through_api() -> Any:
        return designcheck.check({"components": [part]}).components[0].passes

    assert (through_api() == directly()[0]).all()
    return through_api, directly


def sampling() -> tuple[Side, Side]:
    sizes = "length: 50 ± 0.3 mm, width: 7.5 ± 0.1 mm, thickness: 2 ± 0.05 mm, loads: [{kind: force, value: 90 ± 10 N}]"
    material = "material: {elastic_modulus: 206 GPa, yield_strength: 1200 ± 60 MPa}"
    part = f"id: blade, type: leaf_spring, support: cantilever, {material}, {sizes}"
    Path("blade.yaml").write_text(f"components: [{{{part}}}]\n", encoding="utf-8")
    return process(COMMAND, "risk", "blade.yaml", "--samples", "1000000"), process(COMMAND, "check", "blade.yaml")


def html_notes() -> tuple[Side, Side]:
    script = str(Path(__file__).with_name("efficalc_note.py"))
    return report(200, "note.html", specs.cantilever), python(script, written(200, specs.cantilever), "other.html")


def edits(files: int, each: int) -> tuple[Side, Side]:
    (folder := Path(f"folder-{files}-{each}")).mkdir()
    for number in range(files):
        (folder / f"{number}.yaml").write_text(specs.spec(each, specs.cantilever, *specs.ALL_TYPES))
    return editing(COMMAND, str(folder), "0.yaml"), process(COMMAND, "check", written(1, specs.cantilever))


BENCHMARKS = {
    "start": Benchmark(
        "`check` of one component",
        "importing the libraries, and a pint registry",
        1,
        15,
        lambda: (process(COMMAND, "check", written(1, specs.cantilever)), python("-c", IMPORTS)),
    ),
    "springs": Benchmark(
        "10,000 leaf springs to JSON",
        "loading the file with CSafeLoader",
        2,
        5,
        lambda: against_loading(specs.leaf_spring),
    ),
    "types": Benchmark("10,000 of all six types to JSON", "likewise", 3, 5, lambda: against_loading(*specs.ALL_TYPES)),
    "scale": Benchmark(
        "100,000 of all six types",
        "10,000",
        12,
        2,
        lambda: (check(written(100_000, *specs.ALL_TYPES)), check(written(10_000, *specs.ALL_TYPES))),
        2,
    ),
    "clips": Benchmark(
        "1000 clips of five segments",
        "1000 single arcs",
        5,
        5,
        lambda: (check(written(1000, specs.clip)), check(written(1000, specs.curved_spring))),
    ),
    "machines": Benchmark("1000 linked machines of four parts", "4000 unlinked parts", 2, 5, machines),
    "catalogue": Benchmark("ranking 50,000 rows of a catalogue", "reading them", 3, 5, ranking),
    "arrays": Benchmark("a million cantilevers through the API", "the formulas in numpy", 10, 7, variants),
    "risk": Benchmark("`risk` of a cantilever, a million samples", "`check` of it", 3, 7, sampling),
    "pdf": Benchmark(
        "a PDF of one cantilever, two jobs",
        "WeasyPrint rendering one word",
        2,
        7,
        lambda: (report(1, "note.pdf", specs.cantilever, jobs=2), python("-c", ONE_WORD)),
    ),
    "pdf-20": Benchmark(
        "a PDF of 20 cantilevers, two jobs",
        "likewise",
        7,
        3,
        lambda: (report(20, "note.pdf", specs.cantilever, jobs=2), python("-c", ONE_WORD)),
    ),
    "pdf-200": Benchmark(
        "a PDF of 200 of all six types, two jobs",
        "likewise",
        70,
        2,
        lambda: (report(200, "note.pdf", *specs.ALL_TYPES, jobs=2), python("-c", ONE_WORD)),
    ),
    "long-pdf": Benchmark(
        "a PDF of 200 of all six types",
        "20",
        12,
        1,
        lambda: (report(200, "note.pdf", *specs.ALL_TYPES), report(20, "note.pdf", *specs.ALL_TYPES)),
        1.5,
    ),
    "html": Benchmark("an HTML note of 200 cantilevers", "efficalc, without figures", 0.2, 3, html_notes),
    "edit": Benchmark("an edit in the workbench", "`check` of one component", 0.25, 5, lambda: edits(1, 1)),
    "edit-folder": Benchmark("an edit, in 100 files of 10 components", "likewise", 0.25, 5, lambda: edits(100, 10)),
    "edit-file": Benchmark("an edit, in one file of 1000", "likewise", 0.25, 5, lambda: edits(1, 1000)),
}


def measure(benchmark: Benchmark) -> str:
    sides, best, memory = benchmark.sides(), [np.inf, np.inf], 0.0
    for _ in range(benchmark.rounds):
        for index, side in enumerate(sides):
            start = time.perf_counter()
            peak = side()
            best[index] = min(best[index], peak if isinstance(peak, Seconds) else time.perf_counter() - start)
            memory = max(memory, peak) if index == 0 and isinstance(peak, float) else memory
    ratio, most = best[0] / best[1], benchmark.most_memory
    is_met = ratio <= benchmark.target and (most is None or memory < most)
    measured, target = (
        f"{ratio:.2f}×" + (f", {memory:.2f} GB" if most else ""),
        f"{benchmark.target:g}×" + (f", {most} GB" if most else ""),
    )
    cells = (benchmark.work, f"{best[0]:.3g} s", benchmark.beside, f"{best[1]:.3g} s", measured, target)
    return f"| {' | '.join(cells)} | {'met' if is_met else '**missed**'} |"


def main() -> None:
    print("| Work | Time | Beside | Time | Measured | At most | |\n| --- | --- | --- | --- | --- | --- | --- |")
    os.environ.pop("DESIGNCHECK_TRACEBACK", None)  # or a crash would end like a failing check
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or BENCHMARKS:
            print(measure(BENCHMARKS[name]), flush=True)


if __name__ == "__main__":
    main()
