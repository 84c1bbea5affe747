"""Registers the suites."""

from nlpkit.hooks import SuiteSpec, hookimpl

__all__: list[str] = []

_SUITES = {
    "parsing": "Tags, lemmas and trees, beside spaCy, UDPipe and Stanza",
    "speed": "Raw text to CoNLL-U on one core, beside the same peers",
    "scaling": "Start-up, two workers against one, and ten times the text",
    "transfer": "Transfer between pairs of languages, and its worth in target trees",
    "turkish": "Links between inflectional groups, beside a baseline",
    "alignment": "Alignment error rate and time, beside eflomal",
    "translation": "chrF and speed, beside Apertium",
    "formats": "Each reader and writer, beside plain text and at ten times the rows",
    "routes": "What each kind of pipeline and output costs",
    "search": "Words and tree patterns in a million words",
    "serving": "The HTTP service under 32 clients, and the latency of one sentence",
}


@hookimpl
def register_suites() -> list[SuiteSpec]:
    return [
        SuiteSpec(name=name, function=f"nlpkit_bench.{name}:{name}", summary=summary)
        for name, summary in _SUITES.items()
    ]
