"""Corpus formats to write. A worker makes each passage's part, and an assembler joins them."""
