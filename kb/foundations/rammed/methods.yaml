# Rammed pits and punched holes.

calculators:
  pit_reach:
    name: {en: Limits of the ramming rig, uk: Можливості трамбувальної машини}
    stage: geometry
    situation: works
    run: foundations.rammed.pit:reach
    source: {basis: practice}
  bulb_reach:
    name: {en: Length of the rammed shaft, uk: Довжина витрамбуваного стовбура}
    stage: geometry
    situation: works
    run: foundations.rammed.bulb:reach
    source: {doc: manual_a, clause: "3.2.1", basis: practice}

formulas:
  rammed_zone:
    name: {en: Thickness of the compacted zone, uk: Товщина ущільненої зони}
    symbol: h_s
    unit: m
    expression: 1.5*b
    units: {b: m}
    source: &manual {doc: manual_a, clause: "3.1", basis: textbook}
  stone_bulb_radius:
    name: {en: Radius of the bulb, uk: Радіус розширення}
    symbol: r_br
    unit: m
    expression: min(k_br*V**(1/3), d_l)
    units: {V: m3, d_l: m}
    source: *manual
  rammed_zone_radius:
    name: {en: Radius of the compacted zone, uk: Радіус ущільненої зони}
    symbol: r_s
    unit: m
    expression: eta*r_br
    units: {r_br: m}
    source: *manual
  rammed_side:
    name: {en: Resistance of the rammed shaft, uk: Опір по бічній поверхні витрамбуваного стовбура}
    symbol: T
    unit: kN
    expression: u*sum(f*h)
    units: {u: m, f: kPa, h: m, z: m}
    source: *manual
  stone_capacity:
    name: {en: Capacity of the crushed stone, uk: Несуча здатність за міцністю щебеню}
    symbol: F_1
    unit: kN
    expression: R*A
    units: {R: kPa, A: m2}
    source: *manual
  compacted_capacity:
    name: {en: Capacity of the compacted soil, uk: Несуча здатність за міцністю ущільненого ґрунту}
    symbol: F_2
    unit: kN
    expression: R_s*pi*r_br**2 + T
    units: {R_s: kPa, r_br: m, T: kN}
    source: {doc: manual_a, clause: "3.1", basis: practice}
  underlying_capacity:
    name: {en: Capacity of the underlying soil, uk: Несуча здатність за міцністю підстильного ґрунту}
    symbol: F_3
    unit: kN
    expression: gamma_g*R*pi*r_s**2 + T
    units: {R: kPa, r_s: m, T: kN}
    source: *manual
  rammed_capacity:
    name: {en: Capacity of the foundation, uk: Несуча здатність фундаменту}
    symbol: F_d
    unit: kN
    expression: min(F_1, F_2, F_3)
    units: {F_1: kN, F_2: kN, F_3: kN}
    source: *manual

messages:
  need.ramming:
    en: Give the water content, the unit weight of particles and, for clayey soil, the plasticity limits of “{layer}”; they set how ramming compacts it.
    uk: Задайте вологість, питому вагу частинок, а для глинистого ґрунту й межі пластичності шару «{layer}»; від них залежить ущільнення трамбуванням.
