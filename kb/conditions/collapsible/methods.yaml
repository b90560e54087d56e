# Calculations on collapsible loess.

calculators:
  self_weight_collapse:
    name: {en: "Collapse under the soil's own weight", uk: "Просідання від власної ваги"}
    stage: hazards
    run: conditions.collapsible.collapse:self_weight
    source: {doc: dbn, clause: "Д.14-Д.16", basis: norm}
  wetted_loess:
    name: {en: "Loess at saturation", uk: "Лес у водонасиченому стані"}
    stage: soil
    run: conditions.wetting:loess
    source: {doc: dbn, clause: "8.5.5.7", basis: practice}
  loess_drag:
    name: {en: "Drag of collapsing soil", uk: "Довантажувальні сили тертя"}
    stage: drag
    run: conditions.collapsible.piles:drag
    source: {doc: dbn, clause: "8.5.5.12", basis: norm}
  collapse:
    name: {en: "Collapse under the base", uk: "Просідання під підошвою"}
    stage: movement
    run: conditions.collapsible.collapse:under_base
    source: {doc: dbn, clause: "Д.14-Д.16", basis: practice}
  loess_block:
    name: {en: "Notional footing below the loess", uk: "Умовний фундамент нижче лесу"}
    stage: resistance
    run: conditions.collapsible.piles:idle_block
    source: {doc: dbn, clause: "8.5.5.18", basis: norm}
  collapse_range:
    name: {en: "Range of the collapse test", uk: "Діапазон випробування на просідання"}
    stage: movement
    run: conditions.collapsible.collapse:tested_range
    source: {doc: dbn, clause: "Д.15", basis: norm}
  cap_drag:
    name: {en: "Drag on the buried sides of the building", uk: "Довантажувальне тертя на заглиблених частинах будівлі"}
    stage: stability
    combinations: all
    run: conditions.collapsible.piles:cap_drag
    source: {doc: dbn, clause: "8.5.5.22", basis: practice}
  dragged_settlement:
    name: {en: "Settlement from the drag", uk: "Осідання від довантажувального тертя"}
    stage: movement
    run: conditions.collapsible.piles:dragged_settlement
    source: {doc: dbn, clause: "8.5.5.18, 8.5.5.19", basis: practice}

formulas:
  self_weight_collapse:
    name: {en: "Collapse under the soil's own weight", uk: "Просідання від власної ваги ґрунту"}
    symbol: s_sl_g
    unit: cm
    expression: 100*sum(epsilon_sl*h*k_sl)
    units: {z: m, h: m, sigma_z: kPa}
    source: {doc: dbn, clause: "Д.14", basis: norm}
  collapse:
    name: {en: "Collapse under the base", uk: "Просідання основи"}
    symbol: s_sl
    unit: cm
    expression: 100*sum(epsilon_sl*h*k_sl)
    units: {z: m, h: m, sigma_z: kPa}
    source: {doc: dbn, clause: "Д.14", basis: norm}
  drag:
    name: {en: "Drag on the pile", uk: "Довантажувальна сила тертя"}
    symbol: P_n
    unit: kN
    expression: u*sum(tau*h)
    units: {u: m, z: m, h: m, sigma_zg: kPa, tau: kPa}
    source: {doc: dbn, clause: "8.5.5.12", basis: norm}
  drag_factor:
    name: {en: "Share of the drag that counts", uk: "Коефіцієнт умов роботи для довантажувальної сили"}
    symbol: gamma_c
    units: {s_sl: cm, s_u: cm}
    source: {doc: dbn, clause: "8.5.5.11", basis: norm}
  cap_drag:
    name: {en: "Drag on the cap and the basement wall", uk: "Довантажувальна сила тертя на ростверку і стіні підвалу"}
    symbol: P_c
    unit: kN
    expression: sum(u*tau*h)
    units: {z: m, h: m, u: m, tau: kPa}
    source: {doc: dbn, clause: "8.5.5.12, 8.5.5.22", basis: norm}

messages:
  settlement.collapse: {en: collapse of wetted loess, uk: просідання замоченого лесу}
  need.collapse:
    en: Order a collapse test of “{layer}” (oedometer with wetting, at 100, 200 and 300 kPa at least).
    uk: Замовте випробування шару «{layer}» на просідання (компресія із замочуванням щонайменше за 100, 200 і 300 кПа).
  need.collapse_range:
    en: The collapse test of “{layer}” ends at {tested} kPa; extend it to {value} kPa.
    uk: Випробування шару «{layer}» на просідання закінчується на {tested} кПа; продовжте його до {value} кПа.
  need.saturated:
    en: Test the friction angle, cohesion and modulus of “{layer}” at saturation.
    uk: Визначте кут внутрішнього тертя, зчеплення і модуль деформації шару «{layer}» у водонасиченому стані.
  need.through_loess:
    en: The borehole ends at {bottom} m in collapsible soil; drill through it and at least 5 m further.
    uk: Свердловина закінчується на глибині {bottom} м у просідаючому ґрунті; пройдіть усю товщу і ще щонайменше 5 м.
  settlement.cap_drag: {en: "from the drag on the cap", uk: "від довантаження ростверка"}

checks:
  funnel_tilt:
    name: {en: "Tilt on the rim of the collapse", uk: "Крен на борті просадочної воронки"}
    unit: ""
    source: {doc: dbn, clause: "9.1.6", basis: practice}
    failure:
      en: "{attempt}: on the rim of the collapse the building tilts by {value:.4f}; even with its protection it tolerates {limit}."
      uk: "{attempt}: на борті просадочної воронки крен будівлі {value:.4f} перевищує граничний для захищеної будівлі {limit}."
  dragged_cap:
    name: {en: "Load on a pile with the drag on its cap", uk: "Навантаження на палю з довантаженням ростверка"}
    unit: kN
    source: {doc: dbn, clause: "8.5.5.22", basis: norm}
    failure:
      en: "{attempt}: with the soil that hangs on the cap a pile takes {value:.0f} kN, and may carry {limit:.0f} kN."
      uk: "{attempt}: з урахуванням ґрунту, що зависає на ростверку, паля сприймає {value:.0f} кН, а допустиме навантаження — {limit:.0f} кН."

measures:
  long_soaking_test:
    name: {en: "Pile tests in a pit that is soaked until the collapse ends", uk: "Випробування паль у котловані з тривалим замочуванням до повного просідання"}
    cost: {protection: 0.05}
