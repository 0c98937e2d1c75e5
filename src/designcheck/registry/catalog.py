"""The registry: which component types exist, each built from its files when it is first used."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, InputError, Place, quoted, refusal, suggestion
from designcheck.base.files import Sources, absolute, data_folder, shown_path
from designcheck.documents.conformance import schema_faults
from designcheck.documents.nodes import error_at, place_of
from designcheck.documents.yaml_reader import read_one_mapping
from designcheck.registry.assembly import Heading, assemble_material, assemble_pack
from designcheck.registry.builder import Builder
from designcheck.registry.groups import with_groups_filled
from designcheck.registry.model import BUILT_IN, Pack, Record
from designcheck.registry.pack_file import PackFile as PackFile
from designcheck.registry.pack_schema import pack_schema

if TYPE_CHECKING:  # a run without company packs loads neither
    from designcheck.registry.precedence import Precedence
    from designcheck.registry.released import Released

_ROLES = ("type", "extends", "library")


def _yaml_files(folder: Path, visited: set[Path]) -> Iterator[Path]:
    """Links are followed, so that a shared folder of rules is not left out."""
    visited.add(folder.resolve())
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.suffix.lower() in (".yaml", ".yml"):
            yield path
        elif path.is_dir() and path.resolve() not in visited:
            yield from _yaml_files(path, visited)


@cache
def _built_in_files() -> tuple[PackFile, ...]:
    """The tests hold these against the pack schema, which spares every run the time."""
    rules = data_folder("rules")
    # A file named like a language holds its folder's phrases in that language.
    paths = (path for path in sorted(rules.glob("*/*.yaml")) if len(path.stem) > 2 and path.parent.name != "materials")
    contents = {f"rules/{path.relative_to(rules).as_posix()}": path.read_bytes() for path in paths}
    return tuple(PackFile(name, None, content) for name, content in contents.items())


class Registry:
    """docs/compatibility.md says which built-in names give way to a company's packs."""

    def __init__(self, own_files: Sequence[PackFile] = ()) -> None:
        self.own_files = own_files
        self.files = (*_built_in_files(), *own_files)
        self.types: dict[str, dict[str, PackFile]] = {}
        self.libraries: dict[str, PackFile] = {}
        self._packs: dict[tuple[str, str], Pack] = {}
        self._built_from: set[int] = set()
        self._precedence: Precedence | None = None
        if own_files:
            from designcheck.registry import precedence

            self._precedence = precedence.Precedence(
                [file.root for file in _built_in_files() if "material" in file.head], [file.root for file in own_files]
            )
        for file in _built_in_files():
            self._index(file)
        self._built_in_libraries = dict(self.libraries)
        for file in own_files:
            self._index(file)
        for file in own_files:
            self._check_target(file.root)
        if own_files:  # a fault in a company's pack shows at once, used or not
            for name, kinds in self.types.items():
                for kind in filter(partial(self._is_touched, name), kinds):
                    self.pack(name, kind)
            _ = self.material
            for file in own_files:
                if id(file) not in self._built_from and file.root.keys() & {"rules", "validity", "require"}:
                    raise refusal(place_of(file.root), "no pack includes this library, so its checks would never run")

    def _is_own(self, file: PackFile) -> bool:
        return any(file is each for each in self.own_files)

    def _is_touched(self, type_name: str, kind: str) -> bool:
        """Whether the company's files have formulas in it."""
        roots = (each.root for each in self.own_files)
        extends = (root.get("material", {}).keys() - {"fields"} or root.get("extends") == type_name for root in roots)
        return self._is_own(self.types[type_name][kind]) or any(extends)

    def _index(self, file: PackFile) -> None:
        root = file.head
        if "library" in root:
            other = self.libraries.get(root["library"])
            if other and (self._is_own(other) or root["library"] in _released().libraries):
                raise refusal(place_of(root["library"]), f"the library {quoted(root['library'])} exists already")
            self.libraries[root["library"]] = file
        if "type" in root:
            type_name, kind = str(root["type"]), str(root.get("kind", ""))
            if self._precedence and not self._is_own(file):
                type_name, kind = self._precedence.type_for(type_name, kind)
            kinds = self.types.setdefault(type_name, {})
            if kinds and (kind in kinds or "" in (kind, *kinds)):
                message = f"the type {quoted(root['type'])} exists already: to add to it, write 'extends:' for 'type:'"
                raise refusal(place_of(root["type"]), message)
            kinds[kind] = file

    def _check_target(self, root: Any) -> None:
        if "extends" not in root:
            return
        for key, known in (("extends", self.types), ("kind", self.types.get(root["extends"], {}))):
            if key in root and root[key] not in known:
                raise refusal(
                    place_of(root[key]), f"{key}: {quoted(root[key])} is unknown; {suggestion(root[key], known)}"
                )

    def default_kind(self, type_name: str) -> str | None:
        """The kind that the type's bare name stands for: "" if it has no kinds, None if one must be named."""
        return "" if "" in self.types[type_name] else _released().default_kinds.get(type_name)

    def pack(self, type_name: str, kind: str = "") -> Pack:
        kind = kind or self.default_kind(type_name) or ""
        if (type_name, kind) not in self._packs:
            self._packs[type_name, kind] = self._build(type_name, kind)
        return self._packs[type_name, kind]

    def packs(self) -> list[Pack]:
        return [self.pack(name, kind) for name, kinds in self.types.items() for kind in kinds]

    def packs_defining(self, word: str) -> Iterator[Pack]:
        """A pack for each file that seems to define a field or a rule of that name, so that few are built."""
        stem = word.rpartition(".")[2].removeprefix(BUILT_IN)
        stems = "|".join(map(re.escape, (stem, stem.replace("diameter", "radius"))))
        defining = re.compile(rf"(?:{stems})['\"]?\s*:|(?:also|name):.*(?:{stems})".encode(errors="replace"))
        waiting = [file for file in self.files if self._is_own(file) or defining.search(file.content)]
        pairs = [(name, kind) for name, kinds in self.types.items() for kind in kinds]
        for name, kind in sorted(pairs, key=lambda pair: pair not in self._packs):
            if (name, kind) in self._packs or any(self._may_hold(name, kind, file) for file in waiting):
                yield (pack := self.pack(name, kind))
                has_none = all(field.form != "material" for field in pack.record.fields.values())
                waiting = [
                    each for each in waiting if each.name not in pack.files or (has_none and "material" in each.head)
                ]

    def _may_hold(self, type_name: str, kind: str, file: PackFile) -> bool:
        if "material" in file.head or file.head.get("extends") == type_name:
            return True
        found = [self.types[type_name][kind]]
        for each in found:
            found += [other for name in each.included if (other := self.libraries.get(name)) and other not in found]
        return file in found

    @cached_property
    def material(self) -> Record:
        """Its fields are the same in all types, because a spec defines its materials apart from its components."""
        if self._precedence:
            return self._precedence.material()
        return assemble_material([file.root for file in self.files if "material" in file.head], Builder())

    def phrases(self, language: str) -> dict[str, str]:
        """The translations that a company's packs carry."""
        catalogues = (file.root.get("translations", {}).get(language, {}) for file in self.own_files)
        own = {str(english): str(other) for catalogue in catalogues for english, other in catalogue.items()}
        return (self._precedence.reworded_phrases(language) if self._precedence else {}) | own

    def _with_includes(self, files: Iterable[PackFile], seen: set[int], depth: int = 0) -> Iterator[PackFile]:
        for file in files:
            if id(file) not in seen:
                seen.add(id(file))
                yield file
                yield from self._libraries(file, file.root.get("include", ()), seen, depth)

    def _libraries(self, file: PackFile, names: Iterable[Any], seen: set[int], depth: int) -> Iterator[PackFile]:
        libraries = self.libraries if self._is_own(file) else self._built_in_libraries
        for name in names:
            if name not in libraries:
                raise refusal(place_of(name), f"unknown library; {suggestion(name, libraries)}")
            if depth >= limits.INCLUDE_DEPTH:
                raise refusal(place_of(name), f"includes go too deep: the limit is {limits.INCLUDE_DEPTH}")
            yield from self._with_includes([libraries[name]], seen, depth + 1)

    def _extends(self, file: PackFile, type_name: str, kind: str) -> bool:
        root, main = file.head, self.types[type_name][kind]
        if not self._is_own(file):  # it knows the type by its built-in names
            type_name, kind = main.root["type"], main.root.get("kind", "")
            return not self._is_own(main) and root.get("extends") == type_name and root.get("kind", kind) == kind
        if root.get("extends") != type_name or "kind" in root or self._is_own(main):
            return bool(root.get("extends") == type_name and root.get("kind", kind) == kind)
        # It cannot have meant a kind that came later, unless it knew the type only as a later one.
        has_own_kind = any(map(self._is_own, self.types[type_name].values()))
        is_later_type = type_name not in _released().types and not has_own_kind
        return is_later_type or _released().of_type(type_name, kind) is not None

    def _build(self, type_name: str, kind: str) -> Pack:
        main = self.types[type_name][kind]
        extensions = [file for file in self.files if "extends" in file.head and self._extends(file, type_name, kind)]
        files = list(self._with_includes([main, *extensions], set()))
        in_groups: list[PackFile] = []

        def libraries_of(file: PackFile, names: Any) -> list[Any]:
            if self._is_own(file):  # its names would be taken for built-in ones, and give way
                raise refusal(place_of(names), "only a built-in group can include a library; use a YAML anchor")
            found = list(self._libraries(file, names, set(), 0))
            in_groups.extend(found)
            return [each.root for each in found]

        filled = {id(file): with_groups_filled(file.root, partial(libraries_of, file)) for file in files}
        self._built_from.update(map(id, files + in_groups))
        sources = (*files, *in_groups, *(file for file in self.files if "material" in file.head))
        heading = Heading(type_name, kind, {file.name: hashlib.sha256(file.content).hexdigest() for file in sources})
        roots, material = list(filled.values()), self.material
        if not self._precedence:
            # The tests check the built-in packs, which spares every run the time.
            return assemble_pack(
                heading, roots, material, Builder(), is_trusted="DESIGNCHECK_TRACEBACK" not in os.environ
            )
        built_in = (file for file in (main, *extensions) if not self._is_own(file))
        return self._precedence.pack(
            heading, roots, [filled[id(file)] for file in self._with_includes(built_in, set())]
        )


