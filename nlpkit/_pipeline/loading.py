"""Building a pipeline from its plan, and checking that its steps fit together."""

import inspect
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from confection import Config, ConfigValidationError
from spacy.language import Language

from nlpkit._checking import check_settings
from nlpkit._errors import ConfigError, ModelError, NlpkitError
from nlpkit._host import choices, host
from nlpkit._pipeline.config import FORMAT_VERSION, TRUST, Plan, make_plan
from nlpkit._pipeline.factories import factory_function
from nlpkit._pipeline.language import AnyLanguage, DeferredTokenizer, language_class
from nlpkit.progress import note

_TAGS = {"token.lemma", "token.pos", "token.tag", "token.morph"}
_TREES = {"token.head", "token.dep"}
_SENTENCES = {"token.is_sent_start", "doc.sents"}
KEPT = {"tags": _TAGS, "trees": _TAGS | _TREES}
_RULE_TOKENIZER = "nlpkit_rule_tokenizer"


def load(
    pipeline: str | Path,
    overrides: Mapping[str, Any] | None = None,
    *,
    keep: str | None = None,
    exclude: Collection[str] = (),
    trust: bool = False,
    confidence: bool = False,
) -> Language:
    """Load a pipeline by its name, its .cfg file or the folder that it was saved to.

    `overrides` changes settings, as in `{"parser.model": "my/parser"}`. With `keep`, "tags" or
    "trees", the Docs are to bring those annotations, and the components that would predict them
    are disabled. The components named in `exclude` are left out. With `confidence`, tags, heads
    and relations get probabilities.

    A saved folder that could run code, or read outside itself, raises ModelError. Set `trust` for
    one of your own.
    """
    plan = make_plan(pipeline, {**(overrides or {}), TRUST: True} if trust else overrides)
    if confidence:
        plan.config["nlp"]["confidence"] = True
    for name in set(exclude) - plan.components.keys():
        known = choices(name, plan.components)
        raise ConfigError(f"cannot exclude '{name}': {pipeline} has no such component; {known}")
    plan.config["nlp"]["pipeline"] = [name for name in plan.components if name not in exclude]
    return load_plan(plan, keep=keep)


def load_plan(plan: Plan, *, keep: str | None = None) -> Language:
    with plan.confined():
        return _load(plan, keep)


def _load(plan: Plan, keep: str | None) -> Language:
    nlp = build(plan)
    if plan.folder is not None:
        _read_saved(nlp, plan, plan.folder)
    for name in replaced_by_input(nlp, keep):
        nlp.disable_pipe(name)
    for name, _ in _predicting_kept(nlp, keep):
        if lost := declared(nlp, name, "assigns") & KEPT[str(keep)]:
            note(
                f"warning: the component '{name}' is needed for its other work, and replaces the "
                f"input's {', '.join(sorted(lost))}"
            )
    _check_order(nlp, plan.place, keep)
    for _, component in nlp.pipeline:
        if hasattr(component, "prepare"):
            component.prepare()
    return nlp


def build(plan: Plan) -> Language:
    """The pipeline's components, before any has read its data."""
    cls = language_class(plan.lang)
    config = Config(cls.default_config).merge({**plan.config, "components": {}})
    names = config["nlp"]["pipeline"]
    disabled = config["nlp"].get("disabled", [])
    tokenizer = config["nlp"].get("tokenizer") or {"@tokenizers": "spacy.Tokenizer.v1"}
    options = {key: value for key, value in tokenizer.items() if key != "@tokenizers"}
    config["components"] = _with_confidence(plan, config["nlp"].pop("confidence", False))
    config["nlp"].update(
        lang=cls.lang,
        disabled=[name for name in disabled if name in names],
        tokenizer={
            "@tokenizers": "nlpkit.Deferred.v1",
            "name": tokenizer.get("@tokenizers"),
            "options": options,
        },
    )
    meta = {**plan.meta, "nlpkit_format_version": FORMAT_VERSION}
    meta["lang"] = plan.lang if cls is AnyLanguage else cls.lang
    _check_components(plan, cls)
    try:
        nlp = cls.from_config(config, meta=meta)
        nlp.config["nlp"]["tokenizer"] = tokenizer
        if isinstance(nlp.tokenizer, DeferredTokenizer):
            nlp.tokenizer = nlp.tokenizer.build()
            _add_rule_tokenizer(nlp)
    except ConfigValidationError as error:
        cause = " ".join(ConfigValidationError.from_error(error, show_config=False).text.split())
        raise ConfigError(f"{plan.place}: {cause}") from error
    except (ValueError, OSError, ImportError) as error:
        raise ConfigError(f"{plan.place}: {error}") from error
    return nlp


