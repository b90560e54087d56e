# A frame on a young spoil heap that fills an old clay pit.
format: 1
name: Three-storey frame on a spoil heap
site:
  frost_depth_m: 0.9
  groundwater_depth_m: none
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - name: Tipped loam
      soil: fill
      fill:
        kind: spoil             # engineered, hydraulic, spoil or dump
        material: clayey        # coarse, sandy or clayey
        age_years: 6            # 0 for a fill yet to be placed
      thickness_m: 4.5
      gamma_kn_m3: 17.2
      phi_deg: 18
      c_kpa: 14
      e_mpa: 6                  # by plate tests
    - {name: Loam, soil: loam, origin: alluvial, thickness_m: 16, gamma_kn_m3: 19.8, gamma_s_kn_m3: 27, w: 0.21, w_l: 0.31, w_p: 0.18}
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
