"""What Windows does differently, played on any system."""

import errno
import os
import sys
from pathlib import Path

import pytest

from fmeca.cli import main
from tests.support import command, saved

BOM = "system: {id: S, type: given_rate, inputs: {fpmh: %s}}"
FORMATS = ("json", "csv", "html")


@pytest.fixture
def windows_shell(monkeypatch, tmp_path):
    """Click expands patterns if it finds itself on Windows, where the shell has left them as typed."""
    from typer.main import get_command

    from fmeca.cli import app

    class Windows:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    for kind in type(get_command(app)).__mro__:
        if "main" in vars(kind) and hasattr(sys.modules[kind.__module__], "os"):
            monkeypatch.setattr(sys.modules[kind.__module__], "os", Windows())
    monkeypatch.setattr("gc.freeze", lambda: None)
    monkeypatch.setattr("gc.set_threshold", lambda *_: None)
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["fmeca", *arguments])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code

    return run


def test_a_name_with_brackets_is_that_file(windows_shell, tmp_path, capsys):
    saved(tmp_path, BOM % 7, "pump[1].yaml")
    saved(tmp_path, BOM % 9, "pump1.yaml")
    assert windows_shell("run", "pump[1].yaml", "--json") == 0
    assert '"system": {"fpmh": 7.0' in capsys.readouterr().out


def test_a_pattern_passes_over_lock_files_and_reports(windows_shell, tmp_path):
    for name in ("a.yaml", "b.yaml"):
        saved(tmp_path, BOM % 1, name)
    for name in ("~$a.yaml", "a.fmeca.edits.yaml"):
        saved(tmp_path, "not a BOM", name)
    assert windows_shell("run", "*.yaml", "--format", "json", "-j", "1") == 0
    assert sorted(path.name for path in (tmp_path / "reports").glob("*.json")) == ["a.fmeca.json", "b.fmeca.json"]


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("is_open", FORMATS)
def test_a_report_that_is_open_keeps_all_of_them_as_they_were(tmp_path, monkeypatch, is_open, has_links):
    output = tmp_path / "reports"
    command("run", saved(tmp_path, BOM % 1), "-o", output, "--format", ",".join(FORMATS))
    before = {path.name: path.read_bytes() for path in output.iterdir()}
    replace = os.replace

    def refusing(source, target):
        if Path(target).suffix == f".{is_open}":
            raise PermissionError(errno.EACCES, "Access is denied", str(target))
        replace(source, target)

    def no_link(*_):
        raise OSError(errno.EPERM, "No links here")

    monkeypatch.setattr(os, "replace", refusing)
    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    result = command("run", saved(tmp_path, BOM % 2), "-o", output, "--format", ",".join(("xml", *FORMATS)))
    assert result.exit_code == 1
    assert f"bom.fmeca.{is_open}" in result.stderr
    assert "close it" in " ".join(result.stderr.split())
    assert {path.name: path.read_bytes() for path in output.iterdir()} == before
