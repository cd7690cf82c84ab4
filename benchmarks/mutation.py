"""How many of mutmut's changes to the NumPy example fail the reference cases. Needs a POSIX system.

A mutant that passes them all is put to further questions, which the search draws and the oracle
answers. It *survives* if it gets one wrong, or if it made a case too vague to judge. If not, it is
taken to change no answer.

Usage: python benchmarks/mutation.py [--questions N] [--edition N]
"""

import argparse
import difflib
import multiprocessing
import os
import signal
import sys
import warnings
from collections import Counter
from pathlib import Path
from time import process_time

from hypothesis import HealthCheck, Phase, given, settings
from mutmut.mutation.file_mutation import create_mutations

from blockcheck import verify
from blockcheck.verify.candidates.in_process import InProcess
from blockcheck.verify.grading import Standard, grade
from blockcheck.verify.protocol import ARGUMENTS
from blockcheck.verify.reference.answers import answer
from blockcheck.verify.search import questions

EXAMPLE = Path(__file__).parent.parent / "examples/candidates/with_numpy.py"
STANDARD, SECONDS, LEAST_SCORE = Standard(9, 1e-6), 20, 0.95
# mutmut passes over decorated functions, and `main` only speaks the protocol.
SOURCE = EXAMPLE.read_text().partition("def main(")[0].replace("@cache\n", "")
SOURCE = SOURCE.replace("default_rng()", "default_rng(0)")
CACHES = "orders, integral = cache(orders), cache(integral)"


def program(source):
    exec(source + CACHES, functions := {})
    return InProcess(functions)


def further_cases(count):
    drawn = {}
    for quantity in ARGUMENTS:
        options = {"derandomize": True, "database": None, "deadline": None}
        usual = settings(phases=[Phase.generate], suppress_health_check=list(HealthCheck))
        draw = given(questions(quantity))(lambda question: drawn.setdefault(question))
        settings(usual, max_examples=count, **options)(draw)()
    return [answer(f"search/{n}", question, "", quick=True) for n, question in enumerate(drawn)]


def profiled(cases):
    """Each case with the functions that it calls, the quickest first."""
    found = []
    for case in cases:
        called, start, original = set(), process_time(), program(SOURCE)
        sys.setprofile(lambda frame, *_, called=called: called.add(frame.f_code.co_name))
        outcome = grade(case, original.ask(case.id, case.question), STANDARD)
        sys.setprofile(None)
        assert outcome.status == "passed", (case.question, outcome.reason)
        found.append((process_time() - start, case, called))
    return sorted(found, key=lambda entry: entry[0])


def first_failure(mutant, function, cases, skips):
    """One that takes fifty times as long as the example is taken to hang."""
    for seconds, case, called in cases:
        if function in called:
            signal.setitimer(signal.ITIMER_PROF, min(1 + 50 * seconds, SECONDS))
            reply = mutant.ask(case.id, case.question)
            signal.setitimer(signal.ITIMER_PROF, 0)
            if (status := grade(case, reply, STANDARD).status) == "failed":
                return case
            skips += [case] * (status == "skipped")
    return None


def fate(number):
    mutation = MUTATIONS[number]
    source = MODULE.deep_replace(mutation.original_node, mutation.mutated_node).code
    mutant, function = program(source), mutation.contained_by_top_level_function.name.value
    if first_failure(mutant, function, FIXED, skips := []):
        return "fails", ""
    lines = difflib.unified_diff(SOURCE.splitlines(), source.splitlines(), n=0)
    change = next(line[1:].strip() for line in lines if line.startswith("+ "))
    case = skips[0] if skips else first_failure(mutant, function, FURTHER, [])
    return ("survives", f"{change}\n    {case.question.line(0)}") if case else ("same", change)


def hang(*_):
    raise TimeoutError


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--questions", type=int, default=60, help="further ones, by quantity")
    parser.add_argument("--edition", type=int, default=2, help="the last edition of cases to use")
    options, fates = parser.parse_args(), Counter()
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGPROF, hang)
    os.chdir(EXAMPLE.parents[2])  # where mutmut finds its settings
    MODULE, MUTATIONS, *_ = create_mutations(EXAMPLE.name, SOURCE)
    FIXED = profiled(case for case in verify.load_cases() if case.edition <= options.edition)
    FURTHER = profiled(further_cases(options.questions))
    with multiprocessing.get_context("fork").Pool() as pool:
        for word, change in pool.imap(fate, range(len(MUTATIONS))):
            fates[word] += 1
            if change:
                print(f"{word}: {change}", flush=True)
    score = fates["fails"] / (fates["fails"] + fates["survives"])
    print(
        f"\n{fates.total()} mutants: {dict(fates)}; {score:.1%} of those that change an answer fail"
    )
    sys.exit(score < LEAST_SCORE)
