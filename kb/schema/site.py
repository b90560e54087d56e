"""The site: its climate, water and layers."""

from difflib import get_close_matches
from typing import Annotated, Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from kb.norm_tables import Row, table
from kb.schema import piling
from kb.schema.base import Depth, Invalid, Model, Name, OrNone, quantity
from kb.schema.conditions import (
    eluvial,
    flooding,
    frost_heave,
    karst,
    landslide,
    neighbours,
    organic,
    saline,
    seismic,
    swelling,
    undermined,
    vibration,
)
from kb.schema.layer import Layer
from kb.text import say

MAX_LAYERS = 500
MAX_BOREHOLES = 100
Layers = Annotated[tuple[Layer, ...], Field(min_length=1, max_length=MAX_LAYERS)]
Coordinate = Annotated[float, quantity("m", -1e8, 1e8)]


Elevation = Annotated[float, quantity("m", -500, 5000)]
_MOST_EARTHWORKS_M = 30.0
_WATER = "groundwater_depth_m"


def _plain(city: str) -> str:
    return city.casefold().replace("’", "'").replace("ʼ", "'")


def _named(name: str, city: str) -> Row | None:
    wanted = _plain(city)
    return next((row for row in table(name) if wanted in (_plain(row["en"]), _plain(row["uk"]))), None)


def town_of(city: str) -> Row | None:
    """What is known of the ground there."""
    return _named("towns", city)


def weather_station(city: str) -> Row | None:
    """Its own, or the nearest to a known town."""
    town = town_of(city)
    return _named("frost_index", town["station"] if town else city)


class Borehole(Model):
    """Without a groundwater depth of its own it takes the site's."""

    name: Name | None = None
    x_m: Coordinate | None = None
    y_m: Coordinate | None = None
    level_m: Elevation | None = None
    groundwater_depth_m: OrNone[Depth] = None
    layers: Layers


class Site(
    flooding.SiteKeys,
    landslide.SiteKeys,
    karst.SiteKeys,
    undermined.SiteKeys,
    seismic.SiteKeys,
    frost_heave.SiteKeys,
    saline.SiteKeys,
    swelling.SiteKeys,
    organic.SiteKeys,
    piling.SiteKeys,
    eluvial.SiteKeys,
    vibration.SiteKeys,
    neighbours.SiteKeys,
):
    frost_depth_m: Annotated[float, quantity("m", 0, 5)] | None = None
    city: Name | None = None
    landform: Literal["flood_plain", "terrace", "upland", "made_ground"] | None = None
    groundwater_depth_m: OrNone[Depth] = None
    wetting: Literal["possible", "excluded"] = "possible"
    relief_drop_m: Annotated[float, quantity("m", 0, 20)] | None = None
    utilities_depth_m: Annotated[float, quantity("m", 0, 20)] | None = None
    ground_level_m: Elevation | None = None
    planned_level_m: Elevation | None = None
    layers: Layers = ()
    boreholes: Annotated[tuple[Borehole, ...], Field(min_length=1, max_length=MAX_BOREHOLES)] = ()

    @property
    def is_surveyed(self) -> bool:
        return bool(self.layers or self.boreholes)

    @property
    def profiles(self) -> list[tuple[str, tuple[Layer, ...], float | None]]:
        """Each list of layers with its key in the file and the depth of its water."""
        return [("site.layers", self.layers, self.groundwater_depth_m)] * bool(self.layers) + [
            (f"site.boreholes[{at}].layers", hole.layers, (hole if hole.states(_WATER) else self).groundwater_depth_m)
            for at, hole in enumerate(self.boreholes)
        ]

    @model_validator(mode="after")
    def _layers_or_boreholes(self) -> Self:
        if self.layers and self.boreholes:
            raise Invalid(say("input.layers_and_boreholes"), "boreholes")
        return self

    @model_validator(mode="after")
    def _levels_agree(self) -> Self:
        """Every profile has a level if any has, and some of it is left after the cut."""
        holes = self.boreholes or (Borehole.model_construct(layers=self.layers),)
        levels_m = [self.ground_level_m if hole.level_m is None else hole.level_m for hole in holes]
        known_m = [level_m for level_m in levels_m if level_m is not None]
        planned_m = next(
            (m for m in (self.planned_level_m, self.ground_level_m) if m is not None), min(known_m, default=None)
        )
        for index, (hole, level_m) in enumerate(zip(holes, levels_m, strict=True) if planned_m is not None else ()):
            path = ("boreholes", index, "level_m") if self.boreholes else ("ground_level_m",)
            if level_m is None or planned_m is None:
                raise Invalid(say("input.level_lacking"), *path)
            cut_m = level_m - planned_m
            is_cut_away = hole.layers and cut_m >= sum(layer.thickness_m for layer in hole.layers) - 1e-6
            if abs(cut_m) > _MOST_EARTHWORKS_M or is_cut_away:
                raise Invalid(say("input.level_far_off", planned=planned_m, value=round(abs(cut_m), 2)), *path)
        return self

    @model_validator(mode="after")
    def _tests_name_boreholes(self) -> Self:
        names = tuple(hole.name or f"№{index + 1}" for index, hole in enumerate(self.boreholes))
        for index, test in enumerate(self.pile_tests):
            if test.borehole and names and test.borehole not in names:
                raise Invalid(say("input.no_such_borehole", names=names), "pile_tests", index, "borehole")
        return self

    @field_validator("city")
    @classmethod
    def _has_a_station(cls, city: str, info: ValidationInfo) -> str:
        if weather_station(city) is None and info.data.get("frost_depth_m") is None:
            names = sorted({row[lang] for row in (*table("frost_index"), *table("towns")) for lang in ("en", "uk")})
            nearest = tuple(get_close_matches(city, names, n=3, cutoff=0.3)) or ("Київ", "Kyiv")
            raise Invalid(say("input.unknown_city", city=city, nearest=nearest))
        return city
