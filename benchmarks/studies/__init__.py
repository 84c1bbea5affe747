"""Suites that repeat a paper's experiment or study one design choice.

They are not in the wheel. In a clone: `python -m nlpkit bench studies.MODULE:FUNCTION`.
"""
