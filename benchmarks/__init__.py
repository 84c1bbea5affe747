"""Scripts that reproduce the published figures. Run one as `python -m benchmarks.NAME`."""

import sys
from collections.abc import Callable


def table(*header: str) -> Callable[..., None]:
    """Start a Markdown table. The function returned prints a row as soon as it is measured."""

    def row(*cells: object) -> None:
        print("|", " | ".join(map(str, cells)), "|", flush=True)

    print()
    row(*header)
    row(*["---"] * len(header))
    return row


def run_parts(*parts: Callable[[], None]) -> None:
    """Run the parts that the command line names, or else all."""
    by_name = {part.__name__: part for part in parts}
    if unknown := set(sys.argv[1:]) - by_name.keys():
        sys.exit(f"unknown part {', '.join(sorted(unknown))}; choose from {', '.join(by_name)}")
    for name in sys.argv[1:] or by_name:
        by_name[name]()
