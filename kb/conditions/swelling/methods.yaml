# Calculations on swelling soil.

calculators:
  surface_heave:
    name: {en: Heave of the unloaded ground, uk: Підйом ненавантаженої поверхні}
    stage: hazards
    run: conditions.swelling.heave:free_surface
    source: {doc: dbn, clause: "Д.20-Д.24", basis: norm}
  swelling_pile_resistance:
    name: {en: Resistance of swelling soil to piles, uk: Опір набрякливого ґрунту для паль}
    stage: resistance
    run: conditions.swelling.piles:soften
    source: {doc: dbn, clause: "8.5.5.27", basis: norm}
  compensating_cushion:
    name: {en: Proportions of the compensating cushion, uk: Розміри компенсуючої подушки}
    stage: stability
    run: conditions.swelling.compensating_cushion:proportions
    source: {basis: practice}
  base_heave:
    name: {en: Heave of the base, uk: Підйом основи}
    stage: movement
    run: conditions.swelling.heave:base_heave
    source: {doc: dbn, clause: "Д.20-Д.24", basis: norm}
  pile_heave:
    name: {en: Anchoring and heave of the piles, uk: Анкерування і підйом паль}
    stage: movement
    run: conditions.swelling.piles:pile_heave
    source: {doc: dbn, clause: "8.5.5.28-8.5.5.31", basis: practice}
  shrinkage:
    name: {en: Settlement by shrinkage, uk: Осідання від усадки}
    stage: movement
    situation: dried
    run: conditions.swelling.heave:shrinkage
    source: {doc: dbn, clause: "Д.25-Д.27", basis: norm}

checks:
  heave:
    name: {en: Heave by swelling, uk: Підйом при набряканні}
    unit: cm
    source: {doc: dbn, clause: "9.2.4, И", basis: norm}
    failure:
      en: "{attempt} rises {bound}{value:.1f} cm {cause}; the structure tolerates {limit:.1f} cm."
      uk: "{attempt}: підйом {cause} становить {bound}{value:.1f} см за граничного {limit:.1f} см."
  anchoring:
    name: {en: Anchoring of the piles below the swelling soil, uk: Анкерування паль нижче набрякливого ґрунту}
    unit: kN
    source: {doc: dbn, clause: "8.5.5.29", basis: norm}
    failure:
      en: "{attempt}: the swelling soil lifts each pile with {value:.0f} kN, and its load of {load:.0f} kN with the anchorage below holds only {limit:.0f} kN."
      uk: "{attempt}: сила підйому палі при набряканні {value:.0f} кН, а навантаження {load:.0f} кН разом з анкеруванням утримує лише {limit:.0f} кН."
  compensating_width:
    name: {en: Width of a strip on a compensating cushion, uk: Ширина фундаменту на компенсуючій подушці}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt} is wider than the {limit} m under which a compensating cushion works."
      uk: "{attempt}: фундамент ширший за {limit} м, за яких працює компенсуюча подушка."
  compensating_pressure:
    name: {en: Least pressure on a compensating cushion, uk: Найменший тиск на компенсуючу подушку}
    unit: kPa
    source: {basis: practice}
    failure:
      en: "{attempt} presses with {limit:.0f} kPa; a compensating cushion needs {value:.0f} kPa."
      uk: "{attempt}: тиск становить {limit:.0f} кПа, а для компенсуючої подушки потрібно {value:.0f} кПа."
  compensating_thickness:
    name: {en: Thickness of the compensating cushion, uk: Товщина компенсуючої подушки}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt} needs a compensating cushion {value:.2f} m thick."
      uk: "{attempt}: потрібна компенсуюча подушка завтовшки {value:.2f} м."

formulas:
  surface_heave:
    name: {en: Heave of the unloaded ground, uk: Підйом ненавантаженої поверхні}
    symbol: h_sw
    unit: cm
    expression: 100*sum(epsilon_sw*h*k_sw)
    units: {z: m, h: m, sigma_z_tot: kPa}
    source: {doc: dbn, clause: "Д.20", basis: norm}
  heave:
    name: {en: Heave of the base, uk: Підйом основи}
    symbol: h_sw
    unit: cm
    expression: 100*sum(epsilon_sw*h*k_sw)
    units: {z: m, h: m, sigma_z_tot: kPa}
    source: {doc: dbn, clause: "Д.20", basis: norm}
  heave_limit:
    name: {en: Limit of heave, uk: Граничний підйом}
    symbol: h_sw_u
    unit: cm
    expression: 0.25*s_u
    units: {s_u: cm}
    source: {doc: dbn, clause: "И", basis: norm}
  shrinkage:
    name: {en: Settlement by shrinkage, uk: Осідання внаслідок висихання}
    symbol: s_sh
    unit: cm
    expression: 100*k_sh*sum(epsilon_sh*h)
    units: {z: m, h: m}
    source: {doc: dbn, clause: "Д.25", basis: norm}
  swelling_shaft_factor:
    name: {en: Factor on shaft friction in swelling soil, uk: Коефіцієнт до опору на бічній поверхні в набрякливому ґрунті}
    symbol: gamma_sw
    expression: gamma_c*gamma_cf
    source: {doc: dbn, clause: "8.5.5.27", basis: norm}
  swelling_uplift:
    name: {en: Uplift of swelling soil on the pile, uk: Сила підйому палі при набряканні}
    symbol: F_sw
    unit: kN
    expression: gamma_f*u*sum(f*h)
    units: {u: m, z: m, h: m, f: kPa}
    source: {doc: dbn, clause: "8.5.5.29", basis: norm}
  anchorage:
    name: {en: Pull-out capacity of the anchoring length, uk: Несуча здатність анкерної ділянки палі на висмикування}
    symbol: F_du
    unit: kN
    expression: gamma_c*u*sum(gamma_cf*f*h)
    units: {u: m, z: m, h: m, f: kPa}
    source: {doc: dbn, clause: "Н.2.5", basis: norm}
  holding_force:
    name: {en: Force that holds the pile down, uk: "Сила, що утримує палю"}
    symbol: F_r
    unit: kN
    expression: N+F_du/gamma_k
    units: {N: kN, F_du: kN}
    source: {doc: dbn, clause: "8.5.5.29", basis: norm}
  pile_heave:
    name: {en: Heave of the pile, uk: Підйом палі}
    symbol: h_sw_p
    unit: cm
    expression: max(0, (h_sw-h_sw_prime)*Omega+h_sw_prime-0.01*omega*N/u)
    units: {h_sw: cm, h_sw_prime: cm, u: m, N: kN}
    source: {doc: dbn, clause: "8.5.5.28", basis: norm}
  cap_gap:
    name: {en: Least gap under the cap, uk: Найменший зазор під ростверком}
    symbol: a
    unit: cm
    expression: h_sw
    units: {h_sw: cm}
    source: {doc: dbn, clause: "8.5.5.31", basis: norm}
  compensating_thickness:
    name: {en: Least thickness of the compensating cushion, uk: Найменша товщина компенсуючої подушки}
    symbol: h
    unit: m
    expression: k*b
    units: {b: m}
    source: {basis: practice}
  soaking_holes:
    name: {en: Number of soaking holes, uk: Кількість свердловин для замочування}
    symbol: n
    expression: A/(a*a)
    units: {A: m2, a: m}
    source: {basis: practice}

