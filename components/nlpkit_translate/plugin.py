"""Registers the translation components and commands."""

from nlpkit.hooks import CommandSpec, ComponentSpec, hookimpl

__all__: list[str] = []

_STAGES = "nlpkit_translate.shallow.components"
_TAGS = ("token.lemma", "token.pos", "token.morph")
_DRAFTS = ("doc._.drafts",)
_RULE_PATHS = ("model", "rules", "user_rules")


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_lexicon",
            factory=f"{_STAGES}:LexiconStage",
            summary="Translation: looks up each lemma, or respells it as a cognate",
            requires=_TAGS,
            assigns=_DRAFTS,
            paths=("model", "lexicons", "user_lexicons"),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_selector",
            factory=f"{_STAGES}:SelectorStage",
            summary="Translation: chooses among a word's translations",
            requires=_DRAFTS,
            paths=_RULE_PATHS,
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_structure",
            factory=f"{_STAGES}:StructureStage",
            summary="Translation: reorders, inserts, deletes and copies features by rule",
            requires=_DRAFTS,
            paths=("rules", "user_rules"),
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_generator",
            factory=f"{_STAGES}:GeneratorStage",
            summary="Translation: inflects the target words and returns them as a new Doc",
            requires=_DRAFTS,
            assigns=("doc._.source", "doc._.unknown_words", "token.tag", *_TAGS),
            paths=_RULE_PATHS,
            needs_torch=False,
        ),
        ComponentSpec(
            name="nlpkit_apertium",
            factory="nlpkit_translate.apertium.component:Apertium",
            summary="Translates with an installed Apertium pair",
            paths=("folder",),
            needs_torch=False,
            needs_trust=True,
        ),
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="translate",
            function="nlpkit_translate._commands:translate",
            summary="Translate by rule, with your own entries, a trace or a coverage report",
        ),
        CommandSpec(
            name="import-dix",
            function="nlpkit_translate._commands:import_dix",
            summary="Turn an Apertium bilingual dictionary into a lexicon file",
        ),
    ]
