"""Whole declensions of determiners, comparatives, passive participles and a few adjectives.

The tagged text shows few of their many cells, and the lemma does not give their stem.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from corpora.recipes._dialogue.words import Word
from corpora.recipes._inflection.cells import CASES, in_cell
from nlpkit_translate.shallow import with_features

# By gender and number. A dash stands for a form that the stem does not give.
_ENDINGS = {
    "hr": {
        "ms": "- og om - om im",
        "fs": "a e oj u oj om",
        "ns": "o og om o om im",
        "mp": "i ih im e im im",
        "fp": "e ih im e im im",
        "np": "a ih im a im im",
    },
    "sl": {
        "ms": "- ega emu - em im",
        "fs": "a e i o i o",
        "ns": "o ega emu o em im",
        "md": "a ih ima a ih ima",
        "fd": "i ih ima i ih ima",
        "nd": "i ih ima i ih ima",
        "mp": "i ih im e ih imi",
        "fp": "e ih im e ih imi",
        "np": "a ih im a ih imi",
    },
}
# After these, an o in a masculine or neuter ending is an e.
_SOFT = ("č", "ć", "đ", "j", "š", "ž")
# A lemma, and its stem where that differs.
_DETERMINERS = {
    "hr": "kakav:kakv koji:koj koliki:kolik moj naš nekakav:nekakv neki:nek nikakav:nikakv njegov "
    "njezin njihov onaj:on ovaj:ov sav:sv svakakav:svakakv svaki:svak svoj takav:takv "
    "toliki:tolik tvoj vaš",
    "sl": "enak isti:ist kak kakršen:kakršn kakšen:kakšn kateri:kater kolikšen:kolikšn moj naš nek "
    "nekakšen:nekakšn nekateri:nekater njegov njen njihov noben svoj tak takšen:takšn tisti:tist "
    "tolikšen:tolikšn tvoj vaš vsak",
}
# Adjectives whose stem the lemma does not show, and that the text has too seldom to show it.
_ADJECTIVES = {
    "hr": "gorak:gork hrabar:hrabr kiseo:kisel mokar:mokr okrugao:okrugl slan sladak:slatk "
    "svijetao:svijetl uzak:usk",
    "sl": "lesen leden steklen voden volnen",
}
# Enough words to show each cell to the generator. The irregular ones are all common.
_COMPARED, _PARTICIPLES = 40, 40


def _stems(listed: str) -> Iterator[tuple[str, str]]:
    for item in listed.split():
        lemma, _, stem = item.partition(":")
        yield lemma, stem or lemma


@cache
def _endings(lang: str, stem: str) -> dict[str, str]:
    soft = stem.endswith(_SOFT) or stem == "sv"
    cells = {}
    for kind, row in _ENDINGS[lang].items():
        for case, ending in zip(CASES, row.split(), strict=True):
            if ending != "-":
                softened = soft and kind[0] != "f" and ending[0] == "o"
                cells[kind + case] = "e" + ending[1:] if softened else ending
    return cells


def _decline(model: Word, stem: str, lang: str) -> Iterator[Word]:
    """`model` gives the other features, and is no masculine singular, which has some of its own."""
    for cell, ending in _endings(lang, stem).items():
        xpos = model.xpos[:3] + cell + model.xpos[6:]
        yield model._replace(form=stem + ending, xpos=xpos, feats=in_cell(model.feats, cell))


def _stem(word: Word, lang: str) -> str | None:
    """The stem of a feminine or plural form, whose ending is the same after any stem."""
    cell, form = word.xpos[3:6], word.form.lower()
    ending = _endings(lang, "").get(cell) if cell[:2] not in ("ms", "ns") else None
    return form.removesuffix(ending) if ending and form.endswith(ending) else None


def _with_degree(word: Word, letter: str) -> Word:
    feats = with_features(word.feats, Degree={"c": "Cmp", "s": "Sup"}[letter])
    return word._replace(xpos=word.xpos[:2] + letter + word.xpos[3:], feats=feats)


def _commonest(
    seen: dict[str, Counter[tuple[str, Word]]], count: int
) -> Iterator[tuple[str, Word]]:
    for lemma in sorted(seen, key=lambda lemma: -seen[lemma].total())[:count]:
        yield seen[lemma].most_common(1)[0][0]


def declined_words(words: Iterable[Word], lang: str) -> Iterator[Word]:
    determiners: defaultdict[str, Counter[Word]] = defaultdict(Counter)
    compared: defaultdict[str, Counter[tuple[str, Word]]] = defaultdict(Counter)
    participles: defaultdict[str, Counter[tuple[str, Word]]] = defaultdict(Counter)
    plain: Counter[Word] = Counter()
    for word in words:
        if stem := _stem(word, lang):
            if word.upos == "DET":
                determiners[word.lemma][word] += 1
            elif word.xpos[:3] in ("Agc", "Ags"):
                compared[word.lemma][stem.removeprefix("naj"), _with_degree(word, "c")] += 1
            elif word.xpos[:3] == "Agp":
                plain[word._replace(form="", lemma="")] += 1
            elif word.xpos[:3] == "App":
                participles[word.lemma][stem, word] += 1
    for lemma, stem in _stems(_DETERMINERS[lang]):
        for model, _ in determiners[lemma].most_common(1):
            yield from _decline(model, stem, lang)
    for lemma, stem in _stems(_ADJECTIVES[lang]):
        for model, _ in plain.most_common(1):
            yield from _decline(model._replace(lemma=lemma), stem, lang)
    for stem, model in _commonest(compared, _COMPARED):
        yield from _decline(model, stem, lang)
        yield from _decline(_with_degree(model, "s"), "naj" + stem, lang)
    for stem, model in _commonest(participles, _PARTICIPLES):
        yield from _decline(model, stem, lang)
