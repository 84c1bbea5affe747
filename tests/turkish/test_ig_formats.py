import gzip
import subprocess
import sys
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import DocBin

import nlpkit
from nlpkit.conllu import format_sentence, read_sentences
from nlpkit.sentence import EmptyNode, Multiword, Sentence
from nlpkit_turkish import IG
from nlpkit_turkish.analyses import format_analysis, parse_analysis
from nlpkit_turkish.groups import groups_of, set_groups
from nlpkit_turkish.rows import clear, fold, to_rows, unfold
from nlpkit_turkish.treebank import read_treebank

FILES = {
    "ig-rows.conllu": ("conllu", "conllu"),
    "deriv.conll": ("conllx-deriv", "conllu"),
    "treebank.xml": ("metu", "metu"),
    "analyses.txt": ("analyses", "analyses"),
}


def convert(cli, path, source, target):
    result = cli(
        "convert", path, "--input-format", source, "--output-format", target, "--lang", "tr"
    )
    assert result.code == 0, result.err
    return result.out


@pytest.mark.parametrize("name", ["ig-rows.conllu", "deriv.conll", "treebank.xml"])
def test_a_token_is_a_word_with_its_igs(samples, name):
    doc = next(nlpkit.read(samples / name, FILES[name][0]))
    stored = DocBin(store_user_data=True, docs=[doc]).to_bytes()
    for each in (doc, *DocBin(store_user_data=True).from_bytes(stored).get_docs(doc.vocab)):
        assert [token.text for token in each] == ["Büyük", "bahçeli", "ev", "satıldı", "."]
        assert [len(token._.igs) for token in each] == [1, 2, 1, 2, 1]
        assert [(t.head.i, t._.head_ig) for t in each[:3]] == [(1, 0), (2, 0), (3, 1)]
        assert [ig.pos.upper() for ig in each[1]._.igs] == ["NOUN", "ADJ"]
        assert each[1].lemma_ == each[1]._.igs[0].lemma == "bahçe"


def test_igs_and_their_links_can_be_set(samples):
    doc = next(nlpkit.read(samples / "treebank.xml"))
    analysis = "ev+Noun+A3sg+Pnon+Nom^DB+Verb+Zero+Pres+A3sg"
    doc[2]._.igs = parse_analysis(analysis, "ev")
    doc[1]._.head_ig = 0
    assert format_analysis(doc[2]._.igs) == analysis
    assert (doc[2].tag_, doc[1]._.head_ig, doc[2]._.head_ig) == ("Zero", 0, 1)
    with pytest.raises(nlpkit.InputError, match="has IGs 0 to 1"):
        doc[1]._.head_ig = 2
    with pytest.raises(nlpkit.InputError, match="must spell"):
        doc[2]._.igs = [IG("el")]


def test_reading_registers_the_extensions(samples):
    code = "import nlpkit, sys; print(len(next(nlpkit.read(sys.argv[1]))[1]._.igs))"
    command = [sys.executable, "-c", code, samples / "treebank.xml"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "2\n"


@pytest.mark.parametrize("name", FILES)
def test_each_format_is_written_as_it_was_read(cli, samples, name):
    assert convert(cli, samples / name, *FILES[name]) == (samples / name).read_text("utf-8")


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("cp1254"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: gzip.compress(("\n" + text.rstrip()).encode()),
    ],
)
def test_how_a_file_was_saved_does_not_matter(cli, samples, tmp_path, name, save):
    text = (samples / name).read_text("utf-8")
    (tmp_path / name).write_bytes(save(text))
    assert convert(cli, tmp_path / name, *FILES[name]) == text


def test_formats_convert_into_each_other(cli, samples):
    def text(name):
        return (samples / name).read_text("utf-8")

    assert convert(cli, samples / "treebank.xml", "metu", "conllx-deriv") == text("deriv.conll")
    assert convert(cli, samples / "deriv.conll", "conllu", "metu") == text("treebank.xml")
    assert convert(cli, samples / "treebank.xml", "metu", "analyses") == text("analyses.txt")
    deriv = convert(cli, samples / "ig-rows.conllu", "conllu", "conllx-deriv").splitlines()
    assert [line.split("\t")[1::6] for line in deriv[1:3]] == [["_", "DERIV"], ["bahçeli", "amod"]]


