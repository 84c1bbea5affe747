"""The component that gives a translation the tree of its source."""

from collections.abc import Sequence

from spacy.language import Language
from spacy.tokens import Doc

from nlpkit import InputError
from nlpkit.component import Component
from nlpkit.docs import Words, to_sentences
from nlpkit.views import get_source
from nlpkit_transfer.projection import project

__all__ = ["Projector"]


class Projector(Component):
    """`labels` gives, by UPOS, the relation of a word that has no counterpart in the source."""

    def __init__(self, nlp: Language, name: str, *, labels: dict[str, str] | None = None) -> None:
        super().__init__(nlp, name)
        self._labels = labels

    def annotate(self, docs: Sequence[Doc]) -> None:
        for doc in docs:
            sources, targets = get_source(doc), to_sentences(doc)
            if len(sources) != len(targets):
                raise InputError(f"component '{self.name}' needs a translation with word links")
            for source in sources:
                if not {*source.sentence.heads} - {None}:
                    opening = " ".join(source.sentence.forms[:6])
                    raise InputError(f"the sentence that begins '{opening}' has no tree to project")
            trees = [
                project(source.sentence, target, source.links, labels=self._labels).sentence
                for source, target in zip(sources, targets, strict=True)
            ]
            words = Words(doc)
            words.set(
                upos=[tag for tree in trees for tag in tree.upos],
                xpos=[tag for tree in trees for tag in tree.xpos],
                feats=[tag for tree in trees for tag in tree.feats],
            )
            words.set_tree(
                [head for tree in trees for head in tree.heads],
                [deprel for tree in trees for deprel in tree.deprels],
            )
