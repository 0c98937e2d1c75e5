"""The command in a pipeline: exit statuses, reports, policy and diff."""

import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import junitparser
import pytest
import yaml
from sarif_pydantic import Sarif
from support import COMMAND, ROOT, STEEL, belt, errors_of, force, plate, rolling, run, spring, write

import designcheck

YIELDING = {"elastic_modulus": "200 GPa", "yield_strength": "1200 MPa"}
ENDURING = STEEL | {"fatigue_strength": "400 MPa", "tensile_strength": "1200 MPa"}
WAIVER = {"rule": "bending_stress", "reason": "tested on the rig", "up_to": 1.2}


def git(*arguments):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    return subprocess.run(["git", *identity, *arguments], check=True, capture_output=True, text=True).stdout


def commit():
    git("add", "-A")
    git("commit", "-qm", "change")


def test_json_is_as_the_contract_shows_it():
    answer = json.loads(run("check", ROOT / "samples/latch-spring.yaml", "--format", "json", status=0).stdout)
    (part,) = answer["components"]
    assert (answer["designcheck"], answer["verdict"], answer["diagnostics"]) == (1, "pass", [])
    assert (part["id"], part["type"], part["line"], part["verdict"]) == ("latch-spring", "leaf_spring", 9, "pass")
    assert part["results"]["max_stress"] == {"value": pytest.approx(421.875), "unit": "MPa"}
    assert part["checks"][0] == {
        "rule": "bending_stress",
        "status": "pass",
        "utilisation": pytest.approx(0.375),
        "demand": part["results"]["max_stress"],
        "limit": {"value": 1125, "unit": "MPa"},
    }


def test_text_has_the_table_and_then_each_finding_at_its_line():
    lines = run("check", write("a.yaml", spring("120 N")), status=1).stdout.splitlines()
    assert lines[1].split() == ["part", "bending_stress", "1200", "MPa", "1000", "MPa", "1.200", "fail"]
    assert lines[3].startswith("a.yaml:2:3: fail [bending_stress]: part:")
    assert lines[3].endswith("designcheck size a.yaml --component part --vary thickness")


@pytest.mark.parametrize(
    ("parts", "flags", "status"),
    [
        ([belt(pretension=None)], [], 0),
        ([belt(pretension=None)], ["--fail-on", "warn"], 1),
        ([spring("110 N", waivers=[WAIVER])], ["--fail-on", "warn"], 0),
        ([spring("400 N", length="14 mm", waivers=[WAIVER])], ["--fail-on", "warn"], 1),
        ([spring("120 N"), spring(id="bad", width="1 N")], [], 2),
        ([spring()], ["--format", "xml"], 2),
        ([spring()], ["-o", "a.yaml"], 2),
        ([spring()], ["--report", "junit"], 2),
    ],
)
def test_exit_status(parts, flags, status):
    assert run("check", write("a.yaml", *parts), *flags).returncode == status
    assert Path("a.yaml").read_text().startswith("components")


def test_shell_completion():
    words = {"_DESIGNCHECK_COMPLETE": "complete_bash", "COMP_WORDS": "designcheck init cu", "COMP_CWORD": "2"}
    assert run(env=os.environ | words).stdout.split() == ["curved_spring"]