def test_word_level_conllu_loses_nothing(cli, samples, tmp_path):
    words = tmp_path / "words.conllu"
    words.write_text(convert(cli, samples / "ig-rows.conllu", "conllu", "conllu-words"), "utf-8")
    first = next(read_sentences(words))
    assert (first.forms[1], first.heads) == ("bahçeli", [2, 3, 4, 0, 4])
    assert convert(cli, words, "conllu", "conllu") == (samples / "ig-rows.conllu").read_text(
        "utf-8"
    )


def test_html_draws_the_igs(cli, samples):
    page = convert(cli, samples / "ig-rows.conllu", "conllu", "html")
    assert ">bahçe<" in page
    assert ">li<" in page


def test_rows_without_a_tree_fold_by_their_features(samples):
    rows = replace(next(read_sentences(samples / "ig-rows.conllu")), heads=[], deprels=[])
    words = fold(rows)
    assert words.forms == ["Büyük", "bahçeli", "ev", "satıldı", "."]
    assert unfold(words) == (rows, [0, 1, 1, 2, 3, 3, 4])
    words.heads = [2, 3, 4, 0, 4]
    assert to_rows(words)[0].deprels[1] == "ig"


def test_leading_space_is_recorded_on_the_first_ig():
    words = Sentence(["evli"], misc=[r"SpacesAfter=\t|SpacesBefore=\n"])
    set_groups(words, 0, [IG("ev"), IG("li")])
    rows = to_rows(words)[0]
    assert rows.misc == [r"SpaceAfter=No|SpacesBefore=\n", r"SpacesAfter=\t"]
    assert to_rows(fold(rows))[0] == rows


def test_other_treebanks_are_left_alone():
    sentence = Sentence(["a", "b"], heads=[2, 0], deprels=["nsubj", "root"])
    assert fold(sentence) is sentence
    assert unfold(sentence) is None


def test_ranges_and_the_enhanced_graph_are_renumbered():
    node = EmptyNode(2, ("2.1", *"_______", "2:conj", "_"))
    words = Sentence(["evli", "ydi"], heads=[0, 1], deps=["0:root", "1:cop|2.1:x"])
    words.multiwords, words.empty_nodes = [Multiword(0, 2, "evliydi")], [node]
    set_groups(words, 0, [IG("ev"), IG("li")])
    rows = to_rows(words)[0]
    assert rows.deps == ["_", "0:root", "2:cop|3.1:x"]
    assert format_sentence(rows).startswith("1-3\tevliydi")
    assert rows.empty_nodes == [EmptyNode(3, ("3.1", *"_______", "3:conj", "_"))]
    assert to_rows(fold(rows))[0] == rows


value = st.text("aş_|;^,%= ", min_size=1, max_size=4)


@given(
    st.lists(st.tuples(*[value] * 5, st.sampled_from(["ig", "DERIV", "x"])), min_size=1, max_size=6)
)
def test_folding_is_lossless_whatever_the_columns_hold(cells):
    *columns, labels = map(list, zip(*cells, strict=True))
    rows = Sentence(*columns, [*range(2, len(cells) + 1), 0], labels)
    words = fold(rows)
    assert len(words) == 1 + labels[:-1].count("x")
    assert to_rows(words)[0] == rows


def test_clearing_leaves_no_gold_in_misc(samples):
    words = read_treebank(samples / "ig-rows.conllu")[0]
    assert "HeadIG" not in "".join(clear(words, keep_tags=True).misc)
    assert groups_of(clear(words, keep_tags=False))[1][0] == IG("bahçe", "bahçe")
    assert set(clear(read_treebank(samples / "treebank.xml")[0], keep_tags=False).misc) == {"_"}


