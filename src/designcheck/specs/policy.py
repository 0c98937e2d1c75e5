"""A repository's house policy, designcheck.yaml."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from designcheck.base.diagnostics import InputError, Place, quoted, refusal, suggestion
from designcheck.base.files import Sources, absolute, shown_path
from designcheck.documents.conformance import schema_faults
from designcheck.documents.nodes import Map, Text, error_at
from designcheck.documents.yaml_reader import read_one_mapping
from designcheck.quantities.kinds import Kind
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Bound
from designcheck.registry.spec_schema import policy_sections
from designcheck.specs.sections import SHARED_KEYS, check_keys, relative_file
from designcheck.specs.values import Faults, QuantityReader, read_texts

POLICY_NAMES = ("designcheck.yaml", "designcheck.yml")


class Floor(NamedTuple):
    field: str
    kind: Kind  # of the fields that it binds; types may use one name for different things
    bound: Bound
    node: Text


@dataclass
class Policy:
    path: Path | None = None
    root: Map | None = None
    paths: list[Path] = field(default_factory=list)
    exclude: list[str] = field(default_factory=list)
    rules: list[Path] = field(default_factory=list)
    fail_on: str = "fail"
    floors: tuple[Floor, ...] = ()
    severities: dict[str, str] = field(default_factory=dict)

    def fails_on_warnings(self, asked: str | None = None) -> bool:
        """The stricter of the caller's and the policy's `fail_on` holds."""
        return "warn" in (asked, self.fail_on)


def repository_root(start: Path) -> Path | None:
    return next((folder for folder in (start, *start.parents) if (folder / ".git").exists()), None)


def find_policy(paths: Sequence[Path]) -> Path | None:
    """The one policy that governs all the paths, or the working folder if there are none."""
    found = {_policy_above(absolute(path)) for path in paths or [Path()] if path.exists()}
    if len(found) > 1:
        names = ", ".join(sorted(shown_path(path) if path else "no policy" for path in found))
        message = f"the paths fall under different policies ({names}): check them apart, or give --policy"
        raise refusal(Place(shown_path(paths[0])), message)
    return found.pop() if found else None


def refuse_other_policies(specs: Sequence[Path], own: Path | None) -> None:
    """A spec must not escape its policy by being checked from a folder above it."""
    for folder in dict.fromkeys(absolute(spec).parent for spec in specs):
        if (other := _policy_above(folder)) and other != own:
            message = "this policy governs specs of this run, but not the run: check its folder apart, or give --policy"
            raise refusal(Place(shown_path(other)), message)


def _policy_above(start: Path) -> Path | None:
    """In a repository the outermost wins, so that a subfolder cannot undercut it; elsewhere, the nearest."""
    root = repository_root(start)
    folders = [folder for folder in (start, *start.parents) if not root or folder.is_relative_to(root)]
    files = [folder / name for folder in (folders[::-1] if root else folders) for name in POLICY_NAMES]
    found = [file for file in files if file.is_file()]
    if len(found) > 1 and found[0].parent == found[1].parent:
        raise refusal(Place(shown_path(found[1])), f"{found[0].name} stands beside this policy: keep one")
    is_submodule = root and (root / ".git").is_file() and repository_root(root.parent)
    return found[0] if found else _policy_above(root.parent) if root and is_submodule else None


def read_policy(path: Path, sources: Sources) -> Policy:
    """All but the floors and severities, which need the packs that the policy itself names."""
    path = absolute(path)
    root = read_one_mapping(sources.read(path), shown_path(path))
    if "components" in root:
        raise InputError(
            error_at(root.key("components"), f"{path.name} is the house policy: give this spec another name")
        )
    faults: Faults = []
    check_keys(root, (*SHARED_KEYS, *policy_sections()), faults)
    if faults := faults + schema_faults(root, {"properties": policy_sections()}):
        raise InputError(*faults)

    def files(key: str) -> list[Path]:
        named = (relative_file(name, path.parent, key, faults) for name in read_texts(root.get(key), key, faults))
        return [file for file in named if file]

    exclude = [str(pattern) for pattern in read_texts(root.get("exclude"), "exclude", faults)]
    policy = Policy(path, root, files("paths"), exclude, files("rules"), str(root.get("fail_on", "fail")))
    if faults:
        raise InputError(*faults)
    return policy


def _kinds_by_field(registry: Registry) -> dict[str, dict[str, None]]:
    kinds: dict[str, dict[str, None]] = {}
    for pack in registry.packs():
        for record in (
            pack.record,
            *(inner for entry in pack.record.fields.values() for inner in entry.records.values()),
        ):
            for key, entry in record.keys.items():
                if entry.kind:
                    kinds.setdefault(key, {})[entry.kind.name] = None
    return kinds


def read_gate(policy: Policy, registry: Registry, reader: QuantityReader, faults: Faults) -> None:
    root: Any = policy.root
    floors = root.get("floors", {})
    kinds = _kinds_by_field(registry) if floors else {}  # it builds every pack
    for name, sides in floors.items():
        if name not in kinds:
            faults.append(error_at(name, f"floors: unknown field {quoted(name)}; {suggestion(name, kinds)}"))
            continue
        for side, node in sides.items():
            tried: Faults = []
            fitting = [
                each for kind in kinds[name] if (each := reader.read(node, (kind,), f"floors.{name}.{side}", tried))
            ]
            faults += [] if fitting else tried[:1]
            policy.floors += tuple(
                Floor(str(name), each.kind, Bound(str(side), each.value, str(node)), node) for each in fitting
            )
    for name, severity in root.get("severities", {}).items():
        rules = dict.fromkeys(rule for pack in registry.packs() for rule in pack.rule_names)
        if name not in rules:
            faults.append(error_at(name, f"severities: unknown rule {quoted(name)}; {suggestion(name, rules)}"))
        policy.severities[str(name)] = str(severity)
