import json
import unicodedata

import pytest

from nlpkit import ConfigError, InputError, ModelError
from nlpkit_align import SYMMETRIZATIONS, Aligner, AlignOptions, GoldLinks, align, score_links
from nlpkit_align._aligner import MAX_UNITS
from nlpkit_bench.alignment import read_xlwa


def two_letters(words):
    return [[word[at : at + 2] for at in range(0, len(word), 2)] for word in words]


def error_rate(links, truth):
    return score_links(links, [GoldLinks(set(each)) for each in truth]).aer


@pytest.mark.parametrize("method", ["posterior", *SYMMETRIZATIONS])
def test_every_method_aligns_new_pairs(aligner, invent, method):
    pairs, truth = invent(20, seed=5)
    assert error_rate(aligner.align(pairs, method=method), truth) < 3


@pytest.mark.parametrize(
    "settings",
    [
        {"hmm_iterations": 0, "ibm1_iterations": 4},
        {"ibm1_iterations": 0},
        {"source_units": "prefix:4", "target_units": "prefix:5"},
        {"target_units": two_letters, "two_level": True},
        {"source_units": two_letters, "target_units": two_letters, "two_level": True},
    ],
)
@pytest.mark.parametrize("method", ["posterior", "intersect"])
def test_every_model_finds_the_links(bitext, settings, method):
    assert error_rate(align(bitext[0], AlignOptions(**settings), method=method), bitext[1]) < 5


def test_prefixes_carry_a_stem_to_an_unseen_ending(bitext):
    pairs = [(source, [word[:6] + "zz" for word in target[::-1]]) for source, target in bitext[0]]
    truth = [[(i, len(links) - 1 - j) for i, j in links] for links in bitext[1]]
    with_prefixes, without = (
        error_rate(Aligner.train(bitext[0], AlignOptions(prefixes=lengths)).align(pairs), truth)
        for lengths in ((3, 5), ())
    )
    assert with_prefixes < 25 < 50 < without


def test_spelling_links_unseen_names_across_scripts(aligner, bitext):
    pair = (["Beograd", "Ljubljana", "Skopje"], ["Скопје", "Љубљана", "Београд"])
    assert aligner.align([pair]) == [[(0, 2), (1, 1), (2, 0)]]
    assert (0, 2) not in Aligner.train(bitext[0], AlignOptions(spelling=False)).align([pair])[0]


def test_a_particle_follows_the_word_that_it_introduces(bitext):
    pairs = [([*s[:-1], "ze", s[-1]] if n % 2 else s, t) for n, (s, t) in enumerate(bitext[0])]
    source, target = pairs[1]
    link = (len(source) - 2, len(target) - 1)
    assert link in align(pairs)[1]
    assert link not in align(pairs, AlignOptions(particles=False))[1]


