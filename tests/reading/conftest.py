import io

import pytest

from blockcheck import read_design


@pytest.fixture
def read():
    """In the tests' tables, / ends a line."""

    def read(text, **options):
        return read_design(io.BytesIO(text.replace(" / ", "\n").encode()), **options)

    return read
