# An existing building: calculations and measures.

calculators:
  old_foundations:
    name: {en: "Existing foundations", uk: "Існуючі фундаменти"}
    stage: surroundings
    run: foundations.strengthening.old_base:survey
    source: {doc: dbn, clause: "11.4.2", basis: practice}
  widened_pressures:
    name: {en: "Pressure under the old part of a widened base", uk: "Тиск під існуючою частиною розширеної підошви"}
    stage: contact
    combinations: service
    run: foundations.strengthening.checks:widened_pressures
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  slab_pressures:
    name: {en: "Pressure under old footings in a slab", uk: "Тиск під існуючими фундаментами у складі плити"}
    stage: contact
    run: foundations.strengthening.checks:slab_pressures
    source: {doc: dbn, clause: "11.4.6", basis: practice}
  jacking_reaction:
    name: {en: "Reaction for the jack", uk: "Упор для домкрата"}
    stage: contact
    situation: works
    combinations: all
    run: foundations.strengthening.checks:jacking_reaction
    source: {doc: manual_a, clause: "4.1", basis: practice}
  shared_base:
    name: {en: "Old base beside piles", uk: "Спільна робота існуючої підошви й паль"}
    stage: underlying
    run: foundations.strengthening.checks:shared_base
    source: {doc: manual_a, clause: "4.1", basis: practice}
  settlement_history:
    name: {en: "Past and added settlement", uk: "Попереднє й додаткове осідання"}
    stage: movement
    run: foundations.strengthening.checks:settlement_history
    source: {doc: dbn, clause: "11.4.6", basis: practice}

settings:
  soil_gains: {default: 1, combine: min, label: {en: "the soil's gain under long loading counts", uk: "враховується зміцнення ґрунту від тривалого обтиснення"}}

checks:
  old_part_pressure:
    name: {en: "Pressure under the old base", uk: "Тиск під існуючою підошвою"}
    unit: "kPa"
    source: {doc: manual_a, clause: "4.1", basis: textbook}
    failure:
      en: "{attempt}: the old base would still press with {value:.0f} kPa, and its soil allows {limit:.0f} kPa."
      uk: "{attempt}: тиск під існуючою підошвою все одно сягнув би {value:.0f} кПа, а ґрунт під нею допускає {limit:.0f} кПа."
  added_settlement:
    name: {en: "Added settlement", uk: "Додаткове осідання"}
    unit: "cm"
    source: {doc: dbn, clause: "11.4.6", basis: practice}
    failure:
      en: "{attempt}: the building would settle a further {value:.1f} cm; in its state it tolerates {limit} cm."
      uk: "{attempt}: будівля додатково осіла б на {value:.1f} см; за її стану допустимо {limit} см."
  old_weak_layer:
    name: {en: "Underlying layer of the old base", uk: "Підстильний шар під існуючою підошвою"}
    unit: "kPa"
    source: {doc: dbn, clause: "Е.11", basis: norm}
    failure:
      en: "{attempt}: the old base loads “{layer}” with {value:.0f} kPa, and it bears {limit:.0f} kPa."
      uk: "{attempt}: існуюча підошва передає на шар «{layer}» {value:.0f} кПа, а він допускає {limit:.0f} кПа."
  jacking_reaction:
    name: {en: "Force of the jack", uk: "Зусилля вдавлювання"}
    unit: "kN"
    source: {doc: manual_a, clause: "4.1", basis: practice}
    failure:
      en: "{attempt}: pressing a pile takes {value:.0f} kN, and the jack and the building's weight give {limit:.0f} kN."
      uk: "{attempt}: для вдавлювання палі потрібно {value:.0f} кН, а домкрат і вага будівлі забезпечують {limit:.0f} кН."

