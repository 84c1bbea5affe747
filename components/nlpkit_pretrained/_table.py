"""The subword vectors. Two thirds of a multilingual model, they are frozen and kept as bytes."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from nlpkit_parse.encoders import EncoderData, Floats, Ints

_FILE = "subwords.int8"
_ROWS_AT_ONCE = 10_000


@dataclass(frozen=True)
class Table:
    """Each row has its own scale."""

    rows: NDArray[np.int8]
    scales: Floats

    @classmethod
    def of(cls, vectors: Floats) -> Self:
        table = cls(np.empty(vectors.shape, np.int8), np.empty(len(vectors), np.float32))
        for start in range(0, len(vectors), _ROWS_AT_ONCE):
            part = slice(start, start + _ROWS_AT_ONCE)
            table.scales[part] = np.abs(vectors[part]).max(axis=1).clip(1e-9) / 127
            table.rows[part] = np.round(vectors[part] / table.scales[part, None])
        return table

    @classmethod
    def from_data(cls, data: EncoderData) -> Self:
        """The rows are a view of the stored bytes, which so are in memory once."""
        scales = data.arrays["subword_scales"]
        return cls(np.frombuffer(data.files[_FILE], np.int8).reshape(len(scales), -1), scales)

    def add_to(self, data: EncoderData) -> None:
        data.files[_FILE], data.arrays["subword_scales"] = self.rows.tobytes(), self.scales

    def __getitem__(self, ids: Ints) -> Floats:
        return np.asarray(self.rows[ids] * self.scales[ids][..., None])
