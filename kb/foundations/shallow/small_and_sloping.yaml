# Light houses on insulated strips, strips and beams on a slope, and bases on rock.

foundations:
  insulated_strip:
    name: {en: Insulated shallow strips, uk: Утеплені малозаглиблені стрічкові фундаменти}
    family: shallow
    sizer: foundations.shallow.insulated:InsulatedStrips
    supports: [wall]
    traits: {continuous: true, insulated: true}
    trial_keys: [b_m, depth_m]
    parameters:
      strip_widths_m: [0.4, 1.6, 0.2]
      gap_m: 0.3
      least_depth_m: {wall: 0.5}
      depth_step_m: 0.3
      deeper_by_m: 0.3
      deepest_m: 1.0
    execution:
      en: Cast the strips as one reinforced frame. Line their outer face with extruded polystyrene, lay an apron of it on drained sand, and widen it at the corners. The house must be closed and heated before the first winter.
      uk: Стрічки бетонують єдиною армованою рамою. Зовнішню грань утеплюють екструдованим пінополістиролом, із нього ж по дренованому піску влаштовують вимощення, розширене на кутах. До першої зими будинок має бути закритий і опалюватися.
    source: {doc: dbn, clause: "14.1, 14.2, Г.4", basis: practice}

items:
  insulation_m3: {rate: 1.0, unit: m3, name: {en: extruded polystyrene, uk: екструдований пінополістирол}}

measures:
  thermal_design:
    name: {en: Thermal calculation of the insulation, uk: Теплотехнічний розрахунок утеплення}
    cost: {protection: 0.005}
  retaining_plinth:
    name: {en: "A plinth designed to hold the fill under the floor, or a suspended floor", uk: "Цоколь, розрахований на тиск підсипки під підлогою, або перекриття над підпіллям"}
    cost: {protection: 0.01}

facts:
  variant.insulated: {type: flag, label: {en: the soil is insulated against frost, uk: ґрунт утеплено від промерзання}}
  site.relief_drop_m: {unit: m, label: {en: fall of the ground across the building, uk: перепад рельєфу в межах будівлі}}
  variant.step_count: {design: true, label: {en: steps down the slope, uk: кількість уступів}}
  variant.step_height_m: {design: true, unit: m, label: {en: height of a step, uk: висота уступу}}
  variant.step_length_m: {design: true, unit: m, label: {en: least length of a step, uk: найменша довжина уступу}}
  variant.base_under_water: {type: flag, design: true, label: {en: "the base lies below today's or the forecast water", uk: "підошва нижче наявного або прогнозного рівня води"}}
  site.least_fall_deg: {unit: deg, label: {en: "fall of the ground over the longer side of the plan", uk: "ухил поверхні вздовж довшої сторони плану"}}

calculators:
  relief_steps:
    name: {en: Steps down the slope, uk: Уступи на схилі}
    stage: geometry
    run: foundations.common.relief:steps
    source: {doc: dbn, clause: "Г.3", basis: practice}

