"""Tables, TEI, vertical and other corpus formats, and tree search."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from nlpkit_corpus._frames import to_dataframe
    from nlpkit_corpus._search.matches import Match, search

__all__ = ["Match", "search", "to_dataframe"]

# Every command imports this package for its plugin, and should not wait for these.
_LAZY = {"Match": "_search.matches", "search": "_search.matches", "to_dataframe": "_frames"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _LAZY:
            raise AttributeError(f"module 'nlpkit_corpus' has no attribute '{name}'")
        return getattr(import_module(f"nlpkit_corpus.{_LAZY[name]}"), name)
