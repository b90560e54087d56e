# Cross strips, rings, asymmetric pads and uplift.

calculators:
  strip_grid:
    name: {en: Layout of the grid, uk: Схема перехресних стрічок}
    stage: geometry
    situation: service
    run: foundations.shallow.cross_strip:grid
    source: {basis: practice}
  ring_position:
    name: {en: Position of the ring, uk: Положення кільця}
    stage: geometry
    situation: service
    run: foundations.shallow.ring:under_shaft
    source: {basis: practice}
  base_uplift:
    name: {en: Uplift, uk: Висмикування}
    stage: stability
    combinations: all
    run: foundations.shallow.anchor:uplift
    source: {doc: dbn, clause: "14.18", basis: practice}

formulas:
  crossing_area:
    name: {en: Area of the strips under a corner column, uk: Площа стрічок під кутовою колоною}
    symbol: A
    unit: m2
    expression: b*(2*a - b)
    units: {b: m, a: m}
    source: {basis: practice}
  ring_area:
    name: {en: Area of the ring, uk: Площа кільця}
    symbol: A
    unit: m2
    expression: pi*D_m*b
    units: {D_m: m, b: m}
    source: {doc: shvets, clause: "4.3", basis: textbook}
  ring_modulus:
    name: {en: Section modulus of the ring, uk: Момент опору підошви кільця}
    symbol: W
    unit: m3
    expression: pi*(D**4 - D_i**4)/(32*D)
    units: {D: m, D_i: m}
    source: {basis: practice}
  shifted_moment:
    name: {en: Moment left on the shifted base, uk: Залишковий момент на зміщеній підошві}
    symbol: M
    unit: kN·m
    expression: M_0 + max(H*d - N*e, N*e - k*H*d)
    units: {M_0: kN·m, H: kN, d: m, N: kN, e: m}
    source: {basis: practice}
  equivalent_uplift:
    name: {en: Uplift with the overturning moments, uk: Висмикувальна сила з урахуванням перекидних моментів}
    symbol: F_t
    unit: kN
    expression: F + 2*M_x/l + 2*M_y/b
    units: {F: kN, M_x: kN·m, M_y: kN·m, l: m, b: m}
    source: {basis: practice}
  holding_weight:
    name: {en: Weight that holds the base down, uk: Утримувальна вага фундаменту з ґрунтом}
    symbol: F_r
    unit: kN
    expression: (gamma_f*g - u)*A
    units: {g: kPa, u: kPa, A: m2}
    source: {doc: dbn, clause: "14.18", basis: practice}
  lifted_sliding:
    name: {en: Resistance to sliding under uplift, uk: Утримувальна сила при зсуві з висмикуванням}
    symbol: F_sr
    unit: kN
    expression: gamma_c*(F_v*tan(phi_I) + E_p)/gamma_n
    units: {F_v: kN, phi_I: deg, E_p: kN}
    source: {doc: dbn, clause: "7.10.6", basis: practice}
  pull_out:
    name: {en: Ultimate resistance to pull-out, uk: Сила граничного опору висмикуванню}
    symbol: F_ua
    unit: kN
    expression: gamma_bf*(V_bf - V_f) + c_0*A_s*cos(phi_0)
    units: {gamma_bf: kN/m3, V_bf: m3, V_f: m3, c_0: kPa, A_s: m2, phi_0: deg, h: m}
    source: {doc: dbn, clause: "Ж.4, (Ж.10), (Ж.11)", basis: norm}
  anchor_holding:
    name: {en: Allowed uplift, uk: Допустима висмикувальна сила}
    symbol: F_r
    unit: kN
    expression: gamma_f*G + F_ua/gamma_n
    units: {G: kN, F_ua: kN}
    source: {doc: dbn, clause: "14.18", basis: norm}
  backfill_holding:
    name: {en: Service pull that the backfill allows, uk: Допустима сила за деформаціями засипки}
    symbol: F_s
    unit: kN
    expression: G + gamma_c*R_0*A_0
    units: {G: kN, R_0: kPa, A_0: m2}
    source: {doc: manual_a, clause: "1.2.1", basis: practice}

messages:
  size.ring: {en: "a ring ⌀{diameter} m, {b} m wide, at a depth of {depth} m", uk: "кільце ⌀{diameter} м завширшки {b} м на глибині {depth} м"}
  size.shifted: {en: "{size}, shifted by {offset} m", uk: "{size}, зі зміщенням {offset} м"}
  need.wider_ring:
    en: The tilt is known only for a ring whose inner diameter is at most 0.9 of the outer. Try a wider ring.
    uk: Крен можна визначити лише для кільця, внутрішній діаметр якого не перевищує 0,9 зовнішнього. Задайте ширше кільце.
  assume.least_thrust:
    en: The thrust is taken to act always outwards, and never to fall below {share:.0f} % of the stated value.
    uk: Прийнято, що розпір завжди спрямований назовні й не буває меншим за {share:.0f} % заданого.
