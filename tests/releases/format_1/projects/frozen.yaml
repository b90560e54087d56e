# A frame on the site of a cold store, which froze the loam to 4.5 m. The keys: docs/conditions/frozen.md.
format: 1
name: Frame on ground that will thaw
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 9
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 16}
    - name: Frozen loam
      soil: loam
      origin: alluvial
      thickness_m: 4.1
      gamma_kn_m3: 18.8
      gamma_s_kn_m3: 27.0
      w: 0.25
      w_l: 0.32
      w_p: 0.19
      phi_deg: 17                 # strength and modulus after thawing
      c_kpa: 16
      e_mpa: 10
      frozen: {permafrost: false, thaw_strain: 0.025, compressibility_per_mpa: 0.08}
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
