"""eflomal, with its defaults and with words cut to prefixes, as its authors advise."""

import shutil
import sysconfig
from importlib.metadata import version
from pathlib import Path

from nlpkit.bench import Run

__all__ = ["SYMMETRIZATIONS", "VARIANTS", "available", "command"]

VARIANTS = {
    "eflomal": [],
    "eflomal, 4-letter prefixes": ["--source-prefix", "4", "--target-prefix", "4"],
}
# It gets whichever of these suits it best on the scored links.
SYMMETRIZATIONS = ("tgt2src", "src2tgt", "intersect", "grow-diag-final-and")


def _program() -> str | None:
    return shutil.which("eflomal-align", path=sysconfig.get_path("scripts"))


def available(run: Run) -> bool:
    """Whether the run wants eflomal, and it is installed."""
    if not run.wants("eflomal"):
        return False
    if not _program():
        run.not_run("eflomal", "not installed; it comes with the extra 'peers'")
        return False
    run.versions["eflomal"] = version("eflomal")
    return True


def command(variant: str, source: Path, target: Path, forward: Path, reverse: Path) -> list[object]:
    """The command that writes the links of the two directions."""
    files = ["-s", source, "-t", target, "-f", forward, "-r", reverse]
    return [_program(), "--overwrite", *files, *VARIANTS[variant]]
