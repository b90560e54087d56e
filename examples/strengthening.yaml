# Storeys added to a brick building. Keys and method: docs/strengthening.md.
format: 1
name: Three storeys added to a brick building
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 4.5
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - {name: Stiff loam, soil: loam, origin: alluvial, thickness_m: 7, gamma_kn_m3: 18.8, gamma_s_kn_m3: 27.0, w: 0.24, w_l: 0.32, w_p: 0.19, phi_deg: 19, c_kpa: 18, e_mpa: 12}
    - {name: Sand, soil: medium_sand, thickness_m: 24, gamma_kn_m3: 19.8, gamma_s_kn_m3: 26.6, w: 0.22, phi_deg: 35, c_kpa: 1, e_mpa: 32}
building:
  structure: brick_reinforced
  length_m: 34
  width_m: 12
  height_m: 22
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
  existing:
    depth_m: 1.6
    age_years: 35
    state: sound
    cracked: false
    footings:  # the loads carried so far
      - {support: Inner wall, b_m: 1.6, n_kn: 290}
      - {support: Outer walls, b_m: 1.4, n_kn: 230}
supports:  # the new loads
  - {name: Inner wall, kind: wall, n_kn: 440, m_knm: 0, h_kn: 0, count: 1, length_m: 34, spacing_m: 6}
  - {name: Outer walls, kind: wall, n_kn: 310, m_knm: 0, h_kn: 0, count: 2, length_m: 46, spacing_m: 6}
