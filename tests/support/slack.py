"""A strict stand-in for Slack's Web API and Socket Mode. What Slack would refuse is kept in `violations`."""

import html
import itertools
import json
import re
from collections import Counter

from aiohttp import web

from tests.support.loopback import Loopback, Received, wait_for

BOT_TOKEN = "xoxb-stand-in-bot-token"
APP_TOKEN = "xapp-stand-in-app-token"
_SCOPES = {
    "chat.postMessage": "chat:write",
    "files.getUploadURLExternal": "files:write",
    "files.completeUploadExternal": "files:write",
}


class RefusedError(Exception):
    def __init__(self, code, status=200, headers=None, **details):
        self.status, self.headers, self.body = status, headers, {"ok": False, "error": code, **details}


class SlackStandIn(Loopback):
    def __init__(self, scopes):
        self.scopes = scopes
        self.received, self.violations, self.calls, self.acks = [], [], [], []
        # Maps an API method to the outcomes of its next calls: an error, or None for success.
        # The key "upload" stands for the request that carries a file's bytes.
        self.faults = {}
        self.outside = set()
        # The channel, name and content of each file shared.
        self.documents, self._names = [], {}
        # How many times a new file is refused as "not ready", as it is while Slack processes it.
        self.processing = 1
        self.sockets = []
        self._files, self._completed, self._not_ready, self._responses = {}, set(), Counter(), Counter()
        self._ids = itertools.count(1)

    def routes(self):
        return [
            web.route("*", "/api/{method}", self._call),
            web.post("/upload/{file}", self._upload),
            web.post("/respond/{channel}/{id}", self._respond),
            web.get("/socket", self._socket),
        ]

    def texts(self, channel=None):
        return [message.text for message in self.received if channel in (None, message.chat)]

    def command(self, text, channel="C1", user="U1"):
        payload = {"command": "/epi", "text": html.escape(text, quote=False), "channel_id": channel}
        return self._exchange("slash_commands", {**payload, "user_id": user}, channel)

    def press(self, value, channel="C1", user="U1"):
        payload = {"type": "block_actions", "channel": {"id": channel}, "user": {"id": user}}
        return self._exchange("interactive", {**payload, "actions": [{"value": value}]}, channel)

    def direct_message(self, text, event_id, **fields):
        """Send the event, and return once the bot has acknowledged it."""
        assert "im:history" in self.scopes
        event = {
            "type": "message",
            "channel_type": "im",
            "channel": "D1",
            "user": "U1",
            "text": text,
            **fields,
        }
        envelope = {"type": "events_api", "envelope_id": f"envelope-{next(self._ids)}"}
        wait_for(lambda: self.sockets, "the socket")
        self.call(self.sockets[-1].send_json({**envelope, "payload": {"event_id": event_id, "event": event}}))
        wait_for(lambda: envelope["envelope_id"] in self.acks, "the acknowledgement")

    def recycle_socket(self):
        known = len(self.sockets)
        self.call(self.sockets[-1].send_json({"type": "disconnect", "reason": "refresh_requested"}))
        wait_for(lambda: len(self.sockets) > known, "a new socket")

    def _exchange(self, kind, payload, channel):
        """Send an envelope, and return the bot's answer."""
        wait_for(lambda: self.sockets, "the socket")
        before, envelope_id = len(self.received), f"envelope-{next(self._ids)}"
        payload["response_url"] = f"{self.url}/respond/{channel}/{envelope_id}"
        self.call(self.sockets[-1].send_json({"type": kind, "envelope_id": envelope_id, "payload": payload}))
        answer = wait_for(lambda: self.received[before:], "an answer")[0]
        assert envelope_id in self.acks, "the answer came before the acknowledgement"
        return answer

    async def _socket(self, request):
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": 1})
        self.sockets.append(socket)
        async for frame in socket:
            self.acks.append(json.loads(frame.data)["envelope_id"])
        return socket

    def _fault(self, name):
        if self.faults.get(name) and (fault := self.faults[name].pop(0)):
            raise fault

    def _require(self, condition, code, why):
        if not condition:
            self.violations.append(why)
            raise RefusedError(code)

    async def _call(self, request):
        method = request.match_info["method"]
        body = await request.json() if request.content_type == "application/json" else await request.post()
        self.calls.append(method)
        try:
            token = APP_TOKEN if method == "apps.connections.open" else BOT_TOKEN
            if request.headers.get("Authorization") != f"Bearer {token}":
                raise RefusedError("invalid_auth")
            handler = getattr(self, "_" + method.replace(".", "_").lower(), None)
            self._require(handler, "unknown_method", f"no method {method}")
            self._require(method not in _SCOPES or _SCOPES[method] in self.scopes, "missing_scope", method)
            self._fault(method)
            return web.json_response({"ok": True, **handler({**request.query, **body})})
        except RefusedError as error:
            if error.status >= 500:
                return web.Response(
                    status=error.status, text="<html>Server error</html>", content_type="text/html"
                )
            return web.json_response(error.body, status=error.status, headers=error.headers)

    def _auth_test(self, _arguments):
        return {"user_id": "UBOT", "team_id": "T1"}

    def _apps_connections_open(self, _arguments):
        return {"url": self.url.replace("http", "ws") + "/socket"}

    def _files_getuploadurlexternal(self, arguments):
        file_id = f"F{next(self._ids)}"
        self._require(arguments.get("filename") and arguments.get("length"), "invalid_arguments", "upload")
        self._names[file_id] = arguments["filename"]
        return {"file_id": file_id, "upload_url": f"{self.url}/upload/{file_id}"}

    async def _upload(self, request):
        try:
            self._fault("upload")
        except RefusedError as error:
            return web.Response(status=error.status, text="failed")
        self._files[request.match_info["file"]] = await request.read()
        return web.Response(text="OK")

    def _files_completeuploadexternal(self, arguments):
        files = json.loads(arguments["files"])
        self._require(
            all(file["id"] in self._files for file in files), "file_not_found", "completed too soon"
        )
        if channel := arguments.get("channel_id"):
            self._require(re.fullmatch(r"[CGD][A-Z0-9]+", channel), "invalid_arguments", "no channel's id")
            if channel in self.outside:
                raise RefusedError("not_in_channel")
            self.documents += [(channel, self._names[file["id"]], self._files[file["id"]]) for file in files]
        self._completed.update(file["id"] for file in files)
        return {"files": files}

    def _chat_postmessage(self, arguments):
        if arguments["channel"] in self.outside:
            raise RefusedError("not_in_channel")
        self.received.append(self._read(arguments["channel"], arguments))
        # A message to a person lands in the direct messages with them.
        return {"channel": re.sub("^U", "D", arguments["channel"]), "ts": f"{next(self._ids)}.0"}

    async def _respond(self, request):
        body = await request.json()
        self._responses[request.path] += 1
        try:
            self._require(self._responses[request.path] <= 5, "used_url", "a response URL used too often")
            message = self._read(request.match_info["channel"], body)
            self._require(message.png is None, "invalid_blocks", "a file through a response URL")
        except RefusedError as error:
            return web.json_response(error.body, status=404)
        message.private = body.get("response_type") != "in_channel"
        self.received.append(message)
        return web.Response(text="ok")

    def _read(self, channel, body):
        text, blocks = body.get("text", ""), body.get("blocks", [])
        self._require(0 < len(text) <= 4000, "no_text", "fallback text missing or too long")
        self._require(len(blocks) <= 50, "invalid_blocks", "too many blocks")
        self._require(
            not body.get("link_names") and not re.search("[<>]", text), "ping", "unescaped fallback"
        )
        message = Received(channel, "")
        sections = []
        for block in blocks:
            self._require(block["type"] in ("section", "image", "actions"), "invalid_blocks", block["type"])
            if block["type"] == "section":
                sections.append(self._shown(block["text"], 3000))
            elif block["type"] == "image":
                message.png = self._image(block)
            else:
                message.buttons = self._buttons(block["elements"])
        message.text = "\n\n".join(sections)
        return message

    def _shown(self, element, limit):
        text = element["text"]
        self._require(0 < len(text) <= limit, "invalid_blocks", "text empty or too long")
        self._require(not re.search("[<>]|&(?!amp;|lt;|gt;)", text), "ping", f"not escaped: {text}")
        if element["type"] == "mrkdwn":
            self._require(element.get("verbatim") or "@" not in text, "ping", f"a bare mention: {text}")
            text = re.sub(r"(?<!\w)([*_~`])(\S(?:[^\n]*?\S)?)\1(?!\w)", r"\2", text)
        return html.unescape(text)

    def _image(self, block):
        file = block["slack_file"]
        self._require(0 < len(block["alt_text"]) <= 2000 and len(file) == 1, "invalid_blocks", "image block")
        self._require(file["id"] in self._completed, "invalid_blocks", "a file that was not uploaded")
        if self._not_ready[file["id"]] < self.processing:
            self._not_ready[file["id"]] += 1
            raise RefusedError(
                "invalid_blocks", errors=["invalid slack file [json-pointer:/blocks/1/slack_file]"]
            )
        return self._files[file["id"]]

    def _buttons(self, elements):
        ids = {element["action_id"] for element in elements}
        self._require(len(ids) == len(elements) <= 25, "invalid_blocks", "too many buttons, or equal ids")
        self._require(all(len(element["value"]) <= 2000 for element in elements), "invalid_blocks", "value")
        return {self._shown(element["text"], 75): element["value"] for element in elements}
