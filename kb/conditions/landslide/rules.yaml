# Slopes and landslides.

hazards:
  landslide:
    name: {en: Landslide hazard, uk: Зсувонебезпечна територія}
    classes:
      relatively_stable: {en: relatively stable slope, uk: відносно стійкий схил}
      unstable: {en: unstable slope, uk: нестійкий схил}
    values: [slope.safety_factor, slope.required_factor, slope.bare_factor, slope.retaining_kn_m, slope.setback_m]

facts:
  site.slope_data: {type: word, words: [given, none, missing], label: {en: slope, uk: схил}}
  site.slope.angle_deg: {unit: deg, label: {en: angle of the slope, uk: крутість схилу}}
  site.slope.angle_deg_data: {type: word, words: [given, none, missing], label: {en: survey of the slope, uk: знімання схилу}}
  site.slope.past_slides: {type: flag, label: {en: past or active slides, uk: давні або сучасні зсуви}}
  site.slope.past_slides_data: {type: word, words: [given, none, missing], label: {en: history of the slope, uk: відомості про зсуви}}
  slope.safety_factor: {label: {en: first estimate of the factor of safety with the building, uk: попередня оцінка коефіцієнта стійкості з будівлею}}
  slope.required_factor: {label: {en: required factor of safety, uk: потрібний коефіцієнт стійкості}}
  slope.bare_factor: {label: {en: factor of safety of the slope alone, uk: коефіцієнт стійкості схилу без будівлі}}
  slope.bare_margin: {label: {en: factor of the slope alone over the required one, uk: запас стійкості схилу без будівлі}}
  slope.held_factor: {label: {en: factor of safety with the retaining force, uk: коефіцієнт стійкості з утримувальною силою}}
  slope.retaining_kn_m: {unit: kN/m, label: {en: retaining force, uk: утримувальна сила}}
  slope.setback_m: {unit: m, label: {en: safe distance from the crest, uk: безпечна відстань від брівки}}
  variant.retaining_kn_m: {design: true, unit: kN/m, label: {en: "force that holds the slope under these foundations", uk: "сила, що утримує схил під цими фундаментами"}}
  variant.slope_factor: {design: true, label: {en: "factor of safety of the slope under these foundations", uk: "коефіцієнт стійкості схилу під цими фундаментами"}}
  variant.required_slope_factor: {design: true, label: {en: "factor of safety that this variant needs of the slope", uk: "потрібний для цього варіанта коефіцієнт стійкості схилу"}}
  site.slope.distance_m: {unit: m, label: {en: "distance from the crest", uk: "відстань від брівки"}}
  site.slope.distance_m_data: {type: word, words: [given, none, missing], label: {en: "data on the distance from the crest", uk: "дані про відстань від брівки"}}

