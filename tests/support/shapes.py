"""Made-up boundaries."""

import json


def square(x, y, size=1):
    return [[[x, y], [x + size, y], [x + size, y + size], [x, y + size], [x, y]]]


def feature(*polygons, **properties):
    geometry = {"type": "MultiPolygon", "coordinates": list(polygons)}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def geojson(*features):
    return json.dumps({"type": "FeatureCollection", "features": list(features)}).encode()


def in_a_row(*names):
    return geojson(*(feature(square(n, 41), name=name) for n, name in enumerate(names)))
