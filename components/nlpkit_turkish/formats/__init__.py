"""Readers and writers of the formats that Turkish treebanks and analysers use."""

__all__: list[str] = []
