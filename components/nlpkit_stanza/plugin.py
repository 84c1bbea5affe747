"""Registers the Stanza component."""

from nlpkit.hooks import ComponentSpec, hookimpl

__all__: list[str] = []

ASSIGNS = {
    "tokens": ("token.is_sent_start",),
    "tags": ("token.lemma", "token.pos", "token.tag", "token.morph"),
    "trees": ("token.head", "token.dep"),
}


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_stanza",
            factory="nlpkit_stanza.component:StanzaComponent",
            summary="Tokens, tags or trees from a Stanza model on disk.",
            assigns=tuple(annotation for layer in ASSIGNS.values() for annotation in layer),
            paths=("model",),
            needs_torch=False,
            # Its models are pickles, and they can name others to download.
            needs_trust=True,
        )
    ]
