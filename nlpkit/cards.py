"""A model's card: what it learnt from, on what terms, how well it does and how to rebuild it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from nlpkit.corpora import data_folder
from nlpkit.corpora._manifest import WorkingFile, read_manifest
from nlpkit.files import atomic_write

__all__ = ["Card", "markdown_table"]


@dataclass(frozen=True, kw_only=True)
class Card:
    """The `README.md` of a model's folder.

    An item of `data` that the corpora manifest knows, by its name or by its path in the data
    folder, is listed with its source, credit and licence. Without `licence`, the card refers to
    the terms of the data.
    """

    title: str
    summary: str
    data: Sequence[str | Path] = ()
    scores: Mapping[str, float | str] = field(default_factory=dict)
    command: str = ""
    licence: str = ""
    notes: str = ""

    def write(self, folder: str | Path) -> None:
        with atomic_write(Path(folder) / "README.md") as file:
            file.write(self.to_markdown())

    def to_markdown(self) -> str:
        parts = [f"# {self.title}", self.summary]
        if self.data:
            known = read_manifest().files
            rows = [_data_row(item, known) for item in self.data]
            parts += [
                "## Training data",
                markdown_table(("File", "Source and credit", "Licence"), rows),
            ]
        terms = self.licence or "The terms of the training data apply to these weights."
        parts += ["## Licence", terms]
        if self.scores:
            rows = [
                (name, f"{value:.2f}" if isinstance(value, float) else str(value))
                for name, value in self.scores.items()
            ]
            parts += ["## Scores", markdown_table(("Measure", "Score"), rows)]
        if self.command:
            parts += ["## Rebuild", re.sub(r"(?m)^", "    ", self.command)]
        if self.notes:
            parts += ["## Notes", self.notes]
        return "\n\n".join(part.rstrip() for part in parts) + "\n"


def _data_row(item: str | Path, known: Mapping[str, WorkingFile]) -> tuple[str, ...]:
    name, path, folder = str(item), Path(item).resolve(), data_folder().resolve()
    if name not in known and path.is_relative_to(folder):
        name = path.relative_to(folder).as_posix()
    if name not in known:
        # A card travels with its model, so it does not tell where the file lay.
        shown = Path(item).name if Path(item).is_absolute() else str(item)
        return (f"`{shown}`", "Not recorded", "Not recorded")
    sources = known[name].sources
    credits = [
        f"[{source.title}]({source.homepage}) ({source.credit})"
        if source.homepage
        else f"{source.title} ({source.credit})"
        for source in sources
    ]
    return (f"`{name}`", "; ".join(credits), "; ".join(dict.fromkeys(s.licence for s in sources)))


def markdown_table(header: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> str:
    lines = [header, ("---",) * len(header), *rows]
    cells = ([" ".join(cell.replace("|", r"\|").split()) for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)
