"""Hypothesis is seeded and quick by default; `--hypothesis-profile=deep` searches afresh."""

from hypothesis import HealthCheck, settings

_shared = {"deadline": None, "suppress_health_check": [HealthCheck.too_slow]}
settings.register_profile("quick", max_examples=60, derandomize=True, database=None, **_shared)
settings.register_profile("deep", max_examples=1500, derandomize=False, print_blob=True, **_shared)
settings.load_profile("quick")
