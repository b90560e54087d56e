"""Drawings for CAD: full size in millimetres, on named layers, with real dimensions.

The plan keeps the coordinates of the project file, and the other views stand to its right.
"""

import io
import re
from collections.abc import Sequence

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from explain.drawings.geometry import Point
from explain.drawings.svg import note_lines
from explain.drawings.view import PENS, Circle, Dimension, Line, Patch, Text, View
from explain.pictures.hatches import TREATED, soil_hatch

_ALIGNED = {"start": TextEntityAlignment.LEFT, "middle": TextEntityAlignment.CENTER, "end": TextEntityAlignment.RIGHT}
_LINE_TYPES = {"DASHED": (3.0, 2.0, -1.0), "CENTER": (8.0, 6.0, -0.8, 0.4, -0.8)}  # on paper: the length, then dashes
_FONT, _LETTER_MM, _GAP_MM, _NOTES_MM = "OSNOVA", 2.0, 30.0, 170.0
_MILLIMETRES = 4
_STAMPS = (
    r"(\$TDU?(?:CREATE|UPDATE)\n 40\n)[^\n]*"
    r"|(\$(?:FINGERPRINT|VERSION)GUID\n  2\n)[^\n]*"
    r"| @ \d{4}-\d\d-\d\dT[\d:.+]+(?=\n)"
)


def plain(text: str) -> str:
    """CAD would read `%%c`, `%<…>%`, `^J` and `\\U+…` as codes."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")
    return text.replace("%", "%%%") if re.search("%[%<]", text) else text


class _Sheet:
    def __init__(self, document: Drawing, view: View, offset_m: Point) -> None:
        self.space, self.view, self.offset_m = document.modelspace(), view, offset_m
        self.style = f"OSNOVA-{view.scale}"
        if self.style not in document.dimstyles:
            sizes = {"dimtxt": _LETTER_MM, "dimtsz": 0.8, "dimasz": 0.8, "dimexe": 1.0, "dimexo": 0.0, "dimgap": 0.7}
            manner = {"dimscale": view.scale, "dimdec": 0, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimlfac": 1}
            document.dimstyles.add(self.style, dxfattribs={**sizes, **manner, "dimtxsty": _FONT})

    def at(self, point: Point) -> Point:
        return round(1000 * (point[0] + self.offset_m[0]), 2), round(1000 * (point[1] + self.offset_m[1]), 2)

    def text(self, entity: Text, larger: float = 1.0) -> None:
        attributes = {"layer": entity.layer.upper(), "style": _FONT}
        text = self.space.add_text(
            plain(entity.text), height=larger * _LETTER_MM * self.view.scale, dxfattribs=attributes
        )
        text.set_placement(self.at(entity.at), align=_ALIGNED[entity.anchor])

    def draw(self) -> None:
        for entity in self.view.entities:
            match entity:
                case Line(layer, points, closed):
                    attributes = {"layer": layer.upper(), "ltscale": self.view.scale}
                    self.space.add_lwpolyline(map(self.at, points), close=closed, dxfattribs=attributes)
                case Patch(_, points, "void"):
                    self.space.add_wipeout(map(self.at, points), dxfattribs={"layer": "SOIL-HATCH"})
                case Patch():
                    self._hatch(entity)
                case Circle(layer, centre, radius_m):
                    self.space.add_circle(self.at(centre), 1000 * radius_m, dxfattribs={"layer": layer.upper()})
                case Text():
                    self.text(entity)
                case Dimension(start, end, _, upright):
                    self.space.add_linear_dim(
                        self.at(entity.ends[0]), self.at(start), self.at(end), angle=90 * upright, dimstyle=self.style,
                        dxfattribs={"layer": "DIMENSIONS"},
                    ).render()  # fmt: skip

    def _hatch(self, patch: Patch) -> None:
        """Concrete is filled in a section, where it covers the soil's hatching."""
        if patch.pattern is None and self.view.name == "plan":
            return
        hatch = self.space.add_hatch(color=254, dxfattribs={"layer": f"{patch.layer.upper()}-HATCH"})
        if patch.pattern:
            name, scale = (TREATED if patch.pattern == "treated" else soil_hatch(patch.pattern)).cad
            hatch.set_pattern_fill(name, color=256, scale=scale * self.view.scale)
        hatch.paths.add_polyline_path([self.at(point) for point in patch.points])


def _blank() -> Drawing:
    document = new("R2010", units=_MILLIMETRES)
    document.styles.add(_FONT, font="arial.ttf")
    for name, pattern in _LINE_TYPES.items():
        document.linetypes.add(name, list(pattern))
    for name, pen in PENS.items():
        document.layers.add(
            name.upper(), color=pen.cad_colour, linetype=pen.line_type, lineweight=round(100 * pen.width_mm)
        )
        if pen.fill or name in ("soil", "treated"):
            document.layers.add(f"{name.upper()}-HATCH", color=pen.cad_colour, lineweight=9)
    return document


def dxf(views: Sequence[View], captions: Sequence[str], heading: str) -> bytes:
    document = _blank()
    first_left_m, first_bottom_m, _, top_m = views[0].bounds
    x_m = first_left_m
    for view, caption in zip(views, captions, strict=True):
        left_m, bottom_m, right_m, own_top_m = view.bounds
        sheet = _Sheet(document, view, (x_m - left_m, top_m - own_top_m))
        sheet.draw()
        sheet.text(Text("text", (left_m, own_top_m + view.mm(4)), caption), 1.4)
        if view is views[0]:
            sheet.text(Text("text", (left_m, own_top_m + view.mm(11)), heading), 1.2)
        for row, line in enumerate(note_lines(view), 1):
            sheet.text(Text("text", (left_m, bottom_m - view.mm(4.2 * row)), line))
        x_m += max(right_m - left_m, view.mm(_NOTES_MM)) + view.mm(_GAP_MM)
    middle = 500 * (first_left_m + x_m), 500 * (first_bottom_m + top_m)
    document.set_modelspace_vport(600 * (x_m - first_left_m), middle)
    document.classes.add_required_classes(document.dxfversion)
    document.classes.classes = dict(sorted(document.classes.classes.items()))  # they come from a set
    stream = io.StringIO()
    document.write(stream)
    return _undated(stream.getvalue()).encode()


def _undated(text: str) -> str:
    """So that the same drawing is the same bytes."""
    no_guid = "{00000000-0000-0000-0000-000000000000}"
    return re.sub(
        _STAMPS, lambda found: found[1] + "2451545.0" if found[1] else found[2] + no_guid if found[2] else "", text
    )
