import pickle

import pytest
from spacy.tokens import DocBin

import nlpkit
from nlpkit import ConfigError, InputError
from nlpkit.docs import to_doc
from nlpkit.views import get_source
from nlpkit_translate.shallow import Coverage, RuleTranslator

HOUSES = "houses/house/NOUN/Number=Plur"


def links(doc):
    return list(get_source(doc)[0].links)


def test_the_target_has_its_own_lemmas_features_and_links(translate):
    doc = translate(f"{HOUSES}~ !")
    assert doc.text == "kasan!"
    assert (doc[0].lemma_, doc[0].pos_, str(doc[0].morph)) == (
        "kasa",
        "NOUN",
        "Gender=Fem|Number=Plur",
    )
    assert links(doc) == [(0, 0), (1, 1)]


def test_a_user_entry_hides_ours_and_its_new_lemma_is_inflected(translate):
    assert translate(HOUSES, "house/NOUN > doma").text == "doman"
    assert translate(HOUSES, "house/VERB > doma").text == "kasan"


def test_an_entry_may_test_and_set_features(translate):
    lexicon = "house[Number=Plur] > kano[Number=Sing]"
    assert translate(f"{HOUSES} house", lexicon).text == "kano kasa"


def test_the_longest_phrase_wins_and_keeps_links(translate):
    lexicon = "dog house > kano\nred dog houses > rod/ADJ kasa/NOUN de"
    doc = translate(f"dog house red/red/ADJ dog {HOUSES}", lexicon)
    assert doc.text.split()[0] == "kano"
    assert [token.lemma_ for token in doc] == ["kano", "rod", "kasa", "de"]
    assert links(doc) == [(0, 0), (1, 0), (2, 1), (3, 2), (4, 3)]


def test_a_phrase_may_run_past_the_end(translate):
    assert translate("dog house", "dog house river money > x").text == "kano kasa"


def test_an_entry_may_drop_a_word(translate):
    assert translate("The/the/DET dog", "the > -").text == "Kano"
    assert translate("the/the/DET", "the > -").text == ""


def test_an_invisible_word_is_dropped(translate):
    assert links(translate("dog \u200b house")) == [(0, 0), (2, 1)]


def test_selection_goes_by_rule_then_context_then_default(translate):
    assert translate("bank").text == "banko"
    assert translate("river bank").text == "fluvo riva"
    rule = "select money\n match b:[src.lemma=bank]\n choose b banko"
    assert translate("river bank", rules=rule).text == "fluvo banko"


def test_a_word_that_cannot_be_inflected_is_never_left_as_a_lemma(translate):
    doc = translate("ran/run/VERB/Tense=Past", "run/VERB > kuri", generator__mark_unknown=True)
    assert doc.text == "*ran"


def test_unknown_words_are_marked_and_counted_on_request(translate):
    doc = translate("dog Bob/Bob/PROPN 12/12/NUM~ .", generator__mark_unknown=True)
    assert doc.text == "kano *Bob 12."
    coverage = Coverage()
    coverage.add(doc)
    assert (coverage.percent, dict(coverage.unknown)) == (50, {"Bob/PROPN": 1})


SWAP = "transfer swap\n match a:[ADJ] n:[NOUN]\n move a after n\n copy Gender from n to a"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Red/red/ADJ house", "Kasa roda"),
        ('dog~ : "~ Red/red/ADJ house~ "', 'kano: "Kasa roda"'),
        ("RED/red/ADJ HOUSE", "KASA RODA"),
        ("dog RED/red/ADJ house", "kano kasa RODA"),
        ("dog red/red/ADJ House", "kano Kasa roda"),
        ("Dog iPad/iPad/PROPN NATO/NATO/PROPN", "Kano iPad NATO"),
    ],
)
def test_capitals_survive_reordering(translate, source, expected):
    assert translate(source, rules=SWAP).text == expected


def test_no_rule_reaches_across_sentences(translate):
    assert [t.lemma_ for t in translate("red/red/ADJ\nhouse", rules=SWAP)] == ["rod", "kasa"]


def test_the_trace_names_each_stage_and_rule(translate):
    trace = translate("red/red/ADJ river bank", rules=SWAP, lexicon__trace=True)._.trace
    stages = list(dict.fromkeys(line.split()[0] for line in trace))
    assert stages == ["source", "analysis", "lexicon", "select", "transfer", "generate", "target"]
    assert any(line.endswith("(swap, my.rules:1)") for line in trace)


def test_links_survive_docbin(translate):
    doc = translate("red/red/ADJ house", rules=SWAP)
    data = DocBin(docs=[doc], store_user_data=True).to_bytes()
    [copy] = DocBin(store_user_data=True).from_bytes(data).get_docs(doc.vocab)
    assert links(copy) == [(0, 1), (1, 0)]


def test_a_saved_pipeline_carries_its_files_and_takes_new_ones(toy, tmp_path, words):
    nlpkit.save(toy("house > doma", SWAP), tmp_path / "saved")
    for name in ("my.lex", "my.rules"):
        (tmp_path / name).unlink()
    (tmp_path / "new.lex").write_text("house > vila")

    def run(overrides):
        nlp = nlpkit.load(tmp_path / "saved", overrides, keep="tags")
        return nlp(to_doc(nlp.vocab, [words("red/red/ADJ house")])).text

    assert run({}) == "doma roda"
    assert run({"lexicon.user_lexicons": str(tmp_path / "new.lex")}) == "vila roda"


def test_stages_can_be_sent_to_a_worker(toy, words):
    nlp = toy()
    doc = to_doc(nlp.vocab, [words(HOUSES)])
    for name in ("lexicon", "selector", "structure", "generator"):
        doc = pickle.loads(pickle.dumps(nlp.get_pipe(name)))(doc)
    assert doc.text == "kasan"


def test_sentences_translate_without_docs(toy, words):
    [result] = RuleTranslator(toy(rules=SWAP)).translate([words("red/red/ADJ house~ .")])
    assert result.target.text == "kasa roda."
    assert result.links == [(0, 1), (1, 0), (2, 2)]


def test_a_missing_stage_is_named(toy):
    with pytest.raises(ConfigError, match="nlpkit_lexicon"):
        RuleTranslator(nlpkit.blank("xx"))
    nlp = toy()
    with pytest.raises(InputError, match="nlpkit_lexicon"):
        nlp.get_pipe("structure")(nlp.make_doc("dog"))
