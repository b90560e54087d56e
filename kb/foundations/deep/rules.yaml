# Piled rafts, barrettes, slot walls and caissons. The loads under which they have no purpose are judgement.

facts:
  variant.trenched: {type: flag, label: {en: cast in a trench under slurry, uk: бетонується в траншеї під суспензією}}
  variant.sunk: {type: flag, label: {en: sunk under its own weight, uk: занурюється під власною вагою}}
  variant.deep_obstacle: {design: true, type: flag, label: {en: 'boulders, coarse soil or rock on the way down', uk: 'валуни, великоуламковий або скельний ґрунт на шляху заглиблення'}}
  variant.slurry_head_m: {design: true, unit: m, label: {en: height of the slurry over the groundwater, uk: перевищення рівня суспензії над рівнем підземних вод}}
  variant.neighbour_in_wedge: {design: true, type: flag, label: {en: a neighbour is closer than the depth of the caisson, uk: сусідня будівля ближче за глибину колодязя}}

rules:
  - id: deep.uplift-not-assessed
    when: {variant.foundation: &piled_slabs [piled_raft, driven_piled_raft, jacked_piled_raft], building.uplift: true}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have the slab and its piles analysed together for the uplift.
          uk: Виконайте спільний розрахунок плити й паль на висмикування.
    source: {basis: practice}
    because:
      en: A support is pulled up, and the share of each pile depends on the bending of the slab, which is not calculated.
      uk: На опору діє висмикувальна сила, а частка кожної палі залежить від згину плити, який не розраховано.
    examples: {fires: {variant.foundation: piled_raft, building.uplift: true}, holds: [{building.uplift: false}, {variant.foundation: pad}]}

  - id: piled_raft.light-columns
    when: {variant.foundation: piled_raft, building.walls: false, building.heaviest_kn: {below: 1500}, hazard.karst: false, building.suits_pile_field: false}
    then: not_applicable
    if_unknown: skip
    source: &raft {doc: dbn, clause: "14.7", basis: practice}
    because:
      en: A piled raft is for heavy buildings; supports of up to {building.heaviest_kn} kN need only their own pile caps.
      uk: Плитно-пальовий фундамент призначений для важких будівель; опорам із навантаженням до {building.heaviest_kn} кН досить окремих ростверків.
    examples:
      fires: {variant.foundation: piled_raft, building.walls: false, building.heaviest_kn: 1499, hazard.karst: false, building.suits_pile_field: false}
      holds: [{building.heaviest_kn: 1500}, {hazard.karst: true}]

  - id: piled_raft.light-walls
    when: {variant.foundation: piled_raft, building.walls: true, building.heaviest_kn: {below: 400}, hazard.karst: false, building.suits_pile_field: false}
    then: not_applicable
    if_unknown: skip
    source: *raft
    because:
      en: A piled raft is for heavy buildings; walls of under 400 kN/m need only rows of piles.
      uk: Плитно-пальовий фундамент призначений для важких будівель; стінам із навантаженням менше ніж 400 кН/м досить рядів паль.
    examples:
      fires: {variant.foundation: piled_raft, building.walls: true, building.heaviest_kn: 399, hazard.karst: false, building.suits_pile_field: false}
      holds: [{building.heaviest_kn: 400}, {hazard.karst: true}]

  - id: piled_raft.precast-field
    when: {variant.foundation: [driven_piled_raft, jacked_piled_raft], building.suits_pile_field: false}
    then: not_applicable
    source: {doc: dbn, clause: "8.5.2.13", basis: practice}
    because:
      en: A slab on precast piles is for a building of over nine storeys, a heavily loaded floor or a basement under water.
      uk: Плитний ростверк на готових палях призначений для будівель понад дев’ять поверхів, важко навантажених підлог і підвалів нижче рівня води.
    examples:
      fires: {variant.foundation: driven_piled_raft, building.suits_pile_field: false}
      holds: [{building.suits_pile_field: true}, {variant.foundation: driven_pile}]

  - id: piled_raft.contact
    when: {variant.foundation: *piled_slabs}
    then: advise
    source: {doc: dbn, clause: "8.5.4.4", basis: norm}
    because:
      en: The piles are sized for the whole load, spread evenly. Place them under the supports; an analysis of the slab's bearing on the soil may save some.
      uk: Палі розраховано на все навантаження, розподілене рівномірно. Розставте їх під несучими конструкціями; розрахунок зі спиранням плити на ґрунт може зменшити їх кількість.
    examples: {fires: {variant.foundation: piled_raft}, holds: {variant.foundation: raft}}

  - id: barrette.light-columns
    when: {variant.foundation: barrette, building.columns: true, building.heaviest_kn: {below: 4000}}
    then: not_applicable
    source: &barrette {doc: dbn, clause: "5.15.3", basis: practice}
    because:
      en: Barrettes are for supports of 4000 kN and more, and the heaviest here is {building.heaviest_kn} kN.
      uk: Барети застосовують за навантажень на опору від 4000 кН, а найбільше тут — {building.heaviest_kn} кН.
    examples:
      fires: {variant.foundation: barrette, building.columns: true, building.heaviest_kn: 3999}
      holds: {building.heaviest_kn: 4000}

  - id: barrette.light-walls
    when: {variant.foundation: barrette, building.columns: false, building.heaviest_kn: {below: 1000}}
    then: not_applicable
    source: *barrette
    because:
      en: Barrettes are for walls of 1000 kN/m and more, and the heaviest here is {building.heaviest_kn} kN/m.
      uk: Барети застосовують під стіни з навантаженням від 1000 кН/м, а найбільше тут — {building.heaviest_kn} кН/м.
    examples:
      fires: {variant.foundation: barrette, building.columns: false, building.heaviest_kn: 999}
      holds: {building.heaviest_kn: 1000}

  - id: slot_wall.no-purpose
    when: {variant.foundation: slot_wall, building.heaviest_kn: {below: 500}, building.basement_depth_m: {below: 3}}
    then: not_applicable
    source: {doc: dbn, clause: "5.14.5", basis: practice}
    because:
      en: Slot walls are for a basement at least 3 m deep or walls of 500 kN/m and more.
      uk: Щілинні фундаменти застосовують за підвалу завглибшки від 3 м або навантаження на стіни від 500 кН/м.
    examples:
      fires: {variant.foundation: slot_wall, building.heaviest_kn: 499, building.basement_depth_m: 2.9}
      holds: [{building.heaviest_kn: 500}, {building.basement_depth_m: 3}]

  - id: slot_wall.retains-soil
    when: {variant.foundation: slot_wall, building.basement_depth_m: {above: 0}}
    then: advise
    source: {doc: dbn, clause: "8.3.5", basis: norm}
    because:
      en: The wall is sized for the building's load. Design it and its props for the earth and water pressure on the basement too.
      uk: Стіну розраховано на навантаження від будівлі. Розрахуйте її та розпірки також на тиск ґрунту й води на підвал.
    examples: {fires: {variant.foundation: slot_wall, building.basement_depth_m: 3}, holds: {building.basement_depth_m: 0}}

  - id: trench.caves
    when: {variant.trenched: true, variant.deep_obstacle: true}
    then: reject
    source: {doc: dbn, clause: "5.15.2, 5.15.7", basis: practice}
    because:
      en: A trench to {variant.level_m} m would cross boulders, coarse soil or rock, where a grab under slurry needs grouting or other special works first.
      uk: Траншея до глибини {variant.level_m} м перетнула б валуни, великоуламковий або скельний ґрунт, де розроблення під суспензією потребує попереднього ін’єктування чи інших спеціальних робіт.
    examples: {fires: {variant.trenched: true, variant.deep_obstacle: true}, holds: {variant.deep_obstacle: false}}

  - id: trench.high-water
    when: {variant.trenched: true, variant.slurry_head_m: {below: 1}}
    then: reject
    source: {doc: dbn, clause: "С.4", basis: practice}
    because:
      en: The groundwater is {variant.slurry_head_m} m deep. The slurry must stand at least 1 m above it, and lowering it is not allowed.
      uk: Підземні води залягають на глибині {variant.slurry_head_m} м. Рівень суспензії має бути вищим за них щонайменше на 1 м, а водозниження не допускається.
    examples: {fires: {variant.trenched: true, variant.slurry_head_m: 0.9}, holds: {variant.slurry_head_m: 1}}

  - id: caisson.light
    when: {variant.sunk: true, building.heaviest_kn: {below: 8000}}
    then: not_applicable
    source: {doc: dbn, clause: "14.10", basis: practice}
    because:
      en: Caissons are for supports of 8000 kN and more, and the heaviest here is {building.heaviest_kn} kN.
      uk: Опускні колодязі застосовують за навантажень на опору від 8000 кН, а найбільше тут — {building.heaviest_kn} кН.
    examples: {fires: {variant.sunk: true, building.heaviest_kn: 7999}, holds: {building.heaviest_kn: 8000}}

  - id: caisson.sinking
    when: {variant.sunk: true}
    then: {demand: [caisson_works], measures: [monitoring]}
    source: {doc: dbn, clause: "8.3.6.1", basis: norm}
    because:
      en: A caisson is checked for sinking, for floating and for the strength of its walls, and is watched for tilt.
      uk: Колодязь розраховують на занурення, спливання й міцність стін і спостерігають за його перекосами.
    examples: {fires: {variant.sunk: true}, holds: {variant.sunk: false}}

  - id: caisson.obstacle
    when: {variant.sunk: true, variant.deep_obstacle: true}
    then: reject
    source: {basis: practice}
    because:
      en: Boulders, coarse soil or rock above {variant.level_m} m would hang or tilt the cutting edge.
      uk: На валунах, великоуламковому або скельному ґрунті вище глибини {variant.level_m} м ніж колодязя завис би або перекосився.
    examples: {fires: {variant.sunk: true, variant.deep_obstacle: true}, holds: {variant.deep_obstacle: false}}

  - id: caisson.neighbours
    when: {variant.sunk: true, variant.neighbour_in_wedge: true}
    then: reject
    source: {basis: practice}
    because:
      en: The ground settles round a sinking caisson, and a neighbour stands closer than its depth of {variant.level_m} m.
      uk: Навколо колодязя під час занурення ґрунт осідає, а сусідня будівля стоїть ближче, ніж його глибина {variant.level_m} м.
    examples: {fires: {variant.sunk: true, variant.neighbour_in_wedge: true}, holds: {variant.neighbour_in_wedge: false}}

