from copy import deepcopy
from dataclasses import replace

import numpy as np
import pytest
import spacy

import nlpkit
from nlpkit import ConfigError, InputError, ModelError
from nlpkit.docs import to_sentences
from nlpkit.sentence import Multiword, Sentence
from nlpkit_parse._bilstm import BiLSTM
from nlpkit_parse.lemmatizer import Lemmatizer
from nlpkit_parse.parser import Parser
from nlpkit_parse.segmenter import Segmenter
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.tokenizer import Tokenizer
from nlpkit_parse.training import (
    Channel,
    Example,
    ParserOptions,
    PipelineOptions,
    SegmenterOptions,
    Source,
    TaggerOptions,
    Task,
    TokenizerOptions,
    _checkpoint,
    _loop,
    train_lemmatizer,
    train_parser,
    train_pipeline,
    train_segmenter,
    train_tagger,
    train_tokenizer,
)
from nlpkit_parse.training._bilstm import BiLSTMNetwork


def test_a_trained_pipeline_reproduces_its_treebank(toy_models, toy_treebank, tmp_path):
    nlpkit.save(toy_models, tmp_path / "model", lang="xx")
    gold = toy_treebank[:12]
    text = " ".join(sentence.text for sentence in gold)
    for nlp in (nlpkit.load(tmp_path / "model"), spacy.load(tmp_path / "model")):
        doc = nlp(text)
        assert doc.text == text
        assert [replace(s, comments=[]) for s in to_sentences(doc)] == gold


def test_unseen_words_are_split_tagged_and_lemmatised(toy_models):
    sentence = Tokenizer(toy_models["tokenizer"]).sentence("Srnu čuvili vrana.")
    assert sentence.forms == ["Srnu", "čuvi", "li", "vrana", "."]
    Tagger(toy_models["tagger"]).tag([sentence])
    Lemmatizer(toy_models["lemmatizer"]).lemmatize([sentence])
    assert sentence.xpos == ["Ncfsa", "Vmr3s", "Qq", "Ncfsn", "Z"]
    assert sentence.lemmas == ["srna", "čuviti", "li", "vrana", "."]


def test_a_multiword_token_need_not_be_its_words_run_together(small):
    words = ["Vino", "de", "el", "mar"]
    treebank = [Sentence(words, multiwords=[Multiword(1, 3, "del")])] * 40
    model = train_tokenizer([Source(treebank)], options=TokenizerOptions(**small))
    assert Tokenizer(model).sentence("Vino del mar") == treebank[0]


@pytest.mark.parametrize("text", [[], [list("abd"), list("dbc")] * 20])
def test_the_exported_encoder_computes_what_was_trained(small, text):
    options = TaggerOptions(**small | {"layers": 2})
    channel = Channel("abcabc", list, width=16, limit=10, text=text)
    examples = [Example({"units": channel.ids("abcdb")})]
    network = BiLSTMNetwork(Task({"units": channel}, examples, 8, options)).eval()
    for parameter in network.lstms.parameters():
        parameter.data *= 3
    encoder = BiLSTM(network.export(), {"units": list})
    [(_, _, alone)] = encoder([{"units": "abcdb"}], "xx")
    expected = network(examples, None).detach().numpy()
    assert np.abs(alone - expected).max() < 0.05 * np.ptp(expected)
    [(batch, _, together)] = encoder([{"units": "ccccccbbb"}, {"units": "abcdb"}], "xx")
    assert np.array_equal(together[batch.index(1), :5], alone[0])


def test_raw_text_teaches_the_class_of_words_that_the_treebank_lacks(small):
    """Spelling tells nothing here, and only the text shows which words follow `the`."""
    words = [chr(0x4E00 + n) for n in range(120)]
    tags = dict(zip(words, ["NOUN", "VERB"] * 60, strict=True))
    text = [["the" if tags[word] == "NOUN" else "to", word] for word in words] * 200
    treebank = [Source([Sentence([word], upos=[tags[word]]) for word in words[:80]] * 5)]

    def share_right(**given):
        model = train_tagger(treebank, options=TaggerOptions(**small | {"epochs": 20}), **given)
        unseen = [Sentence([word]) for word in words[80:]]
        Tagger(model).tag(unseen)
        return np.mean([sentence.upos == [tags[sentence.forms[0]]] for sentence in unseen])

    assert share_right() == 0.5
    assert share_right(text=text) == 1


