"""What the page can ask for. The server keeps no draft: each request brings its text."""

import asyncio
import hashlib
import os
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from designcheck.base import limits
from designcheck.base.diagnostics import Error, UsageError
from designcheck.documents.decoding import decode
from designcheck.documents.yaml_edits import Edit
from designcheck.notes.html.assets import font_content
from designcheck.workbench import storage
from designcheck.workbench.conflicts import changes_between, merged
from designcheck.workbench.editing import with_edits
from designcheck.workbench.phrases import page_phrases
from designcheck.workbench.site import EDITED_SUFFIXES, Forbidden, Site
from designcheck.workbench.watching import Stamps, stamps_of, without
from designcheck.workbench.workers import Cancelled, Worker

_PAGE = Path(__file__).with_name("page")
_MEDIA = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_FONTS = {f"{name}.ttf": name for name in ("regular", "italic", "bold")}
_WORKER_OF = {
    **dict.fromkeys(("view", "gallery", "start"), "edits"),
    **dict.fromkeys(("whole", "folder", "chapter"), "surveys"),
    **dict.fromkeys(("range", "note"), "studies"),
}


class Routes:
    def __init__(self, site: Site, token: str) -> None:
        self.site, self.token = site, token
        self.workers = {name: Worker(site) for name in set(_WORKER_OF.values())}
        self.includers: dict[str, list[str]] | None = None  # by each file that a saved spec includes
        self.surveyed: tuple[list[str], Stamps] = [], {}  # the files that told this, as they then were
        self.read: set[str] = set()  # all that a run has read, whose changes the page must hear of
        self.saving, self.surveying = asyncio.Lock(), asyncio.Lock()
        self.server: Any = None

    def app(self) -> Starlette:
        asked = Route("/{token}/api/{task}", self.answer, methods=["POST"])
        return Starlette(routes=[Route("/", self.page), asked, Route("/{token}/{name}", self.asset)])

    async def page(self, _: Request) -> Response:
        return HTMLResponse((_PAGE / "index.html").read_text("utf-8").replace("TOKEN", self.token))

    async def asset(self, request: Request) -> Response:
        name = request.path_params["name"]
        if name in _FONTS:
            return Response(font_content(_FONTS[name]), media_type="font/ttf")
        if name in os.listdir(_PAGE) and (media := _MEDIA.get(Path(name).suffix)):
            return Response((_PAGE / name).read_bytes(), media_type=media)
        return Response(status_code=404)

    async def answer(self, request: Request) -> Response:
        task = request.path_params["task"]
        try:
            asked = await request.json()
            if "file" in asked:
                asked["through"] = await self.admit(asked["file"], request, task in ("open", "poll"))
            if task == "folder":
                async with self.surveying:
                    result = await self.ask_worker(task, asked, request)
            elif task in _WORKER_OF:
                result = await self.ask_worker(task, asked, request)
            else:
                own = {"site": self.describe, "open": self.open, "save": self.save, "poll": self.poll, "merge": _merge}
                own |= {"edit": _edit}
                async with self.saving:
                    result = await asyncio.to_thread(own[task], asked)
        except Forbidden:
            return JSONResponse({"error": "this file lies outside what the workbench was started on"}, 403)
        except storage.Conflict:
            return JSONResponse({"error": "the file has changed on disk", "is_conflict": True}, 409)
        except Error as error:
            return JSONResponse({"error": str(error), "needs_utf8": isinstance(error, storage.Unencodable)}, 422)
        except (Cancelled, ClientDisconnect):
            return Response(status_code=499)
        except (LookupError, TypeError, ValueError, AttributeError, OSError, RecursionError):
            return JSONResponse({"error": "the request is not one that the page makes"}, 400)
        return JSONResponse(result)

    async def ask_worker(self, task: str, asked: dict[str, Any], request: Request) -> Any:
        async def is_unwanted() -> bool:
            return self.server.should_exit or await request.is_disconnected()

        result = await self.workers[_WORKER_OF[task]].do(task, asked, is_unwanted)
        self.read.update(read := result.pop("read", ()))
        if "includers" in result:
            self.includers, self.surveyed = result.pop("includers"), (read, stamps_of(self.site, read))
        if task == "view":  # so that the first drag need not wait for it
            self.workers["studies"].start()
        return result

    async def admit(self, name: str, request: Request, looks_again: bool) -> list[str]:
        """Returns the specs that include the file."""
        is_held = self.site.holds(name)

        def needs_survey() -> bool:
            is_known = self.includers is not None and (is_held or name in self.includers)
            return name != self.site.only and (not is_known or (looks_again and self.have_others_changed(name)))

        if needs_survey():
            async with self.surveying:
                if needs_survey():  # unless one was under way
                    await self.ask_worker("folder", {}, request)
        through = (self.includers or {}).get(name, [])
        if not (is_held or through):
            raise Forbidden
        return [] if name == self.site.only else through

    def have_others_changed(self, name: str) -> bool:
        (read, then), own = self.surveyed, self.site.path_of(name)
        return without(stamps_of(self.site, read), own) != without(then, own)

    def describe(self, asked: dict[str, Any]) -> dict[str, Any]:
        return {"name": self.site.root.name, "only": self.site.only, "phrases": page_phrases(asked["language"])}

    def open(self, asked: dict[str, Any]) -> dict[str, Any]:
        path = self.site.path_of(asked["file"])
        stored = storage.stored_at(path)
        if path.suffix.lower() not in EDITED_SUFFIXES:
            return {"version": stored.version, "text": None}
        if len(stored.content or b"") > limits.REQUEST_BYTES // 4:
            return {"version": stored.version, "text": None}
        return {"version": stored.version, "text": decode(stored.content or b"", asked["file"])}

    def save(self, asked: dict[str, Any]) -> dict[str, Any]:
        path = self.site.path_of(asked["file"])
        if path.suffix.lower() not in EDITED_SUFFIXES:
            raise UsageError("only a spec can be saved, under a name that ends in .yaml")
        if not asked["version"] and path.stem.lower() == "designcheck":
            raise UsageError("that name is the house policy's: choose another")
        return {"version": storage.save(path, asked["text"], asked["version"], bool(asked.get("as_utf8"))).version}

    def poll(self, asked: dict[str, Any]) -> dict[str, Any]:
        """The open file's version, and a stamp that changes with any other file that counts."""
        own = self.site.path_of(asked["file"]) if "file" in asked else None
        stamp = hashlib.sha256(repr(without(stamps_of(self.site, [*self.read]), own)).encode())
        return {"stamp": stamp.hexdigest(), "version": own and storage.stored_at(own).version}


def _edit(asked: dict[str, Any]) -> dict[str, Any]:
    return {"text": with_edits(asked["text"], asked["file"], asked["chosen"], [Edit(*each) for each in asked["edits"]])}


def _merge(asked: dict[str, Any]) -> dict[str, Any]:
    base, mine, theirs = asked["base"], asked["mine"], asked["theirs"]
    return {"text": merged(base, mine, theirs), "changes": changes_between(base, theirs)}
