# A light, unheated store on wet loam: the hazard is found from the soil, the water and the loads.
# The keys: docs/conditions/frost_heave.md.
format: 1
name: Unheated store on heaving loam
site:
  frost_depth_m: 1.1
  groundwater_depth_m: 2.2
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 16}
    - {name: Loam, soil: loam, origin: alluvial, thickness_m: 5, gamma_kn_m3: 19.4, gamma_s_kn_m3: 27, w: 0.24, w_l: 0.32, w_p: 0.19, phi_deg: 19, c_kpa: 20, e_mpa: 13}
    - {name: Sand, soil: medium_sand, thickness_m: 18, gamma_kn_m3: 19.2, gamma_s_kn_m3: 26.6, w: 0.14, phi_deg: 35, c_kpa: 1, e_mpa: 35}
building:
  structure: steel_frame
  length_m: 24
  width_m: 12
  height_m: 6
  basement_depth_m: 0
  heated: false
  consequence_class: CC1
supports:
  - {name: C1, kind: column, n_kn: 180, m_knm: 0, h_kn: 0, count: 10, spacing_m: 6}
