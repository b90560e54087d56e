# A store on three-hinged frames with no tie: the foundations take the thrust, on plain or shifted bases.
# See docs/foundations.md.
format: 1
name: Grain store on three-hinged frames
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 7
  frost_heave: none             # by the survey; a face cast against heaving soil would be lifted
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 16}
    - {name: Stiff loam, soil: loam, origin: alluvial, thickness_m: 17.6, gamma_kn_m3: 19.5, gamma_s_kn_m3: 27.0,
       w: 0.22, w_l: 0.31, w_p: 0.18, phi_deg: 20, c_kpa: 24, e_mpa: 16}
building:
  structure: hinged
  length_m: 60
  width_m: 21
  height_m: 7
  basement_depth_m: 0
  heated: false
  consequence_class: CC1
supports:                       # h_kn is the thrust, outwards
  - {name: Frame leg, kind: thrust, n_kn: 220, m_knm: 0, h_kn: 150, count: 22, spacing_m: 6}
