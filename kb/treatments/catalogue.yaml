# The values of compacted soil are targets (Е.7), chosen at or below tables В.1-В.3 for the same void ratio.

treatments:
  soil_cushion:
    name: {en: Soil cushion, uk: Ґрунтова подушка}
    phrase: {en: on a soil cushion, uk: на ґрунтовій подушці}
    run: treatments.cushion:Cushion
    foundations: &shallow [strip, pad, strip_and_pad, cross_strip, raft, ring]
    parameters:
      key: soil_cushion
      item: soil_fill_m3
      thicknesses_m: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0]
      spread_deg: 22
      widest_bulge_m: 5
      material: {soil: loam, gamma_kn_m3: 19.3, gamma_s_kn_m3: 27.0, w: 0.18, liquidity_index: 0.5, phi_deg: 22, c_kpa: 25, e_mpa: 15, collapse: none}
    execution:
      en: Dig to the cushion's bottom and roll the soil back in layers of 0.2-0.3 m, at a moisture near its plastic limit, to a dry density of 1.65 t/m³ or more.
      uk: Розробити котлован до низу подушки й укласти ґрунт шарами по 0,2–0,3 м за вологості, близької до межі розкочування, ущільнюючи до щільності сухого ґрунту не менше 1,65 т/м³.
    source: {doc: shvets, clause: "6.2", basis: practice}
  sand_cushion:
    name: {en: Sand cushion, uk: Піщана подушка}
    phrase: {en: on a sand cushion, uk: на піщаній подушці}
    run: treatments.cushion:Cushion
    foundations: *shallow
    parameters:
      key: sand_cushion
      item: sand_fill_m3
      thicknesses_m: [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]
      spread_deg: 30
      widest_bulge_m: 5
      material: {soil: medium_sand, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, w: 0.1, phi_deg: 35, c_kpa: 1, e_mpa: 30}
    execution:
      en: Place coarse or medium sand, free of organic matter and frozen lumps, in layers of 0.2-0.4 m above the groundwater. Wet and compact each layer.
      uk: Укладати крупний або середньої крупності пісок без органічних домішок і мерзлих грудок шарами по 0,2–0,4 м вище рівня підземних вод, зволожуючи й ущільнюючи кожен шар.
    source: {doc: shvets, clause: "6.2", basis: practice}
  heavy_tamping:
    name: {en: Heavy tamping, uk: Ущільнення важкими трамбівками}
    phrase: {en: on a tamped base, uk: на утрамбованій основі}
    run: treatments.tamping:Tamping
    foundations: *shallow
    traits: {dynamic: true}
    parameters:
      thicknesses_m: [1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0]  # within table 6.1
      removes: &compaction_cures [collapsible, loose_sand, weak_clay, liquefiable, made_ground, fill, hydraulic_fill, unsettled]
      targets: &compacted
        sandy_loam: {void_ratio: 0.65, gamma_kn_m3: 18.8, gamma_s_kn_m3: 26.8, liquidity_index: 0.5, phi_deg: 24, c_kpa: 13, e_mpa: 15}
        loam: {void_ratio: 0.65, gamma_kn_m3: 19.3, gamma_s_kn_m3: 27.0, liquidity_index: 0.5, phi_deg: 22, c_kpa: 25, e_mpa: 15}
        clay: {void_ratio: 0.68, gamma_kn_m3: 19.5, gamma_s_kn_m3: 27.3, liquidity_index: 0.5, phi_deg: 17, c_kpa: 40, e_mpa: 15}
        gravelly_sand: &gravelly {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 38, c_kpa: 0, e_mpa: 30}
        coarse_sand: &coarse {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 38, c_kpa: 0, e_mpa: 30}
        medium_sand: &medium {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 35, c_kpa: 1, e_mpa: 30}
        fine_sand: &fine {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 32, c_kpa: 2, e_mpa: 28}
        silty_sand: &silty {void_ratio: 0.65, gamma_kn_m3: 18.0, gamma_s_kn_m3: 26.6, phi_deg: 30, c_kpa: 4, e_mpa: 18}
    execution:
      en: Leave the pit short by the expected lowering, and tamp in overlapping tracks until a blow sinks the tamper by only 1 cm in sand or 1.5 cm in clayey soil. The blows shake nearby buildings.
      uk: Котлован розробити з недобором на очікуване зниження поверхні й трамбувати з перекриттям слідів до відмови 1 см у пісках або 1,5 см у глинистих ґрунтах. Удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "6.1", basis: practice}

  # Deep treatments. `treats` names the marks, and the soils under each, that one improves; it `spares` soil with the
  # other marks. Diameters, radii, gains and amounts with no source beside them are practice.
  soil_piles:
    name: {en: Soil piles, uk: Ущільнення ґрунтовими палями}
    phrase: {en: on a base compacted with soil piles, uk: 'на основі, ущільненій ґрунтовими палями'}
    run: treatments.columns:Columns
    foundations: &usual [strip, pad, strip_and_pad, raft]
    traits: &shaking {deep_treatment: true, dynamic: true}
    parameters:
      key: soil_piles
      treats:
        collapsible: &loess [sandy_loam, loam, clay, silty_sand]
        made_ground: [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand, sandy_loam, loam, clay]
      spares: &spared [organic, swelling, frozen, unsuitable]
      removes: *compaction_cures
      targets: *compacted
      diameter_m: 0.5
      widest_diameters: 4  # the widest compacted zone (6.1)
      per_hole_m: {soil_pile_m: 1}
      per_m2: {tamping_m3: 1.5}  # the loosened top is tamped again (7.7)
    execution:
      en: Punch 0.5 m holes on a triangular grid and fill them with local soil at its optimum moisture, rammed to a dry density of 1.75 t/m³ in the piles. Then tamp the loosened top. The holes must stand unlined, boulders stop the punch, and the blows shake nearby buildings.
      uk: Пробити свердловини діаметром 0,5 м за трикутною сіткою і заповнити їх місцевим ґрунтом оптимальної вологості з трамбуванням до щільності сухого ґрунту 1,75 т/м³ у тілі палі, після чого доущільнити буферний шар. Стінки свердловин мають стояти без кріплення; валуни зупиняють снаряд, а удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "6.1, 7.2, 7.7", basis: practice}
  sand_piles:
    name: {en: Sand piles, uk: Ущільнення піщаними палями}
    phrase: {en: on a base compacted with sand piles, uk: 'на основі, ущільненій піщаними палями'}
    run: treatments.columns:Columns
    foundations: *usual
    traits: *shaking
    parameters:
      key: sand_piles
      treats:
        loose_sand: &sands [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand]
        weak_clay: &clayey [sandy_loam, loam, clay]
      spares: [organic, swelling, frozen, unsuitable, collapsible]
      removes: *compaction_cures
      targets: {gravelly_sand: *gravelly, coarse_sand: *coarse, medium_sand: *medium, fine_sand: *fine, silty_sand: *silty}
      element: {e_mpa: 30, modular_ratio: 5, gain: 1.8, most_mpa: 12}
      reinforcing_removes: []
      diameter_m: 0.5
      widest_diameters: 4
      part_m: 10
      per_hole_m: {sand_pile_m: 1}
      per_m2: {sand_fill_m3: 0.3}
    execution:
      en: Sink a 0.5 m casing on a triangular grid, and withdraw it as the hole is filled with compacted sand. The casing allows work under water, but boulders stop it and the vibration reaches nearby buildings.
      uk: Занурити інвентарну трубу діаметром 0,5 м за трикутною сіткою і витягати її в міру заповнення свердловини ущільненим піском. Труба дає змогу працювати нижче рівня підземних вод, але валуни її зупиняють, а вібрація передається сусіднім будівлям.
    source: {doc: shvets, clause: "6.1", basis: practice}
  vibro_compaction:
    name: {en: Vibro-compaction, uk: Глибинне віброущільнення}
    phrase: {en: on vibro-compacted sand, uk: на віброущільненій основі}
    run: treatments.zones:Zones
    foundations: *usual
    traits: *shaking
    parameters:
      key: vibro_compaction
      treats:
        loose_sand: &clean_sands [gravelly_sand, coarse_sand, medium_sand, fine_sand]
        unsettled: *clean_sands
      spares: *spared
      removes: *compaction_cures
      targets: *compacted
      radius_m: {fine_sand: 0.9, other: 1.2}
      part_m: 6
      per_hole_m: {vibro_probe_m: 1}
      per_m3: {sand_fill_m3: 0.1}
    execution:
      en: Sink and slowly raise a vibrating probe on a triangular grid, feeding water where the sand is not saturated, and make up the sunken surface with sand. Check the density by sounding. Loose sand under nearby buildings may settle too.
      uk: Занурювати й повільно піднімати віброснаряд за трикутною сіткою, подаючи воду в неводонасичений пісок; зниження поверхні компенсувати досипанням. Щільність перевірити зондуванням. Пухкий пісок під сусідніми будівлями також може осісти.
    source: {doc: shvets, clause: "6.1, 7.7", basis: practice}
  pre_wetting:
    name: {en: Pre-wetting, uk: Попереднє замочування}
    phrase: {en: on pre-wetted loess, uk: на попередньо замоченій основі}
    run: treatments.pre_wetting:PreWetting
    foundations: *usual
    traits: {deep_treatment: true}
    parameters:
      key: pre_wetting
      treats: {collapsible: *loess}
      spares: *spared
      radius_m: {other: 1.8}
      cushion_m: 3
      cushion: &rolled {targets: *compacted, removes: *compaction_cures}
      per_hole_m: {soaking_hole_m: 1}
      per_m3: {soaked_loess_m3: 1}
    execution:
      en: Flood a shallow pit with sand-filled drain holes until the surface stops sinking, which takes months. Let the top dry, then dig it out and roll it back as a cushion. The ground sinks and cracks well beyond the pit.
      uk: Замочувати ґрунт із неглибокого котловану через заповнені піском дренажні свердловини до стабілізації просідання, що триває місяці. Після підсихання верхній шар вийняти й укласти як ґрунтову подушку. Поверхня просідає й тріскається далеко за межами котловану.
    source: {doc: shvets, clause: "7.2", basis: practice}
  pre_wetting_blasts:
    name: {en: Pre-wetting with deep blasts, uk: Попереднє замочування з глибинними вибухами}
    phrase: {en: on loess compacted by wetting and blasts, uk: 'на основі, ущільненій замочуванням і вибухами'}
    run: treatments.pre_wetting:Soaking
    foundations: *usual
    traits: *shaking
    parameters:
      key: pre_wetting_blasts
      treats: {collapsible: *loess}
      spares: *spared
      cushion_m: 3
      cushion: *rolled
      per_m3: {soaked_loess_m3: 1}
      removes: [collapsible]
      gains: {e: 1.5, c: 1, most_mpa: 12, most_kpa: 25}
      radius_m: {other: 2.4}
      per_hole_m: {soaking_hole_m: 1, blast_hole_m: 1}
    execution:
      en: Soak the loess through drain holes, then fire charges in holes between them. Once the surface has stopped sinking and the top has dried, roll it back as a cushion. A licensed blasting contractor and a clear safety zone are needed.
      uk: Замочити лес через дренажні свердловини й підірвати заряди у свердловинах між ними. Після стабілізації просідання й підсихання верхній шар укласти як ґрунтову подушку. Потрібні ліцензований виконавець вибухових робіт і вільна небезпечна зона.
    source: {doc: shvets, clause: "6.1, 7.2", basis: practice}
  rammed_stone:
    name: {en: Rammed crushed stone, uk: Втрамбовування щебеню}
    phrase: {en: on a weak layer strengthened with rammed stone, uk: 'на слабкому шарі, підсиленому втрамбованим щебенем'}
    run: treatments.columns:Columns
    foundations: *usual
    traits: *shaking
    parameters:
      key: rammed_stone
      treats:
        weak_clay: *clayey
        organic: [peat, mud, sapropel, sandy_loam, loam, clay, fine_sand, silty_sand]
      spares: [swelling, frozen, unsuitable, collapsible]
      element: {e_mpa: 40, modular_ratio: 5, gain: 2, most_mpa: 15}
      reinforcing_removes: []
      diameter_m: 0.8  # of the rammed bulb
      widest_diameters: 3
      per_hole_m: {soil_pile_m: 1}
      per_m3: {rammed_stone_m3: 0.3}
    execution:
      en: Punch holes through the cover to the weak layer, ram crushed stone into it in batches, and fill the holes with rammed sand. Prove the result with plate tests. The blows shake nearby buildings.
      uk: Пробити свердловини крізь покривний шар до слабкого, порціями втрамбувати в нього щебінь і заповнити свердловини піском з ущільненням. Результат підтвердити штамповими випробуваннями. Удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "6.1", basis: practice}
  soil_cement_columns:
    name: {en: Soil-cement columns, uk: Армування ґрунтоцементними елементами}
    phrase: {en: on a base reinforced with soil-cement columns, uk: 'на основі, армованій ґрунтоцементними елементами'}
    run: treatments.columns:Columns
    foundations: *usual
    traits: &quiet {deep_treatment: true}
    parameters:
      key: soil_cement_columns
      treats:  # Р.2, and organic soil by practice
        collapsible: *loess
        weak_clay: *clayey
        loose_sand: *sands
        unsettled: [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand, sandy_loam, loam, clay]
        organic: [peat, mud, sapropel, sandy_loam, loam, clay, fine_sand, silty_sand]
      spares: [swelling, frozen, unsuitable, saline]
      organic_share: 0.5  # of the columns' modulus and strength, in organic soil
      closest_diameters: 2  # Р.6
      element: {e_mpa: 100, c_kpa: 150, strength_kpa: 2000, safety: 2, gain: 3, least_mpa: 20, most_mpa: 30}  # the gain is from 6.3
      reinforcing_removes: [collapsible]
      diameter_m: 0.5
      widest_diameters: 3  # Р.6 allows 5, but the soil between must not collapse
      blanket_per_spacing: 0.5  # 6.3
      part_m: 12
      per_hole_m: {soil_cement_column_m: 1}
      per_m2: {stone_blanket_m3: 0.55, excavation_m3: 0.55}
    execution:
      en: Mix cement slurry into the soil in 0.5 m columns on a triangular grid, above or below the groundwater and with no vibration. Cover their heads with crushed stone half a spacing thick, and test cores at 28 days. Boulders stop the mixer.
      uk: Влаштувати бурозмішувальним способом елементи діаметром 0,5 м за трикутною сіткою — без вібрації, вище або нижче рівня підземних вод. Голови перекрити щебеневою подушкою завтовшки в половину кроку; керни випробувати у віці 28 діб. Валуни зупиняють змішувач.
    source: {doc: shvets, clause: "6.3", basis: practice}
  silicatisation:
    name: {en: Silicatisation, uk: Силікатизація}
    phrase: {en: on silicate-grouted soil, uk: на силікатизованій основі}
    run: treatments.zones:Zones
    foundations: &groutable [strip, pad, strip_and_pad, raft, as_built]
    traits: *quiet
    parameters:
      key: silicatisation
      treats: {collapsible: *loess, loose_sand: *sands}
      spares: &spared_by_binders [organic, swelling, frozen, unsuitable, saline]
      removes: [collapsible, liquefiable]
      gains: {e: 3, c: 4, least_kpa: 30, most_mpa: 40, most_kpa: 60}  # half of the best gains in 6.3
      radius_m:  # steps of permeability in m/day and radius
        sandy_loam: &in_loess [[0.2, 0.4], [0.5, 0.6], [1, 0.8]]
        loam: *in_loess
        clay: *in_loess
        other: [[0.5, 0.3], [10, 0.4], [20, 0.6], [50, 0.8]]
      part_m: 4
      per_hole_m: {injector_m: 1}
      per_m3: {silicate_grouted_m3: 1}
    execution:
      en: Inject sodium silicate through injectors on a triangular grid, as one solution in loess and with a hardener in sand. Choose the mix and radius by chemical analysis and a trial; soil fouled by acid effluent sets unevenly.
      uk: Нагнітати силікат натрію через ін’єктори за трикутною сіткою — одним розчином у лес, з отверджувачем у пісок. Рецептуру й радіус визначити хімічним аналізом і дослідним закріпленням; забруднений кислими стоками ґрунт закріплюється нерівномірно.
    source: {doc: shvets, clause: "6.3", basis: practice}
  resin_grouting:
    name: {en: Resin grouting, uk: Смолізація}
    phrase: {en: on resin-grouted sand, uk: на закріпленій смолою основі}
    run: treatments.zones:Zones
    foundations: *groutable
    traits: *quiet
    parameters:
      key: resin_grouting
      treats: {loose_sand: *sands}
      spares: *spared_by_binders
      removes: [liquefiable]
      gains: {e: 3, c: 1, least_kpa: 50, most_mpa: 50, most_kpa: 50}
      radius_m: {other: [[0.5, 0.3], [5, 0.5], [10, 0.65], [20, 0.8]]}  # within the range in 6.3
      part_m: 4
      per_hole_m: {injector_m: 1}
      per_m3: {resin_grouted_m3: 1}
    execution:
      en: Inject urea resin with an acid hardener through injectors on a triangular grid. Make a trial first, since carbonates and clay spoil the setting. The resin gives off formaldehyde, so ventilate the works and protect the groundwater.
      uk: Нагнітати карбамідну смолу з кислотним отверджувачем через ін’єктори за трикутною сіткою. Потрібне дослідне закріплення, бо карбонати й глина заважають твердінню. Смола виділяє формальдегід, тому слід забезпечити вентиляцію й захист підземних вод.
    source: {doc: shvets, clause: "6.3", basis: practice}
  cement_grouting:
    name: {en: Cement grouting, uk: Цементація}
    phrase: {en: on cement-grouted soil, uk: на зацементованій основі}
    run: treatments.zones:Zones
    foundations: *groutable
    traits: *quiet
    parameters:
      key: cement_grouting
      treats:
        loose_sand: [gravelly_sand, coarse_sand]
        made_ground: [coarse, gravelly_sand, coarse_sand]
      spares: *spared_by_binders
      removes: [liquefiable]
      gains: {e: 2, c: 1, least_kpa: 20, most_mpa: 50, most_kpa: 20}
      radius_m: {other: [[50, 0.5], [100, 0.75], [200, 1.0]]}
      part_m: 4
      per_hole_m: {injector_m: 1}
      per_m3: {cement_grouted_m3: 1}
    execution:
      en: Pump cement grout through holes on a triangular grid, with their tops sealed so that it cannot rise. Find the radius by a trial; fast-flowing groundwater washes the grout out.
      uk: Нагнітати цементний розчин через свердловини за трикутною сіткою, затампонувавши їхні устя. Радіус закріплення визначити дослідом; швидкий потік підземних вод вимиває розчин.
    source: {doc: shvets, clause: "6.3", basis: practice}
  thermal_fixing:
    name: {en: Thermal fixing, uk: Термічне закріплення}
    phrase: {en: on fired loess, uk: на термічно закріпленій основі}
    run: treatments.zones:Zones
    foundations: *usual
    traits: *quiet
    parameters:
      key: thermal_fixing
      treats: {collapsible: *clayey}
      spares: *spared
      removes: [collapsible]
      gains: {e: 3, c: 3, most_mpa: 40, most_kpa: 60}
      radius_m: {other: 1.0}  # columns are 1.5-3 m across (6.3)
      per_hole_m: {injector_m: 1}
      per_m3: {fired_loess_m3: 1}
    execution:
      en: Burn fuel under pressure in sealed holes for 5-10 days, keeping the soil above 400 °C, until the fired columns meet. The soil must be dry enough to pass the gases, and buried services must be kept clear of the heat.
      uk: Спалювати паливо під тиском у герметизованих свердловинах протягом 5–10 діб за температури ґрунту понад 400 °C до змикання випалених стовпів. Ґрунт має бути досить сухим, щоб пропускати гази; підземні мережі слід винести із зони нагрівання.
    source: {doc: shvets, clause: "6.3", basis: practice}
  electrochemical_fixing:
    name: {en: Electrochemical fixing, uk: Електрохімічне закріплення}
    phrase: {en: on electrochemically fixed soil, uk: на електрохімічно закріпленій основі}
    run: treatments.zones:Zones
    foundations: *groutable
    traits: *quiet
    parameters:
      key: electrochemical_fixing
      treats: {weak_clay: *clayey}
      spares: [organic, swelling, frozen, unsuitable, saline, collapsible]
      removes: []
      gains: {e: 2, c: 1.5, most_mpa: 12, most_kpa: 40}
      radius_m: {other: 0.6}  # electrodes stand 0.5-3 m apart (6.3)
      part_m: 8
      per_hole_m: {injector_m: 1}
      per_m3: {electro_fixed_m3: 1}
    execution:
      en: Pass direct current between perforated anodes, fed with the fixing solution, and wellpoint cathodes, from which the water is pumped. Find the current density by a trial. Fence the site off, and protect buried metal from stray current.
      uk: Пропускати постійний струм між перфорованими анодами, у які подають закріплювальний розчин, і голкофільтрами-катодами, з яких відкачують воду. Густину струму визначити дослідом. Ділянку огородити, а підземні металеві конструкції захистити від блукаючих струмів.
    source: {doc: shvets, clause: "6.3", basis: practice}
