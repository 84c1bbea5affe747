"""What the Croatian, Slovene and Serbian recipes share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import nlpkit
import nlpkit_slavic
from nlpkit.cards import Card
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit.files import atomic_folder
from nlpkit.formats import read_records
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.training import Source, label_text

WEIGHTS = Path(nlpkit_slavic.__file__).parent / "weights"
TAGGED = {
    "hr": ["ud/hr-train.conllu", "ud/hr-tagged.conllu"],
    "sl": ["ud/sl-train.conllu", "ud/sl-tagged.conllu"],
    "sr": ["ud/sr-train.conllu"],
}
RAW = {
    "hr": ["raw/hr.txt", "bitext/hr-sl.train.hr"],
    "sl": ["raw/sl.txt", "bitext/hr-sl.train.sl"],
}
SHARED_NOTE = (
    "The tokenizer, tagger and lemmatizer are shared with the other Slavic pipelines: see "
    "[their card](../slavic/README.md)."
)


def trees(name: str) -> list[Sentence]:
    return list(read_sentences(find(f"ud/{name}.conllu"), check_cycles=True))


def by_edition(sentences: Sequence[Sentence], lang: str) -> list[Source]:
    """Sentences from older UD releases follow earlier guidelines, and are marked as such."""
    editions: dict[str, list[Sentence]] = {"": [], "older": []}
    for sentence in sentences:
        older = (sentence.comment("sent_id") or "").startswith("older")
        editions["older" if older else ""].append(sentence)
    return [Source(members, lang, mark) for mark, members in editions.items() if members]


def store(model: StoredModel, name: str) -> None:
    with atomic_folder(WEIGHTS / name / model.kind) as folder:
        model.to_disk(folder)


def shared_model(kind: str) -> StoredModel:
    return StoredModel.from_disk(WEIGHTS / "slavic" / kind, kind=kind, version=2)


def tagged_raw_text(
    lang: str, tokenizer: StoredModel, tagger: StoredModel, known: Iterable[Sentence]
) -> list[Sentence]:
    """The sentences of the language's raw text that are not among `known`, with predicted tags."""
    teacher = nlpkit.blank(lang)
    for model in (tokenizer, tagger):
        component: Any = teacher.add_pipe(f"nlpkit_{model.kind}")
        component.from_bytes(model.to_bytes())
    lines = read_records(map(find, RAW[lang]), "lines", encoding=None, lang=lang)
    return label_text(teacher, lines, known=known)


def dev_scores(
    pipeline: str, lang: str, measures: Sequence[str], overrides: dict[str, str] | None = None
) -> dict[str, float]:
    gold = trees(f"{lang}-dev")
    scores = figures(gold, predict(nlpkit.load(pipeline, overrides), gold))
    return {f"{name} on `ud/{lang}-dev.conllu`, gold tokens": scores[name] for name in measures}


def write_card(
    name: str,
    summary: str,
    data: Sequence[str],
    scores: dict[str, float],
    notes: str,
    *,
    recipe: str = "",
) -> None:
    Card(
        title=name,
        summary=summary,
        data=data,
        scores=scores,
        command=f"python -m corpora.recipes.{recipe or name.replace('-', '_')}",
        licence="CC BY-SA 4.0",
        notes=notes,
    ).write(WEIGHTS / name)
