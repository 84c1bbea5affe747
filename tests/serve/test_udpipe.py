"""UDPipe's protocol. Its formats are checked against UDPipe's own library."""

import re
from urllib.parse import quote

import pytest

from nlpkit.conllu import parse_sentences

TEXT = " Moja sestra čita knjigu.  Pas\tspava u vrtu.\n\nDjeca neće pjevati."
ALL = {"tokenizer": "", "tagger": "", "parser": ""}
TREES = """\
# newdoc
# sent_id = a
1\tŽaba\tžaba\tNOUN\tNcfsn\tCase=Nom|Number=Sing\t2\tnsubj\t2:nsubj\tSpacesBefore=\\s|TokenRange=1:5
2\tskače\tskakati\tVERB\tVmr3s\t_\t0\troot\t0:root\tSpacesAfter=\\t\\n
2.1\tskače\t_\t_\t_\t_\t_\t_\t2:conj\t_
3-4\tnećeš\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
3\tne\tne\tPART\tQz\tPolarity=Neg\t4\tadvmod\t_\t_
4\tćeš\thtjeti\tAUX\tVar2s\t_\t2\tconj\t_\t_
5\t"<&>\t"<&>\tPUNCT\tZ\t_\t2\tpunct\t_\t_

# newpar
1\t100 000\t100 000\tNUM\t_\t_\t0\troot\t_\tSpaceAfter=No
2\t.\t.\tPUNCT\t_\t_\t1\tpunct\t_\t_

"""


def sentences(conllu):
    return list(parse_sentences(conllu.split("\n")))


def rows(conllu):
    return [line for line in conllu.split("\n") if not line.startswith("#")]


def by_udpipe(data, input_format, output_format):
    udpipe = pytest.importorskip("ufal.udpipe", reason="needs UDPipe to compare with")
    reader = udpipe.InputFormat.newInputFormat(input_format)
    writer = udpipe.OutputFormat.newOutputFormat(output_format)
    reader.setText(data)
    sentence, result = udpipe.Sentence(), ""
    while reader.nextSentence(sentence):
        result += writer.writeSentence(sentence)
    return result + writer.finishDocument()


def test_models(client):
    answer = client.get("/models")
    assert answer.headers["Access-Control-Allow-Origin"] == "*"
    assert answer.json == {
        "models": {
            "hr": ["tokenizer", "tagger", "parser"],
            "hr-sl-mt": ["tokenizer", "tagger"],
            "en-zu-align": ["tokenizer"],
            "zu-syllables": ["tokenizer"],
            "tr": ["tokenizer", "tagger", "parser"],
            "names": ["tokenizer", "tagger", "parser"],
        },
        "default_model": "hr",
    }


@pytest.mark.parametrize(
    ("asked", "given"),
    [
        ("", "hr"),
        ("hr", "hr"),
        ("hr-sl", "hr-sl-mt"),
        ("zu", "zu-syllables"),
        ("en", "en-zu-align"),
    ],
)
def test_a_model_is_found_by_name_language_or_prefix(client, asked, given):
    assert client.process(model=asked, data="").json["model"] == given


@pytest.mark.parametrize(("model", "text"), [("hr", TEXT), ("tr", "Bahçeli ev satıldı.")])
def test_the_rows_are_those_of_a_run(client, cli, model, text):
    result = client.result(model=model, data=text, **ALL)
    assert rows(result) == rows(cli("run", model, stdin=text).out)


def test_comments_are_udpipes(client):
    assert re.findall("#.*", client.result(data=TEXT, tokenizer="")) == [
        *("# newdoc", "# newpar", "# sent_id = 1", "# text = Moja sestra čita knjigu."),
        *("# sent_id = 2", "# text = Pas spava u vrtu."),
        *("# newpar", "# sent_id = 3", "# text = Djeca neće pjevati."),
    ]


def multipart(*parts):
    body = b"".join(
        b"--edge\r\nContent-Disposition: form-data; " + head + b"\r\n\r\n" + value + b"\r\n"
        for head, value in parts
    )
    return body + b"--edge--\r\n", {"Content-Type": 'multipart/form-data; boundary="edge"'}


def test_query_form_and_multipart_are_alike(client):
    expected = client.process(data=TEXT, **ALL).json
    assert list(expected) == ["model", "acknowledgements", "result"]
    assert client.get(f"/process?tokenizer&tagger&parser=&data={quote(TEXT)}").json == expected
    for head in (b'name="data"', b'name="data"; filename="a.txt"'):
        form = multipart((head, TEXT.encode()), (b'name="tokenizer"', b""), (b"name=tagger", b""))
        assert client.send("POST", "/process?parser", *form).json == expected


def test_a_get_may_be_as_long_as_a_post(client):
    words = "riječ\n" * 9000
    answer = client.get(f"/process?input=horizontal&output=horizontal&data={quote(words)}")
    assert answer.json["result"] == words


@pytest.mark.parametrize("model", ["hr", "tr"])
@pytest.mark.parametrize("tagger", [None, "none", ""])
@pytest.mark.parametrize("parser", [None, ""])
def test_a_step_runs_when_its_parameter_is_present(client, model, tagger, parser):
    steps = {"tokenizer": "", "tagger": tagger, "parser": parser}
    steps = {name: value for name, value in steps.items() if value is not None}
    [got] = sentences(client.result(model=model, data="Pas spava.", **steps))
    [full] = sentences(client.result(model=model, data="Pas spava.", **ALL))
    blank = ["_"] * len(got)
    assert (got.upos, got.lemmas) == ((full.upos, full.lemmas) if tagger == "" else (blank, blank))
    assert got.deprels == (full.deprels if parser == "" else blank)