class TestReports:
    ODD = "=1+1,<b>&::error::%0A|[x](y)"

    @pytest.fixture(autouse=True)
    def _specs(self, _in_an_empty_folder):
        self.specs()

    def specs(self, **top):
        waived = spring("110 N", id="waived", waivers=[WAIVER | {"reason": "two\nlines\x01"}])
        write("parts/a b.yaml", spring(), spring("120 N", id=self.ODD), waived, belt(id="0250", pretension=None), **top)
        write("parts/b.yaml", spring("120 N"), spring(id="bad", width="1 N", length="1 N"))
        Path("parts/broken.yaml").write_text("components: [\n")

    @staticmethod
    def report(name):
        return run("check", "parts", "--format", name, status=2).stdout

    def test_junit(self):
        cases = [case for suite in junitparser.JUnitXml.fromstring(self.report("junit").encode()) for case in suite]
        outcomes = {case.name: [type(each).__name__ for each in case.result] for case in cases}
        assert outcomes == {
            "parts/broken.yaml: input": ["Error"],
            "parts/a b.yaml: part: bending_stress": [],
            f"parts/a b.yaml: {self.ODD}: bending_stress": ["Failure"],
            "parts/a b.yaml: waived: bending_stress": ["Skipped"],
            "parts/a b.yaml: 0250: nothing_checked": [],
            "parts/b.yaml: part: bending_stress": ["Failure"],
            "parts/b.yaml: bad: input": ["Error"],
            "parts/b.yaml: bad: input (2)": ["Error"],
        }

    def test_sarif(self):
        results = Sarif.model_validate_json(self.report("sarif")).runs[0].results
        places = [each.locations[0].physical_location for each in results]
        assert {each.artifact_location.uri for each in places} == {
            "parts/a%20b.yaml",
            "parts/b.yaml",
            "parts/broken.yaml",
        }
        assert all(each.region.start_line >= 1 for each in places)
        assert sorted(each.level for each in results) == ["error"] * 5 + ["note", "warning"]

    def test_gitlab_fingerprints_are_distinct_and_survive_moved_lines(self):
        before = json.loads(self.report("gitlab"))
        self.specs(project={"title": "moves every line"})
        after = json.loads(self.report("gitlab"))
        assert [each["fingerprint"] for each in before] == [each["fingerprint"] for each in after]
        assert len({each["fingerprint"] for each in after}) == 7
        assert before != after

    def test_github_has_one_command_for_each_finding(self):
        *commands, closing = self.report("github").splitlines()
        assert [line.split()[0] for line in commands] == [
            "::error",
            "::error",
            "::notice",
            "::warning",
            "::error",
            "::error",
            "::error",
        ]
        assert "%250A" in commands[1]
        assert not closing.startswith("::")

    def test_csv_keeps_text_as_text(self):
        rows = list(csv.DictReader(io.StringIO(self.report("csv").removeprefix("\ufeff"))))
        assert [row["id"] for row in rows] == ["part", f"'{self.ODD}", "waived", "'0250", "part", "bad", ""]
        assert (float(rows[0]["max_stress [MPa]"]), rows[-1]["file"]) == (pytest.approx(500), "parts/broken.yaml")

    def test_markdown_keeps_text_as_text(self):
        from markdown_it import MarkdownIt

        page = MarkdownIt("commonmark").enable("table").render(self.report("markdown"))
        assert "<td>=1+1,&lt;b&gt;&amp;::error::%0A|[x](y)</td>" in page
        assert "broken.yaml" in page

    def test_several_from_one_run(self):
        done = run("check", "parts", "--report", "junit=out/j.xml", "--report", "json=out/r.json", status=2)
        assert "Governing rule" in done.stdout
        assert json.loads(Path("out/r.json").read_bytes())["counts"] == {
            "pass": 1,
            "warn": 1,
            "waived": 1,
            "fail": 2,
            "error": 1,
        }
        assert junitparser.JUnitXml.fromfile("out/j.xml").failures == 2


