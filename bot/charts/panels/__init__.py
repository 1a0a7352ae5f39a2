"""The bulletin's small panels and maps, which /report and /map show too.

These are laid out by hand because a bulletin has some 1,500 panels, and matplotlib takes many times as long
over each. `make bench ARGS=panels` measures that, and docs/performance.md has the result.
"""
