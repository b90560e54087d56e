# The window of each deep treatment. The target is the soil that it is to improve.

facts:
  variant.target_m: {design: true, unit: m, label: {en: thickness of the soil to be improved, uk: "товщина ґрунту, що підлягає покращенню"}}
  variant.target_cover_m: {design: true, unit: m, label: {en: soil between the base and the layer to be improved, uk: "товщина ґрунту між підошвою і шаром, що підлягає покращенню"}}
  variant.target_under_water_m: {design: true, unit: m, label: {en: soil to be improved below the groundwater, uk: товщина покращуваного ґрунту нижче рівня підземних вод}}
  variant.target_wettest: {design: true, label: {en: highest saturation of the soil to be improved, uk: найбільший коефіцієнт водонасичення покращуваного ґрунту}}
  variant.target_driest: {design: true, label: {en: lowest saturation of the soil to be improved, uk: найменший коефіцієнт водонасичення покращуваного ґрунту}}
  variant.target_wettest_clayey: {design: true, label: {en: highest saturation of the clayey soil to be improved, uk: найбільший коефіцієнт водонасичення покращуваного глинистого ґрунту}}
  variant.target_softest: {design: true, label: {en: highest liquidity index of the soil to be improved, uk: найбільший показник текучості покращуваного ґрунту}}
  variant.target_tightest_m_day: {design: true, unit: m/day, label: {en: lowest permeability of the soil to be improved, uk: найменший коефіцієнт фільтрації покращуваного ґрунту}}
  variant.target_tightest_sand_m_day: {design: true, unit: m/day, label: {en: lowest permeability of the sand to be improved, uk: найменший коефіцієнт фільтрації покращуваного піску}}
  variant.target_most_open_m_day: {design: true, unit: m/day, label: {en: highest permeability of the soil to be improved, uk: найбільший коефіцієнт фільтрації покращуваного ґрунту}}
  variant.treated_obstacles: {design: true, type: flag, label: {en: "boulders, coarse soil or rock in the treated depth", uk: "валуни, великоуламковий або скельний ґрунт у зоні підготовки"}}
  variant.treated_frozen: {design: true, type: flag, label: {en: frozen soil in the treated depth, uk: мерзлий ґрунт у зоні підготовки}}
  variant.grid_spacing_m: {design: true, unit: m, label: {en: spacing of the holes, uk: крок свердловин}}
  variant.grid_diameters: {design: true, label: {en: "spacing of the columns, in diameters", uk: крок елементів у діаметрах}}

