"""Translation between related languages: by rule, by statistics, or through Apertium."""

__all__: list[str] = []
