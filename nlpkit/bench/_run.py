"""One run of a suite: its options, and the results that it has reported so far."""

import json
import os
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from nlpkit._errors import ConfigError, InputError, PluginError
from nlpkit._host import choices
from nlpkit.bench import _machine
from nlpkit.bench._results import Cell, Plot, Table
from nlpkit.files import atomic_write
from nlpkit.progress import note

FORMAT_VERSION = 1

Row = Callable[..., None]


@dataclass(kw_only=True)
class Run:
    """What a suite is given.

    With `toy` it should do everything once, on very little data. `scratch` is removed after the
    run, and `cache` is kept for the next. `peers` names those to run, where not all are wanted.
    `encoding` is that of the user's files which are not UTF-8. A suite adds to `versions` and
    `peer_settings`.
    """

    suite: str
    scratch: Path
    cache: Path
    toy: bool = False
    seed: int = 0
    repeats: int = 3
    peers: Collection[str] | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)
    encoding: str | None = None
    versions: dict[str, str] = field(default_factory=_machine.versions)
    peer_settings: dict[str, Mapping[str, Any]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._hardware = _machine.hardware()
        self._started = datetime.now(UTC).isoformat(timespec="seconds")
        self._tables: list[Table] = []
        self._plots: list[Plot] = []
        self._not_run: dict[str, str] = {}

    def table(self, title: str, *columns: str, digits: int = 2, note: str = "") -> Row:
        """Start a table. The function returned adds a row, and prints it at once.

        A cell is text, a number, an `Interval` or None. JSON gets numbers unrounded.
        """
        table = Table(title, list(columns), digits, note)
        self._tables.append(table)

        def row(*cells: Cell) -> None:
            if len(cells) > len(columns):
                raise PluginError(
                    f"{title}: a row has {len(cells)} cells for {len(columns)} columns"
                )
            if not table.rows:
                print(f"\n{table.heading()}")
            table.rows.append([*cells, *[None] * (len(columns) - len(cells))])
            print(table.line(table.rows[-1]), flush=True)

        return row

    def plot(
        self,
        name: str,
        title: str,
        series: Mapping[str, Sequence[tuple[float, float]]],
        *,
        x: str,
        y: str,
    ) -> None:
        """Add a plot, to be drawn as `SUITE-NAME.png`."""
        if filled := {label: list(points) for label, points in series.items() if points}:
            self._plots.append(Plot(f"{self.suite}-{name}", title, x, y, filled))

    def not_run(self, peer: str, reason: str) -> None:
        """Report that a peer is missing or has failed, and why."""
        self._not_run[peer] = reason
        note(f"{peer}: not run: {reason}")

    def check_peers(self, *known: str) -> None:
        """Refuse a name in `--peers` that is none of the suite's."""
        for name in {*(self.peers or ())} - {*known, "none"}:
            raise ConfigError(f"unknown peer '{name}'; {choices(name, [*known, 'none'])}")

    def wants(self, peer: str) -> bool:
        """Whether `--peers` allows this one. If not, it is reported as not run."""
        if self.peers is None or peer in self.peers:
            return True
        self.not_run(peer, "left out by --peers")
        return False

    def check_folder(self, folder: Path) -> None:
        """Refuse a folder where the results would replace a file that is no earlier result."""
        for name in {f"{self.suite}.json", f"{self.suite}.md"} - self._written_before(folder):
            if os.path.lexists(folder / name):
                raise InputError(
                    f"{folder / name}: this is no earlier result of the suite, and would be "
                    "replaced; name another folder"
                )

    def _written_before(self, folder: Path) -> set[str]:
        """An earlier run's JSON file says what it is, and its page lists the plots."""
        data, page = folder / f"{self.suite}.json", folder / f"{self.suite}.md"
        names = set()
        with suppress(OSError, ValueError, TypeError, KeyError):
            earlier = json.loads(data.read_bytes())
            if earlier["suite"] == self.suite and "format_version" in earlier:
                names.add(data.name)
        with suppress(OSError, ValueError):
            if (text := page.read_text("utf-8")).startswith(f"# nlpkit bench {self.suite}\n"):
                names |= {page.name, *re.findall(r"(?m)^!\[.*\]\((.+\.png)\)$", text)}
        return names

    def write(self, folder: Path) -> list[Path]:
        """Write `SUITE.json`, `SUITE.md` and the plots, and return their paths.

        Only an earlier run's files are replaced.
        """
        self.check_folder(folder)
        folder.mkdir(parents=True, exist_ok=True)
        pictures = self._draw(folder)
        texts = {
            folder / f"{self.suite}.json": json.dumps(self._data(), ensure_ascii=False, indent=1),
            folder / f"{self.suite}.md": self._markdown(pictures),
        }
        for path, text in texts.items():
            with atomic_write(path) as file:
                file.write(text + "\n")
        return [*texts, *pictures]

    def _draw(self, folder: Path) -> dict[Path, Plot]:
        if not self._plots:
            return {}
        if not find_spec("matplotlib"):
            note("plots are in the JSON file but not drawn: that needs the extra 'bench'")
            return {}
        from nlpkit.bench._plots import draw

        pictures, before = {}, self._written_before(folder)
        for plot in self._plots:
            path = folder / f"{plot.name}.png"
            if os.path.lexists(path) and path.name not in before:
                note(f"{path} is no earlier plot, so it is kept; the plot is in the JSON file")
                continue
            pictures[path] = plot
            with atomic_write(path, binary=True) as file:
                draw(plot, file)
        return pictures

    def _options(self) -> dict[str, Any]:
        return {"seed": self.seed, "repeats": self.repeats, "toy": self.toy, **self.settings}

    def _data(self) -> dict[str, Any]:
        return {
            "format_version": FORMAT_VERSION,
            "suite": self.suite,
            "started": self._started,
            "options": self._options(),
            "hardware": self._hardware,
            "versions": self.versions,
            "peer_settings": self.peer_settings,
            "tables": [
                {key: value for key, value in asdict(table).items() if key != "digits"}
                for table in self._tables
                if table.rows
            ],
            "plots": list(map(asdict, self._plots)),
            "not_run": self._not_run,
        }

    def _markdown(self, pictures: Mapping[Path, Plot]) -> str:
        about = Table("This run", ["", ""], 2, "")
        about.rows = [[peer, f"not run: {reason}"] for peer, reason in self._not_run.items()]
        about.rows.append(["Started", self._started])
        groups = {"Options": self._options(), "Hardware": self._hardware, "Versions": self.versions}
        for name, values in groups.items():
            about.rows.append([name, "; ".join(f"{key} {value}" for key, value in values.items())])
        return "\n\n".join(
            [
                f"# nlpkit bench {self.suite}",
                *(["At toy size: these figures mean nothing."] if self.toy else []),
                *(table.markdown() for table in self._tables if table.rows),
                *(f"![{plot.title}]({path.name})" for path, plot in pictures.items()),
                about.markdown(),
            ]
        )
