# Fill. The rules on `made_ground` hold for hydraulic fill too.

hazards:
  fill:
    name: {en: Fill, uk: Насипні ґрунти}
    classes:
      engineered: {en: engineered embankment, uk: планомірно зведений насип}
      spoil: {en: spoil heap, uk: відвал}
      dump: {en: dump, uk: звалище}
    values: [fill.thickness_m, fill.unsettled_m]

marks:
  made_ground: {en: fill or hydraulic fill, uk: насипний або намивний ґрунт}
  unsettled: {en: fill that is still compacting, uk: незлежаний насипний ґрунт}
  decaying: {en: fill with organic matter that rots, uk: 'насипний ґрунт з органічними включеннями, що розкладаються'}

facts:
  layer.fill_data: {type: word, words: &data [given, none, missing], label: {en: description of the fill, uk: опис насипу}}
  layer.fill.kind: {type: word, words: [engineered, hydraulic, spoil, dump, unknown], label: {en: kind of fill, uk: вид насипу}}
  layer.e_mpa_data: {type: word, words: *data, label: {en: test of the modulus, uk: визначення модуля деформації}}
  fill.thickness_m: {unit: m, label: {en: total thickness of fill, uk: сумарна товщина насипних і намивних ґрунтів}}
  fill.unsettled_m: {unit: m, label: {en: thickness of fill that is still compacting, uk: товщина незлежаних ґрунтів}}
  fill.over_organic: {type: flag, label: {en: fill lies over organic soil, uk: насип підстелений біогенним ґрунтом або мулом}}
  variant.fill_loaded_m: {design: true, unit: m, label: {en: fill in the compressible zone, uk: товщина насипних ґрунтів у стисливій товщі}}

