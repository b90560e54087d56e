# What special ground means for particular kinds of pile.

rules:
  - id: seismic.capless-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: t_section_pile}
    then: reject
    source: {doc: dbn, clause: "8.5.6.29", basis: norm}
    because:
      en: Pile foundations with no cap are not allowed in a seismic region.
      uk: У сейсмічних районах безростверкові пальові фундаменти не допускаються.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: t_section_pile}
      holds: {seismic.site_intensity: 5}

  - id: seismic.pile-columns
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: pile_column}
    then: {demand: [seismic_pile]}
    source: {doc: dbn, clause: "8.5.8.2, 8.5.6.22", basis: norm}
    because:
      en: Low buildings may stand on pile-columns in a seismic region; each is checked as a cantilever.
      uk: У сейсмічних районах малоповерхові будівлі можна зводити на палях-колонах; кожну перевіряють як консоль.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: pile_column}
      holds: {seismic.site_intensity: 5}

  - id: seismic.tall-on-pile-columns
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: pile_column, seismic.minor_building: false}
    then: reject
    source: {doc: dbn, clause: "8.5.6.29, 8.5.8.2", basis: practice}
    because:
      en: In a seismic region piles need a cap; pile-columns are kept for one-storey buildings of class CC1.
      uk: У сейсмічних районах палі об’єднують ростверком; палі-колони залишено лише для одноповерхових будівель класу СС1.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: pile_column, seismic.minor_building: false}
      holds: {seismic.minor_building: true}

  - id: seismic.bored-in-unstable-soil
    when: {seismic.site_intensity: {at_least: 6}, variant.bored: true, variant.pile_in_unstable_soil: true, variant.toe_under_water_m: {at_most: 0}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.26", basis: norm}
    because:
      en: In a seismic region bored piles are allowed only in stable soil, and these would cross loose or very soft soil above {variant.level_m} m.
      uk: У сейсмічних районах буронабивні палі допускаються лише в стійких ґрунтах, а ці до глибини {variant.level_m} м перетинали б пухкий або текучопластичний ґрунт.
    examples:
      fires: {seismic.site_intensity: 6, variant.bored: true, variant.pile_in_unstable_soil: true, variant.toe_under_water_m: 0}
      holds: [{variant.pile_in_unstable_soil: false}, {variant.toe_under_water_m: 1}]

  - id: seismic.bored-in-caving-soil
    when: {seismic.site_intensity: {at_least: 6}, variant.bored: true, variant.hole_stands_open: false, variant.toe_under_water_m: {at_most: 0}}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Prove by trial boring that the holes stand open with no casing.
          uk: Підтвердьте пробним бурінням, що свердловини стійкі без обсадки.
    source: {doc: dbn, clause: "8.5.6.26", basis: norm}
    because:
      en: In a seismic region bored piles are allowed only where the hole needs no support, and above {variant.level_m} m it would cross soil that may cave.
      uk: У сейсмічних районах буронабивні палі допускаються лише там, де стінки свердловин не потребують кріплення, а до глибини {variant.level_m} м є ґрунт, здатний обвалюватися.
    examples:
      fires: {seismic.site_intensity: 6, variant.bored: true, variant.hole_stands_open: false, variant.toe_under_water_m: 0}
      holds: [{variant.hole_stands_open: true}, {variant.toe_under_water_m: 1}]

  - id: seismic.wet-trench
    when: {seismic.site_intensity: {at_least: 6}, variant.trenched: true, variant.toe_under_water_m: {above: 0}}
    then:
      verdict: undecided
      ask:
        field: site.seismic_intensity
        text:
          en: Have concreting under slurry specially justified for this seismic site.
          uk: Замовте спеціальне обґрунтування бетонування під суспензією для цього сейсмічного майданчика.
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    because:
      en: In a seismic region cast shafts may cross saturated soil only in a casing, which a slurry trench cannot have.
      uk: У сейсмічних районах водонасичені ґрунти прорізають лише з обсадними трубами, а в траншеї під суспензією їх немає.
    examples:
      fires: {seismic.site_intensity: 6, variant.trenched: true, variant.toe_under_water_m: 1}
      holds: {variant.toe_under_water_m: 0}

  - id: undermined.capless-piles
    when: {hazard.undermined: true, variant.capless: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.5, 8.5.6.15", basis: practice}
    because:
      en: On undermined land piles need a cap that ties them against the stretching of the ground.
      uk: На підроблюваних територіях палі потребують ростверка, що сприймає розтяг від зрушення ґрунту.
    examples:
      fires: {hazard.undermined: true, variant.capless: true}
      holds: {variant.capless: false}

  - id: undermined.unreinforced-piles
    when: {hazard.undermined: true, variant.family: pile, variant.unreinforced: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.9", basis: practice}
    because:
      en: The moving ground bends piles, and these have no reinforcement.
      uk: Зрушення ґрунту згинає палі, а ці палі не армовано.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.unreinforced: true}
      holds: {variant.unreinforced: false}

  - id: undermined.fixed-heads-move
    when: {variant.rigid_pile_head: true, variant.ground_movement_cm: {above: 2}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have a joint designed that carries the uplift or shear and lets the ground move, or shorten the compartments.
          uk: Розробіть вузол, що передає висмикувальну або горизонтальну силу й допускає зрушення ґрунту, або скоротіть відсіки.
    source: {doc: dbn, clause: "8.5.1.10, 8.5.6.14", basis: norm}
    because:
      en: The loads need the heads fixed in the cap, but the ground moves {variant.ground_movement_cm:.1f} cm and fixed heads allow 2 cm.
      uk: Навантаження вимагають жорсткого закладення паль, але ґрунт зміщується на {variant.ground_movement_cm:.1f} см, а за жорсткого сполучення допускається 2 см.
    examples:
      fires: {variant.rigid_pile_head: true, variant.ground_movement_cm: 2.1}
      holds: {variant.ground_movement_cm: 2}

  - id: undermined.fixed-heads-slip
    when: {hazard.undermined: true, variant.rigid_pile_head: true, variant.pile_width_m: {above: 0.6}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have a joint designed that carries the uplift or shear and lets the ground move, or shorten the compartments.
          uk: Розробіть вузол, що передає висмикувальну або горизонтальну силу й допускає зрушення ґрунту, або скоротіть відсіки.
    source: {doc: dbn, clause: "8.5.1.10, 8.5.6.12", basis: norm}
    because:
      en: The loads need the heads fixed in the cap, but piles over 0.6 m wide must meet it through a slip joint.
      uk: Навантаження вимагають жорсткого закладення паль, але палі завширшки понад 0,6 м сполучають із ростверком через шов ковзання.
    examples:
      fires: {hazard.undermined: true, variant.rigid_pile_head: true, variant.pile_width_m: 0.8}
      holds: {variant.pile_width_m: 0.6}

  - id: collapsible.tapered-in-sinking-soil
    when: {site.wetting: possible, variant.tapered: true, hazard.collapsible.class: II}
    then: reject
    source: {doc: dbn, clause: "8.5.5.8", basis: practice}
    because:
      en: Sloping faces bear on the soil round them, and here it collapses under its own weight.
      uk: Похилі грані спираються на навколишній ґрунт, а тут він просідає від власної ваги.
    examples:
      fires: {site.wetting: possible, variant.tapered: true, hazard.collapsible.class: II}
      holds: [{hazard.collapsible.class: I}, {site.wetting: excluded}]

  - id: swelling.tapered-piles
    when: {variant.tapered: true, variant.above_swelling: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.28", basis: practice}
    because:
      en: Swelling soil squeezes a tapered pile out, and the norm's method for heave holds only for straight shafts.
      uk: Набрякливий ґрунт виштовхує палю з похилими гранями, а метод норм для визначення підйому чинний лише для стовбурів сталого перерізу.
    examples:
      fires: {variant.tapered: true, variant.above_swelling: true}
      holds: {variant.above_swelling: false}

  - id: swelling.consoles
    when: {variant.foundation: pile_column, variant.above_swelling: true}
    then: reject
    source: {doc: dbn, clause: "8.5.5.31", basis: practice}
    because:
      en: The consoles bear on the soil with no gap, and the swelling would lift them.
      uk: Консолі спираються на ґрунт без зазору, і набрякання підняло б їх.
    examples:
      fires: {variant.foundation: pile_column, variant.above_swelling: true}
      holds: {variant.above_swelling: false}

  - id: organic.soil-cement-piles
    when: {variant.foundation: soil_cement_pile, variant.above_organic: true}
    then: reject
    source: {basis: practice}
    because:
      en: Organic matter keeps soil-cement from hardening.
      uk: Органічні речовини перешкоджають твердінню ґрунтоцементу.
    examples:
      fires: {variant.foundation: soil_cement_pile, variant.above_organic: true}
      holds: {variant.above_organic: false}

  - id: saline.soil-cement-piles
    when: {variant.foundation: soil_cement_pile, variant.above_saline: true}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Test soil-cement made of the saline soil for strength and durability.
          uk: Випробуйте ґрунтоцемент із засоленого ґрунту на міцність і довговічність.
    source: {basis: practice}
    because:
      en: The salts would be mixed into the shafts, and may destroy the cement.
      uk: Солі потрапили б у стовбури паль і можуть руйнувати цементний камінь.
    examples:
      fires: {variant.foundation: soil_cement_pile, variant.above_saline: true}
      holds: {variant.above_saline: false}

  - id: fill.debris-stops-tool
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, short_bored_pile, jacked_pile], hazard.fill.class: dump, variant.above_fill: true}
    then: reject
    if_unknown: skip
    source: {basis: practice}
    because:
      en: Debris in the dump would stop this rig.
      uk: Сміття у звалищі зупинило б цю установку.
    examples:
      fires: {variant.foundation: screw_pile, hazard.fill.class: dump, variant.above_fill: true}
      holds: [{variant.above_fill: false}, {variant.foundation: bored_pile}]

  - id: frozen.stops-tool
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, pyramidal_pile, jacked_pile], variant.above_frozen: true}
    then: reject
    source: {basis: practice}
    because:
      en: These piles cannot be formed in frozen soil until it is thawed.
      uk: У мерзлому ґрунті такі палі неможливо влаштувати без його відтавання.
    examples:
      fires: {variant.foundation: screw_pile, variant.above_frozen: true}
      holds: [{variant.above_frozen: false}, {variant.foundation: bored_pile}]

  - id: karst.concrete-escapes
    when: {variant.cast: true, variant.cuts_karst: true}
    then: {measures: [karst_casing]}
    source: {basis: practice}
    because:
      en: Fresh concrete would run into the cavities, so the shaft needs a casing that is left in place.
      uk: Свіжий бетон витікав би в порожнини, тому стовбур потребує незнімної оболонки.
    examples:
      fires: {variant.cast: true, variant.cuts_karst: true}
      holds: {variant.cuts_karst: false}

  - id: karst.cavity-takes-pile
    when: {variant.foundation: [soil_cement_pile, conical_pile, micropile], variant.cuts_karst: true}
    then: reject
    source: {basis: practice}
    because:
      en: Such a shaft cannot be formed across a cavity, or stand in it with no support from the side.
      uk: Такий стовбур неможливо сформувати в порожнині, і без бічної підтримки він нестійкий.
    examples:
      fires: {variant.foundation: micropile, variant.cuts_karst: true}
      holds: {variant.cuts_karst: false}

measures:
  karst_casing:
    name: {en: Casing left in the karst zone, uk: Незнімна оболонка палі в закарстованій зоні}
    cost: {protection: 0.05}
