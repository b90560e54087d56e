# Loess that collapses under its own weight, over loam that gives piles little: compacting the loess costs least.
format: 1
name: Five-storey brick house on thick loess
site:
  frost_depth_m: 0.9
  groundwater_depth_m: none
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 15}
    - name: Loess loam
      soil: loam
      origin: loess
      thickness_m: 10.5
      gamma_kn_m3: 16.4
      gamma_s_kn_m3: 26.9
      w: 0.13
      w_l: 0.29
      w_p: 0.19
      phi_deg: 22
      c_kpa: 22
      e_mpa: 14
      permeability_m_day: 0.4
      saturated: {phi_deg: 17, c_kpa: 11, e_mpa: 5}
      collapse: {p_sl_kpa: 60, strain: [[50, 0.008], [100, 0.022], [200, 0.042], [300, 0.055], [500, 0.07]]}
    - name: Stiff loam
      soil: loam
      origin: alluvial
      thickness_m: 24
      gamma_kn_m3: 19.6
      gamma_s_kn_m3: 27.0
      w: 0.23
      w_l: 0.31
      w_p: 0.18
      phi_deg: 21
      c_kpa: 25
      e_mpa: 18
building:
  structure: brick_reinforced
  length_m: 36
  width_m: 12
  height_m: 16
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: Bearing walls, kind: wall, n_kn: 300, m_knm: 0, h_kn: 0, length_m: 150, count: 1, spacing_m: 6}
