# Calculations of piles.

calculators:
  cap_depth:
    name: {en: "Depth of the cap", uk: "Глибина закладання ростверка"}
    stage: geometry
    run: foundations.piles.checks:cap_depth
    source: {doc: dbn, clause: "8.5.2.10", basis: practice}
  pile_load:
    name: {en: "Capacity of a pile and its load", uk: "Несуча здатність палі й навантаження на неї"}
    stage: contact
    combinations: all
    run: foundations.piles.checks:pile_load
    source: {doc: dbn, clause: "8.5.2.24-8.5.2.26, Н.2.1", basis: norm}

formulas:
  toe_resistance:
    name: {en: "Resistance under the toe", uk: "Розрахунковий опір ґрунту під нижнім кінцем палі"}
    symbol: R
    unit: kPa
    units: {z: m}
    source: {doc: dbn, clause: "Н.1.2, Н.2.1", basis: norm}
  shaft_by_table:
    name: {en: "Shaft friction by table Н.2.2", uk: "Опір на бічній поверхні за таблицею Н.2.2"}
    symbol: T_tab
    unit: kN/m
    expression: sum(f_tab*h)
    units: {z: m, h: m, sigma_zg: kPa, f_tab: kPa, f: kPa}
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
  shaft_by_formula:
    name: {en: "Shaft friction by formula (Н.2.2)", uk: "Опір на бічній поверхні за формулою (Н.2.2)"}
    symbol: T_f
    unit: kN/m
    expression: sum(f*h)
    units: {z: m, h: m, sigma_zg: kPa, f_tab: kPa, f: kPa}
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
  pile_capacity:
    name: {en: "Capacity of the pile", uk: "Несуча здатність палі"}
    symbol: F_d
    unit: kN
    expression: R*A + u*T
    units: {R: kPa, A: m2, u: m, T: kN/m}
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
  allowed_pile_load:
    name: {en: "Allowed load on the pile", uk: "Допустиме навантаження на палю"}
    symbol: N_adm
    unit: kN
    expression: F_d/gamma_k
    units: {F_d: kN}
    source: {doc: dbn, clause: "8.5.2.24", basis: norm}
  allowed_pile_load_dragged:
    name: {en: "Allowed load on the pile, less the drag", uk: "Допустиме навантаження на палю з урахуванням довантажувальних сил"}
    symbol: N_adm
    unit: kN
    expression: F_d/gamma_k - gamma_c*P_n
    units: {F_d: kN, P_n: kN}
    source: {doc: dbn, clause: "8.5.5.11", basis: norm}
  pile_force:
    name: {en: "Load on the most loaded pile", uk: "Навантаження на найбільш навантажену палю"}
    symbol: N
    unit: kN
    expression: gamma_n*(N_d/n + N_M)
    units: {N_d: kN, N_M: kN}
    source: {doc: dbn, clause: "8.5.2.26", basis: norm}
  pile_strength:
    name: {en: "Strength of the shaft", uk: "Міцність стовбура палі"}
    symbol: N_R
    unit: kN
    expression: 1000*f_cd*A
    units: {f_cd: MPa, A: m2}
    source: {basis: practice}
  block_margin:
    name: {en: "Spread of the notional footing", uk: "Розширення умовного фундаменту"}
    symbol: a
    unit: m
    expression: h*tan(phi_mt/4)
    units: {h: m, phi_mt: deg}
    source: {doc: dbn, clause: "П.2.3", basis: norm}
  block_pressure:
    name: {en: "Pressure under the notional footing", uk: "Тиск під умовним фундаментом"}
    symbol: p
    unit: kPa
    expression: (N + G + P_n)/A
    units: {N: kN, G: kN, P_n: kN, A: m2}
    source: {doc: dbn, clause: "П.2.6", basis: norm}

settings:
  pile_reliability: {default: 1.4, combine: max, label: {en: reliability factor of a pile's capacity, uk: коефіцієнт надійності несучої здатності палі}}
  largest_importance_factor: {default: 2, combine: min, label: {en: largest importance factor on pile loads, uk: найбільший коефіцієнт надійності за призначенням для паль}}

messages:
  pile.table_governs: {en: the table governs the shaft, uk: опір на бічній поверхні прийнято за таблицею}
  pile.formula_governs: {en: the formula governs the shaft, uk: опір на бічній поверхні прийнято за формулою}
  pile.end_bearing: {en: an end-bearing pile, uk: паля-стояк}
  size.square_pile: {en: "{width} × {width} m to a depth of {tip} m", uk: "{width} × {width} м, вістря на глибині {tip} м"}
  size.round_pile: {en: "⌀{width} m to a depth of {tip} m", uk: "⌀{width} м, п’ята на глибині {tip} м"}
  size.cluster: {en: "{count} {count|pile|piles} {pile}", uk: "{count} {count|паля|палі|паль} {pile}"}
  size.rows: {en: "{rows} {rows|row|rows} at {step} m of piles {pile}", uk: "{rows} {rows|ряд|ряди|рядів} із кроком {step} м, палі {pile}"}
  need.pile_test_deep:
    en: The norm's tables end at {depth} m; a deeper toe needs a load test.
    uk: Таблиці норм закінчуються на глибині {depth} м; для глибшого вістря потрібне випробування палі.

tables:
  driven_toe:
    name: {en: "Resistance under a driven toe", uk: "Опір під нижнім кінцем забивних паль"}
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
  pile_shaft:
    name: {en: "Shaft friction", uk: "Опір на бічній поверхні паль"}
    source: {doc: dbn, clause: "Н.2.2", basis: norm}
