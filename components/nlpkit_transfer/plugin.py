"""Registers the projector and `nlpkit transfer`."""

from nlpkit.hooks import CommandSpec, ComponentSpec, hookimpl


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_projector",
            factory="nlpkit_transfer.projector:Projector",
            summary="Gives a translation the tree of its source, over the word links",
            requires=("doc._.source", "token.head", "token.dep"),
            assigns=("token.head", "token.dep"),
        )
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="transfer",
            function="nlpkit_transfer._cli:transfer",
            summary="Build a parser from a relative's treebank and a bitext.",
        )
    ]
