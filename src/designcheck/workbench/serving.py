"""The server's life: its socket, its token and its workers."""

import contextlib
import secrets
import socket
import threading
import webbrowser
from collections.abc import Callable

import uvicorn

from designcheck.base.diagnostics import UsageError
from designcheck.workbench.guard import Guard
from designcheck.workbench.routes import Routes
from designcheck.workbench.site import Site

_HOST, _USUAL_PORT = "127.0.0.1", 8417


def serve(site: Site, port: int | None, opens_browser: bool, announce: Callable[[str], object]) -> None:
    listener, token = _listen(port), secrets.token_hex(24)
    host, routes = f"{_HOST}:{listener.getsockname()[1]}", Routes(site, token)
    address = f"http://{host}/?token={token}"
    quietly = {"log_level": "error", "access_log": False, "server_header": False, "proxy_headers": False}
    app = Guard(routes.app(), host, token)
    config = uvicorn.Config(app, ws="none", lifespan="off", timeout_graceful_shutdown=2, **quietly)  # type: ignore[arg-type]
    routes.server = uvicorn.Server(config)
    try:
        announce(address)
        routes.workers["edits"].start()
        if opens_browser:  # a browser in a terminal would not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with contextlib.suppress(KeyboardInterrupt):
            routes.server.run([listener])
    finally:
        for worker in routes.workers.values():
            worker.stop()


def _listen(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((_HOST, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        raise UsageError(f"cannot listen on port {port}: {error.strerror}; --port 0 picks a free one") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms for an acknowledgement
    return listener