@pytest.mark.parametrize("two_level", [False, True])
def test_unit_links_lie_inside_the_word_links(bitext, two_level):
    pairs, truth = bitext
    aligner = Aligner.train(pairs, AlignOptions(target_units=two_letters, two_level=two_level))
    assert aligner.units(pairs[:1])[0][1] == [u for w in two_letters(pairs[0][1]) for u in w]
    by_word = aligner.align(pairs)
    by_unit = aligner.align(pairs, level="unit")
    assert [sorted({(i, j // 4) for i, j in links}) for links in by_unit] == by_word
    assert error_rate(by_word, truth) < 25


def test_raw_text_is_linked_by_its_words_and_not_by_their_punctuation(bitext):
    def punctuated(words):
        return [words[0], words[1] + ",", *words[2:-1], words[-1] + "."]

    pairs = [(punctuated(source), punctuated(target)) for source, target in bitext[0]]
    aligner = Aligner.train(pairs, AlignOptions(tokenize=True))
    assert aligner.units(pairs[:1])[0][0][:3] == [*bitext[0][0][0][:2], ","]
    assert error_rate(aligner.align(pairs), bitext[1]) < 3


def test_a_seed_repeats_and_a_saved_aligner_gives_the_same_links(aligner, bitext, tmp_path):
    pairs = bitext[0]
    assert Aligner.train(pairs).lexicon(0) == aligner.lexicon(0)
    assert Aligner.train(pairs, AlignOptions(seed=1)).lexicon(0) != aligner.lexicon(0)
    aligner.to_disk(tmp_path / "model")
    loaded = Aligner.from_disk(tmp_path / "model")
    assert loaded.options == aligner.options
    assert loaded.lexicon(0) == aligner.lexicon(0)
    assert loaded.align(pairs) == align(pairs) == [loaded.align([pair])[0] for pair in pairs]


def test_units_from_a_function_must_be_given_again(bitext, tmp_path):
    aligner = Aligner.train(bitext[0], AlignOptions(target_units=two_letters, two_level=True))
    aligner.to_disk(tmp_path / "model")
    with pytest.raises(ModelError, match="target_units were a Python function"):
        Aligner.from_disk(tmp_path / "model")
    loaded = Aligner.from_disk(tmp_path / "model", target_units=two_letters)
    assert loaded.align(bitext[0], level="unit") == aligner.align(bitext[0], level="unit")


def test_a_damaged_model_is_refused(aligner, tmp_path):
    aligner.to_disk(tmp_path / "model")
    path = tmp_path / "model" / "model.json"
    manifest = json.loads(path.read_text())
    del manifest["files"]["jumps.npz"]
    path.write_text(json.dumps(manifest))
    with pytest.raises(ModelError, match=r"damaged.*jumps"):
        Aligner.from_disk(tmp_path / "model")


def test_the_lexicon_holds_probabilities_in_both_directions(aligner, bitext):
    entries = aligner.lexicon(0)
    word, translation = bitext[0][0][0][0], bitext[0][0][1][0]
    assert sum(e.target_given_source for e in entries if e.source == word) == pytest.approx(1)
    assert sum(e.source_given_target for e in entries if e.target == translation) == pytest.approx(
        1
    )
    best = next(entry for entry in aligner.lexicon() if entry.source == word)
    assert best.target[:6] == translation[:6]
    assert best.source_given_target > 0.9


def test_case_accents_and_invisible_marks_do_not_split_a_word(bitext):
    pairs = [(source, ["č" + word for word in target]) for source, target in bitext[0]]
    odd = [
        (source, [unicodedata.normalize("NFD", f"{w[:3]}\xad{w[3:]}".upper()) for w in target])
        for source, target in pairs
    ]
    assert Aligner.train(odd).lexicon() == Aligner.train(pairs).lexicon()


def test_empty_and_long_pairs_keep_their_place(bitext, capsys):
    first, *rest = bitext[0]
    links = align([([], ["a"]), first, (["a"] * (MAX_UNITS + 1), ["b"]), ([], []), *rest])
    assert [links[0], links[2], links[3]] == [[], [], []]
    assert [links[1], *links[4:]] == align(bitext[0])
    assert "2 with an empty side, 1 longer than 500" in capsys.readouterr().err


@pytest.mark.parametrize("two_level", [False, True])
def test_nothing_to_align(bitext, two_level):
    options = AlignOptions(target_units=two_letters, two_level=two_level, tokenize=True)
    assert align([], options) == []
    assert align([([], ["a"])], options) == [[]]
    assert align([(["a"], ["b"])], options) == [[(0, 0)]]
    assert Aligner.train(bitext[0][:5], options).align([([], [])]) == [[]]
    with pytest.raises(InputError, match="nothing to train on"):
        Aligner.train([([], ["a"])], options)


def test_strings_are_not_taken_for_token_lists():
    with pytest.raises(InputError, match="pair 1: expected two lists of tokens"):
        align([("a b", "c d")])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"seed": -1}, "seed"),
        ({"hmm_iterations": 1.5}, "hmm_iterations = 1.5"),
        ({"particles": "no"}, "particles = 'no'"),
        ({"target_units": 4}, "target_units = 4"),
        ({"ibm1_iterations": 0, "hmm_iterations": 0}, "nothing is learnt"),
        ({"prefixes": (0,)}, "prefixes"),
        ({"two_level": True}, "two-level"),
        ({"source_units": "prefix:x"}, "prefix:4"),
        ({"source_units": "syllables"}, "words, prefix:N or a pipeline"),
    ],
)
def test_bad_options(settings, message):
    with pytest.raises(ConfigError, match=message):
        align([(["a"], ["b"])], AlignOptions(**settings))


@pytest.mark.parametrize(("language", "ceiling"), [("sl", 22.5), ("hu", 28), ("et", 23)])
def test_error_rate_on_gold_links(data, language, ceiling):
    lines, gold = read_xlwa(language, "dev")
    links = align([(source.split(), target.split()) for source, target in lines])
    assert score_links(links[: len(gold)], gold).aer < ceiling
