# Infill frame beside an old brick house. Keys and method: docs/conditions/neighbours.md.
format: 1
name: Infill frame beside a brick house
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 7
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours:
    - {name: No. 14, distance_m: 0.8, foundation_depth_m: 1.6, structure: brick, state: unfit, side: short, pressure_kpa: 180}
    - {name: School, distance_m: 28, foundation_depth_m: 2.0, structure: rc_frame, state: normal}
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - {name: Stiff loam, soil: loam, origin: alluvial, thickness_m: 7.5, gamma_kn_m3: 19.2, gamma_s_kn_m3: 27.0, w: 0.24, w_l: 0.32, w_p: 0.19, phi_deg: 20, c_kpa: 22, e_mpa: 12}
    - {name: Sand, soil: medium_sand, thickness_m: 20, gamma_kn_m3: 20.0, gamma_s_kn_m3: 26.6, w: 0.21, phi_deg: 35, c_kpa: 1, e_mpa: 35}
building:
  structure: rc_frame
  length_m: 30
  width_m: 12
  height_m: 19
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: C1, kind: column, n_kn: 1500, m_knm: 0, h_kn: 0, count: 18, spacing_m: 6}
