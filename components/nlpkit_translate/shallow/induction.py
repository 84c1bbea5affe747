"""Induces a lemma lexicon from word links and from cognates in two vocabularies."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from nlpkit.progress import progress
from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit_translate._capitals import Cases
from nlpkit_translate.cognates import CognateModel, similarity
from nlpkit_translate.shallow._draft import Languages
from nlpkit_translate.shallow._lexical import NEVER_INFLECTED, is_word, with_part_of_speech
from nlpkit_translate.shallow._lines import UPOS
from nlpkit_translate.shallow.lexicon import Entry, Term

__all__ = ["LinkedPair", "induce_lexicon", "vocabulary"]

LinkedPair = tuple[Sentence, Sentence, Sequence[tuple[int, int]]]
Vocabulary = Mapping[Term, int]
_Evidence = defaultdict[Term, defaultdict[Term, float]]

COGNATE_CANDIDATES = 12
# Evidence is measured in links. A sure cognate is worth this many.
COGNATE_WORTH = 2.5
MIN_EVIDENCE = 0.2
MIN_SIMILARITY = 0.65
# A word that both languages have is a fair candidate, whatever the model expects of its spelling.
UNCHANGED_SHARE = 0.3
MAX_OPTIONS = 3
MIN_OPTION_SHARE = 0.2
# Annotation schemes disagree within these groups, and a word keeps its role across them.
_KINDRED = (
    {"ADV", "PART", "CCONJ", "SCONJ"},
    {"DET", "PRON", "ADJ", "NUM"},
    {"NOUN", "PROPN"},
    {"VERB", "AUX"},
)


def _term(sentence: Sentence, word: int) -> Term | None:
    lemma, upos = sentence.lemmas[word], sentence.upos[word]
    usable = upos in UPOS and upos not in NEVER_INFLECTED and is_word(lemma)
    return Term(lemma, upos) if usable else None


def vocabulary(sentences: Iterable[Sentence]) -> Counter[Term]:
    """How often each lemma occurs with each part of speech."""
    return Counter(term for s in sentences for i in range(len(s)) if (term := _term(s, i)))


def induce_lexicon(
    pairs: Iterable[LinkedPair],
    source_words: Vocabulary,
    target_words: Vocabulary,
    known: Iterable[Entry] = (),
    *,
    source_lang: str | None = None,
    target_lang: str | None = None,
) -> tuple[list[Entry], CognateModel]:
    """Weighted entries, and the cognate model that was learnt along the way.

    `pairs` are tagged and lemmatised sentences with their word links. Entries that are `known`
    to be right teach the cognate model too. The languages' codes select their rules of case.
    """
    cases = Languages(source_lang, target_lang).cases()
    evidence = _link_evidence(pairs, cases)
    seeds = [(s, max(ts, key=ts.__getitem__)) for s, ts in evidence.items()]
    seeds += [(e.source[0], e.target[0]) for e in known if len(e.source) == len(e.target) == 1]
    cognates = _train_cognates(seeds, target_words, cases)
    # The surest cognates teach the model the sound changes of words that the bitext lacks.
    sure = [
        (source, target)
        for source, target, share in _mine(cognates, source_words, target_words, 3, cases)
        if share > 0.3 and source not in evidence and len(source.lemma) > 5
    ]
    cognates = _train_cognates(seeds + sure, target_words, cases)
    sources = {**dict.fromkeys(evidence, 1), **source_words}
    scale = sum(sources.values()) / max(1, sum(target_words.values()))
    for source, target, share in _mine(cognates, sources, target_words, COGNATE_CANDIDATES, cases):
        # Among thousands of words, a short one resembles some other by chance.
        likeness = share ** (4 / len(source.lemma))
        # A common word whose look-alike is rare has some other translation.
        balance = min(1.0, 3 * scale * target_words[target] / sources[source]) ** 0.5
        evidence[source][target] += COGNATE_WORTH * likeness * balance
    entries = (_entries(source, evidence[source]) for source in sorted(evidence))
    return [entry for group in entries for entry in group], cognates


def _link_evidence(pairs: Iterable[LinkedPair], cases: Cases) -> _Evidence:
    """Link counts, discounted where a link is likely to come from a free translation."""
    counts: Counter[tuple[Term, Term]] = Counter()
    occurrences: Counter[Term] = Counter()
    for source, target, links in pairs:
        occurrences.update(vocabulary([source]))
        for i, j in links:
            if (s := _term(source, i)) and (t := _term(target, j)) and _compatible(s, t):
                counts[s, t] += 1
    linked: Counter[Term] = Counter()
    for (_, t), count in counts.items():
        linked[t] += count
    evidence: _Evidence = defaultdict(lambda: defaultdict(float))
    for (s, t), count in counts.items():
        alike = similarity(cases.source.lower(s.lemma), cases.target.lower(t.lemma))
        # A rare name that is linked to an unlike word is a slip; left alone, it is copied.
        if s.upos == "PROPN" and count < (2 if alike > 0.5 else 3):
            continue
        if count >= 0.1 * occurrences[s]:
            exclusive = (count / linked[t]) ** 0.25
            evidence[s][t] = (count - 0.5) * exclusive * (0.5 + 1.5 * alike**2)
    return evidence


def _compatible(source: Term, target: Term) -> bool:
    classes = {source.upos, target.upos}
    if target.upos == "PROPN" != source.upos and source.lemma.islower():
        return False  # A common noun that opens a sentence is easily taken for a name.
    return len(classes) == 1 or any(classes <= group for group in _KINDRED)


def _marked(term: Term, case: Spelling) -> str:
    return with_part_of_speech(case.lower(term.lemma), term.upos)


def _train_cognates(
    pairs: list[tuple[Term, Term]], target_words: Vocabulary, cases: Cases
) -> CognateModel:
    kindred = [(s, t) for s, t in pairs if s.upos == t.upos != "PROPN"]
    return CognateModel.train(
        ((_marked(s, cases.source), _marked(t, cases.target)) for s, t in kindred),
        (_marked(term, cases.target) for term in target_words if term.upos != "PROPN"),
        min_similarity=0.7,
    )


def _mine(
    cognates: CognateModel,
    source_words: Vocabulary,
    target_words: Vocabulary,
    count: int,
    cases: Cases,
) -> Iterator[tuple[Term, Term, float]]:
    """Each source word with those of its likely respellings that the target language has."""
    by_frequency = sorted(target_words, key=target_words.__getitem__)
    targets = {_marked(term, cases.target): term for term in by_frequency}
    with progress("Looking for cognates", len(source_words)) as advance:
        for source in source_words:
            advance()
            if source.upos != "PROPN":
                marked = _marked(source, cases.source)
                shares = dict(cognates.candidates(marked, count))
                shares[marked] = max(shares.get(marked, 0), UNCHANGED_SHARE)
                for spelling, share in shares.items():
                    target = targets.get(spelling)
                    if (
                        target
                        and target.upos == source.upos
                        and similarity(source.lemma, target.lemma) >= MIN_SIMILARITY
                    ):
                        yield source, target, share


def _entries(source: Term, evidence: Mapping[Term, float]) -> list[Entry]:
    ranked = sorted(evidence.items(), key=lambda item: -item[1])[:MAX_OPTIONS]
    floor = max(MIN_EVIDENCE, MIN_OPTION_SHARE * ranked[0][1])
    kept = [(target, weight) for target, weight in ranked if weight >= floor]
    total = sum(weight for _, weight in kept)
    return [
        Entry((source,), (target,), weight / total if len(kept) > 1 else None)
        for target, weight in kept
    ]
