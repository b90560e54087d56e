# A flood plain raised with dredged sand two years ago. The peat under it is still consolidating.
format: 1
name: Three-storey frame on hydraulic fill over peat
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 3.5
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - name: Dredged sand
      soil: fine_sand
      fill: {kind: hydraulic, age_years: 2}
      thickness_m: 4.5
      gamma_kn_m3: 17.8
      gamma_s_kn_m3: 26.5
      w: 0.12
      phi_deg: 30               # the norm's tables do not cover fill, so these are tested
      c_kpa: 1
      e_mpa: 20
    - {name: Peat, soil: peat, thickness_m: 2, gamma_kn_m3: 11.5, phi_deg: 15, c_kpa: 18, e_mpa: 1.1, c_u_kpa: 28, c_v_m2_year: 0.6}
    - {name: Medium sand, soil: medium_sand, thickness_m: 15, gamma_kn_m3: 20.1, gamma_s_kn_m3: 26.6, w: 0.22}
building:
  structure: rc_frame
  length_m: 36
  width_m: 12
  height_m: 10
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: C1, kind: column, n_kn: 700, m_knm: 30, h_kn: 0, count: 21, spacing_m: 6}
