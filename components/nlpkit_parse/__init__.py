"""Trainable tokenizer, segmenter, tagger, lemmatiser and parser, for any language."""

__all__: list[str] = []