def _released() -> "Released":
    from designcheck.registry.released import released

    return released()


@cache
def built_in_registry() -> Registry:
    return Registry()


def load_registry(folders: Sequence[Path], sources: Sources) -> Registry:
    """The built-in types and those in a company's folders."""
    if not folders:
        return built_in_registry()
    contents: list[tuple[str, bytes] | InputError] = []
    for path in dict.fromkeys(absolute(path) for folder in folders for path in _pack_paths(folder)):
        try:
            contents.append((shown_path(path), sources.read(path, limits.PACK_BYTES)))
        except InputError as error:
            contents.append(error)
    return _registry_of(tuple(contents))


@lru_cache(maxsize=8)  # the workbench asks again at every edit
def _registry_of(contents: tuple[tuple[str, bytes] | InputError, ...]) -> Registry:
    files: list[PackFile] = []
    faults: list[Diagnostic] = []
    for each in contents:
        try:
            if isinstance(each, InputError):
                raise each
            files.append(_own_file(*each))
        except InputError as error:
            faults += error.diagnostics
    if faults:
        raise InputError(*faults)
    return Registry(files)


def _pack_paths(folder: Path) -> list[Path]:
    paths = list(_yaml_files(folder, set())) if folder.is_dir() else [folder] * folder.is_file()
    if not paths:
        raise refusal(Place(shown_path(folder)), "no rule pack (*.yaml) is in this folder, or there is no such folder")
    return paths


def _own_file(name: str, content: bytes) -> PackFile:
    root = read_one_mapping(content, name)
    if sum(role in root for role in _ROLES) != 1:
        raise InputError(error_at(root, "a rule pack has exactly one of the keys type, extends and library"))
    if faults := schema_faults(root, pack_schema()):
        raise InputError(*faults)
    return PackFile(name, root, content)
