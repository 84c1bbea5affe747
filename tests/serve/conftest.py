"""Real servers on loopback, and small components that show what the bundled ones do not."""

import http.client
import json
import threading
import time
from contextlib import contextmanager
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from spacy.language import Language

from nlpkit.component import Component
from nlpkit.docs import Words

CONFIGS = {
    "names": """
[nlp]
extends = "hr"
pipeline = ["tokenizer", "tagger", "lemmatizer", "parser", "names", "doubts"]
[components.names]
factory = "serve_test_names"
[components.doubts]
factory = "serve_test_doubts"
""",
    "gate": """
[nlp]
lang = "hr"
pipeline = ["gate"]
[components.gate]
factory = "serve_test_gate"
""",
}


@Language.factory("serve_test_names", assigns=["doc.ents"])
def names(nlp, name):
    """spaCy's entity ruler, whose patterns a config cannot hold."""
    from spacy.pipeline import EntityRuler

    patterns = [
        {"label": "PER", "pattern": [{"TEXT": "Ana"}, {"TEXT": "Horvat"}]},
        {"label": "LOC", "pattern": [{"TEXT": "Zagrebu"}]},
    ]
    return EntityRuler(nlp, name, patterns=patterns)


class Doubts(Component):
    """Unsure of the head of `Zagrebu` and of the label of `Ana`."""

    def annotate(self, docs):
        for words in map(Words, docs):
            for item, unsure in {"HeadProb": "Zagrebu", "DeprelProb": "Ana"}.items():
                words.set_misc(item, ["0.41" if f == unsure else "0.99" for f in words.forms])


class Gate(Component):
    """Records its batches, waits at `wait` until it is opened, and fails at `fail`."""

    batches, reached, opened = [], threading.Event(), threading.Event()

    def annotate(self, docs):
        texts = [doc.text for doc in docs]
        self.batches.append(texts)
        if "wait" in texts:
            self.reached.set()
            assert self.opened.wait(60)
        if "fail" in texts:
            raise RuntimeError("/a/private/path")


Language.factory("serve_test_doubts", func=lambda nlp, name: Doubts(nlp, name))
Language.factory("serve_test_gate", func=lambda nlp, name: Gate(nlp, name))


class Client:
    def __init__(self, port):
        self.port, self.url = port, f"http://127.0.0.1:{port}/"

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)

    def send(self, method, path, body=None, headers=None):
        connection = self.connect()
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            data = response.read()
        finally:
            connection.close()
        is_json = response.headers["Content-Type"] == "application/json"
        return SimpleNamespace(
            status=response.status,
            headers=response.headers,
            data=data,
            text=data.decode(errors="replace"),
            json=json.loads(data) if is_json else None,
        )

    def get(self, path):
        return self.send("GET", path)

    def post(self, path, **body):
        return self.send("POST", path, json.dumps(body), {"Content-Type": "application/json"})

    def process(self, **form):
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        return self.send("POST", "/process", urlencode(form), headers)

    def result(self, **form):
        answer = self.process(**form)
        assert answer.status == 200, answer.text
        return answer.json["result"]

    def wait_for_queue(self, length):
        deadline = time.monotonic() + 60
        while self.get("/health").json["queued"] != length:
            assert time.monotonic() < deadline
            time.sleep(0.01)


@contextmanager
def _serving(sources, max_body=1_000_000, max_queue=256, **loading):
    pytest.importorskip("fastapi", reason="needs the extra 'serve'")
    from nlpkit_serve._app import make_app
    from nlpkit_serve._pipelines import Pipelines
    from nlpkit_serve._server import listen, make_server

    app = make_app(Pipelines(sources, **loading), max_body=max_body, max_queue=max_queue)
    server = make_server(app, max_body)
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        client = Client(listener.getsockname()[1])
        thread.start()
        try:
            yield client
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def serving():
    """`with serving(pipelines, **limits) as client`."""
    return _serving


@pytest.fixture(scope="session")
def client_of():
    return Client


@pytest.fixture(scope="session")
def configs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    for name, text in CONFIGS.items():
        (folder / f"{name}.cfg").write_text(text)
    return {name: str(folder / f"{name}.cfg") for name in CONFIGS}


@pytest.fixture(scope="package")
def client(configs):
    with _serving(["hr", "hr-sl-mt", "en-zu-align", "zu-syllables", "tr", configs["names"]]) as own:
        yield own


@pytest.fixture
def gate():
    Gate.batches.clear()
    Gate.reached.clear()
    Gate.opened.clear()
    yield Gate
    Gate.opened.set()
