"""Turkish: parsing over inflectional groups (IGs)."""

from nlpkit_turkish.groups import IG

__all__ = ["IG"]
