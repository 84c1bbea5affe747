"""Runs a command and writes what it used: `python _stopwatch.py REPORT COMMAND...`.

A process starts with its parent's peak memory, so the parent has to be as small as this one.
"""

import json
import os
import sys
import time

if __name__ == "__main__":
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
    megabytes = usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    used = [time.perf_counter() - started, usage.ru_utime + usage.ru_stime, megabytes]
    with open(sys.argv[1], "w") as report:  # noqa: PTH123 (pathlib is slow to import)
        json.dump(used, report)
    sys.exit(os.waitstatus_to_exitcode(status) != 0)
