import gzip
import json

import pytest

TEXT = "Ana Horvat živi u Zagrebu.\r\n\r\n  Pas  neće spavati."


@pytest.fixture
def fitting(client):
    """An answer that has been checked against the schema which OpenAPI gives for it."""
    from nlpkit_serve import _schemas

    paths = client.get("/openapi.json").json["paths"]

    def post(path, **body):
        answer = client.post(path, **body)
        assert answer.status == 200, answer.text
        schema = paths[path]["post"]["responses"]["200"]["content"]["application/json"]["schema"]
        model = getattr(_schemas, schema["$ref"].rpartition("/")[2])
        assert json.loads(model.model_validate_json(answer.data).model_dump_json()) == answer.json
        return answer.json

    return post


def test_annotate(fitting):
    answer = fitting("/annotate", text=TEXT)
    assert answer["pipeline"] == "hr"
    first, second = answer["sentences"]
    assert first["words"][4] == {
        **{"id": 5, "form": "Zagrebu", "lemma": "Zagreb", "upos": "PROPN", "xpos": "Npmsl"},
        "feats": {"Case": "Loc", "Gender": "Masc", "Number": "Sing"},
        **{"head": 3, "deprel": "obl", "misc": {"SpaceAfter": "No"}, "start": 18, "end": 25},
    }
    assert second["text"] == "Pas neće spavati."
    assert "".join(dict.fromkeys(TEXT[w["start"] : w["end"]] for w in second["words"])) == (
        "Pasnećespavati."
    )


def test_names_and_probabilities(fitting):
    first, second = fitting("/annotate", pipeline="names", text=TEXT)["sentences"]
    assert first["entities"] == [
        {"label": "PER", "text": "Ana Horvat", "words": [1, 2], "start": 0, "end": 10},
        {"label": "LOC", "text": "Zagrebu", "words": [5], "start": 18, "end": 25},
    ]
    assert second["entities"] == []
    assert first["words"][4]["misc"]["HeadProb"] == "0.41"


def test_confidence_is_given_by_the_pipelines_that_can(serving, configs):
    with serving(["hr", configs["gate"]], confidence=True) as client:
        [sentence] = client.post("/annotate", text="Pas spava.").json["sentences"]
        assert 0.5 < float(sentence["words"][0]["misc"]["HeadProb"]) <= 1
        assert client.post("/annotate", text="a", pipeline="gate").status == 200
        jumbled = "je u da se i knjigu koji vrtu spava li od pas"
        assert 'class="doubt"' in client.post("/run", text=jumbled, output_format="html").text


def test_lines_and_conllu_keep_their_sentences(client, fitting):
    lines = fitting("/annotate", text="Da. Ne.\n\nPas spava\n", input_format="lines")["sentences"]
    assert [(s["text"], s["words"][0]["start"]) for s in lines] == [
        ("Da. Ne.", 0),
        ("Pas spava", 9),
    ]
    conllu = client.result(data="Pas spava.Da", input="horizontal")
    [given] = fitting("/annotate", text=conllu, input_format="conllu")["sentences"]
    assert [(w["form"], w["start"]) for w in given["words"]] == [("Pas", None), ("spava.Da", None)]


@pytest.mark.parametrize(
    ("text", "input_format"),
    [("Pas spava u vrtu.  Tko čita?\n\n\nDa.\n", "text"), ("Pas spava.\n\nTko čita?\n", "lines")],
)
def test_translate(fitting, cli, text, input_format):
    answer = fitting("/translate", text=text, input_format=input_format)
    options = ("--input-format", input_format, "--output-format", "text")
    assert answer["translation"] == cli("run", "hr-sl-mt", *options, stdin=text).out
    sentence = answer["sentences"][1]
    source, target = sentence["source"]["words"], sentence["target"]["words"]
    assert (source[0]["form"], target[0]["form"], sentence["links"][0]) == ("Tko", "Kdo", [0, 0])
    assert source[0]["start"] == text.index("Tko")


@pytest.mark.parametrize("ending", ["", " ", "\n\n"])
def test_a_translation_ends_as_its_source_does(fitting, ending):
    assert fitting("/translate", text=f"Tko?{ending}")["translation"] == f"Kdo?{ending}"


