import pytest

from nlpkit import ConfigError
from nlpkit.views import get_source


def rule(*lines, stage="transfer", name="test"):
    return "\n  ".join([f"{stage} {name}", *lines]) + "\n"


@pytest.mark.parametrize(
    ("source", "lines", "expected"),
    [
        ("dog house", ["match a:[Gender=Masc]", "set a Number=Plur"], "kanos kasa"),
        ("dog house", ["match a:[NOUN Gender!=Masc]", "delete a"], "kano"),
        ("dog house", ["match [EDGE] a:[]", "delete a"], "kasa"),
        ("dog house", ['match a:[src.form~"^h"]', "set a lemma=riva"], "kano riva"),
        ("dog house", ["match a:[lemma=kano]", 'insert [PUNCT lemma=","] after a'], "kano, kasa"),
        ("dog house dog", ["match a:[] [lemma=kasa]? [EDGE]", "delete a"], "kano kasa"),
        ("dog house dog", ["match a:[NOUN]", "unless [] [lemma=kasa]", "delete a"], "kano"),
        ("dog house house", ["match [lemma=kano] []*? b:[NOUN]", "set b form=x"], "kano x kasa"),
        ("dog house house", ["match [lemma=kano] []* b:[NOUN]", "set b form=x"], "kano kasa x"),
        ("dog house house", ["match a:[lemma=kano] b:[NOUN]+", "move a after b"], "kasa kasa kano"),
        (
            "dog house river",
            ["match a:[NOUN] []*? b:[NOUN]", "where a.Gender = b.Gender", "delete b"],
            "kano kasa",
        ),
        (
            "dog/dog/NOUN/Gender=Masc house/house/NOUN/Gender=Masc",
            ["match a:[Gender!=src.Gender]", "delete a"],
            "kano",
        ),
        ("dog", ["match e:[EDGE]", "delete e", "move e after e"], "kano"),
    ],
)
def test_matching_and_actions(translate, source, lines, expected):
    assert translate(source, rules=rule(*lines)).text == expected


@pytest.mark.parametrize("trace", [False, True])
def test_a_rule_for_one_word_spares_the_edges_and_feeds_the_next_rule(translate, trace):
    rules = rule("match a:[Gender!=Fem]", "set a NOUN Number=Plur", name="first")
    rules += rule("match [Number=Plur] b:[]", "set b form=x", name="second")
    doc = translate("house dog house house dog", rules=rules, lexicon__trace=trace)
    assert doc.text == "kasa kanos x kasa kanos"


TREE = "red/red/ADJ/_/3/amod dog/dog/NOUN/_/3/nmod house/house/NOUN/_/0/root"


@pytest.mark.parametrize(
    "lines",
    [
        ["match a:[src.deprel=amod]", "with n:[NOUN] head of a"],
        ["match n:[NOUN]", "with a:[ADJ] child of n"],
    ],
)
def test_rules_follow_dependencies(translate, lines):
    rules = rule(*lines, "copy Gender from n to a")
    assert translate(TREE, rules=rules).text == "roda kano kasa"


def test_inserted_and_merged_words_keep_links(translate):
    rules = rule(
        "match a:[lemma=kano] b:[NOUN]", "insert [ADP lemma=de] before a for b", "delete b into a"
    )
    assert list(get_source(translate("dog house", rules=rules))[0].links) == [
        (0, 1),
        (1, 0),
        (1, 1),
    ]


def test_classes_and_marks(translate):
    rules = (
        "define pet [lemma=kano] or [lemma=kato]\n"
        + rule("match a:[NOUN !pet]", "set a @other")
        + rule("match a:[@other]", "set a Number=Plur", name="second")
    )
    doc = translate("dog house", rules=rules)
    assert doc.text == "kano kasan"
    assert "@" not in str(doc[1].morph)


def test_spelling_rules_see_generated_forms(translate):
    rules = rule("match a:[form~n$] [form~^k]", 'respell a.form "n$" as "ng"', stage="spell")
    houses = "houses/house/NOUN/Number=Plur"
    assert translate(f"{houses} {houses}", rules=rules).text == "kasang kasan"


def test_a_later_file_replaces_disables_or_precedes_a_rule(translate, tmp_path):
    (tmp_path / "base.rules").write_text(rule("match a:[lemma=kano]", "set a lemma=kasa"))

    def run(rules):
        base = dict.fromkeys(
            ["selector__rules", "structure__rules", "generator__rules"],
            str(tmp_path / "base.rules"),
        )
        return translate("dog", rules=rules, **base).text

    lines = ("match a:[lemma=kano]", "set a lemma=moni")
    assert run(rule(*lines, name="later")) == "kasa"
    assert run(rule(*lines)) == "moni"
    assert run(rule(*lines, name="earlier before test")) == "moni"
    assert run("disable test") == "kano"


def test_many_gaps_over_a_long_sentence_finish(translate):
    rules = rule("match [NOUN] []* []* []* []* []* []* a:[ADJ] [ADJ]", "delete a")
    assert len(translate("dog " * 200 + "red/red/ADJ", rules=rules)) == 201


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (rule("mtach a:[NOUN]"), 2, "did you mean 'match'"),
        (rule("match a:[NUON]"), 2, "did you mean 'NOUN'"),
        (rule("match a:[Gendr=Fem]"), 2, "did you mean 'Gender'"),
        (rule("match a:[lema=x]"), 2, "did you mean 'lemma'"),
        (rule("match a:[pet]"), 2, "no condition or class"),
        (rule("match a:[NOUN"), 2, "expected a word"),
        (rule('match a:[form~"("]'), 2, "no regular expression"),
        (rule("match a:[NOUN]? b:[]"), 2, "cannot be optional"),
        (rule("match a:[] a:[]"), 2, "taken"),
        (rule("match a:[NOUN !NOUN]"), 2, "never match"),
        (rule("match a:[]", "delete b"), 3, "no word is named 'b'"),
        (rule("match a:[]", "set a Case=b.Case"), 3, "no word is named 'b'"),
        (rule("match a:[]", "set a src.lemma=x"), 3, "not the source"),
        (rule("match a:[]", "set a Case"), 3, "one value"),
        (rule("match a:[]", "move a"), 3, "write: move NAME"),
        (rule("match a:[]", "insert [ADV] after a"), 3, "lemma"),
        (rule("match a:[]", "choose a x"), 3, "select"),
        (rule("match a:[]", r'respell a.form "a" as "\2"'), 3, "replacement"),
        (rule("match a:[]"), 1, "no action"),
        (rule("delete a"), 2, "comes first"),
        (rule("match a:[]", "delete a") * 2, 4, "already"),
        ("# A comment.\n\nmatch a:[]", 3, "outside a rule"),
        ("disable nothing", 1, "no rule 'nothing'"),
    ],
)
def test_a_faulty_rule_is_reported_at_load(toy, text, line, cause):
    with pytest.raises(ConfigError, match=rf"my\.rules:{line}: .*{cause}"):
        toy(rules=text)
