# Soil indices, frost and the founding depth.

calculators:
  soil_profile:
    name: {en: "Soil indices and table values", uk: "Показники ґрунтів і табличні характеристики"}
    stage: soil
    run: model.profile:read_ground
    source: {doc: dbn, clause: "7.3, В.1", basis: practice}
  frost_depth:
    name: {en: "Frost depth", uk: "Глибина промерзання"}
    stage: soil
    run: foundations.common.frost_depth:frost_depth
    source: {doc: dbn, clause: "7.5.3, Г.1", basis: practice}
  wetted_soil:
    name: {en: "Soil at saturation", uk: "Ґрунт у водонасиченому стані"}
    stage: soil
    run: conditions.wetting:as_tested
    source: {doc: dbn, clause: "7.4.1", basis: practice}
  rising_water_softens:
    name: {en: "Softening under the forecast water", uk: "Розм’якшення за прогнозного рівня води"}
    stage: soil
    run: conditions.wetting:under_rising_water
    source: {doc: dbn, clause: "7.4.1", basis: practice}

formulas:
  void_ratio:
    name: {en: "Void ratio", uk: "Коефіцієнт пористості"}
    symbol: e
    expression: gamma_s*(1 + w)/gamma - 1
    units: {gamma: kN/m3, gamma_s: kN/m3}
    source: {doc: shvets, clause: "1.1", basis: textbook}
  saturation:
    name: {en: "Degree of saturation", uk: "Коефіцієнт водонасичення"}
    symbol: S_r
    expression: w*gamma_s/(e*10)
    units: {gamma_s: kN/m3}
    source: {doc: shvets, clause: "1.1", basis: textbook}
  plasticity_index:
    name: {en: "Plasticity index", uk: "Число пластичності"}
    symbol: I_P
    expression: w_L - w_P
    source: {doc: shvets, clause: "1.1", basis: textbook}
  liquidity_index:
    name: {en: "Liquidity index", uk: "Показник текучості"}
    symbol: I_L
    expression: (w - w_P)/(w_L - w_P)
    source: {doc: shvets, clause: "1.1", basis: textbook}
  table_phi_deg:
    name: {en: "Friction angle by the table", uk: "Кут внутрішнього тертя за таблицею"}
    symbol: phi_n
    unit: deg
    source: {doc: dbn, clause: "В.1-В.4", basis: norm}
  table_c_kpa:
    name: {en: "Cohesion by the table", uk: "Питоме зчеплення за таблицею"}
    symbol: c_n
    unit: kPa
    source: {doc: dbn, clause: "В.1-В.4", basis: norm}
  table_e_mpa:
    name: {en: "Deformation modulus by the table", uk: "Модуль деформації за таблицею"}
    symbol: E
    unit: MPa
    source: {doc: dbn, clause: "В.1-В.4", basis: norm}
  table_r0:
    name: {en: "Tabulated resistance", uk: "Табличний розрахунковий опір"}
    symbol: R_0
    unit: kPa
    source: {doc: dbn, clause: "Е.1", basis: norm}
  normative_frost_depth:
    name: {en: "Normative frost depth", uk: "Нормативна глибина промерзання"}
    symbol: d_fn
    unit: m
    expression: d_0*sqrt(M_t)
    units: {d_0: m}
    source: {doc: dbn, clause: "7.5.3", basis: norm}
  design_frost_depth:
    name: {en: "Design frost depth", uk: "Розрахункова глибина промерзання"}
    symbol: d_f
    unit: m
    expression: k_h*d_fn
    units: {d_fn: m}
    source: {doc: dbn, clause: "Г.1", basis: norm}
  least_depth:
    name: {en: "Least founding depth", uk: "Найменша глибина закладання"}
    symbol: d_min
    unit: m
    source: {doc: dbn, clause: "7.5.1", basis: norm}

rules:
  - id: site.rising-water-softens
    when: {site.water_rises: true}
    then: {demand: [rising_water_softens]}
    source: {doc: dbn, clause: "7.4.1", basis: practice}
    note:
      en: Formula (8.5.5.1) is written for loess, and is applied to other dry clayey soil by analogy.
      uk: Формулу (8.5.5.1) наведено для лесових ґрунтів; до інших маловологих глинистих ґрунтів її застосовано за аналогією.
    because:
      en: Dry clayey soil that the rising water reaches is read from the tables at the liquidity that it will then have.
      uk: Табличні характеристики маловологого глинистого ґрунту, якого сягне вода, визначають за показником текучості після замочування.
    examples: {fires: {site.water_rises: true}, holds: {site.water_rises: false}}

  - id: site.tested-dry
    when: {site.water_rises: true, layer.soil: [sandy_loam, loam, clay], layer.reaches_water: true, layer.submerged: false, layer.saturation: {below: 0.8}, layer.saturated_data: missing}
    then: {assume: "{layer.field}.saturated"}
    source: {doc: dbn, clause: "7.3.2", basis: practice}
    because:
      en: "The rising water will reach “{layer.name}”, which has no test at saturation. Any strength and modulus given for it are assumed to hold when it is wet; if they were measured dry, test it again."
      uk: "Вода сягне шару «{layer.name}», не випробуваного у водонасиченому стані. Прийнято, що задані міцність і модуль чинні й після замочування; якщо їх визначено за природної вологості, повторіть випробування."
    examples:
      fires: {site.water_rises: true, layer.soil: loam, layer.reaches_water: true, layer.submerged: false, layer.saturation: 0.79, layer.saturated_data: missing}
      holds: [{layer.saturation: 0.8}, {layer.saturated_data: given}, {site.water_rises: false}]
