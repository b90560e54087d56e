# Frame near the crest of a river bank. Keys and method: docs/conditions/landslide.md.
format: 1
name: Frame near the crest of a river bank
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 10
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: {angle_deg: 35, height_m: 12, distance_m: 4, past_slides: false}
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 25, gamma_kn_m3: 19.6, gamma_s_kn_m3: 27.0, w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 19}
building:
  structure: rc_frame
  length_m: 36
  width_m: 12
  height_m: 12
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: C1, kind: column, n_kn: 900, m_knm: 0, h_kn: 0, count: 21, spacing_m: 6}
