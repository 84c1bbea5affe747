"""`nlpkit select` and `nlpkit slips`."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import nlpkit
from nlpkit import ConfigError, InputError, options, registry
from nlpkit.conllu import parse_sentences, read_sentences, write_sentences
from nlpkit.files import check_output, display_name, read_lines
from nlpkit.formats import read_records, unfold
from nlpkit.progress import note, progress
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, TAG_PROB, Sentence
from nlpkit.startup import cap_threads, import_spacy
from nlpkit_transfer import selection
from nlpkit_transfer._probabilities import analysed, probabilities
from nlpkit_transfer._ud_rules import UD_RULES
from nlpkit_transfer.slips import MODEL_KINDS, THRESHOLD, broken_rules, disagreements

_HIGHLIGHT_BELOW = 0.7
# These speak of a sentence's place in its file, or are written afresh.
_OUTDATED = re.compile(r"#\s*(newdoc|newpar|global\.|highlight |(text|selected_from)\s*=)")


def select(
    pipeline: Annotated[str, Argument(help="A pipeline's name, a .cfg file or a trained folder.")],
    inputs: Annotated[
        list[str] | None,
        Argument(metavar="[INPUT]...", help="Files or folders; stdin when absent."),
    ] = None,
    count: Annotated[
        int | None, Option("--sentences", "-n", metavar="N", min=1, help="How many sentences.")
    ] = None,
    words: Annotated[int | None, Option(metavar="N", min=1, help="A budget of words.")] = None,
    done: Annotated[
        list[str] | None,
        Option(metavar="FILE", help="CoNLL-U of sentences to leave out; repeatable."),
    ] = None,
    output: options.Output = "-",
    random: Annotated[
        bool, Option("--random", help="Choose by chance, as for a test set.")
    ] = False,
    seed: Annotated[int, Option(metavar="N", help="For --random.")] = 0,
    input_format: options.InputFormat = None,
    text_field: Annotated[
        str | None, Option(metavar="NAME", help="The column or JSON key that holds the text.")
    ] = None,
    encoding: options.Encoding = None,
    settings: options.Settings = None,
    skip_invalid: options.SkipInvalid = False,
    trust: options.Trust = False,
) -> None:
    """Write the sentences most worth correcting as CoNLL-U: doubtful, and unlike each other."""
    cap_threads()
    inputs, done = inputs or ["-"], done or []
    if count is None and words is None:
        raise ConfigError("say how much to select: -n sentences, or --words")
    _check_extension(output)
    check_output(output, [*inputs, *done, *registry.pipeline_files(pipeline)])
    import_spacy(pipelines=[pipeline])
    nlp = nlpkit.load(pipeline, options.overrides(settings, trust), confidence=True)
    lang, read = nlp.lang, 0

    def sentences() -> Iterator[Sentence]:
        nonlocal read
        records = read_records(
            inputs, input_format, encoding=encoding, lang=lang, text_field=text_field
        )
        with progress("sentences") as advance:
            for record, found in analysed(nlp, records, skip_invalid=skip_invalid):
                yield from (replace(sentence, place=record.place) for sentence in found)
                read += len(found)
                advance(len(found))

    past = (
        sentence
        for path in done
        for sentence in read_sentences(
            path, encoding=encoding, lang=lang, skip_invalid=skip_invalid
        )
    )
    chosen = selection.select(
        sentences(), count=count, words=words, done=past, random_seed=seed if random else None
    )
    write_sentences(map(_for_editors, chosen), output)
    short = "; the rest are done or repeated" * (
        words is None and len(chosen) < min(count or 0, read)
    )
    note(f"selected {len(chosen):,} of {read:,} sentences, {sum(map(len, chosen)):,} words{short}")


def _check_extension(output: str) -> None:
    suffixes = {suffix.lower() for suffix in Path(output).suffixes[-2:]}
    for spec in registry.formats():
        if spec.name not in ("conllu", "text") and suffixes & {*spec.extensions}:
            raise ConfigError(
                f"{output}: select writes CoNLL-U; `nlpkit convert` makes {spec.name} of that"
            )


def _for_editors(sentence: Sentence) -> Sentence:
    """With its text and origin, and the comments by which ConlluEditor marks words and arcs."""
    rows, words = unfold(sentence)
    name, *others = (line for line in sentence.comments if not _OUTDATED.match(line))
    comments = [name, f"# text = {rows.text}", *others, f"# selected_from = {sentence.place}"]
    for marked, items in {"tokens": [TAG_PROB], "deprels": [HEAD_PROB, DEPREL_PROB]}.items():
        doubtful = {
            word
            for item in items
            for word, value in enumerate(probabilities(sentence, item))
            if value is not None and value < _HIGHLIGHT_BELOW
        }
        if ids := [str(row) for row, word in enumerate(words, 1) if word in doubtful]:
            comments.append(f"# highlight {marked} = {' '.join(ids)}")
    return replace(rows, comments=comments)


def slips(
    files: Annotated[list[str], Argument(metavar="FILE...", help="Corrected CoNLL-U.")],
    pipeline: Annotated[
        str | None, Option(metavar="NAME", help="Also list what this pipeline is sure is wrong.")
    ] = None,
    threshold: Annotated[
        float, Option(metavar="P", min=0, max=1, help="How sure the pipeline must be.")
    ] = THRESHOLD,
    ignore: Annotated[
        list[str] | None, Option(metavar="KIND", help="Leave this kind out; repeatable.")
    ] = None,
    not_ud: Annotated[
        bool, Option("--not-ud", help="The scheme is not UD: skip UD's own rules.")
    ] = False,
    strict: Annotated[bool, Option("--strict", help="Exit with 1 if anything is listed.")] = False,
    encoding: options.Encoding = None,
    lang: options.Lang = None,
    settings: options.Settings = None,
    trust: options.Trust = False,
) -> None:
    """List what breaks UD's rules in corrected trees, and what a pipeline confidently disputes."""
    cap_threads()
    ignored, kinds = set(ignore or ()), {"id", *UD_RULES, *MODEL_KINDS}
    for kind in ignored - kinds:
        raise ConfigError(f"--ignore {kind}: {registry.choices(kind, kinds)}")
    nlp = None
    if pipeline is not None:
        import_spacy(pipelines=[pipeline])
        nlp = nlpkit.load(pipeline, options.overrides(settings, trust), confidence=True)
        lang = lang or nlp.lang
    elif settings or trust:
        raise ConfigError("--set and --trust are for a --pipeline")
    defects: list[InputError] = []
    sentences: list[Sentence] = []
    for path in files:
        lines = read_lines(path, encoding=encoding, lang=lang)
        sentences += parse_sentences(lines, display_name(path), on_invalid=defects.append)
    found = list(broken_rules(sentences, ud=not not_ud))
    if nlp is not None:
        found += disagreements(nlp, sentences, threshold=threshold)
    order = {id(sentence): position for position, sentence in enumerate(sentences)}
    listed = [slip for slip in found if slip.kind not in ignored]
    listed.sort(key=lambda slip: (order[id(slip.sentence)], slip.word))
    for line in (*defects, *listed):
        print(line)
    counts = Counter(["unreadable"] * len(defects) + [slip.kind for slip in listed])
    summary = ", ".join(f"{number:,} {kind}" for kind, number in counts.most_common())
    note(f"{len(sentences) + len(defects):,} sentences: {summary or 'no slips'}")
    if strict and counts:
        raise Exit(1)
