# Brick house with a basement and rising groundwater. Keys and method: docs/conditions/flooding.md.
format: 1
name: Brick house with a basement and rising groundwater
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 4
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  flooding: {forecast_depth_m: 1.0}
  aggressive_water: false
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 6, gamma_kn_m3: 19.6, gamma_s_kn_m3: 27.0, w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 19}
    - {name: Sand, soil: medium_sand, thickness_m: 18, gamma_kn_m3: 18.8, gamma_s_kn_m3: 26.6, w: 0.12, phi_deg: 35, c_kpa: 1, e_mpa: 32}
building:
  structure: brick_reinforced
  length_m: 36
  width_m: 12
  height_m: 12
  basement_depth_m: 2.2
  heated: true
  consequence_class: CC2
supports:                       # a wall's loads are per metre
  - {name: Outer walls, kind: wall, n_kn: 170, m_knm: 0, h_kn: 0, length_m: 96, count: 1, spacing_m: 6}
  - {name: Inner wall, kind: wall, n_kn: 230, m_knm: 0, h_kn: 0, length_m: 36, count: 1, spacing_m: 6}
