"""The designer's choices of method."""

from typing import Annotated, Literal

from kb.schema.base import Model, quantity


class Method(Model):
    max_utilisation: Annotated[float, quantity("", 0.5, 1)] = 1.0
    pile_shaft: Literal["smaller", "table", "formula"] = "smaller"
