"""The bundled Slavic pipelines, on sentences written for these tests."""

import subprocess
import sys
import unicodedata
from functools import cache
from pathlib import Path

import pytest
import spacy

import nlpkit
from nlpkit import ConfigError, InputError, registry
from nlpkit.docs import to_sentences
from nlpkit.sentence import MAX_SENTENCE_WORDS, find_cycle
from nlpkit.testing import check_component

load = cache(nlpkit.load)

TEXT = "Učenici će sutra čitati knjige u školi. Njihova učiteljica živi u Splitu."


def tokens(name, text):
    return [" ".join(sentence.forms) for sentence in to_sentences(load(name)(text))]


def analysis(name, text):
    doc = load(name)(text)
    assert doc.text == text
    return [(s.lemmas, s.upos, s.xpos, s.feats, s.heads, s.deprels) for s in to_sentences(doc)]


def test_the_transfer_parser_reads_slovene_and_croatian():
    nlp = load("hr-sl-transfer")
    doc = nlp("Vlada načrtuje odprtje informativne pisarne.")
    assert [t.lemma_ for t in doc][:5] == [
        "vlada",
        "načrtovati",
        "odprtje",
        "informativen",
        "pisarna",
    ]
    assert [t.head.i for t in doc] == [1, 1, 1, 4, 2, 1]
    assert [t.dep_ for t in doc] == ["nsubj", "root", "obj", "amod", "nmod", "punct"]
    assert [t.tag_ for t in nlp("Sutra ćemo kupiti novu knjigu.")][1:3] == ["Var1p", "Vmn"]


@pytest.mark.parametrize("component", ["tokenizer", "tagger", "lemmatizer", "parser"])
def test_the_published_checks(component):
    check_component(load("hr"), component, [TEXT, "Da.\n\nNe\tznam."])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("hr", ["Došao je 3. svibnja 2020. u Zagreb .", "Primio ga je dr. Horvat ."]),
        ("hr", ["Voli voće , npr. jabuke , kruške itd. i jede ga svaki dan ."]),
        ("sl", ["Prišel je 3. maja 2020 .", "Sprejel ga je dr. Novak , npr. doma ."]),
        ("hr", ["Piši na ana.b@example.org ili vidi https://example.org/a?b=1,2 ."]),
        ("hr", ["Muñoz i Məmmədov su tu 👩‍👩‍👧 ."]),
    ],
)
def test_tokens_and_sentences(name, expected):
    text = " ".join(expected).replace(" .", ".").replace(" ,", ",")
    assert tokens(name, text) == expected


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_blank_line_ends_a_sentence_and_a_line_break_does_not(line_end):
    text = "Novi zakon\n \nvlada je jučer\nposlala u\nSabor.".replace("\n", line_end)
    assert tokens("hr", text) == ["Novi zakon", "vlada je jučer poslala u Sabor ."]


@pytest.mark.parametrize(
    "retyped",
    [
        unicodedata.normalize("NFD", TEXT),
        TEXT.replace("čitati", "či\u00adta\u00adti").replace("Splitu", "Spli\u200btu"),
        *(TEXT.replace(" ", gap) for gap in ("\u00a0", "\t", "\n", "\u2028", "\x00", " \u200b")),
        f" \n{TEXT}\n",
    ],
)
def test_the_way_of_typing_does_not_change_the_analysis(retyped):
    assert analysis("hr", retyped) == analysis("hr", TEXT)


@pytest.mark.parametrize(
    "text",
    ["Њихова ћерка чита књигу у ЉУБЉАНИ.", "Njihova ћерка čita књигу u LJUBLJANI."],
)
def test_serbian_in_either_script(text):
    assert analysis("sr", text) == analysis("sr", "Njihova ćerka čita knjigu u LJUBLJANI.")
    assert tokens("sr", text) == [text.replace(".", " .")]


@pytest.mark.parametrize("text", ["", " ", "\n\t\u200b"])
def test_blank_text_has_no_sentence(text):
    assert analysis("hr-sl-transfer", text) == []


