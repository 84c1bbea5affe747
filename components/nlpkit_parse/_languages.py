"""One model can learn several languages and be told at run time which it is reading."""

from spacy.language import Language

from nlpkit import ConfigError
from nlpkit.component import Model, ModelStep
from nlpkit.storage import StoredModel

# The model works out the language of each sentence for itself.
ANY = "any"


def choose_language(stored: StoredModel, lang: str | None) -> str:
    langs: list[str] = stored.settings["langs"]
    if lang in (None, ANY):
        return langs[0] if len(langs) == 1 else ANY
    if lang not in langs:
        choices = ", ".join([*langs, ANY])
        raise ConfigError(f"lang: the {stored.kind} did not learn '{lang}'; choose from {choices}")
    return lang


class MultilingualComponent(ModelStep[Model]):
    """Reads `lang`; by default the pipeline's language, if the model learnt it."""

    def __init__(
        self, nlp: Language, name: str, *, model: str | None = None, lang: str | None = None
    ) -> None:
        super().__init__(nlp, name, model=model)
        self._lang = lang
        self._pipeline_lang = nlp.lang or ANY

    @property
    def lang(self) -> str:
        known = self._pipeline_lang in self.stored.settings["langs"]
        return self._lang or (self._pipeline_lang if known else ANY)
