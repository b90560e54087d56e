# Flooding by groundwater.

hazards:
  flooding:
    name: {en: Flooding by groundwater, uk: Підтоплення}
    values: [flooding.design_level_m, flooding.head_m]

facts:
  site.flooding_data: {type: word, words: [given, none, missing], label: {en: forecast of flooding, uk: прогноз підтоплення}}
  site.flooding.forecast_depth_m_data: {type: word, words: [given, none, missing], label: {en: forecast groundwater level, uk: прогнозний рівень підземних вод}}
  site.permanent_drainage: {type: word, words: [possible, excluded], label: {en: permanent drainage, uk: постійний дренаж}}
  site.aggressive_water: {type: flag, label: {en: aggressive groundwater, uk: агресивні підземні води}}
  site.aggressive_water_data: {type: word, words: [given, none, missing], label: {en: analysis of the groundwater, uk: хімічний аналіз підземних вод}}
  flooding.design_level_m: {unit: m, label: {en: design groundwater depth, uk: розрахункова глибина підземних вод}}
  flooding.head_m: {unit: m, label: {en: water above the lowest floor, uk: напір води над найнижчою підлогою}}
  flooding.drainage: {type: word, words: [possible, excluded], label: {en: "drainage of this ground, which in clean sand the project must allow", uk: "дренування цих ґрунтів, яке в чистих пісках має дозволити проєкт"}}
  flooding.drawdown_m: {unit: m, label: {en: lowering by drainage, uk: зниження рівня дренажем}}
  flooding.soaks_loess: {type: flag, label: {en: the water rises into collapsible soil, uk: вода піднімається в просідаючий ґрунт}}
  variant.ballast_m: {design: true, unit: m, label: {en: concrete ballast against uplift, uk: товщина бетонного привантаження проти спливання}}

