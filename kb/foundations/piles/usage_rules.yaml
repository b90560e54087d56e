# Pilot holes, jacking, weak rock, raised beams, piles against water, and a cushion over piles.

facts:
  variant.pressed: {type: flag, label: {en: pressed in by a jack, uk: занурюється вдавлюванням}}
  variant.cushioned: {type: flag, label: {en: a cushion lies between the piles and the footing, uk: між палями й фундаментом є проміжна подушка}}
  variant.pilot_hole_m: {design: true, unit: m, label: {en: depth of the pilot holes, uk: глибина лідерних свердловин}}
  variant.raised_beam: {design: true, type: flag, label: {en: the beam is above the ground, uk: ростверк піднято над землею}}
  variant.anchored_kn: {design: true, unit: kN, label: {en: pull of the water on a pile, uk: висмикувальна сила від води на палю}}
  variant.crosses_liquefiable: {design: true, type: flag, label: {en: the piles cross soil that may liquefy, uk: 'палі прорізають ґрунт, здатний до розрідження'}}

calculators:
  pile_cushion:
    name: {en: Cushion over the piles, uk: Проміжна подушка}
    stage: contact
    combinations: service
    run: foundations.piles.cushioned:cushion
    source: {doc: dbn, clause: "8.5.6.32", basis: practice}
  cushioned_seismic_pile:
    name: {en: Piles under a cushion in an earthquake, uk: Палі з проміжною подушкою за сейсмічного впливу}
    stage: stability
    situation: shaken
    run: foundations.piles.cushioned:shaken
    source: {doc: dbn, clause: "8.5.6.31", basis: practice}

