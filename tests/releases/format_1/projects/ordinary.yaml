# A brick house with a basement on ordinary ground. All keys: docs/project-file.md.
format: 1
name: Three-storey brick house on loam
site:
  city: Вінниця                 # gives the frost depth; or `frost_depth_m: 0.9`
  groundwater_depth_m: 6.5      # or `none`
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:                       # from the surface down; water contents are fractions
    - {name: Topsoil, soil: topsoil, thickness_m: 0.5, gamma_kn_m3: 15.5}
    - name: Semi-hard loam
      soil: loam
      origin: alluvial
      thickness_m: 4.0
      gamma_kn_m3: 19.6
      gamma_s_kn_m3: 27.0
      w: 0.21
      w_l: 0.32
      w_p: 0.19
      phi_deg: 22
      c_kpa: 26
      e_mpa: 19
    # With no phi_deg, c_kpa and e_mpa, the norm's tables supply them where they apply.
    - {name: Fine sand, soil: fine_sand, thickness_m: 15.5, gamma_kn_m3: 19.4, gamma_s_kn_m3: 26.6, w: 0.2}
building:
  structure: brick
  length_m: 24
  width_m: 12
  height_m: 10
  basement_depth_m: 1.5         # from the ground surface to the basement floor
  heated: true
  consequence_class: CC2
supports:                       # a wall's loads are per metre
  - {name: Outer walls, kind: wall, n_kn: 170, m_knm: 0, h_kn: 0, length_m: 72, count: 1, spacing_m: 6}
  - {name: Inner wall, kind: wall, n_kn: 230, m_knm: 0, h_kn: 0, length_m: 24, count: 1, spacing_m: 6}
