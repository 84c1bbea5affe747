"""Zulu: syllables, morphemes and an English-Zulu aligner."""

__all__: list[str] = []