checks:
  caisson_sinking:
    name: {en: Sinking of the caisson, uk: Занурення колодязя}
    unit: kN
    fitted: true
    source: {doc: dbn, clause: "8.3.6.1", basis: practice}
    failure:
      en: "{attempt}: friction of {value:.0f} kN holds up a shell that weighs {limit:.0f} kN."
      uk: "{attempt}: сила тертя {value:.0f} кН перевищує вагу оболонки {limit:.0f} кН."
  caisson_floating:
    name: {en: Floating of the caisson, uk: Спливання колодязя}
    unit: kN
    fitted: true
    source: {doc: dbn, clause: "8.3.6.1", basis: practice}
    failure:
      en: "{attempt}: water lifts the plugged, empty shell with {value:.0f} kN, and it weighs {limit:.0f} kN."
      uk: "{attempt}: вода виштовхує порожній колодязь із днищем силою {value:.0f} кН, а його вага — {limit:.0f} кН."
  caisson_wall:
    name: {en: Strength of the caisson's wall, uk: Міцність стіни колодязя}
    unit: kPa
    source: {doc: dbn, clause: "8.3.6.1", basis: practice}
    failure:
      en: "{attempt}: the wall is stressed to {value:.0f} kPa, and its concrete takes {limit:.0f} kPa."
      uk: "{attempt}: напруження в стіні {value:.0f} кПа перевищує міцність бетону {limit:.0f} кПа."
  caisson_room:
    name: {en: Room for the caisson, uk: Місце для колодязя}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: such caissons must be {value:.1f} m apart, and the supports are {limit:.1f} m apart."
      uk: "{attempt}: відстань між осями таких колодязів має бути {value:.1f} м, а крок опор — {limit:.1f} м."
