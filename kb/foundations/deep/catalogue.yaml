# Sections and depths are those of usual rigs (practice).

foundations:
  piled_raft:
    name: {en: Piled raft, uk: Плитно-пальовий фундамент}
    family: pile
    sizer: foundations.deep.piled_raft:PiledRaft
    supports: [wall, column, thrust, tower]
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m]
    traits: {slab: true, continuous: true, cast: true}
    parameters:
      pile: foundations.deep.piled_raft:RaftPile
      sections: [[0.6, 9, 24], [0.8, 12, 30], [1.0, 15, 33]]  # diameter, shortest, longest
      socket_m: 0.5
      step_m: 3
      concrete_mpa: 11.5
      least_depth_m: {column: 1.2}
    execution:
      en: Bored piles up to 33 m long are cast on a grid, under slurry or casing where the hole is wet, and joined by one slab. There is no vibration; boulders and rock need a core barrel, at a price.
      uk: Бурові палі завдовжки до 33 м улаштовують за сіткою, в обводнених ґрунтах — під розчином або з обсадкою, і об’єднують суцільною плитою. Вібрації немає; валуни й скелю проходять колонковим буром за додаткову плату.
    source: {doc: dbn, clause: "14.7", basis: practice}
  driven_piled_raft:
    name: {en: Slab on driven piles, uk: Плитний ростверк на забивних палях}
    family: pile
    sizer: foundations.deep.piled_raft:PiledRaft
    supports: [wall, column, thrust, tower]
    trial_keys: [side_m, cap_depth_m, tip_depth_m]
    traits: {slab: true, continuous: true, driven: true, dynamic: true}
    parameters:
      pile: foundations.deep.piled_raft:DrivenRaftPile
      sections: [[0.35, 6, 24]]
      step_m: 3
      longest_piece_m: 16
      concrete_mpa: 14.5
      least_depth_m: {column: 1.2}
      pilot_holes: true
      by_sounding: true
    execution:
      en: Precast piles are driven on a grid from the middle outwards, and joined by one slab. A dense field heaves the pit's bottom, which is trimmed afterwards, and the blows shake nearby buildings.
      uk: Готові палі забивають за сіткою від середини до країв і об’єднують суцільною плитою. Густе поле паль піднімає дно котловану, яке потім зачищають; удари передаються сусіднім будівлям.
    source: {doc: dbn, clause: "8.5.2.13, 8.5.2.14", basis: practice}

  jacked_piled_raft:
    name: {en: Slab on jacked piles, uk: Плитний ростверк на вдавлюваних палях}
    family: pile
    sizer: foundations.deep.piled_raft:PiledRaft
    supports: [wall, column, thrust, tower]
    trial_keys: [side_m, cap_depth_m, tip_depth_m]
    traits: {slab: true, continuous: true, driven: true, pressed: true}
    parameters:
      pile: foundations.deep.piled_raft:JackedRaftPile
      sections: [[0.35, 6, 24]]
      step_m: 3
      longest_piece_m: 12
      rig_limits_m: [0.4, 24]
      rig_force_kn: 2000
      concrete_mpa: 14.5
      least_depth_m: {column: 1.2}
      pilot_holes: true
      item: jacked_pile_m3
      rigs: 2
    execution:
      en: A ballasted rig presses precast piles in on a grid with up to 2000 kN and no vibration, and one slab joins them. The rig needs a firm platform in the pit.
      uk: Установка з привантаженням без вібрації вдавлює готові палі за сіткою із зусиллям до 2000 кН, після чого їх об’єднують суцільною плитою. Для установки потрібен міцний майданчик у котловані.
    source: {doc: dbn, clause: "8.5.2.13", basis: practice}

  barrette:
    name: {en: Barrettes, uk: Барети}
    family: pile
    sizer: foundations.deep.trench:Barrettes
    supports: [wall, column, tower]
    trial_keys: [b_m, l_m, cap_depth_m, tip_depth_m]
    traits: {cast: true, trenched: true}
    parameters:
      sections: [[0.6, 10, 28], [1.0, 16, 31]]  # thickness, shortest, longest
      step_m: 3
      grab_m: 2.8
      concrete_mpa: 11.5
      least_depth_m: {wall: 1.2, column: 1.5}
    execution:
      en: A grab digs each trench under slurry, from a level above the groundwater and with no dewatering; a cage is lowered and concreted from the bottom up. There is no vibration; boulders and coarse soil let the trench cave.
      uk: Траншею розробляють грейфером під захистом суспензії з рівня, вищого за підземні води, без водозниження; опускають каркас і бетонують знизу вгору. Вібрації немає; у валунах і великоуламкових ґрунтах траншея нестійка.
    source: {doc: dbn, clause: "5.15", basis: practice}
  slot_wall:
    name: {en: Slot walls, uk: Щілинні фундаменти («стіна в ґрунті»)}
    family: pile
    sizer: foundations.deep.trench:SlotWalls
    supports: [wall]
    trial_keys: [b_m, cap_depth_m, tip_depth_m]
    traits: {cast: true, trenched: true, continuous: true}
    parameters:
      sections: [[0.6, 4, 24], [1.0, 8, 28]]
      step_m: 2
      concrete_mpa: 11.5
      least_depth_m: {wall: 0.8}
    execution:
      en: A narrow trench is dug in panels under slurry along each wall and concreted against the soil; it also retains the basement pit. There is no vibration; boulders and coarse soil let the trench cave.
      uk: Уздовж кожної стіни захватками під захистом суспензії розробляють вузьку траншею й бетонують її врозпір; стіна водночас огороджує котлован підвалу. Вібрації немає; у валунах і великоуламкових ґрунтах траншея нестійка.
    source: {doc: dbn, clause: "5.16.1, 5.16.4", basis: practice}
  open_caisson:
    name: {en: Open caissons, uk: Опускні колодязі}
    family: pile
    sizer: foundations.deep.caisson:Caissons
    supports: [column, tower]
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m]
    traits: {sunk: true}
    parameters:
      diameters_m: [3, 4, 5, 7, 10, 12, 15, 18]
      lengths_m: [8, 12, 16, 20, 25, 30]
      concrete_mpa: 14.5
      least_depth_m: {column: 1.2}
    execution:
      en: A round shell in a slurry jacket sinks under its own weight as the soil is dug from inside, under water if need be; it is then plugged, filled with sand and capped. Boulders hang or tilt it, and the ground round it settles.
      uk: Кругла оболонка в тиксотропній сорочці занурюється під власною вагою в міру виймання ґрунту, за потреби з-під води; потім улаштовують днище, заповнюють її піском і перекривають плитою. На валунах колодязь зависає або перекошується, а ґрунт навколо нього осідає.
    source: {doc: dbn, clause: "5.17, 14.10", basis: practice}

items:  # relative and indicative (practice)
  trench_wall_m3: {rate: 2.1, unit: m3, name: {en: reinforced concrete in a slurry trench, uk: залізобетон у траншеї під суспензією}}
  caisson_wall_m3: {rate: 1.6, unit: m3, name: {en: walls of a caisson, uk: стіни опускного колодязя}}
  caisson_sinking_m3: {rate: 0.3, unit: m3, name: {en: sinking of a caisson, uk: занурення опускного колодязя}}
  slurry_plant: {rate: 45, unit: pcs, name: {en: slurry plant and heavy equipment, uk: глинисте господарство й важке обладнання}}
  raft_pile_m3: {rate: 1.6, unit: m3, name: {en: bored piles under a slab, uk: бурові палі під плитою}}
