"""`diff` on git's revisions. A spring passes at 50 N and fails at 120 N."""

import json
import shutil
from pathlib import Path

import openpyxl
import pytest
from repository import YIELDING, commit, diff, git, loosened
from support import plate, run, some_of, spring, write

from designcheck.base.diagnostics import UsageError

FAILS = "0.500 pass → 1.200 fail, newly fails"
UNCHANGED = "Components: 1 unchanged; no check newly fails.\n"


def safe(factor, **changes):
    return spring(material=YIELDING, safety_factor=factor, **changes)


def workbook(name, newtons):
    book = openpyxl.Workbook()
    sizes = ["length [mm]", "width [mm]", "thickness [mm]"]
    book.active.append(["id", "type", "material", "support", *sizes, "force [N]"])
    book.active.append(["a", "leaf_spring", "1.4310 full hard", "cantilever", 50, 7.5, 2, newtons])
    book.save(name)


@pytest.fixture
def nested(monkeypatch):
    """top holds the submodule parts, which holds the submodule deep."""
    write("deep/a.yaml", spring())
    commit("deep")
    for outer, inner in (("parts", "deep"), ("top", "parts")):
        write(f"{outer}/{outer}.yaml", plate(id=outer))
        commit(outer)
        git("-C", outer, "submodule", "add", "-q", f"../{inner}", inner)
        commit(outer)
    monkeypatch.chdir("top")
    git("submodule", "update", "-q", "--init", "--recursive")


def break_the_deepest():
    write("parts/deep/a.yaml", spring("120 N"))
    for folder in ("parts/deep", "parts", "."):
        commit(folder)


def test_nested_submodules_are_read_at_their_recorded_commits(nested):
    assert "3 unchanged" in diff("HEAD", ".", 0)
    break_the_deepest()
    for new in ("HEAD", ".", "parts/deep/a.yaml"):
        assert FAILS in diff("HEAD~1", new, 1)
    git("mv", "parts", "moved")
    commit()
    assert FAILS in diff("HEAD~2", "moved", 1)
    git("rm", "-q", "moved")
    commit()
    assert "2 removed" in diff("HEAD~1", "HEAD", 0)


def test_a_submodule_that_is_not_fetched_is_named(nested, monkeypatch):
    break_the_deepest()
    git("clone", "-q", ".", "../clone")
    monkeypatch.chdir("../clone")
    for new in ("HEAD", ".", "parts"):
        assert "old: parts:1:1: error: this submodule is not fetched" in diff("HEAD~1", new, 2)
    assert "git submodule update" in diff("HEAD~1:parts/deep", "HEAD", 2)
    assert "old and new: parts:1:1: info: this submodule is not fetched" in diff("HEAD", ".", 0)
    assert diff("HEAD~1", "top.yaml", 0) == UNCHANGED
    write("designcheck.yaml", exclude=["parts"])
    assert "submodule" not in diff("HEAD~1", ".", 0, policy=Path("designcheck.yaml"))


def test_inside_a_submodule_the_outer_policy_and_materials_hold(nested, monkeypatch):
    write("designcheck.yaml", materials={"house": YIELDING})
    write("shared.yaml", materials={"shared": YIELDING})
    monkeypatch.chdir("parts/deep")
    write("a.yaml", spring(material="house"), spring(id="other", material="shared"), include="../../shared.yaml")
    commit()
    assert "2 unchanged" in diff("HEAD", ".", 0)


def test_under_a_hook_git_leaves_the_index_alone(nested, monkeypatch):
    break_the_deepest()
    index = Path(".git/index").read_bytes()
    monkeypatch.setenv("GIT_DIR", ".git")
    monkeypatch.setenv("GIT_INDEX_FILE", str(Path(".git/index").absolute()))
    assert FAILS in diff("HEAD~1", ".", 1)
    assert Path(".git/index").read_bytes() == index


@pytest.mark.parametrize("stage", some_of(["committed", "staged", "untracked"], 3))
@pytest.mark.parametrize(
    ("source", "target", "named"),
    [
        ("parts/a.yaml", "parts/b.yaml", "parts/b.yaml"),
        ("parts/a.yaml", "kept/b.yaml", "kept"),
        ("parts/a.yaml", "kept/b.yaml", "."),
        ("parts", "springs", "springs"),
        ("parts", "springs", "springs/a.yaml"),
    ],
)
def test_a_rename_is_followed(source, target, named, stage):
    write("parts/a.yaml", safe(2))
    write("parts/c.yaml", plate())  # of the same id
    write("kept/d.yaml", plate())
    commit()
    git("tag", "old")
    Path(source).rename(target)
    write(target if target.endswith(".yaml") else f"{target}/a.yaml", safe(1.1))
    if stage == "staged":
        git("add", "-A")
    elif stage == "committed":
        commit()
        assert diff("old", f"HEAD:{named}", 0) == diff("old", named, 0)
    assert loosened("old", named).split("\n")[1:] == ["  part: safety_factor is lower: 2 → 1.1"]


