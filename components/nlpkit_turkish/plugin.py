"""What the Turkish pack registers."""

from pathlib import Path

from nlpkit.hooks import (
    CommandSpec,
    ComponentSpec,
    FormatSpec,
    LanguageSpec,
    LearnerSpec,
    MeasureSpec,
    PipelineSpec,
    SubwordSpec,
    hookimpl,
)

__all__: list[str] = []

_IGS = "token._.igs"
_TAGS = ("token.pos", "token.tag", "token.morph")
_LINKS = ("token.head", "token.dep", "token._.head_ig")


@hookimpl
def register_languages() -> list[LanguageSpec]:
    # The Turkish Web Treebank writes every apostrophe straight, and quotes as `` and ''.
    marks = dict.fromkeys("’‘ʼ´", "'") | dict.fromkeys("“«", "``") | dict.fromkeys("”»", "''")
    return [
        LanguageSpec(
            name="tr",
            encodings=("cp1254",),
            letters="çğıöşüâîû",
            transliteration=marks,
            lowercase={"I": "ı", "İ": "i"},
        )
    ]


@hookimpl
def register_subwords() -> list[SubwordSpec]:
    return [
        SubwordSpec(
            name="inflectional groups",
            annotation=_IGS,
            fold="nlpkit_turkish.docs:fold",
            unfold="nlpkit_turkish.rows:unfold",
            clear="nlpkit_turkish.rows:clear",
        )
    ]


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_ig_segmenter",
            factory="nlpkit_turkish.components:IGSegmenter",
            summary="Cuts words into inflectional groups (IGs).",
            assigns=(_IGS,),
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_ig_tagger",
            factory="nlpkit_turkish.components:IGTagger",
            summary="Tags every IG in the context of its sentence.",
            requires=(_IGS,),
            assigns=_TAGS,
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_ig_lemmatizer",
            factory="nlpkit_turkish.components:IGLemmatizer",
            summary="Gives a word the root of its first IG as its lemma.",
            requires=(_IGS, *_TAGS),
            assigns=("token.lemma",),
            paths=("model", "lexicon"),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_ig_unlexicalised_parser",
            factory="nlpkit_turkish.components:UnlexicalisedParserComponent",
            summary="Parses over IGs from reduced tags, after Eryiğit and Oflazer.",
            requires=(_IGS, *_TAGS, "token.lemma"),
            assigns=_LINKS,
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_ig_neural_parser",
            factory="nlpkit_turkish.components:NeuralParserComponent",
            summary="Parses over IGs with the biaffine parser.",
            requires=(_IGS, *_TAGS, "token.lemma"),
            assigns=_LINKS,
            paths=("model",),
            needs_torch=False,
        ),
    ]


@hookimpl
def register_pipelines() -> list[PipelineSpec]:
    summaries = {
        "tr": "Turkish: inflectional groups, tags, lemmas and the neural parser.",
        "tr-ig": "Turkish: as tr, with the unlexicalised parser of Eryiğit and Oflazer.",
    }
    folder = Path(__file__).parent / "pipelines"
    return [
        PipelineSpec(name=name, config=folder / f"{name}.cfg", summary=summary)
        for name, summary in summaries.items()
    ]


@hookimpl
def register_formats() -> list[FormatSpec]:
    return [
        FormatSpec(
            name="metu",
            summary="The XML of the METU-Sabancı Treebank.",
            extensions=(".xml",),
            reader="nlpkit_turkish.formats.metu:read",
            writer="nlpkit_turkish.formats.metu:write",
            writes_passages=True,
            assembler="nlpkit_turkish.formats.metu:assemble",
            sniffer="nlpkit_turkish.formats.metu:sniff",
            suits="nlpkit_turkish.formats.metu:suits",
        ),
        FormatSpec(
            name="analyses",
            summary="A word and its analysis a line, as in ev+Noun+A3sg^DB+Adj+With.",
            reader="nlpkit_turkish.formats.analyses:read",
            writer="nlpkit_turkish.formats.analyses:write",
            writes_passages=True,
        ),
        FormatSpec(
            name="conllu-words",
            summary="CoNLL-U with one row a word and its IGs in MISC.",
            reader="nlpkit_turkish.formats.conll:read",
            writer="nlpkit_turkish.formats.conll:write_words",
            writes_passages=True,
        ),
        FormatSpec(
            name="conllx-deriv",
            summary="CoNLL-X with a DERIV row for each IG but a word's last.",
            reader="nlpkit_turkish.formats.conll:read",
            writer="nlpkit_turkish.formats.conll:write_deriv",
            writes_passages=True,
        ),
    ]


@hookimpl
def register_measures() -> list[MeasureSpec]:
    summary = "IG-to-IG and word-to-word accuracy, whole sentences right, and F1 of IGs."
    return [MeasureSpec(name="ig", function="nlpkit_turkish.measures:score", summary=summary)]


@hookimpl
def register_learners() -> list[LearnerSpec]:
    learners = {
        "ig-unlexicalised": ("unlexicalised", "The parser of Eryiğit and Oflazer."),
        "ig-neural": ("neural", "The biaffine parser over IGs."),
        "ig-next-first": ("next_first", "Baseline: the first IG of the next word."),
        "ig-next-last": ("next_last", "Baseline: the last IG of the next word."),
    }
    return [
        LearnerSpec(name=name, function=f"nlpkit_turkish.learners:{function}", summary=summary)
        for name, (function, summary) in learners.items()
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    summary = "Train a pipeline on a treebank of inflectional groups."
    return [CommandSpec(name="train-ig", function="nlpkit_turkish.cli:train_ig", summary=summary)]
