# Calculations on fill and hydraulic fill.

calculators:
  fill_age:
    name: {en: Age of the fill, uk: Злежаність насипу}
    stage: soil
    run: conditions.fill.settlement:age
    source: {doc: dbn, clause: "9.6.3", basis: practice}
  fill_description:
    name: {en: Fitness of the fill as a base, uk: Придатність насипу як основи}
    stage: underlying
    run: conditions.fill.settlement:description
    source: {doc: dbn, clause: "9.6.2", basis: norm}
  self_compaction:
    name: {en: Self-compaction of the fill, uk: Самоущільнення насипу}
    stage: movement
    run: conditions.fill.settlement:self_compaction
    source: {doc: shvets, clause: "7.7", basis: practice}
  fill_decay:
    name: {en: Decay of organic matter in the fill, uk: Розкладання органічних включень у насипу}
    stage: movement
    run: conditions.fill.settlement:decay
    source: {doc: dbn, clause: "9.6.4", basis: practice}
  fill_weight:
    name: {en: Settlement of the soil under the fill, uk: Осідання підстильних ґрунтів від ваги насипу}
    stage: movement
    run: conditions.fill.settlement:weight_on_subsoil
    source: {doc: dbn, clause: "9.6.4, 9.6.8", basis: practice}

formulas:
  fill_settling_time:
    name: {en: Time of self-compaction, uk: Тривалість самоущільнення}
    symbol: t_ss
    unit: years
    source: {doc: dbn, clause: "9.6.3", basis: norm}
  self_compaction_settlement:
    name: {en: Settlement from self-compaction, uk: Осідання від самоущільнення}
    symbol: s_ss
    unit: cm
    expression: beta*sum(k_ss*sigma_zg*h/E)/10
    units: {z: m, h: m, sigma_zg: kPa, sigma: kPa, E: MPa}
    source: {doc: shvets, clause: "7.7", basis: textbook}
  decay_settlement:
    name: {en: Settlement from the decay of organic matter, uk: Осідання від розкладання органічних включень}
    symbol: s_om
    unit: cm
    expression: 100*eta*sum(I_r*h/(1 + e))
    units: {z: m, h: m}
    source: {doc: dbn, clause: "9.6.4", basis: practice}
  fill_weight_settlement:
    name: {en: Settlement still to come under the fill's weight, uk: Незавершене осідання від ваги насипу}
    symbol: s_f
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma: kPa, E: MPa}
    source: {doc: shvets, clause: "7.7", basis: textbook}

tables:
  fill_settling:
    name: {en: 'Longest time of self-compaction of fill, years', uk: 'Найбільша тривалість самоущільнення насипних ґрунтів, років'}
    source: {doc: dbn, clause: "9.6.3", basis: norm}

measures:
  fill_sounding:
    name: {en: Sounding of the fill before building, uk: Контрольне зондування намивного ґрунту перед будівництвом}
    cost: {protection: 0.01}
  flexible_services:
    name: {en: Flexible entries of services, uk: Гнучкі вводи інженерних мереж}
    cost: {protection: 0.01}

messages:
  word.engineered: {en: engineered embankment, uk: планомірно зведений насип}
  word.hydraulic: {en: hydraulic fill, uk: намив}
  word.spoil: {en: spoil heap, uk: відвал}
  word.dump: {en: dump, uk: звалище}
  settlement.self_compaction: {en: self-compaction of the fill, uk: самоущільнення насипу}
  settlement.decay: {en: decay of organic matter, uk: розкладання органічних включень}
  settlement.fill_weight: {en: due to the fill's weight, uk: від ваги насипу}
  input.fill_of_natural_origin:
    en: the layer is described as a fill, but its origin is {origin}. Leave the origin out, or write `technogenic`.
    uk: шар описано як насип, але його походження — {origin}. Приберіть походження або вкажіть `technogenic`.
  assume.fill_unsettled:
    en: The age of “{layer}” is not given, so it is taken to be still compacting.
    uk: Вік шару «{layer}» не задано, тому його прийнято незлежаним.
  assume.fill_clayey:
    en: The fill “{layer}” is taken as clayey, the slowest to settle.
    uk: Насип «{layer}» прийнято глинистим, що самоущільнюється найдовше.
  need.fill:
    en: "Find how and when “{layer}” was placed: as an engineered embankment, hydraulic fill, spoil heap or dump."
    uk: "З’ясуйте, коли і як утворено шар «{layer}»: планомірний насип, намив, відвал чи звалище."
  need.fill_age:
    en: Find when “{layer}” was placed.
    uk: З’ясуйте, коли відсипано або намито шар «{layer}».
