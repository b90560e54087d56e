# The limit states for which every feasible variant accounts.
# An answer `not_checked` outweighs the checks; one `not_required` counts only where nothing was checked.

limit_states:
  pressure:
    name: {en: Pressure on the soil, uk: Тиск на основу}
    calculators: [pressure]
    checks: [pressure, bottom_pressure, edge_pressure, corner_pressure, lift_off, old_part_pressure, sinkhole_pressure, backfill_pressure, cushion_pressure]
    proofs: [plate_tests, treatment_control, tests_after_surcharge, fill_sounding, anchor_backfill]
    answers:
      - status: not_required
        when: {variant.family: pile}
        source: {doc: dbn, clause: "8.5.2.16", basis: norm}
        because:
          en: A deep foundation is judged by its bearing capacity, not by the pressure under a base.
          uk: Фундамент глибокого закладання розраховують за несучою здатністю, а не за тиском під підошвою.
      - status: not_required
        when: {variant.family: shallow, variant.bearing_soil: rock}
        source: {doc: dbn, clause: "7.1.2, Ж.2", basis: norm}
        because:
          en: A base on rock is judged by its bearing capacity.
          uk: Скельну основу розраховують за несучою здатністю.

  weak_layer:
    name: {en: Weak underlying layer, uk: Слабкий підстильний шар}
    checks: [weak_layer, soft_layer, old_weak_layer]
    answers:
      - status: not_required
        calculator: weak_layer
        source: {doc: dbn, clause: "Е.11", basis: norm}
        because:
          en: No other soil begins within the compressible zone.
          uk: У межах стисливої товщі інший ґрунт не залягає.

  bearing_capacity:
    name: {en: Bearing capacity, uk: Несуча здатність основи}
    calculators: [bearing_capacity, pile_load]
    checks: [bearing_capacity, undrained_capacity, seismic_bearing, seismic_eccentricity, pile_load, fixed_pile_load, dragged_cap, seismic_pile_load, sinkhole_pile_load]
    proofs: [pile_tests, long_soaking_test]
    provisos: [landslide.near-the-crest, landslide.at-the-crest, pile.drag-from-the-floor, pile.drag-from-lowered-water, flooding.drain-drags-on-piles, shallow.layers-on-a-slope, seismic.piles-need-microzoning, seismic.important, seismic.tall]

  sliding:
    name: {en: Sliding and sway, uk: Зсув і горизонтальні переміщення}
    checks: [sliding, lifted_sliding, seismic_sliding, pile_sway, pile_side_pressure, pile_lateral_hold, seismic_pile_shear, ground_movement]
    proofs: [floor_strut]
    answers:
      - status: checked
        when: {variant.floor_strut_kn_m: 0}
        source: {doc: dbn, clause: "8.2.7", basis: norm}
        because:
          en: The strips hold the earth pressure on the basement walls.
          uk: Стрічки утримують тиск ґрунту на стіни підвалу.
      - status: checked
        when: {variant.floor_strut_kn_m: {above: 0}}
        source: {doc: dbn, clause: "8.2.7", basis: practice}
        because:
          en: "Of the earth pressure on the basement walls, the floor takes {variant.floor_strut_kn_m:.0f} kN/m and the strips the rest."
          uk: "Із тиску ґрунту на стіни підвалу {variant.floor_strut_kn_m:.0f} кН/м сприймає підлога, а решту — стрічки."
      - status: not_checked
        when: {building.basement_depth_m: {above: 0}, variant.family: pile, variant.slab: false}
        source: {basis: practice}
        because:
          en: The earth pressure on the basement walls is left to the floor; the piles are not checked for it.
          uk: Тиск ґрунту на стіни підвалу передано на підлогу; палі на нього не перевірено.
      - status: not_required
        when: {building.shear_ratio: 0}
        source: {doc: dbn, clause: "7.10.6", basis: norm}
        because: &still
          en: No support has a horizontal load.
          uk: Жодна опора не має горизонтального навантаження.
      - status: not_required
        calculator: sliding
        source: {doc: dbn, clause: "7.10.6", basis: practice}
        because: &balanced
          en: The opposite thrusts balance each other within the foundation.
          uk: Протилежні розпори врівноважуються в межах фундаменту.
      - status: not_required
        calculator: pile_horizontal_load
        source: {doc: dbn, clause: "8.5.2.27", basis: practice}
        because: *balanced
      - status: not_required
        calculator: pile_cushion
        source: {doc: dbn, clause: "8.5.6.31", basis: norm}
        because: *still
      - status: not_required
        when: {building.eccentric: false}
        source: {doc: dbn, clause: "7.10.6", basis: norm}
        because: *still

  uplift:
    name: {en: Uplift and floating, uk: Висмикування і спливання}
    calculators: [base_uplift]
    checks: [base_uplift, pile_uplift, pile_block_uplift, seismic_pile_pull, caisson_floating]
    proofs: [permanent_drainage]
    answers:
      - status: checked
        when: {variant.ballast_m: {at_least: 0}}
        source: {doc: dbn, clause: "16.14", basis: norm}
        because:
          en: "The basement floor is held down against {flooding.head_m:.1f} m of water."
          uk: "Підлогу підвалу втримано від спливання за напору {flooding.head_m:.1f} м."
      - status: not_required
        when: {building.uplift: false}
        source: {doc: dbn, clause: "7.1.2, 16.14", basis: norm}
        because:
          en: No support is pulled up, and no water stands above a basement floor.
          uk: Жодна опора не працює на висмикування, і вода не стоїть вище підлоги підвалу.
      - status: checked
        when: {building.uplift: true}
        calculator: pile_load
        source: {doc: dbn, clause: "8.5.2.25", basis: norm}
        because:
          en: The pull on every pile is found, less the weight that it carries.
          uk: Для кожної палі визначено висмикувальну силу за вирахуванням ваги, яку вона несе.

  settlement:
    name: {en: Settlement and heave, uk: Осідання і підняття}
    calculators: [settlement]
    checks: [settlement, mutual_settlement, bottom_settlement, added_settlement, heave, anchoring]
    proofs: [organic_tests, vibration_survey]
    provisos: [variant.gradual-between-boreholes, site.highest-class, collapsible.wetting-excluded, saline.leaching-excluded, eluvial.carbonate-suffusion, swelling.held-by-the-load, fill.keep-dry, fill.dump-last, pile.long-notional-footing]

  differential:
    name: {en: Uneven settlement, uk: Нерівномірність осідань}
    checks: [differential_settlement, sagging, hogging, uneven_ground, eluvium_unevenness, mining_differential, local_movement, tank_bottom]
    proofs: [design_for_movement]
    provisos: [collapsible.designed-for-sinking, collapsible.crane-rails]
    answers:
      - status: not_required
        when: {building.structure: [silo, chimney, tower, tank]}
        source: {doc: dbn, clause: "7.9.3, И.1", basis: norm}
        because:
          en: Such a structure tilts as a whole, and its differential settlement has no limit.
          uk: Така споруда крениться як ціле; різницю її осідань не обмежено.
      - status: not_required
        when: {variant.slab: true}
        source: {doc: dbn, clause: "8.1.26", basis: practice}
        because:
          en: The slab is taken to settle as one stiff body; its bending is left to its structural design.
          uk: Прийнято, що плита осідає як одне жорстке тіло; її згин визначають у конструктивному розрахунку.
      - status: not_required
        calculator: differential_settlement
        source: {doc: dbn, clause: "7.6.5", basis: norm}
        because:
          en: The calculation finds no two supports that settle differently.
          uk: За розрахунком немає двох опор, що осідають по-різному.

  tilt:
    name: {en: Tilt, uk: Крен}
    checks: [tilt, building_tilt, mining_tilt, funnel_tilt]
    proofs: [levelling]
    answers:
      - status: not_required
        when: {building.structure: [rc_frame, rc_frame_belted, steel_frame, steel_frame_belted, hinged, timber]}
        source: {doc: dbn, clause: "И.1", basis: norm}
        because:
          en: The norm limits the differential settlement of a frame, and sets no limit on its tilt.
          uk: Для каркаса норми обмежують різницю осідань, а граничного крену не встановлюють.
      - status: not_required
        calculator: tilt
        source: {doc: dbn, clause: "7.8.1", basis: norm}
        because:
          en: Neither a moment nor uneven ground tilts the building.
          uk: Ні момент, ні нерівномірна стисливість основи не спричиняють крену будівлі.

  overall_stability:
    name: {en: Overall stability, uk: Загальна стійкість}
    calculators: [slope_under_foundations]
    checks: [sinkhole_span, karst_toe]
    proofs: [retaining_works, slope_face, cavity_survey, cavity_filling, scientific_support]
    answers:
      - status: checked
        when: {variant.retaining_kn_m: 0}
        source: {doc: dbn, clause: "7.1.8", basis: norm}
        because:
          en: "The slope's factor of safety is {variant.slope_factor:.2f}, and {variant.required_slope_factor:.2f} is required."
          uk: "Коефіцієнт стійкості схилу {variant.slope_factor:.2f} за потрібного {variant.required_slope_factor:.2f}."
      - status: checked
        when: {variant.retaining_kn_m: {above: 0}}
        source: {doc: dbn, clause: "7.1.8", basis: norm}
        because:
          en: "Works that hold {variant.retaining_kn_m:.0f} kN/m raise the slope's factor of safety from {variant.slope_factor:.2f} to {variant.required_slope_factor:.2f}."
          uk: "Споруда, що утримує {variant.retaining_kn_m:.0f} кН/м, підвищує коефіцієнт стійкості схилу з {variant.slope_factor:.2f} до {variant.required_slope_factor:.2f}."
      - status: not_checked
        when: {undermined.shallowest_m: {at_most: 80}}
        source: {doc: dbn, clause: "7.1.8, 10.1.9", basis: norm}
        because:
          en: The stability of the ground over the workings is not calculated; the verdict holds once they are filled.
          uk: Стійкість масиву над виробками не розраховано; висновок дійсний після їх заповнення.
      - status: not_required
        when: {site.slope.angle_deg: {below: 5}}
        source: {doc: shvets, clause: "7.11", basis: textbook}
        because:
          en: A slope of under 5° that has not slid counts as stable.
          uk: Схил крутістю до 5°, що не зазнавав зсувів, вважають стійким.
      - status: not_required
        when: {site.slope_data: [none, missing]}
        source: {doc: dbn, clause: "7.1.8", basis: norm}
        because:
          en: The project names no slope or shallow working that could give way, nor steeply dipping beds.
          uk: У проєкті немає схилу чи неглибокої виробки, що могли б утратити стійкість, а також круто нахилених шарів.

  frost:
    name: {en: Frost, uk: Морозне здимання}
    checks: [frost_uplift, frost_lift]
    proofs: [frost_protection, thermal_design]
    answers:
      - status: checked
        calculator: founding_depth
        source: {doc: dbn, clause: "7.5.1, Г.4", basis: norm}
        because:
          en: "The base is as deep as its soil needs with a design frost depth of {frost.design_depth_m} m."
          uk: "Підошву закладено так глибоко, як вимагає її ґрунт за розрахункової глибини промерзання {frost.design_depth_m} м."
      - status: checked
        calculator: cap_depth
        source: {doc: dbn, clause: "7.5.1, Г.4", basis: norm}
        because:
          en: "The foundation is as deep as its soil needs with a design frost depth of {frost.design_depth_m} m."
          uk: "Фундамент закладено так глибоко, як вимагає його ґрунт за розрахункової глибини промерзання {frost.design_depth_m} м."

  strength:
    name: {en: Strength of the foundation, uk: Міцність фундаменту}
    checks: [section_punching, section_shear, section_bending, slab_bending, concrete_pressure, pile_strength, pile_tension_strength, pile_bending, caisson_wall, sinkhole_section, column_stress, seismic_slenderness]
    proofs: [structure_check, pile_integrity, cap_for_movement, swelling_side_pressure]
    provisos: [slot_wall.retains-soil, organic.long-free-shaft, collapsible.very-large]
    answers:
      - status: not_checked
        when: {building.existing_data: given}
        source: {doc: dbn, clause: "7.1.3", basis: norm}
        because:
          en: The strength of the existing foundations, and of their joint with any new part, is not calculated.
          uk: Міцність існуючих фундаментів і їх з’єднання з новими частинами не розраховано.
      - status: not_required
        calculator: body
        source: {doc: dbn, clause: "8.1.6", basis: practice}
        because:
          en: The body is massive, with no ledge that could be punched or bent.
          uk: Тіло фундаменту масивне, без консолей, що працювали б на продавлювання чи згин.

  fit:
    name: {en: Room for the foundation, uk: Розміщення фундаменту}
    calculators: [body]
    checks: [fit, body_height, covers, piles_under_column, caisson_room, pit_spacing, ring_position]

  works:
    name: {en: The works, uk: Виконання робіт}
    checks: [pit_wall, neighbour_settlement, neighbour_distortion, neighbour_step, neighbour_drag, jacking_force, jacking_reaction, caisson_sinking, tamper_size, rammed_depth, surcharge_stability, surcharge_time]
    proofs: [trial_driving, vibration_trial, protection_model, neighbour_survey]
    provisos: [pile.loess-pilot-holes, flooding.neighbours, eluvial.runs-when-wet, basement.thrust, shallow.plinth-holds-fill, neighbours.beside-a-cut]
    answers:
      - status: not_checked
        measure: sheeted_pit
        source: {doc: dbn, clause: "6.7, 6.10", basis: norm}
        because:
          en: The sheet piling of the pit is allowed for in the cost, and needs a design of its own.
          uk: Шпунтове огородження котловану враховано у вартості; його розраховують окремим проєктом.
      - status: not_checked
        measure: dewatering
        source: {doc: dbn, clause: "6.3, 6.7", basis: norm}
        because:
          en: The pit goes below the groundwater. Its dewatering, and the stability of its sides and bottom, need a design of their own.
          uk: Котлован заходить нижче рівня підземних вод. Водозниження, стійкість його укосів і дна розраховують окремим проєктом.
      - status: checked
        when: {variant.family: pile}
        source: {basis: practice}
        because:
          en: The depth and the soil to be crossed are within what the usual rigs for this kind can do.
          uk: Глибина і ґрунти, які треба пройти, доступні звичайному обладнанню для цього виду фундаменту.
      - status: not_required
        when: {variant.family: shallow}
        source: {doc: dbn, clause: "6.5", basis: practice}
        because:
          en: The pit stays above the groundwater, and is dug with sloping sides.
          uk: Котлован залишається вище рівня підземних вод; його розробляють з укосами.

