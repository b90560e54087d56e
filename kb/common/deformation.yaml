# Calculations that every kind of foundation shares.

calculators:
  sizing:
    name: {en: "Sizing", uk: "Підбір розмірів"}
    stage: soil
    run: model.design:Sizer
    source: {doc: dbn, clause: "7.11.2", basis: norm}
  cost:
    name: {en: "Quantities and cost", uk: "Обсяги робіт і вартість"}
    stage: soil
    run: model.design:add_up
    source: {doc: shvets, clause: "9.1", basis: practice}
  weak_layer:
    name: {en: "Underlying layers", uk: "Підстильні шари"}
    stage: underlying
    run: foundations.common.deformation:weak_layer
    source: {doc: dbn, clause: "Е.11", basis: norm}
  uneven_ground:
    name: {en: "Settlement between boreholes", uk: "Різниця осідань між свердловинами"}
    stage: unevenness
    run: foundations.common.unevenness:uneven_ground
    source: {doc: dbn, clause: "7.6.5", basis: practice}
  mutual_settlement:
    name: {en: "Settlement under the whole building", uk: "Осідання від усієї будівлі"}
    stage: settlement
    run: foundations.common.deformation:mutual_settlement
    source: {doc: dbn, clause: "Д.6-Д.9", basis: norm}
  differential_settlement:
    name: {en: "Differential settlement", uk: "Різниця осідань"}
    stage: unevenness
    run: foundations.common.unevenness:differential
    source: {doc: dbn, clause: "7.6.5", basis: norm}
  settlement:
    name: {en: "Settlement", uk: "Осідання"}
    stage: settlement
    run: foundations.common.deformation:settlement
    source: {doc: dbn, clause: "Д.1-Д.10", basis: norm}
  bending:
    name: {en: "Sagging and hogging", uk: "Прогин і вигин"}
    stage: unevenness
    run: foundations.common.unevenness:bending
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}
  building_tilt:
    name: {en: "Tilt of the building", uk: "Крен будівлі"}
    stage: unevenness
    run: foundations.common.unevenness:building_tilt
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}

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
    source: {basis: practice}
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
    name: {en: "Settlement under the whole building", uk: "Осідання від усієї будівлі"}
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
  sagging:
    name: {en: "Relative sagging", uk: "Відносний прогин"}
    symbol: delta_f
    expression: f/(100*L)
    units: {f: cm, L: m}
    source: {doc: dbn, clause: "7.6.5", basis: norm}
  hogging:
    name: {en: "Relative hogging", uk: "Відносний вигин"}
    symbol: delta_f
    expression: f/(100*L)
    units: {f: cm, L: m}
    source: {doc: dbn, clause: "7.6.5", basis: norm}
  building_tilt:
    name: {en: "Tilt of the plane through the settlements", uk: "Нахил площини осідань"}
    symbol: i
    expression: sqrt(i_x**2 + i_y**2)
    source: {doc: dbn, clause: "7.8.3", basis: practice}
  slope_between_boreholes:
    name: {en: "Slope between two boreholes, with the tilt from the loads", uk: "Нахил між двома свердловинами разом із креном від навантажень"}
    symbol: i
    expression: (s_1 - s_2)/(100*L) + i_0
    units: {s_1: cm, s_2: cm, L: m}
    source: {doc: dbn, clause: "7.6.5, 7.8.3", basis: norm}

settings:
  resistance_factor: {default: 1, combine: product, label: {en: factor on the design resistance, uk: коефіцієнт до розрахункового опору}}
  zone_bottom_m: {default: 0, combine: max, label: {en: least depth of the compressible zone, uk: найменша глибина стисливої товщі}}

checks:
  sagging:
    name: {en: "Sagging", uk: "Відносний прогин"}
    unit: ""
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}
    failure:
      en: "{attempt}: the building sags by {f_cm:.1f} cm over {length:.1f} m, a ratio of {value:.5f}; it tolerates {limit}."
      uk: "{attempt}: будівля прогинається на {f_cm:.1f} см на довжині {length:.1f} м; відносний прогин {value:.5f} перевищує граничний {limit}."
  hogging:
    name: {en: "Hogging", uk: "Відносний вигин"}
    unit: ""
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}
    failure:
      en: "{attempt}: the building hogs by {f_cm:.1f} cm over {length:.1f} m, a ratio of {value:.5f}; it tolerates {limit}."
      uk: "{attempt}: будівля вигинається на {f_cm:.1f} см на довжині {length:.1f} м; відносний вигин {value:.5f} перевищує граничний {limit}."
  building_tilt:
    name: {en: "Tilt of the building", uk: "Крен будівлі"}
    unit: ""
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}
    failure:
      en: "{attempt}: the building tilts by {value:.4f}; it tolerates {limit}."
      uk: "{attempt}: крен будівлі {value:.4f} перевищує граничний {limit}."
