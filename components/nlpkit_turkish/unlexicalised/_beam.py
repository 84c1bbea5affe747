"""Backward beam search (Sekine, Uchimoto and Isahara, 2000) over IGs.

Words are attached from the last to the first. Links go right and do not cross, so a word can reach
only the next word, that word's head, and so on; and in each of those heads only the IG that the
chain landed on, or a later one. A hypothesis is that chain, and hypotheses share their tails.
"""

import numpy as np
from numpy.typing import NDArray

from nlpkit.jit import compiled

Ints = NDArray[np.int64]


@compiled
def search(
    sentence_starts: Ints,
    unit_starts: Ints,
    pair_starts: Ints,
    scores: NDArray[np.float64],
    width: int,
) -> Ints:
    """The unit that each word attaches to, or -1 for a word that has no candidates.

    Sentence `s` has the words from `sentence_starts[s]`, and word `w` the units from
    `unit_starts[w]`. Its log-probabilities, from `pair_starts[w]`, are for the units after it.
    """
    heads = np.full(len(unit_starts) - 1, -1, np.int64)
    longest = np.max(sentence_starts[1:] - sentence_starts[:-1])
    # A node is one word's link in one hypothesis. Node `n` belongs to the word `n // width`.
    unit = np.empty(longest * width, np.int64)
    below = np.empty(longest * width, np.int64)  # the node of the next word on the chain
    origin = np.empty(longest * width, np.int64)  # the hypothesis that it extends
    total = np.empty(longest * width, np.float64)
    for sentence in range(len(sentence_starts) - 1):
        first, end = sentence_starts[sentence], sentence_starts[sentence + 1]
        top = (end - 1 - first) * width
        unit[top], below[top], origin[top], total[top] = -1, -1, -1, 0.0
        alive = 1
        for word in range(end - 2, first - 1, -1):
            previous, top, kept = top, top - width, 0
            offset = pair_starts[word] - unit_starts[word + 1]
            reach = pair_starts[word + 1] - offset
            for parent in range(previous, previous + alive):
                if pair_starts[word] == pair_starts[word + 1]:
                    unit[top + kept], below[top + kept] = -1, parent
                    origin[top + kept], total[top + kept] = parent, total[parent]
                    kept += 1
                    continue
                node, landed = parent, -1
                while node >= 0:
                    head = first + node // width
                    low, high = max(landed, unit_starts[head]), min(reach, unit_starts[head + 1])
                    # IGs that reduce alike tie, as a verb and its passive do. The later one wins:
                    # it is where the treebanks put the link.
                    for target in range(high - 1, low - 1, -1):
                        score = total[parent] + scores[offset + target]
                        if score == -np.inf or (kept == width and score <= total[top + kept - 1]):
                            continue
                        kept = min(kept + 1, width)
                        slot = top + kept - 1
                        while slot > top and total[slot - 1] < score:
                            unit[slot], below[slot] = unit[slot - 1], below[slot - 1]
                            origin[slot], total[slot] = origin[slot - 1], total[slot - 1]
                            slot -= 1
                        unit[slot], below[slot] = target, node
                        origin[slot], total[slot] = parent, score
                    node, landed = below[node], unit[node]
            alive = kept
        node = 0
        for word in range(first, end):
            heads[word], node = unit[node], origin[node]
    return heads
