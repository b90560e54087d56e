# Peat, peaty soil, sapropel and mud.

hazards:
  organic:
    name: {en: Organic soil, uk: Біогенні ґрунти й мули}
    classes:
      slightly_peaty: {en: slightly peaty, uk: слабозаторфовані}
      medium_peaty: {en: medium peaty, uk: середньозаторфовані}
      heavily_peaty: {en: heavily peaty, uk: сильнозаторфовані}
      mud: {en: mud, uk: мул}
      sapropel: {en: sapropel, uk: сапропель}
      peat: {en: peat, uk: торф}
    values: [organic.thickness_m, organic.top_m, organic.bottom_m]

marks:
  too_soft: {en: organic soil that may not carry a base directly, uk: 'біогенний ґрунт або мул, на який не можна спирати підошву'}
  slow_draining: {en: saturated soil that consolidates slowly, uk: 'водонасичений ґрунт, що повільно ущільнюється'}
  settling: {en: soil that settles around piles, uk: 'ґрунт, що осідає навколо паль'}
  thixotropic: {en: soil that loses strength when shaken, uk: тиксотропний ґрунт}
  admixture: {en: soil with an organic admixture, uk: ґрунт із домішкою органічних речовин}

facts:
  site.water_lowering: {type: flag, label: {en: the groundwater will be lowered, uk: передбачено зниження рівня підземних вод}}
  site.water_lowering_data: {type: word, words: &data [given, none, missing], label: {en: forecast of groundwater lowering, uk: прогноз зниження рівня підземних вод}}
  layer.organic_content: {label: {en: organic content, uk: відносний вміст органічної речовини}}
  layer.organic_content_data: {type: word, words: *data, label: {en: test of organic content, uk: визначення вмісту органічної речовини}}
  layer.c_v_m2_year: {unit: m2/year, label: {en: coefficient of consolidation, uk: коефіцієнт консолідації}}
  layer.c_v_m2_year_data: {type: word, words: *data, label: {en: consolidation test, uk: консолідаційне випробування}}
  organic.thickness_m: {unit: m, label: {en: total thickness of organic soil, uk: сумарна товщина біогенних ґрунтів і мулів}}
  organic.top_m: {unit: m, label: {en: depth of the top of organic soil, uk: глибина покрівлі біогенних ґрунтів і мулів}}
  organic.bottom_m: {unit: m, label: {en: depth of the bottom of organic soil, uk: глибина підошви біогенних ґрунтів і мулів}}
  variant.organic_loaded_m: {design: true, unit: m, label: {en: organic soil in the compressible zone, uk: товщина біогенних ґрунтів і мулів у стисливій товщі}}
  variant.consolidation_years: {design: true, unit: years, label: {en: time to 90 % of the settlement, uk: час досягнення 90 % осідання}}

