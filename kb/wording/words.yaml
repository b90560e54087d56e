# The values of word facts, units and sources.

messages:
  word.topsoil: {en: "topsoil", uk: "рослинний ґрунт"}
  word.fill: {en: "fill", uk: "насипний ґрунт"}
  word.rock: {en: "rock", uk: "скельний ґрунт"}
  word.coarse: {en: "coarse soil", uk: "великоуламковий ґрунт"}
  word.gravelly_sand: {en: "gravelly sand", uk: "пісок гравелистий"}
  word.coarse_sand: {en: "coarse sand", uk: "пісок крупний"}
  word.medium_sand: {en: "medium sand", uk: "пісок середньої крупності"}
  word.fine_sand: {en: "fine sand", uk: "пісок дрібний"}
  word.silty_sand: {en: "silty sand", uk: "пісок пилуватий"}
  word.sandy_loam: {en: "sandy loam", uk: "супісок"}
  word.loam: {en: "loam", uk: "суглинок"}
  word.clay: {en: "clay", uk: "глина"}
  word.peat: {en: "peat", uk: "торф"}
  word.mud: {en: "mud", uk: "мул"}
  word.sapropel: {en: "sapropel", uk: "сапропель"}
  word.unstated: {en: "not stated", uk: "не вказано"}
  word.loess: {en: "loess", uk: "лесовий"}
  word.eluvial: {en: "eluvial", uk: "елювіальний"}
  word.alluvial: {en: "alluvial", uk: "алювіальний"}
  word.deluvial: {en: "deluvial", uk: "делювіальний"}
  word.lacustrine: {en: "lacustrine", uk: "озерний"}
  word.fluvioglacial: {en: "fluvioglacial", uk: "флювіогляціальний"}
  word.moraine: {en: "moraine", uk: "моренний"}
  word.jurassic: {en: "Jurassic", uk: "юрський"}
  word.marine: {en: "marine", uk: "морський"}
  word.aeolian: {en: "aeolian", uk: "еоловий"}
  word.proluvial: {en: "proluvial", uk: "пролювіальний"}
  word.biogenic: {en: "biogenic", uk: "біогенний"}
  word.technogenic: {en: "man-made", uk: "техногенний"}
  word.dense: {en: "dense", uk: "щільний"}
  word.medium: {en: "medium dense", uk: "середньої щільності"}
  word.loose: {en: "loose", uk: "пухкий"}
  word.hard: {en: "hard", uk: "тверда"}
  word.plastic: {en: "plastic", uk: "пластична"}
  word.semi_hard: {en: "semi-hard", uk: "напівтверда"}
  word.stiff: {en: "stiff", uk: "тугопластична"}
  word.soft: {en: "soft", uk: "м’якопластична"}
  word.very_soft: {en: "very soft", uk: "текучопластична"}
  word.liquid: {en: "liquid", uk: "текуча"}
  word.given: {en: "given", uk: "задано"}
  word.none: {en: "none", uk: "немає"}
  word.missing: {en: "not given", uk: "не задано"}
  word.possible: {en: "possible", uk: "можливе"}
  word.excluded: {en: "ruled out", uk: "виключене"}
  word.rc_frame: {en: "concrete frame", uk: "залізобетонний каркас"}
  word.rc_frame_belted:
    en: "concrete frame with belts or cast floors"
    uk: "залізобетонний каркас із поясами або монолітними перекриттями"
  word.steel_frame: {en: "steel frame", uk: "сталевий каркас"}
  word.steel_frame_belted:
    en: "steel frame with belts or cast floors"
    uk: "сталевий каркас із поясами або монолітними перекриттями"
  word.hinged: {en: "structure insensitive to uneven settlement", uk: "споруда, нечутлива до нерівномірних осідань"}
  word.panel: {en: "large panels", uk: "великі панелі"}
  word.brick: {en: "unreinforced brick or blocks", uk: "неармована цегляна або блокова кладка"}
  word.brick_reinforced: {en: "reinforced or belted masonry", uk: "армована кладка або кладка з поясами"}
  word.monolithic: {en: "cast concrete building", uk: "монолітна будівля"}
  word.silo: {en: "silo", uk: "силос"}
  word.chimney: {en: "chimney", uk: "димова труба"}
  word.tower: {en: "rigid tower", uk: "жорстка споруда баштового типу"}
  word.CC1: {en: "CC1", uk: "СС1"}
  word.CC2: {en: "CC2", uk: "СС2"}
  word.CC3: {en: "CC3", uk: "СС3"}
  word.walls: {en: "walls", uk: "стіни"}
  word.columns: {en: "columns", uk: "колони"}
  word.thrusts: {en: "thrust frames", uk: "розпірні рами"}
  word.towers: {en: "a tower base", uk: "баштову опору"}
  word.shallow: {en: "shallow", uk: "мілкого закладання"}
  word.pile: {en: "pile", uk: "пальовий"}
  word.true: {en: "yes", uk: "так"}
  word.false: {en: "no", uk: "ні"}
  word.unknown: {en: "unknown", uk: "невідомо"}
  unit.m: {en: "m", uk: "м"}
  unit.m2: {en: "m²", uk: "м²"}
  unit.m3: {en: "m³", uk: "м³"}
  unit.m/day: {en: m/day, uk: м/добу}
  unit.cm: {en: "cm", uk: "см"}
  unit.mm: {en: "mm", uk: "мм"}
  unit.km: {en: "km", uk: "км"}
  unit.mm/m: {en: "mm/m", uk: "мм/м"}
  unit.kPa: {en: "kPa", uk: "кПа"}
  unit.MPa: {en: "MPa", uk: "МПа"}
  unit.kN: {en: "kN", uk: "кН"}
  unit.kN/m: {en: "kN/m", uk: "кН/м"}
  unit.kN/m3: {en: "kN/m³", uk: "кН/м³"}
  unit.kN·m: {en: "kN·m", uk: "кН·м"}
  unit.deg: {en: "°", uk: "°"}
  unit.°C: {en: "°C", uk: "°C"}
  unit.%: {en: "%", uk: "%"}
  unit.pcs: {en: "pcs", uk: "шт."}
  unit.t: {en: "t", uk: "т"}
  unit.days: {en: "days", uk: "діб"}
  unit.years: {en: "years", uk: "р."}
  source.dbn: {en: "DBN V.2.1-10-2009", uk: "ДБН В.2.1-10-2009"}
  source.shvets: {en: "Shvets et al. 2012", uk: "Швець та ін., 2012"}
  source.manual_a: &adopted_method {en: "an adopted method, outside the norm", uk: "прийнята методика, поза нормами"}
  source.manual_b: *adopted_method
  source.paper_group: {en: "Paper on the capacity of piles in a group", uk: "Стаття про несучу здатність паль у групі"}
  source.paper_driving: {en: "Paper on the work of driving piles", uk: "Стаття про роботу забивання паль"}
  source.practice: {en: "engineering practice", uk: "інженерна практика"}
  status.chosen: {en: "chosen", uk: "обрано"}
  status.feasible: {en: "feasible", uk: "придатний"}
  status.rejected: {en: "rejected", uk: "відхилено"}
  status.undecided: {en: "undecided", uk: "не визначено"}
  status.not_applicable: {en: "not applicable", uk: "не застосовний"}
  word.dwelling: {en: dwelling, uk: житло}
  word.office: {en: offices, uk: офіси}
  word.school: {en: school, uk: школа}
  word.shop: {en: shop, uk: торгівля}
  word.industrial: {en: industrial, uk: виробництво}
  word.warehouse: {en: warehouse, uk: склад}
  word.parking: {en: parking, uk: паркінг}
  word.service: {en: service, uk: експлуатаційне}
  word.design: {en: design, uk: розрахункове граничне}
  word.accidental: {en: accidental, uk: аварійне}
