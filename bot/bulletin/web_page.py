"""The bulletin as one HTML page, which needs no other file and no network."""

import base64
import hashlib
from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from bot.bulletin.model import Bulletin, Progress
from bot.bulletin.svg import svg
from bot.charts.panels import choropleth, plot
from bot.charts.panels.drawing import printable
from bot.charts.specs import Map, Plot

_FOLDER = Path(__file__).with_name("web")
_PLOT_SIZES = {"epidemic": (300, 220), "seasonal": (380, 290), "outbreak": (340, 220)}
_MORE_STYLES = {"epidemic": [], "seasonal": ["seasonal.css"], "outbreak": ["outbreaks.css"]}


def render(bulletin: Bulletin, progress: Progress) -> bytes:
    def picture(panel: Plot | Map) -> Markup:
        if isinstance(panel, Map):
            return svg(choropleth.draw(panel, 340, 440), panel.title)
        width, height = _PLOT_SIZES[bulletin.kind]
        return svg(plot.draw(panel, width, height, bulletin.say), panel.title)

    def done(count: int) -> str:
        progress("HTML", count, len(bulletin.pages))
        return ""

    script, style = _read("page.js"), "".join(map(_read, ("page.css", *_MORE_STYLES[bulletin.kind])))
    page = _template().render(
        bulletin=bulletin,
        say=bulletin.say,
        kind=lambda block: type(block).__name__,
        picture=picture,
        done=done,
        anchors={page.region: f"region-{n}" for n, page in enumerate(bulletin.pages, 1)},
        script=Markup(script),
        style=Markup(style),
        script_hash=Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()),
    )
    return page.encode()


@cache
def _template() -> jinja2.Template:
    templates = jinja2.Environment(
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return templates.from_string(_read("page.html"))


def _read(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")
