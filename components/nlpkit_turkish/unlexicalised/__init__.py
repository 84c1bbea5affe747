"""The unlexicalised statistical parser of Eryiğit and Oflazer (2006)."""

from nlpkit_turkish.unlexicalised._links import Settings
from nlpkit_turkish.unlexicalised._parser import UnlexicalisedParser, attach_to_next

__all__ = ["Settings", "UnlexicalisedParser", "attach_to_next"]
