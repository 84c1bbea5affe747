import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
# The tests may run as root, which no permission stops, so numba's own probe is made to fail.
WITHOUT_A_CACHE = """
import importlib, sys
from numba.core import caching

def refuse(self):
    raise PermissionError(13, "Read-only file system")

caching._CacheLocator.ensure_cache_path = refuse
for name in sys.argv[1:]:
    importlib.import_module(name)

from nlpkit_translate.ngram import NgramModel

model = NgramModel.train(["ab"] * 3, order=2)
print(model.score("ab") > model.score("ba"))
"""


def sources(pattern):
    paths = [*(ROOT / "nlpkit").rglob("*.py"), *(ROOT / "components").rglob("*.py")]
    return [path for path in paths if re.search(pattern, path.read_text("utf-8"), re.MULTILINE)]


def test_only_one_module_calls_numba():
    assert sources(r"^\s*(import|from) numba") == [ROOT / "nlpkit" / "jit.py"]


def test_compiled_loops_run_where_no_cache_folder_is_writable():
    paths = [path.relative_to(ROOT / "components") for path in sources("^@compiled")]
    modules = [".".join(path.with_suffix("").parts) for path in paths]
    assert {"nlpkit_align", "nlpkit_translate", "nlpkit_turkish"} <= {p.parts[0] for p in paths}
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_A_CACHE, *modules], capture_output=True, text=True
    )
    assert done.stdout == "True\n", done.stderr
