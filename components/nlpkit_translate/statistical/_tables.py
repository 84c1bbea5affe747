"""Everything that is counted from the training text, and its stored form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

from anyascii import anyascii

from nlpkit.memo import Memo
from nlpkit.spelling import Spelling
from nlpkit.storage import pack_data, unpack_data
from nlpkit_align import Aligner
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._casing import Casing
from nlpkit_translate.statistical._lexicon import Lexicon
from nlpkit_translate.statistical._phrases import Phrase, PhraseTable, build_table
from nlpkit_translate.statistical._tokens import Kind, Pair, kind_of, likeness

ORDER = 3
# Cognates are at least this alike, and differ in length by no more than this many letters.
COGNATE_LIKENESS, COGNATE_STRETCH = 0.7, 2


@dataclass(frozen=True)
class Tables:
    casing: Casing
    lexicon: Lexicon
    phrases: PhraseTable
    cognates: CognateModel
    target: NgramModel

    @classmethod
    def train(
        cls,
        pairs: Sequence[Pair],
        target_text: Sequence[Sequence[str]],
        spellings: tuple[Spelling, Spelling],
    ) -> Self:
        fold_source, fold_target = (Memo(spelling.fold).each for spelling in spellings)
        folded = [(fold_source(left), fold_target(right)) for left, right in pairs]
        aligner = Aligner.train(folded)
        sure_links = aligner.align(folded, method="intersect")
        lexicon = Lexicon.train(folded, sure_links)
        # Raw text often includes the bitext, and repeats would upset Kneser-Ney's discounts.
        text = list(dict.fromkeys(map(tuple, [*target_text, *(right for _, right in pairs)])))
        words = [fold_target(forms) for forms in text]
        target = NgramModel.train(words, order=ORDER)
        # The cognates are chosen here, because the cognate model cannot compare across scripts.
        cognates = CognateModel.train(
            (pair for pair in lexicon.word_pairs() if _look_related(*pair)),
            (word for word in target.vocabulary if kind_of[word] is Kind.WORD),
            min_similarity=0.0,
        )
        phrases = build_table(folded, aligner.align(folded, method="grow-diag-final-and"))
        casing = Casing.train(pairs, sure_links, text, spellings)
        return cls(casing, lexicon, phrases, cognates, target)

    def to_files(self) -> dict[str, bytes]:
        return {
            "casing.bin": _pack(self.casing),
            "lexicon.bin": _pack(self.lexicon),
            "phrases.bin": pack_data(list(self.phrases.items())),
            **self.cognates.to_files("cognates"),
            **self.target.to_files("target"),
        }

    @classmethod
    def from_files(cls, files: Mapping[str, bytes]) -> Self:
        phrases = {
            tuple(source): [
                Phrase(tuple(words), tuple([(i, j) for i, j in links]), *numbers)
                for words, links, *numbers in rows
            ]
            for source, rows in unpack_data(files["phrases.bin"])
        }
        return cls(
            Casing(**_unpack(files["casing.bin"])),
            Lexicon(**_unpack(files["lexicon.bin"])),
            phrases,
            CognateModel.from_files(files, "cognates"),
            NgramModel.from_files(files, "target"),
        )


def _look_related(source: str, target: str) -> bool:
    stretch = abs(len(anyascii(source)) - len(anyascii(target)))
    return stretch <= COGNATE_STRETCH and likeness[source, target] >= COGNATE_LIKENESS


def _pack(table: Casing | Lexicon) -> bytes:
    values = ((field.name, getattr(table, field.name)) for field in fields(table))
    return pack_data({name: sorted(x) if isinstance(x, set) else x for name, x in values})


def _unpack(data: bytes) -> dict[str, Any]:
    return {name: set(x) if isinstance(x, list) else x for name, x in unpack_data(data).items()}
