"""Croatian and Slovene verb endings and pronouns. A person is written as in an MSD: 1s, 2d, 3p."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple


class Verb(NamedTuple):
    """`stem` is the third person singular of the present."""

    lemma: str
    stem: str


@dataclass(frozen=True)
class Grammar:
    # Where a verb's MSD has its form: r for the present, m for the imperative, p for a participle.
    form_position: int
    present_endings: Mapping[str, str]
    # The end of a lemma, the end of its present stem, and what the imperative has in its place.
    imperative_stems: Sequence[tuple[str, str, str]]
    without_imperative: frozenset[str]
    # By person and gender, with the lemma.
    pronouns: Mapping[str, str]
    # What the language has in place of a regular present form.
    exceptions: Mapping[str, str] = field(default_factory=dict)
    # Verbs that put an s before an ending in t.
    athematic: frozenset[str] = frozenset()
    # The forms of biti by their MSD, less its person, in the order of `present_endings`.
    auxiliaries: Mapping[str, str] = field(default_factory=dict)

    def verb_of(self, form: str, lemma: str, person: str) -> Verb | None:
        """The verb that has this present form, unless the form is irregular."""
        if lemma == "biti" or person not in self.present_endings or not lemma.islower():
            return None
        ending = self._ending(lemma, person)
        stem = form.lower().removesuffix(ending)
        regular = form.lower().endswith(ending) and stem.endswith(("a", "e", "i"))
        return Verb(lemma, stem) if regular else None

    def present(self, verb: Verb, person: str) -> str:
        regular = verb.stem + self._ending(verb.lemma, person)
        return self.exceptions.get(regular, regular)

    def imperative(self, verb: Verb, person: str) -> str | None:
        if verb.lemma in self.without_imperative or person == "1s" or person[0] == "3":
            return None
        ending = "" if person == "2s" else self.present_endings[person]
        for lemma_end, old, new in self.imperative_stems:
            if verb.lemma.endswith(lemma_end) and verb.stem.endswith(old):
                return verb.stem.removesuffix(old) + new + ending
        return None

    def _ending(self, lemma: str, person: str) -> str:
        ending = self.present_endings[person]
        return "s" * (lemma in self.athematic and ending.startswith("t")) + ending


_SINGULAR = {"1s": "m", "2s": "š", "3s": ""}
_DUAL = {"1d": "va", "2d": "ta", "3d": "ta"}
_PLURAL = {"1p": "mo", "2p": "te"}
_REGULAR_IMPERATIVES = (
    ("ati", "oji", "oj"),
    *(("", f"{vowel}je", f"{vowel}j") for vowel in "aeiou"),
    ("", "a", "aj"),
    ("", "e", "i"),
    ("", "i", "i"),
)

CROATIAN = Grammar(
    form_position=2,
    # The third person plural does not follow from the stem alone.
    present_endings=_SINGULAR | _PLURAL,
    imperative_stems=(
        ("ći", "če", "ci"),
        ("ći", "že", "zi"),
        ("moći", "mogne", "mozi"),
        ("davati", "daje", "daji"),
        ("jeti", "ije", "ij"),
        *_REGULAR_IMPERATIVES,
    ),
    exceptions={"hoćem": "hoću", "nećem": "neću", "ćem": "ću", "možem": "mogu"},
    without_imperative=frozenset(("htjeti", "moći", "morati", "nemati", "smjeti", "trebati")),
    pronouns={
        **{"1s-": "ja ja", "2s-": "ti ti", "3sm": "on on", "3sf": "ona on"},
        **{"1p-": "mi mi", "2p-": "vi vi"},
    },
)

SLOVENE = Grammar(
    form_position=3,
    present_endings=_SINGULAR | _DUAL | _PLURAL | {"3p": "jo"},
    imperative_stems=(
        ("iti", "gre", "pojdi"),
        ("imeti", "ima", "imej"),
        ("vedeti", "ve", "vedi"),
        ("vedati", "ve", "vej"),
        ("gledati", "gleda", "glej"),
        ("zeti", "zame", "zemi"),
        ("jesti", "je", "jej"),
        ("dajati", "daje", "dajaj"),
        ("či", "če", "ci"),
        ("či", "že", "zi"),
        *_REGULAR_IMPERATIVES,
    ),
    without_imperative=frozenset(("hoteti", "moči", "morati", "smeti", "utegniti")),
    pronouns={
        **{"1s-": "jaz jaz", "2s-": "ti ti", "3sm": "on on", "3sf": "ona on"},
        **{"1dm": "midva jaz", "2dm": "vidva ti", "3dm": "onadva on"},
        **{"1df": "midve jaz", "2df": "vidve ti", "3df": "onidve on"},
        **{"1pm": "mi jaz", "2pm": "vi ti", "3pm": "oni on"},
    },
    athematic=frozenset(
        (
            *("iti", "jesti", "pojesti", "vedeti", "izvedeti", "zvedeti"),
            *("povedati", "napovedati", "odpovedati", "prepovedati"),
            *("dati", "dodati", "izdati", "oddati", "podati", "predati", "prodati"),
        )
    ),
    auxiliaries={
        "Va-r-n": "sem si je sva sta sta smo ste so",
        "Va-r-y": "nisem nisi ni nisva nista nista nismo niste niso",
        "Va-f-n": "bom boš bo bova bosta bosta bomo boste bodo",
    },
)

GRAMMARS = {"hr": CROATIAN, "sl": SLOVENE}
