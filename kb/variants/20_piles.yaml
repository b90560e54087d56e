foundations:
  driven_pile:
    name: {en: Driven piles, uk: Забивні палі}
    family: pile
    sizer: piles.driven:DrivenPiles
    supports: [wall, column, thrust, tower]
    trial_keys: [side_m, cap_depth_m, tip_depth_m]
    traits: {driven: true, dynamic: true}
    parameters:  # customary precast sizes and concrete C20/25 (practice)
      sections: [[0.3, 3, 12], [0.35, 8, 20], [0.4, 13, 28]]  # side, shortest, longest
      longest_piece_m: 16
      concrete_mpa: 14.5
      least_depth_m: {wall: 0.8, column: 1.2}
    source: {doc: shvets, clause: "5.1", basis: textbook}
