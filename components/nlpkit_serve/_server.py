"""The socket, and uvicorn on it."""

import ipaddress
import os
import signal
import socket

import uvicorn
from starlette.types import ASGIApp

from nlpkit import ConfigError
from nlpkit.progress import note

_HEADER_BYTES = 65_536


def listen(host: str, port: int) -> socket.socket:
    # An empty host would mean every address.
    if not host.strip():
        raise ConfigError("--host is empty; give 127.0.0.1, or 0.0.0.0 to let other machines in")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host.strip("[]"), port), family=family)
    except OSError as error:
        number = error.errno or 0
        cause = os.strerror(number) if number > 0 else "the host is unknown"
        raise ConfigError(
            f"cannot listen on {host}, port {port}: {cause}; see --host and --port"
        ) from error
    # Connections inherit this. Without it, an answer's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def make_server(app: ASGIApp, max_body: int) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        # h11 bounds the size of headers, and lets a GET carry as much text as a POST.
        http="h11",
        h11_max_incomplete_event_size=max_body + _HEADER_BYTES,
        ws="none",
        workers=1,
        proxy_headers=False,
        # An access log would hold the users' text, which a GET has in its address.
        access_log=False,
        log_level="warning",
    )
    return uvicorn.Server(config)


def run_until_signalled(app: ASGIApp, listener: socket.socket, max_body: int) -> None:
    server = make_server(app, max_body)

    def stop(*_: object) -> None:
        server.should_exit = True

    # uvicorn raises the signal again once it has finished, and an orderly stop is no failure.
    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        _announce(listener)
        server.run([listener])
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _announce(listener: socket.socket) -> None:
    host, port = listener.getsockname()[:2]
    if not ipaddress.ip_address(host).is_loopback:
        note("warning: other machines can reach this address, and no password is asked for")
    note(f"serving on http://{f'[{host}]' if ':' in host else host}:{port}")
