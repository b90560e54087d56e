# Saline soil. The figures of the textbook's table 7.5 have slipped against its rows, so the thresholds are practice.

hazards:
  saline:
    name: {en: Saline soil, uk: Засолені ґрунти}

facts:
  layer.saline_data: {type: word, words: &data [given, none, missing], label: {en: salinity test, uk: випробування на засоленість}}
  layer.saline.salt_content: {label: {en: content of soluble salts, uk: вміст розчинних солей}}
  layer.saline.salt_content_data: {type: word, words: *data, label: {en: salt analysis, uk: аналіз вмісту солей}}
  layer.saline.strain_data: {type: word, words: *data, label: {en: suffusion test, uk: випробування на суфозійний стиск}}
  site.leaching: {type: word, words: [possible, excluded], label: {en: leaching of salts, uk: вилуговування солей}}
  site.leaching_data: {type: word, words: *data, label: {en: forecast of leaching, uk: прогноз вилуговування}}
  variant.suffusion_cm: {design: true, unit: cm, label: {en: suffusion settlement, uk: суфозійне осідання}}
  variant.uneven_suffusion: {design: true, label: {en: uneven suffusion over its limit, uk: відношення нерівномірності суфозійного осідання до граничної}}

rules:
  - id: saline.clayey
    when: {layer.soil: [sandy_loam, loam, clay], layer.saline.salt_content: {at_least: 0.05}}
    then: {hazard: saline}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: Soluble salts make up {layer.saline.salt_content} of the dry mass of “{layer.name}”; from 0.05 a clayey soil is saline.
      uk: Розчинні солі становлять {layer.saline.salt_content} маси сухого ґрунту шару «{layer.name}»; за 0,05 і більше глинистий ґрунт є засоленим.
    examples: {fires: {layer.soil: loam, layer.saline.salt_content: 0.05}, holds: {layer.saline.salt_content: 0.049}}

  - id: saline.granular
    when: {layer.soil: {not: [sandy_loam, loam, clay]}, layer.saline.salt_content: {at_least: 0.005}}
    then: {hazard: saline}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: Soluble salts make up {layer.saline.salt_content} of the dry mass of “{layer.name}”; from 0.005 such a soil is saline.
      uk: Розчинні солі становлять {layer.saline.salt_content} маси сухого ґрунту шару «{layer.name}»; за 0,005 і більше такий ґрунт є засоленим.
    examples: {fires: {layer.soil: fine_sand, layer.saline.salt_content: 0.005}, holds: [{layer.saline.salt_content: 0.004}, {layer.soil: loam}]}

  - id: saline.by-test
    when: {layer.saline.strain_data: given}
    then: {hazard: saline}
    source: {doc: dbn, clause: "9.5.2", basis: norm}
    because:
      en: “{layer.name}” was tested for compression as its salts leach out, and that compression is counted.
      uk: Шар «{layer.name}» випробувано на суфозійний стиск, тому цей стиск ураховано.
    examples: {fires: {layer.saline.strain_data: given}, holds: {layer.saline.strain_data: missing}}

  - id: saline.named
    when: {layer.saline_data: given, layer.saline.salt_content_data: missing, layer.saline.strain_data: missing}
    then: {hazard: saline}
    source: {doc: dbn, clause: "9.5.1", basis: practice}
    because:
      en: “{layer.name}” is entered as saline, with no salt analysis and no suffusion test.
      uk: Шар «{layer.name}» зазначено як засолений, але аналізу солей і випробувань на суфозійний стиск немає.
    examples:
      fires: {layer.saline_data: given, layer.saline.salt_content_data: missing, layer.saline.strain_data: missing}
      holds: [{layer.saline.salt_content_data: given}, {layer.saline_data: none}]

  - id: saline.soaked
    when: {hazard.saline: true}
    then: {demand: [soaked_saline, local_movement], measures: [corrosion_protection]}
    source: {doc: dbn, clause: "9.5.1, 9.5.3", basis: norm}
    because:
      en: Saline soil is calculated at saturation, and its salts attack concrete and steel.
      uk: Засолений ґрунт розраховують у водонасиченому стані, а його солі агресивні до бетону й сталі.
    examples: {fires: {hazard.saline: true}, holds: {hazard.saline: false}}

  - id: saline.leaching
    when: {hazard.saline: true, site.leaching: possible}
    then: {demand: [suffusion], set: {salt_leaches: 1}}
    source: {doc: dbn, clause: "9.5.3", basis: norm}
    note:
      en: Suffusion is added to collapse at any pressure, which is safer than 9.5.4; a treatment that removes the collapsibility removes both.
      uk: Суфозійне осідання додано до просідання за будь-якого тиску, що обережніше за 9.5.4; підготовка основи, яка усуває просадочність, усуває обидва.
    because:
      en: Long seepage will leach the salts, so suffusion adds to the settlement and the strength is that of leached soil.
      uk: Тривала фільтрація вилуговує солі, тому суфозійне осідання додають до загального, а міцність приймають після вилуговування.
    examples: {fires: {hazard.saline: true, site.leaching: possible}, holds: {site.leaching: excluded}}

  - id: saline.leaching-assumed
    when: {hazard.saline: true, site.leaching_data: missing, site.wetting: possible}
    then: &assumed {demand: [suffusion], set: {salt_leaches: 1}, assume: site.leaching}
    source: {doc: dbn, clause: "9.5.3", basis: practice}
    because:
      en: The ground may get wet, so its salts are taken to leach out; a treatment removes only the saline soil that it digs out.
      uk: Ґрунт може замокати, тому вилуговування солей прийнято можливим; підготовка основи усуває його лише в межах заміненого ґрунту.
    examples: {fires: {hazard.saline: true, site.leaching_data: missing, site.wetting: possible}, holds: [{site.wetting: excluded}, {site.leaching_data: given}]}

  - id: saline.leached-by-groundwater
    when: {layer.saline: true, layer.reaches_water: true, site.leaching_data: missing, site.wetting: excluded}
    then: *assumed
    source: {doc: dbn, clause: "9.5.1", basis: practice}
    because:
      en: Groundwater stands in “{layer.name}”, so its salts are taken to leach out even with no wetting from above.
      uk: Шар «{layer.name}» обводнений, тому вилуговування солей прийнято можливим і без замочування згори.
    examples:
      fires: {layer.saline: true, layer.reaches_water: true, site.leaching_data: missing, site.wetting: excluded}
      holds: [{layer.reaches_water: false}, {site.leaching_data: given}]

  - id: saline.leaching-excluded
    when: {hazard.saline: true, site.leaching: excluded}
    then: {assume: site.leaching, measures: [water_protection]}
    source: {doc: dbn, clause: "9.5.3", basis: practice}
    because:
      en: The project rules out long seepage, so there is no suffusion; that must hold for the building's life.
      uk: Проєкт виключає тривалу фільтрацію, тому суфозійного осідання немає; цю умову слід зберігати весь строк експлуатації.
    examples: {fires: {hazard.saline: true, site.leaching: excluded}, holds: {site.leaching: possible}}

  - id: saline.kept-dry
    when: {hazard.saline: true, site.wetting: excluded}
    then: {measures: [water_protection]}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: The design relies on the saline soil staying dry.
      uk: Проєкт спирається на те, що засолений ґрунт не замокатиме.
    examples: {fires: {hazard.saline: true, site.wetting: excluded}, holds: {site.wetting: possible}}

  - id: saline.very-salty
    when: {layer.saline.salt_content: {at_least: 0.2}}
    then: {advise: true, measures: [salt_seepage_barrier]}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: With a salt content of {layer.saline.salt_content}, seepage through “{layer.name}” should be stopped by a curtain, or the water saturated with salt.
      uk: За вмісту солей {layer.saline.salt_content} фільтрацію крізь шар «{layer.name}» слід перекрити завісою або наситити воду солями.
    examples: {fires: {layer.saline.salt_content: 0.2}, holds: {layer.saline.salt_content: 0.19}}

  - id: saline.sand-cushion-leaks
    when: {variant.treatment: [sand_cushion, compensating_cushion], variant.suffusion_cm: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "7.6", basis: practice}
    because: &leaks
      en: A sand cushion would lead water into the saline soil left below; a cushion on such soil must be clayey.
      uk: Піщана подушка відводила б воду в засолений ґрунт, що залишається нижче; на таких ґрунтах подушки влаштовують із глинистого ґрунту.
    examples: {fires: {variant.treatment: sand_cushion, variant.suffusion_cm: 0.1}, holds: [{variant.suffusion_cm: 0}, {variant.treatment: soil_cushion}]}

  - id: saline.sand-replacement-leaks
    when: {variant.treatment: replacement, variant.clayey_backfill: false, variant.suffusion_cm: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "7.6", basis: practice}
    because: *leaks
    examples: {fires: {variant.treatment: replacement, variant.clayey_backfill: false, variant.suffusion_cm: 0.1}, holds: {variant.clayey_backfill: true}}

  - id: saline.suffusion-remains
    when: {variant.suffusion_cm: {above: 0}}
    then: {measures: [water_protection, monitoring]}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: Saline soil remains under the foundation, so water must be kept from it.
      uk: Під фундаментом залишається засолений ґрунт, тому його слід захистити від води.
    examples: {fires: {variant.suffusion_cm: 0.1}, holds: {variant.suffusion_cm: 0}}

  - id: saline.uneven-suffusion
    when: {variant.uneven_suffusion: {above: 1}}
    then: {advise: true, measures: [settlement_joints, rc_belts], set: {last_resort: 1}}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: A long leak could settle one support by {variant.suffusion_cm:.1f} cm, {variant.uneven_suffusion:.1f} times the unevenness that annex И allows. The structure must be designed for it.
      uk: Тривале місцеве замочування може спричинити осідання однієї опори на {variant.suffusion_cm:.1f} см, що в {variant.uneven_suffusion:.1f} раза перевищує нерівномірність, допустиму за додатком И. Конструкції слід розрахувати на неї.
    examples: {fires: {variant.uneven_suffusion: 1.01}, holds: {variant.uneven_suffusion: 1}}

  - id: saline.pile-shaft
    when: {variant.family: pile, variant.above_saline: true}
    then: {demand: [saline_shaft]}
    source: {doc: shvets, clause: "7.6", basis: practice}
    because:
      en: Soil that leaches gives a pile no friction, and hangs on it if it sinks over 5 cm under its own weight.
      uk: Ґрунт, що вилуговується, не дає опору на бічній поверхні палі, а за осідання від власної ваги понад 5 см довантажує її.
    examples: {fires: {variant.family: pile, variant.above_saline: true}, holds: {variant.above_saline: false}}

  - id: saline.cut-through
    when: {variant.above_saline: true, variant.below_saline: false}
    then: advise
    source: {doc: shvets, clause: "7.6", basis: textbook}
    because:
      en: No saline soil is left under the foundation.
      uk: Під фундаментом не залишається засоленого ґрунту.
    examples: {fires: {variant.above_saline: true, variant.below_saline: false}, holds: {variant.below_saline: true}}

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
