"""Real processes, which are stopped at a chosen word rather than after some time."""

import json
import os
import signal
import subprocess
import sys

import pytest

from nlpkit import batch

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")


@pytest.fixture
def job(toy, tmp_path):
    """A run's arguments, and the right output. The sixth of its eleven shards has WAIT."""
    paragraphs = [f"Red {n}" + " " * 3000 + "kraj" for n in range(210)]
    paragraphs[110] += " WAIT"
    (tmp_path / "in.txt").write_text("\n\n".join(paragraphs))
    batch.run(toy, tmp_path / "in.txt", tmp_path / "right")
    return ["run", toy, tmp_path / "in.txt", "-o", tmp_path / "out"], (
        tmp_path / "right"
    ).read_bytes()


def finish(process):
    _, errors = process.communicate(timeout=180)
    assert "Traceback" not in errors
    return process.returncode, errors


def test_workers_resume_a_killed_run_to_the_same_bytes(job, processes, tmp_path):
    arguments, right = job
    run = processes.start(*arguments, "--workers", 2)
    processes.wait_until(lambda: processes.pids("waiting"))
    (journal,) = tmp_path.glob(".out.partial")
    processes.wait_until(lambda: journal.stat().st_size > 1000)
    assert "another run is writing" in finish(processes.start(*arguments, "--workers", 2))[1]
    run.kill()
    processes.assert_none_left()
    assert not arguments[-1].exists()

    processes.release()
    code, errors = finish(processes.start(*arguments, "--workers", 2, "--resume"))
    assert code == 0 and "done before resuming" in errors
    assert arguments[-1].read_bytes() == right


def test_a_killed_worker_fails_the_run(job, processes):
    run = processes.start(*job[0], "--workers", 2)
    os.kill(processes.wait_until(lambda: processes.pids("waiting"))[0], signal.SIGKILL)
    code, errors = finish(run)
    assert code == 1 and "a worker process died" in errors
    processes.assert_none_left()


@pytest.mark.parametrize("workers", [1, 2])
def test_ctrl_c_stops_everything(job, processes, workers):
    run = processes.start(*job[0], "--workers", workers)
    processes.wait_until(lambda: processes.pids("waiting"))
    os.killpg(run.pid, signal.SIGINT)
    assert finish(run)[0] == 130
    processes.assert_none_left()
    assert not job[0][-1].exists()


def test_an_error_in_a_worker_reaches_the_user(toy, processes, tmp_path):
    (tmp_path / "in.txt").write_text("a\n\nBOOM")
    code, errors = finish(processes.start("run", toy, tmp_path / "in.txt", "--workers", 2))
    assert code == 1 and "in.txt:3: the pipeline raised ZeroDivisionError" in errors


def test_a_closed_pipe_ends_the_run_quietly(job, processes):
    processes.release()
    run = processes.start(*job[0][:3], "--workers", 2)
    run.stdout.readline()
    run.stdout.close()
    assert (run.wait(timeout=180), run.stderr.read()) == (141, "")
    processes.assert_none_left()


def test_a_cluster_loses_a_worker_and_no_work(job, processes, tmp_path):
    pytest.importorskip("distributed", reason="needs the extra 'dask'")
    arguments, right = job
    quiet = {"module": "dask", "stderr": subprocess.DEVNULL, "cwd": tmp_path}
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    contact = tmp_path / "scheduler.json"
    processes.start("scheduler", *local, "--port", 0, "--scheduler-file", contact, **quiet)
    processes.wait_until(lambda: contact.exists() and contact.read_text().strip().endswith("}"))
    address = json.loads(contact.read_text())["address"]
    for _ in range(2):
        processes.start("worker", address, *local, "--no-nanny", "--nthreads", 1, **quiet)

    run = processes.start(*arguments, "--scheduler", address)
    os.kill(processes.wait_until(lambda: processes.pids("waiting"))[0], signal.SIGKILL)
    processes.release()
    assert finish(run)[0] == 0
    assert arguments[-1].read_bytes() == right
    assert len(processes.pids("waiting")) == 2
    assert [path.read_text() for path in processes.signals.glob("loaded-*")] == ["x", "x"]
