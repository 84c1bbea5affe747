"""The translation pipelines, for the language pack's plugin to register."""

from pathlib import Path

from nlpkit.hooks import PipelineSpec

__all__: list[str] = []

_DIRECTIONS = {
    "hr-sl-mt": "Croatian to Slovene",
    "sl-hr-mt": "Slovene to Croatian",
    "sl-sr-mt": "Slovene to Serbian (ekavian, Latin script)",
    "sl-bs-mt": "Slovene to Bosnian",
}


def pipelines() -> list[PipelineSpec]:
    return [
        PipelineSpec(
            name=name,
            config=Path(__file__).parent / "pipelines" / f"{name}.cfg",
            summary=f"Translates {direction} by rule, with word links",
        )
        for name, direction in _DIRECTIONS.items()
    ]
