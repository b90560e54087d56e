# Calculations of a base.

calculators:
  founding_depth:
    name: {en: "Founding depth", uk: "Глибина закладання"}
    stage: geometry
    run: foundations.shallow.checks:founding_depth
    source: {doc: dbn, clause: "7.5", basis: norm}
  pressure:
    name: {en: "Design resistance and mean pressure", uk: "Розрахунковий опір і середній тиск"}
    stage: contact
    combinations: service
    run: foundations.shallow.checks:pressure
    source: {doc: dbn, clause: "Е.4", basis: norm}
  lift_off:
    name: {en: "Lift-off", uk: "Відрив підошви"}
    stage: contact
    combinations: service
    run: foundations.shallow.checks:lift_off
    source: {doc: dbn, clause: "7.11.4", basis: practice}
  edge_pressure:
    name: {en: "Edge pressures", uk: "Крайові тиски"}
    stage: contact
    combinations: service
    run: foundations.shallow.checks:edge_pressure
    source: {doc: dbn, clause: "Е.12", basis: norm}
  sliding:
    name: {en: "Sliding", uk: "Зсув по підошві"}
    stage: stability
    combinations: all
    run: foundations.shallow.stability:sliding
    source: {doc: dbn, clause: "7.10.6", basis: norm}
  bearing_capacity:
    name: {en: "Bearing capacity", uk: "Несуча здатність основи"}
    stage: stability
    combinations: all
    run: foundations.shallow.stability:bearing_capacity
    source: {doc: dbn, clause: "Ж.1-Ж.3", basis: norm}
  tilt:
    name: {en: "Tilt", uk: "Крен"}
    stage: settlement
    combinations: service
    run: foundations.common.deformation:tilt
    source: {doc: dbn, clause: "Д.13", basis: practice}

formulas:
  mean_pressure:
    name: {en: "Mean pressure under the base", uk: "Середній тиск під підошвою"}
    symbol: p
    unit: kPa
    expression: (N + G)/A + q
    units: {N: kN, A: m2, G: kN, q: kPa}
    source: {doc: dbn, clause: "8.1.3", basis: norm}
  least_pressure:
    name: {en: "Least mean pressure, which holds the base down", uk: "Найменший середній тиск, що притискає підошву"}
    symbol: p_0
    unit: kPa
    expression: (N + G)/A - u
    units: {N: kN, A: m2, G: kN, u: kPa}
    source: {basis: practice}
  face_resistance:
    name: {en: "Earth resistance on the face, half mobilised", uk: "Відпір ґрунту по бічній грані, врахований наполовину"}
    symbol: E_p
    unit: kN
    expression: 0.25*b*gamma*h**2*(tan(45 + phi_I/2)**2 - tan(45 - phi_I/2)**2)
    units: {b: m, gamma: kN/m3, h: m, phi_I: deg}
    source: {basis: practice}
  sliding_with_face:
    name: {en: "Resistance to sliding with the face", uk: "Утримувальна сила з відпором ґрунту"}
    symbol: F_s
    unit: kN
    expression: F_sr + gamma_c*E_p/gamma_n
    units: {F_sr: kN, E_p: kN}
    source: {doc: dbn, clause: "7.10.6", basis: norm}
  edge_pressure:
    name: {en: "Edge pressure", uk: "Крайовий тиск"}
    symbol: p_max
    unit: kPa
    expression: p + M/W
    units: {p: kPa, M: kN·m, W: m3}
    source: {doc: dbn, clause: "Е.12", basis: norm}
  corner_pressure:
    name: {en: "Corner pressure", uk: "Тиск у кутовій точці"}
    symbol: p_c
    unit: kPa
    expression: p + p_x + p_y
    units: {p: kPa, p_x: kPa, p_y: kPa}
    source: {doc: dbn, clause: "Е.12", basis: norm}
  lifted_pressure:
    name: {en: "Peak pressure with part of the base lifted", uk: "Найбільший тиск за часткового відриву підошви"}
    symbol: p_max
    unit: kPa
    units: {p: kPa}
    source: {basis: practice}
  tilt:
    name: {en: "Tilt of the foundation", uk: "Крен фундаменту"}
    symbol: i
    expression: (1 - nu**2)/(1000*E)*k_e*M/(a/2)**3
    units: {E: MPa, M: kN·m, a: m}
    source: {doc: dbn, clause: "Д.13", basis: norm}
  ultimate_load:
    name: {en: "Ultimate resistance of the base", uk: "Сила граничного опору основи"}
    symbol: N_u
    unit: kN
    expression: A_prime*(N_gamma*xi_gamma*b_prime*gamma_I + N_q*xi_q*q + N_c*xi_c*c_I)
    units: {A_prime: m2, b_prime: m, gamma_I: kN/m3, q: kPa, c_I: kPa, phi_I: deg, delta: deg}
    source: {doc: dbn, clause: "Ж.3", basis: norm}
  rock_capacity:
    name: {en: "Ultimate resistance of rock", uk: "Сила граничного опору скельної основи"}
    symbol: N_u
    unit: kN
    expression: R_c*A_prime
    units: {R_c: kPa, A_prime: m2}
    source: {doc: dbn, clause: "Ж.2", basis: norm}
  allowed_bearing:
    name: {en: "Allowed load on the base", uk: "Допустиме навантаження на основу"}
    symbol: F_adm
    unit: kN
    expression: gamma_c*N_u/gamma_n
    units: {N_u: kN}
    source: {doc: dbn, clause: "7.10.2", basis: norm}
  sliding_resistance:
    name: {en: "Resistance to sliding", uk: "Утримувальна сила при зсуві"}
    symbol: F_sr
    unit: kN
    expression: gamma_c*(F_v*tan(phi_I) + A*c_I)/gamma_n
    units: {F_v: kN, phi_I: deg, A: m2, c_I: kPa}
    source: {doc: dbn, clause: "7.10.6", basis: norm}
