import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError
from nlpkit.conllu import format_sentence, parse_sentences, read_sentences, write_sentences
from nlpkit.sentence import EmptyNode, Multiword, Sentence


def row(id, head="0"):
    return f"{id}\tw\t_\t_\t_\t_\t{head}\tdep\t_\t_"


def test_a_file_keeps_its_bytes(treebank, tmp_path):
    write_sentences(read_sentences(treebank), tmp_path / "copy")
    assert (tmp_path / "copy").read_bytes() == treebank.read_bytes()


values = st.text(st.characters(exclude_categories=["Cc", "Cs"]), min_size=1, max_size=3).filter(
    lambda value: value == value.strip()
)


@st.composite
def sentences(draw):
    size = draw(st.integers(1, 5))
    column = st.lists(values, min_size=size, max_size=size)
    heads = draw(st.lists(st.none() | st.integers(0, size), min_size=size, max_size=size))
    sentence = Sentence(draw(column), draw(column), heads=heads, misc=draw(column))
    sentence.comments = ["#" + text for text in draw(st.lists(values, max_size=2))]
    for start in range(0, size - 1, 2):
        if draw(st.booleans()):
            sentence.multiwords.append(Multiword(start, start + 2, draw(values)))
    for after in sorted(draw(st.sets(st.integers(0, size)))):
        sentence.empty_nodes += [EmptyNode(after, (f"{after}.{n}", *"_" * 9)) for n in (1, 2)]
    return sentence


@given(sentences())
def test_any_sentence_reads_back(sentence):
    assert list(parse_sentences(format_sentence(sentence).split("\n"))) == [sentence]


@pytest.mark.parametrize(
    "slip",
    [
        lambda text: "\n\n" + text.replace("\n\n", "\n\n\n"),
        lambda text: text.replace("\n\n", "\n \t\n"),
        lambda text: text.rstrip(),
        lambda text: text.replace("_\n", "_\t\n"),
        lambda text: text.replace("\n\n", "\n\n\ufeff"),
    ],
)
def test_harmless_slips_are_read_as_meant(treebank, slip):
    lines = slip(treebank.read_text("utf-8")).split("\n")
    assert list(parse_sentences(lines)) == list(read_sentences(treebank))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([row(1), "2\tw\t_"], ":2: expected 10 tab-separated columns, found 3"),
        ([row(1).replace("\t", " ")], ":1: .*spaces do not separate"),
        ([row(1), row(1)], ":2: expected ID 2, found '1'"),
        ([row(1), row(2, 3)], ":2: HEAD 3 is out of range"),
        ([row(1, "-1")], ":1: HEAD must be"),
        ([row(1, "")], ":1: HEAD is empty"),
        ([row("1-3", "_"), row(1), row(2)], ":1: the range goes past"),
        ([row(1), "# late"], ":2: a comment inside"),
        ([row(1), row(2, 3), row(3, 2)], ":2: the heads form a cycle: 2 -> 3 -> 2"),
    ],
)
def test_defects_give_line_and_cause(lines, message):
    with pytest.raises(InputError, match="f" + message):
        list(parse_sentences(lines, "f", check_cycles=True))


def test_skipping_goes_on_and_counts(tmp_path, capsys):
    (tmp_path / "f").write_text("\n\n".join([row(1), row(2), row(1, 5), row(1)]))
    assert len(list(read_sentences(tmp_path / "f", skip_invalid=True))) == 2
    notes = capsys.readouterr().err
    assert "f:3:" in notes and "f:5:" in notes and "skipped 2 invalid sentences" in notes


def test_no_value_breaks_the_table():
    text = format_sentence(Sentence(["a\tb"], ["c\nd"], [""], comments=["# x\ny"]))
    assert text == "# x y\n1\ta b\tc d" + "\t_" * 7 + "\n\n"


# Invalid as UD, but with only one possible meaning.
READABLE = {
    *("columns-format-minimal", "extra-empty-line", "missing-final-line", "mwt-nonempty-field"),
    *("non-unix-newline", "pseudo-empty-line", "seemingly-empty-line", "trailing-tab"),
    "unicode-normalization",
}


def test_the_ud_validator_cases(data, cli):
    valid, invalid = (sorted(data.glob(f"conllu-cases/{kind}*/*")) for kind in ("valid", "invalid"))
    assert valid and invalid
    for path in valid:
        assert cli("convert", path).out.encode() == path.read_bytes()
    for path in invalid:
        if path.stem in READABLE:
            assert list(read_sentences(path))
        else:
            with pytest.raises(InputError, match=rf"{path.name}:\d+: "):
                list(read_sentences(path))
