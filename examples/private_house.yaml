# A light heated house on loam that heaves: insulation lets the strips stay above the frost. See docs/foundations.md.
format: 1
name: House of aerated blocks
site:
  frost_depth_m: 1.2
  groundwater_depth_m: 2.5
  flooding: none
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.2, gamma_kn_m3: 15}
    - {name: Stiff loam, soil: loam, origin: alluvial, thickness_m: 15.8, gamma_kn_m3: 19.2, gamma_s_kn_m3: 27.0,
       w: 0.24, w_l: 0.32, w_p: 0.19, phi_deg: 20, c_kpa: 21, e_mpa: 13}
building:
  structure: aerated_block
  storeys: 1
  use: dwelling
  length_m: 12
  width_m: 9
  height_m: 4.5
  basement_depth_m: 0
  heated: true
  floor: on_ground
  indoor_temperature_c: 20
  floor_load_kpa: 4
  consequence_class: CC1
supports:
  - {name: Outer walls, kind: wall, n_kn: 35, m_knm: 0, h_kn: 0, section_m: [0.375, 0.375],
     at: [[0, 0, 12, 0], [0, 9, 12, 9], [0, 0, 0, 9], [12, 0, 12, 9]]}
  - {name: Inner wall, kind: wall, n_kn: 45, m_knm: 0, h_kn: 0, section_m: [0.3, 0.3], at: [[0, 4.5, 12, 4.5]]}
