"""Which kind of file a bulletin becomes."""

from pathlib import Path

from bot.bulletin.model import Bulletin, Progress


def render(bulletin: Bulletin, path: Path, progress: Progress = lambda *_: None) -> bytes:
    """By the path's ending."""
    if path.suffix.lower() == ".pdf":
        from bot.bulletin import pdf

        return pdf.render(bulletin, progress)
    from bot.bulletin import web_page

    return web_page.render(bulletin, progress)
