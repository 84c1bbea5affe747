"""Croatian, Slovene and Serbian."""

from pathlib import Path

from nlpkit.hooks import LanguageSpec, PipelineSpec, hookimpl
from nlpkit_slavic.translation import plugin as translation

__all__: list[str] = []

_HERE = Path(__file__).parent
_PIPELINES = {
    "hr": "Croatian tags, lemmas and trees",
    "sl": "Slovene tags, lemmas and trees",
    "sr": "Serbian tags, lemmas and trees, in Cyrillic or Latin script",
    "hr-sl-transfer": "Slovene (and Croatian) trees from a parser that has seen no Slovene tree",
    "hr-sl-project": "Translates Croatian text or trees to Slovene, and projects the tree",
}
_CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџш"
_LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š"
_TO_LATIN = dict(zip(_CYRILLIC, _LATIN.split(), strict=True))
_CENTRAL_EUROPEAN = ("cp1250", "iso8859-2")


@hookimpl
def register_languages() -> list[LanguageSpec]:
    hbs, sl = _HERE / "msd" / "hbs.json", _HERE / "msd" / "sl.json"
    capitals = {letter.upper(): latin.capitalize() for letter, latin in _TO_LATIN.items()}
    return [
        LanguageSpec(name="hr", encodings=_CENTRAL_EUROPEAN, letters="čćđšž", msd_table=hbs),
        LanguageSpec(name="sl", encodings=_CENTRAL_EUROPEAN, letters="čćđšž", msd_table=sl),
        LanguageSpec(
            name="sr",
            encodings=("cp1251", *_CENTRAL_EUROPEAN),
            letters="čćđšž" + _CYRILLIC,
            transliteration=_TO_LATIN | capitals,
            msd_table=hbs,
        ),
    ]


@hookimpl
def register_pipelines() -> list[PipelineSpec]:
    return [
        PipelineSpec(name=name, config=_HERE / "pipelines" / f"{name}.cfg", summary=summary)
        for name, summary in _PIPELINES.items()
    ] + translation.pipelines()
