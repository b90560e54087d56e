# What a designer's file adds to a building; never in a plain project. dice.py explains the ranges.
# The forces of a combination are given as shares of the support's own load.

plan: {rare: 0.45, then: {one_of: [grid, at, at]}}
bay_m: {one_of: [6, 6, 6, 4.5, 7.5, 9]}
corner_share: 0.5..1.0
floor_load_kpa: {rare: 0.25, then: {one_of: [0, 5, 20, 20..60 by 10]}}
use: {rare: 0.15, then: {one_of: [dwelling, office, industrial, warehouse, parking]}}
other_structures:  # for a low building, or a silo
  brick: {rare: 0.5, then: {structure: {one_of: [aerated_block, timber]}}}
  silo: {rare: 0.3, then: {structure: tank, floor_load_kpa: 60..160 by 20}}
section_m: {rare: 0.2, then: [0.4..0.6, 0.4..0.8]}

combinations:
  rare: 0.3
  then:
    - {name: {en: Wind, uk: Вітер}, state: service, n_kn: 0.50..0.90, m_knm: -0.20..0.20, h_kn: -0.04..0.04}
    - {chance: 0.5, then: {name: {en: Snow, uk: Сніг}, state: service, n_kn: 1.00..1.25, m_knm: -0.05..0.05}}
    - {chance: 0.5, then: {name: {en: Storm, uk: Буря}, state: design, n_kn: 0.60..1.50, m_knm: -0.25..0.25, h_kn: -0.05..0.05}}

corners: {en: Corner columns, uk: Кутові колони}
