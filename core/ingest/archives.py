"""Unpacking gzip and zip files within the size limit."""

import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath

from core.errors import InputError, quote, some_of
from core.ingest import files
from core.ingest.files import TABLE_SUFFIX, check_bytes

ZIP_MARK = b"PK\x03\x04"
_GZIP_MARK = b"\x1f\x8b"
# A server may gzip a file that is gzipped already.
_MAX_LAYERS = 3
_MAX_ZIP_MEMBERS = 10_000
_WORKBOOK_MEMBERS = {"[Content_Types].xml", "xl/workbook.xml", "content.xml"}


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
            plain = stream.decompress(content, files.MAX_BYTES + 1)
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
        visible = [m for m in archive.infolist() if not re.search(r"(^|/)\.|/$", m.filename)]
        tables = [m for m in visible if TABLE_SUFFIX.fullmatch(m.filename)] or visible
        tables = [m for m in tables if not m.filename.lower().endswith(".txt")] or tables
        if len(tables) != 1:
            names = some_of([quote(member.filename) for member in tables]) or "nothing"
            raise InputError(f"this zip file holds {names}, not one table. Unpack the one to read.")
        return read_member(archive, tables[0]), PurePosixPath(tables[0].filename).name


def _gunzip(content: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as file:
            plain = file.read(files.MAX_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("the gzip file is damaged or cut short.") from None
    check_bytes(len(plain))
    return plain
