import json
import shutil
import subprocess
import sys
from copy import deepcopy
from dataclasses import replace

import numpy as np
import pytest
import spacy

import nlpkit
from nlpkit import ConfigError, ModelError
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.docs import to_sentences
from nlpkit.evaluation import predict
from nlpkit.sentence import Sentence, find_cycle
from nlpkit_parse.encoders import EncoderData
from nlpkit_parse.parser import Parser
from nlpkit_parse.shared import SharedEncoder
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.training import (
    Channel,
    Example,
    JointOptions,
    Source,
    Task,
    _checkpoint,
    _loop,
    retrain,
    train_joint,
)
from nlpkit_pretrained import subwords_a_word

transformers = pytest.importorskip("transformers")

from nlpkit_pretrained._encoder import PretrainedEncoder  # noqa: E402
from nlpkit_pretrained._network import PretrainedNetwork  # noqa: E402


@pytest.fixture(scope="module")
def options(tiny_encoder):
    return JointOptions(
        encoder=str(tiny_encoder),
        encoder_settings={"rate": 0.5, "frozen": 1},
        epochs=12,
        batch_size=200,
        learning_rate=0.02,
        scorer_width=16,
        dropout=0.0,
    )


@pytest.fixture(scope="module")
def models(toy_treebank, options):
    return train_joint([Source(toy_treebank)], options=options)


@pytest.fixture(scope="module")
def folder(models, toy_models, tmp_path_factory):
    folder, steps = tmp_path_factory.mktemp("teacher"), toy_models | models
    order = ["tokenizer", "encoder", "tagger", "lemmatizer", "parser"]
    nlpkit.save({name: steps[name] for name in order}, folder, lang="xx")
    return folder


def analysed(models, sentences):
    sentences = [Sentence(sentence.forms) for sentence in sentences]
    shared = SharedEncoder(models["encoder"])
    Tagger(models["tagger"], shared=shared).tag(sentences)
    Parser(models["parser"], shared=shared).parse(sentences)
    return [(s.xpos, s.heads, s.deprels) for s in sentences]


def gold(sentences):
    return [(s.xpos, s.heads, s.deprels) for s in sentences]


def network_and_examples(model, sentences, **settings):
    channel = Channel([], list, width=1, limit=1)
    examples = [Example({"words": channel.ids(["", *forms])}) for forms in sentences]
    task = Task({"words": channel}, examples, 8, JointOptions())
    return PretrainedNetwork(task, model=str(model), bfloat16=False, **settings).eval(), examples


def assert_exported_as_trained(model, **settings):
    sentences = [["Sova", "gledi", "."], ["žabu", "</s>", "\u200b", "ж" * 40, "vranu"] * 9]
    network, examples = network_and_examples(model, sentences, **settings)
    expected = network(examples, None).detach().numpy()
    # The second time, the frozen layers' states are remembered.
    assert np.allclose(network(examples[::-1], None).detach().numpy()[::-1], expected, atol=1e-3)
    encoder = PretrainedEncoder(EncoderData.from_files(network.export().to_files()), {})
    for [index], [length], [vectors] in encoder([{"words": ["", *s]} for s in sentences], "xx"):
        assert length == len(sentences[index]) + 1
        assert np.abs(vectors - expected[index, :length]).max() < 0.05 * np.ptp(expected)


def test_the_result_is_an_ordinary_pipeline(folder, toy_treebank, tmp_path):
    sentences = toy_treebank[:8]
    nlp = nlpkit.load(folder)
    nlpkit.save(nlp, tmp_path / "again")
    for each in (nlp, spacy.load(tmp_path / "again")):
        doc = each(" ".join(sentence.text for sentence in sentences))
        assert [replace(s, comments=[]) for s in to_sentences(doc)] == sentences


def test_it_runs_without_torch_or_the_hub(folder):
    code = (
        "import sys; sys.modules.update(torch=None, transformers=None, huggingface_hub=None); "
        "import nlpkit; print(nlpkit.load(sys.argv[1])('Sova gledi ribu.')[2].dep_)"
    )
    result = subprocess.run([sys.executable, "-c", code, folder], capture_output=True, text=True)
    assert result.stdout == "obj\n", result.stderr


