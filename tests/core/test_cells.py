import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit.cells import format_row, guard, split_rows, unguard

CELLS = st.text(" \t\n\",;'=-a1", max_size=6)
TABLES = st.lists(st.lists(CELLS, min_size=3, max_size=3), max_size=4)


def rows(text, *arguments, **options):
    return [cells for _, cells in split_rows(text.split("\n"), *arguments, **options)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('"Kaže ""ne""."\tx\nb\ty', [['Kaže "ne".', "x"], ["b", "y"]]),
        ('"a"\t"x"\n"b"\t"y"', [["a", "x"], ["b", "y"]]),
        ('"a, b"\tx\nc\ty', [["a, b", "x"], ["c", "y"]]),
        ('a\tx\n"b\nc"\t"y\tz"', [["a", "x"], ["b\nc", "y\tz"]]),
    ],
)
def test_a_spreadsheets_quoting_is_undone(text, expected):
    assert rows(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        '"ne b\t"ne c\na\tb',
        '"Ne."\t"Ne."\nSpava.\tSpi.',
        '"Ne, hvala."\t"Ne, hvala."\nDa, molim.\tJa, prosim.',
        '"Prvi\tx\nkraj."\ty',
        'a\t"Prvi\nkraj."\ty',
        '"Ne\tNe"\na\tb',
        '"Ne," kaže.\t"Ne"\n"\t"',
    ],
)
def test_stray_quotes_are_kept(text):
    assert rows(text, width=2) == [line.split("\t") for line in text.split("\n")]


def test_rows_have_the_number_of_their_first_line():
    lines = ["a,b", '1,"x', "", 'y"', '2,"open', "3,z"]
    assert list(split_rows(lines, ",")) == [
        (1, ["a", "b"]),
        (2, ["1", "x\n\ny"]),
        (5, ["2", '"open']),
        (6, ["3", "z"]),
    ]


@given(TABLES, st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
def test_what_the_csv_module_writes_is_read(table, quoting):
    file = io.StringIO()
    csv.writer(file, quoting=quoting, lineterminator="\n").writerows(table)
    assert [cells for _, cells in split_rows(file.getvalue().split("\n")[:-1], ",")] == table


@given(TABLES, st.sampled_from(",\t"))
def test_rows_come_back_as_they_were_written(table, separator):
    table = [["a", "b", "c"], *table]
    text = "\n".join(format_row(row, separator) for row in table)
    assert [list(map(unguard, row)) for row in rows(text, separator)] == table
    by_csv = csv.reader(io.StringIO(text), delimiter=separator)
    assert [list(map(unguard, row)) for row in by_csv] == table


def test_only_what_could_compute_is_guarded():
    formulas = ["=1+1", "@x", "+a", "-b", "-1-1", " =x", "\t=x", "'=x"]
    assert [guard(cell) for cell in formulas] == [f"'{cell}" for cell in formulas]
    harmless = ["-", "=", "-5", "-2,5", "a=b", "'tis", ""]
    assert [guard(cell) for cell in harmless] == harmless == [unguard(cell) for cell in harmless]