def test_a_rename_is_followed_forwards_and_a_deletion_is_no_error():
    write("a.yaml", safe(2))
    write("b.yaml", plate(id="gone"))
    commit()
    Path("a.yaml").unlink()
    Path("b.yaml").unlink()
    write("c.yaml", safe(1.1))
    commit()
    assert "Components: 1 changed;" in diff("HEAD~1:a.yaml", "HEAD", 0)
    assert "Components: 1 removed;" in diff("HEAD~1:b.yaml", "HEAD", 0)


def test_a_renamed_folder_keeps_its_policy_and_shows_what_it_lost():
    write("v1/designcheck.yaml", floors={"safety_factor": {"min": 1.5}})
    write("v1/a.yaml", safe(2))
    write("v1/b.yaml", plate(id="lost"))
    commit()
    git("mv", "v1", "v2")
    Path("v2/b.yaml").unlink()
    write("v2/designcheck.yaml", fail_on="fail")
    said = loosened("HEAD", "v2")
    assert "lost: the component is no longer checked" in said
    assert "the policy wanted safety_factor" in said


def test_components_of_one_id_follow_their_files():
    write("v1/left.yaml", spring())
    write("v1/right.yaml", spring("120 N"))
    commit()
    git("mv", "v1", "v2")
    write("v2/left.yaml", spring("120 N"))
    write("v2/right.yaml", spring())
    commit()
    assert "2 changed; 1 check newly fails" in diff("HEAD~1", "HEAD", 1)
    git("mv", "v2/left.yaml", "v2/y.yaml")
    git("mv", "v2/right.yaml", "v2/x.yaml")
    assert "2 unchanged" in diff("HEAD", ".", 0)


def test_a_copy_is_new_and_so_is_a_part_that_leaves_an_excluded_folder():
    write("designcheck.yaml", exclude=["obsolete"])
    write("obsolete/a.yaml", spring("120 N"))
    write("parts/b.yaml", spring("130 N", id="other"))
    commit()
    shutil.copy("parts/b.yaml", "copy.yaml")
    assert "1 added" in diff("HEAD", "copy.yaml", 1)
    git("mv", "obsolete/a.yaml", "parts")
    assert "1 added, 1 unchanged" in diff("HEAD", "parts", 1)


def test_a_renamed_workbook_and_a_renamed_folder_of_rules():
    workbook("a.xlsx", 10)
    rule = {"label": "Thin", "demand": "thickness", "limit": "width"}
    write("rules/r.yaml", designcheck=1, extends="leaf_spring", rules={"thin": rule})
    commit()
    Path("a.xlsx").unlink()
    workbook("b.xlsx", 11)
    git("mv", "rules", "house")
    write("house/r.yaml", designcheck=1, extends="leaf_spring", rules={"thin": rule | {"limit": "length"}})
    said = diff("HEAD", "b.xlsx", 0, rules=(Path("house"),))
    assert "10 N → 11 N" in said
    assert "rules/r.yaml has changed" in said


@pytest.mark.parametrize(("policy", "parts"), [("house.yaml", "parts"), ("../house/house.yaml", "../a/parts")])
def test_a_policy_that_is_in_no_revision_still_covers_the_revision(policy, parts, monkeypatch):
    for load in ("50 N", "120 N"):
        write("a/parts/a.yaml", spring(load))
        commit("a")
    monkeypatch.chdir("a")
    write(policy, paths=[parts], include="materials.yaml")
    write(Path(policy).with_name("materials.yaml"), materials={"strip": YIELDING})
    assert FAILS in diff("HEAD~1", "HEAD", 1, policy=Path(policy))


def test_files_of_any_name_are_read():
    write(
        "designcheck.yaml", paths=["parts", "one.spec", "parts/spec.json"], rules=["house.pack"], include="data/outer"
    )
    rule = {"label": "Thin", "demand": "thickness", "limit": "width"}
    write("house.pack", designcheck=1, extends="leaf_spring", rules={"thin": rule})
    write("data/outer", include="inner.txt")
    write("data/inner.txt", materials={"strip": YIELDING})
    write("one.spec", spring(material="strip"))
    write("data/linked.txt", plate())
    write("parts/tools/pyvenv.cfg", home="elsewhere")
    write("parts/tools/not-ours.yaml", spring("5 mm"))
    Path("parts/link.yaml").symlink_to(Path("data/linked.txt").absolute())
    Path("parts/spec.json").write_text(json.dumps({"components": [spring(id="json")]}))
    commit()
    write("data/inner.txt", materials={"strip": YIELDING | {"yield_strength": "1300 MPa"}})
    write("data/linked.txt", plate(thickness="4 mm"))
    Path("parts/spec.json").write_text(json.dumps({"components": [spring("120 N", id="json")]}))
    commit()
    said = diff("HEAD~1", "HEAD", 1)
    assert "3 changed" in said
    assert "yield_strength is higher" in said


