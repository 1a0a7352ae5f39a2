"""Writing a file so that a reader finds the old one or the new one, and never half of either."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from core import InputError


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            # A configuration that only its owner may read stays so.
            with suppress(FileNotFoundError):
                shutil.copymode(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


def link_whole(path: Path, written: Path) -> bool:
    """Give a file a second name, and say whether that could be done. Not every disk allows it."""
    draft = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        # Linked files share their permissions, so one that has others must stay a file of its own.
        if path.exists() and path.stat().st_mode != written.stat().st_mode:
            return False
        draft.hardlink_to(written)
        draft.replace(path)
    except OSError:
        return False
    finally:
        with suppress(OSError):
            draft.unlink()
    return True