formulas:
  old_pressure:
    name: {en: "Pressure that the old base has carried", uk: "Тиск під підошвою до реконструкції"}
    symbol: p_0
    unit: kPa
    expression: N_0/A_0 + g
    units: {N_0: kN, A_0: m2, g: kPa}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  compression_degree:
    name: {en: "Degree to which the soil was compressed", uk: "Ступінь обтиснення основи"}
    symbol: P
    expression: min(1, max(0, (p_0 - sigma_zg)/(R - sigma_zg)))
    units: {p_0: kPa, sigma_zg: kPa, R: kPa}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  aged_friction:
    name: {en: "Friction angle after long loading", uk: "Кут внутрішнього тертя тривало навантаженого ґрунту"}
    symbol: phi_t
    unit: deg
    expression: phi*(1 + P*r_phi*t**(1/3))
    units: {phi: deg, t: years}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  aged_cohesion:
    name: {en: "Cohesion after long loading", uk: "Питоме зчеплення тривало навантаженого ґрунту"}
    symbol: c_t
    unit: kPa
    expression: c*(1 + P*r_c*t**(1/3))
    units: {c: kPa, t: years}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  aged_stiffness:
    name: {en: "Growth of the deformation modulus", uk: "Зростання модуля деформації"}
    symbol: k_E
    expression: 1 + r_E*t**(1/3)
    units: {t: years}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  aged_resistance:
    name: {en: "Design resistance after long loading", uk: "Розрахунковий опір тривало навантаженої основи"}
    symbol: R_t
    unit: kPa
    expression: min(R + (R_0t - R)*k_E, 1.3*R)
    units: {R: kPa, R_0t: kPa}
    source: {doc: manual_a, clause: "4.1", basis: practice}
  no_gain:
    name: {en: "Design resistance with no gain, as the settlement at it is not within 70 % of the limit", uk: "Розрахунковий опір без зміцнення, бо осідання за такого тиску не вкладається в 70 % граничного"}
    symbol: R_t
    unit: kPa
    units: {s: cm, s_u: cm}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  old_part_pressure:
    name: {en: "Pressure under the old part of the base", uk: "Тиск під існуючою частиною підошви"}
    symbol: p_1
    unit: kPa
    expression: p_0 + m*N_ad/(m*A_0 + A_1)
    units: {p_0: kPa, N_ad: kN, A_0: m2, A_1: m2}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  old_pressure_in_slab:
    name: {en: "Pressure under an old footing in the slab", uk: "Тиск під існуючим фундаментом у складі плити"}
    symbol: p_1
    unit: kPa
    expression: p_0 + N_ad/A
    units: {p_0: kPa, N_ad: kN, A: m2}
    source: {basis: practice}
  added_settlement:
    name: {en: "Added settlement", uk: "Додаткове осідання"}
    symbol: s_ad
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma: kPa, E: MPa}
    source: {doc: dbn, clause: "11.4.6", basis: norm}
  settlement_with_past:
    name: {en: "Past and added settlement together", uk: "Сума попереднього й додаткового осідань"}
    symbol: s_c
    unit: cm
    expression: s_0 + s_ad
    units: {s_0: cm, s_ad: cm}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  jacket_thickness:
    name: {en: "Thickness of a jacket", uk: "Товщина обойми"}
    symbol: t_j
    unit: m
    expression: max(0.15, N_d/(f*u))
    units: {N_d: kN, f: kPa, u: m}
    source: {basis: practice}
  pile_share:
    name: {en: "Load that the piles take", uk: "Навантаження, що передається на палі"}
    symbol: N_2
    unit: kN
    expression: max(0.1*N, N + G - p_k*A_0)
    units: {N: kN, G: kN, p_k: kPa, A_0: m2}
    source: {doc: manual_a, clause: "4.1", basis: practice}
  joint_capacity:
    name: {en: "Joint capacity of the strip and piles, for comparison", uk: "Спільна несуча здатність стрічки й паль, для порівняння"}
    symbol: F
    unit: kN/m
    expression: F_0 + n*k*N
    units: {F_0: kN/m, N: kN}
    source: {doc: manual_a, clause: "4.1", basis: practice}

tables:
  ageing_factors:
    name: {en: "Factors of the soil's gain under long loading (table 4.2)", uk: "Коефіцієнти зміцнення тривало навантаженого ґрунту (таблиця 4.2)"}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
  pile_use:
    name: {en: "Share of a pile's capacity that works beside an old strip (table 4.4)", uk: "Ступінь реалізації несучої здатності палі підсилення (таблиця 4.4)"}
    source: {doc: manual_a, clause: "4.1", basis: textbook}

measures:  # amounts are rough allowances (practice)
  structure_check:
    name: {en: "Check of the strength of the existing walls, columns and footings", uk: "Перевірка міцності існуючих стін, колон і фундаментів"}
    cost: {protection: 0.01}
  body_repair:
    name: {en: "Grouting and jacketing of the body of the foundations", uk: "Цементація тіла фундаментів і влаштування обойм"}
  grouting_control:
    name: {en: "Levelling of the building while its soil is fixed", uk: "Нівелювання будівлі під час закріплення ґрунту"}
    cost: {protection: 0.01}

