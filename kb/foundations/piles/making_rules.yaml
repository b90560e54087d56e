# Where each kind of pile has a purpose, and where it can be built.

facts:
  variant.bored: {type: flag, label: {en: cast in a drilled hole, uk: бетонується в пробуреній свердловині}}
  variant.tapered: {type: flag, label: {en: a pile with sloping faces, uk: паля з похилими гранями}}
  variant.capless: {type: flag, label: {en: one pile with no cap, uk: безростверкова паля}}
  variant.blade_m: {design: true, unit: m, label: {en: diameter of the blade, uk: діаметр лопаті}}
  variant.blade_cover_lack_m: {design: true, unit: m, label: {en: lack of soil over the blade, uk: нестача глибини закладання лопаті}}
  variant.pile_load_tested: {design: true, type: flag, label: {en: this pile was load-tested, uk: цю палю випробувано статичним навантаженням}}

rules:
  - id: pile.low-rise-columns
    when: {variant.foundation: [short_bored_pile, pile_column], building.columns: true, building.heaviest_kn: {above: 400}}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.8.1, 8.5.8.2", basis: practice}
    because:
      en: These piles are for low buildings with up to 400 kN on a column, and the heaviest support here has {building.heaviest_kn} kN.
      uk: Ці палі призначені для малоповерхових будівель із навантаженням на колону до 400 кН, а найбільше тут — {building.heaviest_kn} кН.
    examples:
      fires: {variant.foundation: pile_column, building.columns: true, building.heaviest_kn: 401}
      holds: {building.heaviest_kn: 400}

  - id: pile.low-rise-walls
    when: {variant.foundation: short_bored_pile, building.columns: false, building.heaviest_kn: {above: 150}}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.8.1, 8.5.8.2", basis: practice}
    because:
      en: These piles are for low buildings with up to 150 kN/m on a wall, and the heaviest wall here has {building.heaviest_kn} kN/m.
      uk: Ці палі призначені для малоповерхових будівель із навантаженням на стіну до 150 кН/м, а найбільше тут — {building.heaviest_kn} кН/м.
    examples:
      fires: {variant.foundation: short_bored_pile, building.columns: false, building.heaviest_kn: 151}
      holds: {building.heaviest_kn: 150}

  - id: pile.light-kind-columns
    when: {variant.foundation: [micropile, soil_cement_pile, screw_pile, pyramidal_pile, conical_pile], building.columns: true, building.heaviest_kn: {above: 1500}}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.8.2", basis: practice}
    because:
      en: Such light piles are for supports of up to 1500 kN, and the heaviest here has {building.heaviest_kn} kN.
      uk: Такі легкі палі застосовують за навантажень на опору до 1500 кН, а найбільше тут — {building.heaviest_kn} кН.
    examples:
      fires: {variant.foundation: micropile, building.columns: true, building.heaviest_kn: 1501}
      holds: {building.heaviest_kn: 1500}

  - id: pile.light-kind-walls
    when: {variant.foundation: [micropile, soil_cement_pile, screw_pile, pyramidal_pile, conical_pile], building.columns: false, building.heaviest_kn: {above: 400}}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.8.2", basis: practice}
    because:
      en: Such light piles are for walls of up to 400 kN/m, and the heaviest here has {building.heaviest_kn} kN/m.
      uk: Такі легкі палі застосовують під стіни з навантаженням до 400 кН/м, а найбільше тут — {building.heaviest_kn} кН/м.
    examples:
      fires: {variant.foundation: micropile, building.columns: false, building.heaviest_kn: 401}
      holds: {building.heaviest_kn: 400}

  - id: pile.capless-over-basement
    when: {variant.capless: true, building.basement_depth_m: {above: 0}}
    then: not_applicable
    source: {basis: practice}
    because:
      en: Piles with no cap are for buildings with no basement.
      uk: Безростверкові палі застосовують у будівлях без підвалу.
    examples:
      fires: {variant.capless: true, building.basement_depth_m: 2}
      holds: {building.basement_depth_m: 0}

  - id: pile.cast-too-short
    when: {variant.foundation: [bored_pile, under_reamed_pile, micropile, soil_cement_pile, conical_pile, piled_raft, barrette, slot_wall], variant.toe_in_ground_m: {below: 3}, variant.bearing_soil: {not: rock}}
    then: reject
    source: {doc: dbn, clause: "Н.2.1, Н.3.3", basis: practice}
    because:
      en: The toe would be only {variant.toe_in_ground_m} m into soil that is not dug away, and the norm's tables for such piles start at 3 m.
      uk: П’ята була б лише на {variant.toe_in_ground_m} м у ґрунті, що залишається, а таблиці норм для таких паль починаються з 3 м.
    examples:
      fires: {variant.foundation: bored_pile, variant.toe_in_ground_m: 2.9, variant.bearing_soil: loam}
      holds: [{variant.toe_in_ground_m: 3}, {variant.bearing_soil: rock}]

  - id: jacked_pile.force
    when: {variant.pressed: true}
    then: {demand: [jacking_force]}
    source: {basis: practice}
    because:
      en: The rig's ballast limits the capacity that a jacked pile can reach.
      uk: Привантаження установки обмежує несучу здатність, якої може досягти вдавлювана паля.
    examples:
      fires: {variant.pressed: true}
      holds: {variant.pressed: false}

  - id: pile.static-refusal
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile], variant.driving_effort: {above: 0.75}}
    then: reject
    source: {basis: practice}
    because:
      en: Firm soil would stop the rig before {variant.level_m} m. It crosses three quarters of what a hammer drives a pile through, and here needs {variant.driving_effort:.2f} of that.
      uk: Міцний ґрунт зупинив би установку вище глибини {variant.level_m} м. Вона проходить три чверті того, що долає забивна паля, а тут потрібно {variant.driving_effort:.2f}.
    examples:
      fires: {variant.foundation: screw_pile, variant.driving_effort: 0.76}
      holds: [{variant.driving_effort: 0.75}, {variant.foundation: driven_pile}]

  - id: pile.tool-meets-boulders
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, short_bored_pile, under_reamed_pile], variant.pile_meets_boulders: true}
    then: reject
    source: {basis: practice}
    because:
      en: Boulders above {variant.level_m} m would stop the tool.
      uk: Валуни вище глибини {variant.level_m} м зупинили б робочий орган.
    examples:
      fires: {variant.foundation: screw_pile, variant.pile_meets_boulders: true}
      holds: [{variant.pile_meets_boulders: false}, {variant.foundation: bored_pile}]

  - id: pile.tool-meets-rock
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, short_bored_pile, under_reamed_pile], variant.crosses_rock: true}
    then: reject
    source: {basis: practice}
    because:
      en: Rock above {variant.level_m} m would stop the tool.
      uk: Скельний ґрунт вище глибини {variant.level_m} м зупинив би робочий орган.
    examples:
      fires: {variant.foundation: screw_pile, variant.crosses_rock: true}
      holds: [{variant.crosses_rock: false}, {variant.foundation: bored_pile}]

  - id: pile.no-toe-on-rock
    when: {variant.foundation: [screw_pile, soil_cement_pile, short_bored_pile], variant.bearing_soil: rock}
    then: reject
    source: {basis: practice}
    because:
      en: At {variant.level_m} m the pile would stand on rock, which its tool cannot enter.
      uk: На глибині {variant.level_m} м паля стала б на скельний ґрунт, у який її робочий орган не заглиблюється.
    examples:
      fires: {variant.foundation: screw_pile, variant.bearing_soil: rock}
      holds: {variant.bearing_soil: clay}

  - id: pile.needs-dry-hole
    when: {variant.foundation: [under_reamed_pile, short_bored_pile, conical_pile], variant.toe_under_water_m: {above: 0}}
    then: reject
    source: {doc: shvets, clause: "5.2, 5.3", basis: practice}
    because:
      en: The hole must be dry, and would go {variant.toe_under_water_m} m below the groundwater.
      uk: Свердловина має бути сухою, а вона сягала б на {variant.toe_under_water_m} м нижче рівня підземних вод.
    examples:
      fires: {variant.foundation: conical_pile, variant.toe_under_water_m: 0.01}
      holds: {variant.toe_under_water_m: 0}

  - id: pile.needs-open-hole
    when: {variant.foundation: [short_bored_pile, conical_pile], variant.hole_stands_open: false}
    then: reject
    source: {doc: shvets, clause: "5.2, 5.3", basis: practice}
    because:
      en: An uncased hole stands open only in stiff clayey soil, and this one would cross other soil above {variant.level_m} m.
      uk: Свердловина без обсадки стійка лише в твердих і тугопластичних глинистих ґрунтах, а до глибини {variant.level_m} м вона перетинала б інші ґрунти.
    examples:
      fires: {variant.foundation: conical_pile, variant.hole_stands_open: false}
      holds: {variant.hole_stands_open: true}

  - id: under_reamed_pile.bell-caves
    when: {variant.foundation: under_reamed_pile, variant.bearing_soil: {not: [loam, clay]}}
    then: reject
    source: {basis: practice}
    because:
      en: The roof of a bell stands only in loam or clay, and at {variant.level_m} m it would be cut in “{variant.bearing_name}”.
      uk: Склепіння розширення стійке лише в суглинках і глинах, а на глибині {variant.level_m} м залягає шар «{variant.bearing_name}».
    examples:
      fires: {variant.foundation: under_reamed_pile, variant.bearing_soil: fine_sand}
      holds: {variant.bearing_soil: clay}

  - id: under_reamed_pile.soft-bell
    when: {variant.foundation: under_reamed_pile, variant.bearing_liquidity_index: {above: 0.5}}
    then: reject
    source: {basis: practice}
    because:
      en: The roof of a bell would not stand in “{variant.bearing_name}”, with a liquidity index of {variant.bearing_liquidity_index:.2f}.
      uk: Склепіння розширення не встояло б у шарі «{variant.bearing_name}» з показником текучості {variant.bearing_liquidity_index:.2f}.
    examples:
      fires: {variant.foundation: under_reamed_pile, variant.bearing_liquidity_index: 0.51}
      holds: {variant.bearing_liquidity_index: 0.5}

  - id: short_bored_pile.too-shallow
    when: {variant.foundation: short_bored_pile, variant.level_m: {below: 2}}
    then: reject
    source: {doc: dbn, clause: "Н.6.2", basis: norm}
    because:
      en: The toe would be only {variant.level_m} m deep; a short bored pile needs at least 2 m.
      uk: П’ята була б лише на глибині {variant.level_m} м, а коротку бурову палю заглиблюють щонайменше на 2 м.
    examples:
      fires: {variant.foundation: short_bored_pile, variant.level_m: 1.9}
      holds: {variant.level_m: 2}

  - id: bored_pile.soft-shaft
    when: {variant.bored: true, variant.pile_in_unstable_soil: true}
    then: {measures: [pile_integrity]}
    source: {doc: dbn, clause: "8.5.1.6", basis: practice}
    because:
      en: Fresh concrete may neck or bulge in loose or very soft soil, so the shafts are tested for soundness.
      uk: У пухких і текучопластичних ґрунтах свіжий бетон може утворити шийки або випори, тому суцільність стовбурів контролюють.
    examples:
      fires: {variant.bored: true, variant.pile_in_unstable_soil: true}
      holds: {variant.pile_in_unstable_soil: false}

  - id: soil_cement_pile.proof
    when: {variant.foundation: soil_cement_pile}
    then: {advise: true, demand: [shaft_shortening], measures: [treatment_control, pile_tests]}
    source: {doc: shvets, clause: "5.4", basis: practice}
    because:
      en: The design takes soil-cement of 2 MPa, which cores and load tests must prove; the shortening of the shafts is added to the settlement.
      uk: У розрахунку прийнято ґрунтоцемент міцністю 2 МПа, яку підтверджують кернами й випробуваннями паль; стиснення стовбурів додано до осідання.
    examples:
      fires: {variant.foundation: soil_cement_pile}
      holds: {variant.foundation: bored_pile}

  - id: screw_pile.blade-cover
    when: {variant.blade_cover_lack_m: {above: 0}}
    then: reject
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
    because:
      en: The blade needs five diameters of clayey soil over it, or six of sand; at {variant.level_m} m it is {variant.blade_cover_lack_m} m too shallow.
      uk: Лопать закладають на глибину не менше п’яти діаметрів у глинистих ґрунтах і шести в пісках; на глибині {variant.level_m} м бракує {variant.blade_cover_lack_m} м.
    examples:
      fires: {variant.blade_cover_lack_m: 0.01}
      holds: {variant.blade_cover_lack_m: 0}

  - id: screw_pile.wide-blade
    when: {variant.blade_m: {above: 1.2}, variant.pile_load_tested: false}
    then:
      verdict: undecided
      ask:
        field: site.pile_tests
        text:
          en: Load-test a screw pile of this size.
          uk: Випробуйте гвинтову палю цього розміру статичним навантаженням.
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
    because:
      en: The norm's formula holds for blades up to 1.2 m, and this one is {variant.blade_m} m.
      uk: Формула норм чинна для лопатей діаметром до 1,2 м, а тут — {variant.blade_m} м.
    examples:
      fires: {variant.blade_m: 1.21, variant.pile_load_tested: false}
      holds: [{variant.blade_m: 1.2}, {variant.pile_load_tested: true}]

  - id: screw_pile.long
    when: {variant.foundation: screw_pile, variant.pile_length_m: {at_least: 10}, variant.pile_load_tested: false}
    then:
      verdict: undecided
      ask:
        field: site.pile_tests
        text:
          en: Load-test a screw pile of this size.
          uk: Випробуйте гвинтову палю цього розміру статичним навантаженням.
    source: {doc: dbn, clause: "Н.5.1", basis: norm}
    because:
      en: The norm's formula holds for screw piles under 10 m long, and these are {variant.pile_length_m} m.
      uk: Формула норм чинна для гвинтових паль, коротших за 10 м, а тут — {variant.pile_length_m} м.
    examples:
      fires: {variant.foundation: screw_pile, variant.pile_length_m: 10, variant.pile_load_tested: false}
      holds: [{variant.pile_length_m: 9.9}, {variant.pile_load_tested: true}]

  - id: screw_pile.rusts
    when: {variant.foundation: screw_pile}
    then: {measures: [steel_pile_coating]}
    source: {basis: practice}
    because:
      en: The tube and its blade are coated, and 2 mm of the wall is left to rust.
      uk: Трубу й лопать захищають покриттям, а 2 мм товщини стінки залишають на корозію.
    examples:
      fires: {variant.foundation: screw_pile}
      holds: {variant.foundation: bored_pile}

measures:
  pile_integrity:
    name: {en: Integrity tests of cast shafts, uk: Контроль суцільності стовбурів паль}
    cost: {protection: 0.01}
  steel_pile_coating:
    name: {en: Coating of steel piles, uk: Антикорозійне покриття сталевих паль}
    cost: {protection: 0.02}

checks:
  jacking_force:
    name: {en: Force of jacking, uk: Зусилля вдавлювання}
    unit: kN
    source: {basis: practice}
    failure:
      en: "{attempt}: a pile must be pressed with {value:.0f} kN, and a usual rig gives {limit:.0f} kN."
      uk: "{attempt}: палю потрібно вдавлювати зусиллям {value:.0f} кН, а звичайна установка розвиває {limit:.0f} кН."
