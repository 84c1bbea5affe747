import json
from copy import deepcopy
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlpkit import ConfigError, InputError
from nlpkit.sentence import Sentence, find_cycle
from nlpkit_turkish.groups import head_groups, set_links
from nlpkit_turkish.measures import score
from nlpkit_turkish.rows import to_rows
from nlpkit_turkish.tagset import Tagset, bundled_tagsets
from nlpkit_turkish.treebank import read_treebank
from nlpkit_turkish.unlexicalised import Settings, UnlexicalisedParser, attach_to_next
from nlpkit_turkish.unlexicalised._beam import search
from nlpkit_turkish.unlexicalised._leftward import frame
from nlpkit_turkish.unlexicalised._links import DISTANT_SHARE, FLOOR, Candidates
from nlpkit_turkish.unlexicalised._parser import _reduce

NOUN, VERB, STOP = "ev+Noun+A3sg+Pnon+Nom", "gel+Verb+Pos+Past+A3sg", ".+Punc"
DERIVED = "ev+Noun+A3sg+Pnon+Nom^DB+Adj+With"


@pytest.fixture(scope="module")
def treebank(samples):
    return read_treebank(samples / "treebank.xml")


@pytest.fixture(scope="module")
def parsers(samples, treebank):
    web = read_treebank(samples / "ig-rows.conllu")
    return {"metu": UnlexicalisedParser.train(treebank), "twt": UnlexicalisedParser.train(web)}


def crosses(links):
    spans = [sorted(link) for link in links]
    return any(a < c < b < d for a, b in spans for c, d in spans)


def best_by_brute_force(unit_starts, pair_starts, scores):
    finals = unit_starts[1:-1] - 1
    best = -np.inf
    for heads in product(*(range(final + 1, unit_starts[-1]) for final in finals)):
        if not crosses(list(zip(finals, heads, strict=True))):
            best = max(best, total(heads, unit_starts, pair_starts, scores))
    return best


def total(heads, unit_starts, pair_starts, scores):
    words = range(len(unit_starts) - 2)
    return sum(scores[pair_starts[w] + heads[w] - unit_starts[w + 1]] for w in words)


@given(st.lists(st.integers(1, 3), min_size=1, max_size=5), st.integers(0, 1000))
def test_a_wide_beam_equals_exhaustive_search(sizes, seed):
    unit_starts = np.cumsum([0, *sizes])
    pair_starts = np.cumsum([0, *(unit_starts[-1] - unit_starts[1:])])
    problem = unit_starts, pair_starts, -np.random.default_rng(seed).random(pair_starts[-1])
    best = best_by_brute_force(*problem)
    wide, greedy = (search(np.array([0, len(sizes)]), *problem, width) for width in (5000, 1))
    assert total(wide, *problem) == pytest.approx(best)
    assert total(greedy, *problem) <= best + 1e-9
    assert not crosses(list(zip(unit_starts[1:-1] - 1, greedy, strict=False)))


def test_the_default_beam_is_exact_on_short_real_sentences(data):
    sentences = read_treebank(data / "turkish/twt-dev.conllu")
    options = Settings(leftward=False)
    parser = UnlexicalisedParser.train(sentences[::2], options)
    short = [sentence for sentence in sentences[1::2] if len(sentence) <= 6]
    assert len(short) > 20
    for sentence in short:
        frames = [frame(sentence, parser.tagset, leftward=False)]
        pairs = Candidates([_reduce(sentence, parser.tagset)], frames, options)
        problem = pairs.unit_starts, pairs.pair_starts, parser.links.score(pairs)
        heads = search(pairs.sentence_starts, *problem, options.beam)
        assert total(heads, *problem) == pytest.approx(best_by_brute_force(*problem))