def test_align(fitting, cli):
    pairs = [("The boy\treads a book .", "Umfana ufunda\nincwadi ."), ("", "Yebo"), ("", "")]
    answer = fitting("/align", pairs=[{"source": s, "target": t} for s, t in pairs])["pairs"]
    assert answer[0]["target"] == ["Umfana", "ufunda", "incwadi", "."]
    line = "The boy reads a book . ||| Umfana ufunda incwadi ."
    links = cli("run", "en-zu-align", "--output-format", "text", stdin=line).out.split()
    assert [f"{i}-{j}" for i, j in answer[0]["links"]] == links != []
    assert [pair["links"] for pair in answer[1:]] == [[], []]


def test_run_gives_the_file_of_the_command_in_every_format(client, cli, tmp_path):
    text = TEXT.replace("\r", "")
    formats = client.get("/pipelines").json["formats"]
    assert formats[0] == {"name": "conllu", "extension": ".conllu"}
    for name in (entry["name"] for entry in formats):
        answer = client.post("/run", text=text, output_format=name)
        assert answer.status in (200, 400) and answer.data, name
        if name in ("conllu", "jsonl", "html", "text"):
            assert answer.text == cli("run", "hr", "--output-format", name, stdin=text).out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250", "iso-8859-2", "gzip"])
def test_decode(client, encoding):
    text = "Žaba skače u šumi, a đak čita još jednu knjižicu.\n"
    data = text.replace("\n", "\r\n")
    body = gzip.compress(data.encode()) if encoding == "gzip" else data.encode(encoding)
    assert client.send("POST", "/decode?pipeline=hr", body).json == {"text": text}


def test_decode_refuses_what_is_no_text_or_too_much(client):
    answer = client.send("POST", "/decode", b"%PDF-1.7\n")
    assert answer.status == 400
    assert answer.json["detail"].startswith("this seems to be a PDF")
    assert client.send("POST", "/decode", gzip.compress(b"a " * 600_000)).status == 413


@pytest.mark.parametrize(
    ("path", "body", "status", "message"),
    [
        ("/annotate", {}, 422, "body.text: Field required"),
        ("/annotate", {"text": "\ud800"}, 422, "body.text: "),
        ("/annotate", {"text": "", "\ud800": 1}, 422, "body"),
        ("/annotate", {"text": "", "overrides": {"parser.model": "x"}}, 422, "body.overrides"),
        ("/annotate", {"text": "", "pipeline": "sl"}, 404, "'sl' is not served; choose from: hr,"),
        ("/annotate", {"text": "", "pipeline": "hr-sl-mt"}, 400, "is for /translate"),
        ("/annotate", {"text": "\n1\tx", "input_format": "conllu"}, 400, "text:2: expected 10"),
        ("/align", {"pairs": [{"source": "a ||| b", "target": "c"}]}, 400, "pairs.0: '|||'"),
        ("/run", {"text": "", "output_format": "pdf"}, 400, "unknown output format 'pdf'"),
        (
            "/run",
            {"text": "a ||| b\nc", "pipeline": "en-zu-align", "input_format": "lines"},
            400,
            "text:2",
        ),
    ],
)
def test_refusals(client, path, body, status, message):
    answer = client.post(path, **body)
    assert (answer.status, message in answer.json["detail"]) == (status, True), answer.text


def test_a_body_that_is_not_json(client):
    assert "Content-Type" in client.send("POST", "/annotate", '{"text": ""}').json["detail"]
    for body in (b"{", b"\xe8", b"[" * 100_000):
        answer = client.send("POST", "/annotate", body, {"Content-Type": "application/json"})
        assert answer.status in (400, 422)


def test_a_pipeline_is_known_by_its_name_and_never_by_its_path(client, configs):
    for path in configs.values():
        assert client.post("/annotate", text="", pipeline=path).status == 404
        assert client.process(data="", model=path).status == 400
        assert path not in client.get("/pipelines").text + client.get("/models").text


def test_there_is_openapi_and_no_page_of_it(client):
    assert set(client.get("/openapi.json").json["paths"]) == {
        *("/models", "/process", "/annotate", "/translate", "/align"),
        *("/run", "/decode", "/pipelines", "/health"),
    }
    assert [client.get(path).status for path in ("/docs", "/redoc")] == [404, 404]
    assert client.get("/health").json == {"status": "ok", "queued": 0}
