"""A dataset's `report`: the settings of its bulletin."""

from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field

from core.errors import quote
from rules.document import Section, Texts

BULLETIN_ENDINGS = (".pdf", ".html", ".htm")


def _bulletin_paths(paths: tuple[str, ...]) -> tuple[str, ...]:
    for path in paths:
        if Path(path).suffix.lower() not in BULLETIN_ENDINGS:
            raise ValueError(f"{quote(path)} should end in .pdf or .html.")
    return paths


class ReportSettings(Section):
    out: Annotated[Texts, AfterValidator(_bulletin_paths)] = ()
    regions: Texts = ()
    # With many more pages, the PDF would be larger than Telegram accepts.
    pages: int = Field(default=150, ge=0, le=1000)
