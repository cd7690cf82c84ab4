"""`blockcheck test`."""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from fractions import Fraction
from functools import partial
from math import floor, isinf, log10
from typing import Annotated

import typer

from blockcheck import BlockcheckError, Design, PermutationResult, permutation_test
from blockcheck.cli import output, table
from blockcheck.display import duration, show
from blockcheck.fast.chains import MAX_TREATMENTS
from blockcheck.parallel.cluster import dask_scheduler
from blockcheck.permutation.pvalues import RELATIVE_ERROR, Method, size_factor
from blockcheck.permutation.result import method_name
from blockcheck.permutation.statistics import (
    Statistic,
    classical_pvalue,
    default_statistic,
    log10_classical,
)
from blockcheck.reading.ranking import Reading

_NAMES = {"lambda": "Lambda", "f": "F", "friedman": "Friedman's Q"}
_SIGNIFICANT, _RARE = 0.05, 1e-3
_METHODS = {"exact": "exact", "monte-carlo": "Monte Carlo", "saddlepoint": "saddlepoint"}


@table.reads_a_table
def command(
    reading: Reading,
    statistic: Annotated[
        Statistic | None,
        typer.Option(case_sensitive=False, help="The default is lambda, or f past 14 treatments."),
    ] = None,
    method: Annotated[
        Method, typer.Option(help="auto counts if that is quick, and otherwise samples to 10%.")
    ] = "auto",
    draws: output.Draws = None,
    relative_error: output.RelativeError = None,
    seed: output.Seed = None,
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
    design = reading.design
    plots = output.plots_for(plot) if plot else None
    given = (draws, relative_error, seed) != (None,) * 3
    if method in ("exact", "saddlepoint") and given and not compare:
        output.warn(
            "--draws, --relative-error and --seed are for Monte Carlo, "
            f"and do not affect the {method} method"
        )
    elif method == "auto" and draws is None and relative_error is None:
        _announce(design, statistic or default_statistic(design))
    rng = output.seed_or_fresh(seed)

    def run(method: Method, error: float | None = relative_error) -> PermutationResult:
        with dask_scheduler(scheduler) as executor, output.progress() as report:
            return permutation_test(
                design,
                statistic,
                method,
                rng,
                draws=draws,
                relative_error=error,
                workers=workers,
                executor=executor,
                progress=report,
            )

    result = run(method)
    # Plain draws would say nothing beside a tiny p, so a comparison samples as the default does.
    rare = result.pvalue < _RARE and draws is None and relative_error is None
    again = partial(run, error=RELATIVE_ERROR) if rare else run
    others = _by_every_method(result, again, method == "auto") if compare else {}
    for each in others.values() or [result]:
        _warn(each)
    _print(reading, result, others, rng, as_json)
    if plots and plot:  # last, so that a picture which fails loses no result
        plots.save(plots.summary(design, result=result), plot)


def _announce(design: Design, statistic: Statistic) -> None:
    """Before any work, for a table past the sizes that are answered in about ten seconds."""
    if (factor := size_factor(design, statistic)) > 1:
        other = "--statistic f, or " if size_factor(design, "f") < factor else ""
        output.warn(
            f"a table this large may take up to {duration(10 * factor)}; for a quicker answer use "
            f"{other}--method monte-carlo --draws 999, which cannot see a p below 0.001",
            "note",
        )


def _print(
    reading: Reading,
    result: PermutationResult,
    others: dict[str, PermutationResult | str],
    rng: int,
    as_json: bool,
) -> None:
    design, statistic = reading.design, result.statistic_name
    classical = classical_pvalue(design, statistic, result.statistic) if others else None
    logarithm = log10_classical(design, statistic, result.statistic) if others else 0
    if as_json:
        means = [show(mean, 17) for mean in design.means]
        fields = table.json_fields(reading) | {"means": means, "statistic": statistic}
        fields |= {"mean_ranks": result.mean_ranks, "kendalls_w": result.kendalls_w}
        fields |= _result_json(result, rng)
        if classical:
            rows = {name: _result_json(other, rng) for name, other in others.items()}
            rows["classical"] = {"pvalue": output.number(classical[0], logarithm)}
            rows["classical"]["explanation"] = classical[1]
            fields["comparison"] = rows
        output.print_json(fields)
        return
    lines = table.fields(reading) | {"means": _by_treatment(design, _means(design))}
    if result.mean_ranks:
        lines["mean ranks"] = _by_treatment(design, (f"{rank:.2f}" for rank in result.mean_ranks))
    lines[_NAMES[statistic]] = f"{result.statistic:.6g}"
    if result.kendalls_w is not None:
        lines["Kendall's W"] = f"{result.kendalls_w:.4g}"
    if classical and statistic == "f" == default_statistic(design):
        lines["F"] += f"; the default here, as Lambda serves at most {MAX_TREATMENTS} treatments"
    if classical:
        for name, other in others.items():
            label = _METHODS[name] if isinstance(other, str) else method_name(other)
            lines[label] = _pvalue(other, rng)
        lines["classical"] = f"{output.small(logarithm, 4)}, from {classical[1]}"
    else:
        lines["p-value"] = _pvalue(result, rng)
        lines["method"] = f"{method_name(result)}: {result.explanation}"
    if design.k > 2 and result.pvalue <= _SIGNIFICANT:
        lines["next"] = "to see which treatments differ, run blockcheck pairs on this file"
    output.print_fields(lines)


def _by_every_method(
    result: PermutationResult, run: Callable[[Method], PermutationResult], was_auto: bool
) -> dict[str, PermutationResult | str]:
    """Each method's result, or why there is none. A slow exact count has to be asked for."""
    found: dict[str, PermutationResult | str] = {result.method: result}
    if not was_auto and result.method != "exact":
        automatic = run("auto")
        found.setdefault(automatic.method, automatic)
    found.setdefault("exact", "not quick for this table; add --method exact to try it")
    methods: tuple[Method, ...] = "monte-carlo", "saddlepoint"
    for method in methods:
        try:
            found[method] = found.get(method) or run(method)
        except BlockcheckError as refusal:
            found[method] = str(refusal)
    return {name: found[name] for name in _METHODS}


def _warn(result: PermutationResult | str) -> None:
    if not isinstance(result, str):
        for note in result.tail.notes if result.tail else ():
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
    if result.log10_interval:
        digits = 4 if result.draws else 3 if result.relative_error else 1
        p, low, high = (
            output.small(x, digits) for x in (result.log10_pvalue, *result.log10_interval)
        )
        return f"{p} (95% interval {low} to {high}; seed {seed})"
    assert result.tail
    forms = result.tail.barndorff_nielsen, result.tail.lugannani_rice
    error = result.tail.error
    if not forms[0]:
        return f"{output.small(result.log10_pvalue, 3)} (Barndorff-Nielsen); eval has both forms"
    return (
        f"{_supported(forms[0], error)} (Barndorff-Nielsen), "
        f"{_supported(forms[1], error)} (Lugannani-Rice); integration error {error:.1g}"
    )


def _supported(value: float, error: float) -> str:
    digits = floor(log10(abs(value) / error)) if value and error else 6
    return f"{value:.{min(max(digits, 1), 6)}g}"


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
