# Light columns and a heavy floor: the stored goods load the ground more than the frame does.
format: 1
name: Warehouse with a heavily loaded floor
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 7
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 15}
    - {name: Semi-hard loam, soil: loam, origin: alluvial, thickness_m: 8, gamma_kn_m3: 19.4, gamma_s_kn_m3: 27.0,
       w: 0.21, w_l: 0.32, w_p: 0.19, phi_deg: 22, c_kpa: 26, e_mpa: 18}
    - {name: Sand, soil: medium_sand, thickness_m: 21.6, gamma_kn_m3: 20.1, gamma_s_kn_m3: 26.6,
       w: 0.22, phi_deg: 35, c_kpa: 1, e_mpa: 32}
building:
  structure: steel_frame
  storeys: 1
  use: warehouse
  length_m: 72
  width_m: 36
  height_m: 12
  basement_depth_m: 0
  heated: true
  floor_load_kpa: 60
  consequence_class: CC2
supports:
  - {name: C1, kind: column, n_kn: 600, m_knm: 90, h_kn: 20, count: 28, spacing_m: 12}
method: {max_utilisation: 0.9}  # a tenth of every limit stays in reserve
