"""What a request must keep to before any route sees it, and how a refusal looks."""

import asyncio

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# An upload that has stalled must not keep its place in the queue, or hold up a stop, for good.
UPLOAD_SECONDS = 60.0
# As UDPipe's own server does, so that its clients in browsers work.
ANY_ORIGIN = {"Access-Control-Allow-Origin": "*"}
_UDPIPE_PATHS = ("/models", "/process")


def refusal(scope: Scope, error: HTTPException) -> Response:
    """Plain text for UDPipe's clients, and JSON for the others."""
    headers = dict(error.headers or {})
    if scope["path"] in _UDPIPE_PATHS:
        return PlainTextResponse(f"{error.detail}\n", error.status_code, headers | ANY_ORIGIN)
    return JSONResponse({"detail": error.detail}, error.status_code, headers)


class Limits:
    """Bounds the size of a request and the number of those unanswered, and so their memory.

    A GET of anything but /process is answered at once and not counted, so that the health check
    and the page work under any load.
    """

    def __init__(self, app: ASGIApp, *, max_body: int, max_queue: int) -> None:
        self._app, self._max_body, self._max_queue = app, max_body, max_queue
        self._unanswered = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (scope["method"] != "POST" and scope["path"] != "/process"):
            await self._app(scope, receive, send)
            return
        self._unanswered += 1
        try:
            if self._unanswered > self._max_queue:
                cause = f"the queue is full, at {self._max_queue:,} requests; try again soon"
                raise HTTPException(503, cause, {"Retry-After": "1"})
            unread = [await self._read(scope, receive)]

            async def replay() -> Message:
                return unread.pop() if unread else await receive()

            await self._app(scope, replay, send)
        except HTTPException as error:
            await refusal(scope, error)(scope, receive, send)
        finally:
            self._unanswered -= 1

    async def _read(self, scope: Scope, receive: Receive) -> Message:
        """The whole body as one message."""
        headers, room = Headers(scope=scope), self._max_body - len(scope["query_string"])
        size, chunks = 0, []
        if "expect" in headers and int(headers.get("content-length", 0)) > room:
            raise self._too_large()
        try:
            async with asyncio.timeout(UPLOAD_SECONDS):
                # Many clients read no answer until they have sent everything, and would see only
                # a broken connection. So a body that is too large is read too, but not kept.
                while (message := await receive())["type"] == "http.request":
                    size += len(message["body"])
                    if size <= room:
                        chunks.append(message["body"])
                    if not message.get("more_body"):
                        break
                else:
                    raise HTTPException(400, "the request was cut short")
        except TimeoutError:
            if size <= room:
                cause = f"the request did not arrive whole within {UPLOAD_SECONDS:g} seconds"
                raise HTTPException(408, cause, {"Connection": "close"}) from None
        if size > room:
            raise self._too_large()
        return {"type": "http.request", "body": b"".join(chunks)}

    def _too_large(self) -> HTTPException:
        cause = f"the request is past the limit of {self._max_body:,} bytes; send it in parts"
        return HTTPException(413, cause, {"Connection": "close"})
