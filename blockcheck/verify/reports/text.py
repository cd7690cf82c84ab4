"""For a terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator

from blockcheck.display import printable
from blockcheck.verify.grading import Outcome
from blockcheck.verify.protocol import brief, dumps
from blockcheck.verify.report import Report
from blockcheck.verify.reports import Rerun

_STDERR_LINES = 8


def render(report: Report, rerun: Rerun, most: int | None) -> str:
    """The verdict comes last, where the eye lands."""
    sections = [
        _failures(report, rerun, most),
        _accuracy(report),
        _skips(report),
        _findings(report),
    ]
    return "\n\n".join(filter(None, ["\n".join(lines) for lines in sections] + [verdict(report)]))


def verdict(report: Report) -> str:
    counts = f"{report.passed} passed, {report.failed} failed, {report.skipped} skipped"
    if report.known:
        counts += f", {report.known} failed as known"
    if report.stale:
        counts += f", {len(report.stale)} wrongly listed as known failures"
    lines = [f"{name} now passes; remove it from the known failures" for name in report.stale]
    if report.sampled:
        rate = f"a false-alarm rate of {report.false_alarm:g} for the whole run"
        lines.append(f"{report.sampled} sampled answers were judged at {rate}")
    if not report.passed and not report.failed:
        lines.append("nothing was checked and found right, so the run does not pass")
    return "\n".join(
        [*lines, f"{'PASS' if report.ok else 'FAIL'}: {counts}, at {report.digits} digits"]
    )


def describe(outcome: Outcome, rerun: Rerun | None = None) -> str:
    case, stderr = outcome.case, outcome.reply.stderr.strip().splitlines()[-_STDERR_LINES:]
    lines = [outcome.reason, f"question: {brief(dumps(case.question.fields()), 400)}"]
    lines += [f"this case hunts: {case.hunts}"]
    lines += [f"stderr: {brief(line, 200)}" for line in stderr]
    lines += [f"rerun: {rerun(case)}"] if rerun else []
    return "\n  ".join(map(printable, [case.name, *lines]))


def digits(number: float | None) -> str:
    return "-" if number is None else f"{int(number * 10) / 10:.1f}"


def _failures(report: Report, rerun: Rerun, most: int | None) -> Iterator[str]:
    """One of each finding first, and those that the search has shrunk, so the few shown differ."""
    firsts = {finding.cases[0] for finding in report.findings}

    def priority(outcome: Outcome) -> tuple[bool, bool]:
        return not outcome.case.name.startswith("search/"), outcome.case.name not in firsts

    failures = sorted(report.failures, key=priority)
    yield from (f"FAILED {describe(outcome, rerun)}" for outcome in failures[:most])
    if most is not None and len(failures) > most:
        yield f"... and {len(failures) - most} more; --all shows each"


def _accuracy(report: Report) -> Iterator[str]:
    rows = [row for row in report.accuracy() if row.passed or row.failed]
    layout = "{:18} {:10} {:>6} {:>6} {:>7} {:>7} {:>6}  {}"
    if rows:
        yield " " * 52 + "correct digits"
        yield layout.format(
            "quantity", "region", "passed", "failed", "skipped", "median", "worst", "worst case"
        )
    for row in rows:
        worst = (row.worst_case or "").removeprefix(f"{row.quantity}/")
        figures = digits(row.median_digits), digits(row.worst_digits)
        yield printable(layout.format(*row[:5], *figures, worst)).rstrip()


def _skips(report: Report) -> Iterator[str]:
    skipped = [outcome for outcome in report.outcomes if outcome.status == "skipped"]
    reasons = Counter(outcome.reason for outcome in skipped)
    for reason, count in reasons.most_common(8):
        quantities = dict.fromkeys(o.case.quantity for o in skipped if o.reason == reason)
        yield f"skipped {count} ({', '.join(quantities)}): {printable(reason)}"
    if len(reasons) > 8:
        yield f"... and for {len(reasons) - 8} other reasons, which --json lists"


def _findings(report: Report) -> Iterator[str]:
    for finding in report.findings:
        count = f"{len(finding.cases)} case{'s' * (len(finding.cases) > 1)}"
        head = f"mistake {finding.mistake} ({count})" if finding.mistake else "pattern"
        yield textwrap.fill(printable(f"{head}: {finding.text}"), 100, subsequent_indent="  ")
