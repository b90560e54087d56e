# What each condition adds to an ordinary site. dice.py explains the ranges, and soils.yaml holds the kinds of layer.
# From the surface down lie `cover`, the `layers` of the conditions in the order of this file (or else `upper`), and
# `base`. `water_m` counts from the bottom of the last `dry` layer. A later key replaces an earlier one.

name: {en: "Site {seed}", uk: "Майданчик {seed}"}

levels: {rare: 0.15, then: {ground_m: 40.0..240.0, rise_m: {one_of: [-2.0..-0.3, 0.3..1.0, 0.3..2.5]}}}

ordinary:
  cover: [{kind: topsoil}]
  upper:
    - kind: {one_of: [firm_loam, firm_loam, stiff_loam, stiff_loam, sandy_loam, stiff_clay, medium_sand, fine_sand, silty_sand, soft_loam, loose_sand, gravelly_sand, {rare: 1, then: gravel, else: coarse_sand}]}
    - chance: 0.6
      then: {kind: {one_of: [stiff_loam, soft_loam, very_soft_clay, fine_sand, loose_sand, sandy_loam, {rare: 0.5, then: rock, else: silty_sand}]}}
  base:
    - {chance: 0.3, then: {kind: {one_of: [stiff_loam, fine_sand, stiff_clay]}}}
    - kind: {one_of: [medium_sand, medium_sand, coarse_sand, fine_sand, firm_loam, firm_loam, stiff_clay, {rare: 1, then: {one_of: [rock, gravel]}, else: medium_sand}]}
      thickness_m: {rare: 0.12, then: 3..10, else: 22..40}
  water_m: {one_of: [none, 1.5..4.0, 4.0..9.0, 6.0..14.0]}
  boreholes: {rare: 0.06, then: 2..3}
  boreholes_apart_m: 18
  exclude: {rare: 0.05, then: [{one_of: [driven_pile, raft, heavy_tamping]}]}
  existing:  # the building stands already, and has carried `carried` of its new loads at about `pressure_kpa`
    rare: 0.1
    then:
      depth_m: 0.9..2.0  # under the basement floor, if there is one
      age_years: {one_of: [2..14, 15..90, 15..90, null]}
      state: {one_of: [sound, sound, sound, sound, weakened, weakened, ruined, {rare: 0.3, then: null, else: sound}]}
      cracked: {one_of: [false, false, false, true, null]}
      carried: 0.55..0.95
      pressure_kpa: 110..240 by 10
  trials: {rare: 0.12, then: 6}  # how many of trials.yaml each support is given
  site:
    frost_depth_m: {rare: 0.02, then: 2.6..2.9, else: 0.6..1.2}
    city: {rare: 0.15, then: {one_of: [Київ, Львів, Харків, Одеса, Дніпро, Полтава]}}
    wetting: {rare: 0.15, then: excluded, else: possible}
    relief_drop_m: {rare: 0.05, then: 0.3..1.5}
    utilities_depth_m: {rare: 0.05, then: 1.2..2.5}
    permanent_drainage: {rare: 0.25, then: excluded}
    chemical_wetting: {rare: 0.02, then: true}
    seismic_intensity: 5
    undermining: none
    karst: none
    slope: {rare: 0.04, then: {angle_deg: 2..4, height_m: 2..5, distance_m: 5..30, past_slides: false}, else: none}
    neighbours: {rare: 0.02, then: [{distance_m: 60..200 by 10, foundation_depth_m: 1.5, structure: brick}], else: none}
    vibration: {rare: 0.04, then: {source: {one_of: [traffic, railway, metro, machines]}, creep_excluded: {one_of: [true, false]}}}
    cpt_soundings: {rare: 0.08, then: 3..12}
    pile_tests:
      rare: 0.08
      then:
        - one_of:
            - {variant: driven_pile, kind: static, width_m: 0.3, tip_depth_m: 7.1..12.1 by 1, ultimate_kn: 400..1400 by 50, soaked: {one_of: [true, false]}}
            - {variant: driven_pile, kind: dynamic, width_m: 0.3, tip_depth_m: 7.1..12.1 by 1, set_mm: 3..12, energy_kj: 30..50, hammer_t: 3.5}
            - {variant: bored_pile, kind: static, width_m: 0.5, tip_depth_m: 7.2..13.2 by 2, ultimate_kn: 500..1600 by 50}

