# Ranges of size and depth are the usual ones (practice).

foundations:
  strip:
    name: {en: Strip footings, uk: Стрічкові фундаменти}
    family: shallow
    sizer: foundations.shallow.sizers:Footings
    supports: [wall]
    traits: {continuous: true}
    trial_keys: [b_m, depth_m]
    parameters: &footings
      strip_widths_m: [0.4, 4.0, 0.2]  # first, last, step
      pad_sides_m: [0.9, 6.0, 0.3]
      largest_tower_pad_m: 24
      steps_down: true  # a slope, under walls
      gap_m: 0.3  # between neighbouring bases
      least_depth_m: {wall: 0.5, column: 1.0}
      depth_step_m: 0.6
      deeper_by_m: 1.8
      deepest_m: 5.0  # below the basement floor
    source: {doc: shvets, clause: "4.3", basis: practice}
  pad:
    name: {en: Pads, uk: Стовпчасті фундаменти}
    family: shallow
    sizer: foundations.shallow.sizers:Footings
    supports: [column, thrust, tower]
    trial_keys: [b_m, l_m, depth_m]
    parameters: *footings
    source: {doc: shvets, clause: "4.3", basis: practice}
  strip_and_pad:
    name: {en: Strips and pads, uk: Стрічкові та стовпчасті фундаменти}
    family: shallow
    sizer: foundations.shallow.sizers:Footings
    supports: [wall, column, thrust, tower]
    needs_every_support: true
    trial_keys: [b_m, depth_m]
    parameters: *footings
    source: {doc: shvets, clause: "4.3", basis: practice}
  raft:
    name: {en: Raft, uk: Суцільна плита}
    family: shallow
    sizer: foundations.shallow.raft:Raft
    supports: [wall, column, thrust, tower]
    trial_keys: [b_m, l_m, depth_m]
    traits: {slab: true, continuous: true}
    parameters:
      overhangs_m: [0.5, 1.0, 1.5, 2.0]
      tower_overhangs_m: [0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0]
      least_depth_m: {column: 0.8}
      depth_step_m: 0.6
      deeper_by_m: 1.8
      deepest_m: 5.0
    source: {doc: shvets, clause: "4.3", basis: practice}
  cross_strip:
    name: {en: Cross strips, uk: Перехресні стрічки}
    family: shallow
    sizer: foundations.shallow.cross_strip:CrossStrips
    supports: [wall, column]
    trial_keys: [b_m, depth_m]
    traits: {continuous: true}
    parameters:
      strip_widths_m: [0.6, 4.0, 0.2]
      gap_m: 0.3
      least_depth_m: {wall: 1.0, column: 1.0}
      depth_step_m: 0.6
      deeper_by_m: 0.6
      deepest_m: 5.0
    execution:
      en: Cast as one reinforced grid with the columns at its crossings; the strips run a quarter of a bay past the outer columns. The beams need a structural design.
      uk: Бетонують як єдину армовану систему з колонами в місцях перетину; стрічки виступають за крайні колони на чверть кроку. Балки потребують конструктивного розрахунку.
    source: {doc: shvets, clause: "4.3", basis: practice}
  ring:
    name: {en: Ring slab, uk: Кільцева плита}
    family: shallow
    sizer: foundations.shallow.ring:Rings
    supports: [tower]
    trial_keys: [outer_m, b_m, depth_m]
    traits: {continuous: true}
    parameters:
      narrowest_m: 1.0
      width_step_m: 0.25
      under_shell_m: [0.6, 2.4, 0.3]  # the widths of a ring under a tank
      least_depth_m: {column: 1.5, shell: 0.6}
      depth_step_m: 0.6
      deeper_by_m: 2.4
      deepest_m: 5.0
    execution:
      en: Cast in one pour in an open pit, centred under the wall of the shaft. Below the groundwater the pit is drained.
      uk: Бетонують без перерв у відкритому котловані, по осі стіни стовбура. Нижче рівня підземних вод потрібне водозниження.
    source: {doc: shvets, clause: "4.3, 9.1", basis: practice}
  asymmetric_pad:
    name: {en: Asymmetric pads, uk: Асиметричні фундаменти}
    family: shallow
    sizer: foundations.shallow.asymmetric:AsymmetricPads
    supports: [wall, column, thrust]
    trial_keys: [b_m, l_m, depth_m]
    parameters: *footings
    execution:
      en: The base is shifted outwards, along the thrust, and its outer face is cast against undisturbed soil. No trench may later be dug beside that face.
      uk: Підошву зміщують назовні, за напрямком розпору, а зовнішню грань бетонують врозпір із непорушеним ґрунтом. Розкопувати ґрунт біля цієї грані надалі не можна.
    source: {doc: shvets, clause: "9.1", basis: practice}
  anchor_foundation:
    name: {en: Anchor foundations, uk: Анкерні фундаменти}
    family: shallow
    sizer: foundations.shallow.anchor:Anchors
    supports: [column, thrust, tower]
    trial_keys: [b_m, l_m, depth_m]
    parameters:
      pad_sides_m: [0.9, 6.0, 0.3]
      gap_m: 0.3
      deepest_m: 5.0
      largest_tower_pad_m: 6
      least_depth_m: {column: 2.0}
      depth_step_m: 0.5
      deeper_by_m: 2.0
    execution:
      en: A mushroom footing is set in an open pit, drained if need be. The backfill is the dug soil, compacted in layers to 1.7 t/m³ before any pull is applied.
      uk: Грибоподібний фундамент установлюють у відкритому, за потреби осушеному котловані. Зворотну засипку з вийнятого ґрунту пошарово ущільнюють до 1,7 т/м³ до прикладання висмикувальної сили.
    source: {doc: manual_a, clause: "1.1", basis: practice}