rules:
  - id: fill.undescribed
    when: {layer.soil: fill, layer.fill_data: {not: given}}
    then: {hazard: fill, mark: made_ground}
    source: {doc: dbn, clause: "9.6.1", basis: norm}
    because:
      en: "“{layer.name}” is fill of unknown kind, {layer.thickness_m} m thick: uneven, and perhaps still settling."
      uk: "Шар «{layer.name}» — насипний ґрунт невідомого виду завтовшки {layer.thickness_m} м: він неоднорідний і може ще самоущільнюватися."
    examples:
      fires: {layer.soil: fill, layer.fill_data: missing}
      holds: [{layer.soil: loam}, {layer.fill_data: given}]

  - id: fill.man-made
    when: {layer.soil: {not: [fill, topsoil]}, layer.origin: technogenic, layer.fill_data: {not: given}}
    then: {hazard: fill, mark: made_ground}
    source: {doc: dbn, clause: "9.6.1", basis: norm}
    because:
      en: "“{layer.name}” is fill of unknown kind, {layer.thickness_m} m thick: uneven, and perhaps still settling."
      uk: "Шар «{layer.name}» — насипний ґрунт невідомого виду завтовшки {layer.thickness_m} м: він неоднорідний і може ще самоущільнюватися."
    examples:
      fires: {layer.soil: loam, layer.origin: technogenic, layer.fill_data: missing}
      holds: [{layer.origin: alluvial}, {layer.soil: topsoil}]

  - id: fill.unknown-kind
    when: {layer.fill.kind: unknown}
    then: {hazard: fill, mark: made_ground}
    source: {doc: dbn, clause: "9.6.1", basis: norm}
    because:
      en: "“{layer.name}” is fill of unknown kind, {layer.thickness_m} m thick: uneven, and perhaps still settling."
      uk: "Шар «{layer.name}» — насипний ґрунт невідомого виду завтовшки {layer.thickness_m} м: він неоднорідний і може ще самоущільнюватися."
    examples:
      fires: {layer.fill.kind: unknown}
      holds: {layer.fill.kind: spoil}

  - id: fill.engineered
    when: {layer.fill.kind: engineered}
    then: {hazard: fill, class: engineered, mark: made_ground}
    source: {doc: dbn, clause: "9.6.2", basis: norm}
    because:
      en: “{layer.name}” is an embankment placed to a plan and compacted, {layer.thickness_m} m thick.
      uk: Шар «{layer.name}» — планомірно зведений з ущільненням насип завтовшки {layer.thickness_m} м.
    examples:
      fires: {layer.fill.kind: engineered}
      holds: {layer.fill.kind: hydraulic}

  - id: fill.spoil
    when: {layer.fill.kind: spoil}
    then: {hazard: fill, class: spoil, mark: made_ground}
    source: {doc: dbn, clause: "9.6.2", basis: norm}
    because:
      en: “{layer.name}” is a heap of soil or industrial waste tipped without compaction, {layer.thickness_m} m thick.
      uk: Шар «{layer.name}» — відсипаний без ущільнення відвал ґрунтів або відходів виробництва завтовшки {layer.thickness_m} м.
    examples:
      fires: {layer.fill.kind: spoil}
      holds: {layer.fill.kind: hydraulic}

  - id: fill.dump
    when: {layer.fill.kind: dump}
    then: {hazard: fill, class: dump, mark: made_ground}
    source: {doc: dbn, clause: "9.6.2", basis: norm}
    because:
      en: “{layer.name}” is a dump of mixed waste and soil, {layer.thickness_m} m thick.
      uk: Шар «{layer.name}» — звалище відходів і різних ґрунтів завтовшки {layer.thickness_m} м.
    examples:
      fires: {layer.fill.kind: dump}
      holds: {layer.fill.kind: hydraulic}

  - id: fill.age
    when: {layer.made_ground: true}
    then: {demand: [assumed_weights, fill_age]}
    source: {doc: dbn, clause: "9.6.3", basis: norm}
    note:
      en: The longest time of each range in table 9.1 is used. The printed 1,3 and 2,5 are read as the ranges 1-3 and 2-5.
      uk: Прийнято найбільшу тривалість кожного діапазону таблиці 9.1. Надруковані 1,3 і 2,5 прочитано як діапазони 1–3 і 2–5.
    because:
      en: The kind, material and age of “{layer.name}” tell whether it has finished compacting.
      uk: Вид, склад і вік шару «{layer.name}» визначають, чи завершилося його самоущільнення.
    examples:
      fires: {layer.made_ground: true}
      holds: {layer.made_ground: false}

  - id: fill.thin-untested
    when: {layer.made_ground: true, layer.e_mpa_data: missing, layer.bottom_m: {at_most: 3}}
    then: {mark: unsuitable}
    source: {doc: dbn, clause: "9.6.5", basis: practice}
    because:
      en: “{layer.name}” is untested fill that ends at {layer.bottom_m} m, so foundations pass through it.
      uk: Шар «{layer.name}» — невипробуваний насип до глибини {layer.bottom_m} м, тому фундаменти його прорізають.
    examples:
      fires: {layer.made_ground: true, layer.e_mpa_data: missing, layer.bottom_m: 3}
      holds: [{layer.bottom_m: 3.01}, {layer.e_mpa_data: given}]

  - id: fill.under-foundation
    when: {variant.below_made_ground: true}
    then: {demand: [fill_description, soft_layer]}
    source: {doc: shvets, clause: "7.7", basis: textbook}
    because:
      en: Fill that carries load must be tested and classed, and the stress on its top checked, under a cushion too.
      uk: Насипний ґрунт, що сприймає навантаження, слід випробувати й класифікувати, а напруження на його покрівлі перевірити, зокрема під подушкою.
    examples:
      fires: {variant.below_made_ground: true}
      holds: {variant.below_made_ground: false}

  - id: fill.reduced-resistance
    when: {variant.family: shallow, variant.bearing_fill.kind: [spoil, dump]}
    then: {demand: [reduced_resistance]}
    source: {doc: shvets, clause: "7.7", basis: textbook}
    because:
      en: The design resistance takes working factors of 0.8 and 0.9 on a spoil heap, and 0.6 and 0.7 on a dump.
      uk: Розрахунковий опір визначають із коефіцієнтами умов роботи 0,8 і 0,9 для відвалів та 0,6 і 0,7 для звалищ.
    examples:
      fires: {variant.family: shallow, variant.bearing_fill.kind: spoil}
      holds: {variant.bearing_fill.kind: engineered}

  - id: fill.self-compaction
    when: {variant.below_unsettled: true}
    then: {demand: [self_compaction]}
    source: {doc: dbn, clause: "9.6.4, 9.6.8", basis: norm}
    because:
      en: The self-compaction of the fill under the foundation adds to the settlement.
      uk: Осідання від самоущільнення ґрунту під фундаментом додають до осідання від навантаження.
    examples:
      fires: {variant.below_unsettled: true}
      holds: {variant.below_unsettled: false}

  - id: fill.organic-matter
    when: {layer.made_ground: true, layer.organic_content: {at_least: 0.03}}
    then: {mark: decaying}
    source: {doc: shvets, clause: "7.7", basis: textbook}
    because:
      en: The organic matter in “{layer.name}” ({layer.organic_content}) will rot above the water.
      uk: Органічні включення в шарі «{layer.name}» ({layer.organic_content}) розкладатимуться вище рівня води.
    examples:
      fires: {layer.made_ground: true, layer.organic_content: 0.03}
      holds: {layer.organic_content: 0.029}

  - id: fill.decay
    when: {variant.below_decaying: true}
    then: {demand: [fill_decay]}
    source: {doc: dbn, clause: "9.6.4", basis: norm}
    because:
      en: The decay of organic matter in the fill adds to the settlement.
      uk: Осідання від розкладання органічних включень додають до осідання від навантаження.
    examples:
      fires: {variant.below_decaying: true}
      holds: {variant.below_decaying: false}

  - id: fill.loads-subsoil
    when: {variant.suits_supports: true, fill.unsettled_m: {above: 1}}
    then: {demand: [fill_weight]}
    source: {doc: dbn, clause: "9.6.4, 9.6.8", basis: practice}
    note:
      en: The norm sets no least thickness; 1 m is that of 8.5.3.4.
      uk: Найменшої товщини норми не встановлюють; 1 м узято з 8.5.3.4.
    because:
      en: The soil under {fill.unsettled_m} m of recent fill is still settling under its weight.
      uk: Ґрунти під незлежаним насипом завтовшки {fill.unsettled_m} м ще осідають від його ваги.
    examples:
      fires: {variant.suits_supports: true, fill.unsettled_m: 1.01}
      holds: {fill.unsettled_m: 1}

  - id: fill.over-organic
    when: {fill.over_organic: true, variant.below_organic: true}
    then: {demand: [fill_weight]}
    source: {doc: dbn, clause: "9.6.4, 9.6.7, 9.6.8", basis: norm}
    because:
      en: The unfinished consolidation of the organic soil under the fill adds to the settlement.
      uk: Осідання від незавершеної консолідації біогенного ґрунту під насипом додають до осідання від навантаження.
    examples:
      fires: {fill.over_organic: true, variant.below_organic: true}
      holds: [{fill.over_organic: false}, {variant.below_organic: false}]

  - id: fill.uneven
    when: {variant.fill_loaded_m: {above: 0}}
    then: {advise: true, measures: [plate_tests, rc_belts, monitoring]}
    source: {doc: shvets, clause: "7.7", basis: practice}
    because:
      en: "{variant.fill_loaded_m:.1f} m of fill lies in the compressible zone. It compresses unevenly, so its modulus must be confirmed by plate tests and the building stiffened."
      uk: У стисливій товщі залягає {variant.fill_loaded_m:.1f} м насипних ґрунтів. Вони стискаються нерівномірно, тому модуль деформації слід підтвердити штампами, а жорсткість будівлі підвищити.
    examples:
      fires: {variant.fill_loaded_m: 0.1}
      holds: {variant.fill_loaded_m: 0}

  - id: fill.keep-dry
    when: {hazard.fill: true, variant.fill_loaded_m: {above: 0}, site.wetting: possible}
    then: {advise: true, measures: [water_protection]}
    source: {doc: dbn, clause: "9.6.1", basis: practice}
    because:
      en: Wetting or vibration may compact the fill further, and slag or clay in it may swell; test it for collapse and swelling.
      uk: Замочування чи вібрація можуть доущільнити насип, а шлаки й глини в ньому — набрякнути; випробуйте його на просідання й набрякання.
    examples:
      fires: {hazard.fill: true, variant.fill_loaded_m: 0.1, site.wetting: possible}
      holds: [{variant.fill_loaded_m: 0}, {site.wetting: excluded}]

  - id: fill.dump-last
    when: {variant.family: shallow, hazard.fill.class: dump, variant.fill_loaded_m: {above: 0}}
    then: {advise: true, set: {last_resort: 1}}
    source: {doc: dbn, clause: "9.6.2", basis: practice}
    because:
      en: Only the site investigation can show that a dump is fit to build on; a foundation that passes through it is preferred.
      uk: Придатність звалища як основи мають підтвердити вишукування; перевагу надано фундаментам, що його прорізають.
    examples:
      fires: {variant.family: shallow, hazard.fill.class: dump, variant.fill_loaded_m: 0.1}
      holds: [{hazard.fill.class: spoil}, {variant.fill_loaded_m: 0}]

  - id: fill.dump-for-minor-buildings
    when: {variant.family: shallow, hazard.fill.class: dump, variant.fill_loaded_m: {above: 0}, building.consequence_class: [CC2, CC3]}
    then: reject
    source: {basis: practice}
    note:
      en: "The ban is that of SP 22.13330.2016, 6.6.6, which is not in force in Ukraine."
      uk: "Заборону взято із СП 22.13330.2016, 6.6.6, який в Україні не чинний."
    because:
      en: "{variant.fill_loaded_m:.1f} m of a dump would carry the building; only one of class CC1 may rest on a dump."
      uk: "Будівля спиралася б на звалище завтовшки {variant.fill_loaded_m:.1f} м; це допустимо лише для об’єктів класу СС1."
    examples:
      fires: {variant.family: shallow, hazard.fill.class: dump, variant.fill_loaded_m: 0.1, building.consequence_class: CC2}
      holds: [{building.consequence_class: CC1}, {variant.fill_loaded_m: 0}]

  - id: fill.toe-in-fill
    when: {variant.family: pile, variant.bearing_made_ground: true, variant.bearing_soil: {not: fill}}
    then: reject
    source: {doc: dbn, clause: "9.6.5", basis: practice}
    because:
      en: At {variant.level_m} m the toe would stop in the fill “{variant.bearing_name}”; piles must pass through it.
      uk: На глибині {variant.level_m} м вістря зупинилося б у техногенному шарі «{variant.bearing_name}», а палі мають його прорізати.
    examples:
      fires: {variant.family: pile, variant.bearing_made_ground: true, variant.bearing_soil: fine_sand}
      holds: {variant.bearing_made_ground: false}

  - id: fill.idle-shaft
    when: {variant.family: pile, variant.above_made_ground: true}
    then: {demand: [idle_shaft]}
    source: {basis: practice}
    because:
      en: Fill gives the shaft of a pile no support.
      uk: Опір насипного ґрунту на бічній поверхні палі не враховують.
    examples:
      fires: {variant.family: pile, variant.above_made_ground: true}
      holds: {variant.above_made_ground: false}

  - id: fill.settles-around-piles
    when: {layer.made_ground: true, fill.unsettled_m: {above: 1}}
    then: {mark: settling}
    source: {doc: dbn, clause: "8.5.3.4", basis: norm}
    because:
      en: "{fill.unsettled_m} m of fill is still compacting, and will hang on piles."
      uk: Насип завтовшки {fill.unsettled_m} м ще самоущільнюється й довантажуватиме палі.
    examples:
      fires: {layer.made_ground: true, fill.unsettled_m: 1.01}
      holds: {fill.unsettled_m: 1}

  - id: fill.weak-soil-beneath
    when: {layer.soil: [sandy_loam, loam, clay], layer.least_e_mpa: {at_most: 7}, fill.unsettled_m: {above: 1}}
    then: {mark: settling}
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    note:
      en: The norm sets no bound. Past 7 MPa, a metre or two of fill shortens the layer by under 0.4 %. Soft soil with no modulus counts as weak.
      uk: Норми межі не встановлюють. За модуля понад 7 МПа один-два метри насипу стискають шар менш ніж на 0,4 %. М’який ґрунт без модуля вважають слабким.
    because:
      en: The weak layer “{layer.name}” is settling under recent fill, and will hang on piles.
      uk: Слабкий шар «{layer.name}» осідає під незлежаним насипом і довантажуватиме палі.
    examples:
      fires: {layer.soil: clay, layer.least_e_mpa: 7, fill.unsettled_m: 1.01}
      holds: [{layer.least_e_mpa: 7.1}, {fill.unsettled_m: 1}]

  - id: fill.firm-soil-beneath
    when: {layer.soil: [sandy_loam, loam, clay], layer.least_e_mpa: {above: 7, at_most: 15}, fill.unsettled_m: {above: 2}}
    then: {mark: settling}
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    because:
      en: Under {fill.unsettled_m} m of recent fill even “{layer.name}” is settling, and will hang on piles.
      uk: Під свіжим насипом завтовшки {fill.unsettled_m} м осідає навіть шар «{layer.name}», і він довантажить палі.
    examples:
      fires: {layer.soil: clay, layer.least_e_mpa: 15, fill.unsettled_m: 2.01}
      holds: [{layer.least_e_mpa: 15.1}, {fill.unsettled_m: 2}]

  - id: fill.obstacles
    when: {variant.driven: true, hazard.fill.class: dump, variant.above_fill: true}
    then: advise
    source: {basis: practice}
    because:
      en: A dump may hold obstacles that stop or break a pile; allow for pilot holes.
      uk: У звалищі можуть бути включення, що зупинять або зламають палю; передбачте лідерні свердловини.
    examples:
      fires: {variant.driven: true, hazard.fill.class: dump, variant.above_fill: true}
      holds: {hazard.fill.class: spoil}

  - id: fill.debris-stops-tool
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, short_bored_pile, jacked_pile, jacked_piled_raft], hazard.fill.class: dump, variant.above_fill: true}
    then: reject
    if_unknown: skip
    source: {basis: practice}
    because:
      en: Debris in the dump would stop this rig.
      uk: Сміття у звалищі зупинило б цю установку.
    examples:
      fires: {variant.foundation: screw_pile, hazard.fill.class: dump, variant.above_fill: true}
      holds: [{variant.above_fill: false}, {variant.foundation: bored_pile}]
