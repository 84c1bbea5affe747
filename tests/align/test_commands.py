import gzip
import json
from pathlib import Path

import pytest

from nlpkit import InputError
from nlpkit_align import format_links, read_bitext

PAIRS = [(["črna", "mačka"], ["black", "cat"]), ([], []), ([], ["yes"]), (["pes"], [])]


@pytest.fixture(autouse=True)
def files(bitext, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for side, name in enumerate(("source", "target")):
        Path(name).write_text("".join(" ".join(pair[side]) + "\n" for pair in bitext[0]))
    Path("gold").write_text("".join(format_links(links) + "\n" for links in bitext[1][:10]))


@pytest.mark.parametrize(
    "content",
    [
        "črna mačka ||| black cat\n\n||| yes\npes |||\n".encode(),
        "črna mačka\tblack cat\t\n\t\n\tyes\npes\t".encode(),
        "črna\tmačka ||| black  cat\r\n \r\n ||| yes\r\npes ||| \r\n".encode("utf-16"),
        gzip.compress("\ufeffčrna\xa0mačka\tblack\u2028cat\r\r\tyes\rpes\t\r".encode(), mtime=0),
    ],
)
def test_one_file_in_its_many_forms(content):
    Path("both").write_bytes(content)
    assert read_bitext("both") == PAIRS


@pytest.mark.parametrize(
    "text", ["a ||| b\nc || d\n", "a ||| b\nc ||| d ||| e\n", "a\tb\nc d\n", "a\tb\nc\td\te\n"]
)
def test_a_bad_separator_is_named_with_its_line(text):
    Path("both").write_text(text)
    with pytest.raises(InputError, match="both:2: expected one"):
        read_bitext("both")


def test_train_save_score_and_reload(cli, aligner, bitext):
    extras = ["--save", "model", "--lexicon", "lexicon.tsv", "--gold", "gold"]
    Path("gold").write_text(Path("gold").read_text() + "\n \n")
    trained = cli("align", "source", "target", *extras)
    assert trained.out.splitlines() == [format_links(each) for each in aligner.align(bitext[0])]
    assert "AER 0.00" in trained.err
    header, first, *_ = Path("lexicon.tsv").read_text().splitlines()
    assert header.split("\t")[:2] == ["source", "target"]
    assert first.split("\t")[:2] == list(aligner.lexicon()[0][:2])
    assert cli("align", "source", "target", "--model", "model", "-o", "links").code == 0
    assert Path("links").read_text() == trained.out


def test_jsonl_shows_the_units(cli, bitext):
    options = ["--target-units", "prefix:3", "--level", "unit", "--output-format", "jsonl"]
    record = json.loads(cli("align", "source", "target", *options).out.splitlines()[0])
    assert record["target"] == [word[:3] for word in bitext[0][0][1]]
    assert record["links"][0] == [0, 0]


def test_empty_input_and_empty_sides(cli):
    assert cli("align", "-", stdin="").out == ""
    result = cli("align", "-", stdin="a |||\nb ||| c\n\n")
    assert result.out == "\n0-0\n\n"
    assert "2 with an empty side" in result.err


def test_text_stays_text_in_the_grids(cli):
    cli("align", "-", "--html", "page.html", stdin='<script>x</script> ||| "onclick=&amp;\n')
    page = Path("page.html").read_text()
    assert "<script>" not in page
    assert 'title="&lt;script&gt;x&lt;/script&gt; – &quot;onclick=&amp;amp;"' in page


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("source gold", "source has 120 lines and gold has 10"),
        ("source target -o target", "would replace the input"),
        ("source target --gold gold --html gold", "would replace the input"),
        ("source target -o out --lexicon out", "two outputs"),
        ("source target --lexicon -", "two outputs"),
        ("source target --html missing/page.html -o source/out", "cannot write"),
        ("source target --save .", "would replace the input source"),
        ("source target --model m --seed 1", "--seed is for training"),
        ("source target --model nowhere", "no aligner model here"),
        ("source target --pipeline zu-syllables", "has no aligner"),
        ("source target --method gdfa", "grow-diag-final-and"),
        ("gold gold --gold source", "source:1"),
        ("- --gold gold", "10 lines of links for 0 pairs"),
        ("- -", "only one input"),
    ],
)
def test_mistakes_are_explained_and_lose_nothing(cli, arguments, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = cli("align", *arguments.split(), stdin="")
    assert result.code != 0
    assert message in result.err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_gold_links_that_count_from_one(cli):
    Path("gold").write_text("1-1 2-2\n")
    assert (
        "gold:1: the link 2-2 is outside"
        in cli("align", "-", "--gold", "gold", stdin="a b\tc d").err
    )


def test_sentence_pairs_feed_the_word_aligner(cli, bitext):
    Path("target").write_text("\n" + Path("target").read_text())
    assert cli("align-sentences", "source", "target", "-o", "pairs").code == 0
    assert read_bitext("pairs") == bitext[0]
    first = cli("align-sentences", "source", "target", "--details").out.splitlines()[0]
    assert first.split("\t")[3:] == ["1", "2"]


def test_a_folder_with_other_files_is_refused_before_training(cli, monkeypatch):
    assert cli("align", "source", "target", "--save", "model").code == 0
    assert cli("align", "source", "target", "--save", "model").code == 0
    Path("work").mkdir()
    for name in ("config.cfg", "model.json", "names.bin"):
        Path("work", name).write_text("mine")
    monkeypatch.setattr("nlpkit_align._aligner.train", None)
    assert "work" in cli("align", "source", "target", "--save", "work").err
    assert {path.read_text() for path in Path("work").iterdir()} == {"mine"}


def test_a_saved_aligner_cannot_name_a_pipeline_that_runs_programs(cli, aligner):
    Path("units.cfg").write_text(
        '[nlp]\nlang = "hr"\npipeline = ["a"]\n[components.a]\n'
        'factory = "nlpkit_apertium"\npair = "xx-yy"\nfolder = "."\n'
    )
    stored = aligner.to_stored()
    stored.settings["source_units"] = "units.cfg"
    stored.to_disk("model")
    assert "--trust" in cli("align", "source", "target", "--model", "model").err
    assert "--trust" not in cli("align", "source", "target", "--model", "model", "--trust").err