def test_probabilities_are_interpolated_counts(analysed):
    train = [analysed("a+Adj", NOUN, VERB) for _ in range(3)]
    for sentence, head in zip(train, (2, 2, 3), strict=True):
        set_links(sentence, [head, 3, 0], [0, 0, 0])
    options = Settings(distant=2)
    parser = UnlexicalisedParser.train(train, options)
    frames = [frame(train[0], parser.tagset, leftward=True)]
    near, far, _ = np.exp(
        parser.links.score(Candidates([_reduce(train[0], parser.tagset)], frames, options))
    )

    def mixed(share, fallback):
        return 3 / 4 * share + 1 / 4 * fallback

    assert near == pytest.approx(mixed(2 / 3, mixed(2 / 3, FLOOR)) * mixed(2 / 3, 5 / 6))
    assert far == pytest.approx(
        mixed(1 / 3, mixed(1 / 3, FLOOR)) * mixed(1 / 3, 1 / 6) * DISTANT_SHARE
    )


@pytest.mark.parametrize(
    ("tagset", "ig", "reduced"),
    [
        ("metu", ("Noun", "Noun", "A3sg|P3sg|Acc"), ("Acc", "Noun+P3sg")),
        ("metu", ("Noun", "Inf", "A3sg|Pnon|Dat"), ("Dat", "Noun+Inf+Pnon")),
        ("metu", ("Adj", "PastPart", "P1sg"), ("Adj+PastPart", "Adj+PastPart+P1sg")),
        ("metu", ("Verb", "Verb", "Pos|Past|A3sg"), ("Verb", "Verb")),
        (
            "twt",
            ("NOUN", "NN", "Possessive=P3sg|Case=Loc"),
            ("Case=Loc", "NOUN+NN+Possessive=P3sg"),
        ),
    ],
)
def test_tags_are_reduced_by_role(tagset, ig, reduced):
    assert bundled_tagsets()[tagset].reduce(*ig) == reduced


@pytest.mark.parametrize("model", [2, 3])
def test_it_learns_its_treebank_and_survives_storage(treebank, model):
    stored = UnlexicalisedParser.train(treebank, Settings(model=model, hr=1)).to_stored()
    parsed = deepcopy(treebank)
    attach_to_next(parsed)
    UnlexicalisedParser.from_stored(stored).parse(parsed)
    scores = score(treebank, parsed)
    assert scores["IG-to-IG"] == 100
    assert parsed[0].deprels[:2] == ["MODIFIER", "MODIFIER"]
    given = {label for sentence in parsed for label in sentence.deprels}
    assert given <= set(UnlexicalisedParser.from_stored(stored).labels)


def test_model_1_lands_on_the_first_ig(treebank):
    parsed = deepcopy(treebank[:1])
    UnlexicalisedParser.train(treebank, Settings(model=1)).parse(parsed)
    assert (parsed[0].heads, head_groups(parsed[0])) == ([2, 3, 4, 5, 0], [0] * 5)


def test_it_sees_no_form_or_root(treebank, parsers):
    renamed = deepcopy(treebank[:1])
    renamed[0].forms, renamed[0].lemmas = ["x"] * 5, ["x"] * 5
    original = deepcopy(treebank[:1])
    parsers["metu"].parse(renamed + original)
    assert to_rows(renamed[0])[0].heads == to_rows(original[0])[0].heads
    assert renamed[0].deprels == original[0].deprels


@pytest.mark.parametrize(
    ("words", "fixed"),
    [
        ([NOUN, "de+Conj", VERB, "mi+Ques", STOP], {1: 0, 3: 2, 4: -1}),
        ([DERIVED, "değil+Verb+Pres+A3sg", STOP], {1: 0, 2: -1}),
        ([VERB, "bu+Det", NOUN, STOP], {2: 0, 3: -1}),
        ([VERB, "ev+Noun+A3sg+Pnon+Gen", NOUN], {2: 0, 0: -1}),
        (["de+Conj", NOUN, STOP], {2: -1}),
    ],
)
def test_leftward_rules(analysed, words, fixed):
    assert frame(analysed(*words), bundled_tagsets()["metu"], leftward=True).fixed == fixed


