# Building beside existing buildings: calculations and measures. Costs are rough allowances (practice).

calculators:
  surroundings:
    name: {en: "Zone of influence and safe distances", uk: "Зона впливу та безпечні відстані"}
    stage: surroundings
    run: conditions.neighbours.surroundings:surroundings
    source: {doc: dbn, clause: "11.3.10", basis: practice}
  neighbour_settlement:
    name: {en: "Effect on the neighbouring buildings", uk: "Вплив на сусідні будівлі"}
    stage: works
    situation: works
    run: conditions.neighbours.protection:neighbour_checks
    source: {doc: dbn, clause: "11.3.13-11.3.18, Д.8", basis: practice}

checks:
  neighbour_settlement:
    name: {en: "Added settlement of a neighbour", uk: "Додаткове осідання сусідньої будівлі"}
    unit: "cm"
    source: {doc: dbn, clause: "11.3.14, 11.3.15", basis: practice}
    failure:
      en: "{attempt}: building {name} would settle a further {value:.1f} cm{tried}; it tolerates {limit:.1f} cm.{set_back}"
      uk: "{attempt}: будівля {name} додатково осіла б на {value:.1f} см{tried}; для неї допустимо {limit:.1f} см.{set_back}"
  neighbour_distortion:
    name: {en: "Uneven settlement of a neighbour", uk: "Нерівномірність осідання сусідньої будівлі"}
    unit: ""
    source: {doc: dbn, clause: "11.3.23", basis: practice}
    failure:
      en: "{attempt}: the near end of building {name} would take a slope of {value:.4f}{tried}; it tolerates {limit}.{set_back}"
      uk: "{attempt}: відносна різниця осідань ближньої частини будівлі {name} сягнула б {value:.4f}{tried}; для неї допустимо {limit}.{set_back}"
  neighbour_step:
    name: {en: "Step below a neighbour's base", uk: "Різниця позначок із підошвою сусідньої будівлі"}
    unit: "m"
    source: {doc: dbn, clause: "11.3.24, (Г.2)", basis: norm}
    failure:
      en: "{attempt}: the pit goes {value:.1f} m below the base of building {name}; an open slope allows {limit:.1f} m."
      uk: "{attempt}: котлован нижчий від підошви будівлі {name} на {value:.1f} м; стійкість укосу допускає {limit:.1f} м."
  pit_wall:
    name: {en: "Stability of the pit's wall", uk: "Стійкість огородження котловану"}
    unit: "kN·m"
    fitted: true
    source: {doc: shvets, clause: "3.4", basis: practice}
    failure:
      en: "{attempt}: no wall holds the pit beside building {name}. On each metre the soil turns it with {value:.0f} kN·m, and its toe resists {limit:.0f} kN·m."
      uk: "{attempt}: огородження не втримує котлован біля будівлі {name}. На метр його довжини перекидний момент становить {value:.0f} кН·м, а утримувальний — {limit:.0f} кН·м."
  neighbour_drag:
    name: {en: "Drag on a neighbour's piles", uk: "Довантаження паль сусідньої будівлі"}
    unit: "kN"
    source: {doc: shvets, clause: "7.15", basis: practice}
    failure:
      en: "{attempt}: the settling soil would hang {value:.0f} kN on each outer pile of building {name}{tried}; they have {limit:.0f} kN in reserve.{set_back}"
      uk: "{attempt}: ґрунт, що осідає, довантажив би кожну крайню палю будівлі {name} на {value:.0f} кН{tried}; їхній запас становить {limit:.0f} кН.{set_back}"

