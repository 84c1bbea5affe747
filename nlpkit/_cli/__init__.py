"""The `nlpkit` command. A subcommand's module is imported only when it is called."""

import gc
import io
import os
import signal
import sys
import warnings
from importlib.metadata import version
from typing import Any, NoReturn

from nlpkit._errors import NlpkitError
from nlpkit._host import host, resolve
from nlpkit.progress import note

_USAGE_ERROR = 2
# As shells report them: 128 and the number of the signal.
_SIGNALLED = 128
_CLOSED_PIPE = 141


class _Stopped(BaseException):
    """A signal to stop. It unwinds the stack, so that workers and temporary files are removed."""


def main() -> NoReturn:
    warnings.showwarning = lambda message, *_, **__: note(f"warning: {message}")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    for number in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, _stop)
    try:
        sys.exit(run_command(sys.argv[1:]))
    except _Stopped as stopped:
        note("interrupted")
        sys.exit(_SIGNALLED + stopped.args[0])
    except BrokenPipeError:
        # The reader has what it wants. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(_CLOSED_PIPE)
    finally:
        # Python would search the models and their caches for cycles on its way out.
        gc.freeze()


def run_command(arguments: list[str]) -> int:
    """The exit code. A user's error is printed without a traceback, unless NLPKIT_DEBUG is set."""
    try:
        return _dispatch(arguments)
    except (NlpkitError, OSError) as error:
        if os.environ.get("NLPKIT_DEBUG") or isinstance(error, BrokenPipeError):
            raise
        note(f"error: {error}")
        return 1


def _stop(number: int, frame: Any) -> NoReturn:
    raise _Stopped(number)


def _dispatch(arguments: list[str]) -> int:
    name = arguments[0] if arguments else "--help"
    if name in ("--help", "-h"):
        print(_help())
        return 0
    if name == "--version":
        print(f"nlpkit {version('nlpkit')}")
        return 0

    import typer

    app = resolve(host().commands[name].function)
    if not isinstance(app, typer.Typer):
        function, app = app, typer.Typer(add_completion=False, rich_markup_mode=None)
        app.command()(function)
    command = typer.main.get_command(app)
    try:
        with command.make_context(
            f"nlpkit {name}", arguments[1:], help_option_names=["--help", "-h"]
        ) as context:
            command.invoke(context)
        sys.stdout.flush()
    except typer.Exit as stop:
        return stop.exit_code
    except Exception as error:
        # The parser's own errors, whose classes differ between releases of typer.
        if not hasattr(error, "format_message") or not hasattr(error, "show"):
            raise
        error.show()
        return _USAGE_ERROR
    return 0


def _help() -> str:
    width = max(len(spec.name) for spec in host().commands)
    return "\n".join(
        [
            "Usage: nlpkit COMMAND [ARGS]...\n",
            "  NLP pipelines for languages with rich morphology and little annotated data.\n",
            "Commands:",
            *(f"  {spec.name:{width}}  {spec.summary}" for spec in host().commands),
            "\n`nlpkit COMMAND --help` describes a command, and `nlpkit --version` this release.",
        ]
    )
