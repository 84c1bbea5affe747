"""The component that gives a translation the tree of its source."""

from collections.abc import Sequence

from spacy.language import Language

from nlpkit import InputError
from nlpkit.component import Step
from nlpkit.passage import Passage
from nlpkit.views import get_source
from nlpkit_transfer.projection import project

__all__ = ["Projector"]


class Projector(Step):
    """`labels` gives, by UPOS, the relation of a word that has no counterpart in the source."""

    def __init__(self, nlp: Language, name: str, *, labels: dict[str, str] | None = None) -> None:
        super().__init__(nlp, name)
        self._labels = labels

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for passage in passages:
            sources, targets = get_source(passage), passage.sentences
            if len(sources) != len(targets):
                raise InputError(f"component '{self.name}' needs a translation with word links")
            for source in sources:
                if not {*source.sentence.heads} - {None}:
                    opening = " ".join(source.sentence.forms[:6])
                    raise InputError(f"the sentence that begins '{opening}' has no tree to project")
            for source, target in zip(sources, targets, strict=True):
                tree = project(source.sentence, target, source.links, labels=self._labels).sentence
                target.upos, target.xpos, target.feats = tree.upos, tree.xpos, tree.feats
                target.heads, target.deprels = tree.heads, tree.deprels
