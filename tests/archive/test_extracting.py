import errno
import re
import shlex
import shutil
from pathlib import Path

import pikepdf
import pytest

from calcreport.archive import fingerprint
from calcreport.engine.record import Asset
from tests.archive.packages import JOB, LOGO, altered, attachment, build, edit_manifest, replace_in, run, write_job


def tree(folder: Path) -> dict[str, bytes]:
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def rebuilt(package: Path, folder: Path) -> bytes:
    """By the command that `extract` prints."""
    outcome = run("extract", package, "-o", folder)
    assert outcome.exit_code == 0
    epoch, command = re.search(r"^  (?:SOURCE_DATE_EPOCH=(\d+) )?calcreport (.*)", outcome.stdout, re.M).groups()
    assert run(*shlex.split(command), env={"SOURCE_DATE_EPOCH": epoch}).exit_code == 0
    return (folder / "shed.pdf").read_bytes()


def test_build_delete_extract_and_build_gives_the_same_bytes(tmp_path):
    package = Path(shutil.move(build(write_job(tmp_path / "job")), tmp_path))
    original = tree(tmp_path / "job")
    shutil.rmtree(tmp_path / "job")
    assert rebuilt(package, tmp_path / "new" / "a folder") == package.read_bytes()
    assert tree(tmp_path / "new" / "a folder") == original | {"shed.pdf": package.read_bytes()}


def test_so_does_a_job_without_a_date_built_with_options(tmp_path, monkeypatch):
    job = write_job(tmp_path / "job", JOB.replace("  date: 2026-03-04\r\n", ""))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1600000000")
    package = build(job, "--detail", "summary", "--only", "S2")
    monkeypatch.delenv("SOURCE_DATE_EPOCH")
    assert "dated 2020-09-13" in run("verify", package).stdout
    assert rebuilt(package, tmp_path / "new") == package.read_bytes()


def test_so_does_a_job_with_a_firm_file_outside_its_folder(tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "firm.yaml").write_text("name: Example Firm\n")
    job = write_job(tmp_path / "job", re.sub("firm: {.*}", "firm: ../office/firm.yaml", JOB))
    package = build(job, "--allow-folder", tmp_path / "office")
    shutil.rmtree(tmp_path / "office")
    assert rebuilt(package, tmp_path / "new") == package.read_bytes()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["job", "new"]


def test_nothing_is_written_if_any_file_exists(package, tmp_path):
    (tmp_path / "art").mkdir()
    (tmp_path / LOGO).write_bytes(b"mine")
    outcome = run("extract", package, "-o", tmp_path)
    assert outcome.exit_code == 2 and "already exists" in outcome.stderr
    assert tree(tmp_path) == {LOGO: b"mine"}


@pytest.mark.parametrize("link", ["art", "shed.yaml"])
def test_a_link_in_the_folder_is_not_followed_out(package, tmp_path, link):
    (tmp_path / "out").mkdir()
    (tmp_path / "art").mkdir()
    (tmp_path / "out" / link).symlink_to(tmp_path / link)
    assert run("extract", package, "-o", tmp_path / "out").exit_code == 2
    assert tree(tmp_path) == {}


@pytest.mark.parametrize("name", ["../x.png", "a/../../x.png", "{}/x.png", "..\\x.png", "C:x.png", "", "shed.yaml/x"])
def test_a_name_that_leads_out_is_refused(package, tmp_path, name):
    name = name.format(tmp_path)

    def rename(pdf: pikepdf.Pdf) -> None:
        logo = attachment(pdf, "002 logó.png").read_bytes()
        matching = fingerprint([Asset("", "", JOB.encode()), Asset(name, "", logo)])
        edit_manifest(pdf, lambda keys: (keys["attachments"][1].update(name=name), keys.update(fingerprint=matching)))

    outcome = run("extract", altered(package, tmp_path / "odd.pdf", rename), "-o", tmp_path / "out")
    assert outcome.exit_code == 2 and "cannot be written safely" in outcome.stderr
    assert list(tmp_path.iterdir()) == [tmp_path / "odd.pdf"]


def test_an_altered_job_is_not_given_out_as_the_original(package, tmp_path):
    odd = altered(package, tmp_path / "odd.pdf", lambda pdf: replace_in(pdf, "001 shed.yaml", b"30 psf", b"20 psf"))
    outcome = run("extract", odd, "-o", tmp_path / "out")
    assert outcome.exit_code == 2 and "shed.yaml has changed" in outcome.stderr and not (tmp_path / "out").exists()


def test_a_full_disk_leaves_nothing_behind(package, tmp_path, monkeypatch):
    opened = Path.open

    def full_at_the_logo(path, mode="r", *arguments, **options):
        if path.suffix == ".png" and "x" in mode:
            raise OSError(errno.ENOSPC, "No space left on device")
        return opened(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", full_at_the_logo)
    outcome = run("extract", package, "-o", tmp_path / "out")
    assert outcome.exit_code == 3 and "No space left" in outcome.stderr and list(tmp_path.iterdir()) == []


def test_a_file_is_no_folder(package):
    outcome = run("extract", package, "-o", package)
    assert outcome.exit_code == 2 and "not a folder" in outcome.stderr
