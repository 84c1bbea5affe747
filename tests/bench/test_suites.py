"""Each suite at toy size: on the corpora with its real peers, and on a user's own files."""

import json
import shutil
from importlib.metadata import PackageNotFoundError
from importlib.util import find_spec
from unittest.mock import Mock

import pytest

import nlpkit
from nlpkit.bench import Run, Usage
from nlpkit.conllu import read_sentences
from nlpkit_align import Aligner
from nlpkit_bench._translation_scores import translation_scores
from nlpkit_bench._treebank import Treebank
from nlpkit_bench.peers import parsers

TEXT = ["Moja sestra čita knjigu.", "Pas spava u vrtu.", "Djeca danas pjevaju pjesmu."]


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return tmp_path_factory.mktemp("peers")


@pytest.fixture
def bench(cli, cache, tmp_path):
    def run(suite, *arguments):
        done = cli("bench", suite, "--toy", "-o", tmp_path, "--cache", cache, *arguments)
        assert done.code == 0, done.err
        found = json.loads((tmp_path / f"{suite}.json").read_text("utf-8"))
        for plot in found["plots"]:
            assert (tmp_path / f"{plot['name']}.png").is_file()
        tables = {
            table["title"]: [dict(zip(table["columns"], row, strict=True)) for row in table["rows"]]
            for table in found["tables"]
        }
        return tables, found["not_run"], done.err

    return run


@pytest.fixture
def own_trees(tmp_path):
    """What `hr` itself says, which it must then score perfectly on."""
    nlpkit.write(nlpkit.load("hr").pipe(TEXT), tmp_path / "own.conllu")
    return tmp_path / "own.conllu"


def test_parsing_and_speed_with_every_installed_peer(data, bench):
    packages = {"UDPipe": "ufal.udpipe", "Stanza": "stanza"}
    absent = {name for name, package in packages.items() if not find_spec(package)}
    expected = {"hr", "nlpkit train", "spaCy", *packages} - absent
    tables, not_run, _ = bench("parsing")
    assert set(not_run) == {name.lower() for name in absent}
    assert {row["System"] for row in tables["Beside the peers"]} == expected
    assert tables["From gold words"][0]["LAS"] == tables["Beside the peers"][0]["LAS"] > 75
    assert tables["Differences"][0]["Ahead"] == "hr"

    tables, _, notes = bench("speed", "--peers", "spacy,udpipe")
    assert "training" not in notes
    rates = {row["System"]: row["Words a CPU second"] for row in tables["Speed"]}
    ratio = tables["Times as fast as"][0]["spaCy"]
    assert ratio == pytest.approx(rates["hr"] / rates["spaCy"], rel=0.05)
    for row in tables["Inside our pipelines"]:
        assert row["The same alone as in a batch"] == row["Words compared"] > 200


def test_a_missing_peer_is_reported_as_not_run(bench, own_trees, monkeypatch):
    def version(package):
        raise PackageNotFoundError(package)

    monkeypatch.setattr(parsers, "version", version)
    files = [f"--{part}={own_trees}" for part in ("train", "dev", "test")]
    tables, not_run, _ = bench("parsing", "--pipeline", "hr", *files, "--peers", "udpipe")
    assert not_run["udpipe"] == "not installed; it comes with the extra 'peers'"
    assert not_run["spacy"] == "left out by --peers"
    assert tables["From gold words"][0]["LAS"] == tables["From raw text"][0]["LAS"] == 100


def test_a_resumed_peer_has_no_training_time(own_trees, tmp_path, monkeypatch):
    def minutes(cache, *outcomes):
        monkeypatch.setattr(parsers, "measure", Mock(side_effect=outcomes))
        run = Run(suite="parsing", scratch=tmp_path, cache=tmp_path / cache, peers=["spacy"])
        treebank = Treebank("hr", *[list(read_sentences(own_trees))] * 3)
        return [peer.training_minutes for peer in parsers.trained_peers(run, treebank, {})]

    used = Usage(seconds=200, cpu_seconds=120, megabytes=1)
    assert minutes("whole", used) == minutes("whole") == [2]
    assert minutes("cut", nlpkit.NlpkitError("killed")) == []
    assert minutes("cut", used) == minutes("cut") == [None]


def test_scaling(bench, tmp_path):
    (tmp_path / "own.txt").write_text("\n".join(TEXT), "utf-8")
    tables = bench("scaling", "--text", tmp_path / "own.txt")[0]
    assert [row["Words"] for row in tables["Runs of hr"]] == [50, 500, 500]
    assert {"Measure": "The same bytes from two workers", "Result": "yes"} in tables["Summary"]


def test_transfer(data, bench):
    [rows] = bench("transfer", "--set", "sizes=[3, 9, 99]")[0].values()
    assert [row["Target trees"] for row in rows] == [0, 3, 9, 12]
    gain = rows[1]["Gain, with its 95% interval"]["value"]
    assert gain == pytest.approx(rows[1]["With transfer"] - rows[1]["Those alone"])


