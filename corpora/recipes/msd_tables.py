"""Derives the positional MSD tables from the MULTEXT-East lists of valid tags."""

import json
from pathlib import Path
from typing import Any

import nlpkit_slavic
from nlpkit.corpora import find
from nlpkit.files import atomic_write, read_lines

CREDIT = "Positions and values of the MULTEXT-East specifications (Erjavec et al.), CC BY-SA 4.0"


def categories(listing: Path) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for line in read_lines(listing):
        msd, description = line.split("\t")
        category, *pairs = description.split()
        positions = table.setdefault(msd[0], {"category": category, "positions": []})["positions"]
        positions += [None] * (len(msd) - 1 - len(positions))
        used = [(index, letter) for index, letter in enumerate(msd[1:]) if letter != "-"]
        for (index, letter), pair in zip(used, pairs, strict=True):
            attribute, value = pair.split("=")
            positions[index] = positions[index] or {"attribute": attribute, "values": {}}
            positions[index]["values"][letter] = value
    return table


def main() -> None:
    for name in ("hbs", "sl"):
        table = {"credit": CREDIT, "categories": categories(find(f"msd/{name}.tsv"))}
        with atomic_write(Path(nlpkit_slavic.__file__).parent / "msd" / f"{name}.json") as file:
            file.write(json.dumps(table, indent=1) + "\n")


if __name__ == "__main__":
    main()
