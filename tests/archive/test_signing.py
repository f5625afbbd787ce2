import io
import shutil
import subprocess
from datetime import UTC, datetime, timedelta

import pikepdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.keys import load_cert_from_pemder
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from tests.archive.packages import JOB, altered, build, cover_up, run, write_job

PASSWORD = "pässword"


def certificate(folder, name="Example Engineer", *, days=(-1, 30), password=PASSWORD, key=None, signs=True, by=None):
    """A PKCS#12 file, with the certificate alone beside it as .pem. It is self-signed, or issued `by` another."""
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    issuer_key, issuer, _ = pkcs12.load_key_and_certificates(by.read_bytes(), PASSWORD.encode()) if by else (key, 0, 0)
    start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
    usage = x509.KeyUsage(signs, signs, False, False, False, not signs, False, False, False)
    builder = x509.CertificateBuilder(issuer.subject if by else subject, subject, key.public_key(), 1, start, end)
    builder = builder.add_extension(usage, True).add_extension(x509.BasicConstraints(not signs, None), True)
    made = builder.sign(issuer_key, hashes.SHA256())
    lock = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    (folder / f"{name}.pem").write_bytes(made.public_bytes(serialization.Encoding.PEM))
    (folder / f"{name}.p12").write_bytes(pkcs12.serialize_key_and_certificates(b"test", key, made, None, lock))
    return folder / f"{name}.p12"


def sign(package, p12, *arguments, password=PASSWORD):
    return run("sign", package, "--certificate", p12, *arguments, env={"CALCREPORT_PASSWORD": password})


@pytest.fixture(scope="module")
def p12(tmp_path_factory):
    return certificate(tmp_path_factory.mktemp("keys"), key=rsa.generate_private_key(65537, 2048))


@pytest.fixture(scope="module")
def signed(package, p12, tmp_path_factory):
    copy = tmp_path_factory.mktemp("signed") / "shed.pdf"
    shutil.copy(package, copy)
    outcome = sign(copy, p12)
    assert (outcome.exit_code, outcome.stderr) == (0, "") and copy.read_bytes() == package.read_bytes()
    return copy.with_name("shed-signed.pdf")


def test_it_validates_in_pyhanko_as_pades(package, signed, p12):
    (signature,) = PdfFileReader(io.BytesIO(signed.read_bytes())).embedded_signatures
    context = ValidationContext(trust_roots=[load_cert_from_pemder(p12.with_suffix(".pem"))], allow_fetching=False)
    status = validate_pdf_signature(signature, context)
    assert status.bottom_line and status.coverage == SignatureCoverageLevel.ENTIRE_FILE
    assert signature.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
    assert signed.read_bytes().startswith(package.read_bytes())


def test_it_is_still_well_formed_pdfa(signed):
    with pikepdf.open(signed) as pdf:
        assert pdf.check_pdf_syntax() == [] and pdf.open_metadata().pdfa_status == "3B"
        assert pdf.Root.AcroForm.Fields[0].F & 7 == 4 and "/NeedAppearances" not in pdf.Root.AcroForm
        assert "/Filter" not in pdf.Root.Metadata


@pytest.mark.skipif(not shutil.which("qpdf"), reason="the qpdf command is not installed")
def test_it_passes_qpdf_check(signed):
    assert subprocess.run(["qpdf", "--check", signed], capture_output=True).returncode == 0


def test_verify_reports_it_and_extract_still_works(signed, tmp_path):
    outcome = run("verify", signed)
    assert (outcome.exit_code, outcome.stderr) == (0, "")
    assert "Signature of Example Engineer: intact" in outcome.stdout and "Anyone can make a cert" in outcome.stdout
    assert run("extract", signed, "-o", tmp_path).exit_code == 0


def test_trust(package, signed, p12, tmp_path):
    namesake = certificate(tmp_path).with_suffix(".pem")
    assert run("verify", signed, "--trust", p12.with_suffix(".pem")).exit_code == 0
    for file, trusted, status, words in (
        (signed, namesake, 1, "does not lead to one that you trust"),
        (package, namesake, 1, "is missing"),
        (signed, package, 2, "not a certificate"),
    ):
        outcome = run("verify", file, "--trust", trusted)
        assert outcome.exit_code == status and words in outcome.output


def test_trust_in_the_authority_that_issued_the_certificate(package, tmp_path):
    authority = certificate(tmp_path, "Example Authority", signs=False)
    assert sign(package, certificate(tmp_path, by=authority), "-o", tmp_path / "signed.pdf").exit_code == 0
    outcome = run("verify", tmp_path / "signed.pdf", "--trust", authority.with_suffix(".pem"))
    assert outcome.exit_code == 0 and "leads to one that you trust" in outcome.stdout


