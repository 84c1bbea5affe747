"""The stack decoder's compiled search, which serves every method but the lookup."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nlpkit.jit import compiled
from nlpkit_translate.ngram import END, Automaton, advance

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]

# A hypothesis: its first untranslated word, the translated words from there on as bits, the end of
# its last span and its language model state. These four decide its future; the rest is its past.
_GAP, _COVERED, _END, _STATE, _PARENT, _SPAN, _OPTION = range(7)


class Lattice(NamedTuple):
    """The ways to translate the spans of a sentence. Every single word must have one.

    The spans that start at word `i` are `first_span[i]` to `first_span[i + 1] - 1`, shortest first.
    Span `s` has the options `first_option[s]` to `first_option[s + 1] - 1`, whose words are rows of
    `symbols`, padded with -1. Nothing moves across a word that is one of the `walls`.
    """

    first_span: Ints
    starts: Ints
    ends: Ints
    first_option: Ints
    symbols: Ints
    walls: NDArray[np.bool_]


class Limits(NamedTuple):
    """A span taken before its turn must end within `window` words of the first untranslated one.

    Each stack keeps `beam` hypotheses, none of them more than `margin` below its best.
    """

    window: int
    beam: int
    margin: float


@compiled
def _outlook(lattice: Lattice, estimates: Floats, window: int) -> tuple[Floats, Floats]:
    """The best estimate for the `n` words from `i` at `[i, n]`, and for all the words from `i`."""
    length = len(lattice.walls)
    runs = np.full((length + 1, window + 1), -np.inf)
    tails = np.full(length + 1, -np.inf)
    runs[length, 0] = tails[length] = 0.0
    for start in range(length - 1, -1, -1):
        runs[start, 0] = 0.0
        for span in range(lattice.first_span[start], lattice.first_span[start + 1]):
            end, best = lattice.ends[span], -np.inf
            for option in range(lattice.first_option[span], lattice.first_option[span + 1]):
                best = max(best, estimates[option])
            tails[start] = max(tails[start], best + tails[end])
            for n in range(end - start, window + 1):
                runs[start, n] = max(runs[start, n], best + runs[end, n - (end - start)])
    return runs, tails


@compiled
def _remainder(runs: Floats, tails: Floats, gap: int, covered: int) -> float:
    """The estimate for the words that are still untranslated."""
    total, start, position = 0.0, gap, gap
    while covered:
        if covered & 1:
            total += runs[start, position - start]
            start = position + 1
        covered >>= 1
        position += 1
    return float(total + tails[start])


@compiled
def search(
    lattice: Lattice,
    scores: Floats,
    estimates: Floats,
    model: Automaton,
    start_state: int,
    model_weight: float,
    jump_cost: float,
    limits: Limits,
) -> Ints:
    """The best translation found, as rows of span and option in target order.

    It maximises the options' `scores`, plus `model_weight` (not negative) times the language
    model's log probability, less `jump_cost` for each word jumped over. `estimates` are the scores
    with a guess at the language model's part, and only guide the pruning.
    """
    length = len(lattice.walls)
    window, beam, margin = limits
    runs, tails = _outlook(lattice, estimates, window)
    # Stack n holds the hypotheses that have translated n words. A promise is a score so far plus
    # the estimate for the rest, and a floor is the least promise that can still enter a stack.
    stacks = np.zeros((length + 1, beam, 7), np.int32)
    earned, promises = np.zeros((length + 1, beam)), np.zeros((length + 1, beam))
    sizes, floors = np.zeros(length + 1, np.int32), np.full(length + 1, -np.inf)
    stacks[0, 0, _STATE], sizes[0] = start_state, 1
    for done in range(length):
        for parent in range(sizes[done]):
            if promises[done, parent] < floors[done]:
                continue
            gap, covered = stacks[done, parent, _GAP], stacks[done, parent, _COVERED]
            reach = gap
            while reach < min(gap + window, length) and not lattice.walls[reach]:
                reach += 1
            for span in range(lattice.first_span[gap], lattice.first_span[max(reach, gap + 1)]):
                start, end = lattice.starts[span], lattice.ends[span]
                bits = ((1 << (end - start)) - 1) << (start - gap)
                if covered & bits or (start > gap and end > reach):
                    continue
                new_gap, new_covered, to = gap, covered | bits, done + end - start
                while new_covered & 1:
                    new_gap, new_covered = new_gap + 1, new_covered >> 1
                base = earned[done, parent] - jump_cost * abs(start - stacks[done, parent, _END])
                # The jump back to the gap is certain, so it counts against the promise at once.
                rest = _remainder(runs, tails, new_gap, new_covered)
                rest -= jump_cost * abs(end - new_gap) if to < length else 0.0
                for option in range(lattice.first_option[span], lattice.first_option[span + 1]):
                    score, state = base + scores[option], stacks[done, parent, _STATE]
                    for k in range(lattice.symbols.shape[1]):
                        if lattice.symbols[option, k] < 0 or score + rest < floors[to]:
                            break
                        fit, state = advance(model, state, lattice.symbols[option, k])
                        score += model_weight * fit
                    if to == length:
                        score += model_weight * advance(model, state, END)[0]
                    if score + rest < floors[to]:
                        continue
                    # It competes with its equal if it has one, else with a full stack's worst.
                    slot, worst = sizes[to], 0
                    for other in range(sizes[to]):
                        if (
                            stacks[to, other, _STATE] == state
                            and stacks[to, other, _END] == end
                            and stacks[to, other, _GAP] == new_gap
                            and stacks[to, other, _COVERED] == new_covered
                        ):
                            slot = other
                            break
                        if promises[to, other] < promises[to, worst]:
                            worst = other
                    if slot == beam:
                        slot = worst
                        floors[to] = max(floors[to], promises[to, worst])
                    if slot == sizes[to]:
                        sizes[to] += 1
                    elif score + rest <= promises[to, slot]:
                        continue
                    earned[to, slot], promises[to, slot] = score, score + rest
                    floors[to] = max(floors[to], score + rest - margin)
                    new = stacks[to, slot]
                    new[_GAP], new[_COVERED], new[_END] = new_gap, new_covered, end
                    new[_STATE], new[_PARENT], new[_SPAN], new[_OPTION] = (
                        state,
                        parent,
                        span,
                        option,
                    )
    return _trace(lattice, stacks, int(np.argmax(earned[length, : sizes[length]])))


@compiled
def _trace(lattice: Lattice, stacks: Ints, slot: int) -> Ints:
    """The spans and options that led to a hypothesis of the last stack."""
    done = step = len(lattice.walls)
    path = np.empty((done, 2), np.int32)
    while done:
        step -= 1
        span = stacks[done, slot, _SPAN]
        path[step, 0], path[step, 1] = span, stacks[done, slot, _OPTION]
        slot = stacks[done, slot, _PARENT]
        done -= lattice.ends[span] - lattice.starts[span]
    return path[step:]