@pytest.mark.parametrize(
    ("analysis", "root", "tags"),
    [
        ("ev+Noun+A3sg^DB+Adj+With", "ev", ["Noun", "Adj"]),
        ("oku+Verb+Pos^DB+Noun+Inf+A3sg", "oku", ["Verb", "Inf"]),
        ("++Punc", "+", ["Punc"]),
        ("C+++Noun+Prop", "C++", ["Prop"]),
        ("ev+NOUN+NN+Case=Bare^DB+ADJ+JJ+Derivation=With", "ev", ["NN", "JJ"]),
    ],
)
def test_analyses(analysis, root, tags):
    igs = parse_analysis(analysis)
    assert (igs[0].lemma, [ig.tag for ig in igs]) == (root, tags)
    assert format_analysis(igs) == analysis


def test_a_disambiguator_corpus_is_read(tmp_path):
    path = tmp_path / "corpus.txt"
    path.write_text("<S> <S>+BSTag\nyüz yüz+Num+Card yüz+Verb+Pos\n</S> </S>+ESTag\n", "utf-8")
    (doc,) = nlpkit.read(path, "analyses")
    assert doc[0]._.igs == (IG("yüz", "yüz", "Num", "Card"),)


def test_the_original_xml_and_its_dangling_links(tmp_path, capfd):
    path = tmp_path / "a.xml"
    path.write_text(
        '<?xml version="1.0" encoding="windows-1254"?><Set><S No="1">\n'
        '<W IX="1" IG=\'[(1,"şu+Det")]\' REL="[2,5,(DETERMINER)]"> şu </W>\n'
        '<W IX="2" IG=\'[(1,"ağaç+Noun")(2,"Adj+With")]\' REL="[9,1,(X)]"> ağaçlı </W></S></Set>',
        "cp1254",
    )
    (sentence,) = read_treebank(path)
    assert to_rows(sentence)[0].heads == [3, 3, None]
    assert "2 link(s) point at" in capfd.readouterr().err


@pytest.mark.parametrize(
    ("format", "text", "message"),
    [
        ("analyses", "ev\tev+Noun\nevli\n", r":2: expected a word, a tab"),
        ("analyses", "ev\tev\n", r":1: 'ev' is not an analysis"),
        ("analyses", "ev\tev+Noun^DB+\n", r":1: .* is not an analysis"),
        ("analyses", 'ev "ev+Noun"\n', r":1: .* is not an analysis"),
        ("metu", "<S>\n<W IG='ev'>ev</W></S>", r":2: word 1: IG is 'ev'"),
        ("metu", "<S><W IG='[(a+X)]' REL='[x]'>a</W></S>", r":1: word 1: REL is"),
        ("metu", "<S>\n<W IG='[(a+X)]'>a</S>", r":2: not well-formed"),
        ("metu", "<html><p>ev</p></html>", r"does not seem to be METU"),
        ("metu", '<!DOCTYPE S [<!ENTITY a "b">]><S/>', r"entity declarations"),
    ],
)
def test_defects_are_named_with_their_line(tmp_path, format, text, message):
    (tmp_path / "bad").write_text(text, "utf-8")
    with pytest.raises(nlpkit.InputError, match=message):
        list(nlpkit.read(tmp_path / "bad", format))


@pytest.mark.parametrize("misc", ["IGs=ev", "IGs=el;_;_;_", "IGs=-|HeadIG=0"])
def test_damaged_misc_is_refused(misc):
    with pytest.raises(nlpkit.InputError, match=r"a\.conllu:3: "):
        to_rows(Sentence(["evli"], misc=[misc], place="a.conllu:3"))


@pytest.mark.parametrize("format", ["metu", "analyses"])
def test_an_empty_file_has_no_docs(tmp_path, format):
    (tmp_path / "empty").write_text(" \n")
    assert list(nlpkit.read(tmp_path / "empty", format)) == []


def test_the_web_treebank_folds_without_loss(data):
    for rows in read_sentences(data / "turkish/twt-dev.conllu"):
        words = fold(rows)
        assert "ig" not in words.deprels
        assert to_rows(words)[0] == rows


def test_analyses_that_a_spreadsheet_has_quoted(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text('"ev"\t"ev+Noun"\n""""\t"""+Punc"\n"\t"+Punc\n')
    [doc] = nlpkit.read(path, "analyses")
    assert [(word.text, word.lemma_) for word in doc] == [("ev", "ev"), ('"', '"'), ('"', '"')]
