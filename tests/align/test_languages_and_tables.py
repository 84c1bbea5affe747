import csv
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit.cells import unguard
from nlpkit_align import Aligner, AlignOptions, read_bitext_lines, similarity
from nlpkit_align._bitext import split_pair

TURKISH = [
    (["Işık", "İyi"], ["light", "good"]),
    (["ışık", "az"], ["Light", "Is", "low"]),
    (["I\u0307YI\u0307", "IŞIK"], ["good", "light"]),
] * 3
AWKWARD = [
    ('Rekla je "ne" i ode.', 'Rekla je "ne" in gre.'),
    ("=2+2 je četiri", "@ana +1"),
    ('"Stani', "- Stoj, prosim"),
    ("'=x", "Obična rečenica."),
]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def words(aligner):
    entries = aligner.lexicon(min_count=0.01)
    return {entry.source for entry in entries}, {entry.target for entry in entries}


def keys(aligner, word):
    return aligner._cutter.texts([([word], [])])[0].chain.types


def test_each_side_is_lower_cased_by_its_language_also_when_reloaded(cli):
    Path("both").write_text("".join(" ".join([*a, "|||", *b, "\n"]) for a, b in TURKISH), "utf-8")
    assert cli("align", "both", "--source-lang", "tr", "--save", "model").code == 0
    aligner = Aligner.from_disk("model")
    source, target = words(aligner)
    assert source == {"ışık", "iyi", "az"}
    assert "ıs" not in target
    assert keys(aligner, "IŞIK") == ["ışık"]


def test_a_saved_aligner_keeps_the_case_rules_that_it_was_trained_with():
    stored = Aligner.train(TURKISH, AlignOptions(source_lang="tr")).to_stored()
    without_plugin = replace(stored, settings=stored.settings | {"source_lang": "qq"})
    assert keys(Aligner.from_stored(without_plugin), "IŞIK") == ["ışık"]


def test_an_aligner_from_before_languages_finds_its_own_keys():
    stored = Aligner.train(TURKISH).to_stored()
    settings = {k: v for k, v in stored.settings.items() if not k.endswith(("cases", "_lang"))}
    aligner = Aligner.from_stored(replace(stored, version=1, settings=settings))
    assert keys(aligner, "Işık") == ["işık"]
    assert "işık" in words(aligner)[0]


def test_both_levels_come_from_one_call(bitext):
    pairs = bitext[0][:20]
    aligner = Aligner.train(pairs, AlignOptions(target_units="prefix:3"))
    expected = zip(
        aligner.align(pairs), aligner.units(pairs), aligner.align(pairs, level="unit"), strict=True
    )
    assert aligner.align_levels(pairs) == [(links, *units, own) for links, units, own in expected]


@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_a_spreadsheet_s_quotes_are_no_part_of_the_words(quoting):
    pairs = [*AWKWARD[:3], ("dva\nreda", "dve vrstici")]
    with Path("both").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, "excel-tab", quoting=quoting).writerows(pairs)
    assert read_bitext_lines("both") == [*AWKWARD[:3], ("dva reda", "dve vrstici")]


def test_quotes_in_plain_columns_stay():
    pairs = [('"Stani', '"Stoj'), ("i slušaj", "in poslušaj"), ('me."', 'me."'), ('"Da."', '"Ja."')]
    Path("both").write_text("".join(f"{a}\t{b}\n" for a, b in pairs), "utf-8")
    assert read_bitext_lines("both") == pairs


def test_a_line_on_its_own_loses_only_quotes_that_are_surely_a_spreadsheet_s():
    assert split_pair('"a ""b"""\tc', "") == ('a "b"', "c")
    assert split_pair('"Da."\t"Ja."', "") == ('"Da."', '"Ja."')


def table(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file, "excel-tab"))
    assert not [cell for row in rows for cell in row if cell[1:] and cell[0] in "=+-@"]
    return rows


def test_the_lexicon_opens_as_text_in_a_spreadsheet(cli):
    given = ["=2+2", "@ana", "+x", "-y", '"da', "'=z"]
    lines = "".join(f"{word} ||| {word}\n" for word in given) * 3
    assert cli("align", "-", "--lexicon", "out.tsv", stdin=lines).code == 0
    _, *rows = table("out.tsv")
    assert sorted((unguard(a), unguard(b)) for a, b, *_ in rows) == sorted((w, w) for w in given)


def test_sentence_pairs_open_as_text_and_read_back(cli):
    for side, name in enumerate(("a", "b")):
        Path(name).write_text("".join(pair[side] + "\n" for pair in AWKWARD), "utf-8")
    assert cli("align-sentences", "a", "b", "-o", "pairs", "--threshold", "0").code == 0
    assert len(table("pairs")) == len(AWKWARD)
    assert read_bitext_lines("pairs") == AWKWARD


@given(st.text("abč", max_size=70), st.text("abč", min_size=1, max_size=70))
def test_similarity_counts_the_longest_common_subsequence(first, second):
    @cache
    def common(a, b):
        if not a or not b:
            return 0
        return 1 + common(a[1:], b[1:]) if a[0] == b[0] else max(common(a[1:], b), common(a, b[1:]))

    expected = 2 * common(first, second) / (len(first) + len(second))
    assert similarity(first, second) == similarity(second, first) == expected
