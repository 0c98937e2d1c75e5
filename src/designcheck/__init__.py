"""Declarative design checks for mechanical parts. `__all__` is the whole public API; see docs/python.md."""

from typing import TYPE_CHECKING

from designcheck.base.version import __version__

if TYPE_CHECKING:
    from designcheck.api import Check, Component, Diagnostic, LoadCase, Report, check

__all__ = ["Check", "Component", "Diagnostic", "LoadCase", "Report", "__version__", "check"]


def __getattr__(name: str) -> object:
    # On first use, so that the command line does not pay for it.
    if name in __all__:
        from designcheck import api

        return getattr(api, name)
    raise AttributeError(f"module 'designcheck' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
