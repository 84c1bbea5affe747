import os
import shutil

import pytest

import nlpkit
from nlpkit import ConfigError, InputError, PluginError
from nlpkit_translate.apertium import ApertiumProcess, installed_pairs, read_dix

has_apertium = shutil.which("apertium-wblank-mode")
needs_apertium = pytest.mark.skipif(not has_apertium, reason="needs Debian's apertium")
needs_pair = pytest.mark.skipif(
    not has_apertium or "hbs-slv" not in installed_pairs(), reason="needs apertium-hbs-slv"
)

PARADIGMS = """<pardefs>
<pardef n="m_f"><e><p><l><s n="n"/><s n="m"/></l><r><s n="n"/><s n="f"/></r></p></e></pardef>
<pardef n="number">
  <e r="LR"><p><l><s n="du"/></l><r><s n="pl"/></r></p></e>
  <e><i><s n="pl"/></i></e>
</pardef></pardefs>"""


@pytest.fixture
def dix(tmp_path):
    def write(entries):
        path = tmp_path / "pair.dix"
        path.write_text(f"<dictionary>{PARADIGMS}\n<section>{entries}</section></dictionary>")
        return path

    return write


def pair(left, right):
    return f"<p><l>{left}</l><r>{right}</r></p>"


AB = pair("a", "b")


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        (f'<e>{AB}<par n="m_f"/></e>', ["a/NOUN[Gender=Masc] = b/NOUN[Gender=Fem]"]),
        (
            f'<e>{AB}<par n="number"/></e>',
            ["a[Number=Dual] > b[Number=Plur]", "a[Number=Plur] = b[Number=Plur]"],
        ),
        (f'<e r="RL">{AB}<par n="number"/></e>', ["a[Number=Plur] < b[Number=Plur]"]),
        ('<e><i>taxi<s n="n"/></i></e>', ["taxi/NOUN = taxi/NOUN"]),
        (
            "<e>" + pair('take<g><b/>out</g><s n="vblex"/>', 'x<b/>y<s n="vblex"/>') + "</e>",
            ["take/VERB out = x y/VERB"],
        ),
        ("<e>" + pair('the<s n="det"/>', "") + "</e>", ["the/DET > -"]),
        (f'<e i="yes">{AB}</e>', []),
        (f'<e alt="north">{AB}</e>', []),
        (f'<e vr="north">{AB}</e>', ["a < b"]),
        (f'<e vr="south">{AB}</e>', ["a = b"]),
    ],
)
def test_imports_paradigms_and_direction_limits(dix, entry, expected):
    assert read_dix(dix(entry), variant="south").lines == expected


@pytest.mark.parametrize(
    ("saved", "declared"), [("utf-16", "UTF-8"), ("utf-32", "UTF-8"), ("cp1250", "windows-1250")]
)
def test_a_dictionary_in_another_encoding_reads_the_same(tmp_path, saved, declared):
    body = "<dictionary><section><e><i>čaj</i></e></section></dictionary>"
    (tmp_path / "a.dix").write_text(f'<?xml version="1.0" encoding="{declared}"?>{body}', saved)
    assert read_dix(tmp_path / "a.dix").lines == ["čaj = čaj"]


def test_a_variant_that_no_entry_has_draws_a_warning(tmp_path, capsys):
    body = '<dictionary><section><e v="hbs_HR"><i>čaj</i></e></section></dictionary>'
    (tmp_path / "a.dix").write_text(body, "utf-8")
    assert read_dix(tmp_path / "a.dix", variant="hbs_HR").lines == ["čaj = čaj"]
    assert not capsys.readouterr().err
    assert read_dix(tmp_path / "a.dix", variant="HR").lines == []
    assert "no entry has the variant 'HR'; choose from: hbs_HR" in capsys.readouterr().err


def test_counts_what_it_cannot_import(dix):
    imported = read_dix(dix('<e><re>[0-9]+</re></e><e><i>a<s n="n"/><s n="odd"/></i></e>'))
    assert imported.skipped == {"a regular expression": 1}
    assert imported.dropped_tags == {"odd": 2}


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('<e><par n="none"/></e>', r"pair\.dix:7: the paradigm 'none'"),
        (f'<e r="up">{AB}</e>', r"pair\.dix:7: .*LR or RL"),
        ("<e><p><l>a</l></p></e>", r"pair\.dix:7: expected <p>"),
        ("<e>" + '<par n="number"/>' * 20 + "</e>", r"pair\.dix:7: the entry expands"),
        ("<e>", "not valid XML.*line 7"),
    ],
)
def test_a_faulty_dictionary_is_refused_with_its_line(dix, entry, cause):
    with pytest.raises(InputError, match=cause):
        read_dix(dix(entry))


def test_an_imported_dictionary_translates(dix, translate):
    lines = read_dix(dix(f'<e>{pair("dog", "hunda")}<par n="m_f"/></e>')).lines
    assert translate("dogs/dog/NOUN/Gender=Masc|Number=Plur", "\n".join(lines)).text == "hundan"


def test_the_import_command_writes_a_lexicon_for_both_directions(dix, cli):
    result = cli("import-dix", dix(f"<e>{AB}</e>"), "--languages", "aa", "bb")
    assert (result.out, result.err) == ("languages aa bb\na = b\n", "entries: 1\n")


@needs_pair
def test_one_process_serves_many_requests_and_keeps_typed_characters():
    typed = "/ < > ^ $ @ # * [ ] { } \\ ~ + \0 \uffff 01 .[]"
    with ApertiumProcess("hbs-slv") as apertium:
        first = apertium.translate([f"vrlo {typed} vrlo\nvrlo", "", "Xyzzy"])
        process = apertium._running[0]
        assert [text.lower() for text in first] == [f"zelo {typed} zelo\nzelo", "", "xyzzy"]
        assert len(set(apertium.translate(["kuća " + "/" * 1000] * 200))) == 1
        assert apertium._running[0] is process
    assert process.poll() is not None


@needs_pair
def test_the_component_returns_the_translation():
    nlp = nlpkit.blank("hr")
    nlp.add_pipe("nlpkit_apertium", config={"pair": "hbs-slv", "mark_unknown": True})
    assert [doc.text.lower() for doc in nlp.pipe(["kuća xyzzy", ""])] == ["hiša *xyzzy", ""]


@needs_pair
def test_a_missing_pair_lists_the_installed_ones():
    with pytest.raises(ConfigError, match=r"'hbs-slo' is not installed.*hbs-slv"):
        ApertiumProcess("hbs-slo").translate(["a"])


def test_a_missing_apertium_says_how_to_install_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(PluginError, match="apt install apertium"):
        ApertiumProcess("a-b").check()


@needs_apertium
@pytest.mark.parametrize(
    ("script", "timeout", "cause"),
    [
        ("exec sleep 60", 1, "no answer for 1 seconds"),
        ("echo no data >&2", 30, "stopped: no data"),
        (r"printf 'a\0b\0'; exec sleep 60", 30, "more answers"),
    ],
)
def test_a_stuck_or_dead_pair_is_reported_and_ended(tmp_path, script, timeout, cause):
    (tmp_path / "modes").mkdir()
    (tmp_path / "modes" / "a-b.mode").write_text(f"{tmp_path / 'stage'}\n")
    (tmp_path / "stage").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "stage").chmod(0o755)
    apertium = ApertiumProcess("a-b", folder=tmp_path, timeout=timeout)
    pid = apertium._start()[0].pid
    with pytest.raises(PluginError, match=cause):
        apertium.translate(["a"])
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)
