"""Apertium's own command."""

import subprocess
from pathlib import Path

from nlpkit import NlpkitError
from nlpkit.bench import Run
from nlpkit_translate.apertium import ApertiumProcess

__all__: list[str] = []


def available(run: Run, mode: str | None) -> bool:
    if not run.wants("apertium"):
        return False
    if mode is None:
        run.not_run("apertium", "no pair is named; give --set apertium=MODE")
        return False
    try:
        ApertiumProcess(mode).check()
    except NlpkitError as error:
        run.not_run("apertium", str(error))
        return False
    shown = subprocess.run(["apertium", "-V"], capture_output=True, text=True, check=False)
    run.versions["apertium"] = shown.stdout.removeprefix("Apertium").strip()
    return True


def command(mode: str, source: Path, target: Path) -> list[object]:
    return ["apertium", "-u", mode, source, target]
