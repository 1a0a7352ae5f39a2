"""A strict stand-in for Telegram's Bot API. What Telegram would refuse is kept in `violations`."""

import asyncio
import io
import itertools
import json
import re
import time
from html.parser import HTMLParser

from aiohttp import web
from PIL import Image

from tests.support.loopback import Loopback, Received, wait_for

TOKEN = "123456789:stand-in-token-for-the-loopback-tests"
BOT = {"id": 123456789, "is_bot": True, "first_name": "epibell", "username": "OurBot"}
# HANG accepts a message and then does not answer. DROP accepts it and closes the connection.
# STALL neither accepts it nor answers.
HANG, DROP, STALL = "hang", "drop", "stall"
_TAGS = {"b", "strong", "i", "em", "u", "s", "a", "code", "pre", "blockquote"}


class RefusedError(Exception):
    def __init__(self, status, description, **parameters):
        self.status = status
        self.body = {"ok": False, "error_code": status, "description": description}
        if parameters:
            self.body["parameters"] = parameters


class _Markup(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.text, self._open = "", []
        bare = re.sub(r"</?[a-z]+( [^<>]*)?>|&(lt|gt|amp|quot|#\d+|#x[0-9a-f]+);", "", source)
        self.valid = not re.search("[<>&]", bare)
        self.feed(source)
        self.close()
        self.valid &= not self._open

    def handle_starttag(self, tag, attrs):
        self.valid &= tag in _TAGS
        self._open.append(tag)

    def handle_endtag(self, tag):
        self.valid &= bool(self._open) and self._open.pop() == tag

    def handle_data(self, data):
        self.text += data


def _chat(chat_id, kind=None):
    return {"id": chat_id, "type": kind or ("private" if chat_id > 0 else "supergroup")}


def _user(user_id):
    return {"id": user_id, "is_bot": False, "first_name": "Reader"}


class TelegramStandIn(Loopback):
    def __init__(self):
        self.received, self.violations, self.calls = [], [], []
        self.uploads = self.upload_seconds = 0
        # `documents` has the chat, name and content of each one sent. `upload_fault` fails their uploads.
        self.documents, self.upload_fault, self._documents = [], None, {}
        # Maps a chat's id to how its next sends end: an error, HANG, DROP, STALL, or None for success.
        self.faults = {}
        # While this is set to an error, every call fails with it.
        self.outage = None
        self.enforce_rates = False
        self.admins, self.topics, self.menus, self.answered_presses = set(), set(), {}, []
        self.hang_seconds = 3600
        self.webhook = True
        self._updates, self._allowed, self._files, self._send_times = [], ["edited_message"], {}, []
        self._ids = itertools.count(1000)

    def routes(self):
        return [web.post("/bot{token}/{method}", self._call)]

    def texts(self, chat_id=None):
        return [message.text for message in self.received if chat_id is None or message.chat == str(chat_id)]

    def forget(self):
        for record in (self.received, self.calls, self._send_times):
            record.clear()
        self._files = dict.fromkeys(self._files, b"")

    def push(self, **update):
        update_id = next(self._ids)
        self._updates.append({"update_id": update_id, **update})
        wait_for(lambda: all(u["update_id"] != update_id for u in self._updates), "the update's confirmation")

    def say(self, text, chat_id=42, user_id=42, kind="message", chat_type=None, **fields):
        """Write to the bot, and return what it has sent by the time it confirms the update."""
        before = len(self.received)
        message = {"message_id": 1, "date": 1, "chat": _chat(chat_id, chat_type), "text": text, **fields}
        if user_id:
            message["from"] = _user(user_id)
        self.push(**{kind: message})
        return self.received[before:]

    def press(self, data, chat_id=42, user_id=42):
        before = len(self.received)
        message = {"message_id": 1, "date": 1, "chat": _chat(chat_id)}
        press = {"id": "7", "from": _user(user_id), "chat_instance": "1", "data": data, "message": message}
        self.push(callback_query=press)
        return self.received[before:]

    async def _call(self, request):
        method = request.match_info["method"]
        try:
            if request.match_info["token"] != TOKEN:
                raise RefusedError(401, "Unauthorized")
            if self.outage:
                raise self.outage
            self.calls.append(method)
            self._require(hasattr(self, f"_{method.lower()}"), f"no method {method}")
            result = await getattr(self, f"_{method.lower()}")(await request.post())
        except ConnectionResetError:
            request.transport and request.transport.abort()
            return web.Response()
        except RefusedError as error:
            if error.status >= 500:
                return web.Response(status=error.status, text="<html>Bad Gateway</html>")
            return web.json_response(error.body, status=error.status)
        return web.json_response({"ok": True, "result": result})

    def _require(self, condition, description):
        if not condition:
            self.violations.append(description)
            raise RefusedError(400, f"Bad Request: {description}")

    async def _getme(self, _form):
        return BOT

    async def _deletewebhook(self, _form):
        self.webhook = False
        return True

    async def _setmycommands(self, form):
        self.menus[form.get("language_code")] = json.loads(form["commands"])
        for entry in self.menus[form.get("language_code")]:
            valid = (
                re.fullmatch("[a-z0-9_]{1,32}", entry["command"]) and 1 <= len(entry["description"]) <= 256
            )
            self._require(valid, "BOT_COMMAND_INVALID")
        return True

    async def _getchatmember(self, form):
        user = _user(int(form["user_id"]))
        if user["id"] in self.admins:
            return {"status": "creator", "user": user, "is_anonymous": False}
        return {"status": "member", "user": user}

    async def _answercallbackquery(self, form):
        self.answered_presses.append(form["callback_query_id"])
        return True

    async def _getupdates(self, form):
        if self.webhook:
            raise RefusedError(409, "Conflict: can't use getUpdates method while webhook is active")
        if "allowed_updates" in form:
            self._allowed = json.loads(form["allowed_updates"])
        for _ in range(int(float(form.get("timeout", 0)) * 100) + 1):
            for update in list(self._updates):
                if update["update_id"] < int(form.get("offset", 0)) or not update.keys() & set(self._allowed):
                    self._updates.remove(update)
            if self._updates:
                break
            await asyncio.sleep(0.01)
        return self._updates[:100]

    async def _sendmessage(self, form):
        text = self._text(form, "text", 4096)
        self._require(text.strip(), "message text is empty")
        return await self._accept(form, text, None)

    async def _sendphoto(self, form):
        photo = form["photo"]
        if isinstance(photo, str):
            self._require(photo in self._files, "wrong file identifier")
            png = self._files[photo]
        else:
            png = photo.file.read()
            self._require(0 < len(png) <= 10_000_000, "file is empty or too big")
            width, height = Image.open(io.BytesIO(png)).size
            self._require(
                width + height <= 10_000 and 1 / 20 <= width / height <= 20, "PHOTO_INVALID_DIMENSIONS"
            )
            self.uploads += 1
            await asyncio.sleep(self.upload_seconds)
        message = await self._accept(form, self._text(form, "caption", 1024), png)
        file_id = f"file-{next(self._ids)}"
        self._files[file_id] = png
        return {
            **message,
            "photo": [{"file_id": file_id, "file_unique_id": "unique", "width": 1, "height": 1}],
        }

    async def _senddocument(self, form):
        document = form["document"]
        if isinstance(document, str):
            self._require(document in self._documents, "wrong file identifier")
            name, content = self._documents[document]
        else:
            name, content = document.filename, document.file.read()
            self._require(0 < len(content) <= 50_000_000, "file is empty or too big")
            if self.upload_fault:
                raise self.upload_fault
            self.uploads += 1
        message = await self._accept(form, self._text(form, "caption", 1024), None)
        self.documents.append((form["chat_id"], name, content))
        file_id = f"file-{next(self._ids)}"
        self._documents[file_id] = name, content
        return {**message, "document": {"file_id": file_id, "file_unique_id": "unique"}}

    def _text(self, form, name, limit):
        text = form.get(name, "").replace("\r\n", "\n")
        if form.get("parse_mode") == "HTML":
            markup = _Markup(text)
            self._require(markup.valid, "can't parse entities")
            text = markup.text
        self._require(len(text.encode("utf-16-le")) // 2 <= limit, f"{name} is too long")
        return text

    def _buttons(self, form):
        rows = json.loads(form.get("reply_markup", "{}")).get("inline_keyboard", [])
        keys = [key for row in rows for key in row]
        self._require(len(keys) <= 100 and all(len(row) <= 8 for row in rows), "REPLY_MARKUP_TOO_LONG")
        self._require(
            all(1 <= len(key["callback_data"].encode()) <= 64 for key in keys), "BUTTON_DATA_INVALID"
        )
        return {key["text"]: key["callback_data"] for key in keys}

    def _check_rates(self, chat):
        now = time.monotonic()
        self._send_times = [(at, other) for at, other in self._send_times if now - at < 1]
        last_second = [other for _, other in self._send_times]
        # Telegram allows 30 messages a second in all, and one a second to a chat apart from brief bursts.
        if self.enforce_rates and (len(last_second) >= 30 or last_second.count(chat) >= 2):
            self.violations.append("too many requests")
            raise RefusedError(429, "Too Many Requests: retry after 1", retry_after=1)
        self._send_times.append((now, chat))

    async def _accept(self, form, text, png):
        chat, topic = form["chat_id"], form.get("message_thread_id")
        self._require(topic is None or int(topic) in self.topics, "message thread not found")
        self._check_rates(chat)
        buttons = self._buttons(form)
        fault = self.faults[int(chat)].pop(0) if self.faults.get(int(chat)) else None
        if isinstance(fault, RefusedError):
            raise fault
        if fault != STALL:
            self.received.append(
                Received(chat, text, png, buttons, topic and int(topic), at=time.monotonic())
            )
        if fault in (HANG, STALL):
            await asyncio.sleep(self.hang_seconds)
        if fault:
            raise ConnectionResetError
        return {"message_id": next(self._ids), "date": 1, "chat": _chat(int(chat))}
