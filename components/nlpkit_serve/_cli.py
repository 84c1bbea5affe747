"""`nlpkit serve`."""

from importlib.util import find_spec
from typing import Annotated

from typer import Argument, Option

from nlpkit import PluginError, options
from nlpkit.startup import cap_threads, import_spacy

MAX_BODY = 1_000_000
MAX_QUEUE = 256


def serve(
    pipelines: Annotated[
        list[str],
        Argument(
            metavar="PIPELINE...",
            help="Names, .cfg files or trained folders. The first is the default.",
        ),
    ],
    host: Annotated[
        str, Option(metavar="ADDRESS", help="Where to listen; 0.0.0.0 lets other machines in.")
    ] = "127.0.0.1",
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="0 takes a free one.")] = 8001,
    max_body: Annotated[
        int, Option(metavar="BYTES", min=1, help="A larger request gets 413.")
    ] = MAX_BODY,
    max_queue: Annotated[
        int, Option(metavar="N", min=1, help="With this many unanswered, a request gets 503.")
    ] = MAX_QUEUE,
    confidence: Annotated[
        bool, Option("--confidence", help="Add probabilities, in the pipelines that give them.")
    ] = False,
    trust: options.Trust = False,
) -> None:
    """Serve pipelines over HTTP: UDPipe's protocol, JSON routes, and a page at /.

    SIGTERM or Ctrl-C stops it once the requests in flight are answered.
    """
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        raise PluginError(
            "serving needs FastAPI and uvicorn: in nlpkit's folder, pip install '.[serve]'"
        )
    cap_threads()
    import_spacy(pipelines=pipelines)
    from nlpkit_serve._app import make_app
    from nlpkit_serve._pipelines import Pipelines
    from nlpkit_serve._server import listen, run_until_signalled

    # A port that is taken should show before the models have been waited for.
    with listen(host, port) as listener:
        loaded = Pipelines(pipelines, trust=trust, confidence=confidence)
        app = make_app(loaded, max_body=max_body, max_queue=max_queue)
        run_until_signalled(app, listener, max_body)
