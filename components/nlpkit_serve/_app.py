"""The service as an ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from nlpkit import InputError
from nlpkit_serve._api import json_routes
from nlpkit_serve._limits import Limits, refusal
from nlpkit_serve._page import page_routes
from nlpkit_serve._pipelines import Pipelines
from nlpkit_serve._queue import Queue
from nlpkit_serve._udpipe import udpipe_routes

_FAULTS_LISTED = 5


def make_app(pipelines: Pipelines, *, max_body: int, max_queue: int) -> FastAPI:
    queue = Queue()

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        yield
        queue.close()

    # FastAPI's pages of documentation would load their scripts from other sites.
    app = FastAPI(
        title="nlpkit", version=version("nlpkit"), docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.include_router(udpipe_routes(pipelines, queue))
    app.include_router(json_routes(pipelines, queue, max_body=max_body, max_queue=max_queue))
    app.include_router(page_routes())
    app.add_middleware(Limits, max_body=max_body, max_queue=max_queue)

    @app.exception_handler(HTTPException)
    async def refuse(request: Request, error: HTTPException) -> Response:
        return refusal(request.scope, error)

    @app.exception_handler(InputError)
    async def refuse_input(request: Request, error: InputError) -> Response:
        return refusal(request.scope, HTTPException(400, str(error)))

    @app.exception_handler(RequestValidationError)
    async def refuse_body(request: Request, error: RequestValidationError) -> Response:
        return refusal(request.scope, HTTPException(422, _faults(error)))

    return app


def _faults(error: RequestValidationError) -> str:
    """FastAPI's own answer would send the whole input back."""
    if isinstance(error.body, bytes):
        return "body: expected JSON, with the header Content-Type: application/json"
    faults = [
        f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}"
        for fault in error.errors()[:_FAULTS_LISTED]
    ]
    return "; ".join(faults).encode(errors="backslashreplace").decode()
