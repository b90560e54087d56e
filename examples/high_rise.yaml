# Eighteen storeys over soft loam. The norm puts a high-rise on one slab, and this ground needs piles under it.
format: 1
name: Eighteen-storey cast frame
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 6
  flooding: none
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 15}
    - {name: Soft loam, soil: loam, origin: alluvial, thickness_m: 11, gamma_kn_m3: 18.8, gamma_s_kn_m3: 27.0,
       w: 0.28, w_l: 0.32, w_p: 0.20, phi_deg: 16, c_kpa: 15, e_mpa: 7}
    - {name: Dense sand, soil: medium_sand, thickness_m: 48.5, gamma_kn_m3: 20.5, gamma_s_kn_m3: 26.5,
       w: 0.19, phi_deg: 36, c_kpa: 2, e_mpa: 42}
building:
  structure: monolithic
  storeys: 18
  use: dwelling
  length_m: 36
  width_m: 18
  height_m: 56
  basement_depth_m: 3
  heated: true
  consequence_class: CC2
supports:
  - {name: Inner columns, kind: column, n_kn: 7600, m_knm: 0, h_kn: 0, count: 10, spacing_m: 6}
  - {name: Outer columns, kind: column, n_kn: 4600, m_knm: 0, h_kn: 0, count: 18, spacing_m: 6}
