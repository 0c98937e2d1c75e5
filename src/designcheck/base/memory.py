"""The garbage collector's pace."""

import gc


def collect_rarely(makes_no_cycles: bool = False) -> None:
    """A run builds millions of objects that all stay in use; by default they would be rescanned for nothing."""
    gc.set_threshold(2_000_000 if makes_no_cycles else 200_000, 20, 1000)


def abandon(held: object) -> None:
    """For a process that is about to end: the interpreter need neither scan nor free all that is in use."""
    cycle: list[object] = [held]
    cycle.append(cycle)
    gc.freeze()
