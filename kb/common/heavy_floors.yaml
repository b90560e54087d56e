# What a heavy floor, or the contents of a tank, does to the ground and to piles.

facts:
  building.dragging_floor_kpa: {unit: kPa, label: {en: floor load that drags on piles, uk: "навантаження на підлогу, що спричиняє негативне тертя"}}
  layer.least_e_mpa: {unit: MPa, label: {en: "modulus, or 0 for soft soil with no test", uk: "модуль деформації, або 0 для невипробуваного м’якого ґрунту"}}
  building.seismic_estimated: {type: flag, label: {en: "a support has no seismic loads of its own", uk: "для опори не задано сейсмічних навантажень"}}

marks:
  settling_under_floor: {en: soil that settles under the floor, uk: "ґрунт, що осідає під підлогою"}

calculators:
  floor_drag:
    name: {en: Drag on piles under a heavy floor, uk: Негативне тертя на палі під навантаженою підлогою}
    stage: resistance
    run: conditions.soft_ground:drag_under_floor
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
  bottom:
    name: {en: The ground under the contents, uk: Основа під вмістом споруди}
    stage: geometry
    run: foundations.common.bottom:bottom
    source: {doc: dbn, clause: "8.1.3", basis: practice}

checks:
  bottom_settlement:
    name: {en: Settlement of the bottom, uk: Осідання днища}
    unit: cm
    source: {doc: dbn, clause: "7.6.4, И.1", basis: practice}
    failure:
      en: "{attempt}: the contents rest on the ground, not on this foundation, and the bottom settles {value:.1f} cm; the structure tolerates {limit} cm."
      uk: "{attempt}: вміст спирається на ґрунт, а не на цей фундамент, і днище осідає на {value:.1f} см; гранично допустиме — {limit} см."
  bottom_pressure:
    name: {en: Pressure under the bottom, uk: Тиск під днищем}
    unit: kPa
    source: {doc: dbn, clause: "7.6.7, Е.11", basis: practice}
    failure:
      en: "{attempt}: the contents rest on the ground, not on this foundation, and stress it to {value:.0f} kPa; it may carry {limit:.0f} kPa."
      uk: "{attempt}: вміст спирається на ґрунт, а не на цей фундамент, і створює напруження {value:.0f} кПа; допустиме — {limit:.0f} кПа."

rules:
  - id: floor.contents-on-the-ground
    when: {floor.contents: on_the_bottom, variant.slab: false, variant.suits_supports: true}
    then: {demand: [bottom]}
    source: {doc: dbn, clause: "8.1.3", basis: practice}
    because:
      en: With no slab under them, the contents load the natural ground, which is checked as their base.
      uk: Без плити вміст передає навантаження на природний ґрунт, який перевіряють як його основу.
    examples:
      fires: {floor.contents: on_the_bottom, variant.slab: false, variant.suits_supports: true}
      holds: [{variant.slab: true}, {floor.contents: in_the_supports}]

  - id: floor.weak-soil-settles
    when: {building.dragging_floor_kpa: {above: 20}, layer.soil: [sandy_loam, loam, clay], layer.least_e_mpa: {at_most: 5}}
    then: {mark: settling_under_floor}
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    because:
      en: Under a floor load of {building.dragging_floor_kpa} kPa, “{layer.name}” settles past any piles and hangs on them.
      uk: Від навантаження на підлогу {building.dragging_floor_kpa} кПа шар «{layer.name}» осідає більше за палі й довантажує їх.
    examples:
      fires: {building.dragging_floor_kpa: 21, layer.soil: clay, layer.least_e_mpa: 5}
      holds: [{building.dragging_floor_kpa: 20}, {layer.least_e_mpa: 5.1}]

  - id: floor.firm-soil-settles
    when: {building.dragging_floor_kpa: {above: 100}, layer.e_mpa: {above: 5, at_most: 15}}
    then: {mark: settling_under_floor}
    source: {doc: dbn, clause: "8.5.3.4", basis: practice}
    because:
      en: Under a floor load of {building.dragging_floor_kpa} kPa even “{layer.name}” settles past any piles and hangs on them.
      uk: Від навантаження на підлогу {building.dragging_floor_kpa} кПа навіть шар «{layer.name}» осідає більше за палі й довантажує їх.
    examples:
      fires: {building.dragging_floor_kpa: 101, layer.e_mpa: 15}
      holds: [{building.dragging_floor_kpa: 100}, {layer.e_mpa: 15.1}]

  - id: floor.drags-on-piles
    when: {variant.family: pile, variant.slab: false, variant.above_settling_under_floor: true}
    then: {demand: [floor_drag]}
    source: {doc: dbn, clause: "8.5.3.4", basis: norm}
    because:
      en: Soil that settles under a floor on the ground hangs on the piles.
      uk: Ґрунт, що осідає під підлогою по ґрунту, довантажує палі.
    examples:
      fires: {variant.family: pile, variant.slab: false, variant.above_settling_under_floor: true}
      holds: [{variant.slab: true}, {variant.above_settling_under_floor: false}]

  - id: floor.contents-in-an-earthquake
    when: {floor.contents: on_the_bottom, seismic.site_intensity: {at_least: 6}, building.seismic_estimated: true, variant.suits_supports: true}
    then:
      verdict: undecided
      ask:
        field: supports[0].seismic
        text:
          en: Give the seismic shear and moment of the full tank or silo.
          uk: Задайте сейсмічну поперечну силу й момент для заповненого резервуара чи силосу.
    source: {doc: dbn, clause: "10.2.12", basis: practice}
    because:
      en: The estimate of the seismic loads leaves out the contents, which are most of the mass.
      uk: Оцінка сейсмічних навантажень не враховує вмісту, а він становить більшу частину маси.
    examples:
      fires: {floor.contents: on_the_bottom, seismic.site_intensity: 6, building.seismic_estimated: true, variant.suits_supports: true}
      holds: [{seismic.site_intensity: 5}, {building.seismic_estimated: false}, {floor.contents: in_the_supports}]
