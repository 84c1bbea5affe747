"""Goes on from a whole pipeline with corrected sentences, which outweigh machine-made ones."""

import math
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from spacy.language import Language

import nlpkit
from nlpkit import ConfigError, InputError
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import PRETRAINED, EncoderData
from nlpkit_parse.lemmatizer import LemmatizerComponent
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.shared import SHARED, EncoderComponent
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_parse.training._memory import explaining_memory
from nlpkit_parse.training._tree_head import has_heads
from nlpkit_parse.training.joint import train_joint
from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.options import JointOptions, ParserOptions, Source, TaggerOptions
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.pipeline import PipelineOptions, check_lengths, checkpoint_in, tagged_by
from nlpkit_parse.training.tagger import has_tags, train_tagger

__all__ = ["retrain", "with_silver"]

# Small steps, so that a few sentences change the model without making it forget.
_GENTLY: dict[str, Any] = {"batch_size": 200, "min_steps": 0, "weight_decay": 0.0}
_TAGGER = TaggerOptions(epochs=6, learning_rate=0.0005, dropout=0.2, **_GENTLY)
_PARSER = ParserOptions(epochs=16, learning_rate=0.001, dropout=0.25, **_GENTLY)
_JOINT = JointOptions(epochs=12, learning_rate=0.0015, **_GENTLY)

_KINDS = (EncoderComponent, TaggerComponent, LemmatizerComponent, ParserComponent)
_SILVER_A_GOLD_WORD = 3
_FEWEST_COPIES, _MOST_COPIES = 2, 20


def _sentences(sources: Sequence[Source]) -> list[Sentence]:
    return [sentence for source in sources for sentence in source.sentences]


def with_silver(
    gold: Sequence[Source], silver: Sequence[Source], dev: Sequence[Source] = ()
) -> list[Source]:
    """Training data in which `gold` outweighs `silver`, which a machine annotated.

    Silver is marked, so that its conventions are not imitated, and loses the sentences that are in
    `gold` or `dev`. Gold is repeated, from 2 to 20 times, to make up a quarter of the words.
    """
    corrected = {"".join(sentence.forms) for sentence in _sentences([*gold, *dev])}
    marked = [
        Source(own, source.lang, f"{source.mark} silver".strip())
        for source in silver
        if (own := [s for s in source.sentences if "".join(s.forms) not in corrected])
    ]
    gold_words, silver_words = (sum(map(len, _sentences(each))) for each in (gold, marked))
    if not gold_words:
        return [replace(source, mark="") for source in marked]
    copies = math.ceil(silver_words / (_SILVER_A_GOLD_WORD * gold_words))
    return [*gold] * (min(max(copies, _FEWEST_COPIES), _MOST_COPIES) if marked else 1) + marked


def _copy(nlp: Language, lang: str) -> Language:
    """With `lang` as its language, which the components that named the old one now read too."""
    overrides: dict[str, Any] = {}
    if lang != nlp.lang:
        overrides["nlp.lang"] = lang
        for name, component in nlp.pipeline:
            if isinstance(component, _KINDS) and nlp.get_pipe_config(name).get("lang") == nlp.lang:
                overrides[f"{name}.lang"] = None
    with tempfile.TemporaryDirectory() as folder:
        nlpkit.save(nlp, Path(folder, "pipeline"))
        # It is loaded already, so it has whatever trust it needs.
        return nlpkit.load(Path(folder, "pipeline"), overrides, trust=True)


def _components(nlp: Language) -> dict[str, Any]:
    """By kind. A translator may have a second tagger, for its output."""
    return {c.kind: c for _, c in reversed(nlp.pipeline) if isinstance(c, _KINDS)}


def _options(start: Mapping[str, StoredModel]) -> PipelineOptions:
    def encoder(kind: str) -> str:
        return EncoderData.from_files(start[kind].files).name

    if SHARED in start["tagger"].settings:
        name = encoder("encoder")
        return PipelineOptions(
            joint=_JOINT if name == PRETRAINED else replace(_JOINT, encoder=name)
        )
    parser = replace(_PARSER, encoder=encoder("parser")) if "parser" in start else ParserOptions()
    return PipelineOptions(tagger=replace(_TAGGER, encoder=encoder("tagger")), parser=parser)


def _with_tags(source: Source, tagger: StoredModel) -> Source:
    """The parser reads tags, so a sentence that has only a tree gets the tagger's."""
    sentences = source.sentences
    bare = [sentence for sentence in sentences if not has_tags(sentence)]
    tagged = iter(tagged_by(tagger, replace(source, sentences=bare)).sentences)
    return replace(source, sentences=[s if has_tags(s) else next(tagged) for s in sentences])


@explaining_memory()
def retrain(
    start: Language,
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    settings: Mapping[str, Any] | None = None,
    *,
    silver: Sequence[Source] = (),
    checkpoints: Path | None = None,
) -> Language:
    """A copy of `start` whose tagger, lemmatizer and parser have also learnt from `train`.

    Its language is that of the first source. Its tokenizer and other components stay as they are.
    `settings` are as for `PipelineOptions.updated`, and `silver` as for `with_silver`.
    """
    sources = with_silver(train, silver, dev) if silver else list(train)
    check_lengths([*sources, *dev])
    sentences = _sentences(sources)
    if not any(has_tags(sentence) or has_heads(sentence) for sentence in sentences):
        raise InputError("the training data has no tag and no head to learn from")
    old = {kind: component.stored for kind, component in _components(start).items()}
    if "tagger" not in old:
        raise ConfigError("the pipeline to go on from has no `nlpkit_tagger`, so it cannot learn")
    options = _options(old).updated(settings or {})
    nlp = _copy(start, sources[0].lang)

    models = {}
    if options.joint:
        heads = {kind: model for kind, model in old.items() if kind != "lemmatizer"}
        checkpoint = checkpoint_in(checkpoints, "joint")
        models = train_joint(sources, dev, options.joint, checkpoint=checkpoint, start=heads)
    else:
        tagger = old["tagger"]
        if any(map(has_tags, sentences)):
            checkpoint = checkpoint_in(checkpoints, "tagger")
            tagger = train_tagger(sources, dev, options.tagger, checkpoint=checkpoint, start=tagger)
            models["tagger"] = tagger
        if any(map(has_heads, sentences)):
            models["parser"] = train_parser(
                [_with_tags(source, tagger) for source in sources],
                [tagged_by(tagger, source) for source in dev],
                options.parser,
                checkpoint=checkpoint_in(checkpoints, "parser"),
                start=old.get("parser"),
            )
    if any({*sentence.lemmas} - {MISSING} for sentence in _sentences(train)):
        models["lemmatizer"] = train_lemmatizer(train, start=old.get("lemmatizer"))

    components = _components(nlp)
    for kind, model in models.items():
        component: Any = components.get(kind) or nlp.add_pipe(f"nlpkit_{kind}", name=kind)
        component.from_bytes(model.to_bytes())
    for component in _components(nlp).values():
        component.prepare()
    return nlp
