# Earth pressure on the walls of a basement.

facts:
  basement.thrust_kn_m: {unit: kN/m, label: {en: "earth pressure on the basement walls", uk: "тиск ґрунту на стіни підвалу"}}
  variant.floor_strut_kn_m: {design: true, unit: kN/m, label: {en: "thrust that the basement floor takes", uk: "розпір, який сприймає підлога підвалу"}}
  variant.pushed_bearing: {design: true, label: {en: "utilisation of the bearing capacity with the earth pressure", uk: "використання несучої здатності з урахуванням тиску ґрунту"}}

rules:
  - id: basement.earth-pressure
    when: {building.basement_depth_m: {above: 0}}
    then: {demand: [basement_wall]}
    source: {doc: shvets, clause: "3.4", basis: textbook}
    because:
      en: "The walls of a basement hold the soil outside."
      uk: "Стіни підвалу утримують ґрунт ззовні."
    examples:
      fires: {building.basement_depth_m: 0.1}
      holds: [{building.basement_depth_m: 0}]

  - id: basement.thrust
    when: {basement.thrust_kn_m: {above: 0}}
    then: advise
    source: {doc: shvets, clause: "3.4", basis: practice}
    because:
      en: "The basement walls must take {basement.thrust_kn_m:.0f} kN/m from soil at rest, any groundwater and 10 kPa on the surface. Backfill only after the floors that hold the walls are in place."
      uk: "Стіни підвалу слід розрахувати на тиск {basement.thrust_kn_m:.0f} кН/м від ґрунту в стані спокою, підземних вод (за наявності) і навантаження 10 кПа на поверхні. Пазухи засипають лише після влаштування підлоги й перекриття, що утримують стіни."
    examples:
      fires: {basement.thrust_kn_m: 1}
      holds: [{basement.thrust_kn_m: 0}]

  - id: basement.sliding
    when: {building.basement_depth_m: {above: 0}, variant.foundation: [strip, strip_and_pad]}
    then: {demand: [basement_sliding, basement_bearing]}
    source: {doc: dbn, clause: "8.2.7", basis: norm}
    because:
      en: "The soil pushes the strips under a basement's outer walls inwards."
      uk: "Ґрунт зсуває стрічки під зовнішніми стінами підвалу всередину."
    examples:
      fires: {building.basement_depth_m: 2, variant.foundation: strip}
      holds: [{building.basement_depth_m: 0}, {variant.foundation: raft}]

  - id: basement.floor-strut
    when: {variant.floor_strut_kn_m: {above: 0}}
    then: {measures: [floor_strut]}
    source: {doc: shvets, clause: "3.4", basis: practice}
    because:
      en: "The bases alone do not hold the active pressure on the outer walls; the basement floor must take {variant.floor_strut_kn_m:.0f} kN/m."
      uk: "Самі підошви не втримують активного тиску на зовнішні стіни; підлога підвалу має сприйняти {variant.floor_strut_kn_m:.0f} кН/м."
    examples:
      fires: {variant.floor_strut_kn_m: 1}
      holds: [{variant.floor_strut_kn_m: 0}]

  - id: basement.inclined-load
    when: {variant.pushed_bearing: {above: 1}}
    then: {measures: [floor_strut]}
    source: {doc: dbn, clause: "8.2.7, Ж.3", basis: practice}
    because:
      en: "Inclined by the earth pressure, the load on the outer strips would be {variant.pushed_bearing:.2f} times what the soil may carry, so the basement floor must take that pressure."
      uk: "Нахилене тиском ґрунту навантаження на зовнішні стрічки у {variant.pushed_bearing:.2f} раза перевищило б допустиме, тому цей тиск має сприйняти підлога підвалу."
    examples:
      fires: {variant.pushed_bearing: 1.01}
      holds: [{variant.pushed_bearing: 1}]

  - id: basement.kept-warm
    when: {building.basement_depth_m: {above: 0}, building.heated: true}
    then: {assume: building.heated}
    source: {doc: dbn, clause: "Г.5", basis: norm}
    because:
      en: "The basement is assumed to stay above freezing. If it is cold, enter the building as unheated: the frost depth then counts from the basement floor."
      uk: "Прийнято, що температура в підвалі не опускається нижче нуля. Якщо підвал холодний, задайте будівлю неопалюваною: тоді глибину промерзання відлічують від підлоги підвалу."
    examples:
      fires: {building.basement_depth_m: 2, building.heated: true}
      holds: [{building.heated: false}, {building.basement_depth_m: 0}]

  - id: basement.strut-over-piles
    when: {building.basement_depth_m: {above: 0}, variant.family: pile, variant.slab: false}
    then: {measures: [floor_strut]}
    source: {basis: practice}
    because:
      en: "The piles are not sized for the earth pressure on the basement walls, so the floor must take it."
      uk: "Палі не розраховано на тиск ґрунту на стіни підвалу, тому його має сприймати підлога."
    examples:
      fires: {building.basement_depth_m: 0.1, variant.family: pile, variant.slab: false}
      holds: [{building.basement_depth_m: 0}, {variant.slab: true}, {variant.family: shallow}]

calculators:
  basement_wall:
    name: {en: "Earth pressure on the basement walls", uk: "Тиск ґрунту на стіни підвалу"}
    stage: surroundings
    run: foundations.shallow.retaining:basement_wall
    source: {doc: shvets, clause: "3.4", basis: practice}
  basement_sliding:
    name: {en: "Sliding under a basement wall", uk: "Зсув фундаменту під стіною підвалу"}
    stage: settlement
    combinations: all
    run: foundations.shallow.retaining:basement_sliding
    source: {doc: dbn, clause: "7.10.6, 8.2.7", basis: practice}
  basement_bearing:
    name: {en: "Bearing capacity under a basement wall", uk: "Несуча здатність основи під стіною підвалу"}
    stage: settlement
    combinations: all
    run: foundations.shallow.basement_bearing:basement_bearing
    source: {doc: dbn, clause: "8.2.7, Ж.3", basis: practice}

formulas:
  thrust_at_rest:
    name: {en: "Earth pressure at rest on a metre of wall", uk: "Тиск спокою на метр стіни"}
    symbol: E_0
    unit: kN/m
    expression: sum((nu/(1 - nu)*sigma_v + u)*h)
    units: {z: m, h: m, sigma_v: kPa, u: kPa, q: kPa}
    source: {doc: shvets, clause: "3.4", basis: practice}
  basement_push:
    name: {en: "Share of the active pressure that reaches the base", uk: "Частина активного тиску, що передається на підошву"}
    symbol: F_sa
    unit: kN/m
    expression: sum(sigma_a*h*z)/d
    units: {z: m, h: m, sigma_a: kPa, d: m}
    source: {doc: shvets, clause: "3.4", basis: practice}
  basement_hold:
    name: {en: "Resistance of the base to that pressure", uk: "Опір підошви зсуву від цього тиску"}
    symbol: F_sr
    unit: kN/m
    expression: gamma_c*(F_v*tan(phi_I) + A*c_I)/gamma_n
    units: {F_v: kN, phi_I: deg, A: m2, c_I: kPa}
    source: {doc: dbn, clause: "7.10.6, 8.2.7", basis: norm}

measures:
  floor_strut:
    name: {en: "Basement floor cast as a strut before backfilling", uk: "Підлога підвалу як розпірка, влаштована до засипання пазух"}
    cost: {protection: 0.02}

messages:
  book.topic_basement: {en: "Earth pressure on a basement", uk: "Тиск ґрунту на підвал"}
