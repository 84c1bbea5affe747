import subprocess
import sys
import unicodedata

import lxml.html
import pandas
import pytest

import nlpkit
from nlpkit.conllu import parse_sentences
from nlpkit_corpus import search

CORPUS = """\
# newdoc id = a
# meta::author = Ana
# meta::code = 007
# sent_id = 1
1 Djeca dijete NOUN _ Case=Nom|Number[psor]=Sing 2 nsubj _ _
2 čitaju čitati VERB _ _ 0 root _ _
3 nove nov ADJ _ Case=Acc 4 amod _ _
4 knjige knjiga NOUN _ Case=Acc 2 obj _ SpaceAfter=No
5 . . PUNCT _ _ 2 punct _ _

# sent_id = 2
# speaker = B
1 Knjigu knjiga NOUN _ Case=Acc 2 obj _ _
2 čita čitati VERB _ _ 0 root _ _
3 Işıl Işıl PROPN _ Case=Nom 2 nsubj:pass _ NER=B-PER

# newdoc id = b
# meta::author = <b>Iva</b>
# sent_id = 3
1-2 nemam _ _ _ _ _ _ _ _
1 ne ne PART _ _ 2 advmod _ _
2 imam imati VERB _ _ 0 root _ _
3 =1+1 =1+1 SYM _ _ 2 obj _ _
4 <script> (a|b) X _ _ 3 flat _ _

# newdoc
# sent_id = 4
1 Da da INTJ _ _ 0 root _ _
2 da da INTJ _ _ 1 flat _ _

"""
TEXT = "\n".join(line if "#" in line else line.replace(" ", "\t") for line in CORPUS.split("\n"))
OBJECTS = "pattern { e: V -[obj]-> O }"


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "corpus.conllu"
    path.write_text(TEXT, "utf-8")
    return path


def words(pattern, corpus, **options):
    return [
        " ".join(match.sentence.forms[word - 1] for word in sorted(match.nodes.values()))
        for match in search(pattern, corpus, **options)
    ]


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("KNJIGA", ["knjige", "Knjigu"]),
        ("nov knjige", ["nove knjige"]),
        (unicodedata.normalize("NFD", "čitaju"), ["čitaju"]),
        (unicodedata.normalize("NFD", "X [form=čita]"), ["čita"]),
        ("X [Number__psor=Sing]", ["Djeca"]),
        ("X [NER=B-PER]", ["Işıl"]),
        ('X [form=re"čita\\(ju\\)?"]', ["čitaju", "čita"]),
        ('X [form=re"Da\\|ne"]', ["ne", "Da"]),
        ('X [lemma=re"(a|b)"]', ["<script>"]),
        (r"X [form=/\p{Lu}.*[au]/]", ["Djeca", "Knjigu", "Da"]),
        ("V -[nsubj]-> S", ["Djeca čitaju"]),
        ("e: V -[1=nsubj]-> S; e.2 = pass", ["čita Işıl"]),
        ("pattern { % objects\n V -[obj]-> O\n O << V }", ["Knjigu čita"]),
        ('global { author = "Ana"; !speaker } pattern { X [upos=VERB] }', ["čitaju"]),
        ('global { doc_id = "b" } pattern { X [upos=VERB] }', ["imam"]),
        ("global { text = /.*nemam.*/ } pattern { X [upos=VERB] }", ["imam"]),
        ("global { !author } pattern { X [upos] }", ["Da", "da"]),
    ],
)
def test_patterns(pattern, expected, corpus):
    assert words(pattern, corpus) == expected


def test_plain_words_follow_the_case_rules_of_the_language(corpus):
    assert words("ışıl", corpus, lang="tr") == ["Işıl"]
    assert words("işıl", corpus, lang="tr") == []


def test_concordance_lines_align_their_matches(cli):
    assert cli("search", OBJECTS, "--width", "8", stdin=TEXT).out.splitlines() == [
        "1\t  Djeca [čitaju] nove [knjige].",
        "2\t        [Knjigu] [čita] Işıl",
        "3\t        [nemam] [=1+1] <script>",
    ]
    assert len(cli("search", "X [upos]", "--limit", "7", stdin=TEXT).out.splitlines()) == 7


def test_counts_by_attributes_and_metadata(cli, corpus):
    def rows(*options):
        done = cli("search", OBJECTS, corpus, *options)
        return [line.split("\t") for line in done.out.splitlines()]

    assert rows("--count") == [["count", "per_million"], ["3", "214285.7"]]
    assert rows("--by", "author")[1:] == [
        ["Ana", "2", "250000.0"],
        ["<b>Iva</b>", "1", "250000.0"],
        ["", "0", "0.0"],
    ]
    assert [row[:4] for row in rows("--by", "O.lemma", "--by", "V#O", "--by", "e.delta")] == [
        ["O.lemma", "V#O", "e.delta", "count"],
        ["'=1+1", "V << O", "1", "1"],
        ["knjiga", "O << V", "-1", "1"],
        ["knjiga", "V << O", "2", "1"],
    ]
    assert "did you mean 'author'" in cli("search", OBJECTS, corpus, "--by", "autor").err


