# An existing building: whether its foundations need strengthening, and which ways are open.

facts:
  building.existing_data: {type: word, words: [given, none, missing], label: {en: "existing foundations", uk: "існуючі фундаменти"}}
  building.existing.depth_m: {unit: m, label: {en: "depth of the existing foundations", uk: "глибина закладання існуючих фундаментів"}}
  building.existing.age_years: {unit: years, label: {en: "time under load", uk: "тривалість експлуатації"}}
  building.existing.age_years_data: {type: word, words: [given, none, missing], label: {en: "age of the building", uk: "вік будівлі"}}
  building.existing.state: {type: word, words: [sound, weakened, ruined], label: {en: "state of the foundations", uk: "стан тіла фундаментів"}}
  building.existing.state_data: {type: word, words: [given, none, missing], label: {en: "survey of the foundations", uk: "обстеження фундаментів"}}
  building.existing.cracked: {type: flag, label: {en: "cracks from uneven settlement", uk: "тріщини від нерівномірних осідань"}}
  building.existing.cracked_data: {type: word, words: [given, none, missing], label: {en: "survey of cracks", uk: "обстеження тріщин"}}
  existing.special_ground: {type: flag, label: {en: "special conditions under the old base", uk: "особливі умови під існуючою підошвою"}}
  existing.load_growth: {unit: '%', label: {en: "greatest growth of a load", uk: "найбільше зростання навантаження"}}
  variant.strengthened: {type: flag, label: {en: "changes the existing foundations", uk: "змінює існуючі фундаменти"}}
  variant.shares_load: {type: flag, label: {en: "the old base keeps a part of the load", uk: "існуюча підошва несе частину навантаження"}}
  variant.deepened_m: {design: true, unit: m, label: {en: "depth added", uk: "величина поглиблення"}}
  variant.joint_shortfall: {design: true, unit: '%', label: {en: "shortfall of the joint capacity", uk: "нестача спільної несучої здатності"}}

