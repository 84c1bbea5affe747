"""A Stanza pipeline, opened from disk and never from the network."""

import logging
import shutil
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from nlpkit import ModelError, PluginError
from nlpkit.passage import Passage
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence

_RESOURCES = "resources.json"
_PROCESSORS = {"tags": ("pos", "lemma"), "trees": ("depparse",)}
_FIELDS = {"lemmas": "lemma", "upos": "upos", "xpos": "xpos", "feats": "feats"}


class StanzaModel:
    """`folder` is laid out as `stanza.download` leaves it.

    Without a `resources.json`, the files are taken to be `LANG/PROCESSOR/PACKAGE.pt`.
    """

    def __init__(self, folder: Path, lang: str, package: str, layers: Collection[str]) -> None:
        try:
            import stanza
        except ImportError as error:
            raise PluginError("the Stanza component needs the extra 'stanza'") from error
        if not folder.is_dir():
            raise ModelError(f"{folder}: no such folder of Stanza models")
        self._stanza: Any = stanza
        self._folder = folder
        self._annotators = [name for layer in layers for name in _PROCESSORS.get(layer, ())]
        processors = ["tokenize", *self._annotators]
        options: dict[str, Any] = {
            "tokenize_pretokenized": "tokens" not in layers,
            "depparse_pretagged": "tags" not in layers,
        }
        if not (folder / _RESOURCES).exists():
            if "tokens" in layers and (folder / lang / "mwt").is_dir():
                processors.append("mwt")
            options |= _own_files(folder / lang, package, processors)
            for name in processors if "tokens" in layers else self._annotators:
                if not Path(path := options[f"{name}_model_path"]).is_file():
                    raise ModelError(f"{path}: Stanza's {name} model is missing")
        # Stanza warns of a language that it has no download for, and of each step that it adds.
        logger = logging.getLogger("stanza")
        level = logger.level
        try:
            self._pipeline = self._stanza.Pipeline(
                lang,
                dir=str(folder),
                package=package,
                processors=",".join(processors),
                download_method=None,
                use_gpu=False,
                logging_level="ERROR",
                **options,
            )
        except Exception as error:
            cause = " ".join(str(error).split())
            raise ModelError(
                f"{folder}: Stanza cannot load '{lang}' from here; a model file may be missing or "
                f"damaged ({type(error).__name__}: {cause})"
            ) from error
        finally:
            logger.setLevel(level)

    def copy_to(self, target: Path) -> None:
        """Copy the files in use, and no other language's or package's."""
        paths = [value for key, value in self._pipeline.config.items() if key.endswith("_path")]
        for path in map(Path, [self._folder / _RESOURCES, *paths]):
            copy = target / path.relative_to(self._folder)
            if path.is_file() and copy.resolve() != path.resolve():
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)

    def tokenize(self, text: str, one_sentence: bool) -> Passage:
        spans: list[tuple[int, int]] = []
        starts, multiwords = [], {}
        sentences = self._pipeline(text, processors="tokenize").sentences if text.strip() else ()
        for sentence in sentences:
            words = MAX_SENTENCE_WORDS
            for token in sentence.tokens:
                words += len(token.words)
                if words > MAX_SENTENCE_WORDS:
                    starts.append(len(spans))
                    words = len(token.words)
                if len(token.words) > 1:
                    multiwords[len(spans)] = [word.text for word in token.words]
                spans.append((token.start_char, token.end_char))
        return Passage.from_spans(text, spans, [0] if one_sentence else starts, multiwords)

    def annotate(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        """The sentences with the columns that the loaded layers predict."""
        if not sentences:
            return []
        document = self._stanza.Document([_rows(sentence) for sentence in sentences])
        annotated = self._pipeline(document, processors=self._annotators)
        return [
            Sentence(
                forms=[word.text for word in result.words],
                heads=[word.head for word in result.words],
                deprels=[word.deprel or MISSING for word in result.words],
                **{
                    column: [getattr(word, field) or MISSING for word in result.words]
                    for column, field in _FIELDS.items()
                },  # type: ignore[arg-type]
            )
            for result in annotated.sentences
        ]


def _own_files(folder: Path, package: str, processors: Sequence[str]) -> dict[str, Any]:
    """Options for models that a user has trained, which no `resources.json` describes."""
    options: dict[str, Any] = {
        "allow_unknown_language": True,
        "resources_filepath": str(Path(__file__).with_name("no_resources.json")),
    }
    vectors = folder / "pretrain" / f"{package}.pt"
    for name in processors:
        options[f"{name}_model_path"] = str(folder / name / f"{package}.pt")
        if name in ("pos", "depparse") and vectors.is_file():
            options[f"{name}_pretrain_path"] = str(vectors)
    return options


def _rows(sentence: Sentence) -> list[dict[str, Any]]:
    columns = {field: getattr(sentence, column) for column, field in _FIELDS.items()}
    return [
        {
            "id": index + 1,
            "text": form,
            **{field: values[index] for field, values in columns.items()},
        }
        for index, form in enumerate(sentence.forms)
    ]
