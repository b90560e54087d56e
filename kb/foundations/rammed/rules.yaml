# Where pits can be rammed and holes punched.

facts:
  variant.rammed: {type: flag, label: {en: cast in a rammed pit or a punched hole, uk: бетонується у витрамбуваному котловані або пробитій свердловині}}
  variant.rammed_to_m: {design: true, unit: m, label: {en: depth of the compacted zone's bottom, uk: глибина низу ущільненої зони}}
  variant.rammed_walls_stand: {design: true, type: flag, label: {en: the walls of the pit are of clayey soil, uk: стінки котловану складені глинистим ґрунтом}}
  variant.rammed_under_water_m: {design: true, unit: m, label: {en: compacted zone below the groundwater, uk: частина ущільненої зони нижче рівня підземних вод}}
  variant.rammed_boulders: {design: true, type: flag, label: {en: boulders or rock in the tamper's way, uk: валуни або скельний ґрунт на шляху трамбівки}}
  variant.rammed_saturation: {design: true, label: {en: greatest saturation of the rammed soil, uk: 'найбільший коефіцієнт водонасичення ґрунту, що трамбується'}}
  variant.rammed_void_ratio: {design: true, label: {en: greatest void ratio of the rammed soil, uk: 'найбільший коефіцієнт пористості ґрунту, що трамбується'}}

rules:
  - id: rammed.shakes-neighbour
    when: {neighbours.ramming_share: {below: 1}, variant.rammed: true}
    then: reject
    source: {doc: dbn, clause: "11.1.3", basis: practice}
    because:
      en: "The blows would shake building {neighbours.shaken}, {neighbours.shaken_m} m away; for that building on this soil ramming keeps {neighbours.ramming_safe_m} m off."
      uk: "Удари спричинили б коливання будівлі {neighbours.shaken} на відстані {neighbours.shaken_m} м; для такої будівлі на цих ґрунтах безпечна відстань становить {neighbours.ramming_safe_m} м."
    examples:
      fires: {neighbours.ramming_share: 0.99, variant.rammed: true}
      holds: [{neighbours.ramming_share: 1}, {variant.rammed: false}]

  - id: rammed.trial
    when: {variant.rammed: true}
    then: {measures: [treatment_control]}
    source: {basis: practice}
    because:
      en: The number of blows and the size of the compacted zone are proved by trial ramming.
      uk: Кількість ударів і розміри ущільненої зони підтверджують дослідним трамбуванням.
    examples: {fires: {variant.rammed: true}, holds: {variant.rammed: false}}

  - id: rammed.pit-reach
    when: {variant.foundation: rammed_pit}
    then: {demand: [pit_reach]}
    source: {doc: shvets, clause: "5.2", basis: textbook}
    because:
      en: The rig limits the size of the tamper.
      uk: Розміри трамбівки обмежені можливостями базової машини.
    examples: {fires: {variant.foundation: rammed_pit}, holds: {variant.foundation: pad}}

  - id: rammed.bulb-reach
    when: {variant.rammed: true, variant.family: pile}
    then: {demand: [bulb_reach]}
    source: {doc: manual_a, clause: "3.2.1", basis: practice}
    because:
      en: The shaft over a bulb is at least two widths long, and no longer than the rig can ram.
      uk: Стовбур над розширенням має бути не коротшим за дві ширини й не довшим, ніж дає змогу базова машина.
    examples: {fires: {variant.rammed: true, variant.family: pile}, holds: {variant.family: shallow}}

  - id: rammed.bulb-test
    when: {variant.rammed: true, variant.family: pile}
    then: {measures: [pile_tests]}
    source: {basis: practice}
    because:
      en: The soil round the bulb is rated by the driven piles' table, so a load test must confirm the capacity.
      uk: Опір ґрунту навколо розширення прийнято за таблицею для забивних паль, тому несучу здатність підтверджують статичним випробуванням.
    examples:
      fires: {variant.rammed: true, variant.family: pile}
      holds: {variant.family: shallow}

  - id: rammed.walls-cave
    when: {variant.rammed_walls_stand: false}
    then: reject
    source: {basis: practice}
    because:
      en: An uncased rammed pit stands open only in clayey soil, and this one would cross other soil.
      uk: Витрамбуваний котлован тримає стінки без кріплення лише в глинистому ґрунті, а тут він перетинав би інші ґрунти.
    examples: {fires: {variant.rammed_walls_stand: false}, holds: {variant.rammed_walls_stand: true}}

  - id: rammed.under-water
    when: {variant.rammed_under_water_m: {above: 0}}
    then: reject
    source: {basis: practice}
    because:
      en: The zone to be compacted goes {variant.rammed_under_water_m} m below the groundwater, where blows do not compact the soil.
      uk: Зона ущільнення сягає на {variant.rammed_under_water_m} м нижче рівня підземних вод, де ґрунт ударами не ущільнюється.
    examples: {fires: {variant.rammed_under_water_m: 0.01}, holds: {variant.rammed_under_water_m: 0}}

  - id: rammed.boulders
    when: {variant.rammed_boulders: true}
    then: reject
    source: {basis: practice}
    because:
      en: Boulders, coarse soil or rock above {variant.rammed_to_m} m would stop or deflect the tamper.
      uk: Валуни, великоуламковий або скельний ґрунт до глибини {variant.rammed_to_m} м зупинили б або відхилили трамбівку.
    examples: {fires: {variant.rammed_boulders: true}, holds: {variant.rammed_boulders: false}}

  - id: rammed.too-wet
    when: {variant.rammed_saturation: {above: 0.7}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    note:
      en: The bound is that of heavy tamping. Course manual A also rams bulbs into wetter soil.
      uk: Межу взято таку саму, як для важких трамбівок. Посібник А допускає розширення й у вологішому ґрунті.
    because:
      en: The clayey soil down to {variant.rammed_to_m} m is too wet to ram (saturation {variant.rammed_saturation:.2f}, against 0.7 at most).
      uk: Глинистий ґрунт до глибини {variant.rammed_to_m} м надто вологий для трамбування (коефіцієнт водонасичення {variant.rammed_saturation:.2f} за допустимого 0,7).
    examples: {fires: {variant.rammed_saturation: 0.71}, holds: {variant.rammed_saturation: 0.7}}

  - id: rammed.too-dense
    when: {variant.rammed_void_ratio: {at_most: 0.65}}
    then: reject
    source: {basis: practice}
    because:
      en: With a void ratio of {variant.rammed_void_ratio:.2f} the soil is already as dense as ramming would make it, and would heave round the tamper.
      uk: За коефіцієнта пористості {variant.rammed_void_ratio:.2f} ґрунт уже такий щільний, як після трамбування, і випирав би навколо трамбівки.
    examples: {fires: {variant.rammed_void_ratio: 0.65}, holds: {variant.rammed_void_ratio: 0.66}}

  - id: rammed.loess-under-bulb
    when: {variant.rammed: true, variant.family: pile, site.wetting: possible, variant.below_collapsible: true}
    then: {demand: [collapse]}
    source: {doc: manual_a, clause: "3.1", basis: textbook}
    because:
      en: Collapsible soil is left under the compacted zone, so its collapse is added to the settlement.
      uk: Під ущільненою зоною залишається просадочний ґрунт, тому його просідання додають до осідання.
    examples:
      fires: {variant.rammed: true, variant.family: pile, site.wetting: possible, variant.below_collapsible: true}
      holds: [{variant.below_collapsible: false}, {site.wetting: excluded}]

  - id: rammed.bulb-in-sinking-loess
    when: {variant.rammed: true, variant.family: pile, site.wetting: possible, variant.below_collapsible: true, collapse.self_weight_collapse_cm: {above: 5}}
    then: reject
    source: {doc: dbn, clause: "8.5.5.4", basis: practice}
    because:
      en: The bulb at {variant.level_m} m would stop in soil that collapses under its own weight, and would sink with it.
      uk: Розширення на глибині {variant.level_m} м залишилося б у товщі, що просідає від власної ваги, і просіло б разом із нею.
    examples:
      fires: {variant.rammed: true, variant.family: pile, site.wetting: possible, variant.below_collapsible: true, collapse.self_weight_collapse_cm: 5.1}
      holds: [{collapse.self_weight_collapse_cm: 5}, {variant.below_collapsible: false}]

checks:
  tamper_size:
    name: {en: Width of the tamper, uk: Ширина трамбівки}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: the tamper would be {value:.1f} m wide, and a usual rig lifts one of {limit:.1f} m."
      uk: "{attempt}: потрібна трамбівка завширшки {value:.1f} м, а звичайна машина працює з трамбівкою до {limit:.1f} м."
  rammed_depth:
    name: {en: Depth of ramming, uk: Глибина трамбування}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: it must be rammed {value:.1f} m deep, and the rig reaches {limit:.1f} m."
      uk: "{attempt}: потрібна глибина трамбування {value:.1f} м, а машина забезпечує {limit:.1f} м."
  rammed_shaft:
    name: {en: Length of the shaft over the bulb, uk: Довжина стовбура над розширенням}
    unit: m
    source: {doc: manual_a, clause: "3.2.1", basis: textbook}
    failure:
      en: "{attempt}: the shaft over the bulb is {limit:.1f} m long, and needs {value:.1f} m."
      uk: "{attempt}: стовбур над розширенням має довжину {limit:.1f} м, а потрібно {value:.1f} м."
  pit_spacing:
    name: {en: Distance between pits, uk: Відстань між котлованами}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: such pits must be {value:.1f} m apart, and the supports are {limit:.1f} m apart."
      uk: "{attempt}: відстань між такими котлованами має бути {value:.1f} м, а крок опор — {limit:.1f} м."
