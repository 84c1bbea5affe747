"""Zulu: syllables, morphemes and an English-Zulu aligner."""
