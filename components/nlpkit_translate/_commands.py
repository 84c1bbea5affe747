"""`nlpkit translate` and `nlpkit import-dix`."""

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

import nlpkit
from nlpkit import options
from nlpkit.files import atomic_write, check_output
from nlpkit.progress import note
from nlpkit.registry import pipeline_files
from nlpkit.startup import cap_threads, import_spacy

if TYPE_CHECKING:
    from spacy.tokens import Doc

_REPORTER = "nlpkit_translation_report"
_LISTED = 25


def translate(
    pipeline: Annotated[str, Argument(help="A translation pipeline's name, .cfg file or folder.")],
    inputs: Annotated[
        list[str] | None,
        Argument(metavar="[INPUT]...", help="Files or folders; stdin when absent."),
    ] = None,
    output: options.Output = "-",
    lexicon: Annotated[
        list[str] | None, Option(metavar="FILE", help="Entries that override the pipeline's.")
    ] = None,
    rules: Annotated[
        list[str] | None, Option(metavar="FILE", help="Rules to add, replace or disable.")
    ] = None,
    trace: Annotated[
        bool, Option("--trace", help="Show on stderr what each stage and rule did.")
    ] = False,
    mark_unknown: Annotated[
        bool, Option("--mark-unknown", help="Put * before words that the lexicon lacks.")
    ] = False,
    coverage: Annotated[
        bool, Option("--coverage", help="Report coverage and the commonest unknown words.")
    ] = False,
    input_format: options.InputFormat = None,
    output_format: options.OutputFormat = "text",
    keep: options.Keep = None,
    encoding: options.Encoding = None,
    trust: options.Trust = False,
) -> None:
    """Translate by rule, and look into the result or correct it.

    The pipeline's stages must be named lexicon, selector, structure and generator.
    """
    cap_threads()
    import_spacy(pipelines=[pipeline])
    from spacy.language import Language

    from nlpkit import batch
    from nlpkit_translate.shallow import Coverage

    check_output(output, [*(lexicon or ()), *(rules or ()), *pipeline_files(pipeline)])
    settings: dict[str, Any] = {
        "lexicon.user_lexicons": lexicon,
        "lexicon.trace": trace,
        "generator.mark_unknown": mark_unknown,
        **{f"{stage}.user_rules": rules for stage in ("selector", "structure", "generator")},
    }
    given = {key: value for key, value in settings.items() if value}
    nlp = nlpkit.load(pipeline, given, keep=keep, trust=trust)
    if all(_only_annotates(nlp.get_pipe_meta(name).assigns) for name in nlp.pipe_names):
        note(f"warning: '{pipeline}' does not translate, so the text comes out as it went in")
    counts = Coverage()

    def report(doc: "Doc") -> "Doc":
        if coverage:
            counts.add(doc)
        if trace and doc._.trace:
            note("\n".join(doc._.trace) + "\n")
        return doc

    if trace or coverage:
        Language.component(_REPORTER, func=report)
        nlp.add_pipe(_REPORTER)
    batch.run(
        nlp,
        inputs or "-",
        output,
        input_format=input_format,
        output_format=output_format,
        encoding=encoding,
        keep=keep,
    )
    if coverage and not counts.words:
        note("no coverage to report: the text has no words")
    elif coverage:
        note(f"the lexicon covers {counts.percent:.1f}% of {counts.words:,} words")
        for word, count in counts.unknown.most_common(_LISTED):
            note(f"{count:7,}  {word}")


def _only_annotates(assigns: Iterable[str]) -> bool:
    """A component that declares nothing may do anything."""
    return {annotation.partition(".")[0] for annotation in assigns} == {"token"}


def import_dix(
    dictionary: Annotated[str, Argument(help="An Apertium bilingual dictionary (.dix).")],
    output: options.Output = "-",
    languages: Annotated[
        tuple[str, str] | None,
        Option(metavar="LEFT RIGHT", help="The sides' language codes, for use in both directions."),
    ] = None,
    variant: Annotated[
        str | None, Option(metavar="NAME", help="The alt, v, vl or vr variant to take.")
    ] = None,
) -> None:
    """Turn an Apertium bilingual dictionary into a lexicon file, which keeps its licence."""
    import_spacy()
    from nlpkit_translate.apertium import read_dix

    check_output(output, [dictionary])
    imported = read_dix(dictionary, variant=variant)
    with atomic_write(output) as file:
        if languages:
            file.write(f"languages {' '.join(languages)}\n")
        file.writelines(line + "\n" for line in imported.lines)
    note(f"entries: {len(imported.lines):,}")
    _note_counts("entries left out", imported.skipped)
    _note_counts("tags without a counterpart", imported.dropped_tags)


def _note_counts(title: str, counts: Counter[str]) -> None:
    if counts:
        listed = ", ".join(f"{name} ({count:,})" for name, count in counts.most_common(_LISTED))
        note(f"{title}: {listed}")
