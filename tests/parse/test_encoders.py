"""The encoder contract, the heads' scores, and going on from a stored model."""

import json
import sys
from copy import deepcopy
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import nlpkit
from nlpkit import ConfigError, ModelError, NlpkitError
from nlpkit.docs import to_sentences
from nlpkit.sentence import Sentence
from nlpkit_parse import parser as parser_module
from nlpkit_parse.encoders import EncoderData, open_session
from nlpkit_parse.parser import Parser, parse_together
from nlpkit_parse.shared import SharedEncoder
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.training import (
    JointOptions,
    ParserOptions,
    PipelineOptions,
    Source,
    TaggerOptions,
    _loop,
    train_joint,
    train_parser,
    train_tagger,
)

WINDOW = "window.Window.v1"


@pytest.fixture(scope="module")
def window_options():
    """Installs the example plugin by its entry point, as pip would."""
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(Path(__file__).parent / "window_plugin")
        settings = {"encoder": WINDOW, "encoder.reach": 2, "learning_rate": 0.02, "epochs": 8}
        yield PipelineOptions().updated(settings | {"min_steps": 0, "batch_size": 100, "width": 16})
    sys.modules.pop("window_encoder", None)


@pytest.fixture(scope="module")
def window_models(window_options, toy_treebank):
    train = [Source(toy_treebank)]
    return {
        "tagger": train_tagger(train, options=window_options.tagger),
        "parser": train_parser(train, options=window_options.parser),
    }


def unparsed(sentences):
    return [replace(sentence, heads=[], deprels=[]) for sentence in sentences]


def test_a_plugins_encoder_serves_a_tagger_and_a_parser(
    window_models, toy_models, toy_treebank, tmp_path
):
    nlpkit.save(toy_models | window_models, tmp_path / "m", lang="xx")
    doc = nlpkit.load(tmp_path / "m")(" ".join(s.text for s in toy_treebank[:8]))
    assert [replace(s, comments=[]) for s in to_sentences(doc)] == toy_treebank[:8]
    for model in window_models.values():
        data = EncoderData.from_files(model.files)
        assert (data.name, data.settings["reach"]) == (WINDOW, 2)


def test_any_encoder_can_be_shared(window_options, toy_treebank):
    options = JointOptions(encoder=WINDOW, learning_rate=0.02, batch_size=100, min_steps=0)
    models = train_joint([Source(toy_treebank)], options=replace(options, scorer_width=16))
    shared, sentence = SharedEncoder(models["encoder"]), Sentence(toy_treebank[1].forms)
    Tagger(models["tagger"], shared=shared).tag([sentence])
    Parser(models["parser"], shared=shared).parse([sentence])
    assert (sentence.xpos, sentence.heads) == (toy_treebank[1].xpos, toy_treebank[1].heads)


@pytest.mark.parametrize("name", ["os:system", "this", "spacy.Tok2Vec.v2"])
def test_a_stored_model_names_only_a_registered_encoder(toy_models, name):
    files = toy_models["tagger"].files | {"encoder.json": json.dumps({"name": name}).encode()}
    with pytest.raises(ModelError, match="no installed plugin registers"):
        Tagger(replace(toy_models["tagger"], files=files))
    assert "this" not in sys.modules


def test_a_graph_takes_no_weights_from_other_files(tmp_path, monkeypatch):
    from onnx import TensorProto, helper

    monkeypatch.chdir(tmp_path)
    Path("private").write_bytes(bytes(4))
    weights = TensorProto(name="w", data_type=1, dims=[1], data_location=TensorProto.EXTERNAL)
    weights.external_data.add(key="location", value="private")
    result = [helper.make_tensor_value_info("y", 1, [1])]
    graph = helper.make_graph([helper.make_node("Neg", ["w"], ["y"])], "g", [], result, [weights])
    model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)
    with pytest.raises(ModelError, match="cannot open the model"):
        open_session(model.SerializeToString())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"tagger.encoder": "window.Window"}, f"did you mean '{WINDOW}'"),
        ({"encoder": WINDOW, "parser.encoder.reach": "far"}, "reach = 'far'"),
        ({"encoder.reach": 1}, "nlpkit.BiLSTM.v1 has no setting 'reach'"),
    ],
)
def test_a_wrong_encoder_or_setting_is_named(window_options, settings, message):
    with pytest.raises(ConfigError, match=message):
        PipelineOptions().updated(settings)


