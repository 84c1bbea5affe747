"""A saved pipeline as a wheel."""
