import pytest

from tests.archive.packages import build, write_job


@pytest.fixture(scope="package", autouse=True)
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCREPORT_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        for name in ("SOURCE_DATE_EPOCH", "CALCREPORT_PASSWORD", "CALCREPORT_CERTIFICATE"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(scope="package")
def package(tmp_path_factory, own_cache):
    """Built once from `JOB`. Tests alter copies of it."""
    return build(write_job(tmp_path_factory.mktemp("job")))
