# Slopes and landslides: calculations and measures. Costs are rough allowances (practice).

calculators:
  slope_stability:
    name: {en: Stability of the slope, uk: Стійкість схилу}
    stage: surroundings
    run: conditions.landslide.stability:stability
    source: {doc: dbn, clause: "10.4.3", basis: practice}
  slope_under_foundations:
    name: {en: "The slope under these foundations", uk: "Стійкість схилу під цими фундаментами"}
    stage: works
    run: conditions.landslide.retaining:under_foundations
    source: {doc: dbn, clause: "7.10.5, 10.4.3", basis: practice}

formulas:
  slope_factor:
    name: {en: "Factor of safety on the worst circle, by Bishop's method", uk: Коефіцієнт стійкості для найнебезпечнішої поверхні за методом Бішопа}
    symbol: k_st
    expression: M_r/M_s
    units: {M_r: kN·m, M_s: kN·m, x_0: m, y_0: m, r: m}
    source: {doc: shvets, clause: "7.11", basis: practice}
  slope_force:
    name: {en: Force needed to hold the slope, uk: Потрібна утримувальна сила}
    symbol: E
    unit: kN/m
    expression: (M_s - M_r/k_st)/a
    units: {M_r: kN·m, M_s: kN·m, a: m}
    source: {doc: dbn, clause: "10.4.3", basis: practice}

measures:
  slope_runoff:
    name: {en: "Runoff control, a watertight apron 1.5 m wide, and planting of the slope", uk: "Регулювання стоку, водонепроникне вимощення завширшки 1,5 м і озеленення схилу"}
    cost: {protection: 0.03}
  retaining_works:
    name: {en: "An anchored wall or a row of bored piles below the slip surface, with a drain along it", uk: Заанкерена стіна або ряд бурових паль нижче поверхні ковзання з дренажем уздовж споруди}
  slope_face:
    name: {en: "Flattening of the slope, a toe berm or strengthening of its face", uk: "Уположення схилу, контрбанкет або закріплення укосу"}
    cost: {protection: 0.1}

messages:
  word.relatively_stable: {en: relatively stable, uk: відносно стійкий}
  word.unstable: {en: unstable, uk: нестійкий}
  need.slope:
    en: "Survey the slope: its angle, its height and the building's distance from the crest."
    uk: "Виконайте знімання схилу: крутість, висота й відстань від будівлі до брівки."
  assume.at_crest:
    en: The building is assumed to stand at the very crest of the slope.
    uk: Прийнято, що будівля стоїть на самій брівці схилу.
  assume.slope_section:
    en: The slope is taken as plane, with level layers and groundwater as in the borehole at its crest.
    uk: Схил прийнято плоским, із горизонтальними шарами й рівнем води за свердловиною на брівці.
  slope.in_earthquake: {en: in an earthquake, uk: під час землетрусу}
