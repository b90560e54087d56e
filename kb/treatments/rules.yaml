# Where cushions and tamping can be built.

facts:
  variant.treated_m: {design: true, unit: m, label: {en: treated thickness, uk: товщина підготовленої основи}}
  variant.treated_bottom_m: {design: true, unit: m, label: {en: depth of the treatment's bottom, uk: глибина низу підготовленої основи}}
  variant.treated_under_water_m: {design: true, unit: m, label: {en: treated depth below the groundwater, uk: товщина підготовки нижче рівня підземних вод}}
  variant.treated_saturation: {design: true, label: {en: saturation of the clayey soil to be treated, uk: коефіцієнт водонасичення глинистого ґрунту в зоні підготовки}}
  variant.treated_foreign_soil: {design: true, type: flag, label: {en: the treated depth holds soil other than sand or clayey soil, uk: 'у зоні підготовки є ґрунти, крім піщаних і глинистих'}}
  variant.treated_on_unsuitable: {design: true, type: flag, label: {en: unsuitable soil is left under the treatment, uk: під підготовкою залишається непридатний ґрунт}}
  variant.base_over_water_m: {design: true, unit: m, label: {en: height of the base over the groundwater, uk: висота підошви над рівнем підземних вод}}
  variant.treated_rock: {design: true, type: flag, label: {en: rock in the treated depth, uk: скельний ґрунт у межах підготовки}}
  variant.treated_sound: {design: true, type: flag, label: {en: the soil to be treated is sound already, uk: ґрунт у межах підготовки вже надійний}}
  variant.treated_clean_sand_m: {design: true, unit: m, label: {en: clean sand in the treated depth, uk: чистий пісок у межах підготовки}}
  variant.treated_peat_m: {design: true, unit: m, label: {en: peat or sapropel in the treated depth, uk: торф або сапропель у межах підготовки}}
  variant.treated_organic: {design: true, type: flag, label: {en: organic soil in the treated depth, uk: біогенний ґрунт у зоні підготовки}}
  variant.treated_organic_content: {design: true, label: {en: highest organic content in the treated depth, uk: найбільший вміст органічних речовин у зоні підготовки}}
  variant.cushion_overlap_m: {design: true, unit: m, label: {en: overlap of neighbouring cushions, uk: перекриття сусідніх подушок}}

rules:
  - id: treatment.prove-values
    when: {variant.treatment: {not: none}}
    then: {measures: [treatment_control]}
    source: {doc: dbn, clause: "15.14, Е.7", basis: practice}
    because:
      en: The values of the treated soil are targets, to be proved by tests on the site.
      uk: Характеристики підготовленої основи задано проєктом; їх слід підтвердити випробуваннями на майданчику.
    examples: {fires: {variant.treatment: soil_cushion}, holds: {variant.treatment: none}}

  - id: treatment.cushion-under-water
    when: {variant.treatment: [soil_cushion, sand_cushion], variant.treated_under_water_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "6.2", basis: practice}
    because:
      en: A cushion {variant.treated_m} m thick would reach {variant.treated_under_water_m} m below the groundwater, where it cannot be compacted in layers.
      uk: Подушка завтовшки {variant.treated_m} м сягала б на {variant.treated_under_water_m} м нижче рівня підземних вод, де її неможливо пошарово ущільнити.
    examples: {fires: {variant.treatment: sand_cushion, variant.treated_under_water_m: 0.1}, holds: {variant.treated_under_water_m: 0}}

  - id: treatment.tamping-under-water
    when: {variant.treatment: heavy_tamping, variant.treated_under_water_m: {above: 0}, variant.treated_saturation: {at_least: 0}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Tamping to {variant.treated_bottom_m} m would reach clayey soil near or below the groundwater, which blows do not compact.
      uk: Трамбування до глибини {variant.treated_bottom_m} м захопило б глинистий ґрунт біля рівня підземних вод або нижче, а він ударами не ущільнюється.
    examples:
      fires: {variant.treatment: heavy_tamping, variant.treated_under_water_m: 0.1, variant.treated_saturation: 0.6}
      holds: {variant.treated_under_water_m: 0}

  - id: treatment.too-wet-to-compact
    when: {variant.treatment: [soil_cushion, heavy_tamping], variant.treated_saturation: {above: 0.7}}
    then: reject
    source: {doc: shvets, clause: "6.1, 6.2", basis: textbook}
    because:
      en: The clayey soil down to {variant.treated_bottom_m} m is too wet to compact (saturation {variant.treated_saturation:.2f}, against 0.7 at most).
      uk: Глинистий ґрунт до глибини {variant.treated_bottom_m} м надто вологий для ущільнення (коефіцієнт водонасичення {variant.treated_saturation:.2f} за допустимого 0,7).
    examples: {fires: {variant.treatment: heavy_tamping, variant.treated_saturation: 0.71}, holds: {variant.treated_saturation: 0.7}}

  - id: treatment.cannot-tamp
    when: {variant.treatment: heavy_tamping, variant.treated_foreign_soil: true}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Tamping compacts sand and clayey soil, and other soil lies above {variant.treated_bottom_m} m.
      uk: Трамбуванням ущільнюють піщані та глинисті ґрунти, а до глибини {variant.treated_bottom_m} м залягають інші.
    examples: {fires: {variant.treatment: heavy_tamping, variant.treated_foreign_soil: true}, holds: {variant.treated_foreign_soil: false}}

  - id: treatment.on-unsuitable-soil
    when: {variant.treated_on_unsuitable: true}
    then: reject
    source: {doc: shvets, clause: "4.4", basis: practice}
    because:
      en: Soil unfit to carry a foundation would remain under the treated base at {variant.treated_bottom_m} m.
      uk: Під підготовленою основою на глибині {variant.treated_bottom_m} м залишився б непридатний ґрунт.
    examples: {fires: {variant.treated_on_unsuitable: true}, holds: {variant.treated_on_unsuitable: false}}

  - id: treatment.tamping-organic
    when: {variant.treatment: heavy_tamping, variant.treated_organic: true}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Blows do not compact the organic soil that lies above {variant.treated_bottom_m} m.
      uk: Біогенний ґрунт, що залягає до глибини {variant.treated_bottom_m} м, ударами не ущільнюється.
    examples: {fires: {variant.treatment: heavy_tamping, variant.treated_organic: true}, holds: {variant.treated_organic: false}}

  - id: treatment.reach-of-tamping
    when: {variant.treatment: heavy_tamping, variant.treated_m: {above: 7}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Tamping would have to go {variant.treated_m} m below the base, and the heaviest usual tamper reaches 7 m.
      uk: Ущільнити довелося б {variant.treated_m} м, а найважча зі звичайних трамбівок сягає 7 м.
    examples: {fires: {variant.treatment: heavy_tamping, variant.treated_m: 7.1}, holds: {variant.treated_m: 7}}

  - id: treatment.cushion-width
    when: {variant.treatment: [soil_cushion, sand_cushion]}
    then: {demand: [cushion_overlap]}
    source: {doc: shvets, clause: "6.2", basis: practice}
    because:
      en: A cushion is wider than its base, and may meet the next one.
      uk: Подушка ширша за підошву й може змикатися із сусідньою.
    examples: {fires: {variant.treatment: soil_cushion}, holds: {variant.treatment: heavy_tamping}}

  - id: treatment.cushions-merge
    when: {variant.cushion_overlap_m: {above: 0}}
    then: advise
    source: {basis: practice}
    because:
      en: The cushions of neighbouring supports overlap by {variant.cushion_overlap_m:.1f} m, so build them as one.
      uk: Подушки сусідніх опор перекриваються на {variant.cushion_overlap_m:.1f} м, тому їх слід улаштувати як одну суцільну.
    examples: {fires: {variant.cushion_overlap_m: 0.1}, holds: {variant.cushion_overlap_m: 0}}

  - id: treatment.cushion-in-rock
    when: {variant.treatment: [soil_cushion, sand_cushion], variant.treated_rock: true}
    then: reject
    source: {basis: practice}
    because:
      en: A cushion down to {variant.treated_bottom_m} m would be dug into rock, which is a better base than the cushion.
      uk: Подушку до глибини {variant.treated_bottom_m} м довелося б вирубувати у скелі, яка сама є кращою основою.
    examples:
      fires: {variant.treatment: sand_cushion, variant.treated_rock: true}
      holds: [{variant.treated_rock: false}, {variant.treatment: heavy_tamping}]

  - id: treatment.tamping-near-water
    when: {variant.treatment: heavy_tamping, variant.base_over_water_m: {below: 1}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: The tamper needs a dry floor at least 1 m above the groundwater, and at {variant.level_m} m the pit has none.
      uk: Для трамбування потрібне сухе дно щонайменше на 1 м вище рівня підземних вод, а на глибині {variant.level_m} м його немає.
    examples:
      fires: {variant.treatment: heavy_tamping, variant.base_over_water_m: 0.9}
      holds: [{variant.base_over_water_m: 1}, {variant.treatment: sand_piles}]

  - id: treatment.nothing-to-compact
    when: {variant.treatment: [heavy_tamping, soil_piles], variant.treated_sound: true, variant.treated_m: {above: 0}}
    then: not_applicable
    source: {doc: dbn, clause: "15.1", basis: practice}
    note:
      en: Soil counts as sound with no special property and a modulus of 15 MPa, or 20 MPa for sand.
      uk: Надійним вважають ґрунт без особливих властивостей із модулем деформації від 15 МПа, а пісок — від 20 МПа.
    because:
      en: The soil down to {variant.treated_bottom_m} m is sound as it is, and compaction would add little.
      uk: Ґрунт до глибини {variant.treated_bottom_m} м надійний і без ущільнення.
    examples:
      fires: {variant.treatment: heavy_tamping, variant.treated_sound: true, variant.treated_m: 2}
      holds: [{variant.treated_sound: false}, {variant.treatment: sand_cushion}]

  - id: treatment.holes-in-clean-sand
    when: {variant.treatment: soil_piles, variant.treated_clean_sand_m: {above: 0.5}}
    then: reject
    source: {basis: practice}
    because:
      en: The holes have no lining, and would cave in the {variant.treated_clean_sand_m} m of clean sand that they cross.
      uk: Свердловини не мають обсадки й осиплються в чистому піску, якого вони проходять {variant.treated_clean_sand_m} м.
    examples:
      fires: {variant.treatment: soil_piles, variant.treated_clean_sand_m: 0.6}
      holds: [{variant.treated_clean_sand_m: 0.5}, {variant.treatment: sand_piles}]
