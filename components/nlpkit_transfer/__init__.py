"""Annotation projection, and the recipe that turns a relative's treebank into a parser."""
