import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run, and no verdict that depends on the machine's speed.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of corpora. Tests that ask for it are skipped without one."""
    folder = os.environ.get("NLPKIT_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("needs corpora: set NLPKIT_DATA (see docs/corpora.md)")
    return Path(folder)
