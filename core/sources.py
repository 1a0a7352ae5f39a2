"""Reading a source, under the names by which it was released."""

from core.ingest.source_spec import Source
from core.ingest.sources import read_source

__all__ = ["Source", "read_source"]
