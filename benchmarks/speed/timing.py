"""Processor time, which other work on the machine disturbs less than it does the clock's."""

import os
import re
import subprocess
import time
from collections.abc import Callable
from pathlib import Path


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
    # The peak that `wait4` gives starts at this process's own, so Linux is asked while the other lives.
    peak = 0
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text()):
            peak = int(found[1])
        time.sleep(0.05)
    _, status, usage = ended
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"{process.args} exited with {process.returncode}")
    return usage.ru_utime + usage.ru_stime, peak * 1024 / 1e9
