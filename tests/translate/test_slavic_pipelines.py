"""The bundled pipelines from raw text."""

import json
import unicodedata
from functools import cache
from unittest import mock

import pytest
from sacrebleu.metrics import CHRF

import nlpkit
from nlpkit import batch
from nlpkit.conllu import parse_sentences
from nlpkit.docs import Words, raw_doc
from nlpkit.testing import check_component
from nlpkit.views import get_source

load = cache(nlpkit.load)
HR_SL, SL_HR = "hr-sl-mt", "sl-hr-mt"


@pytest.mark.parametrize(
    ("pipeline", "source", "expected"),
    [
        (SL_HR, "Gledal bom.", "Gledat ću."),
        (HR_SL, "Gledat ću.", "Gledal bom."),
        (SL_HR, "Bolezni lahko povzročijo virusi.", "Bolesti mogu uzrokovati virusi."),
        (HR_SL, "Bolesti mogu prouzročiti virusi.", "Bolezni lahko povzročijo virusi."),
        (SL_HR, "Lahko bi naredili.", "Mogli bi napraviti."),
        (HR_SL, "Mogli bi napraviti.", "Lahko bi naredili."),
        (SL_HR, "Mi bi lahko naredili.", "Mi bismo mogli napraviti."),
        (HR_SL, "Mi bismo mogli napraviti.", "Mi bi lahko naredili."),
        (SL_HR, "To je treba narediti.", "To treba napraviti."),
        (HR_SL, "Trebaju našu solidarnost.", "Potrebujejo našo solidarnost."),
        (SL_HR, "Narediti je bilo treba.", "Trebalo je napraviti."),
        (HR_SL, "Trebalo je napraviti.", "Treba je bilo narediti."),
    ],
)
def test_the_examples_of_peradin_and_others(pipeline, source, expected):
    assert load(pipeline)(source).text == expected


@pytest.mark.parametrize(
    ("pipeline", "expected"),
    [
        (SL_HR, "U siječnju je cijena mlijeka točna."),
        ("sl-bs-mt", "U januaru je cijena mlijeka tačna."),
        ("sl-sr-mt", "U januaru je cena mleka tačna."),
    ],
)
def test_variants(pipeline, expected):
    assert load(pipeline)("V januarju je cena mleka točna.").text == expected


@pytest.mark.parametrize("pipeline", [HR_SL, SL_HR])
@pytest.mark.parametrize(
    "text",
    [
        "/ < > ^ $ @ # * [ ] { } \\",
        "[1] {2} <3> 4/5 ^6$ #7 *8* \\9 @0",
        "https://example.org/a_b?c=1 ana@example.org 🙂",
        "",
        " \n\t",
    ],
)
def test_what_is_no_word_comes_out_as_typed(pipeline, text):
    assert load(pipeline)(text).text == text


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('Otac pita: "Kuća je velika?"', 'Oče vpraša: "Hiša je velika?"'),
        ("KUĆA I ŠKOLA SU U GRADU.", "HIŠA IN ŠOLA STA V MESTU."),
        ("  Kuća je\nvelika.\n\nOtac\tradi. ", "  Hiša je\nvelika.\n\nOče\tdela. "),
        (unicodedata.normalize("NFD", "Kuća je ve\xadlika."), "Hiša je velika."),
    ],
)
def test_capitals_and_whitespace_carry_over(source, expected):
    assert load(HR_SL)(source).text == expected


def test_the_result_has_target_tags_and_links():
    doc = load(HR_SL)("Neću čekati brod.")
    assert [token.lemma_ for token in doc] == ["ne", "biti", "čakati", "ladja", "."]
    assert [token.tag_ for token in doc][1:4] == ["Va-f1s-n", "Vmpp-sm", "Ncfsg"]
    assert get_source(doc)[0].links == [(0, 0), (0, 1), (1, 2), (2, 3), (3, 4)]


def test_the_generator_meets_the_component_contract():
    check_component(load(HR_SL), "generator", ["Kuća je velika.", "Otac radi. Majka spava."])


def test_lines_stay_lines_and_no_rule_crosses_one(cli):
    arguments = ("run", HR_SL, "--input-format", "lines", "--output-format", "text")
    result = cli(*arguments, stdin="Sutra ćemo\n\nraditi\n")
    assert result.out == "Jutri bomo\n\ndelati\n"


def test_conllu_keeps_sentence_ids(cli):
    rows = "# sent_id = a7\n# text = Kuća\n1\tKuća" + "\t_" * 8 + "\n\n"
    result = cli("run", HR_SL, "--input-format", "conllu", stdin=rows)
    [sentence] = parse_sentences(result.out.splitlines())
    assert (sentence.comment("sent_id"), sentence.comment("text")) == ("a7", "Hiša")


def test_the_translate_command_traces_corrects_and_reports(cli, tmp_path):
    (tmp_path / "my.lex").write_text("kuća/NOUN > dom", encoding="utf-8")
    (tmp_path / "my.rules").write_text("disable comma-before-clause")
    files = ("--lexicon", tmp_path / "my.lex", "--rules", tmp_path / "my.rules")
    flags = ("--trace", "--coverage", "--mark-unknown")
    result = cli("translate", HR_SL, *files, *flags, stdin="Mislim da Zxqw ima staru kuću.")
    assert result.out == "Mislim da *Zxqw ima stari dom.\n"
    assert "(my.lex:1)" in result.err
    assert "(attribute-agreement, agreement.rules:" in result.err
    assert "covers 83.3% of 6 words\n      1  Zxqw/" in result.err


