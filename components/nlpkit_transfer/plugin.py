"""Registers the projector, and the commands for choosing, transferring and correcting."""

from nlpkit.hooks import CommandSpec, ComponentSpec, hookimpl

__all__: list[str] = []


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_projector",
            factory="nlpkit_transfer.projector:Projector",
            summary="Gives a translation the tree of its source, over the word links",
            requires=("doc._.source", "token.head", "token.dep"),
            assigns=("token.head", "token.dep"),
            needs_torch=False,
        )
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="transfer",
            function="nlpkit_transfer._cli:transfer",
            summary="Build a parser from a relative's treebank and your text.",
        ),
        CommandSpec(
            name="sources",
            function="nlpkit_transfer._choosing_cli:sources",
            summary="Rank treebanks as sources for a sample of target text.",
        ),
        CommandSpec(
            name="distance",
            function="nlpkit_transfer._choosing_cli:distance",
            summary="Distances between languages from a word list, and their tree.",
        ),
        CommandSpec(
            name="select",
            function="nlpkit_transfer._correcting_cli:select",
            summary="Pick the sentences that are most worth correcting.",
        ),
        CommandSpec(
            name="slips",
            function="nlpkit_transfer._correcting_cli:slips",
            summary="List the likely slips in corrected trees.",
        ),
    ]
