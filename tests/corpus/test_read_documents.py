import io
import json

import docx
import pytest
from docx.oxml import parse_xml

from nlpkit.conllu import format_sentence

HEADER = """<teiHeader><fileDesc><titleStmt><title>Basne</title>
<author><forename>Iva</forename><surname>Perić</surname></author><author>Ezop</author></titleStmt>
<publicationStmt><idno>007</idno><date when="2020">lani</date></publicationStmt>
<sourceDesc><bibl><title>Basne</title><date>1901</date></bibl></sourceDesc></fileDesc>
<revisionDesc><change><date>2021</date></change></revisionDesc></teiHeader>"""


def tei(body, header=""):
    return (
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{header}<text><body>{body}</body></text></TEI>'
    )


def rows(record):
    lines = format_sentence(record.sentences[0]).strip().split("\n")
    return [line.replace("\t", " ") for line in lines]


def test_tei_gives_paragraphs_with_the_headers_fields(records):
    body = """<head>Žaba</head>
    <p>Ža<hi>ba</hi><note>Zelena.</note> ska-<pb/><fw>12</fw>če u
       <choice><sic>vdou</sic><corr>vodu</corr></choice><del>, da</del>. Hlad
       <lb break="no"/> no<lb/>je.</p>
    <lg><l>Kre</l><l>kre.</l></lg>"""
    found = records("a.xml", tei(body, HEADER))
    assert [(r.text, r.after) for r in found] == [
        ("Žaba", "\n\n"),
        ("Žaba ska-če u vodu. Hladno je.", "\n\n"),
        ("Zelena.", "\n\n"),
        ("Kre kre.", None),
    ]
    assert [(r.opens, r.paragraph) for r in found] == [("1", True)] + [(None, True)] * 3
    fields = {"title": "Basne", "author": "Iva Perić; Ezop", "idno": "007", "date": "2020"}
    assert [json.loads(r.fields) for r in found] == [{**fields, "source_date": "1901"}] * 4


def test_a_tei_corpus_with_speakers_and_given_sentences(records):
    first = tei('<u who="#iva"><seg><s>Da. Ne.</s> <s>Možda.</s></seg></u><p>Kraj.</p>')
    second = tei("<p>Druga.</p>").replace("<TEI ", '<TEI xml:id="b" ')
    found = records("a.xml", f"<teiCorpus>{HEADER}{first}{second}</teiCorpus>")
    assert [(r.text, r.one_sentence, r.opens, r.paragraph, r.fields) for r in found] == [
        ("Da. Ne.", True, "1", True, '{"speaker": "iva"}'),
        ("Možda.", True, None, False, '{"speaker": "iva"}'),
        ("Kraj.", False, None, True, "{}"),
        ("Druga.", False, "b", True, '{"id": "b"}'),
    ]


def test_tei_words_keep_their_tags_and_tree(records):
    body = """<p><s xml:id="x">
    <w>Neću<w xml:id="a" norm="Ne" lemma="ne" pos="PART"/><w xml:id="b" norm="ću"/></w>
    <name><w xml:id="c" lemma="Iva" ana="mte:Npfsa" msd="UPosTag=PROPN|Case=Acc">Ivu</w></name>
    <pc xml:id="d" join="left" pos="Z">.</pc>
    <linkGrp type="UD-SYN"><link ana="ud-syn:root" target="#x #b"/>
    <link ana="ud-syn:obl_arg" target="#b #c"/></linkGrp></s>
    <s><w>A</w><linkGrp type="UD-SYN"><link target="#b #c"/></linkGrp></s></p>"""
    good, bad = records("a.xml", tei(body))
    assert rows(good) == [
        "# sent_id = x",
        "# text = Neću Ivu.",
        "1-2 Neću _ _ _ _ _ _ _ _",
        "1 Ne ne PART _ _ _ _ _ _",
        "2 ću _ _ _ _ 0 root _ _",
        "3 Ivu Iva PROPN Npfsa Case=Acc 2 obl:arg _ SpaceAfter=No",
        "4 . _ _ Z _ _ _ _ _",
    ]
    assert "a.xml:7: the link '#b #c'" in bad.error


@pytest.mark.parametrize(
    "words",
    [
        "<w>Žaba</w> <w>skače</w><pc>.</pc>",
        "<w>Žaba</w> <w>skače</w>.",
        '<w>Žaba</w><w join="right">skače</w><pc>.</pc>',
        "<w>Žaba</w>\n<c> </c>\n<w>skače</w>\n<c>.</c>",
    ],
)
def test_tei_shows_spaces_in_several_ways(records, words):
    [record] = records("a.xml", tei(f"<p><s>{words}</s></p>"))
    assert record.sentences[0].text == "Žaba skače."


