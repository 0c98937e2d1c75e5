"""Why a rule or a result has no value."""

from collections.abc import Sequence

from designcheck.base.sentences import joined
from designcheck.quantities.printing import Phrase


def why_absent(needs: Sequence[str]) -> Phrase:
    if not needs:
        return Phrase("it does not apply to these inputs")
    return Phrase("it needs {what}", what=joined(" and ", (Phrase("{needs}", needs=each) for each in needs)))
