"""The cells of a declension, by their letters in an MSD."""

from corpora.recipes._dialogue.words import GENDERS, NUMBERS
from nlpkit_translate.shallow import with_features

# The order in which the tables list their forms.
CASES = {"n": "Nom", "g": "Gen", "d": "Dat", "a": "Acc", "l": "Loc", "i": "Ins"}


def in_cell(feats: str, cell: str) -> str:
    """`feats` with the gender, number and case of a cell such as `fsg`."""
    gender, number, case = cell[0], cell[1], cell[2]
    return with_features(feats, Gender=GENDERS[gender], Number=NUMBERS[number], Case=CASES[case])
