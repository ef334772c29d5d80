"""Makes Hypothesis repeatable, untimed and quick."""
import tempfile

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir

HOME = tempfile.TemporaryDirectory()
set_hypothesis_home_dir(HOME.name)
hypothesis.settings.register_profile(
    "irred", derandomize=True, deadline=None, max_examples=40,
    suppress_health_check=[hypothesis.HealthCheck.too_slow])
hypothesis.settings.load_profile("irred")


def pytest_unconfigure():
    HOME.cleanup()
