"""The field or the result that COMPONENT.NAME stands for."""

from functools import lru_cache
from typing import NamedTuple

from designcheck.base.diagnostics import quoted, suggestion
from designcheck.base.sentences import Term, clauses
from designcheck.formulas.tree import FormulaError
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import Phrase
from designcheck.registry.binding import Shape, binder_for
from designcheck.registry.model import Field


class Member(NamedTuple):
    path: str
    kind: Kind
    scale: float = 1  # from the value that is held to the one that is named: 2 for a diameter
    field: Field | None = None  # None for a result


@lru_cache(maxsize=1024)
def members_of(shape: Shape) -> dict[str, Member]:
    found = {name: Member(name, kind) for name, kind in shape.pack.results.items()}
    for scope in binder_for(shape).scopes():
        for key, field in scope.record.keys.items():
            if field.kind:
                scale = 2 if key == field.as_diameter else 1
                found[scope.prefix + key] = Member(scope.prefix + field.name, field.kind, scale, field)
    return found


def find_member(shape: Shape, owner: str, name: str) -> Member:
    """Raises FormulaError."""
    members = members_of(shape)
    if name not in members:
        near = suggestion(name, members)
        results = ", ".join(shape.pack.results)
        if near.startswith("did you"):
            advice = Phrase("{guess} Its results are {results}", guess=near, results=results)
        else:
            advice = Phrase("its results are {results}", results=results)
        pack = Term(shape.pack.name, shape.pack.title, is_cited=True)
        text = Phrase(
            "{name} is no result and no number of {owner}, a {pack}", name=quoted(name), owner=owner, pack=pack
        )
        raise FormulaError(clauses(text, advice))
    return members[name]