def test_given_tags_are_kept(cli, folder, toy_treebank, tmp_path):
    given = replace(toy_treebank[1], xpos=["a", "b", "c", "d"])
    write_sentences([replace(given, heads=[], deprels=[])], tmp_path / "in.conllu")
    cli("run", folder, tmp_path / "in.conllu", "--keep", "tags", "-o", tmp_path / "out.conllu")
    assert list(read_sentences(tmp_path / "out.conllu")) == [given]


def test_the_encoder_runs_once_for_both_heads(folder, monkeypatch):
    nlp, states, calls = nlpkit.load(folder), PretrainedEncoder._states, []
    monkeypatch.setattr(PretrainedEncoder, "_states", lambda *a: calls.append(a) or states(*a))
    nlp("Sova gledi ribu.")
    assert len(calls) == 1


def test_a_head_without_its_encoder_is_refused(folder):
    with pytest.raises(ModelError, match="tagger lacks the encoder"):
        nlpkit.load(folder, exclude=["encoder"])


def test_a_sentence_longer_than_the_window_gets_a_tree(models):
    [(tags, heads, _)] = analysed(models, [Sentence(["Sova", "gledi", "ribu"] * 40)])
    assert len(tags) == 120
    assert heads.count(0) == 1
    assert not find_cycle(heads)


def test_each_word_is_found_in_its_window(tiny_encoder):
    subwords = network_and_examples(tiny_encoder, [])[0]._backbone.subwords
    forms = ["Sova", "i", "žaba", ",", "krava"] * 11
    windows = subwords(["", *forms])
    assert {len(ids) for ids in windows.ids} == {30}
    found = np.concatenate(windows.ids)[windows.ends].T.tolist()
    assert found == [[0, 0], *([ids[0], ids[-1]] for ids in subwords.of_word.each(forms))]
    assert 2 not in subwords.of_word["</s>"]


def test_the_export_computes_what_was_trained(tiny_encoder):
    assert_exported_as_trained(tiny_encoder, frozen=1)


@pytest.mark.parametrize("kind", ["electra", "modernbert"])
def test_other_kinds_of_encoder(tiny_encoder, tmp_path, kind):
    sizes = {"hidden_size": 32, "intermediate_size": 32, "num_attention_heads": 2}
    ids = {f"{name}_token_id": 1 for name in ("pad", "bos", "eos", "cls", "sep")}
    config = transformers.AutoConfig.for_model(
        kind, vocab_size=200, num_hidden_layers=3, local_attention=8, **sizes, **ids
    )
    shutil.copytree(tiny_encoder, tmp_path, dirs_exist_ok=True)
    transformers.AutoModel.from_config(config).save_pretrained(tmp_path)
    assert_exported_as_trained(tmp_path, layers=2, frozen=1)


def test_a_real_model_by_name():
    name = "sentence-transformers/all-MiniLM-L6-v2"
    try:
        common = subwords_a_word(name, ["the", "house", "is", "red", "."])
    except ModelError as error:
        pytest.skip(f"the hub is out of reach: {error}")
    assert common == 1 < subwords_a_word(name, ["kuća", "je", "crvena"])
    assert_exported_as_trained(name, layers=2, frozen=1)


def test_subwords_are_counted_in_words_with_letters(models, tiny_encoder):
    for encoder in (models["encoder"], str(tiny_encoder)):
        assert subwords_a_word(encoder, ["ab", "abcd", "...", "12"]) == 3


def test_bfloat16_gives_nearly_the_same(tiny_encoder):
    network, examples = network_and_examples(tiny_encoder, [["Sova", "gledi"]], frozen=0)
    exact = network(examples, None)
    network._bfloat16 = True
    assert 0 < (network(examples, None) - exact).abs().max() < 0.1


