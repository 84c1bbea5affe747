import random
import re
import shutil
import subprocess

import pytest

from nlpkit import InputError
from nlpkit_translate.apertium import read_dix
from nlpkit_translate.shallow import parse_lexicon

NOUN = '<s n="n"/>'


def entry(left, right, attributes=""):
    return f"<e {attributes}><p><l>{left}{NOUN}</l><r>{right}{NOUN}</r></p></e>\n"


@pytest.fixture
def dix(tmp_path):
    def write(entries, paradigms="", prologue=""):
        path = tmp_path / "pair.dix"
        path.write_text(
            f'{prologue}<dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><pardefs>{paradigms}'
            f'</pardefs><section id="main" type="standard">\n{entries}</section></dictionary>'
        )
        return path

    return write


def ranked(path, direction="lr", variant=None):
    """Each word's translations, as the lexicon ranks them."""
    text = "\n".join(["languages lr rl", *read_dix(path, variant=variant).lines])
    found = {}
    for own in sorted(parse_lexicon(text, source=direction), key=lambda e: -(e.weight or 1)):
        found.setdefault(own.source[0].lemma, []).append(own.target[0].lemma)
    return found


def test_the_lowest_weight_wins_in_both_directions(dix, translate):
    path = dix(
        entry("dog", "kato", 'w="2"')
        + entry("dog", "hunda", 'w="0.5"')
        + entry("cur", "hunda", 'w="-1"')
        + entry("dog", "besto", 'w="900"')
    )
    assert ranked(path)["dog"] == ["hunda", "kato", "besto"]
    assert ranked(path, "rl")["hunda"] == ["cur", "dog"]
    lexicon = "\n".join(read_dix(path).lines)
    assert "dog/NOUN = kato/NOUN (0.22)" in lexicon
    assert translate("dogs/dog/NOUN/Number=Plur", lexicon)[0].lemma_ == "hunda"


def test_a_paradigm_s_weights_add_to_the_entry_s(dix):
    endings = entry("", "x", 'w="3"') + entry("", "y", 'w="1"')
    paradigm = f'<pardef n="p">{endings}</pardef>'
    path = dix('<e w="1"><i>a</i><par n="p"/></e>' + entry("a", "z", 'w="3"'), paradigm)
    assert ranked(path) == {"a": ["ay", "z", "ax"]}


def test_among_equal_weights_the_file_s_order_does_not_decide(dix):
    assert read_dix(dix(entry("ko", "kdaj") + entry("ko", "ko"))).lines == [
        "ko/NOUN = ko/NOUN",
        "ko/NOUN = kdaj/NOUN",
    ]


def test_without_a_variant_every_v_entry_stays(dix):
    path = dix(entry("a", "b", 'v="north"') + entry("c", "d", 'v="south east"'))
    assert ranked(path) == {"a": ["b"], "c": ["d"]}
    assert ranked(path, "rl") == {"b": ["a"], "d": ["c"]}
    assert ranked(path, variant="east") == {"c": ["d"]}


DOUBLING = '<pardef n="0"><e><i>a</i></e></pardef>' + "".join(
    f'<pardef n="{n + 1}"><e><par n="{n}"/><par n="{n}"/></e></pardef>' for n in range(60)
)


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        (
            ("&more;", "", '<!DOCTYPE dictionary [<!ENTITY more SYSTEM "more.xml">]>'),
            ":2: an external entity stands for 'more.xml'",
        ),
        (("&more;", "", '<!DOCTYPE dictionary SYSTEM "dix.dtd">'), ":2: the entity 'more'"),
        (('<xi:include href="more.xml"/>',), ":2: <xi:include> cannot stand in <section>"),
        ((entry("<u>a</u>", "b"),), ":2: <u> cannot stand in <l>"),
        ((entry("<g>" * 5000 + "</g>" * 5000, "b"),), ":2: elements are nested more than"),
        ((entry("a", "b", 'w="0,5"'),), ':2: w="0,5" is no weight'),
        (("", DOUBLING), ":1: the entry expands to over 1,000 letters"),
    ],
    ids=["external", "undefined", "include", "unknown", "deep", "weight", "doubling"],
)
def test_what_would_be_lost_or_never_end_is_refused(dix, parts, cause):
    with pytest.raises(InputError, match=f"pair.dix{cause}"):
        read_dix(dix(*parts))


def test_a_doctype_and_the_file_s_own_entities_are_read(dix):
    prologue = '<!DOCTYPE dictionary SYSTEM "dix.dtd" [<!ENTITY tea "caj">]>'
    assert ranked(dix(entry("tea", "&tea;"), "", prologue)) == {"tea": ["caj"]}


@pytest.mark.skipif(not shutil.which("lt-comp"), reason="needs Debian's lttoolbox-dev")
@pytest.mark.parametrize("variant", [None, "x"])
@pytest.mark.parametrize(("direction", "side"), [("lr", "-r"), ("rl", "-l")])
def test_translations_and_their_order_are_lttoolbox_s(dix, direction, side, variant):
    generator = random.Random(0)
    words = sorted(
        {"".join(generator.choices("abcdef", k=generator.randint(2, 5))) for _ in range(60)}
    )
    limits = ['r="LR"', 'r="RL"', 'v="x"', 'v="y"', 'alt="x y"', 'vl="x"', 'vr="x"']
    pairs = {tuple(generator.choices(words, k=2)): None for _ in range(200)}
    # One entry has all the pairs of letters first, as a real dictionary's opening lines would.
    letters = [(a, b) for a in [*"abcdef", NOUN, ""] for b in [*"abcdef", NOUN, ""] if a + b]
    first = "<e><i>z</i>" + "".join(f"<p><l>{a}</l><r>{b}</r></p>" for a, b in letters) + "</e>"
    attributes = [*limits, 'w="1"', 'w="2.5"', *[""] * 9]
    path = dix(first + "".join(entry(*pair, generator.choice(attributes)) for pair in pairs))
    flags = [part for flag in ("-v", "-a", side) for part in (flag, variant)] if variant else []
    compiled = path.with_suffix(".bin")
    subprocess.run(["lt-comp", *flags, direction, path, compiled], check=True, capture_output=True)
    asked = " ".join(f"^{word}<n>$" for word in words) + "\n"
    answer = subprocess.check_output(["lt-proc", "-b", compiled], input=asked, text=True)
    units = [unit.replace("<n>", "").split("/") for unit in re.findall(r"\^(.*?)\$", answer)]
    expected = {word: targets for word, *targets in units if targets[0][0] != "@"}
    assert len(expected) > 40
    found = ranked(path, direction, variant)
    assert {word: found[word] for word in words if word in found} == expected
