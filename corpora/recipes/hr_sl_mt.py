"""Rebuilds the lexicons, selectors and generators of `hr-sl-mt` and `sl-hr-mt`.

No tree is read: treebanks give their words, lemmas and tags, and no parser is loaded.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import nlpkit
import nlpkit_slavic.translation
from corpora.recipes._dialogue import verb_forms
from corpora.recipes._inflection import written_forms
from nlpkit.cards import Card
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.docs import raw_doc, to_sentences
from nlpkit.files import atomic_folder, read_lines, read_text
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_align import align
from nlpkit_bench.helpers import MEASURES, translation_scores
from nlpkit_translate.shallow import (
    Entry,
    LinkedPair,
    Term,
    generator_model,
    induce_lexicon,
    lexicon_model,
    parse_lexicon,
    selector_model,
    vocabulary,
)
from nlpkit_translate.shallow.lexemes import Lexemes

PACK = Path(nlpkit_slavic.translation.__file__).parent
NAMES = {"hr": "Croatian", "sl": "Slovene"}
WRITTEN = ("everyday.lex", "false-friends.lex")

# The endings of a Slovene infinitive and of its passive participle.
_PARTICIPLE_ENDINGS = (
    *(("ati", "an"), ("iti", "en"), ("iti", "jen"), ("iti", "ljen"), ("iti", "it")),
    *(("titi", "čen"), ("diti", "jen"), ("siti", "šen"), ("ziti", "žen"), ("stiti", "ščen")),
    *(("eti", "et"), ("eti", "en"), ("reti", "rt"), ("sti", "den"), ("sti", "sen")),
    *(("či", "žen"), ("či", "čen"), ("jti", "jden")),
)


@dataclass
class Text:
    """One language's data: `gold` from treebanks, the rest as the bundled tagger analyses it."""

    gold: list[Sentence]
    raw: list[Sentence]
    bitext: list[Sentence]

    @property
    def sentences(self) -> list[Sentence]:
        return self.gold + self.raw + self.bitext

    def vocabulary(self) -> Counter[Term]:
        """The lemmas, without those of the tagger's that look like a slip.

        A predicted lemma counts if the text has it as a word, or has two different forms of it.
        """
        words = {form.lower() for s in self.sentences for form in s.forms}
        forms = {
            (lemma, w.lower())
            for s in self.sentences
            for lemma, w in zip(s.lemmas, s.forms, strict=True)
        }
        sizes = Counter(lemma for lemma, _ in forms)
        gold, counts = vocabulary(self.gold), vocabulary(self.sentences)
        gold_lemmas = {term.lemma for term in gold}

        def is_sound(term: Term, count: int) -> bool:
            if term.lemma in gold_lemmas:
                return term in gold or count >= 3
            return sizes[term.lemma] > 1 or term.lemma.lower() in words

        return Counter({term: count for term, count in counts.items() if is_sound(term, count)})


def data_files(lang: str) -> list[str]:
    return [
        f"ud/{lang}-train.conllu",
        f"ud/{lang}-tagged.conllu",
        f"raw/{lang}.txt",
        f"bitext/hr-sl.train.{lang}",
    ]


def read_tags(path: Path) -> Iterator[Sentence]:
    for s in read_sentences(path):
        yield Sentence(s.forms, s.lemmas, s.upos, s.xpos, s.feats, misc=s.misc)


def load_text(lang: str) -> Text:
    *treebanks, raw, bitext = map(find, data_files(lang))
    nlp = nlpkit.load(lang, exclude=["parser"])

    def analyse(lines: Iterable[str]) -> list[Sentence]:
        docs = nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines)
        return [next(iter(to_sentences(doc)), Sentence([])) for doc in docs]

    gold = [sentence for path in treebanks for sentence in read_tags(path)]
    seen = {sentence.text for sentence in gold}
    unseen = (line for line in read_lines(raw) if line not in seen)
    return Text(gold, analyse(unseen), analyse(read_lines(bitext)))


