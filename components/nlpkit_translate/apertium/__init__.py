"""Interoperation with Apertium: its bilingual dictionaries, and its installed language pairs."""

from nlpkit_translate.apertium.dix import DixImport, read_dix
from nlpkit_translate.apertium.process import ApertiumProcess, installed_pairs

__all__ = ["ApertiumProcess", "DixImport", "installed_pairs", "read_dix"]
