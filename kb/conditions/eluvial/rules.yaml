# Eluvium: rock weathered in place.

hazards:
  eluvial:
    name: {en: Eluvium, uk: Елювіальні ґрунти}
    classes:
      slightly_weathered: {en: slightly weathered rock, uk: слабовивітрілі скельні}
      weathered: {en: weathered rock, uk: вивітрілі скельні}
      heavily_weathered: {en: heavily weathered rock, uk: сильновивітрілі скельні}
    values: [eluvium.thickness_m, eluvium.modulus_spread, eluvium.weathering]

marks:
  rotten_rock: {en: rotten rock, uk: рухляк}

facts:
  site.chemical_spills: {type: flag, label: {en: alkaline or acid spills are possible, uk: можливі витоки лужних або кислих розчинів}}
  site.chemical_spills_data: {type: word, words: &data [given, none, missing], label: {en: chemical spills, uk: витоки хімічних розчинів}}
  layer.eluvium_data: {type: word, words: *data, label: {en: description of the eluvium, uk: опис елювію}}
  layer.eluvium.parent_rock: {type: word, words: [mudstone, igneous, carbonate, other_rock], label: {en: parent rock, uk: материнська порода}}
  layer.eluvium.coal_seams: {type: flag, label: {en: coaly or sooty seams, uk: вуглисті або сажисті прошарки}}
  layer.eluvium.pockets: {type: flag, label: {en: pockets of weathering, uk: «кишені» вивітрювання}}
  eluvium.thickness_m: {unit: m, label: {en: thickness of the eluvium, uk: товщина елювію}}
  eluvium.weathering: {label: {en: weathering coefficient, uk: коефіцієнт вивітрілості}}
  eluvium.modulus_spread: {label: {en: spread of the modulus in plan, uk: мінливість модуля деформації в плані}}