def link(source: list[Sentence], target: list[Sentence]) -> list[LinkedPair]:
    """Aligns lemmas, since a small bitext has too few of each form."""
    lemmas = [(s.lemmas, t.lemmas) for s, t in zip(source, target, strict=True)]
    return list(zip(source, target, align(lemmas), strict=True))


def participle_entries(entries: list[Entry], source: str, slovene: Counter[Term]) -> list[Entry]:
    """Entries for passive participles, made from those of their verbs.

    The Croatian treebank gives a participle its verb's lemma, and the Slovene one its own.
    """
    derived: dict[Term, Entry] = {}
    for entry in entries:
        verbs = (*entry.source, *entry.target)
        if len(verbs) != 2 or any(verb.upos != "VERB" or verb.features for verb in verbs):
            continue
        croatian, verb = verbs if source == "hr" else verbs[::-1]
        candidates = [
            Term(verb.lemma.removesuffix(ending) + new, "ADJ")
            for ending, new in _PARTICIPLE_ENDINGS
            if verb.lemma.endswith(ending)
        ]
        if attested := [term for term in candidates if term in slovene]:
            pair = [Term(croatian.lemma, "ADJ"), max(attested, key=slovene.__getitem__)]
            left, right = pair if source == "hr" else pair[::-1]
            derived.setdefault(left, Entry((left,), (right,)))
    return list(derived.values())


def train(source: str, target: str, texts: Mapping[str, Text]) -> dict[str, StoredModel]:
    own, other = texts[source], texts[target]
    words = {lang: text.vocabulary() for lang, text in texts.items()}
    pairs = link(own.bitext, other.bitext)
    written = [
        entry
        for name in WRITTEN
        for entry in parse_lexicon(read_text(PACK / "lexicons" / name), source=source)
    ]
    entries, cognates = induce_lexicon(
        pairs, words[source], words[target], written, source_lang=source, target_lang=target
    )
    listed = {entry.source for entry in entries}
    participles = participle_entries(written + entries, source, words["sl"])
    entries += [entry for entry in participles if entry.source not in listed]
    # What comes first wins a tie: a written form beats a slip, and the text beats a rule.
    inflected = written_forms(other.gold, target, Lexemes.train(other.gold + other.raw))
    inflected += other.gold
    inflected += verb_forms(inflected, target)
    return {
        "lexicon": lexicon_model(entries, cognates, other.gold + other.raw),
        "selector": selector_model(other.sentences, lang=target),
        "generator": generator_model(
            inflected, (w for s in other.sentences for w in s.forms), lang=target
        ),
    }


def save(name: str, models: Mapping[str, StoredModel]) -> None:
    for stage, model in models.items():
        with atomic_folder(PACK / "weights" / name / stage) as folder:
            model.to_disk(folder)


def write_card(source: str, target: str) -> None:
    name = f"{source}-{target}-mt"
    lines, references = (list(read_lines(find(f"bitext/hr-sl.dev.{x}"))) for x in (source, target))
    nlp = nlpkit.load(name)
    docs = nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines)
    scores = dict(
        zip(MEASURES, translation_scores([doc.text for doc in docs], references), strict=True)
    )
    note(f"{name}: {scores}")
    Card(
        title=name,
        summary=f"The induced lexicon, cognate model, lemma model and generator for "
        f"{NAMES[source]} to {NAMES[target]} translation.",
        data=data_files("hr") + data_files("sl"),
        scores={f"{measure} on bitext/hr-sl.dev": value for measure, value in scores.items()},
        command="python -m corpora.recipes.hr_sl_mt",
        licence="CC BY-SA 4.0",
        notes="Treebanks give their words, lemmas and tags, and none of their trees. The raw text "
        "and the bitext are analysed by the bundled tagger. Two model-written lists in "
        "`../../lexicons` also teach the cognate model, and model-written rules and tables give "
        "the generator further forms. Nothing derives from Apertium.",
    ).write(PACK / "weights" / name)


def main() -> None:
    texts = {lang: load_text(lang) for lang in NAMES}
    for source, target in (("hr", "sl"), ("sl", "hr")):
        save(f"{source}-{target}-mt", train(source, target, texts))
        write_card(source, target)


if __name__ == "__main__":
    main()
