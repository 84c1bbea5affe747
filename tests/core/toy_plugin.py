"""Registers the toy components."""

from nlpkit.hooks import ComponentSpec, hookimpl


@hookimpl
def register_components():
    def spec(name, cls, **more):
        if not cls.startswith("Torch"):
            more["needs_torch"] = False
        return ComponentSpec(name=name, factory=f"toy_components:{cls}", summary=cls, **more)

    return [
        spec("toy_tagger", "Tagger", assigns=("token.pos",)),
        spec("toy_torch_tagger", "TorchTagger", assigns=("token.pos",)),
        spec("toy_parser", "Parser", requires=("token.pos",), assigns=("token.head", "token.dep")),
        spec("toy_lemmas", "Lemmas", assigns=("token.lemma",), paths=("model",)),
        spec("toy_reverser", "Reverser", assigns=("doc._.source",)),
    ]
