"""The routes suite: what each kind of pipeline and of output costs, as whole commands."""

import sys
from typing import NamedTuple

from nlpkit.bench import Run, in_alternation
from nlpkit.corpora import find
from nlpkit_bench._commands import paragraphs_file, text_lines

__all__ = ["routes"]

_LOOP = "nlp.pipe"
_LOOP_SCRIPT = """
import sys
from nlpkit.startup import import_spacy
import_spacy(pipelines=sys.argv[1:2])
import nlpkit
with open(sys.argv[2], encoding="utf-8") as file:
    for doc in nlpkit.load(sys.argv[1]).pipe(filter(None, map(str.strip, file))):
        pass
"""


class _Route(NamedTuple):
    pipeline: str
    lang: str
    output: str


_ROUTES = [
    *(_Route("hr", "hr", output) for output in ("conllu", "jsonl", _LOOP, "docbin")),
    _Route("hr-sl-mt", "hr", "text"),
    _Route("tr", "tr", "conllu"),
]


def routes(
    run: Run, *, text: str | None = None, lines: int = 8000, other: str | None = None
) -> None:
    """`other` is the Python of another installation of nlpkit, to be timed in the same run."""
    pythons = {"this": sys.executable} | ({"other": other} if other else {})
    commands: dict[tuple[_Route, str], list[object]] = {}
    for route in _ROUTES[:2] if run.toy else _ROUTES:
        own = text_lines(run, text or find(f"raw/{route.lang}.txt"), route.lang)[:lines]
        source = paragraphs_file(run.scratch / f"{route.lang}.txt", own)
        arguments = ["-m", "nlpkit", "run", route.pipeline, source, "-o", run.scratch / "output"]
        arguments += ["--output-format", route.output]
        if route.output == _LOOP:
            arguments = ["-c", _LOOP_SCRIPT, route.pipeline, source]
        # -P, or both would import the nlpkit of the working directory.
        commands |= {(route, name): [python, "-P", *arguments] for name, python in pythons.items()}
    seconds = {
        key: usage.cpu_seconds for key, usage in in_alternation(commands, run.repeats).items()
    }
    share = "Speed against hr to CoNLL-U"
    row = run.table(
        "Routes",
        *("Pipeline", "Output", "CPU seconds", share),
        *(("The same for the other", "Times as fast as the other") if other else ()),
        note=f"Up to {lines:,} lines, start-up included. Medians of {run.repeats}, taken in turns.",
    )
    for route in (route for route, name in commands if name == "this"):
        figures = [seconds[_ROUTES[0], name] / seconds[route, name] for name in pythons]
        figures += [seconds[route, "other"] / seconds[route, "this"]] if other else []
        row(route.pipeline, route.output, seconds[route, "this"], *figures)
