"""Starts the command line, once it is sure that `core`, `rules` and `bot` are epibell's own.

An install also puts this file at the top level as `epibell`, so that it runs even when `bot` was replaced.
"""

import os
import sys
from importlib.util import find_spec
from pathlib import Path


def main() -> None:
    for name in ("core", "rules", "bot"):
        spec = find_spec(name)
        path = Path(spec.origin) if spec and spec.origin else None
        # The file is read and not imported, since a stranger's package might fail in any way.
        if path and path.read_bytes().startswith(f'"""epibell\'s `{name}`'.encode()):
            continue
        problem = f"Another package has taken the name '{name}', which epibell needs ({path})"
        if path is None:
            problem = f"Part of epibell's package '{name}' is missing, as after `pip uninstall {name}`"
        advice = "Install epibell in an environment of its own, with pipx or a new venv."
        print(f"Error: {problem}. {advice}", file=sys.stderr)
        sys.exit(2)

    # The regressions multiply small matrices, on which more threads mostly use processor time to wait.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from bot import cli

    cli.main()


if __name__ == "__main__":
    main()
