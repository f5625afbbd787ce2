import pytest


@pytest.fixture(autouse=True, scope="session")
def _sheet_cache_of_its_own(tmp_path_factory):
    """No test reads or writes the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCREPORT_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield
