# Awkward sites that the ranges of sites.yaml seldom or never reach. Now and then one is laid over the recipe of the
# same name there; never in a plain project. `without` drops keys of a recipe, its site or a layer.
# Every support gets `trial`.

ordinary:
  # Caissons too wide for the bay, too narrow for the load, and too light for the water.
  - buildings: [high_rise]
    trial: {open_caisson: {diameter_m: 5..9, cap_depth_m: 6.5, tip_depth_m: 14..22}}
    without: [existing]
  - buildings: [tower]
    trial: {open_caisson: {diameter_m: 1.5..3.0, cap_depth_m: 1.5, tip_depth_m: 18..30}}
    without: [existing]
  - buildings: [tower]
    water_m: 0.5..1.5
    trial: {open_caisson: {diameter_m: 17..20, cap_depth_m: 1.5, tip_depth_m: 22..28}}
    without: [existing]
  # Unlike boreholes close together.
  - buildings: [frame]
    upper: [{kind: soft_loam}]
    boreholes: 2
    boreholes_apart_m: 2..6
  # Current driven too deep.
  - buildings: [frame]
    upper: [{kind: very_soft_clay, thickness_m: 12..16}]
    water_m: 1.0..2.0
    trial: {pad+electrochemical_fixing: {b_m: 2.4, l_m: 3.0, depth_m: 3.0, treated_m: 9..13}}
    without: [existing]
  # An old house on a crust over weak clay, and one whose base is taken far down.
  - buildings: [house]
    upper: [{kind: firm_loam, thickness_m: 1.5..2.5}, {kind: very_soft_clay}]
    building: {basement_depth_m: 0}
    existing: {depth_m: 1.2, age_years: 20..60, state: sound, cracked: false, carried: 0.7..0.9, pressure_kpa: 200..260 by 10}
  - buildings: [house]
    water_m: none
    existing: {depth_m: 0.9, age_years: 20..60, state: sound, cracked: false, carried: 0.7..0.9, pressure_kpa: 150}
    trial: {deepening: {b_m: 3.6, depth_m: 6.5..8.0}}

frozen:
  - layers: [{kind: frozen_loam, thickness_m: 2.0..5.0, frozen: {thaw_strain: 0.02, compressibility_per_mpa: 0.1}}]

collapsible:
  - buildings: [frame]
    building: {basement_depth_m: 0}
    trial: {rammed_pit: {b_m: 2.6..3.6, l_m: 3.6, depth_m: 1.5..3.0}}
    without: [existing]

saline:
  - layers: [{kind: saline_loam, saline: {}}]
  - dry: false
    water_m: 1.5..2.5
    site: {wetting: excluded}
    without: [leaching]

organic:
  - layers: [{kind: peaty_loam, thickness_m: 5.0..8.0, without: [organic_content]}]
  - layers: [{kind: mud, thickness_m: 3.0..6.0, c_v_m2_year: 0.2..0.5, c_h_m2_year: 0.5..1.0}]
    buildings: [shed, house]
    site: {surcharge_days: 20..60 by 10}

swelling:
  - layers: [{kind: swelling_clay, plasticity: 0.30..0.38, liquidity: -0.15..0.02, without: [swelling]}]
  - layers: [{kind: swelling_clay, plasticity: 0.24..0.29, liquidity: -0.20..0.10, without: [swelling]}]
  - buildings: [house]
    trial: {strip+compensating_cushion: {b_m: 1.2, depth_m: 1.2, treated_m: 1.5}}
    without: [existing]
    building: {basement_depth_m: 0}

seismic:
  - upper: [{kind: very_soft_clay, liquidity: 1.05..1.20}]
    water_m: none

neighbours:
  - upper: [{kind: soft_loam, thickness_m: 6.0..9.0}]
    site:
      neighbours:
        - {distance_m: 0.5..2.0, foundation_depth_m: 1.5, structure: panel, state: normal, tip_depth_m: 10..14, pile_width_m: 0.3, pile_reserve_kn: 0..20 by 10}