def test_tei_words_outside_a_sentence_are_spaced_as_text(documents):
    words = '<w>Žaba</w><w join="right">skače</w>\n<pc>,</pc> <w>da</w> <pc join="left">.</pc>'
    assert documents("a.xml", tei(f"<p>{words}</p>")) == [("Žaba skače, da.", {})]


def test_xml_is_read_in_its_declared_encoding_with_its_own_entities(documents):
    prolog = '\n<?xml version="1.0" encoding="koi8-r"?><!DOCTYPE TEI SYSTEM "x" [<!ENTITY e "да">]>'
    content = (prolog + tei("<p>жаба &e; &ccaron;</p>")).encode("koi8-r")
    assert documents("a.xml", content) == [("жаба да č", {})]


@pytest.mark.parametrize(
    ("prolog", "body", "cause"),
    [
        ('<!DOCTYPE TEI [<!ENTITY e SYSTEM "own.txt">]>', "&e;", "the external entity 'e'"),
        ('<!DOCTYPE TEI [<!ENTITY a "x"><!ENTITY e "&a;&a;">]>', "&e;", "is not expanded"),
        ('<!DOCTYPE TEI SYSTEM "tei.dtd">', "&own;", "'own' is not declared"),
        ("", '<include href="own.txt"/>', "'own.txt' is not read"),
        ("", "<hi>" * 50_000 + "</hi>" * 50_000, "deeper than the limit of 200"),
        ("", "<p>", "not well-formed XML: mismatched tag"),
        ("", "a" * 1_100_000, "past the limit of 1,000,000"),
    ],
    ids=lambda value: value[:20],
)
def test_harmful_or_broken_xml_is_refused(records, tmp_path, prolog, body, cause):
    (tmp_path / "own.txt").write_text("secret")
    [record] = records("a.xml", prolog + tei(f"<p>{body}</p>"))
    assert "a.xml:1: " in record.error and cause in record.error


def test_html_gives_its_visible_text(documents):
    page = """<!DOCTYPE html><html lang=hr><head><meta charset=iso-8859-2>
    <title>Šaš &amp; mulj</title>
    <meta name=author content="Iva"><style>p {}</style><script>let a = "<p>ne</p>"</script>
    <body><nav><a>Početna</a></nav><![if !IE]><![x]><h1>Žaba</h1><p>Ska<b>če</b>

    u&nbsp;vodu<br>i 2 &lt; 3.<br> <br>Opet.<!-- ne --><div hidden><div>ne</div>ne</div>
    <ul><li>Jedan<li>Dva</ul>A&B"""
    fields = {"language": "hr", "title": "Šaš & mulj", "author": "Iva"}
    texts = ["Žaba", "Skače u\xa0vodu i 2 < 3.", "Opet.", "Jedan", "Dva", "A&B"]
    assert documents("a.html", page.encode("iso-8859-2"), lang=None) == [(t, fields) for t in texts]


@pytest.mark.parametrize("rest", ["<!-- <p>Ne.", "<script><p>Ne.", "<nav><p>Ne.", '<a href="x>Ne.'])
def test_html_that_swallows_its_end_is_reported(records, rest):
    text, error = records("a.html", f"<p>Da.</p>\n{rest}")
    assert text.text == "Da." and "a.html:2: " in error.error and "never closed" in error.error


def test_docx_gives_paragraphs_tables_and_tracked_changes(documents):
    document = docx.Document()
    document.core_properties.title, document.core_properties.author = "Basne", "Iva"
    paragraph = document.add_paragraph("Ža")
    paragraph.paragraph_format.tab_stops.add_tab_stop(100)
    paragraph.add_run("ba\tskače").bold = True
    space = f'xmlns:w="{paragraph._p.nsmap["w"]}"'
    paragraph._p.append(parse_xml(f"<w:del {space}><w:r><w:delText>?</w:delText></w:r></w:del>"))
    paragraph._p.append(parse_xml(f"<w:ins {space}><w:r><w:t>!</w:t></w:r></w:ins>"))
    document.add_paragraph()
    document.add_table(1, 1).cell(0, 0).text = "U tablici."
    document.add_paragraph("Kraj.")
    file = io.BytesIO()
    document.save(file)
    found = documents("a.docx", file.getvalue())
    assert [text for text, _ in found] == ["Žaba\tskače!", "U tablici.", "Kraj."]
    assert {"title": "Basne", "author": "Iva"}.items() <= found[2][1].items()