formulas:
  head_pressure:
    name: {en: Pressure of a pile's head slab on the cushion, uk: Тиск наголовника палі на подушку}
    symbol: p
    unit: kPa
    expression: N/A
    units: {N: kN, A: m2}
    source: {basis: practice}
  cushion_settlement:
    name: {en: Settlement of the cushion, uk: Осідання проміжної подушки}
    symbol: s_c
    unit: cm
    expression: p*h/(10*E)
    units: {p: kPa, h: m, E: MPa}
    source: {doc: dbn, clause: "8.5.6.32", basis: practice}
  net_block_pressure:
    name: {en: "Pressure under the notional footing, less the basement's soil", uk: Тиск під умовним фундаментом за вирахуванням ґрунту підвалу}
    symbol: p_0
    unit: kPa
    expression: max(p/k, p - (1 - 1/k)*G_s/A)
    units: {p: kPa, G_s: kN, A: m2}
    source: {doc: dbn, clause: "П.2.6, Д.1", basis: practice}
  water_pull:
    name: {en: Pull of the water on a pile, uk: Висмикувальна сила від води на палю}
    symbol: N_t
    unit: kN
    expression: gamma_n*p_w*A/n
    units: {p_w: kPa, A: m2}
    source: {doc: dbn, clause: "16.14", basis: practice}

checks:
  cushion_pressure:
    name: {en: Pressure on the cushion, uk: Тиск на проміжну подушку}
    unit: kPa
    source: {basis: practice}
    failure:
      en: "{attempt}: a head slab presses on the cushion with {value:.0f} kPa, and crushed stone is allowed {limit:.0f} kPa."
      uk: "{attempt}: наголовник тисне на подушку з {value:.0f} кПа, а для щебеню допустимо {limit:.0f} кПа."

items:
  pilot_hole_m: {rate: 0.04, unit: m, name: {en: pilot holes, uk: лідерні свердловини}}

messages:
  pile.cushion: {en: settlement of the cushion, uk: осідання проміжної подушки}
  pile.rests_on: {en: "only rests on “{layer}”", uk: "лише спирається на шар «{layer}»"}
  pile.enters: {en: "enters “{layer}” by {value} m", uk: "входить у шар «{layer}» на {value} м"}
  pile.by_choice: {en: the shaft by the method that the project names, uk: 'бічна поверхня за методом, заданим у проєкті'}
  size.raised: {en: under a raised beam, uk: під високим ростверком}

rules:
  - id: pile.pilot-holes
    when: {variant.pilot_hole_m: {above: 0}}
    then: {advise: true, measures: [trial_driving]}
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
    note:
      en: The factor is that of table Н.2.3. The need for the holes and their depth are estimates.
      uk: Коефіцієнт узято з таблиці Н.2.3. Потребу у свердловинах та їх глибину оцінено наближено.
    because:
      en: The piles pass the firm soil in pilot holes to {variant.pilot_hole_m} m, 0.05 m narrower than their side. The shaft there takes 0.6 of its friction, and the toe goes at least 1 m further.
      uk: Міцні ґрунти палі проходять у лідерних свердловинах до глибини {variant.pilot_hole_m} м, на 0,05 м вужчих за сторону палі. Тертя на цій ділянці взято з коефіцієнтом 0,6, а вістря заглиблено щонайменше на 1 м нижче вибою.
    examples: {fires: {variant.pilot_hole_m: 4}, holds: {variant.pilot_hole_m: 0}}

  - id: jacked_pile.refusal
    when: {variant.pressed: true, variant.size_stated: false, variant.driving_effort: {above: 1}}
    then: reject
    source: {basis: practice}
    note:
      en: A moving toe meets the cone resistance, or else 2.5 times table Н.2.1 in sand and 0.6 of it in clayey soil. The shaft meets table Н.2.2, halved in clayey soil.
      uk: Під час занурення вістря долає опір конуса, а без зондування — 2,5 значення таблиці Н.2.1 у пісках і 0,6 у глинистих ґрунтах. Бічна поверхня — за таблицею Н.2.2, у глинистих ґрунтах удвічі менше.
    because:
      en: On the way to {variant.level_m} m the soil resists with {variant.driving_effort:.2f} times the force of the rig, even with such pilot holes as can be drilled.
      uk: На шляху до глибини {variant.level_m} м опір ґрунту в {variant.driving_effort:.2f} раза перевищує зусилля установки навіть із можливими лідерними свердловинами.
    examples:
      fires: {variant.pressed: true, variant.size_stated: false, variant.driving_effort: 1.01}
      holds: [{variant.driving_effort: 1}, {variant.pressed: false}]

  - id: pile.toe-on-weak-rock
    when: {variant.family: pile, variant.bearing_soil: rock, variant.bearing_r_c_mpa: {below: 5}}
    then: {advise: true, measures: [pile_tests]}
    if_unknown: skip
    source: {doc: dbn, clause: "Н.1.2", basis: practice}
    because:
      en: “{variant.bearing_name}” is weaker than 5 MPa, so load tests must prove the piles. Without one a driven toe takes three times the rock's strength, and not 20,000 kPa.
      uk: Міцність шару «{variant.bearing_name}» менша за 5 МПа, тому несучу здатність паль мають підтвердити статичні випробування. Без них опір під вістрям забивної палі прийнято рівним трикратній міцності, а не 20 000 кПа.
    examples:
      fires: {variant.family: pile, variant.bearing_soil: rock, variant.bearing_r_c_mpa: 4.9}
      holds: [{variant.bearing_r_c_mpa: 5}, {variant.family: shallow}]

  - id: pile.raised-beam
    when: {variant.raised_beam: true}
    then: {advise: true, measures: [suspended_floor]}
    source: {doc: dbn, clause: "14.1", basis: practice}
    because:
      en: The beam is cast clear of the ground, so there is no pit and frost cannot lift it. It carries the ground floor too, which the loads must include.
      uk: Ростверк улаштовують із зазором над землею, тому котлован не потрібен, а здимання його не піднімає. Він несе й підлогу першого поверху, яку слід урахувати в навантаженнях.
    examples: {fires: {variant.raised_beam: true}, holds: {variant.raised_beam: false}}

  - id: pile.against-water
    when: {variant.anchored_kn: {above: 0}}
    then: {advise: true, measures: [rigid_pile_joint]}
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: The piles hold the slab down against the water, each with {variant.anchored_kn:.0f} kN. Keep pumping until the building has its weight.
      uk: Палі втримують плиту від спливання, кожна із зусиллям {variant.anchored_kn:.0f} кН. Водозниження не припиняють, доки будівля не набере ваги.
    examples: {fires: {variant.anchored_kn: 100}, holds: {variant.anchored_kn: 0}}

  - id: pile.cushion-for-earthquakes
    when: {variant.cushioned: true, building.shaken_hard: false}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.6.30", basis: practice}
    because:
      en: A cushion over the piles spares them the shear of an earthquake, and is offered from an intensity of 7.
      uk: Проміжна подушка звільняє палі від горизонтальних сейсмічних сил; її розглядають за сейсмічності від 7 балів.
    examples: {fires: {variant.cushioned: true, building.shaken_hard: false}, holds: {building.shaken_hard: true}}

  - id: pile.cushion
    when: {variant.cushioned: true}
    then: {demand: [pile_cushion, cushioned_seismic_pile]}
    source: {doc: dbn, clause: "8.5.6.31, 8.5.6.32", basis: norm}
    because:
      en: Piles under a cushion are checked in compression alone, and the cushion's settlement is added to theirs.
      uk: Палі з проміжною подушкою розраховують лише на стиск, а до їх осідання додають осідання подушки.
    examples: {fires: {variant.cushioned: true}, holds: {variant.cushioned: false}}

  - id: pile.cushion-and-organic-soil
    when: {variant.cushioned: true, hazard.organic: true}
    then: reject
    source: &no_cushion {doc: dbn, clause: "8.5.6.30", basis: norm}
    because: &unstable
      en: A cushion over piles is not allowed in organic or unsettled soil, in loess that collapses under its own weight, or over workings, karst or a landslide.
      uk: Проміжну подушку не застосовують у біогенних і нестабілізованих ґрунтах, у ґрунтах із просіданням від власної ваги, на підроблюваних, закарстованих і зсувних територіях.
    examples: {fires: {variant.cushioned: true, hazard.organic: true}, holds: {hazard.organic: false}}

  - id: pile.cushion-and-type-two-loess
    when: {variant.cushioned: true, hazard.collapsible.class: II}
    then: reject
    source: *no_cushion
    because: *unstable
    examples: {fires: {variant.cushioned: true, hazard.collapsible.class: II}, holds: {hazard.collapsible.class: I}}

  - id: pile.cushion-and-workings
    when: {variant.cushioned: true, hazard.undermined: true}
    then: reject
    source: *no_cushion
    because: *unstable
    examples: {fires: {variant.cushioned: true, hazard.undermined: true}, holds: {hazard.undermined: false}}

  - id: pile.cushion-and-karst
    when: {variant.cushioned: true, hazard.karst: true}
    then: reject
    source: *no_cushion
    because: *unstable
    examples: {fires: {variant.cushioned: true, hazard.karst: true}, holds: {hazard.karst: false}}

  - id: pile.cushion-and-landslide
    when: {variant.cushioned: true, hazard.landslide: true}
    then: reject
    source: *no_cushion
    because: *unstable
    examples: {fires: {variant.cushioned: true, hazard.landslide: true}, holds: {hazard.landslide: false}}

  - id: pile.cushion-and-unsettled-fill
    when: {variant.cushioned: true, variant.above_unsettled: true}
    then: reject
    source: *no_cushion
    because: *unstable
    examples: {fires: {variant.cushioned: true, variant.above_unsettled: true}, holds: {variant.above_unsettled: false}}

  - id: pile.cushion-over-liquefaction
    when: {variant.crosses_liquefiable: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.30", basis: practice}
    because:
      en: Soil above {variant.level_m} m may liquefy, and nothing would hold piles that are not tied to a cap.
      uk: Ґрунт вище позначки {variant.level_m} м може розріджуватися, і палі, не зв’язані ростверком, нічого не втримуватиме.
    examples: {fires: {variant.crosses_liquefiable: true}, holds: {variant.crosses_liquefiable: false}}
