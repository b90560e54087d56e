"""A foundation in section, in metres from its axis and from the ground surface."""

from dataclasses import dataclass, field

from calculators.model.design import Trial
from explain.drawings.geometry import Shape
from explain.drawings.sections import seen
from explain.drawings.sketches import section_of
from explain.drawings.solids import ALONG_X


@dataclass
class Outline:
    width_m: float
    levels_m: list[float]
    concrete: list[Shape] = field(default_factory=list)
    existing: list[Shape] = field(default_factory=list)  # drawn over the concrete that is added
    treated: tuple[float, float, float] | None = None  # width, top, bottom

    @property
    def reach_m(self) -> float:
        widest_m = 2 * max(abs(x) for shape in self.concrete + self.existing for x, _ in shape)
        return max(widest_m, self.treated[0] if self.treated else 0.0)

    @property
    def bottom_m(self) -> float:
        return max(self.levels_m)


def outline(trial: Trial) -> Outline:
    shapes: dict[str, list[Shape]] = {}
    for layer, shape in seen(section_of(trial), ALONG_X):
        shapes.setdefault(layer, []).append([(x, -level) for x, level in shape])
    concrete, existing = shapes.get("piles", []) + shapes.get("foundation", []), shapes.get("existing", [])
    xs = [x for shape in shapes.get("foundation", []) + existing or concrete for x, _ in shape]
    levels_m = [
        trial.placement.underside_m,
        max(depth_m for each in shapes.values() for shape in each for _, depth_m in shape),
    ]
    drawn = Outline(round(max(xs) - min(xs), 6), levels_m, concrete, existing)
    if zone := [point for shape in shapes.get("treated", []) for point in shape]:
        drawn.treated = 2 * max(abs(x) for x, _ in zone), levels_m[0], levels_m[1]
    return drawn
