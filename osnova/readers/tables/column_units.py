"""The unit of each column: the one that its header names, or the only one that its values allow."""

from kb.schema.base import Invalid
from kb.text import say
from osnova.readers.suspicions import STIFFEST_USUAL_MPA
from osnova.readers.tables.columns import Column
from osnova.readers.tables.grid import Row
from osnova.readers.tables.headers import CURVES, GRADES
from osnova.readers.units import UNITS, Unit, converted, fits, wrong_unit

# The largest value of a column that can only be fractions, and the least that can be per cent.
_SHARES = {
    "w": (1.5, 1.5), "w_l": (1.5, 3), "w_p": (1.5, 3), "organic_content": (1, 1), "saline.salt_content": (1, 0.1),
    "swelling.w_eq": (1, 3), "swelling.free_strain": (0.5, 0.5), "swelling.shrinkage": (0.5, 0.5),
} | dict.fromkeys(CURVES, (0.2, 0.2))  # fmt: skip
PARTICLES_KN_M3 = (24.5, 30)  # no soil but rock is as heavy as the lightest particles
_MOST_DENSITY = 3.5


def settle_units(columns: list[Column], rows: list[Row], soils: list[str | None]) -> None:
    """Give each column its unit or its fault. Peat and rock, which exceed the usual values, are not judged by."""
    ordinary = [row for row, soil in zip(rows, soils, strict=True) if soil not in ("peat", "mud", "sapropel", "rock")]
    in_kgf = any(UNITS["kgf/cm2"] in column.header.units and column.field not in CURVES for column in columns)
    for column in columns:
        if column.field == "plasticity":  # its header's unit is often wrong, and its values leave no doubt
            column.unit = UNITS["%" if max(column.bare_numbers(rows), default=0) >= 1 else ""]
        elif in_kgf and column.shape.unit in ("kPa", "MPa") and not (column.header.units or column.header.exact):
            choices = tuple(UNITS[name].label for name in ("kPa", "MPa", "kgf/cm2"))
            column.fault = column.problem(column.head, say("survey.which_unit", choices=choices))
        elif column.shape.kind == "number" and not column.header.exact:
            kin = [other for other in columns if other.field == column.field] if column.field in CURVES else [column]
            judged = [number for other in kin for number in other.bare_numbers(ordinary)]
            try:
                _settle(column, judged, [number for other in kin for number in other.bare_numbers(rows)])
            except Invalid as fault:
                column.fault = column.problem(column.head, fault.cause)
    _tell_particles(columns, ordinary)


def _tell_particles(columns: list[Column], ordinary: list[Row]) -> None:
    """Before 1980 "specific weight" and "density" meant those of the particles, and "volume weight" the soil's."""
    if any(column.field == "gamma_s_kn_m3" for column in columns):
        return
    for column in columns:
        if column.field == "gamma_kn_m3" and column.unit and not column.header.meanings & {"natural", *GRADES}:
            weights = [converted(number, column.unit, "kN/m3") for number in column.bare_numbers(ordinary) if number]
            if (
                weights
                and not column.corrected
                and all(PARTICLES_KN_M3[0] < each < PARTICLES_KN_M3[1] for each in weights)
            ):
                column.field, column.doubt = "gamma_s_kn_m3", "old_term"


def _settle(column: Column, ordinary: list[float], every: list[float]) -> None:
    wanted, field = column.shape.unit, column.field or ""
    named = [unit for unit in column.header.units if not (field in CURVES and unit.measures == "stress")]
    fitting = [unit for unit in named if fits(unit, wanted)]
    if named and not fitting:
        raise wrong_unit(column.head.text, wanted)
    column.unit = fitting[-1] if fitting else None
    largest = max(ordinary or every, default=0.0)
    if field in _SHARES and largest:
        most_fraction, least_per_cent = _SHARES[field]
        if column.unit is UNITS["%"] and max(every) <= least_per_cent:
            raise Invalid(say("survey.too_small_for_per_cent", value=max(every)))
        if column.unit is None:
            column.unit, column.inferred = _share_unit(field, ordinary, every, most_fraction), True
    elif column.unit is None and wanted and every:
        column.unit, column.inferred = _usual_unit(column, max(ordinary, default=0.0), largest), True


def _share_unit(field: str, ordinary: list[float], every: list[float], most_fraction: float) -> Unit:
    values = [value for value in ordinary or every if value]
    if max(values, default=0) <= most_fraction:
        return UNITS[""]
    watery = field in ("w", "w_l", "w_p")
    least = min(values) if watery else max(values)
    if least > (30 if watery and not ordinary else 0.5 if field in CURVES else most_fraction):
        return UNITS["%"]
    raise Invalid(say("survey.which_unit", choices=(UNITS["%"].label, UNITS[""].label)))


def _usual_unit(column: Column, largest_ordinary: float, largest: float) -> Unit:
    """The project file's unit, unless the values could well be in another."""
    wanted = column.shape.unit
    if "density" in column.header.meanings or (wanted == "kN/m3" and not _MOST_DENSITY < largest < 500):
        return UNITS["kg/m3" if largest > 500 else "t/m3"]
    weak = wanted == "kPa" and 0 < largest < 1
    if weak or (column.key.endswith("e_mpa") and largest_ordinary > STIFFEST_USUAL_MPA) or wanted == "m/day":
        choices = ("m/day", "cm/s", "m/s") if wanted == "m/day" else ("kPa", "MPa", "kgf/cm2")
        raise Invalid(say("survey.which_unit", choices=tuple(UNITS[name].label for name in choices)))
    return UNITS[wanted]
