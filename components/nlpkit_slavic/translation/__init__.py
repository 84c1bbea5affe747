"""Rule-based translation between Slovene and Croatian, Serbian or Bosnian."""

__all__: list[str] = []
