"""Stanza models as nlpkit components."""
