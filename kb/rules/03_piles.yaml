# Piles on any ground.

facts:
  variant.driven: {type: flag, label: {en: a precast pile forced into the ground, uk: 'готова паля, занурювана без виймання ґрунту'}}
  variant.pile_length_m: {design: true, unit: m, label: {en: pile length below the cap, uk: довжина палі нижче ростверка}}
  variant.pile_width_m: {design: true, unit: m, label: {en: side or diameter of the pile, uk: сторона або діаметр палі}}
  variant.crosses_rock: {design: true, type: flag, label: {en: the pile passes through rock, uk: паля прорізає скельний ґрунт}}
  variant.embedment_m: {design: true, unit: m, label: {en: embedment in the bearing layer, uk: заглиблення в несучий шар}}
  variant.embedment_lack_m: {design: true, unit: m, label: {en: lack of embedment, uk: нестача заглиблення}}

rules:
  - id: pile.capacity
    when: {variant.family: pile}
    then: {demand: [cap_depth, pile_load, weak_layer]}
    source: {doc: dbn, clause: "8.5.2.16", basis: norm}
    because:
      en: Piles are checked for the capacity of the soil and of their own material.
      uk: Палі розраховують за несучою здатністю ґрунтів і за міцністю матеріалу.
    examples: {fires: {variant.family: pile}, holds: {variant.family: shallow}}

  - id: pile.toe-in-soft-clay
    when: {variant.family: pile, variant.bearing_liquidity_index: {at_least: 0.6}}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: norm}
    because:
      en: At {variant.level_m} m the toe would stop in “{variant.bearing_name}”, whose liquidity index of {variant.bearing_liquidity_index:.2f} is not under 0.6.
      uk: На глибині {variant.level_m} м вістря зупинилося б у шарі «{variant.bearing_name}» з показником текучості {variant.bearing_liquidity_index:.2f}, а він має бути меншим за 0,6.
    examples: {fires: {variant.family: pile, variant.bearing_liquidity_index: 0.6}, holds: {variant.bearing_liquidity_index: 0.59}}

  - id: pile.toe-in-unsuitable-soil
    when: {variant.family: pile, variant.bearing_soil: [topsoil, fill, peat, mud, sapropel]}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: norm}
    because:
      en: At {variant.level_m} m the toe would stop in “{variant.bearing_name}”; it must reach firm soil.
      uk: На глибині {variant.level_m} м вістря зупинилося б у шарі «{variant.bearing_name}», а його слід заглибити в міцний ґрунт.
    examples: {fires: {variant.family: pile, variant.bearing_soil: peat}, holds: {variant.bearing_soil: loam}}

  - id: pile.toe-in-loose-sand
    when: {variant.family: pile, variant.bearing_density: loose}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9, Н.2.3", basis: norm}
    because:
      en: At {variant.level_m} m the toe would stop in the loose sand “{variant.bearing_name}”, where only a static test can give a capacity.
      uk: На глибині {variant.level_m} м вістря зупинилося б у пухкому піску «{variant.bearing_name}», де несучу здатність визначають лише статичним випробуванням.
    examples: {fires: {variant.family: pile, variant.bearing_density: loose}, holds: {variant.bearing_density: medium}}

  - id: pile.embedment
    when: {variant.embedment_lack_m: {above: 0}}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: norm}
    because:
      en: At {variant.level_m} m the toe enters “{variant.bearing_name}” by {variant.embedment_m} m, which is {variant.embedment_lack_m} m too little.
      uk: На глибині {variant.level_m} м вістря входить у шар «{variant.bearing_name}» на {variant.embedment_m} м, тобто на {variant.embedment_lack_m} м менше, ніж потрібно.
    examples: {fires: {variant.embedment_lack_m: 0.01}, holds: [{variant.embedment_lack_m: 0}, {variant.embedment_lack_m: -1}]}

  - id: pile.too-short
    when: {variant.driven: true, variant.level_m: {below: 3}}
    then: reject
    source: {doc: dbn, clause: "Н.2.1", basis: norm}
    because:
      en: The toe would be only {variant.level_m} m deep; a driven pile needs at least 3 m.
      uk: Вістря було б лише на глибині {variant.level_m} м, а забивну палю заглиблюють щонайменше на 3 м.
    examples: {fires: {variant.driven: true, variant.level_m: 2.9}, holds: {variant.level_m: 3}}

  - id: pile.through-rock
    when: {variant.driven: true, variant.crosses_rock: true}
    then: reject
    source: {basis: practice}
    because:
      en: A precast pile cannot be forced through rock to {variant.level_m} m.
      uk: Готову палю неможливо занурити крізь скельний ґрунт до глибини {variant.level_m} м.
    examples: {fires: {variant.driven: true, variant.crosses_rock: true}, holds: {variant.crosses_rock: false}}

  - id: pile.large-horizontal-load
    when: {variant.family: pile, building.shear_ratio: {above: 0.05}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have the piles analysed for the horizontal load.
          uk: Виконайте розрахунок паль на горизонтальне навантаження.
    source: {basis: practice}
    because:
      en: The horizontal load is over 5 % of the vertical one, and the piles are not checked for it.
      uk: Горизонтальне навантаження перевищує 5 % вертикального, а палі на нього не перевірено.
    examples: {fires: {variant.family: pile, building.shear_ratio: 0.051}, holds: {building.shear_ratio: 0.05}}

checks:
  pile_load:
    name: {en: Load on a pile, uk: Навантаження на палю}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.24", basis: norm}
    failure:
      en: "{attempt}: the most loaded pile takes {value:.0f} kN, and the soil allows {limit:.0f} kN."
      uk: "{attempt}: на найбільш навантажену палю припадає {value:.0f} кН, а за ґрунтом допускається {limit:.0f} кН."
  pile_strength:
    name: {en: Strength of the pile, uk: Міцність стовбура палі}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.16", basis: practice}
    failure:
      en: "{attempt}: the shaft takes {value:.0f} kN, and its concrete {limit:.0f} kN."
      uk: "{attempt}: зусилля у стовбурі {value:.0f} кН перевищує міцність бетону {limit:.0f} кН."
  pile_tension:
    name: {en: No tension in a pile, uk: Відсутність висмикування паль}
    unit: kN
    source: {basis: practice}
    failure:
      en: "{attempt}: the moment pulls the outer pile by {value:.0f} kN, and only {limit:.0f} kN press it down."
      uk: "{attempt}: момент висмикує крайню палю силою {value:.0f} кН, а притискає її лише {limit:.0f} кН."
  pile_layout:
    name: {en: Layout of the piles, uk: Розміщення паль}
    unit: kN·m
    source: {doc: dbn, clause: "8.5.2.26", basis: norm}
    failure:
      en: "{attempt}: piles in one line give no lever against a moment of {value:.0f} kN·m across it."
      uk: "{attempt}: палі в один ряд не сприймають поперечного до нього моменту {value:.0f} кН·м."
