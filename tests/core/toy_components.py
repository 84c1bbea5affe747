"""Trivial components, which can also fail, die and wait on cue."""

import os
import time
from pathlib import Path

from nlpkit.component import Component, ModelComponent
from nlpkit.docs import Words, to_doc, to_sentences
from nlpkit.sentence import Sentence
from nlpkit.views import Source, set_source


def _signal(event):
    if folder := os.environ.get("TOY_SIGNALS"):
        with (Path(folder) / f"{event}-{os.getpid()}").open("a") as file:
            file.write("x")


class Tagger(Component):
    def __init__(self, nlp, name, *, other: str = "NOUN", titles: bool = True):
        super().__init__(nlp, name)
        self.other, self.titles = other, titles

    def prepare(self):
        _signal("loaded")

    def annotate(self, docs):
        for doc in docs:
            words = Words(doc)
            if "BOOM" in words.forms:
                raise ZeroDivisionError("cannot tag BOOM")
            if "WAIT" in words.forms and "TOY_SIGNALS" in os.environ:
                _signal("waiting")
                while not (Path(os.environ["TOY_SIGNALS"]) / "go").exists():
                    time.sleep(0.02)
            proper = [self.titles and form.istitle() for form in words.forms]
            words.set(upos=["PROPN" if title else self.other for title in proper])


class Parser(Component):
    """Each word depends on the one before it, under a label made from its tag."""

    def annotate(self, docs):
        for doc in docs:
            words = Words(doc)
            words.check_lengths()
            heads = [head for start, end in words.bounds for head in range(end - start)]
            words.set_tree(heads, [tag.lower() for tag in words.column("upos")])


class Lemmas(ModelComponent):
    kind, version = "toy", 1

    def build(self, stored):
        return stored.settings["lemma"]

    def annotate(self, docs):
        for doc in docs:
            words = Words(doc)
            words.set(lemmas=[self.model] * len(words))


class Reverser:
    def __init__(self, nlp, name):
        pass

    def __call__(self, doc):
        sources = to_sentences(doc)
        target = to_doc(doc.vocab, [Sentence(s.forms[::-1]) for s in sources], verbatim=False)
        set_source(target, [Source(s, [*enumerate(reversed(range(len(s))))]) for s in sources])
        return target


class TorchTagger(Tagger):
    def annotate(self, docs):
        import torch
        from thinc.api import PyTorchWrapper

        model = PyTorchWrapper(torch.nn.Linear(2, 3))
        assert model.predict(model.ops.alloc2f(1, 2)).shape == (1, 3)
        super().annotate(docs)
