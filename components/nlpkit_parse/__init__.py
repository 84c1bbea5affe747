"""Trainable tokenizer, segmenter, tagger, lemmatiser and parser, for any language."""
