# Kinds of building, in the keys of a project. dice.py explains the ranges.
# A support carries `storey_kn` from each storey; its other forces are given as shares of that load, and `rows` says
# where in the plan it stands.

choice:
  one_of: [frame, frame, frame, house, house, house, block, mixed, shed, hall, high_rise, tower, {rare: 1, then: {one_of: [mast, mast, hoppers]}, else: frame}]

any:
  length_m: 18..60 by 6
  width_m: 12..18 by 6
  basement_depth_m: {chance: 0.35, then: 1.2..2.7 by 0.3, else: 0}
  heated: true
  consequence_class: {rare: 0.05, then: CC3, else: CC2}

kinds:
  frame:
    structure: {one_of: [rc_frame, rc_frame, rc_frame_belted, steel_frame, steel_frame_belted]}
    storeys: 2..9
    supports:
      - name: {en: Outer columns, uk: Крайні колони}
        kind: column
        rows: outer
        spacing_m: 6
        storey_kn: 150..200 by 10
        eccentricity_m: {chance: 0.6, then: 0.02..0.15}
        cross_eccentricity_m: {rare: 0.15, then: 0.02..0.08}
        shear: {chance: 0.25, then: 0.01..0.03}
      - chance: 0.5
        then:
          name: {en: Inner columns, uk: Середні колони}
          kind: column
          rows: inner
          spacing_m: 6
          storey_kn: 240..320 by 10
          load_factor: {rare: 0.3, then: 1.15..1.35}
  house:
    structure: {one_of: [brick, brick_reinforced]}
    length_m: 12..48 by 6
    width_m: 12
    storeys: 1..6
    supports:
      - {name: {en: Outer walls, uk: Зовнішні стіни}, kind: wall, rows: outer, spacing_m: 6, storey_kn: 45..60 by 5, eccentricity_m: {chance: 0.2, then: 0.02..0.06}}
      - {chance: 0.6, then: {name: {en: Inner wall, uk: Внутрішня стіна}, kind: wall, rows: inner, spacing_m: 6, storey_kn: 60..75 by 5}}
  block:
    structure: {one_of: [panel, panel, monolithic]}
    storeys: 5..16
    basement_depth_m: {one_of: [0, 1.5, 2.1, 2.4, {rare: 1, then: 3.6..6.0 by 0.6, else: 1.8}]}
    supports:
      - {name: {en: Bearing walls, uk: Несучі стіни}, kind: wall, rows: all, spacing_m: 6, storey_kn: 35..50 by 5}
  mixed:
    structure: {one_of: [brick_reinforced, rc_frame_belted]}
    storeys: 2..5
    supports:
      - {name: {en: Outer walls, uk: Зовнішні стіни}, kind: wall, rows: outer, spacing_m: 6, storey_kn: 45..60 by 5}
      - {name: {en: Inner columns, uk: Середні колони}, kind: column, rows: inner, spacing_m: 6, storey_kn: 220..300 by 10}
  shed:
    structure: steel_frame
    height_m: 5..8
    width_m: {rare: 0.1, then: 6, else: 12..18 by 6}
    basement_depth_m: 0
    heated: false
    consequence_class: CC1
    supports:
      - {name: {en: Columns, uk: Колони}, kind: column, rows: outer, spacing_m: 6, storey_kn: 90..300 by 10, eccentricity_m: 0.00..0.20, shear: {chance: 0.4, then: 0.02..0.08}}
  hall:
    structure: hinged
    width_m: 18..24 by 3
    height_m: 6..9
    basement_depth_m: 0
    heated: false
    consequence_class: CC1
    supports:
      - {name: {en: Frame legs, uk: Опори рам}, kind: thrust, rows: outer, spacing_m: 6, storey_kn: 160..400 by 10, shear: 0.40..0.75}
  high_rise:
    structure: {one_of: [monolithic, rc_frame_belted]}
    length_m: 24..42 by 6
    width_m: 18..24 by 6
    storeys: 14..30
    basement_depth_m: 2.4..6.0 by 0.6
    consequence_class: {one_of: [CC2, CC3]}
    supports:
      - {name: {en: Columns, uk: Колони}, kind: column, rows: all, spacing_m: 6, storey_kn: 220..340 by 10}
  tower:
    structure: {one_of: [chimney, silo, tower]}
    length_m: null
    width_m: 6..12
    height_m: 30..100 by 10
    basement_depth_m: 0
    heated: false
    supports:
      - {name: {en: Shaft, uk: Стовбур}, kind: tower, storey_kn: 5000..24000 by 500, eccentricity_m: 0.3..1.3, shear: 0.01..0.03}
  hoppers:
    structure: silo
    length_m: 18
    width_m: 9
    height_m: 20..30 by 5
    basement_depth_m: 0
    heated: false
    supports:
      - {name: {en: Bins, uk: Бункери}, kind: tower, rows: inner, spacing_m: 9, storey_kn: 2000..6000 by 500, eccentricity_m: 0.1..0.4}
  mast:
    structure: steel_frame
    length_m: 6
    width_m: 6
    height_m: 25..45 by 5
    basement_depth_m: 0
    heated: false
    supports:
      - {name: {en: Mast legs, uk: Опори щогли}, kind: column, rows: outer, spacing_m: 6, storey_kn: 200..600 by 20, uplift: 0.2..0.7, shear: 0.02..0.08}