VOCABULARY = {
    "metu": [NOUN, VERB, STOP, DERIVED, "de+Conj", "mi+Ques", "değil+Verb", "bu+Det"],
    "twt": [
        "a+NOUN+NN",
        "a+VERB+VB",
        ".+PUNCT+.",
        "-+PUNCT+-",
        "da+PRT+RPC",
        "mi+VERB+NOMP",
        "a+X+SYM",
        "a+NOUN+NN^DB+ADJ+JJ",
    ],
}


@pytest.mark.parametrize("tagset", VOCABULARY)
@settings(max_examples=300)
@given(picks=st.lists(st.integers(0, 7), min_size=1, max_size=14))
def test_any_sentence_gets_one_tree(analysed, parsers, tagset, picks):
    sentence = analysed(*(VOCABULARY[tagset][pick] for pick in picks))
    parsers[tagset].parse([sentence])
    assert sentence.heads.count(0) == 1
    assert all(0 <= head <= len(sentence) for head in sentence.heads)
    assert not find_cycle(sentence.heads)
    assert "_" not in sentence.deprels


def test_long_sentences_are_parsed_up_to_the_limit(analysed, parsers):
    sentence = analysed(*[DERIVED, NOUN] * 500)
    parsers["metu"].parse([Sentence([]), sentence])
    assert sentence.heads.count(0) == 1
    with pytest.raises(InputError, match="past the limit"):
        parsers["metu"].parse([analysed(*[NOUN] * 2001)])


def test_baselines(analysed):
    sentence = analysed(NOUN, DERIVED, NOUN)
    attach_to_next([sentence])
    assert to_rows(sentence)[0].heads == [2, 3, 4, 0]
    attach_to_next([sentence], last_ig=True)
    assert to_rows(sentence)[0].heads == [3, 3, 4, 0]


def test_another_tagset_is_refused(treebank, parsers):
    with pytest.raises(InputError, match=r"treebank.xml:2 has XPOS tags such as 'Adj'"):
        parsers["twt"].parse(deepcopy(treebank))
    with pytest.raises(ConfigError, match="no known tagset"):
        UnlexicalisedParser.train([Sentence(["a", "b"], xpos=["Q", "Z"], heads=[2, 0])])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('["case"]', '["kase"]', "'kase' is unknown.*choose from pos, tag, case"),
        ('class = "nominal"', 'class = "negation"', "'negation' is unknown in the class"),
        ('to = "last"', 'to = "first"', "choose from previous, last, root"),
        ('["case"]', '"case"', "`dependent` must be a list"),
        ("format_version = 1", "format_version = 2", "format_version must be 1"),
        ("[features]", "[features", "not valid TOML"),
    ],
)
def test_a_wrong_table_is_explained(old, new, message):
    with pytest.raises(ConfigError, match=f"mine.toml: .*{message}"):
        Tagset(bundled_tagsets()["metu"].text.replace(old, new), "mine.toml")


def test_cross_validation_from_the_command_line(cli, samples):
    arguments = ("evaluate", "ig-unlexicalised", samples / "treebank.xml", "--folds", 2)
    figures = json.loads(cli(*arguments, "--json", "--set", "model=2").out)["IG-to-IG"]
    assert figures["mean"] == pytest.approx(sum(figures["folds"]) / 2)
    assert "standard_error" in figures
    assert "model = 4: should be" in cli(*arguments, "--set", "model=4").err
    assert "unknown setting 'modle'" in cli(*arguments, "--set", "modle=2").err


def test_accuracy_on_a_tenth_of_metu(data):
    sentences = read_treebank(data / "turkish/metu-sabanci.xml")
    gold, parsed = sentences[::10], deepcopy(sentences[::10])
    attach_to_next(parsed)
    UnlexicalisedParser.train([s for index, s in enumerate(sentences) if index % 10]).parse(parsed)
    scores = score(gold, parsed)
    assert scores["IG-to-IG"] > 71
    assert scores["IG-to-IG labelled"] > 59
