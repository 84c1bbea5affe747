"""What the Zulu pack registers."""

from pathlib import Path

from nlpkit.hooks import ComponentSpec, LanguageSpec, PipelineSpec, hookimpl

__all__: list[str] = []

_PIPELINES = {
    "zu-syllables": "Cuts Zulu words into syllables",
    "zu-morphemes": "Cuts Zulu words into morphemes",
    "en-zu-align": "Links English words to Zulu words and syllables",
}
# Model-written: titles and the like, which do not end a sentence.
_ABBREVIATIONS = (
    *("Mnu", "Mnz", "Nkk", "Nksz", "Nkz", "Dkt", "Mfu", "Slz", "Prof", "Adv"),
    *("Dr", "Mr", "Mrs", "isib", "isb"),
)


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_syllabifier",
            factory="nlpkit_zulu.syllables:SyllabifierComponent",
            summary="Cuts words into syllables that end in a vowel",
            assigns=("token._.pieces", "doc._.output_text"),
            needs_torch=False,
        )
    ]


@hookimpl
def register_pipelines() -> list[PipelineSpec]:
    folder = Path(__file__).parent / "pipelines"
    return [
        PipelineSpec(name=name, config=folder / f"{name}.cfg", summary=summary)
        for name, summary in _PIPELINES.items()
    ]


@hookimpl
def register_languages() -> list[LanguageSpec]:
    return [
        LanguageSpec(
            name="zu",
            encodings=("cp1252",),
            transliteration={"’": "'"},
            abbreviations=_ABBREVIATIONS,
        )
    ]
