"""The tokenizer, tagger and lemmatizer that `hr`, `sl`, `sr` and `hr-sl-transfer` share."""

from dataclasses import replace
from itertools import chain

from corpora.recipes._dialogue import verb_forms
from corpora.recipes._slavic import (
    RAW,
    TAGGED,
    by_edition,
    dev_scores,
    store,
    tagged_raw_text,
    write_card,
)
from nlpkit.corpora import find
from nlpkit_parse.training import (
    Source,
    TaggerOptions,
    train_lemmatizer,
    train_student,
    train_tagger,
    train_tokenizer,
)
from nlpkit_transfer.tagged_text import read_without_trees


def sources() -> tuple[list[Source], list[Source]]:
    """Training and dev data. A transfer parser builds on these models, so no tree is read."""
    train = [
        source
        for lang, names in TAGGED.items()
        for name in names
        for source in by_edition(read_without_trees(find(name)), lang)
    ]
    dev = [Source(read_without_trees(find(f"ud/{lang}-dev.conllu")), lang) for lang in TAGGED]
    return train, dev


def build() -> None:
    train, dev = sources()
    tokenizer = train_tokenizer(train, dev)
    store(tokenizer, "slavic")
    teacher = train_tagger(train, dev, TaggerOptions(features=50_000))
    known = [sentence for source in (*train, *dev) for sentence in source.sentences]
    labelled = [Source(tagged_raw_text(lang, tokenizer, teacher, known), lang) for lang in RAW]
    store(train_student(labelled, train, dev, only=["tagger"])["tagger"], "slavic")
    build_lemmatizer(train)


def build_lemmatizer(train: list[Source]) -> None:
    # Serbian has little data, and most Croatian words inflect in the same way.
    related = [
        replace(source, lang="sr", mark="related") for source in train if source.lang == "hr"
    ]
    made_up = [
        Source(
            verb_forms(chain(*(s.sentences for s in train if s.lang == lang)), lang), lang, "rule"
        )
        for lang in RAW
    ]
    store(train_lemmatizer(train + related + made_up), "slavic")


def describe() -> None:
    scores: dict[str, float] = {}
    for lang in TAGGED:
        scores |= dev_scores(lang, lang, ("UPOS", "XPOS", "UFeats", "Lemmas"))
    write_card(
        "slavic",
        "One tokenizer, tagger and lemmatizer for Croatian, Slovene and Serbian.",
        [name for names in (*TAGGED.values(), *RAW.values()) for name in names],
        scores,
        "These models learn from words, lemmas and tags. HEAD and DEPREL are never read. The "
        "tagger is distilled: it also learns from the raw text and the bitext, with model-labelled "
        "tags from a larger tagger. The lemmatizer also learns Croatian and Slovene verb forms "
        "that model-written rules make from those in the text.",
    )


if __name__ == "__main__":
    build()
    describe()
