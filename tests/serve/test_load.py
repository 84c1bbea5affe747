"""Batching, the limits, and stopping. A gate in the pipeline puts the events in order."""

import json
import re
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

JSON = {"Content-Type": "application/json"}


@pytest.fixture(scope="module")
def small(serving, configs):
    with serving([configs["gate"]], max_body=200_000, max_queue=6) as client:
        yield client


@pytest.fixture
def held(small, gate):
    """Holds the pipeline. `held(texts)` queues requests in order, and gives their futures."""
    with ThreadPoolExecutor(8) as threads:
        sent = [threads.submit(small.post, "/annotate", text="wait")]
        assert gate.reached.wait(60)

        def queue(*texts):
            for text in texts:
                sent.append(threads.submit(small.post, "/annotate", text=text))
                small.wait_for_queue(len(sent))
            return sent[-len(texts) :]

        yield queue
        gate.opened.set()


def texts(answer):
    return [sentence["text"] for sentence in answer.json["sentences"]]


def test_requests_that_wait_share_a_batch(held, gate):
    waiting = held("a", "b\n\nc", "d")
    gate.opened.set()
    assert [texts(future.result()) for future in waiting] == [["a"], ["b", "c"], ["d"]]
    assert gate.batches == [["wait"], ["a", "b", "c", "d"]]


def test_one_failure_harms_no_other_request(held, gate):
    waiting = held("a", "fail", "b")
    gate.opened.set()
    first, failed, last = (future.result() for future in waiting)
    assert (texts(first), texts(last)) == (["a"], ["b"])
    assert failed.status == 500
    assert "RuntimeError" in failed.text and "private" not in failed.text


def test_a_long_text_does_not_hold_up_a_short_one(held, gate):
    paragraphs = [f"{number} {'x' * 1000}" for number in range(100)]
    long, _ = held("\n\n".join(paragraphs), "short")
    gate.opened.set()
    assert texts(long.result()) == paragraphs
    assert "short" in gate.batches[1] and len(gate.batches) > 4


def test_a_full_queue_gives_503_and_recovers(small, held, gate):
    waiting = held(*"abcde")
    for answer in (small.post("/annotate", text="f"), small.get("/process?data=")):
        assert (answer.status, answer.headers["Retry-After"]) == (503, "1")
        assert "the queue is full, at 6 requests" in answer.text
    assert small.get("/").status == 200
    gate.opened.set()
    assert [future.result().status for future in waiting] == [200] * 5
    assert small.post("/annotate", text="f").status == 200


def test_the_work_of_a_client_that_left_is_dropped(small, held, gate):
    connection = small.connect()
    connection.request("POST", "/annotate", '{"text": "gone"}', JSON)
    small.wait_for_queue(2)
    connection.close()
    small.wait_for_queue(1)
    [other] = held("a")
    gate.opened.set()
    assert other.result().status == 200
    assert gate.batches == [["wait"], ["a"]]


def test_a_large_request_gets_413_however_it_is_sent(small):
    exact = json.dumps({"text": ""}).ljust(200_000)
    assert small.send("POST", "/annotate", exact, JSON).status == 200
    announced = {"Content-Length": "200001", "Expect": "100-continue"}
    for answer in (
        small.send("POST", "/annotate", exact + " ", JSON),
        small.send("POST", "/annotate", b" " * 20_000_000, JSON),
        small.send("POST", "/annotate", iter([b" " * 70_000] * 3), JSON),
        small.send("POST", "/process", None, announced),
        small.get("/process?data=" + "a" * 200_000),
    ):
        assert (answer.status, "limit of 200,000 bytes" in answer.text) == (413, True)


def test_a_stalled_upload_gives_up_its_place(small, monkeypatch):
    monkeypatch.setattr("nlpkit_serve._limits.UPLOAD_SECONDS", 0.05)
    assert small.send("POST", "/annotate", b"{", {"Content-Length": "9"}).status == 408


