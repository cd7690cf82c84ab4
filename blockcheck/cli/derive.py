"""`blockcheck derive`."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from blockcheck import InputError
from blockcheck.cli import output

if TYPE_CHECKING:
    from blockcheck.symbolic import Derivation

Topic = Literal[
    "boundary", "face", "vertex", "interior", "covariance", "domain", "binomial", "tails"
]

_FACET = "L", "--treatments", "--upper", "--ties"
_OPTIONS = {"boundary": _FACET, "interior": _FACET, "vertex": ("--ties",)}
_OPTIONS["face"] = "--groups", "--ties"


def command(
    k: Annotated[int, typer.Argument(metavar="K", help="The number of treatments, from 2 to 5.")],
    l: Annotated[
        int | None, typer.Argument(metavar="[L]", help="How many take the smallest entries.")
    ] = None,
    treatments: Annotated[
        str | None, typer.Option(help="Which L treatments, such as 1,3. By default the first.")
    ] = None,
    upper: Annotated[
        bool, typer.Option("--upper", help="They take the largest entries instead.")
    ] = False,
    ties: Annotated[
        str | None, typer.Option(help="Sizes of the groups of equal entries: 2,1 is a1 = a2 < a3.")
    ] = None,
    groups: Annotated[
        str | None, typer.Option(help="A face of any dimension, lowest group first: 2/1,4/3.")
    ] = None,
    topic: Annotated[
        Topic | None, typer.Option(help="By default boundary with L, and vertex without.")
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Write out every term of a sum.")] = False,
    latex: Annotated[bool, typer.Option("--latex", help="Print LaTeX.")] = False,
    as_json: output.AsJson = False,
) -> None:
    """Derive a theorem in sympy, and check each step.

    With K and L this is Theorem 3, and with K alone Theorem 2. The other topics are Theorem 1's
    inequality (interior), the covariance at no tilt and, for K = 2, the domain, the binomial case
    and the tails of Theorem 4.

    Example: blockcheck derive 4 2 --ties 1,2,1
    """
    facet = l is not None or upper or treatments
    topic = topic or ("face" if groups else "boundary" if facet else "vertex")
    given = {"L": l, "--treatments": treatments, "--upper": upper or None, "--ties": ties}
    for name, value in (given | {"--groups": groups}).items():
        if value is not None and name not in _OPTIONS.get(topic, ()):
            raise InputError(f"{name} does not apply to the topic {topic}; leave it out")
    options: dict[str, Any] = {"upper": True} if upper else {}
    if ties is not None:
        options["ties"] = output.integers(ties, "--ties", "2,1,1")
    if treatments is not None:
        options["treatments"] = _from_one(treatments, "--treatments")

    derivation = _derive(topic, k, l, groups, options)
    if as_json:
        forms = {"text": derivation.text(full=full), "latex": derivation.latex(full=full)}
        summary = {"result": str(derivation.result), "steps": len(derivation.steps)}
        output.print_json({"title": derivation.title, **summary, **forms})
    else:
        print(derivation.latex(full=full) if latex else derivation.text(full=full))


def _derive(
    topic: Topic, k: int, l: int | None, groups: str | None, options: dict[str, Any]
) -> "Derivation":
    from blockcheck import symbolic

    if topic in ("boundary", "interior"):
        if l is None:
            raise InputError("a face needs L; give it after K, as in: derive 4 2")
        return (symbolic.boundary if topic == "boundary" else symbolic.interior)(k, l, **options)
    if topic == "face":
        parts = [_from_one(group, "a group") for group in groups.split("/")] if groups else []
        if sum(map(len, parts)) != k:
            raise InputError(f"--groups must hold all {k} treatments; for K = 4, say 2/1,4/3")
        return symbolic.face(parts, **options)
    if topic in ("vertex", "covariance"):
        return symbolic.vertex(k, **options) if topic == "vertex" else symbolic.covariance(k)
    if k != 2:
        raise InputError(f"the topic {topic} is for two treatments; give K = 2")
    pairs = {"domain": symbolic.pair_domain, "binomial": symbolic.binomial}
    return pairs.get(topic, symbolic.pair_tails)()


def _from_one(text: str, option: str) -> list[int]:
    return [j - 1 for j in output.integers(text, option, "1,3")]
