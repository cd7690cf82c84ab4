"""A derivation: steps that are checked when it is made, so that a wrong one cannot exist."""

from dataclasses import dataclass, replace
from typing import Any, Self

from sympy import Basic, Expr, Float, SympifyError, sympify

from blockcheck.errors import BlockcheckError, InputError
from blockcheck.symbolic import typesetting
from blockcheck.symbolic.rules import Rule
from blockcheck.symbolic.typesetting import Line, Paragraph, Words


class StepError(BlockcheckError):
    """A step does not follow from the one before."""


@dataclass(frozen=True)
class Step:
    """`after` follows from `before` by `rule`.

    A step with an `opening` starts afresh, from a definition. Any other goes on from the last.
    """

    reason: Words
    before: Expr
    rule: Rule
    after: Expr
    opening: Paragraph | None = None

    def holds(self) -> bool:
        # A float would be compared with the rest only to its own precision.
        exact = not (self.before.has(Float) or self.after.has(Float))
        return exact and self.rule.allows(self.before, self.after)


@dataclass(frozen=True, repr=False)
class Derivation:
    """Checked steps. `str` gives them as ASCII text, and Jupyter typesets them."""

    title: str
    steps: tuple[Step, ...]
    conclusion: Words

    def __post_init__(self) -> None:
        last = None
        for number, step in enumerate(self.steps, 1):
            if not ((step.opening or step.before == last) and step.holds()):
                raise StepError(
                    f"step {number} does not follow: {typesetting.formula(step.after)} is not "
                    f'what comes of "{step.reason}"'
                )
            last = step.after

    @property
    def result(self) -> Expr:
        """Where the last step ends."""
        return self.steps[-1].after

    def amended(self, number: int, after: Expr) -> Self:
        """With step `number`, counted from 1, ending in `after`. A wrong one raises `StepError`."""
        if number not in range(1, len(self.steps) + 1):
            raise InputError(f"there is no step {number!r}; give one from 1 to {len(self.steps)}")
        steps, after = list(self.steps), _expression(after)
        steps[number - 1] = replace(steps[number - 1], after=after)
        if number < len(steps) and not steps[number].opening:
            steps[number] = replace(steps[number], before=after)
        return replace(self, steps=tuple(steps))

    def text(self, *, full: bool = False) -> str:
        """Long sums are shortened, unless `full`. The checks always see every term."""
        return typesetting.text(self.title, self._paragraphs(), full)

    def latex(self, *, full: bool = False) -> str:
        """For the body of a document that uses amsmath."""
        return typesetting.latex(self.title, self._paragraphs(), full)

    def __repr__(self) -> str:
        return f"<Derivation in {len(self.steps)} checked steps: {self.title}>"

    def __str__(self) -> str:
        return self.text()

    def _repr_markdown_(self) -> str:
        return typesetting.markdown(self.title, self._paragraphs())

    def _paragraphs(self) -> list[Paragraph]:
        paragraphs = []
        for number, step in enumerate(self.steps, 1):
            paragraphs += [step.opening] if step.opening else []
            line = Line(None, step.rule.relation, step.after)
            paragraphs.append(Paragraph(step.reason, line, number))
        return [*paragraphs, Paragraph(self.conclusion)]


class Working:
    """A derivation under way."""

    def __init__(self) -> None:
        self._steps: list[Step] = []
        self._opening: Paragraph | None = None
        self.last: Expr = None

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._steps)

    def start(self, premise: Words, name: Expr, definition: Expr) -> None:
        self._opening, self.last = Paragraph(premise, Line(name, "=", definition)), definition

    def then(self, reason: Words, rule: Rule, after: Expr) -> None:
        self._steps.append(Step(reason, self.last, rule, after, self._opening))
        self._opening, self.last = None, after


def _expression(given: Any) -> Expr:
    try:
        if isinstance(expression := sympify(given, strict=True), Basic):
            return expression
    except SympifyError:
        pass
    raise InputError(f"{given!r} is not a sympy expression; build one from the step's own symbols")
