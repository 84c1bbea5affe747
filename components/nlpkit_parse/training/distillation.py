"""A small, quick pipeline learns from what another pipeline makes of raw text."""

import hashlib
from collections.abc import Collection, Iterable, Sequence
from operator import attrgetter
from pathlib import Path

from spacy.language import Language

from nlpkit import InputError
from nlpkit.batch import annotate
from nlpkit.component import ModelComponent, in_batches
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.formats import Record
from nlpkit.passage import sentences_of
from nlpkit.progress import note, progress
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.lemmatizer import LemmatizerComponent
from nlpkit_parse.tokenizer import TokenizerComponent
from nlpkit_parse.training._memory import explaining_memory
from nlpkit_parse.training._tree_head import has_heads
from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.options import ParserOptions, Source, TaggerOptions
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.pipeline import (
    ORDER,
    PipelineOptions,
    check_lengths,
    checkpoint_in,
    tagged_by,
)
from nlpkit_parse.training.tagger import has_tags, train_tagger
from nlpkit_parse.training.tokenizer import train_tokenizer

__all__ = ["STUDENT", "distil", "label_text", "train_student"]

# With the two units that pin the quantisation, these sizes are multiples of 16, which run best.
STUDENT = PipelineOptions(
    tagger=TaggerOptions(
        hidden=110, width=80, features=70_000, dropout=0.2, epochs=7, min_steps=600
    ),
    parser=ParserOptions(
        hidden=110,
        width=64,
        tag_width=48,
        scorer_width=96,
        features=30_000,
        dropout=0.2,
        word_dropout=0.1,
        epochs=9,
        min_steps=1500,
    ),
)
"""The sizes of the bundled Croatian pipeline, and so its speed."""

_TREEBANK_COPIES = 2
# A longer sentence of raw text is likelier a list, or two that were not parted.
_LONGEST = 80
_CHARACTERS_AT_ONCE = 100_000


def _identity(teacher: Language) -> bytes:
    digest = hashlib.sha256(teacher.config.to_str().encode())
    for _, component in teacher.pipeline:
        if isinstance(component, ModelComponent):
            for content in component.stored.files.values():
                digest.update(content)
    return digest.digest()


def label_text(
    teacher: Language,
    text: Iterable[str | Record],
    *,
    known: Iterable[Sentence] = (),
    checkpoints: Path | None = None,
) -> list[Sentence]:
    """The teacher's analysis of each distinct sentence of up to 80 words that is not in `known`.

    `text` is paragraphs, or Records from `nlpkit.formats.read_records`. The results are also kept
    in the folder `checkpoints`, so that an interrupted run need not label them again.
    """
    items = list(text)
    if isinstance(text, str) or not all(isinstance(item, str | Record) for item in items):
        raise InputError("text: expected a list of paragraphs, each of them a string or a Record")
    records = [Record(place="text", text=item) if isinstance(item, str) else item for item in items]
    identity = _identity(teacher) if checkpoints else b""

    def label(part: Sequence[Record]) -> list[Sentence]:
        content = [(r.text, r.one_sentence, r.sentences, r.docbin) for r in part]
        digest = hashlib.sha256(identity + ascii(content).encode()).hexdigest()
        path = checkpoints and checkpoints / f"labelled-{digest[:16]}.conllu"
        if path and path.exists():
            return list(read_sentences(path, encoding="utf-8"))
        sentences = sentences_of(annotate(teacher, part))
        if sentences and not any(map(has_tags, sentences)):
            raise InputError("the teacher gives the text no tags, so it has nothing to teach")
        if path:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_sentences(sentences, path)
        return sentences

    seen, labelled = {"".join(sentence.forms) for sentence in known}, []
    with progress("labelling", total=len(items)) as advance:
        for part in in_batches(records, 1000, _CHARACTERS_AT_ONCE, measure=attrgetter("size")):
            for sentence in label(part):
                if len(sentence) <= _LONGEST and (key := "".join(sentence.forms)) not in seen:
                    seen.add(key)
                    labelled.append(sentence)
            advance(len(part))
    return labelled


def train_student(
    labelled: Sequence[Source],
    train: Sequence[Source] = (),
    dev: Sequence[Source] = (),
    options: PipelineOptions | None = None,
    *,
    checkpoints: Path | None = None,
    only: Collection[str] = ("tagger", "parser"),
) -> dict[str, StoredModel]:
    """A tagger and, if there are trees, a parser, from a teacher's sentences and from treebanks.

    A sentence of `train` counts twice as much as one of `labelled`.
    """
    options = options or STUDENT
    sources = [*train] * _TREEBANK_COPIES + [*labelled]
    check_lengths([*sources, *dev])
    models = {}
    if "tagger" in only:
        checkpoint = checkpoint_in(checkpoints, "tagger")
        models["tagger"] = train_tagger(sources, dev, options.tagger, checkpoint=checkpoint)
        dev = [tagged_by(models["tagger"], source) for source in dev]
    if "parser" in only and any(has_heads(s) for source in sources for s in source.sentences):
        checkpoint = checkpoint_in(checkpoints, "parser")
        models["parser"] = train_parser(sources, dev, options.parser, checkpoint=checkpoint)
    return models


@explaining_memory()
def distil(
    teacher: Language,
    text: Iterable[str | Record],
    train: Sequence[Source] = (),
    dev: Sequence[Source] = (),
    options: PipelineOptions | None = None,
    *,
    lang: str | None = None,
    checkpoints: Path | None = None,
) -> dict[str, StoredModel]:
    """The student's models by name and in order, as `nlpkit.save` takes them.

    It learns from `label_text` and from any treebanks in `train`; `lang` is the text's language,
    by default the teacher's. A teacher's `nlpkit_tokenizer` and `nlpkit_lemmatizer` are quick
    already, and are kept. Any other is learnt as well.
    """
    options = options or STUDENT
    known = (sentence for source in (*train, *dev) for sentence in source.sentences)
    sentences = label_text(teacher, text, known=known, checkpoints=checkpoints)
    if not sentences:
        raise InputError(
            f"the text has no sentence of up to {_LONGEST} words, apart from those of the treebanks"
        )
    note(f"the teacher labelled {sum(map(len, sentences)):,} words")
    labelled = Source(sentences, lang or teacher.lang or "xx")
    models = train_student([labelled], train, dev, options, checkpoints=checkpoints)
    for _, component in teacher.pipeline:
        if type(component) in (TokenizerComponent, LemmatizerComponent):
            assert isinstance(component, ModelComponent)
            models[component.kind] = component.stored
    sources = [*train, labelled]
    if "tokenizer" not in models:
        checkpoint = checkpoint_in(checkpoints, "tokenizer")
        models["tokenizer"] = train_tokenizer(
            sources, dev, options.tokenizer, checkpoint=checkpoint
        )
    lemmas = (lemma for source in sources for s in source.sentences for lemma in s.lemmas)
    if "lemmatizer" not in models and any(lemma != MISSING for lemma in lemmas):
        models["lemmatizer"] = train_lemmatizer(sources)
    return {name: models[name] for name in ORDER if name in models}