class TestPolicy:
    @staticmethod
    def under(part, **policy):
        Path(".git").mkdir(exist_ok=True)
        write("designcheck.yaml", **policy)
        return designcheck.check(write("parts/a.yaml", part))

    def test_shared_materials_defaults_and_severities(self):
        policy = {
            "materials": {"steel": YIELDING},
            "defaults": {"safety_factor": 3},
            "severities": {"bending_stress": "warn"},
        }
        report = self.under(spring("60 N", material="steel"), **policy)
        assert (report.verdict, report.components[0].check("bending_stress").utilisation) == (
            "warn",
            pytest.approx(1.2),
        )
        assert self.under(spring(length="15 mm"), severities={"validity.slender_strip": "fail"}).verdict == "fail"
        assert self.under(spring(length="15 mm"), fail_on="warn").exit_status == 1

    @pytest.mark.parametrize(
        "changes",
        [
            {"safety_factor": 1.2},
            {"safety_factor": "2 ± 0.1"},
            {"safety_factor": None},
            {"load_cases": {"test": {"safety_factor": 1.1}}},
            {"material": YIELDING | {"allowable_tensile_stress": "700 MPa"}},
            {"bending_allowance": "30 %"},
        ],
    )
    def test_no_spec_undercuts_a_floor(self, changes):
        floors = {"safety_factor": {"min": 2}, "bending_allowance": {"max": "25 %"}}
        sound = {"material": YIELDING, "safety_factor": 2}
        assert self.under(spring(**sound), floors=floors).verdict == "pass"
        write("parts/designcheck.yaml", floors={"safety_factor": {"min": 1}})
        assert "breaks the house policy" in errors_of(self.under(spring(**sound | changes), floors=floors))[0]

    @pytest.mark.parametrize(
        ("part", "floors"),
        [
            (rolling(required_life=None), {"required_life": {"min": "5000 h"}}),
            (plate(), {"diameter": {"max": "100 mm"}}),
            (spring("10 N", material=ENDURING, fatigue={"load_ratio": 0}), {"notch_factor": {"min": 1.2}}),
        ],
    )
    def test_a_floor_binds_omissions_diameters_and_inner_fields(self, part, floors):
        assert self.under(part).exit_status == 0
        assert "breaks the house policy" in errors_of(self.under(part, floors=floors))[0]

    def test_a_spec_does_not_escape_its_policy_when_checked_from_above(self):
        write("parts/designcheck.yaml", floors={"safety_factor": {"min": 3}})
        write("parts/a.yaml", spring(material=YIELDING))
        assert "check its folder apart" in errors_of(designcheck.check("."))[0]
        assert "breaks the house policy" in errors_of(designcheck.check(".", policy="parts/designcheck.yaml"))[0]

    def test_two_policies_side_by_side_are_refused(self):
        write("designcheck.yml", floors={"safety_factor": {"min": 3}})
        assert "keep one" in errors_of(self.under(spring(), fail_on="fail"))[0]

    @pytest.mark.parametrize(
        ("policy", "words"),
        [
            ({"flors": {}}, "did you mean 'floors'"),
            ({"floors": {"safety_facter": {"min": 2}}}, "did you mean 'safety_factor'"),
            ({"floors": {"safety_factor": 2}}, "expected a mapping"),
            ({"severities": {"bending_stress": "off"}}, "expected fail or warn"),
            ({"rules": "absent"}, "no rule pack"),
        ],
    )
    def test_nothing_is_checked_under_a_faulty_policy(self, policy, words):
        report = self.under(spring(), **policy)
        assert (report.components, words in errors_of(report)[0]) == ((), True)

    def test_paths_exclusions_and_packs(self):
        self.under(spring("0.1 N", thickness="0.2 mm"), paths=["parts"], exclude=["parts/old"], rules=["house"])
        write("house/a.yaml", **yaml.safe_load((ROOT / "samples/house-rules/stock_thickness.yaml").read_bytes()))
        write("parts/old/b.yaml", spring(id="old"))
        write("elsewhere/c.yaml", spring(id="other"))
        answer = json.loads(run("check", "--format", "json", cwd="elsewhere", status=1).stdout)
        assert [(each["id"], each["governing_rule"]) for each in answer["components"]] == [("part", "handling")]


@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        ({}, {"safety_factor": 1.2}, "safety_factor is lower: 1.5 → 1.2"),
        ({}, {"bending_allowance": "30 %"}, "bending_allowance is higher"),
        ({}, {"material": YIELDING | {"yield_strength": "1300 MPa"}}, "material.yield_strength is higher"),
        (
            {},
            {"material": YIELDING | {"allowable_tensile_stress": "900 MPa"}},
            "allowable_tensile_stress is now stated",
        ),
        ({"material": YIELDING | {"allowable_tensile_stress": "500 MPa"}}, {}, "is no longer stated"),
        ({}, {"material": STEEL}, "elastic_limit is dropped"),
        ({"limits": {"max_deflection": "3 mm"}}, {}, "limit.max_deflection is dropped"),
        (
            {"limits": {"max_deflection": "3 mm"}},
            {"limits": {"max_deflection": "4 mm"}},
            "limits.max_deflection is higher",
        ),
        ({"load_cases": {"peak": {"loads": [force("60 N")]}}}, {}, "load case peak is dropped"),
        ({"width": "7.5 ± 0.1 mm"}, {}, "tolerance of width is dropped"),
        ({"waivers": [WAIVER]}, {"waivers": [WAIVER | {"up_to": 1.5}]}, "now covers 1.5"),
        ({}, {"id": "renamed"}, "no longer checked"),
    ],
)
def test_diff_names_what_loosens_the_gate(before, after, words):
    old, new = (
        write(name, spring(**{"material": YIELDING} | changes))
        for name, changes in (("old.yaml", before), ("new.yaml", after))
    )
    assert words in run("diff", old, new, status=0).stdout.partition("This loosens the gate")[2]


