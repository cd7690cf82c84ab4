"""`blockcheck power`."""

import secrets
from dataclasses import asdict
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Any

import typer

from blockcheck.cli import output
from blockcheck.display import sampled
from blockcheck.parallel.cluster import dask_scheduler

if TYPE_CHECKING:
    from blockcheck.studies import PowerStudy

_NAMES = {
    "lugannani-rice": "Lambda, Lugannani-Rice",
    "barndorff-nielsen": "Lambda, Barndorff-Nielsen",
    "lambda": "Lambda, permutations",
    "f": "F",
    "friedman": "Friedman",
}


def command(
    b: Annotated[int, typer.Option("--blocks", "--b", "-b", help="The number of blocks.")],
    effects: Annotated[str, typer.Option(help="One for each treatment: --effects=-1,0,0,1.")],
    k: Annotated[
        int | None,
        typer.Option("--treatments", "--k", "-k", help="By default, as many as there are effects."),
    ] = None,
    scales: Annotated[
        str, typer.Option(help="Multiples of the effects; 0 gives the size.")
    ] = "0,0.5,1",
    errors: Annotated[
        str, typer.Option(help="normal, uniform, exponential, squared-exponential or gamma.")
    ] = "normal",
    shape: Annotated[float | None, typer.Option(help="Of gamma errors.")] = None,
    standardize: Annotated[
        bool, typer.Option("--standardize", help="Give each sample of errors a mean square of 1.")
    ] = False,
    alpha: Annotated[str, typer.Option(help="A test rejects when p is at most this.")] = "0.05",
    tests: Annotated[
        str, typer.Option(help="Any of these, and lambda for its permutation test.")
    ] = "lugannani-rice,barndorff-nielsen,f,friedman",
    samples: Annotated[int, typer.Option(help="Simulated tables at each scale.")] = 1000,
    draws: Annotated[
        int | None, typer.Option(help="For each permutation test; 999 at the usual level.")
    ] = None,
    seed: Annotated[int | None, typer.Option(help="By default one is drawn, and shown.")] = None,
    plot: output.Plot = None,
    workers: output.Processes = None,
    scheduler: output.Scheduler = None,
    as_json: output.AsJson = False,
) -> None:
    """Simulate the size and power of Lambda, F and Friedman's test.

    Example: blockcheck power --blocks 10 --effects=-1,0,0,1 --errors exponential
    """
    from blockcheck import studies

    plots = output.plots_for(plot) if plot else None
    pattern, seed = effects.split(","), secrets.randbelow(10**9) if seed is None else seed
    named: dict[str, Any] = {"errors": errors, "tests": [test.strip() for test in tests.split(",")]}
    with dask_scheduler(scheduler) as executor, output.progress() as report:
        study = studies.power(
            b,
            len(pattern) if k is None else k,
            pattern,
            scales=scales.split(","),
            shape=shape,
            standardize=standardize,
            alpha=alpha,
            samples=samples,
            draws=draws,
            rng=seed,
            workers=workers,
            executor=executor,
            progress=report,
            **named,
        )
    if as_json:
        output.print_json(asdict(study) | {"seed": seed})
    else:
        _print(study, seed)
    if plots and plot:
        plots.save(plots.power(study), plot)


def _print(study: "PowerStudy", seed: int) -> None:
    output.print_fields(
        {
            "design": f"{study.b} blocks of {study.k}",
            "errors": study.errors + ", standardized" * study.standardize,
            "samples": f"{study.samples:,}, with {study.draws:,} permutations of each; seed {seed}",
            "rejecting": f"at p <= {study.alpha:g}; each rate has a 95% interval",
        }
    )
    for point in study.points:
        effects = [point.scale * effect + 0 for effect in study.effects]
        listed = output.listing([f"{effect:g}" for effect in effects])
        print("\nsize" if min(effects) == max(effects) else f"\npower at the effects {listed}")
        lines = {
            f"  {_NAMES[test]}": "{} ({} to {})".format(
                *sampled(*map(Fraction, (rate.value, *rate.interval)))
            )
            for test, rate in point.rates.items()
        }
        if {"lugannani-rice", "barndorff-nielsen"} & set(point.rates):
            lines["  past Theorem 4's range"] = f"{point.past_range:,}, tested by permutation"
        output.print_fields(lines)