rules:
  - id: shallow.insulated-needs-a-light-house
    when: {variant.insulated: true, building.light_house: false}
    then: not_applicable
    source: {doc: dbn, clause: "14.1", basis: practice}
    because:
      en: Insulated shallow strips are for a house of one or two storeys with no basement and up to 60 kN/m on a wall.
      uk: Утеплені малозаглиблені стрічки призначені для одно- чи двоповерхового будинку без підвалу з навантаженням від стіни до 60 кН/м.
    examples: {fires: {variant.insulated: true, building.light_house: false}, holds: [{building.light_house: true}, {variant.insulated: false}]}

  - id: shallow.insulated-needs-heat
    when: {variant.insulated: true, building.floor_warms_soil: false}
    then: not_applicable
    source: {doc: dbn, clause: "Г.4", basis: practice}
    because:
      en: The insulation keeps in the heat of a floor that lies on the ground, and this building is unheated or has a raised floor.
      uk: Утеплення зберігає тепло від підлоги по ґрунту, а ця будівля неопалювана або має підняту підлогу.
    examples: {fires: {variant.insulated: true, building.floor_warms_soil: false}, holds: {building.floor_warms_soil: true}}

  - id: shallow.insulated-on-frozen-ground
    when: {variant.insulated: true, hazard.frozen: true}
    then: not_applicable
    source: {basis: practice}
    because:
      en: The insulation keeps the soil warm, and would thaw ground that is frozen already.
      uk: Утеплення тримає ґрунт теплим і спричинило б відтавання вже мерзлої основи.
    examples: {fires: {variant.insulated: true, hazard.frozen: true}, holds: {hazard.frozen: false}}

  - id: shallow.insulated-in-water
    when: {variant.insulated: true, variant.base_under_water: true}
    then: reject
    source: {basis: practice}
    because:
      en: At {variant.level_m} m the strips and their insulation would lie in the groundwater, today's or forecast, which carries the heat away.
      uk: На глибині {variant.level_m} м стрічки з утеплювачем опинилися б у підземній воді (за наявного або прогнозного рівня), яка відводить тепло.
    examples: {fires: {variant.insulated: true, variant.base_under_water: true}, holds: {variant.base_under_water: false}}

  - id: shallow.insulated
    when: {variant.insulated: true, building.light_house: true}
    then: {advise: true, measures: [thermal_design]}
    source: {doc: dbn, clause: "Г.4", basis: norm}
    because:
      en: The depth does not depend on frost, since insulation keeps the soil from freezing. A thermal calculation must confirm that.
      uk: Глибина закладання не залежить від промерзання, бо утеплення його виключає. Це має підтвердити теплотехнічний розрахунок.
    examples: {fires: {variant.insulated: true, building.light_house: true}, holds: {variant.insulated: false}}

  - id: shallow.falling-ground
    when: {site.relief_drop_m: {above: 0}, building.columns: false, variant.slab: false}
    then: {demand: [relief_steps]}
    source: {doc: dbn, clause: "7.5.1, Г.3", basis: norm}
    because:
      en: The depth of a foundation allows for the relief, and a step between two levels is limited.
      uk: Глибину закладання призначають з урахуванням рельєфу, а перепад між сусідніми позначками обмежують.
    examples: {fires: {site.relief_drop_m: 1, building.columns: false, variant.slab: false}, holds: [{site.relief_drop_m: 0}, {variant.slab: true}]}

  - id: shallow.stepped
    when: {variant.step_count: {above: 0}}
    then: advise
    source: {doc: dbn, clause: "Г.3", basis: practice}
    because:
      en: It steps down the slope in {variant.step_count} {variant.step_count|step|steps} of {variant.step_height_m} m, each at least {variant.step_length_m} m long. Depths are from the ground at each step, and the layers are taken to follow it.
      uk: Фундамент спускається схилом уступами (кількість — {variant.step_count}) заввишки {variant.step_height_m} м і завдовжки не менше {variant.step_length_m} м. Глибини відлічено від поверхні біля кожного уступу; прийнято, що шари повторюють рельєф.
    examples: {fires: {variant.step_count: 4}, holds: {variant.step_count: 0}}

  - id: shallow.friction-on-rock
    when: {variant.family: shallow, variant.bearing_soil: rock, building.shear_ratio: {above: 0}}
    then: advise
    source: {basis: practice}
    because:
      en: Unless the rock has a tested friction angle, concrete is taken to slide on it at a friction of 0.5, or 0.3 on rock weaker than 5 MPa. Clean the rock before casting.
      uk: Якщо кут тертя скельного ґрунту не визначено, коефіцієнт тертя бетону по ньому прийнято 0,5, а за міцності менше 5 МПа — 0,3. Перед бетонуванням поверхню скелі зачищають.
    examples:
      fires: {variant.family: shallow, variant.bearing_soil: rock, building.shear_ratio: 0.01}
      holds: [{building.shear_ratio: 0}, {variant.bearing_soil: loam}]

  - id: shallow.plinth-holds-fill
    when: {site.relief_drop_m: {above: 1}, variant.suits_supports: true}
    then: {advise: true, measures: [retaining_plinth]}
    source: {doc: dbn, clause: "7.10.1", basis: practice}
    because:
      en: Under a level floor the low end would hold up to {site.relief_drop_m} m of fill. Its thrust is not in these sizes, so suspend the floor or design that wall as a retaining one.
      uk: Під горизонтальною підлогою низова стіна утримувала б до {site.relief_drop_m} м підсипки. Її тиск у цих розмірах не враховано, тому влаштуйте перекриття або розрахуйте цю стіну як підпірну.
    examples: {fires: {site.relief_drop_m: 1.1, variant.suits_supports: true}, holds: {site.relief_drop_m: 1}}

  - id: shallow.layers-on-a-slope
    when: {site.relief_drop_m: {above: 0.5}, variant.suits_supports: true}
    then: advise
    source: {doc: dbn, clause: "7.5.1", basis: practice}
    because:
      en: The ground falls by {site.relief_drop_m} m, so the soil under the low end may not be that of the log at this depth. Confirm it by a borehole or a trial pit at each end.
      uk: Перепад рельєфу становить {site.relief_drop_m} м, тому ґрунт під низовим краєм може відрізнятися від показаного в колонці на цій глибині. Підтвердьте його свердловиною або шурфом з обох боків.
    examples: {fires: {site.relief_drop_m: 0.6, variant.suits_supports: true}, holds: {site.relief_drop_m: 0.5}}
