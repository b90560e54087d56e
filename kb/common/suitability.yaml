# Which foundations suit which building. With `last_resort: 0.5` a variant that passes is not recommended: it ranks
# after those that suit, and before those that pass only with last-resort measures.

facts:
  building.rise:
    type: word
    words: [low_rise, multi_storey, high_rise, tower_like, unstated]
    label: {en: kind of building by height, uk: тип будівлі за поверховістю}
  building.storey_count: {label: {en: "storeys, stated or by the height", uk: "кількість поверхів, задана або за висотою"}}
  building.light_house: {type: flag, label: {en: a light low house with no basement, uk: легкий малоповерховий будинок без підвалу}}
  building.floor_needs_slab: {type: flag, label: {en: the lowest floor is heavily loaded or under water, uk: нижня підлога важко навантажена або сприймає напір води}}
  building.suits_pile_field: {type: flag, label: {en: "over nine storeys, or a floor that needs a slab", uk: "понад дев’ять поверхів або підлога, що потребує плити"}}
  building.small: {type: flag, label: {en: "low-rise, and up to 250 m² in plan", uk: "малоповерхова, площею забудови до 250 м²"}}
  building.floor_warms_soil: {type: flag, label: {en: "heated, with a floor on the ground", uk: "опалювана, з підлогою по ґрунту"}}
  building.shaken_hard: {type: flag, label: {en: a seismic intensity of 7 or more, uk: сейсмічність від 7 балів}}
  ground.poor_under_floor_m: {unit: m, label: {en: special or compressible soil within half the building's width under it, uk: особливі або стисливі ґрунти в межах половини ширини будівлі під нею}}
  ground.soft_under_floor: {type: flag, label: {en: soft clayey soil a metre under the lowest floor, uk: м’якопластичний або слабший ґрунт на метр нижче підлоги}}
  ground.rock_at_floor: {type: flag, label: {en: rock within 3 m of the lowest floor, uk: скельний ґрунт у межах 3 м від нижньої підлоги}}
  ground.firm_below_floor_m: {unit: m, label: {en: depth of a firm bed below the lowest floor, uk: глибина міцного шару від нижньої підлоги}}
  variant.plan_cover: {design: true, unit: "%", label: {en: share of the plan under the bases, uk: частка плану під підошвами}}

calculators:
  building_type:
    name: {en: Kind of building, uk: Тип будівлі}
    stage: surroundings
    run: foundations.common.building_type:building_type
    source: {doc: dbn, clause: "8.5.2.13, 10.2.4", basis: practice}
  plan_cover:
    name: {en: Share of the plan under the bases, uk: Частка плану під підошвами}
    stage: geometry
    run: foundations.shallow.cover:plan_cover
    source: {basis: practice}

rules:
  - id: type.of-the-building
    when: {site.borehole_depth_m: {above: 0}}
    then: {demand: [building_type]}
    source: {doc: dbn, clause: "14.1, 14.3, 14.4", basis: norm}
    note:
      en: Low-rise is one or two storeys (8.5.2.13), and high-rise sixteen or more (10.2.4). Where the storeys are not given, one is counted for every 3 m of height.
      uk: Малоповерхові будівлі мають один-два поверхи (8.5.2.13), висотні — шістнадцять і більше (10.2.4). Якщо поверховість не задано, на кожні 3 м висоти рахують один поверх.
    because:
      en: The norm names different foundations for low-rise, multi-storey and high-rise buildings.
      uk: Для малоповерхових, багатоповерхових і висотних будівель норми передбачають різні фундаменти.
    examples: {fires: {site.borehole_depth_m: 15}, holds: {site.borehole_depth_m: 0}}

  - id: type.high-rise-on-separate-bases
    when: {building.rise: high_rise, variant.family: shallow, variant.slab: false, ground.rock_at_floor: false}
    then: reject
    source: {doc: dbn, clause: "14.4", basis: practice}
    because:
      en: A high-rise building stands on a slab, with or without piles, and not on separate bases or strips.
      uk: Висотну будівлю зводять на плитному або плитно-пальовому фундаменті, а не на окремих чи стрічкових.
    examples:
      fires: {building.rise: high_rise, variant.family: shallow, variant.slab: false, ground.rock_at_floor: false}
      holds: [{building.rise: multi_storey}, {variant.slab: true}, {variant.family: pile}, {ground.rock_at_floor: true}]

  - id: type.high-rise-on-rock
    when: {building.rise: high_rise, variant.family: shallow, variant.slab: false, ground.rock_at_floor: true, variant.bearing_soil: {not: rock}}
    then: reject
    source: {doc: dbn, clause: "14.4", basis: practice}
    because:
      en: Separate bases serve a high-rise building only on rock, and at {variant.level_m} m they would rest on “{variant.bearing_name}”.
      uk: Окремі фундаменти придатні для висотної будівлі лише на скелі, а на глибині {variant.level_m} м вони спиралися б на шар «{variant.bearing_name}».
    examples:
      fires: {building.rise: high_rise, variant.family: shallow, variant.slab: false, ground.rock_at_floor: true, variant.bearing_soil: loam}
      holds: [{variant.bearing_soil: rock}, {variant.slab: true}, {building.rise: multi_storey}]

  - id: type.high-rise-on-separate-caps
    when: {building.rise: high_rise, variant.family: pile, variant.slab: false}
    then: &unsuited {advise: true, set: {last_resort: 0.5}}
    source: {doc: dbn, clause: "8.5.2.13, 14.4", basis: norm}
    because:
      en: Under a high-rise building the piles are, as a rule, joined by one slab, and not by separate caps.
      uk: Під висотною будівлею палі, як правило, об’єднують суцільною плитою, а не окремими ростверками.
    examples:
      fires: {building.rise: high_rise, variant.family: pile, variant.slab: false}
      holds: [{building.rise: multi_storey}, {variant.slab: true}]

  - id: type.high-rise-raft-on-poor-ground
    when: {building.rise: high_rise, variant.foundation: raft, ground.poor_under_floor_m: {above: 1}, ground.rock_at_floor: false}
    then: *unsuited
    source: {doc: dbn, clause: "14.7, 14.9", basis: practice}
    because:
      en: Under this high-rise building lie {ground.poor_under_floor_m:.1f} m of poor soil (softer than 15 MPa, or special). A small change in their thickness would tilt a plain slab, so piles are preferred.
      uk: Під висотною будівлею залягає {ground.poor_under_floor_m:.1f} м несприятливих ґрунтів (із модулем менше ніж 15 МПа або особливих). Невелика зміна їх товщини спричинить крен плити, тому перевагу віддають фундаменту на палях.
    examples:
      fires: {building.rise: high_rise, variant.foundation: raft, ground.poor_under_floor_m: 1.1, ground.rock_at_floor: false}
      holds: [{ground.poor_under_floor_m: 1}, {building.rise: multi_storey}, {variant.foundation: piled_raft}]

  - id: type.block-on-soft-clay
    when:
      building.storey_count: {above: 5}
      ground.soft_under_floor: true
      ground.firm_below_floor_m: {above: 2.5, at_most: 10}
      variant.family: shallow
      variant.treatment: none
    then: *unsuited
    source: {basis: practice}
    because:
      en: Under this block of over five storeys lies soft clayey soil, which digging disturbs and which settles for years. Firm soil is only {ground.firm_below_floor_m:.1f} m below the floor, within reach of short piles.
      uk: Під будівлею, вищою за п’ять поверхів, залягає слабкий глинистий ґрунт, який порушується під час розроблення й осідає роками. Міцний ґрунт — лише на {ground.firm_below_floor_m:.1f} м нижче підлоги, у межах досяжності коротких паль.
    examples:
      fires: {building.storey_count: 6, ground.soft_under_floor: true, ground.firm_below_floor_m: 10, variant.family: shallow, variant.treatment: none}
      holds: [{building.storey_count: 5}, {ground.firm_below_floor_m: 10.1}, {ground.firm_below_floor_m: 2.5}, {ground.soft_under_floor: false}]

  - id: type.light-piles-under-a-block
    when: {building.storey_count: {above: 5}, variant.foundation: [screw_pile, short_bored_pile, pile_column]}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.8.1, 14.1", basis: practice}
    because:
      en: Such piles are for low buildings, and this one has over five storeys.
      uk: Такі палі призначені для невисоких будівель, а ця вища за п’ять поверхів.
    examples:
      fires: {building.storey_count: 6, variant.foundation: screw_pile}
      holds: [{building.storey_count: 5}, {variant.foundation: driven_pile}]

  - id: type.low-rise-on-a-piled-slab
    when: {building.rise: low_rise, building.floor_needs_slab: false, hazard.karst: false, variant.family: pile, variant.slab: true}
    then: *unsuited
    if_unknown: skip
    source: {doc: dbn, clause: "8.5.2.13, 14.1", basis: norm}
    because:
      en: A low-rise building stands, as a rule, on shallow foundations or on piles with separate caps and beams, and not on a piled slab.
      uk: Малоповерхову будівлю, як правило, зводять на фундаментах мілкого закладання або на палях з окремими чи стрічковими ростверками, а не на плитно-пальовому фундаменті.
    examples:
      fires: {building.rise: low_rise, building.floor_needs_slab: false, hazard.karst: false, variant.family: pile, variant.slab: true}
      holds: [{building.rise: multi_storey}, {building.floor_needs_slab: true}, {hazard.karst: true}, {variant.slab: false}]

  - id: type.deep-treatment-for-a-house
    when: {building.small: true, variant.deep_treatment: true}
    then: *unsuited
    source: {doc: dbn, clause: "14.1", basis: practice}
    because:
      en: A deep treatment needs a trial plot and a specialist's plant, which a small house does not repay.
      uk: Глибинне поліпшення ґрунтів потребує дослідної ділянки й спеціалізованої техніки, що для малого будинку не виправдано.
    examples: {fires: {building.small: true, variant.deep_treatment: true}, holds: [{building.small: false}, {variant.deep_treatment: false}]}

  - id: type.strips-of-a-block
    when: {building.rise: multi_storey, building.storey_count: {above: 5}, variant.foundation: strip}
    then: advise
    source: {doc: dbn, clause: "14.3", basis: practice}
    because:
      en: Tie the strips of the long and cross walls into one grid.
      uk: Стрічки поздовжніх і поперечних стін об’єднайте в систему перехресних стрічок.
    examples:
      fires: {building.rise: multi_storey, building.storey_count: 6, variant.foundation: strip}
      holds: [{building.storey_count: 5}, {variant.foundation: raft}]

  - id: type.made-for-thrust
    when: {building.thrust: true, variant.foundation: [asymmetric_pad, t_section_pile, rammed_pit]}
    then: advise
    source: {doc: dbn, clause: "14.11", basis: practice}
    because:
      en: It is akin to the foundations that the norm names for frames and arches, which take the thrust without a tie.
      uk: Він споріднений із фундаментами, які норми передбачають для рам і арок і які сприймають розпір без затяжки.
    examples:
      fires: {building.thrust: true, variant.foundation: t_section_pile}
      holds: [{building.thrust: false}, {variant.foundation: pad}]

  - id: type.measure-the-cover
    when: {building.rise: [low_rise, multi_storey, unstated], variant.foundation: [strip, pad, strip_and_pad]}
    then: {demand: [plan_cover]}
    source: {basis: practice}
    because:
      en: Separate bases are worth their formwork only while they leave much of the plan free.
      uk: Окремі фундаменти виправдовують свою опалубку, лише поки значна частина плану лишається вільною.
    examples:
      fires: {building.rise: low_rise, variant.foundation: pad}
      holds: [{building.rise: tower_like}, {variant.foundation: raft}]

  - id: type.bases-become-a-raft
    when: {variant.plan_cover: {above: 60}}
    then: *unsuited
    source: {basis: practice}
    because:
      en: The bases would cover {variant.plan_cover:.0f} % of the plan; past 60 % one slab is simpler and evens out the settlement.
      uk: Підошви зайняли б {variant.plan_cover:.0f} % плану; понад 60 % суцільна плита простіша й вирівнює осідання.
    examples: {fires: {variant.plan_cover: 60.1}, holds: {variant.plan_cover: 60}}

messages:
  word.low_rise: {en: low-rise, uk: малоповерхова}
  word.multi_storey: {en: multi-storey, uk: багатоповерхова}
  word.high_rise: {en: high-rise, uk: висотна}
  word.tower_like: {en: "a tower, silo or tank", uk: "башта, силос або резервуар"}
  book.topic_type: {en: Which foundation suits which building, uk: Відповідність фундаменту типу будівлі}
