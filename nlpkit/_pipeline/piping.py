"""`nlp.pipe`: the tokenizer and the steps after it work on Passages, and spaCy does the rest."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import raise_error

from nlpkit._pipeline.runner import Document, Runner
from nlpkit._spacy_patches import replace_pipe
from nlpkit.component import CHARS_A_TOKEN, Component, ComponentTokenizer, Step, in_batches
from nlpkit.hooks import ComponentSpec


def adopt(nlp: Language, component: object, spec: ComponentSpec) -> None:
    """Called for each component that a factory has made, however the pipeline was loaded."""
    if isinstance(component, Component) and not hasattr(component, "assigns"):
        vars(component)["assigns"] = spec.assigns
    if isinstance(component, Step) or isinstance(nlp.tokenizer, ComponentTokenizer):
        replace_pipe(nlp, _pipe)


def _pipe(nlp: Language, texts: Iterable[Any], **options: Any) -> Iterator[Any]:
    spacy_pipe, disable = type(nlp).pipe, options.get("disable", ())
    runner = Runner(nlp, disable, gives_docs=True)
    steps = runner.leading_steps()
    gains = steps or isinstance(nlp.tokenizer, ComponentTokenizer)
    if not gains or options.get("n_process", 1) != 1 or options.get("component_cfg"):
        return spacy_pipe(nlp, texts, **options)
    paired, size = options.get("as_tuples"), options.get("batch_size") or nlp.batch_size
    pairs = texts if paired else ((text, None) for text in texts)
    batches = in_batches(pairs, size, measure=lambda pair: _tokens_in(pair[0]))
    done = (pair for batch in batches for pair in _run_batch(nlp, runner, steps, batch))
    options["disable"] = [name for name in nlp.pipe_names if name in disable or name in steps]
    return spacy_pipe(nlp, done if paired else (doc for doc, _ in done), **options)


def _tokens_in(text: object) -> int:
    if isinstance(text, str):
        return len(text) // CHARS_A_TOKEN
    return len(text) if isinstance(text, Doc) else 0


def _run_batch(
    nlp: Language, runner: Runner, steps: dict[str, Step], batch: list[tuple[Any, Any]]
) -> Iterator[tuple[Doc, Any]]:
    given = [text for text, _ in batch]
    plain = [isinstance(text, str) and len(text) <= nlp.max_length for text in given]
    strings = [text for text, is_plain in zip(given, plain, strict=True) if is_plain]
    tokenized = iter(runner.tokenize(strings, [False] * len(strings)))
    # spaCy passes a Doc on, makes one of bytes, and refuses anything else in its own words.
    documents: Sequence[Document] = [
        next(tokenized) if is_plain else nlp(text, disable=nlp.pipe_names)
        for text, is_plain in zip(given, plain, strict=True)
    ]
    try:
        docs = list(
            map(runner.as_doc, runner.run_steps(list(steps), documents) if steps else documents)
        )
    except Exception:
        if all(step.get_error_handler() is raise_error for step in steps.values()):
            raise
        # Each component now finds the texts at fault, and calls its own handler.
        others = [name for name in nlp.pipe_names if name not in steps]
        for text, context in batch:
            yield from ((doc, context) for doc in type(nlp).pipe(nlp, [text], disable=others))
    else:
        yield from zip(docs, (context for _, context in batch), strict=True)
