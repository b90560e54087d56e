# Sizes that a designer might ask to have checked, sound or not, by kind of support. dice.py explains the ranges.

any:
  - driven_pile: {side_m: 0.3, cap_depth_m: 0.6..1.5, tip_depth_m: {one_of: [2.0..4.0, 7.1..12.1 by 1]}, count: {chance: 0.5, then: 1..6}}
  - jacked_pile: {side_m: 0.30..0.45 by 0.05, cap_depth_m: 1.2..3.0, tip_depth_m: 8..27}
  - bored_pile: {diameter_m: 0.3..1.2, cap_depth_m: 1.0..2.0, tip_depth_m: {one_of: [2.5..2.9, 5..28, 5..28]}}
  - screw_pile: {diameter_m: 0.273, base_diameter_m: 0.6..1.5, cap_depth_m: 0.8..1.5, tip_depth_m: 3..14}
  - punched_hole: {diameter_m: 0.6, cap_depth_m: 0.8..1.5, tip_depth_m: 3..14, stone_m3: 0.5..2.5}

wall:
  - strip: {b_m: 0.6..3.0, depth_m: 0.3..3.0}
  - short_bored_pile: {diameter_m: 0.4, cap_depth_m: 0.6, tip_depth_m: 1.5..3.0}
  - strip+sand_cushion: &strip {b_m: 0.8..2.8, depth_m: 1.0..3.0, treated_m: {one_of: [1..5, 4..12, 10..34]}}
  - strip+compensating_cushion: *strip
  - strip+heavy_tamping: *strip
  - strip+soil_piles: *strip
  - strip+vibro_compaction: *strip
  - strip+pre_wetting: *strip
  - strip+electrochemical_fixing: *strip

column:
  - pad: {b_m: 1.2..3.0 by 0.3, l_m: 1.5..3.6 by 0.3, depth_m: 0.3..3.3}
  - rammed_pit: {b_m: 0.8..2.4, l_m: 1.2..3.2, depth_m: 1.0..4.0}
  - rammed_pit_widened: {diameter_m: 0.8, cap_depth_m: 0.8..1.5, tip_depth_m: 2.0..6.0, stone_m3: 0.5..2.5}
  - anchor_foundation: {b_m: 1.2..4.2 by 0.3, l_m: 4.2, depth_m: 1.0..4.0}
  - open_caisson: {diameter_m: 3..8, cap_depth_m: 1.0..3.0, tip_depth_m: 8..32}
  - pad+soil_cushion: &pad {b_m: 1.8..3.0 by 0.3, l_m: 3.0..3.6 by 0.3, depth_m: 1.0..3.0, treated_m: {one_of: [1..5, 4..12, 10..34]}}
  - pad+heavy_tamping: *pad
  - pad+sand_piles: *pad
  - pad+thermal_fixing: *pad
  - pad+vibro_compaction: *pad
  - pad+pre_wetting_blasts: *pad
  - pad+electrochemical_fixing: *pad

thrust:
  - asymmetric_pad: {b_m: 1.2..2.1 by 0.3, l_m: 1.5..3.0 by 0.3, depth_m: 0.9..2.1}
  - pad: {b_m: 1.2..2.1 by 0.3, l_m: 1.5..3.0 by 0.3, depth_m: 0.9..2.1}

tower:
  - ring: {outer_m: 8..20, b_m: 1.0..4.0, depth_m: 1.5..4.0}
  - open_caisson: {diameter_m: 6..20, cap_depth_m: 1.0..3.0, tip_depth_m: 8..32}