def test_a_whole_number_for_a_rate_keeps_its_checkpoints():
    assert "dropout=0, " in repr(TaggerOptions(dropout=0))


def test_scores_can_be_changed_before_they_are_set(toy_models, toy_treebank):
    tagger, parser = Tagger(toy_models["tagger"]), Parser(toy_models["parser"])
    sentences = [Sentence([]), *unparsed(deepcopy(toy_treebank[1:2]))]
    [batch] = parser.scores(sentences)
    assert (batch.indices, batch.arcs.shape, sentences[1].heads) == ([1], (1, 5, 5), [None] * 4)
    batch.arcs[0, 4, 3] += 1000
    parser.set_annotations(sentences, [batch])
    assert sentences[1].heads == [2, 0, 2, 3]

    [(index, scores)] = tagger.scores(sentences)
    scores[0, tagger.tags.index(("PART", "Qq", "_"))] += 1000
    tagger.set_annotations(sentences, [(index, scores)])
    assert sentences[1].upos == ["PART", "VERB", "NOUN", "PUNCT"]


def test_an_ensemble_sums_members_that_batch_differently(toy_models, window_models, toy_treebank):
    members = [Parser(toy_models["parser"]), Parser(window_models["parser"])]
    rng = np.random.default_rng(0)
    forms = [form for sentence in toy_treebank for form in sentence.forms]
    sentences = [Sentence(rng.choice(forms, size).tolist()) for size in rng.integers(1, 9, 30)]
    assert len({len(list(member.scores(sentences))) for member in members}) == 2
    parse_together(members, sentences)
    for sentence in sentences:
        alone = [next(member.scores([sentence])) for member in members]
        heads = parser_module.best_trees(sum(s.arcs for s in alone), alone[0].lengths)
        labels = sum(s.labels(heads) for s in alone).argmax(axis=2)
        assert sentence.heads == heads[0, 1:].tolist()
        assert sentence.deprels == [members[0].labels[label] for label in labels[0, 1:]]


def test_a_bundled_model_is_all_that_a_later_run_needs():
    nlp = nlpkit.load("hr")
    sentences = to_sentences(nlp("Ana čita knjigu koju joj je jučer poklonio stariji brat."))
    start, still = (
        nlp.get_pipe("parser").stored,
        ParserOptions(learning_rate=0, epochs=1, min_steps=0),
    )
    same = train_parser([Source(sentences, "hr")], options=still, start=start)
    before, after = (next(Parser(m, lang="hr").scores(sentences)).arcs for m in (start, same))
    assert np.abs(after - before).max() < 0.03 * np.ptp(before)


def test_an_encoder_that_cannot_go_on_says_so(window_models, window_options, toy_treebank):
    with pytest.raises(ConfigError, match="cannot go on"):
        train_tagger(
            [Source(toy_treebank)], (), window_options.tagger, start=window_models["tagger"]
        )


@pytest.mark.parametrize("error", [RuntimeError("could not create a primitive"), MemoryError()])
def test_running_out_of_memory_is_said_plainly(toy_treebank, small, monkeypatch, error):
    def fail(*_):
        raise error

    monkeypatch.setattr(_loop._Learner, "learn", fail)
    with pytest.raises(NlpkitError, match=r"ran out of memory.*batch_size"):
        train_tagger([Source(toy_treebank)], options=TaggerOptions(**small))
