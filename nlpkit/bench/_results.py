"""Tables and plots as data, and tables as Markdown."""

from dataclasses import dataclass, field

from nlpkit.evaluation._bootstrap import Interval

Cell = str | int | float | Interval | None


@dataclass
class Table:
    title: str
    columns: list[str]
    digits: int
    note: str
    rows: list[list[Cell]] = field(default_factory=list)

    def heading(self) -> str:
        opening = [f"## {self.title}", *filter(None, [self.note])]
        lines = self.line([*self.columns]), self.line(["---"] * len(self.columns))
        return "\n\n".join([*opening, "\n".join(lines)])

    def line(self, cells: list[Cell]) -> str:
        return f"| {' | '.join(map(self._text, cells))} |"

    def markdown(self) -> str:
        return "\n".join([self.heading(), *map(self.line, self.rows)])

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, Interval):
            value, low, high = (f"{x:+.{self.digits}f}" for x in (cell.value, cell.low, cell.high))
            return f"{value} ({low} to {high})"
        if isinstance(cell, float):
            return f"{cell:,.{self.digits}f}"
        if isinstance(cell, int):
            return f"{cell:,}"
        return " ".join((cell or "").split()).replace("|", "\\|").replace("<", "\\<")


@dataclass
class Plot:
    """Each series is a line through its (x, y) points, or a labelled dot if it has one."""

    name: str
    title: str
    x: str
    y: str
    series: dict[str, list[tuple[float, float]]]
