import json

import pytest

import nlpkit
from corpora.recipes.zu_morphemes import boundary_f1, split_types
from nlpkit import InputError
from nlpkit.testing import check_component
from nlpkit.views import output_text
from nlpkit_align import Aligner, AlignOptions

PAIR = "The government builds new schools. ||| Uhulumeni wakha izikole ezintsha."


@pytest.fixture(scope="module")
def morphemes():
    return nlpkit.load("zu-morphemes")


@pytest.fixture(scope="module")
def aligner():
    return nlpkit.load("en-zu-align")


def test_morphemes_from_raw_text(morphemes):
    assert output_text(morphemes("Abantu bafuna ukufunda.")) == "A ba ntu ba fun a u ku fund a."
    assert output_text(morphemes("Johannesburg ANC 2020")) == "Johannesburg ANC 2020"
    check_component(morphemes, "segmenter", ["Abantu bafuna ukufunda.", "Sawubona, i-ANC!"])


def test_morpheme_accuracy(data, morphemes):
    assert boundary_f1(morphemes.get_pipe("segmenter").model.segment, split_types()[1]) > 90


def test_the_command_aligns_raw_text(cli):
    links = cli("align", "-", "--pipeline", "en-zu-align", stdin=PAIR).out.split()
    assert {"1-0", "3-3", "4-2"} <= set(links)
    options = ["--level", "unit", "--output-format", "jsonl"]
    record = json.loads(cli("align", "-", "--pipeline", "en-zu-align", *options, stdin=PAIR).out)
    linked = {(record["source"][i], record["target"][j]) for i, j in record["links"]}
    assert {("schools", "ko"), (".", ".")} <= linked


def test_the_pipeline_aligns_each_line(aligner):
    doc = aligner(f"{PAIR}\n\nwater\tamanzi\n")
    assert [4, 2] in doc._.alignments[0]["links"]
    assert output_text(doc).split("\n")[1:] == ["", "0-0"]
    with pytest.raises(InputError, match="'Sawubona'"):
        aligner("Sawubona")
    check_component(aligner, "aligner", [PAIR, "water ||| amanzi"])


@pytest.mark.parametrize(
    ("units", "expected"),
    [("zu-syllables", ["u", "ku", "fu", "nda"]), ("zu-morphemes", ["u", "ku", "fund", "a"])],
)
def test_a_saved_aligner_remembers_its_units(units, expected, tmp_path):
    pairs = [(["learning"], ["ukufunda"])]
    Aligner.train(pairs, AlignOptions(target_units=units)).to_disk(tmp_path / "model")
    assert Aligner.from_disk(tmp_path / "model").units(pairs) == [(["learning"], expected)]


def test_run_gives_the_links_in_conllu(cli):
    text = f"{PAIR}\nwater\tamanzi\n"
    rows = [line.split("\t") for line in cli("run", "en-zu-align", stdin=text).out.splitlines()]
    shown = [(row[1], row[9].split("|")[0]) for row in rows if "Links=" in row[-1]]
    assert {("government", "Links=1-0"), ("schools", "Links=4-2")} <= set(shown)
    assert shown[-1] == ("water", "Links=0-0")


def test_an_empty_last_side_keeps_its_line_and_is_counted_once(cli):
    text = "water ||| amanzi\nschool ||| \n"
    result = cli("run", "en-zu-align", "--output-format", "text", stdin=text)
    assert result.out == "0-0\n\n"
    assert result.err.count("left without links") == 1


def test_a_tab_that_running_text_loses_leads_to_the_lines_format(cli):
    text, command = "water\tamanzi\nschool\t\n", ("run", "en-zu-align", "--output-format", "text")
    assert "--input-format lines" in cli(*command, stdin=text).err
    assert cli(*command, "--input-format", "lines", stdin=text).out == "0-0\n\n"


@pytest.mark.parametrize("pipeline", ["zu-syllables", "zu-morphemes"])
def test_one_string_is_not_a_list_of_words(pipeline):
    with pytest.raises(nlpkit.InputError, match="a list of words"):
        nlpkit.load(pipeline).pipeline[-1][1].model.segment("umfana")
