# A brick house on 5.5 m of swelling clay. The keys: docs/conditions/swelling.md.
format: 1
name: Brick house on swelling clay
site:
  frost_depth_m: 0.6
  groundwater_depth_m: none
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 16}
    - name: Swelling clay
      soil: clay
      origin: marine
      thickness_m: 5.5
      gamma_kn_m3: 19.0
      gamma_s_kn_m3: 27.4
      w: 0.28
      w_l: 0.6
      w_p: 0.27
      phi_deg: 17
      c_kpa: 48
      e_mpa: 20
      saturated: {phi_deg: 11, c_kpa: 26, e_mpa: 9}     # once it has swollen
      swelling:
        free_strain: 0.1
        p_sw_kpa: 260
        strain: [[50, 0.05], [100, 0.03], [200, 0.008]]  # [kPa, strain]
        shrinkage: 0.015
        decay_per_m: 0.31                                # Sarmatian clay
    - {name: Sand, soil: medium_sand, thickness_m: 18, gamma_kn_m3: 19.2, gamma_s_kn_m3: 26.6, w: 0.14, phi_deg: 35, c_kpa: 1, e_mpa: 35}
building:
  structure: brick
  length_m: 24
  width_m: 12
  height_m: 10
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: Walls, kind: wall, n_kn: 180, m_knm: 0, h_kn: 0, length_m: 96, count: 1, spacing_m: 6}
