"""The bytes of a file on disk, the size limit, and unpacking within that limit."""

import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from core.errors import InputError, quote, some_of

MAX_BYTES = 400_000_000
ZIP_MARK = b"PK\x03\x04"
_GZIP_MARK = b"\x1f\x8b"
# A server may gzip a file that is gzipped already.
_MAX_LAYERS = 3
_MAX_ZIP_MEMBERS = 10_000
_WORKBOOK_MEMBERS = {"[Content_Types].xml", "xl/workbook.xml", "content.xml"}
_TABLE_SUFFIX = re.compile(r".*\.(csv|tsv|txt|xls[xmb]?|ods|parquet|gz|zip)", re.IGNORECASE)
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
    harmless = re.fullmatch(r"[a-z-]{0,12}", name) or (
        _TABLE_SUFFIX.fullmatch(name) and not _KEY.search(name)
    )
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


def unpack(content: bytes, name: str) -> tuple[bytes, str]:
    """The table inside any gzip and zip wrapping, and its file's name. A workbook stays as it is."""
    for _ in range(_MAX_LAYERS + 1):
        if content.startswith(_GZIP_MARK):
            content = _gunzip(content)
        elif content.startswith(ZIP_MARK) and (member := _unzip(content)):
            content, name = member
        else:
            return content, name
    raise InputError(f"it is compressed more than {_MAX_LAYERS} times over.")


def inflate(content: bytes) -> bytes:
    """Unpack HTTP's `deflate`, which servers send with or without its zlib header."""
    for window in (zlib.MAX_WBITS, -zlib.MAX_WBITS):
        stream = zlib.decompressobj(window)
        try:
            plain = stream.decompress(content, MAX_BYTES + 1)
        except zlib.error:
            continue
        check_bytes(len(plain))
        if stream.eof:
            return plain
    raise InputError("the compressed download is damaged or cut short.")


@contextmanager
def open_zip(content: bytes) -> Iterator[zipfile.ZipFile]:
    """Open an archive, after checking that the stated sizes of its members are within the limit."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if len(archive.infolist()) > _MAX_ZIP_MEMBERS:
                raise InputError(f"it holds more than the limit of {_MAX_ZIP_MEMBERS:,} files.")
            check_bytes(sum(member.file_size for member in archive.infolist()))
            yield archive
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError):
        raise InputError(
            "this is not a workbook or zip file that can be read: it is damaged, cut short or has a password."
        ) from None


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the stated size is unpacked, so a member that understates it fails its checksum."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # zipfile unpacks the other methods with no bound on the output.
        raise InputError("this zip file is compressed in an unusual way. Unpack it first.")
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def _unzip(content: bytes) -> tuple[bytes, str] | None:
    with open_zip(content) as archive:
        if _WORKBOOK_MEMBERS & set(archive.namelist()):
            return None
        # macOS adds a hidden twin of each file.
        files = [m for m in archive.infolist() if not re.search(r"(^|/)\.|/$", m.filename)]
        tables = [m for m in files if _TABLE_SUFFIX.fullmatch(m.filename)] or files
        tables = [m for m in tables if not m.filename.lower().endswith(".txt")] or tables
        if len(tables) != 1:
            names = some_of([quote(member.filename) for member in tables]) or "nothing"
            raise InputError(f"this zip file holds {names}, not one table. Unpack the one to read.")
        return read_member(archive, tables[0]), PurePosixPath(tables[0].filename).name


def _gunzip(content: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as file:
            plain = file.read(MAX_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("the gzip file is damaged or cut short.") from None
    check_bytes(len(plain))
    return plain