rules:
  - id: treatment.obstacles
    when: {variant.treatment: [soil_piles, sand_piles, vibro_compaction, rammed_stone, soil_cement_columns], variant.treated_obstacles: true}
    then: reject
    source: {basis: practice}
    because:
      en: Boulders, coarse soil or rock above {variant.treated_bottom_m} m would stop the tool.
      uk: Валуни, великоуламковий або скельний ґрунт до глибини {variant.treated_bottom_m} м зупинили б робочий орган.
    examples: {fires: {variant.treatment: soil_piles, variant.treated_obstacles: true}, holds: {variant.treated_obstacles: false}}

  - id: treatment.frozen
    when: {variant.deep_treatment: true, variant.treated_frozen: true}
    then: reject
    source: {basis: practice}
    because:
      en: Frozen soil above {variant.treated_bottom_m} m can be neither compacted nor fixed until it has thawed.
      uk: Мерзлий ґрунт до глибини {variant.treated_bottom_m} м неможливо ні ущільнити, ні закріпити до відтавання.
    examples: {fires: {variant.deep_treatment: true, variant.treated_frozen: true}, holds: {variant.treated_frozen: false}}

  - id: treatment.through-organic
    when: {variant.deep_treatment: true, variant.treatment: {not: [rammed_stone, soil_cement_columns]}, variant.treated_organic: true}
    then: reject
    source: {basis: practice}
    because:
      en: Organic soil lies above {variant.treated_bottom_m} m. This treatment does not improve it, and it would go on settling inside the treated base.
      uk: До глибини {variant.treated_bottom_m} м залягає біогенний ґрунт. Цей спосіб його не покращує, і він далі осідав би всередині підготовленої основи.
    examples: {fires: {variant.deep_treatment: true, variant.treatment: sand_piles, variant.treated_organic: true}, holds: [{variant.treated_organic: false}, {variant.treatment: rammed_stone}]}

  - id: treatment.columns-through-peat
    when: {variant.treatment: soil_cement_columns, variant.treated_peat_m: {above: 1}}
    then: reject
    source: {basis: practice}
    because:
      en: The columns would cross {variant.treated_peat_m} m of peat or sapropel. They are mixed through peaty soil, but past 1 m of peat too little mineral soil is left to bind.
      uk: Елементи проходили б {variant.treated_peat_m} м торфу або сапропелю. Заторфовані ґрунти ними прорізають, але в торфі товщиною понад 1 м замало мінеральних часток для твердіння.
    examples:
      fires: {variant.treatment: soil_cement_columns, variant.treated_peat_m: 1.1}
      holds: [{variant.treated_peat_m: 1}, {variant.treatment: rammed_stone}]

  - id: treatment.columns-by-annex
    when: {variant.treatment: soil_cement_columns}
    then: {measures: [plate_tests]}
    source: {doc: dbn, clause: "Р.1, Р.9", basis: norm}
    because:
      en: The mix is chosen by tests with the site's own soil, and the modulus of the reinforced base is found with a plate no narrower than the grid.
      uk: Склад ґрунтоцементу добирають дослідами з ґрунтом майданчика, а модуль деформації підсиленої основи визначають штампом, не меншим за крок елементів.
    examples: {fires: {variant.treatment: soil_cement_columns}, holds: {variant.treatment: sand_piles}}

  - id: treatment.organic-fill
    when: {variant.treatment: [soil_piles, sand_piles, vibro_compaction, heavy_tamping], variant.treated_organic_content: {at_least: 0.1}}
    then: reject
    source: {doc: shvets, clause: "7.7", basis: practice}
    because:
      en: The soil to be compacted has an organic content of {variant.treated_organic_content}; compaction needs less than 0.1.
      uk: Відносний вміст органічних речовин в ущільнюваному ґрунті {variant.treated_organic_content}, а має бути менше 0,1.
    examples: {fires: {variant.treatment: soil_piles, variant.treated_organic_content: 0.1}, holds: {variant.treated_organic_content: 0.09}}

  - id: treatment.too-wet-for-soil-piles
    when: {variant.treatment: soil_piles, variant.target_wettest: {above: 0.7}}
    then: reject
    source: {doc: shvets, clause: "6.1, 7.7", basis: textbook}
    because:
      en: The soil is too wet to compact with soil piles (saturation {variant.target_wettest:.2f}, against 0.7 at most).
      uk: Ґрунт надто вологий для ущільнення ґрунтовими палями (коефіцієнт водонасичення {variant.target_wettest:.2f} за допустимого 0,7).
    examples: {fires: {variant.treatment: soil_piles, variant.target_wettest: 0.71}, holds: {variant.target_wettest: 0.7}}

  - id: treatment.needs-dry-holes
    when: {variant.treatment: [soil_piles, thermal_fixing], variant.treated_under_water_m: {above: 0}}
    then: reject
    source: {basis: practice}
    because:
      en: The holes must be dry, and would go {variant.treated_under_water_m} m below the groundwater.
      uk: Свердловини мають бути сухими, а вони сягали б на {variant.treated_under_water_m} м нижче рівня підземних вод.
    examples: {fires: {variant.treatment: soil_piles, variant.treated_under_water_m: 0.01}, holds: {variant.treated_under_water_m: 0}}

  - id: treatment.piles-too-close
    when: {variant.treatment: [soil_piles, sand_piles], variant.grid_diameters: {below: 2}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: The soil is so porous that the piles would stand {variant.grid_spacing_m} m apart, under two diameters, and would heave it instead of compacting it.
      uk: Ґрунт настільки пористий, що крок паль становив би {variant.grid_spacing_m} м, менше двох діаметрів, і вони випирали б ґрунт замість ущільнення.
    examples: {fires: {variant.treatment: soil_piles, variant.grid_diameters: 1.99}, holds: {variant.grid_diameters: 2}}

  - id: treatment.too-soft-for-sand-piles
    when: {variant.treatment: sand_piles, variant.target_softest: {above: 1}}
    then: reject
    source: {basis: practice}
    because:
      en: Liquid clayey soil (liquidity index {variant.target_softest:.2f}) would not hold a column of sand.
      uk: Текучий глинистий ґрунт (показник текучості {variant.target_softest:.2f}) не втримав би піщану палю.
    examples: {fires: {variant.treatment: sand_piles, variant.target_softest: 1.01}, holds: {variant.target_softest: 1}}

  - id: treatment.leads-water-to-loess
    when: {variant.treatment: [sand_piles, rammed_stone, vibro_compaction], variant.below_collapsible: true, site.wetting: possible}
    then: reject
    source: {basis: practice}
    because:
      en: The holes would lead water into the collapsible soil, which this treatment does not cure.
      uk: Свердловини відводили б воду в просідаючий ґрунт, просадочності якого цей спосіб не усуває.
    examples: {fires: {variant.treatment: sand_piles, variant.below_collapsible: true, site.wetting: possible}, holds: [{variant.below_collapsible: false}, {site.wetting: excluded}]}

  - id: treatment.vibro-needs-water
    when: {variant.treatment: vibro_compaction, variant.target_driest: {at_most: 0.7}}
    then: advise
    source: {doc: shvets, clause: "6.1, 7.7", basis: textbook}
    because:
      en: The sand is not saturated (saturation {variant.target_driest:.2f}), so water must be fed to the probe.
      uk: Пісок неводонасичений (коефіцієнт водонасичення {variant.target_driest:.2f}), тому до снаряда слід подавати воду.
    examples: {fires: {variant.treatment: vibro_compaction, variant.target_driest: 0.7}, holds: {variant.target_driest: 0.71}}

  - id: treatment.reach-of-vibro
    when: {variant.treatment: vibro_compaction, variant.treated_m: {above: 6}}
    then: reject
    source: {doc: shvets, clause: "7.7", basis: practice}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 6 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 6 м.
    examples: {fires: {variant.treatment: vibro_compaction, variant.treated_m: 6.1}, holds: {variant.treated_m: 6}}

  - id: treatment.reach-of-stone
    when: {variant.treatment: rammed_stone, variant.treated_m: {above: 8}}
    then: reject
    source: {basis: practice}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 8 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 8 м.
    examples: {fires: {variant.treatment: rammed_stone, variant.treated_m: 8.1}, holds: {variant.treated_m: 8}}

  - id: treatment.reach-of-electrodes
    when: {variant.treatment: electrochemical_fixing, variant.treated_m: {above: 10}}
    then: reject
    source: {basis: practice}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 10 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 10 м.
    examples: {fires: {variant.treatment: electrochemical_fixing, variant.treated_m: 10.1}, holds: {variant.treated_m: 10}}

  - id: treatment.reach-of-firing
    when: {variant.treatment: thermal_fixing, variant.treated_m: {above: 18}}
    then: reject
    source: {doc: shvets, clause: "6.3", basis: textbook}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 18 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 18 м.
    examples: {fires: {variant.treatment: thermal_fixing, variant.treated_m: 18.1}, holds: {variant.treated_m: 18}}

  - id: treatment.reach-of-rigs
    when: {variant.treatment: [soil_piles, sand_piles, soil_cement_columns, silicatisation, resin_grouting, cement_grouting], variant.treated_m: {above: 20}}
    then: reject
    source: {basis: practice}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 20 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 20 м.
    examples: {fires: {variant.treatment: soil_piles, variant.treated_m: 20.1}, holds: {variant.treated_m: 20}}

  - id: treatment.reach-of-soaking
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], variant.treated_m: {above: 30}}
    then: reject
    source: {basis: practice}
    because:
      en: The treatment would have to go {variant.treated_m} m below the base, and reaches 30 m.
      uk: Підготовку довелося б вести на {variant.treated_m} м нижче підошви, а цей спосіб сягає 30 м.
    examples: {fires: {variant.treatment: pre_wetting, variant.treated_m: 30.1}, holds: {variant.treated_m: 30}}

  - id: treatment.too-thick-for-stone
    when: {variant.treatment: rammed_stone, variant.target_m: {above: 3}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: The weak soil is {variant.target_m} m thick, and stone is rammed into layers of up to 3 m.
      uk: Товщина слабкого ґрунту {variant.target_m} м, а щебінь утрамбовують у шари завтовшки до 3 м.
    examples: {fires: {variant.treatment: rammed_stone, variant.target_m: 3.1}, holds: {variant.target_m: 3}}

  - id: treatment.stone-needs-cover
    when: {variant.treatment: rammed_stone, variant.target_cover_m: {below: 0.5}}
    then: reject
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Only {variant.target_cover_m} m of firm soil lies between the base and the weak layer; 0.5 m is needed to hold the stone down and spread the load.
      uk: Між підошвою і слабким шаром лише {variant.target_cover_m} м міцного ґрунту, а щоб утримати щебінь і розподілити навантаження, потрібно 0,5 м.
    examples: {fires: {variant.treatment: rammed_stone, variant.target_cover_m: 0.4}, holds: {variant.target_cover_m: 0.5}}

  - id: treatment.soaking-near-buildings
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], hazard.neighbours: true}
    then: reject
    source: {basis: practice}
    because:
      en: Soaking would make the ground collapse under the neighbouring buildings too.
      uk: Замочування спричинило б просідання ґрунту й під сусідніми будівлями.
    examples: {fires: {variant.treatment: pre_wetting, hazard.neighbours: true}, holds: {hazard.neighbours: false}}

  - id: treatment.soaking-swelling
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], hazard.swelling: true}
    then: reject
    source: {basis: practice}
    because:
      en: Soaking would make the site's swelling soil heave.
      uk: Замочування спричинило б набрякання ґрунтів майданчика.
    examples: {fires: {variant.treatment: pre_wetting, hazard.swelling: true}, holds: {hazard.swelling: false}}

  - id: treatment.soaking-saline
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], hazard.saline: true}
    then: reject
    source: {basis: practice}
    because:
      en: Soaking would leach the site's saline soil.
      uk: Замочування спричинило б вилуговування засолених ґрунтів.
    examples: {fires: {variant.treatment: pre_wetting, hazard.saline: true}, holds: {hazard.saline: false}}

  - id: treatment.soaking-karst
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], hazard.karst: true}
    then: reject
    source: {basis: practice}
    because:
      en: Soaking would feed the karst under the site.
      uk: Замочування спричинило б активізацію карсту.
    examples: {fires: {variant.treatment: pre_wetting, hazard.karst: true}, holds: {hazard.karst: false}}

  - id: treatment.soaking-landslide
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], hazard.landslide: true}
    then: reject
    source: {basis: practice}
    because:
      en: Soaking would weaken the slope.
      uk: Замочування спричинило б зниження стійкості схилу.
    examples: {fires: {variant.treatment: pre_wetting, hazard.landslide: true}, holds: {hazard.landslide: false}}

  - id: treatment.columns-in-type-two
    when: {variant.treatment: soil_cement_columns, site.wetting: possible, collapse.self_weight_collapse_cm: {above: 5}}
    then: reject
    source: {basis: practice}
    because:
      en: The loess between the columns would still collapse under its own weight and hang on them, so in type II ground they must be designed as piles.
      uk: Лес між елементами й далі просідав би від власної ваги та зависав би на них, тому в ґрунтових умовах II типу їх слід проєктувати як палі.
    examples: {fires: {variant.treatment: soil_cement_columns, site.wetting: possible, collapse.self_weight_collapse_cm: 5.01}, holds: [{collapse.self_weight_collapse_cm: 5}, {site.wetting: excluded}]}

  - id: treatment.column-strength
    when: {variant.treatment: soil_cement_columns}
    then: {demand: [column_stress]}
    source: {doc: dbn, clause: "15.8", basis: practice}
    because:
      en: The columns take most of the load, so their strength is checked.
      uk: Елементи сприймають більшу частину навантаження, тому перевіряють їхню міцність.
    examples: {fires: {variant.treatment: soil_cement_columns}, holds: {variant.treatment: soil_piles}}

  - id: treatment.too-tight-for-silicate
    when: {variant.treatment: silicatisation, variant.target_tightest_m_day: {at_most: 0.2}}
    then: reject
    source: {doc: shvets, clause: "6.3", basis: textbook}
    because:
      en: The soil's permeability is {variant.target_tightest_m_day} m/day, and silicatisation needs more than 0.2.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_tightest_m_day} м/добу, а для силікатизації потрібно понад 0,2.
    examples: {fires: {variant.treatment: silicatisation, variant.target_tightest_m_day: 0.2}, holds: {variant.target_tightest_m_day: 0.21}}

  - id: treatment.sand-too-tight
    when: {variant.treatment: [silicatisation, resin_grouting], variant.target_tightest_sand_m_day: {below: 0.5}}
    then: reject
    source: {basis: practice}
    because:
      en: The soil's permeability is {variant.target_tightest_sand_m_day} m/day, and chemical grouting of sand needs 0.5 or more.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_tightest_sand_m_day} м/добу, а для хімічного закріплення піску потрібно не менше 0,5.
    examples: {fires: {variant.treatment: silicatisation, variant.target_tightest_sand_m_day: 0.49}, holds: {variant.target_tightest_sand_m_day: 0.5}}

  - id: treatment.too-open-for-silicate
    when: {variant.treatment: silicatisation, variant.target_most_open_m_day: {above: 80}}
    then: reject
    source: {basis: practice}
    because:
      en: The soil's permeability is {variant.target_most_open_m_day} m/day, and silicatisation needs 80 at most.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_most_open_m_day} м/добу, а для силікатизації потрібно не більше 80.
    examples: {fires: {variant.treatment: silicatisation, variant.target_most_open_m_day: 80.01}, holds: {variant.target_most_open_m_day: 80}}

  - id: treatment.too-open-for-resin
    when: {variant.treatment: resin_grouting, variant.target_most_open_m_day: {above: 50}}
    then: reject
    source: {basis: practice}
    because:
      en: The soil's permeability is {variant.target_most_open_m_day} m/day, and resin grouting needs 50 at most.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_most_open_m_day} м/добу, а для смолізації потрібно не більше 50.
    examples: {fires: {variant.treatment: resin_grouting, variant.target_most_open_m_day: 50.01}, holds: {variant.target_most_open_m_day: 50}}

  - id: treatment.too-tight-for-cement
    when: {variant.treatment: cement_grouting, variant.target_tightest_m_day: {below: 80}}
    then: reject
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: The soil's permeability is {variant.target_tightest_m_day} m/day, and cement grouting needs 80 or more.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_tightest_m_day} м/добу, а для цементації потрібно не менше 80.
    examples: {fires: {variant.treatment: cement_grouting, variant.target_tightest_m_day: 79.99}, holds: {variant.target_tightest_m_day: 80}}

  - id: treatment.too-open-for-current
    when: {variant.treatment: electrochemical_fixing, variant.target_most_open_m_day: {above: 0.2}}
    then: reject
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: The soil's permeability is {variant.target_most_open_m_day} m/day, and electrochemical fixing needs 0.2 at most.
      uk: Коефіцієнт фільтрації ґрунту {variant.target_most_open_m_day} м/добу, а для електрохімічного закріплення потрібно не більше 0,2.
    examples: {fires: {variant.treatment: electrochemical_fixing, variant.target_most_open_m_day: 0.21}, holds: {variant.target_most_open_m_day: 0.2}}

  - id: treatment.loess-too-wet-to-fix
    when: {variant.treatment: silicatisation, variant.target_wettest_clayey: {above: 0.7}}
    then: reject
    source: {basis: practice}
    because:
      en: The pores of the loess hold too much water to let a solution in (saturation {variant.target_wettest_clayey:.2f}, against 0.7 at most).
      uk: У порах лесу забагато води, щоб у них проник розчин (коефіцієнт водонасичення {variant.target_wettest_clayey:.2f} за допустимого 0,7).
    examples: {fires: {variant.treatment: silicatisation, variant.target_wettest_clayey: 0.71}, holds: {variant.target_wettest_clayey: 0.7}}

  - id: treatment.loess-too-wet-to-fire
    when: {variant.treatment: thermal_fixing, variant.target_wettest_clayey: {above: 0.5}}
    then: reject
    source: {basis: practice}
    note:
      en: The bound is that of SP 22.13330.2016, 6.9.7, which is not in force in Ukraine.
      uk: Межу взято з п. 6.9.7 СП 22.13330.2016, який в Україні не чинний.
    because:
      en: The pores of the loess hold too much water to let hot gas in (saturation {variant.target_wettest_clayey:.2f}, against 0.5 at most).
      uk: У порах лесу забагато води, щоб у них проник гарячий газ (коефіцієнт водонасичення {variant.target_wettest_clayey:.2f} за допустимого 0,5).
    examples: {fires: {variant.treatment: thermal_fixing, variant.target_wettest_clayey: 0.51}, holds: {variant.target_wettest_clayey: 0.5}}

  - id: treatment.too-dry-for-current
    when: {variant.treatment: electrochemical_fixing, variant.target_driest: {below: 0.8}}
    then: reject
    source: {basis: practice}
    because:
      en: The current moves the solution only through saturated soil (saturation {variant.target_driest:.2f}, against 0.8 at least).
      uk: Струм переміщує розчин лише у водонасиченому ґрунті (коефіцієнт водонасичення {variant.target_driest:.2f} за потрібного 0,8).
    examples: {fires: {variant.treatment: electrochemical_fixing, variant.target_driest: 0.79}, holds: {variant.target_driest: 0.8}}

  - id: treatment.block-drag
    when: {variant.deep_treatment: true, site.wetting: possible, collapse.self_weight_collapse_cm: {above: 5}}
    then: {demand: [block_drag], measures: [water_protection, monitoring]}
    source: {doc: dbn, clause: "15.14", basis: practice}
    because:
      en: The loess around the treated block can still collapse under its own weight and drag the block down.
      uk: Лес навколо підготовленого масиву може просісти від власної ваги й довантажити масив силами тертя.
    examples: {fires: {variant.deep_treatment: true, site.wetting: possible, collapse.self_weight_collapse_cm: 5.01}, holds: [{collapse.self_weight_collapse_cm: 5}, {site.wetting: excluded}]}

  - id: treatment.plate-tests
    when: {variant.treatment: [sand_piles, rammed_stone, pre_wetting_blasts, electrochemical_fixing]}
    then: {measures: [plate_tests]}
    source: {basis: practice}
    because:
      en: The gain in stiffness is an estimate, which plate tests must confirm.
      uk: Приріст жорсткості прийнято орієнтовно; його слід підтвердити штамповими випробуваннями.
    examples: {fires: {variant.treatment: rammed_stone}, holds: {variant.treatment: soil_piles}}

checks:
  column_stress:
    name: {en: Stress in a soil-cement column, uk: Напруження в ґрунтоцементному елементі}
    unit: kPa
    source: {doc: dbn, clause: "Д.1а", basis: practice}
    failure:
      en: "{attempt}: a column carries {value:.0f} kPa, and the soil-cement is allowed {limit:.0f} kPa."
      uk: "{attempt}: напруження в елементі {value:.0f} кПа перевищує допустиме для ґрунтоцементу {limit:.0f} кПа."
