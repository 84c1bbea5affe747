import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit.conllu import write_sentences
from nlpkit.sentence import Sentence
from nlpkit_transfer._family_tree import family_tree
from nlpkit_transfer._wordlist import read_wordlist
from nlpkit_transfer.distance import Word, distances

TEXTS = {
    "turkish": "Bugün okulda çocuklar yeni kitapları okudular ve öğretmenle konuştular",
    "croatian": "Danas su djeca u školi čitala nove knjige i razgovarala s učiteljem",
    "dutch": "Vandaag lazen de kinderen op school nieuwe boeken en spraken met de leraar",
}
STEMS = [
    a + b + c for a in ("p", "t", "k", "m") for b in ("a", "i", "u") for c in ("n", "la", "ro")
]


@pytest.mark.parametrize(
    ("text", "best"),
    [
        ("Денес децата во училиште читаа нови книги и разговараа со учителот.", "croatian"),
        ("Бүгін балалар жаңа кітаптарды оқыды, олар мұғалімдерімен сөйлесті.", "turkish"),
        ("Vandag het die kinders by die skool nuwe boeke gelees.", "dutch"),
    ],
)
def test_sources_are_ranked_across_scripts(cli, tmp_path, text, best):
    for name, words in TEXTS.items():
        write_sentences([Sentence(words.split())], tmp_path / f"{name}.conllu")
    (tmp_path / "target.txt").write_text(text, "utf-16")
    result = cli("sources", tmp_path / "target.txt", *sorted(tmp_path.glob("*.conllu")))
    rows = [line.split("\t") for line in result.out.splitlines()]
    assert len(rows) == 3 and rows[0][0] == str(tmp_path / f"{best}.conllu")
    assert 1 > float(rows[0][1]) > float(rows[1][1]) >= float(rows[2][1])


def test_a_target_with_no_words_is_refused(cli, tmp_path):
    (tmp_path / "target.txt").write_text("12 + 3")
    write_sentences([Sentence(["da"])], tmp_path / "a.conllu")
    assert "has no words" in cli("sources", tmp_path / "target.txt", tmp_path / "a.conllu").err


def languages():
    """`shifted` shares no letter with `plain`, but by rule; `sporadic` differs little, by none."""
    shift = str.maketrans("ptkmaiunlro", "бдгмоеунлра")
    sporadic = [s[:-1] + "bdgszveoy"[n % 9] if n % 2 else s for n, s in enumerate(STEMS)]
    unrelated = [STEMS[n * 7 % 36][::-1] + STEMS[n * 11 % 36][:2] for n in range(36)]
    forms = {
        "plain": STEMS,
        "shifted": [stem.translate(shift) for stem in STEMS],
        "sporadic": sporadic,
        "other: one": unrelated,
        "other: two": [form.replace("a", "e") for form in unrelated],
    }
    return {
        name: [Word(f"c{n}", form) for n, form in enumerate(own)] for name, own in forms.items()
    }


def wordlist(separator="\t"):
    rows = [("language", "concept", "form")]
    rows += [(name, *word[:2]) for name, words in languages().items() for word in words]
    return "".join(separator.join(row) + "\n" for row in rows)


def test_regular_correspondences_cost_nothing():
    row = distances(languages())["plain"]
    assert row["plain"] == row["shifted"] == 0
    assert 0.1 < row["sporadic"] < row["other: one"]


def test_only_cognates_are_compared_if_asked():
    ours = [Word(stem, stem, "1") for stem in STEMS]
    theirs = [*ours[:20], *(Word(stem, "zyx"[n % 3] * n, "2") for n, stem in enumerate(STEMS, 1))]
    assert distances({"a": ours, "b": theirs}, cognates_only=True)["a"]["b"] == 0
    assert distances({"a": ours, "b": theirs})["a"]["b"] > 0.3


def test_the_command_gives_a_table_and_a_tree(cli, tmp_path):
    (tmp_path / "words.tsv").write_text(wordlist(), "utf-8")
    result = cli("distance", tmp_path / "words.tsv")
    header, *rows = (line.split("\t") for line in result.out.splitlines())
    assert header[1:] == [row[0] for row in rows] == list(languages())
    assert [row[1:] for row in rows] == [list(column) for column in zip(*rows, strict=True)][1:]
    assert result.err.startswith("┬─┬─ other: one\n│ └─ other: two\n")
    assert cli("distance", tmp_path / "words.tsv", "--tree", tmp_path / "tree.nwk").code == 0
    assert (tmp_path / "tree.nwk").read_text().startswith("(('other: one':0.")
    assert cli("distance", tmp_path / "words.tsv", "--tree", tmp_path / "words.tsv").code == 1
    assert "needs the column" in cli("distance", tmp_path / "words.tsv", "--cognates-only").err


def test_a_word_list_as_a_spreadsheet_saves_it(tmp_path):
    text = "My list\r\n\r\n" + wordlist(";").replace("language;concept", '"Doculect";Gloss ')
    text = text.replace(";pan\n", ';"pan (old), pen"\n;;\nplain;c99;?\n', 1)
    text = text.replace("plain;c1;", "PLAIN;C1.;")
    (tmp_path / "words.csv").write_text(text, "utf-8-sig")
    assert read_wordlist(tmp_path / "words.csv") == languages()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a\tb\tc\n", "found no header"),
        ("language,concept,form\na,sun,sol\n", "needs two languages"),
        ("language,concept,form\na,sun,sol\nb,sun,sol,sal\n", "words:3: the row has 4 cells"),
        ("language,concept,form\na,sun,sol\n,sun,sal\n", "words:3: the word 'sal' lacks"),
        ("language,concept,form\na,sun,sol\nb,moon,mani\n", "no concept in common"),
    ],
)
def test_a_bad_word_list_is_explained(cli, tmp_path, text, message):
    (tmp_path / "words").write_text(text)
    assert message in cli("distance", tmp_path / "words").err


def depths(branch):
    if not branch.children:
        return {branch.name: [branch]}
    return {name: [branch, *path] for c in branch.children for name, path in depths(c).items()}


@given(st.lists(st.tuples(st.integers(0, 99), st.integers(1, 9)), min_size=2, max_size=8))
def test_the_tree_has_the_distances_of_a_table_that_came_from_a_tree(places):
    """Each language hangs by an edge of some length from some place on a line."""
    table = {
        str(i): {str(j): (abs(x - y) + a + b) * (i != j) for j, (y, b) in enumerate(places)}
        for i, (x, a) in enumerate(places)
    }
    paths = depths(family_tree(table))
    for a, row in table.items():
        for b, distance in row.items():
            between = {*paths[a]} ^ {*paths[b]}
            assert sum(branch.length for branch in between) == pytest.approx(distance)


def test_the_branches_of_slavic_are_found(data):
    branches = [
        {"Russian", "Belarusian", "Ukrainian"},
        {"Czech", "Slovak", "Polish", "Sorbian: Upper"},
        {"Slovene", "Serbo-Croat", "Bulgarian", "Macedonian"},
    ]
    words = read_wordlist(data / "cognates/slavic.tsv")
    tree = family_tree(distances({name: words[name] for name in set.union(*branches)}))
    found = [{*branch.languages} for path in depths(tree).values() for branch in path]
    for branch in branches:
        assert branch in found or {*tree.languages} - branch in found
