"""The built-in functions."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, Literal, NamedTuple

import numpy as np


class Function(NamedTuple):
    compute: Callable[..., Any]
    arguments: int | None  # None: two or more
    # pure: takes and gives pure numbers; same: keeps its arguments' dimension; root: halves it
    dimension: Literal["pure", "same", "root"]


FUNCTIONS = {
    "pi": Function(lambda: np.float64(math.pi), 0, "pure"),
    "sqrt": Function(np.sqrt, 1, "root"),
    "abs": Function(np.abs, 1, "same"),
    "min": Function(lambda *values: reduce(np.minimum, values), None, "same"),
    "max": Function(lambda *values: reduce(np.maximum, values), None, "same"),
    "sin": Function(np.sin, 1, "pure"),
    "cos": Function(np.cos, 1, "pure"),
    "tan": Function(np.tan, 1, "pure"),
    "asin": Function(np.arcsin, 1, "pure"),
    "acos": Function(np.arccos, 1, "pure"),
    "atan": Function(np.arctan, 1, "pure"),
    "exp": Function(np.exp, 1, "pure"),
    "ln": Function(np.log, 1, "pure"),
    "log10": Function(np.log10, 1, "pure"),
    "floor": Function(np.floor, 1, "pure"),
    "ceil": Function(np.ceil, 1, "pure"),
}
