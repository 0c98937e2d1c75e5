import ast
import re

from support import ROOT

from designcheck.quantities.kinds import KINDS
from designcheck.registry.catalog import built_in_registry

REGISTRY = built_in_registry()


SOURCES = sorted((ROOT / "src/designcheck").glob("*/**/*.py"))
LAYERS = [
    "base",
    "documents",
    "quantities",
    "formulas",
    "registry",
    "specs",
    "links",
    "checks",
    "studies",
    "outputs",
    "notes",
    "api",
    "workbench",
    "cli",
]


def test_a_folder_imports_only_from_those_before_it():
    for path in SOURCES:
        imported = set(re.findall(r"from designcheck\.(\w+)", path.read_text(encoding="utf-8")))
        assert imported <= set(LAYERS[: LAYERS.index(path.relative_to(ROOT).parts[2]) + 1]), path


def test_the_engine_knows_no_component_by_name():
    known = {name for pack in REGISTRY.packs() for name in (pack.type, *pack.rules, *pack.results)} | set(
        REGISTRY.material.fields
    )
    for path in SOURCES:
        strings = {node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant)}
        strings -= {"stroke"} if path.name == "drawings.py" else set()  # SVG's attribute
        assert strings & known <= KINDS.keys(), path  # some are also kinds of quantity


def test_the_commands_go_through_the_public_functions_and_those_not_through_the_outputs():
    for path in SOURCES:
        text = path.read_text(encoding="utf-8")
        assert path.parent.name != "api" or "designcheck.outputs" not in text, path
        assert path.parent.name != "cli" or not re.search(r"\b(assess|load_paths|judge\w*)\b", text), path


def test_what_a_note_says_knows_no_format():
    for path in (each for each in SOURCES if each.parent.name == "content"):
        assert not re.search(r"markupsafe|jinja2|notes\.(html|pdf|word)|</\w+>", path.read_text(encoding="utf-8")), path
