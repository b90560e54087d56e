# Swelling soil: recognition, shallow bases, treatments, piles.

hazards:
  swelling:
    name: {en: Swelling soil, uk: Набрякливі ґрунти}
    values: [swelling.surface_heave_cm, swelling.thickness_m, swelling.zone_bottom_m]

marks:
  pre_swollen: {en: soil swollen by soaking, uk: попередньо замочений набрякливий ґрунт}

facts:
  layer.swelling_data: {type: word, words: &data [given, none, missing], label: {en: swelling test, uk: випробування на набрякання}}
  layer.swelling.free_strain: {label: {en: free swelling strain, uk: відносне вільне набрякання}}
  layer.swelling.free_strain_data: {type: word, words: *data, label: {en: free swelling test, uk: випробування на вільне набрякання}}
  layer.swelling.strain_data: {type: word, words: *data, label: {en: swelling under load, uk: набрякання під навантаженням}}
  layer.swelling.p_sw_kpa: {unit: kPa, label: {en: swelling pressure, uk: тиск набрякання}}
  layer.swelling.w_eq_data: {type: word, words: *data, label: {en: final water content under a sealed surface, uk: усталена вологість під екраном}}
  layer.slag: {type: flag, label: {en: contains slag, uk: містить шлак}}
  site.wetted_area_data: {type: word, words: *data, label: {en: wetted area, uk: площа замочування}}
  site.shrinkage_depth_m_data: {type: word, words: *data, label: {en: tested depth of shrinkage, uk: дослідна глибина зони усадки}}
  site.swelling_depth_m_data: {type: word, words: *data, label: {en: tested depth of swelling, uk: дослідна глибина зони набрякання}}
  site.chemical_wetting: {type: flag, label: {en: wetting by industrial effluent, uk: замочування відходами виробництва}}
  site.heat_drying: {type: flag, label: {en: drying by hot plant, uk: висушування тепловим устаткуванням}}
  swelling.thickness_m: {unit: m, label: {en: thickness of swelling soil, uk: товщина набрякливих ґрунтів}}
  swelling.zone_bottom_m: {unit: m, label: {en: depth of the swelling zone, uk: глибина зони набрякання}}
  swelling.surface_heave_cm: {unit: cm, label: {en: heave of the unloaded ground, uk: підйом ненавантаженої поверхні}}
  variant.heave_cm: {design: true, unit: cm, label: {en: heave of the foundation, uk: підйом фундаменту}}
  variant.uneven_heave: {design: true, label: {en: uneven heave over its limit, uk: відношення нерівномірності підйому до граничної}}
  variant.shrinkage_cm: {design: true, unit: cm, label: {en: settlement by shrinkage, uk: осідання від усадки}}
  variant.treated_swelling_m: {design: true, unit: m, label: {en: swelling soil left in the treated depth, uk: товщина набрякливого ґрунту в зоні підготовки}}
  variant.cap_gap_cm: {design: true, unit: cm, label: {en: gap under the cap, uk: зазор під ростверком}}
  variant.anchored: {design: true, type: flag, label: {en: the piles are anchored below the swelling zone, uk: палі заанкерено нижче зони набрякання}}
  variant.uneven_shrinkage: {design: true, label: {en: "unevenness of the shrinkage over its limit", uk: "відношення нерівномірності усадки до граничної"}}

