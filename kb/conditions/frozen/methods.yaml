# Calculations on frozen ground that will thaw.

calculators:
  thaw_drag:
    name: {en: Drag of thawing soil, uk: Довантаження паль при відтаванні}
    stage: drag
    run: conditions.frozen.thaw:shaft
    source: {basis: practice}
  thaw_settlement:
    name: &thaw {en: Thaw settlement, uk: Осідання при відтаванні}
    stage: movement
    situation: frozen
    run: conditions.frozen.thaw:thaw
    source: {basis: practice}

formulas:
  thaw_settlement:
    name: *thaw
    symbol: s_th
    unit: cm
    expression: 100*sum((A_th+m_th*sigma_z/1000)*h)
    units: {z: m, h: m, sigma_z: kPa, m_th: 1/MPa}
    source: {basis: practice}

messages:
  unit.1/MPa: {en: 1/MPa, uk: 1/МПа}
  settlement.thaw: {en: thawing of frozen soil, uk: осідання при відтаванні}
  need.frozen:
    en: Order a thaw test of “{layer}” (the strain on thawing and the compressibility after it).
    uk: Замовте випробування шару «{layer}» на відтавання (коефіцієнти відтавання і стисливості).
  need.through_frozen:
    en: The borehole ends at {bottom} m in frozen soil; drill through it.
    uk: Свердловина закінчується на глибині {bottom} м у мерзлому ґрунті; пройдіть усю його товщу.