def test_raw_text_may_be_any_iterable_but_of_the_right_shape(toy_treebank, small):
    train, options = [Source(toy_treebank)], TaggerOptions(**small | {"min_steps": 0})
    text = [["Srna", "gledi"], [], ["vranu"]]
    assert train_tagger(train, (), options, text=iter(text)) == train_tagger(
        train, (), options, text=text
    )
    assert train_tagger(train, (), options, text=[[]]) == train_tagger(train, (), options)
    with pytest.raises(InputError, match="each sentence as a list of words"):
        train_tagger(train, text=["Srna gledi"])
    for wrong in ("news.txt", text):
        with pytest.raises(InputError, match="a list of paragraphs"):
            train_pipeline(train, text=wrong)


def test_missing_annotation_is_masked_and_not_learnt(toy_treebank, small):
    partial = deepcopy(toy_treebank)
    for sentence in partial[8:]:
        sentence.xpos = ["_"] * len(sentence)
        sentence.heads[-1], sentence.deprels[-1] = None, "_"
    tagger = train_tagger([Source(partial)], options=TaggerOptions(**small))
    parser = train_parser([Source(partial)], options=ParserOptions(**small | {"min_steps": 150}))
    predicted = [Sentence(sentence.forms) for sentence in toy_treebank]
    Tagger(tagger).tag(predicted)
    Parser(parser).parse(predicted)
    assert [s.xpos for s in predicted] == [s.xpos for s in toy_treebank]
    assert {(s.heads[-1], s.deprels[-1]) for s in predicted} == {(2, "punct")}


@pytest.mark.parametrize(
    ("switches", "reads_words", "reads_case"),
    [
        ({"lexicalized": False}, False, True),
        ({"lexicalized": False, "tags": "pos"}, False, False),
        ({"tags": "pos"}, True, False),
    ],
)
def test_the_two_switches(toy_treebank, small, switches, reads_words, reads_case):
    """The treebank has MSDs and no FEATS, so case must come from decoding them."""
    treebank = [replace(sentence, feats=[]) for sentence in toy_treebank]
    options = ParserOptions(**small | switches | {"learning_rate": 0.02, "min_steps": 100})
    parser = Parser(train_parser([Source(treebank, "hr")], options=options))

    def first_label(forms, xpos):
        upos = ["NOUN", "VERB", "NOUN", "PUNCT"]
        sentence = Sentence(forms.split(), upos=upos, xpos=xpos.split())
        parser.parse([sentence])
        return sentence.deprels[0]

    by_words = [first_label(f, "N V N Z") for f in ("Riba gledi sovu .", "Ribu gledi sova .")]
    by_case = [first_label("x x x .", x) for x in ("Ncfsn Vmr3s Ncfsa Z", "Ncfsa Vmr3s Ncfsn Z")]
    assert (by_words == ["nsubj", "obj"]) == reads_words
    assert (by_case == ["nsubj", "obj"]) == reads_case


@pytest.mark.parametrize("several_roots", [False, True])
def test_a_scheme_with_several_roots(toy_treebank, small, several_roots):
    treebank = [replace(s, heads=[*s.heads[:-1], 0]) for s in toy_treebank]
    options = ParserOptions(**small, several_roots=several_roots)
    sentence = deepcopy(toy_treebank[1])
    Parser(train_parser([Source(treebank)], options=options)).parse([sentence])
    assert sentence.heads == [2, 0, 2, 0 if several_roots else 2]


def test_given_heads_constrain_the_tree(toy_models, toy_treebank):
    sentence = replace(toy_treebank[1], heads=[3, None, None, None], deprels=["odd", *"___"])
    Parser(toy_models["parser"]).parse([sentence], keep_heads=True)
    assert (sentence.heads, sentence.deprels[0]) == ([3, 0, 2, 2], "odd")


