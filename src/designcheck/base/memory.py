"""The garbage collector's pace."""

import gc


def collect_rarely() -> None:
    """A run builds millions of objects that all stay in use; by default they would be rescanned for nothing."""
    gc.set_threshold(200_000, 20, 1000)