formulas:
  influence_zone:
    name: {en: "Width of the zone of influence", uk: "Ширина зони впливу"}
    symbol: r_z
    unit: m
    expression: max(H_c + d, 2*d)
    units: {H_c: m, d: m}
    source: {doc: dbn, clause: "11.3.10", basis: practice}
  safe_distance:
    name: {en: "Safe distance from a building", uk: "Безпечна відстань до будівлі"}
    symbol: r
    unit: m
    expression: r_0*k_s*k_b
    units: {r_0: m}
    source: {basis: practice}
  neighbour_settlement:
    name: {en: "Added settlement of a neighbour", uk: "Додаткове осідання сусідньої будівлі"}
    symbol: s_d
    unit: cm
    expression: beta*sum(sigma*h/E)/10 + s_w
    units: {z: m, h: m, sigma: kPa, E: MPa, s_w: cm, a: m}
    source: {doc: dbn, clause: "11.3.10, Д.8", basis: norm}
  neighbour_distortion:
    name: {en: "Uneven settlement of a neighbour", uk: "Відносна різниця осідань сусідньої будівлі"}
    symbol: j_d
    expression: (s_1 - s_2)/(100*L)
    units: {s_1: cm, s_2: cm, L: m}
    source: {doc: dbn, clause: "11.3.23", basis: practice}
  allowed_step:
    name: {en: "Allowed step between bases", uk: "Допустима різниця позначок закладання"}
    symbol: delta_h
    unit: m
    expression: a*(tan(phi_I) + c_I/p)
    units: {a: m, phi_I: deg, c_I: kPa, p: kPa}
    source: {doc: dbn, clause: "(Г.2)", basis: norm}
  pit_wall_toe:
    name: {en: "Depth at which the passive pressure holds a propped wall", uk: "Глибина, за якої пасивний тиск утримує огородження з розпірками"}
    symbol: h_w
    unit: m
    units: {H: m, M_a: kN·m, M_p: kN·m}
    source: {doc: shvets, clause: "3.4", basis: practice}
  neighbour_drag:
    name: {en: "Drag on a neighbour's pile", uk: "Сила негативного тертя на палю сусідньої будівлі"}
    symbol: P_n
    unit: kN
    expression: u*sum(tau*h)
    units: {u: m, z: m, h: m, tau: kPa}
    source: {doc: shvets, clause: "7.15", basis: practice}

tables:
  neighbour_limits:
    name: {en: "Added settlement that an existing building tolerates, cm, and its factor for shaking", uk: "Граничне додаткове осідання існуючої будівлі, см, і коефіцієнт чутливості до коливань"}
    source: {basis: practice}
  neighbour_states:
    name: {en: "Factors for the technical state of a building", uk: "Коефіцієнти технічного стану будівлі"}
    source: {doc: dbn, clause: "11.3.15", basis: practice}
  safe_distances:
    name: {en: "Usual safe distances for work that shakes the ground", uk: "Звичайні безпечні відстані для робіт із динамічним впливом"}
    source: {basis: practice}
  shaken_soils:
    name: {en: "Factors on the safe distance for the soil", uk: "Коефіцієнти до безпечної відстані за видом ґрунту"}
    source: {basis: practice}
  pumping_reach:
    name: {en: "Reach of pumping from a pit", uk: "Радіус впливу водозниження"}
    source: {basis: practice}

items:
  separating_wall_m2: {rate: 0.5, unit: m2, name: {en: "wall of bored piles beside a neighbour", uk: "стінка з бурових паль біля сусідньої будівлі"}}
  cantilever_beam_m: {rate: 0.6, unit: m, name: {en: "cantilever beams", uk: "консольні балки"}}

measures:
  neighbour_survey:
    name: {en: "Survey of the neighbouring buildings and their defects", uk: "Обстеження сусідніх будівель із фіксацією дефектів"}
    cost: {protection: 0.01}
  neighbour_joint:
    name: {en: "Settlement joint with the existing building", uk: "Осадочний шов з існуючою будівлею"}
    cost: {protection: 0.005}
  vibration_trial:
    name: {en: "Trial with measurement of the neighbours' vibration", uk: "Пробні роботи з вимірюванням коливань сусідніх будівель"}
    cost: {protection: 0.005}
  pit_wall:
    name: {en: "Propped wall of the pit, built without vibration", uk: "Огородження котловану з розпірками, влаштоване без вібрації"}
    cost: {protection: 0.02}
  separating_wall:
    name: {en: "Separating wall, built without vibration", uk: "Роз’єднувальна стінка, влаштована без вібрації"}
  edge_cantilevers:
    name: {en: "Cantilevers towards the existing building", uk: "Консольне примикання до існуючої будівлі"}
  protection_model:
    name: {en: "Numerical model that confirms the protection", uk: "Математичне моделювання, що підтверджує ефективність захисту"}
    cost: {protection: 0.01}
  filtered_pumping:
    name: {en: "Pumping through filters, with no open sumps", uk: "Водозниження через фільтри, без відкритого водовідливу"}
    cost: {protection: 0.01}