tables:
  swelling_confinement:  # the last cell is printed as 0.77, against the trend; the row above stands for it
    name: {en: Factor for the dry soil around a wetted area, uk: Коефіцієнт впливу незволоженого масиву}
    source: {doc: dbn, clause: "Д.4", basis: norm}
  swelling_pile:
    name: {en: Factors of pile heave, uk: Коефіцієнти для підйому паль}
    source: {doc: dbn, clause: "8.5.5.1", basis: norm}

settings:
  swelling_pile_factor: {default: 1, combine: min, label: {en: factor on the resistance of swelling soil to piles, uk: коефіцієнт до опору набрякливого ґрунту для паль}}
  swelling_pilot_factor: {default: 1, combine: min, label: {en: factor for pilot holes in swelling soil, uk: коефіцієнт для лідерних свердловин у набрякливому ґрунті}}

measures:  # amounts are rough allowances (practice)
  cap_gap:
    name: {en: Gap under the pile caps, uk: Зазор під ростверком}
    cost: {protection: 0.01}
  non_swelling_fill:
    name: {en: Backfill and cushions of non-swelling soil, uk: Зворотна засипка й подушки з ненабрякливого ґрунту}
    cost: {protection: 0.01}
  swelling_side_pressure:
    name: {en: Basement walls designed for the swelling pressure, uk: Розрахунок стін підвалу на горизонтальний тиск набрякання}
    cost: {concrete_m3: 0.1}
    per: perimeter
  drying_protection:
    name: {en: "Protection of the soil from drying: a wide apron, no trees or heat nearby", uk: "Захист ґрунту від висихання: широке вимощення, без дерев і джерел тепла поблизу"}
    cost: {protection: 0.02}
  swelling_pilot_holes:
    name: {en: Pilot holes through the swelling soil, uk: Лідерні свердловини в набрякливому ґрунті}
    cost: {protection: 0.03}

messages:
  heave.wetted: {en: if the soil is soaked, uk: при замочуванні}
  heave.sealed: {en: as moisture gathers under the building, uk: від накопичення вологи під будівлею}
  heave.at_least: {en: "at least ", uk: "щонайменше "}
  settlement.shrinkage: {en: shrinkage of drying soil, uk: усадка при висиханні}
  input.swells_more_under_load:
    en: the strain under load, {value}, is more than the free strain, {free}. Check both; they are fractions.
    uk: набрякання під навантаженням ({value}) більше за вільне ({free}). Перевірте обидва значення; їх задають у частках одиниці.
  need.swelling:
    en: Order a swelling test of “{layer}” (free swelling, swelling under several pressures, swelling pressure and shrinkage).
    uk: Замовте випробування шару «{layer}» на набрякання (вільне набрякання, набрякання за кількох тисків, тиск набрякання й усадка).
  need.free_swelling:
    en: Test the free swelling of “{layer}”; its curve does not reach the low pressures that it will be under.
    uk: Визначте вільне набрякання шару «{layer}»; його крива не охоплює малих тисків, які на нього діятимуть.
  need.swelling_pressure:
    en: “{layer}” still swells at {tested} kPa, where its test ends; find its swelling pressure.
    uk: Шар «{layer}» ще набрякає за тиску {tested} кПа, на якому закінчено випробування; визначте тиск набрякання.
  need.shrinkage:
    en: Test the shrinkage of “{layer}” on drying.
    uk: Визначте відносну усадку шару «{layer}» при висиханні.
  need.water_before_swelling:
    en: Give the natural water content of “{layer}”.
    uk: Задайте природну вологість шару «{layer}».
  need.through_swelling:
    en: The borehole ends at {bottom} m in soil that still swells; drill to the bottom of the swelling zone.
    uk: Свердловина закінчується на глибині {bottom} м у ґрунті, що ще набрякає; пройдіть усю зону набрякання.
