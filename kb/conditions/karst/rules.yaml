# Karst.

hazards:
  karst:
    name: {en: Karst, uk: Закарстована територія}
    classes:
      IV: {en: group IV, uk: IV група}
      III: {en: group III, uk: III група}
      II: {en: group II, uk: II група}
      I: {en: group I, uk: I група}
    values: [site.karst.sinkhole_diameter_m, site.karst.sinkhole_depth_m, karst.span_m]

facts:
  site.karst_data: {type: word, words: [given, none, missing], label: {en: karst, uk: карст}}
  site.karst.sinkhole_diameter_m: {unit: m, label: {en: diameter of a sinkhole, uk: діаметр карстового провалу}}
  site.karst.sinkhole_depth_m: {unit: m, label: {en: depth of a sinkhole, uk: глибина карстового провалу}}
  site.karst.tilt_mm_m: {unit: mm/m, label: {en: tilt of the edge of a karst trough, uk: нахил крайових ділянок карстової мульди}}
  site.karst.top_m: {unit: m, label: {en: top of the karst zone, uk: покрівля закарстованої зони}}
  site.karst.top_m_data: {type: word, words: [given, none, missing], label: {en: depth of the karst zone, uk: глибина закарстованої зони}}
  site.karst.bottom_m: {unit: m, label: {en: bottom of the karst zone, uk: підошва закарстованої зони}}
  karst.span_m: {unit: m, label: {en: sinkhole with its weakened rim, uk: діаметр провалу з ослабленою зоною}}
  variant.cuts_karst: {design: true, type: flag, label: {en: cuts through the karst, uk: прорізає закарстовану зону}}
  variant.bridge_depth_m: {design: true, unit: m, label: {en: depth of the section that bridges a sinkhole, uk: "висота перерізу, що перекриває провал"}}

