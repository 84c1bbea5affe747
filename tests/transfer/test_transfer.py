"""Two made-up relatives: one ends its nouns in -a and -u, the other in -e and -o."""

import itertools
import random
import shutil
from dataclasses import replace

import pytest

import nlpkit
from corpora.recipes import hr_sl_transfer
from nlpkit import ConfigError
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.sentence import Sentence
from nlpkit_parse.training import Source
from nlpkit_transfer.options import TransferData, TransferOptions
from nlpkit_transfer.recipe import Transfer
from nlpkit_transfer.tagged_text import read_without_trees

TINY = {"epochs": 1, "min_steps": 0, "batch_size": 100, "hidden": 14, "layers": 1, "width": 16}
QUICK = TINY | {"min_steps": 60, "learning_rate": 0.02, "teachers": 1, "methods": "word,bitext"}


def treebank(nominative, accusative, verb_ending):
    stems = ["rib", "žab", "sov", "koz", "krav"]
    triples = itertools.product(stems, ["gled", "čuv", "prat"], stems)
    sentences = []
    for number, (subject, verb, thing) in enumerate(triples):
        rows = [
            (subject + nominative, subject, "NOUN", "_", "Case=Nom", 2, "nsubj"),
            (verb + verb_ending, verb, "VERB", "_", "_", 0, "root"),
            (thing + accusative, thing, "NOUN", "_", "Case=Acc", 2, "obj"),
        ][:: 1 if number % 2 else -1]
        rows.append((".", ".", "PUNCT", "_", "_", 2, "punct"))
        sentences.append(Sentence(*map(list, zip(*rows, strict=True))))
        sentences[-1].misc[2] = "SpaceAfter=No"
    return sentences


@pytest.fixture
def command(tmp_path):
    for name, sentences in (("src", treebank("a", "u", "i")), ("tgt", treebank("e", "o", "ja"))):
        write_sentences(sentences, tmp_path / f"{name}.conllu")
        (tmp_path / f"{name}.txt").write_text("".join(s.text + "\n" for s in sentences), "utf-8")
    files = [tmp_path / name for name in ("src.conllu", "src.txt", "tgt.txt")]
    settings = [f"--set={key}={value}" for key, value in QUICK.items()]
    return ["transfer", *files, "-o", tmp_path / "out", "--threads", 1, *settings]


def test_with_no_target_annotation_then_with_tags_from_the_cache(cli, command, tmp_path):
    result = cli(*command, "--dev", tmp_path / "tgt.conllu")
    assert result.code == 0, result.err
    doc = nlpkit.load(tmp_path / "out")("kozo čuvja žabe.")
    assert [token.dep_ for token in doc] == ["obj", "root", "nsubj", "punct"]
    assert [str(token.morph) for token in doc] == ["Case=Acc", "", "Case=Nom", ""]
    synthetic = list(read_sentences(tmp_path / "out" / "synthetic.conllu"))
    assert synthetic[1].forms == ["ribe", "gledja", "žabo", "."]
    assert synthetic[1].deprels == ["nsubj", "root", "obj", "punct"]
    assert "No target annotation" in (tmp_path / "out" / "report.md").read_text()

    stages = [line for line in cli(*command).err.splitlines() if line.startswith("stage")]
    assert len(stages) > 5
    assert all(line.endswith("(cached)") for line in stages)

    result = cli(*command, "--tagged", tmp_path / "tgt.conllu")
    assert "delexicalised parser (cached)" in result.err
    assert "Target tags available" in (tmp_path / "out" / "report.md").read_text()
    assert nlpkit.load(tmp_path / "out")("kozo čuvja žabe.")[0].lemma_ == "koz"


