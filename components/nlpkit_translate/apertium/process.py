"""One long-lived Apertium pipeline, fed in null-flush mode."""

import os
import re
import selectors
import shutil
import signal
import subprocess
import tempfile
import weakref
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Self

from nlpkit import ConfigError, PluginError
from nlpkit.registry import choices

__all__ = ["ApertiumProcess", "installed_pairs"]

# Whatever means something in Apertium's stream travels as a blank, which every stage passes on.
_PROTECTED = re.compile(r"(?:[][\\^$/<>@{}*#~+|\x00-\x1f\uffff]| {2,})+")
_RESERVED = re.compile(r"[][\\^$/<>@{}]")
# These end Apertium's input even inside a blank, so they travel as escaped digits.
_ENDINGS = {"0": "\0", "1": "\uffff"}
_HIDE_ENDINGS = {ord(character): f"\\{digit}" for digit, character in _ENDINGS.items()}
# A full stop with an empty blank closes the last sentence, as Apertium's own deformatters do.
_END = ".[]"
_STREAM = re.compile(r"\.?\[\]|\[((?:\\.|[^]\\])*)\]|\\?([*#@])|\\(.)", re.DOTALL)
# The `apertium` script buffers its output even with -z, so its mode is run as it would run it.
_RUN_MODE = 'exec bash <("$1" -z "$2") -g'


def _escape(text: str) -> bytes:
    def blank(found: re.Match[str]) -> str:
        return "[" + _RESERVED.sub(r"\\\g<0>", found[0]).translate(_HIDE_ENDINGS) + "]"

    return (_PROTECTED.sub(blank, text) + _END).encode(errors="replace") + b"\0"


def _unescape(data: bytes, mark_unknown: bool) -> str:
    def plain(found: re.Match[str]) -> str:
        blank, marker, escaped = found.groups("")
        blank = re.sub(r"\\(.)", lambda m: _ENDINGS.get(m[1], m[1]), blank)
        return blank or escaped or ("*" if mark_unknown and marker == "*" else "")

    return _STREAM.sub(plain, data.decode(errors="replace"))


def _mode_tool() -> str:
    program = shutil.which("apertium-wblank-mode")
    if program is None:
        raise PluginError(
            "Apertium is missing or too old; on Debian or Ubuntu: apt install apertium"
        )
    return program


def _modes(folder: str | Path | None) -> Path:
    default = Path(_mode_tool()).resolve().parent.parent / "share" / "apertium"
    return Path(folder or os.environ.get("APERTIUM_DATADIR") or default) / "modes"


def installed_pairs(folder: str | Path | None = None) -> list[str]:
    """The modes that Apertium has, or those in `folder`/modes."""
    return sorted(path.stem for path in _modes(folder).glob("*.mode"))


def _stop(process: subprocess.Popen[bytes], errors: IO[bytes], owner: int) -> None:
    if os.getpid() != owner:  # A forked worker leaves its parent's pipeline alone.
        return
    for stream in (process.stdin, process.stdout, errors):
        if stream:
            stream.close()
    try:
        process.wait(timeout=0.5)
    except subprocess.TimeoutExpired:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


class ApertiumProcess:
    """Translates with the mode `pair`. It starts on first use, and again after any failure.

    `timeout` is how many seconds Apertium may go without answering.
    """

    def __init__(
        self,
        pair: str,
        *,
        folder: str | Path | None = None,
        timeout: float = 30.0,
        mark_unknown: bool = False,
    ) -> None:
        if timeout <= 0:
            raise ConfigError(f"Apertium's timeout is a number of seconds above 0, not {timeout}")
        self.pair, self._folder = pair, folder
        self._timeout, self._mark_unknown = timeout, mark_unknown
        self._running: tuple[subprocess.Popen[bytes], IO[bytes], int] | None = None

    def check(self) -> None:
        """Raise an error if Apertium or the pair is missing."""
        pairs = installed_pairs(self._folder)
        if self.pair not in pairs:
            where = "installed (`apt search apertium-` lists Debian's packages)"
            if self._folder:
                where = f"in {_modes(self._folder)}"
            raise ConfigError(
                f"the Apertium pair '{self.pair}' is not {where}; {choices(self.pair, pairs)}"
            )

    def translate(self, texts: Sequence[str]) -> list[str]:
        """Each text on its own: no rule reaches from one into the next."""
        requests = [_escape(text) for text in texts if text.strip()]
        try:
            answers = iter(self._exchange(requests) if requests else ())
        except BaseException:
            self.close()  # Its answers would be out of step with the next request.
            raise
        return [_unescape(next(answers), self._mark_unknown) if t.strip() else t for t in texts]

    def close(self) -> None:
        if self._running:
            self._running = None
            self._finalizer()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_running": None, "_finalizer": None}

    def _start(self) -> tuple[subprocess.Popen[bytes], IO[bytes], int]:
        if self._running is None or self._running[2] != os.getpid():
            self.check()
            mode = _modes(self._folder) / f"{self.pair}.mode"
            errors = tempfile.TemporaryFile()  # noqa: SIM115 (closed with the process)
            process = subprocess.Popen(
                ["bash", "-c", _RUN_MODE, "bash", _mode_tool(), str(mode)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                bufsize=0,
                start_new_session=True,
            )
            self._running = (process, errors, os.getpid())
            self._finalizer = weakref.finalize(self, _stop, *self._running)
        return self._running

    def _exchange(self, requests: list[bytes]) -> list[bytes]:
        """Write and read in turns, or a full pipe on each side would stall both."""
        process, errors, _ = self._start()
        assert process.stdin and process.stdout
        os.set_blocking(process.stdin.fileno(), False)
        unsent, received, answered = memoryview(b"".join(requests)), bytearray(), 0
        with selectors.DefaultSelector() as selector:
            selector.register(process.stdin, selectors.EVENT_WRITE)
            selector.register(process.stdout, selectors.EVENT_READ)
            while answered < len(requests):
                if not (ready := selector.select(self._timeout)):
                    raise PluginError(
                        f"Apertium ({self.pair}) gave no answer for {self._timeout:g} seconds and "
                        "was stopped; raise `timeout` if the machine is busy"
                    )
                for key, _ in ready:
                    if key.fileobj is process.stdin:
                        try:
                            unsent = unsent[os.write(key.fd, unsent) :]
                        except BrokenPipeError:
                            raise self._stopped(errors) from None
                        if not unsent:
                            selector.unregister(process.stdin)
                    elif data := os.read(key.fd, 1 << 16):
                        received += data
                        answered += data.count(0)
                    else:
                        raise self._stopped(errors)
        pieces = bytes(received).split(b"\0")
        answers, surplus = pieces[: len(requests)], pieces[len(requests) :]
        # Every request has text, so an empty answer is the last flush of a pipeline that has died.
        if not all(answers):
            raise self._stopped(errors)
        if any(map(bytes.strip, surplus)):
            raise PluginError(f"Apertium ({self.pair}) gave more answers than it was sent texts")
        return answers

    def _stopped(self, errors: IO[bytes]) -> PluginError:
        errors.seek(0)
        said = errors.read().decode(errors="replace").strip()[-500:]
        return PluginError(f"Apertium ({self.pair}) stopped: {said or 'it gave no reason'}")
