"""HTTP servers on 127.0.0.1, on an event loop in a thread of their own."""

import asyncio
import threading
import time
from dataclasses import dataclass, field

from aiohttp import web


def wait_for(condition, what="the condition"):
    """Polls until the condition is true, and returns its value. The deadline only stops a broken test."""
    deadline = time.monotonic() + 60
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.01)
    return value


@dataclass
class Received:
    """A message as its reader sees it."""

    chat: str
    text: str
    png: bytes | None = None
    # Maps each button's label to the command that pressing it sends.
    buttons: dict = field(default_factory=dict)
    topic: int | None = None
    private: bool = False
    at: float = 0


class Loopback:
    # With an SSL context here, the server speaks HTTPS.
    tls = None

    def routes(self):
        raise NotImplementedError

    def __enter__(self):
        self.loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self.loop.run_forever, daemon=True)
        self._thread.start()
        self.call(self._start())
        return self

    def __exit__(self, *_):
        self.call(self._runner.cleanup())
        self.loop.call_soon_threadsafe(self.loop.stop)
        self._thread.join()
        self.loop.close()

    def call(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self.loop).result(60)

    async def _start(self):
        app = web.Application(client_max_size=20_000_000)
        app.add_routes(self.routes())
        self._runner = web.AppRunner(app, shutdown_timeout=0.05, handler_cancellation=True, access_log=None)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0, ssl_context=self.tls).start()
        self.url = f"{'https' if self.tls else 'http'}://127.0.0.1:{self._runner.addresses[0][1]}"


class FileServer(Loopback):
    """Serves `files`, which maps each name to its bytes or to a handler."""

    def __init__(self, tls=None):
        self.tls = tls
        self.files = {}
        # The headers of each request so far.
        self.requests = []

    def routes(self):
        return [web.get("/{name:.*}", self._get)]

    async def _get(self, request):
        self.requests.append(request.headers)
        content = self.files.get(request.match_info["name"])
        if content is None:
            raise web.HTTPNotFound
        return await content(request) if callable(content) else web.Response(body=content)


def raw(*pieces, drip=None):
    """A handler that writes these bytes as they are and hangs up, or goes on sending `drip` for ever."""

    async def handle(request):
        request.transport.write(b"".join(pieces))
        while drip:
            await asyncio.sleep(0.01)
            request.transport.write(drip)
        request.transport.close()
        return web.Response()

    return handle


def unframed(body, *headers):
    """A response whose end is marked only by the connection closing, so that a cut cannot be seen."""
    return raw(b"HTTP/1.1 200 OK\r\nConnection: close\r\n", *(h + b"\r\n" for h in headers), b"\r\n", body)


def answer(status=200, body=b"", **headers):
    async def handle(_request):
        return web.Response(
            status=status, body=body, headers={k.replace("_", "-"): v for k, v in headers.items()}
        )

    return handle


def in_turn(*handlers):
    """Each request gets the next handler. The last handler answers all remaining requests."""
    waiting = list(handlers)
    return lambda request: (waiting.pop(0) if waiting[1:] else waiting[0])(request)
