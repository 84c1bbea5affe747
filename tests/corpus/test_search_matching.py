"""The matcher against brute force: random requests, each clause with its meaning in plain code."""

import random
from itertools import permutations, product

import pytest

from nlpkit.sentence import Sentence
from nlpkit_corpus._search.graph import Graph
from nlpkit_corpus._search.request import Request

ANCHOR = {"form": "__0__", "head": None, "label": None}


def random_words(rng):
    """Any heads at all: trees, forests, cycles and missing ones."""
    size = rng.randint(1, 5)
    words = [ANCHOR]
    for _ in range(size):
        head = rng.choice([None, *range(size + 1), *range(size + 1)])
        word = {"form": rng.choice(["a", "ab", "B"]), "upos": rng.choice("NV"), "head": head}
        word["label"] = None if head is None else rng.choice(["obj", "obl", "obl:arg"])
        words.append(word | rng.choice([{}, {"Case": "Nom"}, {"Case": "Acc"}]))
    return words


def as_sentence(words):
    words = words[1:]
    return Sentence(
        forms=[w["form"] for w in words],
        upos=[w["upos"] for w in words],
        feats=[f"Case={w['Case']}|Z=1" if "Case" in w else "_" for w in words],
        heads=[w["head"] for w in words],
        deprels=[w["label"] or "_" for w in words],
    )


def dominates(words, above, below):
    reached = {below}
    for _ in words:
        reached |= {words[word]["head"] for word in reached} - {None}
    return any(words[word]["head"] == above for word in reached)


def cross(one, other):
    (a, b), (c, d) = sorted(one), sorted(other)
    return a < c < b < d or c < a < d < b


def cases(w, x, y):
    return [w[x].get("Case"), w[y].get("Case")]


CLAUSES = {
    "{x} [upos=N]": lambda w, x, y: w[x].get("upos") == "N",
    "{x} [upos=V, !Case]|[Case=Nom]": lambda w, x, y: (
        (w[x].get("upos"), w[x].get("Case")) == ("V", None) or w[x].get("Case") == "Nom"
    ),
    "{x} [Case <> Nom]": lambda w, x, y: w[x].get("Case") == "Acc",
    "{x} [Case]": lambda w, x, y: "Case" in w[x],
    '{x} [form = re"a.*"]': lambda w, x, y: w[x]["form"] in ("a", "ab"),
    '{x} [form = /b/i | "a"]': lambda w, x, y: w[x]["form"] in ("a", "B"),
    '{x} [form = a|"__0__"]': lambda w, x, y: w[x]["form"] in ("a", "__0__"),
    "{x} -> {y}": lambda w, x, y: w[y]["head"] == x,
    "{x} -[obl]-> {y}": lambda w, x, y: w[y]["head"] == x and w[y]["label"] == "obl",
    "{x} -[^obl]-> {y}": lambda w, x, y: w[y]["head"] == x and w[y]["label"] != "obl",
    "{x} -[1=obl]-> {y}": lambda w, x, y: w[y]["head"] == x and w[y]["label"] != "obj",
    "{x} -[!2]-> {y}": lambda w, x, y: w[y]["head"] == x and ":" not in w[y]["label"],
    "* -[obj|obl:arg]-> {x}": lambda w, x, y: w[x]["label"] in ("obj", "obl:arg"),
    "* -> {x}": lambda w, x, y: w[x]["head"] is not None,
    "{x} -[obj]-> *": lambda w, x, y: any((o["head"], o["label"]) == (x, "obj") for o in w),
    "{x} ->> {y}": dominates,
    "{x} < {y}": lambda w, x, y: y - x == 1,
    "{x} > {y}": lambda w, x, y: x - y == 1,
    "{x} << {y}": lambda w, x, y: x < y,
    "{x} >> {y}": lambda w, x, y: x > y,
    "{x}.__id__ < {y}.__id__": lambda w, x, y: x < y,
    "{x}.Case = {y}.Case": lambda w, x, y: cases(w, x, y) in (["Nom"] * 2, ["Acc"] * 2),
    "{x}.Case <> {y}.Case": lambda w, x, y: {*cases(w, x, y)} == {"Nom", "Acc"},
    '{x}.form <> "a"': lambda w, x, y: w[x]["form"] != "a",
    "length({x},{y}) >= 2": lambda w, x, y: abs(x - y) >= 2,
    "delta({x},{y}) = -2": lambda w, x, y: y - x == -2,
}


def random_item(rng, keyword, new, known):
    names = [*known, *new]
    clauses = []
    for _ in range(rng.randint(1, 2)):
        pair = rng.sample(names, 2) if len(names) > 1 and rng.random() < 0.95 else names[:1] * 2
        clauses.append((rng.choice(list(CLAUSES)), *pair))
    texts = [f"{name} []" for name in new] + [text.format(x=x, y=y) for text, x, y in clauses]
    rng.shuffle(texts)
    return f"{keyword} {{ {'; '.join(texts)} }}", clauses


def solutions(words, clauses, new, given):
    for chosen in product(range(len(words)), repeat=len(new)):
        at = {**given, **dict(zip(new, chosen, strict=True))}
        strict = [word for name, word in at.items() if not name.endswith("$")]
        holds = all(CLAUSES[text](words, at[x], at[y]) for text, x, y in clauses)
        if holds and len(strict) == len({*strict}):
            yield at


def found(pattern, words):
    return Request(pattern).matches(Graph(as_sentence(words)))


def as_set(bindings):
    return sorted(sorted(binding.items()) for binding in bindings)


def test_random_requests_find_what_brute_force_does():
    rng, with_matches, filtered = random.Random(0), 0, 0
    for _ in range(600):
        nodes = rng.sample(["A", "B", "C", "D$"], rng.randint(1, 3))
        text, clauses = random_item(rng, "pattern", nodes, [])
        items, filters = [text], []
        for keyword in rng.choices(["with", "without"], k=rng.randint(0, 2)):
            new = rng.sample(["E", "F$"], rng.randint(0, 2))
            text, own = random_item(rng, keyword, new, nodes)
            items.append(text)
            filters.append((own, new, keyword == "with"))
        rng.shuffle(items)
        for words in (random_words(rng) for _ in range(2)):
            every = list(solutions(words, clauses, nodes, {}))
            expected = [
                at
                for at in every
                if all(any(solutions(words, own, new, at)) == want for own, new, want in filters)
            ]
            assert as_set(found("\n".join(items), words)) == as_set(expected), (items, words)
            with_matches += bool(expected)
            filtered += 0 < len(expected) < len(every)
    assert with_matches > 300
    assert filtered > 50


@pytest.mark.parametrize("seed", range(3))
def test_crossing_edges_and_projectivity_agree_with_brute_force(seed):
    rng, crossed = random.Random(seed), 0
    for words in (random_words(rng) for _ in range(60)):
        edges = [(w["head"], word) for word, w in enumerate(words) if w["head"] is not None]
        pairs = [(*one, *other) for one, other in permutations(edges, 2) if cross(one, other)]
        matches = found("pattern { e: A -> B; f: C -> D; e >< f }", words)
        assert sorted(tuple(at[node] for node in "ABCD") for at in matches) == sorted(pairs)
        assert found("global { is_not_projective }", words) == [{}] * bool(pairs)
        assert found("global { is_projective }", words) == [{}] * (not pairs)
        crossed += bool(pairs)
    assert crossed > 5
