"""The suites of `nlpkit bench`, and the peers that they run."""

__all__: list[str] = []
