# The pit and the rest of the scope. The norm asks for a safe pit (section 6); the bounds and rates are practice.

facts:
  variant.dug_to_m: {design: true, unit: m, label: {en: depth of the pit, uk: глибина котловану}}
  variant.dug_under_water_m: {design: true, unit: m, label: {en: water to be kept out of the pit, uk: потрібне зниження рівня води в котловані}}
  variant.dug_permeability_m_day: {design: true, unit: m/day, label: {en: permeability of the soil that feeds the pit, uk: коефіцієнт фільтрації ґрунту навколо котловану}}
  variant.water_control:
    design: true
    type: word
    words: [dry_pit, sump_pumps, wellpoints, cut_off]
    label: {en: means of keeping the pit dry, uk: спосіб осушення котловану}
  variant.enclosure_m: {design: true, unit: m, label: {en: depth of the wall round the pit, uk: глибина огородження котловану}}
  variant.own_pit_under_water_m: {design: true, unit: m, label: {en: "depth of the trenches under water, below any basement", uk: "глибина траншей під водою нижче підлоги підвалу"}}

calculators:
  pit:
    name: {en: The pit and its dewatering, uk: Котлован і водозниження}
    stage: works
    situation: works
    run: costs.pit:pit
    source: {doc: dbn, clause: "6.1-6.3", basis: practice}

tables:
  usual_permeability:
    name: {en: Usual permeability of soils, uk: Звичайні коефіцієнти фільтрації ґрунтів}
    source: {basis: practice}

items:
  pit_wall_m2: {rate: 0.35, unit: m2, name: {en: propped wall round the pit, uk: огородження котловану з розпірками}}
  wellpoints_m: {rate: 0.35, unit: m, name: {en: "wellpoints round the pit, with pumping", uk: "голкофільтри по контуру котловану з відкачуванням"}}
  rock_excavation_m3: {rate: 0.25, unit: m3, name: {en: extra for breaking rock, uk: надбавка за розроблення скельного ґрунту}}
  ground_floor_m3: {rate: 0.7, unit: m3, name: {en: slab of the lowest floor, uk: плита нижньої підлоги}}
  ground_beam_m3: {rate: 1.2, unit: m3, name: {en: ground beams, uk: фундаментні балки}}

rules:
  - id: pit.design
    when: {building.rise: [low_rise, multi_storey, high_rise, tower_like, unstated], variant.suits_supports: true}
    then: {demand: [pit]}
    source: {doc: dbn, clause: "6.1, 6.2", basis: norm}
    because:
      en: A pit has slopes or a wall, and is protected from the groundwater.
      uk: Котлован улаштовують з укосами або з кріпленням стінок і захищають від підземних вод.
    examples: {fires: {building.rise: low_rise, variant.suits_supports: true}, holds: {variant.suits_supports: false}}

  - id: pit.wall
    when: {variant.enclosure_m: {above: 0}}
    then: {advise: true, measures: [sheeted_pit]}
    source: {doc: dbn, clause: "6.2, 6.10", basis: practice}
    note:
      en: A wall is taken for a pit over 5 m deep in soil, for one over 1.5 m under water in very soft soil, and where the water must be cut off.
      uk: Огородження приймають для котловану глибше 5 м у нескельному ґрунті, глибше 1,5 м під водою в дуже слабкому ґрунті, а також коли воду треба відсікти.
    because:
      en: The pit, {variant.dug_to_m} m deep, is dug inside a propped wall that goes down to {variant.enclosure_m} m.
      uk: Котлован завглибшки {variant.dug_to_m} м розробляють в огородженні з розпірками, заглибленому до {variant.enclosure_m} м.
    examples: {fires: {variant.enclosure_m: 8}, holds: {variant.enclosure_m: 0}}

  - id: pit.sump
    when: {variant.water_control: sump_pumps}
    then: {measures: [dewatering]}
    source: &dewatering {doc: dbn, clause: "6.2, 6.3", basis: practice}
    because:
      en: The pit goes {variant.dug_under_water_m} m below the groundwater, and the inflow is small enough for sumps.
      uk: Котлован заглиблено на {variant.dug_under_water_m} м нижче рівня підземних вод; приплив дає змогу обійтися відкритим водовідливом.
    examples: {fires: {variant.water_control: sump_pumps}, holds: {variant.water_control: dry_pit}}

  - id: pit.wellpoints
    when: {variant.water_control: wellpoints}
    then: {advise: true, measures: [dewatering]}
    source: *dewatering
    because:
      en: Wellpoints lower the water by {variant.dug_under_water_m} m; open pumping would wash out soil of {variant.dug_permeability_m_day} m/day.
      uk: Рівень води знижують голкофільтрами на {variant.dug_under_water_m} м; відкритий водовідлив виносив би ґрунт із коефіцієнтом фільтрації {variant.dug_permeability_m_day} м/добу.
    examples: {fires: {variant.water_control: wellpoints}, holds: {variant.water_control: sump_pumps}}

  - id: pit.cut-off
    when: {variant.water_control: cut_off}
    then: {advise: true, measures: [dewatering]}
    source: *dewatering
    because:
      en: Wellpoints alone cannot hold {variant.dug_under_water_m} m of water in soil of {variant.dug_permeability_m_day} m/day, so the wall is watertight and the water is pumped from inside it.
      uk: Самі голкофільтри не знизять воду на {variant.dug_under_water_m} м у ґрунті з коефіцієнтом фільтрації {variant.dug_permeability_m_day} м/добу, тому огородження роблять водонепроникним і відкачують воду зсередини.
    examples: {fires: {variant.water_control: cut_off}, holds: {variant.water_control: wellpoints}}

  - id: pit.trenches-under-water
    when: {variant.own_pit_under_water_m: {above: 2}, variant.slab: false, variant.strengthened: false, building.rise: [low_rise, multi_storey, high_rise, unstated]}
    then: reject
    source: {doc: dbn, clause: "6.2, 6.7", basis: practice}
    because:
      en: Each base at {variant.level_m} m would be cast at the bottom of a narrow pit dug {variant.own_pit_under_water_m} m through water; past 2 m its sides and bottom cannot be kept sound.
      uk: Кожен фундамент на глибині {variant.level_m} м довелося б бетонувати на дні вузького котловану, пройденого на {variant.own_pit_under_water_m} м під водою; глибше 2 м його стінки й дно не вдається зберегти непорушеними.
    examples:
      fires: {variant.own_pit_under_water_m: 2.1, variant.slab: false, variant.strengthened: false, building.rise: low_rise}
      holds: [{variant.own_pit_under_water_m: 2}, {variant.slab: true}, {building.rise: tower_like}]

messages:
  word.dry_pit: {en: none is needed, uk: не потрібне}
  word.sump_pumps: {en: pumping from sumps, uk: відкритий водовідлив}
  word.wellpoints: {en: wellpoints, uk: голкофільтри}
  word.cut_off: {en: a watertight wall, uk: водонепроникне огородження}
  book.topic_pit: {en: The pit, uk: Котлован}
