"""A request's parameters, from its address and from a form in either encoding.

Starlette's own parsers guess at bytes that are not UTF-8, which would annotate the wrong letters.
"""

from email.message import Message
from email.parser import BytesParser
from urllib.parse import parse_qsl

from starlette.exceptions import HTTPException
from starlette.requests import Request

from nlpkit import InputError

_URLENCODED, _MULTIPART = "application/x-www-form-urlencoded", "multipart/form-data"


async def read_parameters(request: Request) -> dict[str, str]:
    """One with no value is there, and empty. Of two with the same name, the later counts."""
    body, content_type = await request.body(), request.headers.get("content-type", "")
    kind = content_type.partition(";")[0].strip().lower()
    if body and kind not in (_URLENCODED, _MULTIPART):
        raise HTTPException(
            400, f"Unsupported payload Content-Type '{kind}'; send {_URLENCODED} or {_MULTIPART}."
        )
    try:
        own = _multipart(body, content_type) if kind == _MULTIPART else _urlencoded(body)
        return _urlencoded(request.scope["query_string"]) | own
    except UnicodeDecodeError:
        raise InputError("The request arguments are not valid UTF-8.") from None


def _urlencoded(data: bytes) -> dict[str, str]:
    return dict(parse_qsl(data.decode(), keep_blank_values=True, errors="strict"))


def _multipart(body: bytes, content_type: str) -> dict[str, str]:
    fault = InputError(f"Cannot parse the {_MULTIPART} payload.")
    try:
        form = BytesParser().parsebytes(f"Content-Type: {content_type}\r\n\r\n".encode() + body)
    except RecursionError:
        raise fault from None
    if form.defects:
        raise fault
    parameters = {}
    for part in form.get_payload():
        assert isinstance(part, Message)
        value = part.get_payload(decode=True)
        if not isinstance(value, bytes):
            raise fault
        parameters[str(part.get_param("name", header="content-disposition"))] = value.decode()
    return parameters
