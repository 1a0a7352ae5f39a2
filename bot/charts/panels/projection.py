"""From longitude and latitude to the page: which projection, and what the frame holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.regions.shapes import Shape, area

MOST_INSETS = 6
# At these shares of the frame's diagonal away, a region goes in an inset and an island is left out.
_FAR_REGION, _FAR_ISLAND = 0.25, 0.06
# A shape is over the horizon below this cosine of its angle from the centre. Many such make a world map.
_HORIZON = 0.35


@dataclass(frozen=True)
class Layout:
    # It returns no points for a ring on the far side of the globe.
    project: Callable[[Floats], Floats]
    # The lower left and upper right corners.
    frame: Floats
    # The positions of the shapes that lie too far away to be in the frame.
    outlying: tuple[int, ...] = ()


def lay_out(shapes: Sequence[Shape]) -> Layout:
    centres = np.array([_unit(_on_sphere(shape.mainland).mean(axis=0)) for shape in shapes])
    centre = _unit(np.median(centres, axis=0))
    distant = centres @ centre < _HORIZON
    if distant.sum() > min(MOST_INSETS, len(shapes) / 4):
        return Layout(_world, _bounds([_world(p[0]) for shape in shapes for p in shape.polygons]))
    project = _azimuthal(centre)
    boxes = {n: _bounds([project(shape.mainland)]) for n, shape in enumerate(shapes) if not distant[n]}
    # The frame starts with the central half, and grows by whatever is near it.
    inside = [n for n in np.argsort(-(centres @ centre))[: len(shapes) // 2 + 1].tolist() if n in boxes]
    while True:
        frame = _bounds([boxes[n] for n in inside])
        near = [n for n in boxes.keys() - inside if _gap(boxes[n].mean(axis=0), frame) <= _FAR_REGION]
        if not near:
            break
        inside += near
    if len(shapes) - len(inside) > min(MOST_INSETS, len(shapes) / 3):
        inside = list(boxes)
        frame = _bounds(list(boxes.values()))
    rings = [ring for n in inside for p in shapes[n].polygons if len(ring := project(p[0]))]
    islands = [ring for ring in rings if _gap(ring.mean(axis=0), frame) <= _FAR_ISLAND]
    return Layout(project, _bounds([frame, *islands]), tuple(sorted(set(range(len(shapes))) - set(inside))))


def alone(shape: Shape) -> Layout:
    """The layout of an inset, which shows the shape's sizeable parts that are near its largest."""
    project = _azimuthal(_unit(_on_sphere(shape.mainland).mean(axis=0)))
    main, least = _bounds([project(shape.mainland)]), area(shape.mainland) / 50
    rings = [ring for p in shape.polygons if area(p[0]) >= least and len(ring := project(p[0]))]
    return Layout(project, _bounds([main, *(r for r in rings if _gap(r.mean(axis=0), main) <= 3)]))


def _on_sphere(ring: Floats) -> Floats:
    longitude, latitude = np.radians(ring).T
    flat = np.cos(latitude)
    return np.column_stack([flat * np.cos(longitude), flat * np.sin(longitude), np.sin(latitude)])


def _unit(vector: Floats) -> Floats:
    length = float(np.linalg.norm(vector))
    return vector / length if length > 1e-9 else np.array([1.0, 0, 0])


def _azimuthal(centre: Floats) -> Callable[[Floats], Floats]:
    """Lambert's equal-area projection. It works on the sphere, so the 180° meridian cuts nothing."""
    east = _unit(np.cross([0, 0, 1], centre))
    axes = np.array([east, np.cross(centre, east)]).T

    def project(ring: Floats) -> Floats:
        points = _on_sphere(ring)
        nearness = points @ centre
        if nearness.max() < 0 or nearness.min() < -0.95:
            return np.empty((0, 2))
        flat: Floats = points @ axes * np.sqrt(2 / (1 + nearness))[:, None]
        return flat

    return project


def _world(ring: Floats) -> Floats:
    """The Kavrayskiy VII projection. A ring that crosses 180° is kept whole, on its larger side."""
    longitude = np.unwrap(ring[:, 0], period=360)
    # A ring around a pole does not close once it is unwrapped, so it keeps its original longitudes.
    longitude = ring[:, 0] if abs(longitude[-1] - longitude[0]) > 180 else longitude
    x, y = np.radians(longitude - 360 * np.round(longitude.mean() / 360)), np.radians(ring[:, 1])
    return np.column_stack([1.5 * x * np.sqrt(1 / 3 - (y / np.pi) ** 2), y])


def _bounds(rings: Sequence[Floats]) -> Floats:
    points = np.vstack(rings) if any(len(ring) for ring in rings) else np.zeros((1, 2))
    return np.array([points.min(axis=0), points.max(axis=0) + 1e-9])


def _gap(point: Floats, frame: Floats) -> float:
    outside = np.maximum(np.maximum(frame[0] - point, point - frame[1]), 0)
    return float(np.linalg.norm(outside) / np.linalg.norm(frame[1] - frame[0]))
