# Calculations of frost heave. The norm demands them and gives no formulas, so the factors are practice.

calculators:
  frost_heave_screen:
    name: {en: Frost heave of the soil, uk: Здимальність ґрунтів}
    stage: hazards
    run: conditions.frost_heave.uplift:screen
    source: {doc: shvets, clause: "7.12", basis: practice}
  frost_lift:
    name: {en: Frost heave under the base, uk: Здимання ґрунту під підошвою}
    stage: geometry
    situation: frozen
    run: conditions.frost_heave.uplift:base_lift
    source: {doc: dbn, clause: "9.7.4", basis: practice}
  frost_uplift:
    name: &uplift {en: Stability against frost uplift, uk: Стійкість проти дотичних сил здимання}
    stage: stability
    situation: frozen
    run: conditions.frost_heave.uplift:footing_uplift
    source: {doc: dbn, clause: "9.7.4", basis: practice}
  pile_frost_uplift:
    name: {en: Stability of piles against frost uplift, uk: Стійкість паль проти сил здимання}
    stage: stability
    situation: frozen
    run: conditions.frost_heave.uplift:pile_uplift
    source: {doc: dbn, clause: "8.5.5.34", basis: practice}

checks:
  frost_uplift:
    name: *uplift
    unit: kN
    source: {doc: dbn, clause: "9.7.4", basis: practice}
    failure:
      en: "{attempt}: {backfill}the frost lifts with {value:.0f} kN, and only {limit:.0f} kN holds it down."
      uk: "{attempt}: {backfill}сила здимання становить {value:.0f} кН, а утримувальна — лише {limit:.0f} кН."
  frost_lift:
    name: {en: Frost heave under the base, uk: Підйом від морозного здимання}
    unit: cm
    source: {doc: dbn, clause: "9.7.5", basis: norm}
    failure:
      en: "{attempt} rises {value:.1f} cm as the soil under it freezes; the structure tolerates {limit:.1f} cm."
      uk: "{attempt}: підйом при промерзанні основи становить {value:.1f} см за граничного {limit:.1f} см."

formulas:
  frost_uplift:
    name: {en: Tangential force of frost heave, uk: Дотична сила морозного здимання}
    symbol: F_fh
    unit: kN
    expression: tau_fh*(k*A_fh+A_p)
    units: {tau_fh: kPa, A_fh: m2, A_p: m2}
    source: {doc: shvets, clause: "7.12", basis: practice}
  frost_holding:
    name: {en: Force that holds the foundation down, uk: "Сила, що утримує фундамент"}
    symbol: F_r
    unit: kN
    expression: 0.9*(N+G)+F_du/1.1
    units: {N: kN, G: kN, F_du: kN}
    source: {basis: practice}
  frost_lift:
    name: {en: Frost heave under the base, uk: Підйом від морозного здимання}
    symbol: h_fh
    unit: cm
    expression: 100*epsilon_fh*h
    units: {h: m}
    source: {doc: shvets, clause: "7.12", basis: textbook}

tables:
  frost_tangential:
    name: {en: Tangential forces of frost heave, uk: Питомі дотичні сили здимання}
    source: {doc: shvets, clause: "7.11", basis: textbook}

measures:  # amounts are rough allowances (practice)
  frost_backfill:
    name: {en: Non-heaving backfill and a slippery coat on the sides, uk: Засипка пазух нездимальним ґрунтом і антифрикційна обмазка}
    cost: {sand_fill_m3: 1.0}
    per: perimeter
  frost_protection:
    name: {en: "Drainage, an insulated apron, and winter cover during the works", uk: "Водовідведення, утеплене вимощення й захист від промерзання під час робіт"}
    cost: {protection: 0.02}

messages:
  frost.even_with_backfill: {en: "even with {width} m of non-heaving backfill ", uk: "навіть із нездимальною засипкою завширшки {width} м "}
  need.frost_tangential:
    en: The site is entered as heaving, but the table covers none of the soil that freezes; test its tangential force of heave.
    uk: Ґрунти зазначено як здимальні, але таблиця не охоплює жодного з шарів, що промерзають; визначте дотичну силу здимання дослідом.
  need.frost_strain:
    en: Test the frost heave strain of the soil, or found below the frost depth.
    uk: Визначте відносну деформацію морозного здимання ґрунту або закладіть фундамент нижче глибини промерзання.