@pytest.mark.parametrize("attributes", ["text eol=crlf", "text working-tree-encoding=UTF-16"])
def test_a_checkout_that_git_converted_has_not_changed(attributes, monkeypatch):
    rule = {"label": "Thin", "demand": "thickness", "limit": "width"}
    write("a/r.yaml", designcheck=1, extends="leaf_spring", rules={"thin": rule})
    write("a/designcheck.yaml", rules=["r.yaml"])
    write("a/a.yaml", spring(name="Ressort à lame"))
    commit("a")
    Path("a/.gitattributes").write_text(f"*.yaml {attributes}\n")
    git("-C", "a", "add", ".gitattributes")
    git("-C", "a", "commit", "-qm", "attributes")
    git("clone", "-q", "-c", "core.autocrlf=true", "a", "b")
    monkeypatch.chdir("b")
    assert Path("r.yaml").read_bytes() != Path("../a/r.yaml").read_bytes()
    assert diff("HEAD", ".", 0) == UNCHANGED


def test_a_filter_runs_only_on_what_is_read_and_its_failure_is_told():
    git("init", "-q")
    Path("pack.sh").write_text('echo "$1" >> .git/smudged; gzip -d\n')
    git("config", "filter.packed.clean", "gzip -n")
    git("config", "filter.packed.smudge", "sh pack.sh %f")
    Path(".gitattributes").write_text("*.xlsx filter=packed\n*.step filter=packed\n")
    Path("drawing.step").write_text("large")
    write("designcheck.yaml", exclude=["old.xlsx"])
    workbook("old.xlsx", 10)
    workbook("a.xlsx", 10)
    commit()
    workbook("a.xlsx", 11)
    assert "10 N → 11 N" in diff("HEAD", ".", 0)
    assert Path(".git/smudged").read_text() == "a.xlsx\n"
    Path(".gitattributes").unlink()  # the revision's own attributes count
    git("config", "filter.packed.smudge", "gzip -d")
    assert "10 N → 11 N" in diff("HEAD", ".", 0)
    git("config", "filter.packed.smudge", "false")
    assert "old: a.xlsx:1:1: error: git cannot produce this file" in diff("HEAD", ".", 2)


@pytest.mark.skipif(not shutil.which("git-lfs"), reason="Git LFS is not installed")
def test_a_workbook_in_lfs(monkeypatch):
    git("init", "-q")
    git("lfs", "install", "--local", "--skip-repo")
    git("lfs", "track", "*.xlsx")
    for newtons in (10, 11):
        workbook("a.xlsx", newtons)
        commit()
    assert "10 N → 11 N" in diff("HEAD~1", "HEAD", 0)
    monkeypatch.setenv("GIT_LFS_SKIP_SMUDGE", "1")
    shutil.rmtree(".git/lfs/objects")
    assert "it is kept in Git LFS" in diff("HEAD~1", ".", 2)


def test_a_shallow_clone_is_named_as_the_cause(monkeypatch):
    for load in ("50 N", "60 N"):
        write("a/a.yaml", spring(load))
        commit("a")
    git("clone", "-q", "--depth=1", Path("a").absolute().as_uri(), "b")
    said = run("diff", "HEAD~1", "HEAD", cwd="b", status=2).stderr
    assert "shallow clone" in said
    assert "git fetch --unshallow" in said
    monkeypatch.chdir("b")
    git("fetch", "-q", "--unshallow")
    assert "50 N → 60 N" in diff("HEAD~1", "HEAD", 0)
    with pytest.raises(UsageError, match=r"revision of this git repository$"):
        diff("HEAD~2", "HEAD", 2)


def test_a_sparse_checkout_and_a_linked_work_tree(monkeypatch):
    for load in ("50 N", "120 N"):
        write("a/parts/a.yaml", spring(load))
        commit("a")
    git("-C", "a", "worktree", "add", "-q", "../b")
    git("-C", "a", "sparse-checkout", "set", "--sparse-index", "docs")
    for folder in ("a", "../b"):
        monkeypatch.chdir(folder)
        assert FAILS in diff("HEAD~1", "HEAD", 1)
