"""Cuts sentences into a pretrained model's subwords, and long ones into windows."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple, Self

import numpy as np

from nlpkit import ModelError
from nlpkit.memo import Memo
from nlpkit.spelling import Spelling
from nlpkit_parse.encoders import ROOT_FORM, EncoderData, Ints
from nlpkit_pretrained._extras import require

# Of a longer word, such as a URL, the two ends are read.
_MOST_IN_A_WORD = 16
_FILE = "tokenizer.json"


class Windows(NamedTuple):
    """A sentence's subword ids, in as many windows as it needs, each between the special tokens.

    `ends` is (2, word): where each word's first and last subword is, in the windows run together.
    """

    ids: list[Ints]
    ends: Ints


class Subwords:
    """`definition` is a tokenizer.json, and `unknown` the id for a word that it makes nothing of.

    `window` is the most positions that the model reads at once.
    """

    def __init__(self, definition: bytes, spelling: Spelling, window: int, unknown: int) -> None:
        require("pretrained-run", "tokenizers")
        from tokenizers import Tokenizer

        try:
            tokenizer = Tokenizer.from_buffer(definition)
        except ValueError as error:
            raise ModelError(f"the model is damaged: {_FILE}: {error}") from error
        self._definition, self._window = definition, window
        tokenizer.no_padding()
        tokenizer.no_truncation()
        tokenizer.encode_special_tokens = True
        self._tokenizer, self._spelling, self._unknown = tokenizer, spelling, unknown
        probe = tokenizer.encode("a")
        text = np.flatnonzero(np.array(probe.special_tokens_mask) == 0)
        self._opening, self._closing = probe.ids[: text[0]], probe.ids[text[-1] + 1 :]
        self._room = window - len(self._opening) - len(self._closing)
        self.of_word = Memo(self._of_word)

    @classmethod
    def from_data(cls, data: EncoderData, spelling: Spelling | None = None) -> Self:
        settings = data.settings
        spelling = spelling or Spelling(**settings["spelling"])
        return cls(data.files[_FILE], spelling, settings["window"], settings["unknown"])

    def add_to(self, data: EncoderData) -> None:
        data.files[_FILE] = self._definition
        data.settings.update(
            spelling=self._spelling.settings, window=self._window, unknown=self._unknown
        )

    def _of_word(self, form: str) -> list[int]:
        if form == ROOT_FORM:
            return []
        word = self._spelling.clean(form).encode(errors="replace").decode()
        ids: list[int] = self._tokenizer.encode(f" {word}", add_special_tokens=False).ids
        # In the text that the model knows, punctuation seldom follows a space.
        if ids and not any(map(str.isalnum, word)) and not self._tokenizer.decode(ids[:1]).strip():
            ids = ids[1:] or ids
        if len(ids) > _MOST_IN_A_WORD:
            ids = ids[: _MOST_IN_A_WORD // 2] + ids[-_MOST_IN_A_WORD // 2 :]
        # The text "</s>" must not end the sentence.
        special = self._opening + self._closing
        return [self._unknown if i in special else i for i in ids] or [self._unknown]

    def __call__(self, forms: Iterable[str]) -> Windows:
        """The root has no subword, and stands at the opening special token."""
        words = self.of_word.each(forms)
        ids, room = list(chain.from_iterable(words)), self._room
        sizes = np.array([len(word) for word in words])
        ends = np.stack([sizes.cumsum() - sizes, sizes.cumsum() - 1])
        # Windows overlap by half, and a subword is read in the one where it is nearest the middle.
        last = max(len(ids) - room, 0)
        starts = np.array([*range(0, last, max(room // 2, 1)), last])
        nearest = np.abs(ends[..., None] - starts - (room - 1) / 2).argmin(axis=2)
        windows = [np.array(self._opening + ids[s : s + room] + self._closing) for s in starts]
        places = nearest * len(windows[0]) + len(self._opening) + ends - starts[nearest]
        return Windows(windows, places * (sizes > 0))
