"""Registers no hook: the encoder is found through thinc's registry, where `spec` is entered."""

__all__: list[str] = []
