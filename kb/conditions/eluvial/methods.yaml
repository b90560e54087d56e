# Calculations on eluvium.

calculators:
  eluvium_profile:
    name: {en: Weathering and compressibility of the eluvium, uk: Вивітрілість і стисливість елювію}
    stage: soil
    run: conditions.eluvial.weathering:profile
    source: {doc: shvets, clause: "7.5", basis: practice}
  eluvium_rubble:
    name: {en: Rotten rock as coarse soil, uk: Рухляк як великоуламковий ґрунт}
    stage: soil
    run: conditions.eluvial.weathering:rubble
    source: {doc: shvets, clause: "1.2", basis: practice}
  eluvium_unevenness:
    name: {en: Uneven compressibility of the eluvium, uk: Нерівномірна стисливість елювію}
    stage: settlement
    run: conditions.eluvial.weathering:unproven_uniformity
    source: &judgement {doc: shvets, clause: "7.1", basis: practice}

settings:
  assumed_modulus_spread: {default: 2, combine: max, label: {en: assumed spread of the modulus in plan, uk: прийнятий ступінь мінливості модуля деформації в плані}}

tables:
  eluvium_zone_ratio:
    name: {en: End of the compressible zone in eluvium, uk: Межа стисливої товщі в елювії}
    source: {doc: shvets, clause: "7.4", basis: textbook}

formulas:
  weathering:
    name: {en: Weathering coefficient, uk: Коефіцієнт вивітрілості}
    symbol: K_wr
    expression: 1 - (gamma_s - gamma)/gamma
    units: {gamma: kN/m3, gamma_s: kN/m3}
    source: &textbook {doc: shvets, clause: "7.5", basis: textbook}
  modulus_spread:
    name: {en: Spread of the modulus in plan, uk: Ступінь мінливості стисливості в плані}
    symbol: alpha_E
    expression: E_max/E_min
    units: {E_max: MPa, E_min: MPa}
    source: {doc: shvets, clause: "7.1", basis: textbook}
  eluvium_zone_ratio:
    name: {en: Stress ratio that ends the compressible zone, uk: Відношення напружень на межі стисливої товщі}
    symbol: k
    source: *textbook
  eluvium_unevenness:
    name: {en: Differential settlement on uneven eluvium, uk: Відносна різниця осідань на неоднорідному елювії}
    symbol: delta_s
    expression: s_e*(1 - 1/alpha_E)/(100*L)
    units: {s_e: cm, L: m}
    source: *judgement

checks:
  eluvium_unevenness:
    name: {en: Unevenness of the eluvium, uk: Нерівномірність осідань на елювії}
    unit: ""
    source: *judgement
    failure:
      en: "{attempt}: the eluvium settles {own_cm:.1f} cm; if it is {spread:.1f} times stiffer nearby, the slope is {value:.4f}, and the building tolerates {limit}."
      uk: "{attempt}: елювій осідає на {own_cm:.1f} см; якщо поруч він у {spread:.1f} раза жорсткіший, відносна різниця осідань {value:.4f} перевищить граничну {limit}."

measures:
  soil_left_undug:
    name: {en: Soil left undug until concreting, uk: Недобір ґрунту до бетонування}
    cost: {protection: 0.005}
  pocket_cleaning:
    name: {en: Cleaning out pockets of weathering and removing rock inclusions, uk: Розчищення «кишень» вивітрювання й видалення скельних включень}
    cost: {protection: 0.03}

messages:
  need.weathering:
    en: Measure the density and the particle density of “{layer}”; they give its weathering.
    uk: Визначте щільність і щільність часток шару «{layer}»; за ними встановлюють вивітрілість.
  word.mudstone: {en: mudstone or siltstone, uk: аргіліт або алевроліт}
  word.igneous: {en: igneous rock, uk: магматична порода}
  word.carbonate: {en: carbonate rock, uk: карбонатна порода}
  word.other_rock: {en: other rock, uk: інша порода}
