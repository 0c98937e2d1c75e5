"""The symbol and the label of a path."""

import re

from designcheck.checks.binding import Binder
from designcheck.quantities.printing import Style


def item_number(binder: Binder, path: str) -> str:
    """Counted from 1, and only where a list has several items."""
    found = re.match(r"(\w+)\[(\d+)\]", path)
    return str(int(found[2]) + 1) if found and int(binder.words[found[1]]) > 1 else ""


def symbol_of(binder: Binder, path: str, style: Style) -> str:
    if path.startswith("limits."):
        base, mark = binder.locate(path.split(".")[1])[0].symbol, "lim"
    else:
        entry, scope = binder.locate(path)
        base = style.say(entry.symbol)
        mark = item_number(binder, path) or (style.say(scope.holder.subscript) if scope.holder else "")
    return base if not mark else f"{base},{mark}" if "_" in base else f"{base}_{mark}"


def label_of(binder: Binder, path: str, style: Style) -> str:
    if path.startswith("limits."):
        _, name, side = path.split(".")
        return f"{label_of(binder, name, style)}, {style.say('at least' if side == 'min' else 'at most')}"
    entry, scope = binder.locate(path)
    mark = item_number(binder, path) or (style.say(scope.holder.subscript) if scope.holder else "")
    return style.say(entry.label) + (f" ({mark})" if mark else "")
