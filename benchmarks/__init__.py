"""Scripts that reproduce the published figures. Run one as `python -m benchmarks.NAME`."""
