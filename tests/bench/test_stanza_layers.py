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


def test_dropout_hides_its_share_and_keeps_the_mean():
    ones = torch.ones(301, 333)
    dropped = layers.dropout(ones, 0.3)
    assert float((dropped == 0).float().mean()) == pytest.approx(0.3, abs=0.01)
    assert float(dropped.mean()) == pytest.approx(1, abs=0.01)
    assert layers.dropout(ones, 0.3, training=False) is ones
