"""The bytes of a file, from a path or a URL, gzipped or not."""

import gzip
import io
import zlib
from pathlib import Path
from urllib.parse import urlsplit

import httpx

from core.errors import InputError

MAX_BYTES = 200_000_000
TIMEOUT_SECONDS = 60
_GZIP_MARK = b"\x1f\x8b"


def is_url(location: str) -> bool:
    return location.lower().startswith(("http://", "https://"))


def display(location: str) -> str:
    """The location without a URL's password and query, which may hold secrets."""
    if not is_url(location):
        return location
    scheme, _, rest = location.partition("://")
    host, slash, path = rest.split("?")[0].partition("/")
    return f"{scheme}://{host.rpartition('@')[2]}{slash}{path}"


def origin(location: str) -> str:
    """A file's name, or a URL's host: its path may hold a secret."""
    return (urlsplit(location).hostname or "") if is_url(location) else Path(location).name


def fetch(location: str) -> bytes:
    content = _download(location) if is_url(location) else _read(Path(location))
    return _gunzip(content) if content.startswith(_GZIP_MARK) else content


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"it holds more than the limit of {MAX_BYTES // 1_000_000} MB.")


def _read(path: Path) -> bytes:
    try:
        check_size(path.stat().st_size)
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError("no such file.") from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.") from None
    check_size(len(content))
    return content


def _download(url: str) -> bytes:
    content = bytearray()
    try:
        with httpx.stream("GET", url, timeout=TIMEOUT_SECONDS, follow_redirects=True) as response:
            if not response.is_success:
                raise InputError(f"the server answered {response.status_code} {response.reason_phrase}.")
            for chunk in response.iter_bytes():
                content += chunk
                check_size(len(content))
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise InputError(f"the download failed: {str(error) or type(error).__name__}.") from None
    return bytes(content)


def _gunzip(content: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as file:
            plain = file.read(MAX_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("the gzip file is damaged or cut short.") from None
    check_size(len(plain))
    return plain
