"""Processor time, which other work on the machine disturbs less than it does the clock's."""

import os
import subprocess
import time
from collections.abc import Callable


def seconds(work: Callable[[], object], tries: int = 1) -> float:
    """The least of several tries."""
    times = []
    for _ in range(tries):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def cost(process: subprocess.Popen[bytes]) -> tuple[float, float]:
    """Seconds, and the most memory in GB, of a process that must succeed."""
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"{process.args} exited with {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9
