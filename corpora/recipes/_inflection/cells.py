"""The cells of a declension, by their letters in an MSD."""

from nlpkit_translate.shallow._features import update

GENDERS = {"m": "Masc", "f": "Fem", "n": "Neut"}
NUMBERS = {"s": "Sing", "d": "Dual", "p": "Plur"}
# The order in which the tables list their forms.
CASES = {"n": "Nom", "g": "Gen", "d": "Dat", "a": "Acc", "l": "Loc", "i": "Ins"}


def in_cell(feats: str, cell: str) -> str:
    """`feats` with the gender, number and case of a cell such as `fsg`."""
    gender, number, case = cell[0], cell[1], cell[2]
    values = {"Gender": GENDERS[gender], "Number": NUMBERS[number], "Case": CASES[case]}
    return update(feats, tuple(values.items()))