def test_a_text_without_words_has_no_coverage(cli):
    assert "the text has no words" in cli("translate", HR_SL, "--coverage", stdin="12\n").err


@pytest.mark.parametrize(("source", "target"), [("hr", "sl"), ("sl", "hr")])
def test_accuracy_floor(data, source, target):
    lines, references = (
        (data / f"bitext/hr-sl.dev.{lang}").read_text("utf-8").splitlines()
        for lang in (source, target)
    )
    nlp = load(f"{source}-{target}-mt")
    docs = nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines)
    assert CHRF().corpus_score([doc.text for doc in docs], [references]).score > 50


@pytest.mark.parametrize(
    ("pipeline", "source", "expected"),
    [
        (HR_SL, "50 km/h ili 14 m/s", "50 km/h ali 14 m/s"),
        (HR_SL, "Imam 3 m žice i 5 g soli.", "Imam 3 m žice in 5 g soli."),
        (HR_SL, "a) kuća, b) grad, i) škola", "a) hiša, b) mesto, i) šola"),
        (HR_SL, "Vitamin A i vitamin B.", "Vitamin A in vitamin B."),
        (HR_SL, "<b>Kuća</b> i <i>grad</i>", "<b>Hiša</b> in <i>mesto</i>"),
        (
            HR_SL,
            '<a href="x" title="Kuća. Grad">kuća</a>',
            '<a href="x" title="Kuća. Grad">hiša</a>',
        ),
        (HR_SL, "Kuća je u /home/ana/put/kuća.txt.", "Hiša je v /home/ana/put/kuća.txt."),
        (HR_SL, r"C:\kuća\grad ili {kuća}", r"C:\kuća\grad ali {kuća}"),
        (HR_SL, "kuća i/ili grad", "hiša in/ali mesto"),
        (HR_SL, "U gradu je 5 i 6.", "V mestu je 5 in 6."),
        (SL_HR, "50 km/h ali 14 m/s", "50 km/h ili 14 m/s"),
        (SL_HR, "<b>hiša</b> in <a>šola</a>", "<b>kuća</b> i <a>škola</a>"),
        (SL_HR, "Vitamin K in 12 V.", "Vitamin K i 12 V."),
    ],
)
def test_units_labels_markup_and_paths_come_out_as_typed(pipeline, source, expected):
    assert load(pipeline)(source).text == expected


@pytest.mark.parametrize("input_format", ["text", "lines"])
def test_a_batch_run_writes_what_the_docs_hold(input_format, tmp_path):
    text = (
        "  Sutra  ćemo <b>čitati</b>\tknjigu.Zxqw\u200b spava.\n\n \n\nDA LI SPAVAŠ? Gledat ću \n"
    )
    (tmp_path / "in.txt").write_text(text * 2, "utf-8")
    nlp = load(HR_SL)
    docs = list(nlp.pipe(nlpkit.read(tmp_path / "in.txt", input_format)))
    nlpkit.write(docs, tmp_path / "docs.txt", "text")
    with mock.patch.object(type(nlp), "pipe", side_effect=AssertionError("made Docs")):
        summary = batch.run(
            nlp, tmp_path / "in.txt", tmp_path / "run.txt", input_format=input_format
        )
    assert (tmp_path / "run.txt").read_bytes() == (tmp_path / "docs.txt").read_bytes()
    assert summary.words == sum(len(Words(doc)) for doc in docs)
    assert summary.sentences == sum(len(Words(doc).bounds) for doc in docs)


def test_a_word_that_a_rule_changed_is_met_afresh_next_time():
    texts = ["Sutra ćemo raditi.", "Želim raditi.", "Sutra ćemo raditi."]
    expected = ["Jutri bomo delali.", "Želim delati.", "Jutri bomo delali."]
    assert [doc.text for doc in load(HR_SL).pipe(texts)] == expected


def test_translate_warns_of_a_pipeline_that_only_parses(cli):
    for name in ("hr", "tr"):
        assert f"'{name}' does not translate" in cli("translate", name, stdin="Da.").err
    assert "does not translate" not in cli("translate", HR_SL, stdin="Da.").err


def test_a_translation_keeps_the_fields_of_its_json_line(tmp_path):
    (tmp_path / "in.jsonl").write_text('{"id": 7, "text": "Gledat ću."}\n', "utf-8")
    nlpkit.write(load(HR_SL).pipe(nlpkit.read(tmp_path / "in.jsonl")), tmp_path / "out.jsonl")
    written = json.loads((tmp_path / "out.jsonl").read_text("utf-8"))
    assert (written["id"], written["text"]) == (7, "Gledal bom.")


def test_a_wrong_rule_name_gets_the_nearest_names_and_not_all(cli, tmp_path):
    (tmp_path / "my.rules").write_text("disable second-positon")
    error = cli("translate", HR_SL, "--rules", tmp_path / "my.rules", stdin="Da.").err
    assert "did you mean 'second-position'?" in error
    assert "closing-quote" not in error