def test_diff_of_folders_ignores_units_and_moves():
    write("old/a.yaml", spring(), plate(id="gone"))
    write("new/b.yaml", spring(length="5 cm"), spring("120 N", id="fresh"))
    said = run("diff", "old", "new", status=1).stdout
    assert "1 added, 1 removed, 1 unchanged; 1 check newly fails" in said
    write("new/b.yaml", spring(length="5 N"))
    assert "incomplete" in run("diff", "old", "new", status=2).stdout


def test_diff_sees_a_case_that_fails_behind_one_that_failed_already():
    for name, load in (("old.yaml", "50 N"), ("new.yaml", "110 N")):
        write(name, spring(load_cases={"crash": {"loads": [force("200 N")]}, "service": {"loads": [force(load)]}}))
    assert "bending_stress (load case service)" in run("diff", "old.yaml", "new.yaml", status=1).stdout


def test_diff_does_not_take_a_floor_of_another_kind_for_the_old_one():
    for folder, least in (("old", "100 rpm"), ("new", "1 m/s")):
        write(f"{folder}/designcheck.yaml", floors={"speed": {"min": least}})
        write(f"{folder}/a.yaml", spring())
    assert "now sets no bound" in run("diff", "old", "new", status=0).stdout


def test_diff_follows_the_policy_on_warnings_and_paths():
    git("init", "-q")
    write("designcheck.yaml", paths=["parts", "more"], fail_on="warn")
    write("parts/a.yaml", spring())
    write("more/b.yaml", plate())
    commit()
    write("designcheck.yaml", paths=["parts"], fail_on="warn")
    assert "paths no longer cover more" in run("diff", "HEAD", ".", status=0).stdout
    write("parts/a.yaml", spring(length="15 mm"))
    run("diff", "HEAD", ".", status=1)


def test_the_story_of_a_thinner_spring():
    git("init", "-q")
    write("designcheck.yaml", paths=["parts"], floors={"safety_factor": {"min": 1.5}})
    write("shared/materials.yaml", materials={"strip": YIELDING})

    def spec(**changes):
        write("parts/latch.yaml", spring("90 N", material="strip", **changes), include="../shared/materials.yaml")

    spec()
    run("check", status=0)
    commit()

    spec(thickness="1.8 mm")
    assert "fail [bending_stress]" in run("check", status=1).stdout
    said = run("diff", "HEAD", ".", status=1).stdout
    assert "thickness: 2 mm → 1.8 mm" in said
    assert "bending_stress: 0.900 pass → 1.111 fail, newly fails" in said
    assert (
        "| thickness | 2 mm | 1.8 mm |"
        in run("diff", "HEAD", "latch.yaml", "--format", "markdown", cwd="parts", status=1).stdout
    )

    spec(thickness="1.8 mm", waivers=[WAIVER])
    assert "1 waived" in run("check", status=0).stdout
    commit()
    assert "new waiver of bending_stress: tested on the rig" in run("diff", "HEAD~1", "HEAD", status=0).stdout

    spec(thickness="1.7 mm", waivers=[WAIVER])
    write("designcheck.yaml", paths=["parts"])
    assert "outgrown its waiver" in run("check", status=1).stdout
    said = run("diff", "HEAD:parts", "parts", status=1).stdout
    assert "1.111 waived → 1.246 fail" in said
    assert "the policy wanted safety_factor at least 1.5" in said
    assert "neither a file" in run("diff", "--", "--output=x", "HEAD", status=2).stderr


def test_the_hook_under_pre_commit():
    """With this environment's command in place of one that pre-commit would download its libraries for."""
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    env = os.environ | {
        "PRE_COMMIT_HOME": str(Path(".git/cache").absolute()),
        "PATH": f"{Path(COMMAND).parent}{os.pathsep}{os.environ['PATH']}",
    }

    def pre_commit(*arguments):
        return subprocess.run([sys.executable, "-m", "pre_commit", *arguments], env=env, capture_output=True, text=True)

    git("init", "-q")
    assert pre_commit("validate-manifest", ROOT / ".pre-commit-hooks.yaml").returncode == 0
    write(".pre-commit-config.yaml", repos=[{"repo": "local", "hooks": [hook | {"language": "system"}]}])
    for load, status in (("90 N", 0), ("120 N", 1)):
        write("a.yaml", spring(load))
        git("add", "-A")
        done = pre_commit("run")
        assert (done.returncode, "bending_stress" in done.stdout) == (status, bool(status))
