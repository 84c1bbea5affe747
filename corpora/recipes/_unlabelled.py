"""Real sentences for large models to annotate, so that small and quick ones can learn from them."""

from collections.abc import Iterable

from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.tokenizer import Tokenizer

RAW = {
    "hr": ["raw/hr.txt", "bitext/hr-sl.train.hr"],
    "sl": ["raw/sl.txt", "bitext/hr-sl.train.sl"],
}
_LONGEST = 80


def tagged_raw_text(
    lang: str, tokenizer: StoredModel, tagger: StoredModel, known: Iterable[Sentence]
) -> list[Sentence]:
    """The sentences of the language's raw text that are not among `known`, with predicted tags."""
    seen = {"".join(sentence.forms) for sentence in known}
    split = Tokenizer(tokenizer, lang=lang).sentence
    lines = (line for name in RAW[lang] for line in read_lines(find(name)))
    sentences = [s for s in map(split, lines) if "".join(s.forms) not in seen]
    sentences = [sentence for sentence in sentences if 0 < len(sentence) <= _LONGEST]
    Tagger(tagger, lang=lang).tag(sentences)
    return sentences
