# Dimensions of treatments.

formulas:
  cushion_width:
    name: {en: "Width of the cushion at its bottom", uk: "Ширина подушки понизу"}
    symbol: b_s
    unit: m
    expression: b + 2*a
    units: {b: m, a: m}
    source: {doc: shvets, clause: "6.2", basis: practice}
  tamper_diameter:
    name: {en: "Diameter of the tamper", uk: "Діаметр трамбівки"}
    symbol: d_t
    unit: m
    expression: h_0/k
    units: {h_0: m}
    source: {doc: shvets, clause: "6.1", basis: textbook}
  heavy_tamper:
    name: {en: "Diameter of a heavy tamper, from the table", uk: Діаметр важкої трамбівки за таблицею}
    symbol: d_t
    unit: m
    units: {h_0: m}
    source: {doc: shvets, clause: "6.1", basis: textbook}
  tamping_lowering:
    name: {en: Lowering of the surface by tamping, uk: Зниження поверхні під час трамбування}
    symbol: Delta_h
    unit: m
    expression: sum((1 - rho_d/rho_ds)*h)
    units: {h: m, rho_d: t/m3, rho_ds: t/m3}
    source: {doc: shvets, clause: "6.1", basis: textbook}
  cushion_estimate:
    name: {en: "Cushion that would leave no collapse, a first estimate", uk: Орієнтовна товщина подушки для повного усунення просідання}
    symbol: h_s
    unit: m
    expression: max(0, p - p_sl)*b/p_sl
    units: {p: kPa, p_sl: kPa, b: m}
    source: {doc: shvets, clause: "6.2", basis: textbook}
  treated_depth:
    name: {en: Treated depth under the base, uk: Глибина підготовки нижче підошви}
    symbol: h_s
    unit: m
    expression: H - d
    units: {H: m, d: m}
    source: {doc: dbn, clause: "15.13", basis: practice}
  treated_width:
    name: {en: Width of the treated ground, uk: Ширина підготовленого масиву}
    symbol: b_s
    unit: m
    expression: b + 2*a
    units: {b: m, a: m}
    source: {basis: practice}
  compaction_spacing:
    name: {en: Widest spacing of compacting piles, uk: Найбільший крок ущільнювальних паль}
    symbol: l
    unit: m
    expression: 0.95*d*sqrt(rho_ds/(rho_ds - rho_d))
    units: {d: m, rho_d: t/m3, rho_ds: t/m3}
    source: {doc: shvets, clause: "6.1", basis: textbook}
  reinforcing_spacing:
    name: {en: Widest spacing that gives the target modulus, uk: "Найбільший крок, що забезпечує проєктний модуль деформації"}
    symbol: l
    unit: m
    expression: d*sqrt(pi*(E_c - E)/(2*sqrt(3)*(E_t - E)))
    units: {d: m, E: MPa, E_c: MPa, E_t: MPa}
    source: {doc: dbn, clause: "Д.1, Р.6", basis: norm}
  column_share:
    name: {en: Share of the plan taken by the columns, uk: "Частка площі, яку займають елементи"}
    symbol: a
    expression: pi*d**2/(2*sqrt(3)*l**2)
    units: {d: m, l: m}
    source: {doc: dbn, clause: "Д.1, Р.3", basis: practice}
  reinforced_modulus:
    name: {en: Modulus of the reinforced soil, uk: Приведений модуль деформації армованого ґрунту}
    symbol: E_red
    unit: MPa
    expression: a*E_c + (1 - a)*E
    units: {E_c: MPa, E: MPa}
    source: {doc: dbn, clause: "Д.1, Р.3", basis: norm}
  column_stress:
    name: {en: Stress in a column, uk: Напруження в елементі}
    symbol: sigma_c
    unit: kPa
    expression: sigma_zp*E_c/E_red
    units: {sigma_zp: kPa, E_c: MPa, E_red: MPa}
    source: {basis: practice}
  zone_spacing:
    name: {en: Widest spacing at which the treated zones meet, uk: "Найбільший крок, за якого оброблені зони змикаються"}
    symbol: l
    unit: m
    expression: k*r
    units: {r: m}
    source: {doc: shvets, clause: "6.3", basis: practice}
  block_drag_settlement:
    name: {en: Settlement of the treated block from the drag of collapsing soil, uk: Осідання підготовленого масиву від довантажувального тертя}
    symbol: s_2
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, tau: kPa, sigma: kPa, E: MPa}
    source: {doc: dbn, clause: "15.14", basis: practice}

