"""Writing a pipeline as a folder that both `nlpkit.load` and `spacy.load` open."""

from collections.abc import Mapping
from itertools import filterfalse
from pathlib import Path
from typing import Any

from spacy.language import Language

from nlpkit._errors import ConfigError
from nlpkit._pipeline.config import FORMAT_VERSION, Plan, check_plan
from nlpkit._pipeline.loading import build
from nlpkit._pipeline.trust import is_file_name
from nlpkit.cards import Card
from nlpkit.files import atomic_folder
from nlpkit.storage import StoredModel

Step = StoredModel | Mapping[str, Any]


def save(
    pipeline: Language | Mapping[str, Step],
    path: str | Path,
    *,
    lang: str | None = None,
    card: Card | None = None,
) -> None:
    """Save a pipeline atomically: what `nlp.to_disk` writes, a format version and a card.

    In place of a Language, give `lang` and the components in order. Each is its settings, with a
    StoredModel as `model`, or just the model if its factory is `nlpkit_` and its name.
    """
    nlp = pipeline if isinstance(pipeline, Language) else _assemble(pipeline, lang, str(path))
    for name in filterfalse(is_file_name, nlp.component_names):
        raise ConfigError(f"{path}: the component '{name}' cannot be saved under that name")
    nlp.meta["nlpkit_format_version"] = FORMAT_VERSION
    with atomic_folder(path) as folder:
        nlp.to_disk(folder)
        if card is not None:
            card.write(folder)


def _assemble(steps: Mapping[str, Step], lang: str | None, place: str) -> Language:
    if lang is None:
        raise ConfigError(f"{place}: give `lang` to save components as a pipeline")
    components, models = {}, {}
    for name, step in steps.items():
        settings = {"model": step} if isinstance(step, StoredModel) else dict(step)
        if isinstance(settings.get("model"), StoredModel):
            models[name] = settings.pop("model")
        components[name] = {"factory": f"nlpkit_{name}", **settings}
    plan = Plan(place, {"nlp": {"lang": lang, "pipeline": list(steps)}, "components": components})
    check_plan(plan)
    nlp = build(plan)
    for name, model in models.items():
        component: Any = nlp.get_pipe(name)
        component.from_bytes(model.to_bytes())
    return nlp
