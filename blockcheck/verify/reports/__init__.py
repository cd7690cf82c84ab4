"""A report as text, JSON, JUnit XML or a web page. In each, the candidate's words stay text."""

from collections.abc import Callable
from typing import TypeAlias

from blockcheck.verify.cases import Case

#: The command that asks just one case again.
Rerun: TypeAlias = Callable[[Case], str]
