# Calculations on organic soil, and those that it shares with fill.

calculators:
  assumed_weights:
    name: {en: Weights of unweighed fill and organic soil, uk: Питома вага невипробуваних насипних і біогенних ґрунтів}
    stage: soil
    run: conditions.soft_ground:assume_weights
    source: {basis: practice}
  organic_extent:
    name: {en: Extent of the organic soil, uk: Залягання біогенних ґрунтів}
    stage: soil
    run: conditions.organic.bases:extent
    source: {doc: dbn, clause: "9.3.1", basis: norm}
  reduced_resistance:
    name: {en: Working factors of fill and peaty soil, uk: Коефіцієнти умов роботи насипних і заторфованих ґрунтів}
    stage: resistance
    run: conditions.soft_ground:reduce_resistance
    source: {doc: shvets, clause: "7.4, 7.7", basis: practice}
  soft_drag:
    name: {en: Drag of settling soil, uk: Довантажувальні сили тертя ґрунту при осіданні}
    stage: drag
    run: conditions.soft_ground:drag
    source: {doc: dbn, clause: "8.5.3.4, П.2.4", basis: practice}
  idle_shaft:
    name: {en: Shaft in fill and organic soil, uk: Бічна поверхня в насипних і біогенних ґрунтах}
    stage: resistance
    run: conditions.soft_ground:idle_shaft
    source: {basis: practice}
  organic_zone:
    name: {en: Compressible zone in organic soil, uk: Стислива товща в біогенних ґрунтах}
    stage: zone
    run: conditions.organic.bases:deeper_zone
    source: {doc: shvets, clause: "7.4", basis: textbook}
  soft_layer:
    name: {en: Underlying fill or organic soil, uk: Підстильний насипний або біогенний шар}
    stage: underlying
    run: conditions.soft_ground:soft_layer
    source: {doc: shvets, clause: "7.4, 7.7", basis: practice}
  undrained_capacity:
    name: {en: Undrained bearing capacity, uk: Несуча здатність у нестабілізованому стані}
    stage: underlying
    combinations: all
    run: conditions.undrained:undrained_capacity
    source: {doc: dbn, clause: "7.10.4, Ж.4", basis: practice}
  cushion_weight:
    name: {en: Settlement under a cushion's weight, uk: Осідання від ваги подушки}
    stage: movement
    run: conditions.organic.bases:under_cushion
    source: {basis: practice}
  consolidation_time:
    name: {en: Settlement in time, uk: Осідання в часі}
    stage: movement
    run: conditions.organic.bases:in_time
    source: {doc: shvets, clause: "7.4", basis: practice}

checks:
  soft_layer:
    name: {en: Underlying fill or organic soil, uk: Підстильний насипний або біогенний шар}
    unit: kPa
    source: {doc: shvets, clause: "7.4, 7.7", basis: practice}
    failure:
      en: "{attempt}: the stress on “{layer}” below is {value:.1f} kPa, and its reduced design resistance only {limit:.1f} kPa."
      uk: "{attempt}: напруження на покрівлі шару «{layer}» {value:.1f} кПа перевищує його знижений розрахунковий опір {limit:.1f} кПа."
  undrained_capacity:
    name: {en: Undrained bearing capacity, uk: Несуча здатність у нестабілізованому стані}
    unit: kPa
    source: {doc: dbn, clause: "7.10.4, Ж.4", basis: norm}
    failure:
      en: "{attempt}: the design stress on “{layer}” is {value:.1f} kPa, and before consolidation it may carry {limit:.1f} kPa."
      uk: "{attempt}: розрахункове напруження на шар «{layer}» {value:.1f} кПа перевищує допустиме в нестабілізованому стані {limit:.1f} кПа."

formulas:
  soft_reduction:
    name: {en: Reduction of the design resistance, uk: Зниження розрахункового опору}
    symbol: k
    expression: gamma_c1*gamma_c2/gamma_tab
    source: {doc: shvets, clause: "7.4, 7.7", basis: practice}
  soft_layer_stress:
    name: {en: Stress on the layer with the adjacent foundations, uk: Напруження на покрівлі шару з впливом сусідніх фундаментів}
    symbol: sigma_z
    unit: kPa
    expression: sigma_net + sigma_zg
    units: {sigma_net: kPa, sigma_zg: kPa}
    source: {doc: dbn, clause: "Е.11", basis: norm}
  soft_drag:
    name: {en: Drag of settling soil on the pile, uk: Довантажувальна сила тертя ґрунту при осіданні}
    symbol: P_n
    unit: kN
    expression: u*sum(tau*h)
    units: {u: m, z: m, h: m, sigma_zg: kPa, tau: kPa}
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
  organic_zone:
    name: {en: Depth to which organic soil is compressed, uk: Глибина стискання біогенного ґрунту}
    symbol: z_c
    unit: m
    units: {sigma_net: kPa}
    source: {doc: shvets, clause: "7.4", basis: textbook}
  undrained_stress:
    name: {en: Design stress on the layer, uk: Розрахункове напруження на шар}
    symbol: sigma_I
    unit: kPa
    expression: alpha*(F_v/A_prime - sigma_zg_0) + sigma_zg
    units: {F_v: kN, A_prime: m2, sigma_zg_0: kPa, sigma_zg: kPa}
    source: {doc: dbn, clause: "Ж.4", basis: practice}
  undrained_resistance:
    name: {en: Allowed stress before consolidation, uk: Допустиме напруження в нестабілізованому стані}
    symbol: p_u
    unit: kPa
    expression: gamma_c*(q + N_c*xi_c*c_I)/gamma_n + sigma_h
    units: {q: kPa, sigma_h: kPa, c_I: kPa}
    source: {doc: dbn, clause: "7.10.2, Ж.4", basis: norm}
  consolidation_time:
    name: {en: Time to 90 % consolidation, uk: Час досягнення 90 % консолідації}
    symbol: t_90
    unit: years
    expression: 0.848*H**2/c_v
    units: {H: m, c_v: m2/year}
    source: {doc: shvets, clause: "7.4", basis: practice}
  cushion_weight_settlement:
    name: {en: Settlement under the cushion's added weight, uk: Осідання від додаткової ваги подушки}
    symbol: s_c
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma: kPa, E: MPa}
    source: {basis: practice}

tables:
  soft_ground_factors:
    name: {en: Working factors of peaty soil and fill, uk: Коефіцієнти умов роботи заторфованих і насипних ґрунтів}
    source: {doc: shvets, clause: "7.4, 7.7", basis: practice}

measures:
  corrosion_protection:
    name: {en: Protection of buried concrete from aggressive water, uk: Захист підземних конструкцій від агресивних вод}
    cost: {protection: 0.02}
  gas_venting:
    name: {en: Venting of ground gas from under the floor, uk: Відведення ґрунтового газу з-під підлоги}
    cost: {protection: 0.01}
  sand_blanket:
    name: {en: Draining layer of sand over the site, uk: Дренувальний піщаний шар на майданчику}
    cost: {sand_fill_m3: 0.5}
  organic_tests:
    name: {en: 'Tests of the organic soil at the design stresses, both vertically and horizontally', uk: Випробування біогенних ґрунтів за проєктних напружень у вертикальному й горизонтальному напрямках}
    cost: {protection: 0.01}
  suspended_floor:
    name: {en: Ground floor carried by the foundations, uk: 'Підлога по перекриттю, спертому на фундаменти'}
    cost: {protection: 0.04}
  rigid_pile_joint:
    name: {en: Rigid joint of the piles with the cap, uk: Жорстке сполучення паль із ростверком}
    cost: {protection: 0.01}
  permanent_casing:
    name: {en: Casing left in the soft soil, uk: Незнімна оболонка палі в слабкому ґрунті}
    cost: {protection: 0.05}

messages:
  unit.m2/year: {en: m²/year, uk: м²/рік}
  settlement.cushion_weight: {en: due to the cushion's weight, uk: від ваги подушки}
  assume.light_weight:
    en: The unit weight of “{layer}” is taken as {value} kN/m³, at the light end for such soil.
    uk: Питому вагу шару «{layer}» прийнято {value} кН/м³ — близько до найменшої для такого ґрунту.
  need.c_u_kpa:
    en: Test the undrained strength of “{layer}” (vane or unconsolidated shear).
    uk: Визначте недреновану міцність шару «{layer}» (крильчатка або неконсолідований зріз).
  need.c_v_m2_year:
    en: Find the coefficient of consolidation of “{layer}” (oedometer, at the design stresses).
    uk: Визначте коефіцієнт консолідації шару «{layer}» (компресія за проєктних напружень).
  need.organic_content:
    en: Find the organic content of “{layer}” (loss on ignition).
    uk: Визначте вміст органічної речовини в шарі «{layer}» (втрати при прожарюванні).
