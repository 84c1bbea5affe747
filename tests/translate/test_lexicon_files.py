import unicodedata
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import ConfigError
from nlpkit.docs import to_doc
from nlpkit_translate.shallow import Entry, Term, format_entry, parse_lexicon


def lines(text, source=""):
    return [format_entry(entry) for entry in parse_lexicon(text, source=source)]


def test_one_file_serves_both_directions():
    text = "languages aa bb\n[NOUN]\na, b = x  # both\nc > y[Gender=Fem]\nd < z/ADJ"
    assert lines(text, "aa") == [
        "a/NOUN > x/NOUN",
        "b/NOUN > x/NOUN",
        "c/NOUN > y/NOUN[Gender=Fem]",
    ]
    assert lines(text, "bb") == ["x/NOUN > a/NOUN", "x/NOUN > b/NOUN", "z/ADJ > d/NOUN"]


lemmas = st.text("ač-'#/[]=<>(), 1", min_size=1, max_size=5)
terms = st.builds(
    Term,
    lemmas,
    st.just("NOUN"),
    st.sampled_from([(), (("Number[psor]", "Plur"), ("@mark", "Yes"))]),
    st.just("") | lemmas,
)


@given(st.lists(terms, min_size=1, max_size=2), st.lists(terms, max_size=2))
def test_any_entry_survives_writing(source, target):
    [entry] = parse_lexicon(format_entry(Entry(tuple(source), tuple(target), 0.5)))
    assert entry[:3] == (tuple(source), tuple(target), 0.5)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("house kasa", "an entry has one of"),
        ("a > b > c", "an entry has one of"),
        ("a >", "a word is missing"),
        ("- > a", "cannot be translated"),
        ("a/NUON > b", "did you mean 'NOUN'"),
        ("[NUON]", "did you mean 'NOUN'"),
        ("a > b[Gendr=Fem]", "did you mean 'Gender'"),
        ("a > b[Fem]", "has no value"),
        ("a > b[Gender=Fem", "cannot read"),
        ("a > b (-1)", "no weight"),
        ("languages cc dd", "the source is aa"),
    ],
)
def test_a_faulty_line_is_named(line, cause):
    with pytest.raises(ConfigError, match=rf"my\.lex:2: .*{cause}"):
        list(parse_lexicon(f"a > b\n{line}", name="my.lex", source="aa"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(toy, tmp_path, words, encoding):
    text = unicodedata.normalize("NFD", "čaj\t>\tkáva\r\n")
    (tmp_path / "saved.lex").write_bytes(text.encode(encoding))
    nlp = toy(lexicon__user_lexicons=str(tmp_path / "saved.lex"))
    assert nlp(to_doc(nlp.vocab, [words("čaj")])).text == "káva"


@pytest.mark.parametrize("source", ["aa", "bb"])
def test_word_to_word_entries_read_the_same_however_they_are_spaced(source):
    def read(line):
        try:
            return list(parse_lexicon(f"languages aa bb\n[ADJ]\n{line}", source=source))
        except ConfigError as error:
            return str(error)

    terms = ["a/NOUN", "-/NOUN", "-a/VERB", "a/NUON", "'a'/X", "d'a/X", "a#b/X", "feature/X"]
    for left, right, weight in product(terms, terms, ["", " (0.5)", " (0)", " ()"]):
        assert read(f"{left} > {right}{weight}") == read(f"{left}  >  {right}{weight}")


@pytest.mark.parametrize("saved", ['"""u redu""/ADV"\t>\tprav', '"""u redu""/ADV > prav"\t'])
def test_a_spreadsheet_s_doubled_quotes_are_undone(saved):
    assert list(parse_lexicon(saved)) == list(parse_lexicon('"u redu"/ADV > prav'))
