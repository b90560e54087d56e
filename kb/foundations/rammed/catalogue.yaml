# Sizes of tampers and volumes of stone are the usual ones (practice).

foundations:
  rammed_pit:
    name: {en: Rammed-pit foundations, uk: Фундаменти у витрамбуваних котлованах}
    family: shallow
    sizer: foundations.rammed.pit:RammedPits
    supports: [column, thrust]
    trial_keys: [b_m, l_m, depth_m]
    traits: {rammed: true, dynamic: true, cast: true, unreinforced: true}
    parameters:
      sides_m: [0.8, 1.6, 0.2]  # first, last, step
      tampers_m: [0.8, 1.2, 1.6]
      least_depth_m: 1.2
      deeper_by_m: [0, 0.6, 1.2]
      deepest_m: 3.5
    execution:
      en: A falling tamper of up to 10 t forms the pit in moist clayey soil above the groundwater, and it is concreted with no formwork. Boulders stop it, and the blows shake nearby buildings.
      uk: Трамбівка масою до 10 т формує котлован у вологому глинистому ґрунті вище рівня підземних вод, і його бетонують без опалубки. Валуни перешкоджають роботам, а удари спричиняють коливання сусідніх будівель.
    source: {doc: manual_a, clause: "3.1", basis: practice}
  rammed_pit_widened:
    name: {en: Rammed pits with a widened base, uk: Фундаменти у витрамбуваних котлованах із розширеною основою}
    family: pile
    sizer: foundations.rammed.bulb:BulbPiles
    supports: [wall, column, thrust, tower]
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m, stone_m3]
    traits: {rammed: true, dynamic: true, cast: true}
    parameters:
      diameter_m: 0.8  # round the hexagon, at mid-height
      taper_m: 0.1  # by which the bottom is narrower
      hexagonal: true
      stone_m3: [1.0, 2.0]
      reach_m: [3.0, 4.5, 0.5]  # from the cap to the bottom of the bulb: first, last, step
      concrete_mpa: 11.5
      least_depth_m: {wall: 0.8, column: 1.0}
    execution:
      en: A pointed tamper forms a pit up to 3.5 m deep in clayey soil above the groundwater, rams crushed stone into its bottom in portions, and the pit is concreted round a cage. Boulders stop it, and the blows shake nearby buildings.
      uk: Загострена трамбівка формує котлован завглибшки до 3,5 м у глинистому ґрунті вище рівня підземних вод і порціями втрамбовує в дно щебінь; котлован армують і бетонують. Валуни перешкоджають роботам, а удари спричиняють коливання сусідніх будівель.
    source: {doc: manual_a, clause: "3.1", basis: practice}
  punched_hole:
    name: {en: Punched-hole foundations, uk: Фундаменти в пробитих свердловинах}
    family: pile
    sizer: foundations.rammed.bulb:BulbPiles
    supports: [wall, column, thrust, tower]
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m, stone_m3]
    traits: {rammed: true, dynamic: true, cast: true}
    parameters:
      diameter_m: 0.6
      taper_m: 0
      hexagonal: false
      stone_m3: [0.6, 1.2]
      reach_m: [3.0, 9.0, 1.0]
      concrete_mpa: 11.5
      least_depth_m: {wall: 0.8, column: 1.0}
    execution:
      en: A cylindrical tamper of about 4 t punches an uncased hole up to 8 m deep in clayey soil above the groundwater and rams crushed stone into its bottom; the hole is concreted round a cage. Boulders stop it, and the blows shake nearby buildings.
      uk: Циліндрична трамбівка масою близько 4 т пробиває без обсадки свердловину завглибшки до 8 м у глинистому ґрунті вище рівня підземних вод і втрамбовує в дно щебінь; свердловину армують і бетонують. Валуни перешкоджають роботам, а удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "5.2", basis: practice}

items:  # relative and indicative (practice)
  rammed_pit_m3: {rate: 0.2, unit: m3, name: {en: ramming of pits and holes, uk: витрамбовування котлованів і пробивання свердловин}}
  rammed_concrete_m3: {rate: 0.85, unit: m3, name: {en: concrete cast against the soil, uk: 'бетон, укладений без опалубки'}}
  bulb_stone_m3: {rate: 0.4, unit: m3, name: {en: crushed stone rammed into a bulb, uk: 'щебінь, утрамбований у розширення'}}
