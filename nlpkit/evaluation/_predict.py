"""Getting predictions for gold sentences, from a pipeline or by cross-validation."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from nlpkit._checking import check_settings
from nlpkit._errors import ConfigError
from nlpkit._host import host, resolve
from nlpkit.evaluation._scores import scores_with_gold
from nlpkit.formats import Record
from nlpkit.formats._subwords import without_gold
from nlpkit.formats._text import passages
from nlpkit.progress import progress
from nlpkit.sentence import Sentence

if TYPE_CHECKING:
    from spacy.language import Language


_size = attrgetter("size")


def predict(
    nlp: "Language", gold: Sequence[Sentence], *, raw: bool = False, keep: str | None = None
) -> list[Sentence]:
    """What `nlpkit run` gives for the words of `gold`, or with `raw` for their text.

    The text is the sentences joined by spaces. `keep` is as for `nlpkit.load`.
    """
    from nlpkit._pipeline.annotating import Annotator
    from nlpkit._pipeline.runner import as_passage
    from nlpkit.component import BATCH_TOKENS, CHARS_A_TOKEN, in_batches

    if raw and keep:
        raise ConfigError(f"raw text has no {keep} to keep; give --raw or --keep, not both")
    records = (Record(place=sentence.place, sentences=[sentence]) for sentence in gold)
    source = passages([" ".join(sentence.text for sentence in gold)], "gold") if raw else records
    batches = in_batches(source, nlp.batch_size, CHARS_A_TOKEN * BATCH_TOKENS, measure=_size)
    annotate, predicted = Annotator(nlp, keep), []
    with progress("predicting", sum(map(len, gold))) as advance:
        for passage in (as_passage(each) for batch in batches for each in annotate(batch)):
            predicted += passage.commented()
            advance(len(passage.gaps))
    return predicted


def figures(
    gold: Sequence[Sentence], system: Sequence[Sentence], *, lang: str | None = None
) -> dict[str, float]:
    """Each measure that has gold, as one percentage: F1 for ours, and then the plugins' own."""
    scores = {name: value.f1 for name, value in scores_with_gold(gold, system, lang=lang).items()}
    return scores | plugin_figures(gold, system)


def plugin_figures(gold: Sequence[Sentence], system: Sequence[Sentence]) -> dict[str, float]:
    values: dict[str, float] = {}
    for spec in host().measures:
        values |= resolve(host().measures[spec.name].function)(list(gold), list(system))
    return values


def cross_validate(
    learner: str, gold: Sequence[Sentence], folds: int, settings: Mapping[str, Any] | None = None
) -> Iterator[dict[str, float]]:
    """The figures of each fold. Fold k tests on every `folds`-th sentence, from the k-th on."""
    learn = resolve(host().learners[learner].function)
    check_settings(learn, settings or {}, learner, skip=1)
    if not 2 <= folds <= len(gold):
        raise ConfigError(f"--folds must be from 2 to the {len(gold)} sentences, not {folds}")
    with progress("folds", folds) as advance:
        for fold in range(folds):
            train = [sentence for index, sentence in enumerate(gold) if index % folds != fold]
            test = gold[fold::folds]
            parse = learn(train, **(settings or {}))
            yield figures(test, list(parse([deepcopy(without_gold(s, "tags")) for s in test])))
            advance()
