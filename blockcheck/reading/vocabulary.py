"""Names that settle what a row or column is. A word that could be a treatment's is not here."""

import re
from collections.abc import Sequence

_BLOCK = (
    "blocks?|blk|bloc|bloque|bl(o|ö|oe)cke|subjects?|subj|patients?|participants?|persons?|pairs?|"
    "litters?|judges?|raters?|tasters?|panell?ists?|reps?|replicates?|replications?|ids?|"
    "index|rownames|obs"
)
_TREATMENT = (
    "treatments?|treat|trt|traitement|tratamiento|behandlung|conditions?|variet(y|ies)|"
    "cultivars?|genotypes?|drugs?|methods?|variable"
)
_SUMMARY = (
    "totals?|totale|sums?|summe|somme|suma|gesamt|итого|合计|合計|means?|averages?|avg|mittelwert|"
    r"moyenne|medians?|sd|se|sem|stdev|std( ?dev)?|standard (deviation|error)|variance|"
    "diff|differences?"
)
_KINDS = {
    "block": rf"({_BLOCK})( (id|no|nr|num|number|name|label|code))?|\w+ id|#|no|nr",
    "treatment": rf"({_TREATMENT})( (id|no|nr|name|label|code|group))?",
    "value": "values?|y|response|outcome",
    "summary": rf"((grand|row|column|col|block|treatment|overall) )?({_SUMMARY})",
    "remark": "notes?|comments?|remarks?",
    "index": r"|unnamed 0",
    "one block": rf"({_BLOCK}) ?(\d+|[ivx]+)",
}


def is_named(name: str, kind: str) -> bool:
    """
    >>> is_named("Subject_ID", "block"), is_named("Grand Total:", "summary"), is_named("A", "block")
    (True, True, False)
    """
    spaced = re.sub(r"[\s_.:]+|(?<=[a-z])(?=I[Dd]$)", " ", name[:60])
    return bool(re.fullmatch(_KINDS[kind], spaced.lower().strip()))


def are_alike(names: Sequence[str]) -> bool:
    """Whether these are of one series, such as A, B, C or dose 5, dose 10.

    >>> are_alike(["T1", "T2"]), are_alike(["drug A", "drug B"]), are_alike(["boy", "A", "B"])
    (True, True, False)
    """
    stems = {re.sub(r"\d+([.,]\d+)?|(?<![^\W_])[^\W\d_]$|(?<=[a-z])[A-Z]$", "#", n) for n in names}
    return len(stems) == 1 and "#" in stems.pop()