rules:
  - id: karst.named
    when: {site.karst_data: given}
    then: {hazard: karst, demand: [sinkhole], measures: [karst_water_control, monitoring]}
    source: {doc: dbn, clause: "10.3.1, 10.3.6, 10.3.9", basis: practice}
    because:
      en: "The site is on karst: water must be kept out of the ground, and the karst observed."
      uk: "Майданчик закарстований: слід запобігати надходженню води в ґрунт і вести нагляд за розвитком карсту."
    examples:
      fires: {site.karst_data: given}
      holds: [{site.karst_data: none}]

  - id: karst.diameter-group-4
    when: {site.karst.sinkhole_diameter_m: {above: 0.5, at_most: 3}}
    then: {hazard: karst, class: IV}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole diameter of {site.karst.sinkhole_diameter_m} m belongs to group IV.
      uk: Діаметр провалу {site.karst.sinkhole_diameter_m} м відповідає IV групі територій.
    examples:
      fires: {site.karst.sinkhole_diameter_m: 3}
      holds: [{site.karst.sinkhole_diameter_m: 0.5}, {site.karst.sinkhole_diameter_m: 3.01}]

  - id: karst.diameter-group-3
    when: {site.karst.sinkhole_diameter_m: {above: 3, at_most: 10}}
    then: {hazard: karst, class: III}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole diameter of {site.karst.sinkhole_diameter_m} m belongs to group III.
      uk: Діаметр провалу {site.karst.sinkhole_diameter_m} м відповідає III групі територій.
    examples:
      fires: {site.karst.sinkhole_diameter_m: 10}
      holds: [{site.karst.sinkhole_diameter_m: 3}, {site.karst.sinkhole_diameter_m: 10.01}]

  - id: karst.diameter-group-2
    when: {site.karst.sinkhole_diameter_m: {above: 10, at_most: 20}}
    then: {hazard: karst, class: II}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole diameter of {site.karst.sinkhole_diameter_m} m belongs to group II.
      uk: Діаметр провалу {site.karst.sinkhole_diameter_m} м відповідає II групі територій.
    examples:
      fires: {site.karst.sinkhole_diameter_m: 20}
      holds: [{site.karst.sinkhole_diameter_m: 10}, {site.karst.sinkhole_diameter_m: 20.01}]

  - id: karst.diameter-group-1
    when: {site.karst.sinkhole_diameter_m: {above: 20}}
    then: {hazard: karst, class: I}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole diameter of {site.karst.sinkhole_diameter_m} m belongs to group I.
      uk: Діаметр провалу {site.karst.sinkhole_diameter_m} м відповідає I групі територій.
    examples:
      fires: {site.karst.sinkhole_diameter_m: 20.01}
      holds: [{site.karst.sinkhole_diameter_m: 20}]

  - id: karst.depth-group-4
    when: {site.karst.sinkhole_depth_m: {above: 0.5, at_most: 2}}
    then: {hazard: karst, class: IV}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole depth of {site.karst.sinkhole_depth_m} m belongs to group IV.
      uk: Глибина провалу {site.karst.sinkhole_depth_m} м відповідає IV групі територій.
    examples:
      fires: {site.karst.sinkhole_depth_m: 2}
      holds: [{site.karst.sinkhole_depth_m: 0.5}, {site.karst.sinkhole_depth_m: 2.01}]

  - id: karst.depth-group-3
    when: {site.karst.sinkhole_depth_m: {above: 2, at_most: 5}}
    then: {hazard: karst, class: III}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole depth of {site.karst.sinkhole_depth_m} m belongs to group III.
      uk: Глибина провалу {site.karst.sinkhole_depth_m} м відповідає III групі територій.
    examples:
      fires: {site.karst.sinkhole_depth_m: 5}
      holds: [{site.karst.sinkhole_depth_m: 2}, {site.karst.sinkhole_depth_m: 5.01}]

  - id: karst.depth-group-2
    when: {site.karst.sinkhole_depth_m: {above: 5, at_most: 10}}
    then: {hazard: karst, class: II}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole depth of {site.karst.sinkhole_depth_m} m belongs to group II.
      uk: Глибина провалу {site.karst.sinkhole_depth_m} м відповідає II групі територій.
    examples:
      fires: {site.karst.sinkhole_depth_m: 10}
      holds: [{site.karst.sinkhole_depth_m: 5}, {site.karst.sinkhole_depth_m: 10.01}]

  - id: karst.depth-group-1
    when: {site.karst.sinkhole_depth_m: {above: 10}}
    then: {hazard: karst, class: I}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole depth of {site.karst.sinkhole_depth_m} m belongs to group I.
      uk: Глибина провалу {site.karst.sinkhole_depth_m} м відповідає I групі територій.
    examples:
      fires: {site.karst.sinkhole_depth_m: 10.01}
      holds: [{site.karst.sinkhole_depth_m: 10}]

  - id: karst.tilt-group-4
    when: {site.karst.tilt_mm_m: {above: 0, at_most: 5}}
    then: {hazard: karst, class: IV}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A trough's tilt of {site.karst.tilt_mm_m} mm/m belongs to group IV.
      uk: Нахил мульди {site.karst.tilt_mm_m} мм/м відповідає IV групі територій.
    examples:
      fires: {site.karst.tilt_mm_m: 5}
      holds: [{site.karst.tilt_mm_m: 0}, {site.karst.tilt_mm_m: 5.01}]

  - id: karst.tilt-group-3
    when: {site.karst.tilt_mm_m: {above: 5, at_most: 7}}
    then: {hazard: karst, class: III}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A trough's tilt of {site.karst.tilt_mm_m} mm/m belongs to group III.
      uk: Нахил мульди {site.karst.tilt_mm_m} мм/м відповідає III групі територій.
    examples:
      fires: {site.karst.tilt_mm_m: 7}
      holds: [{site.karst.tilt_mm_m: 5}, {site.karst.tilt_mm_m: 7.01}]

  - id: karst.tilt-group-2
    when: {site.karst.tilt_mm_m: {above: 7, at_most: 10}}
    then: {hazard: karst, class: II}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A trough's tilt of {site.karst.tilt_mm_m} mm/m belongs to group II.
      uk: Нахил мульди {site.karst.tilt_mm_m} мм/м відповідає II групі територій.
    examples:
      fires: {site.karst.tilt_mm_m: 10}
      holds: [{site.karst.tilt_mm_m: 7}, {site.karst.tilt_mm_m: 10.01}]

  - id: karst.tilt-group-1
    when: {site.karst.tilt_mm_m: {above: 10}}
    then: {hazard: karst, class: I}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A trough's tilt of {site.karst.tilt_mm_m} mm/m belongs to group I.
      uk: Нахил мульди {site.karst.tilt_mm_m} мм/м відповідає I групі територій.
    examples:
      fires: {site.karst.tilt_mm_m: 10.01}
      holds: [{site.karst.tilt_mm_m: 10}]

  - id: karst.too-wide
    when: {karst.span_m: {above: 30}}
    then:
      verdict: undecided
      ask:
        field: site.karst
        text:
          en: Have a specialised institute assess the karst, or choose another site.
          uk: Отримайте висновок спеціалізованої організації щодо карсту або оберіть інший майданчик.
    source: {doc: shvets, clause: "7.10", basis: practice}
    because:
      en: A sinkhole {karst.span_m} m across is beyond the worst group.
      uk: Провал діаметром {karst.span_m} м виходить за межі найважчої групи.
    examples:
      fires: {karst.span_m: 30.01}
      holds: [{karst.span_m: 30}]

  - id: karst.too-deep
    when: {site.karst.sinkhole_depth_m: {above: 20}}
    then:
      verdict: undecided
      ask:
        field: site.karst
        text:
          en: Have a specialised institute assess the karst, or choose another site.
          uk: Отримайте висновок спеціалізованої організації щодо карсту або оберіть інший майданчик.
    source: {doc: shvets, clause: "7.10", basis: practice}
    because:
      en: A sinkhole {site.karst.sinkhole_depth_m} m deep is beyond the worst group.
      uk: Провал завглибшки {site.karst.sinkhole_depth_m} м виходить за межі найважчої групи.
    examples:
      fires: {site.karst.sinkhole_depth_m: 20.01}
      holds: [{site.karst.sinkhole_depth_m: 20}]

  - id: karst.too-steep
    when: {site.karst.tilt_mm_m: {above: 20}}
    then:
      verdict: undecided
      ask:
        field: site.karst
        text:
          en: Have a specialised institute assess the karst, or choose another site.
          uk: Отримайте висновок спеціалізованої організації щодо карсту або оберіть інший майданчик.
    source: {doc: shvets, clause: "7.10", basis: practice}
    because:
      en: A tilt of {site.karst.tilt_mm_m} mm/m is beyond the worst group.
      uk: Нахил {site.karst.tilt_mm_m} мм/м виходить за межі найважчої групи.
    examples:
      fires: {site.karst.tilt_mm_m: 20.01}
      holds: [{site.karst.tilt_mm_m: 20}]

  - id: karst.shallow-zone
    when: {site.karst.top_m: {at_most: 80}}
    then: {measures: [cavity_survey, cavity_filling]}
    source: {doc: dbn, clause: "10.3.10", basis: norm}
    because:
      en: The karst begins {site.karst.top_m} m down, within 80 m, so its cavities must be filled.
      uk: Закарстовані шари починаються на глибині {site.karst.top_m} м, у межах 80 м, тому порожнини слід ліквідувати.
    examples:
      fires: {site.karst.top_m: 80}
      holds: [{site.karst.top_m: 80.01}]

  - id: karst.zone-not-given
    when: {site.karst.top_m_data: missing}
    then:
      assume: site.karst.top_m
      measures: [cavity_survey, cavity_filling]
      ask:
        field: site.karst.top_m
        text:
          en: Find the top and bottom of the karst zone by drilling and geophysics.
          uk: Визначте бурінням і геофізичними методами покрівлю й підошву закарстованої зони.
    source: {doc: dbn, clause: "10.3.10", basis: practice}
    because:
      en: The karst is assumed to lie below the foundations but within 80 m, so its cavities must be filled.
      uk: Прийнято, що закарстовані шари залягають нижче фундаментів, але в межах 80 м, тому порожнини слід ліквідувати.
    examples:
      fires: {site.karst.top_m_data: missing}
      holds: [{site.karst.top_m_data: given}]

  - id: karst.trough
    when: {site.karst.tilt_mm_m: {above: 0}, variant.suits_supports: true}
    then: {demand: [mining_screen, mining_differential, mining_tilt, mining_movement]}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: Karst that subsides smoothly is met as undermined land is.
      uk: На непровальних закарстованих територіях захист призначають за аналогією з підроблюваними.
    examples:
      fires: {site.karst.tilt_mm_m: 0.01, variant.suits_supports: true}
      holds: [{site.karst.tilt_mm_m: 0}, {variant.suits_supports: false}]

  - id: karst.with-others
    when: {hazard.karst: true, hazard.undermined: true}
    then: advise
    source: {doc: dbn, clause: "10.3.5", basis: practice}
    because:
      en: A sinkhole and the movement from mining are checked as separate special combinations.
      uk: Карстовий провал і зрушення від підробки перевірено як окремі особливі сполучення.
    examples:
      fires: {hazard.karst: true, hazard.undermined: true}
      holds: [{hazard.karst: false}, {hazard.undermined: false}]

  - id: karst.separate-footings
    when: {karst.span_m: {above: 0.5}, variant.family: shallow, variant.continuous: false, building.tower: false, variant.treatment: {not: karst_grouting}}
    then: reject
    if_unknown: skip
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: A sinkhole {karst.span_m} m across could open under a separate footing; only continuous strips, frames or slabs can bridge it.
      uk: Провал діаметром {karst.span_m} м може утворитися під окремим фундаментом; перекрити його здатні лише нерозрізні стрічки, рами або плити.
    examples:
      fires: {karst.span_m: 0.51, variant.family: shallow, variant.continuous: false, building.tower: false, variant.treatment: none}
      holds: [{karst.span_m: 0.5}, {variant.family: pile}, {variant.continuous: true}, {building.tower: true}, {variant.treatment: karst_grouting}]

  - id: karst.bridge
    when: {karst.span_m: {above: 0.5}, variant.family: shallow, variant.treatment: {not: karst_grouting}}
    then: {demand: [bridged_span, sinkhole_bridge]}
    source: {doc: dbn, clause: "10.3.4, 10.3.7", basis: practice}
    because:
      en: The foundation must bridge a sinkhole at its worst place.
      uk: Фундамент має перекривати провал у найнесприятливішому місці.
    examples:
      fires: {karst.span_m: 0.51, variant.family: shallow, variant.treatment: none}
      holds: [{karst.span_m: 0.5}, {variant.family: pile}, {variant.treatment: karst_grouting}]

  - id: karst.bridged
    when: {variant.bridge_depth_m: {above: 0}}
    then: advise
    source: {doc: shvets, clause: "7.10", basis: practice}
    because:
      en: To bridge a sinkhole of {karst.span_m} m the reinforced section is {variant.bridge_depth_m:.2f} m deep.
      uk: Щоб перекрити провал діаметром {karst.span_m} м, залізобетонний переріз прийнято заввишки {variant.bridge_depth_m:.2f} м.
    examples:
      fires: {variant.bridge_depth_m: 0.01}
      holds: [{variant.bridge_depth_m: 0}]

  - id: karst.piles
    when: {karst.span_m: {above: 0.5}, variant.family: pile}
    then: {demand: [karst_shaft, bridged_span, sinkhole_piles]}
    source: {doc: dbn, clause: "8.5.6.18-8.5.6.20", basis: practice}
    because:
      en: Piles must cut through the karst, or be numerous enough to lose some to a sinkhole.
      uk: Палі мають прорізати закарстовану зону або мати резерв на випадок провалу.
    examples:
      fires: {karst.span_m: 0.51, variant.family: pile}
      holds: [{karst.span_m: 0.5}, {variant.family: shallow}]

  - id: karst.cut-through
    when: {variant.cuts_karst: true}
    then: advise
    source: {doc: dbn, clause: "8.5.6.18, 8.5.6.20", basis: practice}
    because:
      en: The piles pass through the karst zone, which ends at {site.karst.bottom_m} m, and take no support from it or from the soil above.
      uk: Палі прорізають закарстовану зону, що закінчується на глибині {site.karst.bottom_m} м; опір у ній і вище не враховано.
    examples:
      fires: {variant.cuts_karst: true}
      holds: [{variant.cuts_karst: false}]

  - id: karst.reserve
    when: {variant.cuts_karst: false}
    then: {advise: true, measures: [drop_out_piles]}
    source: {doc: dbn, clause: "8.5.6.20", basis: norm}
    because:
      en: The piles that remain carry the load when a sinkhole takes the others, which must be free to drop out of the cap.
      uk: У разі провалу навантаження несуть палі, що залишилися; решта повинна вільно випадати з ростверку.
    examples:
      fires: {variant.cuts_karst: false}
      holds: [{variant.cuts_karst: true}]

  - id: karst.nothing-to-grout
    when: {hazard.karst: false, variant.treatment: karst_grouting}
    then: not_applicable
    source: {doc: dbn, clause: "10.3.6", basis: practice}
    because:
      en: There is no karst to grout.
      uk: Карсту, який треба тампонувати, немає.
    examples:
      fires: {hazard.karst: false, variant.treatment: karst_grouting}
      holds: [{hazard.karst: true}, {variant.treatment: none}]

  - id: karst.too-deep-to-grout
    when: {site.karst.bottom_m: {above: 80}, variant.treatment: karst_grouting}
    then: reject
    source: {basis: practice}
    because:
      en: The karst goes down to {site.karst.bottom_m} m, too deep to grout throughout.
      uk: Закарстована зона сягає {site.karst.bottom_m} м — це надто глибоко для суцільного тампонажу.
    examples:
      fires: {site.karst.bottom_m: 80.01, variant.treatment: karst_grouting}
      holds: [{site.karst.bottom_m: 80}, {variant.treatment: none}]

  - id: karst.grouted
    when: {hazard.karst: true, variant.treatment: karst_grouting}
    then: advise
    source: {doc: dbn, clause: "10.3.6, 10.3.8", basis: practice}
    because:
      en: Grouting the whole zone under and around the building rules sinkholes out; it must not pollute the water or divert it under the neighbours.
      uk: Тампонаж усієї зони під будівлею та довкола неї виключає провали; він не повинен забруднювати воду чи відводити її під сусідні ділянки.
    examples:
      fires: {hazard.karst: true, variant.treatment: karst_grouting}
      holds: [{hazard.karst: false}, {variant.treatment: none}]

  - id: karst.not-mentioned
    when: {site.karst_data: missing}
    then:
      assume: site.karst
      ask: {field: site.karst, text: {en: "Find out from the survey whether there is karst.", uk: "З’ясуйте за вишукуваннями, чи є карст."}}
    source: {basis: practice}
    because: {en: "The site is assumed to have no karst.", uk: "Прийнято, що карсту немає."}
    examples: {fires: {site.karst_data: missing}, holds: {site.karst_data: given}}

  - id: karst.concrete-escapes
    when: {variant.cast: true, variant.cuts_karst: true}
    then: {measures: [karst_casing]}
    source: {basis: practice}
    because:
      en: Fresh concrete would run into the cavities, so the shaft needs a casing that is left in place.
      uk: Свіжий бетон витікав би в порожнини, тому стовбур потребує незнімної оболонки.
    examples:
      fires: {variant.cast: true, variant.cuts_karst: true}
      holds: {variant.cuts_karst: false}

  - id: karst.cavity-takes-pile
    when: {variant.foundation: [soil_cement_pile, conical_pile, micropile], variant.cuts_karst: true}
    then: reject
    source: {basis: practice}
    because:
      en: Such a shaft cannot be formed across a cavity, or stand in it with no support from the side.
      uk: Такий стовбур неможливо сформувати в порожнині, і без бічної підтримки він нестійкий.
    examples:
      fires: {variant.foundation: micropile, variant.cuts_karst: true}
      holds: {variant.cuts_karst: false}

  - id: karst.cantilevers
    when: {karst.span_m: {above: 0.5}, variant.family: shallow, variant.slab: false, variant.treatment: {not: karst_grouting}}
    then: {measures: [karst_cantilevers]}
    source: {doc: shvets, clause: "7.10", basis: textbook}
    because:
      en: "Strips project beyond the building's corners, where a sinkhole would leave them unsupported."
      uk: "Стрічки виводять консолями за кути будівлі, де провал залишив би їх без опори."
    examples:
      fires: {karst.span_m: 0.51, variant.family: shallow, variant.slab: false, variant.treatment: none}
      holds: [{karst.span_m: 0.5}, {variant.slab: true}, {variant.treatment: karst_grouting}]

measures:
  karst_casing:
    name: {en: Casing left in the karst zone, uk: Незнімна оболонка палі в закарстованій зоні}
    cost: {protection: 0.05}
