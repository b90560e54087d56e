# A chimney: one shaft, whose diameter is the building's plan. See docs/foundations.md.
format: 1
name: Chimney, 90 m high
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 9
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 6.5, gamma_kn_m3: 19.6, gamma_s_kn_m3: 27.0,
       w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 19}
    - {name: Medium sand, soil: medium_sand, thickness_m: 28, gamma_kn_m3: 19.8, gamma_s_kn_m3: 26.6, w: 0.2,
       phi_deg: 35, c_kpa: 1, e_mpa: 34}
building:
  structure: chimney
  length_m: 9                   # the diameter of the shaft at its foot
  width_m: 9
  height_m: 90
  basement_depth_m: 0
  heated: false
  consequence_class: CC2
supports:                       # the wind moment may act in any direction
  - {name: Shaft, kind: tower, n_kn: 16000, m_knm: 19000, h_kn: 380, count: 1}
