"""A model's card: what it learnt from, on what terms, how well it does and how to rebuild it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from nlpkit.corpora import data_folder
from nlpkit.corpora._manifest import WorkingFile, read_manifest
from nlpkit.files import atomic_write, record_files

__all__ = ["Card", "markdown_table"]

DATA_TERMS = "The terms of the training data apply to these weights."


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
        """Write the card into `folder`, as a file that the next save there may replace."""
        with atomic_write(Path(folder) / "README.md") as file:
            file.write(self.to_markdown())
        record_files(folder, "README.md")

    def to_markdown(self) -> str:
        """The card's text."""
        parts = [f"# {self.title}", self.summary]
        files = _known_files(self.data)
        if self.data:
            rows = list(map(_data_row, self.data, files))
            parts += [
                "## Training data",
                markdown_table(("File", "Source and credit", "Licence"), rows),
            ]
        terms = self.licence or DATA_TERMS
        notes = (note for _, file in files if file for note in file.licence_notes)
        parts += ["## Licence", terms, *dict.fromkeys(notes)]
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


def _known_files(data: Sequence[str | Path]) -> list[tuple[str, WorkingFile | None]]:
    """Each item's name in the corpora manifest, and its entry there if it has one."""
    known, files = read_manifest().files if data else {}, []
    for item in data:
        name, path, folder = str(item), Path(item).resolve(), data_folder().resolve()
        if name not in known and path.is_relative_to(folder):
            name = path.relative_to(folder).as_posix()
        files.append((name, known.get(name)))
    return files


def _data_row(item: str | Path, known: tuple[str, WorkingFile | None]) -> tuple[str, ...]:
    name, file = known
    if file is None:
        # A card travels with its model, so it does not tell where the file lay.
        shown = Path(item).name if Path(item).is_absolute() else str(item)
        return (f"`{shown}`", "Not recorded", "Not recorded")
    sources = file.sources
    credits = [
        f"[{source.title}]({source.homepage}) ({source.credit})"
        if source.homepage
        else f"{source.title} ({source.credit})"
        for source in sources
    ]
    return (f"`{name}`", "; ".join(credits), "; ".join(dict.fromkeys(s.licence for s in sources)))


def markdown_table(header: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> str:
    """A table whose cells stay on their line and in their column."""
    lines = [header, ("---",) * len(header), *rows]
    cells = ([" ".join(cell.replace("|", r"\|").split()) for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)
