# Unequal columns and walls where they stand, with combinations and absolute levels. Keys: docs/project-file.md.
format: 1
name: Office with a hall, on its real plan
site:
  frost_depth_m: 0.9
  ground_level_m: 142.6         # depths in the boreholes are from their own mouths
  planned_level_m: 142.6
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  boreholes:
    - name: BH1
      x_m: 0
      y_m: 0
      level_m: 142.9
      groundwater_depth_m: 7.3
      layers:
        - &topsoil {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 15}
        - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 5.5, gamma_kn_m3: 19.4,
           gamma_s_kn_m3: 27.0, w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 20}
        - &sand {name: Sand, soil: medium_sand, thickness_m: 16, gamma_kn_m3: 20.1, gamma_s_kn_m3: 26.6,
                 w: 0.22, phi_deg: 35, c_kpa: 1, e_mpa: 32}
    - name: BH2
      x_m: 24
      y_m: 15
      level_m: 142.6
      groundwater_depth_m: 7.0
      layers:
        - *topsoil
        - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 6.5, gamma_kn_m3: 19.4,
           gamma_s_kn_m3: 27.0, w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 18}
        - *sand
building:
  structure: rc_frame_belted
  storeys: 3
  use: office
  length_m: 24
  width_m: 15
  height_m: 11
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:                       # a column gives [x, y], and a wall [x1, y1, x2, y2]
  - name: Inner columns
    kind: column
    n_kn: 1350
    m_knm: 30
    h_kn: 0
    section_m: [0.4, 0.4]
    at: [[6, 6], [12, 6], [18, 6]]
  - name: Hall columns
    kind: column
    n_kn: 820
    m_knm: 60
    h_kn: 15
    section_m: [0.4, 0.5]
    at: [[6, 15], [12, 15], [18, 15]]
    combinations:
      - {name: Wind, state: service, n_kn: 640, m_knm: -130, h_kn: -30}
  - name: Outer columns
    kind: column
    n_kn: 560
    m_knm: 25
    h_kn: 0
    section_m: [0.4, 0.4]
    at: [[6, 0], [12, 0], [18, 0]]
  - {name: Gable walls, kind: wall, n_kn: 170, m_knm: 0, h_kn: 0, at: [[0, 0, 0, 15], [24, 0, 24, 15]]}