def _with_confidence(plan: Plan, wanted: object) -> dict[str, dict[str, Any]]:
    """`nlp.confidence` stands for that setting in every component that has it."""
    if not isinstance(wanted, bool):
        raise ConfigError(f"{plan.place}: nlp.confidence = {wanted!r}: should be true or false")
    able = {
        name: {**settings, "confidence": True}
        for name, settings in plan.components.items()
        if wanted
        and (factory := settings.get("factory", "")) in host().components
        and "confidence" in inspect.signature(factory_function(factory)).parameters
    }
    if wanted and not able:
        raise ConfigError(f"{plan.place}: none of its components gives probabilities")
    return plan.components | able


def _check_components(plan: Plan, cls: type[Language]) -> None:
    for name, settings in plan.components.items():
        place, factory = f"{plan.place}: components.{name}", settings.get("factory")
        if factory is not None and factory in host().components:
            own = {key: value for key, value in settings.items() if key != "factory"}
            function = factory_function(factory)
            check_settings(function, own, place, skip=2)
            if isinstance(function, type) and not hasattr(function, "from_disk"):
                # With no saved data to read instead, it would open the paths in its settings.
                for path in plan.outside.get(name, ()):
                    plan.check_read(path)
        # Other packages' factories are registered when the first Language is made.
        elif factory and not cls(create_tokenizer=lambda nlp: nlp.make_doc).has_factory(factory):
            known = choices(factory, (spec.name for spec in host().components))
            raise ConfigError(f"{place}: unknown factory '{factory}'; {known}, or one of spaCy's")


def _add_rule_tokenizer(nlp: Language) -> None:
    if all(nlp.get_pipe_meta(name).factory != _RULE_TOKENIZER for name in nlp.component_names):
        split = not any(_SENTENCES & declared(nlp, name, "assigns") for name in nlp.pipe_names)
        nlp.add_pipe(_RULE_TOKENIZER, first=True, config={"sentences": split})


def _read_saved(nlp: Language, plan: Plan, folder: Path) -> None:
    # The saved config has been read and overridden already.
    skipped = ["config.cfg", *(set(nlp.component_names) - plan.saved)]
    if _RULE_TOKENIZER in skipped and "tokenizer" not in nlp.component_names:
        # The rules stand in for a trained tokenizer that was left out, so none were saved.
        skipped += [] if (folder / "tokenizer").is_file() else ["tokenizer"]
    try:
        nlp.from_disk(folder, exclude=skipped)
        for name in plan.saved & plan.outside.keys() & set(nlp.component_names):
            # A disabled component is not prepared, and would gather its files later, unconfined.
            getattr(nlp.get_pipe(name), "stored", None)
    except NlpkitError:
        raise
    except Exception as error:
        raise ModelError(f"{plan.place}: the pipeline is damaged: {error}") from error


def declared(nlp: Language, name: str, which: str) -> set[str]:
    """What a component `requires` or `assigns`. An instance may know better than its factory."""
    return set(getattr(nlp.get_pipe(name), which, getattr(nlp.get_pipe_meta(name), which)))


def annotations(nlp: Language) -> set[str]:
    """All that the pipeline's components require or assign, the disabled ones too."""
    names, sides = nlp.component_names, ("requires", "assigns")
    return {item for name in names for side in sides for item in declared(nlp, name, side)}


def _given(keep: str | None) -> set[str]:
    if keep is None:
        return set()
    if keep not in KEPT:
        raise ConfigError(f"cannot keep '{keep}'; {choices(keep, KEPT)}")
    return KEPT[keep] | {spec.annotation for spec in host().subwords}


def _predicting_kept(nlp: Language, keep: str | None) -> Iterator[tuple[str, bool]]:
    """The components that predict something which is kept, and whether that is all they do."""
    given = _given(keep)
    for name in nlp.pipe_names if given else ():
        assigns = declared(nlp, name, "assigns")
        if "doc._.source" in assigns:
            break  # Later components work on the translation.
        if assigns & given:
            yield name, assigns <= given | _SENTENCES


def replaced_by_input(nlp: Language, keep: str | None) -> list[str]:
    """The components that would only predict what is kept."""
    return [name for name, only in _predicting_kept(nlp, keep) if only]


def _check_order(nlp: Language, place: str, keep: str | None) -> None:
    present = _SENTENCES | _given(keep)
    for position, name in enumerate(nlp.pipe_names):
        for annotation in sorted(declared(nlp, name, "requires") - present):
            remedy = _remedy(nlp, annotation, nlp.pipe_names[position + 1 :])
            raise ConfigError(
                f"{place}: the component '{name}' requires {annotation}, which no component "
                f"before it assigns; {remedy}"
            )
        present |= declared(nlp, name, "assigns")


def _remedy(nlp: Language, annotation: str, later: Iterable[str]) -> str:
    for name in later:
        if annotation in declared(nlp, name, "assigns"):
            return f"move '{name}' before it"
    factories = [spec.name for spec in host().components if annotation in spec.assigns]
    remedy = f"add one that does ({', '.join(factories)})" if factories else "add one that does"
    for keep in KEPT:
        if annotation in _given(keep):
            return f"{remedy}, or give annotated input with --keep {keep}"
    return remedy
