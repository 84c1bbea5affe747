"""The page of gold against predicted that `nlpkit evaluate --html` writes."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import groupby

from nlpkit._html import drawing
from nlpkit._html.tables import cell, columns, page, pairs, section, table
from nlpkit.evaluation._matching import Word, match
from nlpkit.evaluation._scores import same_features, same_head, same_lemma
from nlpkit.files import atomic_write
from nlpkit.sentence import MISSING, Sentence

MAX_SENTENCES = 1000
_ERRORS_A_KIND = 12
_TAGS = {"UPOS": "upos", "XPOS": "xpos", "Relation": "deprels"}


def write_comparison(
    gold: Sequence[Sentence],
    system: Sequence[Sentence],
    figures: Mapping[str, float],
    path: str,
    *,
    lang: str | None,
) -> None:
    left, _ = match(gold, system)
    seen: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    faulty: list[list[Word]] = []
    for _, group in groupby(left.words, key=lambda word: id(word.sentence)):
        words = list(group)
        if errors := [error for word in words for error in _errors(word)]:
            faulty.append(words)
            for kind, error in errors:
                seen[kind][error].append(len(faulty))
    shown = faulty[:MAX_SENTENCES]
    scores = {"measure": [*map(escape, figures)], "score": [f"{v:.2f}" for v in figures.values()]}
    summary = "".join(_frequent(kind, seen[kind]) for kind in sorted(seen))
    parts = [
        "<h1>Gold against predicted</h1>"
        f'<div class="summary"><div><h3>Scores</h3>{table(scores, scores)}</div>{summary}</div>'
        f"<p>{len(faulty):,} of {len(gold):,} sentences have an error; {len(shown):,} are shown. "
        "The gold tree is on the left and the predicted one on the right. "
        "A wrong prediction is <del>marked</del> after its gold value.</p>\n",
        *(_sentence(words, number, lang) for number, words in enumerate(shown, 1)),
    ]
    with atomic_write(path, binary=True) as file:
        file.writelines(page("Gold against predicted", (part.encode() for part in parts)))


def _errors(gold: Word) -> Iterator[tuple[str, str]]:
    """Each kind of error at this word, as gold → predicted."""
    system = gold.match
    if system is None:
        yield "Word not found", gold.form
        return
    for kind, column in _TAGS.items():
        if gold.value(column) not in (MISSING, system.value(column)):
            yield kind, f"{gold.value(column)} → {system.value(column)}"
    if not same_lemma(gold, system):
        yield "Lemma", f"{gold.value('lemmas')} → {system.value('lemmas')}"
    if gold.has_head and not same_head(gold, system):
        yield "Wrong head, by relation", gold.value("deprels")
    if not same_features(gold, system):
        truth, guess = (_features(word) for word in (gold, system))
        for name in sorted(truth.keys() | guess.keys()):
            if truth.get(name) != guess.get(name):
                yield "Feature", f"{name}: {truth.get(name, 'none')} → {guess.get(name, 'none')}"


def _features(word: Word) -> dict[str, str]:
    items = (item.partition("=") for item in word.value("feats").split("|") if item != MISSING)
    return {name: value or "set" for name, _, value in items}


def _frequent(kind: str, errors: Mapping[str, list[int]]) -> str:
    """The commonest errors of a kind, each linked to the first sentence that has it."""
    top = sorted(errors, key=lambda error: -len(errors[error]))[:_ERRORS_A_KIND]
    cells = {
        "error": [
            f'<a href="#s{errors[error][0]}">{escape(error)}</a>'
            if errors[error][0] <= MAX_SENTENCES
            else escape(error)
            for error in top
        ],
        "count": [str(len(errors[error])) for error in top],
    }
    return f"<div><h3>{kind}</h3>{table(cells, cells)}</div>"


def _sentence(words: list[Word], number: int, lang: str | None) -> str:
    sentence = words[0].sentence
    cells = columns(sentence, lang)
    cells["predicted"] = [""] * len(words)
    heads: list[int | None] = [None] * len(words)
    wrong = set()
    for row, gold in enumerate(words):
        system = gold.match
        if system is None:
            cells["predicted"][row] = "<del>tokenised otherwise</del>"
            continue
        for heading, column in {"lemma": "lemmas", "UPOS": "upos", "XPOS": "xpos"}.items():
            if gold.value(column) not in (MISSING, system.value(column)):
                cells[heading][row] += f" <del>{escape(system.value(column))}</del>"
        truth, guess = (word.value("feats").split("|") for word in (gold, system))
        extra = " ".join(escape(item) for item in guess if item not in truth)
        cells["description"][row] = pairs(truth) + f" <del>{extra}</del>" * bool(extra)
        label = cell(system.value("deprels"))
        right = gold.value("deprels") in (MISSING, system.value("deprels"))
        cells["predicted"][row] = label if right else f"<del>{label}</del>"
        head = system.head and system.head.match
        if head and head.sentence is sentence:
            heads[row] = head.index + 1
        elif system.head is not None:
            cells["predicted"][row] += " <del>head not in this sentence</del>"
        elif system.has_head:
            heads[row] = 0
        if gold.has_head and not same_head(gold, system):
            wrong.add(row)
    panels = [
        drawing.tree(sentence.heads),
        table(cells, ["relation", "word", "predicted"]),
        drawing.tree(heads, mirror=True, wrong=wrong),
        table(cells, ["lemma", "UPOS", "XPOS", "description"]),
    ]
    name = sentence.comment("sent_id") or sentence.place
    texts = f'<p dir="auto">{escape(sentence.text)}</p>'
    return section(f"s{number}", name, texts, panels, len(words))
