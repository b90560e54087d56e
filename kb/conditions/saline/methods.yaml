# Calculations on saline soil.

calculators:
  soaked_saline:
    name: {en: Saline soil at saturation, uk: Засолений ґрунт у водонасиченому стані}
    stage: soil
    run: conditions.saline.suffusion:soak
    source: {doc: dbn, clause: "9.5.1, 9.5.3", basis: norm}
  saline_shaft:
    name: {en: Pile shaft in saline soil, uk: Бічна поверхня палі в засоленому ґрунті}
    stage: drag
    run: conditions.saline.suffusion:shaft
    source: {basis: practice}
  suffusion:
    name: {en: Suffusion settlement, uk: Суфозійне осідання}
    stage: movement
    run: conditions.saline.suffusion:suffusion
    source: {doc: dbn, clause: "Д.28", basis: practice}

formulas:
  suffusion:
    name: {en: Suffusion settlement, uk: Суфозійне осідання}
    symbol: s_sf
    unit: cm
    expression: 100*sum(epsilon_sf*h)
    units: {z: m, h: m, sigma_z: kPa}
    source: {doc: dbn, clause: "Д.28", basis: norm}
  sinking_soil_drag:
    name: {en: Drag of leaching or thawing soil, uk: "Довантажувальна сила тертя ґрунту, що вилуговується або відтає"}
    symbol: P_n
    unit: kN
    expression: u*sum(tau*h)
    units: {u: m, z: m, h: m, sigma_zg: kPa, tau: kPa}
    source: {doc: dbn, clause: "8.5.5.12", basis: practice}

settings:
  salt_leaches: {default: 0, combine: max, label: {en: the salts leach out, uk: солі вилуговуються}}
  suffusion_drag_cm: {default: 5, combine: min, label: {en: suffusion above which soil hangs on piles, uk: "суфозійне осідання, понад яке ґрунт довантажує палі"}}

measures:  # amounts are rough allowances (practice)
  salt_seepage_barrier:
    name: {en: Watertight curtain against leaching, uk: Протифільтраційна завіса проти вилуговування}
    cost: {protection: 0.3}
    per: perimeter

messages:
  settlement.suffusion: {en: suffusion of saline soil, uk: суфозійне осідання}
  need.suffusion:
    en: Order a suffusion test of “{layer}” (oedometer with long seepage, at 100, 200 and 300 kPa at least).
    uk: Замовте компресійно-фільтраційне випробування шару «{layer}» на суфозійний стиск (щонайменше за 100, 200 і 300 кПа).
  need.suffusion_range:
    en: The suffusion test of “{layer}” ends at {tested} kPa; extend it to {value} kPa.
    uk: Випробування шару «{layer}» на суфозійний стиск закінчується на {tested} кПа; продовжте його до {value} кПа.
  need.leached:
    en: Test the friction angle and cohesion of “{layer}” after its salts are leached out.
    uk: Визначте кут внутрішнього тертя і зчеплення шару «{layer}» після вилуговування солей.
  need.through_saline:
    en: The borehole ends at {bottom} m in saline soil that still settles; drill through it.
    uk: Свердловина закінчується на глибині {bottom} м у засоленому ґрунті, що ще осідає; пройдіть усю його товщу.