def test_the_columns_of_other_steps_stay_as_they_came(client):
    data = TREES.replace("žaba\tNOUN", "own\tPROPN").replace("\tnsubj\t", "\town\t")
    assert client.result(data=data) == data
    given = sentences(data)[0]
    tagged = sentences(client.result(data=data, tagger=""))[0]
    assert tagged.lemmas[0].lower() == "žaba"
    for name in ("heads", "deprels", "deps", "misc", "comments", "multiwords", "empty_nodes"):
        assert getattr(tagged, name) == getattr(given, name)
    parsed = sentences(client.result(data=data, parser=""))[0]
    assert (parsed.lemmas, parsed.upos, parsed.deprels[0]) == (given.lemmas, given.upos, "nsubj")


def test_a_translator_annotates_the_text_that_was_sent(client):
    [got] = sentences(client.result(model="hr-sl-mt", data="Pas spava.", tokenizer="", tagger=""))
    assert got.lemmas == ["pas", "spavati", "."]


def test_presegmented(client):
    data = "Pas spava. Ana čita.\r\n nema točke\n\nDa.\n"
    got = sentences(client.result(data=data, tokenizer="presegmented;ranges;unknown=1"))
    assert [s.text for s in got] == ["Pas spava. Ana čita.", "nema točke", "Da."]
    assert ["# newpar" in s.comments for s in got] == [True, False, True]
    assert got[0].misc[-1] == r"SpacesAfter=\r\n\s|TokenRange=19:20"


@pytest.mark.parametrize("options", ["ranges", "normalized_spaces", "presegmented;ranges"])
def test_tokenizer_options_do_what_udpipes_do(client, options):
    data = " Ana spava.  Ivo\tčita.\n\nPas laje."
    # Only UDPipe marks the end of the text as having no space.
    theirs = re.sub(
        r"SpaceAfter=No(\|?)(.*\n\n)\Z",
        lambda last: last[2] if last[1] else f"_{last[2]}",
        by_udpipe(data, f"generic_tokenizer={options}", "conllu"),
    )
    assert client.result(data=data, tokenizer=options) == theirs
    assert client.result(data=data, input=f"generic_tokenizer={options}") == theirs


def test_ranges_count_the_characters_as_sent(client):
    data = "\ufeff😀 C\u030citam\u00a0knji\xadgu.\u200b Neću\r\n\r\nspavati."
    tokens = [
        t for s in sentences(client.result(data=data, tokenizer="ranges")) for t in s.tokens()
    ]
    spans = [re.search(r"TokenRange=(\d+):(\d+)", token.misc).groups() for token in tokens]
    assert [data[int(start) : int(end)] for start, end in spans] == [t.form for t in tokens]
    assert client.result(data=data, tokenizer="", output="plaintext") == data


@pytest.mark.parametrize(
    "output",
    [
        *("conllu", "conllu=v1", "epe", "matxin", "plaintext", "plaintext=normalized_spaces"),
        *("horizontal", "horizontal=paragraphs", "vertical", "vertical=paragraphs"),
    ],
)
def test_output_formats_are_udpipes(client, output):
    assert client.result(data=TREES, output=output) == by_udpipe(TREES, "conllu", output)


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("horizontal", "Pas  spava\t.\r\n100\u00a0000 ljudi\n\nDa ."),
        ("vertical", "Pas\tNOUN\nspava\n\n100 000\r\nljudi\n\n\nDa"),
    ],
)
def test_input_formats_are_udpipes(client, name, data):
    assert client.result(data=data, input=name) == by_udpipe(data, name, "conllu")
    parsed = sentences(client.result(data=data, input=name, tagger="", parser=""))
    assert [s.forms for s in parsed] == [
        s.forms for s in sentences(by_udpipe(data, name, "conllu"))
    ]
    assert [s.heads.count(0) for s in parsed] == [1, 1, 1]


@pytest.mark.parametrize("data", ["", " \n\n"])
@pytest.mark.parametrize("how", [ALL, {"tokenizer": "presegmented"}, {"parser": ""}])
def test_no_text_gives_an_empty_result(client, data, how):
    assert client.result(data=data, **how) == ""


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ({"tokenizer": ""}, "Required argument 'data' is missing."),
        ({"data": "", "model": "sl"}, "Requested model 'sl' does not exist"),
        ({"data": "", "model": "zu", "parser": ""}, "does not contain a parser!"),
        ({"data": "", "input": "docx"}, "Unknown input format 'docx'"),
        ({"data": "", "output": "html"}, "Unknown output format 'html'"),
        ({"data": "Pas spava."}, "Cannot read input data: data:1: expected 10"),
        ({"data": "čaša".encode("cp1250"), "tokenizer": ""}, "not valid UTF-8"),
        ({"data": "\n" + "a " * 2001, "input": "horizontal", "parser": ""}, "data:2: "),
    ],
)
def test_an_error_is_plain_text_with_status_400(client, form, message):
    answer = client.process(**form)
    assert (answer.status, answer.headers.get_content_type()) == (400, "text/plain")
    assert message in answer.text


def test_a_body_that_is_no_form_is_refused(client):
    body, headers = multipart((b'name="data"', b"x" * 20))
    for arguments, message in [
        ((body[:-15], headers), "Cannot parse the multipart"),
        ((body, {"Content-Type": "multipart/form-data"}), "Cannot parse the multipart"),
        (multipart((b'name="data"', b"\xe8")), "not valid UTF-8"),
        ((b"{}", {"Content-Type": "application/json"}), "Unsupported payload Content-Type"),
    ]:
        answer = client.send("POST", "/process", *arguments)
        assert (answer.status, message in answer.text) == (400, True)
