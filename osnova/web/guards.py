"""What every request passes first: the Host and Origin checks and the cap on its body."""

import ipaddress
import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from osnova.errors import refusal
from osnova.web.problems import problem_response

MAX_BODY_MB = 4
LOOPBACK = ("localhost", "127.0.0.1", "::1")
EVERY_ADDRESS = ("0.0.0.0", "::")
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d{1,5})?")
_HEADERS = {
    "content-security-policy": (
        "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
}


class Guards:
    """`hosts` are accepted beside loopback; `0.0.0.0` or `::` among them admits any IP address, but no other name."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str] = ()) -> None:
        self._app = app
        self._hosts = {*LOOPBACK, *(host.lower() for host in hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                caching = "no-store" if scope["path"].startswith("/api/") else "no-cache"
                MutableHeaders(scope=message).update(_HEADERS | {"cache-control": caching})
            await send(message)

        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        if not self._is_ours(host):
            status, error = 400, refusal("web.refused.host")
        elif "origin" in headers and headers["origin"].lower().partition("://")[2] != host:
            status, error = 403, refusal("web.refused.origin")
        elif (body := await _capped_body(headers, receive)) is None:
            status, error = 413, refusal("web.refused.too_large", bound=MAX_BODY_MB)
        else:
            return await self._app(scope, _replay(body, receive), send_guarded)
        return await problem_response(Request(scope), error, status)(scope, receive, send_guarded)

    def _is_ours(self, header: str) -> bool:
        found = _HOST.fullmatch(header)
        name = (found[1] or found[2]) if found else ""
        return name in self._hosts or (not self._hosts.isdisjoint(EVERY_ADDRESS) and _is_address(name))


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


async def _capped_body(headers: Headers, receive: Receive) -> bytes | None:
    """Nothing if it is too long, whether by its own word or as counted."""
    most, declared = MAX_BODY_MB * 2**20, headers.get("content-length", "")
    if declared.isdecimal() and int(declared[:18]) > most:
        return None
    body = bytearray()
    while True:
        message = await receive()
        body += message.get("body", b"")
        if len(body) > most:
            return None
        if not message.get("more_body"):
            return bytes(body)


def _replay(body: bytes, receive: Receive) -> Receive:
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def replayed() -> Message:
        return waiting.pop() if waiting else await receive()

    return replayed
