"""No command loses a user's file, and a failure to write is a message."""

import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

import osnova
from explain.pictures import drawing
from osnova import files
from osnova.cli import main
from osnova.commands import _studies
from osnova.files import DefaultName, write_output
from osnova.readers.document import check_depth
from tests.support import COLUMN, project, write_project

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX")
TABLE = "soil;h;γ;φ;c, kPa;E, MPa\nmedium_sand;30;18,5;35;1;32\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def refused(capsys, *arguments):
    before = {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}
    assert main(list(arguments)) == 2
    assert {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()} == before
    return capsys.readouterr().err


def with_table(folder):
    (folder / "soils.csv").write_text(TABLE, "utf-8")
    return write_project(folder, {"site": {"layers": "soils.csv"}, "supports": [COLUMN]})


@pytest.mark.parametrize("output", ["site.yaml", "soils.csv", "linked.csv"])
def test_consult_never_replaces_what_it_reads(capsys, folder, output):
    with_table(folder)
    os.link("soils.csv", "linked.csv")
    assert "this command reads" in refused(capsys, "consult", "site.yaml", "-o", output)


def test_a_batch_never_replaces_a_table_that_a_project_reads(capsys, folder):
    with_table(folder)
    assert "this command reads" in refused(capsys, "batch", ".", "-o", "soils.csv", "--workers", "1")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", "Site:\n  layers: [".encode("utf-16")),
        ("a.json", '{"name": "Школа", "site": {}}'.encode("cp1251")),
        ("a.txt", b"supports: []"),
        ("rates.yml", b"rates: {concrete_m3: 1}"),
    ],
)
def test_a_project_is_not_replaced_even_unread(capsys, name, content):
    Path(name).write_bytes(content)
    assert "holds a project" in refused(capsys, "schema", "-o", name)


def test_an_output_that_the_user_named_is_replaced_with_no_copy():
    assert [main(["schema", "-o", "s.json", "--lang", lang]) for lang in ("en", "uk")] == [0, 0]
    assert [path.name for path in Path().iterdir()] == ["s.json"]
    assert "Проєкт" in Path("s.json").read_text("utf-8")


def test_a_default_name_keeps_each_earlier_file_once():
    copies = [write_output(DefaultName("report.docx"), content) for content in (b"1", b"1", b"2", b"3")]
    assert copies == [None, None, Path("report.bak.docx"), Path("report.bak1.docx")]
    assert [Path(f"report{part}.docx").read_bytes() for part in (".bak", ".bak1", "")] == [b"1", b"2", b"3"]


@posix
def test_a_protected_file_is_refused_and_a_private_one_stays_private(capsys):
    (path := Path("s.yaml")).write_text("mine")
    path.chmod(0o444)
    assert "write-protected" in refused(capsys, "schema", "-o", "s.yaml")
    assert "write-protected" in refused(capsys, "init", "s.yaml", "--force")
    path.chmod(0o600)
    write_output(path, b"new")
    assert (path.stat().st_mode & 0o777, path.read_bytes()) == (0o600, b"new")


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("pathlib.Path.replace", PermissionError(errno.EACCES, "denied"), "open in Word"),
        ("os.fsync", OSError(errno.ENOSPC, "full"), "Free some space"),
    ],
)
def test_a_failure_is_named_and_leaves_the_old_file(capsys, monkeypatch, call, error, message):
    def fail(*_):
        raise error

    Path("s.json").write_text("old")
    monkeypatch.setattr(call, fail)
    assert message in refused(capsys, "schema", "-o", "s.json")


def test_a_stopped_batch_leaves_the_last_whole_table(folder):
    def stop(done, total):
        raise KeyboardInterrupt

    for name in "ab":
        Path(f"{name}.yaml").write_text("site: 1")
    osnova.batch(".", "r.csv", workers=1)
    whole = Path("r.csv").read_bytes()
    with pytest.raises(KeyboardInterrupt):
        osnova.batch(".", "r.csv", workers=1, progress=stop)
    assert Path("r.csv").read_bytes() == whole
    assert len(Path("r.unfinished.csv").read_text("utf-8").splitlines()) < len(whole.splitlines())
    osnova.batch(".", "r.csv", workers=1)
    assert sorted(path.name for path in folder.glob("r.*")) == ["r.csv"]


def command(*arguments, before="", **options):
    script = f"import sys\n{before}\nfrom osnova.cli import main\nsys.exit(main())"
    env = os.environ | {"PYTHONPATH": str(Path(osnova.__file__).parents[1])}
    return subprocess.run([sys.executable, "-c", script, *arguments], stderr=subprocess.PIPE, env=env, **options)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_printing_to_a_full_disk_is_a_message():
    with Path("/dev/full").open("w") as full:
        done = command("schema", stdout=full)
    assert (done.returncode, done.stderr.count(b"\n"), b"free space" in done.stderr) == (2, 1, True)


@posix
def test_a_disk_that_fills_during_a_batch_is_a_message():
    for number in range(9):
        Path(f"{number}.yaml").write_text("site: 1")
    limit = "import resource; sys.dont_write_bytecode = True; resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))"
    done = command("batch", ".", "-o", "r.csv", "--workers", "1", before=limit)
    assert (done.returncode, done.stderr.count(b"\n"), b"Free some space" in done.stderr) == (2, 1, True)


def test_ctrl_c_while_the_program_loads_is_quiet():
    press = "def press(event, what):\n if event == 'import' and what[0] == 'pydantic': raise KeyboardInterrupt"
    done = command("schema", before=f"{press}\nsys.addaudithook(press)")
    assert (done.returncode, done.stderr) == (130, b"")


def test_deep_data_is_refused():
    data = []
    for _ in range(20):
        data = [data]
    check_depth(data)
    with pytest.raises(osnova.InputError, match="deeper than 20"):
        check_depth({"site": data})


def test_a_path_is_quoted_for_the_shell_of_the_platform(monkeypatch):
    assert files.quoted("ділянка.yaml") == "ділянка.yaml"
    with monkeypatch.context() as patch:
        patch.setattr(os, "name", "nt")
        on_windows = files.quoted("my site.yaml")
    assert on_windows == '"my site.yaml"'


def test_progress_shows_on_a_terminal_after_two_seconds(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := io.StringIO())
    terminal.isatty = lambda: True
    monkeypatch.setattr(_studies.time, "monotonic", iter([10, 11.9, 12.1]).__next__)
    bar = _studies.Bar("en")
    bar(1, 10)
    assert not terminal.getvalue()
    bar(2, 10)
    assert "2/10" in terminal.getvalue()


def test_consult_writes_utf_8(folder):
    write_project(folder, project() | {"name": "Школа"})
    assert main(["consult", "site.yaml", "-o", "result.txt"]) == 0
    assert "Школа" in Path("result.txt").read_text("utf-8")


def test_the_drawing_program_is_found_off_the_path(monkeypatch, folder):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr("sysconfig.get_path", lambda *_, **__: str(folder))
    assert Path(drawing._program()).stem == "graphviz-pure"