messages:
  neighbours.driving: {en: "pile driving", uk: "забивання паль"}
  neighbours.ramming: {en: "ramming of pits and holes", uk: "витрамбовування котлованів і пробивання свердловин"}
  neighbours.tamping: {en: "compaction by blows or vibration", uk: "ущільнення ударами або вібрацією"}
  neighbours.blasting: {en: "blasting", uk: "вибухи"}
  neighbours.set_back: {en: " A gap of {gap} m would need no protection.", uk: " За відступу {gap} м захист не був би потрібен."}
  neighbours.with_wall: {en: ", even behind a wall {wall} m deep", uk: ", навіть за стінкою завглибшки {wall} м"}
  neighbours.with_cantilever: {en: ", even with cantilevers of {reach} m", uk: ", навіть із консолями завдовжки {reach} м"}
  need.neighbour_foundation_depth_m:
    en: "Find the depth of the foundations of building {name}, from its drawings or a trial pit."
    uk: "З’ясуйте глибину закладання фундаментів будівлі {name} за кресленнями або шурфом."
  need.neighbour_structure:
    en: "Give the structure of building {name}: it decides how much settlement is tolerated."
    uk: "Задайте конструктивну схему будівлі {name}: від неї залежать граничні деформації."
  need.neighbour_pile_reserve_kn:
    en: "Soil will hang on the piles of building {name}. Find how much more load each can take."
    uk: "Ґрунт довантажить палі будівлі {name}. З’ясуйте запас несучої здатності однієї палі."
  assume.neighbour_state:
    en: "Building {name} is taken to be in a satisfactory state (category II)."
    uk: "Технічний стан будівлі {name} прийнято задовільним (категорія II)."
  assume.neighbour_side:
    en: "Building {name} is taken to face the middle of the long side."
    uk: "Прийнято, що будівля {name} стоїть навпроти середини довгої сторони."
  assume.neighbour_pressure_kpa:
    en: "The pressure under building {name} is taken as {pressure} kPa."
    uk: "Тиск під підошвою фундаментів будівлі {name} прийнято {pressure} кПа."
  assume.neighbour_settlement_cm:
    en: "The past settlement of building {name} is not given, so only what is added to it is limited."
    uk: "Попереднє осідання будівлі {name} не задано, тому обмежено лише додаткове."
  assume.neighbour_tip_depth_m:
    en: "Building {name} is taken to stand on shallow foundations."
    uk: "Прийнято, що будівля {name} стоїть на фундаментах мілкого закладання."
  input.neighbour_tip:
    en: "must be deeper than the neighbour's pile caps, {depth} m. Both are depths from the surface."
    uk: "має бути глибше за підошву ростверків сусідньої будівлі, {depth} м. Обидві глибини відлічують від поверхні."
  word.normal: {en: "normal (I)", uk: "нормальний (I)"}
  word.satisfactory: {en: "satisfactory (II)", uk: "задовільний (II)"}
  word.unfit: {en: "unfit for normal use (III)", uk: "непридатний до нормальної експлуатації (III)"}
  word.emergency: {en: "emergency (IV)", uk: "аварійний (IV)"}
  choice.neighbour.side.long: {en: "the long side", uk: "довга сторона"}
  choice.neighbour.side.short: {en: "the short side", uk: "коротка сторона"}