SRT = """1
00:00:01,000 --> 00:00:02,000
{\\an8}<i>Žaba</i> skače
u vodu

2
00:00:02,100 --> 00:00:03,000 X1:1
jer je 2 < 3.

3
00:00:04,000 --> 00:00:05,000
1984
"""


@pytest.mark.parametrize(
    "content", [SRT, SRT.replace("\n\n", "\n"), SRT.replace("\n", "\n\n"), SRT.encode("cp1250")]
)
def test_srt_joins_the_cues_of_a_sentence(documents, content):
    assert documents("a.srt", content) == [
        (
            "Žaba skače u vodu jer je 2 < 3.",
            {"id": "1", "start": "00:00:01,000", "end": "00:00:03,000"},
        ),
        ("1984", {"id": "3", "start": "00:00:04,000", "end": "00:00:05,000"}),
    ]


def test_webvtt(documents):
    content = (
        "WEBVTT\nKind: captions\n\nSTYLE\n::cue { color: red }\n\n"
        "uvod\n00:01.000 --> 00:02.000 align:start\n<v.a Iva>Ti <00:01.500><c.b>&amp;</c> ja\n\n"
        "NOTE ovo nije\ntekst\n\n00:02.000 --> 00:03.000\n<v Ezop>nikada\n"
    )
    assert documents("a.vtt", content) == [
        ("Ti & ja", {"id": "uvod", "start": "00:01.000", "end": "00:02.000", "speaker": "Iva"}),
        ("nikada", {"start": "00:02.000", "end": "00:03.000", "speaker": "Ezop"}),
    ]


def test_what_is_no_subtitle_is_refused(records):
    assert "a.srt:1: text before any cue" in records("a.srt", "Žaba skače.\n")[0].error
    broken = SRT.replace("00:00:05,000", "x")
    assert "a.srt:11: expected times" in records("a.srt", broken)[-1].error


VERTICAL = """<corpus name="basne">
<doc id="007" naslov="Ti &amp; ja" rod='basna'>
<p id="p1">
<s id="a" ton="veseo">
<name type="PER">
Iva\tNp\tIva
</name>
&lt;\tZ\t<
<g/>
R&D\tX\ta|b
</s>
</p>
</doc>
<doc>
Da
.
Ne
</doc>
"""


def test_vertical_keeps_attributes_and_unnamed_columns(records, capfd):
    first, second, third = records("a.vert", VERTICAL)
    fields = {"corpus_name": "basne", "id": "007", "naslov": "Ti & ja", "rod": "basna"}
    assert (first.opens, first.paragraph, json.loads(first.fields)) == ("007", True, fields)
    assert rows(first) == [
        "# newpar id = p1",
        "# sent_id = a",
        "# text = Iva <R&D",
        "# ton = veseo",
        "1 Iva _ _ _ _ _ _ _ Column2=Np|Column3=Iva|name_type=PER",
        "2 < _ _ _ _ _ _ _ SpaceAfter=No|Column2=Z|Column3=<",
        "3 R&D _ _ _ _ _ _ _ Column2=X|Column3=a\\pb",
    ]
    assert third.sentences[0].comments == ["# sent_id = 3", "# text = Ne"]
    assert "have no names" in capfd.readouterr().err
    assert [(r.opens, r.sentences[0].forms, r.fields) for r in (second, third)] == [
        ("2", ["Da", "."], '{"corpus_name": "basne"}'),
        (None, ["Ne"], '{"corpus_name": "basne"}'),
    ]


def test_vertical_with_named_columns(records):
    first = records("a.vrt", f"<!-- #vrt positional-attributes: word pos lemma -->\n{VERTICAL}")[0]
    assert first.sentences[0].xpos == ["Np", "Z", "X"]
    assert first.sentences[0].lemmas == ["Iva", "<", "a|b"]


def test_conllu_plus_is_read_by_its_columns(records):
    content = (
        "# global.columns = FORM UPOS Parseme:MWE\n"
        "# text = # skače\n#\tSYM\t_\nskače\tVERB\t1|a\n\n"
        "Ne\tPART\n\n# global.columns = ID FORM\n\n1\tDa\n"
    )
    first, bad, last = records("a.conllup", content)
    assert rows(first) == [
        "# text = # skače",
        "1 # _ SYM _ _ _ _ _ _",
        "2 skače _ VERB _ _ _ _ _ PARSEME:MWE=1\\pa",
    ]
    assert "a.conllup:6: expected the 3 tab-separated columns" in bad.error
    assert rows(last) == ["1 Da _ _ _ _ _ _ _ _"]
