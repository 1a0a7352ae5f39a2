"""Which kind of file a bulletin becomes."""

from pathlib import Path

from bot.bulletin.model import Bulletin, Progress


def render(bulletin: Bulletin, path: Path, progress: Progress = lambda *_: None) -> bytes:
    """A PDF or a web page, as the path's ending says. Only the libraries for that one are loaded."""
    if path.suffix.lower() == ".pdf":
        from bot.bulletin import pdf

        return pdf.render(bulletin, progress)
    from bot.bulletin import web_page

    return web_page.render(bulletin, progress)
