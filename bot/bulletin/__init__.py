"""The bulletin: `contents` decides what it says, and `page` and `pdf` only lay that out."""
