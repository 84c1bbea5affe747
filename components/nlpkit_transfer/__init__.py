"""Annotation projection, and the recipe that turns a relative's treebank into a parser."""

__all__: list[str] = []
