# Where replacement and surcharge have a purpose, and where they can be built.

marks:
  preloaded: {en: organic soil consolidated under a surcharge, uk: 'біогенний ґрунт, обтиснутий привантаженням'}

facts:
  variant.clayey_backfill: {design: true, type: flag, label: {en: the soil is replaced with loam, uk: ґрунт замінюють суглинком}}
  variant.surcharge_m: {design: true, unit: m, label: {en: height of the surcharge, uk: висота привантажувального насипу}}
  variant.surcharge_days: {design: true, unit: days, label: {en: time under the surcharge, uk: тривалість привантаження}}

rules:
  - id: replacement.nothing-to-replace
    when: {variant.treatment: replacement, hazard.organic: false, hazard.fill: false, hazard.hydraulic_fill: false, hazard.swelling: false}
    then: not_applicable
    source: {doc: shvets, clause: "7.3, 7.4, 7.7", basis: textbook}
    because:
      en: The site has no organic soil, fill or swelling soil to replace.
      uk: На майданчику немає біогенних, насипних чи набрякливих ґрунтів, які треба замінювати.
    examples:
      fires: {variant.treatment: replacement, hazard.organic: false, hazard.fill: false, hazard.hydraulic_fill: false, hazard.swelling: false}
      holds: [{hazard.organic: true}, {hazard.swelling: true}]

  - id: replacement.above-the-base
    when: {variant.treatment: replacement, variant.treated_m: 0}
    then: not_applicable
    source: {basis: practice}
    because:
      en: The soil that could be replaced ends above the base, at less than {variant.level_m} m.
      uk: Ґрунт, який можна було б замінити, закінчується вище підошви, закладеної на глибині {variant.level_m} м.
    examples:
      fires: {variant.treatment: replacement, variant.treated_m: 0}
      holds: {variant.treated_m: 0.1}

  - id: replacement.too-deep
    when: {variant.treatment: replacement, variant.treated_m: {above: 5}}
    then: reject
    source: {basis: practice}
    because:
      en: The soil would have to be dug out to {variant.treated_bottom_m} m; replacement is practical to 5 m under the base.
      uk: Ґрунт довелося б вийняти до глибини {variant.treated_bottom_m} м, а заміна доцільна до 5 м під підошвою.
    examples:
      fires: {variant.treatment: replacement, variant.treated_m: 5.01}
      holds: {variant.treated_m: 5}

  - id: replacement.wet-pit
    when: {variant.treatment: replacement, variant.treated_m: {above: 0}, variant.treated_under_water_m: {above: 0}}
    then: {measures: [dewatering]}
    source: {basis: practice}
    because:
      en: The pit goes {variant.treated_under_water_m} m below the groundwater, and must be kept dry while the sand is compacted.
      uk: Котлован заглиблено на {variant.treated_under_water_m} м нижче рівня підземних вод; на час ущільнення піску його слід осушити.
    examples:
      fires: {variant.treatment: replacement, variant.treated_m: 1, variant.treated_under_water_m: 0.1}
      holds: {variant.treated_under_water_m: 0}

  - id: replacement.too-wet
    when: {variant.treatment: replacement, variant.treated_m: {above: 0}, variant.treated_under_water_m: {above: 3}}
    then: reject
    source: {basis: practice}
    because:
      en: The pit would go {variant.treated_under_water_m} m below the groundwater; past 3 m it cannot be kept dry enough to compact the sand.
      uk: Котлован сягав би на {variant.treated_under_water_m} м нижче рівня підземних вод; глибше за 3 м його не вдається осушити для ущільнення піску.
    examples:
      fires: {variant.treatment: replacement, variant.treated_m: 1, variant.treated_under_water_m: 3.01}
      holds: {variant.treated_under_water_m: 3}

  - id: replacement.loam-under-water
    when: {variant.clayey_backfill: true, variant.treated_under_water_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "6.2", basis: textbook}
    because:
      en: The loam that replaces swelling soil cannot be compacted {variant.treated_under_water_m} m below the groundwater.
      uk: Суглинок, яким замінюють набрякливий ґрунт, неможливо ущільнити на {variant.treated_under_water_m} м нижче рівня підземних вод.
    examples:
      fires: {variant.clayey_backfill: true, variant.treated_under_water_m: 0.1}
      holds: [{variant.treated_under_water_m: 0}, {variant.clayey_backfill: false}]

  - id: replacement.sand-over-loess
    when: {variant.treatment: replacement, variant.clayey_backfill: false, variant.below_collapsible: true, site.wetting: possible}
    then: reject
    source: {basis: practice}
    because:
      en: The sand would collect water and lead it into the collapsible soil below.
      uk: Пісок збирав би воду й відводив її в просідаючий ґрунт, що залягає нижче.
    examples:
      fires: {variant.treatment: replacement, variant.clayey_backfill: false, variant.below_collapsible: true, site.wetting: possible}
      holds: {variant.clayey_backfill: true}

  - id: surcharge.no-organic-soil
    when: {variant.treatment: surcharge_drains, hazard.organic: false}
    then: not_applicable
    source: {doc: shvets, clause: "7.4", basis: textbook}
    because:
      en: The site has no organic soil or mud to preload.
      uk: На майданчику немає біогенних ґрунтів і мулів, які треба обтискати.
    examples:
      fires: {variant.treatment: surcharge_drains, hazard.organic: false}
      holds: {hazard.organic: true}

  - id: surcharge.above-the-base
    when: {variant.treatment: surcharge_drains, variant.below_organic: false}
    then: not_applicable
    source: {doc: shvets, clause: "7.4", basis: textbook}
    because:
      en: No organic soil would be left to preload under a base at {variant.level_m} m and its sand pad.
      uk: Під підошвою на глибині {variant.level_m} м і піщаною подушкою не залишається біогенного ґрунту для обтиснення.
    examples:
      fires: {variant.treatment: surcharge_drains, variant.below_organic: false}
      holds: {variant.below_organic: true}

  - id: surcharge.design
    when: {variant.treatment: surcharge_drains, variant.below_organic: true}
    then: {demand: [surcharge], measures: [tests_after_surcharge]}
    source: {doc: dbn, clause: "9.3.4", basis: practice}
    because:
      en: The surcharge is sized for 90 % consolidation, and the soil must be tested again after it.
      uk: Привантаження розраховують на 90 % консолідації, а характеристики ґрунту після ущільнення визначають повторно.
    examples:
      fires: {variant.treatment: surcharge_drains, variant.below_organic: true}
      holds: {variant.below_organic: false}

  - id: surcharge.too-deep
    when: {variant.treatment: surcharge_drains, variant.treated_bottom_m: {above: 20}}
    then: reject
    source: {basis: practice}
    because:
      en: The organic soil reaches {variant.treated_bottom_m} m; a surcharge and its drains are practical to 20 m.
      uk: Біогенний ґрунт сягає глибини {variant.treated_bottom_m} м, а привантаження з дренами доцільне до 20 м.
    examples:
      fires: {variant.treatment: surcharge_drains, variant.treated_bottom_m: 20.1}
      holds: {variant.treated_bottom_m: 20}

  - id: surcharge.neighbours
    when: {variant.treatment: surcharge_drains, hazard.organic: true, hazard.neighbours: true}
    then:
      verdict: undecided
      ask:
        field: site.neighbours
        text:
          en: Have the effect of the surcharge on the neighbouring buildings calculated.
          uk: Виконайте розрахунок впливу привантаження на сусідні будівлі.
    source: {basis: practice}
    because:
      en: The surcharge would settle and push aside the ground under the neighbouring buildings too.
      uk: Привантаження спричинило б осідання й бічне зміщення ґрунту також під сусідніми будівлями.
    examples:
      fires: {variant.treatment: surcharge_drains, hazard.organic: true, hazard.neighbours: true}
      holds: {hazard.neighbours: false}

  - id: surcharge.wait
    when: {variant.surcharge_days: {above: 0}}
    then: {advise: true, set: {last_resort: 1}}
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: An embankment of {variant.surcharge_m:.1f} m must stand for {variant.surcharge_days:.0f} {variant.surcharge_days|day|days} before building starts, and the result holds only once tests confirm it.
      uk: Насип заввишки {variant.surcharge_m:.1f} м слід витримати {variant.surcharge_days:.0f} {variant.surcharge_days|добу|доби|діб} до початку будівництва, а результат підтвердити випробуваннями.
    examples:
      fires: {variant.surcharge_days: 1}
      holds: {variant.surcharge_days: 0}
