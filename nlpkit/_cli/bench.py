"""`nlpkit bench`."""

import inspect
import tempfile
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from nlpkit._checking import check_settings
from nlpkit._errors import ConfigError
from nlpkit._host import host, resolve
from nlpkit._pipeline.config import parse_settings
from nlpkit.corpora import cache_folder
from nlpkit.options import Encoding
from nlpkit.progress import note
from nlpkit.startup import cap_threads, import_spacy


def _file(text: str) -> Any:
    return Option(metavar="FILE", help=text)


def bench(
    suite: Annotated[
        str | None, Argument(help="A suite's name, or MODULE:FUNCTION. Without one, list them.")
    ] = None,
    output: Annotated[
        Path, Option("--output", "-o", metavar="DIR", help="Where JSON, Markdown and plots go.")
    ] = Path("bench-results"),
    pipeline: Annotated[
        str | None, Option(metavar="NAME", help="Measure this pipeline, config or folder.")
    ] = None,
    train: Annotated[str | None, _file("Your training data, which the peers learn from.")] = None,
    dev: Annotated[str | None, _file("Your dev data.")] = None,
    test: Annotated[str | None, _file("Your test data.")] = None,
    text: Annotated[str | None, _file("Your raw text, one sentence a line.")] = None,
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="Another of the suite's settings."),
    ] = None,
    peers: Annotated[
        str | None, Option(metavar="NAMES", help="Run only these, as in spacy,udpipe; or none.")
    ] = None,
    repeats: Annotated[int, Option(metavar="N", min=1, help="Timings of each command.")] = 3,
    seed: Annotated[int, Option(metavar="N", min=0, help="For training and resampling.")] = 0,
    cache: Annotated[
        Path | None, Option(metavar="DIR", help="Where trained peers are kept.")
    ] = None,
    toy: Annotated[bool, Option("--toy", help="Only check that the suite runs.")] = False,
    encoding: Encoding = None,
) -> None:
    """Measure pipelines against their peers, on the public corpora or on your own data."""
    if suite is None:
        _list_suites()
        return
    cap_threads()
    import_spacy(torch=True)
    from nlpkit.bench import Run

    function = resolve(suite if ":" in suite else host().suites[suite].function)
    given = {"pipeline": pipeline, "train": train, "dev": dev, "test": test, "text": text}
    values = parse_settings(settings or ())
    for name, value in given.items():
        if value is not None:
            if name not in inspect.signature(function).parameters:
                raise ConfigError(f"the suite '{suite}' takes no --{name}")
            values[name] = value
    check_settings(function, values, f"the suite '{suite}'", skip=1)
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        run = Run(
            suite=suite.replace(":", "."),
            scratch=Path(scratch),
            cache=(cache or cache_folder() / "bench").resolve(),
            toy=toy,
            seed=seed,
            repeats=1 if toy else repeats,
            peers=None if peers is None else [name.strip() for name in peers.lower().split(",")],
            settings=values,
            encoding=encoding,
        )
        run.check_folder(output)
        function(run, **values)
        note(f"wrote {', '.join(map(str, run.write(output)))}")


def _list_suites() -> None:
    width = max((len(spec.name) for spec in host().suites), default=0)
    for spec in host().suites:
        print(f"{spec.name:{width}}  {spec.summary}")