conditions:
  fill:
    cover: []
    layers: [{kind: {rare: 0.15, then: undescribed_fill, else: {one_of: [engineered_fill, spoil, spoil, dump]}}}]

  hydraulic_fill:
    cover: []
    layers: [{kind: dredged_sand}, {chance: 0.4, then: {kind: {one_of: [soft_loam, very_soft_clay]}}}]
    water_m: 2.0..6.0

  frost_heave:
    layers: [{kind: {one_of: [stiff_loam, stiff_loam, soft_loam, sandy_loam, silty_sand]}, thickness_m: 2.0..4.0}]
    water_m: 1.4..2.8
    buildings: [shed, shed, hall, house]
    building: {heated: false}
    site:
      frost_depth_m: 1.0..1.4
      frost_heave: {tangential_kpa: {chance: 0.6, then: 60..120 by 5}, strain: 0.02..0.09}

  frozen:
    layers: [{kind: frozen_loam}]

  collapsible:
    dry: true
    layers:
      - {chance: 0.4, then: {kind: loess_sandy_loam}}
      - {kind: loess_loam, thickness_m: {rare: 0.08, then: 15.0..34.0}}

  saline:
    dry: {rare: 0.3, then: false, else: true}
    layers: [{kind: {one_of: [saline_loam, saline_loam, saline_sand]}}]
    site: {leaching: {rare: 0.5, then: {one_of: [excluded, null]}, else: possible}}

  organic:
    cover: {rare: 0.2, then: []}
    layers:
      - {chance: 0.6, then: {kind: {one_of: [fine_sand, stiff_loam]}, thickness_m: 1.0..4.0}}
      - {kind: {one_of: [peat, peat, mud, sapropel, peaty_loam, peaty_loam]}}
    water_m: {rare: 0.2, then: 0, else: 0.8..3.5}
    site:
      water_lowering: {rare: 0.15, then: true, else: false}
      surcharge_days: 180..720 by 30

  swelling:
    dry: true
    layers: [{kind: swelling_clay}]
    site:
      wetted_area: {chance: 0.3, then: {width_m: 6..18, length_m: 18..40}}
      swelling_depth_m: {chance: 0.3, then: 4..8}
      heat_drying: {rare: 0.08, then: true}

  eluvial:
    layers: [{rare: 0.12, then: null, else: {kind: {one_of: [eluvial_loam, eluvial_loam, eluvial_sandy_loam, eluvial_sand, grit, grit]}}}]
    upper: []
    base: [{kind: weathered_rock}]
    boreholes: {rare: 0.25, then: 2}
    site: {chemical_spills: {rare: 0.3, then: {one_of: [true, null]}, else: false}}

  flooding:
    water_m: 2.5..7.0
    rise: 0.40..0.95  # as a share of the water's depth
    site: {aggressive_water: {one_of: [false, false, true]}}

  undermined:
    site:
      undermining:
        strain_mm_m: {rare: 0.05, then: 12.5..15.0, else: {one_of: [1.0..3.0, 1.0..5.0, 3.0..11.0]}}
        tilt_mm_m: {one_of: [1.0..5.0, 2.0..7.0, 4.0..14.0]}
        radius_km: {one_of: [12..20, 7..20, 2..12]}
        step_cm: {chance: 0.2, then: 2..20, else: 0}
        mining_depth_m: 150..900 by 50
        old_workings_depth_m: {rare: 0.1, then: 30..120 by 10}
        steep_seams: {rare: 0.1, then: true}
        faults: {rare: 0.1, then: true}

  karst:
    site:
      karst:
        sinkhole_diameter_m: {rare: 0.15, then: 15..36, else: {one_of: [1.5..3.0, 3.0..12.0]}}
        sinkhole_depth_m: {rare: 0.15, then: 8..24, else: 1.0..6.0}
        weak_rim_m: 0.3..1.0
        tilt_mm_m: {chance: 0.3, then: {rare: 0.3, then: 10..24, else: 1..10}}
        top_m: 6..14
        bottom_m: {rare: 0.1, then: 82..110, else: 16..40}

  landslide:
    site:
      slope:
        angle_deg: 8..38
        height_m: {rare: 0.2, then: 15..25, else: 4..14}
        distance_m: 2..25
        past_slides: {rare: 0.1, then: true, else: false}

  seismic:
    seismic_share: {chance: 0.6, then: 0.03..0.12}
    site:
      seismic_intensity: {rare: 0.15, then: 9, else: 6..8}
      microzoned_intensity: {chance: 0.3, then: 7..8}

  neighbours:
    site:
      neighbours:
        - distance_m: {one_of: [0.3..3.0, 3.0..9.0]}
          foundation_depth_m: {rare: 0.15, then: 3.0..6.0, else: 1.2..3.0}
          structure: {one_of: [brick, brick_reinforced, panel, rc_frame]}
          state: {rare: 0.2, then: {one_of: [unfit, unfit, emergency, null]}, else: {one_of: [normal, satisfactory]}}
          side: {one_of: [long, short]}
          settlement_cm: {rare: 0.2, then: 2..11}
        - rare: 0.25
          then: {distance_m: 1.0..12.0, foundation_depth_m: 1.5..2.5, structure: panel, state: normal, tip_depth_m: 7..14, pile_width_m: 0.3, pile_reserve_kn: 10..150 by 10}
