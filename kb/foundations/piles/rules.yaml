# Piles on any ground.

facts:
  variant.driven: {type: flag, label: {en: a precast pile forced into the ground, uk: 'готова паля, занурювана без виймання ґрунту'}}
  variant.pile_length_m: {design: true, unit: m, label: {en: pile length below the cap, uk: довжина палі нижче ростверка}}
  variant.pile_width_m: {design: true, unit: m, label: {en: side or diameter of the pile, uk: сторона або діаметр палі}}
  variant.crosses_rock: {design: true, type: flag, label: {en: the pile passes through rock, uk: паля прорізає скельний ґрунт}}
  variant.embedment_m: {design: true, unit: m, label: {en: embedment in the bearing layer, uk: заглиблення в несучий шар}}
  variant.toe_entry: {design: true, type: text, label: {en: how the toe meets its layer, uk: як вістря входить у несучий шар}}
  variant.embedment_lack_m: {design: true, unit: m, label: {en: lack of embedment, uk: нестача заглиблення}}
  variant.pile_meets_boulders: {design: true, type: flag, label: {en: boulders in the pile's way, uk: валуни на шляху палі}}
  variant.pile_in_unstable_soil: {design: true, type: flag, label: {en: 'loose, very soft or organic soil along the shaft', uk: 'пухкий, текучопластичний або біогенний ґрунт уздовж стовбура'}}
  variant.hole_stands_open: {design: true, type: flag, label: {en: a dry hole needs no casing, uk: суха свердловина стійка без обсадки}}
  variant.driving_effort: {design: true, label: {en: firm soil crossed over what a hammer can cross, uk: 'відношення пройденого міцного ґрунту до того, який долає молот'}}
  variant.size_stated: {design: true, type: flag, label: {en: the project names this pile, uk: розмір палі задано в проєкті}}
  variant.toe_under_water_m: {design: true, unit: m, label: {en: depth of the toe below the groundwater, uk: заглиблення п’яти нижче рівня підземних вод}}
  variant.past_rig_m: {design: true, unit: m, label: {en: excess over the rig's size or reach, uk: перевищення можливостей обладнання}}
  variant.rigid_pile_head: {design: true, type: flag, label: {en: the heads must be fixed in the cap, uk: голови паль мають бути закладені жорстко}}
  variant.test_of_another_pile: {design: true, type: flag, label: {en: only another size was tested, uk: випробувано лише палі іншого розміру}}
  variant.test_void_in_loess: {design: true, type: flag, label: {en: field data that collapsible soil makes void, uk: 'польові дані, непридатні в просідаючих ґрунтах'}}
  variant.soundings_unused: {design: true, type: flag, label: {en: the soundings are incomplete, uk: дані зондування неповні}}
  variant.toe_in_ground_m: {design: true, unit: m, label: {en: "depth of the toe in soil that is not dug away", uk: "заглиблення нижнього кінця в ґрунт, що залишається"}}
  variant.test_unplaced: {design: true, type: flag, label: {en: "a pile test names no borehole", uk: "випробування палі не прив’язане до свердловини"}}

rules:
  - id: pile.capacity
    when: {variant.family: pile}
    then: {demand: [cap_depth, pile_load, weak_layer]}
    source: {doc: dbn, clause: "8.5.2.16", basis: norm}
    because:
      en: Piles are checked for the capacity of the soil and of their own material.
      uk: Палі розраховують за несучою здатністю ґрунтів і за міцністю матеріалу.
    examples: {fires: {variant.family: pile}, holds: {variant.family: shallow}}

  - id: pile.toe-in-soft-clay
    when: {variant.family: pile, variant.bearing_liquidity_index: {at_least: 0.6}}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: norm}
    because:
      en: At {variant.level_m} m the toe would stop in “{variant.bearing_name}”, whose liquidity index of {variant.bearing_liquidity_index:.2f} is not under 0.6.
      uk: На глибині {variant.level_m} м вістря зупинилося б у шарі «{variant.bearing_name}» з показником текучості {variant.bearing_liquidity_index:.2f}, а він має бути меншим за 0,6.
    examples: {fires: {variant.family: pile, variant.bearing_liquidity_index: 0.6}, holds: {variant.bearing_liquidity_index: 0.59}}

  - id: pile.toe-in-unsuitable-soil
    when: {variant.family: pile, variant.bearing_soil: [topsoil, fill, peat, mud, sapropel]}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: practice}
    because:
      en: At {variant.level_m} m the toe would stop in “{variant.bearing_name}”; it must reach firm soil.
      uk: На глибині {variant.level_m} м вістря зупинилося б у шарі «{variant.bearing_name}», а його слід заглибити в міцний ґрунт.
    examples: {fires: {variant.family: pile, variant.bearing_soil: peat}, holds: {variant.bearing_soil: loam}}

  - id: pile.toe-in-loose-sand
    when: {variant.family: pile, variant.bearing_density: loose}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9, Н.2.3", basis: norm}
    because:
      en: At {variant.level_m} m the toe would stop in the loose sand “{variant.bearing_name}”, where only a static test can give a capacity.
      uk: На глибині {variant.level_m} м вістря зупинилося б у пухкому піску «{variant.bearing_name}», де несучу здатність визначають лише статичним випробуванням.
    examples: {fires: {variant.family: pile, variant.bearing_density: loose}, holds: {variant.bearing_density: medium}}

  - id: pile.embedment
    when: {variant.driven: true, variant.embedment_lack_m: {above: 0}}
    then: reject
    source: {doc: dbn, clause: "8.5.2.9", basis: norm}
    note:
      en: A driven toe enters its bearing layer by 0.5 or 1 m, by the soil.
      uk: Вістря забивної палі заглиблюють у несучий шар на 0,5 або 1 м залежно від ґрунту.
    because: &too_little
      en: At {variant.level_m} m the toe {variant.toe_entry}; it must go {variant.embedment_lack_m} m further in.
      uk: На глибині {variant.level_m} м вістря {variant.toe_entry}; його потрібно заглибити ще на {variant.embedment_lack_m} м.
    examples:
      fires: {variant.driven: true, variant.embedment_lack_m: 0.01}
      holds: [{variant.embedment_lack_m: 0}, {variant.embedment_lack_m: -1}, {variant.driven: false}]

  - id: pile.embedment-of-bored
    when:
      variant.foundation: &embedded_as_bored
        [bored_pile, under_reamed_pile, micropile, piled_raft, barrette, slot_wall, relieving_micropiles, underpinning_micropiles]
      variant.embedment_lack_m: {above: 0}
    then: reject
    source: {doc: dbn, clause: "Н.1.2, Н.3.2", basis: norm}
    note:
      en: A bored toe enters its bearing layer by 2 m and by its own diameter (note to Н.3.2), or a socket in rock by 0.5 m (Н.1.2).
      uk: П'яту бурової палі заглиблюють у несучий шар на 2 м і не менше ніж на її діаметр (примітка до Н.3.2), а в скелю закладають на 0,5 м (Н.1.2).
    because: *too_little
    examples:
      fires: {variant.foundation: bored_pile, variant.embedment_lack_m: 0.01}
      holds: [{variant.embedment_lack_m: 0}, {variant.embedment_lack_m: -1}, {variant.foundation: screw_pile}]

  - id: pile.embedment-of-others
    when: {variant.driven: false, variant.foundation: {not: *embedded_as_bored}, variant.embedment_lack_m: {above: 0}}
    then: reject
    source: {basis: practice}
    note:
      en: A short bored pile enters its bearing layer by 1 m, and a soil-cement pile as a bored one does. The other kinds enter as a driven pile does, and a screw pile also by its blade's diameter.
      uk: Коротку бурову палю заглиблюють у несучий шар на 1 м, ґрунтоцементну — як бурову. Решту заглиблюють як забивну, а гвинтову ще й не менше ніж на діаметр лопаті.
    because: *too_little
    examples:
      fires: {variant.driven: false, variant.foundation: screw_pile, variant.embedment_lack_m: 0.01}
      holds: [{variant.embedment_lack_m: 0}, {variant.driven: true}, {variant.foundation: bored_pile}]

  - id: pile.too-short
    when: {variant.driven: true, variant.toe_in_ground_m: {below: 3}}
    then: reject
    source: {doc: dbn, clause: "Н.2.1", basis: practice}
    because:
      en: The toe would be only {variant.toe_in_ground_m} m into soil that is not dug away; a driven pile needs at least 3 m.
      uk: Вістря було б лише на {variant.toe_in_ground_m} м у ґрунті, що залишається, а забивну палю заглиблюють щонайменше на 3 м.
    examples: {fires: {variant.driven: true, variant.toe_in_ground_m: 2.9}, holds: {variant.toe_in_ground_m: 3}}

  - id: pile.through-rock
    when: {variant.driven: true, variant.crosses_rock: true}
    then: reject
    source: {basis: practice}
    because:
      en: A precast pile cannot be forced through rock to {variant.level_m} m.
      uk: Готову палю неможливо занурити крізь скельний ґрунт до глибини {variant.level_m} м.
    examples: {fires: {variant.driven: true, variant.crosses_rock: true}, holds: {variant.crosses_rock: false}}

  - id: pile.refusal
    when: {variant.driven: true, variant.pressed: false, variant.size_stated: false, variant.driving_effort: {above: 1}}
    then: reject
    source: {doc: shvets, clause: "5.1", basis: practice}
    note:
      en: A hammer is taken to drive a pile 2 m into dense sand or coarse soil, 5 m into gravelly, coarse or medium sand of medium density, and 6 m into finer sand or hard clayey soil. The shares of the layers add up.
      uk: Прийнято, що молот занурює палю на 2 м у щільний пісок або великоуламковий ґрунт, на 5 м у гравіюватий, крупний чи середньої крупності пісок середньої щільності й на 6 м у дрібніший пісок або твердий глинистий ґрунт. Частки шарів підсумовують.
    because: &refusal
      en: The pile would meet refusal before {variant.level_m} m, since the firm soil that it must cross unaided asks {variant.driving_effort:.2f} times what the rig can give.
      uk: Паля дійшла б до відмови вище глибини {variant.level_m} м, бо міцний ґрунт, який вона має пройти без лідерної свердловини, потребує в {variant.driving_effort:.2f} раза більше, ніж дає установка.
    examples:
      fires: {variant.driven: true, variant.pressed: false, variant.size_stated: false, variant.driving_effort: 1.01}
      holds: [{variant.driving_effort: 1}, {variant.driven: false}, {variant.size_stated: true}]

  - id: pile.stated-refusal
    when: {variant.driven: true, variant.size_stated: true, variant.driving_effort: {above: 2}}
    then: reject
    source: {doc: shvets, clause: "5.1", basis: practice}
    because: *refusal
    examples: {fires: {variant.driven: true, variant.size_stated: true, variant.driving_effort: 2.01}, holds: {variant.driving_effort: 2}}

  - id: pile.hard-driving
    when: {variant.driven: true, variant.size_stated: true, variant.driving_effort: {above: 1, at_most: 2}}
    then: {advise: true, measures: [trial_driving]}
    source: {doc: dbn, clause: "Н.2.3", basis: practice}
    because:
      en: The given pile may meet refusal before {variant.level_m} m, so trial piles must prove that depth. Jetting would leave 0.9 of the friction and pilot holes 0.5 to 0.6, and the piles would have to be checked again.
      uk: Задана паля може дійти до відмови вище глибини {variant.level_m} м, тому цю глибину підтверджують пробним зануренням. Підмив залишив би 0,9 опору на бічній поверхні, лідерні свердловини — 0,5–0,6, і палі довелося б перевірити знову.
    examples:
      fires: {variant.driven: true, variant.size_stated: true, variant.driving_effort: 1.01}
      holds: [{variant.driving_effort: 1}, {variant.driving_effort: 2.01}, {variant.size_stated: false}]

  - id: pile.boulders
    when: {variant.driven: true, variant.pile_meets_boulders: true}
    then: reject
    source: {doc: shvets, clause: "5.1", basis: textbook}
    because:
      en: Boulders above {variant.level_m} m would stop or break a precast pile.
      uk: Валуни вище глибини {variant.level_m} м зупинили б або зруйнували готову палю.
    examples: {fires: {variant.driven: true, variant.pile_meets_boulders: true}, holds: {variant.pile_meets_boulders: false}}

  - id: pile.past-the-rig
    when: {variant.past_rig_m: {above: 0}}
    then: reject
    source: {basis: practice}
    because:
      en: A pile {variant.pile_width_m} m across and {variant.pile_length_m} m long is beyond the usual rigs for this kind.
      uk: Паля з поперечним розміром {variant.pile_width_m} м і завдовжки {variant.pile_length_m} м перевищує можливості звичайного обладнання для паль цього виду.
    examples: {fires: {variant.past_rig_m: 0.01}, holds: {variant.past_rig_m: 0}}

  - id: pile.horizontal-load
    when: {variant.family: pile, variant.cushioned: false, building.eccentric: true}
    then: {demand: [pile_horizontal_load]}
    source: {doc: dbn, clause: "8.5.2.16, 8.5.2.30", basis: norm}
    because:
      en: Under a horizontal load, piles are checked for sway, for their pressure on the soil and for bending.
      uk: За горизонтального навантаження палі перевіряють за переміщенням, тиском на ґрунт і міцністю на згин.
    examples: {fires: {variant.family: pile, variant.cushioned: false, building.eccentric: true}, holds: {building.eccentric: false}}

  - id: pile.rigid-head
    when: {variant.rigid_pile_head: true}
    then: {measures: [rigid_pile_joint]}
    source: {doc: dbn, clause: "8.5.1.10", basis: norm}
    because:
      en: Piles that are pulled, or would sway too far on hinges, are fixed in the cap.
      uk: Палі, що працюють на висмикування або за шарнірного сполучення надмірно зміщувалися б, жорстко закладають у ростверк.
    examples: {fires: {variant.rigid_pile_head: true}, holds: {variant.rigid_pile_head: false}}

  - id: pile.loess-pilot-holes
    when: {variant.driven: true, variant.above_collapsible: true}
    then: advise
    source: {doc: dbn, clause: "8.5.5.5, Н.2.1", basis: norm}
    because:
      en: If trial piles stall in the dry loess, pilot holes are needed; they leave 0.5 to 0.6 of its friction, and the piles must be checked again.
      uk: Якщо пробні палі не проходять сухий лес, потрібні лідерні свердловини; вони залишають 0,5–0,6 його опору на бічній поверхні, тож палі слід перевірити знову.
    examples: {fires: {variant.driven: true, variant.above_collapsible: true}, holds: {variant.above_collapsible: false}}

  - id: pile.long-notional-footing
    when: {variant.family: pile, variant.sunk: false, variant.pile_length_m: {above: 12}}
    then: advise
    source: {doc: dbn, clause: "8.5.4.3, 8.5.4.7", basis: norm}
    because:
      en: The settlement is that of a notional footing, which the norm allows for piles up to 12 m long. Confirm it for these, {variant.pile_length_m} m long, by section П.1.
      uk: Осідання визначено за схемою умовного фундаменту, яку норми допускають для паль завдовжки до 12 м. Для цих паль завдовжки {variant.pile_length_m} м підтвердьте його за підрозділом П.1.
    examples: {fires: {variant.family: pile, variant.sunk: false, variant.pile_length_m: 12.1}, holds: {variant.pile_length_m: 12}}

  - id: pile.test-of-another-size
    when: {variant.test_of_another_pile: true}
    then: advise
    source: {doc: dbn, clause: "8.5.3.1", basis: practice}
    because:
      en: The piles tested on the site are of another size. They can lower the calculated capacity of this one, but not raise it.
      uk: На майданчику випробувано палі іншого розміру. Їхні результати можуть знизити розрахункову несучу здатність цієї палі, але не підвищити її.
    examples: {fires: {variant.test_of_another_pile: true}, holds: {variant.test_of_another_pile: false}}

  - id: pile.test-void-in-loess
    when: {variant.test_void_in_loess: true}
    then: advise
    source: {doc: dbn, clause: "8.5.5.9, 8.5.5.10", basis: practice}
    because:
      en: In collapsible soil a capacity may not come from soundings or dynamic tests, nor from an unsoaked static test if the soil may get wet.
      uk: У просідаючих ґрунтах несучу здатність не визначають за зондуванням і динамічними випробуваннями, а за можливого замочування — і за статичними випробуваннями без замочування.
    examples: {fires: {variant.test_void_in_loess: true}, holds: {variant.test_void_in_loess: false}}

  - id: pile.soundings-unused
    when: {variant.soundings_unused: true}
    then: advise
    source: {doc: shvets, clause: "5.5", basis: textbook}
    because:
      en: The soundings are not used. That takes at least six, and a cone resistance for each layer down to four widths below the toe.
      uk: Дані зондування не використано. Для цього потрібно щонайменше шість точок і опір конусу для кожного шару до глибини чотирьох сторін палі нижче вістря.
    examples: {fires: {variant.soundings_unused: true}, holds: {variant.soundings_unused: false}}

  - id: pile.test-without-a-place
    when: {variant.test_unplaced: true}
    then:
      advise: true
      ask:
        field: site.pile_tests
        text: {en: "Name the borehole by which each pile was tested.", uk: "Вкажіть свердловину, біля якої випробувано кожну палю."}
    source: {doc: dbn, clause: "8.5.3.1", basis: practice}
    because:
      en: "A pile test counts where it was made. With no borehole named, it cannot raise the capacity in weaker ground."
      uk: "Випробування палі дійсне там, де його виконано. Без прив’язки до свердловини воно не підвищує несучої здатності в слабших ґрунтах."
    examples:
      fires: {variant.test_unplaced: true}
      holds: [{variant.test_unplaced: false}]

measures:
  trial_driving:
    name: {en: Trial piles taken to the design depth, uk: Пробне занурення паль до проєктної глибини}
    cost: {protection: 0.02}

checks:
  pile_load:
    name: {en: Load on a pile, uk: Навантаження на палю}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.24", basis: norm}
    failure:
      en: "{attempt}: the most loaded pile takes {value:.0f} kN, and the soil allows {limit:.0f} kN."
      uk: "{attempt}: на найбільш навантажену палю припадає {value:.0f} кН, а за ґрунтом допускається {limit:.0f} кН."
  pile_strength:
    name: {en: Strength of the pile, uk: Міцність стовбура палі}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.16", basis: practice}
    failure:
      en: "{attempt}: the shaft is loaded with {value:.0f} kN, and its material takes {limit:.0f} kN."
      uk: "{attempt}: зусилля у стовбурі {value:.0f} кН перевищує його міцність {limit:.0f} кН."
  pile_uplift:
    name: {en: Pull on a pile, uk: Висмикування палі}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.24, Н.2.5, Н.3.4", basis: norm}
    failure:
      en: "{attempt}: a pile is pulled by {value:.0f} kN, and the soil allows {limit:.0f} kN."
      uk: "{attempt}: висмикувальне зусилля в палі {value:.0f} кН, а за ґрунтом допускається {limit:.0f} кН."
  pile_tension_strength:
    name: {en: Strength of the pile in tension, uk: Міцність палі на розтяг}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.16", basis: practice}
    failure:
      en: "{attempt}: a pile is pulled by {value:.0f} kN, and its steel takes {limit:.0f} kN."
      uk: "{attempt}: висмикувальне зусилля в палі {value:.0f} кН, а її сталь сприймає {limit:.0f} кН."
  pile_block_uplift:
    name: {en: Uplift of the piles with their soil, uk: Висмикування паль разом із ґрунтом}
    unit: kN
    source: {basis: practice}
    failure:
      en: "{attempt}: an uplift of {value:.0f} kN would raise the piles with the soil between them, which weighs {limit:.0f} kN."
      uk: "{attempt}: сила {value:.0f} кН підняла б палі разом із ґрунтом між ними, вага якого {limit:.0f} кН."
  pile_lateral_hold:
    name: {en: Soil that holds the pile sideways, uk: Бічне защемлення палі в ґрунті}
    unit: m
    source: {doc: dbn, clause: "Н.8.1", basis: practice}
    failure:
      en: "{attempt}: only {limit:.1f} m of the shaft is in soil that holds it sideways, and it needs {value:.1f} m."
      uk: "{attempt}: ґрунт утримує стовбур від бічного зміщення лише на довжині {limit:.1f} м, а потрібно {value:.1f} м."
  pile_sway:
    name: {en: Sway of a pile's head, uk: Горизонтальне переміщення голови палі}
    unit: mm
    source: {doc: dbn, clause: "8.5.2.16", basis: practice}
    failure:
      en: "{attempt}: the heads move {value:.1f} mm sideways, against {limit:.0f} mm allowed."
      uk: "{attempt}: горизонтальне переміщення голів паль {value:.1f} мм перевищує допустимі {limit:.0f} мм."
  pile_side_pressure:
    name: {en: Pressure of the shaft on the soil, uk: Тиск бічної поверхні палі на ґрунт}
    unit: kN/m3
    source: {doc: dbn, clause: "8.5.2.30, Н.8.1", basis: practice}
    failure:
      en: "{attempt}: the shaft's pressure on the soil grows by {value:.0f} kPa a metre, and the soil's strength by {limit:.0f}."
      uk: "{attempt}: тиск стовбура на ґрунт зростає на {value:.0f} кПа на метр глибини, а опір ґрунту — на {limit:.0f}."
  pile_bending:
    name: {en: Bending of the pile, uk: Міцність палі на згин}
    unit: kN·m
    source: {doc: dbn, clause: "8.5.2.30", basis: practice}
    failure:
      en: "{attempt}: the shaft bends under {value:.0f} kN·m, and with usual reinforcement takes {limit:.0f} kN·m."
      uk: "{attempt}: згинальний момент у стовбурі {value:.0f} кН·м, а за звичайного армування він сприймає {limit:.0f} кН·м."
  fixed_pile_load:
    name: {en: Load on a pile with the heads fixed, uk: Навантаження на палю за жорсткого сполучення}
    unit: kN
    source: {doc: dbn, clause: "8.5.2.24, 8.5.3.3", basis: norm}
    failure:
      en: "{attempt}: with the moments at the fixed heads a pile takes {value:.0f} kN, and the soil allows {limit:.0f} kN."
      uk: "{attempt}: з урахуванням моментів у закладенні на палю припадає {value:.0f} кН, а за ґрунтом допускається {limit:.0f} кН."
  pile_layout:
    name: {en: Layout of the piles, uk: Розміщення паль}
    unit: kN·m
    source: {doc: dbn, clause: "8.5.2.26", basis: practice}
    failure:
      en: "{attempt}: piles in one line give no lever against a moment of {value:.0f} kN·m across it."
      uk: "{attempt}: палі в один ряд не сприймають поперечного до нього моменту {value:.0f} кН·м."
