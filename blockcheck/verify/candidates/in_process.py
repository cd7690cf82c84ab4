"""A Python object with a function for any of the quantities."""

import json
import traceback
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from blockcheck.errors import InputError
from blockcheck.verify.protocol import ARGUMENTS, Question, Reply, loads


class InProcess:
    """Quick, and open to a debugger, but with no guard against a hang."""

    def __init__(self, implementation: object) -> None:
        self._functions = functions_of(implementation)

    def ask(self, id_: int, question: Question) -> Reply:
        fields, trace = respond(self._functions, json.loads(question.line(id_)))
        return replace(Reply.parse(loads(json.dumps(fields))), stderr=trace)

    def close(self) -> None:
        pass


def functions_of(implementation: Any) -> dict[str, Callable[..., Any]]:
    """A class is instantiated. A lone function serves the quantity that it is named after."""
    if isinstance(implementation, type):
        implementation = implementation()
    names = {quantity: quantity + "_" * (quantity == "lambda") for quantity in ARGUMENTS}
    if not isinstance(implementation, Mapping):
        members = {name: getattr(implementation, name, None) for name in (*names, "lambda_")}
        lone = {getattr(implementation, "__name__", ""): implementation}
        implementation = members | (lone if callable(implementation) else {})
    found = {q: implementation.get(name) or implementation.get(q) for q, name in names.items()}
    if not any(map(callable, found.values())):
        raise InputError(
            f"the candidate has none of the functions {', '.join(names.values())}; "
            "define at least one"
        )
    return {quantity: function for quantity, function in found.items() if callable(function)}


def respond(
    functions: Mapping[str, Callable[..., Any]], request: dict[str, Any]
) -> tuple[dict[str, Any], str]:
    """The reply, and the traceback if there was one."""
    quantity, head = request["quantity"], {"id": request["id"]}
    if quantity not in functions:
        return head | {"skip": "no such function"}, ""
    try:
        result = functions[quantity](request["data"], request[ARGUMENTS[quantity]])
        fields = result if isinstance(result, Mapping) else {"value": result}
        return {str(key): _plain(value) for key, value in fields.items()} | head, ""
    except NotImplementedError as reason:
        return head | {"skip": str(reason) or "not implemented"}, ""
    except Exception as error:
        return head | {"error": f"{type(error).__name__}: {error}"}, traceback.format_exc()


def _plain(value: Any) -> Any:
    """What JSON can carry, with no digit lost."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    if value is None or isinstance(value, bool | int | float | str):
        return value
    if isinstance(value, Fraction):
        return f"{value.numerator}/{value.denominator}"
    if hasattr(value, "_mpf_"):  # prints at a global precision, which may be lower than its own
        from mpmath.libmp import to_str

        return to_str(value._mpf_, 80)
    return str(value)
