"""Stanza models as nlpkit components."""

__all__: list[str] = []