@pytest.mark.parametrize("length", [1000, MAX_SENTENCE_WORDS + 500])
def test_text_without_punctuation_gets_valid_trees(length):
    words = ("velika kuća na kraju sela i mali vrt koji ima " * (length // 10)).split()
    sentences = to_sentences(load("hr")(" ".join(words)))
    assert [form for sentence in sentences for form in sentence.forms] == words
    for sentence in sentences:
        assert len(sentence) <= MAX_SENTENCE_WORDS
        assert sentence.heads.count(0) == 1
        assert not find_cycle(sentence.heads)


def test_a_line_stays_one_sentence(cli):
    rows = cli("run", "hr", "--input-format", "lines", stdin=TEXT).out.splitlines()
    assert [row.split("\t")[6] for row in rows if "\t" in row].count("0") == 1


def test_the_output_passes_the_official_validator(cli, tmp_path):
    text = f' {TEXT}\tRekao je:\x00"Da"\u2028i ode.\n\nKraj\u00a0priče'
    assert cli("run", "hr", "-o", tmp_path / "out.conllu", stdin=text).code == 0
    validator = Path(sys.executable).with_name("udvalidate")
    command = [validator, "--lang", "hr", "--level", "2", tmp_path / "out.conllu"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr


def test_a_user_lexicon_comes_first_and_is_saved_with_the_pipeline(tmp_path):
    lexicon = tmp_path / "my.tsv"
    lexicon.write_bytes("# mine\r\nučenici\tđak\tNOUN\r\nškoli\tx\tV\r\n".encode("cp1250"))
    nlpkit.load("hr", {"lemmatizer.lexicon": str(lexicon)}).to_disk(tmp_path / "saved")
    lexicon.write_text("one column\n")
    with pytest.raises(InputError, match=r"my.tsv:1: expected a form, a lemma"):
        nlpkit.load("hr", {"lemmatizer.lexicon": str(lexicon)})
    doc = spacy.load(tmp_path / "saved")(TEXT)
    assert (doc[0].lemma_, doc[6].lemma_) == ("đak", "škola")


def test_components_work_in_a_blank_spacy_pipeline():
    weights = registry.pipeline("hr").config.parent.parent / "weights"
    nlp = spacy.blank("hr")
    nlp.add_pipe("nlpkit_parser", config={"model": str(weights / "hr" / "parser")})
    with pytest.raises(InputError, match="has no tags"):
        nlp("Ana čita knjigu")
    nlp.add_pipe("nlpkit_tagger", config={"model": str(weights / "slavic" / "tagger")}, first=True)
    assert [token.dep_ for token in nlp("Ana čita knjigu")] == ["nsubj", "root", "obj"]


def test_a_language_that_the_model_lacks_is_named():
    with pytest.raises(ConfigError, match="did not learn 'cs'; choose from hr, sl, sr, any"):
        nlpkit.load("hr", {"tagger.lang": "cs"})


def test_a_user_lexicon_may_be_quoted_or_decomposed(tmp_path):
    lexicon = tmp_path / "my.tsv"
    lexicon.write_text('"Učenici"\t"đak"\t"NOUN"\nškoli\tuc\u030cilište\tnoun\n', encoding="utf-8")
    doc = nlpkit.load("hr", {"lemmatizer.lexicon": str(lexicon)})("Učenici su u školi.")
    assert (doc[0].lemma_, doc[3].lemma_) == ("đak", "učilište")


def test_spacy_can_probe_a_component_whose_files_are_gone(tmp_path):
    tagger = spacy.blank("hr").add_pipe("nlpkit_tagger", config={"model": str(tmp_path / "gone")})
    assert not hasattr(tagger, "model")
    with pytest.raises(nlpkit.ModelError, match="gone"):
        tagger.prepare()


@pytest.mark.parametrize("line", ["NOUN\tljudi\tčovjek", "ljudi\tNOUN\tčovjek"])
def test_a_lexicon_with_its_tag_out_of_place_is_refused(line, tmp_path):
    (tmp_path / "own.tsv").write_text(f"ADP-a\tADP\tNpmsg\n{line}\n", "utf-8")
    with pytest.raises(nlpkit.InputError, match=r"own\.tsv:2: the tag goes last"):
        nlpkit.load("hr", {"lemmatizer.lexicon": str(tmp_path / "own.tsv")})


def test_a_guessed_lemma_keeps_to_its_words_script():
    lemmatizer = nlpkit.load("sl").get_pipe("lemmatizer").model
    verb = ("VERB", "Vmpr3s", "Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin")
    assert lemmatizer.predict(["γράφει", "frfulja"], [verb, verb]) == ["γράφει", "frfuljati"]
