# Ranges of size and depth are the usual ones (practice).

foundations:
  strip:
    name: {en: Strip footings, uk: Стрічкові фундаменти}
    family: shallow
    sizer: shallow.sizers:Footings
    supports: [wall]
    traits: {continuous: true}
    trial_keys: [b_m, depth_m]
    parameters: &footings
      strip_widths_m: [0.4, 4.0, 0.2]  # first, last, step
      pad_sides_m: [0.9, 6.0, 0.3]
      largest_tower_pad_m: 24
      gap_m: 0.3  # between neighbouring bases
      least_depth_m: {wall: 0.5, column: 1.0}
      depth_step_m: 0.6
      deeper_by_m: 1.8
      deepest_m: 5.0  # below the basement floor
    source: {doc: shvets, clause: "4.3", basis: textbook}
  pad:
    name: {en: Pads, uk: Стовпчасті фундаменти}
    family: shallow
    sizer: shallow.sizers:Footings
    supports: [column, thrust, tower]
    trial_keys: [b_m, l_m, depth_m]
    parameters: *footings
    source: {doc: shvets, clause: "4.3", basis: textbook}
  strip_and_pad:
    name: {en: Strips and pads, uk: Стрічкові та стовпчасті фундаменти}
    family: shallow
    sizer: shallow.sizers:Footings
    supports: [wall, column, thrust, tower]
    needs_every_support: true
    trial_keys: [b_m, depth_m]
    parameters: *footings
    source: {doc: shvets, clause: "4.3", basis: textbook}
  raft:
    name: {en: Raft, uk: Суцільна плита}
    family: shallow
    sizer: shallow.raft:Raft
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
    source: {doc: shvets, clause: "4.3", basis: textbook}
