"""The quicker layers that train the Stanza peer compute what torch's and Stanza's own do."""

import pytest

torch = pytest.importorskip("torch")
layers = pytest.importorskip("nlpkit_bench.peers._stanza_layers")


@pytest.fixture(autouse=True)
def exact_products(monkeypatch):
    monkeypatch.setattr(layers, "PRODUCTS", torch.float32)
    torch.manual_seed(0)


def assert_same_values_and_gradients(ours, theirs, inputs):
    torch.testing.assert_close(ours, theirs)
    weights = [torch.randn_like(output) for output in theirs]
    found, wanted = (torch.autograd.grad(outputs, inputs, weights) for outputs in (ours, theirs))
    torch.testing.assert_close(found, wanted, atol=1e-4, rtol=1e-4)


@pytest.mark.parametrize("directions", [1, 2])
def test_lstm(directions):
    layer = torch.nn.LSTM(3, 5, bidirectional=directions == 2)
    words = [torch.randn(length, 3, requires_grad=True) for length in (6, 4, 4, 1)]
    initial = tuple(torch.randn(directions, 4, 5, requires_grad=True) for _ in range(2))

    def run(forward):
        outputs, last = forward(layer, torch.nn.utils.rnn.pack_sequence(words), initial)
        return [outputs.data, *last]

    inputs = [*words, *initial, *layer.parameters()]
    assert_same_values_and_gradients(run(layers.lstm), run(torch.nn.LSTM.forward), inputs)


@pytest.mark.parametrize(
    ("name", "shapes"),
    [
        ("linear", [(7, 3), (5, 3), (5,)]),
        ("bilinear", [(7, 3), (7, 4), (5, 3, 4), (5,)]),
        ("bilinear", [(7, 3), (7, 4), (2, 3, 4), (2,)]),
    ],
)
def test_products(name, shapes):
    inputs = [torch.randn(shape, requires_grad=True) for shape in shapes]
    ours, theirs = (getattr(module, name)(*inputs) for module in (layers, torch.nn.functional))
    assert_same_values_and_gradients([ours], [theirs], inputs)


def test_pairwise_bilinear():
    layer = pytest.importorskip("stanza.models.common.biaffine").PairwiseBilinear(3, 4, 5)
    for parameter in layer.parameters():
        torch.nn.init.normal_(parameter)
    sides = [torch.randn(shape, requires_grad=True) for shape in ((2, 6, 3), (2, 7, 4))]
    ours, theirs = layers.pairwise_bilinear(layer, *sides), layer(*sides)
    assert_same_values_and_gradients([ours], [theirs], [*sides, *layer.parameters()])


@pytest.mark.parametrize("batch_first", [False, True])
def test_padded(batch_first):
    words = [torch.randn(length, 3, requires_grad=True) for length in (6, 4, 4, 1)]
    rnn = torch.nn.utils.rnn
    (ours, lengths), (theirs, wanted) = (
        pad(rnn.pack_sequence(words), batch_first)
        for pad in (layers.padded, rnn.pad_packed_sequence)
    )
    assert lengths.tolist() == wanted.tolist()
    assert_same_values_and_gradients([ours], [theirs], words)


def test_labelling_gold_arcs_only_changes_neither_loss_nor_gradients():
    stanza = pytest.importorskip("stanza")
    from stanza.models import parser as command
    from stanza.models.depparse import data, model, trainer

    trees = [
        [("Pas", 2, "nsubj"), ("laje", 0, "root")],
        [("Vidim", 0, "root"), ("crnu", 3, "amod"), ("mačku", 1, "obj"), (".", 1, "punct")],
    ]
    words = [
        [
            {"id": place, "text": form, "lemma": form, "upos": "X", "head": head, "deprel": label}
            for place, (form, head, label) in enumerate(tree, 1)
        ]
        for tree in trees
    ]
    widths = [f"--{name}=8" for name in ("hidden_dim", "char_hidden_dim", "deep_biaff_hidden_dim")]
    settings = command.parse_args(["--no_pretrain", "--shorthand=hr_test", *widths])
    batches = data.DataLoader(stanza.Document(words), 100, settings, None)
    tensors, _, *rest = trainer.unpack_batch(next(iter(batches)), "cpu")
    parser = model.GraphParser(settings, batches.vocab)
    torch.nn.init.normal_(parser.deprel.scorer.W_bilin.weight)

    def run(loss):
        torch.manual_seed(0)
        return [loss(parser, *tensors, *rest)[0]]

    ours = run(layers.labelling_gold_arcs_only(model.GraphParser.loss))
    inputs = [*parser.deprel.parameters(), *parser.parserlstm.parameters()]
    assert_same_values_and_gradients(ours, run(model.GraphParser.loss), inputs)


def test_dropout_hides_its_share_and_keeps_the_mean():
    ones = torch.ones(301, 333)
    dropped = layers.dropout(ones, 0.3)
    assert float((dropped == 0).float().mean()) == pytest.approx(0.3, abs=0.01)
    assert float(dropped.mean()) == pytest.approx(1, abs=0.01)
    assert layers.dropout(ones, 0.3, training=False) is ones
