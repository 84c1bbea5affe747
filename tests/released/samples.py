"""What the fixtures are made from, for the script that writes them and the tests that open them."""

import itertools
from pathlib import Path

from nlpkit.sentence import Multiword, Sentence

HERE = Path(__file__).parent
INPUTS, OUTPUTS, STORED = HERE / "inputs", HERE / "outputs", HERE / "stored"

LANGUAGE_OF = {
    "en-zu-align": "en-zu",
    "hr": "hr",
    "hr-sl-mt": "hr",
    "hr-sl-project": "hr",
    "hr-sl-transfer": "sl",
    "sl": "sl",
    "sl-bs-mt": "sl",
    "sl-hr-mt": "sl",
    "sl-sr-mt": "sl",
    "sr": "sr",
    "tr": "tr",
    "tr-ig": "tr",
    "zu-morphemes": "zu",
    "zu-syllables": "zu",
}
# Between them, these put every extension into a DocBin.
WITH_DOCBIN = ("en-zu-align", "hr-sl-project", "tr", "zu-morphemes")

TINY = {
    "epochs": 2,
    "min_steps": 160,
    "batch_size": 100,
    "learning_rate": 0.02,
    "dropout": 0.1,
    "hidden": 8,
    "layers": 1,
    "width": 8,
}
TINY_PARSER = {"parser.tag_width": 8, "parser.scorer_width": 8}
# Blanks fill the first shard of a batch run, so that the journal stays small.
TWO_SHARDS = ("Riba gledi" + " " * 3000 + "žabu.\n\n") * 21


def formats(pipeline):
    for_groups = ["analyses", "conllu-words", "conllx-deriv", "metu"]
    return ["conllu", "html", "jsonl", "lines", "text", *for_groups * pipeline.startswith("tr")]


def treebank(nominative="a", accusative="u", verb="i"):
    """A made-up language with case endings, either order, and a clitic that joins the verb."""
    nouns, sentences = ["rib", "žab", "sov", "koz"], []
    for n, (subject, stem, thing) in enumerate(itertools.product(nouns, ["gled", "čuv"], nouns)):
        first, last = [
            (subject + nominative, subject + nominative, "NOUN", "Nn", "Case=Nom", 2, "nsubj"),
            (thing + accusative, thing + nominative, "NOUN", "Na", "Case=Acc", 2, "obj"),
        ][:: -1 if n % 3 else 1]
        rows = [first, (stem + verb, stem + verb + "ti", "VERB", "V", "Tense=Pres", 0, "root")]
        rows += [("li", "li", "PART", "Q", "_", 2, "discourse")] * (n % 5 == 0)
        rows += [last, (".", ".", "PUNCT", "Z", "_", 2, "punct")]
        sentence = Sentence(*map(list, zip(*rows, strict=True)))
        sentence.forms[0] = sentence.forms[0].capitalize()
        sentence.misc[-2] = "SpaceAfter=No"
        sentence.multiwords = [Multiword(1, 3, stem + verb + "li")] * (n % 5 == 0)
        sentences.append(sentence)
    return sentences