rules:
  - id: landslide.gentle
    when: {site.slope.angle_deg: {below: 5}}
    then: advise
    source: {doc: shvets, clause: "7.11", basis: textbook}
    because:
      en: At {site.slope.angle_deg}°, under 5°, the ground counts as stable unless it has slid before.
      uk: За крутості {site.slope.angle_deg}°, меншої за 5°, ділянку вважають стійкою, якщо на ній не було зсувів.
    examples:
      fires: {site.slope.angle_deg: 4.99}
      holds: [{site.slope.angle_deg: 5}]

  - id: landslide.steep
    when: {site.slope.angle_deg: {at_least: 5}}
    then: {hazard: landslide, class: relatively_stable, demand: [slope_stability], measures: [slope_runoff]}
    source: {doc: shvets, clause: "7.11", basis: practice}
    note:
      en: The textbook does not class slopes of 5° to 20°; they are checked like steeper ones.
      uk: Підручник не класифікує схили крутістю від 5° до 20°; їх перевірено як крутіші.
    because:
      en: A slope of {site.slope.angle_deg}° must be checked for stability, and kept drained and planted.
      uk: Схил крутістю {site.slope.angle_deg}° слід перевірити на стійкість, відвести з нього воду й закріпити рослинністю.
    examples:
      fires: {site.slope.angle_deg: 5}
      holds: [{site.slope.angle_deg: 4.99}]

  - id: landslide.not-surveyed
    when: {site.slope.angle_deg_data: missing}
    then:
      hazard: landslide
      verdict: undecided
      ask:
        field: site.slope.angle_deg
        text:
          en: "Survey the slope: its angle, its height and the building's distance from the crest."
          uk: "Виконайте знімання схилу: крутість, висота й відстань від будівлі до брівки."
    source: {doc: dbn, clause: "10.4.2", basis: norm}
    because:
      en: A slope is named but not described.
      uk: Схил зазначено, але не описано.
    examples:
      fires: {site.slope.angle_deg_data: missing}
      holds: [{site.slope.angle_deg_data: given}]

  - id: landslide.past-slides
    when: {site.slope.past_slides: true}
    then:
      hazard: landslide
      class: unstable
      verdict: undecided
      ask:
        field: site.slope.past_slides
        text:
          en: "Order a landslide survey: the slip surface, the strength along it, and a design of protective works."
          uk: "Замовте вишукування на зсуві: положення поверхні ковзання, міцність ґрунту в ній і проєкт протизсувних заходів."
    source: {doc: dbn, clause: "10.4.2, 10.4.3", basis: practice}
    because:
      en: The slope has slid before, so it will move along the old surface, where the soil is weaker than in the borehole.
      uk: На схилі вже були зсуви, тому він зміщуватиметься по наявній поверхні ковзання, де ґрунт слабший, ніж у свердловині.
    examples:
      fires: {site.slope.past_slides: true}
      holds: [{site.slope.past_slides: false}]

  - id: landslide.no-history
    when: {site.slope.past_slides_data: missing}
    then:
      assume: site.slope.past_slides
      ask:
        field: site.slope.past_slides
        text:
          en: Find out whether the slope shows past or active slides.
          uk: З’ясуйте, чи є на схилі ознаки давніх або сучасних зсувів.
    source: {doc: shvets, clause: "7.11", basis: practice}
    because:
      en: The slope is assumed never to have slid.
      uk: Прийнято, що зсувів на схилі не було.
    examples:
      fires: {site.slope.past_slides_data: missing}
      holds: [{site.slope.past_slides_data: given}]

  - id: landslide.failing
    when: {slope.safety_factor: {below: 1}}
    then: {hazard: landslide, class: unstable}
    source: {doc: shvets, clause: "7.11", basis: practice}
    because:
      en: With the building and design strengths the factor of safety is {slope.safety_factor:.2f}, under 1.
      uk: З будівлею за розрахункової міцності ґрунтів коефіцієнт стійкості {slope.safety_factor:.2f} менший за 1.
    examples:
      fires: {slope.safety_factor: 0.99}
      holds: [{slope.safety_factor: 1}]

  - id: landslide.holds
    when: {variant.retaining_kn_m: 0}
    then: advise
    source: {doc: dbn, clause: "10.4.3", basis: practice}
    because:
      en: The worst slip circle that reaches the building has a factor of safety of {variant.slope_factor:.2f}; {variant.required_slope_factor:.2f} is required.
      uk: Для найнебезпечнішої поверхні ковзання, що сягає будівлі, коефіцієнт стійкості {variant.slope_factor:.2f} за потрібного {variant.required_slope_factor:.2f}.
    examples:
      fires: {variant.retaining_kn_m: 0}
      holds: [{variant.retaining_kn_m: 1}]

  - id: landslide.retain
    when: {variant.retaining_kn_m: {above: 0, at_most: 500}}
    then: {advise: true, measures: [retaining_works, monitoring]}
    source: {doc: dbn, clause: "10.4.3, 10.4.5, 10.4.6", basis: practice}
    because:
      en: The slope's factor of safety is {variant.slope_factor:.2f}, and {variant.required_slope_factor:.2f} is required. These foundations may be built only behind works that hold {variant.retaining_kn_m:.0f} kN per metre of slope.
      uk: Коефіцієнт стійкості схилу {variant.slope_factor:.2f} за потрібного {variant.required_slope_factor:.2f}. Фундаменти можна зводити лише після влаштування споруди, що утримує {variant.retaining_kn_m:.0f} кН на метр схилу.
    examples:
      fires: {variant.retaining_kn_m: 500}
      holds: [{variant.retaining_kn_m: 0}, {variant.retaining_kn_m: 500.01}]

  - id: landslide.beyond-retaining
    when: {variant.retaining_kn_m: {above: 500}}
    then:
      verdict: undecided
      ask:
        field: site.slope
        text:
          en: Order a design of landslide protection (regrading, a toe berm, drainage, anchors), or move the building.
          uk: Замовте проєкт протизсувного захисту (уположення, контрбанкет, дренаж, анкери) або перенесіть будівлю.
    source: {doc: dbn, clause: "10.4.5", basis: practice}
    because:
      en: The slope's factor of safety is {variant.slope_factor:.2f}; holding it takes {variant.retaining_kn_m:.0f} kN per metre, more than one row of ordinary works gives.
      uk: Коефіцієнт стійкості схилу {variant.slope_factor:.2f}; для його утримання потрібно {variant.retaining_kn_m:.0f} кН на метр — більше, ніж дає один ряд звичайних споруд.
    examples:
      fires: {variant.retaining_kn_m: 500.01}
      holds: [{variant.retaining_kn_m: 500}]

  - id: landslide.set-back
    when: {slope.setback_m: {above: 0}}
    then: advise
    source: {doc: shvets, clause: "7.11", basis: practice}
    because:
      en: At {slope.setback_m} m from the crest the building would need no retaining works.
      uk: На відстані {slope.setback_m} м від брівки будівля не потребувала б утримувальних споруд.
    examples:
      fires: {slope.setback_m: 0.01}
      holds: [{slope.setback_m: 0}]

  - id: landslide.weak-face
    when: {slope.bare_margin: {below: 1}}
    then: {advise: true, measures: [slope_face, monitoring]}
    source: {doc: shvets, clause: "7.11", basis: practice}
    because:
      en: Even with no building the slope's factor of safety is only {slope.bare_factor:.2f}, so its face must be flattened or held, lest slides work back from it.
      uk: Навіть без будівлі коефіцієнт стійкості схилу лише {slope.bare_factor:.2f}, тому його слід виположити або закріпити, щоб зсуви не поширювалися вглиб.
    examples:
      fires: {slope.bare_margin: 0.99}
      holds: [{slope.bare_margin: 1}]

  - id: landslide.not-mentioned
    when: {site.slope_data: missing}
    then:
      assume: site.slope
      ask: {field: site.slope, text: {en: "Confirm that the site is not on or near a slope.", uk: "Підтвердьте, що майданчик не на схилі й не поблизу нього."}}
    source: {basis: practice}
    because: {en: "The site is assumed to be level.", uk: "Прийнято, що майданчик рівний."}
    examples: {fires: {site.slope_data: missing}, holds: {site.slope_data: given}}

  - id: landslide.own-foundations
    when: {site.slope.angle_deg: {at_least: 5}, variant.suits_supports: true}
    then: {demand: [slope_under_foundations]}
    source: {doc: dbn, clause: "7.1.8", basis: practice}
    because:
      en: "The slope is checked under the foundations as they are sized."
      uk: "Стійкість схилу перевіряють під фундаментами прийнятих розмірів."
    examples:
      fires: {site.slope.angle_deg: 5, variant.suits_supports: true}
      holds: [{site.slope.angle_deg: 4.9}]

  - id: landslide.near-the-crest
    when: {hazard.landslide: true, variant.family: shallow, site.slope.distance_m: {below: 5}}
    then: advise
    source: {doc: dbn, clause: "7.10.5", basis: practice}
    because:
      en: "The outer bases stand near the crest, where the soil carries less than on level ground. Their own bearing capacity must be checked for that."
      uk: "Крайні фундаменти стоять біля брівки, де ґрунт несе менше, ніж на рівній поверхні. Їхню несучу здатність слід перевірити з урахуванням цього."
    examples:
      fires: {hazard.landslide: true, variant.family: shallow, site.slope.distance_m: 4.9}
      holds: [{site.slope.distance_m: 5}]

  - id: landslide.at-the-crest
    when: {hazard.landslide: true, variant.family: shallow, site.slope.distance_m_data: missing}
    then: advise
    source: {doc: dbn, clause: "7.10.5", basis: practice}
    because:
      en: "The outer bases stand near the crest, where the soil carries less than on level ground. Their own bearing capacity must be checked for that."
      uk: "Крайні фундаменти стоять біля брівки, де ґрунт несе менше, ніж на рівній поверхні. Їхню несучу здатність слід перевірити з урахуванням цього."
    examples:
      fires: {hazard.landslide: true, variant.family: shallow, site.slope.distance_m_data: missing}
      holds: [{site.slope.distance_m_data: given}]

  - id: landslide.under-usual-footings
    when: {slope.retaining_kn_m: {above: 0}}
    then: advise
    source: {doc: dbn, clause: "10.4.3", basis: practice}
    because:
      en: "Under shallow footings that press 250 kPa the slope's factor of safety is {slope.safety_factor:.2f}, and {slope.required_factor:.2f} is required. Works that hold {slope.retaining_kn_m:.0f} kN per metre raise it to {slope.held_factor:.2f}."
      uk: "Під фундаментами мілкого закладання з тиском 250 кПа коефіцієнт стійкості схилу {slope.safety_factor:.2f} за потрібного {slope.required_factor:.2f}. Споруда, що утримує {slope.retaining_kn_m:.0f} кН на метр, підвищує його до {slope.held_factor:.2f}."
    examples:
      fires: {slope.retaining_kn_m: 10}
      holds: [{slope.retaining_kn_m: 0}]

  - id: landslide.steep-fall
    when: {site.slope_data: missing, site.least_fall_deg: {at_least: 5}}
    then:
      hazard: landslide
      verdict: undecided
      ask:
        field: site.slope
        text:
          en: "Describe the slope that the building stands on, or state that the fall is only local."
          uk: "Опишіть схил, на якому стоїть будівля, або вкажіть, що перепад лише місцевий."
    source: {doc: shvets, clause: "7.11", basis: practice}
    because:
      en: The ground falls by at least {site.least_fall_deg:.0f}° across the building, and no slope is described.
      uk: У межах будівлі поверхня має ухил щонайменше {site.least_fall_deg:.0f}°, а схил не описано.
    examples:
      fires: {site.slope_data: missing, site.least_fall_deg: 5}
      holds: [{site.least_fall_deg: 4.9}, {site.slope_data: none}]
