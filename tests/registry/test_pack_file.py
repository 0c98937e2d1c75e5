import pytest
from support import slow

from designcheck.registry import catalog
from designcheck.registry.pack_file import PackFile


@pytest.mark.parametrize("file", catalog.built_in_registry().files, ids=lambda file: file.name)
def test_the_head_of_a_built_in_file_says_what_its_root_says(file):
    roles = {key: file.root[key] for key in ("type", "kind", "extends", "library") if key in file.root}
    assert file.head == roles | ({"material": ""} if "material" in file.root else {})


@slow
def test_few_packs_tell_every_kind_that_a_field_may_have():
    """A floor is read in each of them, and would otherwise not bind some type."""

    def kinds(packs, name):
        fields = (record.keys.get(name) for pack in packs for record in pack.record.with_inner())
        return {field.kind.name for field in fields if field and field.kind}

    whole, fresh = catalog.built_in_registry(), catalog.Registry()
    fresh.pack = whole.pack  # so that it finds none built
    packs = whole.packs()
    for name in {key for pack in packs for record in pack.record.with_inner() for key in record.keys}:
        assert kinds(fresh.packs_defining(name), name) == kinds(packs, name), name
    assert len(list(fresh.packs_defining("safety_factor"))) < len(packs) / 2


def test_a_pack_is_built_without_parsing_the_files_of_others(monkeypatch):
    files = [PackFile(file.name, None, file.content) for file in catalog.built_in_registry().files]
    monkeypatch.setattr(catalog, "_built_in_files", lambda: files)
    catalog.Registry().pack("belt")
    parsed = {file.name for file in files if "root" in vars(file)}
    own = {f"rules/belts/{name}.yaml" for name in ("belt", "belt_ratings", "strand_tensions", "two_pulleys")}
    assert parsed == own | {"rules/common/material.yaml"}
