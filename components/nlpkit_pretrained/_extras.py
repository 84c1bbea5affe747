"""Says how to install what is missing."""

from importlib.util import find_spec

from nlpkit import PluginError


def require(extra: str, *modules: str) -> None:
    if missing := [module for module in modules if not find_spec(module)]:
        raise PluginError(
            f"a pretrained encoder needs {' and '.join(missing)}: in nlpkit's folder, "
            f"pip install '.[{extra}]'"
        )