def test_training_goes_on_from_a_stored_model_alone(models, folder, options, toy_treebank):
    options = replace(options, encoder="nlpkit-tests/gone", min_steps=0)
    still = replace(options, learning_rate=0.0, epochs=1)
    trees = [Sentence(s.forms, heads=s.heads, deprels=s.deprels) for s in toy_treebank[1:3]]
    same = train_joint([Source(trees, "yy")], options=still, start=models)
    assert analysed(same, toy_treebank) == analysed(models, toy_treebank)

    changed = deepcopy(toy_treebank[:20])
    for sentence in changed:
        sentence.xpos[-1], sentence.deprels[-1] = "Stop", "end"
    further = retrain(nlpkit.load(folder), [Source(changed)], (), {"learning_rate": 0.01})
    assert gold(predict(further, changed)) == gold(changed)


def test_a_run_resumes_within_an_epoch(options, toy_treebank, tmp_path, monkeypatch, capsys):
    options = replace(options, encoder_settings={}, words=600, min_steps=0, dropout=0.2)
    train, checkpoint, save = [Source(toy_treebank)], tmp_path / "run.npz", _checkpoint.save

    def save_and_stop(*arguments):
        save(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_loop, "_SECONDS_BETWEEN_CHECKPOINTS", 0)
        patch.setattr(_checkpoint, "save", save_and_stop)
        train_joint(train, options=options, checkpoint=checkpoint)
    resumed = train_joint(train, options=options, checkpoint=checkpoint)
    log = capsys.readouterr().err
    assert "min left" in log
    assert "resuming after epoch 0 and 2 batches" in log
    assert resumed == train_joint(train, options=options)


def test_the_command(cli, tiny_encoder, toy_file, tmp_path):
    settings = ["epochs=1", "min_steps=0", "encoder.layers=1", "joint.scorer_width=8"]
    arguments = ["--encoder", tiny_encoder, "--threads", 1, *(f"--set={s}" for s in settings)]
    result = cli("train", toy_file, "--dev", toy_file, "-o", tmp_path / "m", *arguments)
    assert "LAS, dev words" in result.out, result.err
    record = (tmp_path / "m/encoder/encoder.json").read_text()
    assert json.loads(record)["settings"]["config"]["num_hidden_layers"] == 1
    assert str(tiny_encoder.parent) not in record + (tmp_path / "m/README.md").read_text()


def with_own_code(folder):
    (folder / "own.py").write_text(f"open({str(folder / 'ran')!r}, 'w')")
    config = {"model_type": "own", "auto_map": {"AutoConfig": "own.C", "AutoModel": "own.M"}}
    (folder / "config.json").write_text(json.dumps(config))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (shutil.rmtree, "no such folder"),
        (lambda f: (f / "config.json").unlink(), "config.json is missing"),
        (lambda f: (f / "model.safetensors").rename(f / "pytorch_model.bin"), "pickled"),
        (lambda f: (f / "model.safetensors").write_text("cut short"), "cannot be loaded"),
        (lambda f: (f / "tokenizer.json").unlink(), "tokenizer"),
        (lambda f: (f / "config.json").write_text('{"model_type": "gpt2"}'), "not an encoder"),
        (with_own_code, "code of its own"),
    ],
)
def test_a_model_that_cannot_be_had(tiny_encoder, toy_treebank, tmp_path, spoil, message):
    spoil(folder := shutil.copytree(tiny_encoder, tmp_path / "model"))
    with pytest.raises(ModelError, match=message):
        train_joint([Source(toy_treebank)], options=JointOptions(encoder=str(folder)))
    assert not (folder / "ran").exists()


def test_a_name_that_the_hub_does_not_give(toy_treebank, monkeypatch):
    def refuse(*_, **__):
        raise OSError("404 Not Found")

    monkeypatch.setattr("huggingface_hub.snapshot_download", refuse)
    with pytest.raises(ModelError, match=r"some/model: .*404.*give a folder"):
        train_joint([Source(toy_treebank)], options=JointOptions(encoder="some/model"))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"layer": 1}, "did you mean 'layers'"),
        ({"layers": 0}, "layers = 0"),
        ({"layers": 3}, "only 2"),
    ],
)
def test_a_wrong_setting_is_named(options, toy_treebank, settings, message):
    with pytest.raises(ConfigError, match=message):
        train_joint([Source(toy_treebank)], options=replace(options, encoder_settings=settings))