rules:
  # Recognition

  - id: swelling.by-test
    when: {layer.swelling.free_strain: {at_least: 0.04}}
    then: {hazard: swelling}
    source: {doc: shvets, clause: "1.4", basis: textbook}
    because:
      en: “{layer.name}” swells freely by a strain of {layer.swelling.free_strain}; from 0.04 a soil counts as swelling.
      uk: Відносне вільне набрякання шару «{layer.name}» становить {layer.swelling.free_strain}; за 0,04 і більше ґрунт є набрякливим.
    examples: {fires: {layer.swelling.free_strain: 0.04}, holds: {layer.swelling.free_strain: 0.039}}

  - id: swelling.below-threshold
    when: {layer.swelling.free_strain: {above: 0, below: 0.04}}
    then: advise
    source: {doc: shvets, clause: "1.4", basis: textbook}
    because:
      en: “{layer.name}” swells freely by only {layer.swelling.free_strain}, under 0.04, so it is calculated as ordinary soil.
      uk: Відносне вільне набрякання шару «{layer.name}» — лише {layer.swelling.free_strain}, менше за 0,04, тому його розраховано як звичайний ґрунт.
    examples: {fires: {layer.swelling.free_strain: 0.039}, holds: [{layer.swelling.free_strain: 0.04}, {layer.swelling.free_strain: 0}]}

  - id: swelling.named
    when: {layer.swelling_data: given, layer.swelling.free_strain_data: missing}
    then: {hazard: swelling}
    source: {doc: dbn, clause: "9.2.2", basis: practice}
    because:
      en: “{layer.name}” is entered as swelling, and no free swelling test shows otherwise.
      uk: Шар «{layer.name}» зазначено як набрякливий, і випробування на вільне набрякання, яке б це спростувало, немає.
    examples:
      fires: {layer.swelling_data: given, layer.swelling.free_strain_data: missing}
      holds: [{layer.swelling.free_strain_data: given}, {layer.swelling_data: none}]

  - id: swelling.hard-fat-clay
    when: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.plasticity_index: {at_least: 0.3}, layer.liquidity_index: {at_most: 0}}
    then: &suspected
      hazard: swelling
      ask: &order_test
        field: "{layer.field}.swelling"
        text:
          en: Order a swelling test of “{layer.name}” (free swelling, swelling under several pressures, swelling pressure and shrinkage).
          uk: Замовте випробування шару «{layer.name}» на набрякання (вільне набрякання, набрякання за кількох тисків, тиск набрякання й усадка).
    source: {basis: practice}
    because:
      en: “{layer.name}” is a hard, highly plastic clay (plasticity index {layer.plasticity_index:.2f}) with no swelling test, so it is taken as swelling.
      uk: Шар «{layer.name}» — тверда високопластична глина (число пластичності {layer.plasticity_index:.2f}) без випробувань на набрякання, тому її вважають набрякливою.
    examples:
      fires: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.plasticity_index: 0.3, layer.liquidity_index: 0}
      holds: [{layer.plasticity_index: 0.29}, {layer.liquidity_index: 0.01}, {layer.swelling_data: none}, {layer.submerged: true}]

  - id: swelling.doubtful-indices
    when: {layer.swelling: false, layer.soil: clay, layer.swelling_data: missing, layer.collapse_index: {at_least: 0.3}, layer.liquidity_index: {at_most: 0.25}}
    then: {assume: "{layer.field}.swelling", ask: *order_test}
    source: {basis: practice}
    because:
      en: “{layer.name}” is assumed not to swell, although it is dense and dry enough to.
      uk: Шар «{layer.name}» прийнято ненабрякливим, хоча за щільністю й вологістю він може набрякати.
    examples:
      fires: {layer.swelling: false, layer.soil: clay, layer.swelling_data: missing, layer.collapse_index: 0.3, layer.liquidity_index: 0.25}
      holds: [{layer.collapse_index: 0.29}, {layer.liquidity_index: 0.26}, {layer.swelling: true}]

  - id: swelling.slag
    when: {layer.slag: true, layer.swelling_data: missing}
    then: *suspected
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: “{layer.name}” contains slag, some kinds of which swell, and has no swelling test.
      uk: Шар «{layer.name}» містить шлак, деякі види якого набрякають, і не випробуваний на набрякання.
    examples: {fires: {layer.slag: true, layer.swelling_data: missing}, holds: [{layer.slag: false}, {layer.swelling_data: none}]}

  - id: swelling.effluent
    when: {site.chemical_wetting: true, layer.soil: [sandy_loam, loam, clay, fill], layer.swelling_data: missing}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: Test “{layer.name}” for swelling in the effluent that may reach it.
          uk: Випробуйте шар «{layer.name}» на набрякання в розчині, який може до нього потрапити.
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: Acid or alkaline effluent can make “{layer.name}” swell even if water does not; only a test can rule that out.
      uk: Кислі або лужні стоки можуть спричинити набрякання шару «{layer.name}», навіть якщо у воді він не набрякає; спростувати це може лише випробування.
    examples:
      fires: {site.chemical_wetting: true, layer.soil: loam, layer.swelling_data: missing}
      holds: [{site.chemical_wetting: false}, {layer.soil: fine_sand}, {layer.swelling_data: none}]

  # The site

  - id: swelling.free-surface
    when: {hazard.swelling: true}
    then: {demand: [surface_heave, shrinkage, local_movement]}
    source: {doc: dbn, clause: "9.2.1, 9.2.3", basis: norm}
    because:
      en: Swelling soil rises as it gets wetter and shrinks as it dries; the shrinkage adds to the settlement.
      uk: Набрякливий ґрунт піднімається зі зростанням вологості й дає усадку при висиханні; усадку додають до осідання.
    examples: {fires: {hazard.swelling: true}, holds: {hazard.swelling: false}}

  - id: swelling.straight-curve
    when: {layer.swelling: true, layer.swelling.strain_data: missing, layer.swelling.free_strain_data: given, layer.swelling.p_sw_kpa: {above: 0}}
    then: {assume: "{layer.field}.swelling.strain"}
    source: {basis: practice}
    because:
      en: The swelling of “{layer.name}” is taken to fall in a straight line to nothing at {layer.swelling.p_sw_kpa} kPa. A tested curve usually gives less heave.
      uk: Набрякання шару «{layer.name}» прийнято таким, що лінійно спадає до нуля за тиску {layer.swelling.p_sw_kpa} кПа. Дослідна крива зазвичай дає менший підйом.
    examples:
      fires: {layer.swelling: true, layer.swelling.strain_data: missing, layer.swelling.free_strain_data: given, layer.swelling.p_sw_kpa: 200}
      holds: {layer.swelling.strain_data: given}

  - id: swelling.wide-wetting
    when: {hazard.swelling: true, site.wetted_area_data: missing}
    then: {assume: site.wetted_area}
    source: {doc: dbn, clause: "Д.23", basis: practice}
    because:
      en: The wetted area is taken as wide, so no dry soil around it holds the heave down.
      uk: Площу замочування прийнято великою, тому вагу незволоженого масиву навколо неї не враховано.
    examples: {fires: {hazard.swelling: true, site.wetted_area_data: missing}, holds: {site.wetted_area_data: given}}

  - id: swelling.sealed-surface
    when: {layer.swelling: true, layer.swelling.w_eq_data: missing}
    then: {assume: "{layer.field}.swelling.w_eq"}
    source: {doc: dbn, clause: "Д.21", basis: practice}
    because:
      en: Moisture that gathers under the building is taken to swell “{layer.name}” as much as soaking would, since its final water content is not given.
      uk: Набрякання шару «{layer.name}» від накопичення вологи під будівлею прийнято таким, як при замочуванні, бо усталену вологість не задано.
    examples: {fires: {layer.swelling: true, layer.swelling.w_eq_data: missing}, holds: {layer.swelling.w_eq_data: given}}

  - id: swelling.sealed-zone
    when: {hazard.swelling: true, site.swelling_depth_m_data: missing}
    then: {assume: site.swelling_depth_m}
    source: {doc: dbn, clause: "Д.24", basis: norm}
    because:
      en: Under a sealed surface the soil is taken to swell to 5 m below the base or the cap.
      uk: Зону набрякання при екрануванні поверхні прийнято до 5 м нижче підошви фундаменту або ростверка.
    examples: {fires: {hazard.swelling: true, site.swelling_depth_m_data: missing}, holds: {site.swelling_depth_m_data: given}}

  - id: swelling.shrinkage-zone
    when: {hazard.swelling: true, site.shrinkage_depth_m_data: missing}
    then: {assume: site.shrinkage_depth_m}
    source: {doc: dbn, clause: "Д.27", basis: norm}
    because:
      en: The soil is taken to dry and shrink to 5 m below the base or the cap.
      uk: Зону усадки прийнято до 5 м нижче підошви фундаменту або ростверка.
    examples: {fires: {hazard.swelling: true, site.shrinkage_depth_m_data: missing}, holds: {site.shrinkage_depth_m_data: given}}

  - id: swelling.hot-plant
    when: {hazard.swelling: true, site.heat_drying: true, site.shrinkage_depth_m_data: missing}
    then:
      verdict: undecided
      ask:
        field: site.shrinkage_depth_m
        text:
          en: Find, by test or thermal calculation, how deep the hot plant will dry the soil.
          uk: Визначте дослідом або теплотехнічним розрахунком, до якої глибини устаткування висушить ґрунт.
    source: {doc: dbn, clause: "Д.27", basis: norm}
    because:
      en: Hot plant may dry the swelling soil deeper than the usual 5 m.
      uk: Теплове устаткування може висушити набрякливий ґрунт глибше за звичайні 5 м.
    examples:
      fires: {hazard.swelling: true, site.heat_drying: true, site.shrinkage_depth_m_data: missing}
      holds: [{site.heat_drying: false}, {site.shrinkage_depth_m_data: given}]

  - id: swelling.wetting-excluded
    when: {hazard.swelling: true, site.wetting: excluded}
    then: {assume: site.wetting, measures: [water_protection]}
    source: {doc: dbn, clause: "Д.21", basis: practice}
    because:
      en: The project rules out soaking, so the soil swells only by the moisture that gathers under the building.
      uk: Проєкт виключає замочування, тому набрякання враховано лише від накопичення вологи під будівлею.
    examples: {fires: {hazard.swelling: true, site.wetting: excluded}, holds: {site.wetting: possible}}

  - id: swelling.keep-water-away
    when: {swelling.surface_heave_cm: {above: 0}}
    then: {measures: [water_protection, suspended_floor, flexible_services]}
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: Whatever carries the building, the ground under its floors and services rises if it gets wet.
      uk: За будь-якого фундаменту ґрунт під підлогами й мережами піднімається при зволоженні.
    examples: {fires: {swelling.surface_heave_cm: 0.1}, holds: {swelling.surface_heave_cm: 0}}

  - id: swelling.side-pressure
    when: {variant.above_swelling: true, building.basement_depth_m: {above: 0}}
    then: {measures: [swelling_side_pressure]}
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: Swelling soil presses sideways on the buried parts of the building.
      uk: Набрякливий ґрунт створює горизонтальний тиск на заглиблені частини будівлі.
    examples: {fires: {variant.above_swelling: true, building.basement_depth_m: 2}, holds: [{building.basement_depth_m: 0}, {variant.above_swelling: false}]}

  # Shallow bases

  - id: swelling.under-base
    when: {hazard.swelling: true, variant.family: shallow}
    then: {demand: [base_heave]}
    source: {doc: dbn, clause: "9.2.3, 9.2.4", basis: norm}
    note:
      en: The weight of the soil dug out is taken off the total stress. Formula (Д.23) read to the letter keeps it, which gives less heave.
      uk: Вагу вийнятого ґрунту віднято від сумарного напруження. За буквою формули (Д.23) вона залишається, що дає менший підйом.
    because:
      en: The heave of the base is found as if its settlement had ended, and may be a quarter of the limit of settlement.
      uk: Підйом основи обчислюють за стабілізованого осідання; він не має перевищувати чверті граничного осідання.
    examples: {fires: {hazard.swelling: true, variant.family: shallow}, holds: [{variant.family: pile}, {hazard.swelling: false}]}

  - id: swelling.raised-resistance
    when: {variant.family: shallow, variant.bearing_swelling: true, variant.treatment: none}
    then: {advise: true, set: {resistance_factor: 1.2}}
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: "On swelling soil R may be raised 1.2 times, since a higher pressure holds the heave down."
      uk: "На набрякливому ґрунті R допускається підвищити в 1,2 раза, бо більший тиск стримує підняття."
    examples:
      fires: {variant.family: shallow, variant.bearing_swelling: true, variant.treatment: none}
      holds: [{variant.bearing_swelling: false}, {variant.family: pile}, {variant.treatment: pre_swelling}]

  - id: swelling.open-pit
    when: {variant.family: shallow, variant.bearing_swelling: true, variant.treatment: none}
    then: {measures: [pit_protection]}
    source: {basis: practice}
    because:
      en: "A pit in swelling soil must neither soak nor dry."
      uk: "Котлован у набрякливому ґрунті не повинен ні замокати, ні пересихати."
    examples:
      fires: {variant.family: shallow, variant.bearing_swelling: true, variant.treatment: none}
      holds: [{variant.bearing_swelling: false}]

  - id: swelling.backfill
    when: {variant.family: shallow, variant.above_swelling: true}
    then: {measures: [non_swelling_fill]}
    source: {doc: manual_a, clause: "2.1", basis: practice}
    because:
      en: Swelling soil packed against the foundation would lift it by its sides.
      uk: Набрякливий ґрунт у пазухах піднімав би фундамент силами тертя по бічній поверхні.
    examples: {fires: {variant.family: shallow, variant.above_swelling: true}, holds: {variant.above_swelling: false}}

  - id: swelling.passed-through
    when: {variant.family: shallow, variant.treatment: none, variant.above_swelling: true, variant.below_swelling: false}
    then: advise
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: At {variant.level_m} m the base is below all the swelling soil.
      uk: На глибині {variant.level_m} м фундамент прорізає всю товщу набрякливого ґрунту.
    examples:
      fires: {variant.family: shallow, variant.treatment: none, variant.above_swelling: true, variant.below_swelling: false}
      holds: {variant.below_swelling: true}

  - id: swelling.heave-remains
    when: {variant.heave_cm: {above: 0}}
    then: {measures: [water_protection, monitoring]}
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: The foundation can still rise, so water must be kept away and its level watched.
      uk: Фундамент усе ще може піднятися, тому потрібні водозахист і спостереження за його позначками.
    examples: {fires: {variant.heave_cm: 0.1}, holds: {variant.heave_cm: 0}}

  - id: swelling.held-by-the-load
    when: {variant.heave_cm: {above: 0}, variant.family: shallow}
    then: advise
    source: {basis: practice}
    because:
      en: "The heave is found under the full service load. Keep the soil dry until the building is up, and check again if much of that load is live."
      uk: "Підняття визначено за повного експлуатаційного навантаження. Не допускайте замочування до зведення будівлі й повторіть перевірку, якщо значна частина цього навантаження тимчасова."
    examples:
      fires: {variant.heave_cm: 0.1, variant.family: shallow}
      holds: [{variant.heave_cm: 0}]

  - id: swelling.uneven-heave
    when: {variant.uneven_heave: {above: 1}, variant.treatment: {not: compensating_cushion}}
    then: {advise: true, measures: [settlement_joints, rc_belts], set: {last_resort: 1}}
    source: {doc: shvets, clause: "7.3", basis: practice}
    note:
      en: Annex И, note 4, allows half the usual differential settlement and a quarter of it as hogging; a structure designed for the heave is not bound by them (DBN V.2.1-10-2009, 9.2.4).
      uk: Примітка 4 додатка И допускає половину звичайної відносної різниці осідань і чверть її для вигину; на конструкції, розраховані на підйом, ці межі не поширюються (ДБН В.2.1-10-2009, 9.2.4).
    because:
      en: A leak could lift one support by {variant.heave_cm:.1f} cm, {variant.uneven_heave:.1f} times the unevenness that annex И allows. The structure must be split into compartments, belted and designed for it.
      uk: Місцеве замочування може підняти одну опору на {variant.heave_cm:.1f} см, що в {variant.uneven_heave:.1f} раза перевищує нерівномірність, допустиму за додатком И. Будівлю слід розрізати на відсіки, підсилити поясами й розрахувати на цей підйом.
    examples: {fires: {variant.uneven_heave: 1.01, variant.treatment: none}, holds: [{variant.uneven_heave: 1}, {variant.treatment: compensating_cushion}]}

  - id: swelling.shrinkage-remains
    when: {variant.shrinkage_cm: {above: 0}}
    then: {measures: [drying_protection]}
    source: {doc: manual_a, clause: "2.1", basis: practice}
    because:
      en: Soil that shrinks remains under the foundation, and drying at one side would settle it unevenly.
      uk: Під фундаментом залишається ґрунт, здатний до усадки; висихання з одного боку спричинило б нерівномірне осідання.
    examples: {fires: {variant.shrinkage_cm: 0.1}, holds: {variant.shrinkage_cm: 0}}

  - id: swelling.uneven-shrinkage
    when: {variant.uneven_shrinkage: {above: 1}}
    then: {advise: true, measures: [settlement_joints, rc_belts], set: {last_resort: 1}}
    source: {doc: dbn, clause: "9.2.4", basis: practice}
    because:
      en: "Drying could settle an outer support by {variant.shrinkage_cm:.1f} cm and spare the next, {variant.uneven_shrinkage:.1f} times the unevenness that annex И allows. The structure must be designed for it."
      uk: "Висихання може спричинити осідання зовнішньої опори на {variant.shrinkage_cm:.1f} см, не зачепивши сусідньої; це у {variant.uneven_shrinkage:.1f} раза більше за нерівномірність, дозволену додатком И. Конструкції слід розрахувати на це."
    examples:
      fires: {variant.uneven_shrinkage: 1.01}
      holds: [{variant.uneven_shrinkage: 1}]

  # Treatments

  - id: swelling.ramming-does-not-cure
    when: {variant.family: shallow, variant.dynamic: true, variant.bearing_swelling: true}
    then: reject
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: "Tamping does not cure swelling soil: the denser it is, the more it swells."
      uk: "Трамбування не усуває набрякання: що щільніший ґрунт, то більше він набрякає."
    examples: {fires: {variant.family: shallow, variant.dynamic: true, variant.bearing_swelling: true}, holds: [{variant.dynamic: false}, {variant.bearing_swelling: false}]}

  - id: swelling.rammed-through
    when: {variant.family: shallow, variant.dynamic: true, variant.treatment: none, variant.above_swelling: true, variant.bearing_swelling: false}
    then: reject
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: The foundation would be cast against rammed swelling soil, which would lift it by its sides.
      uk: Фундамент бетонували б урозпір із утрамбованим набрякливим ґрунтом, який піднімав би його по бічній поверхні.
    examples:
      fires: {variant.family: shallow, variant.dynamic: true, variant.treatment: none, variant.above_swelling: true, variant.bearing_swelling: false}
      holds: [{variant.above_swelling: false}, {variant.dynamic: false}]

  - id: swelling.compacted-at-depth
    when: {variant.dynamic: true, variant.treated_swelling_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: The treatment would compact {variant.treated_swelling_m} m of swelling soil, which would then swell more than its test shows.
      uk: Підготовка основи ущільнила б {variant.treated_swelling_m} м набрякливого ґрунту, і він набрякав би більше, ніж показало випробування.
    examples: {fires: {variant.dynamic: true, variant.treated_swelling_m: 0.1}, holds: [{variant.treated_swelling_m: 0}, {variant.dynamic: false}]}

  - id: swelling.treatment-earns-nothing
    when: {variant.treated_swelling_m: {above: 0}}
    then: advise
    source: {basis: practice}
    because:
      en: The {variant.treated_swelling_m} m of swelling soil that the treatment leaves in place is taken to swell and shrink as before.
      uk: Набрякливий ґрунт завтовшки {variant.treated_swelling_m} м, що залишається в зоні підготовки, розраховано на набрякання й усадку як природний.
    examples: {fires: {variant.treated_swelling_m: 0.1}, holds: {variant.treated_swelling_m: 0}}

  - id: swelling.partly-replaced
    when: {variant.treatment: &digging [soil_cushion, sand_cushion, compensating_cushion, replacement], variant.heave_cm: {above: 0}}
    then: advise
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: Only the soil that is dug out stops swelling; what is left below can lift the base by {variant.heave_cm:.1f} cm.
      uk: Набрякання усунено лише в межах заміненого ґрунту; ґрунт нижче може підняти фундамент на {variant.heave_cm:.1f} см.
    examples: {fires: {variant.treatment: soil_cushion, variant.heave_cm: 0.1}, holds: [{variant.heave_cm: 0}, {variant.treatment: none}]}

  - id: swelling.imported-fill
    when: {hazard.swelling: true, variant.treatment: *digging}
    then: {measures: [non_swelling_fill]}
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: The swelling soil that is dug out may not go back as fill.
      uk: Вийнятий набрякливий ґрунт не можна використовувати для подушки чи засипки.
    examples: {fires: {hazard.swelling: true, variant.treatment: soil_cushion}, holds: {variant.treatment: none}}

  - id: swelling.nothing-to-treat
    when: {hazard.swelling: false, variant.treatment: [compensating_cushion, pre_swelling]}
    then: not_applicable
    source: {doc: shvets, clause: "7.3", basis: textbook}
    because:
      en: This treatment is for swelling soil, and the site has none.
      uk: Цей спосіб призначено для набрякливих ґрунтів, а на майданчику їх немає.
    examples: {fires: {hazard.swelling: false, variant.treatment: pre_swelling}, holds: [{hazard.swelling: true}, {variant.treatment: sand_cushion}]}

  - id: swelling.compensating-proportions
    when: {variant.treatment: compensating_cushion}
    then: {demand: [compensating_cushion]}
    source: {doc: manual_a, clause: "2.1", basis: practice}
    note:
      en: "The greatest width, 1.2 m, is that of SP 22.13330.2016, 6.2.21, which is not in force in Ukraine."
      uk: "Найбільшу ширину 1,2 м взято із СП 22.13330.2016, 6.2.21, який в Україні не чинний."
    because:
      en: A compensating cushion works only under a narrow, well-loaded strip.
      uk: Компенсуюча подушка працює лише під вузьким, достатньо навантаженим стрічковим фундаментом.
    examples: {fires: {variant.treatment: compensating_cushion}, holds: {variant.treatment: sand_cushion}}

  - id: swelling.compensated
    when: {variant.treatment: compensating_cushion, variant.heave_cm: {above: 0}}
    then: {advise: true, measures: [settlement_joints, rc_belts]}
    source: {doc: manual_a, clause: "2.1", basis: practice}
    because:
      en: The sand spreads the water and the pressure, so the base rises more evenly; belts and joints take what unevenness is left.
      uk: Пісок перерозподіляє воду й тиск, тому основа піднімається рівномірніше; решту нерівномірності сприймають пояси та шви.
    examples: {fires: {variant.treatment: compensating_cushion, variant.heave_cm: 0.1}, holds: {variant.heave_cm: 0}}

  - id: swelling.compensating-under-water
    when: {variant.treatment: compensating_cushion, variant.treated_under_water_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "6.2", basis: practice}
    because:
      en: The cushion would reach {variant.treated_under_water_m} m below the groundwater, where it cannot be compacted in layers.
      uk: Подушка сягала б на {variant.treated_under_water_m} м нижче рівня підземних вод, де її не можна пошарово ущільнити.
    examples: {fires: {variant.treatment: compensating_cushion, variant.treated_under_water_m: 0.1}, holds: {variant.treated_under_water_m: 0}}

  - id: swelling.water-into-sensitive-soil
    when: {variant.treatment: [compensating_cushion, pre_swelling], variant.below_collapsible: true}
    then: reject
    source: {basis: practice}
    because:
      en: The treatment would lead water into the collapsible soil below the base.
      uk: Такий спосіб підготовки відводив би воду в просідаючий ґрунт під підошвою.
    examples: {fires: {variant.treatment: pre_swelling, variant.below_collapsible: true}, holds: {variant.below_collapsible: false}}

  - id: swelling.soaking-misses
    when: {variant.treatment: pre_swelling, variant.below_pre_swollen: false}
    then: reject
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: Soaking to {variant.treated_bottom_m} m would reach no swelling soil under the base.
      uk: Замочування до глибини {variant.treated_bottom_m} м не охопило б набрякливого ґрунту під підошвою.
    examples: {fires: {variant.treatment: pre_swelling, variant.below_pre_swollen: false}, holds: {variant.below_pre_swollen: true}}

  - id: swelling.soaking-is-slow
    when: {hazard.swelling: true, variant.treatment: pre_swelling}
    then: {advise: true, measures: [monitoring, drying_protection], set: {last_resort: 1}}
    source: {doc: manual_a, clause: "2.1", basis: practice}
    because:
      en: "Soaking is slow and uneven: build only when level marks show that the heave has ended. The soaked soil is calculated at saturation and can still shrink."
      uk: "Замочування відбувається повільно й нерівномірно: будувати можна лише після стабілізації підйому за марками. Замочений ґрунт розраховано у водонасиченому стані, і він може дати усадку."
    examples: {fires: {hazard.swelling: true, variant.treatment: pre_swelling}, holds: {variant.treatment: none}}

  # Piles

  - id: swelling.piles
    when: {hazard.swelling: true, variant.family: pile}
    then: {demand: [swelling_pile_resistance, pile_heave], set: {swelling_pile_factor: 0.5}}
    source: {doc: dbn, clause: "8.5.5.25-8.5.5.29", basis: norm}
    because:
      en: Piles may pass through the swelling soil or end in it. Until they are tested it gives half its usual resistance, and their heave is checked.
      uk: Палі можуть прорізати набрякливий ґрунт повністю або частково. До випробувань його опір приймають удвічі меншим, а підйом паль перевіряють.
    examples: {fires: {hazard.swelling: true, variant.family: pile}, holds: {variant.family: shallow}}

  - id: swelling.pile-tests
    when: {variant.family: pile, variant.above_swelling: true}
    then: {measures: [pile_tests]}
    source: {doc: dbn, clause: "8.5.5.27", basis: norm}
    because:
      en: The capacity in swelling soil is preliminary until piles are load-tested with the soil soaked.
      uk: Несуча здатність у набрякливому ґрунті є попередньою до статичних випробувань паль із замочуванням.
    examples: {fires: {variant.family: pile, variant.above_swelling: true}, holds: {variant.above_swelling: false}}

  - id: swelling.pilot-holes
    when: {variant.family: pile, variant.driven: true, variant.above_swelling: true}
    then: {measures: [swelling_pilot_holes], set: {swelling_pilot_factor: 0.6}}
    source: {doc: manual_a, clause: "2.2.4", basis: textbook}
    because:
      en: Precast piles enter swelling clay through pilot holes, which leave 0.6 of its friction.
      uk: Збірні палі занурюють у набрякливу глину через лідерні свердловини, за яких опір на бічній поверхні приймають із коефіцієнтом 0,6.
    examples: {fires: {variant.family: pile, variant.driven: true, variant.above_swelling: true}, holds: [{variant.driven: false}, {variant.above_swelling: false}]}

  - id: swelling.wide-piles
    when: {variant.above_swelling: true, variant.pile_width_m: {at_least: 1}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Load-test a pile of this size with the swelling soil soaked.
          uk: Виконайте статичне випробування палі такого розміру із замочуванням набрякливого ґрунту.
    source: {doc: dbn, clause: "8.5.5.27, 8.5.5.30", basis: norm}
    because:
      en: In swelling soil the tables serve only piles under 1 m across, and these are {variant.pile_width_m} m.
      uk: У набрякливих ґрунтах таблиці чинні лише для паль діаметром менше 1 м, а тут він становить {variant.pile_width_m} м.
    examples: {fires: {variant.above_swelling: true, variant.pile_width_m: 1}, holds: [{variant.pile_width_m: 0.99}, {variant.above_swelling: false}]}

  - id: swelling.rammed-bulb
    when: {variant.family: pile, variant.rammed: true, variant.bearing_swelling: true}
    then: reject
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: The bulb would be rammed into swelling soil, which swells more the denser it is.
      uk: Розширення довелося б утрамбовувати в набрякливий ґрунт, а що він щільніший, то більше набрякає.
    examples: {fires: {variant.family: pile, variant.rammed: true, variant.bearing_swelling: true}, holds: {variant.bearing_swelling: false}}

  - id: swelling.unreinforced-piles
    when: {variant.family: pile, variant.unreinforced: true, variant.above_swelling: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.29", basis: practice}
    because:
      en: Swelling soil pulls a pile upwards, and these piles have no reinforcement to take the tension.
      uk: Набрякливий ґрунт тягне палю вгору, а ці палі не мають арматури, що сприйняла б розтяг.
    examples: {fires: {variant.family: pile, variant.unreinforced: true, variant.above_swelling: true}, holds: {variant.unreinforced: false}}

  - id: swelling.cap-gap
    when: {variant.cap_gap_cm: {above: 0}}
    then: {advise: true, measures: [cap_gap, non_swelling_fill]}
    if_unknown: skip
    source: {doc: dbn, clause: "8.5.5.31", basis: norm}
    because:
      en: The ground can rise by {variant.cap_gap_cm:.1f} cm, so the gap under the caps must be at least that.
      uk: Ґрунт може піднятися на {variant.cap_gap_cm:.1f} см, тому зазор під ростверком має бути не меншим.
    examples: {fires: {variant.cap_gap_cm: 0.1}, holds: {variant.cap_gap_cm: 0}}

  - id: swelling.gap-may-be-waived
    when: {variant.anchored: true, swelling.thickness_m: {below: 12}}
    then: advise
    source: {doc: dbn, clause: "8.5.5.29, 8.5.5.31", basis: norm}
    because:
      en: The piles are anchored below the swelling zone and will not rise. With {swelling.thickness_m} m of swelling soil, under 12 m, the norm also lets the cap rest on the ground; its pressure on the cap is not calculated here.
      uk: Палі заанкерено нижче зони набрякання, тому їх підйом виключено. За товщини набрякливого ґрунту {swelling.thickness_m} м, меншої за 12 м, норми дозволяють і спирання ростверка на ґрунт; тиск ґрунту на ростверк тут не обчислено.
    examples: {fires: {variant.anchored: true, swelling.thickness_m: 11.9}, holds: [{swelling.thickness_m: 12}, {variant.anchored: false}]}

  - id: swelling.anchored-slab
    when: {variant.family: pile, variant.slab: true, variant.cap_gap_cm: {above: 0}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have the slab and its piles analysed together under the swelling pressure.
          uk: Замовте розрахунок спільної роботи плити й паль на тиск набрякання.
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: A slab that bears on the soil leaves no gap, so its piles must anchor it against the swelling; that joint action is not calculated here.
      uk: Плита, що спирається на ґрунт, не має зазору, тому палі мають анкерувати її проти набрякання; цю спільну роботу тут не розраховано.
    examples: {fires: {variant.family: pile, variant.slab: true, variant.cap_gap_cm: 0.1}, holds: [{variant.slab: false}, {variant.cap_gap_cm: 0}]}

  - id: swelling.tapered-piles
    when: {variant.tapered: true, variant.above_swelling: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.28", basis: practice}
    because:
      en: Swelling soil squeezes a tapered pile out, and the norm's method for heave holds only for straight shafts.
      uk: Набрякливий ґрунт виштовхує палю з похилими гранями, а метод норм для визначення підйому чинний лише для стовбурів сталого перерізу.
    examples:
      fires: {variant.tapered: true, variant.above_swelling: true}
      holds: {variant.above_swelling: false}

  - id: swelling.consoles
    when: {variant.foundation: pile_column, variant.above_swelling: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.31", basis: practice}
    because:
      en: The consoles bear on the soil with no gap, and the swelling would lift them.
      uk: Консолі спираються на ґрунт без зазору, і набрякання підняло б їх.
    examples:
      fires: {variant.foundation: pile_column, variant.above_swelling: true}
      holds: {variant.above_swelling: false}
