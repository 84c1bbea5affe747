"""Other systems, each run as its own users run it."""

__all__: list[str] = []
