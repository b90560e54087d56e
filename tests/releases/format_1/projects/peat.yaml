# A low brick building on a river flat, with peat buried under a crust of sand.
format: 1
name: Two-storey house on buried peat
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 2.0
  water_lowering: false         # true if the site will be drained: the peat then rots
  surcharge_days: 365           # how long a surcharge may stand before building starts
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.3, gamma_kn_m3: 16}
    - {name: Fine sand, soil: fine_sand, thickness_m: 2.2, gamma_kn_m3: 18.2, gamma_s_kn_m3: 26.6, w: 0.15}
    - name: Peat
      soil: peat
      thickness_m: 3.5
      organic_content: 0.62     # a fraction
      gamma_kn_m3: 11.2
      gamma_s_kn_m3: 16.5
      w: 2.4
      phi_deg: 14
      c_kpa: 14
      e_mpa: 0.8
      c_u_kpa: 18               # undrained strength
      c_v_m2_year: 2.5          # coefficient of consolidation, vertical and horizontal
      c_h_m2_year: 5
    - {name: Medium sand, soil: medium_sand, thickness_m: 14, gamma_kn_m3: 20.1, gamma_s_kn_m3: 26.6, w: 0.22}
building:
  structure: brick_reinforced
  length_m: 24
  width_m: 12
  height_m: 7
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: Walls, kind: wall, n_kn: 120, m_knm: 0, h_kn: 0, length_m: 24, count: 3, spacing_m: 6}
