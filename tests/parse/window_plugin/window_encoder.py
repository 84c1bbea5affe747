"""The half that runs: each position sees the mean feature vectors of `reach` on either side."""

import numpy as np

from nlpkit_parse.encoders import Encoded, EncoderSpec


class Window:
    def __init__(self, data, featurizers):
        self.data, self.featurizers = data, featurizers
        self.rows = {
            name: {feature: row for row, feature in enumerate(features, 1)}
            for name, features in data.settings["features"].items()
        }

    def embed(self, name, key):
        rows = [self.rows[name][f] for f in self.featurizers[name](key) if f in self.rows[name]]
        return self.data.arrays[f"window.{name}"][rows].sum(axis=0) / max(len(rows), 1) ** 0.5

    def __call__(self, sequences, lang, positions=None):
        reach, arrays = self.data.settings["reach"], self.data.arrays
        for index, sequence in enumerate(sequences):
            words = np.hstack([[self.embed(n, key) for key in sequence[n]] for n in self.rows])
            padded = np.pad(words, [(reach, reach), (0, 0)])
            windows = np.hstack([padded[i : i + len(words)] for i in range(2 * reach + 1)])
            vectors = windows @ arrays["window.weight"].T + arrays["window.bias"]
            yield Encoded([index], np.array([len(words)]), vectors[None])


SPEC = EncoderSpec(network="window_network:WindowNetwork", encoder=Window)