rules:
  - id: eluvial.by-origin
    when: {layer.origin: eluvial}
    then: {hazard: eluvial, demand: [eluvium_profile]}
    source: &uneven {doc: dbn, clause: "9.4.1", basis: norm}
    note:
      en: The norm ends the compressible zone as for any soil (9.4.3). The textbook's table 7.4 ends it sooner, and is used only where the file gives the layer's fragments and no softer soil lies below.
      uk: Норми обмежують стисливу товщу як для звичайних ґрунтів (9.4.3). Таблиця 7.4 підручника дає меншу товщу; її застосовано, лише коли задано вміст уламків і нижче немає слабшого ґрунту.
    because:
      en: “{layer.name}” is eluvium, which varies sharply with depth and in plan, and weakens in an open pit.
      uk: Шар «{layer.name}» — елювій, різко неоднорідний за глибиною та в плані; у відкритому котловані він втрачає міцність.
    examples: {fires: {layer.origin: eluvial}, holds: {layer.origin: alluvial}}

  - id: eluvial.by-description
    when: {layer.eluvium_data: given, layer.origin: {not: eluvial}}
    then: {hazard: eluvial, demand: [eluvium_profile]}
    source: *uneven
    because:
      en: “{layer.name}” is described as eluvium.
      uk: Шар «{layer.name}» описано як елювій.
    examples: {fires: {layer.eluvium_data: given, layer.origin: unstated}, holds: [{layer.eluvium_data: missing}, {layer.origin: eluvial}]}

  - id: eluvial.slightly-weathered
    when: {eluvium.weathering: {at_least: 0.9}}
    then: {hazard: eluvial, class: slightly_weathered}
    source: &textbook {doc: shvets, clause: "7.5", basis: textbook}
    because:
      en: With a weathering coefficient of {eluvium.weathering:.2f} the rock is slightly weathered.
      uk: За коефіцієнта вивітрілості {eluvium.weathering:.2f} скельний ґрунт слабовивітрілий.
    examples: {fires: {eluvium.weathering: 0.9}, holds: {eluvium.weathering: 0.89}}

  - id: eluvial.weathered
    when: {eluvium.weathering: {at_least: 0.8, below: 0.9}}
    then: {hazard: eluvial, class: weathered}
    source: *textbook
    because:
      en: With a weathering coefficient of {eluvium.weathering:.2f} the rock is weathered.
      uk: За коефіцієнта вивітрілості {eluvium.weathering:.2f} скельний ґрунт вивітрілий.
    examples: {fires: [{eluvium.weathering: 0.8}, {eluvium.weathering: 0.89}], holds: [{eluvium.weathering: 0.9}, {eluvium.weathering: 0.79}]}

  - id: eluvial.heavily-weathered
    when: {eluvium.weathering: {below: 0.8}}
    then: {hazard: eluvial, class: heavily_weathered}
    source: *textbook
    because:
      en: With a weathering coefficient of {eluvium.weathering:.2f} the rock is heavily weathered.
      uk: За коефіцієнта вивітрілості {eluvium.weathering:.2f} скельний ґрунт сильновивітрілий.
    examples: {fires: {eluvium.weathering: 0.79}, holds: {eluvium.weathering: 0.8}}

  - id: eluvial.rotten-rock
    when: {layer.soil: rock, layer.r_c_mpa: {below: 1}}
    then: {mark: rotten_rock, demand: [eluvium_rubble], advise: true}
    source: {doc: shvets, clause: "1.2", basis: practice}
    because:
      en: “{layer.name}” is weaker than 1 MPa, so it is calculated as coarse soil, not as rock.
      uk: Міцність шару «{layer.name}» менша за 1 МПа, тому його розраховано як великоуламковий, а не скельний ґрунт.
    examples: {fires: {layer.soil: rock, layer.r_c_mpa: 0.99}, holds: {layer.r_c_mpa: 1}}

  - id: eluvial.weathered-rock-needs-modulus
    when: {variant.bearing_soil: rock, variant.bearing_eluvial: true, eluvium.weathering: {below: 0.8}, variant.bearing_e_mpa_data: missing}
    then:
      verdict: undecided
      ask:
        field: "{variant.bearing_field}.e_mpa"
        text:
          en: Test the deformation modulus of “{variant.bearing_name}” with a plate.
          uk: Визначте модуль деформації шару «{variant.bearing_name}» штампом.
    source: {doc: dbn, clause: "9.4.3", basis: practice}
    because:
      en: Heavily weathered rock is not incompressible, so its modulus must be tested.
      uk: Сильновивітрілий скельний ґрунт не можна вважати нестисливим; його модуль слід визначити випробуванням.
    examples:
      fires: {variant.bearing_soil: rock, variant.bearing_eluvial: true, eluvium.weathering: 0.79, variant.bearing_e_mpa_data: missing}
      holds: [{eluvium.weathering: 0.8}, {variant.bearing_e_mpa_data: given}]

  - id: eluvial.one-borehole
    when: {hazard.eluvial: true, site.borehole_count: 1}
    then:
      demand: [eluvium_unevenness]
      set: {assumed_modulus_spread: 2}
      assume: site.boreholes
      ask:
        field: site.boreholes
        text:
          en: Drill at the corners and the middle of the building, and give each borehole; one cannot show how the eluvium varies.
          uk: Пробуріть свердловини по кутах і в середині будівлі та задайте кожну; за однією неможливо оцінити мінливість елювію.
    source: {doc: shvets, clause: "7.1", basis: practice}
    because:
      en: With one borehole, the eluvium is assumed to be twice as stiff under the next support; it may vary more.
      uk: За однієї свердловини прийнято, що під сусідньою опорою елювій удвічі жорсткіший; насправді мінливість може бути більшою.
    examples: {fires: {hazard.eluvial: true, site.borehole_count: 1}, holds: {site.borehole_count: 2}}

  - id: eluvial.uneven-in-plan
    when: {eluvium.modulus_spread: {above: 2}}
    then: {advise: true, measures: [rc_belts, settlement_joints]}
    source: {doc: shvets, clause: "7.1, 7.5", basis: practice}
    because:
      en: The modulus of the eluvium differs {eluvium.modulus_spread:.1f} times between boreholes, so the structure must be designed for an unevenly compressible base.
      uk: Модуль деформації елювію між свердловинами відрізняється в {eluvium.modulus_spread:.1f} раза, тому споруду слід розрахувати на нерівномірно стисливій основі.
    examples: {fires: {eluvium.modulus_spread: 2.01}, holds: {eluvium.modulus_spread: 2}}

  - id: eluvial.collapsible-silty-sand
    when: {layer.eluvial: true, layer.soil: silty_sand, layer.collapse_data: missing, layer.void_ratio: {above: 0.6}, layer.saturation: {below: 0.7}}
    then: &may_collapse
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: Order a collapse test of “{layer.name}” (oedometer with wetting, at 100, 200 and 300 kPa at least).
          uk: Замовте випробування шару «{layer.name}» на просідання (компресія із замочуванням щонайменше за 100, 200 і 300 кПа).
    if_unknown: apply
    source: *uneven
    because:
      en: “{layer.name}” is porous, unsaturated eluvial silty sand with no collapse test, so it is taken as collapsible.
      uk: Шар «{layer.name}» — пористий неводонасичений елювіальний пилуватий пісок без випробувань на просідання, тому його вважають просідаючим.
    examples:
      fires: {layer.eluvial: true, layer.soil: silty_sand, layer.collapse_data: missing, layer.void_ratio: 0.61, layer.saturation: 0.69}
      holds: [{layer.void_ratio: 0.6}, {layer.saturation: 0.7}, {layer.collapse_data: none}]

  - id: eluvial.collapsible-sandy-loam
    when: {layer.eluvial: true, layer.soil: sandy_loam, layer.collapse_data: missing, layer.saturation: {at_most: 0.5}}
    then: *may_collapse
    if_unknown: apply
    source: &wetted {doc: dbn, clause: "9.4.2", basis: practice}
    because:
      en: “{layer.name}” is dry eluvial sandy loam with no collapse test, so it is taken as collapsible.
      uk: Шар «{layer.name}» — маловологий елювіальний супісок без випробувань на просідання, тому його вважають просідаючим.
    examples:
      fires: {layer.eluvial: true, layer.soil: sandy_loam, layer.collapse_data: missing, layer.saturation: 0.5}
      holds: [{layer.saturation: 0.51}, {layer.collapse_data: none}]

  - id: eluvial.swells-in-chemicals
    when: {layer.eluvial: true, layer.soil: [loam, clay], layer.swelling_data: missing, site.chemical_spills: true}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: Order a swelling test of “{layer.name}” in the solutions that may be spilt.
          uk: Замовте випробування шару «{layer.name}» на набрякання в розчинах, витоки яких можливі.
    source: *wetted
    because:
      en: “{layer.name}” is clayey eluvium, which may swell in alkaline or acid spills, and it has no swelling test.
      uk: Шар «{layer.name}» — глинистий елювій, здатний набрякати в лужних або кислих розчинах, і його не випробувано на набрякання.
    examples:
      fires: {layer.eluvial: true, layer.soil: clay, layer.swelling_data: missing, site.chemical_spills: true}
      holds: [{site.chemical_spills: false}, {layer.swelling_data: none}]

  - id: eluvial.no-chemicals-assumed
    when: {layer.eluvial: true, layer.soil: [loam, clay], layer.swelling_data: missing, site.chemical_spills_data: missing}
    then:
      assume: site.chemical_spills
      ask:
        field: site.chemical_spills
        text:
          en: Confirm that no alkaline or acid solution can reach the eluvium.
          uk: Підтвердьте, що в елювій не можуть потрапити лужні або кислі розчини.
    source: {doc: dbn, clause: "9.4.2", basis: practice}
    because:
      en: No chemical spill that could swell the eluvium is assumed.
      uk: Прийнято, що витоків розчинів, від яких елювій міг би набрякати, немає.
    examples:
      fires: {layer.eluvial: true, layer.soil: loam, layer.swelling_data: missing, site.chemical_spills_data: missing}
      holds: {site.chemical_spills_data: given}

  - id: eluvial.carbonate-suffusion
    when: {layer.eluvium.parent_rock: carbonate, layer.soil: [sandy_loam, loam, clay], site.wetting: possible}
    then: {advise: true, measures: [water_protection, monitoring]}
    source: {doc: shvets, clause: "7.5", basis: practice}
    because:
      en: Water washes fines out of the carbonate eluvium “{layer.name}”, which then settles; that settlement is not calculated, so water must be kept away.
      uk: Вода вимиває дрібні частки з карбонатного елювію «{layer.name}», і він осідає; цього осідання не розраховано, тому основу слід захистити від води.
    examples: {fires: {layer.eluvium.parent_rock: carbonate, layer.soil: loam, site.wetting: possible}, holds: {site.wetting: excluded}}

  - id: eluvial.runs-when-wet
    when: {variant.bearing_eluvial: true, variant.bearing_soil: [sandy_loam, silty_sand], variant.family: shallow, variant.pit_under_water_m: {above: 0}}
    then: {advise: true, measures: [dewatering]}
    source: {doc: dbn, clause: "9.4.1", basis: practice}
    because:
      en: Saturated, “{variant.bearing_name}” may run like quicksand; lower the water from outside the pit before digging, and never pump from the open pit.
      uk: Водонасичений шар «{variant.bearing_name}» може перейти в пливунний стан; знижуйте воду ззовні котловану до початку робіт, без відкритого водовідливу.
    examples:
      fires: {variant.bearing_eluvial: true, variant.bearing_soil: silty_sand, variant.family: shallow, variant.pit_under_water_m: 0.1}
      holds: [{variant.pit_under_water_m: 0}, {variant.bearing_soil: loam}]

  - id: eluvial.protect-the-pit
    when: {variant.family: shallow, variant.bearing_eluvial: true}
    then: {measures: [pit_protection, soil_left_undug]}
    source: *textbook
    because:
      en: Eluvium weakens within weeks in an open pit. Keep water and frost off, leave at least 0.15 m undug, build without a break, and compact the top 0.5 m after any delay.
      uk: У відкритому котловані елювій слабшає за кілька тижнів. Захистіть його від води й морозу, залиште недобір щонайменше 0,15 м, будуйте без перерв, а після затримки ущільніть верхні 0,5 м.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvial: true}, holds: {variant.bearing_eluvial: false}}

  - id: eluvial.undug-fine-mudstone
    when: {variant.family: shallow, variant.bearing_eluvium.parent_rock: mudstone, variant.bearing_soil: [sandy_loam, loam, clay]}
    then: &undug {advise: true, measures: [soil_left_undug]}
    source: *textbook
    because:
      en: Clayey eluvium of mudstone can turn liquid when soaked; leave 0.3 m undug.
      uk: Глинистий елювій аргілітів і алевролітів при замоканні може розріджуватися; залиште недобір 0,3 м.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvium.parent_rock: mudstone, variant.bearing_soil: loam}, holds: {variant.bearing_soil: coarse}}

  - id: eluvial.undug-coarse-mudstone
    when: {variant.family: shallow, variant.bearing_eluvium.parent_rock: mudstone, variant.bearing_soil: coarse}
    then: *undug
    source: *textbook
    because: &two_tenths
      en: In this eluvium leave 0.2 m undug.
      uk: У цьому елювії залиште недобір 0,2 м.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvium.parent_rock: mudstone, variant.bearing_soil: coarse}, holds: {variant.bearing_soil: loam}}

  - id: eluvial.undug-igneous
    when: {variant.family: shallow, variant.bearing_eluvium.parent_rock: igneous, variant.bearing_soil: {not: [rock, coarse]}}
    then: *undug
    source: *textbook
    because: *two_tenths
    examples: {fires: {variant.family: shallow, variant.bearing_eluvium.parent_rock: igneous, variant.bearing_soil: loam}, holds: {variant.bearing_soil: coarse}}

  - id: eluvial.undug-coal-seams
    when: {variant.family: shallow, variant.bearing_eluvium.coal_seams: true}
    then: *undug
    source: *textbook
    because:
      en: Coaly or sooty seams reach the founding level; leave at least 0.5 m undug.
      uk: На позначку підошви виходять вуглисті або сажисті прошарки; залиште недобір щонайменше 0,5 м.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvium.coal_seams: true}, holds: {variant.bearing_eluvium.coal_seams: false}}

  - id: eluvial.pockets
    when: {variant.family: shallow, variant.bearing_eluvium.pockets: true}
    then: {measures: [pocket_cleaning]}
    source: {doc: shvets, clause: "7.5", basis: practice}
    because:
      en: The loose filling of pockets in “{variant.bearing_name}” is replaced with compacted stone, gravel or sand.
      uk: Пухкий заповнювач «кишень» у шарі «{variant.bearing_name}» замінюють ущільненим щебенем, гравієм або піском.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvium.pockets: true}, holds: {variant.bearing_eluvium.pockets: false}}

  - id: eluvial.weathered-rock-surface
    when: {variant.family: shallow, variant.bearing_eluvial: true, variant.bearing_soil: rock}
    then: {measures: [pocket_cleaning]}
    source: {doc: shvets, clause: "7.5", basis: practice}
    because:
      en: The surface of the weathered rock “{variant.bearing_name}” is uneven; its pockets are cleaned out and packed.
      uk: Поверхня вивітрілої скелі «{variant.bearing_name}» нерівна; «кишені» розчищають і заповнюють з ущільненням.
    examples: {fires: {variant.family: shallow, variant.bearing_eluvial: true, variant.bearing_soil: rock}, holds: {variant.bearing_soil: loam}}

  - id: eluvial.distributing-cushion
    when: {variant.treatment: sand_cushion, variant.below_eluvial: true}
    then: {advise: true, measures: [pit_protection]}
    source: *textbook
    because:
      en: The compacted cushion spreads the load and evens out the eluvium under it.
      uk: Ущільнена розподільна подушка вирівнює нерівномірну стисливість елювію під нею.
    examples: {fires: {variant.treatment: sand_cushion, variant.below_eluvial: true}, holds: {variant.below_eluvial: false}}

  - id: eluvial.piles-on-weathered-rock
    when: {variant.family: pile, variant.bearing_eluvial: true}
    then: {measures: [pile_tests]}
    source: {doc: dbn, clause: "Н.1.2", basis: practice}
    because:
      en: The tables were not made for eluvium, so the capacity of piles that end in it is confirmed by load tests.
      uk: Таблиці складено не для елювію, тому несучу здатність паль, що спираються на нього, підтверджують статичними випробуваннями.
    examples: {fires: {variant.family: pile, variant.bearing_eluvial: true}, holds: {variant.bearing_eluvial: false}}

  - id: eluvial.between-boreholes
    when: {hazard.eluvial: true, site.borehole_count: {above: 1}}
    then: {demand: [eluvium_unevenness]}
    source: {doc: shvets, clause: "7.5", basis: practice}
    because:
      en: "Eluvium may change from one support to the next as much as between the boreholes, up to twofold."
      uk: "Елювій може змінюватися від опори до опори так само, як між свердловинами, але прийнято не більш як удвічі."
    examples:
      fires: {hazard.eluvial: true, site.borehole_count: 2}
      holds: [{site.borehole_count: 1}]