def test_raw_text_alone_in_another_script(cli, command, tmp_path):
    cyrillic = str.maketrans("abcčdegijklopržstuvz", "абцчдегијклопржстувз")
    sentences = [s.text.translate(cyrillic) for s in treebank("a", "u", "i")] * 3
    (tmp_path / "raw.txt").write_text("\n".join(sentences), "utf-8")
    without_bitext = [*command[:2], *command[4:]]
    assert "nothing to learn the target language from" in cli(*without_bitext).err
    result = cli(*without_bitext, "--raw", tmp_path / "raw.txt")
    assert result.code == 0, result.err
    doc = nlpkit.load(tmp_path / "out")("козу чуви жаба.")
    assert [token.dep_ for token in doc] == ["obj", "root", "nsubj", "punct"]
    assert [token.lemma_ for token in doc] == ["коз", "чув", "жаб", "."]

    (tmp_path / "out" / "synthetic.conllu").write_text("corrected")
    refused = cli(*without_bitext, "--raw", tmp_path / "raw.txt")
    assert "synthetic.conllu" in refused.err and "stage" not in refused.err


def test_inflectional_groups_are_joined_into_words(tmp_path):
    rows = Sentence(
        ["ev", "li", "geldi"],
        upos=["NOUN", "ADJ", "VERB"],
        feats=["Proper=False", "Derivation=With|Proper=False", "Proper=False"],
        heads=[2, 3, 0],
        deprels=["ig", "nsubj", "root"],
        misc=["SpaceAfter=No", "_", "_"],
    )
    data = TransferData(
        source=[Source([rows] * 9, "tr")], target_lang="az", bitext=[("evli geldi", "evli gəldi")]
    )
    [source] = Transfer(data, TransferOptions().updated(TINY), tmp_path).projected("lookup")
    first = source.sentences[0]
    assert (first.forms, first.heads) == (["evli", "gəldi"], [2, 0])
    assert (first.upos, first.deprels) == (["ADJ", "VERB"], ["nsubj", "root"])


def test_a_teacher_is_cached_for_any_target_then_adapted_and_distilled(
    cli, command, tmp_path, tiny_encoder, monkeypatch
):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    shutil.copy(tmp_path / "src.conllu", tmp_path / "sr_more.conllu")
    common = [*command[6:], "--set=encoder.rate=1", "--set=encoder.frozen=0", "--set=epochs=6"]
    common += ["--set=joint.learning_rate=0.005", "--set=adaptation_budget=3000"]
    common += ["--encoder", tiny_encoder, "--source", tmp_path / "sr_more.conllu"]

    result = cli(*command[:2], "-o", tmp_path / "alone", *common)
    assert result.code == 0, result.err
    nlp = nlpkit.load(tmp_path / "alone")
    assert nlp.pipe_names == ["tokenizer", "encoder", "tagger", "lemmatizer", "parser"]
    assert [token.dep_ for token in nlp("kozu čuvi žaba.")] == ["obj", "root", "nsubj", "punct"]
    assert "Source trees | 150" in (tmp_path / "alone/report.md").read_text()

    result = cli(*command[:6], "--target-lang", "b", "--raw", tmp_path / "tgt.txt", *common)
    assert "source teacher (cached)" in result.err and "adapted teacher" in result.err
    nlp = nlpkit.load(tmp_path / "out")
    assert nlp.pipe_names == ["tokenizer", "tagger", "lemmatizer", "parser"]
    assert [token.dep_ for token in nlp("kozo čuvja žabe.")] == ["obj", "root", "nsubj", "punct"]
    assert "subwords a word" in (tmp_path / "out/report.md").read_text()

    given = ["--teacher", tmp_path / "alone", "--tagged", tmp_path / "tgt.conllu"]
    result = cli(*command[:2], "-o", tmp_path / "third", *given, *common[:-4])
    assert result.code == 0 and "source teacher" not in result.err, result.err
    doc = nlpkit.load(tmp_path / "third")("kozo čuvja žabe.")
    assert [str(token.morph) for token in doc] == ["Case=Acc", "", "Case=Nom", ""]


