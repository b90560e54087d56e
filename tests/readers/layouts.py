"""One random site, and the many ways in which a geologist might lay it out."""

from itertools import accumulate

from tests.readers.tables import as_docx, as_text, as_xlsx

ELEMENTS = {
    "1": ("Насипний ґрунт", {"soil": "fill"}),
    "2": ("Суглинок лесовий", {"soil": "loam", "origin": "loess"}),
    "2а": ("Глина тугопластична", {"soil": "clay"}),
    "3": ("Пісок дрібний", {"soil": "fine_sand"}),
}
LEGEND = "Примітка. Над рискою - для природного стану, під рискою - після замочування"
KGF_KPA = 98.0665


def random_site(chance):
    properties = {"1": {"gamma_kn_m3": 16.0}}
    for element in list(ELEMENTS)[1:]:
        properties[element] = {
            "gamma_kn_m3": chance.randint(170, 200) / 10, "gamma_s_kn_m3": chance.randint(262, 272) / 10,
            "w": chance.randint(10, 28) / 100, "phi_deg": chance.randint(30, 60) / 2, "c_kpa": chance.randint(5, 40),
            "e_mpa": chance.randint(8, 30),
        }  # fmt: skip
    properties["2"]["saturated"] = {"c_kpa": 4, "e_mpa": chance.randint(3, 7)}
    holes = []
    for name in ("1", "2", "3")[: chance.randint(2, 3)]:
        elements = [each for each in ELEMENTS if each != "2а" or name != "2"]
        strata = [(each, chance.randint(10, 60) / 10) for each in elements]
        holes.append((name, chance.randint(1400, 1410) / 10, chance.randint(8, 29) / 10, strata))
    return properties, holes


def as_project_site(site):
    properties, holes = site
    return {
        "boreholes": [
            {
                "name": name, "level_m": level_m, "groundwater_depth_m": water_m,
                "layers": [ELEMENTS[each][1] | {"thickness_m": h} | properties[each] for each, h in strata],
            }
            for name, level_m, water_m, strata in holes
        ]
    }  # fmt: skip


def written(site, chance):
    """The file, and the cause to be named if it leaves out something that its reading needs."""
    properties, holes = site
    physical, mechanical, paired = _property_columns(chance)
    legend = [[LEGEND]] if paired and chance.random() < 0.85 else []
    spread = chance.choice(["inline", "inline", "elements", "two tables", "matrix"])
    log, catalogue, lacking = _matrix(holes, chance) if spread == "matrix" else _log(holes, chance)
    blank = chance.choice([None, "-", 0])

    def cells(columns, element):
        return [blank if (value := cell(properties[element])) is None else value for _, cell in columns]

    def table(columns, named):
        rows = [[each, *[ELEMENTS[each][0]] * named, *cells(columns, each)] for each in ELEMENTS]
        rows = [["ІГЕ", *["Найменування ґрунту"] * named, *(header for header, _ in columns)], *rows]
        turned = spread == "elements" and not paired and chance.random() < 0.5
        return [list(row) for row in zip(*rows, strict=True)] if turned else rows + legend * (columns != physical)

    if spread == "inline":
        log[0] += ["Назва ґрунту", *(header for header, _ in physical + mechanical)]
        for row in (row for row in log[1:] if len(row) > 1):
            element = row[1].replace("a", "а")
            row += [ELEMENTS[element][0], *cells(physical + mechanical, element)]
        tables = [log + legend]
    elif spread == "two tables":
        tables = [log, table(physical, True), table(mechanical, False)]
    else:
        tables = [log, table(physical + mechanical, True)]
    tables += catalogue
    chance.shuffle(tables)
    return _saved(tables, chance), "its two numbers" if paired and not legend else lacking