def test_matches_as_a_spreadsheet(cli, corpus, tmp_path):
    assert cli("search", "* -[obj]-> O", corpus, "-o", tmp_path / "hits.xlsx").code == 0
    table = pandas.read_excel(tmp_path / "hits.xlsx", dtype=str, keep_default_na=False)
    assert list(table) == ["doc_id", "sent_id", "left", "match", "right", "author", "code"]
    assert table.to_numpy().tolist()[1:] == [
        ["a", "2", "", "[Knjigu]", "čita Işıl", "Ana", "007"],
        ["b", "3", "nemam", "[=1+1]", "<script>", "<b>Iva</b>", ""],
    ]


def test_conllu_is_marked_and_can_be_searched_again(cli, corpus, tmp_path):
    pattern = "V -[nsubj:pass|flat]-> S"
    assert cli("search", pattern, corpus, "-o", tmp_path / "hits.conllu").code == 0
    first, *_ = parse_sentences((tmp_path / "hits.conllu").read_text("utf-8").splitlines())
    assert first.misc == ["_", "Mark=V", "NER=B-PER|Mark=S"]
    again = search("X [Mark=S]", tmp_path / "hits.conllu")
    assert [match.metadata.get("author") for match in again] == ["Ana", "<b>Iva</b>", None]


def test_the_page_marks_matches_and_keeps_text_as_text(cli, corpus):
    pattern = 'V -[obj]-> O; O.form <> "<i>"'
    page = lxml.html.fromstring(cli("search", pattern, corpus, "--output-format", "html").out)
    marked = ["čitaju", "knjige", "Knjigu", "čita", "nemam", "=1+1"]
    assert page.xpath("//mark/text()") == marked
    assert page.xpath("//script | //b | //i") == []
    assert "author: <b>Iva</b>" in page.xpath("//h2/text()")[-1]


@pytest.mark.parametrize(
    ("pattern", "mark", "cause"),
    [
        ("pattern { X [upos=VERB }", "}", "expected ',' or ']', found '}'"),
        ("pattern { X [upos=] }", "]", "expected a value"),
        ("patern { X [] }", "patern", "expected pattern, with, without or global"),
        ("pattern { X -[obj]> Y }", "]>", "expected ']->'"),
        ("pattern { X [] Y [] }", "Y", "expected ';' or '}'"),
        ("pattern { Verb []; Obj []; Obj << Vreb }", "Vreb", "did you mean 'Verb'"),
        ('pattern { X [form="a] }', '"', "closes this string"),
        ("pattern { X [form=/a(/] }", "/a", "a faulty regular expression"),
        ("pattern { X [Number[psor]=Sing] }", "[psor", "Number__psor"),
        ("pattern { X [upos != VERB] }", "!=", "write <>"),
        ("pattern { e: X -> Y; e.lemma = a }", "e.lemma", "no lemma"),
        ("pattern { e: X -> Y; e << X }", "e <<", "is an edge"),
        ("pattern { X -> Y; X.form < Y.form }", "X.form", "only with = and <>"),
        ("pattern { X [] } with { Y [] } without { X < Y }", "Y }", "no clause declares Y"),
        ("global { is_tree }", "is_tree", "only is_projective"),
    ],
)
def test_a_faulty_pattern_is_shown_with_its_place(pattern, mark, cause, cli):
    done = cli("search", pattern)
    message, line, pointer = done.err.splitlines()
    assert done.code == 1
    assert message.startswith(f"error: pattern:1:{pattern.index(mark) + 1}: ")
    assert cause in message
    assert line[pointer.index("^") :] == pattern[pattern.index(mark) :]


def test_a_stored_request_is_named_in_errors(cli, tmp_path):
    (tmp_path / "a.req").write_text("pattern {\n  X [upos=VERB]\n")
    assert "a.req:2:16: expected '}', found the end" in cli("search", tmp_path / "a.req").err


def test_slips_are_explained(cli, corpus, tmp_path):
    (tmp_path / "raw.txt").write_text("Djeca čitaju.", "utf-8")
    assert "nlpkit run" in cli("search", "djeca", tmp_path / "raw.txt").err
    assert "did you mean" in cli("search", "X [pos=VERB]", corpus).err
    assert "--by:1:1: no clause declares Y" in cli("search", "X []", "--by", "Y.form").err
    assert "'pdf'" in cli("search", "da", corpus, "-o", tmp_path / "a.pdf").err
    assert "would replace" in cli("search", "da", corpus, "-o", corpus).err
    assert corpus.read_text("utf-8") == TEXT


def test_a_skipped_sentence_still_opens_its_document(cli):
    broken = TEXT.replace("1-2\tnemam", "1-9\tnemam").replace("# newdoc\n", "")
    assert "stdin:20" in cli("search", "da", stdin=broken).err
    done = cli("search", "da", "--skip-invalid", "--by", "doc_id", stdin=broken)
    assert done.out.splitlines()[1].startswith("b\t2")


@pytest.mark.parametrize("name", ["a.jsonl", "a.spacy", "a.conllup", "a.vert", "a.xml", "a.csv"])
def test_other_annotated_formats_give_the_same_matches(name, corpus, tmp_path):
    def results(path):
        return [(m.nodes, m.metadata.get("author")) for m in search(OBJECTS, path)]

    nlpkit.write(nlpkit.read(corpus), tmp_path / name)
    assert results(tmp_path / name) == results(corpus)


def test_searching_imports_no_spacy(corpus):
    command = [sys.executable, "-X", "importtime", "-m", "nlpkit", "search", "nov", corpus]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert "[nove]" in done.stdout
    assert "spacy" not in [line.split()[-1] for line in done.stderr.splitlines()]