rules:
  - id: flooding.water-found
    when: {site.groundwater_depth_m_data: given}
    then: {demand: [design_water]}
    source: {doc: dbn, clause: "7.4.1", basis: norm}
    because:
      en: The groundwater is compared with the lowest floor.
      uk: Рівень підземних вод зіставляють із найнижчою підлогою.
    examples:
      fires: {site.groundwater_depth_m_data: given}
      holds: [{site.groundwater_depth_m_data: none}]

  - id: flooding.forecast
    when: {site.flooding.forecast_depth_m_data: given}
    then: {hazard: flooding, demand: [design_water]}
    source: {doc: dbn, clause: "7.4.1, 10.5.2", basis: practice}
    because:
      en: A rise of the groundwater is forecast, so the base is calculated at its highest level.
      uk: Прогнозується підйом підземних вод, тому основу розраховано за їх найвищого рівня.
    examples:
      fires: {site.flooding.forecast_depth_m_data: given}
      holds: [{site.flooding.forecast_depth_m_data: none}]

  - id: flooding.no-forecast
    when: {site.flooding.forecast_depth_m_data: missing}
    then:
      hazard: flooding
      verdict: undecided
      ask:
        field: site.flooding.forecast_depth_m
        text:
          en: Order a forecast of the highest groundwater level, seasonal and man-made rises included.
          uk: Замовте прогноз найвищого рівня підземних вод з урахуванням сезонного й техногенного підйому.
    source: {doc: dbn, clause: "7.4.2, 10.5.2", basis: norm}
    because:
      en: Flooding is expected, but its level is not given.
      uk: Очікується підтоплення, але його рівень не задано.
    examples:
      fires: {site.flooding.forecast_depth_m_data: missing}
      holds: [{site.flooding.forecast_depth_m_data: given}]

  - id: flooding.wet-basement
    when: {flooding.head_m: {above: 0}}
    then: {hazard: flooding, measures: [waterproofing]}
    source: {doc: dbn, clause: "10.5.3, 16.12", basis: norm}
    because:
      en: The water stands {flooding.head_m:.1f} m above the basement floor.
      uk: Рівень води на {flooding.head_m:.1f} м вищий за підлогу підвалу.
    examples:
      fires: {flooding.head_m: 0.01}
      holds: [{flooding.head_m: 0}]

  - id: flooding.not-mentioned
    when: {site.flooding_data: missing, flooding.head_m: {above: -2}}
    then:
      assume: site.flooding
      ask:
        field: site.flooding
        text:
          en: Order a forecast of the highest groundwater level, seasonal and man-made rises included.
          uk: Замовте прогноз найвищого рівня підземних вод з урахуванням сезонного й техногенного підйому.
    source: {doc: dbn, clause: "7.4.2", basis: practice}
    because:
      en: The groundwater is near the lowest floor or above it, and is assumed not to rise.
      uk: Підземні води залягають близько до найнижчої підлоги або вище за неї; прийнято, що їх рівень не підніматиметься.
    examples:
      fires: {site.flooding_data: missing, flooding.head_m: -1.99}
      holds: [{site.flooding_data: given}, {flooding.head_m: -2}]

  - id: flooding.prevent
    when: {hazard.flooding: true}
    then: {measures: [water_protection]}
    source: {doc: dbn, clause: "10.5.3, 16.10, 16.11", basis: norm}
    because:
      en: Leaks and runoff must not feed the groundwater.
      uk: Витоки й поверхневий стік не повинні живити підземні води.
    examples:
      fires: {hazard.flooding: true}
      holds: [{hazard.flooding: false}]

  - id: flooding.aggressive
    when: {site.aggressive_water: true}
    then: {measures: [corrosion_protection]}
    source: {doc: dbn, clause: "16.13", basis: norm}
    because:
      en: The groundwater attacks concrete.
      uk: Підземні води агресивні до бетону.
    examples:
      fires: {site.aggressive_water: true}
      holds: [{site.aggressive_water: false}]

  - id: flooding.water-not-analysed
    when: {hazard.flooding: true, site.aggressive_water_data: missing}
    then:
      measures: [corrosion_protection]
      assume: site.aggressive_water
      ask:
        field: site.aggressive_water
        text:
          en: Have the groundwater analysed for its attack on concrete.
          uk: Замовте аналіз агресивності підземних вод до бетону.
    source: {doc: shvets, clause: "7.14", basis: practice}
    because:
      en: Until it is analysed, the groundwater is taken to attack concrete.
      uk: До хімічного аналізу підземні води вважають агресивними до бетону.
    examples:
      fires: {hazard.flooding: true, site.aggressive_water_data: missing}
      holds: [{hazard.flooding: false}, {site.aggressive_water_data: given}]

  - id: flooding.uplift
    when: {flooding.head_m: {above: 0}, variant.suits_supports: true}
    then: {demand: [flotation]}
    source: {doc: dbn, clause: "16.14", basis: norm}
    because:
      en: The basement floor is checked against floating.
      uk: Підлогу підвалу перевіряють на спливання.
    examples:
      fires: {flooding.head_m: 0.01, variant.suits_supports: true}
      holds: [{flooding.head_m: 0}, {variant.suits_supports: false}]

  - id: flooding.heavy-enough
    when: {variant.ballast_m: 0}
    then: advise
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: The weight on the basement floor holds down {flooding.head_m:.1f} m of water with no ballast.
      uk: Вага, що припадає на підлогу підвалу, врівноважує напір {flooding.head_m:.1f} м без привантаження.
    examples:
      fires: {variant.ballast_m: 0}
      holds: [{variant.ballast_m: 1}]

  - id: flooding.ballast
    when: {variant.ballast_m: {above: 0, at_most: 0.5}}
    then: {advise: true, measures: [ballast]}
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: The floor needs {variant.ballast_m:.2f} m of concrete ballast against {flooding.head_m:.1f} m of water.
      uk: Проти напору {flooding.head_m:.1f} м підлозі потрібне бетонне привантаження завтовшки {variant.ballast_m:.2f} м.
    examples:
      fires: {variant.ballast_m: 0.5}
      holds: [{variant.ballast_m: 0}, {variant.ballast_m: 0.51}]

  - id: flooding.drain
    when: {variant.ballast_m: {above: 0.5}, flooding.drainage: possible}
    then: {advise: true, measures: [permanent_drainage, ballast], assume: site.permanent_drainage}
    source: {doc: shvets, clause: "7.14", basis: practice}
    because:
      en: Holding the floor down would take {variant.ballast_m:.2f} m of ballast. Instead, a permanent drain lowers the water by {flooding.drawdown_m:.1f} m and removes the uplift, with 0.5 m of ballast as a reserve. The drain is assumed to have an outfall.
      uk: Привантаження мало б товщину {variant.ballast_m:.2f} м, тому передбачено постійний дренаж із відведенням води, який знижує її рівень на {flooding.drawdown_m:.1f} м і знімає напір; привантаження 0,5 м залишено в запас.
    examples:
      fires: {variant.ballast_m: 0.51, flooding.drainage: possible}
      holds: [{variant.ballast_m: 0.5}, {flooding.drainage: excluded}]

  - id: flooding.thick-ballast
    when: {variant.ballast_m: {above: 0.5, at_most: 1.5}, flooding.drainage: excluded}
    then: {advise: true, measures: [ballast]}
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: The floor needs {variant.ballast_m:.2f} m of concrete ballast against {flooding.head_m:.1f} m of water.
      uk: Проти напору {flooding.head_m:.1f} м підлозі потрібне бетонне привантаження завтовшки {variant.ballast_m:.2f} м.
    examples:
      fires: {variant.ballast_m: 1.5, flooding.drainage: excluded}
      holds: [{variant.ballast_m: 0.5}, {variant.ballast_m: 1.51}, {flooding.drainage: possible}]

  - id: flooding.floats
    when: {variant.ballast_m: {above: 1.5}, flooding.drainage: excluded}
    then: reject
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: With no drainage the floor would need {variant.ballast_m:.2f} m of ballast, and over 1.5 m is impractical.
      uk: Без дренажу підлозі знадобилося б привантаження завтовшки {variant.ballast_m:.2f} м, а понад 1,5 м воно недоцільне.
    examples:
      fires: {variant.ballast_m: 1.51, flooding.drainage: excluded}
      holds: [{variant.ballast_m: 1.5}, {flooding.drainage: possible}]

  - id: flooding.needs-a-slab
    when: {flooding.head_m: {above: 2}, flooding.drainage: excluded, variant.slab: false, variant.suits_supports: true, building.floor_needs_slab: true}
    then: reject
    source: {doc: dbn, clause: "16.14", basis: practice}
    because:
      en: No floor between separate foundations holds {flooding.head_m:.1f} m of water, and a drain for good is ruled out or would run in clean sand. It takes a slab that the building holds down.
      uk: Підлога між окремими фундаментами не витримає напору {flooding.head_m:.1f} м, а постійний дренаж виключено або він працював би в чистому піску. Потрібна плита, привантажена будівлею.
    examples:
      fires: {flooding.head_m: 2.1, flooding.drainage: excluded, variant.slab: false, variant.suits_supports: true, building.floor_needs_slab: true}
      holds: [{flooding.head_m: 2}, {flooding.drainage: possible}, {variant.slab: true}]

  - id: flooding.neighbours
    when: {hazard.flooding: true, site.neighbours_data: given}
    then: advise
    source: {doc: dbn, clause: "10.5.4, 10.5.5", basis: norm}
    because:
      en: "Work out how the neighbours are affected: a basement or a row of piles dams the groundwater, and drainage settles the ground."
      uk: "Оцініть вплив на сусідні будівлі: підвал або ряд паль створює баражний ефект, а дренаж спричиняє додаткові осідання."
    examples:
      fires: {hazard.flooding: true, site.neighbours_data: given}
      holds: [{hazard.flooding: false}, {site.neighbours_data: none}]

  - id: flooding.loess-not-dry
    when: {flooding.soaks_loess: true, site.wetting: excluded}
    then:
      verdict: undecided
      ask:
        field: site.wetting
        text:
          en: Allow for wetting, or correct the forecast.
          uk: Врахуйте замочування або уточніть прогноз.
    source: {doc: dbn, clause: "9.1.1", basis: practice}
    because:
      en: The project rules out wetting, but the water is forecast to rise into the collapsible soil.
      uk: Проєкт виключає замочування, але за прогнозом вода підніметься в просідаючий ґрунт.
    examples:
      fires: {flooding.soaks_loess: true, site.wetting: excluded}
      holds: [{flooding.soaks_loess: false}, {site.wetting: possible}]

  - id: flooding.loess-from-below
    when: {flooding.soaks_loess: true, variant.below_collapsible: true}
    then:
      verdict: undecided
      ask:
        field: site.flooding.forecast_depth_m
        text:
          en: Have the collapse from the rising groundwater calculated, or cut through or remove the collapsible soil.
          uk: Замовте розрахунок просідання від підйому підземних вод або передбачте прорізання чи усунення просідаючої товщі.
    source: {doc: dbn, clause: "9.1.1", basis: practice}
    because:
      en: The water will rise into the collapsible soil under the base; that collapse is certain, and is not calculated here.
      uk: Вода підніметься в просідаючий ґрунт під підошвою; таке просідання неминуче, а тут його не розраховано.
    examples:
      fires: {flooding.soaks_loess: true, variant.below_collapsible: true}
      holds: [{flooding.soaks_loess: false}, {variant.below_collapsible: false}]

  - id: flooding.loess-drag
    when: {flooding.soaks_loess: true, hazard.collapsible.class: II, variant.family: pile}
    then:
      verdict: undecided
      ask:
        field: site.flooding.forecast_depth_m
        text:
          en: Have the drag on the piles calculated for rising groundwater.
          uk: Замовте розрахунок довантажувальних сил тертя в разі підйому підземних вод.
    source: {doc: dbn, clause: "8.5.5.11", basis: practice}
    because:
      en: The water will rise into soil that collapses under its own weight, and the dry soil above will hang on the piles with its full strength.
      uk: Вода підніметься в ґрунт, що просідає від власної ваги, і ґрунт природної вологості над ним довантажить палі з повною міцністю.
    examples:
      fires: {flooding.soaks_loess: true, hazard.collapsible.class: II, variant.family: pile}
      holds: [{flooding.soaks_loess: false}, {hazard.collapsible.class: I}, {variant.family: shallow}]

  - id: flooding.drain-drags-on-piles
    when: {variant.family: pile, variant.ballast_m: {above: 0.5}, flooding.drainage: possible}
    then: advise
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    because:
      en: The drain lowers the water by {flooding.drawdown_m:.1f} m, which settles the soil round the piles; that drag must be added to their load.
      uk: Дренаж знижує рівень води на {flooding.drawdown_m:.1f} м, від чого ґрунт навколо паль осідає; це негативне тертя слід додати до навантаження на них.
    examples:
      fires: {variant.family: pile, variant.ballast_m: 0.51, flooding.drainage: possible}
      holds: [{variant.ballast_m: 0.5}, {variant.family: shallow}]
