# Weathered granite that varies between two boreholes. Keys: docs/conditions/eluvial.md.
format: 1
name: Frame on granite eluvium
site:
  city: Житомир
  groundwater_depth_m: none
  chemical_spills: false
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  boreholes:                    # one design must suit them all
    - name: BH1
      x_m: 0
      y_m: 0
      layers:
        - &topsoil {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 15}
        - name: Grit
          soil: coarse
          origin: eluvial
          thickness_m: 4
          gamma_kn_m3: 20.5
          phi_deg: 33
          c_kpa: 12
          e_mpa: 40
          eluvium: {fragments: grit, parent_rock: igneous}
        - &granite {name: Weathered granite, soil: rock, origin: eluvial, thickness_m: 8, gamma_kn_m3: 23.5, gamma_s_kn_m3: 26.8, r_c_mpa: 12, phi_deg: 38, c_kpa: 100}
    - name: BH2
      x_m: 15
      y_m: 0
      layers:
        - *topsoil
        - name: Kaolin loam
          soil: loam
          origin: eluvial
          thickness_m: 8
          gamma_kn_m3: 18.8
          gamma_s_kn_m3: 26.8
          w: 0.24
          w_l: 0.36
          w_p: 0.22
          phi_deg: 20
          c_kpa: 28
          e_mpa: 10
          eluvium: {fragments: few, parent_rock: igneous}
        - *granite
building:
  structure: rc_frame
  length_m: 30
  width_m: 12
  height_m: 14
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - {name: C1, kind: column, n_kn: 1100, m_knm: 0, h_kn: 0, count: 18, spacing_m: 6}
