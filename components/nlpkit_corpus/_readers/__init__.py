"""Readers of tables, documents and corpus formats. None imports spaCy."""
