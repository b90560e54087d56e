"""Keys that describe eluvium."""

from typing import Literal

from pydantic import StrictBool

from kb.schema.base import Model


class Eluvium(Model):
    fragments: Literal["few", "many", "grit", "rubble_grit", "rubble", "boulders"] | None = None
    parent_rock: Literal["mudstone", "igneous", "carbonate", "other_rock"] | None = None
    coal_seams: StrictBool | None = None
    pockets: StrictBool | None = None


class LayerKeys(Model):
    eluvium: Eluvium | None = None


class SiteKeys(Model):
    chemical_spills: StrictBool | None = None
