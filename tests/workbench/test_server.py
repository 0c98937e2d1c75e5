import codecs
import re
import shutil
import socket
from pathlib import Path

import pytest
from serving import served
from support import SAMPLES, run, spring, write

from designcheck.workbench import conflicts, storage


def test_only_its_own_page_is_answered(bench):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}", bench.address)
    page, api, port = f"/?token={bench.token}", f"/{bench.token}/api/site", bench.host.partition(":")[2]
    assert bench.request("GET", page)[0] == 200
    assert bench.request("POST", api, '{"language": "en"}', Origin=f"http://{bench.host}")[0] == 200
    for path in (
        "/",
        "/?token=",
        f"{page}0",
        "/app.js",
        "/x/app.js",
        "/x/api/site",
        f"/x/app.js{page[1:]}",
        "/%C3%A9/",
    ):
        assert bench.request("GET", path)[0] == 403
    for headers in ({"Host": f"other.test:{port}"}, {"Host": "127.0.0.1"}, {"Origin": "null"}, {"Origin": "http://a"}):
        assert bench.request("GET", page, **headers)[0] == bench.request("POST", api, "{}", **headers)[0] == 403
    assert bench.request("POST", api, Content_Length=str(2**24 + 1))[0] == 413
    assert bench.request("POST", api, Transfer_Encoding="chunked")[0] == 411
    assert bench.request("GET", f"/{bench.token}/..%2Froutes.py")[0] == 404
    assert {bench.request("POST", api, body)[0] for body in ("", "[", "7", "[" * 10**5)} == {400}


def test_it_keeps_to_its_folder_and_what_the_specs_name(bench):
    write("../secret.yaml", spring(id="secret"))
    write("../shared.yaml", parameters={"t": "2 mm"})
    write("a.yaml", spring(thickness="= t"), include=["../shared.yaml"])
    Path("link.yaml").symlink_to("../secret.yaml")
    Path("up").symlink_to("..")
    listed = bench.ask("folder")
    assert [each["file"] for each in listed["components"]] == ["a.yaml"]
    assert [file for file, _ in listed["skipped"]] == ["link.yaml", "up/"]
    outside = ("../secret.yaml", str(Path("../secret.yaml").resolve()), "link.yaml", "up/new.yaml", ".git/a.yaml", "")
    for name in outside:
        bench.ask("open", 403, file=name)
        bench.ask("save", 403, file=name, text="", version="")
    bench.ask("save", 422, file="a.sh", text="", version="")
    bench.ask("save", 409, file="a.yaml", text="", version="")
    thin = bench.ask("open", file="../shared.yaml")["text"].replace("2 mm", "1 mm")
    assert bench.ask("view", file="../shared.yaml", text=thin)["verdict"] == "fail"


def test_on_one_file_with_a_company_pack(tmp_path):
    write("other.yaml", spring())
    shutil.copytree(SAMPLES / "house-rules", "rules")
    with served(tmp_path / "new.yaml", "--rules", "rules") as bench:
        bench.ask("open", 403, file="other.yaml")
        first = bench.ask("gallery")["cards"][0]
        assert (first["family"], first["is_own"]) == ("Your own parts", True)
        draft = bench.ask("start", **first)
        assert draft["file"] == "new.yaml"
        bench.ask("save", version="", **draft)
        assert "port" in run("serve", "--port", bench.host.partition(":")[2], "--no-open", status=2).stderr
    run("check", "new.yaml", "--rules", "rules", status=0)
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", int(bench.host.partition(":")[2])))


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1252"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
    ],
)
@pytest.mark.parametrize("ends", ["\n\n\n", ("\r\n",) * 3, "\r\r\r", ("\n", "\r\n", "")])
def test_the_encoding_and_each_line_end_stay(mark, encoding, ends):
    def stored(value):
        return mark + "a: 1{}b: {}{}# é{}".format(ends[0], value, *ends[1:]).encode(encoding)

    (path := Path("a.yaml")).write_bytes(stored(2))
    path.chmod(0o640)
    storage.save(path, "a: 1\nb: 3 µm\n# é" + "\n" * bool(ends[2]), storage.stored_at(path).version)
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (stored("3 µm"), 0o640)


def test_a_change_during_the_save_is_not_overwritten(monkeypatch):
    (path := Path("a.yaml")).write_text("old")
    monkeypatch.setattr("os.fsync", lambda _: path.write_text("theirs"))
    with pytest.raises(storage.Conflict):
        storage.save(path, "mine", storage.stored_at(path).version)
    assert [each.read_text() for each in Path().iterdir()] == ["theirs"]


@pytest.mark.parametrize(
    ("mine", "theirs", "both"),
    [("Abc", "aBc", "ABc"), ("Abc", "Abc", "Abc"), ("Abc", "Xbc", None), ("ac", "aBc", None), ("abxc", "abyc", None)],
)
def test_merging(mine, theirs, both):
    assert conflicts.merged_lines(*map("\n".join, ("abc", mine, theirs))) == (both and "\n".join(both))
