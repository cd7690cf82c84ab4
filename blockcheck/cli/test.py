"""`blockcheck test`."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, replace
from fractions import Fraction
from math import isinf
from typing import Annotated, Any, Literal

import typer

from blockcheck import BlockcheckError, Design, PermutationResult
from blockcheck.cli import output, table
from blockcheck.display import duration, sampled, show, supported
from blockcheck.parallel.cluster import dask_scheduler
from blockcheck.permutation.effort import RELATIVE_ERROR, Effort, Method
from blockcheck.permutation.problem import Problem, size_of
from blockcheck.permutation.result import method_name, probability
from blockcheck.permutation.statistics import STATISTICS, named
from blockcheck.reading.ranking import Reading

_RARE = 1e-3
_METHODS = {"exact": "exact", "monte-carlo": "Monte Carlo", "saddlepoint": "saddlepoint"}
_Statistic: Any = Literal[*STATISTICS]


@table.reads_a_table
def command(
    reading: Reading,
    statistic: Annotated[
        _Statistic | None,
        typer.Option(case_sensitive=False, help="The default is lambda, or f past 14 treatments."),
    ] = None,
    method: Annotated[
        Method, typer.Option(help="auto counts if that is quick, and otherwise samples to 10%.")
    ] = "auto",
    draws: output.Draws = None,
    relative_error: output.RelativeError = None,
    seed: output.Seed = None,
    alpha: Annotated[
        float, typer.Option(help="The level. auto samples more if p is too near it to tell.")
    ] = 0.05,
    compare: Annotated[
        bool, typer.Option("--compare", help="Show every method, and the classical approximation.")
    ] = False,
    plot: output.Plot = None,
    workers: output.Threads = None,
    scheduler: output.Scheduler = None,
    as_json: output.AsJson = False,
) -> None:
    """Test whether the treatments differ.

    Example: blockcheck test examples/ergostool.csv --statistic friedman
    """
    plots = output.plots_for(plot) if plot else None
    problem = Problem(reading.design, statistic, method)
    rng = output.seed_for(reading.design, seed)
    given = (draws, relative_error, seed) != (None,) * 3
    if method in ("exact", "saddlepoint") and given and not compare:
        output.warn(
            "--draws, --relative-error and --seed are for Monte Carlo, "
            f"and do not affect the {method} method"
        )
    elif method == "auto" and draws is None and relative_error is None:
        _announce(problem)

    def run(method: Method, solve: Callable[[Effort], Any] = problem.solve) -> Any:
        with dask_scheduler(scheduler) as executor, output.progress() as report:
            size: Any = {"draws": draws, "relative_error": relative_error, "alpha": alpha}
            where: Any = {"workers": workers, "executor": executor, "progress": report}
            return solve(Effort.asked(method, rng, **size, **where))

    result = run(method)
    others = _by_every_method(problem, result, run, method == "auto") if compare else {}
    for each in others.values() or [result]:
        _warn(each)
    _print(reading, problem, result, others, rng, alpha, as_json)
    if plots and plot:  # last, so that a picture which fails loses no result
        plots.save(plots.summary(reading.design, result=result), plot)


def _announce(problem: Problem) -> None:
    """Warn, before any work, of a table past the sizes that are answered in about ten seconds."""
    if problem.size > 1:
        other = "--statistic f, or " if problem.size > size_of(problem.design) else ""
        output.warn(
            f"a table this large may take up to {duration(10 * problem.size)}; for a quicker "
            f"answer use {other}--method monte-carlo --draws 999, which cannot see a p below 0.001",
            "note",
        )


def _print(
    reading: Reading,
    problem: Problem,
    result: PermutationResult,
    others: dict[str, PermutationResult | str],
    rng: int,
    alpha: float,
    as_json: bool,
) -> None:
    design, statistic = reading.design, named(problem.name)
    classical = statistic.classical(design.b, design.k) if others and statistic.classical else None
    logarithm = classical.log10_tail(result.statistic) if classical else 0
    if as_json:
        means = [show(mean, 17) for mean in design.means]
        fields = table.json_fields(reading) | {
            "means": means,
            "statistic": problem.name,
            "alpha": alpha,
        }
        fields |= {"mean_ranks": result.mean_ranks, "kendalls_w": result.kendalls_w}
        fields |= _result_json(result, rng)
        rows = {name: _result_json(other, rng) for name, other in others.items()}
        if classical:
            p = output.number(classical.tail(result.statistic), logarithm)
            rows["classical"] = {"pvalue": p, "explanation": str(classical)}
        fields |= {"comparison": rows} if others else {}
        output.print_json(fields)
        return
    lines = table.fields(reading) | {"means": _by_treatment(design, _means(design))}
    if result.mean_ranks:
        lines["mean ranks"] = _by_treatment(design, (f"{rank:.2f}" for rank in result.mean_ranks))
    lines[statistic.title] = f"{result.statistic:.6g}"
    if result.kendalls_w is not None:
        lines["Kendall's W"] = f"{result.kendalls_w:.4g}"
    if others and problem.choice:
        lines[statistic.title] += f"; {problem.choice}"
    for name, other in others.items():
        label = _METHODS[name] if isinstance(other, str) else method_name(other)
        lines[label] = _pvalue(other, rng)
    if classical:
        lines["classical"] = f"{output.small(logarithm, 4)}, from {classical}"
    if not others:
        lines["p-value"] = _pvalue(result, rng)
        lines["method"] = f"{method_name(result)}: {result.explanation}"
    if design.k > 2 and result.pvalue <= alpha:
        lines["next"] = "to see which treatments differ, run blockcheck pairs on this file"
    output.print_fields(lines)


def _by_every_method(
    problem: Problem, result: PermutationResult, run: Callable[..., Any], was_auto: bool
) -> dict[str, PermutationResult | str]:
    """Return each method's result, or why there is none. Each gets the default's work at most."""

    def solve(effort: Effort) -> PermutationResult:
        # Plain draws would say nothing beside a tiny p, so it is sampled as the default does.
        is_rare = result.pvalue < _RARE and not effort.is_sized
        return problem.solve(replace(effort, error=RELATIVE_ERROR) if is_rare else effort)

    found: dict[str, PermutationResult | str] = {result.method: result}
    if result.method != "exact":
        counted = not was_auto and run("auto", problem.count_quickly)
        found["exact"] = counted or "not quick for this table; add --method exact to try it"
    for method in "monte-carlo", "saddlepoint":
        try:
            found[method] = found.get(method) or run(method, solve)
        except BlockcheckError as refusal:
            found[method] = str(refusal)
    return {name: found[name] for name in _METHODS}


def _warn(result: PermutationResult | str) -> None:
    if not isinstance(result, str):
        for note in *result.notes, *(result.tail.notes if result.tail else ()):
            output.warn(note)


def _means(design: Design) -> list[str]:
    """With enough digits to tell them apart, however large their offset."""
    spread, size = max(design.means) - min(design.means), max(map(abs, design.means))
    digits = max(5, 3 + len(str(int(size / spread)))) if spread else 5
    return [show(mean, digits) for mean in design.means]


def _by_treatment(design: Design, values: Iterable[str]) -> str:
    return output.listing(list(map("{}={}".format, design.treatments, values)))


def _pvalue(result: PermutationResult | str, seed: int) -> str:
    if isinstance(result, str):
        return f"none: {result}"
    if result.exact is not None:
        return output.counted(result)
    if result.interval:
        chance = probability(result)
        p, low, high = sampled(chance.value, *chance.ends)
        return f"{p} (95% interval {low} to {high}; seed {seed})"
    assert result.tail
    forms = result.tail.barndorff_nielsen, result.tail.lugannani_rice
    error = result.tail.error
    if not forms[0]:
        return f"{output.small(result.log10_pvalue, 3)} (Barndorff-Nielsen); eval has both forms"
    return (
        f"{supported(forms[0], 10 * error, 6)} (Barndorff-Nielsen), "
        f"{supported(forms[1], 10 * error, 6)} (Lugannani-Rice); integration error {error:.1g}"
    )


def _result_json(result: PermutationResult | str, seed: int) -> dict[str, object]:
    if isinstance(result, str):
        return {"pvalue": None, "explanation": result}
    ends = result.log10_interval
    return {
        "value": "inf" if isinf(result.statistic) else result.statistic,
        "method": result.method,
        "pvalue": output.number(result.pvalue, result.log10_pvalue),
        "log10_pvalue": output.finite(result.log10_pvalue),
        "exact": str(result.exact) if isinstance(result.exact, Fraction) else None,
        "explanation": result.explanation,
        "presumed_ties": str(result.presumed_ties),
        "draws": result.draws,
        "hits": result.hits,
        "interval": ends and list(map(output.number, result.interval or (), ends)),
        "log10_interval": ends and list(map(output.finite, ends)),
        "estimator": result.estimator,
        "relative_error": result.relative_error,
        "notes": result.notes,
        "seed": seed if result.estimator else None,
        "tail": asdict(result.tail) if result.tail else None,
    }