def test_many_clients_each_get_their_own_answer(client):
    asked = [
        {
            "model": model,
            "data": f"Pas broj {n} spava{' u vrtu' * (n % 3)}.",
            "tokenizer": "",
            step: "",
        }
        for n in range(8)
        for model in ("hr", "tr")
        for step in ("tagger", "parser")
    ]
    with ThreadPoolExecutor(32) as threads:
        together = list(threads.map(lambda form: client.result(**form), asked))
    assert together == [client.result(**form) for form in asked]


def test_new_words_are_not_kept_for_good(configs, monkeypatch):
    pytest.importorskip("fastapi", reason="needs the extra 'serve'")
    from nlpkit.formats import Record
    from nlpkit_serve._pipelines import Pipelines

    [pipeline] = Pipelines([configs["gate"]])
    strings = pipeline.whole.nlp.vocab.strings
    monkeypatch.setattr("nlpkit_serve._pipelines._MAX_VOCAB", len(pipeline.whole.nlp.vocab) + 20)
    pipeline.whole([Record(place="", text="early " + " ".join(f"a{n}" for n in range(50)))])
    [passage] = pipeline.whole([Record(place="", text="late")])
    assert ("early" in strings, "late" in strings) == (True, False)
    assert (passage.text, passage.doc) == ("late", None)


def test_sigterm_finishes_what_is_in_flight(cli, configs, gate, client_of, monkeypatch):
    pytest.importorskip("fastapi", reason="needs the extra 'serve'")
    using = []

    def use(announcement):
        try:
            port = re.fullmatch(r"serving on http://127.0.0.1:(\d+)", announcement)[1]
            client = client_of(int(port))
            running = threads.submit(client.post, "/annotate", text="wait")
            assert gate.reached.wait(60)
            queued = threads.submit(client.post, "/annotate", text="a")
            client.wait_for_queue(2)
        finally:
            signal.raise_signal(signal.SIGTERM)
        with pytest.raises(ConnectionError):
            for _ in range(3000):
                client.get("/health")
                time.sleep(0.02)
        gate.opened.set()
        return texts(running.result()), texts(queued.result())

    with ThreadPoolExecutor(3) as threads:

        def started(message):
            using.append(threads.submit(use, message))

        monkeypatch.setattr("nlpkit_serve._server.note", started)
        assert cli("serve", configs["gate"], "--port", 0).code == 0
    assert using[0].result() == (["wait"], ["a"])


def test_what_keeps_the_server_from_starting(cli, configs, tmp_path):
    pytest.importorskip("fastapi", reason="needs the extra 'serve'")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = cli("serve", "hr", "--port", taken.getsockname()[1])
    assert (done.code, "cannot listen on 127.0.0.1, port" in done.err) == (1, True)
    assert "is no pipeline" in cli("serve", "nothing", "--port", 0).err
    (tmp_path / "hr.cfg").write_text('[nlp]\nextends = "hr"\n')
    done = cli("serve", "hr", tmp_path / "hr.cfg", "--port", 0)
    assert "would both be served as 'hr'" in done.err


def test_a_missing_extra_gives_the_line_that_installs_it(cli, monkeypatch):
    monkeypatch.setattr("nlpkit_serve._cli.find_spec", lambda name: None)
    done = cli("serve", "hr")
    assert (done.code, "pip install '.[serve]'" in done.err) == (1, True)


def test_the_benchmark_checks_every_answer(cli, tmp_path):
    for module in ("fastapi", "psutil"):
        pytest.importorskip(module, reason="needs the extras 'serve' and 'bench'")
    (tmp_path / "text").write_text("Pas spava u vrtu.\nAna čita. Ivo piše.\n", "utf-8")
    done = cli("bench", "serving", "--toy", "--text", tmp_path / "text", "-o", tmp_path)
    assert done.code == 0, done.err
    summary = dict(json.loads((tmp_path / "serving.json").read_text())["tables"][1]["rows"])
    assert summary["Answers with the rows of nlpkit run"] > 2
    assert summary["Wrong answers"] == summary["Refused or lost"] == 0
