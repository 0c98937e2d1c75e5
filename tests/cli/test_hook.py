import json
import os
import subprocess
import sys
from pathlib import Path

import yaml
from repository import YIELDING, commit, git
from support import COMMAND, ROOT, slow, spring, write


@slow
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

    write("a.yaml", spring(material="strip"), include="materials.yaml")
    write("materials.yaml", materials={"strip": YIELDING})
    commit()
    git("rm", "-q", "materials.yaml")
    done = pre_commit("run")
    assert (done.returncode, "cannot read materials.yaml" in done.stdout) == (1, True)

    git("reset", "-q", "--hard")
    Path("b.json").write_text(json.dumps({"components": [spring("120 N")]}))
    write("designcheck.yaml", paths=["a.yaml", "b.json"])
    git("add", "designcheck.yaml")
    git("commit", "-qm", "list the specs")
    git("add", "-A")
    done = pre_commit("run")
    assert (done.returncode, "b.json" in done.stdout) == (1, True)
