"""Eight floats side by side, for kernels whose loops the compiler would not vectorize itself.

Values of this type have +, −, × and ÷, with each other or with a float. LLVM turns each operation
into the widest instructions that the processor has.
"""

import operator
from math import factorial, log
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

LANES = 8

_FLOATS, _INTEGERS = ir.VectorType(ir.DoubleType(), LANES), ir.VectorType(ir.IntType(64), LANES)
#: log 2 in two parts; the first has so few bits that its product with an exponent is exact.
_LOG_2 = 0.6931471803691238, 1.9082149292705877e-10
_ROUNDER = 1.5 * 2**52 + 1023  # adding it leaves a biased, rounded exponent in the last bits


class _Lanes(types.Type):
    pass


_lanes = _Lanes("Lanes")


@register_model(_Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _FLOATS)


def _broadcast(builder: Any, value: Any, count: int) -> Any:
    """In LLVM's terms: a vector of so many copies."""
    empty, zero = ir.VectorType(value.type, count)(None), ir.IntType(32)(0)
    everywhere = ir.VectorType(zero.type, count)(None)
    return builder.shuffle_vector(builder.insert_element(empty, value, zero), empty, everywhere)


def _vector(builder: Any, value: Any) -> Any:
    return value if value.type == _FLOATS else _broadcast(builder, value, LANES)


def _row(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    return builder.gep(builder.bitcast(data, _FLOATS.as_pointer()), [arguments[1]])


@intrinsic
def load(typing: Any, array: Any, row: Any) -> Any:
    """A row of a contiguous array, taken as rows of `LANES` entries."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_row(context, builder, signature, arguments), align=8)

    return _lanes(array, types.intp), emit


@intrinsic
def store(typing: Any, array: Any, row: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        place = _row(context, builder, signature, arguments)
        builder.store(_vector(builder, arguments[2]), place, align=8)

    return types.void(array, types.intp, value), emit


@intrinsic
def all_lanes(typing: Any, value: Any) -> Any:
    return _lanes(types.float64), lambda _, builder, __, arguments: _vector(builder, *arguments)


@intrinsic
def decay(typing: Any, x: Any) -> Any:
    """exp(−x) for x ≥ 0, within two units in the last place; 0 from x = 708 on, and NaN for NaN.

    It is 2ⁿ exp(r) with |r| ≤ (log 2)/2, where Taylor's series to r¹³ is out by under 10⁻¹⁷.
    """

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kind = ir.FunctionType(_FLOATS, [_FLOATS] * 3)
        fused = cgutils.get_or_insert_function(builder.module, kind, f"llvm.fmuladd.v{LANES}f64")

        def axpy(a: Any, x: Any, y: Any) -> Any:
            terms = (_FLOATS([v] * LANES) if isinstance(v, float) else v for v in (a, x, y))
            return builder.call(fused, list(terms))

        (x,) = arguments
        tiny = builder.fcmp_ordered(">=", x, _FLOATS([708.0] * LANES))
        biased = axpy(-1 / log(2), x, _ROUNDER)
        n = builder.fsub(biased, _FLOATS([_ROUNDER] * LANES))
        r, series = axpy(-_LOG_2[1], n, axpy(-_LOG_2[0], n, builder.fneg(x))), 1 / factorial(13)
        for power in reversed(range(13)):
            series = axpy(series, r, 1 / factorial(power))
        bits = builder.shl(builder.bitcast(biased, _INTEGERS), _INTEGERS([52] * LANES))
        scale = builder.select(tiny, _FLOATS(None), builder.bitcast(bits, _FLOATS))
        return builder.fmul(builder.select(tiny, _FLOATS(None), series), scale)

    return _lanes(_lanes), emit


def _define(operations: tuple[Any, Any], instruction: str) -> None:
    @intrinsic
    def apply(typing: Any, a: Any, b: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return getattr(builder, instruction)(*(_vector(builder, x) for x in arguments))

        return _lanes(a, b), emit

    for operation in operations:

        @overload(operation, jit_options={"forceinline": True, "_nrt": False})
        def _(a: Any, b: Any) -> Any:
            fits = _lanes in (a, b) and {a, b} <= {_lanes, types.float64}

            def implementation(a: Any, b: Any) -> Any:
                return apply(a, b)

            return implementation if fits else None


_define((operator.add, operator.iadd), "fadd")
_define((operator.sub, operator.isub), "fsub")
_define((operator.mul, operator.imul), "fmul")
_define((operator.truediv, operator.itruediv), "fdiv")


@intrinsic
def above(typing: Any, array: Any, start: Any, threshold: Any) -> Any:
    """Which of 64 entries of an int16 array, from `start`, exceed a threshold: one bit each."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        kind = ir.VectorType(ir.IntType(16), 64).as_pointer()
        entries = builder.load(builder.bitcast(builder.gep(data, [arguments[1]]), kind), align=2)
        bits = builder.icmp_signed(">", entries, _broadcast(builder, arguments[2], 64))
        return builder.bitcast(bits, ir.IntType(64))

    return types.uint64(array, types.intp, types.int16), emit


@intrinsic
def ones(typing: Any, bits: Any) -> Any:
    """How many bits are set."""
    return types.int64(types.uint64), lambda _, builder, __, arguments: builder.ctpop(*arguments)
