"""Who may ask. No cookie is used, since a browser would send it to every port of this host."""

import hmac
from urllib.parse import parse_qs

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from designcheck.base import limits

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


class Guard:
    """The token is the page's query, and the first folder of every other path."""

    def __init__(self, app: ASGIApp, host: str, token: str) -> None:
        self.app, self.host, self.token = app, host, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await (self.refusal(scope) or self.app)(scope, receive, with_headers)

    def refusal(self, scope: Scope) -> ASGIApp | None:
        headers, origin = Headers(scope=scope), f"http://{self.host}"
        query = parse_qs(scope["query_string"].decode("latin-1")).get("token", [""])
        given = scope["path"].lstrip("/").partition("/")[0] or query[0]
        is_ours = headers.getlist("host") == [self.host] and headers.getlist("origin") in ([], [origin])
        if not (is_ours and hmac.compare_digest(given.encode(errors="replace"), self.token.encode())):
            return PlainTextResponse("Open the whole address that designcheck serve printed.", 403)
        if "transfer-encoding" in headers:
            return PlainTextResponse("A request must state its length.", 411)
        if int(headers.get("content-length", 0)) > limits.REQUEST_BYTES:
            return PlainTextResponse(f"A request may hold {limits.REQUEST_BYTES // 2**20} MiB.", 413)
        return None
