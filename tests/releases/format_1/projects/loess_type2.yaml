# A panel building on thick loess that collapses under its own weight (type II). All keys: docs/project-file.md.
format: 1
name: Nine-storey panel block on thick loess
site:
  city: Запоріжжя
  groundwater_depth_m: 24
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 15}
    - name: Loess sandy loam
      soil: sandy_loam
      origin: loess
      thickness_m: 6.5
      gamma_kn_m3: 15.6
      gamma_s_kn_m3: 26.7
      w: 0.10
      w_l: 0.25
      w_p: 0.19
      phi_deg: 24
      c_kpa: 16
      e_mpa: 13
      saturated: {phi_deg: 18, c_kpa: 7, e_mpa: 4}
      collapse:                 # pairs of pressure in kPa and collapse strain
        p_sl_kpa: 70
        strain: [[50, 0.006], [100, 0.016], [200, 0.036], [300, 0.052], [400, 0.062]]
    - name: Loess loam
      soil: loam
      origin: loess
      thickness_m: 7
      gamma_kn_m3: 16.9
      gamma_s_kn_m3: 26.9
      w: 0.14
      w_l: 0.30
      w_p: 0.19
      phi_deg: 22
      c_kpa: 25
      e_mpa: 15
      saturated: {phi_deg: 17, c_kpa: 12, e_mpa: 6}
      collapse: {p_sl_kpa: 120, strain: [[100, 0.008], [200, 0.018], [300, 0.027], [450, 0.036]]}
    - {name: Dense sand, soil: medium_sand, thickness_m: 26, gamma_kn_m3: 19.6, gamma_s_kn_m3: 26.6, w: 0.12}
building:
  structure: panel
  length_m: 42
  width_m: 12
  height_m: 27
  basement_depth_m: 1.5
  heated: true
  consequence_class: CC2
supports:                       # a wall's loads are per metre
  - {name: Bearing walls, kind: wall, n_kn: 380, m_knm: 0, h_kn: 0, length_m: 180, count: 1, spacing_m: 6}
