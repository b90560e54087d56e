# Flooding by groundwater: calculations and measures. Costs are rough allowances (practice).

calculators:
  design_water:
    name: {en: Design groundwater level, uk: Розрахунковий рівень підземних вод}
    stage: hazards
    run: conditions.flooding.flotation:design_water
    source: {doc: dbn, clause: "7.4.1", basis: practice}
  flotation:
    name: {en: Floating of the basement, uk: Спливання підвалу}
    stage: stability
    situation: service
    run: conditions.flooding.flotation:flotation
    source: {doc: dbn, clause: "16.14", basis: practice}

formulas:
  ballast:
    name: {en: Ballast under the floor against uplift, uk: Привантаження під підлогою проти спливання}
    symbol: t
    unit: m
    expression: max(0, (1.1*gamma_w*(h_w + t_0) - 0.9*(gamma_b*t_0 + q))/(0.9*gamma_b - 1.1*gamma_w))
    units: {gamma_w: kN/m3, gamma_b: kN/m3, h_w: m, t_0: m, q: kPa}
    source: {doc: dbn, clause: "16.14", basis: practice}

measures:
  waterproofing:
    name: {en: "Waterproofing of the basement, and a floor reinforced for water pressure", uk: Гідроізоляція підвалу й армування підлоги на тиск води}
    cost: {protection: 0.05}
  ballast:
    name: {en: Concrete ballast under the basement floor, uk: Бетонне привантаження підлоги підвалу}
  permanent_drainage:
    name: {en: Blanket and wall drains with a graded filter, uk: Пластовий і пристінний дренаж зі зворотним фільтром}

settings:
  ballast_before_drain_m: {default: 0.5, combine: min, label: {en: thickest ballast where a drain is allowed, uk: найбільша товщина привантаження за наявності дренажу}}
