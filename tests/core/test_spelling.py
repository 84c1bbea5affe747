import pytest

from nlpkit.spelling import Spelling


@pytest.mark.parametrize(
    ("lang", "lower", "capitalised", "upper"),
    [
        ("tr", "ışık", "Işık", "IŞIK"),
        ("tr", "ilişki", "İlişki", "İLİŞKİ"),
        ("sr", "љиљан", "Љиљан", "ЉИЉАН"),
        ("hr", "ǆip", "ǅip", "ǄIP"),
        (None, "iris", "Iris", "IRIS"),
    ],
)
def test_case_changes_by_the_language_and_keeps_the_script(lang, lower, capitalised, upper):
    case = Spelling.case_of(lang)
    assert case.fold(upper) == case.fold(capitalised) == lower
    assert (case.capitalise(lower), case.upper(lower)) == (capitalised, upper)