def test_turkish(data, bench):
    tables = bench("turkish")[0]
    given = {r["System"]: r["IG-to-IG"] for r in tables["Accuracy"] if r["Input"] == "gold tags"}
    assert len(given) == 3
    for row in tables["Differences, with gold tags"]:
        assert row["IG-to-IG"]["value"] == pytest.approx(given[row["System"]] - given[row["Other"]])


def test_alignment(data, bench):
    tables, not_run, _ = bench("alignment")
    [[ours, *peers]] = tables.values()
    assert ours["AER"] < 50
    assert (len(peers), set(not_run)) == ((2, set()) if find_spec("eflomal") else (0, {"eflomal"}))
    for peer in peers:
        gap = peer["Its AER minus ours, with the 95% interval"]["value"]
        assert gap == pytest.approx(peer["AER"] - ours["AER"])


def test_translation(data, bench):
    tables, not_run, _ = bench("translation")
    copy, ours, *peers = tables["hr-sl-mt: quality"]
    assert ours["chrF"] > copy["chrF"] + 5
    assert len(peers) + len(not_run) == 1 and (peers or not shutil.which("apertium"))
    for other in (copy, *peers):
        gap = other["Our chrF minus its, with the 95% interval"]["value"]
        assert gap == pytest.approx(ours["chrF"] - other["chrF"])


def test_translation_of_a_users_bitext(bench, tmp_path):
    nlp = nlpkit.load("hr-sl-mt")
    pairs = "".join(f"{line} ||| {nlp(line).text}\r\n" for line in TEXT)
    (tmp_path / "own.txt").write_bytes(pairs.encode("utf-16"))
    tables, not_run, _ = bench("translation", "--pipeline=hr-sl-mt", f"--test={tmp_path}/own.txt")
    assert tables["hr-sl-mt: quality"][1]["chrF"] == pytest.approx(100)
    assert "--set apertium=MODE" in not_run["apertium"]


def test_a_named_encoding_and_a_pipeline_that_translates_nothing(cli, tmp_path):
    (bitext := tmp_path / "own.txt").write_bytes("Καλημέρα. ||| Καλημέρα.\n".encode("cp1253"))
    options = ["--pipeline", "hr", "--test", bitext, "--toy", "--peers", "none", "-o", tmp_path]
    assert "--encoding" in cli("bench", "translation", *options).err
    done = cli("bench", "translation", *options, "--encoding", "cp1253")
    assert done.code == 0 and "'hr' changed no line" in done.err


def test_gold_links_outside_their_pair_are_refused(cli, tmp_path):
    (tmp_path / "own.tsv").write_text("a b\tc d\t0-0 1-1\na\tc d\t1-0\n")
    done = cli("bench", "alignment", "--test", tmp_path / "own.tsv", "-o", tmp_path)
    assert done.code == 1 and "own.tsv:2: the link 1-0 is outside a pair of 1 and 2" in done.err


def test_alignment_by_a_saved_aligner(bench, tmp_path):
    pairs = [("ab cd", "ab cd"), ("cd ef", "cd ef"), ("ef ab", "ef ab")]
    Aligner.train([(a.split(), b.split()) for a, b in pairs]).to_disk(tmp_path / "saved")
    (tmp_path / "own.tsv").write_text("".join(f"{a}\t{b}\t0-0 1-1\n" for a, b in pairs))
    given = ("--test", tmp_path / "own.tsv", "--pipeline", tmp_path / "saved", "--peers", "none")
    [[ours]] = bench("alignment", *given)[0].values()
    assert ours["AER"] == 0


def test_a_turkish_parser_without_a_tagger_is_scored_on_gold_tags(bench, cli, tmp_path):
    nlpkit.write(nlpkit.load("tr").pipe(["Evdeki kitabı okudum."]), tmp_path / "own.conllu")
    config = tmp_path / "my.cfg"
    config.write_text('[nlp]\nextends = "tr"\npipeline = ["parser"]\n')
    assert "--keep tags" in cli("run", config).err
    tables, not_run, _ = bench("turkish", "--pipeline", config, "--test", tmp_path / "own.conllu")
    assert [(row["Input"], row["IG-to-IG"]) for row in tables["Accuracy"][1:]] == [
        ("gold tags", 100)
    ]
    assert list(not_run) == [f"{config}, raw text"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("parsing", "--test", "--train"), "--dev is missing"),
        (("scaling", "--text"), "own.conllu: this is CoNLL-U"),
    ],
)
def test_files_that_do_not_fit_are_refused(cli, own_trees, options, message):
    suite, *flags = options
    done = cli("bench", suite, "-o", own_trees.parent, *(f"{flag}={own_trees}" for flag in flags))
    assert done.code == 1 and message in done.err


def test_decomposed_accents_score_as_composed_ones():
    assert translation_scores(["c\u030cita knjigu"], ["čita knjigu"])[::2] == (100, 0)
