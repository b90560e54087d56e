# Frame on loess over a coal mine. Keys and method: docs/conditions/undermined.md.
format: 1
name: Frame on loess over a coal mine
site:
  frost_depth_m: 0.9
  groundwater_depth_m: none
  seismic_intensity: 5
  undermining: {strain_mm_m: 4.5, tilt_mm_m: 6, radius_km: 9, step_cm: 0, mining_depth_m: 350}
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 16}
    - name: Loess loam
      soil: loam
      origin: loess
      thickness_m: 5.0
      gamma_kn_m3: 16.8
      gamma_s_kn_m3: 26.9
      w: 0.14
      w_l: 0.29
      w_p: 0.19
      phi_deg: 22
      c_kpa: 24
      e_mpa: 14
      saturated: {phi_deg: 17, c_kpa: 11, e_mpa: 6}
      collapse: {p_sl_kpa: 110, strain: [[100, 0.008], [200, 0.026], [300, 0.041], [500, 0.06]]}
    - {name: Sand, soil: medium_sand, thickness_m: 18, gamma_kn_m3: 18.8, gamma_s_kn_m3: 26.6, w: 0.12, phi_deg: 35, c_kpa: 1, e_mpa: 32}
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
