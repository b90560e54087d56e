# Heavily loaded floors and the bottoms of tanks. The norm sets no limits for them, so the figures are practice.

facts:
  floor.load_kpa: {unit: kPa, label: {en: load on a heavy floor, uk: навантаження на важко навантажену підлогу}}
  floor.settlement_cm: {unit: cm, label: {en: settlement of the floor on natural soil, uk: осідання підлоги на природній основі}}
  floor.needs: {type: word, words: [firm_ground, soft_ground, moving_ground], label: {en: ground under the floor, uk: основа підлоги}}
  floor.contents: {type: word, words: [on_the_bottom, in_the_supports, unstated], label: {en: weight of a tank's contents, uk: вага вмісту резервуара}}

calculators:
  floor_base:
    name: {en: Base of the floor, uk: Основа підлоги}
    stage: surroundings
    run: foundations.common.floor:floor_base
    source: {basis: practice}
  tank_bottom:
    name: {en: Dishing of a tank's bottom, uk: Прогин днища резервуара}
    stage: settlement
    run: foundations.shallow.ring:dishing
    source: {basis: practice}

formulas:
  tank_bottom:
    name: {en: Slope of the bottom from its centre to the shell, uk: Ухил днища від центра до стінки}
    symbol: i
    expression: k*s/(100*r)
    units: {s: cm, r: m}
    source: {basis: practice}

checks:
  tank_bottom:
    name: {en: Dishing of the bottom, uk: Прогин днища}
    unit: ""
    source: {basis: practice}
    failure:
      en: "{attempt}: the bottom sinks towards its centre at a slope of {value:.4f}, and a steel bottom tolerates {limit}."
      uk: "{attempt}: днище прогинається до центра з ухилом {value:.4f}, а сталеве днище допускає {limit}."

measures:
  floor_support:
    name: {en: Improved ground or piles under the floor, uk: Підсилена основа або палі під підлогою}
    cost: {protection: 0.35}

rules:
  - id: floor.load
    when: {site.borehole_depth_m: {above: 0}}
    then: {demand: [floor_base]}
    source: {basis: practice}
    because:
      en: A floor with 30 kPa or more on it needs a base of its own.
      uk: Підлога з навантаженням від 30 кПа потребує власної основи.
    examples: {fires: {site.borehole_depth_m: 15}, holds: {site.borehole_depth_m: 0}}

  - id: floor.on-the-ground
    when: {floor.needs: firm_ground, variant.slab: false}
    then: advise
    source: {basis: practice}
    because:
      en: Under {floor.load_kpa} kPa the floor settles {floor.settlement_cm:.1f} cm, so it may lie on a compacted bed once the topsoil is stripped, with joints round the foundations.
      uk: Під навантаженням {floor.load_kpa} кПа підлога осідає на {floor.settlement_cm:.1f} см, тому після зняття рослинного шару її можна влаштувати по ущільненій підготовці, відокремивши швами від фундаментів.
    examples: {fires: {floor.needs: firm_ground, variant.slab: false}, holds: [{floor.needs: soft_ground}, {variant.slab: true}]}

  - id: floor.needs-support
    when: {floor.needs: [soft_ground, moving_ground], variant.slab: false}
    then: {advise: true, measures: [floor_support]}
    if_unknown: undecided
    source: {basis: practice}
    note:
      en: A floor may lie on the ground if it settles by up to 8 cm, its load is within R and the undrained capacity of any soft layer, and no special soil lies in its compressible zone.
      uk: Підлогу влаштовують по ґрунту, якщо вона осідає не більше ніж на 8 см, навантаження не перевищує R і недренованої несучої здатності слабких шарів, а в стисливій товщі немає особливих ґрунтів.
    because:
      en: The floor's {floor.load_kpa} kPa cannot be left on this ground, which is {floor.needs}. The floor needs improved ground or piles of its own; the cost allows for them, but they are not sized.
      uk: Навантаження на підлогу {floor.load_kpa} кПа не можна передати на цю основу — вона {floor.needs}. Підлозі потрібна підсилена основа або власні палі; у вартості їх враховано, але не розраховано.
    examples: {fires: {floor.needs: soft_ground, variant.slab: false}, holds: [{floor.needs: firm_ground}, {variant.slab: true}]}

  - id: floor.contents-unknown
    when: {floor.contents: unstated}
    then:
      verdict: undecided
      ask: &contents
        field: building.floor_load_kpa
        text:
          en: Give the pressure of the contents on the bottom as the floor load, and leave only the shell and the roof in the support.
          uk: Задайте тиск вмісту на днище як навантаження на підлогу, а в опорі залиште лише стінку й покрівлю.
    source: {basis: practice}
    because:
      en: The project does not give the weight of the tank's contents.
      uk: У проєкті не задано вагу вмісту резервуара.
    examples: {fires: {floor.contents: unstated}, holds: {floor.contents: on_the_bottom}}

  - id: floor.contents-on-a-ring
    when: {floor.contents: in_the_supports, variant.foundation: ring}
    then: {verdict: undecided, ask: *contents}
    source: {basis: practice}
    because:
      en: The support's load seems to include the contents. A ring carries only the shell; whatever lies on a flat bottom loads the soil inside it.
      uk: Навантаження на опору, схоже, включає вміст. Кільце несе лише стінку, а все, що лежить на плоскому днищі, навантажує ґрунт усередині нього.
    examples: {fires: {floor.contents: in_the_supports, variant.foundation: ring}, holds: [{floor.contents: on_the_bottom}, {variant.foundation: raft}]}

  - id: floor.tank-bottom
    when: {floor.contents: on_the_bottom, variant.foundation: ring}
    then: {advise: true, demand: [tank_bottom], measures: [monitoring]}
    source: {basis: practice}
    because:
      en: The ring carries the shell. The bottom lies on compacted sand that fills the ring, raised at the centre by its settlement; fill the tank in stages at the water test.
      uk: Кільце несе стінку. Днище лежить на ущільненому піску, яким заповнено кільце, з підйомом у центрі на величину осідання; під час гідровипробування резервуар наповнюють ступенями.
    examples: {fires: {floor.contents: on_the_bottom, variant.foundation: ring}, holds: {variant.foundation: raft}}

  - id: floor.tank-on-clay
    when: {floor.contents: on_the_bottom, variant.foundation: ring, variant.treatment: [none, soil_cushion], variant.bearing_soil: [sandy_loam, loam, clay], hazard.collapsible: false}
    then: {advise: true, set: {last_resort: 0.5}}
    if_unknown: skip
    source: {basis: practice}
    because:
      en: On clayey soil the ring would hold water under the steel bottom; a sand cushion that runs out under the ring drains it.
      uk: На глинистому ґрунті кільце затримувало б воду під сталевим днищем; піщана подушка, виведена з-під кільця, її відводить.
    examples:
      fires: {floor.contents: on_the_bottom, variant.foundation: ring, variant.treatment: none, variant.bearing_soil: loam, hazard.collapsible: false}
      holds: [{variant.treatment: sand_cushion}, {variant.bearing_soil: fine_sand}, {hazard.collapsible: true}]

messages:
  book.topic_floor: {en: Heavy floors and tanks, uk: Важко навантажені підлоги й резервуари}
  word.firm_ground: {en: firm, uk: надійна}
  word.soft_ground: {en: too soft, uk: надто слабка}
  word.moving_ground: {en: liable to move by itself, uk: схильна до власних деформацій}
  word.on_the_bottom: {en: given on the bottom, uk: задано на днищі}
  word.in_the_supports: {en: included in the supports' loads, uk: включено в навантаження на опори}
