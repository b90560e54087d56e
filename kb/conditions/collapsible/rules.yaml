# Collapsible loess.

hazards:
  collapsible:
    name: {en: Collapsible soil, uk: Просідаючі ґрунти}
    classes:
      I: {en: type I, uk: I тип}
      II: {en: type II, uk: II тип}
    values: [collapse.self_weight_collapse_cm, collapse.thickness_m]

facts:
  layer.collapse_data: {type: word, words: [given, none, missing], label: {en: collapse test, uk: випробування на просідання}}
  layer.collapse_strain: {label: {en: largest collapse strain, uk: найбільша відносна просадочність}}
  layer.collapse_index: {label: {en: collapsibility index, uk: показник просадочності}}
  layer.collapse_tested_to_kpa: {unit: kPa, label: {en: highest pressure of the collapse test, uk: найбільший тиск випробування на просідання}}
  collapse.thickness_m: {unit: m, label: {en: depth of the collapsible stratum, uk: глибина просадочної товщі}}
  collapse.self_weight_collapse_cm: {unit: cm, label: {en: collapse under the soil's own weight, uk: просідання від власної ваги}}
  collapse.least_cm: {unit: cm, label: {en: proven collapse under the soil's own weight, uk: підтверджене просідання від власної ваги}}
  variant.collapse_cm: {design: true, unit: cm, label: {en: collapse under the base, uk: просідання під підошвою}}
  variant.uneven_collapse: {design: true, label: {en: uneven collapse over its limit, uk: відношення нерівномірності просідання до граничної}}
  layer.collapse_untested_kpa: {unit: kPa, label: {en: "excess of the soaked overburden over the test", uk: "перевищення ваги замоченого ґрунту над тиском випробування"}}
  variant.sinking_cm: {design: true, unit: cm, label: {en: "collapse under the soil's own weight, taken as an action", uk: "просідання від власної ваги, враховане як вплив"}}
  variant.dragged_cm: {design: true, unit: cm, label: {en: "settlement from the drag", uk: "осідання від довантажувального тертя"}}

rules:
  - id: collapsible.by-test
    when: {layer.collapse_strain: {at_least: 0.01}}
    then: {hazard: collapsible}
    if_unknown: apply
    source: {doc: dbn, clause: "9.1.2, Д.17", basis: norm}
    because:
      en: “{layer.name}” collapses when wetted, by a strain of up to {layer.collapse_strain}.
      uk: Шар «{layer.name}» просідає при замочуванні, відносна просадочність сягає {layer.collapse_strain}.
    examples: {fires: {layer.collapse_strain: 0.01}, holds: {layer.collapse_strain: 0.009}}

  - id: collapsible.short-test
    when: {layer.collapse_strain: {above: 0, below: 0.01}, layer.collapse_tested_to_kpa: {below: 300}}
    then: {hazard: collapsible}
    source: {doc: dbn, clause: "Д.15", basis: practice}
    because:
      en: “{layer.name}” was tested for collapse only to {layer.collapse_tested_to_kpa} kPa, and may collapse under more.
      uk: Шар «{layer.name}» випробувано на просідання лише до {layer.collapse_tested_to_kpa} кПа; за більшого тиску він може просідати.
    examples:
      fires: {layer.collapse_strain: 0.008, layer.collapse_tested_to_kpa: 200}
      holds: [{layer.collapse_tested_to_kpa: 300}, {layer.collapse_strain: 0.01}]

  - id: collapsible.untested-loess
    when: {layer.origin: loess, layer.collapse_data: missing, layer.submerged: false, layer.saturation: {at_most: 0.8}}
    then: &suspected
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text: &order_test
          en: Order a collapse test of “{layer.name}” (oedometer with wetting, at 100, 200 and 300 kPa at least).
          uk: Замовте випробування шару «{layer.name}» на просідання (компресія із замочуванням щонайменше за 100, 200 і 300 кПа).
    if_unknown: apply
    source: {doc: shvets, clause: "1.4", basis: practice}
    because:
      en: “{layer.name}” is unsaturated loess with no collapse test, so it is taken as collapsible.
      uk: Шар «{layer.name}» — неводонасичений лесовий ґрунт без випробувань на просідання, тому його вважають просідаючим.
    examples:
      fires: {layer.origin: loess, layer.collapse_data: missing, layer.submerged: false, layer.saturation: 0.8}
      holds: [{layer.saturation: 0.81}, {layer.collapse_data: none}, {layer.submerged: true}, {layer.origin: alluvial}]

  - id: collapsible.loess-like-indices
    when:
      layer.soil: [sandy_loam, loam]
      layer.origin: [unstated, aeolian, deluvial, proluvial]
      layer.collapse_data: missing
      layer.submerged: false
      layer.void_ratio: {at_least: 0.8}
      layer.saturation: {below: 0.7}
    then: *suspected
    source: {basis: practice}
    because:
      en: “{layer.name}” is porous and dry like loess (void ratio {layer.void_ratio:.2f}, saturation {layer.saturation:.2f}) and has no collapse test, so it is taken as collapsible.
      uk: Шар «{layer.name}» пористий і маловологий, як лес (коефіцієнт пористості {layer.void_ratio:.2f}, водонасичення {layer.saturation:.2f}), і не випробуваний на просідання, тому його вважають просідаючим.
    examples:
      fires: {layer.soil: loam, layer.origin: unstated, layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: 0.8, layer.saturation: 0.69}
      holds: [{layer.void_ratio: 0.79}, {layer.saturation: 0.7}, {layer.origin: alluvial}, {layer.collapse_data: none}]

  - id: collapsible.doubtful-indices
    when:
      layer.collapsible: false
      layer.collapse_data: missing
      layer.submerged: false
      layer.void_ratio: {at_least: 0.7}
      layer.saturation: {below: 0.8}
      layer.collapse_index: {below: 0.1}
    then:
      assume: "{layer.field}.collapse"
      ask: {field: "{layer.field}.collapse", text: *order_test}
    source: {basis: practice}
    because:
      en: “{layer.name}” is assumed not to collapse, although its indices do not rule that out.
      uk: Шар «{layer.name}» прийнято непросідаючим, хоча його показники цього не гарантують.
    examples:
      fires: {layer.collapsible: false, layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: 0.7, layer.saturation: 0.79, layer.collapse_index: 0.09}
      holds: [{layer.collapse_index: 0.1}, {layer.saturation: 0.8}, {layer.void_ratio: 0.69}, {layer.collapsible: true}]

  - id: collapsible.own-weight
    when: {hazard.collapsible: true}
    then: {demand: [self_weight_collapse]}
    source: {doc: dbn, clause: "9.1.3, 9.1.4", basis: norm}
    because:
      en: The collapse under the soil's own weight sets the type of the ground.
      uk: Тип ґрунтових умов визначають за просіданням від власної ваги.
    examples: {fires: {hazard.collapsible: true}, holds: {hazard.collapsible: false}}

  - id: collapsible.type-one
    when: {collapse.self_weight_collapse_cm: {at_most: 5}}
    then: {hazard: collapsible, class: I}
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: Under its own weight the soil collapses {collapse.self_weight_collapse_cm:.1f} cm, not over 5 cm, so the ground is of type I.
      uk: Просідання від власної ваги {collapse.self_weight_collapse_cm:.1f} см не перевищує 5 см — ґрунтові умови I типу.
    examples: {fires: [{collapse.self_weight_collapse_cm: 5}, {collapse.self_weight_collapse_cm: 0}], holds: {collapse.self_weight_collapse_cm: 5.01}}

  - id: collapsible.type-two
    when: {collapse.least_cm: {above: 5}}
    then: {hazard: collapsible, class: II}
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: Under its own weight the soil collapses {collapse.least_cm:.1f} cm, over 5 cm, so the ground is of type II.
      uk: Просідання від власної ваги {collapse.least_cm:.1f} см перевищує 5 см — ґрунтові умови II типу.
    examples: {fires: {collapse.least_cm: 5.01}, holds: {collapse.least_cm: 5}}

  - id: collapsible.wetting-excluded
    when: {hazard.collapsible: true, site.wetting: excluded}
    then: {assume: site.wetting, measures: [water_protection]}
    source: {doc: dbn, clause: "8.5.5.7", basis: practice}
    because:
      en: The project rules out wetting, so the collapsible soil is calculated at its natural moisture and must be kept dry for the building's life.
      uk: Проєкт виключає замочування, тому просідаючий ґрунт розраховано за природної вологості; її слід зберігати весь строк експлуатації.
    examples: {fires: {hazard.collapsible: true, site.wetting: excluded}, holds: {site.wetting: possible}}

  - id: collapsible.wetted-strength
    when: {hazard.collapsible: true, site.wetting: possible}
    then: {demand: [wetted_loess]}
    source: {doc: dbn, clause: "8.5.5.7, 9.1.1", basis: norm}
    because:
      en: The loess may get wet, so its strength is taken at saturation.
      uk: Лесовий ґрунт може замокнути, тому його міцність приймають у водонасиченому стані.
    examples: {fires: {hazard.collapsible: true, site.wetting: possible}, holds: {site.wetting: excluded}}

  - id: collapsible.under-base
    when: {hazard.collapsible: true, site.wetting: possible, variant.family: shallow}
    then: {demand: [collapse, local_movement]}
    source: {doc: dbn, clause: "9.1.5, Д.14", basis: norm}
    note:
      en: As Д.15 has it, the foundation's k_sl applies through the whole stratum. The textbook applies it to the upper zone only, which gives less.
      uk: Згідно з Д.15 коефіцієнт k_sl фундаменту застосовано до всієї товщі. Підручник застосовує його лише до верхньої зони, що дає менше просідання.
    because:
      en: The collapse of the wetted soil under the base adds to the settlement.
      uk: Просідання замоченого ґрунту під підошвою додають до осідання.
    examples: {fires: {hazard.collapsible: true, site.wetting: possible, variant.family: shallow}, holds: [{variant.family: pile}, {site.wetting: excluded}]}

  - id: collapsible.sand-cushion-leaks
    when: {site.wetting: possible, variant.treatment: sand_cushion, variant.below_collapsible: true}
    then: reject
    source: {basis: practice}
    because:
      en: A sand cushion would collect water and lead it into the collapsible soil left below.
      uk: Піщана подушка збирала б воду й відводила її в просідаючий ґрунт, що залишається нижче.
    examples: {fires: {site.wetting: possible, variant.treatment: sand_cushion, variant.below_collapsible: true}, holds: {variant.below_collapsible: false}}

  - id: collapsible.removed
    when: {hazard.collapsible: true, variant.family: shallow, variant.collapse_cm: 0}
    then: advise
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: No collapse is left under the base, which is the protection that the norms put first.
      uk: Просідання під підошвою усунено повністю — цьому способу захисту норми надають перевагу.
    examples: {fires: {hazard.collapsible: true, variant.family: shallow, variant.collapse_cm: 0}, holds: {variant.collapse_cm: 0.1}}

  - id: collapsible.cut-through
    when: {variant.family: pile, variant.above_collapsible: true, variant.below_collapsible: false}
    then: advise
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: The piles cut through the collapsible soil, the second protection in the norms' order after removing the collapsibility.
      uk: Палі прорізають просадочну товщу — це другий за черговістю спосіб захисту після усунення просадочності.
    examples: {fires: {variant.family: pile, variant.above_collapsible: true, variant.below_collapsible: false}, holds: {variant.below_collapsible: true}}

  - id: collapsible.partly-removed
    when: {variant.collapse_cm: {above: 0}}
    then: {measures: [water_protection, monitoring]}
    source: {doc: shvets, clause: "7.2", basis: practice}
    because:
      en: Collapsible soil remains under the base, so water must be kept from it.
      uk: Під підошвою залишається просідаючий ґрунт, тому його слід захистити від води.
    examples: {fires: {variant.collapse_cm: 0.1}, holds: {variant.collapse_cm: 0}}

  - id: collapsible.combined-measures
    when: {variant.uneven_collapse: {above: 1}}
    then: {advise: true, measures: [settlement_joints, rc_belts], set: {last_resort: 1}}
    source: {doc: shvets, clause: "7.2", basis: practice}
    note:
      en: Annex И does not bind a structure that is designed for the uneven deformation (DBN V.2.1-10-2009, 7.9.4).
      uk: Додаток И не поширюється на конструкції, спеціально розраховані на нерівномірні деформації (ДБН В.2.1-10-2009, 7.9.4).
    because:
      en: A leak could cause a local collapse of {variant.collapse_cm:.1f} cm, {variant.uneven_collapse:.1f} times the unevenness that annex И allows. The structure must be designed for it; such combined measures come last in the norms' order of protection.
      uk: Місцеве замочування може спричинити просідання {variant.collapse_cm:.1f} см, нерівномірність якого в {variant.uneven_collapse:.1f} раза більша за допустиму за додатком И. Конструкції слід розрахувати на неї; такий комплекс заходів — останній за черговістю спосіб захисту.
    examples: {fires: {variant.uneven_collapse: 1.01}, holds: {variant.uneven_collapse: 1}}

  - id: collapsible.designed-for-sinking
    when: {variant.sinking_cm: {above: 0}}
    then: {advise: true, measures: [settlement_joints, rc_belts, design_for_movement, levelling], set: {last_resort: 1}}
    source: {doc: dbn, clause: "9.1.3, 9.1.6", basis: practice}
    because:
      en: "The project states what the protected structure tolerates, so the {variant.sinking_cm:.0f} cm of collapse under the soil's own weight is an action on it, not a settlement. It must be designed for the curvature and the horizontal movement of the ground."
      uk: "У проєкті задано граничні деформації захищеної споруди, тому просідання від власної ваги ґрунту {variant.sinking_cm:.0f} см ураховано як вплив на неї, а не як осідання. Її слід розрахувати на викривлення і горизонтальні переміщення основи."
    examples:
      fires: {variant.sinking_cm: 6}
      holds: [{variant.sinking_cm: 0}]

  - id: collapsible.toe-in-loess
    when: {site.wetting: possible, variant.family: pile, variant.rammed: false, variant.below_collapsible: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.4", basis: norm}
    because:
      en: Piles must pass through all the collapsible soil, and at {variant.level_m} m some is still below the toes.
      uk: Палі мають прорізати всю просадочну товщу, а на глибині {variant.level_m} м під вістрями ще залишається просідаючий ґрунт.
    examples: {fires: {site.wetting: possible, variant.family: pile, variant.rammed: false, variant.below_collapsible: true}, holds: [{variant.below_collapsible: false}, {site.wetting: excluded}]}

  - id: collapsible.drag
    when: {site.wetting: possible, variant.family: pile, collapse.self_weight_collapse_cm: {above: 5}}
    then: {demand: [loess_drag, cap_drag, dragged_settlement]}
    source: {doc: dbn, clause: "8.5.5.11, 8.5.5.12, 8.5.5.22, 9.1.7", basis: practice}
    note:
      en: Ground counts as collapsing under its own weight from 5 cm (Shvets et al. 2012, 7.2). The drag is summed to the bottom of the soil that collapses under its own weight. Course manual A stops where 5 cm of collapse remain, which gives less.
      uk: Вважають, що ґрунт просідає від власної ваги, якщо це просідання перевищує 5 см (Швець та ін., 2012, 7.2). Довантажувальні сили підсумовано до низу товщі, що просідає від власної ваги. Посібник А зупиняється на глибині, де залишається 5 см просідання, що дає менше значення.
    because:
      en: Soil that collapses under its own weight hangs on the piles.
      uk: Ґрунт, що просідає від власної ваги, довантажує палі силами тертя.
    examples: {fires: {site.wetting: possible, variant.family: pile, collapse.self_weight_collapse_cm: 5.01}, holds: {collapse.self_weight_collapse_cm: 5}}

  - id: collapsible.piles-in-type-two
    when: {site.wetting: possible, variant.family: pile, hazard.collapsible.class: II}
    then: {measures: [water_protection, settlement_joints, pile_tests], set: {largest_importance_factor: 1}}
    source: {doc: dbn, clause: "8.5.5.14, 8.5.5.20, 8.5.5.24", basis: norm}
    because:
      en: In type II ground piles must be load-tested, and the building still needs water protection and joints.
      uk: У ґрунтових умовах II типу статичні випробування паль обов’язкові, а водозахист і деформаційні шви потрібні навіть за пальових фундаментів.
    examples: {fires: {site.wetting: possible, variant.family: pile, hazard.collapsible.class: II}, holds: {hazard.collapsible.class: I}}

  - id: collapsible.very-large
    when: {site.wetting: possible, variant.family: pile, collapse.least_cm: {at_least: 30}}
    then: {advise: true, measures: [drag_reduction]}
    source: {doc: dbn, clause: "8.5.5.6, 8.5.5.21", basis: norm}
    because:
      en: With {collapse.least_cm:.0f} cm of collapse under the soil's own weight, the collapse or the drag should be reduced, and the piles checked for horizontal movement of the ground.
      uk: За просідання від власної ваги {collapse.least_cm:.0f} см слід зменшити просідання або довантажувальні сили й перевірити палі на горизонтальні переміщення ґрунту.
    examples: {fires: {site.wetting: possible, variant.family: pile, collapse.least_cm: 30}, holds: {collapse.least_cm: 29.9}}

  - id: collapsible.long-soaking-test
    when: {site.wetting: possible, hazard.collapsible: true, variant.family: pile, building.consequence_class: CC3}
    then: {measures: [long_soaking_test]}
    source: {doc: dbn, clause: "8.5.5.15", basis: norm}
    because:
      en: "Piles of a CC3 building in collapsible soil are tested under long soaking."
      uk: "Палі об’єкта класу СС3 у просідаючих ґрунтах випробовують із тривалим замочуванням."
    examples:
      fires: {site.wetting: possible, hazard.collapsible: true, variant.family: pile, building.consequence_class: CC3}
      holds: [{building.consequence_class: CC2}]

  - id: collapsible.piles-through-new-fill
    when: {hazard.collapsible: true, variant.family: pile, fill.unsettled_m: {above: 1}}
    then:
      verdict: undecided
      ask:
        field: "site.planned_level_m"
        text:
          en: "Keep the new fill within 1 m, or justify piles under it by tests with soaking."
          uk: "Обмежте нове підсипання одним метром або обґрунтуйте палі під ним випробуваннями із замочуванням."
    source: {doc: dbn, clause: "8.5.5.23", basis: practice}
    because:
      en: "On collapsible ground a fill of {fill.unsettled_m} m, over 1 m, may go with piles only if it is specially justified."
      uk: "На просідаючих ґрунтах підсипання завтовшки {fill.unsettled_m} м, понад 1 м, разом із палями допускають лише за спеціального обґрунтування."
    examples:
      fires: {hazard.collapsible: true, variant.family: pile, fill.unsettled_m: 1.01}
      holds: [{fill.unsettled_m: 1}, {hazard.collapsible: false}]

  - id: collapsible.crane-rails
    when: {site.wetting: possible, variant.family: pile, hazard.collapsible.class: II, building.structure: [rc_frame, steel_frame, hinged]}
    then: advise
    source: {doc: dbn, clause: "8.5.5.20", basis: norm}
    because:
      en: "Any crane rails must be adjustable by twice the settlement of the piles, and by at least half of the {collapse.least_cm:.0f} cm of collapse."
      uk: "Підкранові колії, якщо вони є, мають допускати рихтування на подвоєне осідання паль і щонайменше на половину просідання {collapse.least_cm:.0f} см."
    examples:
      fires: {site.wetting: possible, variant.family: pile, hazard.collapsible.class: II, building.structure: hinged}
      holds: [{building.structure: brick}]

  - id: collapsible.water-under-block
    when: {flooding.soaks_loess: true, hazard.collapsible.class: II, variant.treatment: {not: none}}
    then:
      verdict: undecided
      ask:
        field: "site.flooding.forecast_depth_m"
        text:
          en: "Keep the water below the collapsible soil, or work out the drag on the block for wetting from below."
          uk: "Утримайте рівень води нижче просідаючої товщі або розрахуйте довантаження масиву при замочуванні знизу."
    source: {doc: dbn, clause: "15.14", basis: norm}
    because:
      en: "The water will rise into soil that collapses under its own weight, and the dry soil above will hang on the treated block; that settlement is not calculated."
      uk: "Вода підніметься в ґрунт, що просідає від власної ваги, і сухий ґрунт вище зависне на підготовленому масиві; це осідання не розраховано."
    examples:
      fires: {flooding.soaks_loess: true, hazard.collapsible.class: II, variant.treatment: soil_piles}
      holds: [{variant.treatment: none}, {flooding.soaks_loess: false}]

  - id: collapsible.tapered-in-sinking-soil
    when: {site.wetting: possible, variant.tapered: true, hazard.collapsible.class: II}
    then: reject
    source: {doc: dbn, clause: "8.5.5.8", basis: practice}
    because:
      en: Sloping faces bear on the soil round them, and here it collapses under its own weight.
      uk: Похилі грані спираються на навколишній ґрунт, а тут він просідає від власної ваги.
    examples:
      fires: {site.wetting: possible, variant.tapered: true, hazard.collapsible.class: II}
      holds: [{hazard.collapsible.class: I}, {site.wetting: excluded}]

  - id: collapsible.test-below-overburden
    when: {layer.collapse_strain: {above: 0, below: 0.01}, layer.collapse_untested_kpa: {above: 0}, layer.submerged: false}
    then: {hazard: collapsible}
    source: {doc: dbn, clause: "Д.15", basis: practice}
    because:
      en: "“{layer.name}” was tested for collapse to {layer.collapse_tested_to_kpa} kPa, and once soaked it bears {layer.collapse_untested_kpa:.0f} kPa more from the soil alone."
      uk: "Шар «{layer.name}» випробувано на просідання до {layer.collapse_tested_to_kpa} кПа, а тиск від самої лише ваги замоченого ґрунту на {layer.collapse_untested_kpa:.0f} кПа більший."
    examples:
      fires: {layer.collapse_strain: 0.009, layer.collapse_untested_kpa: 1, layer.submerged: false}
      holds: [{layer.collapse_untested_kpa: 0}, {layer.collapse_strain: 0.01}, {layer.submerged: true}]

  - id: collapsible.cleared-by-test
    when: {layer.collapse_strain: {above: 0, below: 0.01}}
    then: {mark: cleared_by_test}
    source: {doc: dbn, clause: "Д.15, Д.17", basis: norm}
    because:
      en: "“{layer.name}” did not collapse up to {layer.collapse_tested_to_kpa} kPa."
      uk: "Шар «{layer.name}» не просів за тиску до {layer.collapse_tested_to_kpa} кПа."
    examples:
      fires: {layer.collapse_strain: 0.009}
      holds: [{layer.collapse_strain: 0.01}, {layer.collapse_strain: 0}]

  - id: collapsible.within-the-test
    when: {site.wetting: possible, variant.below_cleared_by_test: true}
    then: {demand: [collapse_range]}
    source: {doc: dbn, clause: "Д.15", basis: norm}
    because:
      en: "The stress under the foundation must stay within the range of the collapse test."
      uk: "Напруження під фундаментом не повинні виходити за діапазон випробування на просідання."
    examples:
      fires: {site.wetting: possible, variant.below_cleared_by_test: true}
      holds: [{site.wetting: excluded}, {variant.below_cleared_by_test: false}]

  - id: collapsible.idle-block
    when: {hazard.collapsible: true, site.wetting: possible, variant.family: pile}
    then: {demand: [loess_block, local_movement]}
    source: {doc: dbn, clause: "8.5.5.18", basis: norm}
    because:
      en: "Wetted loess spreads no load from the piles."
      uk: "Замочений лес не розподіляє навантаження від паль."
    examples:
      fires: {hazard.collapsible: true, site.wetting: possible, variant.family: pile}
      holds: [{site.wetting: excluded}, {variant.family: shallow}]

  - id: collapsible.piles-in-slightly-sinking-soil
    when: {site.wetting: possible, variant.family: pile, collapse.least_cm: {above: 0, at_most: 5}}
    then: {measures: [water_protection, pile_tests]}
    source: {doc: dbn, clause: "8.5.5.14, 8.5.5.20", basis: norm}
    because:
      en: The loess collapses by {collapse.least_cm:.1f} cm under its own weight, so the piles are tested and water is kept away.
      uk: Лес просідає від власної ваги на {collapse.least_cm:.1f} см, тому палі випробовують і передбачають водозахист.
    examples:
      fires: {site.wetting: possible, variant.family: pile, collapse.least_cm: 5}
      holds: [{collapse.least_cm: 0}, {collapse.least_cm: 5.1}, {site.wetting: excluded}]

marks:
  cleared_by_test: {en: soil that did not collapse in its test, uk: "ґрунт, що не просів під час випробування"}
