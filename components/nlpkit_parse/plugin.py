"""Registers the trainable components, `nlpkit train` and `nlpkit distil`."""

from nlpkit.hooks import CommandSpec, ComponentSpec, hookimpl

__all__: list[str] = []

_TAGS = ("token.pos", "token.tag", "token.morph")


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_tokenizer",
            factory="nlpkit_parse.tokenizer:TokenizerComponent",
            summary="Tokens, multiword tokens and sentences, as in a treebank",
            assigns=("token.is_sent_start",),
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_segmenter",
            factory="nlpkit_parse.segmenter:SegmenterComponent",
            summary="Cuts words into morphemes or other learnt pieces",
            assigns=("token._.pieces", "doc._.output_text"),
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_encoder",
            factory="nlpkit_parse.shared:EncoderComponent",
            summary="One encoder, such as a pretrained one, under the tagger and the parser",
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_tagger",
            factory="nlpkit_parse.tagger:TaggerComponent",
            summary="UPOS, XPOS and features that agree with each other",
            assigns=_TAGS,
            paths=("model",),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_lemmatizer",
            factory="nlpkit_parse.lemmatizer:LemmatizerComponent",
            summary="Lemmas by dictionary and analogy, under an optional user lexicon",
            requires=("token.pos", "token.morph"),
            assigns=("token.lemma",),
            paths=("model", "lexicon"),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_parser",
            factory="nlpkit_parse.parser:ParserComponent",
            summary="Labelled dependency trees with one root, crossing arcs allowed",
            requires=("token.pos", "token.morph"),
            assigns=("token.head", "token.dep"),
            paths=("model",),
            needs_torch=False,
        ),
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="train",
            function="nlpkit_parse._cli:train",
            summary="Train a pipeline from a treebank.",
        ),
        CommandSpec(
            name="distil",
            function="nlpkit_parse._cli:distil",
            summary="Teach a small, quick pipeline with another pipeline and raw text.",
        ),
    ]
