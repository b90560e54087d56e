# Calculations that every kind of foundation shares.

calculators:
  sizing:
    name: {en: "Sizing", uk: "Підбір розмірів"}
    stage: site
    order: 0
    run: model.design:Sizer
    source: {doc: dbn, clause: "7.11.2", basis: norm}
  cost:
    name: {en: "Quantities and cost", uk: "Обсяги робіт і вартість"}
    stage: site
    order: 0
    run: model.design:add_up
    source: {doc: shvets, clause: "9.1", basis: practice}
  weak_layer:
    name: {en: "Underlying layers", uk: "Підстильні шари"}
    stage: support
    order: 60
    run: foundations.common.deformation:weak_layer
    source: {doc: dbn, clause: "Е.11", basis: norm}
  settlement:
    name: {en: "Settlement", uk: "Осідання"}
    stage: support
    order: 70
    run: foundations.common.deformation:settlement
    source: {doc: dbn, clause: "Д.1-Д.10", basis: norm}
  uneven_ground:
    name: {en: "Settlement between boreholes", uk: "Різниця осідань між свердловинами"}
    stage: support
    order: 75
    run: foundations.common.deformation:uneven_ground
    source: {doc: dbn, clause: "7.6.5", basis: norm}
  mutual_settlement:
    name: {en: "Settlement with adjacent foundations", uk: "Осідання з впливом сусідніх фундаментів"}
    stage: support
    order: 90
    run: foundations.common.deformation:mutual_settlement
    source: {doc: dbn, clause: "Д.6-Д.9", basis: norm}
  differential_settlement:
    name: {en: "Differential settlement", uk: "Різниця осідань"}
    stage: building
    order: 50
    run: foundations.common.deformation:differential
    source: {doc: dbn, clause: "7.6.5", basis: norm}

formulas:
  design_resistance:
    name: {en: "Design resistance of the soil", uk: "Розрахунковий опір ґрунту основи"}
    symbol: R
    unit: kPa
    expression: gamma_c1*gamma_c2/k*(M_gamma*k_z*b*gamma_II + M_q*d_1*gamma_II_prime + (M_q - 1)*d_b*gamma_II_prime + M_c*c_II)
    units: {b: m, d_1: m, d_b: m, gamma_II: kN/m3, gamma_II_prime: kN/m3, c_II: kPa, phi_II: deg}
    source: {doc: dbn, clause: "Е.4", basis: norm}
  adjusted_resistance:
    name: {en: "Design resistance on special ground", uk: "Розрахунковий опір з урахуванням особливих умов"}
    symbol: R_prime
    unit: kPa
    expression: k*R
    units: {R: kPa}
    source: {doc: dbn, clause: "7.7.1", basis: norm}
  underlying_resistance:
    name: {en: "Design resistance of the underlying layer", uk: "Розрахунковий опір підстильного шару"}
    symbol: R_z
    unit: kPa
    expression: gamma_c1*gamma_c2/k*(M_gamma*k_z*b*gamma_II + M_q*d_1*gamma_II_prime + (M_q - 1)*d_b*gamma_II_prime + M_c*c_II)
    units: {b: m, d_1: m, d_b: m, gamma_II: kN/m3, gamma_II_prime: kN/m3, c_II: kPa, phi_II: deg}
    source: {doc: dbn, clause: "Е.11", basis: norm}
  underlying_stress:
    name: {en: "Stress on the underlying layer", uk: "Напруження на покрівлі підстильного шару"}
    symbol: sigma_z
    unit: kPa
    expression: sigma_zp - sigma_zgamma + sigma_zg
    units: {sigma_zp: kPa, sigma_zgamma: kPa, sigma_zg: kPa}
    source: {doc: dbn, clause: "Е.11", basis: norm}
  settlement:
    name: {en: "Settlement by layer summation", uk: "Осідання методом пошарового підсумовування"}
    symbol: s
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma_zg: kPa, sigma_zp: kPa, sigma_zgamma: kPa, sigma: kPa, E: MPa, H_c: m}
    source: {doc: dbn, clause: "Д.1", basis: norm}
  mutual_settlement:
    name: {en: "Settlement with adjacent foundations", uk: "Осідання з впливом сусідніх фундаментів"}
    symbol: s_n
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma_zg: kPa, sigma_zp: kPa, sigma_zgamma: kPa, sigma: kPa, E: MPa, H_c: m}
    source: {doc: dbn, clause: "Д.6", basis: norm}
  total_settlement:
    name: {en: "Settlement with the added deformations", uk: "Осідання з додатковими деформаціями"}
    symbol: s_tot
    unit: cm
    expression: s + s_add
    units: {s: cm, s_add: cm}
    source: {doc: dbn, clause: "7.6.4", basis: norm}
  differential_settlement:
    name: {en: "Differential settlement", uk: "Відносна різниця осідань"}
    symbol: delta_s
    expression: (s_1 - s_2)/(100*L)
    units: {s_1: cm, s_2: cm, L: m}
    source: {doc: dbn, clause: "7.6.5", basis: norm}

settings:
  resistance_factor: {default: 1, combine: product, label: {en: factor on the design resistance, uk: коефіцієнт до розрахункового опору}}
  zone_bottom_m: {default: 0, combine: max, label: {en: least depth of the compressible zone, uk: найменша глибина стисливої товщі}}
