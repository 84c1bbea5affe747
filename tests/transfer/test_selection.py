import io
import weakref

import conllu
import pytest
from udtools import Validator

from nlpkit import ConfigError, InputError
from nlpkit.conllu import parse_sentences
from nlpkit.sentence import Sentence
from nlpkit_transfer.selection import select

TEXT = """Sosed bere staro knjigo.
Vlada načrtuje odprtje pisarne, ki bi jo radi imeli vsi.
Sosed bere staro knjigo.
Ko je prišel domov, ga ni bilo več kaj dosti za videti.
Pes laja.
"""


def rated(text, sure, *comments, kind=Sentence):
    forms = text.split()
    misc = [f"HeadProb={sure}|DeprelProb=1.0"] * len(forms)
    return kind(forms, misc=misc, comments=list(comments))


def texts(sentences):
    return [sentence.text for sentence in sentences]


def spelt(number):
    return "".join("abcdefghij"[int(digit)] for digit in str(number))


def test_the_doubtful_come_first_and_a_fragment_after_a_sentence():
    pool = [rated("a b c d e", 0.9), rated("f", 0.4), rated("g h i j k", 0.5), rated("l m", 1.0)]
    assert texts(select(pool, count=3)) == ["g h i j k", "f", "a b c d e"]


def test_a_budget_of_words_is_filled_and_never_passed():
    pool = [rated("a b c d e", 0.1), rated("f g h i", 0.2), rated("j k", 0.9), rated("z " * 9, 0)]
    assert texts(select(pool, words=7)) == ["a b c d e", "j k"]
    assert texts(select(pool, words=7, count=1)) == ["a b c d e"]


def test_a_flood_of_one_template_does_not_crowd_out_the_rest():
    others = [rated("the dog barks at night", 0.8), rated("cats sleep all day long", 0.9)]
    flood = (rated(f"page {number} of our report", 0.3) for number in range(1000))
    chosen = texts(select([*others, *flood], count=3))
    assert chosen == ["page 0 of our report", *texts(others)]


def test_a_doubt_that_is_taught_already_counts_for_less():
    pool = [rated("a b c d", 0.5), rated("d c b a", 0.5), rated("e f g h", 0.52)]
    assert texts(select(pool, count=2)) == ["a b c d", "e f g h"]


def test_a_long_stream_is_not_held_and_its_best_is_found():
    class Watched(Sentence):
        __hash__ = object.__hash__

    alive, most = weakref.WeakSet(), 0

    def stream():
        nonlocal most
        for number in range(3000):
            sure = 0.1 if number in (5, 2990) else 0.9
            alive.add(sentence := rated(f"x{spelt(number)} y{spelt(number)}", sure, kind=Watched))
            most = max(most, len(alive))
            yield sentence

    assert texts(select(stream(), count=2)) == ["xf yf", "xcjja ycjja"]
    assert most < 500


def test_what_is_done_is_left_out_though_it_was_cut_anew_or_mended():
    pool = [rated("a b c", 0.1), rated("teh dog", 0.2), rated("e f", 0.9)]
    first, second = select(pool, count=2)
    first.forms, first.misc, first.comments = ["A", "bc"], ["_", "_"], []
    second.forms[0] = "the"
    assert texts(select(pool, count=3, done=[first, second])) == ["e f"]


def test_given_ids_are_kept_unless_they_clash():
    names = {"a b": "1", "c d": "1", "e f": "2", "g h": "with space"}
    pool = [rated(text, 0.5, f"# sent_id = {name}") for text, name in names.items()]
    done = [rated("z", 1, "# sent_id = 2")]
    ids = [sentence.comment("sent_id") for sentence in select(pool, count=4, done=done)]
    assert ids[0] == "1" and len({*ids} - {*names.values()}) == 3


def test_a_random_choice_goes_by_its_seed_and_not_by_doubt():
    pool = [rated(spelt(number), number / 1000) for number in range(1000)]
    first, again, other = (texts(select(pool, count=100, random_seed=seed)) for seed in (0, 0, 1))
    assert first == again != other
    assert 35 < len({*first} & {*texts(pool[:500])}) < 65


def test_a_size_and_probabilities_are_needed():
    with pytest.raises(ConfigError, match="how much"):
        select([])
    with pytest.raises(InputError, match="confidence=True"):
        select([Sentence(["a"])], count=1)


def test_the_command_writes_rounds_that_editors_open(cli, tmp_path):
    source, first = tmp_path / "text.txt", tmp_path / "first.conllu"
    source.write_text(TEXT, "cp1250")
    command = ["select", "hr-sl-transfer", source, "--input-format", "lines"]
    assert "selected 2 of 5" in cli(*command, "-n", 2, "-o", first).err
    second = cli(*command, "-n", 9, "--done", first)
    assert "the rest are done or repeated" in second.err
    both = first.read_text("utf-8") + second.out
    found = conllu.parse(both)
    assert sorted(each.metadata["text"] for each in found) == sorted({*TEXT.splitlines()})
    assert {each.metadata["text"] for each in found[2:]} == {TEXT.splitlines()[0], "Pes laja."}
    for each in found:
        line = int(each.metadata["selected_from"].removeprefix(f"{source}:"))
        assert TEXT.splitlines()[line - 1] == each.metadata["text"]
        least = {
            w["id"]: min(float(w["misc"][p]) for p in ("HeadProb", "DeprelProb")) for w in each
        }
        marked = [str(number) for number, value in least.items() if value < 0.7]
        assert each.metadata.get("highlight deprels", "").split() == marked
    assert "# highlight deprels" in both
    first.write_text(both, "utf-8")
    assert Validator(lang="sl", level=2, output=io.StringIO()).validate_files([str(first)]).passed()
    assert "would replace" in cli(*command, "-n", 1, "--done", first, "-o", first).err
    assert "writes CoNLL-U" in cli(*command, "-n", 1, "-o", tmp_path / "draft.html").err


def test_given_sentences_keep_their_words_and_bad_ones_are_named(cli):
    good = "# newdoc id = d\n# sent_id = own\n# text_en = Barks\n1\tPes laja" + "\t_" * 8 + "\n\n"
    command = ["select", "sl", "-n", 1, "--input-format", "conllu"]
    assert "stdin:6: expected 10" in cli(*command, stdin=good + "1\tbad\n").err
    result = cli(*command, "--skip-invalid", stdin=good + "1\tbad\n")
    [sentence] = parse_sentences(result.out.splitlines())
    assert sentence.comments[:3] == ["# sent_id = own", "# text = Pes laja", "# text_en = Barks"]
    assert sentence.heads == [0] and "skipped 1" in result.err
    assert cli(*command, stdin="").out == ""
