"""The brief for a ground survey."""

from collections.abc import Iterator

from engine.sketch import Sketch
from engine.survey import Likely, Programme
from explain.language import Speaker, capitalised
from explain.report.model import Block, Bullets, Column, Document, Line, Paragraph, Section, Table
from explain.report.prose import cite, lowered, remarks
from explain.sketch import region_blocks, size
from explain.sketch_report import document
from kb.norm_tables import Row
from kb.schema.support import Support
from kb.text import Source

_TERRITORY_KEYS = ("undermining", "karst", "slope", "neighbours", "seismic_intensity")


def survey_brief(sketch: Sketch, programme: Programme, speak: Speaker) -> Document:
    sections = [
        Section(speak.say("brief.building"), list(_building(sketch, speak))),
        Section(speak.say("sketch.region"), region_blocks(sketch, speak)),
        Section(speak.say("brief.foundations"), list(_foundations(sketch, programme, speak))),
        Section(speak.say("brief.boreholes"), list(_boreholes(sketch, programme, speak))),
        Section(speak.say("brief.works"), [_works(programme, speak)]),
        Section(speak.say("brief.lacks"), [Bullets(remarks(programme.lacks, speak))] if programme.lacks else []),
        Section(speak.say("brief.results"), list(_results(sketch, speak))),
    ]
    purpose = Paragraph([speak.say("brief.purpose"), " ", cite(_norm("4.3-4.7"), speak)])
    return document("brief.title", sketch, speak, [*_parties(sketch, speak), purpose, *sections])


def _norm(clause: str) -> Source:
    return Source(doc="dbn", clause=clause, basis="norm")


def _columns(speak: Speaker, **shares: float) -> list[Column]:
    return [Column(speak.say(f"brief.column.{key}"), share) for key, share in shares.items()]


def _label(key: str, speak: Speaker) -> str:
    return speak(speak.base.pack.fields[key].label)


def _parties(sketch: Sketch, speak: Speaker) -> Iterator[Paragraph]:
    for key in ("code", "client", "organisation", "author", "date"):
        if value := getattr(sketch.project.document, key, None):
            yield Paragraph(f"{_label(f'document.{key}', speak)}: {speak(value)}")


def _building(sketch: Sketch, speak: Speaker) -> Iterator[Block]:
    building, site = sketch.project.building, sketch.project.site
    assumed = {remark.field for remark in sketch.assumptions}
    told = {"site.city": site.city and speak(site.city)}
    told["site.landform"] = site.landform and speak.say(f"choice.site.landform.{site.landform}")
    for key in ("structure", "use", "consequence_class"):
        told[f"building.{key}"] = getattr(building, key) and speak.say(f"word.{getattr(building, key)}")
    told["building.storeys"] = speak(building.storeys) if building.storeys else None
    sizes_m = dict(zip(("length_m", "width_m"), building.plan_m or (), strict=False))
    for key, value in (
        sizes_m | {"height_m": building.height_m, "basement_depth_m": building.basement_depth_m}
    ).items():
        told[f"building.{key}"] = None if value is None else speak.quantity(value, "m")
    told["building.crane_t"] = speak.quantity(building.crane_t, "t") if building.crane_t else None
    told["building.floor_load_kpa"] = speak.quantity(building.floor_kpa, "kPa")
    defaults = ("consequence_class", "basement_depth_m", "floor_load_kpa")
    assumed |= {f"building.{key}" for key in defaults if not building.states(key)}
    rows = [
        (_label(key, speak), speak.say("brief.assumed", value=value) if key in assumed else value)
        for key, value in told.items()
        if value
    ]
    yield Table(speak.say("brief.building"), _columns(speak, item=1, value=1), rows)
    loads = [_load(support, number, sketch, speak) for number, support in enumerate(sketch.project.supports)]
    caption = speak.say("brief.loads_estimated" if sketch.takedown else "brief.loads")
    yield Table(caption, _columns(speak, support=2, load=1, moment=1, shear=1), loads)


def _load(support: Support, number: int, sketch: Sketch, speak: Speaker) -> tuple[str, ...]:
    what = f"role.{sketch.takedown.members[number].role}" if sketch.takedown else f"word.{support.kind}s"
    force = "kN/m" if support.kind == "wall" else "kN"
    service = [support, *(each for each in support.combinations if each.state == "service")]
    n_kn, m_knm, h_kn = (max(abs(getattr(each, key)) for each in service) for key in ("n_kn", "m_knm", "h_kn"))
    return (
        f"{speak(support.name or f'№{number + 1}')}, {speak.say(what)}",
        speak.quantity(n_kn, force),
        speak.quantity(m_knm, "kN·m") if m_knm else "—",
        speak.quantity(h_kn, force) if h_kn else "—",
    )


