"""`nlpkit run` and `nlpkit convert`."""

import sys
from typing import Annotated

from typer import Argument, Option

from nlpkit import batch, options
from nlpkit._pipeline.config import make_plan
from nlpkit.formats._choice import format_by_extension
from nlpkit.progress import note
from nlpkit.startup import cap_threads, import_spacy

Inputs = Annotated[
    list[str] | None, Argument(metavar="[INPUT]...", help="Files or folders; stdin when absent.")
]
TextField = Annotated[
    str | None, Option(metavar="NAME", help="The column or JSON key that holds the text.")
]


def run(
    pipeline: Annotated[str, Argument(help="A pipeline's name, a .cfg file or a trained folder.")],
    inputs: Inputs = None,
    output: options.Output = "-",
    input_format: options.InputFormat = None,
    output_format: options.OutputFormat = None,
    encoding: options.Encoding = None,
    keep: options.Keep = None,
    settings: options.Settings = None,
    workers: Annotated[int, Option(metavar="N", min=1, help="Processes on this machine.")] = 1,
    scheduler: Annotated[
        str | None, Option(metavar="ADDRESS", help="Run on this dask.distributed cluster.")
    ] = None,
    resume: Annotated[bool, Option("--resume", help="Go on with an unfinished run.")] = False,
    skip_invalid: options.SkipInvalid = False,
    rejects: Annotated[
        str | None, Option(metavar="FILE", help="Set bad documents aside here, as JSON lines.")
    ] = None,
    text_field: TextField = None,
    stream: Annotated[
        bool, Option("--stream", help="Answer each line or JSON line at once, as a co-process.")
    ] = False,
    trust: options.Trust = False,
    confidence: Annotated[
        bool, Option("--confidence", help="Add TagProb, HeadProb and DeprelProb to each word.")
    ] = False,
) -> None:
    """Run a pipeline over files, folders or stdin.

    With CoNLL-U input, sentences, words and comments are kept and the rest is predicted afresh.
    """
    cap_threads()
    overrides = options.overrides(settings, trust)
    if confidence:
        overrides["nlp.confidence"] = True
    plan = make_plan(pipeline, overrides)
    if output_format is None and format_by_extension(output, "writer") == "text":
        # A .txt name is too common to mean that the analysis should be thrown away.
        note(f"{output}: writing CoNLL-U; for plain text, give --output-format text")
        output_format = "conllu"
    if workers == 1 and not scheduler:
        import_spacy(plan.components.values())
    summary = batch.run(
        pipeline,
        inputs or "-",
        output,
        overrides=overrides,
        input_format=input_format,
        output_format=output_format,
        encoding=encoding,
        keep=keep,
        workers=workers,
        scheduler=scheduler,
        resume=resume,
        skip_invalid=skip_invalid,
        rejects=rejects,
        text_field=text_field,
        stream=stream,
    )
    _report(summary, output)


def convert(
    inputs: Inputs = None,
    output: options.Output = "-",
    input_format: options.InputFormat = None,
    output_format: options.OutputFormat = None,
    encoding: options.Encoding = None,
    lang: options.Lang = None,
    skip_invalid: options.SkipInvalid = False,
    text_field: TextField = None,
) -> None:
    """Convert between file formats, with no pipeline. Formats go by extension."""
    cap_threads()
    import_spacy()
    summary = batch.run(
        None,
        inputs or "-",
        output,
        input_format=input_format,
        output_format=output_format,
        encoding=encoding,
        lang=lang,
        skip_invalid=skip_invalid,
        text_field=text_field,
    )
    _report(summary, output)


def _report(summary: batch.Summary, output: str) -> None:
    """In a shell pipeline, a run with nothing amiss says nothing."""
    if output != "-" or summary.skipped or sys.stderr.isatty():
        note(str(summary))
