"""Everything that is counted from the training text, and its stored form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache
from typing import Self

from nlpkit.storage import pack_data, unpack_data
from nlpkit_align import Aligner
from nlpkit_parse.spelling import Spelling
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._casing import Casing
from nlpkit_translate.statistical._lexicon import Lexicon
from nlpkit_translate.statistical._phrases import Phrase, PhraseTable, build_table
from nlpkit_translate.statistical._tokens import Kind, Pair, kind_of, likeness

ORDER = 3
COGNATE_LIKENESS = 0.6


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
        fold_source, fold_target = (cache(spelling.fold) for spelling in spellings)
        folded = [([*map(fold_source, left)], [*map(fold_target, right)]) for left, right in pairs]
        aligner = Aligner.train(folded)
        sure_links = aligner.align(folded, method="intersect")
        lexicon = Lexicon.train(folded, sure_links)
        # Raw text often includes the bitext, and repeats would upset Kneser-Ney's discounts.
        text = list(dict.fromkeys(map(tuple, [*target_text, *(right for _, right in pairs)])))
        target = NgramModel.train(([*map(fold_target, forms)] for forms in text), order=ORDER)
        # The cognates are chosen here, because the cognate model cannot compare across scripts.
        cognates = CognateModel.train(
            (pair for pair in lexicon.word_pairs() if likeness(*pair) >= COGNATE_LIKENESS),
            (word for word in target.vocabulary if kind_of(word) is Kind.WORD),
            min_similarity=0.0,
        )
        phrases = build_table(folded, aligner.align(folded, method="grow-diag-final-and"))
        casing = Casing.train(pairs, sure_links, text, spellings)
        return cls(casing, lexicon, phrases, cognates, target)

    def to_files(self) -> dict[str, bytes]:
        def pack(table: Casing | Lexicon) -> bytes:
            return pack_data({field.name: getattr(table, field.name) for field in fields(table)})

        return {
            "casing.bin": pack(self.casing),
            "lexicon.bin": pack(self.lexicon),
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
            Casing(**unpack_data(files["casing.bin"])),
            Lexicon(**unpack_data(files["lexicon.bin"])),
            phrases,
            CognateModel.from_files(files, "cognates"),
            NgramModel.from_files(files, "target"),
        )