def _appended(signed, target, change):
    writer = IncrementalPdfFileWriter(io.BytesIO(signed.read_bytes()))
    change(writer)
    with target.open("wb") as file:
        writer.write(file)


def _cover(writer):
    patch = writer.add_object(generic.StreamObject(stream_data=b"1 g 100 600 200 40 re f"))
    writer.add_stream_to_page(2, patch)


def _retitle(writer):
    writer.set_info(generic.DictionaryObject({generic.NameObject("/Title"): generic.TextStringObject("Other")}))


CHANGES = {
    "a page, in an update": lambda signed, target: _appended(signed, target, _cover),
    "the title, in an update": lambda signed, target: _appended(signed, target, _retitle),
    "saved again": lambda signed, target: altered(signed, target, lambda pdf: None),
    "one byte": lambda signed, target: target.write_bytes(signed.read_bytes().replace(b"2026-03-04T", b"2025-03-04T")),
}


@pytest.mark.parametrize("change", CHANGES)
def test_any_change_after_signing_is_reported(signed, tmp_path, change):
    CHANGES[change](signed, tmp_path / "changed.pdf")
    outcome = run("verify", tmp_path / "changed.pdf")
    assert (outcome.exit_code, outcome.stderr) == (1, "")
    assert "after signing" in outcome.stdout and "intact" not in outcome.stdout


def test_a_signature_taken_off_the_form_is_reported(signed, tmp_path):
    def unlist(writer):
        del writer.root["/AcroForm"]
        writer.update_root()

    _appended(signed, tmp_path / "changed.pdf", unlist)
    outcome = run("verify", tmp_path / "changed.pdf")
    assert outcome.exit_code == 1 and "Signature of an unknown signer: is missing" in outcome.stdout


def test_the_checker_signs_too_in_place_with_a_key_that_has_no_password(signed, tmp_path):
    both = shutil.copy(signed, tmp_path)
    assert sign(both, certificate(tmp_path, "Example Checker", password=""), "-o", both, password=None).exit_code == 0
    outcome = run("verify", both)
    assert outcome.exit_code == 0 and outcome.stdout.count(": intact") == 2


def test_a_copy_without_attachments_can_be_signed_and_its_signature_checked(p12, tmp_path):
    assert sign(build(write_job(tmp_path), "--no-attachments"), p12).exit_code == 0
    outcome = run("verify", tmp_path / "shed-signed.pdf")
    assert outcome.exit_code == 2 and ": intact" in outcome.stdout and "not recomputed" in outcome.stdout


def test_refusals_write_nothing(package, p12, tmp_path):
    edited = altered(package, tmp_path / "edited.pdf", cover_up)
    for file, key, password, words in (
        (package, p12, "wrong", "the password is wrong"),
        (package, p12, "", "the password is wrong"),
        (package, p12, None, "set CALCREPORT_PASSWORD"),
        (package, p12.with_suffix(".pem"), PASSWORD, "not a PKCS#12 file"),
        (package, tmp_path / "none.p12", PASSWORD, "does not exist"),
        (package, certificate(tmp_path, "Old", days=(-30, -1)), PASSWORD, "use a current one"),
        (package, certificate(tmp_path, "Authority", signs=False), PASSWORD, "not issued for signing"),
        (edited, p12, PASSWORD, "does not verify (page 3 changed)"),
    ):
        outcome = sign(file, key, "-o", tmp_path / "out.pdf", password=password)
        assert outcome.exit_code == 2 and words in outcome.stderr and not (tmp_path / "out.pdf").exists()


def test_another_file_is_never_overwritten(package, signed, p12):
    before = signed.read_bytes()
    assert sign(package, p12, "-o", signed).exit_code == 2 and signed.read_bytes() == before


def test_the_password_is_no_argument(package, p12):
    assert "No such option" in sign(package, p12, "--password", PASSWORD).stderr


@pytest.mark.parametrize(
    ("job", "flag"),
    [
        (JOB.replace("42 psf", "2 psf"), "--sign-ng"),
        (JOB.replace("  date:", "  status: preliminary\r\n  date:"), "--sign-preliminary"),
    ],
    ids=["NG", "preliminary"],
)
def test_an_ng_or_a_preliminary_package_needs_its_flag(p12, tmp_path, job, flag):
    package = build(write_job(tmp_path, job))
    refused = sign(package, p12)
    assert refused.exit_code == 2 and flag in refused.stderr and not (tmp_path / "shed-signed.pdf").exists()
    assert sign(package, p12, flag).exit_code == 0


def test_without_pyhanko_the_user_is_told_what_to_install(package, signed, p12, monkeypatch):
    monkeypatch.setattr("calcreport.archive.signatures.find_spec", lambda name: None)
    for outcome in (sign(package, p12), run("verify", signed)):
        assert outcome.exit_code == 3 and "pip install" in outcome.stderr
    assert run("verify", package).exit_code == 0
