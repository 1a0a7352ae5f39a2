"""The bulletin's small panels and maps, which /report and /map show too."""
