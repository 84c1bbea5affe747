"""Registers `nlpkit serve`."""

from nlpkit.hooks import CommandSpec, hookimpl

__all__: list[str] = []


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="serve",
            function="nlpkit_serve._cli:serve",
            summary="Serve pipelines over HTTP, with UDPipe's protocol and a web page.",
        )
    ]
