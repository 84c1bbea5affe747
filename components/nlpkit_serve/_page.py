"""The page at /, put together as one document that needs nothing from elsewhere."""

from base64 import b64encode
from hashlib import sha256
from pathlib import Path
from string import Template

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from nlpkit import formats
from nlpkit.files import read_text

_FOLDER = Path(__file__).with_name("page")


def page_routes() -> APIRouter:
    script = read_text(_FOLDER / "page.js")
    # Results are shown as the html format writes them, so the page takes that format's style.
    empty = formats.render([], "html").decode()
    style = empty.partition("<style>")[2].partition("</style>")[0] + read_text(_FOLDER / "page.css")
    html = Template(read_text(_FOLDER / "index.html")).substitute(style=style, script=script)
    digest = b64encode(sha256(script.encode()).digest()).decode()
    policy = (
        f"default-src 'none'; script-src 'sha256-{digest}'; "
        "style-src 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri 'none'; "
        "form-action 'none'"
    )
    router = APIRouter()

    @router.get("/", include_in_schema=False)
    async def page() -> Response:
        return HTMLResponse(html, headers={"Content-Security-Policy": policy})

    return router