def test_retagging_follows_the_old_tag_as_far_as_it_is_trusted(toy_models, toy_treebank):
    for trust, expected in ((0.0, "Ncfsn"), (50.0, "Ncfsa")):
        sentence = deepcopy(toy_treebank[1])
        sentence.feats[0] = "Case=Acc|Unknown=Yes"
        Tagger(toy_models["tagger"]).retag([sentence], trust=trust)
        assert sentence.xpos[0] == expected


def test_the_segmenter_generalises_and_keeps_every_character(small):
    stems = ["hamb", "fund", "bon", "sebenz", "dlal", "thand", "khulum", "phek"]
    words = [[prefix, stem, "a"] for prefix in ("ngi", "si", "ba") for stem in stems]
    segmenter = Segmenter(
        train_segmenter(words[2:], options=SegmenterOptions(**small, learning_rate=0.03))
    )
    assert segmenter.segment(["ngifunda", "", "a"]) == [["ngi", "fund", "a"], [""], ["a"]]
    odd = "NGIc\u030ca\u00adla"
    [pieces] = segmenter.segment([odd])
    assert "".join(pieces) == odd
    assert not any(piece[0] in "\u030c\u00ad" for piece in pieces)


def test_lemmas_by_analogy_change_either_end_and_keep_capitals():
    def words(pairs, upos):
        forms, lemmas = zip(*(pair.split(":") for pair in pairs.split()), strict=True)
        return Sentence(list(forms), list(lemmas), [upos] * len(forms))

    train = [words("najbrži:brz najnoviji:nov", "ADJ"), words("Splitu:Split Kninu:Knin", "PROPN")]
    lemmatizer = Lemmatizer(train_lemmatizer([Source(train)]))
    for gold in (words("najzdraviji:zdrav", "ADJ"), words("Sinju:Sinj SPLITU:Split", "PROPN")):
        sentence = replace(gold, lemmas=[])
        lemmatizer.lemmatize([sentence])
        assert sentence.lemmas == gold.lemmas


@pytest.mark.parametrize("text", [[], [["Srna", "gledi", "vranu"]] * 9])
def test_a_resumed_run_ends_with_the_same_model(toy_treebank, small, tmp_path, monkeypatch, text):
    train, checkpoint = [Source(toy_treebank)], tmp_path / "state.npz"
    options = ParserOptions(**small | {"epochs": 3, "min_steps": 0})
    unbroken = train_parser(train, train, options, text=text)
    save = _checkpoint.save

    def save_and_stop(*arguments):
        save(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_checkpoint, "save", save_and_stop)
        train_parser(train, train, options, checkpoint=checkpoint, text=text)
    with pytest.raises(ModelError, match="other data or settings"):
        train_parser(train, train, replace(options, seed=1), checkpoint=checkpoint, text=text)
    with pytest.raises(ModelError, match="other data or settings"):
        train_parser(train, train, options, checkpoint=checkpoint, text=[*text, ["Srna"]])
    assert train_parser(train, train, options, checkpoint=checkpoint, text=text) == unbroken


def test_training_stops_when_dev_stops_rising(toy_treebank, small, monkeypatch, capsys):
    scores = iter([0.1, 0.5, 0.4, 0.3, 0.9])
    monkeypatch.setattr(_loop, "_score", lambda *_: next(scores))
    options = TaggerOptions(**small | {"epochs": 9, "patience": 2, "min_steps": 0})
    train_tagger([Source(toy_treebank)], [Source(toy_treebank)], options)
    assert capsys.readouterr().err.splitlines()[-1] == "tagger: epoch 4 of 9, dev 30.00"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"parser.lexicalised": False}, "parser.lexicalized"),
        ({"epoch": 1}, "did you mean 'epochs'"),
        ({"parser.tags": "full"}, "parser.tags = 'full': should be 'msd' or 'pos'"),
        ({"tagger.epochs": "many"}, "tagger.epochs = 'many': should be a valid integer"),
    ],
)
def test_a_wrong_setting_is_named(settings, message):
    with pytest.raises(ConfigError, match=message):
        PipelineOptions().updated(settings)
