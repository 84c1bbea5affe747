"""Writing a folder replaces only what an earlier save wrote there."""

import json
from pathlib import Path

import pytest

import nlpkit
from nlpkit import InputError
from nlpkit.cards import Card
from nlpkit.files import atomic_folder, check_folder, record_files
from nlpkit.storage import StoredModel

GOLD = "1\tAna\tAna\tPROPN\t_\t_\t0\troot\t_\t_\n\n"
CARD = Card(title="Mine", summary="A model.")


@pytest.fixture(autouse=True)
def in_tmp(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("gold.conllu").write_text(GOLD)


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("zu-morphemes")


def put(name, text="mine"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text)


def contents(folder="proj"):
    return {str(file): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


@pytest.mark.parametrize(
    "command",
    [
        "train proj/parser/gold.conllu -o proj",
        "train gold.conllu -o proj",
        "train-ig gold.conllu -o proj",
        "transfer gold.conllu pairs.txt --source-lang hr --target-lang sl -o proj",
        "align pairs.txt --save proj",
        "new-plugin nlpkit-welsh -o proj",
    ],
)
@pytest.mark.parametrize("mark", ["config.cfg", "model.json", "old/model.json", "meta.json"])
def test_a_project_is_not_taken_for_a_model(cli, command, mark):
    put("pairs.txt", "a b ||| c d\n")
    put("proj/parser/gold.conllu", GOLD)
    put("proj/README.md", "# Mine\n\n## Licence\n\nMIT\n")
    put(f"proj/{mark}", "{}")
    before = contents()
    result = cli(*command.split())
    assert result.code == 1
    assert result.err.startswith("error: proj: ")
    assert contents() == before


@pytest.mark.parametrize("name", ["notes.txt", "segmenter/gold.conllu", "vocab/words.txt", "a/b"])
def test_a_file_beside_a_save_stops_a_command_and_survives_a_save(nlp, name):
    nlpkit.save(nlp, "proj", card=CARD)
    put("proj/.git/HEAD")
    check_folder("proj")
    put(f"proj/{name}")
    with pytest.raises(InputError, match=f"holds {name.removesuffix('/b')}, which nlpkit did not"):
        check_folder("proj")
    before = contents()
    nlpkit.save(nlp, "proj")
    assert contents() == before


@pytest.mark.parametrize("card_before", [None, CARD])
def test_the_users_readme_is_not_replaced(nlp, card_before):
    nlpkit.save(nlp, "proj", card=card_before)
    put("proj/README.md", CARD.to_markdown() * bool(card_before) + "My notes.\n")
    before = contents()
    with pytest.raises(InputError, match=r"holds README\.md"):
        nlpkit.save(nlp, "proj", card=CARD)
    assert contents() == before
    assert sorted(path.name for path in Path().iterdir()) == ["gold.conllu", "proj"]


def test_an_added_file_is_replaceable_until_it_is_corrected(nlp):
    nlpkit.save(nlp, "proj")
    put("proj/trees.conllu", GOLD)
    record_files("proj", "trees.conllu")
    check_folder("proj")
    with pytest.raises(InputError, match="would replace the input"):
        check_folder("proj", ["proj/trees.conllu"])
    put("proj/trees.conllu", GOLD * 2)
    nlpkit.save(nlp, "proj")
    with pytest.raises(InputError, match=r"holds trees\.conllu"):
        check_folder("proj")


def test_a_save_with_no_record_is_replaced_whole(nlp):
    nlp.to_disk("proj")
    card = Card(title="Old", summary="By transfer.", command="nlpkit transfer a b -o proj")
    put("proj/README.md", card.to_markdown())
    put("proj/synthetic.conllu", GOLD)
    check_folder("proj")
    other = nlpkit.blank("xx")
    other.add_pipe("sentencizer")
    nlpkit.save(other, "proj", card=CARD)
    check_folder("proj")
    assert not Path("proj/segmenter").exists()
    assert Path("proj/README.md").read_text() == CARD.to_markdown()
    assert Path("proj/synthetic.conllu").read_text() == GOLD


def test_lists_of_files_reach_nothing_outside():
    model = StoredModel("toy", 1, files={"weights": b"1"})
    model.to_disk("proj")
    manifest = json.loads(Path("proj/model.json").read_text())
    manifest["files"] |= {"../gold.conllu": "", "data/gold.conllu": ""}
    put("proj/model.json", json.dumps(manifest))
    Path("proj/data").symlink_to(Path.cwd())
    with atomic_folder("proj") as folder:
        model.to_disk(folder)
    assert Path("gold.conllu").read_text() == GOLD
    assert Path("proj/data").is_symlink()


def test_an_output_that_cannot_be_made_is_refused_before_the_work():
    with pytest.raises(InputError, match="cannot write"):
        check_folder("gold.conllu/model")


@pytest.mark.parametrize("suffix", [".md", ".json"])
def test_bench_replaces_only_its_own_results(cli, monkeypatch, suffix):
    put("idle_suite.py", "runs = []\ndef suite(run):\n    runs.append(run)\n")
    monkeypatch.syspath_prepend(Path.cwd())
    command = ("bench", "idle_suite:suite", "-o", "proj")
    assert (cli(*command).code, cli(*command).code) == (0, 0)
    runs = __import__("idle_suite").runs
    runs.clear()
    put(f"proj/idle_suite.suite{suffix}")
    assert "no earlier result" in cli(*command).err
    assert Path(f"proj/idle_suite.suite{suffix}").read_text() == "mine"
    assert not runs
