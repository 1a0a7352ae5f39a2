"""Keeping a process that runs for years from holding memory that it has freed."""

import ctypes
import platform

# The number of this option of `mallopt`, in glibc's malloc.h.
_M_ARENA_MAX = -8


def share_between_threads() -> None:
    """Call before any thread is started.

    glibc gives threads up to eight heaps for each processor, and each heap keeps the most that was ever used
    in it. Jobs and charts run in ever new threads, so in time every heap would be as large as a chart needs.
    """
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
