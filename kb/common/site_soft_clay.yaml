# Soft saturated loam and clay, which take a load before they have consolidated.

marks:
  soft_saturated: {en: soft saturated clayey soil, uk: м’який водонасичений глинистий ґрунт}

facts:
  variant.least_strength_used: {type: flag, design: true, label: {en: "the undrained strength is not tested", uk: "недреновану міцність не визначено дослідом"}}
  layer.may_be_saturated: {type: flag, label: {en: "the saturation is at least 0.85, or unknown", uk: "коефіцієнт водонасичення не менший за 0,85 або невідомий"}}
  layer.may_be_soft: {type: flag, label: {en: "the soil is or may be soft, or has an undrained test", uk: "ґрунт є чи може бути м’яким або має неконсолідований зріз"}}

formulas:
  least_strength:
    name: {en: "Least strength before consolidation", uk: "Найменша міцність до консолідації"}
    symbol: c_u
    unit: kPa
    expression: sigma_zg*tan(phi_I) + c_I
    units: {sigma_zg: kPa, phi_I: deg, c_I: kPa}
    source: {doc: dbn, clause: "7.10.4", basis: practice}

rules:
  - id: site.soft-clay-untested
    when: {layer.soil: [loam, clay], layer.may_be_soft: true, layer.may_be_saturated: true, layer.c_v_m2_year_data: missing}
    then: {mark: soft_saturated}
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    note:
      en: "The norm sets no bound on the liquidity index. Soil with one up to 0.5 and no undrained test is taken to have consolidated by the time it is loaded."
      uk: "Межі за показником текучості норми не встановлюють. Ґрунт із показником до 0,5 і без неконсолідованого зрізу вважають стабілізованим на час навантаження."
    because:
      en: "“{layer.name}” is or may be soft and saturated, and has no consolidation test, so it is taken to drain slowly."
      uk: "Шар «{layer.name}» є або може бути м’яким і водонасиченим, а випробувань на консолідацію немає, тому прийнято, що він ущільнюється повільно."
    examples:
      fires: {layer.soil: loam, layer.may_be_soft: true, layer.may_be_saturated: true, layer.c_v_m2_year_data: missing}
      holds: [{layer.may_be_soft: false}, {layer.may_be_saturated: false}, {layer.soil: sandy_loam}]

  - id: site.soft-clay-by-test
    when: {layer.soil: [sandy_loam, loam, clay], layer.may_be_soft: true, layer.may_be_saturated: true, layer.c_v_m2_year: {at_most: 1000}}
    then: {mark: soft_saturated}
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    because:
      en: "“{layer.name}” consolidates slowly ({layer.c_v_m2_year} m²/year), so a load first goes to its pore water."
      uk: "Шар «{layer.name}» консолідується повільно ({layer.c_v_m2_year} м²/рік), тому навантаження спершу сприймає порова вода."
    examples:
      fires: {layer.soil: loam, layer.may_be_soft: true, layer.may_be_saturated: true, layer.c_v_m2_year: 1000}
      holds: [{layer.c_v_m2_year: 1001}]

  - id: shallow.soft-saturated-clay
    when: {variant.family: shallow, variant.below_soft_saturated: true, building.existing_data: {not: given}}
    then: {demand: [undrained_capacity]}
    source: {doc: dbn, clause: "7.10.4, Ж.4", basis: practice}
    note:
      en: "By practice, the soil under an existing building is taken to have consolidated; the norm makes no such exception."
      uk: "За практикою ґрунт під існуючою будівлею вважають стабілізованим; норми такого винятку не містять."
    because:
      en: "Saturated soil that drains slowly must carry the load before it has consolidated."
      uk: "Водонасичений ґрунт, що повільно ущільнюється, має витримати навантаження в нестабілізованому стані."
    examples:
      fires: {variant.family: shallow, variant.below_soft_saturated: true, building.existing_data: missing}
      holds: [{variant.below_soft_saturated: false}, {building.existing_data: given}]

  - id: shallow.least-strength
    when: {variant.least_strength_used: true}
    then: advise
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    because:
      en: "The soft saturated soil has no undrained test, so it is given the strength that it has with no consolidation at all. A test may allow a smaller base."
      uk: "Для м’якого водонасиченого ґрунту немає неконсолідованого зрізу, тому прийнято його міцність без жодної консолідації. Випробування може дозволити меншу підошву."
    examples:
      fires: {variant.least_strength_used: true}
      holds: [{variant.least_strength_used: false}]

  - id: pile.soft-clay-below
    when: {variant.family: pile, variant.below_soft_saturated: true}
    then: {demand: [undrained_under_piles]}
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    because:
      en: "Slowly draining soil lies below the toes; where its undrained strength is tested, it must carry the piles on that."
      uk: "Нижче паль залягає ґрунт, що повільно ущільнюється; якщо його недреновану міцність визначено, його перевіряють за нею."
    examples:
      fires: {variant.family: pile, variant.below_soft_saturated: true}
      holds: [{variant.family: shallow}, {variant.below_soft_saturated: false}]

  - id: pile.organic-soil-below
    when: {variant.family: pile, variant.below_slow_draining: true}
    then: {demand: [undrained_under_piles]}
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    because:
      en: "Slowly draining soil lies below the toes; where its undrained strength is tested, it must carry the piles on that."
      uk: "Нижче паль залягає ґрунт, що повільно ущільнюється; якщо його недреновану міцність визначено, його перевіряють за нею."
    examples:
      fires: {variant.family: pile, variant.below_slow_draining: true}
      holds: [{variant.family: shallow}, {variant.below_slow_draining: false}]

calculators:
  undrained_under_piles:
    name: {en: "Soft soil below the toes before it consolidates", uk: "Слабкий ґрунт нижче паль у нестабілізованому стані"}
    stage: underlying
    run: conditions.undrained:under_piles
    source: {doc: dbn, clause: "7.10.4", basis: practice}