calculators:
  improvable_soil:
    name: {en: Soil that a deep treatment could improve, uk: "Ґрунти, придатні для глибинної підготовки"}
    stage: surroundings
    run: treatments.improvable:survey
    source: {doc: dbn, clause: "15.13", basis: practice}
  cushion_overlap:
    name: {en: Overlap of cushions, uk: Перекриття подушок}
    stage: settlement
    run: treatments.cushion:overlap
    source: {doc: shvets, clause: "6.2", basis: practice}
  column_stress:
    name: {en: Strength of soil-cement columns, uk: Міцність ґрунтоцементних елементів}
    stage: underlying
    run: treatments.columns:column_stress
    source: {basis: practice}
  block_drag:
    name: {en: Drag on the treated block, uk: Довантаження підготовленого масиву}
    stage: movement
    run: treatments.block_drag:settlement
    source: {doc: dbn, clause: "15.14", basis: practice}

messages:
  unit.t/m3: {en: t/m³, uk: т/м³}
  layer.improved: {en: "{layer}, treated", uk: "{layer}, після підготовки"}
  layer.rolled: {en: "{layer}, rolled back", uk: "{layer}, пошарово ущільнений"}
  size.treated_grid: {en: "treated to a depth of {depth} m on a {spacing} m grid", uk: "ґрунт поліпшено до глибини {depth} м, крок елементів {spacing} м"}
  settlement.block_drag: {en: drag on the treated block, uk: осідання від довантаження підготовленого масиву}
  assume.compacted_values:
    en: "{treatment}: in “{layer}” the works must prove a void ratio of at most {void_ratio:.2f}, and at saturation φ = {phi}°, c = {c} kPa and E = {e} MPa."
    uk: "{treatment}: для шару «{layer}» слід підтвердити коефіцієнт пористості не більше {void_ratio:.2f}, а у водонасиченому стані — φ = {phi}°, c = {c} кПа, E = {e} МПа."
  assume.improved_values:
    en: "{treatment}: for “{layer}” as a whole the works must prove, at saturation, φ = {phi}°, c = {c} kPa and E = {e} MPa."
    uk: "{treatment}: для шару «{layer}» загалом слід підтвердити у водонасиченому стані φ = {phi}°, c = {c} кПа, E = {e} МПа."
  assume.collapse_cured:
    en: "{treatment}: wetting tests must prove that no collapse is left in the treated soil down to {depth} m."
    uk: "{treatment}: випробуваннями із замочуванням слід підтвердити відсутність просідання підготовленого ґрунту до глибини {depth} м."
  assume.soil_cement:
    en: Cores of the soil-cement must prove, at saturation, a modulus of {e} MPa and a strength of {strength} MPa.
    uk: Випробування кернів ґрунтоцементу у водонасиченому стані мають підтвердити модуль деформації {e} МПа і міцність {strength} МПа.
  assume.pre_wetted:
    en: Levelling must show that soaking has ended the collapse under the soil's own weight down to {depth} m. Under the cushion the loess keeps its wetted values and can still collapse under added load.
    uk: Нівелюванням слід підтвердити, що замочування вичерпало просідання від власної ваги до глибини {depth} м. Під подушкою лес зберігає характеристики водонасиченого стану й може просідати від додаткового навантаження.
