# Bored, jacked, tapered and screw piles.

calculators:
  jacking_force:
    name: {en: "Force of jacking", uk: "Зусилля вдавлювання"}
    stage: contact
    situation: works
    combinations: all
    run: foundations.piles.checks:jacking_force
    source: {basis: practice}
  shaft_shortening:
    name: {en: "Shortening of the shaft", uk: "Стиснення стовбура палі"}
    stage: movement
    run: foundations.piles.checks:shaft_shortening
    source: {basis: practice}

tables:
  bored_toe_sand:
    name: {en: "Factors for the toe of a bored pile in sand", uk: "Коефіцієнти для п’яти бурової палі в пісках"}
    source: {doc: dbn, clause: "Н.3.2", basis: norm}
  bored_toe_clayey:
    name: {en: "Toe resistance of a bored pile in clayey soil", uk: "Опір глинистого ґрунту під п’ятою бурової палі"}
    source: {doc: dbn, clause: "Н.3.3", basis: norm}
  screw_blade:
    name: {en: "Factors for the blade of a screw pile", uk: "Коефіцієнти для лопаті гвинтової палі"}
    source: {doc: dbn, clause: "Н.5.2", basis: norm}
  short_pile_toe:
    name: {en: "Resistance under short bored piles and consoles", uk: "Опір під короткими буровими палями й консолями"}
    source: {doc: dbn, clause: "Н.6.3", basis: norm}

formulas:
  bored_toe_in_sand:
    name: {en: "Resistance of sand under a bored pile, up to that under a driven one", uk: "Опір піску під буровою палею, не більший, ніж під забивною"}
    symbol: R
    unit: kPa
    expression: min(k_c*alpha_4*(alpha_1*gamma_I_prime*d + alpha_2*alpha_3*gamma_I*h), R_max)
    units: {gamma_I_prime: kN/m3, gamma_I: kN/m3, d: m, h: m, phi_I: deg, R_max: kPa}
    source: {doc: dbn, clause: "Н.3.2", basis: practice}
  bored_toe_resistance:
    name: {en: "Resistance under the toe", uk: "Розрахунковий опір ґрунту під п’ятою"}
    symbol: R
    unit: kPa
    units: {z: m}
    source: {doc: dbn, clause: "Н.1.2, Н.3.2, Н.6.2", basis: norm}
  bored_pile_capacity:
    name: {en: "Capacity of a bored pile", uk: "Несуча здатність бурової палі"}
    symbol: F_d
    unit: kN
    expression: gamma_c*(R*A + u*T)
    units: {R: kPa, A: m2, u: m, T: kN/m}
    source: {doc: dbn, clause: "Н.3.1", basis: norm}
  cast_pile_strength:
    name: {en: "Strength of a cast shaft", uk: "Міцність стовбура набивної або бурової палі"}
    symbol: N_R
    unit: kN
    expression: 1000*gamma_cb*gamma_cb_prime*f_cd*A
    units: {f_cd: MPa, A: m2}
    source: {doc: dbn, clause: "8.5.2.22", basis: norm}
  pile_buckling:
    name: {en: "Strength of a slender shaft in soft soil", uk: "Міцність гнучкого стовбура в слабкому ґрунті"}
    symbol: N_b
    unit: kN
    expression: 1/(1/N_R + l_d**2/(pi**2*k*EI))
    units: {N_R: kN, l_d: m, EI: kN·m2}
    source: {doc: dbn, clause: "8.5.2.21", basis: practice}
  tube_strength:
    name: {en: "Strength of the steel tube", uk: "Міцність сталевої труби"}
    symbol: N_R
    unit: kN
    expression: 1000*f_yd*pi*d*t
    units: {f_yd: MPa, d: m, t: m}
    source: {basis: practice}
  blade_resistance:
    name: {en: "Resistance at the blade", uk: "Опір ґрунту в робочій зоні лопаті"}
    symbol: R
    unit: kPa
    expression: alpha_1*c_I + alpha_2*sigma_zg
    units: {c_I: kPa, sigma_zg: kPa, phi_I: deg}
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
  screw_pile_capacity:
    name: {en: "Capacity of a screw pile", uk: "Несуча здатність гвинтової палі"}
    symbol: F_d
    unit: kN
    expression: gamma_c*(R*A + u*T)
    units: {R: kPa, A: m2, u: m, T: kN/m}
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
  screw_pile_uplift:
    name: {en: "Capacity of a screw pile in uplift", uk: "Несуча здатність гвинтової палі на висмикування"}
    symbol: F_du
    unit: kN
    expression: gamma_c*(R*A + u*T)
    units: {R: kPa, A: m2, u: m, T: kN/m}
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
  tapered_pile_capacity:
    name: {en: "Capacity of a pile with sloping faces", uk: "Несуча здатність палі з похилими гранями"}
    symbol: F_d
    unit: kN
    expression: R*A + sum(h*u*(f + i_p*E*k*zeta_r))
    units: {R: kPa, A: m2, z: m, h: m, u: m, f: kPa, E: kPa}
    source: {doc: dbn, clause: "Н.2.4", basis: norm}
  pile_column_capacity:
    name: {en: "Capacity of a pile-column with its consoles", uk: "Несуча здатність палі-колони з консолями"}
    symbol: F_d
    unit: kN
    expression: F + gamma_con*R_con*A_con
    units: {F: kN, R_con: kPa, A_con: m2}
    source: {doc: dbn, clause: "Н.6.3", basis: norm}
  jacking_force:
    name: {en: "Force of jacking", uk: "Зусилля вдавлювання"}
    symbol: F_j
    unit: kN
    expression: k*gamma_k*N
    units: {N: kN}
    source: {basis: practice}
  shaft_shortening:
    name: {en: "Shortening of the shaft", uk: "Стиснення стовбура палі"}
    symbol: s_p
    unit: cm
    expression: 100*N*L/(E*A)
    units: {N: kN, L: m, E: kPa, A: m2}
    source: {basis: practice}

messages:
  pile.shortening: {en: shortening of the shafts, uk: стиснення стовбурів паль}
  size.wide_base_pile: {en: "⌀{width} m with ⌀{base} m bells at {tip} m", uk: "⌀{width} м із розширенням ⌀{base} м на глибині {tip} м"}
  size.screw_pile: {en: "⌀{width} m with ⌀{base} m blades at {tip} m", uk: "⌀{width} м із лопаттю ⌀{base} м на глибині {tip} м"}
  size.tapered_pile: {en: "tapering from {width} m to {base} m at a depth of {tip} m", uk: "зі звуженням від {width} м до {base} м, вістря на глибині {tip} м"}
  size.t_section_pile: {en: "with a {width} m flange and its toe at {tip} m", uk: "із полицею {width} м, вістря на глибині {tip} м"}
  need.pile_test_weathered:
    en: The strength of the weathered rock “{layer}” under a bored pile must come from a plate or pile load test.
    uk: Міцність вивітрілого скельного ґрунту «{layer}» під буровою палею визначають випробуванням штампом або палі.
