"""What a name says about its row or column. docs/reading.md lists these words."""

import re
from collections.abc import Sequence

_BLOCK = (
    "blocks?|blk|bloc|bloque|bl(o|ö|oe)cke|subjects?|subj|patients?|participants?|persons?|pairs?|"
    "litters?|judges?|raters?|tasters?|panell?ists?|reps?|replicates?|replications?|ids?|"
    "index|rownames|obs"
)
_TREATMENT = (
    "treatments?|treat|trt|traitement|tratamiento|behandlung|conditions?|variet(y|ies)|"
    "cultivars?|genotypes?|drugs?|methods?|diets?|fertili[sz]ers?|variable"
)
_UNIT = (
    "plots?|plates?|pens?|cages?|batch(es)?|samples?|specimens?|runs?|animals?|mouse|rat|cow|pig|"
    "plant|tree|student|child|site|farm|field|lab|year"
)
_SUMMARY = (
    "totals?|totale|sums?|summe|somme|suma|gesamt|итого|合计|合計|means?|averages?|avg|mittelwert|"
    r"mw|moyenne|medians?|sd|se|sem|stdev|stabw|std( ?dev)?|standard (deviation|error)|variance|"
    "cv ?%?|lsd|count|diff|differences?"
)
_SUFFIX = "( (id|no|nr|num|number|name|label|code))?"
_KINDS = {
    # These settle a question.
    "block": rf"({_BLOCK}){_SUFFIX}|\w+ id|#|nr",
    "treatment": rf"({_TREATMENT})({_SUFFIX}| group)",
    "remark": "notes?|comments?|remarks?",
    "index": r"|unnamed 0",
    # These only raise one.
    "unit": rf"({_UNIT}){_SUFFIX}|age|sex|gender|order|date|no",
    "summary": rf"((grand|row|column|col|block|treatment|overall) )?({_SUMMARY})",
    "one block": rf"({_BLOCK}|{_UNIT}|[brsp]) ?\d+|(({_BLOCK}|{_UNIT}) ?)?[ivx]+",
    "control": "control|ctrl|placebo|untreated|check|standard|baseline|before|pre|none",
    "one treatment": rf"({_TREATMENT}|t) ?(\d+|[a-z])",
}


def is_named(name: str, kind: str) -> bool:
    """
    >>> is_named("Subject_ID", "block"), is_named("Grand Total:", "summary"), is_named("A", "block")
    (True, True, False)
    """
    spaced = re.sub(r"[\s_.:]+|(?<=[a-z])(?=I[Dd]$)", " ", name[:60])
    return bool(re.fullmatch(_KINDS[kind], spaced.lower().strip()))


def are_alike(names: Sequence[str | None]) -> bool:
    """Whether these are of one series, such as A, B, C or dose 5, dose 10.

    >>> are_alike(["T1", "T2"]), are_alike(["drug A", "drug B"]), are_alike(["boy", "A", "B"])
    (True, True, False)
    """
    lettered = (
        re.sub(r"(?<![^\W_])[^\W\d_]$|(?<=[a-z])[A-Z]$", "\1", name or "") for name in names
    )
    stems = {re.sub(r"\d+([.,]\d+)?", "\0", name) for name in lettered}
    return len(stems) == 1 and bool(re.search("[\0\1]", stems.pop()))


def follows(before: str | None, name: str | None) -> bool:
    """Whether a series goes on.

    >>> follows("B", "C"), follows("R2", "R7"), follows("II", "III"), follows("C", "M")
    (True, True, True, False)
    """
    if not (before and name):
        return False
    if re.fullmatch("[IVX]+ [IVX]+", f"{before} {name}"):
        return True
    in_turn = ord(name[-1]) - ord(before[-1]) in (0, 1)
    return are_alike([before, name]) and (in_turn or not name[-1].isalpha())