def _foundations(sketch: Sketch, programme: Programme, speak: Speaker) -> Iterator[Block]:
    if not programme.likely:
        yield Paragraph(speak.say("brief.nothing_likely"))
        return
    if (outlook := sketch.outlook) and outlook.leaning:
        yield Paragraph(speak.say("brief.leaning", name=lowered(speak(outlook.leaning.name))))
    columns = _columns(speak, ground=1.3, foundation=3, pressure=0.9, zone=1, drill=0.9)
    rows = [_likely(each, speak) for each in programme.likely]
    yield Table(speak.say("brief.foundations_caption"), columns, rows)


def _likely(likely: Likely, speak: Speaker) -> tuple[str, ...]:
    found = likely.prospect
    is_shallow = found.variant.foundation.family == "shallow"
    return (
        speak(likely.ground) if likely.ground else speak.say("brief.as_told"),
        f"{speak(found.variant.name)}: {size(found, speak)}",
        speak.quantity(round(found.pressure_kpa, -1), "kPa") if is_shallow else "—",
        speak.quantity(round(found.zone_m, 1), "m"),
        speak.quantity(likely.depth_m, "m"),
    )


def _boreholes(sketch: Sketch, programme: Programme, speak: Speaker) -> Iterator[Block]:
    site, places = sketch.project.site, programme.places
    deepest = max(programme.likely, key=lambda likely: likely.depth_m, default=None)
    rule = Source(doc="dbn", clause="4.8, 4.21", basis="practice")
    total_m = programme.deepest_m + programme.depth_m * (len(places) - 1)
    yield Paragraph([speak.say("brief.drill", count=len(places), total=total_m), " ", cite(rule, speak)])
    rows = []
    for number, (x_m, y_m) in enumerate(places):
        serves = speak.say("brief.serves_unevenness" if number else "brief.serves_choice")
        rows.append(
            (
                str(number + 1),
                speak(x_m),
                speak(y_m),
                speak(programme.depth_m if number else programme.deepest_m),
                serves,
            )
        )
    yield Table(speak.say("brief.places"), _columns(speak, number=0.5, x=0.7, y=0.7, depth=0.9, serves=3.5), rows)
    if deepest and programme.deepest_m > programme.depth_m:
        name = lowered(speak(deepest.ground or deepest.prospect.variant.name))
        message = "brief.deepen_for_ground" if deepest.ground else "brief.deepen_for_variant"
        yield Paragraph(speak.say(message, name=name, depth=programme.deepest_m))
    yield Paragraph(speak.say("brief.go_on"))
    if site.is_surveyed:
        depth_m = max(sum(layer.thickness_m for layer in layers) for _, layers, _ in site.profiles)
        yield Paragraph(speak.say("brief.already", count=len(site.profiles), depth=round(depth_m, 1)))


def _works(programme: Programme, speak: Speaker) -> Table:
    values = {
        "shallow": programme.shallow_kpa, "deep": programme.deep_kpa, "special": programme.special_kpa,
        "count": len(programme.places), "depth": programme.depth_m,
    }  # fmt: skip

    def row(work: Row) -> tuple[Line, ...]:
        clause = str(work["clause"] or "")
        source = Source(doc="dbn" if clause else None, clause=clause, basis=work["basis"])
        return (
            speak.say(f"work.{work['id']}", **values),
            [capitalised(speak.say(f"work.{work['id']}.serves")), " ", cite(source, speak)],
        )

    return Table(speak.say("brief.works_caption"), _columns(speak, work=3, serves=2), list(map(row, programme.works)))


def _results(sketch: Sketch, speak: Speaker) -> Iterator[Block]:
    items: list[Line] = [
        speak.say("brief.result_logs"),
        [speak.say("brief.result_values"), " ", cite(_norm("7.3.4"), speak)],
        speak.say("brief.result_table"),
    ]
    if open_keys := [key for key in _TERRITORY_KEYS if not sketch.project.site.states(key)]:
        names = tuple(speak.say(f"brief.territory.{key}") for key in open_keys)
        items.append([speak.say("brief.result_territory", names=names), " ", cite(_norm("4.7"), speak)])
    yield Bullets(items)
    yield Paragraph([speak.say("brief.programme"), " ", cite(_norm("4.5"), speak)])
    yield Paragraph(speak.say("brief.signatures"))
