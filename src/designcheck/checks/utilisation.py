"""Demand against limit as one number, which is above 1 when the limit is crossed."""

from typing import Any

import numpy as np


def utilisation(demand: Any, limit: Any, unit: float, is_minimum: bool = False) -> Any:
    """The plain ratio wherever it has that meaning.

    Across zero no ratio has: the utilisation is then 0 on the good side, and on the bad side 1 plus the excess
    relative to the limit, or in `unit` if the limit is zero.
    """
    if is_minimum:
        demand, limit = -demand, -limit
    with np.errstate(all="ignore"):
        if np.min(limit) > 0:
            ratio = demand / limit
            return ratio if np.min(ratio) >= 0 else np.maximum(ratio, 0)
        excess = 1 + (demand - limit) / np.where(limit == 0, unit, np.abs(limit))
        not_positive = np.where(demand < 0, np.abs(limit / demand), excess)
        return np.where(limit > 0, np.maximum(demand / limit, 0), not_positive)[()]
