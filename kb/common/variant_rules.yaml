# Which variants apply, and what every one of them is checked for.

facts:
  variant.foundation: {type: word, label: {en: foundation, uk: фундамент}}
  variant.family: {type: word, label: {en: kind of foundation, uk: вид фундаменту}}
  variant.treatment: {type: word, label: {en: ground treatment, uk: підготовка основи}}
  variant.suits_supports: {type: flag, label: {en: suits the supports, uk: відповідає типам опор}}
  variant.supports: {type: text, label: {en: supports of the building, uk: опори будівлі}}
  variant.excluded: {type: flag, label: {en: ruled out by the project, uk: виключено в проєкті}}
  variant.slab: {type: flag, label: {en: a solid slab, uk: суцільна плита}}
  variant.continuous: {type: flag, label: {en: continuous under the building, uk: безперервний під будівлею}}
  variant.cast: {type: flag, label: {en: cast in a hole in the ground, uk: бетонується у свердловині або порожнині}}
  variant.unreinforced: {type: flag, label: {en: with no reinforcement along its length, uk: без поздовжнього армування}}
  variant.dynamic: {type: flag, label: {en: built by impact or vibration, uk: улаштовується ударами або вібрацією}}
  variant.level_m: {design: true, unit: m, label: {en: depth of the base or toe, uk: глибина підошви або вістря}}
  variant.own_pit_m: {design: true, unit: m, label: {en: depth of the base below the ground or the basement floor, uk: заглиблення підошви від поверхні або підлоги підвалу}}
  variant.pit_under_water_m: {design: true, unit: m, label: {en: depth of the pit below the groundwater, uk: заглиблення котловану нижче рівня підземних вод}}

rules:
  - id: variant.wrong-supports
    when: {variant.suits_supports: false}
    then: not_applicable
    source: {doc: dbn, clause: "5.10", basis: practice}
    because:
      en: Not a foundation for a building on {variant.supports}.
      uk: Не застосовується, коли будівля спирається на {variant.supports}.
    examples: {fires: {variant.suits_supports: false}, holds: {variant.suits_supports: true}}

  - id: variant.size-and-settle
    when: {variant.suits_supports: true}
    then: {demand: [sizing, settlement, mutual_settlement, tilt, differential_settlement, bending, building_tilt]}
    source: {doc: dbn, clause: "7.1.2", basis: norm}
    because:
      en: Every foundation is sized and checked by deformation.
      uk: Кожен фундамент розраховують за деформаціями основи.
    examples: {fires: {variant.suits_supports: true}, holds: {variant.suits_supports: false}}

  - id: variant.wet-pit
    when: {variant.pit_under_water_m: {above: 0}}
    then: {measures: [dewatering]}
    source: {doc: shvets, clause: "4.4", basis: practice}
    because:
      en: The pit goes {variant.pit_under_water_m} m below the groundwater.
      uk: Котлован заглиблено на {variant.pit_under_water_m} м нижче рівня підземних вод.
    examples: {fires: {variant.pit_under_water_m: 0.1}, holds: {variant.pit_under_water_m: 0}}

  - id: variant.deep-pit
    when: {variant.family: shallow, variant.level_m: {above: 5}, variant.own_pit_m: {above: 3}}
    then: {advise: true, measures: [sheeted_pit]}
    source: {basis: practice}
    because:
      en: Pits {variant.level_m} m deep need supported sides, with a design of their own.
      uk: Котловани завглибшки {variant.level_m} м потребують кріплення стінок за окремим проєктом.
    examples:
      fires: {variant.family: shallow, variant.level_m: 5.1, variant.own_pit_m: 3.1}
      holds: [{variant.level_m: 5}, {variant.own_pit_m: 3}]

  - id: pile.drag-from-the-floor
    when: {variant.family: pile, variant.slab: false, building.floor_load_kpa: {above: 20}}
    then: advise
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    because:
      en: "A floor load of {building.floor_load_kpa} kPa settles the soil round the piles. Only the drag of weak layers is calculated: add that of the rest, or carry the floor on the piles."
      uk: "Навантаження на підлогу {building.floor_load_kpa} кПа спричиняє осідання ґрунту навколо паль. Негативне тертя розраховано лише для слабких шарів: врахуйте решту або обіпріть підлогу на палі."
    examples:
      fires: {variant.family: pile, variant.slab: false, building.floor_load_kpa: 21}
      holds: [{building.floor_load_kpa: 20}, {variant.slab: true}]

  - id: pile.drag-from-lowered-water
    when: {variant.family: pile, site.water_lowering: true}
    then: advise
    source: {doc: dbn, clause: "8.5.3.4", basis: norm}
    because:
      en: "Lowering the groundwater settles the soil round the piles; that drag must be added to their load."
      uk: "Водозниження спричиняє осідання ґрунту навколо паль; це довантажувальне тертя слід додати до навантаження на них."
    examples:
      fires: {variant.family: pile, site.water_lowering: true}
      holds: [{site.water_lowering: false}]

  - id: variant.excluded
    when: {variant.excluded: true}
    then: reject
    source: {basis: practice}
    because:
      en: The project rules it out as something that the contractor cannot build.
      uk: Проєкт виключає цей варіант як недоступний для підрядника.
    examples: {fires: {variant.excluded: true}, holds: {variant.excluded: false}}

  - id: variant.several-boreholes
    when: {site.borehole_count: {above: 1}, variant.suits_supports: true}
    then: {demand: [uneven_ground]}
    source: {doc: dbn, clause: "7.6.5, 7.8.3", basis: practice}
    because:
      en: One design must suit every borehole, and settle evenly enough between them.
      uk: Одне рішення має бути придатним для кожної свердловини й давати достатньо рівномірні осідання між ними.
    examples: {fires: {site.borehole_count: 2, variant.suits_supports: true}, holds: {site.borehole_count: 1}}

checks:
  uneven_ground:
    name: {en: Settlement between boreholes, uk: Різниця осідань між свердловинами}
    unit: ""
    source: {doc: dbn, clause: "7.6.5, И.1", basis: practice}
    failure:
      en: "{attempt}: it settles {own_cm:.1f} cm here and {other_cm:.1f} cm at borehole {other}, {distance:.1f} m away, a slope of {value:.4f}; the building tolerates {limit}."
      uk: "{attempt}: осідання тут {own_cm:.1f} см, а біля свердловини {other} на відстані {distance:.1f} м — {other_cm:.1f} см; відносна різниця {value:.4f} перевищує граничну {limit}."

messages:
  reason.at_borehole: {en: "Borehole {name}: {text}", uk: "Свердловина {name}: {text}"}
  need.zoning:
    en: Each borehole has a design of its own, but none was found that suits them all. Divide the building into zones with settlement joints and consult each zone.
    uk: Для кожної свердловини є своє рішення, але спільного для всіх не знайдено. Поділіть будівлю осадочними швами на зони й виконайте розрахунок для кожної.
  assume.borehole_distance:
    en: Boreholes with no coordinates are taken to be {value} m apart.
    uk: Відстань між свердловинами без координат прийнято {value} м.
  input.layers_and_boreholes:
    en: is given beside layers. Keep one of the two.
    uk: задано разом із layers. Залиште щось одне.
  input.not_in_catalogue:
    en: is "{value}", which is no foundation, treatment or variant. Did you mean {nearest}?
    uk: має значення «{value}», якого немає серед фундаментів, способів підготовки й варіантів. Можливо, {nearest}?
