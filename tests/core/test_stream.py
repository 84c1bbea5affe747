import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from nlpkit.batch import _stream

# A sentence, a blank line, bytes that are not UTF-8, a component's failure, and no last line end.
LINES = b"\xef\xbb\xbfAna\rspava.\r\n \n\xe8aj\nBOOM\nDa. Ne."


def answers(cli, toy, stdin, *options):
    result = cli("run", toy, "--stream", *options, stdin=stdin)
    assert result.code == 0, result.err
    return result.out


def test_each_answer_comes_while_stdin_is_open():
    command = [sys.executable, "-m", "nlpkit", "run", "hr", "--stream", "--output-format", "jsonl"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, **pipes) as process, ThreadPoolExecutor(1) as reader:
        try:
            for request in ("a", "", "Čaj"):
                process.stdin.write(f"{request}\n".encode())
                process.stdin.flush()
                answer = reader.submit(process.stdout.readline).result(timeout=300)
                assert json.loads(answer)["text"] == request
        except BaseException:
            process.kill()
            raise
    assert process.returncode == 0


def test_one_line_answers_each_line(cli, toy):
    assert answers(cli, toy, LINES, "--output-format", "text") == "Ana spava.\n \n\n\nDa. Ne.\n"
    found = list(map(json.loads, answers(cli, toy, LINES, "--output-format", "jsonl").splitlines()))
    assert [len(one.get("sentences", ())) for one in found] == [1, 0, 0, 0, 1]
    assert [one.get("error", "")[:8] for one in found] == ["", "", "stdin:3:", "stdin:4:", ""]


@pytest.mark.parametrize("requests", ["lines", "text"])
def test_a_reader_can_tell_where_an_answer_in_conllu_ends(cli, toy, requests):
    lines = iter(answers(cli, toy, LINES, "--input-format", requests).split("\n")[:-1])

    def block():
        return list(iter(lines.__next__, ""))

    found = [
        list(filter(None, [block()])) if requests == "lines" else list(iter(block, []))
        for _ in range(5)
    ]
    assert next(lines, None) is None
    assert [len(blocks) for blocks in found] == [1, 0, 1, 1, 1 if requests == "lines" else 2]
    assert found[2] == [["# error = stdin:3: the line is not valid utf-8; see --encoding"]]


def test_json_requests(cli, toy, monkeypatch):
    monkeypatch.setattr(_stream, "MAX_LINE_CHARS", 50)
    stdin = "\n".join(['{"id": 7, "t": "Da.\\n\\nNe."}', "{", "", "x" * 120, '{"t": "Kraj"}', ""])
    options = ("--input-format", "jsonl", "--text-field", "t", "--output-format")
    first, bad, blank, long, last = map(
        json.loads, answers(cli, toy, stdin, *options, "jsonl").splitlines()
    )
    assert (first["id"], blank["sentences"], last["text"]) == (7, [], "Kraj")
    assert "not one JSON object" in bad["error"] and "limit of 50 bytes" in long["error"]
    assert answers(cli, toy, stdin, *options, "text") == "Da. Ne.\n\n\n\nKraj\n"


@pytest.mark.parametrize(
    "options",
    [("--workers", 2), ("--output-format", "html"), ("--input-format", "csv"), ("-o", "a.conllu")],
)
def test_what_cannot_answer_at_once_is_refused(cli, toy, options, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = cli("run", toy, "--stream", *options, stdin="Da.\n")
    assert (result.code, result.out) == (1, "") and "--stream" in result.err
