"""The pairs as tables: for a program, and for a paper. A label is always written as text."""

import csv
import io
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING

from blockcheck.display import printable, show
from blockcheck.permutation.pairs.chances import Probability

if TYPE_CHECKING:
    from blockcheck.permutation.pairs.result import Pair, PairsResult

_TESTS = {
    "mean": "permutation tests of each pair's differences",
    "sign": "sign tests",
    "wilcoxon": "Wilcoxon signed-rank tests",
}
#: What the interval of each test is for.
_CENTRES = {"sign": "median difference", "wilcoxon": "pseudomedian of the differences"}
_LATEX = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: "{" + sign + "}" for sign in "[*-`'"},  # these would join with what is beside them
}


def procedure(result: "PairsResult") -> str:
    pairs = f"{len(result.pairs):,} pair{'s' * (len(result.pairs) > 1)}"
    pairs += " with the control" * (result.control is not None)
    if result.procedure == "paired":
        return f"two-sided {_TESTS[result.statistic]}, adjusted by Holm's method for {pairs}"
    totals = "rank sums" if result.mean_ranks else "totals"
    spread = "range of" if result.control is None else "furthest from the control among"
    return f"the {spread} the {totals}, over arrangements of the whole table, for {pairs}"


def intervals(result: "PairsResult") -> str:
    centre = _CENTRES.get(result.statistic, "difference of means")
    return f"{level(result)} for the {centre}, by inverting each paired test; not simultaneous"


def level(result: "PairsResult") -> str:
    return f"{100 * (1 - result.alpha):.10g}%"


def record(pair: "Pair", number: Callable[[Fraction], object] = float) -> dict[str, object]:
    """The ends of an exact p are that p."""
    fields: dict[str, object] = {"first": pair.first, "second": pair.second}
    fields |= {"difference": pair.difference}
    fields |= dict(zip(("lower", "upper"), pair.confidence_interval, strict=True))
    fields |= {"interval_method": method(pair.is_interval_exact)}
    for name, p in ("pvalue", pair.probability), ("adjusted", pair.adjusted_probability):
        fields |= {name: number(p.value), f"{name}_method": method(p.is_exact)}
        fields |= {f"{name}_low": number(p.ends[0]), f"{name}_high": number(p.ends[1])}
    return fields | {"differs": pair.differs}


def method(is_exact: bool) -> str:
    return "exact" if is_exact else "monte-carlo"


def unrounded(p: Fraction) -> float | Decimal:
    """Even if a float cannot hold it."""
    return float(p) if p > 1e-300 or not p else Decimal(show(p, 10))


def as_csv(result: "PairsResult") -> str:
    records = [record(pair, unrounded) for pair in result.pairs]
    for fields in records:
        for key in "first", "second":
            # A spreadsheet would run it as a formula, whether or not it is quoted.
            fields[key] = re.sub(r"^(?=\s*[=+@-])(?![+-][\d.]+$)", "'", str(fields[key]))
    with io.StringIO() as text:
        writer = csv.DictWriter(text, records[0], quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)
        return text.getvalue()


def cells(result: "PairsResult") -> list[list[str]]:
    """A heading, and a row for each pair, as people read them. The first two are labels."""
    heading = ["first", "second", "difference", f"{level(result)} interval"]
    heading += [*["p"] * (result.procedure == "paired"), "adjusted p", "differ"]
    rows = [heading]
    for pair in result.pairs:
        low, high = (f"{end:.4g}" for end in pair.confidence_interval)
        ends = "unbounded" if (low, high) == ("-inf", "inf") else f"{low} to {high}"
        ps = [pair.probability] * (result.procedure == "paired") + [pair.adjusted_probability]
        labels = map(printable, (pair.first, pair.second))
        numbers = f"{pair.difference:.4g}", ends + " (sampled)" * (not pair.is_interval_exact)
        rows.append([*labels, *numbers, *map(_p, ps), "yes" if pair.differs else "no"])
    return rows


def exactness(result: "PairsResult") -> str:
    ps = [p for pair in result.pairs for p in (pair.probability, pair.adjusted_probability)]
    if all(p.is_exact for p in ps):
        return "all exact"
    if any(p.is_exact for p in ps):
        return "sampled where a 95% interval follows in brackets, and otherwise exact"
    return "sampled, each with its 95% interval in brackets"


def _p(p: Probability) -> str:
    ends = " ({} to {})".format(*(show(end, 3) for end in p.interval)) if p.interval else ""
    return show(p.value, 3 if p.interval else 4) + ends


def _caption(result: "PairsResult") -> str:
    parts = f"Procedure: {procedure(result)}", f"Intervals: {intervals(result)}"
    return ". ".join([*parts, f"The p-values are {exactness(result)}."])


def as_markdown(result: "PairsResult") -> str:
    heading, *rows = cells(result)
    rows = [[*(re.sub(r"[\\`*_\[\]<>|~&$^@]", r"\\\g<0>", c) for c in r[:2]), *r[2:]] for r in rows]
    rule = [":--", ":--", *["--:"] * (len(heading) - 2)]
    lines = (f"| {' | '.join(row)} |\n" for row in (heading, rule, *rows))
    return f"{''.join(lines)}\n{_caption(result)}\n"


def as_latex(result: "PairsResult") -> str:
    """A tabular that needs no package."""

    def text(cell: str) -> str:
        return cell.translate(str.maketrans(_LATEX))

    def number(found: re.Match[str]) -> str:
        power = rf"\times10^{{{int(found[2])}}}" if found[2] else ""
        return f"${found[1]}{power}$".replace("inf", r"\infty")

    def numbers(cell: str) -> str:
        return re.sub(r"(-?(?:inf|[\d.]+))(?:e([+-]\d+))?", number, cell)

    heading, *rows = cells(result)
    lines = [map(text, heading), *([*map(text, r[:2]), *map(numbers, r[2:])] for r in rows)]
    head, *body = (f"{' & '.join(line)} \\\\" for line in lines)
    start = rf"\begin{{tabular}}{{ll{'r' * (len(heading) - 2)}}}"
    parts = f"% {_caption(result)}", start, r"\hline", head, r"\hline", *body, r"\hline"
    return "\n".join([*parts, r"\end{tabular}", ""])
