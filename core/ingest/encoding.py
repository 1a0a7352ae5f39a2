"""A file's bytes as text."""

import codecs
import re

from core.errors import InputError, LineError

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Text in another code page, read as Western, gives runs of accents and signs that no Western word has.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{4}|[ÃÂ\xa2-\xa8\xac\xaf\xb1-\xb6\xb8\xb9\xbc-\xbe][^\x00-\x7f]")
# It can also give a sign inside a word: DOS's León reads Le¢n, and Polish Białystok reads Bia³ystok.
_SIGN_IN_WORD = re.compile(
    r"[\xa1-\xa9\xac\xaf\xb1-\xb3\xb6\xb8\xb9\xbc-\xbf\u0192\u02c6\u02dc\u201a\u201e\u2020\u2021\u2030\u2039]"
    r"(?<=[A-Za-z].)[a-z]"
)


def decode(content: bytes, encoding: str | None = None) -> str:
    """Use the byte-order mark, else the named encoding, else UTF-8 or Windows' Western code page."""
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    name = marked or encoding or "utf-8"
    try:
        text = content.decode(name)
    except UnicodeDecodeError as error:
        text = content.decode("cp1252", "replace")
        foreign = "\ufffd" in text or _NOT_WESTERN.search(text) or _SIGN_IN_WORD.search(text)
        if "\0" not in text and (marked or encoding or foreign):
            line = content[: error.start].count(b"\n") + 1
            advice = "Save the file as UTF-8, or set `encoding`, as in cp1250, cp1251 or shift_jis."
            raise LineError(f"line {line} is not {name.removesuffix('-sig')} text. {advice}") from None
    except UnicodeError:
        raise InputError(f"this is not {name} text. Set another `encoding`.") from None
    if "\0" in text:
        raise InputError("this is not text, nor a workbook. Save it as CSV in UTF-8.")
    # Old Windows tools end a text file with Ctrl-Z.
    return text.rstrip("\x1a")