def _property_columns(chance):
    def scaled(key, factor=1, state=None):
        def cell(values):
            value = values.get(state, {}).get(key) if state else values.get(key)
            return None if value is None else round(value * factor, 5)

        return cell

    def pair(key, factor):
        natural, wet = scaled(key, factor), scaled(key, factor, "saturated")
        return lambda values: f"{natural(values)}/{wet(values)}" if wet(values) else natural(values)

    def angle(values):
        return values.get("phi_deg") and f"{int(values['phi_deg'])}°{int(values['phi_deg'] % 1 * 60):02}'"

    def above(key, factor):
        return lambda values: values.get(key) and round(values[key] * factor * 1.2, 5)

    weights = chance.choice(
        [("γ, кН/м³", "γs, кН/м³", 1), ("ρ, г/см³", "ρs", 1 / 9.81), ("Объемный вес, т/м3", "Удельный вес", 1 / 9.81)]
    )
    physical = [
        (weights[0], scaled("gamma_kn_m3", weights[2])),
        (weights[1], scaled("gamma_s_kn_m3", weights[2])),
        chance.choice([("W, %", scaled("w", 100)), ("Природна вологість", scaled("w"))]),
    ]
    mechanical = [chance.choice([("φ, град", scaled("phi_deg")), ("Кут внутрішнього тертя", angle)])]
    wet = chance.choice(["pair", "ditto", "column"])
    for key, name, units in (
        ("c_kpa", "Зчеплення", [("кПа", 1), ("МПа", 0.001), ("кгс/см2", 1 / KGF_KPA)]),
        ("e_mpa", "Модуль деформації", [("МПа", 1), ("кгс/см2", 1000 / KGF_KPA)]),
    ):
        unit, factor = chance.choice(units)
        grade = chance.choice(["", " при α=0,85", " для II групи граничних станів"])
        if grade:
            mechanical.append((f"{name} нормативне, {unit}", above(key, factor)))
        mechanical.append((f"{name}{grade}, {unit}", (pair if wet == "pair" else scaled)(key, factor)))
        if wet != "pair":
            header = "те ж, при водонасиченні" if wet == "ditto" else f"{name} у водонасиченому стані, {unit}"
            mechanical.append((header, scaled(key, factor, "saturated")))
    return physical, mechanical, wet == "pair"


def _catalogue(holes, chance, with_water=True):
    spelt = chance.choice(["{}", "Св. {}", "скв-{}"])
    as_level = chance.random() < 0.5
    rows = [
        [spelt.format(name), level, round(level - water, 2) if as_level else water] for name, level, water, _ in holes
    ]
    head = ["Свердловина", "Позначка гирла, м", "Позначка РГВ, м" if as_level else "РГВ, м"]
    return [row[: 2 + with_water] for row in (head, *rows)]


def _log(holes, chance):
    depths = chance.choice([["Потужність, м"], ["Від, м", "До, м"], ["Підошва, м"], ["Абс. відм. підошви, м"]])
    in_levels = "Абс" in depths[0] or (depths != ["Потужність, м"] and chance.random() < 0.4)
    ground = chance.choice(["column", "catalogue", "heading"])
    omitted = ground == "column" and in_levels and len(depths) == 1 and chance.random() < 0.3
    water_as_level = chance.random() < 0.5
    rows = [["Свердловина", "ІГЕ", *depths, *["Відмітка устя, м", "Рівень ґрунтових вод, м"] * (ground == "column")]]
    for name, level, water, strata in holes:
        if ground == "heading":
            rows.append([f"Свердловина № {name}. Абс. відмітка гирла {level} м. РГВ {water} м"])
        for at, ((element, h), bottom) in enumerate(zip(strata, accumulate(h for _, h in strata), strict=True)):
            ends = [round(level - end if in_levels else end, 2) for end in (bottom - h, bottom)]
            first = not at and ground != "heading"
            row = [name if first else None, element.replace("а", chance.choice("аa"))]
            row += [h] if depths == ["Потужність, м"] else ends[-len(depths) :]
            if ground == "column":
                row += [None if omitted else level, round(level - water, 2) if water_as_level else water]
                row[-2:] = row[-2:] if first else [None, None]
            rows.append(row)
    return rows, [_catalogue(holes, chance)] * (ground == "catalogue"), "ground's own level" if omitted else None


def _matrix(holes, chance):
    spelt = chance.choice(["Св. {}", "{}"])
    title = "Потужність шару, м" if "Св" in spelt else "Потужність по свердловинах, м"
    rows = [["ІГЕ", title, *[None] * (len(holes) - 1)], [None, *(spelt.format(hole[0]) for hole in holes)]]
    rows += [[element, *(dict(hole[3]).get(element) for hole in holes)] for element in ELEMENTS]
    return rows, [_catalogue(holes, chance)], None


def _saved(tables, chance):
    form = chance.choice(["sheets", "sheets", "word", "stacked"])
    if form == "word":
        return as_docx(*(block for number, table in enumerate(tables, 1) for block in (f"Таблиця {number}", table)))
    if form == "stacked" and all(table[0][1] not in ("1", 1) for table in tables):
        return as_text([row for number, table in enumerate(tables, 1) for row in ([f"Таблиця {number}"], *table)])
    return as_xlsx(tables[0], **{f"Аркуш{number}": table for number, table in enumerate(tables[1:], 2)})
