"""Clusters that are not as they should be, on this machine's loopback address."""

import json
import subprocess
import sys

import pytest

pytest.importorskip("distributed", reason="needs the extra 'dask'")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def test_a_cluster_without_nlpkit_and_a_killed_scheduler_are_reported_in_a_line(
    toy, processes, tmp_path
):
    def dask(*arguments, has_nlpkit):
        # `python -m` looks in the working directory first.
        folder = tmp_path if has_nlpkit else tmp_path / "bare"
        quiet = {"module": "dask", "stderr": subprocess.DEVNULL, "cwd": folder}
        return processes.start(*arguments, *LOCAL, **quiet)

    def run(text):
        (tmp_path / "in.txt").write_text(text)
        return processes.start("run", toy, tmp_path / "in.txt", "--scheduler", address)

    def error_of(process):
        errors = process.communicate(timeout=180)[1].splitlines()
        # dask may add a warning of its own.
        [error] = [line for line in errors if line.startswith("error:")]
        assert process.returncode == 1 and not any("Traceback" in line for line in errors), errors
        return error

    (tmp_path / "bare").mkdir()
    (tmp_path / "bare/nlpkit.py").write_text("raise ModuleNotFoundError('No module named nlpkit')")
    contact = tmp_path / "scheduler.json"
    scheduler = dask("scheduler", "--port", 0, "--scheduler-file", contact, has_nlpkit=False)
    processes.wait_until(lambda: contact.exists() and contact.read_text().strip().endswith("}"))
    address = json.loads(contact.read_text())["address"]
    worker = ["worker", address, "--no-nanny", "--nthreads", 1]

    bare = dask(*worker, has_nlpkit=False)
    assert f"a worker of {address} cannot import nlpkit" in error_of(run("Riječ"))
    bare.terminate()
    bare.wait()

    dask(*worker, has_nlpkit=True)
    assert "1\tRiječ\t" in run("Riječ").communicate(timeout=180)[0]
    assert "in.txt:1: the pipeline raised ZeroDivisionError" in error_of(run("BOOM"))

    waiting = run("WAIT")
    processes.wait_until(lambda: processes.pids("waiting"))
    scheduler.kill()
    assert error_of(waiting) == f"error: lost the dask scheduler at {address}"