messages:
  limit_state.checked: {en: checked, uk: перевірено}
  limit_state.not_required: {en: not required, uk: не потрібно}
  limit_state.not_checked: {en: not checked, uk: не перевірено}
  limit_state.check: {en: "{name}: {value} ≤ {limit}{unit}.", uk: "{name}: {value} ≤ {limit}{unit}."}
  limit_state.all: {en: "{parts:sentences}", uk: "{parts:sentences}"}
  limit_state.proof: {en: "{name}.{why}", uk: "{name}.{why}"}
  limit_state.why: {en: " {text}", uk: " {text}"}
  limit_state.open:
    en: "{name}: no calculation covers this for this variant, so it must be checked separately."
    uk: "{name}: для цього варіанта розрахунку немає, тому потрібна окрема перевірка."
  fault.no_check: {en: "there is no check {name}. Did you mean {nearest}?", uk: "перевірки {name} немає. Можливо, {nearest}?"}
  fault.no_rule: {en: "there is no rule {name}. Did you mean {nearest}?", uk: "правила {name} немає. Можливо, {nearest}?"}
  fault.unanswered:
    en: "nothing checks it or says why that is needless where {case}. Demand a calculator there, or add an answer."
    uk: "його ніщо не перевіряє і ніщо не пояснює, чому це зайве, коли {case}. Призначте там розрахунок або додайте відповідь."
  screening.ruled_out:
    en: "Ruled out by the project: {names}."
    uk: "Виключено за даними проєкту: {names}."
  screening.not_looked_at:
    en: "Not looked at, and assumed absent: {names}."
    uk: "Не досліджено, прийнято відсутніми: {names}."
