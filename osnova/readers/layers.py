"""Checks and order for a layer that came from a survey file."""

from collections.abc import Sequence

from kb.schema.layer import Layer
from osnova.errors import InputError, Problem
from osnova.readers.document import Document
from osnova.readers.findings import LayerData
from osnova.readers.shape import Shape, shape_of
from osnova.readers.validation import validate

_FIRST = ("name", "soil", "origin", "thickness_m")


def layer_shape(path: str) -> Shape | None:
    """Of a key such as `saturated.c_kpa`."""
    shape: Shape | None = shape_of(Layer)
    for key in path.split("."):
        shape = shape.keys.get(key) if shape else None
    return shape


def faults_of(layer: LayerData) -> Sequence[Problem]:
    """Other than a missing soil or thickness, which the user can still supply."""
    try:
        validate(Layer, Document({"soil": "loam", "thickness_m": 1.0} | layer))
    except InputError as error:
        return error.problems
    return ()


def in_order(layer: LayerData) -> LayerData:
    return {key: layer[key] for key in (*_FIRST, *shape_of(Layer).keys) if key in layer}