rules:
  - id: strengthening.existing
    when: {building.existing_data: given}
    then: {demand: [old_foundations, settlement_history], measures: [structure_check, monitoring]}
    source: {doc: dbn, clause: "11.4.2, 11.4.6, 11.4.8", basis: norm}
    note:
      en: The norm asks for the predicted settlement; the past one is added to it by formula (4.28) of the manual.
      uk: Норми вимагають перевірити прогнозоване осідання; попереднє додано до нього за формулою (4.28) посібника.
    because:
      en: "An existing building is checked for its past and added settlement, and observed while its load changes. The strength of its walls and footings needs a check of its own."
      uk: "Існуючу будівлю перевіряють з урахуванням попереднього й додаткового осідання та спостерігають за нею під час зміни навантажень. Міцність її стін і фундаментів перевіряють окремо."
    examples:
      fires: {building.existing_data: given}
      holds: [{building.existing_data: missing}]

  - id: strengthening.state-unknown
    when: {building.existing.state_data: missing}
    then:
      verdict: undecided
      ask:
        field: "building.existing.state"
        text:
          en: "Open trial pits and survey the body of the foundations."
          uk: "Відкопайте шурфи й обстежте тіло фундаментів."
    source: {doc: dbn, clause: "11.4.2", basis: norm}
    because:
      en: "The state of the foundations is unknown; the sizes shown hold for sound ones."
      uk: "Стан фундаментів невідомий; наведені розміри дійсні лише для справних."
    examples:
      fires: {building.existing.state_data: missing}
      holds: [{building.existing.state_data: given}]

  - id: strengthening.cracks-unknown
    when: {building.existing.cracked_data: missing}
    then:
      assume: building.existing.cracked
      set: {soil_gains: 0}
      ask:
        field: "building.existing.cracked"
        text:
          en: "Survey the building for cracks from uneven settlement; without them it may take more load."
          uk: "Обстежте будівлю на тріщини від нерівномірних осідань; за їх відсутності навантаження може бути більшим."
    source: {doc: manual_a, clause: "4.1", basis: practice}
    because:
      en: "Until it is surveyed the building is taken as cracked, so its soil is credited with no gain."
      uk: "До обстеження прийнято, що будівля має тріщини, тому зміцнення ґрунту не враховано."
    examples:
      fires: {building.existing.cracked_data: missing}
      holds: [{building.existing.cracked_data: given}]

  - id: strengthening.age-unknown
    when: {building.existing.age_years_data: missing}
    then:
      assume: building.existing.age_years
      set: {soil_gains: 0}
      ask:
        field: "building.existing.age_years"
        text:
          en: "Find how long the foundations have carried their load; the soil may have gained strength."
          uk: "З’ясуйте тривалість експлуатації фундаментів: ґрунт міг зміцнитися."
    source: {doc: manual_a, clause: "4.1", basis: practice}
    because:
      en: "The age is not given, so the soil is credited with no gain."
      uk: "Тривалість експлуатації не задано, тому зміцнення ґрунту не враховано."
    examples:
      fires: {building.existing.age_years_data: missing}
      holds: [{building.existing.age_years_data: given}]

  - id: strengthening.cracked
    when: {building.existing.cracked: true}
    then: {advise: true, set: {soil_gains: 0}}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
    because:
      en: "The building has cracks from uneven settlement, so its soil is credited with no gain and it tolerates less added settlement. Find and remove their cause first."
      uk: "Будівля має тріщини від нерівномірних осідань, тому зміцнення ґрунту не враховано, а допустиме додаткове осідання зменшено. Насамперед з’ясуйте й усуньте їхню причину."
    examples:
      fires: {building.existing.cracked: true}
      holds: [{building.existing.cracked: false}]

  - id: strengthening.young-clay
    when: {building.existing.age_years: {below: 15}, variant.family: shallow, variant.bearing_soil: [sandy_loam, loam, clay]}
    then: {advise: true, set: {soil_gains: 0}}
    source: {doc: manual_a, clause: "4.1", basis: practice}
    because:
      en: "Clayey soil is credited with no gain in its first 15 years under load."
      uk: "Зміцнення глинистого ґрунту за перші 15 років експлуатації не враховують."
    examples:
      fires: {building.existing.age_years: 14.9, variant.family: shallow, variant.bearing_soil: loam}
      holds: [{building.existing.age_years: 15}, {variant.bearing_soil: fine_sand}]

  - id: strengthening.young
    when: {building.existing.age_years: {below: 5}}
    then: {set: {soil_gains: 0}}
    source: {basis: practice}
    because:
      en: "No soil is credited with a gain in its first 5 years under load."
      uk: "Зміцнення будь-якого ґрунту за перші 5 років експлуатації не враховують."
    examples:
      fires: {building.existing.age_years: 4.9}
      holds: [{building.existing.age_years: 5}]

  - id: strengthening.special-ground
    when: {existing.special_ground: true}
    then: {advise: true, set: {soil_gains: 0}}
    source: {doc: dbn, clause: "11.4.7", basis: practice}
    because:
      en: "In these special conditions the soil is credited with no gain from long loading."
      uk: "У цих особливих умовах зміцнення ґрунту від тривалого обтиснення не враховано."
    examples:
      fires: {existing.special_ground: true}
      holds: [{existing.special_ground: false}]

  - id: strengthening.grouted-soil
    when: {variant.foundation: as_built, variant.treatment: {not: none}}
    then: {set: {soil_gains: 0}, measures: [grouting_control]}
    source: {doc: dbn, clause: "11.4.3", basis: practice}
    because:
      en: "Fixed soil has values of its own, and the old footings may move while it is being fixed."
      uk: "Закріплений ґрунт має власні характеристики, а під час закріплення існуючі фундаменти можуть зміщуватися."
    examples:
      fires: {variant.foundation: as_built, variant.treatment: silicatisation}
      holds: [{variant.treatment: none}]

  - id: strengthening.not-needed
    when: {variant.foundation: as_built, variant.treatment: none, building.existing.state: sound, check.pressure: {at_most: 1}}
    then: advise
    source: {doc: dbn, clause: "11.4.7", basis: practice}
    because:
      en: "The bases need no strengthening: the soil carries the new loads on them as they are."
      uk: "Підсилювати підошви не потрібно: ґрунт сприймає нові навантаження за їхніх існуючих розмірів."
    examples:
      fires: {variant.foundation: as_built, variant.treatment: none, building.existing.state: sound, check.pressure: 1}
      holds: [{check.pressure: 1.01}]

  - id: strengthening.weakened-body
    when: {building.existing.state: weakened, variant.foundation: as_built, variant.treatment: none}
    then: reject
    source: {doc: dbn, clause: "11.4.4", basis: practice}
    because:
      en: "The body of the foundations is weakened and must be repaired, whatever the soil can carry."
      uk: "Тіло фундаментів ослаблене й потребує ремонту незалежно від несучої здатності ґрунту."
    examples:
      fires: {building.existing.state: weakened, variant.foundation: as_built, variant.treatment: none}
      holds: [{building.existing.state: sound}, {variant.foundation: jacket}]

  - id: strengthening.repair
    when: {building.existing.state: [weakened, ruined]}
    then: {measures: [body_repair]}
    source: {doc: shvets, clause: "8.3", basis: textbook}
    because:
      en: "The body of the foundations is grouted and jacketed before it takes more load."
      uk: "Перед збільшенням навантаження тіло фундаментів цементують і беруть в обойму."
    examples:
      fires: {building.existing.state: weakened}
      holds: [{building.existing.state: sound}]

  - id: strengthening.nothing-to-jacket
    when: {building.existing.state: sound, variant.foundation: jacket}
    then: not_applicable
    source: {doc: shvets, clause: "8.3", basis: textbook}
    because:
      en: "A jacket repairs the body of a foundation, and this one is sound."
      uk: "Обойма відновлює тіло фундаменту, а воно справне."
    examples:
      fires: {building.existing.state: sound, variant.foundation: jacket}
      holds: [{building.existing.state: weakened}]

  - id: strengthening.ruined-base
    when: {building.existing.state: ruined, variant.family: shallow}
    then: reject
    source: {doc: dbn, clause: "11.4.7", basis: practice}
    because:
      en: "The old foundations are unfit, so the load must bypass them."
      uk: "Існуючі фундаменти технічно непридатні, тому навантаження слід передати в обхід них."
    examples:
      fires: {building.existing.state: ruined, variant.family: shallow}
      holds: [{building.existing.state: weakened}, {variant.family: pile}]

  - id: strengthening.ruined-share
    when: {building.existing.state: ruined, variant.shares_load: true}
    then: reject
    source: {doc: dbn, clause: "11.4.7", basis: practice}
    because:
      en: "The old foundations are unfit, so they can keep no part of the load."
      uk: "Існуючі фундаменти технічно непридатні, тому не можуть нести частину навантаження."
    examples:
      fires: {building.existing.state: ruined, variant.shares_load: true}
      holds: [{building.existing.state: weakened}, {variant.shares_load: false}]

  - id: strengthening.unreliable-share
    when: {existing.special_ground: true, variant.shares_load: true}
    then: reject
    source: {doc: dbn, clause: "11.4.6", basis: practice}
    because:
      en: "In these special conditions the old base may shed its load on to the piles, so they must be able to take all of it."
      uk: "У цих особливих умовах існуюча підошва може передати своє навантаження на палі, тому їх слід розраховувати на повне."
    examples:
      fires: {existing.special_ground: true, variant.shares_load: true}
      holds: [{existing.special_ground: false}, {variant.shares_load: false}]

  - id: strengthening.use-the-old-base
    when: {building.existing.state: [sound, weakened], existing.special_ground: false, variant.strengthened: true, variant.family: pile, variant.shares_load: false}
    then: reject
    source: {doc: dbn, clause: "11.4.7", basis: norm}
    because:
      en: "The old foundations are fit to work, and only unfit ones may be relieved of the whole load."
      uk: "Існуючі фундаменти придатні до роботи, а виключати з роботи дозволено лише технічно непридатні."
    examples:
      fires: {building.existing.state: sound, existing.special_ground: false, variant.strengthened: true, variant.family: pile, variant.shares_load: false}
      holds: [{building.existing.state: ruined}, {existing.special_ground: true}, {variant.shares_load: true}]

  - id: strengthening.widened
    when: {variant.foundation: widening, variant.bearing_soil: {not: rock}}
    then: {demand: [widened_pressures]}
    source: {doc: manual_a, clause: "4.1", basis: practice}
    because:
      en: "The soil under the old base is stiffer than that under the banquettes, and draws more of the added load."
      uk: "Ґрунт під існуючою підошвою жорсткіший, ніж під банкетами, і сприймає більшу частку додаткового навантаження."
    examples:
      fires: {variant.foundation: widening, variant.bearing_soil: loam}
      holds: [{variant.foundation: jacket}, {variant.bearing_soil: rock}]

  - id: strengthening.slab
    when: {variant.foundation: inserted_slab, variant.bearing_soil: {not: rock}}
    then: {demand: [slab_pressures]}
    source: {doc: dbn, clause: "11.4.6", basis: practice}
    because:
      en: "A slab takes only its share of the added load; the old footings keep theirs."
      uk: "Плита сприймає лише свою частку додаткового навантаження; попереднє залишається на існуючих фундаментах."
    examples:
      fires: {variant.foundation: inserted_slab, variant.bearing_soil: loam}
      holds: [{variant.foundation: jacket}, {variant.bearing_soil: rock}]

  - id: strengthening.wet-underpinning
    when: {variant.foundation: deepening, variant.pit_under_water_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "7.15", basis: practice}
    because:
      en: "Pits under the old base would go {variant.pit_under_water_m} m below the groundwater, and pumping would draw soil from under the building."
      uk: "Шурфи під підошвою були б на {variant.pit_under_water_m} м нижче рівня підземних вод, і водовідлив виносив би ґрунт з-під будівлі."
    examples:
      fires: {variant.foundation: deepening, variant.pit_under_water_m: 0.01}
      holds: [{variant.pit_under_water_m: 0}]

  - id: strengthening.wet-sand
    when: {variant.foundation: [widening, inserted_slab], variant.pit_under_water_m: {above: 0}, variant.bearing_soil: [fine_sand, silty_sand, sandy_loam]}
    then: reject
    source: {doc: shvets, clause: "7.15", basis: practice}
    because:
      en: "The base lies {variant.pit_under_water_m} m below the groundwater in soil that would run from under it into the pits."
      uk: "Підошва лежить на {variant.pit_under_water_m} м нижче рівня підземних вод у ґрунті, який випливав би з-під неї в шурфи."
    examples:
      fires: {variant.foundation: widening, variant.pit_under_water_m: 0.01, variant.bearing_soil: silty_sand}
      holds: [{variant.pit_under_water_m: 0}, {variant.bearing_soil: loam}]

  - id: strengthening.too-deep
    when: {variant.deepened_m: {above: 3}}
    then: reject
    source: {basis: practice}
    because:
      en: "Underpinning by {variant.deepened_m} m is past the 3 m to which pits are dug under a standing building."
      uk: "Поглиблення на {variant.deepened_m} м перевищує 3 м, на які відривають шурфи під існуючою будівлею."
    examples:
      fires: {variant.deepened_m: 3.01}
      holds: [{variant.deepened_m: 3}]

  - id: strengthening.shared-load
    when: {variant.shares_load: true}
    then: {demand: [shared_base]}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
    because:
      en: "The old base keeps the pressure that it has carried, and the piles take the rest."
      uk: "Існуюча підошва зберігає попередній тиск, а решту навантаження сприймають палі."
    examples:
      fires: {variant.shares_load: true}
      holds: [{variant.shares_load: false}]

  - id: strengthening.joint-shortfall
    when: {variant.joint_shortfall: {above: 0}}
    then: advise
    source: {doc: manual_a, clause: "4.1", basis: practice}
    because:
      en: "Close piles beside an old strip do not develop all their capacity. By the manual's second method the two together fall {variant.joint_shortfall:.0f} % short of the design load, so consider longer piles at a wider spacing."
      uk: "Густо розташовані палі біля існуючої стрічки реалізують несучу здатність не повністю. За уточненою методикою посібника спільна несуча здатність на {variant.joint_shortfall:.0f} % менша за розрахункове навантаження, тому розгляньте довші палі з більшим кроком."
    examples:
      fires: {variant.joint_shortfall: 1}
      holds: [{variant.joint_shortfall: 0}]

  - id: strengthening.pile-tests
    when: {variant.strengthened: true, variant.family: pile}
    then: {measures: [pile_tests]}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
    because:
      en: "The capacity of strengthening piles is always confirmed by static tests."
      uk: "Несучу здатність паль підсилення завжди підтверджують статичними випробуваннями."
    examples:
      fires: {variant.strengthened: true, variant.family: pile}
      holds: [{variant.family: shallow}, {variant.strengthened: false}]

  - id: strengthening.jacking
    when: {variant.strengthened: true, variant.driven: true}
    then: {demand: [jacking_reaction]}
    source: {doc: manual_a, clause: "4.1", basis: textbook}
    because:
      en: "A jack can push only as hard as the building above it weighs."
      uk: "Зусилля вдавлювання обмежене вагою будівлі, у яку впирається домкрат."
    examples:
      fires: {variant.strengthened: true, variant.driven: true}
      holds: [{variant.driven: false}]

  - id: strengthening.jack-refusal
    when: {variant.strengthened: true, variant.driven: true, variant.driving_effort: {above: 0.75}}
    then: reject
    source: {basis: practice}
    because:
      en: "A jack would not press piles to {variant.level_m} m through this much sand or hard soil."
      uk: "Домкрат не вдавить палі до глибини {variant.level_m} м крізь таку товщу піску або твердого ґрунту."
    examples:
      fires: {variant.strengthened: true, variant.driven: true, variant.driving_effort: 0.76}
      holds: [{variant.driving_effort: 0.75}]

  - id: strengthening.undermined
    when: {building.existing_data: given, hazard.undermined: true}
    then:
      verdict: undecided
      ask:
        field: "building.existing"
        text:
          en: "Have the whole existing building analysed for the movement of the ground on undermined land."
          uk: "Замовте розрахунок усієї існуючої будівлі на деформації основи на підроблюваній території."
    source: {doc: dbn, clause: "11.4.1", basis: practice}
    because:
      en: "On undermined land the foundations are protected by joints, ties and continuous reinforcement, which an existing building may lack."
      uk: "На підроблюваній території фундаменти захищають швами, зв’язками й нерозрізним армуванням, яких існуюча будівля може не мати."
    examples:
      fires: {building.existing_data: given, hazard.undermined: true}
      holds: [{hazard.undermined: false}, {building.existing_data: missing}]

  - id: strengthening.karst
    when: {building.existing_data: given, hazard.karst: true}
    then:
      verdict: undecided
      ask:
        field: "building.existing"
        text:
          en: "Have the whole existing building analysed for the movement of the ground on karst."
          uk: "Замовте розрахунок усієї існуючої будівлі на деформації основи на закарстованій території."
    source: {doc: dbn, clause: "11.4.1", basis: practice}
    because:
      en: "On karst the foundations are protected by joints, ties and continuous reinforcement, which an existing building may lack."
      uk: "На закарстованій території фундаменти захищають швами, зв’язками й нерозрізним армуванням, яких існуюча будівля може не мати."
    examples:
      fires: {building.existing_data: given, hazard.karst: true}
      holds: [{hazard.karst: false}, {building.existing_data: missing}]

  - id: strengthening.uneven-heave
    when: {building.existing_data: given, variant.uneven_heave: {above: 1}}
    then:
      verdict: undecided
      ask:
        field: "building.existing"
        text:
          en: "Have the whole existing building analysed for uneven movement of its base, or choose a variant that removes it."
          uk: "Замовте розрахунок усієї існуючої будівлі на нерівномірні деформації основи або оберіть варіант, що їх усуває."
    source: {doc: dbn, clause: "11.4.6", basis: practice}
    because:
      en: "Heave of the clay would be more uneven than the building tolerates without joints and belts, which it may lack."
      uk: "Підняття набрякливого ґрунту було б нерівномірнішим, ніж будівля витримує без швів і поясів, яких вона може не мати."
    examples:
      fires: {building.existing_data: given, variant.uneven_heave: 1.01}
      holds: [{variant.uneven_heave: 1}, {building.existing_data: missing}]

  - id: strengthening.uneven-movement
    when: {building.existing_data: given, variant.local_excess: {above: 1}}
    then:
      verdict: undecided
      ask:
        field: "building.existing"
        text:
          en: "Have the existing structure checked for that uneven movement."
          uk: "Перевірте існуючі конструкції на цю нерівномірну деформацію."
    source: {doc: dbn, clause: "11.4.6", basis: practice}
    because:
      en: "With the local movement of the ground the unevenness is more than the building tolerates without joints and belts, which it may lack."
      uk: "З урахуванням місцевих деформацій основи нерівномірність більша, ніж будівля витримує без швів і поясів, яких у неї може не бути."
    examples:
      fires: {building.existing_data: given, variant.local_excess: 1.01}
      holds: [{variant.local_excess: 1}]
