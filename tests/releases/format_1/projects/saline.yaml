# A frame on gypsum-bearing loam. The keys: docs/conditions/saline.md.
format: 1
name: Frame on saline loam
site:
  frost_depth_m: 0.7
  groundwater_depth_m: 12
  leaching: possible
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 16}
    - name: Saline loam
      soil: loam
      origin: alluvial
      thickness_m: 5.6
      gamma_kn_m3: 18.8
      gamma_s_kn_m3: 27.0
      w: 0.19
      w_l: 0.32
      w_p: 0.18
      phi_deg: 23
      c_kpa: 30
      e_mpa: 20
      saturated: {phi_deg: 20, c_kpa: 20, e_mpa: 12}
      saline:
        salt_content: 0.12
        strain: [[100, 0.014], [200, 0.024], [300, 0.03], [500, 0.038]]   # [kPa, strain] after long seepage
        leached: {phi_deg: 18, c_kpa: 13}
    - {name: Sand, soil: medium_sand, thickness_m: 18, gamma_kn_m3: 19.2, gamma_s_kn_m3: 26.6, w: 0.14, phi_deg: 35, c_kpa: 1, e_mpa: 35}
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
