# Piles under a horizontal load or an uplift, and their capacity from field tests.

calculators:
  pile_horizontal_load:
    name: {en: "Piles under a horizontal load", uk: "Розрахунок паль на горизонтальне навантаження"}
    stage: stability
    combinations: all
    run: foundations.piles.lateral:horizontal_load
    source: {doc: dbn, clause: "8.5.4.9, Н.8.1", basis: practice}

tables:
  pile_subgrade:
    name: {en: "Stiffness and strength of the soil beside a pile", uk: "Коефіцієнти пропорційності ґрунту навколо палі"}
    source: {doc: dbn, clause: "Н.8.1", basis: norm}
  cone_factor:
    name: {en: "From cone resistance to toe resistance", uk: "Перехідний коефіцієнт від опору конусу до опору під вістрям"}
    source: {basis: practice}

settings:
  pile_sway_limit_mm: {default: 10, combine: min, label: {en: "allowed sway of a pile's head, mm", uk: "допустиме горизонтальне переміщення голови палі, мм"}}

formulas:
  pile_deformation_factor:
    name: {en: "Deformation factor of the pile", uk: "Коефіцієнт деформації палі"}
    symbol: alpha
    unit: 1/m
    expression: (K*b_p/(3*EI))**0.2
    units: {K: kN/m4, b_p: m, EI: kN·m2}
    source: {doc: dbn, clause: "Н.7.3, Н.8.1", basis: norm}
  pile_soil_shift:
    name: {en: "Sway where the pile enters firm soil", uk: "Переміщення палі на рівні поверхні міцного ґрунту"}
    symbol: u_0
    unit: mm
    expression: 1000*(H*A_0/alpha + M*B_0)/(alpha**2*EI)
    units: {H: kN, M: kN·m, alpha: 1/m, EI: kN·m2}
    source: {doc: dbn, clause: "8.5.4.9", basis: practice}
  pile_sway:
    name: {en: "Sway of the head over soil that gives no support", uk: "Переміщення голови палі з урахуванням вільної довжини"}
    symbol: u_p
    unit: mm
    expression: u_0 + 1000*(psi*l_0 + (H*l_0/3 + M/2)*l_0**2/EI)
    units: {u_0: mm, l_0: m, H: kN, M: kN·m, EI: kN·m2}
    source: {doc: dbn, clause: "8.5.4.9", basis: practice}
  pile_side_pressure:
    name: {en: "Growth with depth of the pressure on the soil", uk: "Приріст тиску палі на ґрунт із глибиною"}
    symbol: q
    unit: kN/m3
    expression: gamma_f*K*u_0/3000
    units: {K: kN/m4, u_0: mm}
    source: {doc: dbn, clause: "Н.8.1", basis: practice}
  pile_moment:
    name: {en: "Largest moment in the shaft", uk: "Найбільший згинальний момент у стовбурі"}
    symbol: M
    unit: kN·m
    source: {doc: dbn, clause: "8.5.4.9", basis: practice}
  pile_bending_strength:
    name: {en: "Strength in bending, with the axial force and usual reinforcement", uk: "Міцність на згин з урахуванням поздовжньої сили за звичайного армування"}
    symbol: M_R
    unit: kN·m
    expression: eta*M_0
    units: {M_0: kN·m}
    source: {basis: practice}
  free_head_shear:
    name: {en: "Ultimate shear on a pile whose cap can turn, by Broms's method", uk: Граничне горизонтальне навантаження на палю з вільною головою за методом Бромса}
    symbol: H_u
    unit: kN
    units: {L: m, e: m, M_y: kN·m, p_0: kN/m, k: kPa}
    source: {doc: dbn, clause: "8.5.6.22", basis: practice}
  pile_pull:
    name: {en: "Pull on a pile, less the weight that holds it", uk: "Висмикувальне зусилля в палі з урахуванням утримувальної ваги"}
    symbol: N_t
    unit: kN
    source: {doc: dbn, clause: "8.5.2.26", basis: norm}
  pile_uplift_capacity:
    name: {en: "Capacity of the pile in uplift", uk: "Несуча здатність палі на висмикування"}
    symbol: F_du
    unit: kN
    expression: gamma_c*u*T
    units: {u: m, T: kN/m}
    source: {doc: dbn, clause: "Н.2.5, Н.3.4", basis: norm}
  allowed_pile_pull:
    name: {en: "Allowed pull on the pile", uk: "Допустиме висмикувальне навантаження на палю"}
    symbol: N_adm
    unit: kN
    expression: F_du/gamma_k
    units: {F_du: kN}
    source: {doc: dbn, clause: "8.5.2.25", basis: norm}
  pile_block_weight:
    name: {en: "Weight of the notional footing", uk: "Вага умовного фундаменту"}
    symbol: G
    unit: kN
    expression: gamma_f*A*sigma_zg
    units: {A: m2, sigma_zg: kPa}
    source: {basis: practice}
  driving_resistance:
    name: {en: "Ultimate resistance by the set of the pile", uk: "Граничний опір палі за відмовою"}
    symbol: F_u
    unit: kN
    expression: 750*A*(sqrt(1 + 4*E_d/(1500*A*s_a)*(m_1 + 0.2*m_2)/(m_1 + m_2)) - 1)
    units: {A: m2, E_d: kJ, s_a: m, m_1: t, m_2: t}
    source: {doc: shvets, clause: "5.5", basis: practice}
  tested_pile_capacity:
    name: {en: "Capacity by the field test, less the friction that the design loses", uk: "Несуча здатність за випробуванням без опору, втраченого за проєктних умов"}
    symbol: F_d
    unit: kN
    expression: eta*F_u
    units: {F_u: kN}
    source: {doc: dbn, clause: "8.5.3.5, 8.5.6.24", basis: practice}
  corrected_pile_capacity:
    name: {en: "Capacity lowered by the test of another pile", uk: "Несуча здатність, знижена за випробуванням іншої палі"}
    symbol: F_d
    unit: kN
    expression: eta*F
    units: {F: kN}
    source: {basis: practice}
  cone_toe_resistance:
    name: {en: "Resistance under the toe by soundings", uk: "Опір під вістрям за даними зондування"}
    symbol: R
    unit: kPa
    units: {q_s: kPa}
    source: {doc: shvets, clause: "5.5", basis: practice}
  sounded_pile_capacity:
    name: {en: "Capacity of the pile by soundings", uk: "Несуча здатність палі за даними зондування"}
    symbol: F_d
    unit: kN
    expression: R*A + u*sum(f*h)
    units: {R: kPa, A: m2, u: m, z: m, h: m, f: kPa}
    source: {doc: shvets, clause: "5.5", basis: textbook}

messages:
  unit.kN/m4: {en: "kN/m⁴", uk: "кН/м⁴"}
  unit.kN·m2: {en: "kN·m²", uk: "кН·м²"}
  unit.kJ: {en: kJ, uk: кДж}
  input.pile_test_variant:
    en: "names no pile that such a test applies to. Use one of: {keys}."
    uk: "не називає палі, до якої застосовне таке випробування. Можливі значення: {keys}."
  input.pile_test_incomplete:
    en: "calls for more of the test's data. Add {keys}."
    uk: "потребує повніших даних випробування. Додайте {keys}."