messages:
  book.topic_strengthening: {en: "Strengthening", uk: "Підсилення фундаментів"}
  report.title_strengthening:
    en: "Justification of the way to strengthen the foundations"
    uk: "Обґрунтування рішення щодо підсилення фундаментів"
  report.table.existing: {en: "Existing foundations and their loads", uk: "Існуючі фундаменти та навантаження на них"}
  report.column.old_base: {en: "Base, m", uk: "Підошва, м"}
  report.column.old_load: {en: "Load before, kN", uk: "Навантаження до, кН"}
  report.column.new_load: {en: "Load after, kN", uk: "Навантаження після, кН"}
  report.column.load_growth: {en: "Growth, %", uk: "Приріст, %"}
  report.column.past_settlement: {en: "Measured settlement, cm", uk: "Виміряне осідання, см"}
  figure.existing: {en: "existing foundation", uk: "існуючий фундамент"}
  figure.added: {en: "new concrete and piles", uk: "новий бетон і палі"}
  size.kept: {en: "{size}, as built", uk: "{size}, без зміни підошви"}
  size.jacketed: {en: "{size}, in a {thickness} m jacket", uk: "{size}, в обоймі завтовшки {thickness} м"}
  size.widened: {en: "{size}, with banquettes of {ledge} m", uk: "{size}, з банкетами по {ledge} м"}
  size.deepened: {en: "{size}, lowered by {by} m", uk: "{size}, з поглибленням на {by} м"}
  settlement.past: {en: "from the earlier loading", uk: "від попереднього навантаження"}
  word.sound: {en: "sound", uk: "справний"}
  word.weakened: {en: "weakened", uk: "ослаблений"}
  word.ruined: {en: "ruined", uk: "зруйнований"}
  assume.past_settlement:
    en: "The past settlement of {name} is calculated, not measured."
    uk: "Попереднє осідання опори {name} визначено розрахунком, а не виміряно."
  input.existing_misplaced: {en: "belongs under building. Indent it there.", uk: "має бути в розділі building. Перенесіть його туди."}
  input.footing_of_nothing:
    en: "is \"{name}\", but no support has that name. Name each support, and repeat its name here."
    uk: "має значення «{name}», але опори з такою назвою немає. Назвіть кожну опору й повторіть її назву тут."
  input.footing_lacking:
    en: "has no entry for the support {name}. Give its base and the load that it has carried."
    uk: "не містить запису для опори {name}. Задайте її підошву й попереднє навантаження."
  input.strip_has_no_length:
    en: "is given for a wall, whose strip has only a width. Remove it."
    uk: "задано для стіни, стрічка якої має лише ширину. Вилучіть цей ключ."
  input.footing_above_floor:
    en: "must be below the basement floor, {floor} m. Both are depths from the surface."
    uk: "має бути нижче підлоги підвалу, {floor} м. Обидві глибини відлічують від поверхні."
  input.trial_needs_existing:
    en: "is a way to strengthen, but building.existing is not given. Add it, or remove this size."
    uk: "є способом підсилення, але building.existing не задано. Додайте його або вилучіть ці розміри."
  input.trial_of_new_building:
    en: "is a foundation for a new building, but building.existing is given. Remove this size."
    uk: "є фундаментом нової будівлі, але задано building.existing. Вилучіть ці розміри."
  input.smaller_than_existing:
    en: "is less than that of the existing foundation, {value} m. Give at least that."
    uk: "менше, ніж в існуючого фундаменту ({value} м). Задайте щонайменше стільки."
  input.level_of_existing:
    en: "differs from the depth of the existing foundations, {value} m. Remove it, or try deepening."
    uk: "відрізняється від глибини існуючих фундаментів, {value} м. Вилучіть ключ або розгляньте deepening."
  need.overshot:
    en: "The building has already settled {value:.1f} cm, past its limit of {limit} cm. Have the structure analysed for the deformation that it has, to learn what more it tolerates."
    uk: "Будівля вже осіла на {value:.1f} см, понад граничні {limit} см. Розрахуйте конструкції на наявні деформації, щоб з’ясувати, яке додаткове осідання вони витримають."
