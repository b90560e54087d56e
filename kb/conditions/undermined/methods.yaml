# Undermined land: calculations and measures. Costs are rough allowances (practice).

calculators:
  mining_forecast:
    name: {en: Forecast of the ground's movement, uk: Прогноз зрушень земної поверхні}
    stage: hazards
    run: conditions.undermined.forecast:forecast
    source: {doc: dbn, clause: "10.1.1", basis: practice}
  mined_pile:
    name: {en: Piles in undermined ground, uk: Палі в підроблюваній основі}
    stage: resistance
    run: conditions.undermined.forecast:weaken_pile
    source: {doc: dbn, clause: "8.5.6.7", basis: norm}
  mining_screen:
    name: {en: The ground's movement alone, uk: Зрушення земної поверхні без власних деформацій}
    stage: geometry
    run: conditions.undermined.compartments:screen
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_differential:
    name: {en: Differential settlement with the ground's movement, uk: Різниця осідань з урахуванням зрушень}
    stage: unevenness
    run: conditions.undermined.compartments:differential
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_tilt:
    name: {en: Tilt with the ground's movement, uk: Крен з урахуванням зрушень}
    stage: unevenness
    run: conditions.undermined.compartments:tilt
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_movement:
    name: {en: "Horizontal movement, ties and joints", uk: "Горизонтальні переміщення, зв’язки та шви"}
    stage: unevenness
    run: conditions.undermined.compartments:movement
    source: {doc: dbn, clause: "8.5.6.10", basis: practice}

settings:
  mined_pile_factor: {default: 1, combine: min, label: {en: factor on friction piles in undermined ground, uk: коефіцієнт умов роботи висячих паль при підробці}}
  steep_seam_factor: {default: 0, combine: max, label: {en: loss of a pile's capacity per unit of strain, uk: зниження несучої здатності палі на одиницю деформації}}
  protected_limit_factor: {default: 3, combine: min, label: {en: limits of a protected building over the ordinary ones, uk: відношення граничних деформацій захищеної будівлі до звичайних}}
  shortest_compartment_m: {default: 9, combine: max, label: {en: shortest compartment, uk: найменша довжина відсіку}}
  largest_ground_movement_cm: {default: 8, combine: min, label: {en: largest movement over a slip joint, uk: найбільше переміщення по шву ковзання}}

checks:
  mining_differential:
    name: {en: Differential settlement with the ground's movement, uk: Різниця осідань з урахуванням зрушень}
    unit: ""
    source: {doc: shvets, clause: "7.8", basis: practice}
    failure:
      en: "{attempt}: with the ground's movement the differential settlement is {value:.4f} in a compartment of {length:.1f} m; a protected building tolerates {limit:.4f}. That is complexity А (heavy), allowed only as an exception agreed with a specialised institute."
      uk: "{attempt}: з урахуванням зрушень відносна різниця осідань у відсіку завдовжки {length:.1f} м становить {value:.4f}, а захищена будівля витримує {limit:.4f}. Це група складності А (важкі умови): будівництво можливе лише як виняток за погодженням зі спеціалізованою організацією."
  mining_tilt:
    name: {en: Tilt with the ground's movement, uk: Крен з урахуванням зрушень}
    unit: ""
    source: {doc: shvets, clause: "7.8", basis: practice}
    failure:
      en: "{attempt}: with the ground's movement the tilt is {value:.4f}; a protected building tolerates {limit:.4f}. That is complexity А (heavy), allowed only as an exception agreed with a specialised institute."
      uk: "{attempt}: з урахуванням зрушень крен становить {value:.4f}, а захищена будівля витримує {limit:.4f}. Це група складності А (важкі умови): будівництво можливе лише як виняток за погодженням зі спеціалізованою організацією."
  ground_movement:
    name: {en: Horizontal movement of the ground, uk: Горизонтальне переміщення ґрунту}
    unit: "cm"
    source: {doc: dbn, clause: "8.5.6.14", basis: practice}
    failure:
      en: "{attempt}: the ground moves {value:.1f} cm at the end of a compartment of {length:.1f} m; even a slip joint takes only {limit} cm."
      uk: "{attempt}: ґрунт біля торця відсіку завдовжки {length:.1f} м зміщується на {value:.1f} см, а навіть шов ковзання допускає лише {limit} см."

formulas:
  mining_differential:
    name: {en: Differential settlement with the ground's movement, uk: Відносна різниця осідань з урахуванням зрушень}
    symbol: delta
    expression: delta_0 + delta_add + max(n_rho*m_rho*l/(2000*R), n_h*h/(100*L))
    units: {l: m, R: km, h: cm, L: m}
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_tilt:
    name: {en: Tilt with the ground's movement, uk: Крен з урахуванням зрушень}
    symbol: i
    expression: i_0 + n_i*m_i*i_g/1000 + n_h*h/(100*l)
    units: {i_g: mm/m, h: cm, l: m}
    source: {doc: shvets, clause: "7.8", basis: practice}
  ground_movement:
    name: {en: Horizontal movement of the ground, uk: Горизонтальне переміщення ґрунту}
    symbol: u_cr
    unit: cm
    expression: gamma_f*m_epsilon*epsilon*x/10
    units: {epsilon: mm/m, x: m}
    source: {doc: dbn, clause: "8.5.6.10", basis: norm}
  mining_joint:
    name: {en: Least width of a joint at the top, uk: Найменша ширина деформаційного шва вгорі}
    symbol: a
    unit: cm
    expression: 2*u + 100*theta*H
    units: {u: cm, H: m}
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_tie:
    name: {en: "Force in a line of ties: base, sides and front", uk: "Зусилля в ряді зв’язків: підошва, бічні й лобові поверхні"}
    symbol: N_c
    unit: kN
    expression: N_t + N_b + N_d
    units: {N_t: kN, N_b: kN, N_d: kN}
    source: {doc: shvets, clause: "7.8", basis: practice}
  mining_slip_tie:
    name: {en: Force in a line of ties over a slip joint, uk: Зусилля в ряді зв’язків над швом ковзання}
    symbol: N_c
    unit: kN
    expression: mu*N + N_d
    units: {N: kN, N_d: kN}
    source: {doc: shvets, clause: "7.8", basis: practice}
  mined_pile_factor:
    name: {en: Factor on a pile's capacity in undermined ground, uk: Коефіцієнт умов роботи палі при підробці}
    symbol: gamma_cr
    expression: gamma_c/(1 + k*epsilon/1000)
    units: {epsilon: mm/m}
    source: {doc: dbn, clause: "8.5.6.7", basis: norm}

tables:
  undermined_factors:
    name: {en: Working factors m on undermined land, uk: Коефіцієнти умов роботи m на підроблюваних територіях}
    source: {doc: shvets, clause: "7.6", basis: textbook}
  undermined_steps:
    name: {en: Groups of undermined land by steps, uk: Групи підроблюваних територій за висотою уступу}
    source: {basis: practice}
  undermined_bounds:
    name: {en: Largest deformations of group I, uk: Найбільші деформації для I групи територій}
    source: {basis: practice}

measures:
  foundation_ties:
    name: {en: Foundation belts and ties between the foundations, uk: Фундаментні пояси та зв’язки-розпірки}
    cost: {protection: 0.04}
  design_for_movement:
    name: {en: Design of the structure for the imposed movement of its base, uk: Розрахунок конструкцій на вимушені переміщення основи}
    cost: {protection: 0.03}
  levelling:
    name: {en: Provision for levelling the building, uk: Засоби вирівнювання будівлі}
    cost: {protection: 0.04}
  scientific_support:
    name: {en: Scientific and technical support, uk: Науково-технічний супровід}
    cost: {protection: 0.01}
  cavity_survey:
    name: {en: Survey for voids, uk: Вишукування для виявлення порожнин}
    cost: {protection: 0.02}
  cavity_filling:
    name: {en: Filling of the voids that are found, uk: Ліквідація (тампонаж) виявлених порожнин}
    done_by: [karst_grouting]
    cost: {protection: 0.1}
  cap_for_movement:
    name: {en: "Piles designed for bending and redistributed loads, and the cap for tension and torsion", uk: "Розрахунок паль на згин і перерозподілені навантаження, а ростверку — на розтяг і кручення"}
    cost: {protection: 0.02}
  hinged_pile_joint:
    name: {en: Hinged joints of piles and cap, uk: Шарнірне сполучення паль із ростверком}
    cost: {protection: 0.01}
    conflicts:
      rigid_pile_joint:
        en: One pile head cannot be both. Shorten the compartments until the ground moves no more than 2 cm.
        uk: Голова палі не може бути водночас шарнірною і жорсткою. Скоротіть відсіки так, щоб переміщення ґрунту не перевищувало 2 см.

messages:
  word.IVk: {en: IVk, uk: IVк}
  word.IIIk: {en: IIIk, uk: IIIк}
  word.IIk: {en: IIk, uk: IIк}
  word.Ik: {en: Ik, uk: Iк}
  word.rigid: {en: rigid, uk: жорстка}
  word.flexible: {en: flexible, uk: податлива}
  word.combined: {en: combined, uk: комбінована}
  need.mining_forecast:
    en: Order the mine surveyor's forecast of the ground's horizontal strain, tilt, radius of curvature and steps.
    uk: Замовте маркшейдерський розрахунок горизонтальних деформацій, нахилу, радіуса кривизни земної поверхні та висоти уступів.
  assume.mining_load_factors:
    en: "The forecast deformations are multiplied by the customary load factors: 1.2 for strain, tilt and steps, 1.4 for curvature."
    uk: "Прогнозні деформації помножено на звичні коефіцієнти надійності: 1,2 для горизонтальних деформацій, нахилу й уступів, 1,4 для кривизни."
  assume.protected_limits:
    en: A building designed for the ground's movement is assumed to tolerate {factor} times the ordinary differential settlement and tilt.
    uk: Прийнято, що для будівлі, розрахованої на зрушення основи, звичайні граничні різницю осідань і крен можна помножити на {factor}.