rules:
  - id: organic.peat
    when: {layer.soil: peat}
    then: {hazard: organic, class: peat, mark: too_soft}
    source: {doc: dbn, clause: "9.3.1", basis: norm}
    because:
      en: "“{layer.name}” is peat, {layer.thickness_m} m thick: very compressible, and slow to settle."
      uk: "Шар «{layer.name}» завтовшки {layer.thickness_m} м дуже стисливий і осідає повільно, як усі торфи."
    examples:
      fires: {layer.soil: peat}
      holds: {layer.soil: loam}

  - id: organic.sapropel
    when: {layer.soil: sapropel}
    then: {hazard: organic, class: sapropel, mark: too_soft}
    source: {doc: dbn, clause: "9.3.1", basis: norm}
    note:
      en: The norm bars a base only from sapropel that is poor in minerals, and sets no bound; every sapropel is taken as such.
      uk: Норми забороняють спирання лише на слабомінеральні сапропелі, але межі не встановлюють; таким прийнято кожен сапропель.
    because:
      en: "“{layer.name}” is sapropel, {layer.thickness_m} m thick: very compressible, and slow to settle."
      uk: "Шар «{layer.name}» — сапропель завтовшки {layer.thickness_m} м: він дуже стисливий і осідає повільно."
    examples:
      fires: {layer.soil: sapropel}
      holds: {layer.soil: loam}

  - id: organic.mud
    when: {layer.soil: mud}
    then: {hazard: organic, class: mud, mark: too_soft}
    source: {doc: dbn, clause: "9.3.1", basis: norm}
    because:
      en: "“{layer.name}” is mud, {layer.thickness_m} m thick: very compressible, and slow to settle."
      uk: "Шар «{layer.name}» — мул завтовшки {layer.thickness_m} м: він дуже стисливий і осідає повільно."
    examples:
      fires: {layer.soil: mud}
      holds: {layer.soil: loam}

  - id: organic.slightly-peaty
    when: {layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.organic_content: {above: 0.1, at_most: 0.25}}
    then: {hazard: organic, class: slightly_peaty}
    source: {doc: shvets, clause: "1.2, 1.4", basis: textbook}
    because:
      en: "“{layer.name}” is slightly peaty: its organic content is {layer.organic_content}."
      uk: "Шар «{layer.name}» — слабозаторфований ґрунт: відносний вміст органічної речовини {layer.organic_content}."
    examples:
      fires: {layer.soil: loam, layer.organic_content: 0.25}
      holds: [{layer.organic_content: 0.1}, {layer.organic_content: 0.251}, {layer.soil: topsoil}]

  - id: organic.medium-peaty
    when: {layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.organic_content: {above: 0.25, at_most: 0.4}}
    then: {hazard: organic, class: medium_peaty}
    source: {doc: shvets, clause: "1.2, 1.4", basis: textbook}
    because:
      en: "“{layer.name}” is medium peaty: its organic content is {layer.organic_content}."
      uk: "Шар «{layer.name}» — середньозаторфований ґрунт: відносний вміст органічної речовини {layer.organic_content}."
    examples:
      fires: {layer.soil: loam, layer.organic_content: 0.4}
      holds: [{layer.organic_content: 0.25}, {layer.organic_content: 0.401}, {layer.soil: topsoil}]

  - id: organic.heavily-peaty
    when: {layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.organic_content: {above: 0.4, below: 0.5}}
    then: {hazard: organic, class: heavily_peaty, mark: too_soft}
    source: {doc: shvets, clause: "1.2, 1.4", basis: textbook}
    because:
      en: "“{layer.name}” is heavily peaty: its organic content is {layer.organic_content}."
      uk: "Шар «{layer.name}» — сильнозаторфований ґрунт: відносний вміст органічної речовини {layer.organic_content}."
    examples:
      fires: {layer.soil: loam, layer.organic_content: 0.401}
      holds: [{layer.organic_content: 0.4}, {layer.organic_content: 0.5}, {layer.soil: topsoil}]

  - id: organic.peat-by-content
    when: {layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.organic_content: {at_least: 0.5}}
    then: {hazard: organic, class: peat, mark: too_soft}
    source: {doc: shvets, clause: "1.2, 1.4", basis: textbook}
    because:
      en: "“{layer.name}” is peat: its organic content is {layer.organic_content}."
      uk: "Шар «{layer.name}» — торф: відносний вміст органічної речовини {layer.organic_content}."
    examples:
      fires: {layer.soil: loam, layer.organic_content: 0.5}
      holds: [{layer.organic_content: 0.499}, {layer.soil: topsoil}]

  - id: organic.admixture-in-sand
    when: {layer.soil: [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand], layer.organic_content: {above: 0.03, at_most: 0.1}}
    then: {mark: admixture, advise: true}
    source: {basis: practice}
    note:
      en: "The bound, with the factors, is that of SP 22.13330.2016, table 6.5, which is not in force in Ukraine."
      uk: "Межу й коефіцієнти взято із СП 22.13330.2016, табл. 6.5, який в Україні не чинний."
    because:
      en: "“{layer.name}” has an organic admixture of {layer.organic_content}, which lowers its design resistance."
      uk: "Шар «{layer.name}» має домішку органічних речовин {layer.organic_content}, що знижує його розрахунковий опір."
    examples:
      fires: {layer.soil: fine_sand, layer.organic_content: 0.031}
      holds: [{layer.organic_content: 0.03}, {layer.organic_content: 0.101}]

  - id: organic.admixture-in-clay
    when: {layer.soil: [sandy_loam, loam, clay], layer.organic_content: {above: 0.05, at_most: 0.1}}
    then: {mark: admixture, advise: true}
    source: {basis: practice}
    note:
      en: "The bound, with the factors, is that of SP 22.13330.2016, table 6.5, which is not in force in Ukraine."
      uk: "Межу й коефіцієнти взято із СП 22.13330.2016, табл. 6.5, який в Україні не чинний."
    because:
      en: "“{layer.name}” has an organic admixture of {layer.organic_content}, which lowers its design resistance."
      uk: "Шар «{layer.name}» має домішку органічних речовин {layer.organic_content}, що знижує його розрахунковий опір."
    examples:
      fires: {layer.soil: loam, layer.organic_content: 0.051}
      holds: [{layer.organic_content: 0.05}, {layer.organic_content: 0.101}]

  - id: organic.untested-content
    when: {layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.origin: biogenic, layer.organic_content_data: missing}
    then:
      hazard: organic
      ask:
        field: "{layer.field}.organic_content"
        text:
          en: Find the organic content of “{layer.name}” (loss on ignition).
          uk: Визначте вміст органічної речовини в шарі «{layer.name}» (втрати при прожарюванні).
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: “{layer.name}” is biogenic and its organic content is unknown, so it is taken as peaty.
      uk: Шар «{layer.name}» біогенний, а вміст органічної речовини невідомий, тому його вважають заторфованим.
    examples:
      fires: {layer.soil: loam, layer.origin: biogenic, layer.organic_content_data: missing}
      holds: [{layer.origin: alluvial}, {layer.organic_content_data: given}]

  - id: organic.mud-like-indices
    when: {layer.soil: [sandy_loam, loam, clay], layer.liquidity_index: {above: 1}, layer.void_ratio: {at_least: 0.9}, layer.organic: false}
    then:
      advise: true
      ask:
        field: "{layer.field}.soil"
        text:
          en: Check whether “{layer.name}” is mud, a recent sediment of a water body.
          uk: Перевірте, чи не є шар «{layer.name}» мулом — сучасним осадом водойми.
    source: {doc: shvets, clause: "1.2", basis: practice}
    because:
      en: “{layer.name}” is liquid and porous like mud (void ratio {layer.void_ratio:.2f}). It is calculated as the soil entered; a base may not rest on mud.
      uk: Шар «{layer.name}» текучий і пористий, як мул (коефіцієнт пористості {layer.void_ratio:.2f}). Його розраховано за заданою назвою; спирати фундамент на мул не можна.
    examples:
      fires: {layer.soil: clay, layer.liquidity_index: 1.01, layer.void_ratio: 0.9, layer.organic: false}
      holds: [{layer.liquidity_index: 1}, {layer.void_ratio: 0.89}]

  - id: organic.extent
    when: {hazard.organic: true}
    then: {demand: [assumed_weights, organic_extent]}
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: The depth and thickness of the organic soil decide whether to cut through, replace or preload it.
      uk: Від глибини й товщини біогенних ґрунтів залежить, прорізати їх, замінити чи обтиснути.
    examples:
      fires: {hazard.organic: true}
      holds: {hazard.organic: false}

  - id: organic.aggressive-water
    when: {hazard.organic: true}
    then: {measures: [corrosion_protection]}
    source: {doc: shvets, clause: "7.4", basis: textbook}
    because:
      en: The water in organic soil and mud is as a rule strongly aggressive to buried structures.
      uk: Підземні води в біогенних ґрунтах і мулах зазвичай сильно агресивні до підземних конструкцій.
    examples:
      fires: {hazard.organic: true}
      holds: {hazard.organic: false}

  - id: organic.monitoring
    when: {hazard.organic: true}
    then: {measures: [monitoring]}
    source: {doc: shvets, clause: "7.4", basis: practice}
    note:
      en: The textbook asks this of one in ten standard buildings of 5 storeys or more, of those over 16 storeys, unique or spanning over 24 m, and wherever deformations are large. Here it is asked of every building.
      uk: Підручник вимагає цього для однієї з десяти типових будівель від 5 поверхів, для будівель понад 16 поверхів, унікальних, із прольотами понад 24 м і за значних деформацій. Тут вимогу поширено на всі будівлі.
    because:
      en: Settlements on organic soil are to be measured on the site.
      uk: На біогенних ґрунтах і мулах слід вести натурні вимірювання деформацій.
    examples:
      fires: {hazard.organic: true}
      holds: {hazard.organic: false}

  - id: organic.mud-gas
    when: {layer.soil: [mud, sapropel]}
    then: {mark: thixotropic, measures: [gas_venting]}
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: “{layer.name}” may give off gas, and loses its strength when disturbed.
      uk: Шар «{layer.name}» може виділяти газ і втрачає міцність при порушенні структури.
    examples:
      fires: {layer.soil: mud}
      holds: {layer.soil: peat}

  - id: organic.thixotropy
    when: {variant.dynamic: true, variant.above_thixotropic: true}
    then: advise
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: Blows or vibration liquefy mud for a time; let it rest before testing or loading the foundations.
      uk: Удари й вібрація тимчасово розріджують мул; перед випробуванням і навантаженням фундаментів потрібен відпочинок ґрунту.
    examples:
      fires: {variant.dynamic: true, variant.above_thixotropic: true}
      holds: [{variant.dynamic: false}, {variant.above_thixotropic: false}]

  - id: organic.under-open-water
    when: {layer.organic: true, layer.top_m: 0, layer.submerged: true}
    then: {measures: [sand_blanket]}
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: “{layer.name}” lies under water from the surface; a layer of sand must be placed on it to let the pore water out.
      uk: Шар «{layer.name}» обводнений з поверхні; на нього слід намити шар піску для вільного виходу порової води.
    examples:
      fires: {layer.organic: true, layer.top_m: 0, layer.submerged: true}
      holds: [{layer.top_m: 0.5}, {layer.submerged: false}]

  - id: organic.no-direct-bearing
    when: {variant.family: shallow, variant.bearing_too_soft: true}
    then: reject
    source: {doc: dbn, clause: "9.3.2", basis: norm}
    because:
      en: At {variant.level_m} m the base would rest on “{variant.bearing_name}”; peat, heavily peaty soil, sapropel and mud may not carry a foundation directly.
      uk: На глибині {variant.level_m} м підошва спиралася б на шар «{variant.bearing_name}», а спирати фундамент безпосередньо на торф, сильнозаторфований ґрунт, сапропель і мул не допускається.
    examples:
      fires: {variant.family: shallow, variant.bearing_too_soft: true}
      holds: {variant.bearing_too_soft: false}

  - id: organic.bearing-unclassed
    when: {variant.family: shallow, variant.bearing_organic: true, variant.bearing_too_soft: false, variant.bearing_organic_content_data: missing}
    then:
      verdict: undecided
      ask:
        field: "{variant.bearing_field}.organic_content"
        text:
          en: Find the organic content of “{variant.bearing_name}” (loss on ignition).
          uk: Визначте вміст органічної речовини в шарі «{variant.bearing_name}» (втрати при прожарюванні).
    source: {doc: dbn, clause: "9.3.2", basis: practice}
    because:
      en: The base would rest on “{variant.bearing_name}”, which is allowed only up to an organic content of 0.4.
      uk: Підошва спиралася б на шар «{variant.bearing_name}», що допустимо лише за вмісту органічної речовини до 0,4.
    examples:
      fires: {variant.family: shallow, variant.bearing_organic: true, variant.bearing_too_soft: false, variant.bearing_organic_content_data: missing}
      holds: {variant.bearing_organic_content_data: given}

  - id: organic.reduced-resistance
    when: {variant.family: shallow, variant.bearing_organic: true}
    then: {demand: [reduced_resistance]}
    source: {doc: shvets, clause: "7.4", basis: practice}
    note:
      en: "The textbook gives 0.8 as the least factor; 0.7 is that of SP 22.13330.2016, table 6.5, which is not in force in Ukraine."
      uk: "У підручнику найменший коефіцієнт — 0,8; значення 0,7 взято із СП 22.13330.2016, табл. 6.5, який в Україні не чинний."
    because:
      en: "On peaty soil the design resistance takes a working factor of 0.8, or 0.7 on silty sand."
      uk: "На заторфованому ґрунті розрахунковий опір визначають із коефіцієнтом умов роботи 0,8, а на пилуватому піску — 0,7."
    examples:
      fires: {variant.family: shallow, variant.bearing_organic: true}
      holds: {variant.bearing_organic: false}

  - id: organic.admixture-under-base
    when: {variant.family: shallow, variant.below_admixture: true}
    then: {demand: [reduced_resistance, soft_layer]}
    source: {basis: practice}
    because:
      en: "Soil with an organic admixture takes lower working factors."
      uk: "Для ґрунту з домішкою органічних речовин приймають знижені коефіцієнти умов роботи."
    examples:
      fires: {variant.family: shallow, variant.below_admixture: true}
      holds: [{variant.below_admixture: false}]

  - id: organic.deeper-zone
    when: {variant.below_organic: true}
    then: {demand: [organic_zone, soft_layer, consolidation_time]}
    source: {doc: shvets, clause: "7.4", basis: textbook}
    note:
      en: In the mineral soil under the last organic layer the zone ends as in Д.10.
      uk: У мінеральному ґрунті під останнім біогенним шаром межу стисливої товщі визначено за Д.10.
    because:
      en: Organic soil under a foundation counts down to where the added stress falls to 3 kPa, and settles slowly.
      uk: Біогенні ґрунти під фундаментом враховують до глибини, де додаткове напруження спадає до 3 кПа; вони осідають повільно.
    examples:
      fires: {variant.below_organic: true}
      holds: {variant.below_organic: false}

  - id: organic.both-limit-states
    when: {variant.family: shallow, variant.below_organic: true}
    then: {demand: [bearing_capacity]}
    source: {doc: dbn, clause: "9.3.3", basis: norm}
    because:
      en: A base with peat or peaty soil is checked for bearing capacity as well as deformation.
      uk: Основу з торфом або заторфованим ґрунтом розраховують і за несучою здатністю, і за деформаціями.
    examples:
      fires: {variant.family: shallow, variant.below_organic: true}
      holds: {variant.below_organic: false}

  - id: organic.slow-by-test
    when: {layer.organic: true, layer.may_be_saturated: true, layer.c_v_m2_year: {at_most: 1000}}
    then: {mark: slow_draining}
    if_unknown: apply
    source: {doc: dbn, clause: "7.10.4", basis: norm}
    because:
      en: “{layer.name}” consolidates slowly ({layer.c_v_m2_year} m²/year), so a load first goes to its pore water.
      uk: Шар «{layer.name}» ущільнюється повільно ({layer.c_v_m2_year} м²/рік), тому навантаження спершу сприймає порова вода.
    examples:
      fires: {layer.organic: true, layer.may_be_saturated: true, layer.c_v_m2_year: 1000}
      holds: [{layer.may_be_saturated: false}, {layer.c_v_m2_year: 1001}]

  - id: organic.slow-untested
    when: {layer.organic: true, layer.may_be_saturated: true, layer.c_v_m2_year_data: missing}
    then: {mark: slow_draining}
    if_unknown: apply
    source: {doc: dbn, clause: "7.10.4", basis: practice}
    because:
      en: “{layer.name}” has no consolidation test, so it is taken to drain slowly.
      uk: Шар «{layer.name}» не випробуваний на консолідацію, тому його вважають таким, що ущільнюється повільно.
    examples:
      fires: {layer.organic: true, layer.may_be_saturated: true, layer.c_v_m2_year_data: missing}
      holds: [{layer.may_be_saturated: false}, {layer.c_v_m2_year_data: given}]

  - id: organic.undrained
    when: {variant.family: shallow, variant.below_slow_draining: true}
    then: {demand: [undrained_capacity]}
    source: {doc: dbn, clause: "7.10.4, Ж.4", basis: norm}
    note:
      en: The shape factor on cohesion is read as 1 + 0.11/η, and none is put on the surcharge. A buried layer is checked under the stress that reaches its top.
      uk: Коефіцієнт форми для зчеплення прийнято 1 + 0,11/η, а для привантаження — 1. Похований шар перевірено на напруження на його покрівлі.
    because:
      en: Saturated organic soil must carry the load before it has consolidated.
      uk: Водонасичений біогенний ґрунт має витримати навантаження в нестабілізованому стані.
    examples:
      fires: {variant.family: shallow, variant.below_slow_draining: true}
      holds: {variant.below_slow_draining: false}

  - id: organic.cushion-weight
    when: {variant.treatment: {not: none}, variant.below_organic: true}
    then: {demand: [cushion_weight]}
    source: {basis: practice}
    because:
      en: A cushion is heavier than the soil that it replaces, and loads the organic soil left below.
      uk: Подушка важча за замінений ґрунт і довантажує біогенний ґрунт, що залишається нижче.
    examples:
      fires: {variant.treatment: sand_cushion, variant.below_organic: true}
      holds: {variant.treatment: none}

  - id: organic.cannot-compact
    when: {variant.family: shallow, variant.dynamic: true, variant.bearing_organic: true}
    then: reject
    source: {basis: practice}
    because:
      en: Blows do not compact the organic soil at {variant.level_m} m.
      uk: Біогенний ґрунт на глибині {variant.level_m} м ударами не ущільнюється.
    examples:
      fires: {variant.family: shallow, variant.dynamic: true, variant.bearing_organic: true}
      holds: {variant.dynamic: false}

  - id: organic.stiffen-structure
    when: {variant.organic_loaded_m: {above: 0}}
    then: {advise: true, measures: [rc_belts, settlement_joints, organic_tests]}
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: "{variant.organic_loaded_m:.1f} m of organic soil lies in the compressible zone. It varies from place to place and creeps after consolidation, which is not calculated; the building needs belts and short rigid blocks."
      uk: У стисливій товщі залягає {variant.organic_loaded_m:.1f} м біогенних ґрунтів. Вони мінливі в плані й повзуть після консолідації, чого не розраховано; будівлі потрібні пояси й поділ на короткі жорсткі відсіки.
    examples:
      fires: {variant.organic_loaded_m: 0.1}
      holds: {variant.organic_loaded_m: 0}

  - id: organic.left-to-creep
    when: {variant.below_too_soft: true, variant.organic_loaded_m: {above: 0}}
    then: {set: {last_resort: 1}}
    if_unknown: apply
    source: {basis: practice}
    because:
      en: Loaded peat or mud creeps for decades, so a foundation that passes through it or replaces it is preferred.
      uk: Навантажені торф і мул повзуть десятиліттями, тому перевагу надано їх прорізанню або заміні.
    examples:
      fires: {variant.below_too_soft: true, variant.organic_loaded_m: 0.1}
      holds: [{variant.below_too_soft: false}, {variant.organic_loaded_m: 0}]

  - id: organic.slow-settlement
    when: {variant.consolidation_years: {above: 1}}
    then: advise
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: The organic soil takes {variant.consolidation_years:.1f} years to reach 90 % of its settlement, so the building will settle in service.
      uk: Біогенний ґрунт досягне 90 % осідання за {variant.consolidation_years:.1f} р., тож будівля осідатиме під час експлуатації.
    examples:
      fires: {variant.consolidation_years: 1.01}
      holds: {variant.consolidation_years: 1}

  - id: organic.time-unknown
    when: {layer.organic: true, layer.c_v_m2_year_data: missing}
    then:
      ask:
        field: "{layer.field}.c_v_m2_year"
        text:
          en: Find the coefficient of consolidation of “{layer.name}” (oedometer, at the design stresses).
          uk: Визначте коефіцієнт консолідації шару «{layer.name}» (компресія за проєктних напружень).
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: With no consolidation test of “{layer.name}”, its settlement in time is uncertain.
      uk: Без консолідаційного випробування шару «{layer.name}» розвиток його осідання в часі невизначений.
    examples:
      fires: {layer.organic: true, layer.c_v_m2_year_data: missing}
      holds: {layer.c_v_m2_year_data: given}

  - id: organic.water-stays
    when: {hazard.organic: true, site.water_lowering_data: missing}
    then: {assume: site.water_lowering}
    source: {doc: shvets, clause: "7.4", basis: textbook}
    because:
      en: The groundwater is assumed not to be lowered in the building's life, so the organic soil does not rot.
      uk: Прийнято, що за час експлуатації рівень підземних вод не знижуватимуть, тому органічна речовина не розкладається.
    examples:
      fires: {hazard.organic: true, site.water_lowering_data: missing}
      holds: {site.water_lowering_data: given}

  - id: organic.water-lowered
    when: {site.water_lowering: true, variant.below_organic: true}
    then:
      verdict: undecided
      ask:
        field: site.water_lowering
        text:
          en: Order a forecast of the settlement from the drainage and decay of the organic soil.
          uk: Замовте прогноз осідання від осушення й розкладання біогенного ґрунту.
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: Once the groundwater is lowered, the organic soil under the foundation will compress and rot; that settlement is not calculated.
      uk: Після зниження рівня підземних вод біогенний ґрунт під фундаментом ущільнюватиметься й розкладатиметься; це осідання не розраховано.
    examples:
      fires: {site.water_lowering: true, variant.below_organic: true}
      holds: [{site.water_lowering: false}, {variant.below_organic: false}]

  - id: organic.cut-through
    when: {variant.above_organic: true, variant.below_organic: false}
    then: {advise: true, measures: [suspended_floor]}
    source: {doc: shvets, clause: "7.4", basis: practice}
    because:
      en: No organic soil is left under the foundations. What remains between them will settle, so the ground floor must not rest on it.
      uk: Під фундаментами біогенних ґрунтів не залишається. Ґрунт між ними осідатиме, тому підлогу не слід спирати на нього.
    examples:
      fires: {variant.above_organic: true, variant.below_organic: false}
      holds: {variant.below_organic: true}

  - id: organic.deep-wet-pit
    when: {variant.family: shallow, variant.above_too_soft: true, variant.pit_under_water_m: {above: 1.5}, variant.own_pit_m: {above: 1.5}}
    then: {advise: true, measures: [sheeted_pit], set: {last_resort: 1}}
    source: {basis: practice}
    because:
      en: The pits would go through soft organic soil to {variant.pit_under_water_m} m below the groundwater, and stand only inside sheet piling.
      uk: Котловани пройшли б слабкий біогенний ґрунт до {variant.pit_under_water_m} м нижче рівня підземних вод і були б стійкими лише у шпунтовому огородженні.
    examples:
      fires: {variant.family: shallow, variant.above_too_soft: true, variant.pit_under_water_m: 1.51, variant.own_pit_m: 1.51}
      holds: [{variant.pit_under_water_m: 1.5}, {variant.own_pit_m: 1.5}]

  - id: organic.toe-in-peaty-soil
    when: {variant.family: pile, variant.bearing_organic: true, variant.bearing_soil: {not: [fill, peat, mud, sapropel]}}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: practice}
    because:
      en: At {variant.level_m} m the toe would stop in the peaty soil “{variant.bearing_name}”, for which the tables give no resistance.
      uk: На глибині {variant.level_m} м вістря зупинилося б у заторфованому ґрунті «{variant.bearing_name}», для якого таблиці не дають опору.
    examples:
      fires: {variant.family: pile, variant.bearing_organic: true, variant.bearing_soil: loam}
      holds: {variant.bearing_organic: false}

  - id: organic.idle-shaft
    when: {variant.family: pile, variant.above_organic: true}
    then: {demand: [idle_shaft]}
    source: {basis: practice}
    because:
      en: Organic soil gives the shaft of a pile no support.
      uk: Опір біогенного ґрунту на бічній поверхні палі не враховують.
    examples:
      fires: {variant.family: pile, variant.above_organic: true}
      holds: {variant.above_organic: false}

  - id: organic.settles-around-piles
    when: {layer.organic: true, organic.thickness_m: {above: 0.3}}
    then: {mark: settling}
    source: {doc: dbn, clause: "8.5.3.4, П.2.4", basis: practice}
    note:
      en: The norm counts drag under a fill over 1 m, heavy floor loads or lowered water, and narrows the notional footing under a fill over 2 m. Here both apply to all organic soil over 0.3 m thick, as the textbook names peat itself as a cause of drag.
      uk: Норми враховують довантажувальні сили за підсипки понад 1 м, значних навантажень на підлогу або водозниження, а умовний фундамент зменшують за підсипки понад 2 м. Тут обидві вимоги застосовано до всіх біогенних ґрунтів завтовшки понад 0,3 м, бо підручник називає причиною негативного тертя сам торф.
    because:
      en: “{layer.name}” settles under any load on the surface, and takes the soil above it down too.
      uk: Шар «{layer.name}» осідає від будь-якого навантаження на поверхні разом із ґрунтом, що залягає вище.
    examples:
      fires: {layer.organic: true, organic.thickness_m: 0.31}
      holds: {organic.thickness_m: 0.3}

  - id: organic.drag
    when: {variant.family: pile, variant.above_settling: true}
    then: {demand: [soft_drag]}
    source: {doc: dbn, clause: "8.5.3.4, П.2.4", basis: practice}
    because:
      en: Soil that settles more than the piles hangs on them, and only the soil below it spreads their load.
      uk: Ґрунт, що осідає більше за палі, довантажує їх силами тертя, а навантаження розподіляє лише ґрунт під ним.
    examples:
      fires: {variant.family: pile, variant.above_settling: true}
      holds: [{variant.above_settling: false}, {variant.family: shallow}]

  - id: organic.rigid-joint
    when: {variant.family: pile, variant.above_too_soft: true}
    then: {measures: [rigid_pile_joint]}
    source: {doc: dbn, clause: "8.5.1.10", basis: norm}
    because:
      en: The shafts stand in peat or mud, so the piles must be fixed rigidly in the cap.
      uk: Стовбури паль розташовані в торфі або мулі, тому сполучення з ростверком має бути жорстким.
    examples:
      fires: {variant.family: pile, variant.above_too_soft: true}
      holds: {variant.above_too_soft: false}

  - id: organic.cast-in-soft-soil
    when: {variant.family: pile, variant.cast: true, variant.above_too_soft: true}
    then: {measures: [permanent_casing]}
    source: {basis: practice}
    because:
      en: Peat and mud cannot hold fresh concrete, so the shaft needs a casing that is left in place.
      uk: Торф і мул не утримують свіжого бетону, тому стовбуру потрібна незнімна оболонка.
    examples:
      fires: {variant.family: pile, variant.cast: true, variant.above_too_soft: true}
      holds: {variant.cast: false}

  - id: organic.unreinforced-shaft
    when: {variant.family: pile, variant.unreinforced: true, variant.above_too_soft: true}
    then: reject
    source: {basis: practice}
    because:
      en: Peat and mud give no support from the side, which a shaft with no reinforcement needs.
      uk: Торф і мул не дають бічного опору, потрібного неармованому стовбуру.
    examples:
      fires: {variant.family: pile, variant.unreinforced: true, variant.above_too_soft: true}
      holds: {variant.unreinforced: false}

  - id: organic.long-free-shaft
    when: {variant.family: pile, variant.above_too_soft: true, organic.thickness_m: {above: 5}}
    then: {advise: true, measures: [pile_tests]}
    source: {basis: practice}
    because:
      en: The site has {organic.thickness_m} m of organic soil, which hardly supports a pile from the side; check the shafts for buckling.
      uk: На майданчику {organic.thickness_m} м біогенних ґрунтів, що майже не дають палі бічного опору; перевірте стовбури на поздовжній згин.
    examples:
      fires: {variant.family: pile, variant.above_too_soft: true, organic.thickness_m: 5.1}
      holds: {organic.thickness_m: 5}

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