def test_with_an_encoder_a_setting_reaches_the_networks_that_have_it():
    settings = {"epochs": 2, "words": 9, "parser.hidden": 14, "encoder.layers": 1, "distil": False}
    options = TransferOptions.with_encoder().updated(settings)
    networks = options.networks
    assert {networks.joint.epochs, networks.tagger.epochs, networks.tokenizer.epochs} == {2}
    assert (networks.joint.words, networks.parser.hidden, options.distil) == (9, 14, False)
    assert networks.joint.encoder_settings == {"layers": 1}
    assert networks.parser.encoder_settings == {}


def test_a_second_treebank_is_not_taken_for_a_bitext(cli, command, tmp_path):
    assert "with --source" in cli(*command[:2], tmp_path / "tgt.conllu", *command[4:]).err


def test_a_generator_that_learnt_from_tags_is_refused_without_them(cli, command):
    assert "has learnt from target tags" in cli(*command, "--rules", "hr-sl-mt").err


def test_a_wrong_method_lists_the_right_ones():
    with pytest.raises(ConfigError, match=r"unknown method 'words'.*phrase"):
        TransferOptions().updated({"methods": "words"})


def test_tagged_text_is_read_without_looking_at_its_trees(tmp_path):
    (tmp_path / "x.conllu").write_text("1\tda\tda\tPART\tQ\t_\tnot a head\troot\t0:root\tA=b\n\n")
    [sentence] = read_without_trees(tmp_path / "x.conllu")
    assert sentence == Sentence(["da"], ["da"], ["PART"], ["Q"], misc=["A=b"])


def test_the_bundled_recipe_cannot_learn_from_slovene_trees(tmp_path, monkeypatch):
    """Slovene files with nonsense in place of their trees give the very same parser."""
    source, target = treebank("a", "u", "i"), treebank("e", "o", "ja")
    rng = random.Random(0)
    spoilt = [
        replace(s, heads=[rng.randint(5, 99) for _ in s.forms], deprels=["spoilt"] * len(s))
        for s in target
    ]
    options = TransferOptions().updated(TINY | {"teachers": 1})
    parsers = []
    for name, slovene in (("true", target), ("spoilt", spoilt)):
        data = tmp_path / name
        for file in ("hr-train", "sr-train"):
            write_sentences(source, data / "ud" / f"{file}.conllu")
        for file in ("sl-train", "sl-tagged"):
            write_sentences(slovene, data / "ud" / f"{file}.conllu")
        texts = zip(
            (*hr_sl_transfer.BITEXT, hr_sl_transfer.RAW), (source, target, target), strict=True
        )
        for file, sentences in texts:
            (data / file).parent.mkdir(exist_ok=True)
            (data / file).write_text("".join(s.text + "\n" for s in sentences), "utf-8")
        monkeypatch.setenv("NLPKIT_DATA", str(data))
        parsers.append(hr_sl_transfer.train(data / "cache", options))
    assert parsers[0] == parsers[1]
    assert parsers[0].settings["langs"] == ["hr", "sr", "sl"]


def test_hr_sl_project_gives_the_translation_its_sources_tree(cli):
    doc = nlpkit.load("hr-sl-project")("Djeca čitaju novu knjigu.")
    assert [token.text for token in doc][2:] == ["novo", "knjigo", "."]
    assert [token.dep_ for token in doc] == ["nsubj", "root", "amod", "obj", "punct"]

    given = "1\tNova\tnov\tADJ\tAgpfsny\tCase=Nom|Gender=Fem|Number=Sing\t2\tmine\t_\t_\n"
    given += "2\tkuća\tkuća\tNOUN\tNcfsn\tCase=Nom|Gender=Fem|Number=Sing\t0\troot\t_\t_\n\n"
    out = cli(
        "run", "hr-sl-project", "--input-format", "conllu", "--keep", "trees", stdin=given
    ).out
    rows = [line.split("\t") for line in out.splitlines() if "\t" in line]
    assert [(row[1], row[6], row[7]) for row in rows] == [
        ("Nova", "2", "mine"),
        ("hiša", "0", "root"),
    ]
