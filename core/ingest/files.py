"""A source's file: how messages name it, its size limit, and reading it from disk."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

from core.errors import InputError

MAX_BYTES = 400_000_000
TABLE_SUFFIX = re.compile(r".*\.(csv|tsv|txt|xls[xmb]?|ods|parquet|gz|zip)", re.IGNORECASE)
_HOST = re.compile(r"([\w.-]+|\[[\da-fA-F:.]+\])(:\d*)?")
# A long run of mixed letters and digits is probably a secret key, since publishers use words and dates.
_KEY = re.compile(r"(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{16,}|[\da-f]{8}(-[\da-f]{4}){3}", re.IGNORECASE)

# A download calls it with the bytes received so far, and the bytes expected if the server states them.
Progress = Callable[[int, int | None], None]


def is_url(location: str) -> bool:
    return location.lower().startswith(("http://", "https://"))


def display(location: str) -> str:
    """The location as messages show it. A URL's password, folders and query may hold secrets."""
    if not is_url(location):
        return location
    host, path = _host_and_path(location)
    folders, _, name = path.rpartition("/")
    harmless = re.fullmatch(r"[a-z-]{0,12}", name) or (TABLE_SUFFIX.fullmatch(name) and not _KEY.search(name))
    shown = f"{'…/' if folders else ''}{name}" if harmless else "…"
    return f"{location.partition('://')[0]}://{host}/{shown}"


def origin(location: str) -> str:
    """A file's name, or a URL's host: its path may hold a secret."""
    return re.sub(r":\d*$", "", _host_and_path(location)[0]) if is_url(location) else Path(location).name


def file_name(location: str) -> str:
    return (
        unquote(_host_and_path(location)[1].rpartition("/")[2]) if is_url(location) else Path(location).name
    )


def _host_and_path(url: str) -> tuple[str, str]:
    # The second try handles a password that has an unescaped / or ? in it.
    for rest in (url.partition("://")[2], url.rpartition("@")[2]):
        authority, _, path = re.split(r"[?#]", rest)[0].partition("/")
        if _HOST.fullmatch(host := authority.rpartition("@")[2]):
            return host, path.partition(";")[0]
    return "…", ""


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"it holds more than the limit of {MAX_BYTES // 1_000_000} MB.")


def read_file(path: Path) -> bytes:
    try:
        check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError("no such file.") from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.") from None
    except ValueError:
        raise InputError("no file can have this name.") from None
    check_bytes(len(content))
    return content


@contextmanager
def damage_reported(message: str) -> Iterator[None]:
    """For the readers written in Rust. On some damaged files they panic, which is no `Exception`."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:
        raise InputError(message) from None
